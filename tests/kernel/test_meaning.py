"""The kernel's reading of an expression has, at each point, the value that brute force gives."""

from fractions import Fraction
from itertools import product

import pytest
from hypothesis import given, settings

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle
from summa.kernel.region import Region
from summa.kernel.statements import read
from summa.language.parser import parse_expression
from summa.search.points import contains, original
from summa.terms import form as forms
from summa.terms.writing import form_expr
from tests import brute
from tests.sums import basic_factor, sums, wild_factor

PARAMETERS = {"q": Fraction(2, 3), "a": Fraction(5, 7)}


def check(text, names=("n",), top=9):
    """Compare at all points up to `top`, which the cases must cover once each. Returns how many had a value."""
    expr = parse_expression(text)
    covered, compared = [], 0
    for region, form in read(expr, Region(names, tuple(map(Affine.variable, names)))):
        for values in product(range(-top, top + 1), repeat=len(region.variables)):
            point = dict(zip(region.variables, values, strict=True))
            if not contains(region, point) or max((at := original(region, point, names)).values()) > top:
                continue
            covered.append(tuple(at.values()))
            if isinstance(form, Obstacle):
                continue
            there = form
            for name, value in point.items():
                there = forms.substitute(there, name, Affine(value))
            expected = brute.value(expr, **at, **PARAMETERS)
            assert expected is not None, at
            assert brute.value(form_expr(forms.normalise(there)), **PARAMETERS) == expected, at
            compared += 1
    assert sorted(covered) == list(product(range(top + 1), repeat=len(names)))
    return compared


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n-3*k,k), k, -n, n)",
        "sum(binomial(n,k)/factorial(k-3), k)",
        "sum(1/pochhammer(n-k+1,k-4), k, 0, n)",
        "sum(k, k, ceiling(n/3), n - floor(n/2))",
        "sum(k^2, k, -floor((n+1)/4), n/2 + 3/4)",
        "sum(binomial(n-k,floor((n-k)/2)), k, 0, n)",
        "sum(0^(n-k)*delta(2*k,n+3), k, 0, n)",
        "hyper([-n/2, (1-n)/2, -3], [a], 2)",
        "qhyper([q^(-n), q^(-4), a], [q^3], q, a)",
        "qhyper([(-q)^(-n), a], [], -q, 2)",
        "product((1-a*q^(2*j))/(j+1)*3^j, j, 2, n)",
        "hyper([(2-n)/3, a, -n/3, (1-n)/3], [(a-n)/2, (a-n+1)/2], 2)",
        "hyper([(7-n)/2, 4-n/2, -5], [(n+1)/2, n/2+1], 3)",
        "qhyper([q^(-n), a, q^(1-n)], [a*q^n, a*q^(n+1)], q^2, q)",
        "product(2+(-1)^j, j, 1, n)",
        "product(j-5, j, 1, n)",
        "mod(n^2, 4) + floor(n*(n+1)/6) + (-1)^binomial(n,2)",
        "sum(sum(2^j/factorial(j), j, 0, k-2)*harmonic(n-k,2), k, 0, n)",
        "lucas(3-n)*fibonacci(2*n)*catalan(n)",
    ],
)
def test_every_point_has_its_value(text):
    assert check(text) == 10


def test_parameters_that_are_taken_together_keep_their_poles():
    assert check("hyper([-4], [-n/2, (1-n)/2], 1)") == 2


@settings(max_examples=150, derandomize=True, deadline=None)
@given(sums(wild_factor))
def test_random_sums(text):
    check(text, top=7)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(sums(basic_factor, most=2))
def test_random_basic_sums(text):
    check(text, top=4)


@settings(max_examples=30, derandomize=True, deadline=None)
@given(sums(wild_factor, ("n", "m"), most=2))
def test_random_sums_in_two_variables(text):
    check(text, ("n", "m"), top=4)
