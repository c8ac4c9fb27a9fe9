"""The term that has a given shift quotient."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from summa.algebra.affine import Affine
from summa.algebra.factor import Factor
from summa.algebra.generators import Gen, variable
from summa.algebra.limits import Unsupported, check_length
from summa.algebra.ratfun import ONE, Rat
from summa.kernel.region import Region
from summa.search.orbits import is_fixed, orbit
from summa.search.reduction import shift_quotient
from summa.search.solving.roots import radical_roots
from summa.terms.gamma import basic, ordinary
from summa.terms.term import Term

HIGHEST_BINOMIAL = 30


def term_with_quotient(ratio: Rat, name: str, region: Region | None = None) -> Term:
    """A term `h` with `h(name+1)/h(name) = ratio`. Factorials in several variables are turned to suit the region."""
    parts = []
    ratio = ratio.factored()
    for factor, exponent in ratio.factors.items():  # Canonical forms would mix these with their conjugates.
        if factor.poly.is_algebraic and factor.poly.degree(variable(name)) == 1:
            *_, symbol = _symbols(factor, name, region)
            parts.append(symbol**exponent)
            ratio *= (
                Rat(1, {factor: -exponent}) * Rat.from_poly(factor.poly.coefficients(variable(name))[1]) ** exponent
            )
    while moving := [factor for factor in ratio.factors if not is_fixed(factor, name)]:
        factor = max(moving, key=lambda f: (_weight(f, name), orbit(f, name)[1], f.label))
        rational = _gathering(ratio, factor, name)
        ratio = (ratio * rational / rational.shift(name)).factored()
        parts.append(Term(rational))
        if exponent := ratio.factors.get(factor, 0):
            sign = 1 if exponent > 0 else -1
            *bold, plain = (symbol**sign for symbol in _symbols(factor, name, region))
            symbol = next((symbol for symbol in bold if _divides(_quotient(symbol, name), ratio, name)), plain)
            parts.append(symbol)
            ratio = (ratio / _quotient(symbol, name)).canonical()
    for factor, exponent in ratio.factors.items():
        if name in factor.variables and factor.generator and (base := factor.generator.base):
            parts.append(Term.power(Rat.generator(base), {((name, 2),): exponent}))
            ratio /= Rat(1, {factor: exponent})
    return Term.product([*parts, Term.power(ratio, {((name, 1),): 1})])


def _quotient(term: Term, name: str) -> Rat:
    ratio = shift_quotient(term, name)
    assert ratio is not None
    return ratio.canonical()


def _gathering(ratio: Rat, factor: Factor, name: str) -> Rat:
    """The rational function whose shift quotient moves all the factors of an orbit to this one."""
    model, target = orbit(factor, name)
    parts = []
    for other, exponent in ratio.factors.items():
        if not is_fixed(other, name) and orbit(other, name)[0] is model:
            check_length(gap := orbit(other, name)[1] - target, "the dispersion")
            shifts = range(min(gap, 0), max(gap, 0))
            parts += [Rat(1, {factor: exponent if gap > 0 else -exponent}).shift(name, h) for h in shifts]
    return Rat.product(parts)


def _divides(part: Rat, ratio: Rat, name: str) -> bool:
    """Whether the ratio has the orbits of `part` on the same side of the line: all, or several heaviest ones."""
    totals: Counter[Factor] = Counter()
    for factor, exponent in ratio.factors.items():
        if not is_fixed(factor, name):
            totals[orbit(factor, name)[0]] += exponent
    present = {f: totals[orbit(f, name)[0]] * e > 0 for f, e in part.factors.items() if not is_fixed(f, name)}
    most = max(_weight(factor, name) for factor in present)
    heaviest = [there for factor, there in present.items() if _weight(factor, name) == most]
    return all(present.values()) or (len(heaviest) > 1 and all(heaviest))


def _moving(factor: Factor, name: str) -> Gen:
    return next(gen for gen in factor.poly.gens if gen.variable == name)


def _binomial(factor: Factor, gen: Gen) -> tuple[int, Rat] | None:
    """The least `d`, with its `c`, such that the factor divides `1 - c*gen^d`."""
    *lower, leading = map(Rat.from_poly, factor.poly.coefficients(gen))
    residue = [ONE, *[Rat(0)] * (len(lower) - 1)]
    for degree in range(1, max(HIGHEST_BINOMIAL, len(lower)) + 1):
        residue = [a - residue[-1] * c / leading for a, c in zip([Rat(0), *residue], lower, strict=False)]
        if not any(residue[1:]):
            return degree, residue[0] ** -1
        if len(factor.poly) > 2 and any(len(c) > 1 for c in factor.poly.coefficients(gen)):
            break
    return None


def _weight(factor: Factor, name: str) -> int:
    """The symbol for a factor may bring in other factors, but only lighter ones."""
    gen = _moving(factor, name)
    if gen.base:
        return (_binomial(factor, gen) or (0,))[0]
    return abs(int(factor.affine.coefficient(name))) if factor.affine else 1


def _symbols(factor: Factor, name: str, region: Region | None) -> Iterator[Term]:
    """Terms whose shift quotients hold the factor. All but the last need other factors beside it."""
    gen = _moving(factor, name)
    if sum(other.variable == name for other in factor.poly.gens) > 1:
        raise Unsupported("a product of factors in several bases is not written in closed form")
    if gen.base:
        if (binomial := _binomial(factor, gen)) is None:
            raise Unsupported("a product of trinomials in the base is not written in closed form")
        degree, constant = binomial
        argument = constant * Rat.generator(gen, degree)
        for step in range(1, degree):
            yield from [Term.gamma(basic(argument, gen.base, step))] if degree % step == 0 else []
        for power in (2, 1):
            yield Term.gamma(basic(argument**power, gen.base, degree * power))
    elif (form := factor.affine) and len(factor.variables) > 1:
        yield from _factorials(-form if region and region.maximum(form) < region.maximum(-form) else form, name)
    else:
        roots = radical_roots([Rat.from_poly(c) for c in factor.poly.coefficients(gen)])
        yield Term.product(Term.gamma(ordinary(Rat.generator(gen) - root)) for root in roots)


def _factorials(form: Affine, name: str) -> Iterator[Term]:
    slope = form.coefficient(name)
    for argument in (form, form / abs(int(slope))):
        yield Term.gamma(ordinary(Rat.from_affine(argument + int(slope < 0))), 1 if slope > 0 else -1)
