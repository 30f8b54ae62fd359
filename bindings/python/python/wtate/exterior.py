"""The exterior algebra E of a ring, its modules, and its differential modules.

The conventions are those of Brown and Erman. A degree is a pair (d, h) of a degree of the ring and an integer. The
variable e_k has the degree (−deg x_k, −1), and a differential has (0, −1). Modules are right modules, and matrices
act on columns. This is the paper's algorithm for h^1(O_C(−2)) on an elliptic curve:

>>> from wtate import Ring
>>> curve = Ring([1, 1, 2], names="x y z").quotient("x^4 + y^4 + z^2")
>>> E = Algebra(curve.ring)
>>> flag = E.finite_piece(curve, 2).resolution(3).source
>>> flag.generators.count(E.omega(2, 2))
4
"""

from __future__ import annotations

import numbers
import operator
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Generic, SupportsIndex

from . import _foreign, _native
from ._display import Formula, commas, direct_sum, grid_latex, grid_text, polynomial_latex, shifted
from ._errors import InputError
from ._linear import chained, to_scipy
from ._objects import Complex, Module, Polynomial, Ring
from ._tate import Strands, TateBox, TateResolution
from ._values import Degree, Native, Number, Value, degree, misfit, plain

if TYPE_CHECKING:
    from scipy.sparse import csr_array
    from typing_extensions import Self

__all__ = ["Algebra", "DifferentialModule", "Element", "Matrix", "Morphism", "Resolution"]

Bidegree = tuple[int | tuple[int, ...], int]
GivenBidegree = tuple[Degree, SupportsIndex]


def _bidegrees(found: Iterable[tuple[list[int], int]]) -> list[Bidegree]:
    return [(plain(internal), homological) for internal, homological in found]


def _parts(given: Degree) -> list[int]:
    return [operator.index(part) for part in degree(given)]


def _free(generators: Iterable[Bidegree]) -> Formula:
    return direct_sum(shifted("E", f"{commas(-part for part in _parts(d))};{-h}") for d, h in generators)


class Algebra:
    """The exterior algebra with a variable e_k for each variable x_k of a ring.

    >>> from wtate import Ring
    >>> a, b, c = Algebra(Ring([1, 1, 2])).variables
    >>> (a + b) * (a - b), (a * c).degree
    (-2*e_0*e_1, (-3, -2))
    """

    def __init__(self, ring: Ring) -> None:
        self._handle = Ring._taken(ring)
        self.ring = ring

    @property
    def variables(self) -> tuple[Element, ...]:
        """The variables e_k."""
        variable = _native.ExteriorElement.variable
        return tuple(Element._over(self, variable(self._handle, k)) for k in range(len(self.ring.names)))

    def element(self, given: object) -> Element:
        """An element, from one or from a constant of the ring."""
        if isinstance(given, Element):
            Element._within(self, given)
            return given
        return Element._over(self, _native.ExteriorElement.constant(self.ring.polynomial(given)._handle))

    def _sum(self, start: GivenBidegree, variables: Iterable[int], factor: int) -> Bidegree:
        """A degree plus a multiple of that of a product of some e_k."""
        parts, homological = _parts(start[0]), operator.index(start[1])
        if len(parts) != len(self.ring.heft):
            raise InputError(f"the degree {start[0]} does not have the {len(self.ring.heft)} coordinates of the ring")
        for k in variables:
            parts = [part - factor * own for part, own in zip(parts, self.ring.degrees[k], strict=True)]
            homological -= factor
        return plain([part % m if m else part for part, m in zip(parts, self.ring.orders, strict=True)]), homological

    def omega(self, c: Degree, s: SupportsIndex) -> Bidegree:
        """The degree of the generator of ω_E(c; s)."""
        return self._sum(([-part for part in _parts(c)], -operator.index(s)), range(len(self.ring.names)), -1)

    def matrix(
        self,
        rows: object,
        target: Iterable[GivenBidegree] | None = None,
        source: Iterable[GivenBidegree] | None = None,
        *,
        shift: SupportsIndex = 0,
    ) -> Matrix:
        """The map of degree (0, shift) between free modules whose generators have these degrees.

        By default those of the target are 0, and those of the source are what the entries call for.
        """
        table = [[self.element(entry) for entry in row] for row in _foreign.rows(rows)]
        zero: GivenBidegree = ([0] * len(self.ring.heft), 0)
        heights = [zero] * len(table) if target is None else list(target)
        if len(heights) != len(table):
            raise InputError(f"there are {len(heights)} degrees for {len(table)} rows")

        def fitting(column: Iterable[Element]) -> GivenBidegree:
            for (d, h), entry in zip(heights, column, strict=True):
                for monomial in entry._handle.monomials():
                    return self._sum((d, operator.index(h) - operator.index(shift)), monomial, 1)
            return zero

        widths = list(map(fitting, zip(*table, strict=True)) if source is None else source)
        if any(len(row) != len(widths) for row in table):
            raise InputError(f"there are {len(widths)} degrees for {len(table[0])} columns")
        entries = [((i, j), entry._handle) for i, row in enumerate(table) for j, entry in enumerate(row)]
        ends = [[(degree(d), h) for d, h in degrees] for degrees in (heights, widths)]
        return Matrix._over(self, _native.ExteriorMatrix(self._handle, ends[0], ends[1], shift, entries))

    def _own(self, module: Module) -> _native.Module:
        native = Module._taken(module)
        if module.ring != self.ring:
            raise InputError(f"the module lies over {module.ring}, not over {self.ring}")
        return native

    def bgg(self, module: Module, degrees: Iterable[Degree]) -> DifferentialModule:
        """The part of R(M) = ⊕ M_d ⊗ ω_E(−d; 0) on some degrees d."""
        listed = [degree(own) for own in degrees]
        return DifferentialModule._over(self, _native.DifferentialModule.bgg(self._own(module), listed))

    def finite_piece(self, module: Module, r: SupportsIndex) -> DifferentialModule:
        """The finite piece of R(M_{≥r}), whose resolution is the Tate resolution below r, for a large enough r."""
        return DifferentialModule._over(self, _native.DifferentialModule.finite_piece(self._own(module), r))

    def __eq__(self, other: object) -> bool:
        return self.ring == other.ring if isinstance(other, Algebra) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.ring)

    def __repr__(self) -> str:
        return f"Algebra({self.ring})"


