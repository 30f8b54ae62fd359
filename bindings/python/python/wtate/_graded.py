"""What a polynomial ring is: a field, names, and a grading."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, SupportsIndex

from . import _foreign, _native
from ._errors import InputError
from ._field import field_name
from ._pickling import Versioned
from ._values import Degree, Value, degree

if TYPE_CHECKING:
    from typing_extensions import Self


class Graded(Value[_native.Ring], Versioned):
    """The part of `Ring` that describes it. The part that builds things over it is in `_objects`."""

    def __init__(
        self,
        weights: Iterable[Degree],
        field: SupportsIndex | str = "QQ",
        names: str | Iterable[object] | None = None,
        *,
        heft: Iterable[SupportsIndex] | None = None,
        cones: Iterable[Iterable[SupportsIndex]] | None = None,
        orders: Iterable[SupportsIndex] | None = None,
    ) -> None:
        if isinstance(names, str):
            # A comma inside brackets belongs to a name, as in x_(1,2).
            names = re.findall(r"(?:\([^)]*\)|[^\s,])+", names)
        listed = None if names is None else [str(name) for name in names]
        given: list[Any] = list(weights)
        degrees = [degree(weight) for weight in given]
        are_weights = all(own and own[0] is weight for own, weight in zip(degrees, given, strict=True))
        group = None if orders is None else list(orders)
        if cones is not None:
            if heft is not None:
                raise InputError("give `heft` or `cones`, but not both: the ring of a fan has Macaulay2's heft")
            self._hold(_native.Ring.of_fan(field_name(field), degrees, group, [list(cone) for cone in cones], listed))
        elif heft is None and group is None and are_weights:
            self._hold(_native.Ring(field_name(field), given, listed))
        else:
            form = None if heft is None else list(heft)
            self._hold(_native.Ring.graded(field_name(field), degrees, group, form, listed))

    def _hold(self, native: _native.Ring) -> Self:
        self._handle = native
        self._field, self._weights, self._names = native.describe()
        self._degrees, self._heft = native.grading()
        self._orders = tuple(native.orders())
        cones = native.cones()
        self._cones = None if cones is None else tuple(map(tuple, cones))
        return self

    @classmethod
    def _of(cls, native: _native.Ring) -> Self:
        return object.__new__(cls)._hold(native)

    @classmethod
    def from_sage(cls, ring: Any, weights: Iterable[SupportsIndex] | None = None) -> Self:
        """The ring with the field and names of a Sage polynomial ring, and by default its variables' degrees."""
        if not _foreign.is_sage_polynomial_ring(ring):
            raise InputError(f"{ring} is not a polynomial ring of Sage")
        degrees = [variable.degree() for variable in ring.gens()] if weights is None else weights
        return cls(degrees, ring.base_ring(), ring.variable_names())

    @property
    def weights(self) -> tuple[int, ...]:
        """The weight of each variable. With degrees in Z^r, it is the value of the heft."""
        return tuple(self._weights)

    @property
    def degrees(self) -> tuple[tuple[int, ...], ...]:
        """The degree of each variable in Z^r, also for r = 1."""
        return tuple(map(tuple, self._degrees))

    @property
    def heft(self) -> tuple[int, ...]:
        """The linear form that turns a degree into a weight."""
        return tuple(self._heft)

    @property
    def orders(self) -> tuple[int, ...]:
        """For each coordinate of a degree, 0 if it is an integer and m if it is a residue modulo m."""
        return self._orders

    @property
    def cones(self) -> tuple[tuple[int, ...], ...] | None:
        """For the Cox ring of a fan that its degrees do not determine, the maximal cones."""
        return self._cones

    @property
    def field(self) -> str:
        """The field as Macaulay2 names it: "QQ", "ZZ/p" or "GF(q)"."""
        return self._field

    @property
    def names(self) -> tuple[str, ...]:
        """The name of each variable."""
        return tuple(self._names)

    def _version(self) -> int:
        if any(self._orders):
            return 3
        return 1 if self._heft == [1] else 2

    def _state(self) -> tuple[Any, ...]:
        if self._version() == 1:
            return self.weights, self.field, self.names
        if self._version() == 3:
            heft = self.heft if self._cones is None else None
            return self.degrees, self.field, self.names, heft, self._cones, self._orders
        if self._cones is None:
            return self.degrees, self.field, self.names, self.heft
        return self.degrees, self.field, self.names, None, self._cones

    @classmethod
    def _from_state(cls, state: Any) -> Self:
        heft, cones, orders = (*state[3:], None, None, None)[:3]
        return cls(*state[:3], heft=heft, cones=cones, orders=orders)

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, Graded) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __repr__(self) -> str:
        if self._version() == 1:
            return f"Ring({self._weights}, {self._field!r}, {self._names})"
        last = f"heft={self.heft}" if self._cones is None else f"cones={list(self._cones)}"
        if any(self._orders):
            last += f", orders={self._orders}"
        return f"Ring({list(self.degrees)}, {self._field!r}, {self._names}, {last})"
