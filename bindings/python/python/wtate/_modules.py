"""Graded modules, and reading them from text."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex

from . import _native
from ._betti import BettiMethod, Question
from ._boxes import BoxTable, Side, ends
from ._errors import InputError, SkippedStatementWarning
from ._field import field_name
from ._pickling import Versioned
from ._results import Betti, BettiPlan, Hodge, Table
from ._tate import TateResolution
from ._values import Degree, Number, Value, ask, degree

if TYPE_CHECKING:
    from ._maps import Map
    from ._polynomials import Ideal
    from ._rings import Ring
    from ._sheaves import Sheaf, Variety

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


class Module(Value, Versioned, kind="a module"):
    """A graded module, and its sheaf. It comes from `parse`, `read` or a method of `Ring`.

    `+` is the direct sum and `*` the tensor product, over the polynomial ring.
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

    @classmethod
    def _of(cls, handle: _native.Handle) -> Module:
        ring: Ring = Value._classes["a ring"]._of(handle)  # type: ignore[assignment]
        return cls._wrap(handle.module("M"), ring)

    def _value(self) -> _native.Handle:
        return self._handle.handle()

    def _named(self, subject: str) -> Module:
        return Module._wrap(self._handle.named(subject), self._ring)

    @property
    def ring(self) -> Ring:
        """The polynomial ring that it is a module over."""
        return self._ring

    def twist(self, j: Degree) -> Module:
        """M(j), with M(j)_d = M_{j+d}."""
        if isinstance(j, (list, tuple)):
            twisted: Module = ask("a ** (ring a)^{b}", self, j)
            return twisted._named(f"({self._handle.subject})({', '.join(map(str, j))})")
        return Module._wrap(self._handle.twist(j, f"({self._handle.subject})({j})"), self._ring)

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
        return Table(self._handle.cohomology(_ends(lo, hi), variety, method, (verify, probable), assumptions(assume)))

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
        return BoxTable(self._handle.cohomology_box(ends(twists), variety, verify, assumptions(assume)))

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

    def regularity(self) -> int | None:
        """The weighted Castelnuovo–Mumford regularity. The zero module has none."""
        if self._ring.heft != (1,):
            raise InputError("the regularity of a multigraded module is not supported")
        return self.betti().regularity

    def hodge(self, *, verify: bool = False, orbifold: bool = False, assume: Iterable[Assumption] = ()) -> Hodge:
        """The Hodge numbers h^q(Ω^p) of X, for the module S/I of a quasi-smooth X.

        `verify` computes them twice. `orbifold` adds the twisted sectors of Chen and Ruan.
        """
        return Hodge(self._handle.hodge(verify, orbifold, assumptions(assume)))

    def tate_resolution(self, lo: SupportsIndex | None = None, hi: SupportsIndex | None = None) -> TateResolution:
        """The part of the Tate resolution whose generators have twists from `lo` to `hi`."""
        return TateResolution(*self._handle.tate_resolution(_ends(lo, hi)))

    def presentation(self) -> Map:
        """The matrix whose cokernel it is."""
        return ask("presentation a", self)

    def sheaf(self, variety: Variety | None = None) -> Sheaf:
        """Its sheaf on the ambient space, or the restriction of that to a variety."""
        return ask("sheaf a", self) if variety is None else ask("sheaf(b, a ** ring b)", self, variety)

    def dual(self) -> Module:
        """Hom(M, S)."""
        return ask("dual a", self)

    def hom(self, other: Module) -> Module:
        """Hom(M, N)."""
        return ask("Hom(a, b)", self, other)

    def ext(self, i: SupportsIndex, other: Module) -> Module:
        """Ext^i(M, N)."""
        return ask("Ext^c(a, b)", self, other, i)

    def tor(self, i: SupportsIndex, other: Module) -> Module:
        """Tor_i(M, N)."""
        return ask("Tor(c, a, b)", self, other, i)

    def exterior_power(self, p: SupportsIndex) -> Module:
        """Λ^p."""
        return ask("exteriorPower(b, a)", self, p)

    def symmetric_power(self, p: SupportsIndex) -> Module:
        """Sym^p."""
        return ask("symmetricPower(b, a)", self, p)

    def truncate(self, start: Degree) -> Module:
        """The submodule of the degrees from `start` on."""
        return ask("truncate(b, a)", self, degree(start))

    def prune(self) -> Module:
        """The same module, with a minimal presentation."""
        return ask("prune a", self)

    def annihilator(self) -> Ideal:
        """The annihilator."""
        return ask("ann a", self)

    def local_cohomology(self, i: SupportsIndex, start: SupportsIndex = 0) -> Module:
        """The local cohomology H^i_m: whole if it has finite length, and else from the degree `start` on."""
        return ask("HH^b(a, Degree => c)", self, i, start)

    def dimension(self) -> int:
        """The Krull dimension, and −1 for the zero module."""
        return ask("dim a", self)

    def rank(self) -> Number:
        """The rank."""
        return ask("rank a", self)

    def hilbert_function(self, of_degree: Degree) -> int:
        """The dimension of a graded piece."""
        return ask("hilbertFunction(b, a)", self, degree(of_degree))

    def degree(self) -> Number:
        """The degree, as `degree` gives it in a script."""
        return ask("degree a", self)

    def __add__(self, other: Module) -> Module:
        return ask("a ++ b", self, other) if isinstance(other, Module) else NotImplemented

    def __mul__(self, other: Module) -> Module:
        return ask("a ** b", self, other) if isinstance(other, Module) else NotImplemented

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
    ring: Ring = Value._classes["a ring"]._of(native.ring().handle())  # type: ignore[assignment]
    return Module._wrap(native, ring)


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
