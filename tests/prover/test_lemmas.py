"""Infinite sums, nested sums and bare sums, as `prove` meets them."""

from fractions import Fraction

import pytest

from summa.language.claim import ClaimText
from summa.language.reader import claim_text
from summa.prover.decide import decide
from summa.prover.outcome import Options
from summa.prover.sums.answers import evaluate
from tests import brute


def outcome(text, *domain):
    return decide(ClaimText(text, domain), Options(timeout=20, talklevel=0))


@pytest.mark.parametrize(
    "term",
    [
        "(-1)^(k+1)*(4*k+1)*factorial(2*k)/(factorial(k)*4^k*(2*k-1)*factorial(k+1))",
        "k/((k+2)*(k+4)*(k+8))",
        "k^2/2^k",
        "k/factorial(k+1)",
    ],
)
def test_a_series_is_near_its_partial_sums(term):
    value = brute.value(evaluate(f"sum({term}, k, 1, oo)").fields["value"])
    assert abs(value - brute.value(f"sum({term}, k, 1, 120)")) < Fraction(1, 100)


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("1 = 2*sum(1/(k*(k+1)), k, 2, oo)", "proved"),
        ("sum(1/((k+n)*(k+n+1)), k, 1, oo) = 1/(n+1)", "proved"),
        ("sum(1/((k+1)*(k+2)), k, n, oo) = 1/(n+1)", "proved"),
        ("sum(sum(1/(j*(j+1)), j, k, oo), k, 1, n) = harmonic(n)", "proved"),
        ("hyper([1,1], [3], 1) = 2", "proved"),
        ("sum(1/(k*(k+1)), k, 1, oo) = 2", "refuted"),
        ("sum(1/k, k, 1, oo) = 1", "undefined"),
        ("sum((-1)^k, k, 0, oo) = 1/2", "undefined"),
        ("sum(2^k, k, 0, oo) = -1", "undefined"),
        ("sum(1/binomial(n+k,k), k, 0, oo) = n/(n-1)", "undefined"),
        ("sum((-1)^k/k, k, 1, oo) = 1", "undecided"),
        ("sum(1/k^2, k, 1, oo) = pi^2/6", "undecided"),
        ("sum((-1)^k/floor(k/2), k, 2, oo) = 1", "undecided"),  # Each class diverges, but not the series.
        ("sum(binomial(n,k)*sum(binomial(k,j), j, 0, k), k, 0, n) = 3^n", "proved"),
        ("sum(binomial(n,k)*sum(binomial(k,j), j, 0, k), k) = 3^n", "proved"),
        ("sum(binomial(n,k)*sum((-1)^j*binomial(k,j), j, 0, k), k, 0, n) = 1", "proved"),
        ("sum(binomial(n,k)*sum((-1)^j*binomial(n-k,j), j, 0, n-k), k, 0, n) = 1", "proved"),
        ("sum(sum(binomial(a,i)*binomial(b,j)*binomial(c,n-i-j), j, 0, n-i), i, 0, n) = binomial(a+b+c,n)", "proved"),
        ("sum(binomial(n,k)*sum(binomial(k,j), j, 0, k), k, 0, n) = 3^n + delta(n,9)", "refuted"),
    ],
)
def test_verdicts(text, verdict):
    assert outcome(text).verdict == verdict


@pytest.mark.parametrize(
    ("text", "condition"),
    [("sum(z^k, k, 0, oo) = 1/(1-z)", "|z| < 1"), ("hyper([a,b], [c], 1) = 1", "Re(a + b - c) < 0")],
)
def test_convergence_under_a_condition(text, condition):
    found = outcome(text)
    assert found.verdict == "undecided" and condition in found.reason


@pytest.mark.parametrize(
    ("text", "identity", "domain"),
    [
        ("sum(binomial(n,k)^2, k)", "sum(binomial(n,k)^2, k) = binomial(2*n,n)", "n >= 0"),
        ("sum(1/binomial(n,k), k, 0, n)", "f(n) = (n+1)*f(n-1)/(2*n) + 1", "n >= 1"),
    ],
)
def test_a_bare_sum(text, identity, domain):
    found = outcome(text)
    assert (found.verdict, claim_text(found.claim).identity, claim_text(found.claim).domain) == (
        "proved",
        identity,
        (domain,),
    )
