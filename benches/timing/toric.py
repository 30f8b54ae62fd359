"""Times boxes of twists beside pyCICY and Macaulay2, and checks the answers against each other.

All times are processor time. wtate is timed as a whole process on one thread. The others are timed without their
start-up, and without making the variety or the module. A peer that runs out of time gives a lower bound, and the
twists that it finished are checked.
"""

import argparse
import json
import random
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from pathlib import Path

from ..fans import Fan, hirzebruch, space
from ..programs import DRIVERS, Run, install, macaulay2, run, scratch_folder, succeed, wtate
from ..source import Vector, braces

# It runs in a process of its own, with pyCICY on its path.
CICY = Path(__file__).resolve().with_name("cicy.py")
FIELD, HEIGHT = "ZZ/32003", 16000
# Each row is a factor: its dimension, and then its degree in each equation.
CONFIGURATIONS = {
    "bicubic": ([[2, 3], [2, 3]], 7),
    "two-equations": ([[2, 2, 1], [3, 1, 3]], 4),
    "three-factors": ([[1, 2], [1, 2], [2, 3]], 4),
    "tetraquadric": ([[1, 2], [1, 2], [1, 2], [1, 2]], 3),
}


@dataclass(frozen=True)
class Case:
    """A script, the box [-reach, reach]^rank, and the command of each peer for the script's file."""

    script: str
    rank: int
    reach: int
    peers: Callable[[Path], dict[str, Sequence[object]]]


def product_of(*dimensions: int) -> Fan:
    return reduce(Fan.times, (space(*[1] * n) for n in dimensions))


def on_product(dimensions: Sequence[int], degree: Sequence[int]) -> Vector:
    """A monomial of this degree."""
    return tuple(e for n, d in zip(dimensions, degree, strict=True) for e in [d] + [0] * n)


def line_bundles(name: str) -> Case:
    (rows, reach), rng = CONFIGURATIONS[name], random.Random(0)
    dimensions, *degrees = zip(*rows, strict=True)
    fan = product_of(*dimensions)
    equations = ", ".join(fan.form(on_product(dimensions, degree), rng, height=HEIGHT) for degree in degrees)

    def peers(_: Path) -> dict[str, Sequence[object]]:
        return {"pyCICY": [sys.executable, CICY, install("pyCICY==0.5.2"), json.dumps(rows), reach]}

    return Case(f"{fan.source(FIELD)}M = S^1 / ideal({equations})\n", fan.rank, reach, peers)


def sheaf(fan: Fan, module: str, reach: int, routes: Sequence[str]) -> Case:
    corners = [braces([side * reach] * fan.rank) for side in (-1, 1)]

    def peers(file: Path) -> dict[str, Sequence[object]]:
        driver = [macaulay2(), "--script", DRIVERS / "toric-box.m2"]
        packages = {"byTate": "TateOnProducts", "byExt": "NormalToricVarieties"}
        return {packages[route]: [*driver, route, *corners, file] for route in routes}

    return Case(f"{fan.source(FIELD)}M = {module}\n", fan.rank, reach, peers)


def of_matrix(word: str, dimensions: Sequence[int], rows: int, columns: Sequence[Vector], reach: int) -> Case:
    """The kernel, image or cokernel of a general matrix on a product, with columns of these degrees."""
    fan = product_of(*dimensions)
    target, source = [(0,) * len(fan.rays)] * rows, [on_product(dimensions, degree) for degree in columns]
    matrix = fan.matrix(target, source, random.Random(0), height=HEIGHT)
    return sheaf(fan, f"{word} {matrix}", reach, ["byTate", "byExt"])


def points_on_hirzebruch() -> Case:
    fan = hirzebruch(2)
    row = fan.matrix([(0, 0, 0, 0)], [(1, 0, 0, 1), (0, 0, 0, 2)], random.Random(0), height=HEIGHT)
    return sheaf(fan, f"image {row}", 4, ["byExt"])


def forms_on_blow_up() -> Case:
    fan = space(1, 1, 1).subdivided([1, 2, 3], [1, 1, 1]).subdivided([0, 1], [1, 1])
    return sheaf(fan, "module cotangentSheaf X", 2, ["byExt"])


SHEAVES: dict[str, Callable[[], Case]] = {
    "ideal-of-a-curve": lambda: of_matrix("image", [1, 2], 1, [(1, 2), (2, 1)], 4),
    "kernel-bundle": lambda: of_matrix("ker", [1, 2], 1, [(1, 1)] * 4, 4),
    "steiner-bundle": lambda: of_matrix("coker", [2, 2], 6, [(1, 1)] * 2, 3),
    "curve-in-three-lines": lambda: of_matrix("coker", [1, 1, 1], 1, [(1, 1, 1), (1, 2, 1)], 2),
    "points-on-hirzebruch": points_on_hirzebruch,
    "forms-on-a-blow-up": forms_on_blow_up,
}
NAMES = [*CONFIGURATIONS, *SHEAVES]


def ours(case: Case, file: Path) -> Run:
    box = ",".join([f"{-case.reach}..{case.reach}"] * case.rank)
    command = [wtate(), "cohomology", file, "--twists", box, "--threads", 1, "--format", "json"]
    return min((succeed(command, 600) for _ in range(5)), key=lambda done: done.processor_ms)


def compare(name: str, case: Case, file: Path, seconds: float) -> bool:
    """Prints a line for each peer, and says whether all the twists that they finished agree with wtate's."""
    file.write_text(case.script)
    best, agreed = ours(case, file), True
    table = [list(h) for h in zip(*json.loads(best.out)["h"], strict=True)]
    print(f"{name}: {len(table)} twists, wtate {best.processor_ms:.1f} ms", flush=True)
    for peer, command in (case.peers(file) if seconds else {}).items():
        done = run(command, seconds)
        lines = done.json_lines()
        if not lines:
            print(f"  {peer:20} " + (f"no twist in {seconds:.0f} s" if done.timed_out else done.err.strip()[-200:]))
            continue
        # pyCICY stops at the dimension of the threefold.
        padded = [line["h"] + [0] * (len(table[0]) - len(line["h"])) for line in lines]
        differences, ms = sum(a != b for a, b in zip(table, padded, strict=False)), lines[-1]["ms"]
        speed = f"{'>' * (len(lines) < len(table))}{ms / best.processor_ms:.0f}x"
        verdict = f"DIFFERS at {differences}" if differences else "agrees"
        print(f"  {peer:20} {len(lines):5} twists in {ms:7.0f} ms {speed:>8}   {verdict}", flush=True)
        agreed &= not differences
    return agreed


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of {', '.join(NAMES)} (default: all)")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each peer; 0 leaves them out")


def main(args: argparse.Namespace) -> None:
    if unknown := set(args.cases) - set(NAMES):
        args.refuse(f"there is no case {unknown.pop()}")
    agreed = True
    with scratch_folder() as folder:
        for name in args.cases or NAMES:
            case = line_bundles(name) if name in CONFIGURATIONS else SHEAVES[name]()
            agreed &= compare(name, case, folder / f"{name}.m2", args.timeout)
    sys.exit(not agreed)
