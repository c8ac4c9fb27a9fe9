"""The recurrence of a form with sums. Its right side is what the kernel's rule for telescoping leaves."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from summa import kernel
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.kernel import hints
from summa.kernel.goals import Goal, Task
from summa.kernel.region import Region
from summa.search.groups import definite, groups, is_thin, symmetrised, telescoping
from summa.search.nullspace import relation
from summa.search.reduction import reduce_summands
from summa.search.zeilberger import Operator, applied, telescopers
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.similarity import gathered

HIGHEST_INTERLEAVED_ORDER = 6


class Relation(NamedTuple):
    """The operator, applied to a form, gives the form of each part on its region. These leave out a few walls."""

    operator: Operator
    parts: list[Goal]


def is_wide(region: Region, dimension: int) -> bool:
    """Whether the region has all its variables, and points far from each wall."""
    return len(region.variables) == dimension and all(region.maximum(w) == math.inf for w in region.constraints)


def _wide(tasks: Iterable[Task], dimension: int) -> list[Goal]:
    return [task for task in tasks if isinstance(task, Goal) and is_wide(task.region, dimension)]


def telescoped(goal: Goal) -> list[Goal]:
    """The same form on wide parts of its region, with every sum gone that telescopes."""

    def after(hint: hints.GoalHint) -> list[Goal]:
        parts = _wide(kernel.apply(goal, hint).main, len(goal.region.variables))
        return [done for part in parts for done in telescoped(part)]

    for group in (found := groups(goal)):
        with suppress(Unsupported):
            if hint := telescoping(goal.region, group):
                return after(hint)
    if not found and (thin := [total for term in goal.form for total in term.sums if is_thin(total)]):
        name, slope = next(term for term in thin[0].lower.terms if term[1].denominator > 1)
        return after(hints.Residues(name, slope.denominator))
    return [Goal(gathered(goal.form), goal.region)]


def is_free(parts: Sequence[Goal]) -> bool:
    """Whether there are parts, and no definite sum is left in them."""
    return bool(parts) and not any(definite(list(term.sums)) for part in parts for term in part.form)


def least_relation(goal: Goal, name: str) -> Relation:
    """By the least telescoper of the summands, or of their means with their mirror images (Paule, 1994)."""
    if any(sum(term.sums[total] for total in definite(list(term.sums))) > 1 for term in goal.form):
        raise Unsupported("recurrences are not derived for products of sums")
    found = groups(goal)
    variants = [goal, *([mirrored[1]] if (mirrored := symmetrised(goal, found)) else [])]
    searches = {
        v: telescopers([group.summand for group in groups(v)], name) if found else iter([(ONE,)]) for v in variants
    }
    obstacle: Obstacle = Unsupported("the boundary terms of the recurrence could not be found")
    while searches:
        for variant, orders in list(searches.items()):
            try:
                if (operator := next(orders)) is None:
                    continue
                if is_free(parts := _image(operator, variant, name)):
                    return Relation(operator, parts)
            except Obstacle as error:
                obstacle = error
            del searches[variant]
    raise obstacle


def _image(operator: Operator, goal: Goal, name: str) -> list[Goal]:
    region, order = goal.region, len(operator) - 1
    interior = region.meet(*(wall + wall.coefficient(name) * order for wall in region.constraints))
    images = Goal(applied(operator, goal.form, name), region).on([interior])
    return [part for image in _wide(images, len(region.variables)) for part in telescoped(image)]


def interleaved_telescoper(classes: Sequence[Goal]) -> Operator | None:
    """The least telescoper in steps of 1 of a sum that is given by residue class, in the variable of the first."""
    found = [groups(goal) for goal in classes]
    if any(len(its_groups) != 1 for its_groups in found) or len({goal.region.variables for goal in classes}) > 1:
        return None
    (name,) = classes[0].region.variables
    column: list[Form] = []
    for order in range(HIGHEST_INTERLEAVED_ORDER + 1):
        steps, residue = divmod(order, len(classes))
        column.append(forms.shift(found[residue][0].summand, name, steps))
        vectors: list[dict[Hashable, Rat]] = [part.coordinates for part in reduce_summands(column, certify=False)]
        if (operator := relation(vectors)) is not None:
            return tuple(operator)
    return None
