"""Guesses at the closed form of a finite sum."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, sum_expr
from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel.goals import Goal
from summa.language import tree
from summa.language.tree import Add, Call, Expr, Neg, Symbol, call, free_symbols, number
from summa.prover.evaluation import value_at
from summa.prover.sums.pieces import Class, best_expression, expressions, times
from summa.prover.sums.questions import Question, is_sum
from summa.prover.sums.recurrences import unit_step_relation
from summa.search.closed_forms import closed_pieces, solved
from summa.search.points import extent
from summa.search.points import value_at as height
from summa.search.solving.fitting import NoClosedForm, Recurrent
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.writing import form_expr
from summa.terms.writing.symbols import size

MOST_CORRECTIONS = 12


def closed_forms(question: Question) -> Iterator[tuple[Expr, int]]:
    """Those that seem to hold, each with its least start. Raises an obstacle if there are none.

    That is `NoClosedForm` only in one variable, where it is a theorem if the recurrence in it is one.
    """
    if len(question.region.variables) > 1:
        yield from _in_several_variables(question)
        return
    try:
        pieces = _pieces(question)
    except NoClosedForm:
        if question.name and math.isfinite(extent(question.region, question.name)[1]):
            raise Unsupported("there is none beyond the bounded domain") from None
        raise
    except Unsupported as obstacle:
        pieces = _sum_by_sum(question, obstacle)
    if (best := best_expression(question, question.expr, pieces)) is None:
        raise Unsupported("the solution of the recurrence could not be written")
    yield best


def _sum_by_sum(question: Question, obstacle: Obstacle) -> list[Goal]:
    """For a product of sums, say, each of which has a closed form."""

    def replaced(node: Expr) -> Expr:
        return closed_everywhere(replace(question, expr=node)) if is_sum(node) else tree.rebuild(node, replaced)

    with suppress(Obstacle):
        if not is_sum(question.expr) and (expr := replaced(question.expr)) != question.expr:
            return _pieces(replace(question, expr=expr))
    raise obstacle


def _in_several_variables(question: Question) -> Iterator[tuple[Expr, int]]:
    """A guess that fails near the start, or along one hyperplane, is held back until the others have been tried."""
    doubtful, found = list[Expr](), False
    for value in _guesses(question):
        if any(question.failures(question.expr, value)):
            doubtful.append(value)
        else:
            found = True
            yield value, question.low
    for value in doubtful:
        start = question.valid_from(question.expr, value, question.low)
        if start is not None and not question.starting(start).region.is_empty:
            found = True
            yield value, start
        elif mended := _mended(question, value):
            found = True
            yield mended, question.low
    if not found:
        raise Unsupported("no one formula was found for the whole domain")


def _guesses(question: Question) -> Iterator[Expr]:
    """By a recurrence in each variable: with the others as generic parameters, and then as integers."""
    names = sorted(question.region.variables, key=lambda name: name != question.name)
    seen, obstacles = set[Expr](), list[Obstacle]()
    for reading in [*(question.keeping([name]) for name in names), *(replace(question, name=name) for name in names)]:
        try:
            values = list(expressions(reading, _pieces(reading)))
        except Obstacle as obstacle:
            obstacles.append(obstacle)
            continue
        if reading.region is not question.region:
            with suppress(Obstacle):  # At integers, gamma functions may be binomial coefficients.
                values += expressions(question, question.cases(values[0]))
        yield from sorted((value for value in dict.fromkeys(values) if value not in seen), key=_clumsiness)
        seen.update(values)
    if not seen and obstacles and not isinstance(obstacles[-1], NoClosedForm):
        raise obstacles[-1]


def at_integers(question: Question, expr: Expr) -> Iterator[Expr]:
    """Plainer expressions that seem to equal one that was written for generic values of some variables."""
    with suppress(Obstacle):
        for value in sorted(expressions(question, question.cases(expr)), key=_clumsiness):
            if _clumsiness(value) < _clumsiness(expr) and not any(question.failures(expr, value)):
                yield value


def _clumsiness(expr: Expr) -> int:
    return size(expr) + sum(isinstance(node, Call) and node.name == "gamma" for node in tree.walk(expr))


def _mended(question: Question, value: Expr) -> Expr | None:
    """The formula cut off beyond a wall where the sum is 0, or corrected on one hyperplane parallel to a wall."""
    first, *others = question.failures(question.expr, value)
    walls = [*question.region.constraints, *(wall for goal in question.cases() for wall in goal.region.constraints)]
    walls = [wall for wall in dict.fromkeys(walls) if set(wall.variables) <= set(first)]
    for wall in walls if value != tree.ZERO else ():
        if all(height(wall, point) < 0 for point in (first, *others)):
            cut = times(call("delta", call("min", affine_expr(wall), tree.ZERO)), value)
            if not any(question.failures(question.expr, cut)):
                return cut
    for wall in dict.fromkeys(wall - height(wall, first) for wall in walls):
        layers = question.region.where_zero(wall)
        if any(height(wall, point) for point in others) or [len(layer.steps) for layer in layers] != [1]:
            continue
        (name, image), region = layers[0].steps[0], replace(layers[0], steps=())
        gap = tree.substitute(Add((question.expr, Neg(value))), {name: affine_expr(image)})
        with suppress(Obstacle):
            correction = closed_everywhere(Question(gap, region, region.variables[0]))
            mended = sum_expr([value, times(call("delta", Symbol(name), affine_expr(image)), correction)])
            if not any(question.failures(question.expr, mended)):
                return mended
    return None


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
        return forms.normalise(forms.substitute(goal.form, where.counter, (index - where.residue) / where.modulus))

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
        terms += [times(delta, form_expr(gap))] if gap else []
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
            return times(call("delta", call("min", k, tree.ZERO)), value)
        return corrected(question, *next(closed_forms(question)))
    for value, start in closed_forms(question):
        if whole := value if start == question.low else _mended(question, value):
            return whole
    raise Unsupported("no one formula was found for the whole domain")
