"""Descriptions, general members and gradings with torsion. The numbers are Iano-Fletcher's, or classical."""

import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import wtate

GODEAUX = [(1, 1), (1, 2), (1, 3), (1, 4)]


def test_a_given_variety_and_the_general_one_agree() -> None:
    ring = wtate.Ring([1, 1, 1, 2, 2], 32003)
    given = ring.ideal("x_0^6 + x_1^6 + x_2^6 + x_3^3 + x_4^3").variety().describe(verify=True)
    general = wtate.Family([1, 1, 1, 2, 2], [6]).describe()
    for x in (given, general, pickle.loads(pickle.dumps(general))):
        assert (x.dimension, x.degree, x.canonical, x.kind) == (3, Fraction(3, 2), -1, "Fano")
        assert (x.basket, x.singularities, x.strata) == (((2, (1, 1, 1), 3),), "terminal", [])
        assert x.hodge is not None and x.hodge[1] == (0, 1, 41, 0)
    assert (given.general, general.general, general.field, given.tangent) == (False, True, "QQ", general.tangent)


def test_a_singular_variety_is_an_answer() -> None:
    x = wtate.Ring([1, 1, 1]).quotient("x_0*x_1*x_2").describe()
    assert (x.quasi_smooth, x.basket, x.hodge) == (False, None, None)
    assert x.singular_locus == {"dimension": 0, "degree": [3, 1], "strata": []}


def test_a_family_says_what_it_cannot_decide() -> None:
    assert wtate.Family([1, 1, 2, 2, 2], [8]).hodge(orbifold=True)[2, 1] == 86
    with pytest.raises(wtate.InputError, match="cannot be decided"):
        wtate.Family.parse("S = QQ[x, y, z]; saturate ideal random(2, S)")


def test_a_list_of_candidates_is_one_frame(tmp_path: Path) -> None:
    candidates = [
        ((1, 1, 1, 1, 2), 5),
        ((1, 1, 1, 3, 5), [12]),
        ((1, 1), [1, 1]),
        "S = QQ[x, y, z]; ideal random(4, S)",
    ]
    frame = wtate.describe_all(candidates, tmp_path / "list.jsonl", workers=1, progress=False)
    assert list(frame.status) == ["ok", "ok", "error", "ok"] and "empty" in frame.error[2]
    assert list(frame[frame.quasi_smooth].kind) == ["Fano", "general type"]
    assert (frame.basket[0], frame.tangent[3]) == (((2, (1, 1, 1), 1),), (0, 6))


def test_a_ring_keeps_its_torsion() -> None:
    ring = wtate.Ring(GODEAUX, 101, orders=(0, 5))
    assert ring.orders == (0, 5) and ring != wtate.Ring(GODEAUX, 101) and eval(repr(ring), vars(wtate)) == ring
    surface = ring.quotient("x_0^5 + x_1^5 + x_2^5 + x_3^5")
    assert pickle.loads(pickle.dumps(surface)) == surface and surface.ring == ring
    assert (surface.hodge()[1, 1], surface.describe().tangent) == (9, (0, 8, 0))
    assert wtate.Family(GODEAUX, [(5, 0)], orders=(0, 5)).describe().degree == 1


def test_a_polytope_gives_a_variety_with_any_class_group() -> None:
    cubic = wtate.ToricVariety.of_polytope([(1, 0), (0, 1), (-1, -1)])
    assert cubic.ring.orders == (3, 0) and cubic.describe().basket == ((3, (1, 2), 3),)
    anticanonical = -cubic.canonical_divisor()
    assert anticanonical.lattice_points() == ((0, 0), (1, 0), (-1, -1), (0, 1)) and anticanonical.sheaf().h(0) == 4
    product = cubic * wtate.ToricVariety.hirzebruch_surface(1)
    for value in (cubic, product, product.ring):
        assert pickle.loads(pickle.dumps(value)) == value


def test_a_stopped_description_keeps_its_first_lines(tmp_path):
    dense = "S = ZZ/32003[x_0..x_5, Degrees => {1, 1, 1, 1, 8, 12}]; ideal random(24, S)"
    module = wtate.parse(dense)
    with pytest.raises(wtate.TimeLimitError) as stopped, wtate.limits(timeout=3):
        module.describe()
    lines = stopped.value.partial
    assert (lines.dimension, lines.degree, lines.quasi_smooth, lines.hodge) == (4, Fraction(1, 4), None, None)
    assert lines.to_dict()["partial"] and pickle.loads(pickle.dumps(stopped.value)).partial == lines
    frame = wtate.describe_all([dense], tmp_path / "late.jsonl", timeout=3, progress=False, workers=1)
    assert (frame.status[0], frame.dimension[0], frame.basket[0]) == ("timeout", 4, None)
