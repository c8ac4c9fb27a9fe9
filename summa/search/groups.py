"""The sums of a goal, gathered into groups that can be telescoped as one."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import NamedTuple

from summa import kernel
from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.goals import Goal, sums_of
from summa.kernel.hints import Member, Reindex, Telescope
from summa.kernel.region import Region
from summa.kernel.telescoping import common_range, ends, is_plain, require_regular_at
from summa.search.reduction import reduce_summands, weight
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.similarity import oriented
from summa.terms.term import INDEX, Sum

WIDEST_MARGIN = 60


class Group(NamedTuple):
    members: tuple[Member, ...]
    sums: tuple[Sum, ...]
    summand: Form
    """Of all the members together, each with the rest of its term."""


def is_thin(total: Sum) -> bool:
    """Whether residue classes would turn the sum into a few terms."""
    return total.lower.terms == total.upper.terms and total.lower.period > 1


def definite(term_sums: Sequence[Sum]) -> list[Sum]:
    return [total for total in term_sums if not total.indefinite]


def groups(goal: Goal) -> list[Group]:
    """The definite sums, but for thin ones. If there are none, an indefinite one from each of the heaviest terms."""
    sums = [sums_of(term) for term in goal.form]
    chosen = {i: wide[0] for i, row in enumerate(sums) if (wide := [s for s in definite(row) if not is_thin(s)])}
    if not any(map(definite, sums)):
        heaviest = max(map(weight, goal.form), default=0)
        rows = {i: row for i, row in enumerate(sums) if row and weight(goal.form[i]) == heaviest}
        chosen = {i: max(row, key=lambda total: weight(total.summand)) for i, row in rows.items()}
    summands = {i: forms.opened(goal.form[i], total) for i, total in chosen.items()}
    # Summation by parts mixes the classes of similar terms, unless it only brings in rational functions.
    mixed = any(INDEX in s.variables and any(s.summand.key[:3]) for term in summands.values() for s in term.sums)
    found: dict[Hashable, list[int]] = {}
    for i, total in chosen.items():
        found.setdefault((total.lower.terms, total.upper.terms, mixed or summands[i].key[:3]), []).append(i)
    return [
        Group(
            tuple((i, sums[i].index(chosen[i])) for i in positions),
            tuple(chosen[i] for i in positions),
            forms.collect(summands[i] for i in positions),
        )
        for positions in found.values()
    ]


def telescoping(region: Region, group: Group) -> Telescope | None:
    """The hint that replaces a group by its boundary terms, if its summand is a difference."""
    try:
        (reduced,) = reduce_summands([group.summand])
        G = reduced.antidifference
        return None if reduced.remainder else Telescope(group.members, G, margins(region, group.sums, G))
    except Unsupported:
        return None


def margins(region: Region, sums: Sequence[Sum], antidifference: Form) -> tuple[int, int]:
    """How many indices to leave out at each end, so that the kernel sees the antidifference to be regular."""

    def least(side: int) -> int:
        for margin in range(WIDEST_MARGIN):
            end = ends(common_range(sums, (margin, margin)))[side]
            with suppress(Obstacle, NeedsClasses):
                require_regular_at(Case(region), antidifference, end)
                return margin
        raise Unsupported("the certificate has poles all along the end of the range")

    return least(0), 0 if is_plain(antidifference) else least(1)


def symmetrised(goal: Goal, found: list[Group]) -> tuple[Reindex, Goal] | None:
    """Paule's trick (1994): the mean of a summand and its mirror image can have a telescoper of lower order."""
    for group in found:
        centres = {total.lower + total.upper for total in group.sums}
        centre = min(centres, key=lambda form: form.constant)
        if not centre.is_integral or any(term.sums for term in group.summand):
            continue
        image = [oriented(restriction.substitute(t, INDEX, centre - Affine.variable(INDEX))) for t in group.summand]
        summand = list(map(oriented, group.summand))
        similar = len(forms.collect([*image, *summand])) <= len(summand)
        if similar and forms.collect([*image, *(-term for term in summand)]):
            hint = Reindex(group.members, -1, centre, mean=True)
            (task,) = kernel.apply(goal, hint).tasks
            assert isinstance(task, Goal)
            return hint, task
    return None
