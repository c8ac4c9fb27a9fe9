"""Values of expressions at integer points: exact ones, and enclosures."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from flint import acb, ctx, fmpq

from summa import kernel
from summa.algebra.affine import Affine, Rational
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import Rat
from summa.kernel import values
from summa.kernel.cases import Case
from summa.kernel.goals import Goal
from summa.kernel.meaning import Meaning, Setting, with_setting
from summa.kernel.region import Region
from summa.language.tree import Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol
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


def _number(value: Rational) -> Any:
    return acb(fmpq(value.numerator, value.denominator))


def _term_ball(term: Term, samples: Mapping[str, Rational]) -> Any:
    ball = _rat_ball(term.coefficient, samples)
    for gamma, exponent in term.gammas.items():
        ball *= (acb("nan") if gamma.base else _rat_ball(gamma.argument, samples).gamma()) ** exponent
    for base, power in term.constants.items():
        ball *= _rat_ball(base, samples) ** _rat_ball(power, samples)
    return ball


def _rat_ball(value: Rat, samples: Mapping[str, Rational]) -> Any:
    ball = _number(value.constant)
    for factor, exponent in value.factors.items():
        gens = [_ball(gen.expr, samples) for gen in factor.poly.gens]
        gens = [x if gen.root == 1 else x.root(gen.root) for x, gen in zip(gens, factor.poly.gens, strict=True)]
        total = acb(0)
        for exponents, coefficient in factor.poly.terms():
            monomial = acb(coefficient)
            for x, e in zip(gens, exponents, strict=True):
                monomial *= x**e
            total += monomial
        ball *= total**exponent
    return ball


def _ball(node: Expr, samples: Mapping[str, Rational]) -> Any:
    """An enclosure of what a generator stands for."""
    match node:
        case Number(value):
            return acb(value)
        case Symbol(name):
            return acb.pi() if name == "pi" else acb(0, 1) if name == "I" else _number(samples[name])
        case Neg(operand):
            return -_ball(operand, samples)
        case Add(terms):
            return sum((_ball(term, samples) for term in terms), acb(0))
        case Mul((first, *others)):
            return _ball(first, samples) * _ball(Mul(tuple(others)) if others else Number(1), samples)
        case Div(top, bottom):
            return _ball(top, samples) / _ball(bottom, samples)
        case Pow(base, exponent):
            return _ball(base, samples) ** _ball(exponent, samples)
        case Call("sqrt" | "cos" | "sin" as name, (operand,)):
            return getattr(_ball(operand, samples), name)()
    return acb("nan")
