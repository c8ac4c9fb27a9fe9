import random
from math import comb

import pytest

from summa.algebra.ratfun import ONE, Rat
from summa.search.applicability import NoTelescoper
from summa.search.reduction import reduce_summands, shift_quotient
from summa.search.zeilberger import applied, telescoper
from summa.terms.gamma import ordinary
from summa.terms.term import INDEX, Term
from tests.polys import N, a, is_splitting, k, n, random_point, value


def binomial(top, bottom):
    return Term(gammas={ordinary(top + 1): 1}) * Term(gammas={ordinary(bottom + 1): -1, ordinary(top - bottom + 1): -1})


SIGN = Term.power(Rat(-1), {((INDEX, 1),): 1})

# The summand, the same in integers, and the least order.
SUMS = {
    **{f"power {m}": (binomial(n, k) ** m, lambda n, k, m=m: comb(n, k) ** m, (m + 1) // 2) for m in range(1, 9)},
    "Apery": ((binomial(n, k) * binomial(n + k, k)) ** 2, lambda n, k: (comb(n, k) * comb(n + k, k)) ** 2, 2),
    "steep": (SIGN * binomial(n, k) * binomial(k * 6, n), lambda n, k: (-1) ** k * comb(n, k) * comb(6 * k, n), 5),
}


def annihilates(operator, summand):
    sums = [sum(summand(m, i) for i in range(m + 1)) for m in range(10 + len(operator))]
    return all(not sum(value(c, {N: m}) * sums[m + i] for i, c in enumerate(operator)) for m in range(10))


def require_certificate(operator, term):
    image = applied(operator, (term,), "n")
    (reduced,) = reduce_summands([image])
    assert not reduced.remainder
    model = term.with_coefficient(ONE)
    left, mate = (Rat.sum(part.in_terms_of(model) for part in form) for form in (image, reduced.antidifference))
    assert is_splitting(shift_quotient(model, INDEX), left, Rat(0), mate, random_point(random.Random(0)))


@pytest.mark.parametrize("name", SUMS)
def test_the_telescoper_annihilates_the_sum(name):
    term, summand, order = SUMS[name]
    operator = telescoper([(term,)], "n")
    assert len(operator) == order + 1 and operator[-1]
    assert annihilates(operator, summand)
    require_certificate(operator, term)


def test_a_common_telescoper_is_the_least_common_multiple():
    pair = SUMS["power 2"], SUMS["power 3"]
    operator = telescoper([(term,) for term, _, _ in pair], "n")
    assert len(operator) == 4
    assert all(annihilates(operator, summand) for _, summand, _ in pair)


def test_a_high_exceptional_degree_keeps_the_order():
    """Saalschutz's term, with the excess 8 for 1: the certificate has the exceptional degree."""
    above, below = (k - n, k + a, k + n + 5), (k + 1, k + a / 2, k + a / 2 + 13)
    term = Term(gammas={ordinary(x): 1 for x in above} | {ordinary(x): -1 for x in below})
    operator = telescoper([(term,)], "n")
    assert len(operator) == 2
    require_certificate(operator, term)


def test_no_telescoper():
    with pytest.raises(NoTelescoper):
        telescoper([(Term((n * n + k * k) ** -1),)], "n")