class OverAlgebra(Value[Native], Generic[Native]):
    """A value of the library, with the exterior algebra that it lies over."""

    algebra: Algebra

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes from a method of wtate.exterior.Algebra, or of what that gives")

    @classmethod
    def _over(cls, algebra: Algebra, native: Native) -> Self:
        value = cls._of(native)
        value.algebra = algebra
        return value

    @classmethod
    def _within(cls, algebra: Algebra, given: object) -> Native:
        """The library's value in an argument that must be of this class, over an algebra."""
        if not isinstance(given, cls):
            raise misfit(f"wtate.exterior.{cls.__name__}", given)
        if given.algebra != algebra:
            raise InputError(f"the algebras differ: they are {algebra} and {given.algebra}")
        return given._handle


class Element(OverAlgebra[_native.ExteriorElement]):
    """An element of an `Algebra`. It has `+`, `-` and `*`, also with constants."""

    @property
    def degree(self) -> Bidegree | None:
        """Its degree. 0 has none, and an element that is not homogeneous raises an error."""
        zero: GivenBidegree = ([0] * len(self.algebra.ring.heft), 0)
        found = {self.algebra._sum(zero, monomial, 1) for monomial in self._handle.monomials()}
        if len(found) > 1:
            raise InputError(f"{self} is not homogeneous")
        return next(iter(found), None)

    def __add__(self, other: Element | Polynomial | Number) -> Element:
        if not isinstance(other, (Element, Polynomial, numbers.Number)):
            return NotImplemented
        return self._over(self.algebra, self._handle.plus(self.algebra.element(other)._handle))

    def __mul__(self, other: Element | Polynomial | Number) -> Element:
        if not isinstance(other, (Element, Polynomial, numbers.Number)):
            return NotImplemented
        return self._over(self.algebra, self._handle.times(self.algebra.element(other)._handle))

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Element:
        return self._over(self.algebra, self._handle.negated())

    def __sub__(self, other: Element | Polynomial | Number) -> Element:
        return self + -other

    def __rsub__(self, other: Polynomial | Number) -> Element:
        return -self + other

    def __bool__(self) -> bool:
        return bool(self._handle.monomials())

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Element):
            return self.algebra == other.algebra and not self - other
        return self == self.algebra.element(other) if isinstance(other, numbers.Rational) else NotImplemented

    def __repr__(self) -> str:
        return self._handle.text()

    def _repr_latex_(self) -> str:
        return f"${polynomial_latex(repr(self))}$"


