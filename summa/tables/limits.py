"""Run one function in a child process, under time and memory limits that hold even inside FLINT.

The operating system enforces both: Python cannot interrupt a call into C, and FLINT aborts when malloc fails.
"""

from __future__ import annotations

import faulthandler
import os
import pickle
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, TypeVar

T = TypeVar("T")

GRACE_SECONDS = 1.0
"""A function that watches the clock gets this long past the limit to say how far it came."""
_PR_SET_PDEATHSIG = 1


class Limits(NamedTuple):
    seconds: float | None = None
    memory: int | None = None
    """Bytes of address space, beyond what the process holds when it starts."""


class Stopped(NamedTuple):
    """Stands for the result of a function that did not return."""

    reason: str


def run_limited(function: Callable[[], T], limits: Limits) -> T | Stopped:
    """The result of `function`, which must be picklable. Whatever the function prints is discarded."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        status = 1
        try:
            os.close(reader)
            confine(limits)
            with open(writer, "wb") as pipe:
                pipe.write(attempt(function, limits))
            status = 0
        finally:
            os._exit(status)
    try:
        os.close(writer)
        with open(reader, "rb") as pipe:
            message = pipe.read()
    except BaseException:
        os.kill(child, signal.SIGKILL)
        raise
    finally:
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return pickle.loads(message) if status == 0 else death(status, limits)


def confine(limits: Limits) -> None:
    """Make this process a worker: silent, bounded in memory, and dead when its parent is."""
    import resource

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in signal.SIGALRM, signal.SIGTERM:
        signal.signal(number, signal.SIG_DFL)
    # FLINT reports a failed malloc on standard output, where the parent is writing JSON.
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in 0, 1, 2:
        os.dup2(nowhere, descriptor)
    faulthandler.disable()
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    held = 0
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        with suppress(OSError), open("/proc/self/statm", "rb") as sizes:
            held = int(sizes.read().split()[0]) * resource.getpagesize()
    if limits.memory is not None:
        # This fails where a lower limit is already in force, and on macOS.
        with suppress(ValueError, OverflowError):
            resource.setrlimit(resource.RLIMIT_AS, (held + limits.memory, resource.getrlimit(resource.RLIMIT_AS)[1]))


def attempt(function: Callable[[], object], limits: Limits) -> bytes:
    """In a confined process, the pickled result of `function`, or of `Stopped`. Past the time limit it dies."""
    if limits.seconds is not None:
        signal.setitimer(signal.ITIMER_REAL, limits.seconds + GRACE_SECONDS)
    try:
        return pickle.dumps(function())
    except MemoryError:
        stopped = _out_of_memory(limits)
    except Exception as error:
        stopped = Stopped(" ".join(f"internal error: {type(error).__name__}: {error}".split()))
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
    return pickle.dumps(stopped)


def death(status: int | None, limits: Limits) -> Stopped:
    """Why a worker ended, given its exit status or minus the signal, if that is known."""
    if status == -signal.SIGALRM and limits.seconds is not None:
        return Stopped(f"the time limit of {limits.seconds:g} s was reached")
    if status == -signal.SIGABRT:
        return _out_of_memory(limits)
    if status is None:
        return Stopped("the worker died")
    return Stopped(f"the worker died ({signal.strsignal(-status) if status < 0 else f'exit status {status}'})")


def _out_of_memory(limits: Limits) -> Stopped:
    if limits.memory is None:
        return Stopped("the machine ran out of memory")
    return Stopped(f"the memory limit of {limits.memory >> 20} MB was reached")
