"""Roots and roots of unity, on the principal branch, as rational functions in algebraic generators.

Numbers are built from `I` and the real roots of primes wherever that is possible. These are independent
(Besicovitch, 1940), so that equal numbers get equal representations.
"""

from __future__ import annotations

import math
from fractions import Fraction
from functools import cache

from flint import fmpz

from summa.algebra.affine import Rational, size
from summa.algebra.expressions import rat_expr
from summa.algebra.factor import Factor
from summa.algebra.generators import GENERATORS, RELATIONS, Gen, Kind, intern
from summa.algebra.limits import Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import ONE, UNKNOWN, Rat
from summa.language.printer import show
from summa.language.tree import Expr, Mul, Pow, Symbol, call, number

HIGHEST_ROOT = 64
"""Norms get slow beyond this degree."""


class NeedsRoot(Unsupported):
    """A fractional power of a generator. It can be had by starting again with a root of `radicand` for generator."""

    def __init__(self, radicand: Expr, degree: int) -> None:
        super().__init__(f"this root of {show(radicand)} is not supported")
        self.radicand, self.degree = radicand, degree


def _algebraic(expr: Expr, lower_terms: list[Poly], positive: bool) -> Rat:
    """The generator `g = expr` with `g^d + lower_terms[d-1]*g^(d-1) + .. + lower_terms[0] = 0`."""
    if len(lower_terms) > HIGHEST_ROOT:
        raise Unsupported(f"algebraic numbers of degree above {HIGHEST_ROOT} are not supported")
    below = sorted({gen for poly in lower_terms for gen in poly.gens}, key=lambda gen: gen.rank)
    name = " ".join(["algebraic", show(expr), *(f"[{gen.name}]" for gen in below)])
    if name not in GENERATORS:
        level = 1 + max((gen.level for gen in below), default=0)
        gen = intern(Gen(Kind.ALGEBRAIC, name, expr, positive=positive, level=level))
        relation = Poly.constant(1)
        for coefficient in reversed(lower_terms):
            relation = relation * Poly.generator(gen) + coefficient
        RELATIONS[gen] = relation
    return Rat.generator(GENERATORS[name])


def _adjoin(radicand: Rat, degree: int, expr: Expr, positive: bool) -> Rat:
    """`expr`, a `degree`-th root of `radicand`. The generator is a multiple of it with a monic relation."""
    scale = Rat.from_poly(radicand.denominator)
    power = (radicand * scale**degree).numerator.reduced().trimmed()
    scaled = expr if scale == ONE else Mul((rat_expr(scale), expr))
    return _algebraic(scaled, [-power, *[Poly.constant(0)] * (degree - 1)], positive) / scale


def _root_expr(radicand: Expr, degree: int) -> Expr:
    return call("sqrt", radicand) if degree == 2 else Pow(radicand, number(Fraction(1, degree)))


def prime_factors(value: int) -> list[tuple[int, int]]:
    # Trial division also takes roots of perfect powers. What it leaves is prime, or must be short.
    if any(part.bit_length() > 160 and not part.is_probable_prime() for part, _ in fmpz(value).factor_smooth(16)):
        raise Unsupported("a root of a number that is too large to factor")
    return [(int(prime), int(exponent)) for prime, exponent in fmpz(value).factor()]


