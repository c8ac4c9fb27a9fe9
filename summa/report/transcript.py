"""What a transcript says, in no format yet: the claim as understood, the numbered steps, the verdict."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from summa.language.claim import Claim, Definition
from summa.language.printer import show
from summa.language.tree import Call, Expr, Symbol, number
from summa.prover.outcome import Formula, Outcome, Paragraph, Verdict
from summa.tables.run import Result

Part = str | Formula

LONG_FORMULA = 2000
"""Characters. A longer formula is summarised unless the user asks for all of it."""


class Transcript(NamedTuple):
    name: str
    place: str
    remark: str
    claim: tuple[Part, ...]
    """Empty if the claim could not be read."""
    steps: tuple[Paragraph, ...]
    verdict: Verdict
    conclusion: tuple[Part, ...]
    """The verdict's word, then the rest."""


def transcript(result: Result, talklevel: int) -> Transcript:
    entry, outcome = result.entry, result.outcome
    if outcome.claim is not None:
        claim = tuple(_statement(outcome.claim))
    else:
        claim = () if outcome.verdict == "error" else (entry.text.identity or entry.name,)
    conclusion = tuple(_conclusion(outcome))
    if not result.passed and entry.expect != "proved":
        conclusion += (f"\nThe entry expects {entry.expect}.",)
    remark = " ".join(filter(None, (entry.note and sentence(entry.note), entry.source and f"Source: {entry.source}")))
    name = "" if entry.name in (entry.text.identity, entry.file) else entry.name
    steps = shown(outcome.transcript, talklevel)
    return Transcript(name, entry.place, remark, claim, steps, outcome.verdict, conclusion)


def shown(paragraphs: Iterable[Paragraph], talklevel: int) -> tuple[Paragraph, ...]:
    return tuple(paragraph for paragraph in paragraphs if paragraph.level <= talklevel <= paragraph.until)


def headed(paragraphs: Iterable[Paragraph]) -> Iterator[tuple[str, Paragraph]]:
    """Each paragraph after its number and title, such as "2. Certificate.", or "". Every case counts from 1."""
    counts: dict[int, int] = {}
    for paragraph in paragraphs:
        counts = {depth: count for depth, count in counts.items() if depth <= paragraph.depth}
        if paragraph.numbered:
            counts[paragraph.depth] = counts.get(paragraph.depth, 0) + 1
        label = f"{counts[paragraph.depth]}." if paragraph.numbered else ""
        yield f"{label} {paragraph.title and sentence(paragraph.title)}".strip(), paragraph


def punctuated(parts: Sequence[Part], full: bool) -> Iterator[tuple[Part, str]]:
    """Each part and what ends its line: a displayed formula takes over the punctuation that follows it.

    Unless `full`, a very long formula is replaced by words.
    """
    taken = 0
    for part, following in zip(parts, (*parts[1:], ""), strict=False):
        if isinstance(part, str):
            yield part[taken:], ""
            taken = 0
        elif not full and len(text := written(part)) > LONG_FORMULA:
            yield f" {text[:60]} ... [a formula of {len(text):,} characters; --full prints it whole]", ""
        else:
            taken = part.display and isinstance(following, str) and following.startswith(tuple(".,;:"))
            yield part, str(following)[0] if taken else ""


def written(formula: Formula, side: Callable[[Expr], str] = show, relation: Callable[[str], str] = str) -> str:
    sides = [side(expr) for expr in formula.sides]
    return sides[0] + "".join(f" {relation(r)} {s}" for r, s in zip(formula.relations, sides[1:], strict=True))


def printable(text: str) -> str:
    """Without the characters that would steer a terminal or break XML."""
    return re.sub("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text)


def sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else text + "."


def _statement(claim: Claim) -> Iterator[Part]:
    sides = claim.written or claim.sides
    conditions = [Formula(condition.sides, condition.relations) for condition in claim.conditions]
    generic = sorted(claim.parameters)
    if claim.variables:
        yield "For every integer " if len(claim.variables) == 1 else "For all integers "
        if [(len(c.sides), c.sides[0]) for c in conditions] == [(2, Symbol(name)) for name in claim.variables]:
            yield from _listed(conditions)
        else:
            yield from _listed([Formula((Symbol(name),)) for name in claim.variables])
            yield from (" with ", *_listed(conditions, " and ")) if conditions else ()
    if generic:
        yield " and generic " if claim.variables else "For generic "
        yield from _listed([Formula((Symbol(name),)) for name in generic])
    if claim.variables or generic:
        yield ","
    yield Formula(sides, ("=",) * (len(sides) - 1), display=True)
    for i, definition in enumerate(claim.definitions):
        yield ", and" if i else ", where"
        yield _defining(definition)
    yield "."


def _defining(definition: Definition) -> Formula:
    arguments = tuple(map(Symbol, definition.parameters))
    head = Call(definition.name, arguments) if arguments else Symbol(definition.name)
    return Formula((head, definition.body), ("=",), display=True)


def _listed(formulas: Sequence[Formula], last: str = ", ") -> Iterator[Part]:
    for i, formula in enumerate(formulas):
        if i:
            yield last if i == len(formulas) - 1 else ", "
        yield formula


def explanation(outcome: Outcome) -> Iterator[Part]:
    """What there is to say besides the verdict's word: where and why the claim fails, and where it holds."""
    if outcome.at:
        point = [Formula((Symbol(name), number(value)), ("=",)) for name, value in outcome.at.items()]
        yield from ("at ", *_listed(point), ", ")
    if outcome.values:
        yield f"{outcome.reason}: "
        yield from _listed([Formula((value,)) for value in outcome.values], " against ")
    elif outcome.reason:
        yield outcome.reason
    if outcome.at and outcome.holds_from is not None:
        yield "; the claim holds for "
        yield Formula((Symbol(next(iter(outcome.at))), number(outcome.holds_from)), (">=",))


def _conclusion(outcome: Outcome) -> Iterator[Part]:
    yield outcome.verdict.capitalize()
    if why := list(explanation(outcome)):
        yield from (": ", *why)
    if not (outcome.verdict == "error" or outcome.reason.endswith("?")):
        yield "."
