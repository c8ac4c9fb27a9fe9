"""The rules for goals. Each returns goals that together imply the given one, in named groups."""

from __future__ import annotations

from fractions import Fraction

from summa.algebra.affine import Affine
from summa.kernel import hints
from summa.kernel.cases import MOST_CASES
from summa.kernel.goals import Goal, require
from summa.kernel.induction import induct
from summa.kernel.telescoping import telescope
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.similarity import oriented, vanishes
from summa.terms.term import INDEX, Sum, Term


def reduce_goal(goal: Goal, hint: hints.GoalHint) -> tuple[list[Goal], list[Goal]]:
    """The goals that the rule is about, and the side goals that it leaves."""
    region = goal.region
    match hint:
        case hints.Vanish():
            require(vanishes(goal.form), "the terms do not cancel")
            return [], []
        case hints.Layers(form):
            require(set(form.variables) <= set(region.variables), "the layers hold an unknown variable")
            require(form.is_integral, "the layers are not those of an integer")
            low, high = -region.maximum(-form), region.maximum(form)
            require(abs(high - low) < MOST_CASES, "there are too many layers")
            return goal.on(layer for j in range(int(low), int(high) + 1) for layer in region.where_zero(form - j)), []
        case hints.Residues(name, modulus):
            require(name in region.variables and modulus > 0, "the classes are of no variable of the region")
            return goal.on(region.classes(name, modulus)), []
        case hints.Separate(positions):
            chosen = tuple(term for i, term in enumerate(goal.form) if i in positions)
            rest = tuple(term for i, term in enumerate(goal.form) if i not in positions)
            return [Goal(chosen, region), Goal(rest, region)], []
        case hints.Reindex():
            return _reindex(goal, hint), []
        case hints.Induct():
            return induct(goal, hint)
        case hints.Telescope():
            return telescope(goal, hint)


def _reindex(goal: Goal, hint: hints.Reindex) -> list[Goal]:
    sign, shift = hint.sign, hint.shift
    require(sign in (1, -1) and shift.is_integral, "the change of index is not one of the integers")
    require(set(shift.variables) <= set(goal.region.variables), "the change of index holds an unknown variable")
    form: list[Form] = [(term,) for term in goal.form]
    for member in hint.members:
        term, total = goal.sum_at(member)
        lower, upper = ((total.lower - shift) * sign, (total.upper - shift) * sign)[::sign]
        image = restriction.substitute(total.summand, INDEX, Affine.variable(INDEX) * sign + shift)
        sums = [Sum(oriented(image), lower, upper)]
        sums += [Sum(oriented(total.summand), total.lower, total.upper)] if hint.mean else []
        rest = oriented(term.with_sums({**term.sums, total: term.sums[total] - 1})) * Fraction(1, len(sums))
        form[member[0]] = tuple(rest * Term(sums={each: 1}) for each in sums)
    return Goal(tuple(term for terms in form for term in terms), goal.region).on([goal.region])
