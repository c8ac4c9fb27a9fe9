import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle
from summa.kernel.region import Region
from summa.kernel.statements import read
from summa.language.claim import ClaimText
from summa.language.printer import show
from summa.language.reader import read_claim
from summa.language.tree import Add, Neg, number, substitute
from summa.terms.similarity import vanishes
from summa.terms.writing import form_expr

N, K = Affine.variable("n"), Affine.variable("k")
TRIANGLE = Region(("n", "k"), (K, N - K))
PLANE = Region(("n", "k"), ())


def parse(text):
    return read_claim(ClaimText(f"{text} = 0", ("0 <= k <= n",))).sides[0]


def rewritten(text):
    ((region, form),) = read(parse(text), TRIANGLE)
    return show(form_expr(form, region=region.implies))


@pytest.mark.parametrize(
    "text",
    [
        "binomial(2*n,n)",
        "binomial(2*n,n)/(n+1)",
        "binomial(n,k)/(k+1)",
        "binomial(n,k)^2",
        "1/binomial(n,k)",
        "binomial(x,k)",
        "pochhammer(c-b,n)/pochhammer(c,n)",
        "(-1)^n*factorial(n)",
        "2^(n+1)",
        "x^k*y^(n-k)",
        "(1-x)^n",
        "q^(k*(k-1)/2)*qbinomial(n,k,q)",
        "qpochhammer(c/b,q,n)/qpochhammer(c,q,n)",
        "qpochhammer(q,q,n)",
        "harmonic(n)",
        "harmonic(2*n,2)",
        "sum(binomial(n,j)^3, j, 0, n)",
    ],
)
def test_a_familiar_term_comes_back_as_it_was(text):
    assert rewritten(text).replace(", k,", ", j,").replace("(n,k)^3", "(n,j)^3") == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("pochhammer(1/2,n)*4^n/n!", "binomial(2*n,n)"),
        ("pochhammer(1/3,n)*pochhammer(2/3,n)*27^n/n!^2", "factorial(3*n)/factorial(n)^3"),
        ("pochhammer(a,n)*pochhammer(a+1/2,n)*4^n", "pochhammer(2*a,2*n)"),
        ("(n+1)*n!", "factorial(n+1)"),
        ("(-1)^n*pochhammer(1-a-n,n)", "pochhammer(a,n)"),
        ("binomial(n,k)*(n+1)/(n+1-k)", "binomial(n+1,k)"),
    ],
)
def test_symbols_are_recombined(text, expected):
    assert rewritten(text) == expected


def test_a_pole_that_cancels_on_the_region_is_not_written():
    ((_, form),) = read(parse("(n-1)!/(2*n-1)!"), TRIANGLE.meet(N - 1))
    assert show(form_expr(form, region=TRIANGLE.implies)) == "2*factorial(n)/factorial(2*n)"


linear = st.builds(
    "({}*n+({})*k+({}))".format, st.sampled_from([0, 1, 1, 2]), st.sampled_from([0, 0, 1, -1]), st.integers(-1, 2)
)
offset = st.sampled_from(["a", "-a", "1/2", "1/2", "1/3", "2/3", "a+1/2", "1"])
ordinary = st.one_of(
    st.builds("binomial({},{})".format, linear, linear),
    st.builds("binomial({}+{},{})".format, offset, linear, linear),
    st.builds("pochhammer({},{})".format, offset, linear),
    st.builds("pochhammer({}-{},{})".format, offset, linear, linear),
    st.builds("factorial({})".format, linear),
    st.builds("({})^{}".format, st.sampled_from(["-1", "2", "-4/3", "1-a", "a", "sqrt(2)"]), linear),
    linear,
)
basic = st.one_of(
    st.builds("qbinomial({},{},q)".format, linear, linear),
    st.builds(
        "qpochhammer({}*q^{},{},{})".format, st.sampled_from("a1"), linear, st.sampled_from(["q", "q^2"]), linear
    ),
    st.builds("qpochhammer(a/q^{},q,{})".format, linear, linear),
    st.builds("(1-q^{})".format, linear),
    st.builds("q^({}*{})".format, linear, linear),
)
quotients = st.one_of(
    *(st.lists(st.tuples(st.sampled_from("**/"), factor), min_size=1, max_size=4) for factor in (ordinary, basic))
).map(lambda factors: "1" + "".join(sign + factor for sign, factor in factors))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(quotients, st.booleans())
def test_the_written_term_has_the_same_values(text, with_region):
    expr = parse(text)
    for region, form in read(expr, PLANE):
        if isinstance(form, Obstacle) or region.steps:
            continue
        written = parse(show(form_expr(form, region=region.implies if with_region else None)))
        for n, k in itertools.product(range(-2, 3), repeat=2):
            if all(w.substitute("n", Affine(n)).substitute("k", Affine(k)).constant >= 0 for w in region.constraints):
                difference = substitute(Add((expr, Neg(written))), {"n": number(n), "k": number(k)})
                ((_, value),) = read(difference, Region((), ()))
                assert not isinstance(value, Obstacle) and vanishes(value), (show(written), n, k)
