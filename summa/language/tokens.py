"""Text to tokens. A token is a string: a number, a name or an operator, the last in one spelling only."""

from __future__ import annotations

import re
from typing import NamedTuple

from summa.language.errors import InputError, clipped
from summa.language.limits import MAX_LENGTH
from summa.language.punctuation import unquoted, with_inequalities

END = ""
GREEK = {
    entry[0]: entry[1:]
    for row in (
        "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma",
        "τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΦPhi ΨPsi ΩOmega",
    )
    for entry in row.split()
}
_SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏᵐʳ", "0123456789+-()nijkmr", strict=True))
_SUBSCRIPTS = dict(zip("₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙᵢⱼₖₘᵣ", "0123456789+-()nijkmr", strict=True))
_OPERATORS = {operator: operator for operator in [*"+-*/^!=<>()[]{},;:._|\\%$⌊⌋⌈⌉√∑∏≡∤'", "..", "//", "->"]} | {
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("·×⋅∗∙•", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys(["<=", "≤", "⩽", "≦"], "<="),
    **dict.fromkeys([">=", "≥", "⩾", "≧"], ">="),
    **dict.fromkeys(["!=", "<>", "≠"], "!="),
    **dict.fromkeys(["&&", "&", "∧"], "and"),
    "∨": "or",
    "¬": "not",
    "∣": "|",
    "**": "^",
    "==": "=",
    ":=": ":=",
    "...": "...",
    "…": "...",
    "‼": "!!",
    "!!": "!!",
    "∞": "oo",
    "Σ": "∑",
    "Π": "∏",
    "%pi": "pi",
    "%i": "I",
    "%e": "%e",
    "%phi": "GoldenRatio",
    "`if`": "if",
    "µ": "μ",
    "ϕ": "φ",
    "ϵ": "ε",
    "ϑ": "θ",
}
_VULGAR = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4"}
_TOKEN = re.compile(
    r"""(?P<series>(?:(?:\{\})?_?\d\d?|(?:\{\})?_\{\d\d?\})_?(?:F|phi|φ)_?(?:\d\d?|\{\d\d?\})(?=\s?[(\[])
        |[₀-₉]{1,2}[Fφϕ][₀-₉]{1,2})
    |(?P<skip>combinat:-|(?:sympy|sp|math)\.(?=[A-Za-z]{2})|\.doit\(\)
        |-\ _[A-Z][^_]{1,60}_,\ [A-Z][a-z]{2}\ \d\d?\ \d{4}\s*$)
    |combinat\[(?P<member>[a-z]{1,40})\]
    |(?P<exponent>\d+[eE][-+]?\d+)
    |(?P<plain>[-+*(),^/](?![*>/])|\d+(?:\.\d+)?|\.\d+
        |(?![Ss]um_|[Pp]rod)[A-Za-z]{2,40}(?:_[A-Za-z]{2,40}){1,3}(?=\()|[A-Za-z][A-Za-z0-9]*)
    |\\\[[A-Za-z]{2,20}\]|`if`|(?<![\w)])%(?:phi\b|e(?=\s?(?:\^|\*\*)))
    |\.\.\.?|\*\*|//|->|[<>=:]=|<>|(?<=\s)!=|!!|&&|%pi\b|%i\b|[^\s\u200b\u2061\u2062\ufeff]""",
    re.VERBOSE | re.ASCII,
)
_TEX = re.compile(r"\\[A-Za-z]{2}|\\[,;!]|^\s*(?:\$|\\[(\[])")


class Source(NamedTuple):
    """A text, its tokens (the last is `END`) and the position of each."""

    text: str
    tokens: list[str]
    starts: list[int]
    tex: bool


def tokenize(text: str) -> Source:
    """The tokens of a text in any notation. A command or a leading dollar sign marks it as LaTeX."""
    if len(text) > MAX_LENGTH:
        raise InputError(f"the input is longer than {MAX_LENGTH:,} characters")
    tex = ("\\" in text or "$" in text) and _TEX.search(text) is not None
    if tex:
        from summa.language.tex_tokens import tex_tokens

        tokens, starts = tex_tokens(text, 0, len(text))
    else:
        tokens, starts = plain_tokens(text, 0, len(text))
    while tokens and tokens[-1] in (".", ";", ":", "$", ","):
        del tokens[-1], starts[-1]
    return Source(text, [*tokens, END], [*starts, len(text.rstrip())], tex)


def plain_tokens(text: str, start: int, stop: int) -> tuple[list[str], list[int]]:
    """The tokens of `text[start:stop]` and their positions."""
    tokens: list[str] = []
    starts: list[int] = []
    for match in _TOKEN.finditer(text, start, stop):
        token, position = match.group(), match.start()
        if match.lastgroup == "plain":
            tokens.append(token)
            starts.append(position)
        elif match.lastgroup == "member":
            tokens.append(match["member"])
            starts.append(position)
        elif match.lastgroup == "exponent":
            cause = f"{clipped(token)} is ambiguous: write a power of 10 with ^, or a product with *"
            raise InputError(cause, text, position)
        elif match.lastgroup != "skip":
            found = [series_token(token)] if match.lastgroup else _spelled_out(token, text, position)
            tokens += found
            starts += [position] * len(found)
    for sign, resolve in (("'", unquoted), ("!=", with_inequalities)):
        if text.find(sign, start, stop) >= 0:
            placed = resolve(list(zip(tokens, starts, strict=True)), text)
            tokens, starts = [token for token, _ in placed], [position for _, position in placed]
    return tokens, starts


def series_token(written: str) -> str:
    """`#2F1` or `#2φ1` for any way to write the head of such a series."""
    upper, lower = re.findall(r"[0-9]+", "".join(_SUBSCRIPTS.get(character, character) for character in written))
    return f"#{upper}{'F' if 'F' in written else 'φ'}{lower}"


def _spelled_out(token: str, text: str, position: int) -> list[str]:
    """The tokens for an operator or a character beyond ASCII."""
    if token in _OPERATORS:
        return [_OPERATORS[token]]
    if token.startswith("\\[") and (name := token[2:-1].lower()) in ("infinity", *GREEK.values()):
        return [next((letter for letter in GREEK if GREEK[letter] == name), name)]  # Mathematica's \[Alpha]
    if token in GREEK:
        return [token]
    if token in _VULGAR and not text[position - 1 : position].isdigit():
        return ["(", *_VULGAR[token], ")"]
    for scripts, operator in ((_SUPERSCRIPTS, "^"), (_SUBSCRIPTS, "_")):
        if token in scripts:
            if position and text[position - 1] in scripts:
                return []
            stop = position
            while stop < len(text) and text[stop] in scripts:
                stop += 1
            script = "".join(map(scripts.__getitem__, text[position:stop]))
            return [operator, "{", *re.findall(r"\d+|.", script), "}"]
    if token.isspace():
        return []
    raise InputError(f"the character {clipped(token)} has no meaning here", text, position)


def is_name(token: str) -> bool:
    return token[:1].isalpha()


def is_number(token: str) -> bool:
    return token[-1:].isdigit() and token[0] in "0123456789."


def nesting_change(token: str) -> int:
    """1 for an opening bracket, -1 for a closing one, and otherwise 0."""
    return (token in ("(", "[", "{")) - (token in (")", "]", "}"))
