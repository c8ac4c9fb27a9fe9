"""The kernel: the only code that can establish a claim. docs/proofs.md states its argument as a theorem.

This is its whole interface:

    statements(claim)          the tasks that make up a claim
    apply(task, hint)          a `Step`: tasks that together imply this one. Raises `Obstacle` on a bad hint.
    conclude(step, theorems)   a `Theorem` for the step's task, from one for each of the step's own
    Theorem.step, .premises    what was established, and how

It is exact and deterministic, and it never searches.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import InitVar, dataclass

from summa.kernel import hints
from summa.kernel.goals import Goal, Rejected, Statement, Task, require
from summa.kernel.rules import reduce_goal
from summa.kernel.statements import reduce_statement, statements

__all__ = ["Step", "Theorem", "apply", "conclude", "statements"]

_SEAL = object()


@dataclass(frozen=True, eq=False)
class _Sealed:
    seal: InitVar[object]

    def __post_init__(self, seal: object) -> None:
        require(seal is _SEAL, "only the kernel makes steps and theorems")


@dataclass(frozen=True, eq=False)
class Step(_Sealed):
    task: Task
    hint: hints.Hint
    main: tuple[Task, ...]
    """What the rule is about: the recurrence of an induction, say."""
    side: tuple[Task, ...]
    """What it leaves besides: initial values, exceptional points, lemmas."""

    @property
    def tasks(self) -> tuple[Task, ...]:
        return self.main + self.side


@dataclass(frozen=True, eq=False)
class Theorem(_Sealed):
    step: Step
    premises: tuple[Theorem, ...]
    """One for each of the step's tasks, in their order."""


def apply(task: Task, hint: hints.Hint) -> Step:
    parts: tuple[Sequence[Task], Sequence[Task]]
    if isinstance(task, Statement) and isinstance(hint, hints.StatementHint):
        parts = reduce_statement(task, hint)
    elif isinstance(task, Goal) and isinstance(hint, hints.GoalHint):
        parts = reduce_goal(task, hint)
    else:
        raise Rejected("the rule does not apply here")
    return Step(_SEAL, task, hint, tuple(parts[0]), tuple(parts[1]))


def conclude(step: Step, premises: Sequence[Theorem]) -> Theorem:
    require([premise.step.task for premise in premises] == list(step.tasks), "a case is left unproved")
    return Theorem(_SEAL, step, tuple(premises))
