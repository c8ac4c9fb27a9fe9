"""The reflection and multiplication formulas, which show more terms to be similar than shifts do.

Each rewriting here multiplies a term by a function that is holomorphic and equal to 1 at every integer
point. So it keeps the values of a regular term, though not its function between the integers.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction

from summa.algebra.affine import Affine, size
from summa.algebra.generators import ROOT_PI
from summa.algebra.limits import Unsupported
from summa.algebra.radicals import root
from summa.algebra.ratfun import ONE, Rat
from summa.terms.form import Form, collect, normalise
from summa.terms.gamma import Gamma, basic, ordinary, rising
from summa.terms.powers import PI, exp_i, integer_power, power
from summa.terms.term import Term

MOST_PARTS = 200
"""The multiplication formula is not applied to split a gamma function into more factors."""


def vanishes(form: Form) -> bool:
    """Whether a form of regular terms is seen to be zero at every integer point. False may mean "not seen"."""
    return not gathered(form)


def gathered(form: Form) -> Form:
    """A form with the same values, in which no two terms are similar by the formulas of this module."""
    groups: list[Term] = []
    for term in normalise(form):
        for i, model in enumerate(groups):
            if (factor := quotient(term, model.with_coefficient(ONE))) is not None:
                groups[i] = model.with_coefficient(model.coefficient + factor)
                break
        else:
            groups.append(term)
    return collect(groups)


def quotient(term: Term, model: Term) -> Rat | None:
    """`term/model`, if it is a rational function."""
    if term.sums != model.sums or not (term.gammas or model.gammas):
        return term.in_terms_of(model) / model.coefficient if term.key == model.key else None
    try:
        ratio = simplified(term.with_sums({}).with_coefficient(ONE) * model.with_sums({}) ** -1).rat
    except Unsupported:
        return None
    return None if ratio is None else ratio * term.coefficient


def simplified(term: Term) -> Term:
    """The term with as few orbits of gamma symbols as the formulas allow."""
    term = oriented(_shifted(term))
    term = _shifted(_multiplied(_shifted(term)))
    term = _shifted(_rewrite(term, _reflected(term)))
    return _shifted(_rewrite(_shifted(_multiplied(term)), _rational_argument))


def oriented(term: Term) -> Term:
    """With each symbol that has no poles turned so that its index grows with its first variable."""
    return _rewrite(term, _oriented)


def _rewrite(term: Term, rule: Callable[[Gamma], Term | None]) -> Term:
    rest = Term(term.coefficient, {}, term.powers, term.constants, term.sums)
    return Term.product([rest, *((rule(gamma) or Term.gamma(gamma)) ** e for gamma, e in term.gammas.items())])


def _shifted(term: Term) -> Term:
    """With one symbol for each orbit."""
    models: dict[object, Gamma] = {}

    def move(gamma: Gamma) -> Term:
        model = models.setdefault(gamma.orbit, gamma)
        return Term(rising(model, int(gamma.at.constant - model.at.constant)), {model: 1})

    return _rewrite(term, move)


def _oriented(gamma: Gamma) -> Term | None:
    """`Gamma(c - L)`, which has no poles, through `Gamma(1 - c + L)`: the reversal of a Pochhammer symbol."""
    if not gamma.at.terms or gamma.at.terms[0][1] > 0 or gamma.has_poles or gamma.offset.variables:
        return None
    start, length = gamma.moved(Affine(gamma.at.constant)), Affine(0, (-gamma.at).terms)
    if gamma.base:
        b = Rat.generator(gamma.base, gamma.step)
        mirror = basic(b / start.argument, gamma.base, gamma.step)
        scale = integer_power(-start.argument, -length) * power(
            b, Rat.from_affine(length) * Rat.from_affine(length + 1) / 2
        )
    else:
        mirror, scale = ordinary(ONE - start.argument), integer_power(-ONE, length)
    return Term.product(
        [scale, Term.gamma(start), Term.gamma(mirror), Term.gamma(mirror.moved(mirror.at + length), -1)]
    )


def _direction(gamma: Gamma) -> tuple[Rat, Fraction] | None:
    """`(x, s)`, with `s > 0`, such that the argument is `s*x` plus a number."""
    linear = (gamma.offset + Rat.from_affine(Affine(0, gamma.at.terms))).canonical()
    if gamma.base or not linear:
        return None
    scale = Fraction(size(linear.constant))
    return linear / scale, scale


def _multiplied(term: Term) -> Term:
    """Gauss's multiplication formula, to bring the gamma functions of one direction to one scale."""
    directions = {gamma: direction for gamma in term.gammas if (direction := _direction(gamma))}
    scales: dict[Rat, Fraction] = {}
    for x, scale in directions.values():
        old = scales.get(x, scale)
        scales[x] = Fraction(math.gcd(old.numerator, scale.numerator), math.lcm(old.denominator, scale.denominator))

    def split(gamma: Gamma) -> Term | None:
        m = int(directions[gamma][1] / scales[directions[gamma][0]]) if gamma in directions else 1
        if not 1 < m <= MOST_PARTS:
            return None
        constant = root(Rat(2), Fraction(1 - m, 2)) * Rat.generator(ROOT_PI, 1 - m)
        parts = [Term.gamma(ordinary((gamma.argument + j) / m)) for j in range(m)]
        return Term.product([power(Rat(m), gamma.argument - Fraction(1, 2)) * constant, *parts])

    return _rewrite(term, split)


def _reflection(gamma: Gamma) -> Term:
    """`gamma(x) = pi/(sin(pi*x)*gamma(1-x))`, for `x` free of the integer variables."""
    rotation = exp_i(PI * gamma.argument, {}).coefficient
    sine = (rotation - rotation**-1) / (root(-ONE, Fraction(1, 2)) * 2)
    return Term.gamma(ordinary(ONE - gamma.argument), -1) * (PI / sine)


def _reflected(term: Term) -> Callable[[Gamma], Term | None]:
    """Reflect `gamma(-a)` where there is a `gamma(a)` to pair it with."""
    fixed = [gamma for gamma in term.gammas if not gamma.base and gamma.offset and not gamma.at.terms]
    orbits = {gamma.orbit for gamma in fixed}
    paired = [g for g in fixed if g.offset.constant < 0 and ordinary(-g.argument).orbit in orbits]
    return lambda gamma: _reflection(gamma) if gamma in paired else None


def _rational_argument(gamma: Gamma) -> Term | None:
    """`gamma(r)` through arguments below 1/2 whose denominators are not twice an odd number."""
    r = gamma.at.constant
    if gamma.base or gamma.offset or gamma.at.terms or r.denominator <= 2:
        return None
    if r.denominator % 4 == 2:
        z = r - Fraction(1, 2)
        ratio = Term.gamma(gamma.moved(Affine(2 * z))) * Term.gamma(gamma.moved(Affine(z)), -1)
        return _rewrite(ratio * (root(Rat(2), 1 - 2 * z) * Rat.generator(ROOT_PI)), _rational_argument)
    return _reflection(gamma) if r % 1 > Fraction(1, 2) else None
