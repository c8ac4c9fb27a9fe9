"""Rational functions, kept as products of factors, so that no gcd is ever taken."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache

from summa.algebra import generators
from summa.algebra.affine import Affine, Rational, rational
from summa.algebra.factor import Factor, Factors, decompose, generator_factor, witness
from summa.algebra.generators import Gen, Kind
from summa.algebra.limits import Undefined, Unsupported, check_length, tick
from summa.algebra.polynomial import Gens, Poly, union

QUICKLY_DIVIDED = 40
"""Up to this length a trial division takes no longer than an evaluation."""


class Rat:
    """`constant * prod(f^e for f, e in factors)`. Immutable.

    The factors of the denominator are irreducible and, as functions, not zero. Those of the numerator
    need not be irreducible, so `==` compares representations: test `not a - b`, or compare `canonical()`s.
    """

    __slots__ = ("_hash", "constant", "factors")

    def __init__(self, constant: Rational, factors: Mapping[Factor, int] | None = None) -> None:
        self.constant = constant if type(constant) is int else rational(constant)
        self.factors: Mapping[Factor, int] = factors if factors and constant else {}
        self._hash: int | None = None

    @staticmethod
    def generator(gen: Gen, exponent: int = 1) -> Rat:
        return Rat(1, {generator_factor(gen): exponent} if exponent else None)

    @staticmethod
    def from_poly(poly: Poly) -> Rat:
        poly = poly.reduced()
        return Rat(*decompose(poly)) if poly else ZERO

    @staticmethod
    @lru_cache(maxsize=8192)
    def from_affine(form: Affine) -> Rat:
        scale = math.lcm(form.period, form.constant.denominator)
        return Rat.from_poly(affine_poly(form * scale)) * rational(1, scale)

    @staticmethod
    def sum(values: Iterable[Rat]) -> Rat:
        """Neighbours are added first, as they tend to share most of their factors."""
        level = [value for value in values if value]
        while len(level) > 1:
            level = [level[i] + level[i + 1] if i + 1 < len(level) else level[i] for i in range(0, len(level), 2)]
        return level[0] if level else ZERO

    @staticmethod
    def product(values: Iterable[Rat]) -> Rat:
        constant: Rational = 1
        factors: Factors = {}
        for value in values:
            constant *= value.constant
            for factor, exponent in value.factors.items():
                factors[factor] = factors.get(factor, 0) + exponent
        return Rat(constant, {factor: exponent for factor, exponent in factors.items() if exponent})

    def __repr__(self) -> str:
        return f"Rat({self.constant}, {self.factors})"

    def __bool__(self) -> bool:
        return self.constant != 0

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Rat) and self.constant == other.constant and self.factors == other.factors

    def __hash__(self) -> int:
        if self._hash is None:
            self._hash = hash((self.constant, frozenset(self.factors.items())))
        return self._hash

    def __neg__(self) -> Rat:
        return Rat(-self.constant, self.factors)

    def __mul__(self, other: Rat | Rational) -> Rat:
        if not isinstance(other, Rat):
            return Rat(self.constant * other, self.factors)
        if not (self.factors and other.factors):
            return Rat(self.constant * other.constant, self.factors or other.factors)
        return Rat.product((self, other))

    def __pow__(self, exponent: int) -> Rat:
        if exponent == 1:
            return self
        if abs(self.constant) not in (0, 1):
            check_length(exponent // 100, "a power")
        if exponent >= 0:
            return Rat(self.constant**exponent, {f: e * exponent for f, e in self.factors.items() if exponent})
        if not self:
            raise Undefined("division by zero")
        value = self.factored()
        value.require_nonzero()
        return Rat(Fraction(self.constant) ** exponent, {f: e * exponent for f, e in value.factors.items()})

    def __truediv__(self, other: Rat | Rational) -> Rat:
        if not isinstance(other, Rat):
            return self * rational(1, other)
        return self * other**-1

    def __add__(self, other: Rat | Rational) -> Rat:
        other = other if isinstance(other, Rat) else Rat(other)
        if not (self and other):
            return self or other
        if self.factors == other.factors:
            return Rat(self.constant + other.constant, self.factors)
        tick()
        common, suspects = {}, []
        left, right = list[Poly](), list[Poly]()
        for factor in {**self.factors, **other.factors}:
            a, b = self.factors.get(factor, 0), other.factors.get(factor, 0)
            if least := min(a, b):
                common[factor] = least
            if a != b:
                check_length(a - b, "a power")
                (left if a > b else right).append(factor.poly ** abs(a - b))
            elif a < 0:
                suspects.append(factor)
        gens = union(poly.gens for poly in left + right)
        x, y = self.constant, other.constant
        shared = rational(math.gcd(x.numerator, y.numerator), math.lcm(x.denominator, y.denominator))
        total = Poly.product(left, gens) * int(rational(x, shared)) + Poly.product(right, gens) * int(
            rational(y, shared)
        )
        return _cancelled(total.reduced(), Rat(shared, common), suspects)

    def __sub__(self, other: Rat | Rational) -> Rat:
        return self + -other

    def require_nonzero(self) -> None:
        """Make sure that a value that is not written as 0 is not 0.

        The relations of several radicals may miss a dependence between them, and it is not known that
        `pi` and `exp(I)` are independent.
        """
        for factor in self.factors:
            if factor.poly.is_algebraic and not factor.norm:
                raise Unsupported("cannot tell whether an expression in dependent radicals is zero")
            if generators.ROOT_PI in factor.poly.gens and any(g.name.startswith("exp(I*1)") for g in factor.poly.gens):
                raise Unsupported("cannot tell whether an expression in pi and cos(1) is zero")

    def factored(self) -> Rat:
        """With every factor irreducible, and so in lowest terms."""
        if all(factor.irreducible for factor in self.factors):
            return self
        parts = (Rat(1, {p: m * e for p, m in factor.primes.items()}) for factor, e in self.factors.items())
        return Rat.product(parts) * self.constant

    def cancelled(self) -> Rat:
        """In lowest terms, without factoring the numerator."""
        value = self
        for factor, exponent in self.factors.items():
            poles = [pole for pole, order in value.factors.items() if order < 0]
            if poles and not factor.irreducible:
                rest = Rat(value.constant, {f: e for f, e in value.factors.items() if f is not factor})
                value = _cancelled(factor.poly**exponent, rest, poles)
        return value

    def canonical(self) -> Rat:
        """A representation that depends on the value alone, if no relation between radicals is missed."""
        value = self.factored()
        algebraic = {f: e for f, e in value.factors.items() if f.poly.is_algebraic}
        if not algebraic:
            return value
        rest = Rat(value.constant, {f: e for f, e in value.factors.items() if f not in algebraic})
        total = Poly.constant(1)
        for factor, exponent in algebraic.items():
            poly = factor.poly
            if exponent < 0:
                poly, norm = _rationalised(poly)
                rest *= Rat.from_poly(norm) ** exponent
            check_length(exponent, "a power")
            for _ in range(abs(exponent)):
                total = (total * poly).reduced()
        return (rest * Rat.from_poly(total)).factored()

    @property
    def numerator(self) -> Poly:
        return _expand(self.constant.numerator, {f: e for f, e in self.factors.items() if e > 0})

    @property
    def denominator(self) -> Poly:
        return _expand(self.constant.denominator, {f: -e for f, e in self.factors.items() if e < 0})

    @property
    def gens(self) -> Gens:
        return union(factor.poly.gens for factor in self.factors)

    @property
    def variables(self) -> frozenset[str]:
        """The integer variables that occur, as `n` or as `q^n`."""
        return frozenset().union(*[factor.variables for factor in self.factors])

    @property
    def affine(self) -> Affine | None:
        """The linear form in the integer variables that this representation is, if it is one."""
        if not self.factors:
            return Affine(self.constant)
        (factor, exponent), *others = self.factors.items()
        return factor.affine * self.constant if factor.affine and exponent == 1 and not others else None

    @property
    def label(self) -> str:
        """A key to sort by that is the same in every run."""
        return f"{self.constant} {sorted((factor.label, e) for factor, e in self.factors.items())}"

    def exponent_of(self, gen: Gen) -> int:
        """The power of a generator that can be factored out."""
        return self.factors.get(generator_factor(gen), 0)

    def substitute(self, name: str, value: Affine) -> Rat:
        """The function at `name = value`, a form with integer coefficients. Raises `Undefined` on a pole."""
        parts = [Rat(self.constant, {f: e for f, e in self.factors.items() if name not in f.variables})]
        parts += [substitute_factor(f, name, value) ** e for f, e in self.factors.items() if name in f.variables]
        return Rat.product(parts)

    def shift(self, name: str, amount: int = 1) -> Rat:
        """`n -> n + amount`, and with it `q^n -> q^amount * q^n`."""
        return self.substitute(name, Affine(amount, ((name, 1),))) if amount else self


ZERO, ONE = Rat(0), Rat(1)


def affine_poly(form: Affine) -> Poly:
    total = Poly.constant(int(form.constant))
    for name, coefficient in form.terms:
        total += Poly.generator(generators.variable(name)) * int(coefficient)
    return total


def base_power(base: Gen, exponent: Affine) -> Rat:
    """`base^exponent`, for a form with integer coefficients."""
    factors = {generator_factor(generators.power(base, name)): int(c) for name, c in exponent.terms}
    return Rat(1, factors) * Rat.generator(base, int(exponent.constant))


def substitute_poly(poly: Poly, name: str, value: Affine) -> Rat:
    assert value.is_integral
    scale = ONE
    for gen in poly.gens:
        if gen.variable == name and gen.base is None:
            poly = poly.substitute(gen, affine_poly(value))
        elif gen.variable == name and gen.base is not None and poly:
            image = base_power(gen.base, value)
            below = Rat(1, {f: e for f, e in image.factors.items() if e < 0})
            scale *= below ** poly.degree(gen)
            poly = poly.substitute(gen, image.numerator, image.denominator if below.factors else None)
    return Rat.from_poly(poly) * scale


def substitute_factor(factor: Factor, name: str, value: Affine) -> Rat:
    if factor.irreducible and len(factor.poly) <= 64:
        return _substitute_prime(factor, name, value)
    tick()
    return substitute_poly(factor.poly, name, value)


@lru_cache(maxsize=16384)
def _substitute_prime(factor: Factor, name: str, value: Affine) -> Rat:
    if factor.affine is not None:
        return Rat.from_affine(factor.affine.substitute(name, value))
    return substitute_poly(factor.poly, name, value).factored()


def _expand(constant: int, factors: Factors) -> Poly:
    polys = [factor.poly**exponent for factor, exponent in factors.items()]
    product = Poly.product(polys, union(poly.gens for poly in polys))
    return product if constant == 1 else product * constant


def _cancelled(poly: Poly, rest: Rat, poles: Iterable[Factor]) -> Rat:
    """`poly * rest`, with those of the `poles` of `rest` that divide `poly` divided out."""
    if not poly:
        return ZERO
    removed: Factors = {}
    poles = [pole for pole in poles if not pole.generator]
    # A division that fails costs as much as one that does not, so integers rule most of those out first.
    value = witness(poly) if poles and len(poly) > QUICKLY_DIVIDED else 0
    for pole in poles:
        for count in range(1, 1 - rest.factors[pole]):
            divisor = value and pole.witness
            if (divisor and value % divisor) or (quotient := poly.divided_by(pole.poly)) is None:
                break
            poly, removed[pole], value = quotient, count, divisor and value // divisor
    return Rat.product((rest, Rat(1, removed), Rat(*decompose(poly))))


UNKNOWN = generators.intern(Gen(Kind.PARAMETER, "~unknown", generators.ROOT_PI.expr))
"""The variable of characteristic polynomials."""


def _rationalised(poly: Poly) -> tuple[Poly, Poly]:
    """`(cofactor, norm)` with `poly * cofactor = norm`, which holds no algebraic generator (Cayley-Hamilton)."""
    characteristic = (Poly.generator(UNKNOWN) - poly).norm()
    constant, *higher = characteristic.coefficients(UNKNOWN)
    cofactor = Poly.constant(0)
    for coefficient in reversed(higher):
        cofactor = (cofactor * poly + coefficient).reduced()
    return cofactor, -constant
