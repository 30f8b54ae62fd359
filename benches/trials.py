"""What the differential tests share: seeds in batches, and the count of how their scripts fared."""

import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NoReturn, TypeVar

Answer = TypeVar("Answer")


def batches(first: int, count: int, size: int) -> Iterator[tuple[range, list[Path]]]:
    """The seeds of each batch, and for each seed the path of a temporary file."""
    with tempfile.TemporaryDirectory() as folder:
        for start in range(first, first + count, size):
            seeds = range(start, min(start + size, first + count))
            yield seeds, [Path(folder, f"{seed}.m2") for seed in seeds]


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
