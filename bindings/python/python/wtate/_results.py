"""Results. The library writes each in every format, and the numbers here are read from its JSON."""

from __future__ import annotations

import json
import operator
from contextlib import suppress
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, get_args

from . import _native
from ._errors import Error, InputError
from ._linear import to_numpy
from ._pickling import Versioned

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from pandas import DataFrame

Format = Literal["text", "json", "csv", "latex", "m2", "svg"]


class Result(Versioned):
    """What all results share. Two are equal if they differ at most in the module's name and in the engine."""

    def __init__(self, report: _native.Report | dict[str, str]) -> None:
        # A result that came out of a pickle has each of its formats written out.
        self._report = report

    def render(self, format: Format = "text") -> str:
        """The result as the command line writes it."""
        if not isinstance(self._report, dict):
            return self._report.render(format)
        if format not in self._report:
            raise InputError(f"this result has no format {format!r}: choose among {', '.join(self._report)}")
        return self._report[format]

    def to_dict(self) -> dict[str, Any]:
        """The JSON format, as Python's data."""
        text = self.render("json")
        try:
            return dict(json.loads(text))
        except ValueError:
            # Python refuses to read an integer of more than 4300 digits from text, but not from a Decimal.
            return dict(json.loads(text, parse_int=lambda digits: int(Decimal(digits))))

    @cached_property
    def _data(self) -> dict[str, Any]:
        return {key: value for key, value in self.to_dict().items() if key not in ("subject", "method")}

    @property
    def weights(self) -> tuple[int, ...]:
        """The weights of the ring."""
        return tuple(self._data["weights"])

    @property
    def field(self) -> str:
        """The name of the field."""
        return str(self._data["field"])

    @property
    def proved(self) -> bool:
        """Whether no step could have erred by chance. Only `probable=True` and `assume` make this false."""
        return bool(self._data["proved"])

    @property
    def assumed(self) -> tuple[str, ...]:
        """The assumptions that it rests on."""
        return tuple(self._data.get("assumed", ()))

    def _state(self) -> Any:
        written = {}
        for format in get_args(Format):
            # Not every result has a picture.
            with suppress(Error):
                written[format] = self.render(format)
        return written

    @classmethod
    def _from_state(cls, state: Any) -> Result:
        return cls(state)

    def __eq__(self, other: object) -> bool:
        return self._data == other._data if isinstance(other, Result) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.weights, self.field))

    def __repr__(self) -> str:
        return self.render().rstrip("\n")

    def _repr_svg_(self) -> str | None:
        try:
            return self.render("svg")
        except Error:
            return None


class Grid(Result):
    """A result that is a rectangle of numbers. Indices are mathematical: a negative one never counts from the end."""

    # Python would otherwise try to iterate through `__getitem__`.
    __iter__ = None

    def _grid(self) -> tuple[tuple[str, range], tuple[str, range], list[list[int]]]:
        """The name and the labels of the rows, those of the columns, and the numbers."""
        raise NotImplementedError

    def __getitem__(self, place: tuple[SupportsIndex, SupportsIndex]) -> int:
        (row_name, rows), (column_name, columns), numbers = self._grid()
        row, column = map(operator.index, place)
        if row not in rows or column not in columns:
            raise IndexError(f"there is no entry at {row_name} = {row}, {column_name} = {column}")
        return numbers[rows.index(row)][columns.index(column)]

    def to_numpy(self) -> NDArray[Any]:
        """The numbers as an array of int64, or of Python's integers if one of them is too large for that."""
        (_, rows), (_, columns), numbers = self._grid()
        return to_numpy(numbers).reshape(len(rows), len(columns))

    def to_pandas(self) -> DataFrame:
        """The numbers with their labels."""
        import pandas

        rows, columns = (pandas.Index(labels, name=name) for name, labels in self._grid()[:2])
        numbers = self.to_numpy()
        return pandas.DataFrame(numbers, index=rows, columns=columns, dtype=numbers.dtype)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        if copy is False:
            raise ValueError("an array of a result is always a copy")
        numbers = self.to_numpy()
        # Unlike a cast from int64, one from Python's integers fails where it would wrap round.
        return numbers if dtype is None else numbers.astype(object).astype(dtype)


