"""Times Tate resolutions on products beside the package TateOnProducts, and compares the ranks of their summands.

Both programs compute the whole differential over ZZ/32003, and print only the ranks. All times are processor time.
wtate is timed as a whole process on one thread, and Macaulay2 in its call of `tateResolution` alone.
"""

import argparse
import csv
from collections.abc import Sequence

from ..source import braces, read_list
from .statements import Case, add_arguments, compare

RANKS = "print toString for h in pairs cohomologyHashTable(T, low, high) list flatten {h#0#0, h#0#1, h#1}"


def have_same_ranks(ours: str, theirs: str) -> bool:
    """Each summand is its twist, its index and its rank."""
    rows = csv.DictReader(ours.splitlines())
    summands = [[int(row[key]) for key in row if key.startswith("twist") or key in ("i", "rank")] for row in rows]
    return sorted(summands) == sorted(summand for summand in read_list(theirs) if summand[-1])


def case(dimensions: Sequence[int], module: str, reach: int) -> Case:
    """The box from -reach to reach in each factor."""
    ours = f'needsPackage "TateOnProducts"\n(S, E) = productOfProjectiveSpaces {braces(dimensions)}\nM = {module}\n'
    low, high = (braces([side * reach] * len(dimensions)) for side in (-1, 1))
    theirs = f"{ours}(low, high) = ({low}, {high})\nT = tateResolution(M, low, high)\n{RANKS}\n"
    box = ",".join([f"{-reach}..{reach}"] * len(dimensions))
    return Case(theirs, ours, ["tate", "--twists", box, "--format", "csv"], have_same_ranks)


CASES = {
    "curve-on-a-quadric": case([1, 1], "coker random(S^1, S^{{-3, -4}})", 9),
    "curve-in-p1xp2": case([1, 2], "coker random(S^1, S^{{-1, -2}, {-2, -1}})", 5),
    "k3-in-p1xp2": case([1, 2], "coker random(S^1, S^{{-2, -3}})", 3),
    "bundle-on-p1xp2": case([1, 2], "coker random(S^4, S^{{-1, -1}})", 3),
    "threefold-in-p2xp2": case([2, 2], "coker random(S^1, S^{{-1, -1}})", 3),
    "curve-in-three-lines": case([1, 1, 1], "coker random(S^1, S^{{-1, -1, -1}, {-1, -2, -1}})", 2),
}


def arguments(parser: argparse.ArgumentParser) -> None:
    add_arguments(parser, CASES)


def main(args: argparse.Namespace) -> None:
    compare(CASES, args)
