"""Computes the Hodge numbers of a list of Calabi–Yau threefolds, and draws their mirror plot.

    python calabi_yau.py LIST.tsv [--results FILE.jsonl] [--plot FILE.svg] [--dask ADDRESS]

The list has a header line and columns between tabs. One column names the threefolds:

    weights         1,1,2,2,2      the anticanonical hypersurface in a weighted projective space
    configuration   2,2,1;3,1,3    a complete intersection: each factor's dimension, and its degree in each equation

If there are columns h11 and h21, the numbers are checked against them. A run that is interrupted resumes.
"""

import argparse
import csv
import sys
from collections.abc import Iterable
from contextlib import nullcontext
from pathlib import Path

import wtate

# With random coefficients modulo a prime this large, a special threefold is very unlikely.
PRIME = 2**31 - 1


def integers(text: str) -> list[int]:
    return [int(part) for part in text.split(",")]


def hodge_numbers(case: dict[str, str]) -> list[int]:
    """The numbers h^{1,1} and h^{2,1} of a general member of a family."""
    if "weights" in case:
        ring = wtate.Ring(integers(case["weights"]), PRIME)
        hodge = ring.proj(ring.random(sum(ring.weights))).hodge(orbifold=True)
    else:
        # By Bertini's theorem the general member is smooth. In 20 variables, a proof for this one is out of reach.
        threefold = wtate.configuration(map(integers, case["configuration"].split(";")), PRIME)
        hodge = threefold.hodge(assume=["smooth", "intersection"])
    return [hodge[1, 1], hodge[2, 1]]


def draw(pairs: Iterable[list[int]], file: Path) -> None:
    """The mirror plot, in which mirror symmetry is the reflection in the vertical axis."""
    from matplotlib.figure import Figure

    points = sorted({(2 * (h11 - h21), h11 + h21) for h11, h21 in pairs})
    figure = Figure(figsize=(8, 5), layout="constrained")
    axes = figure.add_subplot(xlabel=r"$\chi = 2(h^{1,1} - h^{2,1})$", ylabel="$h^{1,1} + h^{2,1}$")
    axes.axvline(0, color="0.8", linewidth=1, zorder=0)
    axes.scatter([chi for chi, _ in points], [height for _, height in points], s=6)
    axes.set_title(f"{len(points)} pairs of Hodge numbers")
    figure.savefig(file)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("list", type=Path)
    parser.add_argument("--results", type=Path, default="calabi_yau.jsonl")
    parser.add_argument("--plot", type=Path, default="mirror.svg", help="an SVG, PNG or PDF file")
    parser.add_argument("--dask", metavar="ADDRESS", help="the scheduler of a cluster (default: local processes)")
    args = parser.parse_args()
    rows = list(csv.DictReader(args.list.read_text().splitlines(), delimiter="\t"))
    column = next((name for name in ("weights", "configuration") if rows and name in rows[0]), None)
    if column is None:
        parser.error(f"{args.list} has no entries in a column `weights` or `configuration`")

    client = None
    if args.dask:
        from distributed import Client

        client = Client(args.dask)  # type: ignore[no-untyped-call]
    with client or nullcontext():
        cases = [{column: row[column]} for row in rows]
        outcomes = wtate.sweep(hodge_numbers, cases, args.results, client=client, timeout=600)

    faults = 0
    for row, outcome in zip(rows, outcomes, strict=True):
        listed = [int(row["h11"]), int(row["h21"])] if row.get("h11") and row.get("h21") else outcome.value
        if outcome.status != "ok" or outcome.value != listed:
            print(f"{row[column]}: {outcome.error or f'{outcome.value}, but the list has {listed}'}")
            faults += 1
    draw((outcome.value for outcome in outcomes if outcome.status == "ok"), args.plot)
    print(f"{len(rows) - faults} of {len(rows)} are done and agree with the list; the plot is in {args.plot}")
    sys.exit(faults > 0)


if __name__ == "__main__":
    main()
