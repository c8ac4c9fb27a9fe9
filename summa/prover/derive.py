"""What is to be proved about a bare sum."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from summa.algebra.limits import Obstacle, Undefined
from summa.language.claim import Claim
from summa.language.tree import Call, Expr, walk
from summa.prover.lemmas import unfolded
from summa.prover.sums.questions import LATEST_START, Question
from summa.prover.sums.recurrences import Recurrence, recurrences
from summa.prover.sums.values import closed_forms, corrected
from summa.terms.writing.symbols import size

SHORT_CORRECTION = 8
"""A formula that fails at the first point alone is mended if that takes no more nodes."""


def readable(question: Question) -> Question:
    """With its infinite and inner sums replaced, from the first start at which they have values."""
    faults = []
    for start in range(question.low, question.low + (LATEST_START + 1 if question.name else 1)):
        later = question.starting(start)
        try:
            return replace(later, expr=unfolded(question.expr, later.region))
        except Undefined as fault:
            faults.append(fault)
    raise faults[0]


def value_claims(question: Question) -> Iterator[tuple[Claim, int]]:
    """Claims that the sum has a closed form, each with its start. Raises an obstacle if there are none."""
    finite = readable(question)
    for value, start in closed_forms(finite):
        if start == finite.low + 1 and len(question.region.variables) == 1:
            value, start = _mended(finite, value, start)
        yield question.starting(start).claim(question.expr, value), start


def _mended(question: Question, value: Expr, start: int) -> tuple[Expr, int]:
    try:
        whole = corrected(question, value, start)
    except Obstacle:
        return value, start
    is_plain = not any(isinstance(node, Call) and node.name == "max" for node in walk(whole))
    return (whole, question.low) if is_plain and size(whole) <= size(value) + SHORT_CORRECTION else (value, start)


def recurrences_of(question: Question) -> Iterator[Recurrence]:
    for recurrence in recurrences(readable(question)):
        yield replace(recurrence, question=replace(recurrence.question, expr=question.expr))


def derived_claims(claim: Claim, variable: str | None) -> Iterator[tuple[Claim, Recurrence | None]]:
    """Candidates, the best first: closed forms, then recurrences. Each is cut to where it seems to hold."""
    question = Question.of(claim, variable)
    try:
        yield from ((candidate, None) for candidate, _ in value_claims(question))
    except Obstacle:
        if question.name is None:
            raise
    if question.name is not None:
        yield from ((found.solved(found.function), found) for found in recurrences_of(question))
