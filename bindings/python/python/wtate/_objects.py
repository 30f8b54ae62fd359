"""Rings, ideals, modules, varieties, sheaves and their maps.

Each of these classes has methods that give the others, so they are one module. Nearly every method is one expression of
the script language. What stands without the others is in their base classes.
"""

from __future__ import annotations

import numbers
from collections.abc import Iterable
from typing import Any, SupportsIndex, TypeVar

from . import _foreign, _native
from ._errors import InputError
from ._graded import Graded
from ._operations import Coherent, Morphism
from ._pickling import Versioned
from ._questions import Assumption, HasCohomology, HasPresentation
from ._results import Betti, Hodge
from ._values import Degree, Number, Value, ask, degree, plain


class Ring(Graded, kind="a ring"):
    """A polynomial ring with a positive weight on each variable, or with a degree in Z^r, as a tuple.

    `field` is "QQ", a prime below 2^63, or "GF(q)", whose generator is `a`.
    `names` is a string such as "x y z", or a list of strings or of SymPy's symbols; the default is x_0, x_1, ….
    With degrees in Z^r, `heft` is a linear form that is positive on all of them; the default is Macaulay2's. In its
    place, `cones` makes this the Cox ring of the fan with these maximal cones, which list variables from 0.

    >>> Ring([1, 1, 2], 101, "x y z")
    Ring([1, 1, 2], 'ZZ/101', ['x', 'y', 'z'])
    """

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
        if isinstance(equations, tuple) and not equations:
            return ask("Proj a", self)
        return self.ideal(equations).variety()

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
        return Module._wrap(_native.Module.cokernel(self._handle, degrees, entries, subject), self)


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


class Module(Coherent, HasPresentation, Versioned, kind="a module"):
    """A graded module, and its sheaf. It comes from `parse`, `read` or a method of `Ring`.

    `+` is the direct sum and `*` the tensor product, over the polynomial ring.
    Two modules are equal if they have the same ring and the same presentation.
    """

    _ring: Ring

    def __init__(self) -> None:
        raise TypeError("a Module comes from wtate.parse, wtate.read or a method of wtate.Ring")

    @classmethod
    def _wrap(cls, native: _native.Module, ring: Ring) -> Module:
        module = object.__new__(cls)
        module._handle, module._ring = native, ring
        return module

    @classmethod
    def _of(cls, handle: _native.Handle) -> Module:
        return cls._wrap(_native.Module.of(handle, "M"), Ring._of(handle))

    def _value(self) -> _native.Handle:
        return self._handle.handle()

    def _named(self, subject: str) -> Module:
        return Module._wrap(self._handle.named(subject), self._ring)

    @property
    def ring(self) -> Ring:
        """The polynomial ring that it is a module over."""
        return self._ring

    def twist(self, j: Degree) -> Module:
        """M(j), with M(j)_d = M_{j+d}."""
        if isinstance(j, (list, tuple)):
            twisted: Module = ask("a ** (ring a)^{b}", self, j)
            return twisted._named(f"({self._handle.subject})({', '.join(map(str, j))})")
        return Module._wrap(self._handle.twist(j, f"({self._handle.subject})({j})"), self._ring)

    def regularity(self) -> int | None:
        """The weighted Castelnuovo–Mumford regularity. The zero module has none."""
        if self._ring.heft != (1,):
            raise InputError("the regularity of a multigraded module is not supported")
        return self.betti().regularity

    def presentation(self) -> Map:
        """The matrix whose cokernel it is."""
        return ask("presentation a", self)

    def sheaf(self, variety: Variety | None = None) -> Sheaf:
        """Its sheaf on the ambient space, or the restriction of that to a variety."""
        return ask("sheaf a", self) if variety is None else ask("sheaf(b, a ** ring b)", self, variety)

    def hom(self, other: Module) -> Module:
        """Hom(M, N)."""
        return ask("Hom(a, b)", self, other)

    def ext(self, i: SupportsIndex, other: Module) -> Module:
        """Ext^i(M, N)."""
        return ask("Ext^c(a, b)", self, other, i)

    def tor(self, i: SupportsIndex, other: Module) -> Module:
        """Tor_i(M, N)."""
        return ask("Tor(c, a, b)", self, other, i)

    def truncate(self, start: Degree) -> Module:
        """The submodule of the degrees from `start` on."""
        return ask("truncate(b, a)", self, degree(start))

    def prune(self) -> Module:
        """The same module, with a minimal presentation."""
        return ask("prune a", self)

    def annihilator(self) -> Ideal:
        """The annihilator."""
        return ask("ann a", self)

    def local_cohomology(self, i: SupportsIndex, start: SupportsIndex = 0) -> Module:
        """The local cohomology H^i_m: whole if it has finite length, and else from the degree `start` on."""
        return ask("HH^b(a, Degree => c)", self, i, start)

    def dimension(self) -> int:
        """The Krull dimension, and −1 for the zero module."""
        return ask("dim a", self)

    def hilbert_function(self, of_degree: Degree) -> int:
        """The dimension of a graded piece."""
        return ask("hilbertFunction(b, a)", self, degree(of_degree))

    def degree(self) -> Number:
        """The degree, as `degree` gives it in a script."""
        return ask("degree a", self)

    def _state(self) -> tuple[Ring, str, str]:
        return self._ring, self.to_json(), self._handle.subject

    @classmethod
    def _from_state(cls, state: Any) -> Module:
        ring, text, subject = state
        native, _ = _native.Module.read(text.encode(), "<source>", None, None, 0)
        return cls._wrap(native.named(subject), ring)

    def __eq__(self, other: object) -> bool:
        return self._state()[:2] == other._state()[:2] if isinstance(other, Module) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._ring, self._handle.shape()))

    def __repr__(self) -> str:
        generators, relations = self._handle.shape()
        return f"<{self._handle.subject}: a {generators} x {relations} presentation over {self._ring}>"


