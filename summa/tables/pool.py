"""Map a function over many items on several cores, in order, each call under its own limits."""

from __future__ import annotations

import os
import pickle
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from summa.tables.limits import Limits, Stopped, attempt, confine, death, run_limited

if TYPE_CHECKING:
    from concurrent.futures import Future

    from pebble import ProcessPool

A = TypeVar("A")
T = TypeVar("T")

WINDOW = 1000
"""At most so many results wait behind a slow item."""
TASKS_PER_WORKER = 500
"""A worker is then replaced, so that its caches cannot grow with the table."""


@dataclass(slots=True)
class Task(Generic[A, T]):
    item: A
    result: T | Stopped = Stopped("not finished")
    seconds: float = 0.0
    finished: bool = False
    started: float = field(default_factory=time.perf_counter)

    def finish(self, result: T | Stopped) -> None:
        self.result, self.seconds, self.finished = result, time.perf_counter() - self.started, True


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(function: Callable[[A], T], items: Sequence[A], limits: Limits, jobs: int) -> Generator[Task[A, T]]:
    """A finished task for each item, in order. Function, items and results must be picklable.

    A worker that dies or overruns costs its own item and no other. On Ctrl-C the tasks that have finished
    are still yielded. Closing the generator ends every worker.
    """
    if len(items) == 1:
        # Importing the pool library takes longer than most proofs.
        task: Task[A, T] = Task(items[0])
        task.finish(run_limited(partial(function, task.item), limits))
        yield task
        return
    pool = _Pool(function, limits, jobs)
    waiting = deque(items)
    window: deque[Task[A, T]] = deque()
    try:
        while waiting or window:
            while waiting and pool.has_room() and len(window) < WINDOW:
                window.append(pool.start(waiting.popleft()))
            if not window[0].finished:
                pool.wait()
            else:
                yield window.popleft()
    except KeyboardInterrupt:
        yield from (task for task in window if task.finished)
        raise
    finally:
        pool.close()


class _Pool(Generic[A, T]):
    """One pebble pool of one worker for each job.

    The workers of a single pool share a lock on their pipe, and one that is killed while it holds the lock
    stalls all the others. Here they share nothing, and a pool is dropped along with its dead worker.
    """

    def __init__(self, function: Callable[[A], T], limits: Limits, jobs: int) -> None:
        self.function, self.limits, self.jobs = function, limits, jobs
        self.lanes: list[ProcessPool] = []
        self.running: dict[Future[bytes], tuple[ProcessPool, Task[A, T]]] = {}

    def has_room(self) -> bool:
        return len(self.running) < self.jobs

    def start(self, item: A) -> Task[A, T]:
        lane = next(self._idle_lanes())
        task: Task[A, T] = Task(item)
        self.running[lane.schedule(attempt, (partial(self.function, item), self.limits))] = lane, task
        return task

    def _idle_lanes(self) -> Iterator[ProcessPool]:
        from multiprocessing import get_context

        from pebble import ProcessPool

        busy = {lane for lane, _ in self.running.values()}
        yield from (lane for lane in self.lanes if lane not in busy and lane.active)
        fork: Any = get_context("fork")
        self.lanes.append(ProcessPool(1, TASKS_PER_WORKER, confine, (self.limits,), fork))
        yield self.lanes[-1]

    def wait(self) -> None:
        """Block until at least one more task has finished."""
        from concurrent.futures import FIRST_COMPLETED, wait

        for future in wait(self.running, return_when=FIRST_COMPLETED).done:
            lane, task = self.running.pop(future)
            if (error := future.exception()) is None:
                task.finish(pickle.loads(future.result()))
            else:
                task.finish(death(getattr(error, "exitcode", None), self.limits))
                lane.stop()  # type: ignore[no-untyped-call]
                lane.join()
                self.lanes.remove(lane)

    def close(self) -> None:
        for lane in self.lanes:
            lane.stop()  # type: ignore[no-untyped-call]
        for lane in self.lanes:
            lane.join()
