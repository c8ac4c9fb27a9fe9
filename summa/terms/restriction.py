"""Substitution in a term: the restriction of its function to a sublattice, as a limit.

A regular term may be written as `0 * oo` on the hyperplane that it is restricted to: `k * gamma(k)` at
`k = 0`. So the variable is set to `value + epsilon`, and each factor gives its leading term in `epsilon`.
"""

from __future__ import annotations

from collections import Counter

from summa.algebra.affine import Affine, rational
from summa.algebra.factor import Factor
from summa.algebra.generators import Gen
from summa.algebra.limits import Undefined, Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import ONE, ZERO, Rat, substitute_factor, substitute_poly
from summa.terms.exponents import substitute_monomial
from summa.terms.gamma import Gamma, rising
from summa.terms.term import INDEX, Sum, Term

Orders = Counter[Gen | None]
"""Powers of `epsilon` (under None) and of `epsilon * log(q)` (under the base `q`)."""


def substitute(term: Term, name: str, value: Affine) -> Term:
    """The term at `name = value`, a form with integer coefficients. Raises `Undefined` if it has a pole there."""
    if name not in term.variables:
        return term
    orders: Orders = Counter()
    rats = [Rat(term.coefficient.constant)]
    for factor, exponent in term.coefficient.factors.items():
        if name not in factor.variables:
            rats.append(Rat(1, {factor: exponent}))
        else:
            image = substitute_factor(factor, name, value) or _leading(factor, exponent, name, value, orders)
            rats.append(image**exponent)
    parts = [Term(Rat.product(rats), constants=term.constants)]
    for gamma, exponent in term.gammas.items():
        image_gamma = gamma.substitute(name, value)
        if not image_gamma.at.terms and image_gamma.at.constant <= 0 and image_gamma.has_poles:
            parts.append(_residue(image_gamma, int(gamma.at.coefficient(name))) ** exponent)
            orders[gamma.base] -= exponent
        else:
            parts.append(Term.gamma(image_gamma, exponent))
    for monomial, base in term.powers.items():
        if not (image := base.substitute(name, value)):
            raise Undefined("the base of a power vanishes")
        parts.append(Term.power(image, substitute_monomial(monomial, name, value)))
    if any(order < 0 for order in orders.values()):
        raise Undefined("a pole")
    for total, exponent in term.sums.items():
        parts.append(_substitute_sum(total, name, value) ** exponent)
    return Term(ZERO) if any(orders.values()) else Term.product(parts)


def shift(term: Term, name: str, amount: int = 1) -> Term:
    return substitute(term, name, Affine.variable(name) + amount) if amount else term


def _leading(factor: Factor, exponent: int, name: str, value: Affine, orders: Orders) -> Rat:
    """The first Taylor coefficient that is not zero."""
    gens = [gen for gen in factor.poly.gens if gen.variable == name]
    if len(gens) > 1:
        if exponent < 0:
            raise Unsupported("a denominator in several bases vanishes")
        orders[gens[0]] += 1  # A zero that is counted apart, so that it cancels no pole.
        return ONE
    (gen,) = gens
    poly, order, factorial, image = factor.poly, 0, 1, ZERO
    while not image:
        poly = poly.derivative(gen) * (Poly.generator(gen) if gen.base else 1)
        order += 1
        factorial *= order
        image = substitute_poly(poly, name, value)
    orders[gen.base] += order * exponent
    return image / factorial


def _residue(gamma: Gamma, slope: int) -> Term:
    """The coefficient of the pole of the symbol at `index + slope * epsilon`."""
    if not slope:
        raise Undefined("a pole")
    vanishing = -slope * gamma.step if gamma.base else slope
    return Term.gamma(gamma.moved(Affine(1))) * (rising(gamma, -int(gamma.at.constant)) ** -1 * rational(1, vanishing))


def _substitute_sum(total: Sum, name: str, value: Affine) -> Term:
    lower, upper = total.lower.substitute(name, value).rounded_up(), total.upper.substitute(name, value).rounded_down()
    if lower.terms == upper.terms and upper.constant < lower.constant:
        return Term(ZERO)
    summand = total.summand
    if name != INDEX and name in summand.variables:
        assert INDEX not in value.variables
        summand = substitute(summand, name, value)
    return Term(sums={Sum(summand, lower, upper, total.indefinite): 1}) if summand.coefficient else Term(ZERO)
