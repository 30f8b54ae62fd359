"""The rings of a program, and the literal numbers, forms and matrices in them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import product
from random import Random

from ...source import Vector, braces, sparse_form

# The rules divide by 7 and 11. Each field has its characteristic, and some units.
FIELDS = [
    *[("QQ", 0, ["3/2", "-5_kk"])] * 4,
    *[(f"ZZ/{p}", p, ["1_kk", "-7_kk"]) for p in (2, 3, 5, 101, 101, 32003, 32003, 2147483647)],
    ("GF 4", 2, ["kk_0", "kk_0 + 1"]),
    ("GF(3, 2, Variable => e)", 3, ["kk_0", "1 - kk_0"]),
    ("toField(ZZ/3[e]/(e^2 + 1))", 3, ["kk_0", "1 - kk_0"]),
]
WEIGHTS = [(1, 2), (1, 1, 2), (1, 1, 2), (1, 2, 3), (2, 2, 3), (2, 1, 1)]
MULTIGRADINGS = [
    ((1, 0), (1, 0), (0, 1)),
    ((1, 0), (1, 0), (0, 1), (0, 1)),
    ((1, 0), (-1, 1), (1, 0), (0, 1)),
    ((1, 0, 0), (0, 1, 0), (0, 0, 1)),
    ((1, 1), (1, 0), (1, 2)),
]
ORDERS = [
    "Lex",
    "Lex",
    "GLex",
    "Eliminate 1",
    "{1, 2}",
    "{Position => Down}",
    "{Position => Up, Lex}",
    "{Weights => {1, 1, 1}, RevLex}",
    "ProductOrder {2, 1}",
    "VerticalList {Lex => 2, GRevLex => 1}",
    "{Weights => {0, 1, 2}}",
]
HARMLESS_OPTIONS = ["MonomialOrder => GRevLex", "MonomialSize => 16", "Join => false", "Global => true"]
HARMLESS_OPTIONS += ["Constants => false", "Inverses => false", "Local => false", "SkewCommutative => {}"]
HARMLESS_OPTIONS += ["WeylAlgebra => {}", "Heft => {2}", "DegreeRank => 1", "Weights => {1, 1}"]
# Each has its degrees in the basis of NormalToricVarieties, and says whether it is smooth.
TORIC: list[tuple[str, tuple[Vector, ...], bool]] = [
    ("toricProjectiveSpace(2", ((1,), (1,), (1,)), True),
    ("hirzebruchSurface(0", ((1, 0), (0, 1), (1, 0), (0, 1)), True),
    ("hirzebruchSurface(2", ((1, 0), (-2, 1), (1, 0), (0, 1)), True),
    ("kleinschmidt(2, {1}", ((0, 1), (-1, 1), (1, 0), (1, 0)), True),
    ("weightedProjectiveSpace({1, 1, 2}", ((1,), (1,), (2,)), False),
    (
        "normalToricVariety({{1, 0}, {0, 1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {2, 3}, {0, 3}}",
        ((1, 1), (-2, 1), (1, 0), (0, 1)),
        False,
    ),
]
LARGEST_EXPONENT = 3


@cache
def monomials_by_degree(degrees: tuple[Vector, ...]) -> dict[Vector, list[Vector]]:
    pieces: dict[Vector, list[Vector]] = {}
    for exponents in product(range(LARGEST_EXPONENT + 1), repeat=len(degrees)):
        parts = zip(*degrees, strict=True)
        degree = tuple(sum(e * d for e, d in zip(exponents, part, strict=True)) for part in parts)
        pieces.setdefault(degree, []).append(exponents)
    return pieces


@dataclass(frozen=True)
class Ring:
    """A ring that has a name in the program. The conditions of the rules ask for its features."""

    name: str
    features: frozenset[str]
    degrees: tuple[Vector, ...] = ()
    variables: tuple[str, ...] = ()
    parent: str | None = None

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
        for exponents in monomials_by_degree(self.ring.degrees).get(degree, []):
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
        return f"({self.rng.choice(self.units)})*{form}" if self.rng.random() < 0.15 and form[0] != "-" else form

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


@dataclass
class Scene:
    """The lines that make the field kk, a ring S with up to two quotients R and Q, and a second polynomial ring T."""

    units: list[str]
    lines: list[str] = field(default_factory=list)
    rings: dict[str, Ring] = field(default_factory=dict)

    def add(self, ring: Ring) -> None:
        self.rings[ring.name] = ring
        if ring.parent:
            parent = self.rings[ring.parent]
            self.rings[parent.name] = replace(parent, features=parent.features | {"covered"})


def grading_features(degrees: tuple[Vector, ...]) -> set[str]:
    if len(degrees[0]) > 1:
        return {"multigraded", "positive"} if min(map(min, degrees)) >= 0 else {"multigraded"}
    return {"single", "positive", "standard"} if set(degrees) == {(1,)} else {"single", "positive"}


def toric_ring(rng: Random, common: set[str]) -> tuple[str, Ring]:
    call, degrees, is_smooth = rng.choice(TORIC)
    features = common | grading_features(degrees) | {"toric"} | ({"smooth"} if is_smooth else set())
    names = tuple(f"x_{k}" for k in range(len(degrees)))
    return f"X = {call}, CoefficientRing => kk); S = ring X;", Ring("S", frozenset(features), degrees, names)


def polynomial_ring(rng: Random, common: set[str]) -> tuple[str, Ring]:
    style = rng.choice(["standard"] * 4 + ["weights"] * 2 + ["multigraded"] * 2 + ["order", "option"])
    degrees: tuple[Vector, ...] = ((1,),) * (rng.choice([2, 3, 3, 3, 4]) if style == "standard" else 3)
    options = []
    if style in ("weights", "multigraded"):
        degrees = rng.choice(MULTIGRADINGS) if style == "multigraded" else tuple((w,) for w in rng.choice(WEIGHTS))
        options.append(f"Degrees => {braces(degree[0] if len(degree) == 1 else degree for degree in degrees)}")
    if style == "order" or (len(degrees) == 3 and style != "option" and rng.random() < 0.05):
        options.append(f"MonomialOrder => {rng.choice(ORDERS)}")
    if style == "option":
        options.append(rng.choice(HARMLESS_OPTIONS))
    count, features = len(degrees), common | grading_features(degrees) | {"projective"}
    names = tuple(f"u_{k}" for k in range(count))
    declared = rng.choice([f"u_0..u_{count - 1}", f"Variables => {count}, VariableBaseName => u", "", ""])
    if not declared:
        names, features = tuple("xyzw"[:count]), features | {"letters", "named"}
    brackets = f"[{', '.join([declared or ', '.join(names), *options])}]"
    line = f"S = kk(monoid{brackets});" if rng.random() < 0.1 else f"S = kk{brackets};"
    return line, Ring("S", frozenset(features), degrees, names)


def scene(rng: Random) -> Scene:
    written, characteristic, units = rng.choice(FIELDS)
    made = Scene(units, [f"kk = {written}; T = kk[p, o, r];"])
    common = {"any", "variables", "polynomial"} | ({"large"} if characteristic not in (2, 3, 5) else set())
    line, ring = toric_ring(rng, common) if rng.random() < 0.1 else polynomial_ring(rng, common)
    made.lines.append(line)
    made.add(ring)
    for name in "RQ"[: rng.choice([0, 0, 0, 1, 1, 2])]:
        literals = Literals(ring, units, rng)
        made.lines.append(f"{name} = {ring.name} / ({literals.form(literals.degree(2, 3))});")
        ring = ring.quotient(name)
        made.add(ring)
    made.add(
        Ring("T", frozenset(common | {"single", "positive", "standard", "projective"}), ((1,),) * 3, ("p", "o", "r"))
    )
    made.add(Ring("kk", frozenset({"any", "field"})))
    made.add(Ring("ZZ", frozenset({"any", "integers"})))
    return made
