import pytest

from summa.algebra.expressions import rat_expr
from summa.kernel.region import Region
from summa.kernel.statements import read
from summa.language.claim import ClaimText
from summa.language.printer import show
from summa.language.reader import read_claim
from summa.terms.form import as_rat


def value(text):
    side = read_claim(ClaimText(f"({text})*qbinomial(n,0,q) = 0", ("n >= 5", "k >= 0"))).sides[0]
    forms = [form for _, form in read(side, Region(("n", "k"), ())) if isinstance(form, tuple)]
    return as_rat(forms[0])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(k-n)*(k-n-a)", "(n-k)*(n+a-k)"),
        ("-(b-c)/c", "(c-b)/c"),
        ("(1-q^(6*n))/(1+q^3)", "(1-q^(6*n))/(1+q^3)"),
        ("a*(1-a*q^n)*(1+a*q^n)", "a*(1-a^2*q^(2*n))"),
        ("(1-q^(2*n))/(1-q^n)", "1+q^n"),
        ("q^(n+1)-q^k", "-q^k*(1-q^(n-k+1))"),
        ("q-c*q^k", "q*(1-c*q^(k-1))"),
    ],
)
def test_a_rational_function_is_written_as_a_person_would(text, expected):
    written = show(rat_expr(value(text), {"k": "k"}))
    assert written.replace(" ", "") == expected
    assert not value(written) - value(text)
