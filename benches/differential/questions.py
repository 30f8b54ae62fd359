"""Compares `wtate run` with Macaulay2 on random scripts that build several objects and print answers about them.

Both read the same script, and must print the same. A script on which they differ is printed; the exit code is then 1.
Sheaves are asked about in the standard grading alone, where Macaulay2's are those of the stack.
"""

import argparse
import itertools
import random
from collections.abc import Sequence
from pathlib import Path

from ..programs import run, run_macaulay2, wtate
from ..source import braces, graded_map, monomial, sparse_form
from .trials import BATCH, FIELDS, batches, compare, resumed, seed_arguments

ONE: tuple[int, ...] = (1,)
GRADINGS: list[list[tuple[int, ...]]] = [
    *[[ONE] * count for count in (3, 3, 3, 4, 4, 4)],
    [(1,), (1,), (2,)],
    [(1,), (2,), (3,)],
    [(1,), (1,), (2,), (2,)],
    [(1, 0), (1, 0), (0, 1), (0, 1)],
    [(1, 0), (-2, 1), (1, 0), (0, 1)],
    [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0)],
]
# I and J are ideals, K is monomial, A a matrix, f a form, and R = S/f.
IDEALS = [
    "I",
    "I + J",
    "I * J",
    "intersect(I, J)",
    "(I * J + ideal f) : J",
    "saturate(I * J)",
    "K",
    "radical K",
    "I^[2]",
]
IDEALS += ["ann coker A", "eliminate(x_0, I + J)", "saturate(I, x_1)", "minors(2, A)", "dual radical K"]
MODULES = ["S^1 / U", "module U", "U / U^2", "coker A", "ker A", "image A", "dual coker A", "coker A ** (S^1 / J)"]
MODULES += ["Ext^1(coker A, S^1)", "Ext^2(S^1 / U, S^1)", "Tor_1(S^1 / I, S^1 / J)", "Hom(module I, S^1 / J)"]
MODULES += ["exteriorPower(2, coker A)", "HH_1(res I ** (S^1 / J))", "HH_(-1) dual res U"]
SHEAVES = ["sheaf M", "sheaf(S^1 / U)", "sheaf module I", "dual sheaf coker A", "cotangentSheaf X ** sheaf M"]
SHEAVES += [
    "ker sheaf A",
    "sheafExt^1(sheaf coker A, OO_X^1)",
    "cotangentSheaf Y",
    "tangentSheaf Y",
    "sheaf coker(A ** R)",
]
ANY_GRADING = [
    "betti res U",
    "betti res prune M",
    "(dim M, codim U, pdim prune M)",
    "toString poincare M",
    "toString hilbertSeries U",
    "apply(gens S, v -> hilbertFunction(degree v + degree f, M))",
    "sort degrees prune M",
    "(isSubset(I, U), U == I, f % U == 0, M == 0)",
    "betti res(prune coker(A ** R), LengthLimit => 3)",
    "betti res(U, LengthLimit => 2)",
    "betti dual res U",
    "betti(res I ** res J)",
    "numColumns basis(2 * degree f, M)",
    "sort apply(flatten entries leadTerm gens gb U, m -> first exponents m)",
]
ONE_GRADING = [
    "regularity U",
    "regularity prune M",
    "betti res prune truncate(2, M)",
    "apply(-2..6, d -> hilbertFunction(d, M))",
]
STANDARD = [
    "(degree M, degree U, rank M)",
    "hilbertPolynomial M",
    "hilbertPolynomial(S^1 / U, Projective => false)",
    "hilbertSeries(M, Reduce => true)",
    "(euler M, genera(S^1 / (U * ideal f)))",
    "for i to 2 list for j from -3 to 2 list rank HH^i(F(j))",
    "for i to 2 list rank HH^i F",
    "(dim F, euler F, F == 0)",
    "apply(-2..3, d -> hilbertFunction(d, HH^1(F(>= -2))))",
    "apply(0..3, d -> hilbertFunction(d, HH^0(F(>= 0))))",
    "for i to 2 list rank Ext^i(sheaf coker A, sheaf(S^1 / J))",
    "rank Hom(sheaf module I, sheaf coker A)",
    "(coker sheaf A == 0, ker sheaf A == 0)",
    "for j from -4 to 1 list rank HH^2((sheaf A)(j))",
    "for j from -1 to 2 list rank HH^0((sheaf A)(j))",
    "isLocallyFree sheaf coker A",
    "(dim Y, degree Y, genus Y, isSmooth Y)",
    "depth prune(M ++ S^1 / (I * J))",
]


