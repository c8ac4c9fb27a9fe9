import pytest

from summa.language.claim import ClaimText
from summa.language.reader import read_claim
from summa.prover.narration.failure import undefined_term


@pytest.mark.parametrize(
    ("side", "n", "reason"),
    [
        ("sum(binomial(n,k)/(k-3), k, 0, n)", 4, "the term binomial(n,k)/(k-3) has no value at k = 3: k-3 is 0"),
        (
            "sum(binomial(n,k)/((k+1)*(k-2)), k)",
            3,
            "the term binomial(n,k)/((k+1)*(k-2)) has no value at k = 2: k-2 is 0",
        ),
        ("sum(sum(1/(j-k+2), j, 0, k), k, 0, n)", 2, "the term 1/(j-k+2) has no value at k = 2, j = 0: j-k+2 is 0"),
        ("sum(1/(k-10^9), k, 0, n)", 10**12, "the term 1/(k-10^9) has no value at k = 1000000000: k-10^9 is 0"),
        ("sum((2-k)!, k, 0, n)", 3, "the term factorial(2-k) has no value at k = 3: factorial(2-k) has a pole"),
        ("1 + (n-50)/(n-50)", 50, "(n-50)/(n-50) has no value: n-50 is 0"),
        ("sum(k, k, 0, n) - 1/n", 0, "1/n has no value: n is 0"),
        ("(n-1)! + 1", 0, "factorial(n-1) has a pole"),
    ],
)
def test_the_innermost_term_is_named(side, n, reason):
    assert undefined_term(read_claim(ClaimText(f"{side} = n")).sides[0], {"n": n}) == reason


def test_a_series_that_runs_into_a_lower_parameter():
    reason = undefined_term(read_claim(ClaimText("hyper([-n, 1], [-2], 1) = n")).sides[0], {"n": 3})
    assert reason.endswith("at k = 3: pochhammer(-2,k) is 0")
