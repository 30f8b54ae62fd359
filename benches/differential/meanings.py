"""Calls every built-in function and operator on every type of value, in wtate and in Macaulay2.

Each call that wtate accepts must have Macaulay2's value, or be a difference that docs/language.md lists. The others are
printed, and the exit code is then 1. It needs the Python package: pip install ./bindings/python
"""

import argparse
import itertools
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..programs import run_macaulay2, scratch_folder
from .builtins import functions
from .trials import resumed

RINGS = {
    "standard": "S = ZZ/101[x, y, z, w]",
    "weighted": "S = ZZ/101[x, y, z, w, Degrees => {1, 1, 1, 2}]",
    "multigraded": "S = ZZ/101[x, y, z, w, Degrees => {3:{1, 0}, {0, 1}}]",
}
# One value of each type. Those with two letters have the ring R.
VALUES = {
    "n": "2",
    "o": "0",
    "k": "-1",
    "q": "3/2",
    "b": "true",
    "s": '"x"',
    "l": "{2, 1}",
    "u": "(1, 0)",
    "a": "[2]",
    "p": "{y, x}",
    "v": "x",
    "f": "x^2 - 3*y*z",
    "K": "ZZ/101",
    "T": "S",
    "I": "ideal(x*y, x*z - y^2, x*w)",
    "J": "monomialIdeal(x^2, y*z)",
    "A": "matrix {{x, y}, {y, z}}",
    "r": "matrix {{x, y^2, z*w}}",
    "N": "S^2",
    "M": "coker matrix {{x, y, 0}, {y, z, x}}",
    "L": "image matrix {{x, y^2}}",
    "C": "res ideal(x, y^2)",
    "B": "betti res ideal(x, y^2)",
    "P": "map(S, S, {y, x, x + z, w})",
    "H": "hashTable {1 => 2}",
    "g": "t -> t",
    "X": "Proj S",
    "F": "sheaf coker matrix {{x, y, 0}, {y, z, x}}",
    "O": "OO_(Proj S)",
    "h": "sheaf matrix {{x, y}}",
    "RR1": "R",
    "fR": "sub(x*y, R)",
    "IR": "sub(ideal(x, y), R)",
    "AR": "sub(matrix {{x, y}}, R)",
    "MR": "coker sub(matrix {{x, y}}, R)",
    "XR": "Proj R",
    "FR": "sheaf coker sub(matrix {{x, y}}, R)",
}
SHEAVES = {"X", "F", "O", "h", "XR", "FR"}
# With more than two arguments, these are tried.
FEW = ["n", "l", "v", "T", "I", "A", "N", "M", "F"]

# An entry of a map into a module with relations is any representative.
ENTRIES = "if isFreeModule target z0 then entries z0 else poincare coker z0"
# What tells a value of each class from the others, whichever generators were chosen.
TRAITS = {
    "Ideal": "(gens ring z0, sort apply(flatten entries gens gb z0, toString))",
    "Module": "(gens ring z0, if numgens ring z0 == 0 then rank z0 else poincare z0)",
    "Matrix": f"(gens ring z0, degrees target z0, degrees source z0, degree z0, {ENTRIES})",
    "Vector": "entries z0",
    "Ring": "(char z0, gens z0, if numgens z0 > 0 then poincare z0 else 0)",
    "RingMap": "entries matrix z0",
    "Complex": "apply(-4..4, i -> sort degrees z0_i)",
    "GroebnerBasis": "poincare coker gens z0",
    "ProjectiveVariety": "poincare ring z0",
    "CoherentSheaf": "(gens ring module z0, apply(10..14, d -> hilbertFunction(d, module z0)))",
    "SheafOfRings": "poincare module z0",
    "SheafMap": "apply((source z0, target z0, coker z0), F -> apply(10..14, d -> hilbertFunction(d, module F)))",
    "Thing": "z0",
}
CHOSEN = "(gens ring z0, sort degrees target z0, sort degrees source z0, poincare coker z0)"
# Their matrices depend on a choice of generators.
CHOICES = {"syz", "mingens", "basis", "groebnerBasis", "presentation", "//", "Hom", "inducedMap", "homomorphism"}
# They do more than give a value, or give another each time.
LEFT_OUT = {
    "random",
    "print",
    "printerr",
    "<<",
    "error",
    "assert",
    "load",
    "needs",
    "setRandomSeed",
    "use",
    "Eliminate",
}
LEFT_OUT |= {"ProductOrder", "VerticalList", "needsPackage", "loadPackage", "LowerBound", "net", "netList", ".", "(*)"}
# The calls whose differences docs/language.md lists.
LISTED = "|".join(
    [
        r"vf \* vJ|vJ \* vf|isSubset\(v[IJ], vIR\)|quotient\(vMR, vMR\)|vMR : vMR|v(v|f|fR) \|\| v(A|r|AR)",
        r"map\(vM, vM, vv\)|truncate\(v[ok], v(A|r|AR)\)",
        r"(ambient|codim|toString)\(vK\)|v(T|RR1) / v[nklu]|singularLocus\(v(T|IR)\)|(degrees|numgens)\(vO\)",
        r"(gcd|lcm)\(vk\)|vv _ v[la]|vars\(vl\)|fromDual\(.*|(keys|pairs|dual)\(vB\)",
        r"(append|prepend)\(.*vK.*|v\w : vK",
    ]
)
PREFIX, POSTFIX = {"-", "+", "#", "not"}, {"!", "_*", "^*", "~", "^~"}
SCRIPTED = {"HH": "^", "Ext": "^", "sheafExt": "^", "Tor": "_"}


