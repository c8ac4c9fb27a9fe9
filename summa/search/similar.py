"""Whether the quotient of two terms is rational, decided from its shift quotients.

This sees every multiplication and reflection formula, ordinary or basic, without knowing any: a quotient that
shifts like a rational function is one times a constant, and the constant is its value at a point.
"""

from __future__ import annotations

import math
from enum import Enum
from typing import NamedTuple

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import ONE, Rat
from summa.search.frame import gosper_form
from summa.search.reduction import shift_quotient
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import Term


class NotHypergeometric(Unsupported):
    def __init__(self, name: str) -> None:
        super().__init__(f"the term is not hypergeometric in {name}")


class CheckFailed(Obstacle):
    def __init__(self) -> None:
        super().__init__("the answer that was found failed its check; please report this")


class Unlike(Enum):
    SURELY = "the quotient is not rational"
    SEEMINGLY = "the quotient is not seen to be rational"


class Gathered(NamedTuple):
    form: Form
    independent: bool
    """Whether its terms are known to be linearly independent over the rational functions."""


def normal_form(ratio: Rat, name: str) -> tuple[Rat, Rat]:
    """`(shell, kernel)` with `ratio = kernel * shell(k+1)/shell(k)` (Abramov and Petkovsek, 2002).

    No shift of a factor of the kernel's numerator divides its denominator.
    """
    above, ratio = gosper_form(ratio, name)
    below, inverse = gosper_form(ratio**-1, name)
    return above / below, inverse**-1


def has_radicals(value: Rat, name: str) -> bool:
    """Whether a factor in `name` holds an algebraic number, so that factoring may miss a common divisor."""
    return any(factor.poly.is_algebraic and name in factor.variables for factor in value.factors)


def quotient(term: Term, model: Term) -> Rat | Unlike:
    """`term/model`, if it is a rational function."""
    if term.key == model.key:
        return term.in_terms_of(model) / model.coefficient
    if term.sums != model.sums:
        return Unlike.SEEMINGLY
    rest = term.with_sums({}).with_coefficient(ONE) * model.with_sums({}).with_coefficient(ONE) ** -1
    try:
        found = _as_rational(rest)
    except Obstacle:
        return Unlike.SEEMINGLY
    return found if isinstance(found, Unlike) else found * term.coefficient / model.coefficient


def _as_rational(term: Term) -> Rat | Unlike:
    from summa.terms.similarity import simplified

    found = ONE
    for name in sorted(term.variables):
        if (ratio := shift_quotient(term, name)) is None:
            ratio = shift_quotient(term := simplified(term), name)
        if ratio is None:
            return Unlike.SEEMINGLY if _hides_period(term, name) else Unlike.SURELY
        shell, kernel = normal_form(ratio.canonical(), name)
        powers = Term.power(kernel, {((name, 1),): 1}) if name not in kernel.variables else None
        if powers is None or powers.powers:
            return Unlike.SEEMINGLY if has_radicals(kernel, name) else Unlike.SURELY
        shell *= powers.coefficient
        found *= shell
        term = restriction.substitute(term * shell**-1, name, Affine())
    constant = term if term.rat is not None else simplified(term)
    if value := constant.rat:
        return found * value
    generic = constant.constants or any(
        gamma.offset and not gamma.offset.numerator.is_algebraic for gamma in constant.gammas
    )
    return Unlike.SURELY if generic and constant.coefficient else Unlike.SEEMINGLY


def _hides_period(term: Term, name: str) -> bool:
    """Whether a term that is not seen to be hypergeometric may be so by a formula that `simplified` lacks."""
    fractional = [gamma for gamma in term.gammas if gamma.at.coefficient(name).denominator > 1]
    directions = {gamma.at.coefficient(name) > 0 for gamma in fractional}
    return len(directions) > 1 or len({gamma.step for gamma in fractional if gamma.base}) > 1


def gather(form: Form) -> Gathered:
    """The form with similar terms added."""
    groups: list[Term] = []
    independent = True
    for term in forms.normalise(form):
        for i, group in enumerate(groups):
            if not isinstance(factor := quotient(term, group.with_coefficient(ONE)), Unlike):
                groups[i] = group.with_coefficient(group.coefficient + factor)
                break
            independent &= factor is Unlike.SURELY
        else:
            groups.append(term)
    return Gathered(tuple(term for term in groups if term.coefficient), independent)


def period(term: Term, name: str) -> tuple[int, Rat] | None:
    """The least `m` for which `term(k+m)/term(k)` is rational, and that quotient, with any sums left out."""
    term = term.with_sums({})
    if (ratio := shift_quotient(term, name)) is not None:
        return 1, ratio
    signs = 4 if any(sum(order for _, order in monomial) > 1 for monomial in term.powers) else 1
    whole = math.lcm(signs, *(gamma.at.coefficient(name).denominator for gamma in term.gammas))
    for m in (m for m in range(1, whole + 1) if whole % m == 0):
        if not isinstance(found := quotient(restriction.shift(term, name, m), term), Unlike):
            return m, found
    return None


def stretched(value: Rat, name: str, m: int) -> Rat:
    """The function at `m*k`."""
    return value.substitute(name, Affine.variable(name) * m) if m > 1 else value


def shrunk(value: Rat, name: str, m: int) -> Rat:
    """The function at `k/m`."""

    def image(poly: Poly) -> Rat:
        places = [i for i, gen in enumerate(poly.gens) if gen.variable == name]
        degree = sum(poly.degree(poly.gens[i]) for i in places if not poly.gens[i].base)
        terms = {}
        for exponents, coefficient in poly.terms():
            if any(exponents[i] % m for i in places if poly.gens[i].base):
                raise Unsupported("the answer would hold a fractional power of the base")
            key = tuple(e // m if i in places and poly.gens[i].base else e for i, e in enumerate(exponents))
            terms[key] = coefficient * m ** (degree - sum(exponents[i] for i in places if not poly.gens[i].base))
        return Rat.from_poly(Poly.from_terms(poly.gens, terms)) / Rat(m) ** degree

    return image(value.numerator) / image(value.denominator) if m > 1 and value else value
