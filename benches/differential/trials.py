"""What the differential tests share: seeds in batches, Macaulay2's answers, and the count of how the scripts fared."""

import sys
import tempfile
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NoReturn, TypeVar

Case = TypeVar("Case")
Answer = TypeVar("Answer")

FIELDS = ["QQ", "QQ", "ZZ/2", "ZZ/3", "ZZ/5", "ZZ/101", "ZZ/32003", "ZZ/2147483647"]
# So many scripts share a process of Macaulay2.
BATCH = 25


def seed_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--count", type=int, default=100)
    parser.add_argument("--seed", type=int, default=0, help="script k has the seed SEED + k")


def batches(first: int, count: int) -> Iterator[tuple[range, list[Path]]]:
    """The seeds of each batch, and for each seed the path of a temporary file."""
    with tempfile.TemporaryDirectory() as folder:
        for start in range(first, first + count, BATCH):
            seeds = range(start, min(start + BATCH, first + count))
            yield seeds, [Path(folder, f"{seed}.m2") for seed in seeds]


def resumed(cases: Sequence[Case], attempt: Callable[[Sequence[Case]], Sequence[Answer]]) -> list[Answer | None]:
    """The answers of a process that may stop early. The case at which it stops gets None, and a new one goes on."""
    answers: list[Answer | None] = []
    while len(answers) < len(cases):
        answers += attempt(cases[len(answers) :])
        if len(answers) < len(cases):
            answers.append(None)
    return answers


class Tally:
    """How many scripts passed, failed, or were skipped because Macaulay2 had no answer."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()

    def judge(
        self, seed: int, file: Path, expected: Answer | None, difference: Callable[[Path, Answer], str | None]
    ) -> None:
        """Counts one script, and prints it if wtate's answer differs."""
        fault = None if expected is None else difference(file, expected)
        self.counts["skipped" if expected is None else "failed" if fault else "passed"] += 1
        if fault:
            print(f"-- seed {seed}\n{file.read_text()}{fault}\n", flush=True)

    def finish(self) -> NoReturn:
        """Prints the counts. The exit code is 1 if any script failed, or none passed."""
        passed, failed, skipped = (self.counts[verdict] for verdict in ("passed", "failed", "skipped"))
        print(f"{passed} passed, {failed} failed, {skipped} skipped")
        sys.exit(failed > 0 or passed == 0)


def compare(
    scripts: Iterator[tuple[range, list[Path]]],
    script: Callable[[int], str],
    reference: Callable[[list[Path]], Sequence[Answer | None]],
    difference: Callable[[Path, Answer], str | None],
) -> NoReturn:
    """Runs a test whose scripts each depend on their own seed alone."""
    tally = Tally()
    for seeds, files in scripts:
        for seed, file in zip(seeds, files, strict=True):
            file.write_text(script(seed))
        for seed, file, expected in zip(seeds, files, reference(files), strict=True):
            tally.judge(seed, file, expected, difference)
    tally.finish()
