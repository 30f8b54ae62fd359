"""Exact rank and kernel, and the exchange of matrices with SciPy and NumPy. Matrices act on columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from . import _foreign, _native
from ._errors import InputError, LimitError
from ._field import field_name

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from scipy.sparse import csr_array, sparray, spmatrix

    # The shape, then the row, the column and the value of each entry.
    Triplets = tuple[tuple[int, int], list[int], list[int], list[int]]
    Dense = NDArray[Any] | Sequence[Sequence[Any]]


def _fit_int64(values: Iterable[int]) -> bool:
    return all(-(2**63) <= value < 2**63 for value in values)


def to_numpy(rows: Sequence[Sequence[int]]) -> NDArray[Any]:
    """An array of int64 if every entry fits, and otherwise of Python's integers."""
    import numpy

    return numpy.array(rows, dtype=numpy.int64 if all(map(_fit_int64, rows)) else object)


def to_scipy(triplets: Triplets) -> csr_array[Any]:
    import numpy
    from scipy import sparse

    shape, rows, columns, values = triplets
    if not _fit_int64(values):
        raise LimitError("an entry is past the 64 bits that SciPy can hold\nhelp: work modulo a prime")
    data, i, j = (numpy.array(part, dtype=numpy.int64) for part in (values, rows, columns))
    return sparse.csr_array((data, (i, j)), shape=shape)


def chained(maps: Sequence[csr_array[Any]]) -> csr_array[Any]:
    """The square matrix on V_0 ⊕ V_1 ⊕ … of some maps V_0 → V_1 → …."""
    rows: list[int] = []
    columns: list[int] = []
    values: list[int] = []
    first = 0
    for block in (own.tocoo() for own in maps):
        rows += (block.row + first + block.shape[1]).tolist()
        columns += (block.col + first).tolist()
        values += block.data.tolist()
        first += block.shape[1]
    size = first + maps[-1].shape[0]
    return to_scipy(((size, size), rows, columns, values))


def _words(values: NDArray[Any]) -> bytes:
    return values.astype("<i8").tobytes()


def _exact(values: NDArray[Any]) -> bytes | list[tuple[int, int]]:
    """Words if the type fits them, or else fractions. A float must be whole and too small to have been rounded."""
    import numpy

    if values.dtype.kind == "f":
        bound = 2.0 ** min(numpy.finfo(values.dtype).nmant + 1, 63)
        exact = (numpy.abs(values) < bound) & (values == numpy.floor(values))
        if not exact.all():
            raise InputError(f"the entry {values[~exact][0]} is not an exact integer\nhelp: use an integer dtype")
    elif not numpy.can_cast(values.dtype, numpy.int64):
        return [_foreign.fraction(value) for value in values.tolist()]
    return _words(values)


def _read(matrix: Any) -> tuple[tuple[int, int], bytes, bytes, bytes | list[tuple[int, int]]]:
    """The shape, then the rows, the columns and the values of the entries."""
    import numpy
    from scipy import sparse

    is_sparse = sparse.issparse(matrix)
    if not is_sparse and not isinstance(matrix, numpy.ndarray):
        listed = _foreign.rows(matrix)
        matrix = numpy.array(listed, dtype=object) if listed else numpy.zeros((0, 0), dtype=object)
    if matrix.ndim != 2:
        raise InputError(f"a matrix has 2 dimensions, but this array has {matrix.ndim}")
    if is_sparse:
        # Repeated entries stay apart until they are in the field, where their sum cannot overflow.
        entries = matrix.tocoo()
        rows, columns, values = entries.row, entries.col, entries.data
    else:
        array = numpy.asarray(matrix)
        rows, columns = numpy.nonzero(array != 0)
        values = array[rows, columns]
    return matrix.shape, _words(rows), _words(columns), _exact(values)


def rank(matrix: sparray | spmatrix | Dense, field: SupportsIndex | str) -> int:
    """The exact rank over `field`, which is a prime or "QQ".

    >>> rank([[1, 2], [3, 1]], "QQ"), rank([[1, 2], [3, 1]], 5)
    (2, 1)
    """
    return _native.rank(field_name(field), _read(matrix))


@overload
def kernel(matrix: Dense, field: SupportsIndex | str) -> NDArray[Any]: ...
@overload
def kernel(matrix: sparray | spmatrix, field: SupportsIndex | str) -> csr_array[Any]: ...
def kernel(matrix: sparray | spmatrix | Dense, field: SupportsIndex | str) -> csr_array[Any] | NDArray[Any]:
    """A matrix of integers whose columns are a basis of {v : matrix @ v = 0} over `field`.

    It is sparse if `matrix` is. Otherwise it is a NumPy array, whose entries may have any size.

    >>> kernel([[1, 2], [3, 1]], 5).shape
    (2, 1)
    """
    import numpy
    from scipy import sparse

    triplets = _native.kernel(field_name(field), _read(matrix))
    if sparse.issparse(matrix):
        return to_scipy(triplets)
    shape, rows, columns, values = triplets
    entries = to_numpy([values])[0]
    basis = numpy.zeros(shape, dtype=entries.dtype)
    basis[rows, columns] = entries
    return basis
