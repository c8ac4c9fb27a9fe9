"""`summa telescope` beside Maxima's `Zeilberger`."""

from __future__ import annotations

import json
import shutil
import statistics

from benchmarks.measure import SUMMA, Run, header, measure, ratio, require, row
from benchmarks.values import POINT, value

CAP, HARD = 30, 5
"""Maxima is stopped after so many seconds; a summand is hard if it needs more than so many."""

# The order is the least that a telescoper has.
SUMMANDS = {
    "binomial(n,k)^2": ("binomial(n,k)^2", 1),
    "Apéry": ("binomial(n,k)^2*binomial(n+k,k)^2", 2),
    "Domb": ("binomial(n,k)^2*binomial(2*k,k)*binomial(2*n-2*k,n-k)", 2),
    "Dixon, 2 parameters": ("(-1)^k*binomial(n+b,n+k)*binomial(n+c,c+k)*binomial(b+c,b+k)", 1),
    "Wilson, 5 parameters": (
        "(-1)^k*binomial(n,k)*gamma(a+b+c+d+n+k-1)*gamma(a+k+x)*gamma(a+k-x)"
        "/(gamma(a+b+c+d+n-1)*gamma(a+b+k)*gamma(a+c+k)*gamma(a+d+k))",
        2,
    ),
    "a linear denominator": ("binomial(n,k)^2/(2*n+3*k+1)", 4),
    "Strehl": ("binomial(n,k)^2*binomial(2*k,k)*binomial(2*k,n-k)", 5),
    "binomial(n,k)^5": ("binomial(n,k)^5", 3),
    "binomial(n,k)^7": ("binomial(n,k)^7", 4),
    "binomial(n,k)^10": ("binomial(n,k)^10", 5),
    "Schmidt, cubes": ("binomial(n,k)^3*binomial(n+k,k)^3", 6),
    "slope 12": ("(-1)^k*binomial(n,k)*binomial(12*k,n)", 11),
    "words in 6 letters": ("(-720)^k*factorial(6*n-5*k)/(factorial(k)*factorial(n-k)^6)", 6),
}


def telescope(term: str) -> tuple[Run, int]:
    """The run and the order, once the telescoper and its certificate are seen to fit at a point."""
    run = measure([*SUMMA, "telescope", "--json", "--timeout", "0", "--", term])
    require(run.status == 0, term)
    answer, n, k = json.loads(run.output), POINT["n"], POINT["k"]
    parts = [value(c) * value(term, n=n + i) for i, c in enumerate(answer["coefficients"])]
    mates = [value(answer["certificate"], k=j) * value(term, k=j) for j in (k, k + 1)]
    require(parts[-1] and sum(parts) == mates[1] - mates[0], term)
    return run, len(parts) - 1


def maxima(term: str, order: int) -> Run | None:
    """None if it stops by itself without a telescoper of this order."""
    steps = (
        "load(zeilberger)",
        f"max_ord: {order}",
        f"found: Zeilberger(makefact({term}), k, n)",
        'printf(true, "~%coefficients=~d~%", length(second(first(found))))',
    )
    run = measure(["maxima", "--very-quiet", "--batch-string", "$ ".join(steps) + "$"], CAP)
    return run if run.capped or f"coefficients={order + 1}" in run.output.split() else None


def main() -> None:
    if not (present := shutil.which("maxima")):
        print("Maxima is not installed, so it is skipped (on Debian: maxima and maxima-share).\n")
    header("summand", "order", "summa s", "MB", "Maxima s", "MB", "ratio")
    ratios: dict[str, list[float]] = {"over": [], "under": []}
    for label, (term, least) in SUMMANDS.items():
        ours, order = telescope(term)
        require(order == least, f"{term} has the order {least}, not {order}")
        if peer := present and maxima(term, order):
            ratios["over" if peer.seconds > HARD else "under"].append(peer.seconds / ours.seconds)
            row(label, order, *ours.cells, *peer.cells, ratio(peer, ours))
        else:
            row(label, order, *ours.cells, "no answer" if present else "", "", "")
    for side, group in ratios.items():
        if group:
            print(f"\nGeometric mean where Maxima needs {side} {HARD} s: {statistics.geometric_mean(group):.1f}.")


if __name__ == "__main__":
    main()
