import os
import signal
import subprocess
import sys
import time

import psutil
import pytest
from flint import fmpz, fmpz_poly

from summa.tables import limits
from summa.tables.limits import Limits, Stopped, run_limited

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits")


def test_a_large_result_comes_back():
    assert run_limited(lambda: list(range(10**5)), Limits(30, 1 << 30)) == list(range(10**5))


def test_the_time_limit_holds_inside_flint(monkeypatch):
    monkeypatch.setattr(limits, "GRACE_SECONDS", 0)
    semiprime = fmpz(2**521 - 1) * (2**607 - 1)
    assert run_limited(semiprime.factor, Limits(0.1)) == Stopped("the time limit of 0.1 s was reached")


@linux_only
@pytest.mark.parametrize("greedy", [lambda: bytearray(1 << 30), lambda: fmpz_poly([1]).left_shift(1 << 28).degree()])
def test_the_memory_limit_holds_in_python_and_in_flint_and_nothing_is_printed(greedy, capfd):
    assert run_limited(greedy, Limits(30, 50 << 20)) == Stopped("the memory limit of 50 MB was reached")
    assert capfd.readouterr() == ("", "")


def test_an_exception_or_a_death_is_a_reason():
    assert run_limited(lambda: 1 // 0, Limits()).reason.startswith("internal error: ZeroDivisionError")
    assert run_limited(lambda: os.kill(os.getpid(), signal.SIGKILL), Limits()).reason.startswith("the worker died")
    assert run_limited(lambda: os._exit(7), Limits()) == Stopped("the worker died (exit status 7)")


@linux_only
def test_a_worker_does_not_outlive_a_killed_parent(tmp_path):
    started = tmp_path / "started"
    work = f"lambda: (open({str(started)!r}, 'w'), time.sleep(30))"
    script = f"import time; from summa.tables.limits import *; run_limited({work}, Limits())"
    with subprocess.Popen([sys.executable, "-c", script]) as parent:
        while not started.exists() and parent.poll() is None:
            time.sleep(0.01)
        (worker,) = psutil.Process(parent.pid).children()
        parent.kill()
    with pytest.raises(psutil.NoSuchProcess):
        for _ in range(1000):
            if worker.status() == psutil.STATUS_ZOMBIE:
                raise psutil.ZombieProcess(worker.pid)
            time.sleep(0.01)
