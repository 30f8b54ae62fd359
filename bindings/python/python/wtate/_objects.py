"""Rings, ideals, modules, varieties, sheaves and their maps.

Each of these classes has methods that give the others, so they are one module. Nearly every method is one call of the
library. What stands without the others is in their base classes.
"""

from __future__ import annotations

import numbers
import operator
from collections.abc import Callable, Iterable
from typing import Any, SupportsIndex, TypeVar, overload

from . import _foreign, _native
from ._complexes import Terms, beilinson_names
from ._description import Description
from ._errors import InputError
from ._graded import Graded
from ._operations import Coherent, Morphism
from ._pickling import Versioned
from ._questions import Assumption, HasCohomology, HasPresentation
from ._results import Betti, Hodge
from ._values import Degree, Number, Value, degree, misfit, plain, rows_of_numbers, single


class Ring(Graded):
    """A polynomial ring with a positive weight on each variable, or with a degree in Z^r, as a tuple.

    `field` is "QQ", a prime below 2^63, or "GF(q)", whose generator is `a`.
    `names` is a string such as "x y z", or a list of strings or of SymPy's symbols; the default is x_0, x_1, ….
    With degrees in Z^r, `heft` is a linear form that is positive on all of them; the default is Macaulay2's. In its
    place, `cones` makes this the Cox ring of the fan with these maximal cones, which list variables from 0.
    `orders` gives a grading with torsion: 0 for each integer coordinate, and m for a residue modulo m.

    >>> Ring([1, 1, 2], 101, "x y z")
    Ring([1, 1, 2], 'ZZ/101', ['x', 'y', 'z'])
    """

    @property
    def variables(self) -> tuple[Polynomial, ...]:
        """The variables, as polynomials."""
        return tuple(map(Polynomial._of, self._handle.variables()))

    def polynomial(self, given: object) -> Polynomial:
        """A polynomial, from anything that `quotient` takes for one."""
        if isinstance(given, Polynomial) and given.ring == self:
            return given
        return Polynomial._of(self._handle.polynomial(self._entry(given)))

    def random(self, of_degree: Degree, *, seed: SupportsIndex = 0) -> Polynomial:
        """A random homogeneous polynomial, which depends only on the seed."""
        return Polynomial._of(self._handle.random(degree(of_degree), seed))

    def ideal(self, generators: object) -> Ideal:
        """The ideal of a homogeneous polynomial, or of a list of them."""
        if isinstance(generators, Ideal) and generators.ring == self:
            return generators
        return Ideal._of(self._handle.ideal([self._entry(given) for given in _members(generators) or [0]]))

    def proj(self, equations: object = ()) -> Variety:
        """The stack Proj S, or the substack with these equations."""
        if isinstance(equations, tuple) and not equations:
            return Variety._of(self._handle.proj())
        return self.ideal(equations).variety()

    def matrix(self, rows: object, degrees: Iterable[Degree] | None = None) -> Map:
        """The map of free modules whose cokernel `cokernel` gives."""
        return self.cokernel(rows, degrees).presentation()

    def map_to(self, target: Ring, images: Iterable[object]) -> RingMap:
        """The map of rings with these images of the variables."""
        return RingMap._of(self._handle.map_to(Ring._taken(target), [target._entry(image) for image in images]))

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

    def _entry(self, given: object) -> _native.Polynomial | str | list[_foreign.Term]:
        if not isinstance(given, Polynomial):
            return _foreign.polynomial(given, self._names, _foreign.Field.named(self._field))
        if given.ring != self:
            raise InputError(f"{given} lies in {given.ring}, not in {self}")
        return given._handle

    def _cokernel(self, rows: list[list[Any]], degrees: list[list[SupportsIndex]], subject: str) -> Module:
        entries = [[self._entry(entry) for entry in row] for row in rows]
        return Module._of(self._handle.cokernel(degrees, entries, subject), self)