def script(seed: int) -> str:
    rng = random.Random(seed)
    degrees, terms = rng.choice(GRADINGS), rng.choice([1, 2, 2, 3, 5])
    rank, count = len(degrees[0]), len(degrees)

    def degree_of(exponents: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(sum(e * degree[k] for e, degree in zip(exponents, degrees, strict=True)) for k in range(rank))

    pieces: dict[tuple[int, ...], list[str]] = {}
    for exponents in itertools.product(range(7), repeat=count):
        pieces.setdefault(degree_of(exponents), []).append(monomial(exponents))

    def some_degree(least: int = 1, most: int = 2) -> tuple[int, ...]:
        factors = rng.choices(range(count), k=rng.randint(least, most))
        return degree_of(tuple(factors.count(k) for k in range(count)))

    def form(degree: tuple[int, ...], most: int = terms) -> str:
        return sparse_form(pieces.get(degree, []), most, rng, lambda: rng.choice([-7, -1, 1, 1, 11]))

    def ideal(most: int = terms) -> str:
        return ", ".join(form(some_degree(), most) for _ in range(rng.randint(1, 3)))

    target = [tuple(-d for d in some_degree(0, 1)) for _ in range(rng.randint(1, 2))]
    source = [some_degree(1, 1) for _ in range(rng.randint(1, 3))]
    rows = [[form(tuple(a - b for a, b in zip(s, t, strict=True))) for s in source] for t in target]
    twists = [[tuple(-d for d in degree) for degree in listed] for listed in (target, source)]
    is_standard = all(degree == (1,) for degree in degrees)
    lines = [
        f"S = {rng.choice(FIELDS)}[x_0..x_{count - 1}, Degrees => {braces(degrees)}];",
        f"I = ideal({ideal()}); J = ideal({ideal()}); K = monomialIdeal({ideal(1)});",
        f"A = {graded_map(twists[0], twists[1], rows)};",
        f"f = {form(some_degree(2, 3))}; R = S / f; use S;",
        f"U = ideal gens({rng.choice(IDEALS)}); M = {rng.choice(MODULES)};",
        *[f"X = Proj S; Y = Proj R; F = {rng.choice(SHEAVES)};"] * is_standard,
    ]
    questions = ANY_GRADING + ONE_GRADING * (rank == 1) + STANDARD * 2 * is_standard
    return "\n".join(lines + [f"print({question})" for question in rng.sample(questions, 5)]) + "\n"


def reference(files: list[Path], seconds: float) -> list[str | None]:
    """What Macaulay2 prints for each file. One on which it fails or runs out of time gets None."""

    def attempt(rest: Sequence[Path]) -> list[str]:
        driver = files[0].with_name("driver.m2")
        loads = "".join(f'load "{file}"; print "@";\n' for file in rest)
        driver.write_text(f'needsPackage "Truncations"; needsPackage "Depth"; printWidth = 0;\n{loads}')
        return run_macaulay2(driver, seconds=seconds).out.split("@\n")[:-1]

    return resumed(files, attempt)


def difference(file: Path, expected: str) -> str | None:
    done = run([wtate(), "run", file], 120)
    found, wanted = ([line.rstrip() for line in text.splitlines()] for text in (done.out, expected))
    return None if done.code == 0 and found == wanted else f"-- wtate:\n{done.out}{done.err}-- Macaulay2:\n{expected}"


def arguments(parser: argparse.ArgumentParser) -> None:
    seed_arguments(parser)
    parser.add_argument("--timeout", type=float, default=60, help=f"Macaulay2's seconds for {BATCH} scripts")


def main(args: argparse.Namespace) -> None:
    compare(batches(args.seed, args.count), script, lambda files: reference(files, args.timeout), difference)
