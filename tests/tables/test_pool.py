import operator
import os
import signal
import time
from functools import partial

import psutil
import pytest

from summa.tables import limits, pool
from summa.tables.limits import Limits, Stopped
from summa.tables.pool import run_all


def results(calls, jobs=2, seconds=None):
    return [task.result for task in run_all(operator.call, calls, Limits(seconds), jobs)]


def test_results_keep_their_order_while_workers_are_replaced(monkeypatch):
    monkeypatch.setattr(pool, "TASKS_PER_WORKER", 20)
    calls = [partial(time.sleep, 0.1), *(partial(pow, i, 2) for i in range(50))]
    assert results(calls) == [None, *(i * i for i in range(50))]


def test_a_worker_that_dies_or_overruns_costs_one_item(monkeypatch):
    monkeypatch.setattr(limits, "GRACE_SECONDS", 0)
    calls = [partial(abs, -i) for i in range(12)]
    calls[2], calls[7] = partial(signal.raise_signal, signal.SIGKILL), partial(time.sleep, 30)
    found = results(calls, seconds=0.5)
    assert found.pop(7) == Stopped("the time limit of 0.5 s was reached")
    assert found.pop(2).reason.startswith("the worker died")
    assert found == [0, 1, 3, 4, 5, 6, 8, 9, 10, 11]


def test_a_worker_killed_at_any_moment_costs_at_most_one_item():
    found = []
    for task in run_all(operator.call, [os.getpid] * 120, Limits(), 2):
        found.append(task.result)
        if len(found) in (1, 60):
            os.kill(task.result, signal.SIGKILL) if psutil.pid_exists(task.result) else None
    assert len(found) == 120
    assert sum(isinstance(result, Stopped) for result in found) <= 2


def test_few_items_run_ahead_of_a_slow_one(monkeypatch):
    monkeypatch.setattr(pool, "WINDOW", 4)
    tasks = list(run_all(time.sleep, [0.3] + [0] * 9, Limits(), 2))
    assert all(task.started >= tasks[0].started + 0.3 for task in tasks[4:])


def test_an_interrupt_keeps_what_finished_behind_a_slow_item_and_ends_the_workers(monkeypatch):
    before = set(psutil.Process().children())
    waits = iter([pool._Pool.wait] * 2)

    def wait_twice(self):
        next(waits, lambda _: signal.default_int_handler(signal.SIGINT, None))(self)

    monkeypatch.setattr(pool._Pool, "wait", wait_twice)
    finished = []
    with pytest.raises(KeyboardInterrupt):
        for task in run_all(time.sleep, [30, 0, 0.01, 30], Limits(), 2):
            finished.append(task.item)
    assert finished == [0, 0.01]
    assert set(psutil.Process().children()) <= before