class Polynomial(Value[_native.Polynomial]):
    """An element of a `Ring`. It has the operators of arithmetic, also with exact numbers.

    >>> x, y = Ring([1, 2], names="x y").variables
    >>> (x**2 - y) ** 2 / 2
    (1/2)*x^4-x^2*y+(1/2)*y^2
    """

    @property
    def ring(self) -> Ring:
        """The ring that it lies in."""
        return Ring._of(self._handle.ring())

    @property
    def degree(self) -> int | tuple[int, ...] | None:
        """The degree of its lead term. 0 has none."""
        found = self._handle.degree()
        return None if found is None else plain(found)

    def is_homogeneous(self) -> bool:
        """Whether all its terms have the same degree."""
        return self._handle.is_homogeneous()

    def derivative(self, variable: object) -> Polynomial:
        """The partial derivative."""
        return Polynomial._of(self._handle.derivative(self.ring.polynomial(variable)._handle))

    def _with(self, operation: Callable[[_native.Polynomial], _native.Polynomial], other: object) -> Polynomial:
        if not isinstance(other, (Polynomial, numbers.Number)):
            return NotImplemented  # type: ignore[no-any-return]
        operand = other if isinstance(other, Polynomial) else self.ring.polynomial(other)
        return Polynomial._of(operation(operand._handle))

    def __add__(self, other: Polynomial | Number) -> Polynomial:
        return self._with(self._handle.plus, other)

    def __sub__(self, other: Polynomial | Number) -> Polynomial:
        return self._with(self._handle.minus, other)

    def __rsub__(self, other: Number) -> Polynomial:
        return self._with(self._handle.negated().plus, other)

    def __mul__(self, other: Polynomial | Number) -> Polynomial:
        return self._with(self._handle.times, other)

    __radd__, __rmul__ = __add__, __mul__

    def __truediv__(self, other: Number) -> Polynomial:
        return self._with(self._handle.divided, other)

    def __pow__(self, exponent: SupportsIndex) -> Polynomial:
        return Polynomial._of(self._handle.power(exponent))

    def __neg__(self) -> Polynomial:
        return Polynomial._of(self._handle.negated())

    def __mod__(self, ideal: Ideal | Polynomial) -> Polynomial:
        divisor = ideal.ring.ideal(ideal) if isinstance(ideal, Polynomial) else ideal
        return Polynomial._of(self._handle.remainder(Ideal._taken(divisor)))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Polynomial):
            return self._handle.equals(other._handle)
        return self == self.ring.polynomial(other) if isinstance(other, numbers.Rational) else NotImplemented

    def __bool__(self) -> bool:
        return not self._handle.is_zero()

    def __repr__(self) -> str:
        return self._handle.text()


