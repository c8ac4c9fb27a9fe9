import random

import pytest

from summa.algebra.factor import witness
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import QUICKLY_DIVIDED, Rat
from summa.terms.term import INDEX
from tests.polys import A, K, N, Q, Y, k, n, next_point, random_point, random_poly, value


def random_rat(rng, gens):
    above, below = (Rat.from_poly(random_poly(rng, gens, 2, 4)) for _ in range(2))
    return above / below * (k + n + rng.randint(0, 1)) ** rng.randint(-2, 2)


@pytest.mark.parametrize("seed", range(15))
def test_arithmetic_and_shifts(seed):
    rng = random.Random(seed)
    gens = [K, N, A] if seed % 2 else [Y, Q]
    f, g, point = random_rat(rng, gens), random_rat(rng, gens), random_point(rng)
    assert value(f + g, point) == value(f, point) + value(g, point)
    assert value(f / g, point) == value(f, point) / value(g, point)
    assert value((f + g).shift(INDEX), point) == value(f + g, next_point(point))
    assert (f + g - g).canonical() == f.canonical()


@pytest.mark.parametrize("seed", range(10))
def test_long_numerators_cancel_just_as_factoring_does(seed):
    rng = random.Random(seed)
    poles = [k + n + i for i in range(4)]
    top = Rat.product(pole ** rng.randint(0, 3) for pole in poles).numerator * random_poly(rng, [K, N, A], 4, 60)
    assert len(top) > QUICKLY_DIVIDED
    quotient = Rat.from_poly(top) / Rat.product(poles) ** 2
    assert quotient.cancelled().factored() == quotient.factored()
    assert not quotient.cancelled().denominator - quotient.factored().denominator


def test_a_pole_that_vanishes_at_the_witness_cancels():
    pole = n - witness(Poly.generator(N))
    cofactor = (Poly.generator(N) + Poly.generator(K) + 1) ** 10 + 1
    quotient = (Rat.from_poly(cofactor * pole.numerator) / pole**2).cancelled()
    assert not quotient.denominator - pole.numerator
