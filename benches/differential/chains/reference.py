"""Macaulay2's answers, which are kept on disk under the text of their program."""

import json
import os
import re
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path

from ...programs import DRIVERS, run_macaulay2, scratch_folder
from ..trials import resumed
from .generator import Program, Step

DRIVER = DRIVERS / "chains.m2"
TRAITS = (DRIVERS / "traits.m2").read_text()
# Macaulay2 prints this at its own times over a field from `toField`.
ENGINE_REMARK = "Using GC ring in VectorArithmetic."
# For each step, its verdict in the driver and what it printed.
Answers = list[tuple[str, str]]


@dataclass(frozen=True)
class Case:
    """The steps of a program that Macaulay2 ran, each with what it printed."""

    seed: int
    header: str
    steps: list[tuple[Step, str]]

    def script(self) -> str:
        return "\n".join([self.header, *(f'{step.text} print "@";' for step, _ in self.steps)]) + "\n"


def tidy(printed: str) -> str:
    lines = (line.rstrip() for line in printed.splitlines())
    return "\n".join(line for line in lines if line and line != ENGINE_REMARK)


def driver_input(program: Program) -> str:
    lines = [f"L{program.package}"] * bool(program.package) + ["P" + program.header.replace("\n", " ")]
    for step in program.steps:
        lines += [f"G{step.guard}"] * bool(step.guard) + [f"S{step.text}"]
    return "\n".join([*lines, "E\n"])


@cache
def statements() -> list[tuple[str | None, str]]:
    """The statements of the two scripts that Macaulay2 runs, each with the name that it defines."""
    code = re.sub(r"^ *--.*\n|^\n", "", TRAITS + DRIVER.read_text(), flags=re.M)
    found = [(re.match(r"(\w+) = ", text), text) for text in re.split(r"\n(?! )", code)]
    return [(name[1] if name else None, text) for name, text in found]


def with_definitions(text: str) -> str:
    """A program with the statements that it depends on. A change to any other leaves its answer valid."""
    rest, needed = statements(), [text]
    while needed:
        text += "\n".join(needed)
        words = {None, *re.findall(r"\w+", " ".join(needed))}
        needed = [statement for name, statement in rest if name in words]
        rest = [(name, statement) for name, statement in rest if name not in words]
    return text


def case(program: Program, answers: Answers) -> Case:
    """Leaves out the steps that have no answer, and those that build on them."""
    missing, steps = set[str](), []
    for step, (verdict, printed) in zip(program.steps, answers, strict=False):
        if verdict == "done" and not step.operands & missing:
            steps.append((step, printed))
        else:
            missing.add(step.name)
    return Case(program.seed, program.header, steps)


class Reference:
    """Asks Macaulay2 only about the programs that the file has no answer for."""

    def __init__(self, file: Path, seconds: int) -> None:
        file.parent.mkdir(parents=True, exist_ok=True)
        self.seconds, self.kept = seconds, sqlite3.connect(file, timeout=60)
        self.kept.execute("create table if not exists answers (program blob primary key, steps text)")
        # Collecting a small heap takes more of Macaulay2's time than these programs do.
        os.environ.setdefault("GC_INITIAL_HEAP_SIZE", "1G")

    @staticmethod
    def key(program: Program) -> bytes:
        return sha256(with_definitions(driver_input(program)).encode()).digest()

    def recall(self, program: Program) -> Answers | None:
        row = self.kept.execute("select steps from answers where program = ?", [self.key(program)]).fetchone()
        return None if row is None else [(verdict, printed) for verdict, printed in json.loads(row[0])]

    def ask(self, programs: Sequence[Program]) -> list[Answers]:
        with scratch_folder() as folder:
            file = folder / "programs.txt"
            file.write_text("".join(map(driver_input, programs)))
            done = run_macaulay2(DRIVER, self.seconds, file, seconds=60 + self.seconds * len(programs))
        found = []
        for printed in re.split(r"^@@.*\n", done.out, flags=re.M)[:-1]:
            parts = re.split(r"^@ (done|left out|failed)\n", printed, flags=re.M)
            found.append([(verdict, tidy(text)) for text, verdict in zip(parts[::2], parts[1::2], strict=False)])
        return found

    def answers(self, programs: Sequence[Program]) -> list[Answers]:
        """A program on which Macaulay2 crashes has none."""
        new = [program for program in programs if self.recall(program) is None]
        new.sort(key=lambda program: program.package or "")
        rows = [
            (self.key(one), json.dumps(found or [])) for one, found in zip(new, resumed(new, self.ask), strict=True)
        ]
        with self.kept:
            self.kept.executemany("insert or replace into answers values (?, ?)", rows)
        return [self.recall(program) or [] for program in programs]
