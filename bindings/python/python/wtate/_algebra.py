"""Weighted polynomial rings and graded modules over them."""

from __future__ import annotations

import os
import re
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal, SupportsIndex

from . import _foreign, _native
from ._errors import InputError, SkippedStatementWarning
from ._field import field_name
from ._pickling import Versioned
from ._results import Betti, Hodge, Table
from ._tate import TateResolution


class Ring(Versioned):
    """A polynomial ring with a positive weight on each variable.

    `field` is "QQ" or a prime below 2^63. `names` is a string such as "x y z", or a list of strings or of
    SymPy's symbols; the default is x_0, x_1, ….

    >>> Ring([1, 1, 2], 101, "x y z")
    Ring([1, 1, 2], 'ZZ/101', ['x', 'y', 'z'])
    """

    def __init__(
        self,
        weights: Iterable[SupportsIndex],
        field: SupportsIndex | str = "QQ",
        names: str | Iterable[object] | None = None,
    ) -> None:
        if isinstance(names, str):
            # A comma inside brackets belongs to a name, as in x_(1,2).
            names = re.findall(r"(?:\([^)]*\)|[^\s,])+", names)
        listed = None if names is None else [str(name) for name in names]
        self._handle = _native.Ring(field_name(field), list(weights), listed)
        self._field, self._weights, self._names = self._handle.describe()

    @classmethod
    def from_sage(cls, ring: Any, weights: Iterable[SupportsIndex] | None = None) -> Ring:
        """The ring with the field and names of a Sage polynomial ring, and by default its variables' degrees."""
        if not _foreign.is_sage_polynomial_ring(ring):
            raise InputError(f"{ring} is not a polynomial ring of Sage")
        degrees = [variable.degree() for variable in ring.gens()] if weights is None else weights
        return cls(degrees, ring.base_ring(), ring.variable_names())

    @property
    def weights(self) -> tuple[int, ...]:
        """The weight of each variable."""
        return tuple(self._weights)

    @property
    def field(self) -> str:
        """The field as Macaulay2 names it: "QQ" or "ZZ/p"."""
        return self._field

    @property
    def names(self) -> tuple[str, ...]:
        """The name of each variable."""
        return tuple(self._names)

    def quotient(self, generators: object) -> Module:
        """S/I, for a homogeneous polynomial, a list of them, or an ideal of Sage.

        A polynomial is a string in Macaulay2's syntax, an exact number, or a polynomial of SymPy or Sage.
        """
        return self._cokernel([_foreign.members(generators)], [0], "S/I")

    def cokernel(self, matrix: object, degrees: Iterable[SupportsIndex] | None = None) -> Module:
        """The module with a generator for each row of `matrix` and a relation for each column.

        `degrees` are those of the generators, by default all 0.
        """
        rows = _foreign.rows(matrix)
        listed: list[SupportsIndex] = [0] * len(rows) if degrees is None else list(degrees)
        if len(listed) != len(rows):
            raise InputError(f"there are {len(listed)} degrees for {len(rows)} rows")
        return self._cokernel(rows, listed, "M")

    def free(self, degrees: Iterable[SupportsIndex] = (0,)) -> Module:
        """The free module with generators in these degrees: `[2]` is S(−2). The default is S."""
        listed = list(degrees)
        return self._cokernel([[] for _ in listed], listed, "S" if listed == [0] else "M")

    def _cokernel(self, rows: list[list[Any]], degrees: list[SupportsIndex], subject: str) -> Module:
        characteristic = int(self._field.partition("/")[2] or 0)
        entries = [[_foreign.polynomial(entry, self._names, characteristic) for entry in row] for row in rows]
        return Module._wrap(self._handle.cokernel(degrees, entries, subject), self)

    def _state(self) -> tuple[tuple[int, ...], str, tuple[str, ...]]:
        return self.weights, self.field, self.names

    @classmethod
    def _from_state(cls, state: Any) -> Ring:
        return cls(*state)

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, Ring) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __repr__(self) -> str:
        return f"Ring({self._weights}, {self._field!r}, {self._names})"


