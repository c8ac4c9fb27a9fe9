"""Roots of polynomials whose coefficients are rational functions of the parameters."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction

from summa.algebra.expressions import expanded_expr, power_expr, rat_expr
from summa.algebra.generators import RELATIONS, Gen, Kind, intern
from summa.algebra.limits import Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.radicals import prime_factors, root, unity
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.language.printer import show
from summa.language.tree import Expr, Symbol
from summa.search.solving.cyclotomic import cyclotomic_roots
from summa.search.solving.operators import cleared, is_algebraic, tidy

X = intern(Gen(Kind.PARAMETER, "~root", Symbol("X")))
"""The variable of the polynomials."""

Coefficients = list[Rat]
"""From the constant one on."""


def polynomial(coefficients: Mapping[int, Rat]) -> Rat:
    return Rat.sum(c * Rat.generator(X, i) for i, c in coefficients.items())


def irreducible_factors(value: Rat) -> list[Coefficients]:
    """Those that hold `X`, of the norm: so they have every root of the polynomial, and its conjugates."""
    norm = Rat.from_poly(cleared([value])[0].numerator.reduced().norm())
    factors = sorted((f for f in norm.factored().factors if X in f.poly.gens), key=lambda factor: factor.label)
    return [[Rat.from_poly(c) for c in factor.poly.coefficients(X)] for factor in factors]


def rational_roots(value: Rat) -> list[Rat]:
    """A list with all the roots that hold no radical."""
    return [tidy(-factor[0] / factor[1]) for factor in irreducible_factors(value) if len(factor) == 2]


def generic_root(factor: Coefficients, expr: Expr | None = None) -> Rat:
    """One root of an irreducible polynomial, which stands for any of them."""
    *lower, leading = factor
    labels = " ".join(c.canonical().label for c in factor)
    gen = intern(Gen(Kind.ALGEBRAIC, f"root {show(expr or X.expr)} of {labels}", expr or X.expr, level=1))
    relation = Poly.constant(1)
    for i, coefficient in enumerate(reversed(lower)):
        relation = relation * Poly.generator(gen) + (coefficient * leading**i).numerator
    RELATIONS[gen] = relation
    return Rat.generator(gen) / leading


def centre(factor: Coefficients) -> Rat:
    """The mean of the roots."""
    return tidy(-factor[-2] / (factor[-1] * (len(factor) - 1)))


def _radical(value: Rat, degree: int) -> Rat:
    """One root of `X^degree - value`, which is irreducible."""
    value = value.factored()
    result = Rat(1, {f: e // degree for f, e in value.factors.items() if e // degree})
    value /= result**degree
    if degree % 2 and value.constant < 0:
        result, value = -result, -value
    if value.variables or not value.factors or is_algebraic([value]):
        return result * root(value, Fraction(1, degree))
    whole = Rat.product(Rat(p) ** (e // degree) for p, e in prime_factors(abs(value.constant.numerator)))
    whole /= Rat.product(Rat(p) ** -(-e // degree) for p, e in prime_factors(value.constant.denominator))
    radicand = value / whole**degree
    written = power_expr(expanded_expr(radicand), Fraction(1, degree))
    return result * whole * generic_root([-radicand, *[ZERO] * (degree - 1), ONE], written)


def radical_roots(factor: Coefficients) -> list[Rat]:
    """The roots of an irreducible polynomial.

    Above degree 2 it must be, after a linear change of the variable, a polynomial in a power of the variable whose
    roots are found in turn, or one that splits over roots of unity.
    """
    match factor:
        case [c, b]:
            return [tidy(-c / b)]
        case [c, b, a]:
            radical = _radical(b * b - a * c * 4, 2)
            return [tidy((radical * sign - b) / (a * 2)) for sign in (1, -1)]
    if not is_algebraic(factor) and (roots := _higher_roots(factor)):
        return roots
    written = show(rat_expr(polynomial(dict(enumerate(factor)))))
    raise Unsupported(f"the roots of {written} are not written in radicals")


def _higher_roots(factor: Coefficients) -> list[Rat]:
    if roots := _numerical_roots(factor):
        return roots
    middle, degree = centre(factor), len(factor) - 1
    centred = [
        tidy(Rat.sum(c * middle ** (i - j) * math.comb(i, j) for i, c in enumerate(factor) if i >= j) / factor[-1])
        for j in range(degree + 1)
    ]
    step = math.gcd(*(j for j, c in enumerate(centred) if c))
    if step > 1:
        try:
            radicals = [_radical(power, step) for power in radical_roots(centred[::step])]
        except Unsupported:
            return []
        return [tidy(middle + radical * unity(Fraction(j, step))) for radical in radicals for j in range(step)]
    for low, high in zip(centred, centred[1:], strict=False):
        if low and high:  # If the parameters only scale the roots, this is the scale.
            scale = low / high
            roots = _numerical_roots([c * scale ** (j - degree) for j, c in enumerate(centred)])
            return [tidy(middle + scale * x) for x in roots]
    return []


def _numerical_roots(factor: Coefficients) -> list[Rat]:
    values = [c.canonical() for c in factor]
    if any(c.factors for c in values):
        return []
    scale = math.lcm(*(c.constant.denominator for c in values))
    return cyclotomic_roots([int(c.constant * scale) for c in values])
