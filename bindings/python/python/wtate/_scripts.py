"""Running a Macaulay2 script."""

from collections.abc import Iterable
from typing import NamedTuple, SupportsIndex

from . import _native
from ._errors import Error
from ._field import field_name
from ._questions import Assumption, assumptions


class Output(NamedTuple):
    """Something that a script printed, or with a `source` the answer to that question."""

    line: int
    text: str
    source: str | None


def run(
    source: str,
    *,
    variety: bool = False,
    field: SupportsIndex | str | None = None,
    seed: SupportsIndex = 0,
    assume: Iterable[Assumption] = (),
) -> list[Output]:
    """What a Macaulay2 script prints, and the value of each statement that is not assigned and does not end in `;`.

    With weights, the answers are those of the stack, or with `variety` those of Proj S. The script can reach no file.
    If it fails, the exception has the outputs until then as `output`.

    >>> run("X = Proj(QQ[a..d]/(a^4 + b^4 + c^4 + d^4))\\nrank HH^1 cotangentSheaf X")
    [Output(line=2, text='20', source='rank HH^1 cotangentSheaf X')]
    """
    if not isinstance(source, str):
        raise TypeError(f"the source must be a str, not {type(source).__name__}")
    name = None if field is None else field_name(field)
    given, error = _native.run_script(source.encode(), name, seed, variety, assumptions(assume))
    output = [Output(*item) for item in given]
    if isinstance(error, Error):
        error.output = output
    if error is not None:
        raise error
    return output
