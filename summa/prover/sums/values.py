"""Guesses at the closed form of a finite sum."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, quotient_expr, sum_expr
from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel.goals import Goal
from summa.language import tree
from summa.language.tree import Add, Expr, Neg, Symbol, call, free_symbols, number
from summa.prover.evaluation import value_at
from summa.prover.sums.pieces import Class, best_expression
from summa.prover.sums.questions import Question
from summa.prover.sums.recurrences import unit_step_relation
from summa.search.closed_forms import closed_pieces, solved
from summa.search.solving.fitting import NoClosedForm, Recurrent
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.writing import form_expr

MOST_CORRECTIONS = 12


def closed_forms(question: Question) -> Iterator[tuple[Expr, int]]:
    """Those that seem to hold, each with its least start. Raises an obstacle if there are none.

    That is `NoClosedForm` only in one variable, where it is a theorem if the recurrence in it is one.
    """
    names = sorted(question.region.variables, key=lambda name: name != question.name)
    readings = [question]
    if len(names) > 1:
        readings = [*(question.keeping([name]) for name in names), *(replace(question, name=name) for name in names)]
    seen, obstacles = set[Expr](), list[Obstacle]()
    for reading in readings:
        try:
            best = best_expression(
                question if reading.region is question.region else reading, question.expr, _pieces(reading)
            )
        except Obstacle as obstacle:
            obstacles.append(obstacle)
            continue
        if best is None or best[0] in seen:
            continue
        start = best[1] if reading.region is question.region else question.valid_from(question.expr, best[0], 0)
        if start is not None and not question.starting(start).region.is_empty:
            seen.add(best[0])
            yield best[0], start
    if not seen:
        if obstacles and len(readings) == 1:
            raise obstacles[0]
        reasons = [str(obstacle) for obstacle in obstacles if not isinstance(obstacle, NoClosedForm)]
        raise Unsupported(
            reasons[-1] if len(reasons) == len(readings) else "no one formula was found for the whole domain"
        )


def _pieces(question: Question) -> list[Goal]:
    cases, variables = question.cases(), question.region.variables
    axis = variables.index(question.name) if question.name else 0
    if len(variables) > 1:
        pieces, obstacles = list[Goal](), list[Obstacle]()
        for goal in cases:
            try:
                pieces += closed_pieces(goal, axis)
            except Obstacle as obstacle:
                obstacles.append(obstacle)
        if not pieces:
            raise obstacles[0]
        return pieces
    if len(cases) > 1 and (whole := _across_classes(question, variables[0], cases)):
        return [whole]
    return [piece for goal in cases for piece in closed_pieces(goal, axis)]


def _across_classes(question: Question, name: str, cases: list[Goal]) -> Goal | None:
    """One formula for a sum that is read by residue class."""

    def value(index: Affine) -> Form:
        where, goal = next((c, g) for g in cases if index.constant % (c := Class.of(g, name)).modulus == c.residue)
        return forms.normalise(forms.substitute(goal.form, where.index, (index - where.residue) / where.modulus))

    relation = unit_step_relation(question, name, cases)
    if relation and len(relation.operator) > 1 and not any(part.form for part in relation.parts):
        start = Affine(question.threshold([*cases, *relation.parts]))
        with suppress(Obstacle):
            return solved(Recurrent(name, question.keeping([name]).region, start, relation.operator, (), value))
    return None


def corrected(question: Question, value: Expr, start: int) -> Expr:
    """In one variable: the formula that holds from `start` on, mended with `delta` before."""
    assert question.name is not None
    name, places = question.name, range(question.low, start)
    if len(places) > MOST_CORRECTIONS:
        raise Unsupported("the closed form fails at too many points")
    if not all(_has_value(value, name, place) for place in places):
        value = tree.substitute(value, {name: call("max", Symbol(name), number(start))})
    terms = [value]
    for place in places:
        gap = value_at(Add((question.expr, Neg(value))), {name: place})
        delta = call("delta", Symbol(name), *([number(place)] if place else []))
        rat = forms.as_rat(gap)
        is_number = rat is not None and not rat.factors
        terms.append(
            quotient_expr(rat.constant, [delta]) if rat is not None and is_number else tree.Mul((delta, form_expr(gap)))
        )
    return sum_expr(terms)


def _has_value(expr: Expr, name: str, place: int) -> bool:
    try:
        value_at(expr, {name: place})
    except Obstacle:
        return False
    return True


def closed_everywhere(question: Question) -> Expr:
    """A formula that seems to hold on the whole region, whatever `delta` that takes."""
    question = question.keeping(free_symbols(question.expr))
    if question.name and len(question.region.variables) == 1:
        if not question.region.constraints:
            # A sum without limits visits the negative indices too, at which inner sums are as a rule empty.
            k = Symbol(question.name)
            value = tree.substitute(closed_everywhere(question.starting(0)), {k.name: call("max", k, tree.ZERO)})
            return tree.Mul((call("delta", call("min", k, tree.ZERO)), value))
        return corrected(question, *next(closed_forms(question)))
    with suppress(Obstacle):
        for value, start in closed_forms(question):
            if start == question.low:
                return value
    for wall in question.region.constraints:
        with suppress(Obstacle):
            if value := _mended_on(question, wall):
                return value
    raise Unsupported("no one formula was found for the whole domain")


def _mended_on(question: Question, wall: Affine) -> Expr | None:
    """A formula for the region off one wall, with a correction on the wall."""
    inner = replace(question, region=question.region.meet(wall - 1))
    value, start = next(closed_forms(inner))
    layers = question.region.where_zero(wall)
    if start != inner.low or len(layers) != 1 or len(layers[0].steps) != 1:
        return None
    (name, image), region = layers[0].steps[0], replace(layers[0], steps=())
    gap = tree.substitute(Add((question.expr, Neg(value))), {name: affine_expr(image)})
    correction = closed_everywhere(Question(gap, region, next(iter(region.variables), None)))
    value = sum_expr([value, tree.Mul((call("delta", affine_expr(wall)), correction))])
    return None if any(question.failures(question.expr, value)) else value
