"""Sums of polynomials and quasi-polynomials, in the basis of the `binomial(k,i)` (Zima, "Accelerating indefinite
summation: simple classes of summands"). There the shift is `c_i -> c_i + c_(i+1)`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from summa.algebra.generators import Gen
from summa.algebra.limits import check_length, tick
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import ONE, ZERO, Rat


def _differences(poly: Poly, gen: Gen) -> list[Poly]:
    check_length(poly.degree(gen) * 20, "the degree of a polynomial, times 20,")
    row = [poly.substitute(gen, Poly.constant(i)).raw for i in range(poly.degree(gen) + 1)]
    found = []
    while row:
        tick()
        found.append(Poly(poly.gens, row[0]))
        row = [b - a for a, b in pairwise(row)]
    return found


def series(polynomial: Rat, gen: Gen) -> list[Rat]:
    """The coefficients of a polynomial in the binomial basis."""
    scale = Rat.from_poly(polynomial.denominator) ** -1
    return [Rat.from_poly(difference) * scale for difference in _differences(polynomial.numerator, gen)]


def image(coefficients: Sequence[Rat], base: Rat) -> list[Rat]:
    """The series of `base*x(k+1) - x(k)`, from that of `x`."""
    return [(base - 1) * a + base * b for a, b in pairwise([*coefficients, ZERO])]


class QuasiSum:
    """The polynomial `x` with `base*x(k+1) - x(k) = polynomial`; with `x(0) = 0` if the base is 1."""

    def __init__(self, polynomial: Rat, base: Rat, gen: Gen) -> None:
        differences = _differences(polynomial.numerator.reduced(), gen)
        self._gen, self._scale = gen, Rat.from_poly(polynomial.denominator) ** -1
        top, bottom = base.numerator, base.denominator
        self._gap = (top - bottom).reduced()
        self._numerators: list[Poly] = []
        """The i-th coefficient of `x`, times `gap^(degree - i + 1)`."""
        if not self._gap:
            self._gap, self._numerators = Poly.constant(1), [Poly.constant(0), *differences]
            return
        numerator, power = Poly.constant(0), bottom
        for difference in reversed(differences):
            tick()
            numerator, power = (difference * power - top * numerator).reduced(), (power * self._gap).reduced()
            self._numerators.insert(0, numerator)

    def series(self) -> list[Rat]:
        step, count = ONE / Rat.from_poly(self._gap), len(self._numerators)
        return [Rat.from_poly(poly) * self._scale * step ** (count - i) for i, poly in enumerate(self._numerators)]

    def expanded(self) -> Rat:
        total, weight, count = Poly.constant(0), 1, len(self._numerators)
        for i in reversed(range(count)):
            tick()
            total = (total * ((Poly.generator(self._gen) - i) * self._gap) + self._numerators[i] * weight).reduced()
            weight *= i
        scale = self._scale / Rat.from_poly(self._gap) ** count / math.factorial(count - 1)
        return (Rat.from_poly(total) * scale).cancelled()
