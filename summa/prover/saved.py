"""Saved proofs: the hints of a proof, in the order in which the kernel asks for them. See docs/saved-proofs.md."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from summa import kernel
from summa.algebra.limits import Obstacle
from summa.kernel import Theorem
from summa.kernel.goals import Rejected, Stuck, Task
from summa.kernel.statements import domain
from summa.language.claim import Claim, ClaimText
from summa.language.errors import InputError
from summa.language.reader import claim_text, read_claim
from summa.prover.decide import timed
from summa.prover.encoding import MALFORMED, decode_hint, encode_hint
from summa.prover.narration import narrate
from summa.prover.outcome import Options, Outcome

FORMAT = 1
DEEPEST = 200


def save(claim: Claim, theorems: Sequence[Theorem]) -> dict[str, Any]:
    def steps(theorem: Theorem) -> Iterator[dict[str, Any]]:
        yield encode_hint(theorem.step.hint)
        for premise in theorem.premises:
            yield from steps(premise)

    text = claim_text(claim)
    return {
        "format": FORMAT,
        "claim": {"identity": text.identity, "for": list(text.domain), "where": list(text.where)},
        "steps": [step for theorem in theorems for step in steps(theorem)],
    }


def verify(document: object, options: Options) -> Outcome:
    """`proved` if the kernel accepts every step; `undecided`, with the step, if not; `error` if it is no proof."""
    return timed(lambda: _verify(document, options), options)


def _texts(value: object, key: str) -> tuple[str, ...]:
    items = [] if value is None else [value] if isinstance(value, str) else value
    if not isinstance(items, list) or not all(isinstance(item, str) for item in items):
        raise InputError(f'the claim\'s "{key}" must be a text or a list of texts')
    return tuple(items)


def _read(document: object) -> tuple[Claim, list[object]]:
    if not isinstance(document, dict) or type(document.get("format")) is not int:
        raise InputError('this is not a saved proof: it has no "format" number')
    if document["format"] != FORMAT:
        raise InputError(f"the proof has format {document['format']}, and this version of summa reads format {FORMAT}")
    fields, steps = document.get("claim"), document.get("steps")
    if not isinstance(fields, dict) or not isinstance(fields.get("identity"), str) or not isinstance(steps, list):
        raise InputError('a saved proof needs a "claim" with an "identity", and a list of "steps"')
    claim = read_claim(
        ClaimText(fields["identity"], _texts(fields.get("for"), "for"), _texts(fields.get("where"), "where"))
    )
    if len(claim.sides) < 2 or not domain(claim).settled():
        raise InputError("the claim of the proof is no equation, or no integers meet its conditions")
    return claim, steps


def _verify(document: object, options: Options) -> Outcome:
    claim, steps = _read(document)
    pending = enumerate(steps, 1)

    def replay(task: Task, depth: int) -> Theorem:
        if isinstance(task, Stuck):
            raise Rejected(f"the claim cannot be read on all of its domain: {task.obstacle}")
        position, entry = next(pending, (0, None))
        if not position or depth > DEEPEST:
            raise Rejected("a case is left unproved")
        try:
            hint = decode_hint(entry)
        except MALFORMED as error:
            raise InputError(f"step {position} of the proof is malformed: {error}") from None
        except Obstacle as obstacle:
            raise Rejected(f"step {position} fails: {obstacle}") from None
        try:
            step = kernel.apply(task, hint)
        except Obstacle as obstacle:
            raise Rejected(f"step {position} ({type(hint).__name__.lower()}) fails: {obstacle}") from None
        return kernel.conclude(step, [replay(part, depth + 1) for part in step.tasks])

    try:
        theorems = [replay(statement, 0) for statement in kernel.statements(claim)]
        if surplus := next(pending, None):
            raise Rejected(f"step {surplus[0]} comes after the end of the proof")
    except Rejected as rejection:
        return Outcome("undecided", claim, f"the proof does not stand: {rejection}")
    return narrate(claim, theorems, options)
