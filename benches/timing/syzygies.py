"""Times large Betti tables beside Macaulay2's minimalBetti, and checks that they agree.

Each case is a family and a size, such as `veronese:5`. wtate is timed as a whole process that starts from the script;
Macaulay2 gets the finished ideal, and is timed without its start-up and the reading.
"""

import argparse
import json
import sys
from collections.abc import Callable

from ..programs import explicit_source, scratch_folder, succeed, wtate
from .betti import by_macaulay2


def veronese(degree: int) -> str:
    count = (degree + 1) * (degree + 2) // 2
    return f"T = ZZ/32003[a,b,c]; S = ZZ/32003[x_1..x_{count}]; I = ker map(T, S, basis({degree}, T))"


def quadric(degree: int) -> str:
    """P^1 x P^1, embedded by the forms of bidegree (2, degree)."""
    forms = f"flatten for i to 2 list for j to {degree} list s^i * t^(2-i) * u^j * v^({degree}-j)"
    return f"T = ZZ/32003[s,t,u,v]; S = ZZ/32003[x_1..x_{3 * degree + 3}]; I = ker map(T, S, {forms})"


def carpet(a: int) -> str:
    """The K3 carpet of genus 2a + 1."""
    return f"""S = ZZ/32003[x_0..x_{a}, y_0..y_{a}]
scroll = z -> minors(2, matrix{{z_{{0..{a - 1}}}, z_{{1..{a}}}}})
mixed = flatten for i to {a - 2} list for j to {a - 2} list x_(i+2)*y_j - 2*x_(i+1)*y_(j+1) + x_i*y_(j+2)
I = scroll toList(x_0..x_{a}) + scroll toList(y_0..y_{a}) + ideal mixed"""


def canonical(genus: int) -> str:
    """A general rational curve with so many nodes, in its canonical embedding and in general coordinates."""
    return f"""T = ZZ/32003[s,t]; S = ZZ/32003[x_1..x_{genus}]
nodes = apply({genus}, k -> random(2, T))
forms = apply({genus}, k -> product delete(nodes#k, nodes))
I = ker map(T, S, apply({genus}, k -> sum apply(forms, f -> random(0, T) * f)))"""


FAMILIES: dict[str, Callable[[int], str]] = {one.__name__: one for one in (veronese, quadric, carpet, canonical)}


def arguments(parser: argparse.ArgumentParser) -> None:
    usual = ["veronese:5", "quadric:8", "carpet:7", "carpet:9", "canonical:13", "canonical:14", "canonical:15"]
    parser.add_argument("cases", nargs="*", default=usual, help=f"of the families {', '.join(FAMILIES)}")
    parser.add_argument("--timeout", type=float, default=60, help="Macaulay2's seconds for each case; 0 leaves it out")


def main(args: argparse.Namespace) -> None:
    with scratch_folder() as folder:
        file = folder / "case.m2"
        for case in args.cases:
            family, _, size = case.partition(":")
            if family not in FAMILIES or not size.isdigit():
                args.refuse(f"{case} is not a family and a size, such as veronese:5")
            file.write_text(FAMILIES[family](int(size)))
            ours = succeed([wtate(), "betti", file, "--format", "json"], 86_400)
            print(f"{case:14} wtate {ours.ms / 1000:8.2f} s {ours.megabytes:6.0f} MB", end="", flush=True)
            if args.timeout > 0:
                script = explicit_source(file, 600)
                theirs = by_macaulay2(script, "minimalBetti I", file, args.timeout, multigraded=False)
                if theirs.table is None:
                    print(f"   Macaulay2 gave no result in {theirs.run.ms / 1000:.0f} s", end="")
                elif theirs.table != json.loads(ours.out)["betti"]:
                    sys.exit(f"\n{case}: the Betti numbers differ")
                else:
                    figures = f"{theirs.ms / 1000:8.2f} s {theirs.run.megabytes:6.0f} MB {theirs.ms / ours.ms:6.0f}x"
                    print(f"   Macaulay2 {figures}", end="")
            print()
