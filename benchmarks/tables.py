"""How a run scales with the length of a table, and with the number of workers.

python -m benchmarks.tables [TABLE]
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LIBRARY = Path(__file__).parents[1] / "identities"


def easy_table(count: int) -> str:
    """Distinct claims, so that no cache answers for the prover."""
    claims = (f"sum(binomial(n,k)*{x}^k, k, 0, n) = {x + 1}^n" for x in range(2, count + 2))
    return "identities:\n" + "".join(f"- name: c{i}\n  identity: {claim}\n" for i, claim in enumerate(claims))


def measure(table: Path, *flags: str) -> tuple[float, float, list[bool]]:
    """Seconds, megabytes at the peak of the largest process, and whether each entry passed."""
    started = time.perf_counter()
    command = [sys.executable, "-m", "summa", "prove", "--json", *flags, str(table)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        passed = [json.loads(line)["passed"] for line in process.stdout or ()]
        usage = os.wait4(process.pid, 0)[2]
    return time.perf_counter() - started, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), passed


def report(label: str, table: Path, *flags: str) -> float:
    seconds, megabytes, passed = measure(table, *flags)
    print(f"{label:<28}{seconds:8.2f} s{megabytes:8.0f} MB   {sum(passed)} of {len(passed)} passed", flush=True)
    return seconds


def main(table: Path = LIBRARY) -> None:
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for count in 500, 5000:
            easy = Path(folder, "easy.yaml")
            easy.write_text(easy_table(count))
            times.append(report(f"{count} easy claims", easy))
    print(f"Ten times the claims take {times[1] / times[0]:.1f} times as long.")
    one, two = (report(f"{table.name}, --jobs {jobs}", table, "--jobs", jobs) for jobs in "12")
    print(f"Two workers are {one / two:.2f} times as fast as one.")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:2]))
