"""The built-in functions and their options, as the evaluator's source lists them."""

import re

from ..programs import ROOT


def sources() -> list[str]:
    return [file.read_text() for file in sorted((ROOT / "src/script/builtins").rglob("*.rs"))]


def functions() -> dict[str, set[int]]:
    """The names in the tables of the evaluator, each with the numbers of arguments that its rows take."""
    found: dict[str, set[int]] = {}
    for source in sources():
        for listed, arguments, rest in re.findall(r'^    "([^"]*)" \((.*?)\)( \[.*?\])?(?= if | =>)', source, re.M):
            for name in listed.replace("\\\\", "\\").split():
                count = len(re.findall(r"[\w)]: ", arguments))
                found.setdefault(name, set()).update(range(count, 4) if rest else [count])
    return dict(sorted(found.items()))


def options() -> list[str]:
    """The options that a row takes, that have no effect, or that stand in the brackets of a ring."""
    patterns = [r'(?:option|flag|bound)\(("\w+")', r"HARMLESS: .* = \[(.*)\]", r'^ +\(("[A-Z].*) =>']
    lists = [found for source in sources() for pattern in patterns for found in re.findall(pattern, source, re.M)]
    return sorted({name for found in lists for name in re.findall(r'"([A-Z]\w+)"', found)})
