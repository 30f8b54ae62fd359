"""Times one statement of a script in Macaulay2 beside a command of wtate, for the benchmarks of the exterior side."""

import argparse
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from statistics import geometric_mean

from ..programs import DRIVERS, run_macaulay2, scratch_folder, succeed, wtate


@dataclass(frozen=True)
class Case:
    """Macaulay2's script, whose last but one line is timed, and wtate's script and command.

    `agree` compares what wtate prints with what Macaulay2 does.
    """

    theirs: str
    ours: str
    command: Sequence[object]
    agree: Callable[[str, str], bool]


def add_arguments(parser: argparse.ArgumentParser, cases: Mapping[str, Case]) -> None:
    parser.add_argument("cases", nargs="*", metavar="CASE", help=f"any of {', '.join(cases)} (default: all)")
    parser.add_argument("--timeout", type=float, default=300, help="seconds for Macaulay2; 0 leaves it out")


def compare(cases: Mapping[str, Case], args: argparse.Namespace) -> None:
    """Prints a table in Markdown, and fails if the two programs disagree."""
    if unknown := set(args.cases) - set(cases):
        args.refuse(f"there is no case {unknown.pop()}")
    print("| Case | wtate | Macaulay2 | Ratio |\n|---|---|---|---|")
    ratios = []
    with scratch_folder() as folder:
        for name in args.cases or cases:
            case, ours, theirs = cases[name], folder / "ours.m2", folder / "theirs.m2"
            ours.write_text(case.ours)
            theirs.write_text(case.theirs)
            runs = (succeed([wtate(), *case.command, ours, "--threads", 1], 600) for _ in range(5))
            best, cells = min(runs, key=lambda done: done.processor_ms), " | "
            if args.timeout:
                peer = run_macaulay2(DRIVERS / "statement.m2", theirs, seconds=args.timeout)
                took = re.search(r"^ms (\d+)$", peer.err, re.MULTILINE)
                if peer.timed_out:
                    cells = f"over {args.timeout:.0f} s | "
                elif took is None or peer.code != 0 or not case.agree(best.out, peer.out):
                    sys.exit(f"{name}: the programs disagree\n{best.out}\n{peer.out}\n{peer.err[-300:]}")
                else:
                    ratios.append(int(took[1]) / best.processor_ms)
                    cells = f"{int(took[1]) / 1000:.1f} s | {ratios[-1]:.0f}×"
            print(f"| {name} | {best.processor_ms:.1f} ms | {cells} |", flush=True)
    if ratios:
        print(f"\nThe geometric mean is {geometric_mean(ratios):.0f}×, and the least ratio {min(ratios):.0f}×.")
