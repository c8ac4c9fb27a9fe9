import subprocess
import sys

import pytest

from summa.language.claim import ClaimText
from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.printer import show, show_condition
from summa.language.reader import claim_text, parse_list, read_claim, series_text


def read(identity, domain=(), where=()):
    claim = read_claim(ClaimText(identity, tuple(domain), tuple(where)))
    assert read_claim(claim_text(claim)) == claim
    return claim


@pytest.mark.parametrize(
    ("identity", "domain", "variables", "conditions"),
    [
        ("sum(binomial(n,k)*x^k, k) = (1+x)^n", [], "n", "n >= 0"),
        ("sum(binomial(n,k), k, a, m)", [], "n a m", "n >= 0, a >= 0, m >= 0"),
        ("sum(n, n, 0, N) = N(N+1)/2", [], "N", "N >= 0"),
        ("sum(product(j, j, 1, k), k, 0, oo)", [], "", ""),
        ("sum(x^k, k, 0, k)", [], "k", "k >= 0"),
        ("binomial(n,m) = 0", ["m < 0"], "m", "m < 0"),
        ("x = x", ["0 <= m < n/2 and n ≥ 3", "2j == n"], "n j m", "0 <= m < n/2, n >= 3, 2*j = n"),
        ("x = x", ["n = 1..10"], "n", "1 <= n <= 10"),
        ("2^n = 1 for n > 0, m >= n.", [], "n m", "n > 0, m >= n"),
        (r"$2^n = 1, \quad n \geq 1$", [], "n", "n >= 1"),
    ],
)
def test_domain(identity, domain, variables, conditions):
    claim = read(identity, domain)
    assert claim.variables == tuple(variables.split())
    assert ", ".join(map(show_condition, claim.conditions)) == conditions


@pytest.mark.parametrize(
    ("identity", "where", "sides"),
    [
        ("a = b == c", [], "a = b = c"),
        ("a(n) = Sum_{k=0..n} C(n,k).", [], "sum(binomial(n,k), k, 0, n)"),
        ("T(n,m) = Sum_{k=m..n} 1 = n-m+1", [], "sum(1, k, m, n) = n - m + 1"),
        ("a(n) = 2^n = 2*a(n-1)", [], "2^n = 2*2^(n-1)"),
        ("a(n) = Sum_k C(n,k)", ["a(n) = 2^n"], "2^n = sum(binomial(n,k), k)"),
        ("Sum_{i+j=n} a(i)*a(j)", ["a(j) = j!"], "sum(factorial(i)*factorial(n-i), i, 0, n)"),
        ("$e^{ix} = e$", [], "e^(i*x) = e"),
        ("$e^{ix} = 1$ for $i > 0$", [], "e^(i*x) = 1"),
        ("$e^{ix} = c$", ["c = e"], "e^(i*x) = e"),
        ("$e^{ix} = i$", [], "cos(x) + I*sin(x) = I"),
        ("Eq(n!, 1)", [], "factorial(n) = 1"),
        ("n!=n(n-1)!", [], "factorial(n) = n*factorial(n-1)"),
        ("S(k)", ["S(n) = sum(binomial(n,k), k, 0, n)"], "sum(binomial(k,j), j, 0, k)"),
        ("f(y,x)", ["f(x,y) = x - y"], "y - x"),
        ("g(n+1)", ["g(m) = f(f(m))", "f(m) = 2m"], "2*2*(n+1)"),
        ("C(n)", ["C(n) = C(2n,n)/(n+1)"], "binomial(2*n,n)/(n+1)"),
        ("F_{n+1} + F_0", ["F_n = 3^n"], "3^(n+1) + 3^0"),
        ("a[n] + b(n)", ["a[m_] := m!", "b := m -> m^2;"], "factorial(n) + n^2"),
        (r"\frac{P_n(1)}{2}", ["$P_n(x) = x^n$"], "1^n/2"),
        ("c + sum(c, c, 0, c)", ["c = 2n"], "2*n + sum(c, c, 0, 2*n)"),
        ("S(m)", ["t(k) = binomial(n,k)", "S(n) = sum(t(k), k)"], "sum(binomial(m,k), k)"),
    ],
)
def test_sides_and_definitions(identity, where, sides):
    assert " = ".join(map(show, read(identity, where=where).sides)) == sides


