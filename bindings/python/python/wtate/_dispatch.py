"""Sends the Koszul blocks of a Betti table to the workers of a Dask cluster.

A worker gets a short text that describes the module, builds its block from that, and returns one number. Dask does not
know how much memory a task will need, so the blocks are placed here: the dearest first, each on a worker with room.
"""

from __future__ import annotations

import functools
import inspect
import math
import threading
import time
from dataclasses import dataclass
from typing import Any, NamedTuple

import distributed

from . import _native
from ._errors import LimitError
from ._limits import Gpu, current, limits

# How long `poll` waits for news, and how often it asks which workers there are, in seconds.
TICK = 0.05
CENSUS = 1.0
# Small blocks travel together, until they are expected to take about as long as a round trip.
LEAST_SECONDS = 0.02
# Blocks are placed in this share of a worker's memory, and stopped at the next. Dask kills a worker at 0.95.
PLACED_SHARE = 0.6
MOST_SHARE = 0.9
# A block that was on so many workers when they died is taken to be the cause.
MOST_LOSSES = 4


class Worker(NamedTuple):
    threads: int
    memory: float


@functools.lru_cache(maxsize=2)
def _complex(description: str) -> _native.KoszulComplex:
    return _native.KoszulComplex(description)


@dataclass
class Parcel:
    """Blocks that go to a worker together, by their numbers."""

    description: str
    blocks: dict[int, str]
    seconds: float = 0.0
    memory: float = 0.0
    losses: int = 0
    gpu: Gpu | None = None

    def rank(self, worker: Worker) -> list[tuple[int, int]]:
        """Runs on the worker. A parcel that takes much of its memory also takes that share of its threads."""
        threads = min(worker.threads, max(1, int(worker.threads * self.memory / (PLACED_SHARE * worker.memory))))
        most = None if worker.memory == math.inf else int(MOST_SHARE * worker.memory)
        with limits(max_memory=most, threads=threads, gpu=self.gpu):
            return [(number, _complex(self.description).rank(block)) for number, block in self.blocks.items()]


def place(waiting: list[Parcel], running: list[Parcel], worker: Worker, largest: float) -> Parcel | None:
    """The first waiting parcel that a worker has a thread and room for.

    One that is expected to fit nowhere still gets its try, alone on a worker with the `largest` memory.
    """
    if len(running) >= worker.threads:
        return None
    room = PLACED_SHARE * worker.memory - sum(parcel.memory for parcel in running)
    takes_any = not running and worker.memory >= largest
    return next((parcel for parcel in waiting if takes_any or parcel.memory <= room), None)


class Dispatcher:
    """The native layer calls `start` for each wave of blocks, and then `poll` until it has all their ranks."""

    def __init__(self, client: Any) -> None:
        if not isinstance(client, distributed.Client):
            raise TypeError(f"client must be a distributed.Client, not {type(client).__name__}")
        self.error: Exception | None = None
        self._client: Any = client
        self._gpu = current().gpu
        self._waiting: list[Parcel] = []
        # Each future with its parcel, and the address of its worker unless Dask is to choose one.
        self._running: dict[Any, tuple[Parcel, str | None]] = {}
        self._workers: dict[str, Worker] = {}
        self._counted = -math.inf
        self._news = threading.Event()
        self._lock = threading.Lock()

    def start(self, description: str, tasks: list[tuple[str, float, float]]) -> None:
        """Takes the blocks, dearest first, each with its expected seconds and bytes."""
        parcels: list[Parcel] = []
        for number, (block, seconds, memory) in enumerate(tasks):
            if not parcels or parcels[-1].seconds >= LEAST_SECONDS:
                parcels.append(Parcel(description, {}, memory=memory, gpu=self._gpu))
            parcels[-1].blocks[number] = block
            parcels[-1].seconds += seconds
        self._waiting = parcels
        self._news.set()

    def poll(self) -> list[tuple[int, int]]:
        """The numbers and ranks of the blocks that have ended since the last call."""
        self._news.wait(TICK)
        self._news.clear()
        with self._lock:
            try:
                ranks = [rank for future in list(self._running) if future.done() for rank in self._collect(future)]
                if time.monotonic() >= self._counted + CENSUS:
                    self._count_workers()
                self._send()
            except Exception as error:
                self.error = error
                raise
        return ranks

    def close(self) -> None:
        """Drops what has not ended. A worker finishes the block that it has begun."""
        with self._lock:
            self._waiting.clear()
            while self._running:
                self._running.popitem()[0].release()

    def _collect(self, future: Any) -> list[tuple[int, int]]:
        dask: Any = distributed
        try:
            ranks: list[tuple[int, int]] = future.result(timeout=CENSUS)
        except dask.TimeoutError:
            return []  # Its worker may have died with the result. The next census shows that.
        except dask.KilledWorker:
            self._lose(future)
            return []
        del self._running[future]
        future.release()
        return ranks

    def _count_workers(self) -> None:
        # `scheduler_info` lists only the first few workers, unless newer versions are told otherwise.
        takes_count = "n_workers" in inspect.signature(self._client.scheduler_info).parameters
        listed = self._client.scheduler_info(**({"n_workers": -1} if takes_count else {}))["workers"]
        self._workers = {
            address: Worker(about["nthreads"], about["memory_limit"] or math.inf) for address, about in listed.items()
        }
        self._counted = time.monotonic()
        for future, (_, address) in list(self._running.items()):
            if address is not None and address not in self._workers:
                self._lose(future)

    def _lose(self, future: Any) -> None:
        parcel, _ = self._running.pop(future)
        future.release()
        parcel.losses += 1
        if parcel.losses >= MOST_LOSSES:
            raise LimitError(
                f"{MOST_LOSSES} workers died while ranking one block; it may need more memory than they have"
            )
        self._waiting.insert(0, parcel)

    def _send(self) -> None:
        largest = max((worker.memory for worker in self._workers.values()), default=0.0)
        placed = True
        while placed:
            placed = False
            for address, worker in self._workers.items():
                running = [parcel for parcel, host in self._running.values() if host == address]
                if (parcel := place(self._waiting, running, worker, largest)) is not None:
                    self._submit(parcel, worker, address)
                    placed = True
        if self._waiting and not self._workers and not self._running:
            # An adaptive cluster starts its first worker only for a task.
            self._submit(self._waiting[-1], Worker(1, math.inf), None)

    def _submit(self, parcel: Parcel, worker: Worker, address: str | None) -> None:
        self._waiting = [other for other in self._waiting if other is not parcel]
        # Dask would look inside a dataclass or a tuple for keys, but leaves a partial function alone.
        call = functools.partial(parcel.rank, worker)
        future = self._client.submit(call, workers=address and [address], pure=False)
        future.add_done_callback(lambda _: self._news.set())
        self._running[future] = parcel, address
