"""Random polynomials, and their values at points: the second route of the tests of the algebra and the search."""

import math
from fractions import Fraction

from summa.algebra import generators
from summa.algebra.polynomial import Poly, union
from summa.algebra.ratfun import Rat
from summa.terms.term import INDEX

K, N, A = generators.variable(INDEX), generators.variable("n"), generators.parameter("a")
Q = generators.parameter("q", is_base=True)
Y = generators.power(Q, INDEX)
k, n, a, q, y = map(Rat.generator, (K, N, A, Q, Y))


def random_poly(rng, gens, degree=3, terms=6):
    """Never 0."""
    gens = union((gen,) for gen in gens)
    monomials = [tuple(rng.randint(0, degree) for _ in gens) for _ in range(terms)]
    return Poly.from_terms(gens, {monomial: rng.choice([-1, 1]) * rng.randint(1, 9) for monomial in monomials})


def random_point(rng):
    point = {gen: Fraction(rng.randint(1000, 10**6), 997) for gen in (N, A, Q)}
    return point | {K: (index := rng.randint(30, 40)), Y: point[Q] ** index}


def next_point(point):
    return point | {K: point[K] + 1, Y: point[Y] * point[Q]}


def value(function, point):
    """Of a `Poly` or a `Rat`, in Python's own arithmetic."""
    if isinstance(function, Rat):
        return function.constant * math.prod(value(f.poly, point) ** e for f, e in function.factors.items())
    return sum(
        (c * math.prod(point[g] ** e for g, e in zip(function.gens, es, strict=True)) for es, c in function.terms()),
        Fraction(0),
    )


def is_splitting(ratio, multiple, remainder, certificate, point):
    """Whether `multiple*H = remainder*H + G(k+1) - G(k)` at the point, for `G = certificate*H`."""
    difference = value(certificate, next_point(point)) * value(ratio, point) - value(certificate, point)
    return value(multiple, point) == value(remainder, point) + difference
