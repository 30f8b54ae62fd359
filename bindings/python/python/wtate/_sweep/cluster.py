"""Runs cases on a Dask cluster. Its scheduler gives the tasks of a lost worker to another."""

import threading
import time
from collections.abc import Generator, Mapping
from contextlib import closing
from typing import Any

import distributed

from .outcome import Job, Report, failure, overrun

# How often to look whether a case is overdue, in seconds.
TICK = 0.25


class Task:
    """A job with its case. Dask would look inside a bare case for keys and calls, and replace them."""

    def __init__(self, job: Job, case: object) -> None:
        self._job, self._case = job, case

    def run(self) -> Report:
        if self._job.timeout is None:
            return self._job.attempt(self._case)
        # The process is not ours to kill, so a case that does not stop is left behind in a thread.
        reports: list[Report] = []
        thread = threading.Thread(target=lambda: reports.append(self._job.attempt(self._case)), daemon=True)
        start = time.monotonic()
        thread.start()
        while thread.is_alive():
            if self._job.is_overdue(start):
                return overrun(time.monotonic() - start)
            thread.join(TICK)
        return reports[0]


def run(job: Job, cases: Mapping[str, object], client: Any) -> Generator[tuple[str, Report], None, None]:
    """The key and the report of each case, once, as it ends. Closing the generator cancels the rest.

    Dask blames the death of a worker on every task that it held. The suspects therefore run again, half of them at a
    time, and only a case that kills its workers when it runs alone is an error.
    """
    groups = [list(cases)]
    while groups:
        group, suspects = groups.pop(), []
        with closing(_together(job, {key: cases[key] for key in group}, client)) as endings:
            for key, ending in endings:
                if not isinstance(ending, Exception):
                    yield key, ending
                elif len(group) == 1:
                    yield key, failure(ending, 0.0)
                else:
                    suspects.append(key)
        groups += [half for half in (suspects[::2], suspects[1::2]) if half]


def _together(
    job: Job, cases: Mapping[str, object], client: Any
) -> Generator[tuple[str, Report | Exception], None, None]:
    """The key of each case with its report, or with Dask's error if too many workers died while they held it."""
    if not cases:
        return
    dask: Any = distributed
    futures = client.map(Task.run, [Task(job, case) for case in cases.values()], pure=False)
    keys = dict(zip(futures, cases, strict=True))
    finished = dask.as_completed(futures, loop=client.loop)
    try:
        for future in finished:
            try:
                # If the worker that holds the report has died since, this waits until it is computed again.
                ending = future.result()
            except dask.KilledWorker as error:
                ending = error
            yield keys.pop(future), ending
            future.release()
    finally:
        # Dask drops a task that no future refers to.
        for future in keys:
            future.release()
