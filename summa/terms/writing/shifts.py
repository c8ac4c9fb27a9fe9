"""Rewritings of a term's gamma symbols that shorten it and add no pole to any of its factors."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction

from summa.algebra.affine import Affine
from summa.algebra.expressions import LONGEST_FACTORED
from summa.algebra.factor import Factor
from summa.algebra.generators import Kind
from summa.algebra.ratfun import ONE, Rat
from summa.terms.gamma import Gamma, ordinary, rising, step_factor
from summa.terms.powers import integer_power
from summa.terms.term import Term

Nonnegative = Callable[[Affine], bool]

REACH = 12
"""No symbol is shifted further than this at once."""


def holds(region: Nonnegative | None, form: Affine) -> bool:
    return bool(region and region(form)) if form.terms else form.constant >= 0


def proper_factors(value: Rat) -> dict[Factor, int]:
    """Without the powers of a base, which have no zeros."""
    units = (Kind.BASE, Kind.POWER)
    return {f: e for f, e in value.factors.items() if not (f.generator and f.generator.kind in units)}


def moved(term: Term, gamma: Gamma, sign: int, amount: int) -> Term:
    """The term with one factor `gamma^sign` written through the symbol `amount` further on."""
    change = Term(rising(gamma, amount) ** -sign, {gamma: -sign})
    return Term.product([term, change, Term(gammas={gamma.moved(gamma.at + amount): sign})]) if amount else term


def absorbed(term: Term, region: Nonnegative | None) -> Term:
    """The term with as many factors of its coefficient as possible taken into the symbols."""
    if all(f.irreducible or len(f.poly) <= LONGEST_FACTORED for f in term.coefficient.factors):
        term = term.with_coefficient(term.coefficient.factored())
    term = _cancelled(term)
    for gamma, exponent in list(term.gammas.items()) if region else ():
        if exponent > 0 and gamma.has_poles:
            amount = next((i for i in range(REACH) if holds(region, gamma.at + i - 1)), 0)
            for _ in range(exponent):
                term = moved(term, gamma, 1, amount)
    while (move := next(_moves(term, region), None)) is not None:
        term = moved(term, *move)
    return term


def _cancelled(term: Term) -> Term:
    """Without the pairs of symbols whose quotient is a short product."""
    for top, e in term.gammas.items():
        for bottom, f in term.gammas.items():
            if e > 0 > f and top.orbit == bottom.orbit:
                amount = int(top.at.constant - bottom.at.constant)
                if abs(amount) <= (4 if top.at.terms else REACH):
                    return _cancelled(moved(term, bottom, -1, amount))
    return term


def _moves(term: Term, region: Nonnegative | None) -> Iterator[tuple[Gamma, int, int]]:
    """Shifts that cancel a factor of the coefficient; first those that remove a pole from the region."""

    def divides(gamma: Gamma, sign: int) -> bool:
        factors = proper_factors(step_factor(gamma))
        return bool(factors) and all(term.coefficient.factors.get(f, 0) * sign >= e for f, e in factors.items())

    symbols = [(gamma, 1 if e > 0 else -1) for gamma, e in term.gammas.items()]
    symbols.sort(key=lambda pair: (not pair[0].at.terms, pair[1] > 0, pair[0].label))
    for gamma, sign in symbols if region else ():
        for i in range(REACH if sign < 0 and gamma.has_poles else 0):
            at = gamma.at + i
            if holds(region, at - 1):
                break
            if divides(gamma.moved(at), -1) or (gamma.base and _shares_pole(term, gamma.moved(at))):
                yield gamma, sign, i + 1
    for gamma, sign in symbols:
        if divides(gamma, sign):
            yield gamma, sign, 1
        elif divides(gamma.moved(gamma.at - 1), -sign) and (
            not (region and gamma.has_poles and sign > 0) or holds(region, gamma.at - 2)
        ):
            yield gamma, sign, -1


def _shares_pole(term: Term, gamma: Gamma) -> bool:
    """Whether `1 - q^L` is below the line, where the symbol's own factor is `1 - q^(m*L)`."""
    if not gamma.at.terms or (tight := gamma.at.tightened()) != -(-gamma.at).tightened():
        return False
    primitive = step_factor(Gamma(ONE, tight, gamma.base, 1))
    return all(term.coefficient.factors.get(f, 0) < 0 for f in proper_factors(primitive))


def recombinations(term: Term, region: Nonnegative | None) -> Iterator[Term]:
    """The term, and then with one more use of Gauss's multiplication formula each time."""
    yield term
    for parts in range(6, 1, -1):
        for gamma in sorted(term.gammas, key=lambda gamma: gamma.label):
            while gamma in term.gammas and (merged := _merged(term, gamma, parts, region)) is not None:
                yield (term := merged)


def _merged(term: Term, gamma: Gamma, m: int, region: Nonnegative | None) -> Term | None:
    """By `prod((s + j/m)_L for j < m) = (m*s)_(m*L)/m^(m*L)`, if that leaves fewer symbols or factorials alone."""
    length, sign = Affine(0, gamma.at.terms), 1 if term.gammas[gamma] > 0 else -1
    if gamma.base or not length.terms or length.period > 1:
        return None
    if not gamma.offset and (gamma.at.constant.denominator != m or not holds(region, length)):
        return None
    start = gamma.at.constant if gamma.offset else Fraction(1, m)
    symbols = [gamma.moved(length + start + Fraction(j, m)) for j in range(m)]
    present = Counter(other.orbit for other, e in term.gammas.items() if e * sign > 0)
    if not all(present[s.orbit] for s in symbols if s.offset or s.at.constant.denominator == m):
        return None
    first = ordinary(gamma.moved(Affine(start)).argument * m)
    unit = [Term.gamma(first.moved(first.at + length * m)), Term.gamma(first, -1), integer_power(Rat(m), length * -m)]
    unit += [Term.gamma(s, -1) * Term.gamma(s.moved(s.at - length)) for s in symbols]
    merged = absorbed(term * Term.product(unit) ** sign, region)
    return merged if merged.gammas.get(gamma) != term.gammas[gamma] else None
