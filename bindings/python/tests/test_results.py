"""Tables, Betti numbers and Hodge numbers, and what they turn into."""

import json
import pickle
from math import comb
from xml.etree import ElementTree

import numpy
import pytest

import wtate


@pytest.mark.parametrize("method", ["auto", "tate", "duality"])
def test_the_table_of_the_paper(curve, method):
    table = curve.cohomology(-2, 2, method=method, verify=True)
    assert table.h == ((0, 0, 1, 2, 4), (4, 2, 1, 0, 0), (0, 0, 0, 0, 0))
    assert (table.twists, table.euler) == (range(-2, 3), (-4, -2, 0, 2, 4))
    assert (table[1, -2], table[0, 2]) == (4, 4)
    assert (table.weights, table.field, table.space, table.proved) == ((1, 1, 2), "QQ", "stack", True)
    assert table == curve.cohomology(-2, 2) != curve.cohomology(-2, 1)


def test_the_stacky_point_has_two_tables():
    point = wtate.Ring([1, 1, 2]).quotient(["x_0", "x_1"])
    assert point.cohomology(0, 3).h[0] == (1, 0, 1, 0)
    assert point.cohomology(0, 3, variety=True).h[0] == (1, 2, 1, 2)


def test_reference_cases(repository):
    cases = sorted((repository / "tests/reference/cases").glob("random-00?-*.m2"))
    assert cases
    for source in cases:
        expected, module = json.loads(source.with_suffix(".json").read_text()), wtate.read(source)
        assert module.cohomology(*expected["twists"]).to_numpy().tolist() == expected["stack"]
        assert module.betti().to_numpy().tolist() == expected["betti"]
        assert module.regularity() == expected["regularity"]


def test_the_default_window_shows_both_rows(curve):
    table = curve.cohomology()
    assert table[1, table.twists[0]] > 0 and table[0, table.twists[-1]] > 0


def test_indices_are_mathematical(curve):
    table = curve.cohomology(0, 2)
    for place in [(0, -1), (-1, 0), (3, 0), (0, 3)]:
        with pytest.raises(IndexError):
            table[place]
    with pytest.raises(TypeError):
        list(table)


@pytest.mark.parametrize(
    ("window", "error"),
    [((2, -2), wtate.InputError), ((2,), wtate.InputError), ((0.0, 2), TypeError), ((0, 10**30), wtate.LimitError)],
)
def test_bad_windows(curve, window, error):
    with pytest.raises(error):
        curve.cohomology(*window)


def test_printing_and_pictures(curve):
    table = curve.cohomology(-2, 2)
    assert "h^1: 4 2 1 . ." in " ".join(repr(table).split())
    assert ElementTree.fromstring(table._repr_svg_()).tag.endswith("svg")
    assert table.render("csv").startswith("twist,h0,h1")
    assert curve.betti()._repr_svg_() is None
    with pytest.raises(wtate.InputError, match="no format"):
        table.render("pdf")


def test_arrays_and_frames(curve):
    table = curve.cohomology(-2, 2)
    assert numpy.asarray(table).dtype == numpy.int64
    assert table.to_pandas().loc[1].to_dict() == {-2: 4, -1: 2, 0: 1, 1: 0, 2: 0}
    assert curve.betti().to_pandas().to_dict("list") == {"i": [0, 1], "degree": [0, 4], "rank": [1, 1]}


def test_large_entries_stay_whole():
    j = 10**12
    table = wtate.Ring([1] * 5).free().cohomology(j, j)
    assert table[0, j] == table.to_numpy()[0, 0] == table.to_pandas().loc[0, j] == comb(j + 4, 4)
    with pytest.raises(OverflowError):
        numpy.asarray(table, dtype=numpy.int64)


def test_betti_numbers_of_the_koszul_complex():
    ring = wtate.Ring([1, 2, 4], 2)
    betti = ring.quotient(ring.names).betti()
    assert betti.entries == {(degree.bit_count(), degree): 1 for degree in range(8)}
    assert (betti[2, 6], betti[2, 7], betti.regularity, betti.projective_dimension, betti.depth) == (1, 0, 0, 3, 0)


def test_the_zero_module():
    zero = wtate.Ring([1, 2]).quotient(1)
    assert (zero.regularity(), zero.betti().entries, zero.betti().to_numpy().shape) == (None, {}, (0, 3))


def test_hodge_numbers_of_the_quintic():
    ring = wtate.Ring([1] * 5, 32003)
    hodge = ring.quotient(" + ".join(f"{x}^5" for x in ring.names)).hodge()
    assert numpy.asarray(hodge).tolist() == [[1, 0, 0, 1], [0, 1, 101, 0], [0, 101, 1, 0], [1, 0, 0, 1]]
    assert (hodge[2, 1], hodge.dimension, hodge.to_pandas().loc[1, 2]) == (101, 3, 101)


def test_hodge_numbers_need_a_quasi_smooth_variety():
    with pytest.raises(wtate.InputError, match="quasi-smooth"):
        wtate.Ring([1, 1, 1], names="x y z").quotient("y^2*z - x^3").hodge()


def test_everything_pickles(curve):
    awkward = wtate.Ring([1, 2], 7, ["ideal", "S"]).cokernel([[0, 3], [0, 0]], [5, -1])
    results = [curve.cohomology(-2, 2), curve.betti(), curve.hodge(), curve.tate_resolution(-2, 2)]
    for value in [curve.ring, curve, curve.twist(3), awkward, *results]:
        copy = pickle.loads(pickle.dumps(value))
        assert (copy, hash(copy), repr(copy)) == (value, hash(value), repr(value))
    for result in results:
        assert pickle.loads(pickle.dumps(result)).render("latex") == result.render("latex")
    assert pickle.loads(pickle.dumps(curve)).regularity() == 2


def test_a_pickle_of_format_1_is_read_and_a_later_one_refused():
    pickled = b"cwtate._pickling\nrestore\n(I%d\nVRing\n((I1\nI2\ntVZZ/7\n(Vx\nVy\ntttR."
    assert pickle.loads(pickled % 1) == wtate.Ring([1, 2], 7, "x y")
    with pytest.raises(wtate.InputError, match="format 4"):
        pickle.loads(pickled % 4)


def test_entries_may_have_more_digits_than_python_reads_from_text():
    table = wtate.Ring([1] * 500, 101).free().cohomology(10**12, 10**12)
    assert table[0, 10**12] == comb(10**12 + 499, 499) > 10**4300
