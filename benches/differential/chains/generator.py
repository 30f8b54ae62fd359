"""Draws a program from a seed: each step applies a rule to earlier values, and to literals where there are none."""

import re
from dataclasses import dataclass
from functools import cache
from random import Random

from .grammar import PLACEHOLDER, WITH_GENERATORS, WITHOUT_RING, Rule, rules, widenings
from .rings import WRITERS, Literals, Ring
from .scenes import scene

# Macaulay2 leaves some steps out, so more are drawn than the five that a program must keep.
STEPS = (7, 10)
# The operands of a rule that grows may have grown so often together.
MOST_GROWTH = 1
# A longer operand that recurs in a step gets a name.
LONGEST_REPEAT = 12
ATOM = re.compile(r'[^\W_]+|\{[^{}]*\}|"\w*"|\([^()]*\)')
PRIME = 2**61 - 1


@dataclass(frozen=True)
class Value:
    """What is known of a value before the program runs."""

    name: str
    kind: str
    ring: str
    is_exact: bool
    growth: int


@dataclass(frozen=True)
class Step:
    """An assignment, with the call that prints its traits."""

    name: str
    rule: Rule
    text: str
    guard: str | None
    operands: frozenset[str]


@dataclass(frozen=True)
class Program:
    seed: int
    header: str
    steps: list[Step]
    package: str | None


@cache
def operand_kinds(rule: Rule) -> frozenset[str]:
    return frozenset(kind for kind, ring in PLACEHOLDER.findall(rule.expression) if not ring)


@cache
def suited(features: frozenset[str]) -> list[Rule]:
    return [rule for rule in rules() if rule.suits(features)]


@cache
def candidates(
    features: frozenset[str], kind: str | None, is_exact: bool, may_grow: bool, on_theme: bool
) -> list[Rule]:
    """The rules for a ring that take a value of this kind, or all of them."""
    found = [rule for rule in suited(features) if is_exact or not rule.needs_exact]
    found = [rule for rule in found if rule.theme or not on_theme]
    kinds = set(widenings(kind or "any"))
    return [rule for rule in found if (may_grow or not rule.grows) and (not kind or kinds & operand_kinds(rule))]


@cache
def constructors(features: frozenset[str], kind: str) -> list[Rule]:
    found = [rule for rule in suited(features) if rule.mark == ":="]
    return [rule for rule in found if rule.kind == kind] or [rule for rule in found if kind in widenings(rule.kind)]


def draw(choices: list[Rule], rng: Random) -> Rule:
    """The rule whose ticket wins. A new rule changes only the programs in which it wins, so kept answers last."""
    factor = rng.randrange(1, PRIME)
    return min(choices, key=lambda rule: rule.ticket * factor % PRIME)


