"""Objects that the library holds, and the degrees and numbers that pass to and from it."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, Any, Generic, SupportsIndex, TypeVar

from ._errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Self

Native = TypeVar("Native")
Degree = SupportsIndex | tuple[SupportsIndex, ...] | list[SupportsIndex]
Number = int | Fraction


class Value(Generic[Native]):
    """One value of the library. It keeps what has been computed for it, as long as this object lives."""

    _handle: Native

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes from a method of wtate.Ring, or of what that gives")

    @classmethod
    def _of(cls, native: Native) -> Self:
        value = object.__new__(cls)
        value._handle = native
        return value

    @classmethod
    def _taken(cls, given: object) -> Native:
        """The library's value in an argument that must be of this class."""
        if not isinstance(given, cls):
            raise misfit(cls.__name__, given)
        return given._handle


def misfit(wanted: str, given: object) -> Exception:
    """The error for an argument of the wrong kind."""
    if isinstance(given, (Value, list, tuple, SupportsIndex)):
        return InputError(f"expected {wanted}, but found {type(given).__name__}")
    return TypeError(f"wtate cannot compute with a {type(given).__name__} here")


def degree(given: Degree) -> list[SupportsIndex]:
    """A degree as a list, with an integer for each grading."""
    return list(given) if isinstance(given, (list, tuple)) or getattr(given, "ndim", 0) else [given]  # type: ignore[arg-type]


def single(given: Degree) -> SupportsIndex:
    """A degree in a ring with one grading, which may be given as a list."""
    parts = degree(given)
    if len(parts) != 1:
        raise misfit("an integer", given)
    return parts[0]


def plain(multidegree: list[int]) -> int | tuple[int, ...]:
    """A degree as users see it: an integer if there is one grading."""
    return multidegree[0] if len(multidegree) == 1 else tuple(multidegree)


def number(fraction: tuple[int, int]) -> Number:
    """A numerator and a denominator as users see them: an integer if it is whole."""
    return fraction[0] if fraction[1] == 1 else Fraction(*fraction)


def rows_of_numbers(rows: list[list[tuple[int, int] | list[int]]]) -> list[list[Any]]:
    """A matrix over the field. An entry of GF(q) outside the prime field stays the list of its coordinates."""
    return [[entry if isinstance(entry, list) else number(entry) for entry in row] for row in rows]
