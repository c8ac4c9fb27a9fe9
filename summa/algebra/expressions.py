"""Linear forms and rational functions as expression trees, written as a person would."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from fractions import Fraction
from functools import cache
from types import MappingProxyType

from flint import fmpz_poly

from summa.algebra.affine import Affine, Rational
from summa.algebra.factor import Factor
from summa.algebra.generators import Gen, Kind
from summa.algebra.limits import tick
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import Rat
from summa.language.tree import ONE, ZERO, Add, Div, Expr, Mul, Neg, Number, Pow, Symbol, call, number

Names = Mapping[str, str]
"""What to call integer variables, where not by their own names."""

NO_NAMES: Names = MappingProxyType({})

LONGEST_FACTORED = 2000
"""Longer polynomials are shown as they are, since factoring them takes longer than anyone would read."""


def sum_expr(terms: Iterable[Expr]) -> Expr:
    """The sum, opened by a positive term if it has one."""
    flat = [part for term in terms for part in (term.terms if isinstance(term, Add) else (term,)) if part != ZERO]
    first = next((i for i, term in enumerate(flat) if not isinstance(term, Neg)), 0)
    flat[: first + 1] = flat[first : first + 1] + flat[:first]
    return Add(tuple(flat)) if len(flat) > 1 else flat[0] if flat else ZERO


def quotient_expr(constant: Rational, above: Sequence[Expr], below: Sequence[Expr] = ()) -> Expr:
    """`constant * prod(above) / prod(below)`, with its sign outermost."""

    def product(size: int, factors: Sequence[Expr]) -> Expr:
        parts = (*([Number(size)] if size != 1 or not factors else []), *factors)
        return Mul(parts) if len(parts) > 1 else parts[0]

    if not constant:
        return ZERO
    top, bottom = product(abs(constant.numerator), above), product(constant.denominator, below)
    value = top if bottom == ONE else Div(top, bottom)
    return Neg(value) if constant < 0 else value


def power_expr(base: Expr, exponent: Rational) -> Expr:
    if exponent == Fraction(1, 2):
        return call("sqrt", base)
    return base if exponent == 1 else Pow(base, number(exponent))


def affine_expr(form: Affine, names: Names = NO_NAMES) -> Expr:
    if form.period > 1 and len(form.terms) + bool(form.constant) > 1 and (form * form.period).is_integral:
        return Div(affine_expr(form * form.period, names), Number(form.period))
    ordered = sorted(form.terms, key=lambda term: (term[1] < 0, term[0] in names))
    terms = [quotient_expr(c, [Symbol(names.get(name, name))]) for name, c in ordered]
    return sum_expr([*terms, number(form.constant)])


def _position(gen: Gen, names: Names) -> tuple[bool, bool]:
    """In a product, parameters come first and a summation index last."""
    return gen.kind is Kind.VARIABLE, gen.variable in names


def _monomial(exponents: Iterable[tuple[Gen, int]], names: Names) -> tuple[list[Expr], list[Expr]]:
    """The factors above and below the line. The powers of each base are gathered in one exponent."""
    above: list[Expr] = []
    below: list[Expr] = []
    bases: dict[Expr, Affine] = {}
    for gen, exponent in sorted(exponents, key=lambda pair: _position(pair[0], names)):
        if not exponent:
            continue
        if gen.kind in (Kind.BASE, Kind.POWER):
            unit = Affine.variable(gen.variable) if gen.variable else Affine(1)
            bases[gen.expr] = bases.get(gen.expr, Affine()) + unit * (exponent * gen.exponent)
        else:
            expr = Symbol(names.get(gen.variable, gen.variable)) if gen.variable else gen.expr
            (above if exponent > 0 else below).append(power_expr(expr, abs(exponent) * gen.exponent))
    for expr, form in bases.items():
        if form.terms:
            above.append(Pow(expr, affine_expr(form, names)))
        elif form.constant:
            (above if form.constant > 0 else below).append(power_expr(expr, max(form.constant, -form.constant)))
    return above, below


def poly_expr(poly: Poly, names: Names = NO_NAMES) -> Expr:
    gens = poly.gens
    basic = [i for i, gen in enumerate(gens) if gen.kind in (Kind.BASE, Kind.POWER)]
    plain = sorted(set(range(len(gens))) - set(basic), key=lambda i: (*_position(gens[i], names), i))
    terms = list(poly.terms())
    if poly.is_algebraic or basic:
        terms.reverse()
    elif poly.raw.total_degree() == 1:
        terms.sort(key=lambda t: (not any(t[0]), t[1] < 0, any(gens[i].variable in names for i in plain if t[0][i])))

    # A long polynomial repeats the same few powers.
    @cache
    def powers(places: tuple[int, ...], exponents: tuple[int, ...]) -> list[Expr]:
        tick()
        return _monomial(zip([gens[i] for i in places], exponents, strict=True), names)[0]

    half = len(plain) // 2
    blocks = [tuple(block) for block in (plain[:half], plain[half:], basic) if block]
    return sum_expr(
        quotient_expr(c, [x for block in blocks for x in powers(block, tuple([e[i] for i in block]))]) for e, c in terms
    )


def _factor(factor: Factor, names: Names) -> tuple[int, Expr]:
    """A sign and an expression whose product is the factor: `n-k` rather than `k-n`, `1-q` rather than `q-1`."""
    if (form := factor.affine) is not None:
        signs = [c for name, c in form.terms if name not in names]
        sign = -1 if signs and signs[-1] < 0 else 1
        return sign, affine_expr(form * sign, names)
    poly = factor.poly
    if common := _common_power(factor, names):
        terms = [([(g, e - common.get(g, 0)) for g, e in zip(poly.gens, es, strict=True)], c) for es, c in poly.terms()]
        terms.sort(key=lambda term: any(e for gen, e in term[0] if gen.kind in (Kind.BASE, Kind.POWER)))
        sign = -1 if terms[0][1] < 0 else 1
        return sign, sum_expr(quotient_expr(c * sign, *_monomial(powers, names)) for powers, c in terms)
    if any(gen.kind in (Kind.BASE, Kind.POWER) for gen in poly.gens):
        sign = -1 if poly.raw.coefficient(len(poly) - 1) < 0 else 1
    elif poly.raw.total_degree() == 1 and factor.variables:
        slopes = {poly.gens[e.index(1)].variable: c for e, c in poly.terms() if any(e)}
        signs = [c for name, c in slopes.items() if name and name not in names]
        sign = -1 if signs and signs[-1] < 0 else 1
    else:
        sign = 1
    return sign, poly_expr(poly * sign, names)


def _cyclotomic(factor: Factor) -> tuple[Hashable, int] | None:
    """`(x, d)` if the factor is the `d`-th cyclotomic polynomial in a quotient `x` of monomials that holds a base."""
    poly = factor.poly
    if not 1 < len(poly) <= 32 or not any(gen.kind in (Kind.BASE, Kind.POWER) for gen in poly.gens):
        return None
    terms = list(poly.terms())
    span = [a - b for a, b in zip(terms[0][0], terms[-1][0], strict=True)]
    degree = math.gcd(*span)
    if degree > 64:
        return None
    line = {tuple(b + s // degree * j for b, s in zip(terms[-1][0], span, strict=True)): j for j in range(degree + 1)}
    if any(exponents not in line for exponents, _ in terms):
        return None
    coefficients = {line[exponents]: c for exponents, c in terms}
    order = fmpz_poly([coefficients.get(j, 0) for j in range(degree + 1)]).is_cyclotomic()
    return ((poly.gens, tuple(s // degree for s in span)), int(order)) if order else None


def _with_binomials(factors: Mapping[Factor, int]) -> dict[Factor, int]:
    """With the cyclotomic factors of `1-x^m` or `1+x^m` multiplied out, where all are on one side of the line."""
    result = dict(factors)
    families: dict[Hashable, dict[int, Factor]] = {}
    for factor, exponent in factors.items():
        if found := _cyclotomic(factor):
            families.setdefault((found[0], exponent > 0), {})[found[1]] = factor
    for family in families.values():
        for m in sorted(family, reverse=True):
            divisors = [d for d in range(1, m + 1) if m % d == 0]
            for orders in (divisors, [d for d in divisors if m % 2 == 0 and m // 2 % d]):
                if len(orders) > 1 and all(result.get(family[d]) if d in family else 0 for d in orders):
                    exponent = min((result[family[d]] for d in orders), key=abs)
                    result.update({family[d]: result[family[d]] - exponent for d in orders})
                    result[Factor(Poly.product([family[d].poly for d in orders], family[m].poly.gens), False)] = (
                        exponent
                    )
    return {factor: exponent for factor, exponent in result.items() if exponent}


def _common_power(factor: Factor, names: Names) -> dict[Gen, int]:
    """The power of the base to take out of a factor of two terms: `q^(n+1) - q^k` is `-q^k*(1 - q^(n-k+1))`."""
    poly = factor.poly
    if len(poly) != 2 or len({gen.base or gen for gen in poly.gens if gen.kind in (Kind.BASE, Kind.POWER)}) != 1:
        return {}
    basic = [gen for gen in poly.gens if gen.kind in (Kind.BASE, Kind.POWER)]
    basic.sort(key=lambda gen: (gen.kind, gen.variable in names))
    powers = [[exponents[poly.gens.index(gen)] for gen in basic] for exponents, _ in poly.terms()]
    return {gen: e for gen, e in zip(basic, min(powers), strict=True) if e}


def base_powers(value: Rat, names: Names = NO_NAMES) -> Rat:
    """The powers of bases that `rat_parts` writes in front of a factored value."""
    factors = _with_binomials(value.factors)
    own = {f: e for f, e in factors.items() if f.generator and f.generator.kind in (Kind.BASE, Kind.POWER)}
    common = (Rat.generator(g, c * e) for f, e in factors.items() for g, c in _common_power(f, names).items())
    return Rat.product([Rat(1, own), *common])


def rat_parts(value: Rat, names: Names = NO_NAMES) -> tuple[Rational, list[Expr], list[Expr]]:
    """The constant, and the factors above and below the line, in an order that depends on the value alone."""
    if all(factor.irreducible or len(factor.poly) <= LONGEST_FACTORED for factor in value.factors):
        value = value.factored()
    if any(factor.poly.is_algebraic for factor in value.factors):
        fixed = {f: e for f, e in value.factors.items() if all(gen.kind is Kind.ALGEBRAIC for gen in f.poly.gens)}
        value = value / Rat(1, fixed) * Rat(1, fixed).canonical()
    constant = value.constant
    factors = _with_binomials({factor: e for factor, e in value.factors.items() if not factor.generator})
    monomial = Counter({factor.generator: e for factor, e in value.factors.items() if factor.generator})
    for factor, exponent in factors.items():
        monomial.update({gen: e * exponent for gen, e in _common_power(factor, names).items()})
    above, below = _monomial(sorted(monomial.items(), key=lambda pair: pair[0].rank), names)

    def order(factor: Factor) -> tuple[object, ...]:
        poly = factor.poly
        terms = list(poly.terms()) if len(poly) <= LONGEST_FACTORED else []
        return poly.raw.total_degree(), len(poly), [gen.rank for gen in poly.gens], [c for _, c in terms], terms

    written = []
    for factor in sorted(factors, key=order):
        exponent = factors[factor]
        sign, expr = _factor(factor, names)
        constant *= sign ** abs(exponent)
        written.append((expr, exponent, not factor.variables))
    for expr, exponent, is_fixed in written:
        # `c-b` rather than `-(b-c)`.
        match expr:
            case Add((first, Neg(second))) if constant < 0 and is_fixed and exponent == 1 and first != ONE:
                constant, expr = -constant, Add((second, Neg(first)))
        (above if exponent > 0 else below).append(power_expr(expr, abs(exponent)))
    return constant, above, below


def rat_expr(value: Rat, names: Names = NO_NAMES) -> Expr:
    constant, above, below = rat_parts(value, names)
    if constant == -1 and not below and len(above) == 1 and isinstance(above[0], Add):
        return sum_expr(term.operand if isinstance(term, Neg) else Neg(term) for term in above[0].terms)
    return quotient_expr(constant, above, below)


def expanded_expr(value: Rat, names: Names = NO_NAMES) -> Expr:
    """A polynomial term by term, as an argument or exponent is written: `a+n-k+1/2`. Anything else is factored."""
    if (form := value.affine) is not None:
        return affine_expr(form, names)
    if not value or any(exponent < 0 for exponent in value.factors.values()):
        return rat_expr(value, names)
    poly = value.numerator.reduced()

    def order(term: tuple[tuple[int, ...], int]) -> tuple[object, ...]:
        present = [gen for gen, e in zip(poly.gens, term[0], strict=True) if e]
        indices = any(gen.variable in names for gen in present)
        return -sum(term[0]), any(gen.variable for gen in present), indices, term[1] < 0

    return sum_expr(
        quotient_expr(Fraction(c, value.constant.denominator), *_monomial(zip(poly.gens, e, strict=True), names))
        for e, c in sorted(poly.terms(), key=order)
    )


def condition_sides(form: Affine, names: Names = NO_NAMES) -> tuple[Expr, str, Expr]:
    """`form >= 0` as a left side, a relation and a right side, with no negative coefficients."""
    form = form * math.lcm(form.period, form.constant.denominator)
    positive = Affine.of({name: c for name, c in form.terms if c > 0})
    if not positive.terms:
        return affine_expr(Affine(0, (-form).terms), names), "<=", number(form.constant)
    if positive.terms != form.terms and form.constant == -1:
        return affine_expr(positive, names), ">", affine_expr(positive - form - 1, names)
    return affine_expr(positive, names), ">=", affine_expr(positive - form, names)
