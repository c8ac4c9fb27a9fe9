"""What the smallest commands cost, beside the imports that they cannot avoid."""

from __future__ import annotations

import sys

from benchmarks.measure import SUMMA, header, measure, require, row

COMMANDS = {
    "Python importing click": (sys.executable, "-c", "import click"),
    "`summa --help`": (*SUMMA, "--help"),
    "Python importing click and FLINT": (sys.executable, "-c", "import click, flint"),
    "`summa prove --json`, Vandermonde": (*SUMMA, "prove", "--json", "sum(binomial(n,k)^2,k,0,n) = binomial(2*n,n)"),
    "`summa prove`, with the transcript": (*SUMMA, "prove", "sum(binomial(n,k)^2,k,0,n) = binomial(2*n,n)"),
}


def main() -> None:
    header("process", "s", "MB")
    for label, command in COMMANDS.items():
        run = measure(command, repeats=9)
        require(run.status == 0, label)
        row(label, f"{run.seconds:.3f}", f"{run.megabytes:.0f}")


if __name__ == "__main__":
    main()
