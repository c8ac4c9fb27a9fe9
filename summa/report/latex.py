"""Transcripts as theorems and proofs for pdflatex, with only the packages of a basic installation."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Sequence

from summa.prover.outcome import Paragraph
from summa.report.mathematics import breakable, fits, mathematics
from summa.report.transcript import Part, Transcript, headed, printable, punctuated

OPENING = r"""\documentclass{article}
\usepackage[margin=1in]{geometry}
\usepackage{amsmath,amssymb,amsthm,graphicx}
\newtheorem{theorem}{Theorem}
\newtheorem{claim}[theorem]{Claim}
% A formula that is shrunk if it is wider than the line.
\newsavebox{\fitbox}
\newcommand{\fit}[1]{\sbox{\fitbox}{$\displaystyle#1$}%
  \ifdim\wd\fitbox>0.92\linewidth\resizebox{0.92\linewidth}{!}{\usebox{\fitbox}}\else\usebox{\fitbox}\fi}
% A formula that runs over several lines.
\newenvironment{longformula}{\begin{list}{}{}\item\raggedright\lineskiplimit=4pt\lineskip=4pt$\displaystyle}{$\end{list}}
\setlength{\emergencystretch}{6em}
\begin{document}
"""
CLOSING = "\\end{document}\n"

_ESCAPES = {
    **{symbol: f"\\{symbol}" for symbol in "#$%&_{}"},
    **{symbol: f"{{{symbol}}}" for symbol in "[]"},
    **{symbol: f"\\ensuremath{{{symbol}}}" for symbol in "<>|"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    '"': "''",
    "`": "{`}",
    "\n": " ",
    "–": "--",
    "—": "---",
    "−": r"\ensuremath{-}",
    "‘": "{`}",
    "’": "'",
    "“": "{``}",
    "”": "''",
    "≤": r"\ensuremath{\le}",
    "≥": r"\ensuremath{\ge}",
    "×": r"\ensuremath{\times}",
    "§": r"\S{}",
    "ß": r"\ss{}",
    "ø": r"\o{}",
    "ł": r"\l{}",
}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc", strict=True)
)


def escape(text: str) -> str:
    """LaTeX that prints the text. A character that the standard fonts lack is printed as its code point."""
    text = unicodedata.normalize("NFC", printable(text)).replace(" <= ", " ≤ ").replace(" >= ", " ≥ ")
    return "".join(map(_escape_character, text))


def _escape_character(character: str) -> str:
    if character in _ESCAPES or character.isascii():
        return _ESCAPES.get(character, character)
    decomposed = unicodedata.normalize("NFD", character)
    letter, mark = decomposed[0], decomposed[1:]
    if letter.isascii() and letter.isalpha() and mark in _ACCENTS:
        return f"\\{_ACCENTS[mark]}{{{letter}}}"
    if "α" <= character <= "ω" and character not in "ος":
        return f"\\ensuremath{{\\{unicodedata.name(character).split()[-1].lower().replace('lamda', 'lambda')}}}"
    return f"{{[}}U+{ord(character):04X}{{]}}"


def transcript_latex(transcript: Transcript, full: bool) -> str:
    """Only a proved claim is a theorem."""
    proved = transcript.verdict == "proved"
    kind = "theorem" if proved else "claim"
    title = f"[{{{escape(transcript.name)}}}]" if transcript.name else ""
    statement = _parts(transcript.claim or ["This entry cannot be read."], full)
    steps = paragraphs_latex(transcript.steps, full)
    word, *rest = transcript.conclusion
    blocks = [f"\\begin{{{kind}}}{title}\n{statement}\n\\end{{{kind}}}"]
    if transcript.remark:
        blocks.append(f"\\noindent {escape(transcript.remark)}")
    if proved and steps:
        blocks.append(f"\\begin{{proof}}\n{steps}\\end{{proof}}")
    else:
        blocks.append(steps)
    if not (proved and steps and rest == ["."]):
        blocks.append(f"\\medskip\\noindent\\textbf{{{word}}}{_parts(rest, full)}")
    return "".join(f"\n{block}\n" for block in blocks if block)


def paragraphs_latex(paragraphs: Iterable[Paragraph], full: bool) -> str:
    blocks = []
    for lead, paragraph in headed(paragraphs):
        block = (f"\\textbf{{{escape(lead)}}} " if lead else "") + _parts(paragraph.parts, full)
        if paragraph.depth:
            block = (
                f"\\begin{{list}}{{}}{{\\leftmargin={paragraph.depth}em\\topsep=0pt}}\\item{{}} {block}\n\\end{{list}}"
            )
        blocks.append(block + "\n")
    return "\n\\smallskip\\noindent\n".join(blocks)


def _parts(parts: Sequence[Part], full: bool) -> str:
    pieces = []
    parts = [part if isinstance(part, str) or fits(part) else part._replace(display=True) for part in parts]
    for part, punctuation in punctuated(parts, full):
        if isinstance(part, str):
            pieces.append(escape(part))
        elif not part.display:
            pieces.append(f"${breakable(part)}$")
        elif fits(part):
            pieces.append(f"\n\\[ \\fit{{{mathematics(part)}{punctuation}}} \\]\n")
        else:
            pieces.append(f"\n\\begin{{longformula}}\n{breakable(part)}{punctuation}\n\\end{{longformula}}\n")
    return "\n".join(line.strip() for line in "".join(pieces).split("\n") if line.strip())
