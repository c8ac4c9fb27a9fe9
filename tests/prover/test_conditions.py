import pytest

from summa.language.claim import ClaimText
from summa.language.reader import read_claim
from summa.prover.narration.conditions import conditions


@pytest.mark.parametrize(
    ("side", "expected"),
    [
        ("sum(binomial(n,k)*x^k*binomial(y,k), k, 0, n)", []),
        ("hyper([-n, b], [c], 1)", ["c not in 0, -1, .., 1-n"]),
        ("sum(binomial(n,k)*pochhammer(b,k)/pochhammer(c,k), k)", ["c not in 0, -1, .., 1-n"]),
        ("1/pochhammer(c,n) + 1/pochhammer(c,n+1)", ["c not in 0, -1, .., -n"]),
        ("1/pochhammer(c,2)", ["c not in 0, -1"]),
        ("pochhammer(a,n-1)", ["a not in 1, 2, .., 1-n"]),
        ("(1-x^(n+1))/(1-x)", ["x != 1"]),
        ("x^(n-1)", ["x != 0"]),
        ("sum(1/(x+k), k, 0, n)", ["x != -k for 0 <= k <= n"]),
        ("1/binomial(x,n)", ["x not in 0, 1, .., n-1"]),
        ("gamma(a+n)/gamma(b)", ["a+n not in 0, -1, .."]),
        ("binomial(a,b)", ["a not in -1, -2, .."]),
        ("sqrt(a)*z^b", ["a, z > 0"]),
        ("1/(1-q^(n+1))/qpochhammer(q,q,n)", ["q is not 0 or a root of unity"]),
        (
            "qhyper([q^(-n), b], [c], q, c/b)",
            ["q is not 0 or a root of unity", "b != 0", "c not in 1, 1/q, .., q^(1-n)"],
        ),
        ("1/qpochhammer(2,q,n)", ["q is not 0 or a root of unity", "qpochhammer(2,q,n) != 0"]),
        ("1/(q-2)/qpochhammer(q,q,n)", ["q is not 0 or a root of unity", "q != 2"]),
    ],
)
def test_the_poles_of_the_typed_expression_are_listed(side, expected):
    assert sorted(conditions(read_claim(ClaimText(f"{side} = n")))) == sorted(expected)
