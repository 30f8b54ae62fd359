"""The exceptions. Their messages are those of the command line."""

from collections.abc import Sequence


class Error(Exception):
    """Anything that wtate refuses or fails to do."""

    # What a script had given, if this ended `run`.
    output: Sequence[tuple[int, str, str | None]] = ()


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
