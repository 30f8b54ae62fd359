"""Times wtate beside Macaulay2, checks that they agree, and plots how both grow.

  python3 -m benches time versus examples/elliptic-curve.m2 my-surface.m2
  python3 -m benches time versus --family points --sizes 3 4 5 6 --plot growth.svg
  python3 -m benches time versus --family monad --sizes 3 4 5

wtate is timed as a whole process, and Macaulay2 without its start-up and the reading of its input.
For the families of bundles (endomorphisms, symmetric, monad) both times include the construction of the sheaf.
Macaulay2 gets the best of its routes. The exit code is 1 if the two differ or wtate fails.
"""

import argparse
import json
import sys
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from ..programs import DRIVERS, Run, explicit_source, install, run_macaulay2, scratch_folder, succeed, wtate
from .families import BUNDLES, FAMILIES

BUNDLE_ROUTES = ["nonminimal", "minimal", "classic", "hh"]
TABLE_ROUTES, BETTI_ROUTES = ["nonminimal", "cm", "minimal", "ext"], ["fastbetti", "betti"]
# What Macaulay2 may take to start and to read its input, beyond the best time so far.
START_UP_SECONDS = 5


@dataclass(frozen=True)
class Row:
    """One input. Macaulay2's figures are missing where no route finished."""

    name: str
    ours: Run
    route: str | None
    ms: float | None
    megabytes: float | None


def measure(name: str, source: Path, is_bundle: bool, scratch: Path, args: argparse.Namespace) -> Row:
    if is_bundle:
        explicit, driver, routes = source, DRIVERS / "bundle.m2", BUNDLE_ROUTES
    else:
        # Both programs read the same explicit presentation, whatever the source draws at random.
        explicit, driver = scratch / "explicit.m2", DRIVERS / "run.m2"
        routes = BETTI_ROUTES if args.betti else TABLE_ROUTES
        explicit.write_text(explicit_source(source, args.timeout, args.seed))
    twists = args.twists or ("0..0" if is_bundle else "-6..6")
    table = ["cohomology", explicit, "--twists", twists, "--method", args.method, *["--variety"] * args.variety]
    table += ["--assume", args.assume] if args.assume else []
    command = [*(["betti", explicit] if args.betti else table), "--format", "json"]
    command += ["--threads", 1] if args.processor_time else []
    runs = [succeed([wtate(), *command], args.timeout)]
    runs += [succeed([wtate(), *command], args.timeout) for _ in range(4 if runs[0].ms < 1000 else 0)]
    if args.processor_time:
        runs = [replace(done, ms=done.processor_ms) for done in runs]
    best = Row(name, min(runs, key=lambda done: done.ms), None, None, None)
    answer, key = json.loads(best.ours.out), "betti" if args.betti else "h"
    for route in [] if args.alone else args.routes or routes:
        seconds = args.timeout if best.ms is None else best.ms / 1000 + START_UP_SECONDS
        arguments = [route, explicit, *twists.split(".."), *["variety"] * args.variety]
        done = run_macaulay2(driver, *arguments, seconds=seconds)
        if done.code != 0:
            continue
        theirs = json.loads(done.out.splitlines()[-1])
        if theirs[key] != answer[key]:
            sys.exit(f"{name}: wtate gives {answer[key]}, but Macaulay2's route {route} gives {theirs[key]}")
        if best.ms is None or theirs["ms"] < best.ms:
            best = Row(name, best.ours, route, theirs["ms"], done.megabytes)
    return best


def show(row: Row, alone: bool) -> str:
    ours = f"{row.name:24} wtate {row.ours.ms:9.1f} ms {row.ours.megabytes:6.0f} MB"
    if row.ms is None:
        return ours if alone else f"{ours}   Macaulay2 finished by no route, so nothing was compared"
    return f"{ours}   Macaulay2 {row.route:10} {row.ms:8.0f} ms {row.megabytes:6.0f} MB {row.ms / row.ours.ms:8.1f}x"


def plot(rows: list[Row], file: Path) -> None:
    sys.path.append(str(install("matplotlib")))
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 3.6), layout="constrained")
    panels: dict[str, tuple[list[float | None], ...]] = {
        "time (ms)": ([row.ours.ms for row in rows], [row.ms for row in rows]),
        "peak memory (MB)": ([row.ours.megabytes for row in rows], [row.megabytes for row in rows]),
    }
    for place, (title, series) in enumerate(panels.items(), 1):
        axes = figure.add_subplot(1, 2, place, yscale="log", title=title)
        for label, values in zip(("wtate", "Macaulay2"), series, strict=True):
            axes.plot([float("nan") if value is None else value for value in values], "o-", label=label)
        axes.set_xticks(range(len(rows)), [row.name for row in rows], rotation=30, ha="right", parse_math=False)
        axes.legend()
    figure.savefig(file)


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, help="Macaulay2 source or JSON")
    parser.add_argument("--family", choices=[*FAMILIES, *BUNDLES], action="append", default=[], help="may be repeated")
    parser.add_argument("--sizes", type=int, nargs="+", default=[2, 3], help="of the families (default: 2 3)")
    parser.add_argument("--twists", help="write it as --twists=-6..6, the default; for a bundle that is 0..0")
    parser.add_argument("--betti", action="store_true", help="time Betti numbers in place of tables")
    parser.add_argument("--variety", action="store_true")
    parser.add_argument("--method", default="auto", choices=["auto", "tate", "duality", "complex"])
    parser.add_argument("--assume", help="passed on to wtate, such as smooth")
    parser.add_argument("--routes", nargs="+", choices=[*TABLE_ROUTES, *BETTI_ROUTES, "flag", "bgg", "classic", "hh"])
    parser.add_argument("--processor-time", action="store_true", help="time wtate by that, on one thread")
    parser.add_argument("--alone", action="store_true", help="leave Macaulay2 out")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each run (default: 120)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--plot", type=Path, help="an SVG, PNG or PDF file")


def main(args: argparse.Namespace) -> None:
    if not args.files and not args.family:
        args.refuse("name some files or a --family")
    if args.betti and args.variety:
        args.refuse("Betti numbers do not depend on the space: drop --variety")
    if args.betti and any(family in BUNDLES for family in args.family):
        args.refuse("the families of bundles are for tables: drop --betti")
    rows = []
    with scratch_folder() as scratch:
        inputs = [(file.stem, file.resolve(), False) for file in args.files]
        for family, size in ((family, size) for family in args.family for size in args.sizes):
            source, is_bundle = scratch / f"{family}-{size}.m2", family in BUNDLES
            source.write_text(BUNDLES[family](size, Random(args.seed)) if is_bundle else FAMILIES[family](size))
            inputs.append((f"{family} {size}", source, is_bundle))
        for name, source, is_bundle in inputs:
            rows.append(measure(name, source, is_bundle, scratch, args))
            print(show(rows[-1], args.alone), flush=True)
    if args.plot:
        plot(rows, args.plot)