def _partial_fractions(value: Rational) -> list[tuple[int, int, int]]:
    """Triples `(a, l, l^e)`, for primes `l`, whose `a/l^e` add up to `value` modulo 1."""
    d = value.denominator
    return [(value.numerator * pow(d // p**e, -1, p**e) % p**e, p, p**e) for p, e in prime_factors(d)]


@cache
def _primitive_unity(prime: int, order: int) -> Rat:
    """`exp(2*pi*I/order)`, for a power `order` of `prime`."""
    expr = Pow(number(-1), number(Fraction(2, order)))
    match order:
        case 2:
            return -ONE
        case 4:
            return _algebraic(Symbol("I"), [Poly.constant(1), Poly.constant(0)], False)
        case 3:
            return (root(Rat(-3), Fraction(1, 2)) - 1) / 2
        case 5:
            five = root(Rat(5), Fraction(1, 2))
            return (five - 1 + unity(Fraction(1, 4)) * root(five * 2 + 10, Fraction(1, 2))) / 4
        case 8:
            return (unity(Fraction(1, 4)) + 1) * root(Rat(2), Fraction(1, 2)) / 2
    if order == prime:
        return _algebraic(expr, [Poly.constant(1)] * min(prime - 1, HIGHEST_ROOT + 1), False)
    return _adjoin(_primitive_unity(prime, order // prime), prime, expr, False)


def unity(turns: Rational) -> Rat:
    """`exp(2*pi*I*turns)`."""
    return Rat.product(_primitive_unity(prime, order) ** a for a, prime, order in _partial_fractions(turns)).canonical()


@cache
def _real_root(value: int, prime: int, degree: int) -> Rat:
    radicand = Rat(value) if degree == prime else _real_root(value, prime, degree // prime)
    return _adjoin(radicand, min(prime, HIGHEST_ROOT + 1), _root_expr(number(value), degree), True)


def _prime_power(value: int, exponent: Rational) -> Rat:
    parts = _partial_fractions(exponent)
    whole = int(exponent - sum(Fraction(a, degree) for a, _, degree in parts))
    return Rat.product(_real_root(value, prime, degree) ** a for a, prime, degree in parts) * Rat(value) ** whole


def is_positive(factor: Factor) -> bool:
    """Whether the factor is plainly positive for positive parameters."""
    return all(gen.positive for gen in factor.poly.gens) and all(c > 0 for _, c in factor.poly.terms())


def positive_parts(value: Rat) -> list[tuple[Rat, int]]:
    """Pairs `(b, e)` with `value = prod(b^e)` and `log(value) = sum(e*log(b))`, for positive parameters.

    Each `b` is a prime or a positive factor, but for one with `e = 1` that holds the rest, sign included.
    """
    value = value.canonical()
    magnitude = size(value.constant)
    parts = [(Rat(p), e) for p, e in prime_factors(magnitude.numerator)]
    parts += [(Rat(p), -e) for p, e in prime_factors(magnitude.denominator)]
    parts += [(Rat(1, {f: 1}), e) for f, e in value.factors.items() if is_positive(f)]
    rest = Rat(1 if value.constant > 0 else -1, {f: e for f, e in value.factors.items() if not is_positive(f)})
    return parts if rest == ONE else [*parts, (rest, 1)]


def root(value: Rat, exponent: Rational) -> Rat:
    """`value^exponent` on the principal branch, for positive parameters."""
    if exponent.denominator == 1 or not (value := value.canonical()):
        return value**exponent.numerator
    if value.variables:
        raise Unsupported("a root of an expression in an integer variable is not supported")
    return Rat.product(_part_power(part, exponent * e) for part, e in positive_parts(value)).canonical()


def _part_power(part: Rat, exponent: Rational) -> Rat:
    if exponent.denominator == 1:
        return part ** int(exponent)
    if not part.factors:
        return unity(Fraction(exponent, 2)) if part.constant < 0 else _prime_power(int(part.constant), exponent)
    first = next(iter(part.factors))
    positive = is_positive(first)
    if positive and first.generator and first.generator.kind is not Kind.ALGEBRAIC:
        raise NeedsRoot((first.generator.base or first.generator).expr, exponent.denominator)
    degree, whole = min(exponent.denominator, HIGHEST_ROOT + 1), math.floor(exponent)
    generator = _adjoin(part, degree, _root_expr(rat_expr(part), degree), positive)
    return part**whole * generator ** int((exponent - whole) * degree)


def require_irrational(value: Rat) -> None:
    """Make sure that a value written with algebraic generators cannot be written without them."""
    if any(factor.poly.is_algebraic for factor in value.factors):
        characteristic = Rat.from_poly((Poly.generator(UNKNOWN) * value.denominator - value.numerator).norm())
        if not characteristic or any(f.poly.degree(UNKNOWN) == 1 for f in characteristic.factored().factors):
            raise Unsupported("cannot tell whether an expression in dependent radicals is rational")