class Matrix(OverAlgebra[_native.ExteriorMatrix]):
    """A homogeneous map of free modules, from `Algebra.matrix`. `g @ f` is the composition.

    >>> from wtate import Ring
    >>> E = Algebra(Ring([1, 1]))
    >>> E.matrix([E.variables]).resolution(3)
           0 1 2 3
    total: 1 2 3 4
        0: 1 2 3 4
    """

    @property
    def source(self) -> list[Bidegree]:
        """The degrees of the generators of the module that it starts at."""
        return _bidegrees(self._handle.source())

    @property
    def target(self) -> list[Bidegree]:
        """The degrees of the generators of the module that it ends in."""
        return _bidegrees(self._handle.target())

    @property
    def shift(self) -> int:
        """The homological part of its degree."""
        return self._handle.shift()

    @property
    def entries(self) -> list[list[Element]]:
        """Its entries, by rows."""
        zero, columns = self.algebra.element(0), len(self.source)
        rows = [[zero] * columns for _ in self.target]
        for (i, j), entry in self._handle.entries():
            rows[i][j] = Element._over(self.algebra, entry)
        return rows

    def is_zero(self) -> bool:
        """Whether it is the zero map."""
        return self._handle.is_zero()

    def kernel(self) -> Matrix:
        """A matrix whose columns minimally generate its kernel."""
        return self._over(self.algebra, self._handle.kernel())

    def cokernel(self) -> DifferentialModule:
        """Its cokernel, with the differential 0."""
        return DifferentialModule._over(self.algebra, self._handle.cokernel())

    def resolution(self, length: SupportsIndex) -> Resolution:
        """The free resolution of its cokernel, up to a length. It is minimal if no entry is constant."""
        return Resolution._over(self.algebra, self._handle.resolution(length))

    def __matmul__(self, before: Matrix) -> Matrix:
        if not isinstance(before, Matrix):
            return NotImplemented
        return self._over(self.algebra, self._handle.after(self._within(self.algebra, before)))

    def __sub__(self, other: Matrix) -> Matrix:
        if not isinstance(other, Matrix):
            return NotImplemented
        return self._over(self.algebra, self._handle.minus(self._within(self.algebra, other)))

    def __neg__(self) -> Matrix:
        return self - self - self

    def __add__(self, other: Matrix) -> Matrix:
        return self - -other if isinstance(other, Matrix) else NotImplemented

    def __eq__(self, other: object) -> bool:
        return self._handle.equals(other._handle) if isinstance(other, Matrix) else NotImplemented

    def _texts(self) -> list[list[str]]:
        return [list(map(repr, row)) for row in self.entries]

    def __repr__(self) -> str:
        if not self.source or not self.target:
            return f"<a {len(self.target)} x {len(self.source)} matrix over E>"
        return "\n".join(f"| {line} |" for line in grid_text(self._texts()))

    def _repr_latex_(self) -> str | None:
        return grid_latex("pmatrix", [list(map(polynomial_latex, row)) for row in self._texts()])


class Resolution(OverAlgebra[_native.ExteriorResolution]):
    """The first maps of a free resolution F_0 ← F_1 ← … over E. It is shown as its Betti table, in rows −h − i."""

    @property
    def length(self) -> int:
        """The index of its last term."""
        return self._handle.length()

    @property
    def betti(self) -> dict[tuple[int, Bidegree], int]:
        """The number of generators of each F_i in each degree, by (i, degree)."""
        return {(i, (plain(d), h)): count for i, (d, h), count in self._handle.betti()}

    def differential(self, i: SupportsIndex) -> Matrix:
        """The map from F_i to F_(i−1)."""
        return Matrix._over(self.algebra, self._handle.differential(i))

    def _table(self) -> list[list[str]]:
        counts = [(-h - i, i, count) for (i, (_, h)), count in self.betti.items()]
        columns, rows = range(self.length + 1), [row for row, _, _ in counts] or [0]

        def line(label: str, only: int | None) -> list[str]:
            sums = (sum(n for row, own, n in counts if own == i and only in (None, row)) for i in columns)
            return [label, *(str(n or ".") for n in sums)]

        body = [line(f"{row}:", row) for row in range(min(rows), max(rows) + 1)]
        return [["", *map(str, columns)], line("total:", None), *body]

    def __repr__(self) -> str:
        return "\n".join(grid_text(self._table()))

    def _repr_latex_(self) -> str | None:
        return grid_latex("matrix", [[rf"\text{{{row[0]}}}", *row[1:]] for row in self._table()])