class Table(Grid):
    """A cohomology table: `table[i, j]` is h^i(F(j)). Its arrays have a row for each i and a column for each j."""

    @property
    def twists(self) -> range:
        """The window."""
        lo, hi = self._data["twists"]
        return range(lo, hi + 1)

    @cached_property
    def h(self) -> tuple[tuple[int, ...], ...]:
        """The rows h^0, …, h^n, each by ascending twist."""
        return tuple(map(tuple, self._data["h"]))

    @property
    def euler(self) -> tuple[int, ...]:
        """The Euler characteristic by ascending twist."""
        return tuple(self._data["euler"])

    @property
    def space(self) -> str:
        """Where the sheaf lives: "stack" or "variety"."""
        return str(self._data["space"])

    def _grid(self) -> tuple[tuple[str, range], tuple[str, range], list[list[int]]]:
        return ("i", range(len(self._data["h"]))), ("twist", self.twists), self._data["h"]


class Hodge(Grid):
    """Hodge numbers: `hodge[p, q]` is h^q(Ω^p)."""

    @property
    def dimension(self) -> int:
        """The dimension of X."""
        return len(self._data["hodge"]) - 1

    def _grid(self) -> tuple[tuple[str, range], tuple[str, range], list[list[int]]]:
        labels = range(self.dimension + 1)
        return ("p", labels), ("q", labels), self._data["hodge"]


class BettiPlan(Result):
    """The blocks of the Koszul complex that a Betti table needs. Times and memory are estimates."""

    @property
    def blocks(self) -> list[dict[str, Any]]:
        """Every block that is in doubt, with the keys of the JSON format."""
        return [dict(block) for block in self._data["blocks"]]

    @property
    def seconds(self) -> float:
        """The time of the expected blocks on one core."""
        return int(self._data["milliseconds"]) / 1000

    @property
    def memory(self) -> int:
        """The bytes that the largest expected block needs."""
        return int(self._data["bytes"])


class Betti(Result):
    """Graded Betti numbers: `betti[i, d]` is the dimension of Tor_i(M, k) in degree d."""

    __iter__ = None

    @cached_property
    def _ranks(self) -> dict[tuple[int, int], int]:
        return {(i, degree): rank for i, degree, rank in self._data["betti"]}

    @property
    def entries(self) -> dict[tuple[int, int], int]:
        """The nonzero numbers, by (i, degree)."""
        return dict(self._ranks)

    @property
    def multigraded(self) -> dict[tuple[int, tuple[int, ...]], int]:
        """The nonzero numbers, by i and the degree in Z^r. Everything else here speaks of the heft."""
        listed = self._data.get("multigraded") or [(i, [degree], rank) for i, degree, rank in self._data["betti"]]
        return {(i, tuple(degree)): rank for i, degree, rank in listed}

    def __getitem__(self, place: tuple[SupportsIndex, SupportsIndex]) -> int:
        i, degree = map(operator.index, place)
        return self._ranks.get((i, degree), 0)

    def _number(self, key: str) -> int | None:
        return None if self._data[key] is None else int(self._data[key])

    @property
    def regularity(self) -> int | None:
        """The weighted regularity. The zero module has none."""
        return self._number("regularity")

    @property
    def projective_dimension(self) -> int | None:
        """The length of the minimal free resolution. The zero module has none."""
        return self._number("projective_dimension")

    @property
    def depth(self) -> int | None:
        """The depth. The zero module has none."""
        return self._number("depth")

    def to_numpy(self) -> NDArray[Any]:
        """A row (i, degree, rank) for each nonzero number. Weights make a rectangle mostly zeros."""
        return to_numpy(self._data["betti"]).reshape(-1, 3)

    def to_pandas(self) -> DataFrame:
        """The rows of `to_numpy`, under the names "i", "degree" and "rank"."""
        import pandas

        numbers = self.to_numpy()
        return pandas.DataFrame(numbers, columns=["i", "degree", "rank"], dtype=numbers.dtype)
