"""Transcripts in GitHub's Markdown, with its two forms of mathematics that Markdown itself leaves alone."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from summa.prover.outcome import Formula, Paragraph
from summa.report.mathematics import mathematics
from summa.report.transcript import Part, Transcript, headed, printable, punctuated


def escape(text: str) -> str:
    """Markdown that shows the text as it is, even at the start of a line."""
    text = re.sub(r"[\\`*_\[\]<>#$&~|@]", r"\\\g<0>", printable(text).replace("\n", " "))
    return re.sub(r"^(\s*(?:\d+(?=[.)])|(?=[-+=])))(.)", r"\1\\\2", text)


def transcript_markdown(transcript: Transcript, full: bool) -> str:
    proved = transcript.verdict == "proved"
    word, *rest = transcript.conclusion
    if transcript.verdict == "error":
        reason = printable("".join(map(str, rest))).removeprefix(": ")
        verdict = f"**{word}:**\n\n" + "\n".join(f"    {line}" for line in reason.split("\n"))
    else:
        verdict = f"**{word}**{_parts(rest, full)}"
    blocks = (
        transcript.name and f"## {escape(transcript.name)}",
        escape(transcript.remark),
        f"**{'Theorem' if proved else 'Claim'}.** {_parts(transcript.claim, full)}" if transcript.claim else "",
        "*Proof.*" if proved and transcript.steps else "",
        paragraphs_markdown(transcript.steps, full),
        verdict,
    )
    return "".join(f"{block.strip(chr(10))}\n\n" for block in blocks if block)


def paragraphs_markdown(paragraphs: Iterable[Paragraph], full: bool) -> str:
    """The steps are not list items, inside which GitHub shows displayed mathematics as code."""
    blocks = []
    for lead, paragraph in headed(paragraphs):
        text = (f"**{escape(lead)}** " if lead else "") + _parts(paragraph.parts, full)
        blocks.append("&emsp;" * paragraph.depth * bool(lead) + text.strip() + "\n")
    return "\n".join(blocks)


def _parts(parts: Sequence[Part], full: bool) -> str:
    text = ""
    for part, punctuation in punctuated(parts, full):
        if isinstance(part, str):
            text += escape(part.lstrip() if text.endswith("\n") else part)
        elif part.display:
            text = f"{text.rstrip()}\n\n```math\n{_mathematics(part)}{punctuation}\n```\n\n"
        else:
            text += f"$`{_mathematics(part)}`$"
    return text


def _mathematics(formula: Formula) -> str:
    # GitHub refuses \operatorname.
    return mathematics(formula).replace(r"\operatorname", r"\mathrm")
