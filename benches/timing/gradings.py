"""Times multigraded Betti numbers: beside Macaulay2, and beside the same ideal in a single grading.

Macaulay2 gets the very ideal that wtate builds, and its multidegrees must agree. It is timed without its start-up and
the reading, by the faster of its two strategies. wtate is timed as a whole process, the best of five.
"""

import argparse
import json
import re
import sys
from pathlib import Path

from ..programs import explicit_source, scratch_folder, succeed, wtate
from .betti import by_macaulay2


def product(*dimensions: int, field: str = "ZZ/32003") -> str:
    names = ", ".join(f"{letter}_0..{letter}_{n}" for letter, n in zip("xyzw", dimensions, strict=False))
    units = [", ".join(str(int(j == k)) for j in range(len(dimensions))) for k in range(len(dimensions))]
    degrees = ", ".join(f"{n + 1}:{{{unit}}}" for n, unit in zip(dimensions, units, strict=True))
    return f"S = {field}[{names}, Degrees => {{{degrees}}}]\n"


def points(count: int, *dimensions: int, field: str = "ZZ/32003") -> str:
    lines = ", ".join(
        f"apply({n}, k -> random(degree {letter}_0, S))" for letter, n in zip("xyzw", dimensions, strict=False)
    )
    return product(*dimensions, field=field) + f"I = intersect apply({count}, p -> ideal flatten {{{lines}}})"


def minors(size: int, rows: int, columns: int) -> str:
    unit = f"for k to {rows + columns - 1} list if k == i or k == {rows} + j then 1 else 0"
    degrees = f"flatten for j to {columns - 1} list for i to {rows - 1} list {unit}"
    ring = f"S = ZZ/32003[x_1..x_{rows * columns}, Degrees => {degrees}]"
    return f"{ring}\nI = minors({size}, genericMatrix(S, {rows}, {columns}))"


CASES = {
    "7 forms on P2 x P2": product(2, 2) + "I = ideal apply(7, k -> random({1, 1 + k % 2}, S))",
    "6 forms on P2 x P3": product(2, 3) + "I = ideal apply(6, k -> random({1, 1 + k % 2}, S))",
    "5 forms on P2 x P2 x P1": product(2, 2, 1) + "I = ideal apply(5, k -> random({1, 1, k % 2}, S))",
    "4 forms on P1 x P1 x P1": product(1, 1, 1) + "I = ideal apply(4, k -> random({2, 1, 1}, S))",
    "20 points in P2 x P3": points(20, 2, 3),
    "12 points in P1 x P2 x P2": points(12, 1, 2, 2),
    "8 points in P1 x P1 x P2 over Q": points(8, 1, 1, 2, field="QQ"),
    "2-minors of 3 x 5": minors(2, 3, 5),
    "2-minors of 4 x 4": minors(2, 4, 4),
    "3-minors of 4 x 5": minors(3, 4, 5),
}
STRATEGIES = ["betti res I", "betti(res(I, Strategy => Nonminimal), Minimize => true)"]


def ours(file: Path) -> tuple[float, dict[str, list[list[object]]]]:
    runs = [succeed([wtate(), "betti", file, "--format", "json"], 600) for _ in range(5)]
    return min(done.ms for done in runs), json.loads(runs[0].out)


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--timeout", type=float, default=20, help="Macaulay2's seconds for each strategy")
    parser.add_argument("--alone", action="store_true", help="leave Macaulay2 out")


def main(args: argparse.Namespace) -> None:
    print(f"{'':32} {'wtate':>9} {'one grading':>12} {'Macaulay2':>10} {'lead':>7}")
    with scratch_folder() as folder:
        fine, coarse, peer = (folder / f"{name}.m2" for name in ("fine", "coarse", "peer"))
        for name, source in CASES.items():
            fine.write_text(source)
            script = explicit_source(fine, 600)
            fine.write_text(script)
            time, result = ours(fine)
            weights = ", ".join(map(str, result["weights"]))
            coarse.write_text(re.sub(r"Degrees => .*\]", f"Degrees => {{{weights}}}]", script, count=1))
            single, plain = ours(coarse)
            questions = [] if args.alone else STRATEGIES
            found = [by_macaulay2(script, question, peer, args.timeout, multigraded=True) for question in questions]
            # A strategy that loses the multidegrees does not count.
            best = min((one.ms for one in found if one.table == result["multigraded"]), default=None)
            if plain["betti"] != result["betti"] or (found and found[0].table not in (None, result["multigraded"])):
                sys.exit(f"{name}: the Betti numbers differ")
            lead = f"{best:7.0f} ms {best / time:6.1f}x" if best else f"{'no result':>10}"
            print(f"{name:32} {time:6.1f} ms {single:9.1f} ms {lead}", flush=True)
