"""How the cost of `summa telescope` grows with the order, and with the number of parameters."""

from __future__ import annotations

from benchmarks.measure import header, row
from benchmarks.zeilberger import telescope

PARAMETERS = "abcdef"


def with_parameters(count: int) -> str:
    """The term of a terminating 4F3 series at -1, in which so many parameters are symbols and the rest numbers."""
    a, b, c, d, e, f = (name if i < count else 3 * i + 2 for i, name in enumerate(PARAMETERS))
    return f"binomial(n,k)*gamma(k+{a})*gamma(k+{b})*gamma(n+k+{c})/(gamma(k+{d})*gamma(k+{e})*gamma(k+{f}))"


# The powers go last: the longest answer would count towards the peak memory of later runs.
FAMILIES = {
    "4F3 with m parameters": {m: with_parameters(m) for m in (0, 2, 4, 5, 6)},
    "`(-1)^k*binomial(n,k)*binomial(m*k,n)`": {m: f"(-1)^k*binomial(n,k)*binomial({m}*k,n)" for m in (5, 10, 15, 20)},
    "`binomial(n,k)^m`": {m: f"binomial(n,k)^{m}" for m in (6, 10, 14, 17, 20)},
}


def main() -> None:
    header("family", "m", "order", "answer, kB", "s", "MB")
    for label, terms in FAMILIES.items():
        for m, term in terms.items():
            run, order = telescope(term)
            row(label, m, order, f"{len(run.output) / 1000:.0f}", *run.cells)


if __name__ == "__main__":
    main()
