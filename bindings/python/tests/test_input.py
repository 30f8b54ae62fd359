"""Rings and modules from strings, from Macaulay2 source, from SymPy and from Sage."""

import pickle
from fractions import Fraction

import numpy
import pytest
import sympy

import wtate


def test_source_and_strings_agree(curve, repository):
    assert wtate.parse("S = QQ[x, y, z, Degrees => {1, 1, 2}]; ideal(x^4 + y^4 + z^2)") == curve
    assert wtate.parse(curve.to_json()) == wtate.parse(curve.to_macaulay2()) == curve
    modular = wtate.read(repository / "examples/elliptic-curve.m2", field=101)
    assert (modular.ring, modular.cohomology(-2, 2).h[1]) == (wtate.Ring([1, 1, 2], 101), (4, 2, 1, 0, 0))


def test_options_of_a_script():
    script = "S = ZZ/101[x, y]; I = ideal random(3, S); J = ideal x"
    assert (wtate.parse(script).regularity(), wtate.parse(script, of="I").regularity()) == (0, 2)
    assert wtate.parse(script, of="I", seed=1) == wtate.parse(script, of="I", seed=1) != wtate.parse(script, of="I")
    with pytest.warns(wtate.SkippedStatementWarning, match="betti"):
        wtate.parse(script + "\nbetti res J")


def test_an_error_names_its_place(tmp_path):
    path = tmp_path / "bad.m2"
    path.write_text("S = QQ[x, y]\nideal(x + w)")
    with pytest.raises(wtate.InputError, match=r"bad\.m2:2:11: .*w"):
        wtate.read(path)


def test_cokernels_and_twists():
    ring = wtate.Ring([1, 2], names=["x", "y"])
    assert ring.cokernel([["y", 0], ["x", "y"]], [0, 1]).betti().entries == {(0, 0): 1, (0, 1): 1, (1, 2): 1, (1, 3): 1}
    assert ring.free([2]) == ring.free().twist(-2)
    assert ring.quotient([]) == ring.free()
    assert ring.free([]).regularity() is None
    assert wtate.Ring(numpy.array([1, 1]), names="x_(1,2), y").names == ("x_(1,2)", "y")


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        (([1, 0],), wtate.InputError, "weight"),
        (([1, -1],), wtate.InputError, "weight"),
        (([1, 10**30],), wtate.LimitError, "weight"),
        (([1, 1.5],), TypeError, "integer"),
        (([],), wtate.InputError, "variable"),
        (([1], 32001), wtate.InputError, "not prime"),
        (([1], 7.0), TypeError, "integer"),
        (([1], "RR"), wtate.InputError, "not a field"),
        (([1, 1], 7, "x"), wtate.InputError, "names"),
    ],
)
def test_bad_rings(arguments, error, words):
    with pytest.raises(error, match=words):
        wtate.Ring(*arguments)


@pytest.mark.parametrize(
    ("matrix", "degrees", "words"),
    [
        ([["x + y"]], None, "homogeneous"),
        ([["x"], ["y"]], None, "degree"),
        ([["x", "y"], ["x"]], None, "row 1 has 1"),
        (["x", "y"], None, "list of rows"),
        ([["x"]], [0, 1], "2 degrees"),
        ([[0.5]], None, "not an exact number"),
        ([numpy.poly1d([1, 0])], None, "list of rows"),
        ([[None]], None, "not a polynomial"),
        ([[Fraction(1, 7)]], None, "divides by 0"),
    ],
)
def test_bad_matrices(matrix, degrees, words):
    with pytest.raises(wtate.InputError, match=words):
        wtate.Ring([1, 2], 7, "x y").cokernel(matrix, degrees)


def test_sympy(curve):
    x, y, z = sympy.symbols("x y z")
    ring, f = wtate.Ring([1, 1, 2], names=[x, y, z]), x**4 + y**4 + z**2
    for polynomial in [f, sympy.Poly(f, z, y, x), sympy.Poly(f, x), sympy.ring("z, x, y", sympy.QQ)[0](f)]:
        assert ring.quotient(polynomial) == curve
    assert ring.quotient([(x + y) ** 2 / 3, sympy.Rational(1, 2), x]) == ring.quotient(["(x + y)^2/3", "1/2", "x"])
    assert ring.cokernel(sympy.Matrix([[x, z], [y, 0]])) == ring.cokernel([["x", "z"], ["y", 0]])
    modular = wtate.Ring([1, 1], 7, "x y")
    assert modular.quotient(sympy.Poly(x + 5 * y, modulus=7)) == modular.quotient("x - 2*y")


