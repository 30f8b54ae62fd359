"""The operations that are the same for modules as for sheaves, and for the maps of either."""

from __future__ import annotations

from typing import TYPE_CHECKING, SupportsIndex

from ._values import Number, Value, ask

if TYPE_CHECKING:
    from typing_extensions import Self


class Coherent(Value):
    """A module or a sheaf. `+` is the direct sum and `*` the tensor product."""

    def dual(self) -> Self:
        """Hom(M, S) of a module, and the sheaf of maps to O of a sheaf."""
        return ask("dual a", self)

    def exterior_power(self, p: SupportsIndex) -> Self:
        """Λ^p."""
        return ask("exteriorPower(b, a)", self, p)

    def symmetric_power(self, p: SupportsIndex) -> Self:
        """Sym^p."""
        return ask("symmetricPower(b, a)", self, p)

    def rank(self) -> Number:
        """The rank."""
        return ask("rank a", self)

    def __add__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return ask("a ++ b", self, other)

    def __mul__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return ask("a ** b", self, other)


class Morphism(Value):
    """A map of modules or of sheaves. `g @ f` is the composition."""

    def dual(self) -> Self:
        """The map of the duals, which for a matrix is the transpose."""
        return ask("dual a", self)

    def is_zero(self) -> bool:
        """Whether it is the zero map."""
        return ask("a == 0", self)

    def __matmul__(self, before: Self) -> Self:
        if not isinstance(before, type(self)):
            return NotImplemented
        return ask("a * b", self, before)

    def __add__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return ask("a + b", self, other)

    def __sub__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return ask("a - b", self, other)
