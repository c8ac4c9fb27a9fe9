"""The direct route against Gosper's, and against trying every place for the remainder."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.algebra.factor import Factor
from summa.language.parser import parse_expression
from summa.language.sympy_bridge import to_sympy
from summa.prover.differences import decompose
from summa.search.differences import antidifference, least_splitting, summation
from summa.search.formal import formally
from summa.search.frame import Frame
from summa.search.newton import blocks
from summa.search.reduction import shift_quotient
from summa.terms import form as forms
from summa.terms.term import INDEX
from tests.brute import value

MODELS = ["1", "(-3)^k", "factorial(k)", "1/factorial(k+1)", "binomial(2*k,k)", "binomial(a,k)", "factorial(k)^2"]
POLES = ["1/(k+J)", "1/(k+J)^2", "(k+1)/((k+J)^2+2)", "1/(2*(k+J)+1)", "1/(k+J+a)", "k+J"]
Q_MODELS = ["1", "z^k", "qpochhammer(q,q,k)", "q^binomial(k,2)/qpochhammer(a,q,k)"]
Q_POLES = ["1/(1-q^(k+J))", "1/(1-a*q^(k+J))^2", "q^(J*k)"]


def read(text):
    expr = parse_expression(f"qpochhammer(q,q,0)*({text})")
    return formally((expr,), "k", (), lambda formal: formal.form(expr))


def rationals(poles):
    piece = st.builds(
        lambda c, pole, j: f"({c})*({pole.replace('J', f'({j})')})",
        st.sampled_from([1, -1, 2]),
        st.sampled_from(poles),
        st.integers(-2, 3),
    )
    return st.lists(piece, max_size=3).map(lambda pieces: "+".join(["0", *pieces]))


def terms(models, poles):
    def term(model, summable, rest):
        whole = f"({model})*({summable})"
        return f"{whole.replace('k', '(k+1)')} - {whole} + ({model})*({rest})"

    return st.builds(term, st.sampled_from(models), rationals(poles), rationals(poles))


@settings(derandomize=True, max_examples=70, deadline=None)
@given(terms(MODELS, POLES) | terms(Q_MODELS, Q_POLES))
def test_the_remainder_vanishes_just_where_gosper_succeeds(text):
    for term in read(text):
        multiple, ratio = term.coefficient, shift_quotient(term * term.coefficient**-1, INDEX)
        summable = not Frame(ratio, [multiple], INDEX).reduce(multiple).remainder
        found = summation(multiple, ratio)
        assert (not least_splitting(multiple, ratio).remainder) == summable
        assert (not isinstance(found, Factor) and not found.remainder) == summable


def denominator_degree(expr):
    return sympy.degree(sympy.denom(sympy.cancel(to_sympy(expr))), sympy.Symbol("k"))


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.dictionaries(st.tuples(st.integers(0, 7), st.integers(1, 2)), st.sampled_from([1, -1, 2]), max_size=5))
def test_both_parts_are_least(fractions):
    def order(positions):
        """Of the pole that the fractions at these positions add up to."""
        totals = {m: sum(c for (j, e), c in fractions.items() if e == m and j in positions) for m in (1, 2)}
        return max((m for m in totals if totals[m]), default=0)

    text = "+".join(["0", *(f"({c})/(k+{j})^{m}" for (j, m), c in fractions.items())])
    fields = decompose(text).fields
    least = min(sum(order(range(j + 1) if j < t else range(j + 1, 8)) for j in range(7)) for t in range(8))
    assert denominator_degree(fields["remainder"]) == order(range(8))
    assert denominator_degree(fields["antidifference"]) == least
    total, rest = fields["antidifference"], fields["remainder"]
    assert value(total, k=4) - value(total, k=3) + value(rest, k=3) == value(text, k=3)


@pytest.mark.parametrize("count", [1, 2, 7, 33])
def test_blocks_cover_each_pair_once(count):
    pairs = [(i, j) for low, high in blocks(range(count)) for i in low for j in high]
    assert sorted(pairs) == [(i, j) for i in range(count) for j in range(i + 1, count)]


@pytest.mark.parametrize("text", ["k^52*z^k", "2^(k+1)/((k+1)*(k+10^9+1)) - 2^k/(k*(k+10^9))", "k*factorial(k)"])
def test_antidifference_of_a_term(text):
    (term,) = read(text)
    total = antidifference(term)
    assert not forms.normalise((term, *total, *(-part for part in forms.shift(total, INDEX))))
