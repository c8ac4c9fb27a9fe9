"""One expression for forms that are given by residue class."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from flint import fmpz

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, quotient_expr, rat_expr, rat_parts, sum_expr
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import Rat
from summa.kernel.goals import Goal
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.language import tree
from summa.language.linear import linear_form
from summa.language.tree import (
    ONE,
    ZERO,
    Add,
    Call,
    Div,
    Expr,
    Mul,
    Neg,
    Number,
    Pow,
    Symbol,
    call,
    free_symbols,
    number,
)
from summa.prover.sums.angles import named_form
from summa.prover.sums.conjugates import polished
from summa.prover.sums.constants import stand_in
from summa.prover.sums.questions import Question, holds_at
from summa.search.nullspace import common_factor
from summa.search.solving.dalembert import is_harmonic
from summa.terms import restriction
from summa.terms.form import Form, as_rat, collect, replace_sums
from summa.terms.term import INDEX, Term
from summa.terms.writing import form_expr
from summa.terms.writing.shifts import absorbed, moved
from summa.terms.writing.symbols import size

LONGEST_TAIL = 3
"""How many further terms a harmonic number may take in or give up."""
COMPARED_AT = (24, 25, 26)
"""Terms of different classes that agree here are taken to be one term."""


class Class(NamedTuple):
    """The integers `name = modulus*counter + residue`."""

    name: str
    modulus: int
    residue: int
    counter: str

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
        """The expression in the counter, which has a value off the class too."""
        quotient = call("floor", Div(Symbol(self.name), Number(self.modulus)))
        return tree.substitute(expr, {self.counter: quotient if self.modulus > 1 else Symbol(self.name)})

    def exact(self, expr: Expr) -> Expr:
        """Likewise, but with `floor` only where it is needed."""
        if self.counter not in free_symbols(expr):
            return expr
        if (form := self._linear(expr, 1)) is not None:
            return form
        if isinstance(expr, Add):
            linear = [term for term in expr.terms if self._linear(term, 1) is not None]
            if len(linear) > 1 and (form := self._linear(Add(tuple(linear)), 1)) is not None:
                return sum_expr([*(self.exact(term) for term in expr.terms if term not in linear), form])
        if isinstance(expr, Pow) and isinstance(expr.base, Number):
            root = int(fmpz(expr.base.value).root(self.modulus))
            if root**self.modulus == expr.base.value and (form := self._linear(expr.exponent, self.modulus)):
                return Pow(Number(root), form)
        if isinstance(expr, Pow) and linear_form(expr.exponent) is None:
            return Pow(self.exact(expr.base), self.floored(expr.exponent))  # It stays an integer off the class.
        return self.floored(expr) if isinstance(expr, Symbol) else tree.rebuild(expr, self.exact)

    def _linear(self, expr: Expr, scale: int) -> Expr | None:
        if (form := linear_form(expr)) is None or (slope := form.pop(self.counter, 0) * scale) % self.modulus:
            return None
        rest = Affine.of({name: c for name, c in form.items() if name}, form.get("", 0)) * scale
        return affine_expr(rest + (Affine.variable(self.name) - self.residue) * Fraction(slope, self.modulus))


def _terms(expr: Expr) -> list[Expr]:
    return list(expr.terms) if isinstance(expr, Add) else [] if expr == ZERO else [expr]


def times(indicator: Expr, expr: Expr) -> Expr:
    """The product, as one fraction."""
    if isinstance(expr, Neg):
        return Neg(times(indicator, expr.operand))
    above, below = list[Expr](), list[Expr]()
    for part in (indicator, expr):
        top, bottom = (part.numerator, part.denominator) if isinstance(part, Div) else (part, ONE)
        above += top.factors if isinstance(top, Mul) else (top,)
        below += bottom.factors if isinstance(bottom, Mul) else (bottom,)
    top_size, bottom_size = (math.prod(x.value for x in side if isinstance(x, Number)) for side in (above, below))
    rest = [[x for x in side if not isinstance(x, Number)] for side in (above, below)]
    return quotient_expr(Fraction(top_size, bottom_size), *rest)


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
    rest = [times(where.indicator, sum_expr(row)) for (where, _), row in zip(parts, rows, strict=True) if row]
    return sum_expr([*shared, *rest])


def written(question: Question, goal: Goal, is_real: bool) -> Expr:
    """The goal's form, so that it has a value on as much of the question's region as may be."""
    walls = tuple(map(goal.region.express, question.region.constraints))
    region, form = replace(goal.region, constraints=walls), named_form(_with_plain_harmonics(goal.form), is_real)
    variants = [form, tuple(_from_origins(term, region) for term in form)]
    if region.steps:  # The classes may share terms.
        return polished(min((form_expr(variant, region=region.implies) for variant in variants), key=size))
    return polished(min((expr for variant in variants for expr in _bracketings(variant, region)), key=size))


def _with_plain_harmonics(form: Form) -> Form:
    """With `harmonic(n+1)` for `harmonic(n) + 1/(n+1)`, or the other way round, whichever is shorter."""
    for total in dict.fromkeys(total for term in form for total in term.sums if is_harmonic(total)):
        choices = [form]
        for shift in range(-min(LONGEST_TAIL, max(0, int(total.upper.constant))), LONGEST_TAIL + 1):
            places = range(min(shift, 0) + 1, max(shift, 0) + 1)
            extra = [
                restriction.substitute(total.summand, INDEX, total.upper + i) * (-1 if i > 0 else 1) for i in places
            ]
            other = {total: (Term(sums={total._replace(upper=total.upper + shift): 1}), *extra)}
            choices.append(collect(part for term in form for part in replace_sums(term, other)))
        form = min(choices, key=lambda choice: size(form_expr(choice)))
    return form


def _from_origins(term: Term, region: Region) -> Term:
    """With each constant gamma symbol at the origin of a moving one, so that the length of their product is `n`."""
    term = absorbed(term, region.implies)
    for gamma, exponent in list(term.gammas.items()):
        origin, sign = gamma.moved(Affine(gamma.at.constant)), -1 if exponent > 0 else 1
        for fixed, e in term.gammas.items() if gamma.at.terms and not origin.has_poles else ():
            if fixed.orbit == origin.orbit and e * sign > 0:
                term = moved(term, fixed, sign, int(origin.at.constant - fixed.at.constant))
                break
    return term


def _bracketings(form: Form, region: Region) -> Iterator[Expr]:
    """Term by term; and over a common denominator, if that has no zero."""
    yield form_expr(form, region=region.implies)
    common = common_factor([term.coefficient.canonical() for term in form])
    poles = {f: -e for f, e in common.factors.items() if e < 0}
    with suppress(Unsupported):
        if len(form) > 1 and not zeros(Rat(1, poles), region):
            common = Rat(Fraction(1, common.constant.denominator), {f: -e for f, e in poles.items()})
            inner = form_expr(tuple(term * common**-1 for term in form), region=region.implies)
            constant, above, below = rat_parts(common)
            yield quotient_expr(constant, [*above, inner], below)


def _interpolations(goals: Sequence[Goal], name: str) -> Iterator[Expr]:
    """For a polynomial on each class: one polynomial in the quotient and the remainder of the variable."""
    rows = {}
    for goal in goals:
        where, value = Class.of(goal, name), as_rat(goal.form)
        if value is None or where.modulus != len(goals) or any(e < 0 for e in value.factors.values()):
            return
        rows[where.residue] = value.substitute(where.counter, Affine.variable(INDEX))
    differences, column = list[Rat](), [rows[residue] for residue in sorted(rows)]
    while column:
        differences.append(column[0] / math.factorial(len(differences)))
        column = [after - before for before, after in pairwise(column)]
    n, modulus = Symbol(name), Number(len(goals))
    rest = Rat.from_affine(Affine.variable(name) - Affine.variable(INDEX) * len(goals))
    for residue in (rest, stand_in(call("mod", n, modulus))) if len(goals) > 2 else ():
        value = Rat.sum(c * Rat.product(residue - j for j in range(i)) for i, c in enumerate(differences))
        yield tree.substitute(rat_expr(value, {INDEX: INDEX}), {INDEX: call("floor", Div(n, modulus))})


def expressions(question: Question, goals: Sequence[Goal]) -> Iterator[Expr]:
    """Ways to write the goals as one expression, the best first. In several variables each goal is tried for all."""
    angles = any(isinstance(node, Call) and node.name in ("cos", "sin") for node in tree.walk(question.expr))
    for is_real in (True, False) if angles and Symbol("I") not in tree.walk(question.expr) else (False,):
        if len(question.region.variables) != 1:
            yield from (written(question, goal, is_real) for goal in goals if not goal.region.steps)
            continue
        parts = [(Class.of(goal, question.region.variables[0]), written(question, goal, is_real)) for goal in goals]
        if len(parts) > 1:
            exact = joined([(where, where.exact(expr)) for where, expr in parts])
            yield from sorted([exact, *_interpolations(goals, question.region.variables[0])], key=size)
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
    expr = next(shorter, expr)
    # The shorter formula may happen to hold earlier.
    least = question.valid_from(left, expr, start)
    return expr, start if least is None else least
