"""Reading a module from text."""

import os
import warnings
from pathlib import Path
from typing import SupportsIndex

from . import _native
from ._errors import SkippedStatementWarning
from ._field import field_name
from ._objects import Module


def _read(source: bytes, file: str, field: SupportsIndex | str | None, of: str | None, seed: SupportsIndex) -> Module:
    native, notes = _native.Module.read(source, file, None if field is None else field_name(field), of, seed)
    for note in notes:
        warnings.warn(note, SkippedStatementWarning, stacklevel=3)
    return Module._of(native)


def parse(
    source: str, *, field: SupportsIndex | str | None = None, of: str | None = None, seed: SupportsIndex = 0
) -> Module:
    """The module that Macaulay2 source or wtate's JSON defines.

    That is the last module, sheaf, ideal (meaning S/I), ring or variety in it, or the value of the expression `of`.
    `field` replaces the field of the source, and `seed` fixes its calls of `random`.

    >>> parse("S = QQ[x, y, z, Degrees => {1, 1, 2}]; ideal random(4, S)", field=32003).regularity()
    2
    """
    if not isinstance(source, str):
        raise TypeError(f"the source must be a str, not {type(source).__name__}; wtate.read takes a path")
    return _read(source.encode(), "<source>", field, of, seed)


def read(
    path: str | os.PathLike[str],
    *,
    field: SupportsIndex | str | None = None,
    of: str | None = None,
    seed: SupportsIndex = 0,
) -> Module:
    """As `parse`, for a file."""
    return _read(Path(path).read_bytes(), os.fsencode(path).decode(errors="replace"), field, of, seed)
