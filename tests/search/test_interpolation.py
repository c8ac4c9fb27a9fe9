import random

import pytest

from summa.algebra.generators import parameter
from summa.algebra.polynomial import Poly, without_content
from summa.search.interpolation import interpolated_kernel
from tests.polys import A, N, random_poly


def system(rng, ring, solution):
    """Random combinations of the equations `x_i * s_last = x_last * s_i`."""
    rows = []
    for _ in solution[:-1]:
        weights = [random_poly(rng, ring, 5, 4) + Poly.generator(N) ** 6 for _ in solution[:-1]]
        last = sum((w * s for w, s in zip(weights, solution, strict=False)), Poly.constant(0))
        rows.append([Poly(ring, poly.lifted(ring)) for poly in (*(w * solution[-1] for w in weights), -last)])
    return rows


@pytest.mark.parametrize("ring", [(N,), (N, A), (N, A, parameter("b"))])
@pytest.mark.parametrize("size", [1, 10**40])
def test_a_planted_solution_is_found(ring, size):
    rng = random.Random(len(ring))
    planted = [random_poly(rng, ring, 3, 5) * size + random_poly(rng, ring, 3, 5) for _ in range(4)]
    solution = without_content([planted[0] * 0, *planted])[1]
    found = interpolated_kernel(system(rng, ring, solution), ring)
    assert any(not any(x - s * sign for x, s in zip(found, solution, strict=True)) for sign in (1, -1))


def test_dependent_columns():
    rng, ring = random.Random(0), (N, A)
    rows = [[x, x * 2, y] for x, y in ([random_poly(rng, ring, 2, 4) for _ in "xy"] for _ in range(2))]
    with pytest.raises(ZeroDivisionError):
        interpolated_kernel(rows, ring)