class Writer:
    """The state of one program while it is drawn."""

    def __init__(self, seed: int) -> None:
        self.rng = Random(seed)
        self.scene = scene(self.rng)
        self.values: list[Value] = []
        # The values that the current step takes, and the assignments that precede it.
        self.used: list[Value] = []
        self.bindings: list[str] = []

    def some_ring(self) -> Ring:
        rings = list(self.scene.rings.values())
        weights = [{"T": 0.3, "kk": 0.4, "ZZ": 0.4}.get(ring.name, 4) for ring in rings]
        return self.rng.choices(rings, weights)[0]

    def focus(self) -> Value | None:
        """The value that the next step takes further. Late ones are preferred, and those that belong to a ring."""
        values = [value for value in self.values if value.kind not in ("any", "O")]
        weights = [1.7**k * (0.15 if value.kind in WITHOUT_RING else 1) for k, value in enumerate(values)]
        choices: list[Value | None] = [*values, None]
        return self.rng.choices(choices, [*weights, 0.1 * 1.7 ** len(values)])[0]

    def related_rings(self, ring: Ring) -> dict[str, Ring]:
        """The rings that a rule may name."""
        rings = self.scene.rings
        related = {name: rings[name] for name in ("T", "kk", "ZZ")} | {"S": ring, "": ring, "P": rings["S"]}
        related |= {"E": rings["E"]} if "E" in rings else {}
        below = [one for one in rings.values() if one.parent == ring.name]
        below += [one for one in rings.values() if one.parent in [upper.name for upper in below]]
        if below:
            related["R"] = self.rng.choice(below)
        if ring.parent:
            related["Up"] = rings[ring.parent]
        return related

    def operand(self, kind: str, ring: Ring, rule: Rule) -> str:
        if kind in WRITERS:
            return str(WRITERS[kind](Literals(ring, self.scene.units, self.rng)))
        room = MOST_GROWTH - sum(value.growth for value in self.used) if rule.grows else 2 * MOST_GROWTH
        fitting = [
            value
            for value in self.values
            if kind in widenings(value.kind)
            and (kind in WITHOUT_RING or value.ring == ring.name)
            and (value.is_exact or not rule.needs_exact)
            and value.growth <= room
            and value not in self.used
        ]
        if fitting and self.rng.random() < 0.7:
            self.used.append(self.rng.choice(fitting))
            return self.used[-1].name
        ring = ring if constructors(ring.features, kind) else self.scene.rings["T"]
        return self.fill(
            [draw(constructors(ring.features, kind), self.rng).expression], self.related_rings(ring), rule, {}
        )[0]

    def fill(self, texts: list[str], rings: dict[str, Ring], rule: Rule, known: dict[str, str]) -> list[str]:
        """The texts with an operand for each placeholder, and the same one wherever it recurs."""

        def written(found: re.Match[str]) -> str:
            placeholder, kind = found[0], found[1]
            if placeholder not in known:
                if kind in ("S", "R", "Up"):
                    return rings[kind].name
                text = self.operand(kind, rings[found[2] or ""], rule)
                recurs = [other[0] for other in PLACEHOLDER.finditer(" ".join(texts))].count(placeholder) > 1
                if recurs and len(text) > LONGEST_REPEAT:
                    self.bindings.append(f"t{len(self.bindings)} = {text}; ")
                    text = f"t{len(self.bindings) - 1}"
                known[placeholder] = text if ATOM.fullmatch(text) or texts == [placeholder] else f"({text})"
            return known[placeholder]

        return [PLACEHOLDER.sub(written, text) for text in texts]

    def step(self, name: str) -> Step:
        focus = self.focus()
        ring = self.scene.rings[focus.ring] if focus and focus.kind not in WITHOUT_RING else self.some_ring()
        # The general rules have little to do in a ring that lacks the feature `variables`.
        on_theme = self.scene.theme is not None and (self.rng.random() < 0.5 or "variables" not in ring.features)
        choices = []
        if focus:
            choices = candidates(ring.features, focus.kind, focus.is_exact, focus.growth <= MOST_GROWTH, on_theme)
        if not choices:
            focus = None
            choices = candidates(ring.features, None, True, True, on_theme)
            choices = choices or candidates(ring.features, None, True, True, False)
        rule, known, rings = draw(choices, self.rng), {}, self.related_rings(ring)
        self.used, self.bindings = [], []
        if focus:
            places = [found for found in PLACEHOLDER.finditer(rule.expression) if not found[2]]
            known[self.rng.choice([found[0] for found in places if found[1] in widenings(focus.kind)])] = focus.name
            self.used.append(focus)
        expression, guard = self.fill([rule.expression, rule.guard or ""], rings, rule, known)
        is_exact = rule.kind not in WITH_GENERATORS or (
            "~" not in rule.mark and all(value.is_exact for value in self.used)
        )
        growth = sum(value.growth for value in self.used) + rule.grows
        home = {"new": ring.name, "S": "S"}.get(rule.ring or "") or rings[rule.ring or ""].name
        operands = {value.name for value in self.used} | {rings[key].name for key in ("", "R") if key in rings}
        if rule.ring == "new":
            self.scene.add(ring.quotient(name))
        self.values.append(Value(name, rule.kind, home, is_exact, growth))
        bindings = "".join(self.bindings)
        traits = f"{'exactly' if is_exact else 'roughly'}{self.scene.rings[home].traits}"
        text = f"{bindings}{name} = {expression}; {traits}({name}, {home});"
        return Step(name, rule, text, bindings + guard if guard else None, frozenset(operands))


def program(seed: int) -> Program:
    writer = Writer(seed)
    steps = [writer.step(f"v{k}") for k in range(writer.rng.randint(*STEPS))]
    return Program(seed, "\n".join(writer.scene.lines), steps, writer.scene.package)
