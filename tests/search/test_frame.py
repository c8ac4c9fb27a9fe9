import random

import pytest

from summa.algebra.ratfun import ONE, Rat
from summa.search.frame import Frame
from summa.terms.term import INDEX
from tests.polys import A, K, Y, a, is_splitting, k, n, q, random_point, random_poly, y

# A shift quotient, its moving generator, and a denominator.
TERMS = {
    "polynomial": (ONE, K, ONE),
    "geometric": (a, K, k + 2),
    "binomial squared": ((n - k) ** 2 / (k + 1) ** 2, K, (n - k + 1) ** 2 * (k + 2)),
    "exceptional": ((k + a) * (k - a) / ((k + n + 2) * (k - n + 3)), K, (k + a - 2) * (k + n + 3)),
    "quadratic": ((k * k + a) / (k + n) * 3, K, (k - 2) ** 2 + a),
    "dispersed": ((k + a + 4) / ((k + a) * (k + 1)), K, k + a + 1),
    "basic": ((y * a - 1) / (y * q - 1) * n, Y, (y * a - q * q) * (y * q - 1)),
    "basic exceptional": ((y * a - 1) / (y * a * q**3 - n), Y, y * a * q**4 - n),
    "basic quadratic": ((y * y * a - 1) / (y * q - 1) / y, Y, y * y * a - q * q),
}


@pytest.fixture(params=[(name, seed) for name in TERMS for seed in range(3)], ids=str)
def case(request):
    name, seed = request.param
    rng = random.Random(seed)
    ratio, gen, below = TERMS[name]
    f, g = (Rat.from_poly(random_poly(rng, [gen, A], 7, 5)) / below for _ in range(2))
    return ratio, gen, f, g, random_point(rng)


def test_reduction_is_an_identity(case):
    ratio, _, f, _, point = case
    remainder, _, certificate = Frame(ratio, [f], INDEX).reduce(f)
    assert is_splitting(ratio, f, remainder, certificate, point)


def test_a_difference_changes_no_remainder(case):
    ratio, _, f, g, _ = case
    difference = g.shift(INDEX) * ratio - g
    frame = Frame(ratio, [f, difference, f + difference], INDEX)
    assert not frame.reduce(difference).remainder
    assert not frame.reduce(f + difference, certify=False).remainder - frame.reduce(f).remainder


def test_the_exceptional_degree_is_found():
    ratio = TERMS["exceptional"][0]
    assert Frame(ratio, [ONE], INDEX).exceptional == 3
    assert Frame(TERMS["basic exceptional"][0], [ONE], INDEX).exceptional == 2
