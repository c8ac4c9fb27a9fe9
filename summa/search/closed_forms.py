"""Closed forms of forms with sums, far from the walls of their regions. They are guesses until they are proved."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.ratfun import Rat
from summa.kernel.goals import Goal
from summa.kernel.region import Region
from summa.search.elimination import is_wide, least_relation, telescoped
from summa.search.solving.dalembert import harmonic_form, is_harmonic
from summa.search.solving.fitting import NoClosedForm, Recurrent, hypergeometric_form
from summa.search.solving.interlacing import Interlaced
from summa.terms import form as forms
from summa.terms.form import Form

DEEPEST = 4
"""How often a sum is split into residue classes, or traded for another one."""


def is_closed(form: Form) -> bool:
    return all(is_harmonic(total) for term in form for total in term.sums)


def closed_pieces(goal: Goal, axis: int, depth: int = 0) -> list[Goal]:
    """Closed forms on wide parts of the region, from a recurrence in the variable at position `axis`.

    Raises `NoClosedForm` or another `Obstacle`.
    """
    region = goal.region
    if is_closed(goal.form):
        return [goal]
    if not region.variables:
        if not (parts := telescoped(goal)) or not all(is_closed(part.form) for part in parts):
            raise Unsupported("a sum has too many terms to be added up, and does not telescope")
        return parts
    if depth > DEEPEST:
        raise Unsupported("the residue classes of the solutions get too fine")
    name = region.variables[axis]
    operator, parts = least_relation(goal, name)

    def each(goals: Iterable[Goal]) -> list[Goal]:
        return [piece for part in goals for piece in closed_pieces(part, axis, depth + 1)]

    @cache
    def value(index: Affine) -> Form:
        return _restricted(goal, name, index)

    if len(operator) == 1:
        return each(parts)
    moving = [_within(region, part.region, Affine.variable(name)) for part in parts]
    modulus = math.lcm(*(int(form.terms[0][1]) for form in moving))
    try:
        if modulus > 1 and any(part.form for part in parts):
            raise Interlaced(modulus)
        start = first_index(region, [part.region for part in parts], name)
        sequence = Recurrent(name, region, start, operator, parts[0].form, value)
        return [solved(sequence)]
    except Interlaced as interlaced:
        return each(goal.on(region.classes(name, interlaced.modulus)))
    except Obstacle:
        if _alternates(parts[0].form, name):
            with suppress(Obstacle):
                return each(goal.on(region.classes(name, 2)))
        raise


def _alternates(form: Form, name: str) -> bool:
    """Whether a term is `(-1)^n` times rational functions and sums: its sum may be harmonic for each parity."""
    return any(term.powers.get(((name, 1),)) == Rat(-1) and not term.key[0] for term in form)


def solved(sequence: Recurrent) -> Goal:
    """In hypergeometric terms, or else with harmonic numbers."""
    try:
        form, start = hypergeometric_form(sequence)
    except Interlaced:
        raise
    except Obstacle as obstacle:
        with suppress(Obstacle):
            form, start = harmonic_form(sequence)
            if is_closed(form):
                return Goal(form, sequence.region.meet(Affine.variable(sequence.name) - start))
        if isinstance(obstacle, NoClosedForm):
            obstacle.sequence = sequence
        raise obstacle from None
    return Goal(form, sequence.region.meet(Affine.variable(sequence.name) - start))


def _within(region: Region, part: Region, form: Affine) -> Affine:
    return replace(part, steps=part.steps[len(region.steps) :]).express(form)


def first_index(region: Region, parts: Sequence[Region], name: str) -> Affine:
    """From where on `name` is in one of the parts of a region; in several variables, in the first of them."""
    if len(region.variables) == 1:
        return Affine(-int(min(part.maximum(-_within(region, part, Affine.variable(name))) for part in parts)))
    part = parts[0] if parts[0].variables == region.variables else region
    if not (walls := [wall for wall in part.constraints if wall.coefficient(name) == 1]):
        raise Unsupported(f"the recurrence in {name} has no start")
    # The steepest wall is the likeliest to be the one that bounds the region.
    return -min(walls, key=lambda wall: sum(c for _, c in wall.terms)).without(name)


def _restricted(goal: Goal, name: str, index: Affine) -> Form:
    """The closed form of the goal where the variable has this value."""
    form, region = forms.normalise(forms.substitute(goal.form, name, index)), goal.region
    if is_closed(form) or len(region.variables) == 1:
        return form
    others = tuple(other for other in region.variables if other != name)
    layer = Region(others, tuple(wall.substitute(name, index) for wall in region.constraints)).meet()
    for piece in closed_pieces(Goal(form, layer), 0):
        if piece.region.variables == others and is_wide(piece.region, len(others)):
            return piece.form
    raise Unsupported("an initial value has no closed form")
