"""The answers of `recurrence` and `evaluate`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr
from summa.algebra.limits import Obstacle, OutOfTime, Unsupported, time_left, time_limit
from summa.kernel import Theorem
from summa.kernel.region import Region
from summa.language import tree
from summa.language.claim import Claim, ClaimText
from summa.language.printer import show_condition
from summa.language.reader import read_claim
from summa.language.tree import BINDERS, Call, Symbol, call
from summa.prover.answer import Answer, Field, equation, say
from summa.prover.derive import readable, recurrences_of, value_claims
from summa.prover.outcome import Options, Paragraph
from summa.prover.proving import prove_claim
from summa.prover.sums.questions import Question
from summa.prover.sums.recurrences import Recurrence
from summa.prover.sums.series import Diverges
from summa.prover.sums.values import at_integers
from summa.search.solving.fitting import NoClosedForm, Recurrent
from summa.terms.writing import form_expr

Found = TypeVar("Found")

CLOSED_FORM_SHARE = 0.7
"""Of the time limit; the rest is kept for the recurrence."""


def question_of(text: str, domain: Sequence[str], where: Sequence[str], variable: str | None) -> Question:
    """The `variable`, and each symbol in a limit, is an integer >= 0 unless a condition names it."""
    claim = read_claim(ClaimText(text, tuple(domain), tuple(where)))
    binders = [node for node in tree.walk(claim.sides[0]) if isinstance(node, Call) and node.name in BINDERS]
    integers = {variable, *(name for node in binders for limit in node.args[2:] for name in tree.free_symbols(limit))}
    if unnamed := sorted(tree.free_symbols(claim.sides[0]).intersection(integers).difference(claim.variables)):
        conditions = (*map(show_condition, claim.conditions), *(f"{name} >= 0" for name in unnamed))
        claim = read_claim(ClaimText(text, conditions, tuple(where)))
    return Question.of(claim, variable)


def first_proved(
    candidates: Iterable[tuple[Claim, Found]], variable: str | None
) -> tuple[Claim, Found, tuple[Theorem, ...]]:
    failure: Obstacle = Unsupported("nothing was found to prove")
    for claim, found in candidates:
        try:
            return claim, found, prove_claim(claim, variable)
        except Obstacle as obstacle:
            failure = Unsupported(f"a guess was found, but not proved: {obstacle}")
    raise failure


def proof_paragraphs(claim: Claim, theorems: Sequence[Theorem], variable: str | None, level: int) -> list[Paragraph]:
    """Nothing at talklevel 1; from 2 on, what `prove` would print."""
    if level < 2:
        return []
    from summa.prover.narration import narrate

    return list(narrate(claim, theorems, Options(variable=variable, talklevel=level)).transcript)


def domain_text(claim: Claim) -> str:
    return "For " + ", ".join(map(show_condition, claim.conditions)) + "," if claim.conditions else ""


def recurrence_fields(found: Recurrence, low: int) -> dict[str, Field]:
    return {
        "coefficients": found.record().coefficients,
        "inhomogeneous": found.right,
        "valid_from": found.question.low,
        "initial_values": tuple({"at": dict(x.at), "value": x.value} for x in found.initial_values(low)),
    }


def _recurrences(question: Question) -> Iterator[Recurrence]:
    for found in recurrences_of(question):
        if len(question.region.variables) > 1:
            yield from (replace(found, right=right) for right in at_integers(found.question, found.right))
        yield found


def _recurrence(question: Question, talklevel: int) -> Answer:
    claim, found, theorems = first_proved(((r.claim(), r) for r in _recurrences(question)), question.name)
    head = call(found.function, Symbol(found.name))
    lines = [
        say(1, "Let ", equation(head, question.expr, display=False), ". ", domain_text(claim), equation(*claim.written))
    ]
    lines += found.tell_initial_values(found.initial_values(question.low))
    lines += proof_paragraphs(claim, theorems, question.name, talklevel)
    return Answer(True, fields=recurrence_fields(found, question.low), transcript=tuple(lines))


def recurrence(
    text: str, domain: Sequence[str] = (), where: Sequence[str] = (), variable: str | None = None, talklevel: int = 1
) -> Answer:
    """The proved recurrence of a sum, from its least telescoper, with its least start and its initial values."""
    return _recurrence(question_of(text, domain, where, variable), talklevel)


def evaluate(
    text: str, domain: Sequence[str] = (), where: Sequence[str] = (), variable: str | None = None, talklevel: int = 1
) -> Answer:
    """The proved closed form of a sum; or why there is none, or none was found, with the sum's recurrence."""
    question = question_of(text, domain, where, variable)
    exists = None
    try:
        with time_limit(time_left() * (CLOSED_FORM_SHARE if question.name else 1)):
            claim, start, theorems = first_proved(value_claims(question), question.name)
    except Diverges as divergence:
        place = "".join(f" at {name} = {value}" for name, value in divergence.at.items())
        return Answer(False, f"undefined: {divergence}{place}")
    except NoClosedForm as theorem:
        _prove_premises(question, theorem.sequence)
        exists, reason = (
            False,
            f"the sum is no linear combination of hypergeometric terms, interlaced or not: {theorem}",
        )
    except Obstacle as obstacle:
        reason = f"no closed form was found: {obstacle}"
    except OutOfTime:
        reason = "no closed form was found in the time allowed"
    else:
        result = say(1, domain_text(claim), equation(*claim.sides))
        proof = proof_paragraphs(claim, theorems, question.name, talklevel)
        fields = {"value": claim.sides[1], "valid_from": start}
        return Answer(True, fields=fields, transcript=(result, *proof))
    with suppress(Obstacle, OutOfTime):
        fallback = _recurrence(question, talklevel)
        return Answer(exists, reason, fallback.fields, fallback.transcript)
    return Answer(exists, reason)


def _prove_premises(question: Question, sequence: Recurrent) -> None:
    """What a proof that there is no closed form rests on: the lemmas, and a recurrence on one residue class."""
    assert question.name is not None
    if (finite := readable(question)).expr != question.expr:
        prove_claim(finite.claim(question.expr, finite.expr))
    region = sequence.region
    expr = tree.substitute(question.expr, {question.name: affine_expr(region.express(Affine.variable(question.name)))})
    line = Region(region.variables, (Affine.variable(sequence.name) - sequence.start,), reserved=region.reserved)
    right = form_expr(sequence.right, region=line.implies)
    prove_claim(Recurrence(Question(expr, line, sequence.name), sequence.name, sequence.operator, (), right).claim())
