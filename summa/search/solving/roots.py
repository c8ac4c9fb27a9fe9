"""Roots of polynomials whose coefficients are rational functions of the parameters."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction

from summa.algebra.expressions import expanded_expr, rat_expr
from summa.algebra.generators import RELATIONS, Gen, Kind, intern
from summa.algebra.limits import Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.radicals import prime_factors, root
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.language.printer import show
from summa.language.tree import Expr, Symbol, call
from summa.search.solving.operators import cleared, tidy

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


def _square_root(value: Rat) -> Rat:
    """One of the two roots of a polynomial that is not a square."""
    value = value.factored()
    result = Rat(1, {f: e // 2 for f, e in value.factors.items() if e // 2})
    value /= result**2
    if value.variables or not value.factors:
        return result * root(value, Fraction(1, 2))
    whole = Rat.product(Rat(p) ** (e // 2) for p, e in prime_factors(abs(value.constant.numerator)))
    radicand = value / whole**2
    return result * whole * generic_root([-radicand, ZERO, ONE], call("sqrt", expanded_expr(radicand)))


def radical_roots(factor: Coefficients) -> list[Rat]:
    """The roots of an irreducible polynomial of degree 1 or 2."""
    match factor:
        case [c, b]:
            return [tidy(-c / b)]
        case [c, b, a]:
            radical = _square_root(b * b - a * c * 4)
            return [tidy((radical * sign - b) / (a * 2)) for sign in (1, -1)]
    written = show(rat_expr(polynomial(dict(enumerate(factor)))))
    raise Unsupported(f"the roots of {written} are not written in radicals")
