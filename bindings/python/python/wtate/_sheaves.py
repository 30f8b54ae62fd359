"""Varieties, the coherent sheaves on them, and the maps of those."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, SupportsIndex

from ._modules import Assumption, Method, Module
from ._values import Degree, Number, Value, ask, degree

if TYPE_CHECKING:
    from ._boxes import BoxTable, Side
    from ._polynomials import Ideal
    from ._results import Hodge, Table
    from ._rings import Ring


class Variety(Value, kind="a variety"):
    """The stack Proj S/I. It comes from `Ring.proj` or `Ideal.variety`.

    >>> quintic = Ring([1] * 5, 32003, "a b c d e").proj("a^5 + b^5 + c^5 + d^5 + e^5")
    >>> T = quintic.tangent_sheaf()
    >>> T.h(1), T.ext(1, T)
    (101, 224)
    """

    @property
    def ring(self) -> Ring:
        """The polynomial ring S."""
        return ask("ring a", self)

    @property
    def ideal(self) -> Ideal:
        """The ideal I."""
        return ask("ideal a", self)

    def dimension(self) -> int:
        """The dimension."""
        return ask("dim a", self)

    def codimension(self) -> int | None:
        """The codimension in the ambient space."""
        return ask("codim a", self)

    def degree(self) -> Number:
        """The degree, as `degree` gives it in a script."""
        return ask("degree a", self)

    def genus(self) -> int:
        """The arithmetic genus."""
        return ask("genus a", self)

    def is_smooth(self) -> bool:
        """Whether the stack is smooth, which with weights means that the variety is quasi-smooth."""
        return ask("isSmooth a", self)

    def singular_locus(self) -> Variety:
        """Where the stack is not smooth."""
        return ask("singularLocus a", self)

    def hodge(self, *, verify: bool = False, orbifold: bool = False, assume: Iterable[Assumption] = ()) -> Hodge:
        """The Hodge numbers. See `Module.hodge`."""
        return self.structure_sheaf().module()._named("X").hodge(verify=verify, orbifold=orbifold, assume=assume)

    def structure_sheaf(self, twist: Degree = 0) -> Sheaf:
        """The sheaf O(twist)."""
        sheaf: Sheaf = ask("OO_a", self)
        return sheaf if isinstance(twist, int) and twist == 0 else sheaf(twist)

    def cotangent_sheaf(self, p: SupportsIndex = 1) -> Sheaf:
        """The sheaf Ω^p."""
        return ask("if b == 1 then cotangentSheaf a else cotangentSheaf(b, a)", self, p)

    def tangent_sheaf(self) -> Sheaf:
        """The dual of Ω."""
        return ask("tangentSheaf a", self)

    def canonical_sheaf(self) -> Sheaf:
        """The canonical sheaf ω."""
        return ask("canonicalBundle a", self)

    def normal_sheaf(self) -> Sheaf:
        """The dual of I/I²."""
        return ask("normalSheaf a", self)

    def ideal_sheaf(self) -> Sheaf:
        """The sheaf of I, on the ambient space."""
        return ask("idealSheaf a", self)

    def __repr__(self) -> str:
        return f"<Proj of {self.ring} modulo {ask('numgens ideal a', self)} equations>"


class Sheaf(Value, kind="a sheaf"):
    """A coherent sheaf. `F(j)` is a twist, `+` the direct sum, `*` the tensor product and `**` a tensor power.

    It keeps the way that it was built, so its cohomology seldom needs its module.
    """

    @property
    def variety(self) -> Variety:
        """The space that it lives on."""
        return ask("variety a", self)

    def module(self) -> Module:
        """A module over the polynomial ring whose sheaf this is."""
        return Module._of(self._held)._named("the module behind F")

    def __call__(self, twist: Degree) -> Sheaf:
        return ask("a b", self, degree(twist))

    def __add__(self, other: Sheaf) -> Sheaf:
        return ask("a ++ b", self, other) if isinstance(other, Sheaf) else NotImplemented

    def __mul__(self, other: Sheaf) -> Sheaf:
        return ask("a ** b", self, other) if isinstance(other, Sheaf) else NotImplemented

    def __pow__(self, exponent: SupportsIndex) -> Sheaf:
        return ask("a^**b", self, exponent)

    def dual(self) -> Sheaf:
        """The sheaf of maps to O."""
        return ask("dual a", self)

    def sheaf_hom(self, other: Sheaf) -> Sheaf:
        """The sheaf of maps to another."""
        return ask("sheafHom(a, b)", self, other)

    def sheaf_ext(self, i: SupportsIndex, other: Sheaf) -> Sheaf:
        """The sheaf Ext^i."""
        return ask("sheafExt(c, a, b)", self, other, i)

    def exterior_power(self, p: SupportsIndex) -> Sheaf:
        """Λ^p."""
        return ask("exteriorPower(b, a)", self, p)

    def symmetric_power(self, p: SupportsIndex) -> Sheaf:
        """Sym^p."""
        return ask("symmetricPower(b, a)", self, p)

    def schur(self, partition: Iterable[SupportsIndex]) -> Sheaf:
        """The Schur functor of a partition, where [p] is Sym^p."""
        return ask("schurModule(b, a)", self, list(partition))

    def determinant(self) -> Sheaf:
        """The top exterior power."""
        return ask("det a", self)

    def restrict(self, variety: Variety) -> Sheaf:
        """The restriction to a variety that lies in its own."""
        return ask("sheaf(b, module a ** ring b)", self, variety)

    def h(self, i: SupportsIndex, *, variety: bool = False) -> int:
        """The dimension of H^i, on the stack, or with `variety` on Proj S."""
        return ask("rank HH^b a", self, i, variety=variety)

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
        """The table h^i(F(j)). See `Module.cohomology`."""
        module = self.module()._named("F")
        return module.cohomology(
            lo, hi, variety=variety, method=method, verify=verify, probable=probable, assume=assume
        )

    def cohomology_box(
        self,
        twists: Iterable[Side] = (),
        *,
        variety: bool = False,
        verify: bool = False,
        assume: Iterable[Assumption] = (),
    ) -> BoxTable:
        """The table over a box of twists. See `Module.cohomology_box`."""
        return self.module()._named("F").cohomology_box(twists, variety=variety, verify=verify, assume=assume)

    def cohomology_module(self, i: SupportsIndex, start: SupportsIndex | None = None) -> Module:
        """The sum of the H^i(F(j)) over j ≥ start, or without a start over all j if that is finitely generated."""
        return ask("HH^b(a(*))", self, i) if start is None else ask("HH^b(a(>= c))", self, i, start)

    def ext(self, i: SupportsIndex, other: Sheaf) -> int:
        """The dimension of the global Ext^i(F, G) on the stack. For i = 0 that is Hom(F, G)."""
        return ask("rank Ext^c(a, b)", self, other, i)

    def maps_to(self, other: Sheaf) -> list[SheafMap]:
        """A basis of Hom(F, G)."""
        return ask("(H := Hom(a, b); apply(rank H, k -> homomorphism H_k))", self, other)

    def rank(self) -> Number:
        """The rank."""
        return ask("rank a", self)

    def euler(self) -> int:
        """The Euler characteristic."""
        return ask("euler a", self)

    def is_locally_free(self) -> bool:
        """Whether it is a vector bundle on the stack."""
        return ask("isLocallyFree a", self)

    def is_zero(self) -> bool:
        """Whether the sheaf is 0, whatever its module."""
        return ask("a == 0", self)

    def __repr__(self) -> str:
        return f"<a sheaf on {repr(self.variety)[1:-1]}>"


class SheafMap(Value, kind="a map of sheaves"):
    """A map of coherent sheaves. `f(j)` is a twist, and `g @ f` the composition.

    >>> euler = Ring([1, 1, 1], names="x y z").matrix([["x", "y", "z"]]).sheaf()
    >>> euler.is_surjective(), euler.kernel().h(1), euler(1).on_cohomology(0)
    (True, 1, [[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    """

    @property
    def source(self) -> Sheaf:
        """The sheaf that it starts at."""
        return ask("source a", self)

    @property
    def target(self) -> Sheaf:
        """The sheaf that it ends in."""
        return ask("target a", self)

    def kernel(self) -> Sheaf:
        """The kernel."""
        return ask("ker a", self)

    def image(self) -> Sheaf:
        """The image."""
        return ask("image a", self)

    def cokernel(self) -> Sheaf:
        """The cokernel."""
        return ask("coker a", self)

    def homology(self, before: SheafMap) -> Sheaf:
        """Its kernel modulo the image of the map before it."""
        return ask("homology(a, b)", self, before)

    def dual(self) -> SheafMap:
        """The map of the duals."""
        return ask("dual a", self)

    def inverse(self) -> SheafMap:
        """The inverse of an isomorphism."""
        return ask("inverse a", self)

    def is_injective(self) -> bool:
        """Whether its kernel is 0."""
        return ask("isInjective a", self)

    def is_surjective(self) -> bool:
        """Whether its cokernel is 0."""
        return ask("isSurjective a", self)

    def is_isomorphism(self) -> bool:
        """Whether it is both."""
        return ask("isIsomorphism a", self)

    def is_zero(self) -> bool:
        """Whether it is the zero map."""
        return ask("a == 0", self)

    def on_cohomology(self, i: SupportsIndex) -> list[list[Number]]:
        """The matrix of H^i(f), by rows, in bases of wtate's choice. Modulo p its entries are integers."""
        return ask("entries HH^b a", self, i)

    def connecting_map(self, i: SupportsIndex, before: SheafMap) -> list[list[Number]]:
        """The matrix of H^i(C) → H^(i+1)(A), where A → B → C is short exact and this is its second map."""
        return ask("entries connectingMap(b, a, c)", self, i, before)

    def __call__(self, twist: Degree) -> SheafMap:
        return ask("a b", self, degree(twist))

    def __matmul__(self, before: SheafMap) -> SheafMap:
        return ask("a * b", self, before) if isinstance(before, SheafMap) else NotImplemented

    def __add__(self, other: SheafMap) -> SheafMap:
        return ask("a + b", self, other) if isinstance(other, SheafMap) else NotImplemented

    def __sub__(self, other: SheafMap) -> SheafMap:
        return ask("a - b", self, other) if isinstance(other, SheafMap) else NotImplemented

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, SheafMap):
            return NotImplemented
        return ask("a == b", self, other)

    def __repr__(self) -> str:
        return f"<a map of sheaves on {repr(self.source.variety)[1:-1]}>"