class Ideal(Value[_native.Ideal]):
    """A homogeneous ideal. `+`, `*`, `**` and `&` are the sum, the product, a power and the intersection.

    >>> S = Ring([1, 1, 1, 1], names="a b c d")
    >>> lines = S.ideal(["a", "b"]) & S.ideal(["c", "d"])
    >>> lines.codimension(), lines.degree(), "a*c" in lines
    (2, 2, True)
    """

    @property
    def ring(self) -> Ring:
        """The ring that it lies in."""
        return Ring._of(self._handle.ring())

    @property
    def generators(self) -> list[Polynomial]:
        """The generators, as they were given or found."""
        return list(map(Polynomial._of, self._handle.generators()))

    def _beside(self, other: object) -> _native.Ideal:
        """An ideal, or the one that a polynomial or an integer generates in this ring."""
        if isinstance(other, SupportsIndex):
            other = operator.index(other)
        return Ideal._taken(self.ring.ideal(other) if isinstance(other, (Polynomial, int)) else other)

    def __add__(self, other: Ideal) -> Ideal:
        return Ideal._of(self._handle.sum(other._handle)) if isinstance(other, Ideal) else NotImplemented

    def __mul__(self, other: Ideal) -> Ideal:
        if not isinstance(other, (Ideal, Polynomial)):
            return NotImplemented
        return Ideal._of(self._handle.product(self._beside(other)))

    __rmul__ = __mul__

    def __pow__(self, exponent: SupportsIndex) -> Ideal:
        return Ideal._of(self._handle.power(exponent))

    def __and__(self, other: Ideal) -> Ideal:
        return Ideal._of(self._handle.intersect(other._handle)) if isinstance(other, Ideal) else NotImplemented

    def quotient(self, other: Ideal | Polynomial) -> Ideal:
        """The ideal I : J."""
        return Ideal._of(self._handle.colon(self._beside(other)))

    def saturate(self, other: Ideal | Polynomial | None = None) -> Ideal:
        """The ideal I : J^∞, by default for the ideal of all variables."""
        return Ideal._of(self._handle.saturate() if other is None else self._handle.saturate_by(self._beside(other)))

    def eliminate(self, variables: Iterable[object] | object) -> Ideal:
        """The ideal that its elements without these variables generate."""
        ring = self.ring
        return Ideal._of(
            self._handle.eliminate([ring.polynomial(name)._handle for name in _foreign.members(variables)])
        )

    def frobenius_power(self, exponent: SupportsIndex) -> Ideal:
        """The ideal with each variable raised to a power. For a power of the characteristic, that is I^[q]."""
        return Ideal._of(self._handle.frobenius_power(exponent))

    def radical(self) -> Ideal:
        """The radical of a monomial ideal."""
        return Ideal._of(self._handle.radical())

    def trim(self) -> Ideal:
        """This ideal, with minimal generators."""
        return Ideal._of(self._handle.trim())

    def groebner_basis(self) -> list[Polynomial]:
        """The reduced Gröbner basis, in the reverse lexicographic order by weight."""
        return list(map(Polynomial._of, self._handle.groebner_basis()))

    def random(self, of_degree: Degree, *, seed: SupportsIndex = 0) -> Polynomial:
        """A random element of a degree."""
        return Polynomial._of(self._handle.random(degree(of_degree), seed))

    def module(self) -> Module:
        """I as a module."""
        return Module._of(self._handle.module("M"))

    def comodule(self) -> Module:
        """The module S/I."""
        return Module._of(self._handle.comodule("S/I"))

    def variety(self) -> Variety:
        """The closed substack Proj S/I."""
        return Variety._of(self._handle.variety())

    def betti(self, *, length: SupportsIndex | None = None, rows: SupportsIndex | None = None) -> Betti:
        """The Betti numbers of S/I. See `Module.betti`."""
        return self.comodule().betti(length=length, rows=rows)

    def dimension(self) -> int:
        """The Krull dimension of S/I, and −1 for the unit ideal."""
        return self._handle.dimension()

    def codimension(self) -> int | None:
        """The codimension. The unit ideal has none."""
        return self._handle.codimension()

    def degree(self) -> Number:
        """The degree of S/I, as `degree` gives it in a script."""
        return self._handle.degree()

    def __contains__(self, polynomial: object) -> bool:
        return not self.ring.polynomial(polynomial) % self

    def __le__(self, other: Ideal) -> bool:
        return other._handle.contains(self._handle) if isinstance(other, Ideal) else NotImplemented

    def __eq__(self, other: object) -> bool:
        return self._handle.equals(other._handle) if isinstance(other, Ideal) else NotImplemented

    def __repr__(self) -> str:
        return self._handle.text()


