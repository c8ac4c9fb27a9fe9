"""The user's own sums, as they are found again in the proof of a recurrence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from summa.algebra.expressions import affine_expr, sum_expr
from summa.kernel import Theorem, hints
from summa.kernel.goals import Goal
from summa.language.tree import Call, Expr, Symbol, call
from summa.prover.narration.place import SERIES, goal_of, main_of
from summa.prover.narration.prose import Part, formula, index_range, listed, rounded
from summa.prover.narration.recurrence import Operator
from summa.prover.narration.telescoping import Telescoped
from summa.search.applicability import improper_factors
from summa.search.groups import Group, groups
from summa.terms import form as forms
from summa.terms.form import Form

SIDES = ("left", "right")


@dataclass(frozen=True)
class Series:
    """A group of a goal's sums that was telescoped as one. The goal holds `sign` times its `terms`."""

    name: str
    suffix: str
    sign: int
    terms: Form
    summand: Form
    group: Group
    step: Telescoped
    side: int | None
    """Which side of the statement it is, if it is one."""


def find(theorem: Theorem, operator: Operator, sides: Sequence[Form] | None) -> list[Series]:
    """The goal's groups of sums, if the proof of its recurrence begins by telescoping each of them whole."""
    goal, left, found, place = goal_of(theorem), main_of(theorem), list[Series](), operator.place
    pending = {group: tuple(goal.form[position] for position, _ in group.members) for group in groups(goal)}
    numbered = len(pending) > 1
    while pending:
        if len(left) != 1 or left[0].step.task.region.steps != goal.region.steps:
            return []
        if not isinstance(hint := left[0].step.hint, hints.Telescope) or hint.weights is not None:
            return []
        members = [goal_of(left[0]).form[position] * -operator.sign for position, _ in hint.members]
        group = next(
            (g for g, terms in pending.items() if not forms.collect([*operator.applied(terms), *members])), None
        )
        if group is None:
            return []
        sign = _sign(group, pending[group], sides)
        terms, summand = (tuple(term * sign for term in form) for form in (pending.pop(group), group.summand))
        position, suffix = int(sign < 0), str(len(found) + 1) * numbered
        side = position if sides and not forms.collect([*sides[position], *(-term for term in terms)]) else None
        step = Telescoped(left[0], hint, place, sign * operator.sign)
        found.append(Series(place.letter("fFy") + suffix, suffix, sign, terms, summand, group, step, side))
        left = main_of(left[0])
    return found


def _sign(group: Group, terms: Form, sides: Sequence[Form] | None) -> int:
    """-1 for sums that stand on the right side, or seem to."""
    left, right = ({total for term in form for total in term.sums} for form in sides or ((), ()))
    if left | right >= set(group.sums):
        return 1 if left & set(group.sums) else -1
    return -1 if all(term.coefficient.constant < 0 for term in terms) else 1


def other_terms(goal: Goal, found: Sequence[Series]) -> Form:
    """The terms of the goal that are in no series, on the other side of the equation."""
    taken = {position for series in found for position, _ in series.group.members}
    return tuple(-term for i, term in enumerate(goal.form) if i not in taken)


def introduce(goal: Goal, found: Sequence[Series], operator: Operator, briefly: bool) -> list[Part]:
    """Name the series, and say what is to be proved of them."""
    parts = [part for series in found for part in _definition(goal, series, operator, briefly)]
    if all(series.side is not None for series in found):
        return parts
    left, right = ([operator.at(series.name) for series in found if series.sign == sign] for sign in (1, -1))
    rest = tuple(term * (1 if left else -1) for term in other_terms(goal, found))
    left, right = (left, right) if left else (right, left)
    equation = formula(sum_expr(left), sum_expr([*right, operator.place.write(rest, goal.region)]))
    return [*parts, "That comes down to " if operator.place.auxiliary else "The claim comes down to ", equation, "."]


def _definition(goal: Goal, series: Series, operator: Operator, briefly: bool) -> list[Part]:
    place, sums, k = operator.place, series.group.sums, Symbol(operator.place.index)
    f, total, cell = operator.at(series.name, 0, k), operator.at(series.name), (sums[0].lower, sums[0].upper)
    if series.side is not None:
        side, typed = SIDES[series.side], place.sides[series.side]
        if briefly:
            return ["Let ", formula(total), f" be the {side} side. "]
        if isinstance(typed, Call) and _is_indexed_by(typed, k) and len(series.terms) == 1 and not goal.region.steps:
            noun = "summand" if typed.name == "sum" else f"{k.name}-th term of the series"
            same = typed.args[2:] == (rounded(cell[0], "ceiling"), rounded(cell[1], "floor"))
            extent: list[Part] = [] if same else [", in effect over ", index_range(k.name, *cell)]
            which = f" on the {side}" * bool(series.suffix)
            return ["Let ", formula(f), f" be the {noun}{which} and ", formula(total), " the sum", *extent, ". "]
    if all((s.lower, s.upper) == cell for s in sums):
        opening = "Let " if series.side is None else f"The {SIDES[series.side]} side is "
        whole = formula(total, call("sum", f, k, *map(affine_expr, cell)))
        return [opening, whole, ", with ", formula(f, place.write(series.summand, goal.region, cell)), ". "]
    summand = formula(f, place.write(series.summand, goal.region, series.step.cell))
    return ["Let ", formula(total, place.write(series.terms, goal.region)), ". Its summands add up to ", summand, ". "]


def _is_indexed_by(node: Call, index: Expr) -> bool:
    return node.args[1] == index if node.name == "sum" else node.name in SERIES


def applicability(found: Sequence[Series], operator: Operator) -> list[Part]:
    names = listed(formula(operator.at(series.name, 0, Symbol(operator.place.index))) for series in found)
    terms, one = [term for series in found for term in series.summand], len(found) == 1
    kind = "q-hypergeometric" if any(gamma.base for term in terms for gamma in term.gammas) else "hypergeometric"
    if any(term.sums for term in terms):
        noun = "is a polynomial" if one else "are polynomials"
        inner = f" in harmonic numbers or other indefinite sums, with {kind} coefficients."
        return [*names, f" {noun}{inner} Zeilberger's algorithm applies after summation by parts."]
    if any(improper_factors(term, operator.name) for term in terms):
        return ["Not every factor of the denominator is integer-linear, but a telescoper exists all the same."]
    noun = f"is a proper {kind} term" if one else f"are proper {kind} terms"
    if any(len(series.summand) > 1 for series in found):
        noun = f"{'is a sum' if one else 'are sums'} of proper {kind} terms"
    return [*names, f" {noun}, so Zeilberger's algorithm ends."]
