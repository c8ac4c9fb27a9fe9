import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.language.printer import show
from summa.language.sympy_bridge import to_sympy
from summa.prover.answer import answered
from summa.prover.normal_forms import gff, simplify


@pytest.mark.parametrize(
    ("text", "normal", "rational"),
    [
        ("binomial(n,k) + binomial(n,k+1) - binomial(n+1,k+1)", "0", True),
        ("gamma(3*x)/(gamma(x)*gamma(x+1/3)*gamma(x+2/3)*27^x)*pi*sqrt(3)", "1/2", True),
        ("gamma(x)*gamma(1-x)*sin(pi*x)", "pi", True),
        ("pochhammer(-n,k)*(-1)^k/(factorial(k)*binomial(n,k))", "1", True),
        ("qpochhammer(a,q,2*n)/(qpochhammer(a,q^2,n)*qpochhammer(a*q,q^2,n))", "1", True),
        ("(2^k+3^k)*(k+1)/(2^k+3^k)", "k + 1", True),
        ("factorial(k^2+1)/factorial(k^2)", "k^2 + 1", True),
        ("binomial(-n-1,k)/binomial(n+k,k)", "(-1)^k", False),
        ("4^n*pochhammer(1/2,n)/factorial(n)", "binomial(2*n,n)", False),
        ("gamma(x)*gamma(1-x)", "gamma(x)*gamma(1-x)", None),
        ("(4^k-1)/(2^k-1)", "2^k + 1", False),
        ("(8^k-27^k)/(4^k-9^k)", "(4^k+6^k+9^k)/(2^k+3^k)", None),
        ("(factorial(k)^2-1)/(factorial(k)+1)", "factorial(k) - 1", False),
        ("sin(2*k*x)/sin(k*x)", "2*cos(k*x)", False),
        ("fibonacci(k+1) + fibonacci(k)", "fibonacci(k+2)", False),
        ("1/fibonacci(k)", "1/fibonacci(k)", None),
        ("1/(2^k+3^k) + factorial(k+1)/factorial(k)", "1/(2^k+3^k) + k + 1", None),
    ],
)
def test_simplify(text, normal, rational):
    fields = simplify(text).fields
    assert (show(fields["value"]), fields["rational"]) == (normal, rational)


@settings(derandomize=True, max_examples=15, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(["k", "2*k+1", "k^2+1"]), st.integers(-2, 2)), min_size=1, max_size=7))
def test_gff_has_paule_s_gcd_property(factors):
    """The gcd of a polynomial and its shift has the same `G_i`, each in a factorial that is shorter by one."""
    k = sympy.Symbol("k")
    fields = gff("*".join(f"({base.replace('k', f'(k+({j}))')})" for base, j in factors)).fields
    found = [to_sympy(factor) for factor in fields["factors"]]
    poly = sympy.Poly(sympy.prod(sympy.sympify(base).subs(k, k + j) for base, j in factors), k).monic()
    assert fields["dispersion"] == max(h for h in range(5) if poly.gcd(poly.shift(h)).degree())
    for drop in range(len(found) + 1):
        product = sympy.prod(g.subs(k, k - j) for i, g in enumerate(found, 1) for j in range(i - drop))
        assert sympy.expand(product - poly.as_expr()) == 0
        poly = poly.gcd(poly.shift(1))


def test_q_gff():
    fields = gff("3*q^k*qpochhammer(q^k,q,3)*(1-a*q^k)").fields
    assert [show(factor) for factor in fields["factors"]] == ["1 - a*q^k", "1", "1 - q^(k+2)"]
    assert (show(fields["unit"]), fields["dispersion"]) == ("3*q^k", 2)


@pytest.mark.parametrize("text", ["0", "1/k", "2^k", "k + q^k", "factorial(k)"])
def test_gff_needs_a_polynomial(text):
    assert answered(lambda: gff(text)).status == 2