def _ends(lo: SupportsIndex | None, hi: SupportsIndex | None) -> tuple[SupportsIndex, SupportsIndex] | None:
    if lo is None and hi is None:
        return None
    if lo is None or hi is None:
        raise InputError("a window of twists has two ends\nhelp: give both, as in cohomology(-2, 2), or neither")
    return lo, hi


class Module(Versioned):
    """A graded module, and its sheaf. It comes from `parse`, `read` or a method of `Ring`.

    Two modules are equal if they have the same ring and the same presentation.
    """

    _handle: _native.Module
    _ring: Ring

    def __init__(self) -> None:
        raise TypeError("a Module comes from wtate.parse, wtate.read or a method of wtate.Ring")

    @classmethod
    def _wrap(cls, native: _native.Module, ring: Ring) -> Module:
        module = object.__new__(cls)
        module._handle, module._ring = native, ring
        return module

    @property
    def ring(self) -> Ring:
        """The polynomial ring that it is a module over."""
        return self._ring

    def twist(self, j: SupportsIndex) -> Module:
        """M(j), with M(j)_d = M_{j+d}."""
        return Module._wrap(self._handle.twist(j, f"({self._handle.subject})({j})"), self._ring)

    def cohomology(
        self,
        lo: SupportsIndex | None = None,
        hi: SupportsIndex | None = None,
        *,
        variety: bool = False,
        method: Literal["auto", "tate", "duality"] = "auto",
        verify: bool = False,
        probable: bool = False,
    ) -> Table:
        """The table h^i(F(j)) for lo ≤ j ≤ hi, or without them for the twists around where it changes.

        It is that of the stack, or with `variety` that of Proj S. `verify` runs both engines and compares them.
        Over QQ, `probable` accepts without proof what several random primes agree on.
        """
        return Table(self._handle.cohomology(_ends(lo, hi), variety, method, verify, probable))

    def betti(self, *, probable: bool = False) -> Betti:
        """The graded Betti numbers over the polynomial ring."""
        return Betti(self._handle.betti(probable))

    def regularity(self) -> int | None:
        """The weighted Castelnuovo–Mumford regularity. The zero module has none."""
        return self.betti().regularity

    def hodge(self, *, verify: bool = False) -> Hodge:
        """The Hodge numbers h^q(Ω^p) of X, for the module S/I of a quasi-smooth X. `verify` computes them twice."""
        return Hodge(self._handle.hodge(verify))

    def tate_resolution(self, lo: SupportsIndex | None = None, hi: SupportsIndex | None = None) -> TateResolution:
        """The part of the Tate resolution whose generators have twists from `lo` to `hi`."""
        return TateResolution(*self._handle.tate_resolution(_ends(lo, hi)))

    def to_json(self) -> str:
        """The module in wtate's JSON input format, which `parse` reads."""
        return self._handle.to_json()

    def to_macaulay2(self) -> str:
        """The module as a Macaulay2 script, which `parse` reads."""
        return self._handle.to_macaulay2()

    def _state(self) -> tuple[Ring, str, str]:
        return self._ring, self.to_json(), self._handle.subject

    @classmethod
    def _from_state(cls, state: Any) -> Module:
        ring, text, subject = state
        return cls._wrap(parse(text)._handle.named(subject), ring)

    def __eq__(self, other: object) -> bool:
        return self._state()[:2] == other._state()[:2] if isinstance(other, Module) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._ring, self._handle.shape()))

    def __repr__(self) -> str:
        generators, relations = self._handle.shape()
        return f"<{self._handle.subject}: a {generators} x {relations} presentation over {self._ring}>"


def _read(source: bytes, file: str, field: SupportsIndex | str | None, of: str | None, seed: SupportsIndex) -> Module:
    native, notes = _native.Module.read(source, file, None if field is None else field_name(field), of, seed)
    for note in notes:
        warnings.warn(note, SkippedStatementWarning, stacklevel=3)
    own_field, weights, names = native.ring().describe()
    return Module._wrap(native, Ring(weights, own_field, names))


def parse(
    source: str, *, field: SupportsIndex | str | None = None, of: str | None = None, seed: SupportsIndex = 0
) -> Module:
    """The module that Macaulay2 source or wtate's JSON defines.

    That is the last module, sheaf, ideal (meaning S/I), ring or variety in it, or the one that `of` names.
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
