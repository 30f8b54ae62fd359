"""Checks the rules against the evaluator's tables and against the manual."""

import re

from ...programs import ROOT
from ..builtins import functions, options
from . import scenes
from .grammar import rules

# No program can compare these, for the reason given.
NOT_COMPARABLE = {
    "load": "reads a file",
    "needs": "reads a file",
    "loadPackage": "does nothing, where Macaulay2 would load a package twice",
    "Verbose": "has no effect, and Macaulay2 takes it for none of these functions",
    "printerr": "writes to standard error",
    **dict.fromkeys(["help", "viewHelp"], "does nothing, where Macaulay2 shows its manual"),
    **dict.fromkeys(["check", "debug", "installPackage", "uninstallPackage"], "does nothing, and is about packages"),
    "collectGarbage": "does nothing, and has no value",
    "affineSpace": "is always refused",
    "smoothFanoToricVariety": "is always refused",
    "smallAmpleToricDivisor": "is always refused",
    "SPACE": "is application, which has no name",
}


def complaints() -> list[str]:
    """The built-ins and options that no rule uses, and the exclusions that the manual does not list."""
    text = " ".join(re.sub(r"\$\w+?(?=\W|_|$)", " ", rule.expression) for rule in rules())
    text += " ".join(re.findall(r'"(.*?)"', (ROOT / str(scenes.__file__)).read_text()))
    words = set(re.findall(r"[A-Za-z][A-Za-z0-9']*", text))
    names = [name for name in [*functions(), *options()] if name not in NOT_COMPARABLE]
    found = [f"no rule uses `{name}`" for name in names if name not in (words if name[0].isalpha() else text)]
    manual = " ".join((ROOT / "docs/language.md").read_text().split())
    differences = {rule.difference for rule in rules() if rule.difference}
    return found + [
        f'docs/language.md does not say "{phrase}"' for phrase in sorted(differences) if phrase not in manual
    ]
