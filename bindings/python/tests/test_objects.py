"""Constructions as methods, and scripts. The numbers are classical, or follow from an exact sequence."""

import pickle
from fractions import Fraction
from math import comb

import pytest

import wtate


@pytest.fixture
def space():
    return wtate.Ring([1, 1, 1, 1], 32003, "a b c d")


def test_polynomials_have_arithmetic():
    ring = wtate.Ring([1, 2], names="x y")
    x, y = ring.variables
    f = (x**2 - y) * Fraction(2, 3) + 1 * y
    assert f == ring.polynomial("2/3*x^2 + y/3") and f.degree == 2 and f.derivative("x") == 4 * x / 3
    assert not f - f and (f - f).degree is None and not (x + y).is_homogeneous() and 1 - x == -(x - 1)
    assert ring.quotient(f) == ring.quotient("2/3*x^2 + y/3")
    with pytest.raises(wtate.InputError):
        x + wtate.Ring([1]).variables[0]
    with pytest.raises(wtate.InputError):
        x + 0.5


def test_ideals(space):
    a, b, c, d = space.variables
    cubic = space.matrix([[a, b, c], [b, c, d]]).minors(2)
    link = space.ideal(cubic.generators[:2])
    line = link.quotient(cubic)
    assert (cubic.degree(), cubic.dimension(), line.degree()) == (3, 2, 1) and cubic & line == link
    assert link <= cubic and not cubic <= link and a * d - b * c in cubic and (cubic * line).saturate(line) == cubic
    assert cubic.betti().entries == {(0, 0): 1, (1, 2): 3, (2, 3): 2}
    assert cubic.betti(length=1).entries == {(0, 0): 1, (1, 2): 3}
    assert cubic.eliminate(b).degree() == 3 and (space.ideal([a, b]) ** 2).radical() == space.ideal([b, a])
    assert space.ideal([]).dimension() == 4 and cubic.random(3, seed=1) % cubic == 0
    assert space.ideal(a + b).frobenius_power(2) == space.ideal(a**2 + b**2)
    assert len(cubic.groebner_basis()) == 3 and len((cubic + cubic).trim().generators) == 3


def test_modules(space):
    residue = space.quotient(space.variables)
    assert [residue.tor(i, residue).hilbert_function(i) for i in range(5)] == [comb(4, i) for i in range(5)]
    assert residue.ext(4, space.free()).hilbert_function(-4) == 1 and residue.dual().dimension() == -1
    assert (space.free([0, 1]) * space.free([0, 0]) + space.free()).rank() == 5
    lines = (space.ideal(["a", "b"]) & space.ideal(["c", "d"])).comodule()
    assert lines.local_cohomology(1).degree() == 1 and lines.annihilator().degree() == 2
    assert lines.truncate(3).prune().regularity() == 3 and pickle.loads(pickle.dumps(lines)) == lines
    assert space.free([0] * 3).exterior_power(2).rank() == 3 and space.free([0] * 3).symmetric_power(2).rank() == 6
    assert lines.hom(lines).hilbert_function(0) == 1


def test_sheaves(space):
    cubic = space.proj("a^3 + b^3 + c^3 + d^3")
    tangent, omega = cubic.tangent_sheaf(), cubic.cotangent_sheaf()
    assert (cubic.dimension(), cubic.degree(), cubic.is_smooth(), cubic.hodge()[1, 1]) == (2, 3, True, 7)
    assert (tangent.h(1), omega.h(1), omega.dual().h(1), tangent.rank(), tangent.euler()) == (4, 7, 4, 2, -4)
    assert omega.determinant().cohomology(-2, 2).h == cubic.structure_sheaf(-1).cohomology(-2, 2).h
    assert omega.exterior_power(2)(1).h(0) == 1 == (cubic.canonical_sheaf() ** -1)(-1).h(0)
    assert cubic.normal_sheaf().h(0) == 19 and cubic.ideal_sheaf()(3).h(0) == 1 and tangent.is_locally_free()
    assert space.proj().tangent_sheaf().restrict(cubic).h(0) == 15
    assert len(cubic.structure_sheaf().maps_to(cubic.structure_sheaf(1))) == 4
    assert omega.cohomology_module(1, 0).hilbert_function(0) == 7 and (omega + tangent).sheaf_ext(1, omega).is_zero()
    assert space.proj("a*b - c^2").singular_locus().dimension() == 0


