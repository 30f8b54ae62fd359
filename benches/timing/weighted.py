"""Grows each family of large weighted examples until a run takes too long, and prints its time beside its answer.

  python3 -m benches time weighted thickening symmetric --seconds 10
  python3 -m benches time weighted quartic:4 tangent:3 --field QQ --one-thread --macaulay2 60

wtate is timed as a whole process that starts from the script. Macaulay2 gets the finished module, and is timed
without its start-up and the reading. The size of an answer is the sum of its numbers.
"""

import argparse
import json
import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..programs import DRIVERS, run, run_macaulay2, scratch_folder, succeed, wtate
from ..source import braces, general_ideal, ring
from .versus import Row, plot


@dataclass(frozen=True)
class Family:
    """The script of a size over the field kk, its command with the window, and the sizes in ascending order."""

    script: Callable[[int], str]
    command: Callable[[int], str]
    sizes: Sequence[int]


def plane_curve(equation: str, degree: int) -> str:
    """A plane curve, embedded by the forms of a degree with their three pure powers squared."""
    pure, squares = (braces(f"{x}^{power}" for x in "abc") for power in (degree, 2 * degree))
    return f"""R = kk[a,b,c]/({equation})
W = select(flatten entries basis({degree}, R), m -> not member(m, {pure})) | {squares}
S = kk[y_1..y_(#W), Degrees => apply(W, m -> (first degree m) // {degree})]
S^1/sub(ker map(R, kk[y_1..y_(#W), Degrees => degrees source matrix{{W}}], W), vars S)"""


def cubic(degree: int) -> str:
    return plane_curve("a^2*b + b^2*c + c^2*a + 2*a*b*c + 3*a*b^2", degree)


def quartic(degree: int) -> str:
    return plane_curve("a^3*b + b^3*c + c^3*a + 2*a^2*b*c + 3*a*b^2*c + 5*a*b*c^2 + 7*a^2*b^2", degree)


def pfaffian(doubled: Sequence[int]) -> str:
    """A Pfaffian threefold X in P(1^6, 2). The degree of each entry is the mean of two of these numbers."""
    return f"""{ring([1] * 6 + [2], "kk")}d = {braces(doubled)}
B = matrix table(#d, #d, (i, j) -> if i < j then random((d#i + d#j) // 2, S) else 0_S)
X = Proj(S/pfaffians(#d - 1, B - transpose B))
"""


def thickening(power: int) -> str:
    return ring([1] * 5 + [2, 2], "kk") + f"S^1/(minors(2, random(S^2, S^{{-1, -1, -2, -2}})))^{power}"


def union(degree: int) -> str:
    surface, curve = (general_ideal(degree, degree, *[degree + 1] * more) for more in (1, 2))
    return ring([1, 1, 1, 1, 2, 2], "kk") + f"intersect({surface}, {curve})"


def determinantal(heavy: int) -> str:
    twists = braces([-1] * (4 - heavy) + [-2] * heavy)
    return ring([1] * 6 + [2, 2], "kk") + f"minors(3, random(S^4, S^{twists}))"


def pluecker(n: int) -> str:
    section = f"ideal random(S^1, S^{{{2 * n - 5}:-1}})"
    return f"I = Grassmannian(1, {n}, CoefficientRing => kk); S = ring I\nI + {section}"


def symmetric(power: int) -> str:
    return ring([1] * 5, "kk") + f"symmetricPower({power}, cotangentSheaf Proj(S/{general_ideal(3, 4)}))"


def residue(length: int) -> str:
    quotient = f"R = S/{general_ideal(3, 3, 4, 4)}\n"
    return ring([1] * 6 + [2], "kk") + quotient + f"print betti res(coker vars R, LengthLimit => {length})"


# Fano hypersurfaces of index 1, by their degrees.
FANO = {7: (1, 2, 3), 9: (1, 3, 4), 10: (2, 3, 4), 11: (2, 3, 5), 13: (3, 4, 5), 15: (2, 5, 7)}


def variety(degree: int) -> str:
    return ring([1, 1, *FANO[degree]], "kk") + f"tangentSheaf Proj(S/random({degree}, S))"


