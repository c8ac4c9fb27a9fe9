"""Powers and complex exponentials as terms. Powers take the principal branch, for positive parameters."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction

from summa.algebra.affine import Affine, Rational, rational
from summa.algebra.expressions import rat_expr
from summa.algebra.generators import ROOT_PI, Gen, Kind, intern
from summa.algebra.limits import Unsupported
from summa.algebra.radicals import NeedsRoot, positive_parts, root, unity
from summa.algebra.ratfun import ONE, Rat
from summa.language.printer import show
from summa.language.tree import Add, Expr, Mul, Pow, Symbol, call
from summa.terms.exponents import coordinates, linear_coordinates
from summa.terms.gamma import constant_part
from summa.terms.term import Term

PI = Rat.generator(ROOT_PI, 2)


class NeedsBase(Unsupported):
    """Powers of a parameter are needed inside a rational function. That can be had by taking it for a base."""

    def __init__(self, symbol: Expr) -> None:
        super().__init__(f"powers of {show(symbol)} are not supported here")
        self.symbol = symbol


def ask_for_bases(value: Rat) -> None:
    """Raise `NeedsBase` if a parameter that could be a base is a factor of the value."""
    for factor in value.factors:
        gen = factor.generator
        if gen and gen.kind is Kind.PARAMETER and isinstance(gen.expr, Symbol) and gen is not ROOT_PI:
            raise NeedsBase(gen.expr)


def integer_power(base: Rat, exponent: Affine) -> Term:
    return Term.power(base, linear_coordinates(exponent))


def power(base: Rat, exponent: Rat) -> Term:
    """`base^exponent`, for a base that vanishes nowhere and an exponent that is polynomial in the integer variables."""
    parts = []
    for factor, multiple in (base := base.factored()).factors.items():
        gen = factor.generator
        if gen and gen.variable and gen.base:
            parts.append(
                power(Rat.generator(gen.base), exponent * Rat.from_affine(Affine.variable(gen.variable) * multiple))
            )
            base *= Rat(1, {factor: -multiple})
    for monomial, coefficient in coordinates(exponent).items():
        value = _constant_power(base, coefficient.canonical())
        if not monomial:
            parts.append(value)
            continue
        if value.constants or sum(order for _, order in monomial) > 1:
            ask_for_bases(base)
        if value.constants:
            raise Unsupported("an exponent holds the product of a parameter and an integer variable")
        parts.append(Term.power(value.coefficient, {monomial: 1}))
    return Term.product(parts)


def _monomials(value: Rat) -> Iterator[tuple[Rat, Rational]]:
    """The monomials and coefficients of a polynomial in independent generators."""
    top = value.numerator
    if top.is_algebraic or any(e < 0 for e in value.factors.values()):
        raise Unsupported("an exponent or an angle is not a polynomial with rational coefficients")
    for exponents, coefficient in top.terms():
        monomial = Rat.product(Rat.generator(gen, e) for gen, e in zip(top.gens, exponents, strict=True))
        yield monomial, rational(coefficient, value.constant.denominator)


def _constant_power(base: Rat, exponent: Rat) -> Term:
    constant = constant_part(exponent)
    value, rest = root(base, constant), (exponent - constant).canonical()
    if not rest:
        return Term(value)
    if base.variables:
        raise Unsupported("an expression in an integer variable is raised to a generic power")
    constants = {}
    for part, multiple in positive_parts(base):
        gen = next(iter(part.factors)).generator if part.factors else None
        if not (gen and gen.kind is Kind.BASE and part == Rat.generator(gen)):
            constants[part] = rest * multiple
            continue
        for monomial, coefficient in _monomials(rest * multiple):
            if coefficient.denominator > 1:
                raise NeedsRoot(gen.expr, coefficient.denominator)
            expr = Pow(gen.expr, rat_expr(monomial / gen.root))
            is_real = all(other.positive for other in monomial.gens)
            generic = intern(Gen(Kind.PARAMETER, f"{gen.name} to the {monomial.label}", expr, 1, is_real, base=gen))
            value *= Rat.generator(generic, int(coefficient))
    return Term(value, constants=constants)


def exp_i(angle: Rat, roots: Mapping[Expr, int]) -> Term:
    """`exp(I*angle)`. `roots` says, for `exp(m)`, which fraction of the angle `m` is the generator's."""
    parts = []
    for monomial, coefficient in coordinates(angle).items():
        value = ONE
        for unit, multiple in _monomials(coefficient):
            if unit == PI:
                value *= unity(Fraction(multiple, 2))
                continue
            if unit.gens == (ROOT_PI,):
                raise Unsupported("an angle holds a power of pi")
            key = call("exp", written := rat_expr(unit))
            degree = roots.get(key, 1)
            if (multiple * degree).denominator > 1:
                raise NeedsRoot(key, (multiple * degree).denominator)
            part = rat_expr(unit / degree)
            expr = Add((call("cos", part), Mul((Symbol("I"), call("sin", part)))))
            gen = intern(Gen(Kind.PARAMETER, f"exp(I*{show(written)})^(1/{degree})", expr))
            value *= Rat.generator(gen, int(multiple * degree))
        parts.append(Term.power(value, {monomial: 1}))
    return Term.product(parts)
