"""Formulas, as text for a terminal and as LaTeX for a notebook."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

# A notebook is shown the text of a larger table, since it would take long to typeset.
MOST_CELLS = 900


class Formula(NamedTuple):
    text: str
    latex: str


def commas(parts: Iterable[int]) -> str:
    return ",".join(map(str, parts))


def direct_sum(summands: Iterable[Formula] | Counter[Formula]) -> Formula:
    """The sum of some summands, with each once and its multiplicity as an exponent."""
    counts = Counter(summands)
    text = " + ".join(one.text + (f"^{n}" if n > 1 else "") for one, n in counts.items())
    latex = r" \oplus ".join(one.latex + (rf"^{{\oplus {n}}}" if n > 1 else "") for one, n in counts.items())
    return Formula(text or "0", latex or "0")


def shifted(name: str, shift: str) -> Formula:
    """A ring with a shift, which is left out if all of it is 0."""
    written = f"{name}({shift})" if shift.strip("0,;") else name
    return Formula(written, written)


def polynomial_latex(text: str) -> str:
    """From the library's text, whose names are letters, digits and primes with a subscript."""
    return re.sub(r"([_^])(\d+)", r"\1{\2}", text).replace("*", r"\,")


def grid_text(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [" ".join(map(str.rjust, row, widths)) for row in rows]


def grid_latex(environment: str, rows: Sequence[Sequence[str]]) -> str | None:
    if not 0 < sum(map(len, rows)) <= MOST_CELLS:
        return None
    body = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"$\begin{{{environment}}} {body} \end{{{environment}}}$"
