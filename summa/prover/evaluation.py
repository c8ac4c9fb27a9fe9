"""Values of expressions at integer points: exact ones, and enclosures."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from flint import acb, ctx

from summa import kernel
from summa.algebra.affine import Affine, Rational
from summa.algebra.enclosure import enclosure
from summa.algebra.limits import Unsupported
from summa.kernel import values
from summa.kernel.cases import Case
from summa.kernel.goals import Goal
from summa.kernel.meaning import Meaning, Setting, with_setting
from summa.kernel.region import Region
from summa.language.tree import Expr
from summa.search.groups import groups, telescoping
from summa.terms.form import Form, normalise
from summa.terms.term import Term


def values_at(exprs: tuple[Expr, ...], point: Mapping[str, Rational]) -> list[Form]:
    """The values where the names in `point` have those values, exact in all others and in common generators."""

    def compute(setting: Setting) -> list[Form]:
        meaning = Meaning(Case(Region((), ())), {name: Affine(value) for name, value in point.items()}, setting)
        return [_summed(normalise(values.as_form(meaning.value(expr)))) for expr in exprs]

    return with_setting(exprs, compute)


def _summed(form: Form) -> Form:
    """With the sums that are too long to be added up telescoped, if they can be."""
    goal = Goal(form, Region((), ()))
    while hint := next(filter(None, (telescoping(goal.region, group) for group in groups(goal))), None):
        (task,) = kernel.apply(goal, hint).tasks
        assert isinstance(task, Goal)
        goal = task
    return goal.form


def value_at(expr: Expr, point: Mapping[str, Rational]) -> Form:
    return values_at((expr,), point)[0]


def is_nonzero(form: Form, samples: Mapping[str, Rational]) -> bool:
    """Whether a form without integer variables is certainly not 0: by its shape, or by a ball at the samples."""
    if any(term.sums for term in form):
        raise Unsupported("a sum has too many terms to be added up")
    if len(form) == 1 and not any(factor.poly.is_algebraic for factor in form[0].coefficient.factors):
        return True
    for precision in (128, 2048) if form else ():
        with ctx.workprec(precision):
            total = sum((_term_ball(term, samples) for term in form), acb(0))
            if total.is_finite() and not total.contains(0):
                return True
    return False


def _term_ball(term: Term, samples: Mapping[str, Rational]) -> Any:
    ball = enclosure(term.coefficient, samples)
    for gamma, exponent in term.gammas.items():
        ball *= (acb("nan") if gamma.base else enclosure(gamma.argument, samples).gamma()) ** exponent
    for base, power in term.constants.items():
        ball *= enclosure(base, samples) ** enclosure(power, samples)
    return ball