class Module(Coherent[_native.Module], HasPresentation, Versioned):
    """A graded module, and its sheaf. It comes from `parse`, `read` or a method of `Ring`.

    `+` is the direct sum and `*` the tensor product, over the polynomial ring.
    Two modules are equal if they have the same ring and the same presentation.
    """

    _ring: Ring

    def __init__(self) -> None:
        raise TypeError("a Module comes from wtate.parse, wtate.read or a method of wtate.Ring")

    @classmethod
    def _of(cls, native: _native.Module, ring: Ring | None = None) -> Module:
        module = super()._of(native)
        module._ring = Ring._of(native.ring()) if ring is None else ring
        return module

    def _expression(self) -> _native.Sheaf:
        return self._handle.sheaf()

    @classmethod
    def _of_expression(cls, expression: _native.Sheaf) -> Module:
        return cls._of(expression.module("M"))

    @property
    def ring(self) -> Ring:
        """The polynomial ring that it is a module over."""
        return self._ring

    def twist(self, j: Degree) -> Module:
        """M(j), with M(j)_d = M_{j+d}."""
        if isinstance(j, (list, tuple)):
            subject = f"({self._handle.subject})({', '.join(map(str, j))})"
            return Module._of(self._expression().twist(j).module(subject), self._ring)
        return Module._of(self._handle.twist(j, f"({self._handle.subject})({j})"), self._ring)

    def regularity(self) -> int | None:
        """The weighted Castelnuovo–Mumford regularity. The zero module has none."""
        if self._ring.heft != (1,):
            raise InputError("the regularity of a multigraded module is not supported")
        return self.betti().regularity

    def presentation(self) -> Map:
        """The matrix whose cokernel it is."""
        return Map._of(self._handle.presentation())

    def sheaf(self, variety: Variety | None = None) -> Sheaf:
        """Its sheaf on the ambient space, or the restriction of that to a variety."""
        sheaf = Sheaf._of(self._expression())
        return sheaf if variety is None else sheaf.restrict(variety)

    @overload
    def hom(self, other: Module) -> Module: ...
    @overload
    def hom(self, other: Map) -> Map: ...
    def hom(self, other: Module | Map) -> Module | Map:
        """Hom(M, N), or the map Hom(M, f)."""
        if isinstance(other, Map):
            return Map._of(self._handle.hom_to_map(other._handle))
        return Module._of_expression(self._expression().hom(_as_module(other).sheaf()))

    def ext(self, i: SupportsIndex, other: Module) -> Module:
        """Ext^i(M, N)."""
        return Module._of_expression(self._expression().ext(i, _as_module(other).sheaf()))

    def tor(self, i: SupportsIndex, other: Module) -> Module:
        """Tor_i(M, N)."""
        return Module._of_expression(self._handle.tor(i, _as_module(other)))

    def truncate(self, start: Degree) -> Module:
        """The submodule of the degrees from `start` on."""
        return Module._of_expression(self._handle.truncate(degree(start)))

    def prune(self) -> Module:
        """This module, with a minimal presentation."""
        return Module._of_expression(self._expression().prune())

    def annihilator(self) -> Ideal:
        """The annihilator."""
        return Ideal._of(self._handle.annihilator())

    def local_cohomology(self, i: SupportsIndex, start: Degree = 0) -> Module:
        """The local cohomology H^i_m: whole if it has finite length, and else from the degree `start` on."""
        return Module._of_expression(self._handle.local_cohomology(i, single(start)))

    def virtual_resolution(self, bounds: Iterable[Degree]) -> Complex:
        """The part of the minimal free resolution whose degrees are at most one of the bounds.

        If it is d-regular on P^n_1 × … × P^n_r, the bound d + n gives a virtual resolution.
        """
        return Complex._of(self._handle.virtual_resolution([degree(bound) for bound in bounds]))

    def strongly_linear_strand(self) -> Complex:
        """The strongly linear strand of its minimal free resolution, if its generators have one degree."""
        return Complex._of(self._handle.strongly_linear_strand())

    def dimension(self) -> int:
        """The Krull dimension, and −1 for the zero module."""
        return self._handle.dimension()

    def hilbert_function(self, of_degree: Degree) -> int:
        """The dimension of a graded piece."""
        return self._handle.hilbert_function(degree(of_degree))

    def degree(self) -> Number:
        """The degree, as `degree` gives it in a script."""
        return self._handle.degree()

    def _state(self) -> tuple[Ring, str, str]:
        return self._ring, self.to_json(), self._handle.subject

    @classmethod
    def _from_state(cls, state: Any) -> Module:
        ring, text, subject = state
        native, _ = _native.Module.read(text.encode(), "<source>", None, None, 0)
        return cls._of(native.named(subject), ring)

    def __eq__(self, other: object) -> bool:
        return self._state()[:2] == other._state()[:2] if isinstance(other, Module) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._ring, self._handle.shape()))

    def __repr__(self) -> str:
        generators, relations = self._handle.shape()
        return f"<{self._handle.subject}: a {generators} x {relations} presentation over {self._ring}>"


