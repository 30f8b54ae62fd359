"""Cohomology tables over a box of twists."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Any, SupportsIndex

from ._display import commas
from ._errors import InputError
from ._linear import to_numpy
from ._results import Result
from ._values import Degree, degree

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from pandas import DataFrame

# A pair (lo, hi) with both ends included, or a `range`.
Side = Sequence[SupportsIndex]


def ends(twists: Iterable[Side]) -> list[tuple[SupportsIndex, SupportsIndex]]:
    """The two ends of each side of a box."""
    found: list[tuple[SupportsIndex, SupportsIndex]] = []
    for side in twists:
        if isinstance(side, range) and side.step == 1:
            found.append((side.start, side.stop - 1))
        elif not isinstance(side, range) and hasattr(side, "__len__") and len(side) == 2:
            found.append((operator.index(side[0]), operator.index(side[1])))
        else:
            raise InputError(f"{side!r} is no side of a box\nhelp: give a pair (lo, hi) or a range for each grading")
    return found


class BoxTable(Result):
    """Cohomology over a box of twists: `table[i, (a, b)]` is h^i(F(a, b)). A notebook shows its chambers."""

    __iter__ = None

    @property
    def twists(self) -> tuple[range, ...]:
        """The box, as a range for each grading."""
        return tuple(range(lo, hi + 1) for lo, hi in self._data["twists"])

    @cached_property
    def h(self) -> dict[tuple[int, ...], tuple[int, ...]]:
        """The numbers h^0, …, h^n at each twist, where n is the dimension of the ambient space."""
        return dict(zip(product(*self.twists), zip(*self._data["h"], strict=True), strict=True))

    @cached_property
    def euler(self) -> dict[tuple[int, ...], int]:
        """The Euler characteristic at each twist."""
        return dict(zip(product(*self.twists), self._data["euler"], strict=True))

    def __getitem__(self, place: tuple[SupportsIndex, Degree]) -> int:
        i, twist = operator.index(place[0]), tuple(map(operator.index, degree(place[1])))
        if twist not in self.h or i not in range(len(self.h[twist])):
            raise IndexError(f"there is no entry at i = {i}, twist = {twist}")
        return self.h[twist][i]

    def to_numpy(self) -> NDArray[Any]:
        """An array with an axis for i, and then one for each grading, which starts at the lowest twist."""
        return to_numpy(self._data["h"]).reshape(-1, *map(len, self.twists))

    def to_pandas(self) -> DataFrame:
        """A row for each twist, with the columns "h0", "h1", … and "euler"."""
        import pandas

        names = [f"twist{k + 1}" for k in range(len(self.twists))]
        numbers = to_numpy([*self._data["h"], self._data["euler"]]).reshape(len(self._data["h"]) + 1, -1)
        columns = [*(f"h{i}" for i in range(len(self._data["h"]))), "euler"]
        index = pandas.MultiIndex.from_product([list(side) for side in self.twists], names=names)
        return pandas.DataFrame(numbers.T, index=index, columns=columns, dtype=numbers.dtype)


@dataclass(frozen=True)
class Region:
    """The degrees that are at least one of some `corners` in each coordinate. `degree in region` tests one."""

    corners: tuple[tuple[int, ...], ...]

    def __contains__(self, given: Degree) -> bool:
        point = [operator.index(part) for part in degree(given)]
        if any(len(corner) != len(point) for corner in self.corners):
            raise InputError(f"the degree {given} does not have the {len(self.corners[0])} coordinates of the region")
        return any(all(map(operator.le, corner, point)) for corner in self.corners)

    def _repr_latex_(self) -> str:
        quadrants = (rf"\left(({commas(corner)}) + \mathbb{{N}}^{{{len(corner)}}}\right)" for corner in self.corners)
        return "$" + (r" \cup ".join(quadrants) or r"\emptyset") + "$"
