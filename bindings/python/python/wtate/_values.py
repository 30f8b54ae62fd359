"""Objects that the library holds, and the way to compute with them: by an expression of the script language."""

from __future__ import annotations

import operator
from fractions import Fraction
from typing import Any, ClassVar, SupportsIndex, TypeVar

from . import _native

Found = TypeVar("Found")


class Value:
    """Anything that can stand in an expression."""

    # By the library's name for each kind of value.
    _classes: ClassVar[dict[str, type[Value]]] = {}
    _held: _native.Handle

    def __init_subclass__(cls, kind: str | None = None, **options: Any) -> None:
        super().__init_subclass__(**options)
        if kind is not None:
            Value._classes[kind] = cls

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes from a method of wtate.Ring, or of what that gives")

    @classmethod
    def _of(cls, handle: _native.Handle) -> Value:
        value = object.__new__(cls)
        value._held = handle
        return value

    def _value(self) -> _native.Handle:
        return self._held


def _argument(given: object) -> object:
    if isinstance(given, Value):
        return given._value()
    if isinstance(given, (list, tuple)):
        return [_argument(item) for item in given]
    if isinstance(given, SupportsIndex):
        return operator.index(given)
    raise TypeError(f"wtate cannot compute with a {type(given).__name__} here")


def _result(found: Any) -> Any:
    if isinstance(found, _native.Handle):
        return Value._classes[found.kind()]._of(found)
    return [_result(item) for item in found] if isinstance(found, list) else found


def ask(expression: str, *arguments: object, variety: bool = False, seed: SupportsIndex = 0) -> Found:  # type: ignore[type-var]
    """The value of an expression in which the arguments are called a, b, c, …. The caller names its type."""
    found: Found = _result(_native.evaluate(expression, [_argument(given) for given in arguments], variety, seed))
    return found


def degree(given: SupportsIndex | tuple[SupportsIndex, ...] | list[SupportsIndex]) -> list[SupportsIndex]:
    """A degree as a list, with an integer for each grading."""
    return list(given) if isinstance(given, (list, tuple)) or getattr(given, "ndim", 0) else [given]  # type: ignore[arg-type]


def plain(multidegree: list[int]) -> int | tuple[int, ...]:
    """A degree as users see it: an integer if there is one grading."""
    return multidegree[0] if len(multidegree) == 1 else tuple(multidegree)


Degree = SupportsIndex | tuple[SupportsIndex, ...] | list[SupportsIndex]
Number = int | Fraction