class Map(Morphism[_native.Map]):
    """A homogeneous map of graded modules. `g @ f` is the composition, and `+` and `-` are those of matrices.

    >>> S = Ring([1, 1, 1, 1], names="a b c d")
    >>> S.matrix([["a", "b", "c"], ["b", "c", "d"]]).minors(2).degree()
    3
    """

    @property
    def source(self) -> Module:
        """The module that it starts at."""
        return Module._of_expression(self._handle.source())

    @property
    def target(self) -> Module:
        """The module that it ends in."""
        return Module._of_expression(self._handle.target())

    @property
    def entries(self) -> list[list[Polynomial]]:
        """Its matrix, by rows."""
        return [list(map(Polynomial._of, row)) for row in self._handle.entries()]

    def kernel(self) -> Module:
        """The kernel."""
        return Module._of_expression(self._handle.kernel())

    def image(self) -> Module:
        """The image."""
        return Module._of_expression(self._handle.image())

    def cokernel(self) -> Module:
        """The cokernel."""
        return Module._of_expression(self._handle.cokernel())

    def homology(self, before: Map) -> Module:
        """Its kernel modulo the image of the map before it."""
        return Module._of_expression(self._handle.homology(Map._taken(before)))

    def syzygies(self) -> Map:
        """A matrix whose columns are minimal generators of the kernel of a matrix."""
        return Map._of(self._handle.syzygies())

    def minors(self, size: SupportsIndex) -> Ideal:
        """The ideal of the minors of a size."""
        return Ideal._of(self._handle.minors(size))

    def pfaffians(self, size: SupportsIndex) -> Ideal:
        """The ideal of the Pfaffians of a size."""
        return Ideal._of(self._handle.pfaffians(size))

    def determinant(self) -> Polynomial:
        """The determinant of a square matrix."""
        return Polynomial._of(self._handle.determinant())

    def sheaf(self, variety: Variety | Ring | None = None) -> SheafMap:
        """The map of sheaves on the ambient space, or its restriction to a variety in it."""
        return SheafMap._of(self._handle.sheaf() if variety is None else self._handle.sheaf_on(_space_of(variety)))

    def __neg__(self) -> Map:
        return Map._of(self._handle.negated())

    def __mul__(self, factor: Polynomial | int) -> Map:
        if not isinstance(factor, (Polynomial, int)):
            return NotImplemented
        return Map._of(self._handle.scaled(Ring._of(self._handle.ring()).polynomial(factor)._handle))

    __rmul__ = __mul__

    def __repr__(self) -> str:
        return self._handle.text()


Movable = TypeVar("Movable", Polynomial, Ideal, Map, Module)


class RingMap(Value[_native.RingMap]):
    """A map of polynomial rings. Calling it moves a polynomial, an ideal, a matrix or a presentation.

    >>> line, space = Ring([1, 1], names="s t"), Ring([2, 2, 2], names="a b c")
    >>> space.map_to(line, ["s^2", "s*t", "t^2"]).kernel() == space.ideal("b^2 - a*c")
    True
    """

    @property
    def source(self) -> Ring:
        """The ring that it starts at."""
        return Ring._of(self._handle.source())

    @property
    def target(self) -> Ring:
        """The ring that it ends in."""
        return Ring._of(self._handle.target())

    def kernel(self) -> Ideal:
        """The kernel."""
        return Ideal._of(self._handle.kernel())

    def preimage(self, ideal: Ideal) -> Ideal:
        """The preimage of an ideal of the target."""
        return Ideal._of(self._handle.preimage(Ideal._taken(ideal)))

    def push_forward(self, module: Module) -> Module:
        """A module over the target, as a module over the source. It must be finitely generated there."""
        return Module._of_expression(self._handle.push_forward(Module._taken(module)))

    def __call__(self, value: Movable) -> Movable:
        if isinstance(value, Ideal):
            return Ideal._of(self._handle.on_ideal(value._handle))
        if isinstance(value, Map):
            return Map._of(self._handle.on_matrix(value._handle))
        if isinstance(value, Module):
            return Module._of_expression(self._handle.on_module(value._handle))
        f = self.source.polynomial(operator.index(value)) if isinstance(value, SupportsIndex) else value
        return Polynomial._of(self._handle.on_polynomial(Polynomial._taken(f)))

    def __matmul__(self, before: RingMap) -> RingMap:
        return RingMap._of(self._handle.after(before._handle)) if isinstance(before, RingMap) else NotImplemented

    def __repr__(self) -> str:
        return f"<a map from {self.source} to {self.target}>"


