"""Values modulo a prime at one fixed point. One that is not 0 shows that a function is not."""

from __future__ import annotations

import zlib
from functools import lru_cache

from summa.algebra.factor import Factor
from summa.algebra.ratfun import Rat

PRIME = 2**61 - 1


def sample(value: Rat) -> int:
    """Algebraic generators are taken for indeterminates. Raises `ValueError` if the point is a pole."""
    result = value.constant.numerator * pow(value.constant.denominator, -1, PRIME)
    for factor, exponent in value.factors.items():
        result = result * pow(_of_factor(factor), exponent, PRIME) % PRIME
    return result % PRIME


@lru_cache(maxsize=256)
def _of_factor(factor: Factor) -> int:
    return int(factor.poly.raw(*(zlib.crc32(gen.name.encode()) + 2**32 for gen in factor.poly.gens)) % PRIME)
