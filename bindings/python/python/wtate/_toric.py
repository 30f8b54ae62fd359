"""Toric varieties and their divisors, and complete intersections in products of projective spaces."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, SupportsIndex

from . import _native
from ._errors import InputError
from ._field import field_name
from ._objects import Ideal, Sheaf, Variety
from ._pickling import Versioned
from ._values import Degree, single

Field = SupportsIndex | str
Rows = Iterable[Iterable[SupportsIndex]]


def _listed(rows: Rows) -> list[list[SupportsIndex]]:
    return [list(row) for row in rows]


def _tuples(rows: list[list[int]]) -> tuple[tuple[int, ...], ...]:
    return tuple(map(tuple, rows))


def configuration(rows: Rows, field: Field = 32003, *, seed: SupportsIndex = 0) -> Variety:
    """A complete intersection with random coefficients in a product of projective spaces.

    Each row is a factor: its dimension, and then its degree in each equation.

    >>> bicubic = configuration([[2, 3], [2, 3]])
    >>> bicubic.structure_sheaf().cohomology_box([(-3, 3), (-3, 3)]).h[1, 2]
    (18, 0, 0, 0, 0)
    """
    return Variety._of(_native.Variety.of_configuration(field_name(field), _listed(rows), seed))


class ToricVariety(Variety, Versioned):
    """A complete simplicial toric variety or stack, from its rays and its maximal cones, which list rays from 0.

    `degrees` fixes a basis of the class group by the degree of each ray's variable; the default is Macaulay2's.
    `*` is the product. `ring` is the Cox ring, with a variable x_i for each ray.

    >>> surface = ToricVariety([(1, 0), (0, 1), (-1, 2), (0, -1)], [(0, 1), (1, 2), (2, 3), (0, 3)])
    >>> surface.ring.degrees
    ((1, 0), (-2, 1), (1, 0), (0, 1))
    >>> surface.tangent_sheaf().h(1)
    1
    """

    def __init__(self, rays: Rows, cones: Rows, field: Field = "QQ", *, degrees: Rows | None = None) -> None:
        fan = _native.Fan(_listed(rays), _listed(cones), None if degrees is None else _listed(degrees))
        self._hold(fan, fan.cox_ring(field_name(field)))

    def _hold(self, fan: _native.Fan, cox_ring: _native.Ring) -> ToricVariety:
        self._fan, self._handle = fan, cox_ring.proj()
        return self

    @staticmethod
    def _of_fan(fan: _native.Fan, field: Field) -> ToricVariety:
        return object.__new__(ToricVariety)._hold(fan, fan.cox_ring(field_name(field)))

    @staticmethod
    def of_polytope(points: Rows, field: Field = "QQ") -> ToricVariety:
        """The variety of the inner normal fan of the convex hull of some lattice points, which must be simple."""
        return ToricVariety._of_fan(_native.Fan.of_polytope(_listed(points)), field)

    @staticmethod
    def projective_space(dimension: SupportsIndex, field: Field = "QQ") -> ToricVariety:
        """The projective space."""
        return ToricVariety._of_fan(_native.Fan.projective_space(dimension), field)

    @staticmethod
    def weighted_projective_space(weights: Iterable[Degree], field: Field = "QQ") -> ToricVariety:
        """The weighted projective stack."""
        ring = _native.Ring(field_name(field), list(map(single, weights)), None)
        return object.__new__(ToricVariety)._hold(_native.Fan.weighted(ring), ring)

    @staticmethod
    def hirzebruch_surface(a: SupportsIndex, field: Field = "QQ") -> ToricVariety:
        """The surface F_a."""
        return ToricVariety._of_fan(_native.Fan.hirzebruch_surface(a), field)

    @staticmethod
    def kleinschmidt(dimension: SupportsIndex, twists: Iterable[SupportsIndex], field: Field = "QQ") -> ToricVariety:
        """The projective bundle P(O ⊕ O(a_1) ⊕ …) of this dimension over a projective space."""
        return ToricVariety._of_fan(_native.Fan.kleinschmidt(dimension, list(twists)), field)

    def __mul__(self, other: ToricVariety) -> ToricVariety:
        if not isinstance(other, ToricVariety):
            return NotImplemented
        if self.ring.field != other.ring.field:
            raise InputError(f"the factors lie over {self.ring.field} and over {other.ring.field}")
        return ToricVariety._of_fan(self._fan.product(other._fan), self.ring.field)

    def blow_up(self, cone: Iterable[SupportsIndex], ray: Iterable[SupportsIndex] | None = None) -> ToricVariety:
        """The star subdivision of a cone at a new ray, by default the one through the sum of its rays."""
        fan = self._fan.blow_up(list(cone)) if ray is None else self._fan.subdivide(list(cone), list(ray))
        return ToricVariety._of_fan(fan, self.ring.field)

    @property
    def rays(self) -> tuple[tuple[int, ...], ...]:
        """The rays."""
        return _tuples(self._fan.rays())

    @property
    def cones(self) -> tuple[tuple[int, ...], ...]:
        """The maximal cones."""
        return _tuples(self._fan.cones())

    @property
    def ideal(self) -> Ideal:
        """The ideal 0, as for any variety that is its whole space."""
        return self.ring.ideal([])

    @property
    def irrelevant_ideal(self) -> Ideal:
        """The ideal of the points of Spec S that lie over no point of the variety."""
        return Ideal._of(self._handle.irrelevant_ideal())

    def subvariety(self, equations: object) -> Variety:
        """The closed substack with these equations, in the variables of the Cox ring."""
        return self.ring.proj(equations)

    def dimension(self) -> int:
        """The dimension."""
        ring = self.ring
        return len(ring.names) - ring.orders.count(0)

    def is_smooth(self) -> bool:
        """Whether the variety is smooth. Its stack always is."""
        return self._fan.is_smooth()

    def is_projective(self) -> bool:
        """Whether it has an ample divisor."""
        return self._fan.is_projective()

    def is_fano(self) -> bool:
        """Whether the anticanonical divisor is Cartier and ample."""
        return self._fan.is_fano()

    def divisor(self, coefficients: Iterable[SupportsIndex]) -> Divisor:
        """The divisor with a coefficient for each ray."""
        return Divisor(self, tuple(self._fan.divisor(list(coefficients))))

    def canonical_divisor(self) -> Divisor:
        """The divisor −Σ D_i."""
        return self.divisor([-1] * len(self.ring.names))

    def _version(self) -> int:
        return 3 if any(self.ring.orders) else 2

    def _state(self) -> tuple[Any, ...]:
        return self.rays, self.cones, self.ring.field, self.ring.degrees

    @classmethod
    def _from_state(cls, state: Any) -> ToricVariety:
        return cls(*state[:3], degrees=state[3])

    def _key(self) -> tuple[Any, ...]:
        # The degrees fix the rays up to a change of basis.
        return self.cones, self.ring

    def __eq__(self, other: object) -> bool:
        return self._key() == other._key() if isinstance(other, ToricVariety) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        ring = self.ring
        return f"<a toric variety of dimension {self.dimension()} with {len(ring.names)} rays over {ring.field}>"


@dataclass(frozen=True)
class Divisor:
    """A torus-invariant divisor, from `ToricVariety.divisor`. It has sums, differences and integer multiples.

    >>> K = ToricVariety.hirzebruch_surface(2).canonical_divisor()
    >>> (-K).degree, (-K).is_nef(), (-K).is_ample(), (-K).sheaf().h(0)
    ((0, 2), True, False, 9)
    """

    variety: ToricVariety
    coefficients: tuple[int, ...]

    @property
    def degree(self) -> tuple[int, ...]:
        """Its class, as a degree of the Cox ring."""
        return tuple(self.variety._fan.degree_of(self.coefficients))

    def sheaf(self) -> Sheaf:
        """The sheaf O(D)."""
        return self.variety.structure_sheaf(self.degree)

    def lattice_points(self) -> tuple[tuple[int, ...], ...]:
        """The lattice points of its polytope, which are a basis of its sections."""
        return _tuples(self.variety._fan.lattice_points(self.coefficients))

    def is_cartier(self) -> bool:
        """Whether O(D) is a line bundle on the variety, and not only on its stack."""
        return self.variety._fan.is_cartier(self.coefficients)

    def is_nef(self) -> bool:
        """Whether it meets no curve negatively."""
        return self.variety._fan.is_nef(self.coefficients)

    def is_ample(self) -> bool:
        """Whether it is Cartier and meets every curve positively."""
        return self.variety._fan.is_ample(self.coefficients)

    def __add__(self, other: Divisor) -> Divisor:
        if not isinstance(other, Divisor):
            return NotImplemented
        if self.variety != other.variety:
            raise InputError("the two divisors lie on different toric varieties")
        return self.variety.divisor(map(operator.add, self.coefficients, other.coefficients))

    def __sub__(self, other: Divisor) -> Divisor:
        return self + -other if isinstance(other, Divisor) else NotImplemented

    def __neg__(self) -> Divisor:
        return self * -1

    def __mul__(self, factor: SupportsIndex) -> Divisor:
        return self.variety.divisor(operator.index(factor) * a for a in self.coefficients)

    __rmul__ = __mul__
