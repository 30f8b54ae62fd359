"""Times minimal free resolutions over exterior algebras beside Macaulay2, and compares their Betti tables.

Both programs run the same script over ZZ/32003. All times are processor time. wtate is timed as a whole process on one
thread, and Macaulay2 in the resolution alone.
"""

import argparse

from .statements import Case, add_arguments, compare


def case(variables: int, matrix: str, length: int, degrees: str = "") -> Case:
    script = (
        f"E = ZZ/32003[e_1..e_{variables}, SkewCommutative => true{degrees}]\nM = coker {matrix}\n"
        f"C = res(M, LengthLimit => {length})\nprint betti C\n"
    )
    return Case(script, script, ["run"], lambda ours, theirs: ours.split() == theirs.split())


HORROCKS_MUMFORD = (
    "matrix{for i to 4 list e_(i + 1) * e_((i + 3) % 5 + 1), for i to 4 list e_((i + 1) % 5 + 1) * e_((i + 2) % 5 + 1)}"
)
CASES = {
    "residue-field": case(10, "vars E", 8),
    "linear-forms": case(6, "random(E^3, E^{5:-1})", 5),
    "quadrics": case(7, "random(E^1, E^{3:-2})", 4),
    "cubics": case(7, "random(E^1, E^{2:-3})", 4),
    "horrocks-mumford": case(5, HORROCKS_MUMFORD, 18),
    "two-gradings": case(6, "random(E^2, E^{2:{-1, -1}})", 6, ", Degrees => {3:{1, 0}, 3:{0, 1}}"),
}


def arguments(parser: argparse.ArgumentParser) -> None:
    add_arguments(parser, CASES)


def main(args: argparse.Namespace) -> None:
    compare(CASES, args)
