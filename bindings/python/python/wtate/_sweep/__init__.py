"""One computation over a family of cases, with results that survive an interruption."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from contextlib import closing
from typing import TYPE_CHECKING, TypeVar

from .. import _limits
from .._errors import InputError
from .journal import Journal, key_of
from .outcome import Job, Outcome

if TYPE_CHECKING:
    from distributed import Client

__all__ = ["Outcome", "sweep"]

Case = TypeVar("Case")


def sweep(
    function: Callable[[Case], object],
    cases: Iterable[Case],
    path: str | os.PathLike[str],
    *,
    client: Client | None = None,
    workers: int | None = None,
    timeout: float | None = None,
    max_memory: int | None = None,
    threads: int = 1,
    gpu: _limits.Gpu | None = None,
    retry: bool = False,
    progress: bool = True,
) -> list[Outcome]:
    """Calls `function` on each case that the JSON Lines file at `path` lacks, and appends what comes of it.

    Cases and values must be JSON data or wtate's results. The list has one outcome for each of `cases`, in
    their order, whether it was computed now or by an earlier run.

    The cases run in `workers` local processes, by default one for each `threads` cores, or on the Dask cluster
    of `client`. `timeout`, `max_memory`, `threads` and `gpu` are the `limits` of each case. With `retry`, cases that
    failed or timed out before run again.
    """
    # These take longer to import than all of wtate.
    from tqdm.auto import tqdm

    from . import local

    _limits.check(timeout, max_memory, threads, gpu)
    if not callable(function):
        raise TypeError(f"the first argument must be a function, not {type(function).__name__}")
    if workers is not None and client is not None:
        raise InputError("workers counts local processes, so it cannot be given with a client")
    if workers is not None and workers < 1:
        raise InputError(f"{workers} workers were asked for, but there must be at least 1")
    job = Job(function, None if timeout is None else float(timeout), max_memory, threads, gpu or _limits.current().gpu)
    keyed = [(key_of(case), case) for case in cases]
    distinct = dict(keyed)

    with closing(Journal(path)) as journal:
        done = {key for key, outcome in journal.outcomes.items() if outcome.status == "ok" or not retry}
        pending = {key: case for key, case in distinct.items() if key not in done}
        if client is None:
            stream = local.run(job, pending, workers)
        else:
            from . import cluster

            stream = cluster.run(job, pending, client)
        bar = tqdm(total=len(distinct), initial=len(distinct) - len(pending), unit="case", disable=not progress)
        failed = 0
        with closing(stream), bar:
            for key, report in stream:
                journal.append(key, report)
                if report["status"] != "ok":
                    failed += 1
                    bar.set_postfix(failed=failed, refresh=False)
                bar.update()
        return [journal.outcomes[key] for key, _ in keyed]
