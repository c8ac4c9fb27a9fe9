"""Antidifferences are compared with the term, point by point."""

from fractions import Fraction

import pytest
import sympy

from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.sympy_bridge import to_sympy
from summa.prover.answer import answered
from summa.prover.differences import decompose, gosper
from tests.brute import value

SAMPLES = {"a": Fraction(3, 7), "b": Fraction(5, 11), "q": Fraction(2, 3), "z": Fraction(7, 5), "n": 13, "m": 2}
POINTS = range(3, 8)


def assert_splits(text, fields):
    total, rest = (show(fields[key]) if key in fields else "0" for key in ("antidifference", "remainder"))
    for k in POINTS:
        before, after, left = (value(part, k=at, **SAMPLES) for part, at in ((total, k), (total, k + 1), (rest, k)))
        assert after - before + left == value(text, k=k, **SAMPLES)


@pytest.mark.parametrize(
    "text",
    [
        "0",
        "k^7",
        "k^5*z^k",
        "(k^51 + a*k^2/3 + 1)*(2*z)^k/(z+1)^k",
        "2^k + k*3^k + k*factorial(k)",
        "binomial(k,m)",
        "(-1)^k*binomial(12,k)",
        "(-1)^k*binomial(-n-1,k)",
        "(-1)^k*binomial(-3,k)",
        "pochhammer(-20,k)/factorial(k)",
        "(k-4)/factorial(k-3)",
        "1/binomial(k+100,k)",
        "1/k - 1/(k+40)",
        "(-1)^k*(1/k + 1/(k+11))",
        "(999999999-2*k)/((k+1)*(k-999999999)*k*(k-1000000000))",
        "factorial(k+1)/((k+1)*(k+1+10^9)) - factorial(k)/(k*(k+10^9))",
        "factorial(2*k+2) - 4^k*pochhammer(1/2,k)*factorial(k)",
        "binomial(-k-1,k+1) - (-1)^k*binomial(2*k-1,k)",
        "pochhammer(-n,k+1) - (-1)^k*factorial(n)/factorial(n-k)",
        "qpochhammer(a,q,2*k+2) - qpochhammer(a,q^2,k)*qpochhammer(a*q,q^2,k)",
        "qpochhammer(a^2,q^2,k+1) - qpochhammer(a,q,k)*qpochhammer(-a,q,k)",
        "(-1)^k*q^binomial(k,2)*qbinomial(12,k,q)",
        "q^k*qbinomial(k,m,q)",
        "q^k/((1-a*q^k)*(1-a*q^(k+50)))",
        "(1-a*b^k*q^k)*qpochhammer(a,b,k)*qpochhammer(z,q,k)/(z^k*qpochhammer(q,q,k)*qpochhammer(a*b/z,b,k))",
        "(-1)^binomial(k,2)",
        "k*harmonic(k)",
        "k*fibonacci(k)",
        "lucas(2*k)*z^k",
        "fibonacci(k)*fibonacci(n-k)",
        "product(2*j+1, j, 1, k)*(2*k+2)",
    ],
)
def test_summable(text):
    assert_splits(text, gosper(text).fields)


@pytest.mark.parametrize(
    "text", ["k*factorial(k/3)", "binomial(k/2,a)", "factorial((k+3)/2) - factorial(k/2)", "k*fibonacci(k)", "k*I^k"]
)
def test_summable_with_irrational_values(text):
    k, total, term = (
        sympy.Symbol("k"),
        to_sympy(gosper(text).fields["antidifference"]),
        to_sympy(parse_expression(text)),
    )
    for at in 3, 4:
        residual = (total.subs(k, at + 1) - total.subs(k, at) - term.subs(k, at)).subs("a", sympy.Rational(3, 7))
        assert abs(residual.evalf(30)) < 1e-20


@pytest.mark.parametrize(
    ("text", "total"),
    [
        ("sin(k*x)", "-cos((2*k-1)*x/2)/(2*sin(x/2))"),
        ("I*sin(k*x)", "-I*cos((2*k-1)*x/2)/(2*sin(x/2))"),
        ("sin(k*x)^2", "(2*k*sin(x) - sin((2*k-1)*x))/(4*sin(x))"),
        ("cos(k*pi/3)", "-cos(pi*(k+1)/3)"),
        ("k*fibonacci(k)", "k*fibonacci(k+1) - fibonacci(k+3)"),
    ],
)
def test_answers_keep_the_named_sequences(text, total):
    assert show(gosper(text).fields["antidifference"]) == total
    k, whole, term = sympy.Symbol("k"), to_sympy(parse_expression(total)), to_sympy(parse_expression(text))
    assert abs((whole.subs(k, 5) - whole.subs(k, 4) - term.subs(k, 4)).subs("x", 1).evalf(30)) < 1e-20


@pytest.mark.parametrize(
    "text",
    [
        "binomial(n,k)",
        "factorial(k/2)",
        "k + 1/k",
        "(2^a-1)/k",
        "1/k + 1/(k+10^9)",
        "5^k*(1/k - 1/(k+10^9))",
        "z^k*(1/k - 1/(k+10^9))",
        "(-1)^k*(1/k - 1/(k+11))",
        "fibonacci(k)/k",
        "1/(1-q^k)",
        "q^(k^2)",
    ],
)
def test_proved_not_summable(text):
    assert gosper(text).exists is False


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("k^k", "not hypergeometric"),
        ("floor(k/2)", "by cases"),
        ("harmonic(k)/k", "by parts"),
        ("sum(binomial(k,j), j, 0, k)", "definite sum"),
        ("(gamma(1/3) - 1)/k", "may be similar"),
        ("k*qpochhammer(a,q,k)", "not complete"),
        ("1/k - 1/(k+10^9)", "fractions"),
        ("factorial(k)/(k-10^9)", "fractions"),
    ],
)
def test_not_found_is_no_theorem(text, reason):
    answer = answered(lambda: gosper(text))
    assert answer.status == 3 and reason in answer.reason


@pytest.mark.parametrize(("text", "index"), [("1/(k-k)", "k"), ("k+", "k"), ("k", "1+"), ("k", "pi")])
def test_bad_input(text, index):
    assert answered(lambda: gosper(text, index)).status == 2


@pytest.mark.parametrize(
    ("text", "remainder"),
    [
        ("(k^2-100)/(k*(k+1)*(k+100))", "1/(k+100)"),
        ("(9*k^4+1434*k^3+70075*k^2+1017440*k-252800)*5^k/((k+40)*(k+80)*(k+79)*(k+1)*k)", "5^k/(k+40)"),
        ("1/k - 1/(k+1) + 1/(k+10^9) + 1/(k-10^9) - 1/(k-10^9+1)", "1/(k+1000000000)"),
        ("binomial(n,k)", "binomial(n,k)"),
        ("k^2*factorial(k)", "-factorial(k)"),
        ("factorial(k)/k", "factorial(k)"),
        ("1/(factorial(k)*(k+3))", "1/factorial(k)"),
        ("factorial(k)/(k+5)", "factorial(k)/(k+5)"),
        ("fibonacci(k)/k", "fibonacci(k)/k"),
        ("k^53*z^k/(k+1)", "-z^k/(k+1)"),
        ("1/(1-q^k) - 1/(1-q^(k+2))", "0"),
    ],
)
def test_decompose(text, remainder):
    fields = decompose(text).fields
    assert_splits(text, fields)
    assert show(fields["remainder"]) == remainder
