"""Measures the thresholds in the two files `tuning.rs`, by making each smaller and larger in turn.

  python3 -m benches time thresholds
  python3 -m benches time thresholds FEW_CELLS SMALL_MAP --factor 2 --also mine.m2

It builds a copy of the program in which the thresholds are set at run time. Each is then varied on those of the
standard inputs that read it. The table has the processor time with the threshold divided and multiplied, as a
multiple of the time without a change: the geometric mean, and the two extremes. With --threads it has the wall time.
A changed answer is an error.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random
from statistics import geometric_mean

from ..programs import ROOT, Run, run, scratch_folder
from . import families, routes, scripts

COPY = ROOT / "target/thresholds"
CRATES = (Path("src"), Path("kernels/src"))
CONSTANT = re.compile(r"^pub\(crate\) const (\w+): ([uif]\d+|usize) = (.*);$", re.MULTILINE)
# Imports, comments and the names inside format strings stay as they are.
UNTOUCHED = r"\buse [\w:]+(?:\{[^;]*\})?;|//.*|\{[A-Z_]+(?::[^}]*)?\}"
SETTING = """
fn setting(name: &str, value: f64) -> f64 {
    if std::env::var("WTATE_TELLS").is_ok() {
        eprintln!("reads {name}");
    }
    match std::env::var(format!("WTATE_TIMES_{name}")) {
        Ok(factor) if value >= 1.0 => (value * factor.parse::<f64>().unwrap()).max(1.0),
        // A share stays below 1.
        Ok(factor) => (value * factor.parse::<f64>().unwrap()).min((1.0 + value) / 2.0),
        Err(_) => value,
    }
}
"""
# An input grows until it takes this long.
LEAST_MS = 25
SECONDS = 5


@dataclass(frozen=True)
class Input:
    """A command of wtate, with what it prints and the thresholds that it reads."""

    name: str
    words: list[object]
    answer: str
    reads: set[str]


def settable(files: dict[Path, str], tuning: Path) -> set[str]:
    """Turns the constants of one crate into functions, but for those that a type or another constant needs."""
    code = "\n".join(files.values())
    needed = r"(?:const \w+: [^=]+=[^;]*|; |::<)\b{}\b"
    names = {name for name, _, _ in CONSTANT.findall(files[tuning]) if not re.search(needed.format(name), code)}

    def as_function(constant: re.Match[str]) -> str:
        name, kind, value = constant.groups()
        if name not in names:
            return constant[0]
        return (
            f"#[allow(non_snake_case)] pub(crate) fn {name}() -> {kind} {{ const GIVEN: {kind} = {value}; "
            f"static SET: std::sync::OnceLock<{kind}> = std::sync::OnceLock::new(); "
            f'*SET.get_or_init(|| setting("{name}", GIVEN as f64) as {kind}) }}'
        )

    use = re.compile(UNTOUCHED + r"|\b(" + "|".join(names) + r")\b")
    for path, text in files.items():
        if path == tuning:
            files[path] = CONSTANT.sub(as_function, text) + SETTING
        elif "tuning" in text:
            files[path] = use.sub(lambda found: found[0] + "()" * bool(found[1]), text)
    return names


def build() -> tuple[Path, set[str]]:
    """The program with thresholds that are set at run time, and their names."""
    shutil.copytree(ROOT, COPY, ignore=shutil.ignore_patterns("target", ".git"), dirs_exist_ok=True)
    names: set[str] = set()
    for crate in CRATES:
        files = {path: path.read_text() for path in (COPY / crate).rglob("*.rs")}
        names |= settable(files, next(path for path in files if path.name == "tuning.rs"))
        for path, text in files.items():
            path.write_text(text)
            shutil.copystat(ROOT / path.relative_to(COPY), path)
    subprocess.run(
        ["cargo", "build", "-q", "--release", "--bin", "wtate", "--target-dir", "target"], cwd=COPY, check=True
    )
    return COPY / "target/release/wtate", names


def standard_inputs() -> Iterator[tuple[str, list[str], Iterator[str]]]:
    """The name and command of each family, and its scripts by ascending size."""
    window = ["--twists", "-6..6"]
    for name, module in families.FAMILIES.items():
        for command in (["cohomology", *window], ["cohomology", *window, "--method", "tate"], ["betti"]):
            yield name, command, map(module, range(2, 12))
    for name, bundle in families.BUNDLES.items():
        yield name, ["cohomology", "--twists", "-2..2"], iter([bundle(size, Random(0)) for size in range(2, 6)])
    for name, family in scripts.FAMILIES.items():
        for field in ("ZZ/32003", "QQ"):
            yield name, ["run"], iter([f"kk = {field}\n{family.script(size)}" for size in family.sizes])
    for name, command, source in routes.SCRIPTS:
        yield name, command, iter([source])


def answer(done: Run) -> str:
    """What a run printed, without the name of the engine."""
    return re.sub(r'"method": ?"\w+"', "", done.out)


def inputs(program: Path, folder: Path, args: argparse.Namespace) -> Iterator[Input]:
    own = [(file.stem, ["run"], iter([file.read_text()])) for file in args.also]
    for number, (name, command, sources) in enumerate([*standard_inputs(), *own]):
        file = folder / f"{number}.m2"
        words: list[object] = [program, *command, file, "--threads", args.threads]
        words += ["--format", "json"] * (command != ["run"])
        for source in sources:
            file.write_text(source)
            done = run(words, SECONDS)
            if done.code != 0 or done.processor_ms >= LEAST_MS:
                break
        if done.code == 0 and done.processor_ms <= args.longest:
            yield Input(f"{name} {command[0]}", words, answer(done), set(re.findall(r"reads (\w+)", done.err)))


def ratios(case: Input, name: str, args: argparse.Namespace) -> tuple[float, float]:
    """The times with the threshold divided and multiplied, over the time without a change. The runs take turns."""
    times: dict[float, list[float]] = {1 / args.factor: [], 1: [], args.factor: []}
    for _ in range(args.repeats):
        for factor, measured in times.items():
            os.environ[f"WTATE_TIMES_{name}"] = str(factor)
            done = run(case.words, SECONDS)
            if not done.timed_out and answer(done) != case.answer:
                sys.exit(f"{name} times {factor} changes the answer of {case.name}: {done.err[-300:]}")
            measured.append(done.processor_ms if args.threads == 1 else done.ms)
    del os.environ[f"WTATE_TIMES_{name}"]
    smaller, same, larger = map(min, times.values())
    return smaller / same, larger / same


def arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="THRESHOLD", help="by default, all")
    parser.add_argument("--factor", type=float, default=4, help="by how much each is changed")
    parser.add_argument("--inputs", type=int, default=6, help="on how many inputs")
    parser.add_argument("--repeats", type=int, default=3, help="the best of how many runs counts")
    parser.add_argument("--longest", type=float, default=400, help="a slower input is left out, in milliseconds")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--also", nargs="*", type=Path, default=[], metavar="FILE", help="scripts of your own")


def main(args: argparse.Namespace) -> None:
    program, names = build()
    if unknown := set(args.names) - names:
        args.refuse(f"these are no thresholds that can be set: {', '.join(sorted(unknown))}")
    os.environ["WTATE_TELLS"] = "1"
    with scratch_folder() as folder:
        cases = list(inputs(program, folder, args))
        print("| Threshold | Inputs | Smaller | Larger |\n|---|---|---|---|")
        for name in args.names or sorted(names):
            readers = [case for case in cases if name in case.reads]
            readers = Random(name).sample(readers, min(args.inputs, len(readers)))
            sides = zip(*(ratios(case, name, args) for case in readers), strict=True)
            cells = [f"{geometric_mean(side):.2f} ({min(side):.2f} to {max(side):.2f})" for side in sides]
            print(f"| {name} | {len(readers)} | {' | '.join(cells or ['', ''])} |", flush=True)
