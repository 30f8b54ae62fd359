#!/usr/bin/env python3
"""Times whole scripts beside Macaulay2, construction by construction, and checks that the two print the same.

  benches/constructions.py
  benches/constructions.py --families saturate ann --fields QQ --seconds 2 --each

Each family grows until one side needs more than --seconds. Both run on one thread, and the time is the smaller of the
wall and the processor time: of wtate's whole process, and of Macaulay2 without its start-up. The table gives, for each
family and field, the size with the worst ratio among those that take Macaulay2 more than 50 ms.
"""

import argparse
import resource
import sys
import tempfile
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from statistics import geometric_mean

from programs import macaulay2, run, wtate
from scripts import FAMILIES

DRIVER = Path(__file__).resolve().parent / "macaulay2/constructions.m2"
LEAST_MS = 50


@dataclass(frozen=True)
class Timing:
    """One run. One that was stopped has no answer."""

    ms: float
    answer: str | None

    def __str__(self) -> str:
        return f"{'> ' * (self.answer is None)}{self.ms:.0f}"


@dataclass(frozen=True)
class Row:
    """One script on both sides."""

    family: str
    field: str
    size: int
    ours: Timing
    theirs: Timing

    @property
    def ratio(self) -> float:
        return self.theirs.ms / self.ours.ms

    def __str__(self) -> str:
        bound = "< " if self.ours.answer is None else "> " if self.theirs.answer is None else ""
        return f"| {self.family} | {self.field} | {self.size} | {self.ours} | {self.theirs} | {bound}{self.ratio:.1f} |"


class Fault(Exception):
    """One side fails, or the two differ."""


def processor_ms() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return 1000 * (usage.ru_utime + usage.ru_stime)


def source(family: str, field: str, size: int) -> str:
    *lines, last = FAMILIES[family].script(size).split("\n")
    return "\n".join([f"kk = {field}", "setRandomSeed 1", *lines, f"answer = ({last})"]) + "\n"


def by_macaulay2(files: list[Path], seconds: float) -> list[Timing]:
    """The runs up to the first that passes the limit. One that not even the alarm stops is left out."""
    done = run([macaulay2(), "--script", DRIVER, seconds, *files], 15 + 20 * seconds)
    lines = [line.split(maxsplit=2)[1:] for line in done.out.splitlines() if line.startswith("@")]
    if done.code != 0 and not lines:
        raise Fault(f"Macaulay2 fails on\n{files[0].read_text()}{done.err}")
    return [Timing(1000 * float(time), None if answer == "?" else answer) for time, answer in lines]


def by_wtate(file: Path, seconds: float) -> Timing:
    script = file.with_suffix(".run.m2")
    script.write_text(file.read_text() + "print answer\n")
    before = processor_ms()
    done = run([wtate(), "run", script, "--threads", 1], 8 * seconds)
    if done.code != 0 and not done.timed_out:
        raise Fault(f"wtate fails on\n{file.read_text()}{done.err}")
    return Timing(min(done.ms, processor_ms() - before), None if done.timed_out else done.out.split()[-1])


def measure(family: str, field: str, scratch: Path, args: argparse.Namespace) -> list[Row]:
    sizes = FAMILIES[family].sizes
    files = [scratch / f"{size}.m2" for size in sizes]
    for size, file in zip(sizes, files, strict=True):
        file.write_text(source(family, field, size))
    rows = []
    for size, file, theirs in zip(sizes, files, by_macaulay2(files, args.seconds), strict=False):
        ours = by_wtate(file, args.seconds)
        if None not in (ours.answer, theirs.answer) and ours.answer != theirs.answer:
            raise Fault(f"wtate prints {ours.answer} and Macaulay2 {theirs.answer} for\n{file.read_text()}")
        rows.append(Row(family, field, size, ours, theirs))
        if args.each:
            print(rows[-1], file=sys.stderr, flush=True)
        if ours.ms >= 1000 * args.seconds or ours.answer is None:
            break
    return [row for row in rows if row.theirs.ms > LEAST_MS]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES), metavar="NAME")
    parser.add_argument("--fields", nargs="+", default=["ZZ/32003", "QQ"])
    parser.add_argument("--seconds", type=float, default=10, help="a family ends once one side needs this long")
    parser.add_argument("--each", action="store_true", help="show every size as it is measured")
    args = parser.parse_args()
    series, faults = [], 0
    with tempfile.TemporaryDirectory() as scratch:
        for field, family in product(args.fields, args.families):
            try:
                series.append(measure(family, field, Path(scratch), args))
            except Fault as fault:
                print(fault, file=sys.stderr, flush=True)
                faults += 1
    print("| Construction | Field | Size | wtate, ms | Macaulay2, ms | Ratio |\n|---|---|---|---|---|---|")
    worst = [min(rows, key=lambda row: row.ratio) for rows in series if rows]
    print(*sorted(worst, key=lambda row: row.ratio), sep="\n")
    ratios = [row.ratio for rows in series for row in rows]
    if ratios:
        print(f"\n{len(ratios)} scripts: geometric mean {geometric_mean(ratios):.1f}, least {min(ratios):.1f}")
    sys.exit(faults > 0)


if __name__ == "__main__":
    main()
