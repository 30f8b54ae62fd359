"""Tate resolutions on toric stacks, what they give, and the exterior algebra."""

import pickle
from fractions import Fraction
from math import comb

import pytest

import wtate
from wtate.exterior import Algebra, DifferentialModule, Morphism

QUADRIC = [(1, 0), (1, 0), (0, 1), (0, 1)]


def is_exact(strand, field):
    return 2 * wtate.rank(strand, field) == strand.shape[0] > 0 and wtate.rank(strand @ strand, field) == 0


@pytest.mark.parametrize("field", [101, "QQ"])
def test_whole_strands_are_exact_also_after_a_pickle(field):
    surface = wtate.ToricVariety.hirzebruch_surface(1, field)
    sheaf = surface.subvariety("x_0*x_3 + 2*x_1*x_2^2").structure_sheaf()
    tate = sheaf.tate_box([(-3, 2), range(-2, 2)], verify=True)
    table = sheaf.cohomology_box(tate.twists).h
    assert tate.summands == {(i, twist): h for twist, column in table.items() for i, h in enumerate(column) if h}
    assert (tate.exact_twists, tate.is_subquotient) == ((range(-2, 1), range(-2, 0)), False)
    again = pickle.loads(pickle.dumps(tate))
    for twist in [(-2, -2), (0, -1)]:
        assert is_exact(tate.strand(twist), field) and (again.strand(twist) != tate.strand(twist)).nnz == 0
    assert again == tate and again._repr_svg_().startswith("<svg")
    with pytest.raises(IndexError):
        tate.strand((3, 0))
    with pytest.raises(wtate.InputError, match="no differential module"):
        DifferentialModule.from_tate(tate)


def test_a_window_is_a_box_with_one_side():
    curve = wtate.Ring([1, 1, 2], 7, "x y z").quotient("x^4 + y^4 + z^2")
    window, box = curve.tate_resolution(-3, 2), curve.tate_box([(-3, 2)], method="complex")
    assert box.summands == {(i, (j,)): h for (i, j), h in window.summands.items()}
    assert box.exact_twists == (window.exact_twists,) and is_exact(window.strand(-2), 7) and is_exact(box.strand(-2), 7)
    module = DifferentialModule.from_tate(window)
    assert module.is_minimal() and module.generators.count(module.algebra.omega(2, 1)) == 4
    assert module.strand(2).shape == window.strand(-2).shape and is_exact(module.strand(2), 7)


def test_a_box_with_torsion_has_all_characters():
    ring = wtate.Ring([(1, 0), (1, 1)], 7, orders=(0, 2))
    tate = pickle.loads(pickle.dumps(ring.free().tate_box([(-2, 2)])))
    assert tate.summands[0, (2, 0)] == 2 and tate.summands[1, (-2, 1)] == 1 and is_exact(tate.strand((0, 1)), 7)


def test_monads_have_the_sheaf_for_their_only_homology():
    sheaf = wtate.Ring(QUADRIC, 101).quotient("x_0*x_2 + x_1*x_3").sheaf()((1, 0))
    for monad in sheaf.beilinson_monad(), sheaf.line_bundle_monad():
        assert monad.is_virtual_resolution()
        assert monad.homology(0).cohomology_box([(-2, 2)] * 2).h == sheaf.cohomology_box([(-2, 2)] * 2).h
    point = wtate.Ring([1, 1, 2]).quotient(["x_0", "x_1"]).sheaf().line_bundle_monad()
    assert repr(point) == "S(2) <-- S(1)^2 <-- S\n0        1          2"
    assert r"\underset{1}{S(1)^{\oplus 2}}" in point._repr_latex_()
    assert (point.differential(1) @ point.differential(2)).is_zero() and point[3].dimension() == -1


def test_a_direct_image_lies_over_the_ring_of_its_factors():
    image = wtate.Ring(QUADRIC).proj().structure_sheaf((1, -3)).direct_image([0])
    assert (image.indices, image.degrees(-1), image.ring.weights) == (range(-1, 0), [-1, -1], (1, 1))


def test_two_points_on_a_quadric_have_a_short_virtual_resolution():
    points = wtate.Ring(QUADRIC).quotient(["x_0*x_1", "x_2*x_3", "x_0*x_3", "x_1*x_2"])
    region = points.multigraded_regularity()
    assert region.corners == ((0, 1), (1, 0)) and (5, 0) in region and (0, 0) not in region
    assert r"\cup" in region._repr_latex_()
    short = points.virtual_resolution([(2, 1)])
    assert short.indices == range(3) and short.is_virtual_resolution()


def test_elements_anticommute():
    ring = wtate.Ring([1, 1, 2], "GF(9)")
    a, b, c = Algebra(ring).variables
    assert a * b == -(b * a) != 0 and a * a == 0 and (1 - a) * (1 + a) == 1
    assert (ring.polynomial("a") * b * c).degree == (-3, -2) and (a * c)._repr_latex_() == r"$e_{0}\,e_{2}$"
    half = Algebra(wtate.Ring([1])).variables[0] * Fraction(1, 2)
    assert half + half == half.algebra.variables[0]
    for mistake in (lambda: a + half, lambda: (a + c).degree, lambda: a * ring.variables[0]):
        with pytest.raises(wtate.InputError):
            mistake()


def test_cartans_resolution_in_two_gradings():
    algebra = Algebra(wtate.Ring(QUADRIC, 101))
    row = algebra.matrix([algebra.variables])
    resolution = row.resolution(3)
    expected = {(i, ((-a, a - i), -i)): (a + 1) * (i - a + 1) for i in range(4) for a in range(i + 1)}
    assert resolution.betti == expected and len(row.kernel().source) == comb(5, 2)
    assert (resolution.differential(2) @ resolution.differential(3)).is_zero()
    assert row + row == algebra.matrix([[2 * e for e in algebra.variables]]) and (row - row).is_zero()
    assert repr(row) == "| e_0 e_1 e_2 e_3 |" and "pmatrix" in row._repr_latex_() and "20" in resolution._repr_latex_()
    with pytest.raises(wtate.InputError, match="homogeneous"):
        algebra.matrix([[algebra.variables[0] + algebra.variables[2]]])


def test_r_and_l_and_resolutions_of_differential_modules():
    ring = wtate.Ring([1, 2], 101, "x y")
    algebra, module = Algebra(ring), ring.quotient(["x^2", "y"])
    whole = algebra.bgg(module, range(2))
    # The homology of R(M) is Tor(M, k).
    assert whole.homology_dimensions() == {(d, i): n for (i, d), n in module.betti().entries.items()}
    assert whole.adjoint().homology(0).prune().betti().entries == module.betti().entries
    homology = whole.homology()
    assert not homology.is_free() and homology.differential.is_zero() and "relations" in homology._repr_latex_()
    assert (
        DifferentialModule(homology.differential, homology.relations).homology_dimensions()
        == whole.homology_dimensions()
    )

    identity = Morphism(whole, whole, whole.identity().matrix)
    assert identity.is_quasi_isomorphism() and identity.cone().is_exact()
    assert identity.cone().minimize().source.generators == []
    assert whole.resolution(6).is_quasi_isomorphism()
    assert r"\partial" in whole._repr_latex_() and r"\longrightarrow" in identity._repr_latex_()
    assert module.strongly_linear_strand().indices == range(2)
    with pytest.raises(wtate.InputError, match="lies over"):
        algebra.bgg(wtate.Ring([1, 1]).free(), [0])