def test_sympy_is_never_misread():
    x, y, w = sympy.symbols("x y w")
    twin, apart = sympy.Symbol("x", positive=True), sympy.Symbol("y", commutative=False)
    inexact = [0.5 * x, 2.0 * x, sympy.Float(2), sympy.Poly(0.5 * x), sympy.sqrt(2) * x, sympy.I * x, sympy.pi]
    for bad in [*inexact, x**2 / y, sympy.sin(x), x + w, x - twin, x * apart, sympy.Poly(x, modulus=5), sympy.Eq(x, y)]:
        with pytest.raises(wtate.InputError):
            wtate.Ring([1, 1], names="x y").quotient(bad)


@pytest.fixture
def sage():
    return pytest.importorskip("sage.all__sagemath_modules")


@pytest.mark.parametrize("characteristic", [0, 101])
def test_sage(sage, characteristic):
    field = sage.GF(characteristic) if characteristic else sage.QQ
    theirs = sage.PolynomialRing(field, "x, y, z", order=sage.TermOrder("wdegrevlex", (1, 1, 2)))
    (x, y, z), ring = theirs.gens(), wtate.Ring.from_sage(theirs)
    assert ring == wtate.Ring(map(sage.ZZ, [1, 1, 2]), field, "x y z") == wtate.Ring([1, 1, 2], characteristic, "x y z")
    f = x**4 - y**4 / 3 + z**2
    assert ring.quotient(f) == ring.quotient(theirs.ideal([f])) == ring.quotient("x^4 - y^4/3 + z^2")
    assert ring.quotient([f]).cohomology(sage.ZZ(-2), sage.ZZ(2)).h[1] == (4, 2, 1, 0, 0)
    assert ring.cokernel(sage.matrix(theirs, [[x, z], [y, 0]])) == ring.cokernel([["x", "z"], ["y", 0]])
    assert ring.quotient([sage.PolynomialRing(field, "z").gen() ** 3, sage.QQ(1) / 2]) == ring.quotient(["z^3", "1/2"])


def test_a_galois_field_has_a_generator():
    ring = wtate.Ring([1, 1], "GF(9)", "x y")
    (x, y), a = ring.variables, ring.polynomial("a")
    assert ring.field == "GF(9)" and a**2 == a + 1 and repr(a**2 * x / a**3) == "(a-1)*x"
    points = ring.quotient((x - a * y) * (x - a**3 * y))
    assert points == ring.quotient("x^2 - x*y - y^2")
    point = ring.quotient(x - a * y)
    assert pickle.loads(pickle.dumps(point)) == point == ring.quotient("x - a*y") != ring.quotient("x - y")
    assert wtate.rank([[1, 2], [2, 1]], "GF(9)") == 1


@pytest.mark.parametrize("order", [9, 2**8, 5**7, 32003**2])
def test_the_generator_is_that_of_sage(sage, order):
    field = sage.GF(order, "w")
    theirs, w = sage.PolynomialRing(field, "x, y"), field.gen()
    (x, y), ring = theirs.gens(), wtate.Ring.from_sage(theirs)
    assert ring.field == f"GF({order},Variable=>w)"
    assert ring.polynomial(w**1000 * x + y / w) == ring.polynomial("w^1000*x + y/w")
    assert ring.polynomial(w**3) == ring.polynomial("w^3")


def test_sage_keeps_its_own_polynomial(sage):
    field = sage.GF(9, "i", modulus=[1, 0, 1])
    theirs = sage.PolynomialRing(field, "x, y")
    ring = wtate.Ring.from_sage(theirs)
    assert ring.field == "GF(ZZ/3[i]/(i^2+1))" and ring.polynomial(field.gen() * theirs.gen()) == ring.polynomial("i*x")
    for other in ["GF(9)", 3]:
        with pytest.raises(wtate.InputError, match="lies over"):
            wtate.Ring([1, 1], other, "x y").quotient(field.gen() * theirs.gen())


def test_sage_is_never_misread(sage):
    bases = [sage.RR, sage.GF(7), sage.Zmod(4), sage.PolynomialRing(sage.QQ, "t")]
    plane = sage.PolynomialRing(sage.QQ, "x, y")
    others = [sage.LaurentPolynomialRing(sage.QQ, "x").gen(), plane.fraction_field().gen(), sage.RR(2), plane]
    for bad in [sage.PolynomialRing(base, "x, y").gen() for base in bases] + others:
        with pytest.raises(wtate.InputError):
            wtate.Ring([1, 1], names="x y").quotient(bad)


def test_sage_matrices_keep_their_characteristic(sage):
    assert wtate.rank(sage.matrix(sage.QQ, [[1, 2], [sage.QQ(1) / 2, 1]]), sage.QQ) == 1
    with pytest.raises(wtate.InputError):
        wtate.rank(sage.matrix(sage.GF(5), [[1, 2], [3, 1]]), "QQ")
