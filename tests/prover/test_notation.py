from fractions import Fraction

import pytest

from summa.language.printer import show
from summa.prover.answer import answered
from summa.prover.notation import hyper
from tests.brute import value

SAMPLES = {"x": Fraction(3, 7), "q": Fraction(2, 3)}


@pytest.mark.parametrize(
    "text",
    [
        "sum((binomial(n+1,k)*binomial(-n-2,k) - binomial(n,k)*binomial(-n-1,k))*((1-x)/2)^k, k)",
        "sum(k*binomial(n,k), k, 0, n)",
        "sum((k-5)*binomial(n,k), k, 0, n)",
        "sum((n-2*k)^2*binomial(n,k), k, 0, n)",
        "sum(binomial(k,n-k), k, 0, n)",
        "sum(binomial(x,k), k, 0, n)",
        "sum(1/binomial(n,k), k, 0, n)",
        "sum(binomial(n,k)^2, k, 0, floor(n/3))",
        "2^n*sum(binomial(n,j)*(1 + 2^j), j, 0, n) + 1",
        "sum(q^k*qbinomial(n,k,q^2), k, 0, n)",
        "sum(q^(k^2)*qbinomial(n,k,q), k, 0, n)",
    ],
)
def test_the_series_has_the_sum_s_values(text):
    fields = hyper(text).fields
    series = show(fields["value"])
    assert "sum(" not in series and fields["valid_from"] <= 1
    for n in range(fields["valid_from"], 8):
        assert value(series, n=n, **SAMPLES) == value(text, n=n, **SAMPLES)


@pytest.mark.parametrize(
    ("text", "series"),
    [
        ("binomial(n,k)^2*binomial(n+k,k)^2", "hyper([-n, -n, n+1, n+1], [1, 1, 1], 1)"),
        ("sum((-1)^k*x^(2*k+1)/factorial(2*k+1), k, 0, oo)", "x*hyper([], [3/2], -x^2/4)"),
        ("sum(q^(k^2)/qpochhammer(q,q,k), k, 0, oo)", "qhyper([], [0], q, q)"),
    ],
)
def test_known_series(text, series):
    assert show(hyper(text).fields["value"]) == series


@pytest.mark.parametrize("text", ["sum(binomial(n,k)*binomial(k,m), k, m, n)", "sum(binomial(n,k), k, m, n)"])
def test_a_series_may_need_the_sum_not_to_be_empty(text):
    fields = hyper(text).fields
    assert fields["conditions"] == ("m <= n",)
    assert all(value(fields["value"], n=n, m=m) == value(text, n=n, m=m) for n in range(7) for m in range(n + 1))


@pytest.mark.parametrize(("text", "status"), [("sum(harmonic(k), k, 0, n)", 3), ("sum(1/(k-2), k, 0, n)", 3), ("n", 2)])
def test_no_series(text, status):
    assert answered(lambda: hyper(text)).status == status
