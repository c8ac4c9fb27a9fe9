"""Polynomial exponents in the binomial basis, where the integer-valued ones have integer coefficients (Polya, 1915)."""

from __future__ import annotations

from functools import lru_cache

from summa.algebra.affine import Affine, Rational
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import Rat

Monomial = tuple[tuple[str, int], ...]
"""The product of `binomial(variable, order)`, sorted by variable; `()` is 1."""

HIGHEST_ORDER = 8


def monomial_value(monomial: Monomial) -> Rat:
    return Rat.product(
        Rat.from_affine((Affine.variable(v) - i) / (i + 1)) for v, order in monomial for i in range(order)
    )


def linear_coordinates(form: Affine) -> dict[Monomial, Rational]:
    return {(): form.constant} | {((name, 1),): c for name, c in form.terms}


def coordinates(polynomial: Rat) -> dict[Monomial, Rat]:
    """Newton's series of a polynomial in the integer variables. The coefficients hold the parameters."""
    if not polynomial.variables:
        return {(): polynomial} if polynomial else {}
    name = min(polynomial.variables)
    found: dict[Monomial, Rat] = {}
    for order in range(HIGHEST_ORDER + 1):
        if any(f.variables and e < 0 for f, e in polynomial.factors.items()):
            break
        for monomial, coefficient in coordinates(polynomial.substitute(name, Affine())).items():
            found[((name, order), *monomial) if order else monomial] = coefficient
        if not (polynomial := polynomial.shift(name) - polynomial):
            return found
    raise Unsupported("an exponent is not a polynomial of low degree in the integer variables")


@lru_cache(maxsize=4096)
def substitute_monomial(monomial: Monomial, name: str, value: Affine) -> dict[Monomial, Rational]:
    if monomial == ((name, 1),):
        return linear_coordinates(value)
    if name not in dict(monomial):
        return {monomial: 1}
    return {m: c.constant for m, c in coordinates(monomial_value(monomial).substitute(name, value)).items()}
