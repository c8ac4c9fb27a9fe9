"""Timing of whole processes, and Markdown tables."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
SUMMA = (sys.executable, "-m", "summa")

LONG = 1.0
"""A run of more seconds than this is not repeated."""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """At the peak of the largest process."""
    status: int
    output: str
    capped: bool

    @property
    def cells(self) -> tuple[str, str]:
        return f"{'> ' * self.capped}{self.seconds:.2f}", f"{self.megabytes:.0f}"


def _once(command: Sequence[str], cap: float) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, start_new_session=True)
        timer = threading.Timer(cap, os.killpg, (process.pid, signal.SIGKILL))
        timer.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
        except KeyboardInterrupt:
            os.killpg(process.pid, signal.SIGKILL)
            raise
        finally:
            timer.cancel()
        seconds, process.returncode = time.perf_counter() - started, os.waitstatus_to_exitcode(status)
        output.seek(0)
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return Run(min(seconds, cap), megabytes, process.returncode, output.read(), seconds >= cap)


def measure(command: Sequence[str], cap: float = 120, repeats: int = 3) -> Run:
    """The run with the median wall-clock time. The command is stopped after `cap` seconds."""
    runs = [_once(command, cap)]
    while len(runs) < repeats and runs[0].seconds < LONG:
        runs.append(_once(command, cap))
    return sorted(runs)[len(runs) // 2]


def ratio(peer: Run, ours: Run) -> str:
    return f"{'> ' * peer.capped}{peer.seconds / ours.seconds:.1f}"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*titles: str) -> None:
    row(*titles)
    row("---", *["---:"] * (len(titles) - 1))


def require(condition: object, message: str) -> None:
    """Stop the benchmark: the time of a wrong answer means nothing."""
    if not condition:
        sys.exit(f"Wrong or missing answer: {message}")
