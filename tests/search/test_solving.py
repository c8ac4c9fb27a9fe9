"""Recurrences are built from known solutions, which must then be found again."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.algebra import generators
from summa.algebra.ratfun import ONE, Rat
from summa.search.reduction import shift_quotient
from summa.search.solving.interlacing import Interlaced, rule_out_interlacing
from summa.search.solving.operators import Axis, cleared, section, twisted
from summa.search.solving.petkovsek import hypergeometric_solutions
from summa.search.solving.quotients import term_with_quotient
from summa.search.solving.rational import are_similar, rational_solution
from summa.search.solving.roots import radical_roots

BASE = generators.parameter("q", 1, True)
PLAIN, BASIC = Axis("n", generators.variable("n")), Axis("n", generators.power(BASE, "n"))
n, y, q, a = map(Rat.generator, (PLAIN.gen, BASIC.gen, BASE, generators.parameter("a")))
quick = settings(derandomize=True, max_examples=20, deadline=None)


def quotients(factors):
    constants = st.sampled_from([1, -1, 2, Fraction(1, 3)])
    sides = st.lists(st.sampled_from(factors), max_size=2).map(Rat.product)
    return st.builds(lambda c, top, bottom: top / bottom * c, constants, sides, sides)


ordinary = quotients([n + 1, n + 4, n * 2 + 1, n * 2 + 7, n + a, n * 3 - 1])
basic = quotients([y, ONE - y * q, ONE - y * q**3, y + 1, ONE - a * y, q])


def annihilator(r, s):
    """The determinant of the shifts of an unknown and of two terms with these shift quotients."""
    rr, ss = r * r.shift("n"), s * s.shift("n")
    return tuple(c.factored() for c in cleared([r * ss - s * rr, rr - ss, s - r]))


def image(operator, f, axis):
    return Rat.sum(c * axis.shift(f, i) for i, c in enumerate(operator))


def check_both_are_found(r, s, axis):
    if r - s:
        operator = annihilator(r, s)
        basis = hypergeometric_solutions(operator, axis).basis
        assert len(basis) == 2
        assert not any(image(twisted(operator, ratio, axis), f, axis) for ratio, f in basis)
        assert all(any(are_similar(known, ratio, "n") for ratio, _ in basis) for known in (r, s))


@quick
@given(ordinary, ordinary)
def test_hypergeometric_solutions(r, s):
    check_both_are_found(r, s, PLAIN)


@quick
@given(basic, basic)
def test_q_hypergeometric_solutions(r, s):
    check_both_are_found(r, s, BASIC)


@quick
@given(st.tuples(st.just(PLAIN), *[ordinary] * 4) | st.tuples(st.just(BASIC), *[basic] * 4))
def test_rational_solutions(case):
    axis, f, *operator = case
    right = image(operator, f, axis)
    assert not image(operator, rational_solution(operator, right, axis), axis) - right


def test_harmonic_numbers_are_not_rational():
    assert rational_solution([-ONE, ONE], (n + 1) ** -1, PLAIN) is None


@quick
@given(ordinary | basic | quotients([ONE - y**3, ONE - a * y**2, y**2 + 1]) | quotients([n * n + 1, n + 2]))
def test_a_term_has_the_quotient_it_was_made_from(ratio):
    assert not shift_quotient(term_with_quotient(ratio, "n"), "n") - ratio


@pytest.mark.parametrize(("axis", "ratio", "weight"), [(PLAIN, n + 1, n + 3), (BASIC, y * y * (ONE - y), ONE + y * a)])
def test_interlacing_is_seen_through_a_change_of_gauge(axis, ratio, weight):
    """`u(n+2) = ratio*u(n)`, and the sequence is `u(n+1) + weight*u(n)`."""
    rows = [(weight, ONE)]
    for _ in range(2):
        rows.append((rows[-1][1].shift("n") * ratio, rows[-1][0].shift("n")))
    minors = [rows[i][0] * rows[j][1] - rows[i][1] * rows[j][0] for i, j in ((1, 2), (2, 0), (0, 1))]
    operator = tuple(c.factored() for c in cleared(minors))
    solutions = hypergeometric_solutions(operator, axis)
    assert not solutions.basis
    with pytest.raises(Interlaced) as caught:
        rule_out_interlacing(operator, "n", solutions)
    assert caught.value.modulus == 2


def test_the_section_of_fibonaccis_recurrence():
    assert section((-ONE, -ONE, ONE), PLAIN, 3) == (-ONE, Rat(-4), ONE)


def test_conjugate_singularities_are_told_apart():
    """Its solutions are `pochhammer(I,n)` and `pochhammer(-I,n)`."""
    operator = n * n + 1, -n * 2 - 1, ONE
    solutions = hypergeometric_solutions(operator, PLAIN)
    assert len(solutions.basis) == 2 and not solutions.doubt
    assert not any(image(twisted(operator, ratio, PLAIN), f, PLAIN).canonical() for ratio, f in solutions.basis)


@pytest.mark.parametrize(
    "poly",
    [
        (n - 1) ** 3 - 2,
        (n * 2 - 1) ** 3 + a / 5,
        n**4 - n**2 * 2 - 2,
        n**3 - n * 3 + 1,
        Rat.sum((n - 1) ** j * a ** (4 - j) for j in range(5)),
    ],
)
def test_roots_above_degree_two(poly):
    coefficients = [Rat.from_poly(c) for c in poly.numerator.coefficients(PLAIN.gen)]
    product = Rat.product(n - root for root in radical_roots(coefficients)) * coefficients[-1]
    assert not (product - Rat.from_poly(poly.numerator)).canonical()
