"""Guesses at the recurrence of a sum."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import zip_longest

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, quotient_expr, rat_expr, rat_parts, sum_expr
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.ratfun import ZERO, Rat
from summa.kernel import values
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.goals import Goal
from summa.kernel.meaning import Setting, with_setting
from summa.kernel.statements import meaning_in
from summa.kernel.zeros import zeros
from summa.language import tree
from summa.language.claim import Claim, Definition
from summa.language.tree import Call, Div, Expr, Mul, Neg, Number, Symbol, call, fresh_name
from summa.prover import outcome
from summa.prover.answer import equation, say
from summa.prover.evaluation import value_at
from summa.prover.outcome import InitialValue
from summa.prover.sums.pieces import Class, best_expression, joined
from summa.prover.sums.questions import Question
from summa.search.elimination import Relation, interleaved_telescoper, is_free, least_relation, telescoped
from summa.search.nullspace import primitive
from summa.search.zeilberger import Operator
from summa.terms import form as forms
from summa.terms.writing import form_expr

MOST_EXCEPTIONS = 20
"""No more values are listed before the start of a recurrence."""


def _multiple(coefficient: Rat | Expr, expr: Expr) -> Expr:
    if isinstance(coefficient, Rat):
        constant, above, below = rat_parts(coefficient)
        return quotient_expr(constant, [*above, expr], below)
    return coefficient if coefficient == tree.ZERO else Mul((coefficient, expr))


@dataclass(frozen=True)
class Recurrence:
    """`sum_i coefficients[i] * S(name + i) = right` on the region of `question`, whose expression is `S`."""

    question: Question
    name: str
    coefficients: tuple[Rat | Expr, ...]
    parts: tuple[Goal, ...]
    """The forms that `right` was written from."""
    right: Expr = tree.ZERO

    @property
    def order(self) -> int:
        return len(self.coefficients) - 1

    @property
    def function(self) -> str:
        return fresh_name("fgh", self.question.names)

    def left(self, function: str, offset: int = 0) -> Expr:
        n = Affine.variable(self.name)
        terms = [_multiple(c, call(function, affine_expr(n + i + offset))) for i, c in enumerate(self.coefficients)]
        return sum_expr(reversed(terms))

    def expanded(self, expr: Expr, function: str) -> Expr:
        if isinstance(expr, Call) and expr.name == function:
            return tree.substitute(self.question.expr, {self.name: expr.args[0]})
        return tree.rebuild(expr, lambda child: self.expanded(child, function))

    def _claim(self, question: Question, left: Expr, right: Expr, function: str) -> Claim:
        claim = question.claim(self.expanded(left, function), self.expanded(right, function))
        definition = Definition(function, (self.name,), self.question.expr)
        return replace(claim, written=(left, right), definitions=(definition,))

    def claim(self) -> Claim:
        return self._claim(self.question, self.left(self.function), self.right, self.function)

    def singularities(self) -> list[int]:
        """The points of the region, in one variable, at which the leading coefficient vanishes."""
        leading, region = self.coefficients[-1], self.question.region
        if not isinstance(leading, Rat) or len(region.variables) > 1:
            return []
        roots = [Affine(-form.constant) / form.coefficient(self.name) for form in zeros(leading, region)]
        return sorted(int(root.constant) for root in roots if root.is_integral)

    def solved(self, function: str) -> Claim:
        """As `f(n) = ..` in terms of `f(n-1)` and so on, where dividing by the leading coefficient is plain."""
        rats = [c.shift(self.name, -self.order) for c in self.coefficients if isinstance(c, Rat)]
        if len(rats) <= self.order or len(self.question.region.variables) > 1:
            return self._claim(self.question, self.left(function), self.right, function)
        n, region = Affine.variable(self.name), self.question.region
        lower = replace(self, coefficients=tuple(-c / rats[-1] for c in rats[:-1])).left(function, -self.order)
        start = max([self.question.low, *(point + 1 for point in self.singularities())]) + self.order
        moved = replace(
            region, constraints=tuple(wall.substitute(self.name, n - self.order) for wall in region.constraints)
        )
        question = replace(self.question, region=moved).starting(start)
        left = call(function, Symbol(self.name))
        right = _multiple(rats[-1] ** -1, tree.substitute(self.right, {self.name: affine_expr(n - self.order)}))
        if not self.parts[0].region.steps:
            form = tuple(term * rats[-1] ** -1 for term in forms.shift(self.parts[0].form, self.name, -self.order))
            plain = form_expr(form, region=question.region.implies)
            rest = self.expanded(sum_expr([left, Neg(lower)]), function)
            threshold = self.question.threshold(self.parts) + self.order
            right = plain if question.valid_from(rest, plain, max(threshold, start)) == start else right
        return self._claim(question, left, sum_expr([lower, *([right] if self.right != tree.ZERO else [])]), function)

    def initial_values(self, low: int) -> list[InitialValue]:
        """In one variable: from `low` on, the values that the recurrence does not give."""
        if len(self.question.region.variables) > 1:
            return []
        start = self.question.low
        places = [*range(max(low, start - MOST_EXCEPTIONS), start + self.order)]
        found = []
        for place in [*places, *(point + self.order for point in self.singularities())]:
            with suppress(Obstacle):
                found.append(
                    InitialValue({self.name: place}, form_expr(value_at(self.question.expr, {self.name: place})))
                )
        return found

    def tell_initial_values(
        self, values: Sequence[InitialValue], opening: str = "with the initial value"
    ) -> list[outcome.Paragraph]:
        equations = [equation(call(self.function, tree.number(x.at[self.name])), x.value) for x in values]
        return [say(1, opening + "s" * (len(values) > 1), *equations)] if values else []

    def record(self) -> outcome.Recurrence:
        coefficients = tuple(rat_expr(c) if isinstance(c, Rat) else c for c in self.coefficients)
        return outcome.Recurrence(self.name, coefficients, self.right, self.question.low)


def recurrences(question: Question) -> Iterator[Recurrence]:
    """Those that seem to hold, each from its least start. Raises the first obstacle if there are none."""
    if question.name is None:
        raise Unsupported("the sum has no integer variable; name one with --for")
    obstacles: list[Obstacle] = []
    generic = [question.keeping([question.name])] if len(question.region.variables) > 1 else []
    found = False
    for reading in [*generic, question]:
        try:
            for coefficients, parts in _relations(reading, question.name):
                if recurrence := _finished(question, reading, Recurrence(question, question.name, coefficients, parts)):
                    found = True
                    yield recurrence
        except Obstacle as obstacle:
            obstacles.append(obstacle)
    if not found:
        raise obstacles[-1] if obstacles else Unsupported("no one recurrence was found for the whole domain")


def _finished(question: Question, reading: Question, draft: Recurrence) -> Recurrence | None:
    def inside(whole: Question) -> Question:
        walls = [wall + wall.coefficient(draft.name) * draft.order for wall in whole.region.constraints]
        return replace(whole, region=whole.region.meet(*walls))

    left = draft.expanded(draft.left(draft.function), draft.function)
    if (best := best_expression(inside(reading), left, draft.parts)) is None:
        return None
    right, start = best
    least = start if reading is question else inside(question).valid_from(left, right, start)
    if least is None:
        return None
    question = inside(question).starting(least)
    return None if question.region.is_empty else replace(draft, question=question, right=right)


def _relations(question: Question, name: str) -> Iterator[tuple[tuple[Rat | Expr, ...], tuple[Goal, ...]]]:
    cases = question.cases()
    if len(question.region.variables) > 1 or len(cases) == 1:
        for goal in (goal for goal in cases if name in goal.region.variables):
            operator, parts = least_relation(goal, name)
            yield operator, tuple(parts)
        return
    if relation := unit_step_relation(question, name, cases):
        yield relation.operator, tuple(relation.parts)
    classes = [Class.of(goal, name) for goal in cases]
    relations = [least_relation(goal, where.counter) for goal, where in zip(cases, classes, strict=True)]
    rows = []
    for where, (operator, _) in zip(classes, relations, strict=True):
        spread = [c for coefficient in operator for c in (coefficient, *[ZERO] * (where.modulus - 1))]
        rows.append([(where, where.exact(rat_expr(c))) for c in spread[: len(spread) - where.modulus + 1]])
    columns = zip_longest(*([expr for _, expr in row] for row in rows), fillvalue=tree.ZERO)
    coefficients = tuple(joined(list(zip(classes, column, strict=True))) for column in columns)
    yield coefficients, tuple(part for relation in relations for part in relation.parts)


def unit_step_relation(question: Question, name: str, cases: Sequence[Goal]) -> Relation | None:
    """A recurrence in steps of 1, for a sum that is read by residue class."""
    classes = sorted(((Class.of(goal, name), goal) for goal in cases), key=lambda pair: pair[0].residue)
    where = classes[0][0]
    with suppress(Obstacle):
        regular = all(other.modulus == len(cases) for other, _ in classes)
        if regular and (found := interleaved_telescoper([goal for _, goal in classes])) and found[0]:
            fraction = Div(Symbol(name), Number(where.modulus))
            operator = _read_operator(
                question, [tree.substitute(rat_expr(c), {where.counter: fraction}) for c in found]
            )
            draft = Recurrence(question, name, operator, ())
            images = question.cases(draft.expanded(draft.left(draft.function), draft.function))
            if is_free(parts := [part for image in images for part in telescoped(image)]):
                return Relation(operator, parts)
    return None


def _read_operator(question: Question, coefficients: Sequence[Expr]) -> Operator:
    def read(setting: Setting) -> list[Rat]:
        meaning = meaning_in(Case(question.region), question.region.variables, setting)
        return [values.as_rat(meaning.value(c), "a coefficient") for c in coefficients]

    try:
        return tuple(primitive(with_setting((question.expr, *coefficients), read)))
    except NeedsClasses:
        raise Unsupported("a coefficient depends on the residue class") from None
