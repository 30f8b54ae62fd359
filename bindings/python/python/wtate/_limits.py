"""The limits on time, memory, threads and the GPU that are in force, for each thread and each asyncio task."""

import operator
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, NamedTuple, TypeVar, get_args

from ._errors import InputError

Number = TypeVar("Number", int, float)
Gpu = Literal["auto", "off", "on"]
# The native layer holds these in machine words.
MOST_BYTES = 2**63 - 1
MOST_THREADS = 4096


class Limits(NamedTuple):
    """What the native layer reads. The deadline is a value of `time.monotonic`."""

    deadline: float | None = None
    max_memory: int | None = None
    threads: int | None = None
    gpu: Gpu | None = None

    @property
    def seconds(self) -> float | None:
        """The time that is left."""
        return None if self.deadline is None else max(0.0, self.deadline - time.monotonic())


_UNLIMITED = Limits()
_current = ContextVar("wtate.limits", default=_UNLIMITED)


def current() -> Limits:
    return _current.get()


def warn(line: str) -> None:
    """The native layer calls this when work went from the GPU to the processor."""
    warnings.warn(line, RuntimeWarning, stacklevel=3)


def _least(outer: Number | None, inner: Number | None) -> Number | None:
    return min((bound for bound in (outer, inner) if bound is not None), default=None)


def check(timeout: float | None, max_memory: int | None, threads: int | None, gpu: Gpu | None) -> None:
    """Refuses limits that have no meaning."""
    if timeout is not None and not timeout >= 0:
        raise InputError(f"the timeout is {timeout}, but must be a number of seconds, at least 0")
    if max_memory is not None and not 1 <= operator.index(max_memory) <= MOST_BYTES:
        raise InputError(f"max_memory is {max_memory}, but must be a number of bytes, from 1 to 2^63 - 1")
    if threads is not None and not 1 <= operator.index(threads) <= MOST_THREADS:
        raise InputError(f"{threads} threads were asked for, but there must be from 1 to {MOST_THREADS}")
    if gpu is not None and gpu not in get_args(Gpu):
        raise InputError(f"gpu is {gpu!r}, but must be 'auto', 'off' or 'on'")


@contextmanager
def limits(
    *, timeout: float | None = None, max_memory: int | None = None, threads: int | None = None, gpu: Gpu | None = None
) -> Iterator[None]:
    """Limits the computations in a `with` block. An inner block can only tighten an outer one.

    `timeout` is in seconds, for the whole block. `max_memory` is in bytes, and counts the resident memory of
    the whole process. A computation past either raises `LimitError`. `gpu` says when large ranks go to an NVIDIA
    GPU: where that is faster ("auto"), never ("off") or always ("on"). For it, the innermost block counts.

    >>> with limits(timeout=60, max_memory=4 * 2**30, threads=1):
    ...     wtate.Ring([1, 1, 2]).quotient("x_0").regularity()
    -1
    """
    check(timeout, max_memory, threads, gpu)
    outer = current()
    deadline = None if timeout is None else time.monotonic() + float(timeout)
    max_memory, threads = _least(outer.max_memory, max_memory), _least(outer.threads, threads)
    token = _current.set(Limits(_least(outer.deadline, deadline), max_memory, threads, gpu or outer.gpu))
    try:
        yield
    finally:
        _current.reset(token)
