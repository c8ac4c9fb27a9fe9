"""Arithmetic modulo a polynomial in one generator, over the rational functions in all the others."""

from __future__ import annotations

from summa.algebra.factor import Factor
from summa.algebra.generators import Gen
from summa.algebra.limits import tick
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import ONE, ZERO, Rat


def _split(value: Rat, gen: Gen) -> tuple[Rat, Poly]:
    """A polynomial in `gen`, as a factor that is free of it times a `Poly`."""
    fixed = Rat(value.constant, {f: e for f, e in value.factors.items() if gen not in f.poly.gens})
    return fixed, Rat(1, {f: e for f, e in value.factors.items() if gen in f.poly.gens}).numerator.reduced()


def degree(value: Rat, gen: Gen) -> int:
    """That of the numerator less that of the denominator."""
    return sum(factor.poly.degree(gen) * exponent for factor, exponent in value.factors.items())


def _leading(value: Rat, gen: Gen) -> Rat:
    fixed, poly = _split(value, gen)
    return fixed * Rat.from_poly(poly.coefficients(gen)[-1])


def _remainder(value: Rat, modulus: list[Poly], gen: Gen) -> Rat:
    """Of a polynomial, by Horner's rule."""
    *lower, lead = modulus
    if degree(value, gen) < len(lower):
        return value
    tick()
    fixed, poly = _split(value, gen)
    coefficients = poly.coefficients(gen)
    steps = max(len(coefficients) - len(lower), 0)
    window, scale = coefficients[steps:], Poly.constant(1)
    for coefficient in reversed(coefficients[:steps]):
        top, moved = window[-1], [coefficient * scale, *window[:-1]]
        window, scale = [a * lead - top * b for a, b in zip(moved, lower, strict=True)], scale * lead
    total = Poly.constant(0)
    for coefficient in reversed(window):
        total = total * Poly.generator(gen) + coefficient
    return (Rat.from_poly(total) * fixed / Rat.from_poly(lead) ** steps).cancelled()


def _inverse(value: Rat, modulus: Rat, gen: Gen) -> Rat:
    """By Euclid's algorithm. Each pair `(r, s)` has `r = s * value` modulo the modulus."""
    (r, s), (divisor, cofactor) = (modulus, ZERO), (value, ONE)
    while degree(divisor, gen) > 0:
        scale = _leading(divisor, gen) ** -1
        while r and (gap := degree(r, gen) - degree(divisor, gen)) >= 0:
            step = (_leading(r, gen) * scale).cancelled() * Rat.generator(gen, gap)
            r, s = r - (step * divisor).cancelled(), s - (step * cofactor).cancelled()
        (r, s), (divisor, cofactor) = (divisor, cofactor), (r, s)
    return (cofactor / divisor).cancelled()


def residue(value: Rat, modulus: Rat, gen: Gen) -> Rat:
    """The polynomial of lower degree than the modulus that is congruent to a value with no pole at its roots."""
    coefficients = modulus.numerator.coefficients(gen)
    result = Rat(value.constant, {f: e for f, e in value.factors.items() if gen not in f.poly.gens})
    for factor, exponent in value.factors.items():
        if gen in factor.poly.gens:
            image = _remainder(Rat(1, {factor: 1}), coefficients, gen)
            image = image if exponent > 0 else _inverse(image, modulus, gen)
            for _ in range(abs(exponent)):
                result = _remainder(result * image, coefficients, gen)
    return result.cancelled()


def principal_part(value: Rat, pole: Factor, gen: Gen) -> Rat:
    """The proper fraction over a power of `pole` that differs from the value by a function without that pole."""
    if (order := -value.factors.get(pole, 0)) <= 0:
        return ZERO
    others = (e < 0 and f is not pole and gen in f.poly.gens for f, e in value.factors.items())
    if degree(value, gen) < 0 and not any(others):
        return value.cancelled()
    modulus = Rat(1, {pole: order})
    return (residue(value * modulus, modulus, gen) / modulus).cancelled()
