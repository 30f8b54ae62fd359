"""The exceptions. Their messages are those of the command line."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any


class Error(Exception):
    """Anything that wtate refuses or fails to do."""

    # What a script had given, if this ended `run`.
    output: Sequence[tuple[int, str, str | None]] = ()
    # What a stopped run had finished, if anything: some twists of a `Table`, or the first lines of a `Description`.
    partial: Any = None


class InputError(Error, ValueError):
    """The input is malformed or has no meaning."""


class LimitError(Error):
    """The input is past a fixed limit, or the run is past its time or memory."""


class TimeLimitError(LimitError):
    """The run is past the time that `limits` or `sweep` gave it."""


class FalseAssertionError(Error, AssertionError):
    """An `assert` in a script is false."""


class InternalError(Error):
    """One of wtate's own checks failed. This is a bug."""


class SkippedStatementWarning(UserWarning):
    """A script has a statement that only asks or prints, and it was skipped."""


@contextmanager
def keeping(result: Callable[[Any], object]) -> Iterator[None]:
    """Makes a result of the report that the native layer has left in an error, and keeps it there as `partial`."""
    try:
        yield
    except Error as error:
        if (report := vars(error).pop("_finished", None)) is not None:
            error.partial = result(report)
        raise