def test_the_default_domain_follows_the_expanded_limits():
    assert read("S(m)", where=["S(n) = sum(k, k, 0, n)"]).variables == ("m",)


DOUBLING = ["f0(x) = x*x", *(f"f{i + 1}(x) = f{i}(x)*f{i}(x)" for i in range(60))]
SQUARING = ["f0(x) = x*x", *(f"f{i + 1}(x) = f{i}(f{i}(x))" for i in range(60))]
CHAIN = ["f0(x) = x", *(f"f{i + 1}(x) = floor(f{i}(x))" for i in range(2000))]


@pytest.mark.parametrize(
    ("identity", "domain", "where", "cause"),
    [
        ("", [], [], "empty"),
        ("n <= 2^n", [], [], "only equations"),
        ("n != 2", [], [], "only equations"),
        ("(n = 1)", [], [], "brackets around a claim"),
        ("a(n) = 2^n", [], [], "unknown function a"),
        ("a(n) = 2*a(n-1)", [], [], "unknown function a"),
        ("F(n+1) = Sum_k C(n-k,k)", [], [], "fibonacci"),
        ("F(n) = Sum_k C(n-1-k,k)", [], [], "fibonacci"),
        ("Sum_{i+j=n} t", [], ["t = j"], "rename the index"),
        ("n = ", [], [], "input ends"),
        ("n = 1", ["n*m >= 0"], [], "linear"),
        ("n = 1", ["n >= pi"], [], "linear"),
        ("n = 1", ["n >= 1/0"], [], "linear"),
        ("n = 1", ["n != 3"], [], "a condition is written"),
        ("n = 1", ["n"], [], "a condition is written"),
        ("n = 1", ["n < 0 or n > 3"], [], "'or'"),
        ("n = 1", ["1 > 0"], [], "no variable"),
        ("nk = 1", ["n >= k"], [], "ambiguous"),
        ("f(n)", [], ["f(n) = n*f(n-1)"], "recursive"),
        ("f(n)", [], ["f(n) = g(n)", "g(n) = f(n)"], "recursive"),
        ("f(n)", [], ["f(n) = 1", "f(m) = 2"], "twice"),
        ("f(n)", [], ["f(0) = 1"], "a definition is written"),
        ("f(n,n)", [], ["f(n,n) = 1"], "distinct"),
        ("f(n,1)", [], ["f(n) = 1"], "defined with 1"),
        ("f + 1", [], ["f(n) = 1"], "needs its arguments"),
        ("n!", [], ["factorial(n) = 1"], "built in"),
        ("Sum[t, {k, 0, n, 2}]", [], ["t = k"], "step"),
        ("f(10^10)", [], ["f(n) = n!"], "at most"),
        ("f60(n)", [], DOUBLING, "grows"),
        ("f60(n)", [], SQUARING, "grows"),
        ("f2000(n)", [], CHAIN, "deep"),
    ],
)
def test_refusals(identity, domain, where, cause):
    with pytest.raises(InputError) as caught:
        read(identity, domain, where)
    assert cause in caught.value.cause


@pytest.mark.parametrize(
    ("text", "items"),
    [("[-n,b]", "-n b"), ("-n, b", "-n b"), ("[]", ""), (" ", ""), ("{a}", "a"), ("(a+1)/2, (b)", "(a+1)/2 b")],
)
def test_lists(text, items):
    assert parse_list(text) == tuple(map(parse_expression, items.split()))


def test_series_by_parameters():
    assert series_text(["-n, b", "[1/2]"], [], "1", None, None) == "hyper([-n, b, 1/2], [], 1)"
    assert (
        series_text(["q^-n"], ["c"], "c(1+q)", "f(n)", "q", ["f(n) = 1"]) == "qhyper([q^(-n)], [c], q, c*(1+q)) = f(n)"
    )
    with pytest.raises(InputError) as caught:
        series_text(["-n"], ["c], [d"], "1", None, None)
    assert (caught.value.text, caught.value.position) == ("c], [d", 1)


def test_a_canonical_claim_loads_nothing_heavy():
    script = (
        "import sys; from summa.language.reader import *; read_claim(ClaimText('sum(k, k, 0, n) = n'));"
        "print([name for name in sys.modules if name.startswith(('sympy', 'flint', 'summa.language.tex'))])"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"