class Map(Morphism, kind="a matrix"):
    """A homogeneous map of graded modules. `g @ f` is the composition, and `+` and `-` are those of matrices.

    >>> S = Ring([1, 1, 1, 1], names="a b c d")
    >>> S.matrix([["a", "b", "c"], ["b", "c", "d"]]).minors(2).degree()
    3
    """

    @property
    def source(self) -> Module:
        """The module that it starts at."""
        return ask("source a", self)

    @property
    def target(self) -> Module:
        """The module that it ends in."""
        return ask("target a", self)

    @property
    def entries(self) -> list[list[Polynomial]]:
        """Its matrix, by rows."""
        return ask("entries a", self)

    def kernel(self) -> Module:
        """The kernel."""
        return ask("ker a", self)

    def image(self) -> Module:
        """The image."""
        return ask("image a", self)

    def cokernel(self) -> Module:
        """The cokernel."""
        return ask("coker a", self)

    def homology(self, before: Map) -> Module:
        """Its kernel modulo the image of the map before it."""
        return ask("homology(a, b)", self, before)

    def syzygies(self) -> Map:
        """A matrix whose columns are minimal generators of the kernel of a matrix."""
        return ask("syz a", self)

    def minors(self, size: SupportsIndex) -> Ideal:
        """The ideal of the minors of a size."""
        return ask("minors(b, a)", self, size)

    def pfaffians(self, size: SupportsIndex) -> Ideal:
        """The ideal of the Pfaffians of a size."""
        return ask("pfaffians(b, a)", self, size)

    def determinant(self) -> Polynomial:
        """The determinant of a square matrix."""
        return ask("det a", self)

    def sheaf(self, variety: Variety | None = None) -> SheafMap:
        """The map of sheaves on the ambient space, or its restriction to a variety in it."""
        return ask("sheaf a", self) if variety is None else ask("sheaf(a ** ring b)", self, variety)

    def __neg__(self) -> Map:
        return ask("-a", self)

    def __mul__(self, factor: Polynomial | int) -> Map:
        return ask("b * a", self, factor) if isinstance(factor, (Polynomial, int)) else NotImplemented

    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Map):
            return NotImplemented
        return ask("ring a === ring b and a == b", self, other)

    def __repr__(self) -> str:
        return ask("net a", self)


Movable = TypeVar("Movable", Polynomial, Ideal, Map)


class RingMap(Value, kind="a map of rings"):
    """A map of polynomial rings. Calling it moves a polynomial, an ideal or a matrix.

    >>> line, space = Ring([1, 1], names="s t"), Ring([2, 2, 2], names="a b c")
    >>> space.map_to(line, ["s^2", "s*t", "t^2"]).kernel() == space.ideal("b^2 - a*c")
    True
    """

    @property
    def source(self) -> Ring:
        """The ring that it starts at."""
        return ask("source a", self)

    @property
    def target(self) -> Ring:
        """The ring that it ends in."""
        return ask("target a", self)

    def kernel(self) -> Ideal:
        """The kernel."""
        return ask("ker a", self)

    def preimage(self, ideal: Ideal) -> Ideal:
        """The preimage of an ideal of the target."""
        return ask("preimage(a, b)", self, ideal)

    def push_forward(self, module: Module) -> Module:
        """A module over the target, as a module over the source. It must be finitely generated there."""
        return ask("pushForward(a, b)", self, module)

    def __call__(self, value: Movable) -> Movable:
        return ask("a b", self, value)

    def __matmul__(self, before: RingMap) -> RingMap:
        return ask("a * b", self, before) if isinstance(before, RingMap) else NotImplemented

    def __repr__(self) -> str:
        return f"<a map from {self.source} to {self.target}>"


