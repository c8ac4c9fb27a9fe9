"""Pieces of sentences: formulas, lists, and the names of regions."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, condition_sides, quotient_expr, rat_parts
from summa.algebra.ratfun import Rat
from summa.kernel.region import Region
from summa.language.printer import show
from summa.language.tree import Expr, List, Symbol, call, number, walk
from summa.prover.outcome import Formula

Part = str | Formula

INLINE = 28
"""A formula with more nodes than this gets a line of its own."""


def is_short(expr: Expr, limit: int = INLINE) -> bool:
    return not any(i >= limit for i, _ in enumerate(walk(expr)))


def formula(*sides: Expr, display: bool = False) -> Formula:
    """An expression, or a chain of equal ones."""
    return Formula(sides, ("=",) * (len(sides) - 1), display or not is_short(List(sides), INLINE + 1))


def listed(items: Iterable[Part | Sequence[Part]], last: str = " and ") -> list[Part]:
    groups = [[item] if isinstance(item, str | Formula) else item for item in items]
    parts: list[Part] = []
    for i, group in enumerate(groups):
        parts += [*([last if i == len(groups) - 1 else ", "] if i else []), *group]
    return parts


def times(coefficient: Rat, factor: Expr) -> Expr:
    constant, above, below = rat_parts(coefficient)
    return quotient_expr(constant, [*above, factor], below)


def rounded(form: Affine, rounding: str) -> Expr:
    """The integer that a limit stands for; `rounding` is `floor` or `ceiling`."""
    return affine_expr(form) if form.is_integral else call(rounding, affine_expr(form))


def index_range(index: str, lower: Affine, upper: Affine) -> Formula:
    return Formula((affine_expr(lower), Symbol(index), affine_expr(upper)), ("<=", "<="))


def bounds(constraints: Sequence[Affine]) -> list[Formula]:
    """The inequalities, with two that bound a variable from both sides as one chain."""
    formulas, left = [], sorted(constraints, key=lambda form: (len(form.terms), form.terms))
    while left:
        form = left.pop(0)
        pairs = [(v, c, o) for v, c in form.terms for o in left if abs(c) == 1 and o.coefficient(v) == -c]
        if pairs and len(form.terms) == 1:
            name, slope, other = pairs[0]
            left.remove(other)
            low, high = (form, other) if slope > 0 else (other, form)
            formulas.append(index_range(name, -low.without(name), high.without(name)))
        else:
            first, relation, second = condition_sides(form)
            formulas.append(Formula((first, second), (relation,)))
    return formulas


def irredundant(constraints: Sequence[Affine]) -> list[Affine]:
    kept = list(constraints)
    for wall in constraints if len(constraints) > 1 else ():
        others = [other for other in kept if other is not wall]
        kept = others if Region((), tuple(others)).implies(wall) else kept
    return kept


def describe(region: Region, variables: Sequence[str], within: Region | None = None) -> list[Formula]:
    """What singles out a region, in the statement's `variables`. What holds on all of `within` is left out."""
    formulas = []
    for name in variables:
        value = region.express(variable := Affine.variable(name))
        if value != variable and (within is None or value != within.express(variable)):
            formulas.append(Formula((Symbol(name), affine_expr(value)), ("=",)))
    constraints = irredundant(region.constraints)
    if within is not None:
        known = within.constraints
        for step in region.steps[len(within.steps) :]:
            known = tuple(form.substitute(*step) for form in known)
        constraints = [form for form in constraints if not Region(region.variables, known).implies(form)]
    return [*formulas, *bounds(constraints)] or ([] if within is None else describe(region, variables))


def compact(expr: Expr) -> str:
    """As it would be written inside brackets."""
    return show(List((expr,)))[1:-1]


def text(formulas: Iterable[Formula]) -> str:
    """For a title: `n = 2t+1, t >= 1`."""
    chains = (
        show(f.sides[0]) + "".join(f" {r} {show(side)}" for r, side in zip(f.relations, f.sides[1:], strict=True))
        for f in formulas
    )
    return re.sub(r"\b(\d+)\*(?=[a-z])", r"\1", re.sub(r" ([+-]) ", r"\1", ", ".join(chains)))


def point_of(region: Region, variables: Sequence[str]) -> dict[str, int]:
    return {name: int(region.express(Affine.variable(name)).constant) for name in variables}


def points(found: Sequence[dict[str, int]], most: int) -> list[Part]:
    """`n = 0, .., 7, 12`, or a list of tuples; only the first `most` entries of either."""
    names = list(found[0])
    if len(names) > 1:
        entries = [f"({', '.join(map(str, point.values()))})" for point in found]
        head: list[Part] = [f"({', '.join(names)}) = "]
        return [*head, ", ".join(entries[:most]), f" and {len(entries) - most} more" * (len(entries) > most)]
    values = sorted({point[names[0]] for point in found})
    runs = [[value for _, value in run] for _, run in groupby(enumerate(values), key=lambda pair: pair[1] - pair[0])]
    if len(values) == 1:
        return [formula(Symbol(names[0]), number(values[0]))]
    entries = [f"{run[0]}, .., {run[-1]}" if len(run) > 3 else ", ".join(map(str, run)) for run in runs]
    rest = sum(map(len, runs[most:]))
    return [formula(Symbol(names[0])), " = " + ", ".join(entries[:most]) + f" and {rest} more" * bool(rest)]
