"""The search for a proof of a claim: by generic values, by lemmas, or case by case."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from summa import kernel
from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel import Theorem, hints
from summa.kernel.continuity import is_continuous
from summa.kernel.goals import Goal, Statement, Stuck
from summa.kernel.summation import Infinite, Nested
from summa.kernel.values import SumBelow
from summa.language.claim import Claim
from summa.search.points import Point, original, points
from summa.search.tactics import Fails, Tactics

DEEPEST_LEMMA = 12


class Unproved(Obstacle):
    """No proof was found. At or soon after the `suspects`, something may be amiss with the claim."""

    def __init__(self, cause: Obstacle, suspects: list[Point]) -> None:
        super().__init__(str(cause))
        self.cause, self.suspects = cause, suspects


def prove_claim(claim: Claim, variable: str | None = None) -> tuple[Theorem, ...]:
    """A theorem for each equation of the claim, by induction on `variable` where there is a choice."""
    return tuple(prove_statement(statement, variable) for statement in kernel.statements(claim))


def prove_statement(statement: Statement, variable: str | None = None, depth: int = 0) -> Theorem:
    def by(hint: hints.StatementHint) -> Theorem:
        step = kernel.apply(statement, hint)
        order = [task for task in (*step.side, *step.main) if isinstance(task, Statement)]
        proved = {task: prove_statement(task, variable, depth + 1) for task in order}
        return kernel.conclude(step, [proved[task] for task in step.tasks if isinstance(task, Statement)])

    if generic := _generic_variables(statement, variable):
        try:
            return by(hints.Generalise(generic))
        except Obstacle:
            pass  # The claim may hold at integers only.
    try:
        return _by_cases(statement, variable)
    except Unproved as failure:
        last = failure
        if isinstance(failure.cause, Nested | Infinite | SumBelow) and depth < DEEPEST_LEMMA:
            for hint in _lemmas(statement, failure):
                try:
                    return by(hint)
                except Obstacle as obstacle:
                    suspects = getattr(obstacle, "suspects", [])
                    known = [p for p in suspects if p.keys() == set(statement.region.variables)]
                    last = Unproved(getattr(obstacle, "cause", obstacle), [*known, *failure.suspects])
        raise last from None


def _lemmas(statement: Statement, failure: Unproved) -> Iterator[hints.StatementHint]:
    from summa.prover.lemmas import lemma_hints

    try:
        yield from lemma_hints(statement, failure.cause)
    except Obstacle as obstacle:
        raise Unproved(obstacle, failure.suspects) from None


def _generic_variables(statement: Statement, kept: str | None) -> tuple[str, ...]:
    """The variables in which both sides are continuous, if there are several variables."""
    names = frozenset(statement.region.variables)
    sides = (statement.left, statement.right)
    moving = [v for v in sorted(names - {kept}) if all(is_continuous(s, frozenset({v}), names - {v}) for s in sides)]
    return tuple(moving) if len(names) > 1 else ()


def _by_cases(statement: Statement, variable: str | None) -> Theorem:
    names = statement.region.variables
    try:
        step = kernel.apply(statement, hints.Normalise())
    except Obstacle as obstacle:
        raise Unproved(obstacle, []) from None
    starts = {task: [original(task.region, p, names) for p in islice(points(task.region), 1)] for task in step.tasks}
    if stuck := [task for task in step.tasks if isinstance(task, Stuck)]:
        raise Unproved(stuck[0].obstacle, [point for task in step.tasks for point in starts[task]])
    goals = [task for task in step.tasks if isinstance(task, Goal)]
    proved = {}
    for goal in sorted(goals, key=lambda goal: len(goal.region.variables)):
        try:
            proved[goal] = Tactics(variable).prove(goal)
        except Fails as failure:
            cause = Unsupported("the two sides are not seen to be equal, though no point is known where they differ")
            raise Unproved(cause, [original(failure.region, failure.point, names)]) from None
        except Obstacle as obstacle:
            raise Unproved(
                obstacle, [point for task in goals if task not in proved for point in starts[task]]
            ) from None
    return kernel.conclude(step, [proved[goal] for goal in goals])
