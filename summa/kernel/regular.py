"""Sufficient conditions for a term to be regular at every point of a scope."""

from __future__ import annotations

from functools import lru_cache

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Undefined, Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.kernel.cases import Case, NeedsClasses, Scope
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.terms.gamma import Gamma
from summa.terms.term import INDEX, Term


def require_nonzero(scope: Scope, value: Rat) -> None:
    """Narrow the scope to where the numerator of `value` is not zero. Raises `Undefined` if that leaves nothing."""
    if not value or any(scope.is_zero(form) for form in zeros(value, scope.region)):
        raise Undefined("division by zero")


def counts_poles(scope: Scope, gamma: Gamma) -> bool:
    """`gamma.has_poles`, once it is sure that this has the same answer at every point."""
    scope.is_integer(gamma.at)
    if gamma.offset.variables:
        require_nonzero(scope, gamma.offset - 1)
    return gamma.has_poles


def require_regular(scope: Scope, term: Term, index: Affine | None = None) -> None:
    """Narrow the scope to where each factor of the term is regular. Raises `Undefined` if that leaves nothing.

    With an `index`, that is the value of `INDEX`. It is put into each factor by itself, since a term may be
    finite along a hyperplane and yet have a pole through some of its points.
    """
    at = index or Affine.variable(INDEX)
    moving = [base for _, base in sorted(term.powers.items(), key=lambda pair: pair[0]) if base.variables]
    divisors = [factor for base in moving for factor in base.factors]
    if any(exponent < 0 and factor.variables for factor, exponent in term.coefficient.factors.items()):
        divisors += [factor for factor, exponent in term.coefficient.cancelled().factors.items() if exponent < 0]
    require_nonzero(scope, Rat(1, dict.fromkeys(divisors, 1)).substitute(INDEX, at))
    for gamma in sorted(term.gammas, key=lambda gamma: gamma.label):
        image = gamma.substitute(INDEX, at)
        if image.offset != gamma.offset and image.offset == ONE:
            raise Undefined("a pole of the gamma function")
        if counts_poles(scope, image) and term.gammas[gamma] > 0 and not scope.holds(image.at - 1):
            raise Undefined("a pole of the gamma function")
    for total in sorted(term.sums, key=lambda total: total.label):
        if not (total.indefinite and is_indefinite(total.summand, total.lower, total.upper)):
            raise Unsupported("a sum that is not indefinite stands where only those are supported")
        if not scope.holds(total.upper.substitute(INDEX, at) - total.lower + 1):
            raise Undefined("the upper limit of an indefinite sum is too low")


def is_indefinite(summand: Term, lower: Affine, upper: Affine) -> bool:
    """Whether a sum meets the conditions on an indefinite one, that on the size of its upper limit aside."""
    closed = summand.variables <= {INDEX} and not lower.terms and lower.is_integral and upper.is_integral
    return closed and _regular_from(summand, lower)


@lru_cache(maxsize=256)
def _regular_from(summand: Term, lower: Affine) -> bool:
    case = Case(Region((INDEX,), (Affine.variable(INDEX) - lower,)))
    try:
        require_regular(case, summand)
    except (Obstacle, NeedsClasses):
        return False
    return not case.others
