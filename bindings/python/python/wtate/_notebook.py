"""The magics `%%wtate` and `%wtate` of IPython and Jupyter. Only `%load_ext wtate` imports this."""

# IPython's decorators have no types.
# mypy: allow-untyped-calls, allow-untyped-decorators

from typing import Any

from IPython.core import magic, magic_arguments
from IPython.core.error import UsageError
from IPython.display import display

from ._errors import Error
from ._session import Session


def _names(lists: list[str]) -> list[str]:
    return [name for listed in lists for name in listed.split(",") if name]


def _show(line: int, text: str, question: str | None, picture: str | None) -> None:
    print(text, flush=True)
    if picture is not None:
        display({"image/svg+xml": picture, "text/plain": "<a picture of the table>"}, raw=True)


@magic.magics_class
class Magics(magic.Magics):
    """All cells of one kernel share one session."""

    def __init__(self, shell: Any) -> None:
        super().__init__(shell)
        self._session, self._variables = Session(folder="."), shell.user_ns

    @magic_arguments.magic_arguments()
    @magic_arguments.argument(
        "-i", "--input", action="append", default=[], help="names that the cell takes from Python"
    )
    @magic_arguments.argument("-o", "--output", action="append", default=[], help="names that the cell gives to Python")
    @magic.line_cell_magic
    def wtate(self, line: str, cell: str | None = None) -> Any:
        """Runs a cell in Macaulay2's language. `%wtate EXPRESSION` is its value, and `%wtate` the session."""
        try:
            if cell is None:
                return self._session[line] if line.strip() else self._session
            arguments = magic_arguments.parse_argstring(self.wtate, line)
            self._run(cell, _names(arguments.input), _names(arguments.output))
        except Error as error:
            # The place of the error is in the cell, so Python's own frames would only hide it.
            message = f"{type(error).__name__}: {error}"
            vars(error)["_render_traceback_"] = lambda: [message]
            raise
        return None

    def _run(self, cell: str, inputs: list[str], outputs: list[str]) -> None:
        for name in inputs:
            if name not in self._variables:
                raise UsageError(f"Python has no variable {name}")
            self._session[name] = self._variables[name]
        self._session._run_each(cell, _show)
        for name in outputs:
            if not name.isidentifier():
                raise UsageError(f"{name} cannot name a variable of Python")
            self._variables[name] = self._session[name]
