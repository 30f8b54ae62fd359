"""A live session in Macaulay2's language, which shares its values with Python."""

from __future__ import annotations

import numbers
import operator
import os
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, SupportsIndex

from . import _foreign, _native
from ._errors import Error, InputError, LimitError
from ._field import field_name
from ._objects import Ideal, Map, Module, Polynomial, Ring, RingMap, Sheaf, SheafMap, Variety
from ._questions import Assumption, assumptions
from ._scripts import Output
from ._toric import ToricVariety
from ._values import Value

# The limit on the nesting of a script's own lists. It also stops a list that contains itself.
MOST_NESTING = 200

_CLASSES: dict[type, type[Value[Any]]] = {
    _native.Ring: Ring,
    _native.Polynomial: Polynomial,
    _native.Ideal: Ideal,
    _native.Map: Map,
    _native.Module: Module,
    _native.Variety: Variety,
    _native.Sheaf: Sheaf,
    _native.RingMap: RingMap,
    _native.SheafMap: SheafMap,
}


def _from_session(found: object) -> Any:
    if isinstance(found, list):
        return [_from_session(item) for item in found]
    if isinstance(found, tuple):
        return Fraction(*found)
    return _CLASSES[type(found)]._of(found) if type(found) in _CLASSES else found


def _for_session(given: object, depth: int = 0) -> object:
    if given is None or isinstance(given, (bool, str)):
        return given
    if isinstance(given, ToricVariety):
        raise InputError("a session cannot take a ToricVariety\nhelp: give it the ring, or a sheaf on the variety")
    if isinstance(given, Value):
        return given._handle
    if isinstance(given, (list, tuple, range)):
        if depth >= MOST_NESTING:
            raise LimitError(f"the nesting of a list is past the limit of {MOST_NESTING}")
        return [_for_session(item, depth + 1) for item in given]
    if isinstance(given, numbers.Integral):
        return operator.index(given)
    if isinstance(given, numbers.Rational):
        return _foreign.fraction(given)
    raise TypeError(f"a session cannot take a {type(given).__name__}")


class Session:
    """Statements in Macaulay2's language, run as they come. It keeps its names, and all that was computed for them.

    An error, a limit or Ctrl-C ends the statement and loses nothing else. `session[expression]` gives a value to
    Python, and `session[name] = value` takes one. The options are those of `run`. With a `folder`, `load` may read the
    files in it and below it. The session works with as many threads as `limits` allows when it is made.

    >>> session = Session()
    >>> session["S"] = Ring([1, 1, 2], names="x y z")
    >>> session.run("I = ideal(x^4 + y^4 + z^2)\\ngenus I")
    [Output(line=2, text='1', source='genus I')]
    >>> session["I"].betti().entries, session["degrees S"]
    ({(0, 0): 1, (1, 4): 1}, [[1], [1], [2]])
    """

    def __init__(
        self,
        *,
        variety: bool = False,
        field: SupportsIndex | str | None = None,
        seed: SupportsIndex = 0,
        assume: Iterable[Assumption] = (),
        folder: str | os.PathLike[str] | None = None,
    ) -> None:
        name = None if field is None else field_name(field)
        self._handle = _native.Session(name, seed, variety, assumptions(assume), folder)

    def run(self, source: str) -> list[Output]:
        """What the statements print, and the value of each that is not assigned and does not end in `;`.

        They run up to the first error. The exception has the outputs until then as `output`.
        """
        output: list[Output] = []
        try:
            self._run_each(source, lambda line, text, question, _: output.append(Output(line, text, question)))
        except Error as error:
            error.output = output
            raise
        return output

    def _run_each(self, source: str, each: Callable[[int, str, str | None, str | None], object]) -> None:
        """Calls `each` with the line, the text, the question and the picture of each output, as it comes."""
        if not isinstance(source, str):
            raise TypeError(f"the source must be a str, not {type(source).__name__}")
        self._handle.run(source, each)

    @property
    def names(self) -> list[str]:
        """The names that have a value, in order."""
        return self._handle.names()

    def __contains__(self, name: object) -> bool:
        return name in self.names

    def __getitem__(self, expression: str) -> Any:
        return _from_session(self._handle.get(expression))

    def __setitem__(self, name: str, value: object) -> None:
        self._handle.set(name, _for_session(value))

    def __repr__(self) -> str:
        return "<a wtate session>"
