"""Tate resolutions."""

from __future__ import annotations

import operator
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _native
from ._errors import InputError, LimitError
from ._linear import chained, to_scipy
from ._results import Result
from ._values import Degree, degree

if TYPE_CHECKING:
    from scipy.sparse import csr_array


class Strands(Result):
    """What a Tate resolution over a window and one over a box share."""

    def __init__(self, report: _native.Report | dict[str, str], native: _native.Tate | None = None) -> None:
        super().__init__(report)
        self._native = native

    def _sides(self, key: str = "twists") -> tuple[range, ...]:
        ends = self._data[key]
        return tuple(range(lo, hi + 1) for lo, hi in (ends if isinstance(ends[0], list) else [ends]))

    def _ring(self) -> _native.Ring:
        data = self._data
        if "degrees" not in data:
            return _native.Ring(self.field, list(self.weights), None)
        return _native.Ring.graded(self.field, data["degrees"], data.get("orders"), data["heft"], None)

    def _tate(self) -> _native.Tate:
        """The library's value. One that came out of a pickle is rebuilt from its JSON."""
        if self._native is None:
            if any(isinstance(term[3], str) for term in self._data["differential"]):
                raise InputError(f"the matrix has entries of {self.field} that SciPy cannot hold as integers")
            sides = [(side.start, side.stop - 1) for side in self._sides()]
            summands = [(degree(own["twist"]), own["i"], own["rank"]) for own in self._data["summands"]]
            terms = [(*term[:3], tuple(term[3])) for term in self._data["differential"]]
            self._native = _native.Tate(self._ring(), sides, summands, terms)
        return self._native

    def differential(self, i: SupportsIndex, twist: Degree) -> csr_array[Any]:
        """The map ∂ from T^i to T^(i+1) in the strand of one twist j, acting on columns.

        Here T^i = ⊕_I H^(i − |I|)(F(j + a_I)) ⊗ e_I, over the twists j + a_I that it holds. Modulo p the
        entries are the residues of least size. Over QQ the matrix is multiplied by the least positive integer
        that clears its denominators, which keeps its kernel and its image.
        """
        index, point, sides = operator.index(i), [operator.index(j) for j in degree(twist)], self._sides()
        if len(point) != len(sides) or not all(map(operator.contains, sides, point)):
            window = ",".join(f"{side[0]}..{side[-1]}" for side in sides)
            raise IndexError(f"the twist {twist} is outside the window {window}")
        if abs(index) >= 2**31:
            raise LimitError(f"{index} is past the limit on a cohomological index")
        if index < 0:
            return to_scipy(((self.differential(0, twist).shape[1] if index == -1 else 0, 0), [], [], []))
        return to_scipy(self._tate().at(point, index))

    def strand(self, twist: Degree) -> csr_array[Any]:
        """The strand of a twist as one square matrix on T^0 ⊕ T^1 ⊕ …, whose blocks are those of `differential`."""
        highest = max((summand["i"] for summand in self._data["summands"]), default=0)
        return chained([self.differential(i, twist) for i in range(highest + len(self.weights) + 1)])


class TateResolution(Strands):
    """The summands H^i(F(j)) ⊗ ω_E(−j; i) of a Tate resolution for a window of twists j, with its differential."""

    def __init__(self, report: _native.Report | dict[str, str], differential: _native.Tate | None = None) -> None:
        super().__init__(report, differential)

    @property
    def twists(self) -> range:
        """The window."""
        return self._sides()[0]

    @property
    def exact_twists(self) -> range:
        """The twists whose whole strand lies in the window, and so is exact."""
        return range(self.twists.start, self.twists.stop - sum(self.weights))

    @property
    def summands(self) -> dict[tuple[int, int], int]:
        """The rank h^i(F(j)) of each nonzero summand, by (i, j), in the order of the flag."""
        return {(summand["i"], summand["twist"]): summand["rank"] for summand in self._data["summands"]}


class TateBox(Strands):
    """The summands of a Tate resolution on a toric stack for a box of twists, with its differential."""

    @property
    def twists(self) -> tuple[range, ...]:
        """The box, as a range for each grading."""
        return self._sides()

    @property
    def exact_twists(self) -> tuple[range, ...]:
        """The box of the twists whose whole strand lies in this one, and so is exact."""
        if "exact_twists" in self._data:
            return self._sides("exact_twists")
        return tuple(range(side.start, side.stop - sum(self.weights)) for side in self.twists)

    @property
    def is_subquotient(self) -> bool:
        """Whether it holds every twist between two of its own. If not, ∂² = 0 only on the strands of `exact_twists`."""
        return bool(self._data.get("subquotient", True))

    @property
    def summands(self) -> dict[tuple[int, tuple[int, ...]], int]:
        """The rank h^i(F(j)) of each nonzero summand, by (i, j), in the order of the flag."""
        listed = self._data["summands"]
        return {(own["i"], tuple(map(operator.index, degree(own["twist"])))): own["rank"] for own in listed}

    def _version(self) -> int:
        return 3