class Variety(Value, kind="a variety"):
    """The stack Proj S/I. It comes from `Ring.proj` or `Ideal.variety`.

    >>> quintic = Ring([1] * 5, 32003, "a b c d e").proj("a^5 + b^5 + c^5 + d^5 + e^5")
    >>> T = quintic.tangent_sheaf()
    >>> T.h(1), T.ext(1, T)
    (101, 224)
    """

    @property
    def ring(self) -> Ring:
        """The polynomial ring S."""
        return ask("ring a", self)

    @property
    def ideal(self) -> Ideal:
        """The ideal I."""
        return ask("ideal a", self)

    def dimension(self) -> int:
        """The dimension."""
        return ask("dim a", self)

    def codimension(self) -> int | None:
        """The codimension in the ambient space."""
        return ask("codim a", self)

    def degree(self) -> Number:
        """The degree, as `degree` gives it in a script."""
        return ask("degree a", self)

    def genus(self) -> int:
        """The arithmetic genus."""
        return ask("genus a", self)

    def is_smooth(self) -> bool:
        """Whether the stack is smooth, which with weights means that the variety is quasi-smooth."""
        return ask("isSmooth a", self)

    def singular_locus(self) -> Variety:
        """Where the stack is not smooth."""
        return ask("singularLocus a", self)

    def hodge(self, *, verify: bool = False, orbifold: bool = False, assume: Iterable[Assumption] = ()) -> Hodge:
        """The Hodge numbers. See `Module.hodge`."""
        return self.structure_sheaf().module()._named("X").hodge(verify=verify, orbifold=orbifold, assume=assume)

    def structure_sheaf(self, twist: Degree = 0) -> Sheaf:
        """The sheaf O(twist)."""
        sheaf: Sheaf = ask("OO_a", self)
        return sheaf if isinstance(twist, int) and twist == 0 else sheaf(twist)

    def cotangent_sheaf(self, p: SupportsIndex = 1) -> Sheaf:
        """The sheaf Ω^p."""
        return ask("if b == 1 then cotangentSheaf a else cotangentSheaf(b, a)", self, p)

    def tangent_sheaf(self) -> Sheaf:
        """The dual of Ω."""
        return ask("tangentSheaf a", self)

    def canonical_sheaf(self) -> Sheaf:
        """The canonical sheaf ω."""
        return ask("canonicalBundle a", self)

    def normal_sheaf(self) -> Sheaf:
        """The dual of I/I²."""
        return ask("normalSheaf a", self)

    def ideal_sheaf(self) -> Sheaf:
        """The sheaf of I, on the ambient space."""
        return ask("idealSheaf a", self)

    def __repr__(self) -> str:
        return f"<Proj of {self.ring} modulo {ask('numgens ideal a', self)} equations>"


