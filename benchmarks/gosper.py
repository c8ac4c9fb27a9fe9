"""`summa gosper` beside SymPy's `gosper_sum`."""

from __future__ import annotations

import json
import sys

from benchmarks.measure import SUMMA, header, measure, ratio, require, row
from benchmarks.values import POINT, value

CAP = 10

TERMS = (
    "k*factorial(k)",
    "(-1)^k*binomial(n,k)",
    "(4*k+1)*factorial(k)/factorial(2*k+1)",
    "binomial(2*k,k)^2/(16^k*(k+1))",
    "k^30*2^k",
    "1/(k*(k+40))",
    "k^6*x^k",
    "gamma(k+a)*gamma(k+b)/(gamma(k+c)*gamma(k+a+b-c+6))",
)

PROGRAM = """
import sys, sympy
from sympy.concrete.gosper import gosper_sum
print(gosper_sum(sympy.sympify(sys.argv[1]), sympy.Symbol("k")))
"""


def is_antidifference(answer: str, term: str) -> bool:
    return bool(value(answer, k=POINT["k"] + 1) - value(answer) == value(term))


def main() -> None:
    header("term", "summa s", "MB", "SymPy s", "MB", "ratio")
    for term in TERMS:
        ours = measure([*SUMMA, "gosper", "--json", "--", term])
        require(ours.status == 0 and is_antidifference(json.loads(ours.output)["antidifference"], term), term)
        peer = measure([sys.executable, "-c", PROGRAM, term], CAP)
        answered = peer.status == 0 and peer.output.strip() != "None"
        if peer.capped or (answered and is_antidifference(peer.output, term)):
            row(f"`{term}`", *ours.cells, *peer.cells, ratio(peer, ours))
        else:
            row(f"`{term}`", *ours.cells, "wrong answer" if answered else "no answer", "", "")


if __name__ == "__main__":
    main()
