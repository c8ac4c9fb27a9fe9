"""Roots of polynomials over the rationals as combinations of roots of unity."""

from __future__ import annotations

import math
from fractions import Fraction
from itertools import count, islice
from typing import Any

from flint import acb, ctx, fmpq_poly, fmpz, fmpz_mat, fmpz_poly, nmod_poly

from summa.algebra.limits import tick
from summa.algebra.radicals import unity
from summa.algebra.ratfun import Rat

HIGHEST_ORDER = 32
"""Of the roots of unity."""


def cyclotomic_roots(coefficients: list[int]) -> list[Rat]:
    """All roots of an irreducible polynomial, given from its constant coefficient on; or none.

    One root is guessed by lattice reduction and checked exactly. The others are its conjugates.
    """
    poly = fmpz_poly(coefficients)
    for order in range(3, HIGHEST_ORDER + 1):
        tick()
        modulus = fmpq_poly(fmpz_poly.cyclotomic(order))
        if modulus.degree() % poly.degree() or not _may_split(coefficients, order):
            continue
        root = _guess(poly, order, modulus.degree())
        if fmpq_poly(poly)(root) % modulus == 0:
            images = (root(fmpq_poly([0, 1]) ** j) % modulus for j in range(order) if math.gcd(j, order) == 1)
            rows = dict.fromkeys(tuple(Fraction(int(c.p), int(c.q)) for c in image.coeffs()) for image in images)
            return [Rat.sum(unity(Fraction(j, order)) * c for j, c in enumerate(row)).canonical() for row in rows]
    return []


def _may_split(coefficients: list[int], order: int) -> bool:
    """A polynomial that splits in the cyclotomic field does so modulo the primes that are 1 modulo its order."""
    primes = (p for p in count(1000 * order + 1, order) if fmpz(p).is_prime())
    return all(f.degree() == 1 for p in islice(primes, 4) for f, _ in nmod_poly(coefficients, p).factor()[1])


def _guess(poly: Any, order: int, degree: int) -> Any:
    """A polynomial whose value at `exp(2*pi*I/order)` is close to a root."""
    bits = (degree + 1) * (poly.height_bits() + 16)
    with ctx.workprec(2 * bits):
        values = [*((acb(2 * j) / order).exp_pi_i() for j in range(degree)), poly.complex_roots()[0][0]]
        tails = [[(part * 2**bits).mid().floor().unique_fmpz() for part in (x.real, x.imag)] for x in values]
    rows = [[*(int(i == j) for j in range(degree + 1)), *tail] for i, tail in enumerate(tails)]
    *weights, scale = fmpz_mat(rows).lll().tolist()[0][:-2]
    return fmpq_poly(weights) / (-scale or 1)