class DifferentialModule(OverAlgebra[_native.DifferentialModule]):
    """A module over E with a differential of degree (0, −1): a free one, or the cokernel of some `relations`.

    >>> from wtate import Ring
    >>> E = Algebra(Ring([1, 1]))
    >>> D = DifferentialModule(E.matrix([[0, E.variables[0]], [0, 0]], [(0, 0), (-1, 0)], [(0, 0), (-1, 0)], shift=-1))
    >>> D, sum(D.homology_dimensions().values())
    (<the differential module E + E(1;0)>, 4)
    """

    def __init__(self, differential: Matrix, relations: Matrix | None = None) -> None:
        native = Matrix._taken(differential)
        self.algebra = differential.algebra
        self._handle = native.module(None if relations is None else Matrix._within(self.algebra, relations))

    @classmethod
    def from_tate(cls, tate: TateResolution | TateBox) -> DifferentialModule:
        """The summands of a Tate resolution. A box must be a subquotient."""
        if not isinstance(tate, Strands):
            raise misfit("TateResolution or TateBox", tate)
        return cls._over(Algebra(Ring._of(tate._tate().ring())), tate._tate().module())

    @property
    def generators(self) -> list[Bidegree]:
        """The degrees of its generators."""
        return self.differential.source

    @property
    def differential(self) -> Matrix:
        """The differential, on the generators."""
        return Matrix._over(self.algebra, self._handle.differential())

    @property
    def relations(self) -> Matrix:
        """The relations, as columns."""
        return Matrix._over(self.algebra, self._handle.relations())

    def is_free(self) -> bool:
        """Whether it has no relations."""
        return self._handle.is_free()

    def is_exact(self) -> bool:
        """Whether its homology is 0."""
        return self._handle.is_exact()

    def is_minimal(self) -> bool:
        """Whether its differential goes into the multiples of the e_k."""
        return self._handle.is_minimal()

    def homology(self) -> DifferentialModule:
        """Its homology, as a module over E with the differential 0."""
        return self._over(self.algebra, self._handle.homology())

    def homology_dimensions(self) -> dict[Bidegree, int]:
        """The dimension of its homology in each degree where that is not 0."""
        return {(plain(d), h): dimension for (d, h), dimension in self._handle.homology_dimensions()}

    def identity(self) -> Morphism:
        """The identity."""
        return Morphism._over(self.algebra, self._handle.identity())

    def minimize(self) -> Morphism:
        """For a free one: the inclusion of its minimal summand, which is a quasi-isomorphism."""
        return Morphism._over(self.algebra, self._handle.minimize())

    def resolution(self, steps: SupportsIndex) -> Morphism:
        """The map to it from its minimal free flag resolution, in so many flag degrees from the least."""
        return Morphism._over(self.algebra, self._handle.resolution(steps))

    def adjoint(self) -> Complex:
        """The complex L(D) of free modules over the polynomial ring."""
        return Complex._of(self._handle.adjoint())

    def differential_at(self, heft: SupportsIndex, h: SupportsIndex) -> csr_array[Any]:
        """The map ∂ from (d, h) to (d, h − 1), over all d of one heft. Its entries are as in a `TateResolution`."""
        return to_scipy(self._handle.at(heft, h))

    def strand(self, heft: SupportsIndex) -> csr_array[Any]:
        """The differential in all degrees of one heft, as one square matrix, by descending h."""
        levels = [h for _, h in self.generators] or [0]
        lowest = min(levels) - len(self.algebra.ring.names)
        return chained([self.differential_at(heft, h) for h in range(max(levels), lowest - 1, -1)])

    def __repr__(self) -> str:
        count = len(self.relations.source)
        return f"<the differential module {_free(self.generators).text}{f' modulo {count} relations' if count else ''}>"

    def _repr_latex_(self) -> str:
        free, count = _free(self.generators).latex, len(self.relations.source)
        module = rf"\left({free}\right) / \text{{{count} relations}}" if count else free
        matrix = None if len(self.generators) > 12 else self.differential._repr_latex_()
        return f"${module}$" if matrix is None else rf"${module}, \quad \partial = {matrix[1:-1]}$"


class Morphism(OverAlgebra[_native.DifferentialMorphism]):
    """A map of differential modules, from its matrix on the generators."""

    def __init__(self, target: DifferentialModule, source: DifferentialModule, matrix: Matrix) -> None:
        native = Matrix._taken(matrix)
        self.algebra = matrix.algebra
        self._handle = native.morphism(*(DifferentialModule._within(self.algebra, end) for end in (target, source)))

    @property
    def source(self) -> DifferentialModule:
        """The module that it starts at."""
        return DifferentialModule._over(self.algebra, self._handle.source())

    @property
    def target(self) -> DifferentialModule:
        """The module that it ends in."""
        return DifferentialModule._over(self.algebra, self._handle.target())

    @property
    def matrix(self) -> Matrix:
        """Its matrix on the generators."""
        return Matrix._over(self.algebra, self._handle.matrix())

    def cone(self) -> DifferentialModule:
        """The mapping cone D′ ⊕ D(0; −1), for a map from D to D′."""
        return DifferentialModule._over(self.algebra, self._handle.cone())

    def is_quasi_isomorphism(self) -> bool:
        """Whether it is an isomorphism on homology."""
        return self._handle.is_quasi_isomorphism()

    def __repr__(self) -> str:
        return f"<a morphism from {repr(self.source)[1:-1]} to {repr(self.target)[1:-1]}>"

    def _repr_latex_(self) -> str:
        return rf"${_free(self.source.generators).latex} \longrightarrow {_free(self.target.generators).latex}$"
