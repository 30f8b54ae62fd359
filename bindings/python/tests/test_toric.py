"""Toric varieties, boxes of twists, configurations, and the sweep over Calabi–Yau threefolds."""

import doctest
import pickle
import subprocess
import sys

import pytest

import wtate
from wtate import ToricVariety


def test_a_box_has_the_numbers_of_kuenneth_in_every_shape():
    line = ToricVariety.projective_space(1, 101)
    table = (line * line).structure_sheaf().cohomology_box([(-3, 1), range(-2, 1)])
    assert table.twists == (range(-3, 2), range(-2, 1))
    assert table.euler == {(a, b): (a + 1) * (b + 1) for a in range(-3, 2) for b in range(-2, 1)}
    assert table.h[-3, 0] == (0, 2, 0) and table[2, (-3, -2)] == 2
    assert table.to_numpy().shape == (3, 5, 3) and table.to_numpy()[0, 4, 2] == 2
    assert table.to_pandas().loc[(-3, 0)].to_dict() == {"h0": 0, "h1": 2, "h2": 0, "euler": -2}
    assert pickle.loads(pickle.dumps(table)) == table and table._repr_svg_().startswith("<svg")
    with pytest.raises(IndexError):
        table[0, (2, 0)]


@pytest.mark.parametrize("twists", [[(0, 1)], [(1, 0), (0, 1)], [0, 1], [(0, 1, 2), (0, 1)], [range(0, 4, 2), (0, 1)]])
def test_what_is_no_box_is_refused(twists):
    with pytest.raises(wtate.InputError):
        ToricVariety.hirzebruch_surface(1).structure_sheaf().cohomology_box(twists)


def test_a_blow_up_of_the_plane_is_a_del_pezzo_surface():
    surface = ToricVariety.projective_space(2).blow_up([0, 1]).blow_up([1, 2]).blow_up([0, 2])
    anticanonical = -surface.canonical_divisor()
    assert surface.is_smooth() and surface.is_projective() and surface.is_fano() and surface.hodge()[1, 1] == 4
    assert [(k * anticanonical).sheaf().h(0) for k in range(4)] == [1 + 3 * k * (k + 1) for k in range(4)]
    curve = surface.subvariety(surface.ring.random(anticanonical.degree))
    assert curve.hodge().to_numpy().tolist() == [[1, 1], [1, 1]]
    assert pickle.loads(pickle.dumps(surface)) == surface != ToricVariety.projective_space(2)
    assert len(surface.irrelevant_ideal.generators) == 6


def test_a_ring_and_a_module_keep_their_fan_in_a_pickle_and_as_text():
    surface = ToricVariety.hirzebruch_surface(3, 101)
    ring, tangent = surface.ring, surface.tangent_sheaf().module()
    assert ring.cones == surface.cones and ring == wtate.Ring(ring.degrees, 101, cones=ring.cones)
    assert pickle.loads(pickle.dumps(ring)) == ring != wtate.Ring(ring.degrees, 101)
    for again in pickle.loads(pickle.dumps(tangent)), *map(wtate.parse, (tangent.to_json(), tangent.to_macaulay2())):
        # h^0(T) = a + 5 and h^1(T) = a − 1 on F_a.
        assert again.ring == ring and again.cohomology_box([(0, 0), (0, 0)]).h[0, 0] == (8, 2, 0)
    with pytest.raises(wtate.InputError, match="not complete"):
        wtate.Ring(ring.degrees, cones=ring.cones[1:])


def test_degrees_may_be_chosen_and_a_fan_must_be_complete():
    fan = [(1, 0), (0, 1), (-1, 2), (0, -1)], [(0, 1), (1, 2), (2, 3), (0, 3)]
    degrees = ((1, 0), (0, 1), (1, 0), (2, 1))
    assert ToricVariety(*fan, 7, degrees=degrees).ring.degrees == degrees
    with pytest.raises(wtate.InputError, match="not complete"):
        ToricVariety(fan[0], fan[1][:3])


def test_a_configuration_is_one_call():
    k3 = wtate.configuration([[1, 2], [2, 3]])
    assert k3.hodge()[1, 1] == 20 and k3.hodge().proved
    schoen = wtate.configuration([[1, 1, 1], [2, 3, 0], [2, 0, 3]]).hodge(assume=["smooth", "intersection"])
    assert (schoen[1, 1], schoen[2, 1], schoen.proved) == (19, 19, False)
    for rows in [[], [[2, 3], [2]], [[2, -1]], [[2, 0]]]:
        with pytest.raises(wtate.Error):
            wtate.configuration(rows)


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("weights\th11\th21\n1,1,2,2,2\t2\t86\n1,1,1,6,9\t2\t272\n", "2 of 2"),
        ("configuration\th11\th21\n2,3;2,3\t2\t83\n4,5\t1\t100\n", "4,5: [1, 101], but the list has [1, 100]"),
    ],
)
def test_the_sweep_checks_a_list_and_draws_it(repository, tmp_path, text, printed):
    (tmp_path / "list.tsv").write_text(text)
    example = repository / "bindings/python/examples/calabi_yau.py"
    done = subprocess.run([sys.executable, example, "list.tsv"], cwd=tmp_path, stdout=subprocess.PIPE, text=True)
    assert printed in done.stdout and done.returncode == ("but" in printed)
    assert "2 pairs of Hodge numbers" in (tmp_path / "mirror.svg").read_text()


def test_the_manual(repository):
    text = (repository / "docs/toric.md").read_text().replace("```", "\n")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "toric.md", None, 0))
    assert result.attempted > 0 and result.failed == 0


def test_a_fan_with_torsion_has_macaulay2s_residues_and_pickles():
    plane = wtate.ToricVariety([(2, -1), (-1, 2), (-1, -1)], [(0, 1), (1, 2), (0, 2)])
    assert (plane.dimension(), plane.ring.degrees) == (2, ((2, 1), (1, 1), (0, 1)))
    other = wtate.ToricVariety(plane.rays, plane.cones, degrees=[(0, 1), (1, 1), (2, 1)])
    assert pickle.loads(pickle.dumps(other)) == other != plane
