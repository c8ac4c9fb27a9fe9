"""Guesses at a sum in hypergeometric notation, from the shift quotient of its summand.

A series stops at its first vanishing upper parameter, which need not be where the sum does. So there are several
guesses, the most natural first, and the caller proves one.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import product
from typing import NamedTuple

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, expanded_expr, rat_expr, sum_expr
from summa.algebra.factor import Factor
from summa.algebra.generators import Gen
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.radicals import NeedsRoot, root
from summa.algebra.ratfun import ONE, ZERO, Rat, base_power
from summa.language.tree import Call, Expr, List, Mul, Neg, call
from summa.search.orbits import is_fixed
from summa.search.partial_fractions import degree
from summa.search.reduction import shift_quotient
from summa.search.similar import NotHypergeometric, shrunk
from summa.search.splitting import moving_generators
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import INDEX, Term

MOST_LEADING = 12
"""Terms that are written out before a series starts."""
_K = Affine.variable(INDEX)


class Series(NamedTuple):
    first: Term
    """Its first term."""
    call: Call
    ends: bool


class Expansion(NamedTuple):
    """The sum of some single `terms`, and of `series` whose first terms are those of the index `start`."""

    terms: Form
    series: tuple[Series, ...]
    start: Affine

    @property
    def ends(self) -> bool:
        return all(series.ends for series in self.series)


def expansions(form: Form, lower: Affine | None, upper: Affine | None, index: str) -> Iterator[Expansion]:
    """For the sum between two limits, of which None is infinite."""
    if any(shift_quotient(term, INDEX) is None for term in form):
        raise NotHypergeometric(index)
    mirrored = forms.substitute(form, INDEX, -_K)
    ways = [(form, lower, upper), (mirrored, upper and -upper, lower and -lower)]
    for spread, cut, (terms, low, high) in product((False, True), (False, True), ways if form else ()):
        for start in _starts(terms, low) if high is not None or not cut else ():
            try:
                found = _expansion(terms, start, high if cut else None, spread)
            except NeedsRoot:
                raise
            except Obstacle:
                continue
            if found.ends or (high is None and terms is form):
                yield found


def _starts(form: Form, lower: Affine | None) -> list[Affine]:
    """The lower limit and the places before which a factorial below the line makes the terms 0, the latest first."""
    found = [] if lower is None else [lower]
    for gamma, exponent in (pair for term in form for pair in term.gammas.items()):
        if exponent < 0 and gamma.has_poles and (slope := gamma.at.coefficient(INDEX)) > 0:
            found.append(((Affine(1) - gamma.at.without(INDEX)) / slope).rounded_up())

    def lateness(start: Affine) -> tuple[object, ...]:
        return sum(slope for _, slope in start.terms), start.constant

    ordered = sorted(dict.fromkeys(found), key=lateness, reverse=True)
    return [start for start in ordered if start.is_integral and (lower is None or lateness(start) >= lateness(lower))]


def _expansion(form: Form, start: Affine, last: Affine | None, spread: bool) -> Expansion:
    """With `last`, the series are cut there. With `spread`, polynomial factors give a series for each degree."""
    form = forms.substitute(form, INDEX, _K + start)
    form = tuple(term.with_coefficient(term.coefficient.factored()) for term in form)
    if spread:
        form = tuple(part for term in form for part in _spread(term))
    skipped = max((zero + 1 for term in form for zero in _zeros(term)), default=0)
    if skipped > MOST_LEADING:
        raise Unsupported("too many terms come before the series")
    head = forms.normalise(term for j in range(skipped) for term in forms.substitute(form, INDEX, Affine(j)))
    start += skipped
    length = None if last is None else last - start
    return Expansion(head, tuple(_series(term, length) for term in forms.shift(form, INDEX, skipped)), start)


def _zeros(term: Term) -> Iterator[int]:
    """The indices from 0 on at which a factor of the coefficient vanishes, whatever the variables."""
    for j in range(MOST_LEADING + 1):
        if not all(
            Rat(1, {f: 1}).substitute(INDEX, Affine(j)) for f in term.coefficient.factors if f.variables == {INDEX}
        ):
            yield j


def _spread(term: Term) -> Iterator[Term]:
    """The numerator in the basis of the `(k+1)*..*(k+j)`, or of the powers of `q^k`, which vanish at no index."""
    top = Rat(1, {f: e for f, e in term.coefficient.factors.items() if e > 0 and not is_fixed(f, INDEX)})
    gen, *others = moving_generators(top)
    if others:
        raise Unsupported("the summand has several bases")
    rest, poly, x = term * top**-1, top.numerator, Rat.generator(gen)
    if gen.base:
        yield from (rest * (Rat.from_poly(c) * x**j) for j, c in enumerate(poly.coefficients(gen)) if c)
        return
    for j in range(1, degree(top, gen) + 2):
        if coefficient := top.substitute(INDEX, Affine(-j)):
            yield rest * coefficient
        top, rest = ((top - coefficient) / (x + j)).cancelled(), rest * (x + j)


def _series(term: Term, length: Affine | None) -> Series:
    first, ratio = restriction.substitute(term, INDEX, Affine()), shift_quotient(term, INDEX)
    assert ratio is not None
    gen, *others = moving_generators(ratio := ratio.factored())
    if others or not first.coefficient:
        raise Unsupported("the summand has several bases, or starts with 0")
    step = _step(ratio, gen)
    base = Rat.generator(gen.base, step) if gen.base else None
    y = Rat.generator(gen)
    ratio = (shrunk(ratio, INDEX, step) * (ONE - base * y if base else y + 1)).factored()
    parameters: dict[bool, list[Rat | Expr]] = {True: [], False: []}
    z = Rat(ratio.constant)
    for factor, exponent in sorted(ratio.factors.items(), key=lambda pair: pair[0].label):
        if factor.generator is gen and base:
            continue
        scale, roots = _parameters(factor, gen) if gen in factor.poly.gens else (Rat(1, {factor: 1}), [])
        z *= scale**exponent
        parameters[exponent > 0] += roots * abs(exponent)
    above, below = parameters[True], parameters[False]
    if length is not None:
        count = length if length.is_integral else None
        if count is None and gen.base:
            raise Unsupported("a q-series cannot be cut at a fractional limit")
        end: Rat | Expr = Neg(call("floor", affine_expr(length))) if count is None else Rat.from_affine(-count)
        if gen.base:
            end = base_power(gen.base, length * -step)
        above.insert(0, end)
        below.append(end)
    ends = length is not None or any(isinstance(a, Rat) and _terminates(a, gen) for a in above)
    if base:
        power = ratio.exponent_of(gen)
        excess = power - (1 + len(below) - len(above))
        (below if excess > 0 else above).extend([ZERO] * abs(excess))
        z *= (-1) ** abs(power)
    above.sort(key=lambda a: not (isinstance(a, Rat) and _terminates(a, gen)))
    write = rat_expr if base else expanded_expr
    lists = [List(tuple(write(a) if isinstance(a, Rat) else a for a in side)) for side in (above, below)]
    series = call("qhyper", *lists, rat_expr(base), rat_expr(z)) if base else call("hyper", *lists, rat_expr(z))
    return Series(first, series, ends)


def _step(ratio: Rat, gen: Gen) -> int:
    """The greatest `s` for which the ratio is a function of `q^(s*k)`."""
    if not gen.base:
        return 1
    exponents = [key[0] for poly in (ratio.numerator, ratio.denominator) for key in poly.grouped([gen])]
    return math.gcd(*exponents) or 1


def _terminates(parameter: Rat, gen: Gen) -> bool:
    """Whether an upper parameter may be `-m`, or `q^-m`, for a natural number `m`."""
    if gen.base:
        gens = [factor.generator for factor in parameter.factors]
        plain = parameter.constant == 1 and all(g and (g is gen.base or (g.variable and g.base)) for g in gens)
        moving = [e for factor, e in parameter.factors.items() if factor.variables]
        return plain and (min(moving) < 0 if moving else parameter.exponent_of(gen.base) <= 0)
    form = parameter.affine
    if form is None or not form.terms:
        return form is not None and form.is_integral and form.constant <= 0
    return any(slope < 0 for _, slope in form.terms)


def _parameters(factor: Factor, gen: Gen) -> tuple[Rat, list[Rat | Expr]]:
    """`(c, [a, ..])` such that the factor is `c` times the product of the `k + a`, or of the `1 - a*q^k`."""
    coefficients = [Rat.from_poly(poly) for poly in factor.poly.coefficients(gen)]
    lead, *rest = [c * (-1) ** i for i, c in enumerate(coefficients)] if gen.base else coefficients[::-1]
    symmetric = [(c / lead).canonical() for c in rest]
    if len(symmetric) == 1:
        return lead, [symmetric[0]]
    if len(symmetric) > 2:
        raise Unsupported("a factor of the shift quotient has a degree above 2")
    middle = symmetric[0] / 2
    square, outside = (middle * middle - symmetric[1]).factored(), ONE
    for part, exponent in square.factors.items():
        outside *= Rat(1, {part: exponent // 2} if exponent // 2 else None)
    square /= outside**2
    if not square.factors:
        return lead, [(middle + root(square, Fraction(1, 2)) * outside * sign).canonical() for sign in (1, -1)]
    radical: Expr = call("sqrt", rat_expr(square))
    radical = radical if outside == ONE else Mul((rat_expr(outside), radical))
    return lead, [sum_expr([expanded_expr(middle), part]) for part in (radical, Neg(radical))]
