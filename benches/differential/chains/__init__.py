"""Compares wtate with Macaulay2 on random programs that chain five to ten calls.

After each step both print the class, the ring, the degrees and invariants of its value. A program on which they differ
is printed, and the exit code is then 1. A refusal is counted, and is no difference. Macaulay2's answers are kept, so a
second run takes only wtate's time.
"""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from ...programs import CACHE
from ..trials import seed_arguments
from .coverage import complaints
from .generator import program
from .grammar import Rule, rules
from .judge import Outcome, outcomes
from .reference import TRAITS, Case, Reference, case

FEWEST_STEPS = 5
# So many programs share a process of Macaulay2.
BATCH = 1000
CASES_IN_A_FILE = 50


@dataclass
class Score:
    """A difference ends a run in agreement. A program that is refused or too short neither counts nor ends it."""

    verdicts: Counter[str] = field(default_factory=Counter)
    refusals: Counter[str] = field(default_factory=Counter)
    compared: set[Rule] = field(default_factory=set)
    steps: int = 0
    run: int = 0
    longest_run: int = 0

    def add(self, outcome: Outcome) -> None:
        is_short = outcome.verdict == "agrees" and outcome.agreed < FEWEST_STEPS
        self.verdicts["short" if is_short else outcome.verdict] += 1
        self.steps += outcome.agreed
        self.compared.update(step.rule for step, _ in outcome.case.steps[: outcome.agreed])
        if outcome.verdict == "refused":
            self.refusals[outcome.found] += 1
        elif not is_short:
            self.run = self.run + 1 if outcome.verdict == "agrees" else 0
            self.longest_run = max(self.longest_run, self.run)

    def __str__(self) -> str:
        agree, differ, refused, short = (self.verdicts[key] for key in ("agrees", "differs", "refused", "short"))
        return (
            f"{agree} agree ({self.longest_run} in a row), {differ} differ, {refused} refused "
            f"({refused / max(1, self.verdicts.total()):.1%}), {short} too short; {self.steps} steps agree, "
            f"by {len(self.compared)} of {len(rules())} rules"
        )


def store(cases: list[Case], folder: Path) -> None:
    """Writes the files that tests/suite/chains.rs reads: each step is followed by Macaulay2's answer."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "traits.m2").write_text(TRAITS)
    for number, start in enumerate(range(0, len(cases), CASES_IN_A_FILE)):
        lines = []
        for one in cases[start : start + CASES_IN_A_FILE]:
            lines += [f"-- seed {one.seed}", one.header]
            for step, printed in one.steps:
                lines += [step.text, *(f"--> {line}" for line in printed.splitlines())]
        (folder / f"programs-{number}.m2").write_text("\n".join(lines) + "\n")


def arguments(parser: ArgumentParser) -> None:
    seed_arguments(parser)
    parser.add_argument("--timeout", type=int, default=3, help="Macaulay2's seconds for each step")
    parser.add_argument("--answers", type=Path, default=CACHE / "chains.sqlite", help="where Macaulay2's are kept")
    parser.add_argument("--rule", default="", metavar="TEXT", help="only the programs with a rule that has this text")
    parser.add_argument("--refusals", action="store_true", help="print the refused programs too")
    parser.add_argument("--store", type=Path, metavar="FOLDER", help="write the programs that agree, as tests/chains")
    parser.add_argument("--coverage", action="store_true", help="only check that no built-in or option lacks a rule")


def main(args: Namespace) -> None:
    if args.coverage:
        sys.exit("\n".join(complaints()) or None)
    reference, score, agreeing = Reference(args.answers, args.timeout), Score(), []
    for first in range(args.seed, args.seed + args.count, BATCH):
        programs = [program(seed) for seed in range(first, min(first + BATCH, args.seed + args.count))]
        last = programs[-1].seed
        programs = [one for one in programs if any(args.rule in step.rule.expression for step in one.steps)]
        for outcome in outcomes(list(map(case, programs, reference.answers(programs)))):
            score.add(outcome)
            if outcome.verdict == "differs" or (outcome.verdict == "refused" and args.refusals):
                print(outcome, flush=True)
            if args.store and outcome.verdict == "agrees" and outcome.agreed >= FEWEST_STEPS:
                agreeing.append(outcome.case)
        print(f"up to seed {last}: {score}", file=sys.stderr, flush=True)
    if args.store:
        store(agreeing, args.store)
    for message, count in score.refusals.most_common(10):
        print(f"{count:6} {message}")
    print(score)
    sys.exit(score.verdicts["differs"] > 0 or score.verdicts["agrees"] == 0)
