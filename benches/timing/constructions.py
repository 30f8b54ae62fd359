"""Times whole scripts beside Macaulay2, construction by construction, and checks that the two print the same.

  python3 -m benches time constructions --keep macaulay2-times.json
  python3 -m benches time constructions --families saturate ann --fields QQ --seconds 2 --each

Each family grows until one side needs more than --seconds of processor time. Both run on one thread, and the time is
the smaller of the wall and the processor time: of wtate's whole process, and of Macaulay2 without its start-up. The
table gives, for each family and field, the size with the worst ratio among those that take Macaulay2 more than 50 ms.
"""

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import astuple, dataclass
from itertools import product
from pathlib import Path
from statistics import geometric_mean

from ..programs import DRIVERS, environment, macaulay2, run, scratch_folder, wtate
from .scripts import FAMILIES

LEAST_MS = 50
# wtate is stopped by the wall clock, so it gets this many times the limit, in case the machine is busy.
SLACK = 4
# A stopped run only bounds the ratio from below, so Macaulay2 gets at least this many times as long as wtate took.
PATIENCE = 3
SECONDS_BETWEEN_LOOKS = 0.5


@dataclass(frozen=True)
class Timing:
    """One run. One that was stopped has no answer."""

    ms: float
    answer: str | None

    def __str__(self) -> str:
        return f"{'> ' * (self.answer is None)}{self.ms:.0f}"

    def passes(self, seconds: float) -> bool:
        return self.answer is None or self.ms >= 1000 * seconds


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
        return f"{self.size} | {self.ours} | {self.theirs} | {bound}{self.ratio:.1f}"


class Fault(Exception):
    """One side fails, or the two differ."""


def source(family: str, field: str, size: int) -> str:
    *lines, last = FAMILIES[family].script(size).split("\n")
    return "\n".join([f"kk = {field}", "setRandomSeed 1", *lines, f"answer = ({last})"]) + "\n"


def processor_seconds(process: int) -> float:
    """The processor time of a running process, rounded down."""
    clock = subprocess.run(
        ["ps", "-o", "time=", "-p", str(process)], capture_output=True, text=True, check=False
    ).stdout
    return sum(float(part) * 60**place for place, part in enumerate(reversed(clock.replace(":", " ").split())))


def by_macaulay2(scripts: list[str], seconds: float, scratch: Path) -> Iterator[Timing]:
    """Runs the scripts in one process, up to the first that passes the limit.

    The process is watched from outside, since Macaulay2's own alarm goes by the wall clock.
    """
    files = [scratch / f"{index}.m2" for index in range(len(scripts))]
    for file, script in zip(files, scripts, strict=True):
        file.write_text(script)
    log = scratch / "log"
    with log.open("w") as out:
        command: list[Path | str] = [macaulay2(), "--script", DRIVERS / "constructions.m2", *files]
        child = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=out, stderr=out, env=environment(macaulay2())
        )
    try:
        done = 0
        while done < len(scripts):
            time.sleep(SECONDS_BETWEEN_LOOKS)
            ended, now = child.poll() is not None, processor_seconds(child.pid)
            *lines, _unfinished = log.read_text().split("\n")
            marks = [line.split()[1:] for line in lines if line.startswith("@")]
            starts, ends = marks[::2], marks[1::2]
            for taken, answer in ends[done:]:
                done += 1
                yield Timing(1000 * float(taken), answer)
                if float(taken) >= seconds:
                    return
            if ended and done < len(scripts):
                raise Fault(f"Macaulay2 fails on\n{scripts[done]}{log.read_text()}")
            if len(starts) > done and (taken_so_far := now - float(starts[done][0])) >= seconds:
                yield Timing(1000 * taken_so_far, None)
                return
    finally:
        child.kill()
        child.wait()