class Variety(Value[_native.Variety]):
    """The stack Proj S/I. It comes from `Ring.proj` or `Ideal.variety`.

    >>> quintic = Ring([1] * 5, 32003, "a b c d e").proj("a^5 + b^5 + c^5 + d^5 + e^5")
    >>> T = quintic.tangent_sheaf()
    >>> T.h(1), T.ext(1, T)
    (101, 224)
    """

    @property
    def ring(self) -> Ring:
        """The polynomial ring S."""
        return Ring._of(self._handle.ring())

    @property
    def ideal(self) -> Ideal:
        """The ideal I."""
        return Ideal._of(self._handle.ideal())

    def dimension(self) -> int:
        """The dimension."""
        return self._handle.dimension()

    def codimension(self) -> int | None:
        """The codimension in the ambient space."""
        return self._handle.codimension()

    def degree(self) -> Number:
        """The degree, as `degree` gives it in a script."""
        return self._handle.degree()

    def genus(self) -> int:
        """The arithmetic genus."""
        return self._handle.genus()

    def is_smooth(self) -> bool:
        """Whether the stack is smooth, which with weights means that the variety is quasi-smooth."""
        return self._handle.is_smooth()

    def singular_locus(self) -> Variety:
        """Where the stack is not smooth."""
        return Variety._of(self._handle.singular_locus())

    def hodge(self, *, verify: bool = False, orbifold: bool = False, assume: Iterable[Assumption] = ()) -> Hodge:
        """The Hodge numbers. See `Module.hodge`."""
        module = Module._of(self._handle.structure_sheaf().module("X"))
        return module.hodge(verify=verify, orbifold=orbifold, assume=assume)

    def describe(self, *, verify: bool = False, assume: Iterable[Assumption] = ()) -> Description:
        """Its degree, canonical class, basket, Hodge numbers and moduli. See `Module.describe`."""
        return Module._of(self._handle.structure_sheaf().module("X")).describe(verify=verify, assume=assume)

    def structure_sheaf(self, twist: Degree = 0) -> Sheaf:
        """The sheaf O(twist)."""
        sheaf = Sheaf._of(self._handle.structure_sheaf())
        return sheaf if isinstance(twist, int) and twist == 0 else sheaf(twist)

    def cotangent_sheaf(self, p: SupportsIndex = 1) -> Sheaf:
        """The sheaf Ω^p."""
        return Sheaf._of(self._handle.cotangent_sheaf(p))

    def tangent_sheaf(self) -> Sheaf:
        """The dual of Ω."""
        return Sheaf._of(self._handle.tangent_sheaf())

    def canonical_sheaf(self) -> Sheaf:
        """The canonical sheaf ω."""
        return Sheaf._of(self._handle.canonical_sheaf())

    def normal_sheaf(self) -> Sheaf:
        """The dual of I/I²."""
        return Sheaf._of(self._handle.normal_sheaf())

    def ideal_sheaf(self) -> Sheaf:
        """The sheaf of I, on the ambient space."""
        return Sheaf._of(self._handle.ideal_sheaf())

    def __repr__(self) -> str:
        return f"<Proj of {self.ring} modulo {self._handle.equations()} equations>"


