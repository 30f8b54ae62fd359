"""One case: how it is run, and what comes of it."""

import json
import numbers
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any, Literal, TypedDict

from .. import _foreign
from .._description import Description
from .._errors import Error, TimeLimitError
from .._limits import Gpu, limits
from .._pickling import Versioned
from .._results import Result

Status = Literal["ok", "error", "timeout"]
# A case that is past its time gets this many seconds to stop by itself, and to say how far it came.
GRACE = 2.0


@dataclass(frozen=True)
class Outcome(Versioned):
    """What came of one case of a sweep. `case` and `value` are as JSON gives them back: tuples become lists."""

    case: Any
    status: Status
    value: Any
    error: str | None
    seconds: float

    def _state(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def _from_state(cls, state: dict[str, Any]) -> "Outcome":
        return cls(**state)


class Report(TypedDict):
    """An outcome without its case, as JSON data."""

    status: Status
    value: Any
    error: str | None
    seconds: float


def _plain(value: Any) -> Any:
    if isinstance(value, Result):
        return value.to_dict()
    if isinstance(value, numbers.Integral):
        return int(value)
    if _foreign.system(value) == "numpy":
        return value.tolist()
    raise TypeError(f"a value of type {type(value).__name__} cannot be written as JSON")


def as_json_data(value: object) -> Any:
    """A value as it will come back from the file."""
    return json.loads(json.dumps(value, default=_plain, allow_nan=False))


def failure(error: BaseException, seconds: float) -> Report:
    status: Status = "timeout" if isinstance(error, TimeLimitError) else "error"
    partial = error.partial if isinstance(error, Error) else None
    value = partial.to_dict() if isinstance(partial, Description) else None
    return Report(status=status, value=value, error=f"{type(error).__name__}: {error}", seconds=round(seconds, 6))


def overrun(seconds: float) -> Report:
    """The report on a case that did not stop by itself."""
    return failure(TimeLimitError("the time limit was reached"), seconds)


@dataclass(frozen=True)
class Job:
    """What is sent to each worker."""

    function: Callable[[Any], object]
    timeout: float | None
    max_memory: int | None
    threads: int
    gpu: Gpu | None = None

    def attempt(self, case: object) -> Report:
        start = time.monotonic()
        try:
            with limits(timeout=self.timeout, max_memory=self.max_memory, threads=self.threads, gpu=self.gpu):
                value = as_json_data(self.function(case))
        except BaseException as error:  # It runs in a worker, which a case must not end.
            return failure(error, time.monotonic() - start)
        return Report(status="ok", value=value, error=None, seconds=round(time.monotonic() - start, 6))

    def is_overdue(self, start: float) -> bool:
        """Whether a case that began at `start`, by `time.monotonic`, has had its time and its grace."""
        return self.timeout is not None and time.monotonic() - start > self.timeout + GRACE