def test_maps(space):
    row = space.matrix([space.variables])
    assert (row @ row.syzygies()).is_zero() and row.homology(row.syzygies()).dimension() == -1
    assert row.dual().dual() == row and (2 * row - row).entries == [list(space.variables)]
    euler = row.sheaf()
    assert euler.is_surjective() and not euler.is_injective() and euler.cokernel().is_zero()
    assert euler.kernel().h(1) == 1 and wtate.rank(euler(2).on_cohomology(0), 32003) == 10
    line = wtate.Ring([1, 1], 32003, "s t")
    veronese = wtate.Ring([3] * 4, 32003).map_to(line, ["s^3", "s^2*t", "s*t^2", "t^3"])
    assert len(veronese.kernel().trim().generators) == 3 and veronese(veronese.source.variables[0]).degree == 3


def test_degrees_in_several_gradings():
    ring = wtate.Ring([(1, 0), (1, 0), (-2, 1), (0, 1)], names="x y z w")
    assert ring.degrees[2] == (-2, 1) and ring.weights == tuple(a + ring.heft[1] * b for a, b in ring.degrees)
    module = ring.quotient(["x", "x^2*z + w"])
    assert module.betti().multigraded == {(0, (0, 0)): 1, (1, (1, 0)): 1, (1, (0, 1)): 1, (2, (1, 1)): 1}
    assert ring.free([(1, 1)]).twist((1, 0)).hilbert_function((0, 2)) == 4 and ring.random((0, 1)).degree == (0, 1)
    assert pickle.loads(pickle.dumps(module)) == module == wtate.parse(module.to_macaulay2())
    with pytest.raises(wtate.InputError, match="homogeneous"):
        ring.quotient("x^3 + w")
    with pytest.raises(wtate.InputError, match="multigraded"):
        module.regularity()


def test_a_script_is_answered_until_it_fails():
    assert wtate.run("S = QQ[x, y]\nprint 1\ndim S") == [(2, "1", None), (3, "2", "dim S")]
    with pytest.raises(wtate.FalseAssertionError, match="<source>:2") as caught:
        wtate.run("print 1\nassert false")
    assert caught.value.output == [(1, "1", None)]
    with pytest.raises(wtate.InputError, match="cannot reach files"):
        wtate.run('load "conftest.py"')


def test_an_argument_of_the_wrong_kind_or_ring_is_refused(space):
    ideal, other = space.ideal("a"), wtate.Ring([1, 1], 32003, "s t").ideal("s")
    sheaf = space.proj().structure_sheaf()
    for call in [
        lambda: ideal + other,
        lambda: ideal.quotient(sheaf),
        lambda: ideal**-1,
        lambda: sheaf.h(ideal),
        lambda: sheaf.ext(-1, other.variety().structure_sheaf()),
        lambda: ideal.module().tor(-1, other),
    ]:
        with pytest.raises(wtate.InputError):
            call()
    for call in [lambda: ideal.quotient("b"), lambda: sheaf.h(0.5)]:
        with pytest.raises(TypeError):
            call()


def test_a_basis_is_reverse_lexicographic_whatever_the_source_has_chosen():
    # In Lex the lead term would be a*c.
    ideal = wtate.parse("QQ[a, b, c, MonomialOrder => Lex]; ideal(3*a*c - 2*b^2)").annihilator()
    assert [repr(f) for f in ideal.groebner_basis()] == ["b^2-(3/2)*a*c"]


def test_arguments_that_stand_for_others():
    ring = wtate.Ring([1, 1], 101, "x y")
    row, point = ring.matrix([["x", "y"]]), ring.ideal("x").variety()
    assert ring.free([-1]).hom(row).cokernel().hilbert_function(1) == 1
    for given in (
        ring,
        ring.variables[0],
        ring.ideal("x"),
        ring.free(),
        row,
        row.sheaf(),
        ring.map_to(ring, ["y", "x"]),
    ):
        assert row.sheaf(given) == row.sheaf()
    assert row.sheaf(point.structure_sheaf()) == row.sheaf(point)
    assert ring.free().local_cohomology(2, [-3]) == ring.free().local_cohomology(2, -3)
    assert wtate.ToricVariety.weighted_projective_space(ring.degrees).dimension() == 1
