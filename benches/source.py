"""Writes the pieces of Macaulay2 source that the generated scripts share, and reads its lists back."""

import json
from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import Any

Vector = tuple[int, ...]


def braces(items: Iterable[object]) -> str:
    """A list, in which tuples and lists become lists too."""
    return "{" + ", ".join(braces(item) if isinstance(item, tuple | list) else str(item) for item in items) + "}"


def read_list(text: str) -> Any:
    """Nested lists of integers, as Macaulay2 prints them."""
    return json.loads(text.translate(str.maketrans("{}", "[]")))


def ring(degrees: Sequence[int] | Sequence[Vector], field: str = "ZZ/32003") -> str:
    """The line that makes S, with variables x_0, x_1, … of these degrees."""
    return f"S = {field}[x_0..x_{len(degrees) - 1}, Degrees => {braces(degrees)}]\n"


def monomial(exponents: Sequence[int]) -> str:
    return "*".join(f"x_{k}^{e}".removesuffix("^1") for k, e in enumerate(exponents) if e) or "1_S"


def sparse_form(monomials: Sequence[str], terms: int, rng: Random, coefficient: Callable[[], int]) -> str:
    """A combination of at most `terms` of the monomials."""
    chosen = rng.sample(monomials, min(terms, len(monomials)))
    return " ".join(f"{coefficient():+}*{one}" for one in chosen).lstrip("+") or "0_S"


def general_ideal(*degrees: int) -> str:
    return "ideal(" + ", ".join(f"random({degree}, S)" for degree in degrees) + ")"


def graded_map(target_twists: Iterable[object], source_twists: Iterable[object], rows: Iterable[Iterable[str]]) -> str:
    """A map between free modules over S."""
    return f"map(S^{braces(target_twists)}, S^{braces(source_twists)}, {braces(map(braces, rows))})"
