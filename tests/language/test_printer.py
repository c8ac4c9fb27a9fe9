"""What is printed, in any form, means what the tree means."""

import ast
import shutil
import subprocess
from fractions import Fraction
from math import factorial, prod

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.language.latex import latex
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import Add, Call, Div, Mul, Neg, Number, Pow, Symbol, call, number

POINT = {"a": Fraction(3, 7), "b": Fraction(-5, 11)}


def value(node):
    match node:
        case Number(n):
            return Fraction(n)
        case Symbol(name):
            return POINT[name]
        case Add(terms):
            return sum(map(value, terms))
        case Neg(operand):
            return -value(operand)
        case Mul(factors):
            return prod(map(value, factors))
        case Div(top, bottom):
            return value(top) * reciprocal(bottom)
        case Pow(base, exponent):
            return value(base) ** power if (power := int(value(exponent))) >= 0 else reciprocal(base) ** -power
        case Call("factorial"):
            return 1 / reciprocal(node)
        case Call("sum", (body, *_)):
            return 3 * value(body)


def reciprocal(node):
    match node:
        case Mul(factors):
            return prod(map(reciprocal, factors))
        case Pow(base, exponent) if value(exponent) > 0:
            return reciprocal(base) ** int(value(exponent))
        case Call("factorial", (n,)):
            return Fraction(1, factorial(int(value(n)))) if value(n) >= 0 else Fraction(0)
    return 1 / value(node)


def meaning(node):
    try:
        return value(node)
    except ZeroDivisionError:
        return None


def trees(*leaves):
    def grow(inner):
        several = st.lists(inner, min_size=2, max_size=3).map(tuple)
        return st.one_of(
            st.builds(Add, several),
            st.builds(Mul, several),
            st.builds(Neg, inner),
            st.builds(Div, inner, inner),
            st.builds(Pow, inner, st.integers(-2, 2).map(number)),
            inner.map(lambda body: call("sum", body, Symbol("k"), Number(1), Number(3))),
        )

    return st.recursive(st.sampled_from([parse_expression(text) for text in leaves]), grow, max_leaves=10)


quick = settings(max_examples=300, derandomize=True, deadline=None, database=None)


@quick
@given(trees("a", "b", "2", "3!", "(-1)!"))
def test_canonical_text_keeps_values_and_poles(tree):
    assert parse_expression(show(tree, exact=True)) == tree
    assert meaning(parse_expression(show(tree))) == meaning(tree)
    ast.parse(show(tree).replace("^", "**"))


@quick
@given(trees("a", "b", "2", "12", "3!"))
def test_latex_keeps_values(tree):
    if (wanted := meaning(tree)) is not None:
        assert meaning(parse_expression(f"${latex(tree)} + 0ab$")) == wanted


@pytest.mark.parametrize("text", ["1/(-(2*(-1)!))", "1/((-1)!*(2/3))", "1/((-1)!*(2*(2/3)))", "((-1)!*(2/3))^(-1)"])
def test_a_denominator_is_not_regrouped_round_a_pole(text):
    tree = parse_expression(text)
    assert meaning(parse_expression(show(tree))) == meaning(tree)


FORMULAS = [
    "sum(binomial(n,k)/(k+1), k, 0, n) - (2^(n+1) - 1)/(n+1)",
    "-(n+1)*(k+1)/(n+1-k)",
    "hyper([-n, 1/2], [], 1)^2 + qhyper([q^(-n)], [c], q, q)",
    "qbinomial(n,k,q)^2*qpochhammer(a,q,oo)*pochhammer(a,k)^2",
    "harmonic(n,2)^2 + harmonic(n)^2 + fibonacci(n+1)*lucas(n)*catalan(n)",
    "product(cos(pi*k/n)*x, k, 1, n)*sum(sin(k), k)",
    "floor(n/2) + ceiling(n/2) + mod(n+1,3) + min(n,1)*max(n,2)*delta(n,1)",
    "sqrt(alpha_1)*I*gamma(lambda)*factorial(2*n)^2*width",
]


@pytest.mark.parametrize("text", FORMULAS)
def test_canonical_text_and_latex_read_back(text):
    tree = parse_expression(text)
    assert show(tree) == text
    assert show(parse_expression(f"${latex(tree)}$")) == text


def test_needless_brackets_are_dropped():
    assert show(parse_expression("-(2*n) + (a + (-b)) + a*(b/c) + (-(1/2))^n")) == "-2*n + a - b + a*b/c + (-1/2)^n"


def test_a_wide_sum_of_long_numbers_can_be_pasted_back():
    terms = [Mul((Number(i), Pow(Symbol("n"), Number(i)))) for i in range(10_000)]
    tree = Add((*terms, Number(7**20_000)))
    assert parse_expression(show(tree)) == tree


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles(tmp_path):
    odd = [Pow(Symbol(name), Number(2)) for name in ("x1", "Omega_max", "a_b_c", "%&#", "omicron", "input")]
    body = "\n".join(rf"\[ {latex(tree)} \]" for tree in [*map(parse_expression, FORMULAS), *odd])
    (tmp_path / "t.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{body}\end{{document}}"
    )
    run = subprocess.run(["pdflatex", "-interaction=nonstopmode", "t.tex"], cwd=tmp_path, capture_output=True)
    assert run.returncode == 0, run.stdout
