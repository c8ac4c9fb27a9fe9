import pytest
import sympy as sp

from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.sympy_bridge import sympy_text, to_sympy
from summa.language.tree import Symbol, call

n, k, x = sp.symbols("n k x")


@pytest.mark.parametrize(
    ("text", "expr"),
    [
        ("sum(x^k*binomial(n,k), k, 0, n)", sp.Sum(sp.binomial(n, k) * x**k, (k, 0, n))),
        ("sum(binomial(n,k), k)", sp.Sum(sp.binomial(n, k), (k, -sp.oo, sp.oo))),
        ("sum(sum(x, x, 0, k), k, 0, oo)", sp.Sum(x, (x, 0, k), (k, 0, sp.oo))),
        ("product(k, k, 1, n)", sp.Product(k, (k, 1, n))),
        ("-3*x/(2*factorial(k)^2*gamma(n))", -3 * x / (2 * sp.factorial(k) ** 2 * sp.gamma(n))),
        ("hyper([-n], [-n], x)", sp.hyper([-n], [-n], x, evaluate=False)),
        ("1/sqrt(pi)", 1 / sp.sqrt(sp.pi)),
        ("I^n*pochhammer(x,n)", sp.I**n * sp.rf(x, n)),
        ("mod(n,2) + max(0,n)", sp.Mod(n, 2) + sp.Max(n, 0)),
    ],
)
def test_both_ways(text, expr):
    assert sympy_text(expr) == text
    assert to_sympy(parse_expression(text)) == expr


@pytest.mark.parametrize(
    "text",
    [
        "qhyper([a, b], [], q, z)",
        "qbinomial(n,k,q)",
        "qpochhammer(a,q,oo)",
        "harmonic(n,2)",
        "catalan(n)",
        "lucas(n)",
        "delta(0,n)",
        "ceiling(n/2)",
        "E*S*lambda",
    ],
)
def test_round_trip(text):
    assert sympy_text(to_sympy(parse_expression(text))) == text


def test_a_defined_function():
    assert sympy_text(sp.Function("a")(n + 1)) == "a(n+1)"
    assert to_sympy(call("a", Symbol("n"))) == sp.Function("a")(n)


def test_relations():
    assert sympy_text(sp.Eq(sp.ff(x, n), 2**n)) == "pochhammer(x-n+1,n) = 2^n"
    assert sympy_text(sp.And(n >= 1, k < n)) == "n >= 1, k < n"


@pytest.mark.parametrize(
    ("expr", "cause"),
    [
        (0.5 * n, "floating-point"),
        (sp.log(n), "log has no counterpart"),
        (sp.exp(n), "imaginary exponent"),
        (sp.zoo, "no counterpart"),
        (sp.Eq(n, n), "evaluate=False"),
        (sp.Symbol("n+1"), "cannot be named"),
        (sp.Symbol("pi"), "cannot be named"),
        (sp.Function("gamma")(n), "cannot be named"),
        (n + sp.Symbol("n", integer=True), "two different symbols"),
        (x**10**10, "at most"),
        ("n", "found str"),
    ],
)
def test_refusals(expr, cause):
    with pytest.raises(InputError, match=cause):
        sympy_text(expr)