FAMILIES = {
    "cubic": Family(cubic, lambda _: "betti", range(3, 8)),
    "quartic": Family(quartic, lambda _: "betti", range(2, 7)),
    "thickening": Family(thickening, lambda _: "cohomology --twists=-3..12", [2, 3, 4, 6, 9, 12, 15, 18, 21]),
    "union": Family(union, lambda _: "cohomology --twists=-4..10 --method tate", range(2, 12)),
    "tangent": Family(
        lambda k: pfaffian([1] * (2 * k - 1) + [3, 3]) + "tangentSheaf X",
        lambda _: "cohomology --twists=0..0",
        [2, 3, 4],
    ),
    "endomorphisms": Family(
        lambda k: pfaffian([1] * (5 - k) + [3] * k) + "tangentSheaf X ** cotangentSheaf X",
        lambda _: "cohomology --twists=0..0",
        range(1, 6),
    ),
    "determinantal": Family(determinantal, lambda _: "hodge", [2, 3, 4]),
    "pluecker": Family(pluecker, lambda _: "hodge", range(4, 10)),
    "symmetric": Family(symmetric, lambda k: f"cohomology --twists={k - 1}..{k + 1}", range(2, 20)),
    "residue": Family(residue, lambda _: "run", range(6, 60, 3)),
    "variety": Family(variety, lambda _: "cohomology --twists=-1..1 --variety", list(FANO)),
}


def total(answer: Any) -> int:
    return sum(map(total, answer)) if isinstance(answer, list) else int(answer)


def size_of(printed: str) -> int:
    """The sum of the entries of a table, in JSON or as a script prints it."""
    if not printed.startswith("{"):
        return total(re.findall(r"total:(.*)", printed)[0].split())
    answer = json.loads(printed)
    return total([entry[-1] for entry in answer["betti"]] if "betti" in answer else answer.get("h") or answer["hodge"])


def by_macaulay2(file: Path, words: list[str], printed: str, seconds: float) -> tuple[float, float] | None:
    """Its milliseconds and megabytes for a Betti table or a table on the stack, if it finishes."""
    if words[0] not in ("betti", "cohomology") or "--variety" in words:
        return None
    module, explicit = run([wtate(), "convert", file, "--format", "m2"], seconds), file.with_name("explicit.m2")
    if module.code != 0:
        return None
    explicit.write_text(module.out)
    route, key, twists = ("fastbetti", "betti", "0..0") if words == ["betti"] else ("nonminimal", "h", words[1][9:])
    done = run_macaulay2(DRIVERS / "run.m2", route, explicit, *twists.split(".."), seconds=seconds)
    if done.code != 0:
        return None
    theirs = done.json_lines()[-1]
    if theirs[key] != json.loads(printed)[key]:
        sys.exit(f"{file.read_text()}\nwtate and Macaulay2 differ")
    return theirs["ms"], done.megabytes


def grow(name: str, sizes: Sequence[int], file: Path, args: argparse.Namespace) -> list[Row]:
    family, rows, asks_macaulay2 = FAMILIES[name], [], args.macaulay2 > 0
    for size in sizes:
        file.write_text(f"kk = {args.field}\n{family.script(size)}\n")
        words, label = family.command(size).split(), f"{name}:{size}"
        command = [wtate(), words[0], file, *words[1:], *["--format", "json"] * (words != ["run"])]
        ours = run(command, args.seconds)
        if ours.code != 0:
            print(
                f"{label:18} {f'over {args.seconds:g} s' if ours.timed_out else ours.err.splitlines()[0]}", flush=True
            )
            break
        line = f"{label:18} {ours.ms / 1000:8.2f} s {ours.megabytes:6.0f} MB   answer {size_of(ours.out):>10,}"
        if args.one_thread:
            line += f"   one thread {succeed([*command, '--threads', 1], 86_400).ms / ours.ms:4.2f}x"
        theirs = by_macaulay2(file, words, ours.out, args.macaulay2) if asks_macaulay2 else None
        asks_macaulay2 = theirs is not None
        print(line + (f"   Macaulay2 {theirs[0] / 1000:.2f} s" if theirs else ""), flush=True)
        rows.append(Row(label, ours, None, *(theirs or (None, None))))
    return rows


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("cases", nargs="*", default=list(FAMILIES), help=f"of {', '.join(FAMILIES)}; or FAMILY:SIZE")
    parser.add_argument("--seconds", type=float, default=60, help="for each run (default: 60)")
    parser.add_argument("--field", default="ZZ/32003")
    parser.add_argument("--one-thread", action="store_true", help="also give the time on one thread, as a multiple")
    parser.add_argument("--macaulay2", type=float, default=0, metavar="SECONDS", help="also run it, for so long")
    parser.add_argument("--plot", type=Path, help="an SVG, PNG or PDF file")


def main(args: argparse.Namespace) -> None:
    rows = []
    with scratch_folder() as folder:
        for case in args.cases:
            name, _, size = case.partition(":")
            if name not in FAMILIES or (size and size not in map(str, FAMILIES[name].sizes)):
                args.refuse(f"{case} is not a family, or a family and one of its sizes")
            rows += grow(name, [int(size)] if size else FAMILIES[name].sizes, folder / "case.m2", args)
    if args.plot:
        plot(rows, args.plot)
