"""Runs the cases in wtate, and compares what each step prints with Macaulay2's answer."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

from ...programs import Run, run, scratch_folder, wtate
from .reference import TRAITS, Case, tidy

# The exit code of `wtate` for input that it does not accept.
REFUSAL = 2
# So many cases share a process of wtate, and with it whatever one of them leaves behind.
BATCH = 10
SECONDS = 120


@dataclass(frozen=True)
class Outcome:
    """How a case fared. So many steps agreed, and `found` is what wtate said at the next."""

    case: Case
    verdict: Literal["agrees", "refused", "differs"]
    agreed: int
    found: str = ""

    def __str__(self) -> str:
        """The step that did not agree, with those that it builds on."""
        last, expected = self.case.steps[self.agreed]
        needed, lines = set(last.operands), [last.text]
        for step, _ in reversed(self.case.steps[: self.agreed]):
            if step.name in needed:
                needed |= step.operands
                lines.insert(0, step.text)
        heading = f"-- seed {self.case.seed} {self.verdict}: {last.rule.expression}"
        return "\n".join(
            [heading, self.case.header, *lines, f"-- wtate:     {self.found}", f"-- Macaulay2: {expected}\n"]
        )


def run_together(cases: Sequence[Case]) -> Run:
    with scratch_folder() as folder:
        file = folder / "programs.m2"
        file.write_text("restart\n".join(TRAITS + case.script() for case in cases))
        return run([wtate(), "run", file, "--threads", 1], SECONDS)


def outcome(case: Case, printed: list[str], done: Run) -> Outcome:
    for k, (_, expected) in enumerate(case.steps):
        if k == len(printed):
            message = (
                "out of time" if done.timed_out else re.sub(r"^error: \S+:\d+: ", "", done.err.strip().split("\n")[0])
            )
            return Outcome(case, "refused" if done.code == REFUSAL else "differs", k, message)
        if printed[k] != expected:
            return Outcome(case, "differs", k, printed[k])
    return Outcome(case, "agrees", len(case.steps))


def attempt(cases: Sequence[Case]) -> list[Outcome]:
    """The outcomes up to the case at which wtate stops."""
    done, found = run_together(cases), []
    printed = [tidy(text) for text in re.split(r"^@\n", done.out, flags=re.M)[:-1]]
    for case in cases:
        found.append(outcome(case, printed, done))
        if len(printed) < len(case.steps):
            break
        printed = printed[len(case.steps) :]
    return found


def outcomes(cases: Sequence[Case]) -> list[Outcome]:
    found: list[Outcome] = []
    while len(found) < len(cases):
        for k, one in enumerate(attempt(cases[len(found) : len(found) + BATCH])):
            is_alone_the_same = k == 0 or one.verdict != "differs" or attempt([one.case]) == [one]
            found.append(one if is_alone_the_same else replace(one, found=f"{one.found} (only after earlier seeds)"))
    return found
