"""Graded polynomial rings, and the ways to build something over one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any, SupportsIndex

from . import _foreign, _native
from ._errors import InputError
from ._field import field_name
from ._maps import Map, RingMap
from ._modules import Module
from ._pickling import Versioned
from ._polynomials import Ideal, Polynomial
from ._sheaves import Variety
from ._values import Degree, Value, ask, degree


class Ring(Value, Versioned, kind="a ring"):
    """A polynomial ring with a positive weight on each variable, or with a degree in Z^r, as a tuple.

    `field` is "QQ", a prime below 2^63, or "GF(q)", whose generator is `a`.
    `names` is a string such as "x y z", or a list of strings or of
    SymPy's symbols; the default is x_0, x_1, …. With degrees in Z^r, `heft` is a linear form that is positive on all
    of them; the default is Macaulay2's. In its place, `cones` makes this the Cox ring of the fan with these maximal
    cones, which list variables from 0.

    >>> Ring([1, 1, 2], 101, "x y z")
    Ring([1, 1, 2], 'ZZ/101', ['x', 'y', 'z'])
    """

    def __init__(
        self,
        weights: Iterable[Degree],
        field: SupportsIndex | str = "QQ",
        names: str | Iterable[object] | None = None,
        *,
        heft: Iterable[SupportsIndex] | None = None,
        cones: Iterable[Iterable[SupportsIndex]] | None = None,
    ) -> None:
        if isinstance(names, str):
            # A comma inside brackets belongs to a name, as in x_(1,2).
            names = re.findall(r"(?:\([^)]*\)|[^\s,])+", names)
        listed = None if names is None else [str(name) for name in names]
        given: list[Any] = list(weights)
        degrees = [degree(weight) for weight in given]
        if cones is not None:
            if heft is not None:
                raise InputError("give `heft` or `cones`, but not both: the ring of a fan has Macaulay2's heft")
            self._hold(_native.Ring.of_fan(field_name(field), degrees, [list(cone) for cone in cones], listed))
        elif (
            heft is None
            and all(own[0] is weight for own, weight in zip(degrees, given, strict=True) if own)
            and all(degrees)
        ):
            self._hold(_native.Ring(field_name(field), given, listed))
        else:
            self._hold(_native.Ring.graded(field_name(field), degrees, None if heft is None else list(heft), listed))

    def _hold(self, native: _native.Ring) -> Ring:
        self._handle, self._held = native, native.handle()
        self._field, self._weights, self._names = native.describe()
        self._degrees, self._heft = native.grading()
        cones = native.cones()
        self._cones = None if cones is None else tuple(map(tuple, cones))
        return self

    @classmethod
    def _of(cls, handle: _native.Handle) -> Ring:
        return object.__new__(cls)._hold(handle.ring())

    @classmethod
    def from_sage(cls, ring: Any, weights: Iterable[SupportsIndex] | None = None) -> Ring:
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

    @property
    def variables(self) -> tuple[Polynomial, ...]:
        """The variables, as polynomials."""
        found: list[Polynomial] = ask("gens a", self)
        return tuple(found)

    def polynomial(self, given: object) -> Polynomial:
        """A polynomial, from anything that `quotient` takes for one."""
        if isinstance(given, Polynomial) and given.ring == self:
            return given
        return ask("a", Value._of(self._handle.polynomial(self._entry(given))))

    def random(self, of_degree: Degree, *, seed: SupportsIndex = 0) -> Polynomial:
        """A random homogeneous polynomial. The same seed gives the same one."""
        return ask("random(b, a)", self, degree(of_degree), seed=seed)

    def ideal(self, generators: object) -> Ideal:
        """The ideal of a homogeneous polynomial, or of a list of them."""
        if isinstance(generators, Ideal) and generators.ring == self:
            return generators
        listed = [self.polynomial(given) for given in _members(generators)]
        return ask("ideal b" if listed else "ideal 0_a", self, listed)

    def proj(self, equations: object = ()) -> Variety:
        """The stack Proj S, or the substack with these equations."""
        return (
            ask("Proj a", self) if isinstance(equations, tuple) and not equations else self.ideal(equations).variety()
        )

    def matrix(self, rows: object, degrees: Iterable[Degree] | None = None) -> Map:
        """The map of free modules whose cokernel `cokernel` gives."""
        return self.cokernel(rows, degrees).presentation()

    def map_to(self, target: Ring, images: Iterable[object]) -> RingMap:
        """The map of rings with these images of the variables."""
        return ask("map(b, a, c)", self, target, [target.polynomial(image) for image in images])

    def quotient(self, generators: object) -> Module:
        """S/I, for a homogeneous polynomial, a list of them, or an ideal of Sage.

        A polynomial is a `Polynomial`, a string in Macaulay2's syntax, an exact number, or one of SymPy or Sage.
        """
        return self._cokernel([_members(generators)], [self._zero()], "S/I")

    def cokernel(self, matrix: object, degrees: Iterable[Degree] | None = None) -> Module:
        """The module with a generator for each row of `matrix` and a relation for each column.

        `degrees` are those of the generators, by default all 0.
        """
        rows = _foreign.rows(matrix)
        listed = [self._zero()] * len(rows) if degrees is None else [degree(own) for own in degrees]
        if len(listed) != len(rows):
            raise InputError(f"there are {len(listed)} degrees for {len(rows)} rows")
        return self._cokernel(rows, listed, "M")

    def free(self, degrees: Iterable[Degree] = (0,)) -> Module:
        """The free module with generators in these degrees: `[2]` is S(−2). The default is S."""
        listed = [self._zero() if isinstance(own, int) and own == 0 else degree(own) for own in degrees]
        return self._cokernel([[] for _ in listed], listed, "S" if listed == [self._zero()] else "M")

    def _zero(self) -> list[SupportsIndex]:
        return [0] * len(self._heft)

    def _entry(self, given: object) -> str | list[_foreign.Term]:
        if not isinstance(given, Polynomial):
            return _foreign.polynomial(given, self._names, _foreign.Field.named(self._field))
        if given.ring != self:
            raise InputError(f"{given} lies in {given.ring}, not in {self}")
        terms: list[list[Any]] = ask("apply(terms a, t -> {first exponents t, leadCoefficient t})", given)
        return [(exponents, c if isinstance(c, list) else _foreign.fraction(c)) for exponents, c in terms]

    def _cokernel(self, rows: list[list[Any]], degrees: list[list[SupportsIndex]], subject: str) -> Module:
        entries = [[self._entry(entry) for entry in row] for row in rows]
        return Module._wrap(self._handle.cokernel(degrees, entries, subject), self)

    def _version(self) -> int:
        return 1 if self._heft == [1] else 2

    def _state(self) -> tuple[Any, ...]:
        if self._version() == 1:
            return self.weights, self.field, self.names
        if self._cones is None:
            return self.degrees, self.field, self.names, self.heft
        return self.degrees, self.field, self.names, None, self._cones

    @classmethod
    def _from_state(cls, state: Any) -> Ring:
        heft, cones = (*state[3:], None, None)[:2]
        return cls(*state[:3], heft=heft, cones=cones)

    def __eq__(self, other: object) -> bool:
        return self._state() == other._state() if isinstance(other, Ring) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._state())

    def __repr__(self) -> str:
        if self._version() == 1:
            return f"Ring({self._weights}, {self._field!r}, {self._names})"
        last = f"heft={self.heft}" if self._cones is None else f"cones={list(self._cones)}"
        return f"Ring({list(self.degrees)}, {self._field!r}, {self._names}, {last})"


def _members(generators: object) -> list[Any]:
    return generators.generators if isinstance(generators, Ideal) else _foreign.members(generators)
