"""Times wtate beside other programs, and tests it against Macaulay2."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter, _SubParsersAction
from typing import Protocol

from . import differential, ptx, timing
from .differential import chains, meanings, modules, questions
from .differential import toric as toric_modules
from .programs import macaulay2
from .timing import (
    constructions,
    exterior,
    gpu,
    gradings,
    groebner,
    syzygies,
    tate,
    thresholds,
    toric,
    versus,
    weighted,
)


class Command(Protocol):
    """A module that is a command. Its docstring is its help."""

    def arguments(self, parser: ArgumentParser) -> None: ...

    def main(self, args: Namespace) -> None: ...


BENCHMARKS: dict[str, Command] = {
    "versus": versus,
    "constructions": constructions,
    "exterior": exterior,
    "gpu": gpu,
    "gradings": gradings,
    "groebner": groebner,
    "syzygies": syzygies,
    "tate": tate,
    "thresholds": thresholds,
    "toric": toric,
    "weighted": weighted,
}
TESTS: dict[str, Command] = {
    "chains": chains,
    "meanings": meanings,
    "modules": modules,
    "questions": questions,
    "toric": toric_modules,
}


def add_commands(names: "_SubParsersAction[ArgumentParser]", commands: dict[str, Command]) -> None:
    for name, command in commands.items():
        text = command.__doc__ or ""
        parser = names.add_parser(
            name, help=text.splitlines()[0], description=text, formatter_class=RawDescriptionHelpFormatter
        )
        parser.set_defaults(main=command.main, refuse=parser.error)
        command.arguments(parser)


def main() -> None:
    parser = ArgumentParser(prog="python3 -m benches", description=__doc__)
    groups = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, package, commands in [("time", timing, BENCHMARKS), ("test", differential, TESTS)]:
        group = groups.add_parser(name, help=package.__doc__)
        add_commands(group.add_subparsers(required=True, metavar="NAME"), commands)
    add_commands(groups, {"ptx": ptx})
    finder = groups.add_parser("macaulay2", help="Prints the path of a working Macaulay2, and installs one if need be.")
    finder.set_defaults(main=lambda _: print(macaulay2()))
    args = parser.parse_args()
    args.main(args)


if __name__ == "__main__":
    main()