class Sheaf(Coherent, HasCohomology, kind="a sheaf"):
    """A coherent sheaf. `F(j)` is a twist, `+` the direct sum, `*` the tensor product and `**` a tensor power.

    It keeps the way that it was built, so its cohomology seldom needs its module.
    """

    @property
    def variety(self) -> Variety:
        """The space that it lives on."""
        return ask("variety a", self)

    def module(self) -> Module:
        """A module over the polynomial ring whose sheaf this is."""
        return Module._of(self._held)._named("the module behind F")

    def _subject(self) -> _native.Module:
        return _native.Module.of(self._held, "F")

    def __call__(self, twist: Degree) -> Sheaf:
        return ask("a b", self, degree(twist))

    def __pow__(self, exponent: SupportsIndex) -> Sheaf:
        return ask("a^**b", self, exponent)

    def sheaf_hom(self, other: Sheaf) -> Sheaf:
        """The sheaf of maps to another."""
        return ask("sheafHom(a, b)", self, other)

    def sheaf_ext(self, i: SupportsIndex, other: Sheaf) -> Sheaf:
        """The sheaf Ext^i."""
        return ask("sheafExt(c, a, b)", self, other, i)

    def schur(self, partition: Iterable[SupportsIndex]) -> Sheaf:
        """The Schur functor of a partition, where [p] is Sym^p."""
        return ask("schurModule(b, a)", self, list(partition))

    def determinant(self) -> Sheaf:
        """The top exterior power."""
        return ask("det a", self)

    def restrict(self, variety: Variety) -> Sheaf:
        """The restriction to a variety that lies in its own."""
        return ask("sheaf(b, module a ** ring b)", self, variety)

    def h(self, i: SupportsIndex, *, variety: bool = False) -> int:
        """The dimension of H^i, on the stack, or with `variety` on Proj S."""
        return ask("rank HH^b a", self, i, variety=variety)

    def cohomology_module(self, i: SupportsIndex, start: SupportsIndex | None = None) -> Module:
        """The sum of the H^i(F(j)) over j ≥ start, or without a start over all j if that is finitely generated."""
        return ask("HH^b(a(*))", self, i) if start is None else ask("HH^b(a(>= c))", self, i, start)

    def ext(self, i: SupportsIndex, other: Sheaf) -> int:
        """The dimension of the global Ext^i(F, G) on the stack. For i = 0 that is Hom(F, G)."""
        return ask("rank Ext^c(a, b)", self, other, i)

    def maps_to(self, other: Sheaf) -> list[SheafMap]:
        """A basis of Hom(F, G)."""
        return ask("(H := Hom(a, b); apply(rank H, k -> homomorphism H_k))", self, other)

    def euler(self) -> int:
        """The Euler characteristic."""
        return ask("euler a", self)

    def is_locally_free(self) -> bool:
        """Whether it is a vector bundle on the stack."""
        return ask("isLocallyFree a", self)

    def is_zero(self) -> bool:
        """Whether the sheaf is 0, whatever its module."""
        return ask("a == 0", self)

    def __repr__(self) -> str:
        return f"<a sheaf on {repr(self.variety)[1:-1]}>"


class SheafMap(Morphism, kind="a map of sheaves"):
    """A map of coherent sheaves. `f(j)` is a twist, and `g @ f` the composition.

    >>> euler = Ring([1, 1, 1], names="x y z").matrix([["x", "y", "z"]]).sheaf()
    >>> euler.is_surjective(), euler.kernel().h(1), euler(1).on_cohomology(0)
    (True, 1, [[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    """

    @property
    def source(self) -> Sheaf:
        """The sheaf that it starts at."""
        return ask("source a", self)

    @property
    def target(self) -> Sheaf:
        """The sheaf that it ends in."""
        return ask("target a", self)

    def kernel(self) -> Sheaf:
        """The kernel."""
        return ask("ker a", self)

    def image(self) -> Sheaf:
        """The image."""
        return ask("image a", self)

    def cokernel(self) -> Sheaf:
        """The cokernel."""
        return ask("coker a", self)

    def homology(self, before: SheafMap) -> Sheaf:
        """Its kernel modulo the image of the map before it."""
        return ask("homology(a, b)", self, before)

    def inverse(self) -> SheafMap:
        """The inverse of an isomorphism."""
        return ask("inverse a", self)

    def is_injective(self) -> bool:
        """Whether its kernel is 0."""
        return ask("isInjective a", self)

    def is_surjective(self) -> bool:
        """Whether its cokernel is 0."""
        return ask("isSurjective a", self)

    def is_isomorphism(self) -> bool:
        """Whether it is both."""
        return ask("isIsomorphism a", self)

    def on_cohomology(self, i: SupportsIndex) -> list[list[Number]]:
        """The matrix of H^i(f), by rows, in bases of wtate's choice. Modulo p its entries are integers."""
        return ask("entries HH^b a", self, i)

    def connecting_map(self, i: SupportsIndex, before: SheafMap) -> list[list[Number]]:
        """The matrix of H^i(C) → H^(i+1)(A), where A → B → C is short exact and this is its second map."""
        return ask("entries connectingMap(b, a, c)", self, i, before)

    def __call__(self, twist: Degree) -> SheafMap:
        return ask("a b", self, degree(twist))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, SheafMap):
            return NotImplemented
        return ask("a == b", self, other)

    def __repr__(self) -> str:
        return f"<a map of sheaves on {repr(self.source.variety)[1:-1]}>"


def _members(generators: object) -> list[Any]:
    return generators.generators if isinstance(generators, Ideal) else _foreign.members(generators)
