"""The search for a proof of a goal. Every step is taken by the kernel."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import NamedTuple

from summa import kernel
from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Unsupported, tick
from summa.algebra.ratfun import ONE
from summa.kernel import Theorem, hints
from summa.kernel.goals import Goal, Rejected
from summa.kernel.region import Region
from summa.search import products
from summa.search.groups import Group, definite, groups, is_thin, symmetrised, telescoping
from summa.search.nullspace import primitive
from summa.search.points import Point, points
from summa.search.reduction import reduce_summands, shift_quotient
from summa.search.zeilberger import Operator, telescopers
from summa.terms import form as forms
from summa.terms.similarity import vanishes

Attempt = Callable[[], Theorem]

DEEPEST = 80
FEW_LAYERS, CHEAP_LAYERS, MOST_LEFT_OVER, MOST_LAYERS = 6, 64, 1000, 2000
"""How many layers a bounded region is cut into: at once; at once if it is an interval and the goal is small;
if it is what a certificate left uncovered; and when all else has failed."""


class Fails(Exception):
    """A goal is not seen to be 0 at this point of its region. Most rules are equivalences, so the claim is in doubt."""

    def __init__(self, region: Region, point: Point) -> None:
        self.region, self.point = region, point


class Search(NamedTuple):
    """For an operator in `variable`, after the goal has been symmetrised or not."""

    symmetry: hints.Reindex | None
    variable: str
    orders: Iterator[Operator | None]


class Tactics:
    def __init__(self, variable: str | None = None) -> None:
        self.variable = variable
        """To be preferred for induction."""

    def prove(self, goal: Goal, depth: int = 0) -> Theorem:
        """Raises `Fails` if the goal seems false, and `Obstacle` if no way to prove it is found."""
        tick()
        with suppress(Rejected):
            return kernel.conclude(kernel.apply(goal, hints.Vanish()), [])
        if depth > DEEPEST:
            raise Unsupported("the case analysis goes too deep")
        cheap = len(goal.region.variables) == 1 and _is_small(goal)
        if theorem := self._layers(goal, CHEAP_LAYERS if cheap else FEW_LAYERS, depth + 1):
            return theorem
        first = None
        try:
            for attempt in self._attempts(goal, depth + 1):
                try:
                    return attempt()
                except Obstacle as obstacle:
                    first = first or obstacle
        except Obstacle as obstacle:
            first = first or obstacle
        if theorem := self._layers(goal, MOST_LAYERS, depth + 1):
            return theorem
        raise first or Unsupported("the terms that are left are not seen to cancel")

    def _by(self, goal: Goal, hint: hints.GoalHint, depth: int) -> Theorem:
        step = kernel.apply(goal, hint)
        # Side goals go first: they are small, and a false claim most often shows there.
        order = [*step.side, *step.main]
        proved = {}
        for task in order:
            assert isinstance(task, Goal)
            # Where a certificate could not be used, looking for it again is of no use.
            leftover = isinstance(hint, hints.Telescope) and task in step.side and len(task.region.variables) == 1
            proved[task] = (leftover and self._layers(task, MOST_LEFT_OVER)) or self.prove(task, depth)
        return kernel.conclude(step, [proved[task] for task in step.tasks if isinstance(task, Goal)])

    def _layers(self, goal: Goal, most: int, depth: int = 0) -> Theorem | None:
        """A proof layer by layer, if the region is bounded in some direction and has at most so many."""
        width, wall = _narrowest(goal.region)
        if width > most:
            return None
        step = kernel.apply(goal, hints.Layers(wall))
        return kernel.conclude(step, [self.prove(task, depth) for task in step.tasks if isinstance(task, Goal)])

    def _attempts(self, goal: Goal, depth: int) -> Iterator[Attempt]:
        by = partial(partial, self._by, goal, depth=depth)
        thin = [total for term in goal.form for total in term.sums if is_thin(total)]
        entangled = any(len(definite(list(term.sums))) > 1 and any(map(is_thin, term.sums)) for term in goal.form)
        if products.degree(goal.form) > 1:
            yield from self._products(goal, depth)
        elif not entangled and (found := groups(goal)):
            yield from self._telescopings(goal, found, depth)
        elif thin:
            slopes = thin[0].lower.terms
            end = [i for i, term in enumerate(goal.form) if any(total.lower.terms == slopes for total in term.sums)]
            if len({total.lower.period for total in thin}) > 1 and not entangled:
                yield partial(self._separately, goal, tuple(end), depth)
            name, slope = next(term for term in slopes if term[1].denominator > 1)
            yield by(hints.Residues(name, slope.denominator))
        else:
            _probe(goal)
            yield from map(by, self._annihilations(goal))

    def _separately(self, goal: Goal, positions: tuple[int, ...], depth: int) -> Theorem:
        """The boundary terms at one end often cancel by themselves, in fewer residue classes."""
        try:
            return self._by(goal, hints.Separate(positions), depth)
        except Fails:
            raise Unsupported("the boundary terms do not cancel") from None

    def _variables(self, region: Region) -> list[str]:
        return sorted(region.variables, key=lambda name: (name != self.variable, name != "n"))

    def _telescopings(self, goal: Goal, found: list[Group], depth: int) -> Iterator[Attempt]:
        for group in found:
            if hint := telescoping(goal.region, group):
                yield partial(self._by, goal, hint, depth)
                return
        if not goal.region.variables:
            raise Unsupported("a sum has too many terms to be added up, and does not telescope")
        variants: list[tuple[hints.Reindex | None, list[Group]]] = [(None, found)]
        if mirrored := symmetrised(goal, found):
            symmetry, its_groups = mirrored[0], groups(mirrored[1])
            if all(map(_is_summable, its_groups)):
                yield partial(self._by, goal, symmetry, depth)
                return
            variants.append((symmetry, its_groups))
        searches = [
            Search(symmetry, name, telescopers([group.summand for group in its_groups], name))
            for name in self._variables(goal.region)
            for symmetry, its_groups in variants
        ]
        yield from self._inductions(goal, searches, depth)

    def _products(self, goal: Goal, depth: int) -> Iterator[Attempt]:
        if hint := products.elimination(goal):
            yield partial(self._by, goal, hint, depth)
        else:
            names = self._variables(goal.region)
            yield from self._inductions(
                goal, [Search(None, v, products.annihilators(goal.form, v)) for v in names], depth
            )

    def _inductions(self, goal: Goal, searches: list[Search], depth: int) -> Iterator[Attempt]:
        """All the searches go up an order at a time, so that the first operator found is of the least order."""
        obstacle = None
        while searches:
            for search in [search for search in searches if search.variable == self.variable] or list(searches):
                try:
                    operator = next(search.orders)
                except Obstacle as error:
                    operator, obstacle = (), obstacle or error
                if operator is not None:
                    searches.remove(search)
                if operator and (induction := induct_hint(goal.region, search.variable, operator)):
                    yield partial(self._after, goal, search.symmetry, induction, depth)
        if obstacle:
            raise obstacle

    def _after(self, goal: Goal, symmetry: hints.Reindex | None, induction: hints.Induct, depth: int) -> Theorem:
        if symmetry is None:
            return self._by(goal, induction, depth)
        step = kernel.apply(goal, symmetry)
        return kernel.conclude(
            step, [self._by(task, induction, depth) for task in step.tasks if isinstance(task, Goal)]
        )

    def _annihilations(self, goal: Goal) -> Iterator[hints.GoalHint]:
        """For terms that are similar by no formula we know: the recurrence of one must annihilate the others."""
        for name in self._variables(goal.region):
            for term in sorted(goal.form, key=lambda term: sum(len(f.poly) for f in term.coefficient.factors))[:1]:
                ratio = shift_quotient(term.with_coefficient(term.coefficient.factored()), name)
                if any(name in t.variables for t in goal.form) and ratio is not None:
                    hint = induct_hint(goal.region, name, tuple(primitive([-ratio, ONE])))
                    yield from [hint] if hint else []


def _is_summable(group: Group) -> bool:
    with suppress(Unsupported):
        return not reduce_summands([group.summand], certify=False)[0].remainder
    return False


def induct_hint(region: Region, name: str, operator: Operator) -> hints.Induct | None:
    """Upward from a wall of the region if there is one, or else downward."""
    slopes = [wall.coefficient(name) for wall in region.constraints]
    if any(slope > 0 for slope in slopes):
        return hints.Induct(name, 1, operator)
    backward = tuple(coefficient.shift(name, 1 - len(operator)) for coefficient in reversed(operator))
    return hints.Induct(name, -1, backward) if any(slopes) else None


def _narrowest(region: Region) -> tuple[float, Affine]:
    widths = [(region.maximum(wall), wall) for wall in region.constraints]
    return min(widths, key=lambda pair: pair[0], default=(math.inf, Affine()))


def _is_small(goal: Goal) -> bool:
    """Whether its values are cheap: they hold no base and at most one parameter."""
    terms = [*goal.form, *(total.summand for term in goal.form for total in term.sums)]
    values = [x for t in terms for x in (t.coefficient, *t.powers.values(), *(gamma.offset for gamma in t.gammas))]
    gens = {gen for value in values for gen in value.gens if not gen.variable}
    return len(gens) <= 1 and not any(gamma.base for term in terms for gamma in term.gammas)


def _probe(goal: Goal) -> None:
    """Raise `Fails` if the goal is not 0 at one of the first points of its region."""
    for point in islice(points(goal.region), 2 + 4 * len(goal.region.variables)):
        form = goal.form
        for name, value in point.items():
            form = forms.substitute(form, name, Affine(value))
        if not vanishes(form):
            raise Fails(goal.region, point)
