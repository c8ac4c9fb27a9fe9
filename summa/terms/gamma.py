"""The gamma function and its q-analogue, as one kind of symbol.

Both satisfy `Gamma(index + 1) = factor(index) * Gamma(index)`:

    ordinary   gamma(offset + index)                     factor = offset + index
    basic      1/(offset * b^index; b)_oo, b = q^step    factor = 1 - offset * b^index

Either has a simple pole where its factor has a zero at this index or a later one, and no zeros.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from flint import fmpz

from summa.algebra import generators
from summa.algebra.affine import Affine, Rational, rational
from summa.algebra.generators import Gen, Kind
from summa.algebra.limits import Unsupported, check_length, tick
from summa.algebra.radicals import require_irrational
from summa.algebra.ratfun import ONE, ZERO, Rat, base_power


class Gamma(NamedTuple):
    offset: Rat
    """Canonical. All that can be moved into `at` has been."""
    at: Affine
    """The index."""
    base: Gen | None = None
    step: int = 0

    @property
    def has_poles(self) -> bool:
        """Whether the index counts the poles: they are where it is <= 0. Otherwise none is at an integer point."""
        return self.offset == (ONE if self.base else ZERO) and self.at.is_integral

    @property
    def orbit(self) -> tuple[object, ...]:
        """The same for symbols whose indices differ by an integer."""
        return self.offset, self.at.terms, self.at.constant % 1, self.base, self.step

    @property
    def argument(self) -> Rat:
        if self.base:
            return self.offset * base_power(self.base, self.at * self.step)
        return self.offset + Rat.from_affine(self.at)

    @property
    def variables(self) -> frozenset[str]:
        return self.offset.variables.union(self.at.variables)

    @property
    def label(self) -> str:
        """A key to sort by that is the same in every run."""
        return f"{self.at} {self.base} {self.step} {self.offset.label}"

    def moved(self, index: Affine) -> Gamma:
        return Gamma(self.offset, index, self.base, self.step)

    def substitute(self, name: str, value: Affine) -> Gamma:
        offset = self.offset.substitute(name, value) if self.base and name in self.offset.variables else self.offset
        return Gamma(offset, self.at.substitute(name, value), self.base, self.step)


@lru_cache(maxsize=16384)
def step_factor(gamma: Gamma) -> Rat:
    """`Gamma(index + 1)/Gamma(index)`."""
    return (ONE - gamma.argument if gamma.base else gamma.argument).factored()


def rising(gamma: Gamma, count: int) -> Rat:
    """`Gamma(index + count)/Gamma(index)`, as a rational function."""
    if count < 0:
        return rising(gamma.moved(gamma.at + count), -count) ** -1
    check_length(count, "a product")
    if not (gamma.base or gamma.offset or gamma.at.terms):
        start, scale = gamma.at.constant.numerator, gamma.at.constant.denominator
        top = int(fmpz(start).rising(count)) if scale == 1 else math.prod(range(start, start + count * scale, scale))
        return Rat(rational(top, scale**count))
    tick()
    return Rat.product([step_factor(gamma.moved(gamma.at + i)) for i in range(count)])


def constant_part(value: Rat) -> Rational:
    """A rational number `c(value)` with `c(value + r) = c(value) + r` for all rational `r`."""
    if not value.factors:
        return value.constant
    primitive = Rat(1, value.factors)
    top, bottom = primitive.numerator.reduced(), primitive.denominator
    gens = (top * 0 + bottom).gens
    leading, size = next((top * 0 + bottom).terms())
    return rational(value.constant * int(top.lifted(gens)[leading]), size)


@lru_cache(maxsize=4096)
def ordinary(argument: Rat) -> Gamma:
    """`gamma(argument)`. The argument must be linear in the integer variables, with rational coefficients."""
    offset, slopes = argument, {}
    for name in sorted(argument.variables):
        slope = (argument.shift(name) - argument).canonical()
        if slope.factors:
            raise Unsupported("an argument is not linear in the integer variables, with rational coefficients")
        slopes[name] = slope.constant
        offset -= Rat.generator(generators.variable(name)) * slope.constant
    offset = offset.canonical()
    constant = constant_part(offset)
    offset = (offset - constant).canonical()
    require_irrational(offset)
    return Gamma(offset, Affine.of(slopes, constant))


@lru_cache(maxsize=4096)
def basic(argument: Rat, base: Gen, step: int) -> Gamma:
    """`1/(argument; base^step)_oo`, for `step > 0`. The integer variables must occur in a monomial factor alone."""
    argument = argument.canonical()
    if any(f.variables and not (f.generator and f.generator.kind is Kind.POWER) for f in argument.factors):
        raise Unsupported("an argument of a q-Pochhammer symbol is not a power of the base times a constant")
    slopes = {name: argument.exponent_of(generators.power(base, name)) for name in argument.variables}
    exponent = Affine.of(slopes, argument.exponent_of(base))
    offset = argument / base_power(base, exponent)
    require_irrational(offset)
    return Gamma(offset, exponent / step, base, step)
