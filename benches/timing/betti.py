"""Macaulay2's side of the benchmarks of Betti tables."""

from dataclasses import dataclass
from pathlib import Path

from ..programs import Run, run_macaulay2
from ..source import read_list


@dataclass(frozen=True)
class Tabled:
    """A run, and if it finished, the time of its question and the sorted triples of index, degree and rank."""

    run: Run
    ms: float
    table: object | None


def by_macaulay2(script: str, question: str, file: Path, seconds: float, *, multigraded: bool) -> Tabled:
    degree = "key#1" if multigraded else "key#2"
    listed = f"sort apply(pairs t#1, (key, rank) -> {{key#0, {degree}, rank}})"
    file.write_text(f"{script}\nt = elapsedTiming {question}; print(t#0); print toString {listed}\n")
    done = run_macaulay2(file, seconds=seconds)
    if done.code != 0:
        return Tabled(done, float("inf"), None)
    taken, table = done.out.split("\n", 1)
    return Tabled(done, 1000 * float(taken), read_list(table))
