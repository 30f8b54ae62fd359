"""Tate resolutions."""

from __future__ import annotations

import operator
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _native
from ._errors import InputError
from ._linear import to_scipy
from ._results import Result

if TYPE_CHECKING:
    from scipy.sparse import csr_array


class TateResolution(Result):
    """The summands H^i(F(j)) ⊗ ω_E(−j; i) of a Tate resolution for a window of twists j, with its differential."""

    def __init__(
        self, report: _native.Report | dict[str, str], differential: _native.Differential | None = None
    ) -> None:
        super().__init__(report)
        self._differential = differential

    @property
    def twists(self) -> range:
        """The window."""
        lo, hi = self._data["twists"]
        return range(lo, hi + 1)

    @property
    def exact_twists(self) -> range:
        """The twists whose whole strand lies in the window, and so is exact."""
        return range(self.twists.start, self.twists.stop - sum(self.weights))

    @property
    def summands(self) -> dict[tuple[int, int], int]:
        """The rank h^i(F(j)) of each nonzero summand, by (i, j), in the order of the flag."""
        return {(summand["i"], summand["twist"]): summand["rank"] for summand in self._data["summands"]}

    def differential(self, i: SupportsIndex, twist: SupportsIndex) -> csr_array[Any]:
        """The map ∂ from T^i to T^(i+1) in the strand of one twist j, acting on columns.

        Here T^i = ⊕_I H^(i − |I|)(F(j + a_I)) ⊗ e_I, over the twists j + a_I in the window. Modulo p the
        entries are the residues of least size. Over QQ the matrix is multiplied by the least positive integer
        that clears its denominators, which keeps its kernel and its image.
        """
        if operator.index(twist) not in self.twists:
            raise IndexError(f"the twist {twist} is outside the window {self.twists[0]}..{self.twists[-1]}")
        if self._differential is None:
            if any(isinstance(term[3], str) for term in self._data["differential"]):
                raise InputError(f"the matrix has entries of {self.field} that SciPy cannot hold as integers")
            generators = [tuple(bidegree) for bidegree in self._data["generators"]]
            terms = [(*term[:3], tuple(term[3])) for term in self._data["differential"]]
            ring = _native.Ring(self.field, list(self.weights), None)
            self._differential = _native.Differential(ring, generators, terms)
        return to_scipy(self._differential.at(twist, i))
