"""Irreducible polynomials up to shifts. Dispersions are read off these, not from a resultant (Man and Wright, 1994)."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from summa.algebra.factor import Factor
from summa.algebra.generators import variable
from summa.algebra.ratfun import Rat


def is_fixed(factor: Factor, name: str) -> bool:
    """Whether a shift only multiplies the factor by a constant."""
    return name not in factor.variables or bool(factor.generator and factor.generator.base)


def shifted(factor: Factor, name: str, amount: int) -> Factor:
    """The shift of an irreducible factor, without the unit that comes with it."""
    image = Rat(1, {factor: 1}).shift(name, amount).factored()
    return next(f for f in image.factors if not is_fixed(f, name))


@lru_cache(maxsize=8192)
def orbit(factor: Factor, name: str) -> tuple[Factor, int]:
    """`(f, h)` with `factor(k) = f(k+h)` up to a unit. All shifts of an irreducible factor have the same `f`."""
    poly = factor.poly
    powers = [gen for gen in poly.gens if gen.variable == name and gen.base]
    if powers:
        groups = poly.grouped(powers)
        high, low = max(groups), min(groups)
        i = next(i for i in range(len(powers)) if high[i] != low[i])
        base = powers[i].base
        assert base is not None
        position = (groups[high].degree(base) - groups[low].degree(base)) // (high[i] - low[i])
    else:
        *lower, leading = poly.coefficients(variable(name))
        monomial, size = next(leading.terms())
        position = Fraction(int(lower[-1].raw[monomial]), size * len(lower)) // 1
    return (shifted(factor, name, -position) if position else factor), position


def by_orbit(factors: Iterable[Factor], name: str) -> list[dict[int, Factor]]:
    """The irreducible factors that a shift moves: for each orbit, by their positions in it."""
    found: dict[Factor, dict[int, Factor]] = {}
    for factor in factors:
        if not is_fixed(factor, name):
            model, position = orbit(factor, name)
            found.setdefault(model, {})[position] = factor
    return list(found.values())


def dispersion(factors: Iterable[Factor], name: str) -> int:
    """The greatest shift that takes one of the irreducible factors to another; or 0."""
    return max((max(places) - min(places) for places in by_orbit(factors, name)), default=0)


def is_integer_linear(factor: Factor, n: str, k: str) -> bool:
    """Whether it is a polynomial in `a*n + b*k`, or in `q^(a*n + b*k)` up to a monomial, for integers `a` and `b`.

    Its roots in that form may be any complex numbers, so `(n+k)^2 + 1` is (Abramov and Le, 2002).
    """
    poly = factor.poly
    slopes: set[tuple[int, int]] = set()
    by_n, by_k = poly.derivative(variable(n)), poly.derivative(variable(k))
    if by_n or by_k:
        a, b = (int(derivative.raw.leading_coefficient()) for derivative in (by_n, by_k))
        if by_n * b - by_k * a:
            return False
        slopes.add((a, b))
    for base in {gen.base for gen in poly.gens if gen.variable in (n, k) and gen.base}:
        places = [[i for i, gen in enumerate(poly.gens) if gen.base is base and gen.variable == v] for v in (n, k)]
        (x, y), *others = [[sum(e[i] for i in place) for place in places] for e, _ in poly.terms()]
        slopes.update((u - x, v - y) for u, v in others if (u, v) != (x, y))
    a, b = next(iter(slopes), (0, 0))
    return all(a * v == b * u for u, v in slopes)
