"""Times large ranks and whole Betti tables on a GPU, beside all cores of the same machine, and checks that they agree.

A case is `dense:N`, `dense:N:PRIME`, `cubic:DEGREE`, `quartic:DEGREE`, or a family of `time syzygies` with a size.
A dense rank is timed without the making of its matrix, on a card that is started. A table is timed as a whole process.
"""

import argparse
import json
import sys
from pathlib import Path

from ..programs import example, scratch_folder, succeed, wtate
from . import syzygies, weighted

FAMILIES = syzygies.FAMILIES | {
    "cubic": lambda degree: f"kk = ZZ/32003\n{weighted.cubic(degree)}",
    "quartic": lambda degree: f"kk = ZZ/32003\n{weighted.quartic(degree)}",
}
DAY = 86_400


def dense(size: int, prime: int = 32003) -> str:
    runs = succeed([example("dense_rank"), size, prime, "off", "on", "on", "on"], DAY).json_lines()
    if len({run["rank"] for run in runs}) > 1:
        sys.exit(f"the ranks differ: {runs}")
    off, first, *later = (run["ms"] / 1000 for run in runs)
    figures = f"off {off:8.3f} s   on {min(later):8.3f} s {off / min(later):6.1f}x"
    return f"{figures}   with its start {first:.2f} s   {size**3 / 3e12 / min(later):.1f} T products a second"


def table(file: Path) -> str:
    off, auto = (succeed([wtate(), "betti", file, "--format", "json", "--gpu", gpu], DAY) for gpu in ("off", "auto"))
    if json.loads(off.out)["betti"] != json.loads(auto.out)["betti"] or auto.err:
        sys.exit(auto.err or "the Betti numbers differ")
    figures = f"off {off.ms / 1000:8.3f} s auto {auto.ms / 1000:8.3f} s {off.ms / auto.ms:6.1f}x"
    return f"{figures}   {off.megabytes:.0f} MB and {auto.megabytes:.0f} MB"


def arguments(parser: argparse.ArgumentParser) -> None:
    usual = ["dense:3000", "dense:30000", "dense:15000:2147483647", "canonical:15", "canonical:17", "quartic:5"]
    parser.add_argument("cases", nargs="*", default=usual, help=f"of the families dense, {', '.join(FAMILIES)}")


def main(args: argparse.Namespace) -> None:
    with scratch_folder() as folder:
        for case in args.cases:
            family, *sizes = case.split(":")
            counts = (1, 2) if family == "dense" else (1,) if family in FAMILIES else ()
            if len(sizes) not in counts or not all(map(str.isdigit, sizes)):
                args.refuse(f"{case} is not a family and a size, such as canonical:17")
            if family == "dense":
                figures = dense(*map(int, sizes))
            else:
                (folder / "case.m2").write_text(FAMILIES[family](int(sizes[0])))
                figures = table(folder / "case.m2")
            print(f"{case:24} {figures}", flush=True)
