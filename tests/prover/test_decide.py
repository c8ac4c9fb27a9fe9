"""Verdicts, with the least counterexample and the point from which a claim holds."""

import pytest

from summa.language.claim import ClaimText
from summa.prover.decide import decide
from summa.prover.outcome import Options
from tests import brute


def outcome(identity, domain=None, where=None, **options):
    text = ClaimText(identity, (domain,) if domain else (), (where,) if where else ())
    return decide(text, Options(**{"timeout": 60, "talklevel": 0, **options}))


@pytest.mark.parametrize(
    ("identity", "domain"),
    [
        ("sum(k, k, 1, n)^2 = sum(k^3, k, 1, n)", None),
        ("sum(binomial(n,k), k, 0, n)^2 = sum(binomial(2*n,k), k, 0, 2*n)", None),
        ("sum(k^2*harmonic(k), k, 1, n) = ((12*n^3+18*n^2+6*n)*harmonic(n) - 4*n^3 + 3*n^2 + n)/36", None),
        ("sum(binomial(k,m)*harmonic(k), k, 1, n) = binomial(n+1,m+1)*(harmonic(n+1) - 1/(m+1))", "n >= 0, m >= 1"),
        ("sum(1/factorial(k), k, 0, n)*sum(1/k, k, 1, n) = harmonic(n)*sum(1/factorial(n-k), k, 0, n)", None),
        ("sum(binomial(n,k)*m^k, k, 0, n) = (m+1)^n", "n >= 0, m >= 0"),
        ("sum(binomial(n,k)*x^(a*k), k) = (1+x^a)^n", None),
        ("sum(1/pochhammer(-n,k)*binomial(n,k), k) = sum((-1)^k/factorial(k), k, 0, n)", None),
        ("qpochhammer(a,(I*q)^2,n) = qpochhammer(a,-q^2,n)", None),
        ("delta(x - 1009/1013) = 0", None),
        ("delta((1013*x-1009)*(10009*x-10007)) = 0", None),
        ("sum(qbinomial(k,1,q), k, 0, n) = (n + 1 - (1-q^(n+1))/(1-q))/(1-q)", None),
        ("sum(fibonacci(k)/2^k, k, 0, oo) = 2", None),
        ("sum(cos(k*pi/3)/2^k, k, 0, oo) = 1", None),
        ("hyper([-n/2,(1-n)/2], [-n], -4) = fibonacci(n+1)", None),
        ("sum(x/(x+3*k)*binomial(x+3*k,k)*binomial(y+3*n-3*k,n-k), k, 0, n) = binomial(x+y+3*n,n)", None),
        ("sum(1/((k+1)*(k+10^9+1)) - 1/(k*(k+10^9)), k, 1, n) = 1/((n+1)*(n+10^9+1)) - 1/(10^9+1)", None),
        ("sqrt((80567*80603*80611*80621*80513^2)^2) = 80567*80603*80611*80621*80513^2", None),
        ("product((k^3-1)/(k^3+1), k, 2, n) = 2*(n^2+n+1)/(3*n*(n+1))", "n >= 1"),
        ("product(3*k^2-2, k, 1, n+1) = (3*n^2+6*n+1)*product(3*k^2-2, k, 1, n)", None),
        ("sum(k^2, k, 1, n)/sum(k, k, 1, n) = (2*n+1)/3", "n >= 1"),
        ("product(k^2+2*sqrt(2)*k+2, k, 1, n) = pochhammer(1+sqrt(2),n)^2", None),
        ("product(2+(-1)^k, k, 1, 2*n) = 3^n", None),
        ("sum(binomial(n,k), k, 0, 10^15) = 2^n", "0 <= n <= 10^15"),
        ("(n-1+q^n)*qpochhammer(q,q,n)*sum(binomial(n,k), k, 0, n) = (n-1+q^n)*qpochhammer(q,q,n)*2^n", None),
        ("product(1/n, k, 1, n)*sum(1, k, 0, n) = product(1/n, k, 1, n)*(n+1)", None),
        ("sum(k, k, n, 0) = -n*(n-1)/2", "n <= 0"),
        ("sum(k, k, 0, 10^15) = 10^15*(10^15+1)/2", None),
        ("sum(k, k, 0, min(n,10^15)) = n*(n+1)/2", "0 <= n <= 10^15"),
        ("sum(floor(k^2/4), k, 0, n) = floor(n*(n+2)*(2*n-1)/24)", None),
        ("sum(binomial(n,7*k), k) = sum((2*cos(pi*j/7))^n*cos(n*pi*j/7), j, 0, 6)/7", None),
        ("gamma(n+1/3)*gamma(n+2/3)*factorial(n) = 2*pi/sqrt(3)*factorial(3*n)/27^n", None),
        ("gamma(a)*gamma(1-a)*sin(pi*a) = pi", None),
        ("product(1-q^(3*j), j, 1, n) = qpochhammer(q^3,q^3,n)", None),
        ("qpochhammer(a^2,q^2,n) = qpochhammer(a,q,n)*qpochhammer(-a,q,n)", None),
        ("qbinomial(n,k,1/q) = q^(-k*(n-k))*qbinomial(n,k,q)", "0 <= k <= n"),
        ("sum((-1)^k*qbinomial(2*n,k,-q), k, 0, 2*n) = qpochhammer(-q,q^2,n)", None),
        ("sum(x^k/((1-x^k)*(1-x^(k+1))), k, 1, n) = (1/(1-x) - 1/(1-x^(n+1)))/(1-x)", None),
    ],
)
def test_proved(identity, domain):
    assert outcome(identity, domain).verdict == "proved"


