"""The operations that are the same for modules as for sheaves, and for the maps of either."""

from __future__ import annotations

from typing import TYPE_CHECKING, SupportsIndex, TypeVar

from . import _native
from ._values import Number, Value, number

if TYPE_CHECKING:
    from typing_extensions import Self

NativeCoherent = TypeVar("NativeCoherent", _native.Module, _native.Sheaf)
NativeMorphism = TypeVar("NativeMorphism", _native.Map, _native.SheafMap)


class Coherent(Value[NativeCoherent]):
    """A module or a sheaf. `+` is the direct sum and `*` the tensor product."""

    def _expression(self) -> _native.Sheaf:
        """What the library's functors take. They give the same again, whose module is made only on demand."""
        raise NotImplementedError

    @classmethod
    def _of_expression(cls, expression: _native.Sheaf) -> Self:
        raise NotImplementedError

    def dual(self) -> Self:
        """Hom(M, S) of a module, and the sheaf of maps to O of a sheaf."""
        return self._of_expression(self._expression().dual())

    def exterior_power(self, p: SupportsIndex) -> Self:
        """Λ^p."""
        return self._of_expression(self._expression().exterior_power(p))

    def symmetric_power(self, p: SupportsIndex) -> Self:
        """Sym^p."""
        return self._of_expression(self._expression().symmetric_power(p))

    def rank(self) -> Number:
        """The rank."""
        return number(self._handle.rank())

    def __add__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._of_expression(self._expression().direct_sum(other._expression()))

    def __mul__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._of_expression(self._expression().tensor(other._expression()))


class Morphism(Value[NativeMorphism]):
    """A map of modules or of sheaves. `g @ f` is the composition."""

    def dual(self) -> Self:
        """The map of the duals, which for a matrix is the transpose."""
        return self._of(self._handle.dual())

    def is_zero(self) -> bool:
        """Whether it is the zero map."""
        return self._handle.is_zero()

    def __matmul__(self, before: Self) -> Self:
        if not isinstance(before, type(self)):
            return NotImplemented
        return self._of(self._handle.after(before._handle))

    def __add__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._of(self._handle.plus(other._handle))

    def __sub__(self, other: Self) -> Self:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._of(self._handle.minus(other._handle))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, type(self)):
            return NotImplemented
        return self._handle.equals(other._handle)
