"""Polynomials and ideals."""

from __future__ import annotations

import numbers
from collections.abc import Iterable
from typing import TYPE_CHECKING, SupportsIndex

from . import _foreign
from ._values import Degree, Number, Value, ask, degree, plain

if TYPE_CHECKING:
    from ._modules import Module
    from ._results import Betti
    from ._rings import Ring
    from ._sheaves import Variety


class Polynomial(Value, kind="a polynomial"):
    """An element of a `Ring`. It has the operators of arithmetic, also with exact numbers.

    >>> x, y = Ring([1, 2], names="x y").variables
    >>> (x**2 - y) ** 2 / 2
    (1/2)*x^4-x^2*y+(1/2)*y^2
    """

    @property
    def ring(self) -> Ring:
        """The ring that it lies in."""
        return ask("ring a", self)

    @property
    def degree(self) -> int | tuple[int, ...] | None:
        """The degree of its lead term. 0 has none."""
        found: list[int] | None = ask("degree a", self)
        return None if found is None else plain(found)

    def is_homogeneous(self) -> bool:
        """Whether all its terms have the same degree."""
        return ask("isHomogeneous a", self)

    def derivative(self, variable: object) -> Polynomial:
        """The partial derivative."""
        return ask("diff(b, a)", self, self.ring.polynomial(variable))

    def _with(self, expression: str, other: object) -> Polynomial:
        if not isinstance(other, (Polynomial, numbers.Number)):
            return NotImplemented  # type: ignore[no-any-return]
        return ask(expression, self, other if isinstance(other, Polynomial) else self.ring.polynomial(other))

    def __add__(self, other: Polynomial | Number) -> Polynomial:
        return self._with("a + b", other)

    def __sub__(self, other: Polynomial | Number) -> Polynomial:
        return self._with("a - b", other)

    def __rsub__(self, other: Number) -> Polynomial:
        return self._with("b - a", other)

    def __mul__(self, other: Polynomial | Number) -> Polynomial:
        return self._with("a * b", other)

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Number) -> Polynomial:
        return self._with("a / b", other)

    def __pow__(self, exponent: SupportsIndex) -> Polynomial:
        return ask("a^b", self, exponent)

    def __neg__(self) -> Polynomial:
        return ask("-a", self)

    def __mod__(self, ideal: Ideal) -> Polynomial:
        return ask("a % b", self, ideal)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Polynomial):
            return self.ring == other.ring and ask("a == b", self, other)
        return self == self.ring.polynomial(other) if isinstance(other, numbers.Rational) else NotImplemented

    def __bool__(self) -> bool:
        return self != 0

    def __repr__(self) -> str:
        return ask("toString a", self)


class Ideal(Value, kind="an ideal"):
    """A homogeneous ideal. `+`, `*`, `**` and `&` are the sum, the product, a power and the intersection.

    >>> S = Ring([1, 1, 1, 1], names="a b c d")
    >>> lines = S.ideal(["a", "b"]) & S.ideal(["c", "d"])
    >>> lines.codimension(), lines.degree(), "a*c" in lines
    (2, 2, True)
    """

    @property
    def ring(self) -> Ring:
        """The ring that it lies in."""
        return ask("ring a", self)

    @property
    def generators(self) -> list[Polynomial]:
        """The generators, as they were given or found."""
        return ask("a_*", self)

    def __add__(self, other: Ideal) -> Ideal:
        return ask("a + b", self, other) if isinstance(other, Ideal) else NotImplemented

    def __mul__(self, other: Ideal) -> Ideal:
        return ask("a * b", self, other) if isinstance(other, (Ideal, Polynomial)) else NotImplemented

    __rmul__ = __mul__

    def __pow__(self, exponent: SupportsIndex) -> Ideal:
        return ask("a^b", self, exponent)

    def __and__(self, other: Ideal) -> Ideal:
        return ask("intersect(a, b)", self, other) if isinstance(other, Ideal) else NotImplemented

    def quotient(self, other: Ideal | Polynomial) -> Ideal:
        """The ideal I : J."""
        return ask("a : b", self, other)

    def saturate(self, other: Ideal | Polynomial | None = None) -> Ideal:
        """The ideal I : J^∞, by default for the ideal of all variables."""
        return ask("saturate a", self) if other is None else ask("saturate(a, b)", self, other)

    def eliminate(self, variables: Iterable[object] | object) -> Ideal:
        """The ideal that its elements without these variables generate."""
        return ask("eliminate(b, a)", self, [self.ring.polynomial(name) for name in _foreign.members(variables)])

    def frobenius_power(self, exponent: SupportsIndex) -> Ideal:
        """The ideal with each variable raised to a power. For a power of the characteristic, that is I^[q]."""
        return ask("a^[b]", self, exponent)

    def radical(self) -> Ideal:
        """The radical of a monomial ideal."""
        return ask("radical a", self)

    def trim(self) -> Ideal:
        """The same ideal, with minimal generators."""
        return ask("trim a", self)

    def groebner_basis(self) -> list[Polynomial]:
        """The reduced Gröbner basis, in the reverse lexicographic order by weight."""
        return ask("flatten entries gens gb a", self)

    def random(self, of_degree: Degree, *, seed: SupportsIndex = 0) -> Polynomial:
        """A random element of a degree."""
        return ask("random(b, a)", self, degree(of_degree), seed=seed)

    def module(self) -> Module:
        """I as a module."""
        return ask("module a", self)

    def comodule(self) -> Module:
        """The module S/I."""
        module: Module = ask("comodule a", self)
        return module._named("S/I")

    def variety(self) -> Variety:
        """The closed substack Proj S/I."""
        return ask("variety a", self)

    def betti(self, *, length: SupportsIndex | None = None, rows: SupportsIndex | None = None) -> Betti:
        """The Betti numbers of S/I. See `Module.betti`."""
        return self.comodule().betti(length=length, rows=rows)

    def dimension(self) -> int:
        """The Krull dimension of S/I, and −1 for the unit ideal."""
        return ask("dim a", self)

    def codimension(self) -> int | None:
        """The codimension. The unit ideal has none."""
        return ask("codim a", self)

    def degree(self) -> Number:
        """The degree of S/I, as `degree` gives it in a script."""
        return ask("degree a", self)

    def __contains__(self, polynomial: object) -> bool:
        return ask("b % a == 0", self, self.ring.polynomial(polynomial))

    def __le__(self, other: Ideal) -> bool:
        return ask("isSubset(a, b)", self, other) if isinstance(other, Ideal) else NotImplemented

    def __eq__(self, other: object) -> bool:
        return self.ring == other.ring and ask("a == b", self, other) if isinstance(other, Ideal) else NotImplemented

    def __repr__(self) -> str:
        return ask("toString a", self)