class Sheaf(Coherent[_native.Sheaf], HasCohomology):
    """A coherent sheaf. `F(j)` is a twist, `+` the direct sum, `*` the tensor product and `**` a tensor power.

    It keeps the way that it was built, so its cohomology seldom needs its module.
    """

    @property
    def variety(self) -> Variety:
        """The space that it lives on."""
        return Variety._of(self._handle.variety())

    def module(self) -> Module:
        """A module over the polynomial ring whose sheaf this is."""
        return Module._of(self._handle.module("the module behind F"))

    def _subject(self) -> _native.Module:
        return self._handle.module("F")

    def _expression(self) -> _native.Sheaf:
        return self._handle

    @classmethod
    def _of_expression(cls, expression: _native.Sheaf) -> Sheaf:
        return cls._of(expression)

    def __call__(self, twist: Degree) -> Sheaf:
        return Sheaf._of(self._handle.twist(degree(twist)))

    def __pow__(self, exponent: SupportsIndex) -> Sheaf:
        return Sheaf._of(self._handle.tensor_power(exponent))

    def sheaf_hom(self, other: Sheaf) -> Sheaf:
        """The sheaf of maps to another."""
        return Sheaf._of(self._handle.hom(Sheaf._taken(other)))

    def sheaf_ext(self, i: SupportsIndex, other: Sheaf) -> Sheaf:
        """The sheaf Ext^i."""
        return Sheaf._of(self._handle.ext(i, Sheaf._taken(other)))

    def schur(self, partition: Iterable[SupportsIndex]) -> Sheaf:
        """The Schur functor of a partition, where [p] is Sym^p."""
        return Sheaf._of(self._handle.schur(list(partition)))

    def determinant(self) -> Sheaf:
        """The top exterior power."""
        return Sheaf._of(self._handle.determinant())

    def restrict(self, variety: Variety) -> Sheaf:
        """The restriction to a variety that lies in its own."""
        return Sheaf._of(self._handle.restrict(Variety._taken(variety)))

    def h(self, i: SupportsIndex, *, variety: bool = False) -> int:
        """The dimension of H^i, which is the same on the stack as with `variety` on Proj S."""
        return self._handle.h(i)

    def cohomology_module(self, i: SupportsIndex, start: SupportsIndex | None = None) -> Module:
        """The sum of the H^i(F(j)) over j ≥ start, or without a start over all j if that is finitely generated."""
        return Module._of_expression(self._handle.cohomology_module(i, start))

    def ext(self, i: SupportsIndex, other: Sheaf) -> int:
        """The dimension of the global Ext^i(F, G) on the stack. For i = 0 that is Hom(F, G)."""
        return self._handle.global_ext(i, Sheaf._taken(other))

    def maps_to(self, other: Sheaf) -> list[SheafMap]:
        """A basis of Hom(F, G)."""
        return list(map(SheafMap._of, self._handle.maps_to(Sheaf._taken(other))))

    def beilinson_monad(self) -> Complex:
        """On a product of projective spaces: the complex of sums of the Ω^a(a) whose only homology is this sheaf."""
        monad = Complex._of(self._handle.beilinson_monad())
        window = [(1 - sum(parts), 0) for parts in zip(*monad.ring.degrees, strict=True)]
        monad._names = beilinson_names(self.cohomology_box(window))
        return monad

    def line_bundle_monad(self) -> Complex:
        """On a product of weighted spaces: the minimal complex of sums of O(d) whose only homology sheaf is this one.

        Each d lies between 0 and the sum of the weights of each factor, and below that.
        """
        return self.direct_image(range(len(self.variety.ring.heft)))

    def direct_image(self, factors: Iterable[SupportsIndex]) -> Complex:
        """The derived direct image on some factors of a product, which are numbered as the gradings are.

        It is a complex of free modules over their ring, whose homology at −i is a module for R^i π_* F.
        """
        return Complex._of(self._handle.direct_image(list(factors)))

    def euler(self) -> int:
        """The Euler characteristic."""
        return self._handle.euler()

    def is_locally_free(self) -> bool:
        """Whether it is a vector bundle on the stack."""
        return self._handle.is_locally_free()

    def is_zero(self) -> bool:
        """Whether the sheaf is 0, whatever its module."""
        return self._handle.is_zero()

    def __repr__(self) -> str:
        return f"<a sheaf on {repr(self.variety)[1:-1]}>"


