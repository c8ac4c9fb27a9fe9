"""Answers to questions, as JSON objects and as paragraphs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from summa.language.printer import show
from summa.prover.answer import Answer, Field
from summa.prover.outcome import Paragraph


def answer_record(answer: Answer, keys: Sequence[str]) -> dict[str, object]:
    """The JSON object. The `keys` are there, as null, even if there is no answer."""
    fields = {key: _plain(value) for key, value in answer.fields.items()}
    return {"exists": answer.exists, **dict.fromkeys(keys), **fields, "reason": answer.reason or None}


def _plain(value: Field) -> object:
    if value is None or isinstance(value, int | str):
        return value
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return {key: _plain(item) for key, item in value.items()} if isinstance(value, Mapping) else show(value)


def answer_paragraphs(answer: Answer, talklevel: int) -> tuple[Paragraph, ...]:
    """The transcript at a talklevel, closed by the reason if there is no answer."""
    shown = tuple(paragraph for paragraph in answer.transcript if paragraph.level <= talklevel <= paragraph.until)
    if answer.exists:
        return shown
    reason = answer.reason.removesuffix(".") + "."
    closing = f"Undecided: {reason}" if answer.exists is None else reason[0].upper() + reason[1:]
    return (*shown, Paragraph(1, "", (closing,)))
