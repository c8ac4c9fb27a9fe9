import random

import pytest
import sympy

from summa.algebra.factor import FEW_ROOTS, PRIME
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import Rat
from tests.polys import A, N, random_poly

X = Poly.generator(N)


def factors(poly):
    return {frozenset(f.poly.terms()): e for f, e in Rat.from_poly(poly).factored().factors.items()}


def by_sympy(poly):
    _, found = sympy.Poly(dict(poly.terms()), *sympy.symbols(f"x:{len(poly.gens)}")).factor_list()
    return {frozenset((m, int(c)) for m, c in f.terms()): e for f, e in found}


@pytest.mark.parametrize("seed", range(4))
def test_many_rational_roots(seed):
    rng = random.Random(seed)
    poly = random_poly(rng, [N], 4) * (X * X + 1) * (X * 5003 - 7) * (X - 10**12)
    while len(poly) <= FEW_ROOTS:
        poly *= (X * rng.randint(1, 4) + rng.randint(-9, 9)) ** rng.randint(1, 4)
    assert factors(poly) == by_sympy(poly)


def test_roots_that_meet_or_vanish_modulo_the_prime():
    parts = {X - 1: 2, X - 1 - PRIME: 1, X * PRIME + 1: 1, X - PRIME: 1, X + 2: FEW_ROOTS}
    poly = Poly.product([part**e for part, e in parts.items()], (N,))
    assert factors(poly) == {frozenset(part.terms()): e for part, e in parts.items()}


@pytest.mark.parametrize("seed", range(4))
def test_several_generators(seed):
    rng = random.Random(seed)
    first, second = (random_poly(rng, [N, A], 2, 4) * X * Poly.generator(A) + 1 for _ in range(2))
    assert factors(first * second**2) == by_sympy(first * second**2)


def test_a_polynomial_that_splits_at_every_small_integer():
    y = Poly.generator(A)
    hard = Poly.product([X + y * 2 + j for j in range(40)], (N, A)) + Poly.product([y + j for j in range(-9, 10)], (A,))
    parts = {hard: 1, X * 3 - y + 1: 2}
    assert factors(hard * (X * 3 - y + 1) ** 2) == {frozenset(part.terms()): e for part, e in parts.items()}
