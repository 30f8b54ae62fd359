"""Maps of modules, matrices among them, and maps of rings."""

from __future__ import annotations

from typing import TYPE_CHECKING, SupportsIndex, TypeVar

from ._polynomials import Ideal, Polynomial
from ._values import Value, ask

if TYPE_CHECKING:
    from ._modules import Module
    from ._rings import Ring
    from ._sheaves import SheafMap, Variety

Movable = TypeVar("Movable", Polynomial, Ideal, "Map")


class Map(Value, kind="a matrix"):
    """A homogeneous map of graded modules. `g @ f` is the composition, and `+` and `-` are those of matrices.

    >>> S = Ring([1, 1, 1, 1], names="a b c d")
    >>> S.matrix([["a", "b", "c"], ["b", "c", "d"]]).minors(2).degree()
    3
    """

    @property
    def source(self) -> Module:
        """The module that it starts at."""
        return ask("source a", self)

    @property
    def target(self) -> Module:
        """The module that it ends in."""
        return ask("target a", self)

    @property
    def entries(self) -> list[list[Polynomial]]:
        """Its matrix, by rows."""
        return ask("entries a", self)

    def kernel(self) -> Module:
        """The kernel."""
        return ask("ker a", self)

    def image(self) -> Module:
        """The image."""
        return ask("image a", self)

    def cokernel(self) -> Module:
        """The cokernel."""
        return ask("coker a", self)

    def homology(self, before: Map) -> Module:
        """Its kernel modulo the image of the map before it."""
        return ask("homology(a, b)", self, before)

    def syzygies(self) -> Map:
        """A matrix whose columns are minimal generators of the kernel of a matrix."""
        return ask("syz a", self)

    def dual(self) -> Map:
        """The map Hom(f, S), which for a matrix is the transpose."""
        return ask("dual a", self)

    def minors(self, size: SupportsIndex) -> Ideal:
        """The ideal of the minors of a size."""
        return ask("minors(b, a)", self, size)

    def pfaffians(self, size: SupportsIndex) -> Ideal:
        """The ideal of the Pfaffians of a size."""
        return ask("pfaffians(b, a)", self, size)

    def determinant(self) -> Polynomial:
        """The determinant of a square matrix."""
        return ask("det a", self)

    def sheaf(self, variety: Variety | None = None) -> SheafMap:
        """The map of sheaves on the ambient space, or its restriction to a variety in it."""
        return ask("sheaf a", self) if variety is None else ask("sheaf(a ** ring b)", self, variety)

    def __matmul__(self, before: Map) -> Map:
        return ask("a * b", self, before) if isinstance(before, Map) else NotImplemented

    def __add__(self, other: Map) -> Map:
        return ask("a + b", self, other) if isinstance(other, Map) else NotImplemented

    def __sub__(self, other: Map) -> Map:
        return ask("a - b", self, other) if isinstance(other, Map) else NotImplemented

    def __neg__(self) -> Map:
        return ask("-a", self)

    def __mul__(self, factor: Polynomial | int) -> Map:
        return ask("b * a", self, factor) if isinstance(factor, (Polynomial, int)) else NotImplemented

    __rmul__ = __mul__

    def is_zero(self) -> bool:
        """Whether it is the zero map."""
        return ask("a == 0", self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Map):
            return NotImplemented
        return ask("ring a === ring b and a == b", self, other)

    def __repr__(self) -> str:
        return ask("net a", self)


class RingMap(Value, kind="a map of rings"):
    """A map of polynomial rings. Calling it moves a polynomial, an ideal or a matrix.

    >>> line, space = Ring([1, 1], names="s t"), Ring([2, 2, 2], names="a b c")
    >>> space.map_to(line, ["s^2", "s*t", "t^2"]).kernel() == space.ideal("b^2 - a*c")
    True
    """

    @property
    def source(self) -> Ring:
        """The ring that it starts at."""
        return ask("source a", self)

    @property
    def target(self) -> Ring:
        """The ring that it ends in."""
        return ask("target a", self)

    def kernel(self) -> Ideal:
        """The kernel."""
        return ask("ker a", self)

    def preimage(self, ideal: Ideal) -> Ideal:
        """The preimage of an ideal of the target."""
        return ask("preimage(a, b)", self, ideal)

    def push_forward(self, module: Module) -> Module:
        """A module over the target, as a module over the source. It must be finitely generated there."""
        return ask("pushForward(a, b)", self, module)

    def __call__(self, value: Movable) -> Movable:
        return ask("a b", self, value)

    def __matmul__(self, before: RingMap) -> RingMap:
        return ask("a * b", self, before) if isinstance(before, RingMap) else NotImplemented

    def __repr__(self) -> str:
        return f"<a map from {self.source} to {self.target}>"
