"""Z-pairs are compared with the term, point by point."""

from fractions import Fraction

import pytest

from summa.language.printer import show
from summa.prover.answer import answered
from summa.prover.applicability import applicable
from summa.prover.certificates import check
from summa.prover.telescopers import telescope
from tests.brute import value

SAMPLES = {"b": Fraction(5, 11), "q": Fraction(2, 3), "z": Fraction(7, 5)}


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("0", 0),
        ("binomial(k,n)", 0),
        ("binomial(n,k)^3", 2),
        ("binomial(n,k)*binomial(-n-1,k)*z^k", 2),
        ("pochhammer(-n/2,k)*pochhammer((1-n)/2,k)/(factorial(k)*pochhammer(b+1/2,k))", 1),
        ("binomial(n/2,k)", 2),
        ("binomial(n,k)*(1 + 2^k)", 2),
        ("binomial(n,k)*harmonic(k)", 2),
        ("1/(n+4*k+2) + 1/(n+4*k-3)", 3),
        ("1/(n*(k+50)+1) - 1/(n*k+1) + 1/(n+k)", 1),
        ("binomial(n,k+1)/(n*(k+1)+1) - binomial(n,k)/(n*k+1) + binomial(n,k)", 1),
        ("q^k*qbinomial(n,k,q^2)", 2),
        ("1/(q^k-3*q^(2*n))", 1),
    ],
)
def test_telescope(text, order):
    fields = telescope(text).fields
    coefficients, certificate = [show(c) for c in fields["coefficients"]], show(fields["certificate"])
    assert len(coefficients) == order + 1
    for n, k in (11, 3), (12, 4), (3, 9):
        mates = [value(f"({certificate})*({text})", n=n, k=at, **SAMPLES) for at in (k, k + 1)]
        left = sum(value(c, n=n, **SAMPLES) * value(text, n=n + i, k=k, **SAMPLES) for i, c in enumerate(coefficients))
        assert (n < k and None in mates) or left == mates[1] - mates[0]
    assert check(text, certificate, ",".join(coefficients)).exists is True


@pytest.mark.parametrize(
    ("text", "exists"),
    [
        ("1/((n+k)^2+1)", True),
        ("1/(n+k+sqrt(2))", True),
        ("(k+I*n)*(k-I*n)/(k^2+n^2)", True),
        ("1/(n*(k+10^9)+1) - 1/(n*k+1)", True),
        ("factorial(2*k+2)/(n*k+n+1) - 4^k*pochhammer(1/2,k)*factorial(k)/(n*k+1)", True),
        ("1/(q^(k+1)+q^n+1) - 1/(q^k+q^n+1)", True),
        ("1/(k^3-5*n*k^2-2*k^2+k*n-5*n^2-17*n+3*k-6)", False),
        ("1/(n+sqrt(2)*k)", False),
        ("1/(n*(k+10^9)+1) + 1/(n*k+1)", False),
        ("2^k/(n*k+1) + 1/(n+k)", False),
        ("binomial(n,k)*(1/(n*k+n+1) - 1/(n*k+1))", False),
        ("binomial(n,k/2)/(n*k+1)", False),
        ("qbinomial(n,k,q)/(q^k+q^n+1)", False),
        ("k^n", None),
        ("factorial(n*k)", None),
    ],
)
def test_applicable(text, exists):
    assert answered(lambda: applicable(text)).exists is exists
    if not exists:
        assert answered(lambda: telescope(text)).exists is exists


@pytest.mark.parametrize(
    ("certificate", "coefficients", "status", "reason"),
    [
        ("k/(2*(k-n-1))", None, 0, ""),
        ("k/(k-n-1)", "[-2, 2]", 0, ""),
        ("k/(2*(n+1-k))", None, 1, "opposite sign"),
        ("-1/2", None, 1, "G(n,k) - G(n,k-1)"),
        ("k/(2*(k-n))", None, 1, "does not hold"),
        ("0", "0, 0", 2, "all 0"),
        ("0", "k, 1", 2, "free of k"),
        ("1/(k-k)", None, 2, "no value"),
    ],
)
def test_check(certificate, coefficients, status, reason):
    answer = answered(lambda: check("binomial(n,k)/2^n", certificate, coefficients))
    assert answer.status == status and reason in answer.reason