class SheafMap(Morphism[_native.SheafMap]):
    """A map of coherent sheaves. `f(j)` is a twist, and `g @ f` the composition.

    >>> euler = Ring([1, 1, 1], names="x y z").matrix([["x", "y", "z"]]).sheaf()
    >>> euler.is_surjective(), euler.kernel().h(1), euler(1).on_cohomology(0)
    (True, 1, [[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    """

    @property
    def source(self) -> Sheaf:
        """The sheaf that it starts at."""
        return Sheaf._of(self._handle.source())

    @property
    def target(self) -> Sheaf:
        """The sheaf that it ends in."""
        return Sheaf._of(self._handle.target())

    def kernel(self) -> Sheaf:
        """The kernel."""
        return Sheaf._of(self._handle.kernel())

    def image(self) -> Sheaf:
        """The image."""
        return Sheaf._of(self._handle.image())

    def cokernel(self) -> Sheaf:
        """The cokernel."""
        return Sheaf._of(self._handle.cokernel())

    def homology(self, before: SheafMap) -> Sheaf:
        """Its kernel modulo the image of the map before it."""
        return Sheaf._of(self._handle.homology(SheafMap._taken(before)))

    def inverse(self) -> SheafMap:
        """The inverse of an isomorphism."""
        return SheafMap._of(self._handle.inverse())

    def is_injective(self) -> bool:
        """Whether its kernel is 0."""
        return self._handle.is_injective()

    def is_surjective(self) -> bool:
        """Whether its cokernel is 0."""
        return self._handle.is_surjective()

    def is_isomorphism(self) -> bool:
        """Whether it is both."""
        return self.is_surjective() and self.is_injective()

    def on_cohomology(self, i: SupportsIndex) -> list[list[Number]]:
        """The matrix of H^i(f), by rows, in bases of wtate's choice. Modulo p its entries are integers."""
        return rows_of_numbers(self._handle.on_cohomology(i))

    def connecting_map(self, i: SupportsIndex, before: SheafMap) -> list[list[Number]]:
        """The matrix of H^i(C) → H^(i+1)(A), where A → B → C is short exact and this is its second map."""
        return rows_of_numbers(self._handle.connecting_map(i, SheafMap._taken(before)))

    def __call__(self, twist: Degree) -> SheafMap:
        return SheafMap._of(self._handle.twist(degree(twist)))

    def __repr__(self) -> str:
        return f"<a map of sheaves on {repr(self.source.variety)[1:-1]}>"


class Complex(Terms):
    """A complex of modules, whose differential lowers the index. `C[i]` is a term, and is 0 outside `indices`.

    >>> Ring([1, 1, 1], names="x y z").quotient(["x", "y"]).sheaf().beilinson_monad()
    O <-- Omega^(1)(1) <-- Omega^(2)(2)
    0     1                2
    """

    __iter__ = None

    @property
    def ring(self) -> Ring:
        """The polynomial ring that it lies over."""
        return Ring._of(self._handle.ring())

    def __getitem__(self, i: SupportsIndex) -> Module:
        return Module._of_expression(self._handle.term(i))

    def degrees(self, i: SupportsIndex) -> list[int | tuple[int, ...]]:
        """The degrees of the generators of a term."""
        return list(map(plain, self._handle.degrees(i)))

    def differential(self, i: SupportsIndex) -> Map:
        """The map from the term i to the term i − 1."""
        return Map._of(self._handle.differential(i))

    def homology(self, i: SupportsIndex) -> Module:
        """The homology at an index."""
        return Module._of_expression(self._handle.homology(i))

    def is_virtual_resolution(self) -> bool:
        """Whether its homology sheaves at the positive indices are 0."""
        return self._handle.is_virtual_resolution()


def _space_of(given: object) -> _native.Variety:
    """A variety, or the one on which a ring or any other value lies."""
    if isinstance(given, (SheafMap, RingMap, Map)):
        given = given.target
    if isinstance(given, (Polynomial, Ideal, Module)):
        given = given.ring
    if isinstance(given, Ring):
        given = given.proj()
    return Variety._taken(given.variety if isinstance(given, Sheaf) else given)


def _members(generators: object) -> list[Any]:
    return generators.generators if isinstance(generators, Ideal) else _foreign.members(generators)


def _as_module(given: object) -> _native.Module:
    """A module, an ideal as a submodule, or a ring as a module over itself."""
    if isinstance(given, Ideal):
        return given.module()._handle
    if isinstance(given, Ring):
        return given.free()._handle
    if isinstance(given, Module):
        return given._handle
    raise misfit("Module, Ideal or Ring", given)
