"""Linear forms in the integer variables."""

from __future__ import annotations

import math
from collections.abc import Mapping
from fractions import Fraction

Rational = int | Fraction


def rational(numerator: Rational, denominator: Rational = 1) -> Rational:
    """The exact quotient, as an `int` where it is one, since those are much faster."""
    if denominator != 1:
        numerator = Fraction(numerator, denominator)
    return numerator.numerator if numerator.denominator == 1 else numerator


def size(value: Rational) -> Rational:
    """`abs`, with its type."""
    return -value if value < 0 else value


class Affine:
    """`constant + sum(c * v for v, c in terms)`, with rational coefficients. Immutable."""

    __slots__ = ("constant", "terms")

    def __init__(self, constant: Rational = 0, terms: tuple[tuple[str, Rational], ...] = ()) -> None:
        self.constant = constant if type(constant) is int else rational(constant)
        self.terms = terms

    @staticmethod
    def of(coefficients: Mapping[str, Rational], constant: Rational = 0) -> Affine:
        return Affine(constant, tuple(sorted((v, rational(c)) for v, c in coefficients.items() if c)))

    @staticmethod
    def variable(name: str) -> Affine:
        return Affine(0, ((name, 1),))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Affine) and self.constant == other.constant and self.terms == other.terms

    def __hash__(self) -> int:
        return hash((self.constant, self.terms))

    def __repr__(self) -> str:
        return " + ".join([*(f"{c}*{v}" for v, c in self.terms), str(self.constant)])

    def __add__(self, other: Affine | Rational) -> Affine:
        if not isinstance(other, Affine):
            return Affine(self.constant + other, self.terms)
        if not (self.terms and other.terms):
            return Affine(self.constant + other.constant, self.terms or other.terms)
        total = dict(self.terms)
        for name, coefficient in other.terms:
            total[name] = total.get(name, 0) + coefficient
        return Affine.of(total, self.constant + other.constant)

    def __neg__(self) -> Affine:
        return Affine(-self.constant, tuple([(v, -c) for v, c in self.terms]))

    def __sub__(self, other: Affine | Rational) -> Affine:
        return self + -other

    def __mul__(self, factor: Rational) -> Affine:
        return Affine(self.constant * factor, tuple([(v, rational(c * factor)) for v, c in self.terms if factor]))

    def __truediv__(self, divisor: Rational) -> Affine:
        return self * rational(1, divisor)

    def coefficient(self, name: str) -> Rational:
        for variable, coefficient in self.terms:
            if variable == name:
                return coefficient
        return 0

    def without(self, name: str) -> Affine:
        return Affine(self.constant, tuple([term for term in self.terms if term[0] != name]))

    def substitute(self, name: str, value: Affine) -> Affine:
        coefficient = self.coefficient(name)
        return self.without(name) + value * coefficient if coefficient else self

    @property
    def variables(self) -> tuple[str, ...]:
        return tuple([name for name, _ in self.terms])

    @property
    def period(self) -> int:
        """The least common denominator of the variables' coefficients."""
        return math.lcm(*[c.denominator for _, c in self.terms])

    @property
    def is_integral(self) -> bool:
        """Whether the value is an integer at every integer point."""
        return self.constant.denominator == 1 and self.period == 1

    def rounded_down(self) -> Affine:
        """The least form with these terms and the same floor: its constant is a multiple of 1/period."""
        period = self.period
        return Affine(rational(math.floor(self.constant * period), period), self.terms)

    def rounded_up(self) -> Affine:
        return -(-self).rounded_down()

    def tightened(self) -> Affine:
        """The form with coprime integer coefficients that is >= 0 at the same integer points."""
        if not self.terms:
            return self
        period = self.period
        scale = rational(period, math.gcd(*[int(c * period) for _, c in self.terms]))
        return (self if scale == 1 else self * scale).rounded_down()

    def negation(self) -> Affine:
        """The form that is >= 0 at just the integer points where this one is not."""
        return -self.tightened() - 1 if self.terms else Affine(-1 if self.constant >= 0 else 0)
