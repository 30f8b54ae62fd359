"""The first lines of a program, which make its field and its rings."""

from dataclasses import dataclass, field, replace
from random import Random

from ...source import Vector, braces
from .grammar import THEMES
from .rings import Literals, Ring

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
HARMLESS_OPTIONS += [
    "WeylAlgebra => {}",
    "Heft => {2}",
    "DegreeRank => 1",
    "Weights => {1, 1, 0}",
    "DegreeGroup => ZZ^1",
]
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


@dataclass
class Scene:
    """The lines that make the field kk, a ring S with up to two quotients R and Q, and a second polynomial ring T."""

    units: list[str]
    theme: str | None
    lines: list[str] = field(default_factory=list)
    rings: dict[str, Ring] = field(default_factory=dict)
    # A package that Macaulay2 must not load for the other programs.
    package: str | None = None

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


def add_general_rings(made: Scene, rng: Random, common: set[str]) -> None:
    line, ring = toric_ring(rng, common) if rng.random() < 0.1 else polynomial_ring(rng, common)
    made.lines.append(line)
    made.add(ring)
    for name in "RQ"[: rng.choice([0, 0, 0, 1, 1, 2])]:
        literals = Literals(ring, made.units, rng)
        made.lines.append(f"{name} = {ring.name} / ({literals.form(literals.degree(2, 3))});")
        ring = ring.quotient(name)
        made.add(ring)


def add_exterior_algebra(made: Scene, rng: Random, common: set[str]) -> None:
    """An exterior algebra E, and a polynomial ring S. If E has no weights, the two are dual."""
    count = rng.choice([2, 3, 3, 4])
    weights = rng.choice([(1,) * count] * 3 + [(1,) * (count - 1) + (2,)])
    made.lines.append(f"S = kk[u_0..u_{count - 1}];")
    made.lines.append(f"E = kk[q_0..q_{count - 1}, SkewCommutative => true, Degrees => {braces(weights)}];")
    dual, plain = {"dual"} if max(weights) == 1 else set(), ((1,),) * count
    names = tuple(f"u_{k}" for k in range(count))
    made.add(Ring("S", frozenset(common | dual | grading_features(plain) | {"projective"}), plain, names))
    made.add(Ring("E", frozenset({"exterior", "skew"} | dual), tuple((w,) for w in weights), traits="OverSkew"))


def add_product(made: Scene, rng: Random, common: set[str]) -> None:
    """The Cox ring S of a product of two projective spaces, and its exterior algebra E."""
    second = rng.choice([1, 1, 2])
    made.package = "VirtualResolutions"
    made.lines.append(f"(S, E) = productOfProjectiveSpaces({{1, {second}}}, CoefficientField => kk);")
    degrees = ((1, 0),) * 2 + ((0, 1),) * (second + 1)
    names = ("x_(0,0)", "x_(1,1)")
    made.add(Ring("S", frozenset(common | grading_features(degrees) | {"product"}), degrees, names))
    made.add(Ring("E", frozenset({"products", "skew"}), degrees, traits="OverSkew"))


def add_tower(made: Scene, rng: Random, common: set[str]) -> None:
    """A polynomial ring S over T."""
    made.lines.append("S = T[x, y]; residues = identity; measure = minimalDegrees;")
    made.add(Ring("S", frozenset({"towers", "tower"}), ((1, 0),) * 2 + ((0, 1),) * 3, traits="ByDegrees"))


def add_torsion(made: Scene, rng: Random, common: set[str]) -> None:
    """A polynomial ring S that is graded by Z and a finite cyclic group."""
    order = rng.choice([2, 3, 5])
    degrees = tuple((rng.choice([1, 1, 1, 2]), rng.randrange(order)) for _ in range(3))
    group = f"DegreeGroup => ZZ^1 ++ coker matrix {{{{{order}}}}}"
    made.lines.append(f"S = kk[x, y, z, {group}, Degrees => {braces(degrees)}];")
    made.lines.append(f"residues = d -> {{d#0, d#1 % {order}}}; measure = seriesByCharacter;")
    made.add(Ring("S", frozenset({"torsion", "characters"}), degrees, traits="ByDegrees", torsion=order))


def add_number_field(made: Scene, rng: Random, common: set[str]) -> None:
    """A polynomial ring S over a number field N. The program's other rings stay over kk."""
    weights = rng.choice([(1, 1, 1), (1, 1, 1), (1, 1, 2)])
    made.lines.append(f"N = toField(QQ[a] / ({rng.choice(['a^2 + 1', 'a^2 + a + 1', 'a^3 - 2'])})); root = a;")
    made.lines.append(f"S = N[x, y, z, Degrees => {braces(weights)}];")
    degrees = tuple((w,) for w in weights)
    features = {"number_fields", "algebraic"} | grading_features(degrees)
    made.add(Ring("S", frozenset(features), degrees, traits="OverNumbers", units=("root", "1 - root")))


RINGS_OF_THEMES = {
    "number_fields": add_number_field,
    "exterior": add_exterior_algebra,
    "products": add_product,
    "towers": add_tower,
    "torsion": add_torsion,
}


def scene(rng: Random) -> Scene:
    written, characteristic, units = rng.choice(FIELDS)
    themes: list[str | None] = [*THEMES, None]
    theme = rng.choices(themes, [*THEMES.values(), 200 - sum(THEMES.values())])[0]
    made, anywhere = Scene(units, theme, [f"kk = {written}; T = kk[p, o, r];"]), {"any", theme or "any"}
    common = anywhere | {"variables", "polynomial"} | ({"large"} if characteristic not in (2, 3, 5) else set())
    RINGS_OF_THEMES.get(theme or "", add_general_rings)(made, rng, common)
    standard = ((1,),) * 3
    made.add(Ring("T", frozenset(common | grading_features(standard) | {"projective"}), standard, ("p", "o", "r")))
    made.add(Ring("kk", frozenset(anywhere | {"field"})))
    made.add(Ring("ZZ", frozenset(anywhere | {"integers"})))
    return made
