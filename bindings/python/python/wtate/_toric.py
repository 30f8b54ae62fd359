"""Toric varieties and their divisors, and complete intersections in products of projective spaces."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, SupportsIndex

from . import _native
from ._errors import InputError
from ._field import field_name
from ._objects import Ideal, Module, Ring, Sheaf, Variety
from ._pickling import Versioned
from ._values import ask

Field = SupportsIndex | str
Rows = Iterable[Iterable[SupportsIndex]]


def _listed(rows: Rows) -> list[list[SupportsIndex]]:
    return [list(row) for row in rows]


def _tuples(rows: list[list[int]]) -> tuple[tuple[int, ...], ...]:
    return tuple(map(tuple, rows))


def _over(field: Field, function: str, *arguments: object, options: str = "") -> ToricVariety:
    """A function of the script language on arguments b, c, …, which `function` names, over a field."""
    return ask(f"{function}, CoefficientRing => coefficientRing a{options})", Ring([1], field), *arguments)


def configuration(rows: Rows, field: Field = 32003, *, seed: SupportsIndex = 0) -> Variety:
    """A complete intersection with random coefficients in a product of projective spaces.

    Each row is a factor: its dimension, and then its degree in each equation.

    >>> bicubic = configuration([[2, 3], [2, 3]])
    >>> bicubic.structure_sheaf().cohomology_box([(-3, 3), (-3, 3)]).h[1, 2]
    (18, 0, 0, 0, 0)
    """
    native = _native.configuration(field_name(field), _listed(rows), seed)
    return ask("Proj(ring a / ideal presentation a)", Module._of(native.handle()))


class ToricVariety(Variety, Versioned, kind="a toric variety"):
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
        given = [_listed(rays), _listed(cones), _listed(() if degrees is None else degrees)]
        options = "" if degrees is None else ", WeilToClass => matrix transpose d"
        self._held = _over(field, "normalToricVariety(b, c", *given, options=options)._held

    @staticmethod
    def projective_space(dimension: SupportsIndex, field: Field = "QQ") -> ToricVariety:
        """The projective space."""
        return _over(field, "toricProjectiveSpace(b", dimension)

    @staticmethod
    def weighted_projective_space(weights: Iterable[SupportsIndex], field: Field = "QQ") -> ToricVariety:
        """The weighted projective stack."""
        return _over(field, "weightedProjectiveSpace(b", list(weights))

    @staticmethod
    def hirzebruch_surface(a: SupportsIndex, field: Field = "QQ") -> ToricVariety:
        """The surface F_a."""
        return _over(field, "hirzebruchSurface(b", a)

    @staticmethod
    def kleinschmidt(dimension: SupportsIndex, twists: Iterable[SupportsIndex], field: Field = "QQ") -> ToricVariety:
        """The projective bundle P(O ⊕ O(a_1) ⊕ …) of this dimension over a projective space."""
        return _over(field, "kleinschmidt(b, c", dimension, list(twists))

    def __mul__(self, other: ToricVariety) -> ToricVariety:
        if not isinstance(other, ToricVariety):
            return NotImplemented
        if self.ring.field != other.ring.field:
            raise InputError(f"the factors lie over {self.ring.field} and over {other.ring.field}")
        return ask("a ** b", self, other)

    def blow_up(self, cone: Iterable[SupportsIndex], ray: Iterable[SupportsIndex] | None = None) -> ToricVariety:
        """The star subdivision of a cone at a new ray, by default the one through the sum of its rays."""
        if ray is None:
            return ask("toricBlowup(b, a)", self, list(cone))
        return ask("toricBlowup(b, a, c)", self, list(cone), list(ray))

    @property
    def rays(self) -> tuple[tuple[int, ...], ...]:
        """The rays."""
        return _tuples(ask("rays a", self))

    @property
    def cones(self) -> tuple[tuple[int, ...], ...]:
        """The maximal cones."""
        return _tuples(ask("max a", self))

    @property
    def ideal(self) -> Ideal:
        """The ideal 0, as for any variety that is its whole space."""
        return self.ring.ideal([])

    @property
    def irrelevant_ideal(self) -> Ideal:
        """The ideal of the points of Spec S that lie over no point of the variety."""
        return ask("ideal a", self)

    def subvariety(self, equations: object) -> Variety:
        """The closed substack with these equations, in the variables of the Cox ring."""
        return self.ring.proj(equations)

    def is_smooth(self) -> bool:
        """Whether the variety is smooth. Its stack always is."""
        return ask("isSmooth a", self)

    def is_projective(self) -> bool:
        """Whether it has an ample divisor."""
        return ask("isProjective a", self)

    def is_fano(self) -> bool:
        """Whether the anticanonical divisor is Cartier and ample."""
        return ask("isFano a", self)

    def divisor(self, coefficients: Iterable[SupportsIndex]) -> Divisor:
        """The divisor with a coefficient for each ray."""
        return Divisor(self, tuple(ask("entries toricDivisor(b, a)", self, list(coefficients))))

    def canonical_divisor(self) -> Divisor:
        """The divisor −Σ D_i."""
        return self.divisor([-1] * len(self.ring.names))

    def _version(self) -> int:
        return 2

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

    def _ask(self, function: str) -> Any:
        return ask(f"{function} toricDivisor(b, a)", self.variety, self.coefficients)

    @property
    def degree(self) -> tuple[int, ...]:
        """Its class, as a degree of the Cox ring."""
        return tuple(self._ask("degree"))

    def sheaf(self) -> Sheaf:
        """The sheaf O(D)."""
        return self.variety.structure_sheaf(self.degree)

    def is_cartier(self) -> bool:
        """Whether O(D) is a line bundle on the variety, and not only on its stack."""
        return bool(self._ask("isCartier"))

    def is_nef(self) -> bool:
        """Whether it meets no curve negatively."""
        return bool(self._ask("isNef"))

    def is_ample(self) -> bool:
        """Whether it is Cartier and meets every curve positively."""
        return bool(self._ask("isAmple"))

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
