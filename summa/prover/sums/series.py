"""Infinite sums: the limits of those that telescope, and Gauss's test for those that diverge."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from summa.algebra.affine import Affine, Rational
from summa.algebra.generators import variable
from summa.algebra.limits import Obstacle, Undefined, Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.kernel.cases import Case, Scope
from summa.kernel.convergence import at_infinity, growth, tends_to_zero
from summa.kernel.goals import Goal
from summa.kernel.region import Region
from summa.kernel.statements import partial_sum, read
from summa.language import tree
from summa.language.printer import show
from summa.language.tree import Add, Call, Expr, Symbol, call, fresh_name
from summa.search.elimination import is_wide, telescoped
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import INDEX, Term
from summa.terms.writing import form_expr

FAR = 10**6
"""A term is read from here on to find its form at infinity."""


class Diverges(Undefined):
    """It is certain that an infinite sum has no limit at the point `at`."""

    def __init__(self, series: Expr, at: Mapping[str, int]) -> None:
        super().__init__(f"{show(series)} diverges")
        self.at = dict(at)


class Series(NamedTuple):
    """Cut after the index `last >= start`, the series is `value + tail`."""

    value: Expr
    last: str
    start: int
    tail: Expr


def _last(node: Expr, region: Region, taken: frozenset[str] = frozenset()) -> str:
    names = {part.name for part in tree.walk(node) if isinstance(part, Symbol)}
    return fresh_name("NMK", taken.union(names, region.reserved, region.variables))


def _tails(node: Expr, region: Region) -> list[Form]:
    """The forms of the term for large indices; several if it is read by residue class."""
    partial = partial_sum(node, Symbol(_last(node, region)))
    assert isinstance(partial, Call) and isinstance(index := partial.args[1], Symbol)
    found: list[Form] = []

    def note(_: Scope, form: Form) -> bool:
        found.append(form)
        return True

    at_infinity(partial.args[0], index.name, FAR, region, note)
    return [form for form in found if form]


def diverges(node: Expr) -> bool:
    """Whether it is certain that a series without integer variables does. One term must outgrow the others."""
    tails = _tails(node, Region((), ()))
    for form in tails:
        with suppress(Unsupported):
            if [tends_to_zero(Case(Region((), ())), term) for term in form].count(False) == 1:
                return True
        sizes: list[tuple[int, Rational, Rational, bool]] = []
        for degree, base, exponent in map(growth, form):
            if not degree and (base.factors or (exponent.factors and abs(base.constant) == 1)):
                break
            sizes.append((degree, abs(Fraction(base.constant)), exponent.constant, base.constant > 0))
            if len(form) > 1 and (base.factors or exponent.factors):
                break
        else:
            *others, (*size, is_positive) = sorted(sizes)
            bound = -1 if is_positive and len(tails) == 1 else 0
            if size >= [0, 1, bound] and not (others and list(others[-1][:3]) == size):
                return True
    return False


def _require_no_condition(node: Expr, region: Region) -> None:
    """Raise `Unsupported`, with the condition, if parameters decide whether the series converges."""
    for term in (term for form in _tails(node, region) for term in form if not term.sums):
        # At the argument 1 the terms must be smaller than 1/k; elsewhere on the unit circle they need only tend to 0.
        index = Rat.generator(variable(INDEX)) if growth(term).base == ONE else ONE
        try:
            tends_to_zero(Case(region), term * index)
        except Unsupported as obstacle:
            raise Unsupported(f"{show(node)} has infinitely many terms, and {obstacle}") from None


def _limit(term: Term) -> Term | None:
    """Of a term in the index that tends to a constant other than 0, by the leading coefficients."""
    rest = term.with_coefficient(ONE)
    degree, base, exponent = growth(term)
    if INDEX in rest.variables or degree or exponent or base != ONE:
        return None
    factors = term.coefficient.factors.items()
    leading = [Rat.from_poly(f.poly.coefficients(variable(INDEX))[-1]) ** e for f, e in factors]
    return rest * Rat.product(leading) * term.coefficient.constant


def summed(node: Expr, region: Region, taken: frozenset[str] = frozenset()) -> Series:
    """A guess at a series that telescopes. The name of its last index is not in `taken`."""
    if isinstance(node, Call) and node.name == "sum" and node.args[3:] not in ((), (tree.INFINITY,)):
        raise Unsupported(f"{show(node)} has infinitely many terms, and only its upper limit may be infinite")
    with suppress(Undefined):
        _require_no_condition(node, region)
    last = _last(node, region, taken)
    wider = replace(region, variables=(*region.variables, last), steps=()).meet(Affine.variable(last))
    goals = []
    for part, form in read(partial_sum(node, Symbol(last)), wider):
        if last in part.variables and all(wall.coefficient(last) >= 0 for wall in part.constraints):
            if isinstance(form, Obstacle):
                raise form
            goals += [Goal(form, part)] if is_wide(part, len(wider.variables)) or part.variables == (last,) else []
    parts = [part for goal in goals for part in telescoped(goal) if not part.region.steps]
    parts = [part for part in parts if part.region.maximum(Affine.variable(last)) == math.inf]
    if not parts or any(last in total.variables for term in parts[0].form for total in term.sums):
        raise Unsupported(f"{show(node)} has infinitely many terms and is not seen to telescope")
    value, tail = list[Term](), list[Term]()
    for term in parts[0].form:
        moved = restriction.substitute(term, last, Affine.variable(INDEX))
        if last not in term.variables:
            value.append(term)
        elif tends_to_zero(case := Case(parts[0].region), moved) and not case.others:
            tail.append(term)
        elif (limit := _limit(moved)) is not None:
            value.append(limit)
            tail += forms.collect([term, -limit])
        else:
            raise Unsupported(f"{show(node)} telescopes, but the limit of its partial sums was not found")
    walls = [wall for wall in parts[0].region.constraints if wall.variables == (last,)]
    start = max((-int(wall.constant) for wall in walls), default=0)
    inside = wider.meet(Affine.variable(last) - start).implies
    rest = form_expr(tuple(tail), region=inside)
    if isinstance(node, Call) and node.name == "sum" and len(node.args) > 2 and tree.free_symbols(node.args[2]):
        # The partial sums are 0 until the last index reaches the lower limit.
        rest = tree.substitute(rest, {last: call("max", Symbol(last), Add((node.args[2], tree.number(-1))))})
    return Series(form_expr(forms.collect(value), region=inside), last, start, rest)
