import random

import pytest

from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.nullspace import primitive, relation
from tests.polys import A, N, n, random_poly


def planted(rng, coefficients, height):
    """Random vectors with this relation."""
    vectors = [
        {i: Rat.from_poly(random_poly(rng, [N, A], 2, 3)) / (n + rng.randint(1, 3)) for i in range(height)}
        for _ in coefficients[1:]
    ]
    pairs = list(zip(coefficients, vectors, strict=False))
    return [*vectors, {i: -Rat.sum(c * vector[i] for c, vector in pairs) / coefficients[-1] for i in range(height)}]


@pytest.mark.parametrize("seed", range(12))
def test_a_planted_relation_is_found(seed):
    rng = random.Random(seed)
    coefficients = [Rat.from_poly(random_poly(rng, [N, A], 2, 3)) for _ in range(rng.randint(2, 4))]
    vectors = planted(rng, coefficients, len(coefficients))
    assert relation(vectors) == primitive(coefficients)
    assert relation(vectors[:-1]) is None


def test_zero_vectors():
    assert relation([{}]) == [ONE]
    assert relation([{0: n}, {}]) == [ZERO, ONE]
