"""Transcripts as lines of text. Prose is wrapped; a formula never is, so that it can be pasted back."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from summa.prover.outcome import Paragraph, Verdict
from summa.report.transcript import Part, Transcript, headed, printable, punctuated, written

Line = list[tuple[str, str]]
"""Pieces of text, each with a style in rich's words."""

VERDICT_STYLES: dict[Verdict, str] = {
    "proved": "bold green",
    "refuted": "bold red",
    "undefined": "bold magenta",
    "undecided": "bold yellow",
    "error": "bold red",
}
_FORMULA_STYLE = "cyan"
_INDENT = 4


def plain(lines: Iterable[Line]) -> str:
    return "".join("".join(text for text, _ in line) + "\n" for line in lines)


def transcript_lines(transcript: Transcript, width: int, full: bool) -> Iterator[Line]:
    yield from _fill([(f"{transcript.name} ", "bold underline"), (f"{transcript.place} ", "dim")], 0, 0, width)
    if transcript.remark:
        yield from _wrap([], [transcript.remark], 0, 0, width, full)
    if transcript.claim:
        yield from _wrap([("Claim. ", "bold")], transcript.claim, 0, 0, width, full)
        yield []
    if transcript.steps:
        yield from paragraph_lines(transcript.steps, width, full)
        yield []
    word, *rest = transcript.conclusion
    lead = (str(word), VERDICT_STYLES[transcript.verdict])
    if transcript.verdict == "error":
        # Not wrapped: a caret must stay under its place.
        first, *others = printable("".join(map(str, rest))).split("\n")
        yield from [[lead, (first, "")], *([(line, "")] for line in others)]
    else:
        yield from _wrap([lead], rest, 0, 0, width, full)


def paragraph_lines(paragraphs: Iterable[Paragraph], width: int, full: bool) -> Iterator[Line]:
    previous: Paragraph | None = None
    for heading, paragraph in headed(paragraphs):
        if previous and not (previous.numbered and paragraph.numbered) and paragraph.depth <= previous.depth:
            yield []
        margin = 3 * paragraph.depth
        hanging = margin + (heading.index(".") + 2 if paragraph.numbered else 0)
        yield from _wrap([(f"{heading} ", "bold")], paragraph.parts, margin, hanging, width, full)
        previous = paragraph


def _wrap(lead: Line, parts: Sequence[Part], first: int, hanging: int, width: int, full: bool) -> Iterator[Line]:
    run = list(lead)
    for part, punctuation in punctuated(parts, full):
        if isinstance(part, str):
            run += [(piece, "") for piece in re.split(r"(\s+)", part) if piece]
        elif not part.display:
            run.append((written(part), _FORMULA_STYLE))
        else:
            yield from _fill(run, first, hanging, width)
            yield [(" " * (hanging + _INDENT), ""), (written(part), _FORMULA_STYLE), (punctuation, "")]
            run, first = [], hanging
    yield from _fill(run, first, hanging, width)


def _fill(run: Line, margin: int, hanging: int, width: int) -> Iterator[Line]:
    words: list[Line] = [[]]
    for text, style in run:
        if text.strip():
            words[-1].append((printable(" ".join(text.split())), style))
        if text[-1].isspace():
            words.append([])
    line: Line = []
    column = 0
    for word in filter(None, words):
        length = sum(len(text) for text, _ in word)
        if line and column + 1 + length > width:
            yield line
            line, margin = [], hanging
        column = column + 1 + length if line else margin + length
        line += [(" " if line else " " * margin, ""), *word]
    if line:
        yield line