class Peer:
    """Macaulay2's runs, by their scripts. Those in the file are not run again, and new ones are added to it."""

    def __init__(self, file: Path | None, scratch: Path) -> None:
        self.file, self.scratch = file, scratch
        kept = json.loads(file.read_text()) if file and file.exists() else {}
        self.known = {script: Timing(*timing) for script, timing in kept.items()}

    def timings(self, scripts: list[str], seconds: float) -> list[Timing]:
        """The runs up to the first that passes the limit."""
        found: list[Timing] = []
        for script in scripts:
            timing = self.known.get(script)
            if timing is None or (timing.answer is None and timing.ms < 1000 * seconds):
                found += by_macaulay2(scripts[len(found) :], seconds, self.scratch)
                break
            found.append(timing)
            if timing.passes(seconds):
                break
        self.known.update(zip(scripts, found, strict=False))
        if self.file:
            self.file.write_text(json.dumps({script: astuple(timing) for script, timing in self.known.items()}))
        return found


def by_wtate(script: str, seconds: float, scratch: Path) -> Timing:
    file = scratch / "wtate.m2"
    file.write_text(script + "print answer\n")
    done = run([wtate(), "run", file, "--threads", 1], SLACK * seconds)
    if done.code != 0 and not done.timed_out:
        raise Fault(f"wtate fails on\n{script}{done.err}")
    return Timing(min(done.ms, done.processor_ms), None if done.timed_out else done.out.split()[-1])


def measure(family: str, field: str, peer: Peer, args: argparse.Namespace) -> list[Row]:
    sizes = FAMILIES[family].sizes
    scripts = [source(family, field, size) for size in sizes]
    rows = []
    for size, script, theirs in zip(sizes, scripts, peer.timings(scripts, args.seconds), strict=False):
        ours = by_wtate(script, args.seconds, peer.scratch)
        if theirs.answer is None and ours.answer is not None:
            [theirs] = peer.timings([script], max(args.seconds, PATIENCE * ours.ms / 1000))
        if None not in (ours.answer, theirs.answer) and ours.answer != theirs.answer:
            raise Fault(f"wtate prints {ours.answer} and Macaulay2 {theirs.answer} for\n{script}")
        rows.append(Row(family, field, size, ours, theirs))
        if args.each:
            print(f"{family} | {field} | {rows[-1]}", file=sys.stderr, flush=True)
        if ours.passes(args.seconds):
            break
    return [row for row in rows if row.theirs.ms > LEAST_MS]


def report(rows: list[Row], fields: list[str]) -> None:
    """One line for each family, worst ratio first, and then the means."""
    worst: dict[str, dict[str, Row]] = {}
    for row in sorted(rows, key=lambda row: row.ratio):
        worst.setdefault(row.family, {}).setdefault(row.field, row)
    print("| Construction |", *(f"Size, {field} | wtate | Macaulay2 | Ratio |" for field in fields))
    print("|---" * (1 + 4 * len(fields)) + "|")
    for family, by_field in worst.items():
        print(f"| {family} |", *(f"{by_field.get(field, '| | |')} |" for field in fields))
    print()
    for field in fields:
        if ratios := [row.ratio for row in rows if row.field == field]:
            print(
                f"{field}: {len(ratios)} scripts, geometric mean {geometric_mean(ratios):.1f}, least {min(ratios):.1f}"
            )


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES), metavar="NAME")
    parser.add_argument("--fields", nargs="+", default=["ZZ/32003", "QQ"])
    parser.add_argument("--seconds", type=float, default=10, help="a family ends once one side needs this long")
    parser.add_argument("--each", action="store_true", help="show every size as it is measured")
    parser.add_argument(
        "--keep", type=Path, metavar="FILE", help="keep Macaulay2's times and answers here, and reuse them"
    )


def main(args: argparse.Namespace) -> None:
    rows, faults = [], 0
    with scratch_folder() as scratch:
        peer = Peer(args.keep, scratch)
        for field, family in product(args.fields, args.families):
            try:
                rows += measure(family, field, peer, args)
            except Fault as fault:
                print(fault, file=sys.stderr, flush=True)
                faults += 1
    report(rows, args.fields)
    sys.exit(faults > 0)