def test_a_product_of_sums_with_fractional_limits():
    fibonacci = "a(n) = sum(binomial(n-k,k), k, 0, floor(n/2))"
    assert outcome("a(n+1)*a(n-1) - a(n)^2 = (-1)^(n+1)", "n >= 1", fibonacci).verdict == "proved"
    assert outcome("a(n+1)*a(n-1) - a(n)^2 = 1", "n >= 1", fibonacci).at == {"n": 2}


@pytest.mark.parametrize(
    ("identity", "at", "holds_from"),
    [
        ("sum((-1)^k*binomial(n,k), k, 0, n) = 0", 0, 1),
        ("sum((-1)^k*binomial(n,k)*binomial(k,45), k, 0, n) = 0", 45, 46),
        ("sum(k, k, 5, n) = n*(n+1)/2 - 10", 0, 4),
        ("sum(binomial(n,k), k, 0, 70) = 2^n", 71, None),
        ("sum(binomial(n,k), k) = 2^n + delta(n,50) + delta(n,90)", 50, 91),
        ("sum(k, k, 0, n) = n*(n+1)/2 + delta(n,2000)", 2000, 2001),
    ],
)
def test_the_least_counterexample_with_both_values(identity, at, holds_from):
    result = outcome(identity, talklevel=1)
    assert (result.verdict, result.at, result.holds_from) == ("refuted", {"n": at}, holds_from)
    assert [brute.value(v) for v in result.values] == [brute.value(side, n=at) for side in identity.split("=")]


def test_mintons_recurrence_fails_at_one():
    result = outcome("f(n) = n*f(n-1)/(b+n)", "n >= 1", "f(n) = hyper([-n,b,c+1], [b+1,c], 1)")
    assert (result.verdict, result.at, result.holds_from) == ("refuted", {"n": 1}, 2)


def test_a_difference_of_irrational_numbers_refutes():
    assert outcome("gamma(n+1/3) = gamma(n+1/4)").at == {"n": 0}
    assert outcome("sqrt(x^2-2*x+1) = x-1").verdict in ("refuted", "undecided")


def test_a_critical_point_far_out_is_not_walked_to():
    result = outcome("sum(1, k, 0, min(n,10^15)) = n + 1")
    assert (result.verdict, result.at) == ("refuted", {"n": 10**15 + 1})


