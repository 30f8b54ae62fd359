"""General members of families, and the descriptions of a list of candidates."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _native
from ._description import Description, facts
from ._errors import InputError, SkippedStatementWarning, keeping
from ._objects import Ring
from ._reading import parse
from ._results import Hodge
from ._sweep import sweep
from ._values import Degree, degree

if TYPE_CHECKING:
    from pandas import DataFrame

Candidate = str | tuple[Any, Any] | list[Any]


class Family:
    """A family of varieties. It answers for its general member in characteristic 0, with a proof.

    This one is of the zeros of general forms of some `degrees`, which are never expanded. `weights` and `orders` are
    those of a `Ring`: a weighted space, or its quotient by a finite group.

    >>> Family([1, 1, 1, 2, 2], [6]).describe().basket
    ((2, (1, 1, 1), 3),)
    """

    def __init__(
        self, weights: Iterable[Degree], degrees: Iterable[Degree], *, orders: Iterable[SupportsIndex] | None = None
    ) -> None:
        self._handle = _native.Family(Ring(weights, orders=orders)._handle, [degree(own) for own in degrees])

    @classmethod
    def parse(cls, source: str, *, of: str | None = None, seed: SupportsIndex = 0) -> Family:
        """The family of a Macaulay2 script, in which each form from `random` stands for the general one.

        >>> Family.parse("S = QQ[a..e]; minors(2, random(S^2, S^{3:-1}))").describe().hodge[1]
        (0, 2, 0)
        """
        family = object.__new__(cls)
        family._handle, notes = _native.Family.read(source.encode(), of, seed)
        for note in notes:
            warnings.warn(note, SkippedStatementWarning, stacklevel=2)
        return family

    def describe(self, *, verify: bool = False) -> Description:
        """The description of the general member. See `Module.describe`."""
        with keeping(Description):
            return Description(self._handle.describe(verify))

    def hodge(self, *, verify: bool = False, orbifold: bool = False) -> Hodge:
        """The Hodge numbers of the general member. See `Module.hodge`."""
        return Hodge(self._handle.hodge(verify, orbifold))


def _describe(candidate: Candidate, general: bool, verify: bool) -> Description:
    if isinstance(candidate, str):
        return (Family.parse(candidate) if general else parse(candidate)).describe(verify=verify)
    if len(candidate) != 2:
        raise InputError("a candidate is a script, or a pair of weights and degrees")
    weights, degrees = candidate
    return Family(weights, degree(degrees)).describe(verify=verify)


def describe_all(
    candidates: Iterable[Candidate],
    path: str | os.PathLike[str],
    *,
    general: bool = False,
    verify: bool = False,
    **options: Any,
) -> DataFrame:
    """A data frame with a row for each candidate, and a column for each property of a `Description`.

    A pair of weights and degrees stands for its general complete intersection. A string is a script, which with
    `general` stands for the general member of its family. This is a `sweep` with the file `path` and its `options`, so
    the columns `case`, `status`, `error` and `seconds` are those of an `Outcome`, and a rerun skips what is done. A
    candidate that a limit stops keeps its first columns.
    """
    from pandas import DataFrame

    outcomes = sweep(partial(_describe, general=general, verify=verify), candidates, path, **options)
    nothing = facts(dict.fromkeys(["dimension", "degree", "well_formed", "canonical", "quasi_smooth"]))
    rows = [
        {"case": outcome.case, **(facts(outcome.value) if outcome.value is not None else nothing)}
        | {"status": outcome.status, "error": outcome.error, "seconds": outcome.seconds}
        for outcome in outcomes
    ]
    frame = DataFrame(rows, columns=["case", *nothing, "status", "error", "seconds"], dtype=object)
    return frame.astype({"dimension": "Int64", "well_formed": "boolean", "quasi_smooth": "boolean", "seconds": float})
