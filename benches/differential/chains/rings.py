"""The rings of a program, and the literal numbers, forms and matrices in them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from random import Random

from ...source import Vector, braces, sparse_form

LARGEST_EXPONENT = 3


@cache
def monomials_by_degree(ring: Ring) -> dict[Vector, list[Vector]]:
    pieces: dict[Vector, list[Vector]] = {}
    for exponents in product(range(2 if "skew" in ring.features else LARGEST_EXPONENT + 1), repeat=len(ring.degrees)):
        parts = zip(*ring.degrees, strict=True)
        degree = tuple(sum(e * d for e, d in zip(exponents, part, strict=True)) for part in parts)
        pieces.setdefault(ring.reduced(degree), []).append(exponents)
    return pieces


@dataclass(frozen=True)
class Ring:
    """A ring that has a name in the program. The conditions of the rules ask for its features."""

    name: str
    features: frozenset[str]
    degrees: tuple[Vector, ...] = ()
    variables: tuple[str, ...] = ()
    parent: str | None = None
    # The end of the names of the functions in traits.m2 that print its values.
    traits: str = ""
    # If this is not 0, the last coordinate of a degree is a residue modulo it.
    torsion: int = 0
    # Some units, if its field is not kk.
    units: tuple[str, ...] = ()

    def reduced(self, degree: Vector) -> Vector:
        return (*degree[:-1], degree[-1] % self.torsion) if self.torsion else degree

    def quotient(self, name: str) -> Ring:
        gained = {"quotient", "first"} if "polynomial" in self.features else {"quotient"}
        features = self.features - {"polynomial", "first", "covered", "toric"} | gained
        return replace(self, name=name, features=features, parent=self.name)


@dataclass
class Literals:
    """Writes random literals in one ring. `WRITERS` has their names in the rules."""

    ring: Ring
    units: list[str]
    rng: Random

    def variable(self) -> str:
        return f"{self.ring.name}_{self.rng.randrange(len(self.ring.degrees))}"

    def degree(self, least: int, most: int) -> Vector:
        """That of a product of so many variables."""
        factors = self.rng.choices(self.ring.degrees, k=self.rng.randint(least, most))
        return tuple(sum(factor[k] for factor in factors) for k in range(len(self.ring.degrees[0])))

    def written(self, degree: Vector, sign: int = 1) -> str:
        return str(sign * degree[0]) if len(degree) == 1 else braces(sign * part for part in degree)

    def monomials(self, degree: Vector) -> list[str]:
        name, found = self.ring.name, []
        for exponents in monomials_by_degree(self.ring).get(self.ring.reduced(degree), []):
            powers = [f"{name}_{k}^{e}".removesuffix("^1") for k, e in enumerate(exponents) if e]
            found.append("*".join(powers) or f"1_{name}")
        return found

    def form(self, degree: Vector) -> str:
        monomials = self.monomials(degree)
        if not monomials:
            return f"0_{self.ring.name}"
        terms = self.rng.choice([1, 2, 2, 3])
        form = sparse_form(monomials, terms, self.rng, lambda: self.rng.choice([1, 1, 1, -1, -1, 7, -11]))
        form = f"+{form}".replace("+1*", "+").replace("-1*", "-").lstrip("+")
        return (
            f"({self.rng.choice(self.ring.units or self.units)})*{form}"
            if self.rng.random() < 0.15 and form[0] != "-"
            else form
        )

    def matrix(self, rows: int, columns: int, is_square: bool = False) -> str:
        name = self.ring.name
        if not self.ring.degrees:
            entries = [[self.rng.choice([0, 1, 1, -1, 2, 3, 6]) for _ in range(columns)] for _ in range(rows)]
            return f"matrix({name}, {braces(entries)})"
        target = [self.degree(0, int(rows > 1 and not is_square)) for _ in range(rows)]
        source = [self.degree(1, 1)] * columns if is_square else [self.degree(1, 2) for _ in range(columns)]
        forms = [[self.form(tuple(a - b for a, b in zip(s, t, strict=True))) for s in source] for t in target]
        if rows == 1 or is_square:
            return f"matrix {braces(forms)}"
        ends = [f"{name}^{braces(self.written(degree, -1) for degree in end)}" for end in (target, source)]
        return f"map({ends[0]}, {ends[1]}, {braces(forms)})"


WRITERS: dict[str, Callable[[Literals], object]] = {
    "n": lambda it: it.rng.choice([0, 1, 1, 2, 2, 3]),
    "p": lambda it: it.rng.randint(1, 2),
    "k": lambda it: it.rng.randint(-2, 2),
    "unit": lambda it: it.rng.choice(it.units),
    "d": lambda it: it.written(it.degree(0, 2)),
    "t": lambda it: it.written(it.degree(0, 1), it.rng.choice([-1, 1])),
    "x": Literals.variable,
    "name": lambda it: it.rng.choice(it.ring.variables),
    "m": lambda it: "*".join(it.variable() for _ in range(it.rng.randint(1, 3))),
    "form": lambda it: it.form(it.degree(1, 2)),
    "images": lambda it: braces(it.form(degree) for degree in it.ring.degrees),
    "three": lambda it: braces(it.form(degree) for degree in [it.degree(1, 2)] * 3),
    "point": lambda it: braces(it.rng.randint(-1, 2) for _ in it.ring.degrees),
    "matrix": lambda it: it.matrix(it.rng.choice([1, 2, 2]), it.rng.choice([1, 2, 2, 3])),
    "matrixRow": lambda it: it.matrix(1, it.rng.choice([1, 2, 2, 3])),
    "matrixSquare": lambda it: it.matrix(2, 2, is_square=True),
}
