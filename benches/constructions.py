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
from pathlib import Path
from statistics import geometric_mean

from programs import macaulay2, run, wtate
from scripts import FAMILIES

DRIVER = Path(__file__).resolve().parent / "macaulay2/constructions.m2"
LEAST_MS = 50


@dataclass(frozen=True)
class Row:
    """One script. Where a side was stopped, its time is the limit."""

    family: str
    field: str
    size: int
    ours: float
    theirs: float
    limit: float

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours

    def __str__(self) -> str:
        ours, theirs = (f"{'> ' * (ms >= self.limit)}{ms:.0f}" for ms in (self.ours, self.theirs))
        bound = "< " if self.ours >= self.limit else "> " if self.theirs >= self.limit else ""
        return f"| {self.family} | {self.field} | {self.size} | {ours} | {theirs} | {bound}{self.ratio:.1f} |"


def processor_ms() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return 1000 * (usage.ru_utime + usage.ru_stime)


def source(family: str, field: str, size: int) -> str:
    *lines, last = FAMILIES[family].script(size).split("\n")
    return "\n".join([f"kk = {field}", "setRandomSeed 1", *lines, f"answer = ({last})"]) + "\n"


def by_macaulay2(files: list[Path], seconds: float) -> list[tuple[float, str | None]]:
    """The time and the answer for each file, up to the first that passes the limit, which has no answer."""
    done = run([macaulay2(), "--script", DRIVER, seconds, *files], 20 + 10 * seconds)
    lines = [line.split(maxsplit=2)[1:] for line in done.out.splitlines() if line.startswith("@")]
    if done.code != 0 and not done.timed_out and "alarm" not in done.err:
        sys.exit(f"Macaulay2 failed on {files[len(lines)].read_text()}{done.err}")
    found: list[tuple[float, str | None]] = [(1000 * float(time), answer) for time, answer in lines]
    return found if done.code == 0 else [*found, (1000 * seconds, None)]


def by_wtate(file: Path, seconds: float) -> tuple[float, str | None]:
    script = file.with_suffix(".run.m2")
    script.write_text(file.read_text() + "print answer\n")
    before = processor_ms()
    done = run([wtate(), "run", script, "--threads", 1], 2 * seconds)
    if done.timed_out:
        return 1000 * seconds, None
    if done.code != 0:
        sys.exit(f"wtate failed on\n{file.read_text()}{done.err}")
    return min(done.ms, processor_ms() - before), done.out.split()[-1]


def measure(family: str, field: str, scratch: Path, args: argparse.Namespace) -> list[Row]:
    sizes = FAMILIES[family].sizes
    files = [scratch / f"{size}.m2" for size in sizes]
    for size, file in zip(sizes, files, strict=True):
        file.write_text(source(family, field, size))
    rows = []
    for size, file, (theirs, expected) in zip(sizes, files, by_macaulay2(files, args.seconds), strict=False):
        ours, answer = by_wtate(file, args.seconds)
        if None not in (answer, expected) and answer != expected:
            sys.exit(f"wtate prints {answer} and Macaulay2 {expected} for\n{file.read_text()}")
        rows.append(Row(family, field, size, ours, theirs, 1000 * args.seconds))
        if args.each:
            print(rows[-1], file=sys.stderr, flush=True)
        if ours >= 1000 * args.seconds:
            break
    return [row for row in rows if row.theirs > LEAST_MS]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES), metavar="NAME")
    parser.add_argument("--fields", nargs="+", default=["ZZ/32003", "QQ"])
    parser.add_argument("--seconds", type=float, default=10, help="a family ends once one side needs this long")
    parser.add_argument("--each", action="store_true", help="show every size as it is measured")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        series = [measure(family, field, Path(scratch), args) for family in args.families for field in args.fields]
    print("| Construction | Field | Size | wtate, ms | Macaulay2, ms | Ratio |\n|---|---|---|---|---|---|")
    worst = [min(rows, key=lambda row: row.ratio) for rows in series if rows]
    print(*sorted(worst, key=lambda row: row.ratio), sep="\n")
    ratios = [row.ratio for rows in series for row in rows]
    if ratios:
        print(f"\n{len(ratios)} scripts: geometric mean {geometric_mean(ratios):.1f}, least {min(ratios):.1f}")


if __name__ == "__main__":
    main()
