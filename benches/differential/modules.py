"""Compares wtate with Macaulay2 on random modules, across fields, weights and constructions.

Both read the same script. Betti numbers, regularity and the tables on the stack and the variety must
agree, the tables by both of wtate's engines. A script on which they differ is printed; the exit code is then 1.
"""

import argparse
import json
import random
from pathlib import Path
from typing import Any

from ..programs import DRIVERS, run, run_macaulay2, wtate
from ..source import graded_map, ring, sparse_form
from .trials import BATCH, FIELDS, batches, compare, resumed, seed_arguments

# Macaulay2's pull-back to the stack is slow unless the least common multiple is small.
WEIGHTS = [[1], [1, 1, 2], [1, 1, 2], [1, 1, 3], [1, 2, 4], [1, 1, 2, 3], [2, 3], [2, 4]]
# I and J are ideals, A and B matrices, and f a form.
CONSTRUCTIONS = [
    "I",
    "I * J",
    "I^2",
    "I * ideal vars S",
    "intersect(I, J)",
    "(I * J + ideal f) : J",
    "saturate(I * J)",
    "module I",
    "I / I^2",
    "coker A",
    "coker A",
    "(coker A) / (ideal f * coker A)",
    "ker A",
    "image A",
    "coker A ++ S^{1} ** (S^1 / I)",
    "coker A ** (S^1 / J)",
    "dual coker A",
    "Hom(module I, S^1 / J)",
    "Ext^1(coker A, S^1)",
    "Ext^2(S^1 / I, S^{-2})",
    "exteriorPower(2, coker B)",
    "symmetricPower(2, coker B)",
    "truncate(2, S^1 / I)",
    "coker(A ** (S / ideal f))",
]
LO, HI = -6, 5


def monomials(weights: list[int], degree: int, first: int = 0) -> list[str]:
    if degree <= 0 or first == len(weights):
        return ["1_S"] * (degree == 0)
    multiples = [
        f"x_{first}*{rest}".removesuffix("*1_S") for rest in monomials(weights, degree - weights[first], first)
    ]
    return multiples + monomials(weights, degree, first + 1)


def script(seed: int) -> str:
    rng = random.Random(seed)
    pool = rng.choice(WEIGHTS)
    weights = [rng.choice(pool) for _ in range(rng.choice([2, 3, 3, 3, 4, 4] if max(pool) < 3 else [2, 3, 3]))]
    terms, unit = rng.choice([1, 2, 2, 3, 6]), min(weights)

    def form(degree: int) -> str:
        return sparse_form(monomials(weights, degree), terms, rng, lambda: rng.choice([-3, -2, -1, 1, 1, 2, 5]))

    def nonzero_degree() -> int:
        return sum(rng.choices(weights, k=rng.randint(1, 2)))

    def matrix(rows: int, columns: int) -> str:
        target = [rng.randint(-1, 1) for _ in range(rows)]
        source = [rng.randint(0, 2) + unit for _ in range(columns)]
        return graded_map([-t for t in target], [-s for s in source], [[form(s - t) for s in source] for t in target])

    ideals = ["ideal(" + ", ".join(form(nonzero_degree()) for _ in range(rng.randint(1, 3))) + ")" for _ in "IJ"]
    lines = [
        f"I = {ideals[0]}",
        f"J = {ideals[1]}",
        f"A = {matrix(rng.randint(1, 3), rng.randint(1, 4))}",
        f"B = {matrix(3, rng.randint(1, 2))}",
        f"f = {form(nonzero_degree())}",
        f"M = {rng.choice(CONSTRUCTIONS)}",
    ]
    return ring(weights, rng.choice(FIELDS)) + "\n".join(lines) + "\n"


def reference(files: list[Path], seconds: float) -> list[dict[str, Any] | None]:
    """Macaulay2's answers. A file on which it fails or runs out of time gets None."""
    return resumed(files, lambda rest: run_macaulay2(DRIVERS / "batch.m2", LO, HI, *rest, seconds=seconds).json_lines())


def difference(file: Path, expected: dict[str, Any]) -> str | None:
    jobs = [(["betti"], {key: expected[key] for key in ("betti", "regularity")})]
    for space, method in ((space, method) for space in ("stack", "variety") for method in ("tate", "duality")):
        flags = ["--twists", f"{LO}..{HI}", "--method", method, *["--variety"] * (space == "variety")]
        jobs.append((["cohomology", *flags], {"h": expected[space], "proved": True}))
    for command, wanted in jobs:
        done = run([wtate(), *command, file, "--format", "json"], 120)
        found = json.loads(done.out) if done.code == 0 else {}
        if any(found.get(key, "missing") != value for key, value in wanted.items()):
            return f"wtate {' '.join(command)}: exit {done.code}, {(done.out + done.err).strip()}\nMacaulay2: {wanted}"
    return None


def arguments(parser: argparse.ArgumentParser) -> None:
    seed_arguments(parser)
    parser.add_argument("--timeout", type=float, default=30, help=f"Macaulay2's seconds for {BATCH} modules")


def main(args: argparse.Namespace) -> None:
    compare(batches(args.seed, args.count), script, lambda files: reference(files, args.timeout), difference)