def calls(name: str, counts: set[int], values: list[str]) -> Iterator[tuple[str, tuple[str, ...]]]:
    is_word = name[0].isalpha() and name not in {"and", "or", "xor", "not", "SPACE"}
    for count in sorted(counts & {1, 2, 3}):
        for given in itertools.product([v for v in values if count < 3 or v in FEW], repeat=count):
            written = [f"v{value}" for value in given]
            if name in SCRIPTED and count > 1:
                yield f"{name}{SCRIPTED[name]}{written[0]}({', '.join(written[1:])})", given
            elif is_word:
                yield f"{name}({', '.join(written)})", given
            elif count == 2 and name not in POSTFIX | {"not"}:
                yield f"{written[0]} {name.replace('SPACE', '')} {written[1]}", given
            elif count == 1 and name in PREFIX | POSTFIX:
                yield (f"{name} {written[0]}" if name in PREFIX else f"{written[0]} {name}"), given


def preamble(ring: str, used: list[str]) -> str:
    quotient = "R = S/(x*z - y^2); use S;" * any(len(value) > 1 for value in used)
    return f"{ring}; {quotient}" + "".join(f"v{value} = {VALUES[value]}; use S;" for value in dict.fromkeys(used))


def ours(script: str) -> str | None:
    import wtate  # The other commands run without the Python package.

    try:
        with wtate.limits(timeout=10, threads=1):
            return "".join("".join(output.text.split()) for output in wtate.run(script))
    except (wtate.InputError, wtate.LimitError):
        return None


def traits(name: str, kind: str) -> str:
    return CHOSEN if kind == "Matrix" and name in CHOICES else TRAITS[kind]


def theirs(ring: str, values: list[str], accepted: list[tuple[str, str]], folder: Path) -> list[str]:
    """Macaulay2's class and traits for each call, and nothing where it fails."""

    def answer(rest: Sequence[tuple[str, str]]) -> list[str]:
        lines = ['needsPackage "Truncations"; needsPackage "Depth"; needsPackage "BGG"; printWidth = 0;']
        for name, call in rest:
            cases = "".join(
                f'if instance(z0, {kind}) then "{kind} " | toString {traits(name, kind)} else ' for kind in TRAITS
            )
            # Any call may change what the names of the variables mean.
            attempt = f'alarm 10; z0 = {call}; use S; concatenate lines({cases}"")'
            lines.append(f'use S; print("@ " | try ({attempt}) else ""); alarm 0;')
        file = folder / "calls.m2"
        file.write_text("\n".join([lines[0], preamble(ring, values), *lines[1:]]) + "\n")
        printed = run_macaulay2(file, seconds=1200).out
        return [line[2:] for line in printed.splitlines() if line.startswith("@ ")]

    return [found or "" for found in resumed(accepted, answer)]


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", help="the functions and operators to try [default: all]")
    parser.add_argument("--ring", choices=RINGS, action="append")
    parser.add_argument("--all", action="store_true", help="print the listed differences too")


def main(args: argparse.Namespace) -> None:
    tally: Counter[str] = Counter()
    for label in args.ring or RINGS:
        # With other gradings, Macaulay2's sheaves are not those of the stack.
        ring, values = RINGS[label], [value for value in VALUES if label == "standard" or value not in SHEAVES]
        accepted, starts = [], []
        for name, counts in functions().items():
            for call, given in (
                calls(name, counts, values) if name in (args.names or [name]) and name not in LEFT_OUT else []
            ):
                start = f"{preamble(ring, list(given))} (z0 = {call}; use S;)\n"
                tally["calls"] += 1
                if ours(f"{preamble(ring, list(given))} ({call};)") is not None:
                    accepted.append((name, call))
                    starts.append(start)
        with scratch_folder() as folder:
            answers = theirs(ring, values, accepted, folder)
        for (name, call), start, answer in zip(accepted, starts, answers, strict=True):
            kind, _, expected = answer.partition(" ")
            found = ours(f"{start}print toString {traits(name, kind)}") if kind else None
            if found == "".join(expected.split()):
                tally["the same"] += 1
                continue
            verdict = "listed" if re.fullmatch(LISTED, call) else "different"
            verdict = "only in wtate" if not kind else "not comparable" if found is None else verdict
            tally[verdict] += 1
            if verdict == "different" or args.all:
                print(f"{label}: {call}: {verdict}\n    wtate:     {found}\n    Macaulay2: {answer}", flush=True)
    print(", ".join(f"{count} {what}" for what, count in tally.items()))
    sys.exit(tally["different"] > 0 or tally["the same"] == 0)
