"""Compares wtate with Macaulay2 on the cohomology of random multigraded modules, on products and random fans.

Both read the same script, in which no degrees are given: so they must also choose the same basis of the class
group. A script on which they differ is printed; the exit code is then 1.
"""

import argparse
import json
import random
from collections.abc import Sequence
from functools import partial
from itertools import product
from pathlib import Path

from ..fans import Fan, hirzebruch, space
from ..programs import DRIVERS, run, run_macaulay2, wtate
from ..source import Vector, braces
from .trials import BATCH, Tally, batches, resumed, seed_arguments

FIELDS = ["QQ", "ZZ/2", "ZZ/3", "ZZ/101", "ZZ/32003", "ZZ/2147483647"]
LINE, PLANE = space(1), space(1, 1)
PRODUCTS = [LINE.times(LINE), LINE.times(PLANE), LINE.times(space(1, 2)), LINE.times(LINE).times(LINE)]
TO_BLOW_UP = [PLANE, PLANE, space(1, 2), space(2, 3), LINE.times(LINE), hirzebruch(2), space(1, 1, 1)]
# I and J are ideals, A is a matrix, and f a form.
CONSTRUCTIONS = [
    "S^1 / I",
    "S^1 / I",
    "S^1 / (I * J)",
    "S^1 / intersect(I, J)",
    "module I",
    "I / I^2",
    "coker A",
    "coker A",
    "(coker A) / (ideal f * coker A)",
    "ker A",
    "image A",
    "coker A ** (S^1 / J)",
    "dual coker A",
    "Hom(module I, S^1 / J)",
    "Ext^1(coker A, S^1)",
    "module cotangentSheaf X ** (S^1 / ideal f)",
]
# The modules of one batch share their space, their field and their twists, which lie in [-REACH, REACH]^r.
TWISTS, REACH = 2, 2


def random_fan(rng: random.Random) -> Fan:
    if rng.random() < 0.4:
        return rng.choice(PRODUCTS)
    fan = rng.choice(TO_BLOW_UP)
    for _ in range(rng.randint(2 - fan.rank, 3 - fan.rank if fan.dimension == 2 else 1)):
        cone = rng.sample(rng.choice(fan.cones), rng.randint(2, fan.dimension))
        fan = fan.subdivided(cone, [rng.choice([1, 1, 1, 2]) for _ in cone])
    return fan


def module(fan: Fan, seed: int) -> str:
    rng = random.Random(seed)
    terms = rng.choice([1, 2, 2, 3, 6])

    def degree(least: int, most: int) -> Vector:
        factors = rng.choices(range(len(fan.rays)), k=rng.randint(least, most))
        return tuple(factors.count(k) for k in range(len(fan.rays)))

    def ideal() -> str:
        return "ideal(" + ", ".join(fan.form(degree(1, 3), rng, terms) for _ in range(rng.randint(1, 3))) + ")"

    target = [degree(0, 1) for _ in range(rng.randint(1, 2))]
    source = [degree(2, 3) for _ in range(rng.randint(1, 3))]
    lines = [
        f"I = {ideal()}",
        f"J = {ideal()}",
        f"A = {fan.matrix(target, source, rng, terms=terms)}",
        f"f = {fan.form(degree(1, 3), rng, terms)}",
        f"M = {rng.choice(CONSTRUCTIONS)}",
    ]
    return "\n".join(lines) + "\n"


def reference(header: Path, files: list[Path], twists: list[Vector], seconds: int) -> list[list[list[int]] | None]:
    """Macaulay2's answers. A file on which it fails or runs out of time gets None."""

    def attempt(rest: Sequence[Path]) -> list[list[list[int]] | None]:
        driver = DRIVERS / "toric-batch.m2"
        done = run_macaulay2(driver, seconds, braces(twists), header, *rest, seconds=10 + BATCH * seconds)
        return [json.loads(line) for line in done.out.splitlines() if line == "null" or line.endswith("]]")]

    return resumed(files, attempt)


def difference(twists: list[Vector], file: Path, expected: list[list[int]]) -> str | None:
    ranges = [range(min(parts), max(parts) + 1) for parts in zip(*twists, strict=True)]
    box = ",".join(f"{part[0]}..{part[-1]}" for part in ranges)
    done = run([wtate(), "cohomology", file, "--twists", box, "--format", "json"], 120)
    if done.code != 0:
        return f"wtate: exit {done.code}, {done.err.strip()}"
    table = dict(zip(product(*ranges), zip(*json.loads(done.out)["h"], strict=True), strict=True))
    found = [list(table[twist]) for twist in twists]
    return None if found == expected else f"at the twists {twists}\nwtate:     {found}\nMacaulay2: {expected}"


def arguments(parser: argparse.ArgumentParser) -> None:
    seed_arguments(parser)
    parser.add_argument("--timeout", type=int, default=10, help="Macaulay2's seconds for each module")


def main(args: argparse.Namespace) -> None:
    tally = Tally()
    for seeds, files in batches(args.seed, args.count):
        rng = random.Random(f"space {seeds.start}")
        fan, header, whole = random_fan(rng), files[0].with_name("space.m2"), files[0].with_name("whole.m2")
        header.write_text(fan.source(rng.choice(FIELDS)))
        twists = [tuple(rng.randint(-REACH, REACH) for _ in range(fan.rank)) for _ in range(TWISTS)]
        for seed, file in zip(seeds, files, strict=True):
            file.write_text(module(fan, seed))
        for seed, file, expected in zip(seeds, files, reference(header, files, twists, args.timeout), strict=True):
            whole.write_text(header.read_text() + file.read_text())
            tally.judge(seed, whole, expected, partial(difference, twists))
    tally.finish()
