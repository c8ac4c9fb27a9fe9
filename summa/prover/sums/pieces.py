"""One expression for forms that are given by residue class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from flint import fmpz

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, sum_expr
from summa.kernel.goals import Goal
from summa.language import tree
from summa.language.linear import linear_form
from summa.language.tree import ONE, ZERO, Add, Div, Expr, Mul, Neg, Number, Pow, Symbol, call, free_symbols, number
from summa.prover.sums.conjugates import real_form
from summa.prover.sums.questions import Question, holds_at
from summa.terms.writing import form_expr

COMPARED_AT = (24, 25, 26)
"""Terms of different classes that agree here are taken to be one term."""


class Class(NamedTuple):
    """The integers `name = modulus*index + residue`."""

    name: str
    modulus: int
    residue: int
    index: str

    @staticmethod
    def of(goal: Goal, name: str) -> Class:
        form = goal.region.express(Affine.variable(name))
        ((index, modulus),) = form.terms
        return Class(name, int(modulus), int(form.constant), index)

    @property
    def indicator(self) -> Expr:
        if self.modulus == 2:
            sign = Pow(number(-1), Symbol(self.name))
            return Div(Add((ONE, Neg(sign) if self.residue else sign)), Number(2))
        return call("delta", call("mod", Symbol(self.name), Number(self.modulus)), Number(self.residue))

    def floored(self, expr: Expr) -> Expr:
        """The expression in the index, which has a value off the class too."""
        quotient = call("floor", Div(Symbol(self.name), Number(self.modulus)))
        return tree.substitute(expr, {self.index: quotient if self.modulus > 1 else Symbol(self.name)})

    def exact(self, expr: Expr) -> Expr:
        """Likewise, but with `floor` only where it is needed."""
        if self.index not in free_symbols(expr):
            return expr
        if (form := self._linear(expr, 1)) is not None:
            return form
        if isinstance(expr, Pow) and isinstance(expr.base, Number):
            root = int(fmpz(expr.base.value).root(self.modulus))
            if root**self.modulus == expr.base.value and (form := self._linear(expr.exponent, self.modulus)):
                return Pow(Number(root), form)
        return self.floored(expr) if isinstance(expr, Symbol) else tree.rebuild(expr, self.exact)

    def _linear(self, expr: Expr, scale: int) -> Expr | None:
        if (form := linear_form(expr)) is None or (slope := form.pop(self.index, 0) * scale) % self.modulus:
            return None
        rest = Affine.of({name: c for name, c in form.items() if name}, form.get("", 0)) * scale
        return affine_expr(rest + (Affine.variable(self.name) - self.residue) * (slope / self.modulus))


def _terms(expr: Expr) -> list[Expr]:
    return list(expr.terms) if isinstance(expr, Add) else [] if expr == ZERO else [expr]


def _times(indicator: Expr, expr: Expr) -> Expr:
    match expr:
        case Neg(operand):
            return Neg(_times(indicator, operand))
        case Div(top, bottom):
            return Div(_times(indicator, top), bottom)
    return indicator if expr == ONE else Mul((indicator, *(expr.factors if isinstance(expr, Mul) else (expr,))))


def joined(parts: Sequence[tuple[Class, Expr]]) -> Expr:
    """The expression that is each of these on its class. Terms that they share stand once."""
    if len(parts) == 1:
        return parts[0][1]
    name, rows = parts[0][0].name, [_terms(expr) for _, expr in parts]

    def is_same(one: Expr, other: Expr) -> bool:
        return one == other or all(holds_at(one, other, {name: at}) for at in COMPARED_AT)

    shared = []
    for term in list(rows[0]):
        if None not in (matches := [next((other for other in row if is_same(term, other)), None) for row in rows]):
            shared.append(term)
            rows = [[other for other in row if other is not match] for row, match in zip(rows, matches, strict=True)]
    rest = [_times(where.indicator, sum_expr(row)) for (where, _), row in zip(parts, rows, strict=True) if row]
    return sum_expr([*shared, *rest])


def written(question: Question, goal: Goal) -> Expr:
    """The goal's form, so that it has a value on as much of the question's region as may be."""
    walls = tuple(map(goal.region.express, question.region.constraints))
    form = goal.form
    for name in goal.region.variables:
        form = real_form(form, name)
    return form_expr(form, region=replace(goal.region, constraints=walls).implies)


def expressions(question: Question, goals: Sequence[Goal]) -> Iterator[Expr]:
    """Ways to write the goals as one expression, the best first. In several variables each goal is tried for all."""
    if len(question.region.variables) != 1:
        yield from (written(question, goal) for goal in goals if not goal.region.steps)
        return
    parts = [(Class.of(goal, question.region.variables[0]), written(question, goal)) for goal in goals]
    if len(parts) > 1:
        yield joined([(where, where.exact(expr)) for where, expr in parts])
    yield joined([(where, where.floored(expr)) for where, expr in parts])


def best_expression(question: Question, left: Expr, goals: Sequence[Goal]) -> tuple[Expr, int] | None:
    """The right side for `left` that seems to hold from the earliest start, with that start."""
    found = []
    for expr in expressions(question, goals):
        if (start := question.valid_from(left, expr, question.threshold(goals))) is not None:
            found.append((expr, start))
            if start == question.low:
                return expr, start
    if not found:
        return None
    expr, start = min(found, key=lambda pair: pair[1])
    later = question.starting(start)
    shorter = (e for e in expressions(later, goals) if later.valid_from(left, e, question.threshold(goals)) == start)
    return next(shorter, expr), start
