"""The questions whose answer is a `Result`."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any, Literal, SupportsIndex

from . import _native
from ._betti import BettiMethod, Question
from ._boxes import BoxTable, Region, Side, ends
from ._description import Description
from ._errors import InputError, keeping
from ._results import Betti, BettiPlan, Hodge, Table
from ._tate import TateBox, TateResolution

Method = Literal["auto", "tate", "duality", "complex"]
Assumption = Literal["smooth", "intersection"]


def assumptions(assume: Iterable[Assumption]) -> list[str]:
    return [assume] if isinstance(assume, str) else list(assume)


def _ends(lo: SupportsIndex | None, hi: SupportsIndex | None) -> tuple[SupportsIndex, SupportsIndex] | None:
    if lo is None and hi is None:
        return None
    if lo is None or hi is None:
        raise InputError("a window of twists has two ends\nhelp: give both, as in cohomology(-2, 2), or neither")
    return lo, hi


class HasCohomology:
    """A module or a sheaf."""

    def _subject(self) -> _native.Module:
        raise NotImplementedError

    def cohomology(
        self,
        lo: SupportsIndex | None = None,
        hi: SupportsIndex | None = None,
        *,
        variety: bool = False,
        method: Method = "auto",
        verify: bool = False,
        probable: bool = False,
        assume: Iterable[Assumption] = (),
    ) -> Table:
        """The table h^i(F(j)) for lo ≤ j ≤ hi, or without them for the twists around where it changes.

        It is that of the stack, or with `variety` that of Proj S. `verify` runs two engines and compares them.
        Over QQ, `probable` accepts without proof what several random primes agree on. `assume` names what may be
        taken on trust of the variety: that it is quasi-smooth, or a complete intersection.
        """
        with keeping(Table):
            return Table(
                self._subject().cohomology(_ends(lo, hi), variety, method, (verify, probable), assumptions(assume))
            )

    def cohomology_box(
        self,
        twists: Iterable[Side] = (),
        *,
        variety: bool = False,
        verify: bool = False,
        assume: Iterable[Assumption] = (),
    ) -> BoxTable:
        """The table over a box, which has a pair (lo, hi) or a `range` for each grading.

        The default side is (−3, 3) for up to two gradings, and (−1, 1) for more. The options are those of `cohomology`.
        """
        return BoxTable(self._subject().cohomology_box(ends(twists), variety, verify, assumptions(assume)))

    def tate_box(
        self,
        twists: Iterable[Side] = (),
        *,
        method: Literal["auto", "tate", "complex"] = "auto",
        verify: bool = False,
        assume: Iterable[Assumption] = (),
    ) -> TateBox:
        """The Tate resolution over a box of twists as in `cohomology_box`, on any toric stack.

        `verify` checks on the whole strand of each twist that ∂² = 0, and that it is exact on each irrelevant set.
        """
        return TateBox(*self._subject().tate_box(ends(twists), method, verify, assumptions(assume)))


class HasPresentation(HasCohomology):
    """A module over the polynomial ring."""

    _handle: _native.Module

    def _subject(self) -> _native.Module:
        return self._handle

    def betti(
        self,
        *,
        probable: bool = False,
        length: SupportsIndex | None = None,
        rows: SupportsIndex | None = None,
        multigraded: bool = False,
        method: BettiMethod = "auto",
        verify: bool = False,
        checkpoint: str | os.PathLike[str] | None = None,
        client: Any = None,
    ) -> Betti:
        """The graded Betti numbers over the polynomial ring: all, or up to the column `length` and the row `rows`.

        `multigraded` gives them in the finest grading, and `verify` computes them by both methods. `checkpoint` is a
        folder that keeps each finished block, so that the same call resumes a run that was stopped. With a Dask
        `client`, the blocks are ranked on its cluster.
        """
        question = Question(length, rows, multigraded, checkpoint, probable, method, verify)
        return Betti(question.ask(self._handle, client))

    def betti_plan(
        self,
        *,
        length: SupportsIndex | None = None,
        rows: SupportsIndex | None = None,
        multigraded: bool = False,
        checkpoint: str | os.PathLike[str] | None = None,
    ) -> BettiPlan:
        """The blocks that the Koszul method would rank, with their sizes and expected costs. It ranks none."""
        return BettiPlan(Question(length, rows, multigraded, checkpoint, probable=False, plan=True).ask(self._handle))

    def hodge(self, *, verify: bool = False, orbifold: bool = False, assume: Iterable[Assumption] = ()) -> Hodge:
        """The Hodge numbers h^q(Ω^p) of X, for the module S/I of a quasi-smooth X.

        `verify` computes them twice. `orbifold` adds the twisted sectors of Chen and Ruan.
        """
        return Hodge(self._handle.hodge(verify, orbifold, assumptions(assume)))

    def describe(self, *, verify: bool = False, assume: Iterable[Assumption] = ()) -> Description:
        """The degree, canonical class, basket, Hodge numbers and moduli of X, for the module S/I of any X.

        `verify` checks the basket against the Hilbert series, and computes the rest twice. If a limit stops it, the
        exception has the first lines as `partial`.
        """
        with keeping(Description):
            return Description(self._handle.description(verify, assumptions(assume)))

    def multigraded_regularity(self, degrees: Iterable[Side] = ()) -> Region:
        """On a product of projective spaces: the degrees in which it is regular, in the sense of Maclagan and Smith.

        The corners are sought in a box, by default up to the regularity in the total degree.
        """
        return Region(tuple(map(tuple, self._handle.multigraded_regularity(ends(degrees)))))

    def tate_resolution(self, lo: SupportsIndex | None = None, hi: SupportsIndex | None = None) -> TateResolution:
        """The part of the Tate resolution whose generators have twists from `lo` to `hi`."""
        return TateResolution(*self._handle.tate_resolution(_ends(lo, hi)))

    def to_json(self) -> str:
        """The module in wtate's JSON input format, which `parse` reads."""
        return self._handle.to_json()

    def to_macaulay2(self) -> str:
        """The module as a Macaulay2 script, which `parse` reads."""
        return self._handle.to_macaulay2()