def test_undefined_names_the_term():
    result = outcome("sum(binomial(n,k)/(k-3), k, 0, n) = sum(binomial(n,k)/(k-3), k, 0, n)")
    assert (result.verdict, result.at) == ("undefined", {"n": 3})
    assert "k = 3" in result.reason


def test_a_pole_that_is_only_suspected_is_no_verdict():
    assert outcome("sum(factorial(-k)^(-k), k, 1, 4000) = 0").verdict in ("proved", "undecided")


def test_a_domain_too_far_out():
    assert outcome("sum(1, k, 0, n) = n + 1", "n >= 10^400").verdict == "undecided"


def test_undecided_says_why_and_how_far():
    result = outcome(
        "sum(1/(n*k+1), k, 0, n) = sum(1/(n*k+1), k, 0, 2*n) - sum(1/(n*(2*n+1-k)+1), k, 1, n) + delta(n,10^6)"
    )
    assert result.verdict == "undecided"
    assert "no counterexample for 0 <= n <= 4" in result.reason


def test_time_runs_out():
    result = outcome("sum(binomial(n,k), k) = 2^n", timeout=1e-9)
    assert result.verdict == "undecided" and "time limit" in result.reason


@pytest.mark.parametrize(
    ("identity", "domain", "variable"), [("n = n", "3 <= n <= 2", None), ("n = n", None, "m"), ("n = (", None, None)]
)
def test_bad_input(identity, domain, variable):
    assert outcome(identity, domain, variable=variable).verdict == "error"


@pytest.mark.parametrize(
    ("identity", "at"), [("sum(binomial(n,100*k), k, 0, n) = 1", 100), ("sum(floor(k/120), k, 0, n) = 0", 120)]
)
def test_a_steep_slope_is_looked_at(identity, at):
    assert outcome(identity, timeout=4).at == {"n": at}


def test_a_complex_power_of_a_base_is_not_positive():
    claim = "sqrt(q^(8*cos(1)+8*I*sin(1)))*qbinomial(n,0,q) = q^(4*cos(1)+4*I*sin(1))"
    assert outcome(claim).verdict != "proved"


@pytest.mark.parametrize(
    ("identity", "verdicts"),
    [
        ("sum((k-1)/(k*factorial(k-1)), k, 0, oo) = 1", ("proved", "undecided")),
        ("sum(binomial(k,3)/((k-2)*2^k), k, 0, oo) = 7/12", ("proved", "undecided")),
        ("sum(2^k*factorial(-k)/factorial(-k), k) = 2", ("proved", "undecided")),
        ("sum(1/((k-3)*(k-2)), k, 0, oo) = -1/3", ("undefined",)),
        ("sum(fibonacci(k), k, 0, oo) = -1", ("undefined",)),
    ],
)
def test_an_infinite_sum_is_undefined_only_by_a_term_that_it_keeps(identity, verdicts):
    assert outcome(identity).verdict in verdicts


@pytest.mark.parametrize(
    ("identity", "domain", "words"),
    [
        ("sum(binomial(k,m), k, 0, n) = binomial(n+1,m+1)", None, "m is read as generic"),
        ("sum(binomial(k,m), k, 0, n) = binomial(n+1,m+1)", "m >= 0", "n is read as generic"),
        ("sum(binomial(2*n,k)*i^k, k) = (2*i)^n", None, "the imaginary unit is I"),
    ],
)
def test_a_symbol_that_may_be_meant_otherwise_is_pointed_out(identity, domain, words):
    assert words in outcome(identity, domain).reason


def test_a_bare_sum_gets_its_recurrence_and_initial_values():
    result = outcome(text := "sum(binomial(n,k)^3, k)", talklevel=1)
    (found,) = result.recurrences
    for n in range(found.valid_from, 6):
        left = sum(brute.value(c, n=n) * brute.value(text, n=n + i) for i, c in enumerate(found.coefficients))
        assert left == brute.value(found.inhomogeneous, n=n)
    assert [(x.at["n"], brute.value(x.value)) for x in result.initial_values] == [(0, 1), (1, 2)]
