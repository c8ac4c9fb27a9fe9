"""Sums of polynomials and quasi-polynomials in the basis of the `binomial(k,i)`, where the shift is
`c_i -> c_i + c_(i+1)` (Zima, "Accelerating indefinite summation: simple classes of summands").

If `p` has the coefficients `c_j`, then `base*x(k+1) - x(k) = p(k)` is solved by

    x = sum(c_j * w^(j-i) * binomial(k,i) for i <= j) / (base - 1),    w = base/(1 - base).
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from summa.algebra.generators import variable
from summa.algebra.limits import Unsupported, tick
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import Rat
from summa.terms.term import INDEX

HIGHEST_DEGREE = 5000
_K = variable(INDEX)


class NewtonSeries(NamedTuple):
    """`scale * sum(coefficients[i] * binomial(k,i))`."""

    coefficients: tuple[Poly, ...]
    scale: Rat

    @staticmethod
    def of(polynomial: Rat) -> NewtonSeries:
        poly = polynomial.numerator.reduced()
        if poly.degree(_K) > HIGHEST_DEGREE:
            raise Unsupported(f"polynomials of degree above {HIGHEST_DEGREE} are not summed")
        row = [poly.substitute(_K, Poly.constant(i)).raw for i in range(poly.degree(_K) + 1)]
        differences = []
        while row:
            tick()
            differences.append(Poly(poly.gens, row[0]))
            row = [b - a for a, b in pairwise(row)]
        return NewtonSeries(tuple(differences), Rat.from_poly(polynomial.denominator) ** -1)

    def expanded(self, ratio: Poly | int = 1) -> Rat:
        """In powers of `k`, with the i-th coefficient multiplied by `ratio^i`."""
        total, weight = Poly.constant(0), 1
        for i, coefficient in reversed(list(enumerate(self.coefficients))):
            tick()
            total = (total * ((Poly.generator(_K) - i) * ratio) + coefficient * weight).reduced()
            weight *= i
        return Rat.from_poly(total) * self.scale / math.factorial(len(self.coefficients) - 1)

    def summed(self, base: Rat) -> Rat:
        """The polynomial `x` for which `base*x(k+1) - x(k)` is this one; with `x(0) = 0` if the base is 1."""
        top, bottom = base.numerator, base.denominator
        if not (gap := (top - bottom).reduced()):
            return NewtonSeries((Poly.constant(0), *self.coefficients), self.scale).expanded()
        numerators, power = [Poly.constant(0)], bottom
        for coefficient in reversed(self.coefficients):
            tick()
            numerators.append((coefficient * power - top * numerators[-1]).reduced())
            power = (power * gap).reduced()
        scale = self.scale / Rat.from_poly(gap) ** len(self.coefficients)
        return NewtonSeries(tuple(numerators[:0:-1]), scale).expanded(gap).cancelled()


def blocks(indices: range) -> Iterator[tuple[range, range]]:
    """Pairs of neighbouring ranges `(I, J)` such that each `i < j` of the indices lies in just one `I x J`.

    On a block the formula for `x` factors, so that it can be written with `d*log(d)` terms instead of `d^2`.
    """
    if len(indices) > 1:
        low, high = indices[: len(indices) // 2], indices[len(indices) // 2 :]
        yield from blocks(low)
        yield low, high
        yield from blocks(high)
