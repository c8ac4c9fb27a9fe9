"""python -m benchmarks [NAME...]: run the named benchmarks, or all. The exit status is 1 if one fails."""

from __future__ import annotations

import subprocess
import sys

from benchmarks.measure import ROOT

NAMES = ("startup", "zeilberger", "gosper", "growth", "proofs", "tables", "toolbox")


def main(names: list[str]) -> int:
    if unknown := [name for name in names if name not in NAMES]:
        print(f"There is no benchmark {unknown[0]}. Choose from: {', '.join(NAMES)}.", file=sys.stderr)
        return 2
    failed = []
    for name in names or NAMES:
        print(f"\n### {name}\n", flush=True)
        # Each has a process of its own, since a child's peak memory counts that of its parent.
        if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], cwd=ROOT).returncode:
            failed.append(name)
    if failed:
        print(f"\nFailed: {', '.join(failed)}.", file=sys.stderr)
    return int(bool(failed))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
