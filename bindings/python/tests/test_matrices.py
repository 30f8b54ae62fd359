"""Rank and kernel, and the differentials of a Tate resolution."""

import pickle
from fractions import Fraction

import numpy
import pytest
import sympy
from scipy import sparse

import wtate


@pytest.mark.parametrize("field", [2, 32003, 2**61 - 1, "QQ"])
@pytest.mark.parametrize("form", [sparse.csr_array, sparse.csc_matrix, sparse.coo_array, numpy.array])
def test_a_planted_rank(field, form):
    # Each factor holds an identity matrix, so the product has rank 4 over every field.
    random, unit = numpy.random.default_rng(0), numpy.eye(4, dtype=int)
    matrix = numpy.vstack([unit, random.integers(-3, 4, (3, 4))]) @ numpy.hstack([random.integers(-3, 4, (4, 5)), unit])
    assert wtate.rank(form(matrix), field) == 4
    basis = wtate.kernel(form(matrix), field)
    assert sparse.issparse(basis) == (form is not numpy.array)
    assert (basis.shape, wtate.rank(basis, field)) == ((9, 5), 5)
    product = matrix.astype(object) @ sparse.csr_array(basis).toarray().astype(object)
    assert not (product if field == "QQ" else product % field).any()


def test_fractions_and_large_numbers():
    hilbert = [[Fraction(1, i + j + 1) for j in range(31)] for i in range(30)]
    assert wtate.rank(hilbert, "QQ") == 30
    basis = wtate.kernel(hilbert, "QQ")
    assert basis.shape == (31, 1) and basis.any() and not (numpy.array(hilbert) @ basis).any()
    assert wtate.rank(sympy.Matrix([[2**80, 1], [2**160, 2**80]]), "QQ") == 1
    assert wtate.rank(numpy.array([[2**64 - 1]], dtype=numpy.uint64), 3) == 0


def test_a_sparse_kernel_is_never_truncated():
    chain = sparse.csr_array([[2**40, -1, 0], [0, 2**40, -1]])
    with pytest.raises(wtate.LimitError, match="64 bits"):
        wtate.kernel(chain, "QQ")
    assert [abs(entry) for entry in wtate.kernel(chain.toarray(), "QQ")[:, 0]] == [1, 2**40, 2**80]


def test_repeated_entries_are_added_in_the_field():
    twice = sparse.coo_array(([-(2**63)] * 2, ([0, 0], [0, 0])), shape=(1, 1))
    assert (wtate.rank(twice, "QQ"), wtate.rank(twice, 2)) == (1, 0)


def test_empty_matrices_and_other_dtypes():
    assert wtate.rank([], 2) == 0
    assert wtate.kernel(sparse.csr_array((0, 3), dtype=int), 5).shape == (3, 3)
    assert wtate.kernel(numpy.eye(3, dtype=bool), 5).shape == (3, 0)
    assert wtate.rank(sparse.eye(5), "QQ") == 5


@pytest.mark.parametrize(
    "matrix",
    [
        sparse.csr_array([[0.5]]),
        numpy.array([[2.0**53]]),
        numpy.array([[2**24]], dtype=numpy.float32),
        numpy.array([[numpy.nan]]),
        numpy.array([[1j]]),
        numpy.array([1, 2]),
        [[0.1]],
        [[None]],
        [["1"]],
        [[1, 2], [3]],
    ],
)
def test_bad_matrices(matrix):
    with pytest.raises(wtate.InputError):
        wtate.rank(matrix, "QQ")


@pytest.mark.parametrize("field", [101, "QQ"])
def test_the_tate_resolution_is_exact(field):
    curve = wtate.Ring([1, 1, 2], field, "x y z").quotient("x^4/2 + y^4/3 + z^2")
    tate = curve.tate_resolution(-2, 6)
    assert tate.summands == {(1, -2): 4, (1, -1): 2, (1, 0): 1, (0, 0): 1} | {(0, j): 2 * j for j in range(1, 7)}
    assert (tate.twists, tate.exact_twists) == (range(-2, 7), range(-2, 3))
    copy = pickle.loads(pickle.dumps(tate))
    for twist in tate.exact_twists:
        maps = [tate.differential(i, twist) for i in range(-1, 6)]
        assert not any((copy.differential(i, twist) != matrix).nnz for i, matrix in enumerate(maps, -1))
        assert any(matrix.nnz for matrix in maps)
        for first, second in zip(maps, maps[1:], strict=False):
            square = (second @ first).toarray()
            assert not (square if field == "QQ" else square % field).any()
            assert wtate.rank(first, field) + wtate.rank(second, field) == second.shape[1]


def test_a_differential_needs_a_twist_in_the_window(curve):
    tate = curve.tate_resolution(0, 1)
    with pytest.raises(IndexError):
        tate.differential(0, -1)
    assert tate.differential(50, 0).shape == (0, 0)
    with pytest.raises(wtate.LimitError):
        tate.differential(-(2**63), 0)


def test_a_differential_outside_the_prime_field_is_refused():
    tate = wtate.Ring([1, 1], "GF(9)", "x y").quotient("x + a*y").tate_resolution(0, 2)
    for one in (tate, pickle.loads(pickle.dumps(tate))):
        with pytest.raises(wtate.InputError, match="SciPy cannot hold"):
            one.differential(0, 0)
