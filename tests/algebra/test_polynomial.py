import math
import random

import pytest
import sympy

from summa.algebra.polynomial import Poly, union, without_content
from tests.polys import A, K, N, random_point, random_poly, value


@pytest.fixture(params=range(12))
def rng(request):
    return random.Random(request.param)


def test_product(rng):
    gens = [K, N, A][: rng.randint(1, 3)]
    polys = [random_poly(rng, rng.sample(gens, rng.randint(1, len(gens))), 2, 3) for _ in range(rng.randint(0, 10))]
    point = random_point(rng)
    product = Poly.product(polys, union(poly.gens for poly in polys))
    assert value(product, point) == math.prod(value(poly, point) for poly in polys)


def test_substitution(rng):
    poly, top, bottom = random_poly(rng, [K, N], 9, 12), random_poly(rng, [K, A], 1), random_poly(rng, [N], 1)
    point = random_point(rng)
    above, below = value(top, point), value(bottom, point)
    assert value(poly.substitute(K, top), point) == value(poly, point | {K: above})
    expected = value(poly, point | {K: above / below}) * below ** poly.degree(K)
    assert value(poly.substitute(K, top, bottom), point) == expected


def test_coefficients(rng):
    poly, point = random_poly(rng, [K, N, A], 11), random_point(rng)
    parts = poly.coefficients(N)
    assert all(part.degree(N) <= 0 for part in parts)
    assert sum(value(part, point) * point[N] ** i for i, part in enumerate(parts)) == value(poly, point)
    assert not Poly.from_coefficients(parts, N) - poly


def test_content_is_the_gcd_of_all_and_not_of_the_shortest(rng):
    common, partial = random_poly(rng, [N, A], 2, 3), random_poly(rng, [N, A], 1, 2)
    polys = [common * partial * random_poly(rng, [N, A], 1, 2) for _ in range(2)]
    polys += [common * 0, common * random_poly(rng, [N, A], 5, 20)]
    content, quotients = without_content(polys)
    assert not any(content * quotient - poly for quotient, poly in zip(quotients, polys, strict=True))
    written = [sympy.Poly(dict(quotient.terms()), *sympy.symbols("n a")) for quotient in quotients if quotient]
    assert written[0].gcd(written[1]).gcd(written[2]).is_one


def test_content_of_zeros():
    content, quotients = without_content([Poly.constant(0)] * 2)
    assert content.raw.is_one() and not any(quotients)
