"""LaTeX to tokens. Each letter is a symbol of its own; layout commands vanish."""

from __future__ import annotations

import re

from summa.language.errors import InputError, clipped
from summa.language.functions import arities
from summa.language.tokens import GREEK, plain_tokens, series_token

_SPELLINGS = {
    "": "left right middle mleft mright displaystyle textstyle limits nolimits quad qquad nonumber notag thinspace "
    "big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm biggm Biggm , ; : ! ( ) [ ]",
    "*": "cdot times ast",
    "/": "div",
    "<=": "le leq leqslant",
    ">=": "ge geq geqslant",
    "<": "lt",
    ">": "gt",
    "!=": "ne neq",
    ":=": "coloneqq",
    "...": "dots ldots cdots dotsb dotsc",
    "[": "{ lbrace lbrack",
    "]": "} rbrace rbrack",
    "|": "rvert vert mid",
    "⌊": "lfloor",
    "⌋": "rfloor",
    "⌈": "lceil",
    "⌉": "rceil",
    "∑": "sum",
    "∏": "prod",
    "oo": "infty",
    "mod": "bmod mod",
    "for": "forall",
    "and": "land wedge",
    "φ": "varphi",
    "ε": "varepsilon",
    "θ": "vartheta",
    "ell": "ell",
    "\\frac": "frac dfrac tfrac cfrac",
    "\\binom": "binom dbinom tbinom",
}
_COMMANDS = (
    {command: token for token, commands in _SPELLINGS.items() for command in commands.split()}
    | {name: letter for letter, name in GREEK.items()}
    | {name: name for name in ("sin", "cos", "tan", "cot", "sec", "csc", "min", "max", "in")}
    | {name: f"\\{name}" for name in ("sqrt", "choose", "over", "atop", "brack", "qbinom", "lvert")}
    | {name: f"\\{name}" for name in ("underline", "overline")}
)
_MATRICES = {"matrix": "", "smallmatrix": "", "array": "", "pmatrix": "()", "bmatrix": "[]"}
_DISPLAYS = ("equation", "align", "aligned", "split", "multline", "gather", "gathered", "eqnarray", "displaymath")
_FRACTIONS = {"": "\\stack", ".": "\\stack", "(": "\\binom", "[": "\\qbinom"}
_TOKEN = re.compile(
    r"""(?P<skip>[\s~$]+|\\\s|%.*|\\(?:label|tag|hspace)\*?\{[^{}]{0,200}\}|\\(?:left|right)\s?\.)
    |(?P<series>(?:\{\s?\}|\{(?=_))?_\{?\d\d?\}?\s?(?:F|\\phi|\\varphi)_\{?\d\d?\}{0,2}
        (?=(?:\s|\\[!,]|\\left|\\[bB]igg?l?){0,6}[(\[]))
    |(?P<bar>\\left\s?(?:\||\\vert\b))
    |\\(?P<edge>begin|end)\{(?P<environment>[A-Za-z]{1,30})\*?\}(?:(?<=array\})\{[lcr]{1,30}\})?
    |\\genfrac(?:\{(?P<opener>[(\[.]?)\}\{[)\].]?\}|(?P<bare>[(\[])[)\]])\{0(?:pt|mm)\}\{\d?\}
    |\\(?:operatorname|mathrm|mathit|mathbb|text|textrm|mbox)\s?\{(?P<words>[A-Za-z0-9\s]{0,200})\}
    |(?P<newline>\\\\)|\\(?P<command>[A-Za-z]+|.)
    |(?P<letters>[A-Za-z]+)|(?P<number>[0-9]+(?:\.[0-9]+)?)|\.{1,3}|[<>:]=|!!|[^\x00-\x7f]+|.""",
    re.VERBOSE,
)


def tex_tokens(text: str) -> tuple[list[str], list[int]]:
    """The tokens of a formula and their positions. A matrix becomes `{ row \\atop row }`."""
    tokens: list[str] = []
    starts: list[int] = []
    matrices = 0
    for match in _TOKEN.finditer(text):
        written, position = match.group(), match.start()
        places = None
        if match["edge"]:
            found = _environment(match)
            matrices += bool(found) * (1 if match["edge"] == "begin" else -1)
        elif match["newline"]:
            found = ["\\atop"] if matrices else []
        elif written == "&":
            found = [","] if matrices and tokens[-1:] != [","] else []
        elif match["letters"] and not _is_word(written):
            found, places = list(written), list(range(*match.span()))
        elif match.lastgroup:
            found = _translated(match)
        else:
            found, places = plain_tokens(text, *match.span())
        tokens += found
        starts += places or [position] * len(found)
    return tokens, starts


def _is_word(letters: str) -> bool:
    """Whether a run of letters is a name that lacks its backslash, and no product."""
    return len(letters) > 2 and (bool(arities(letters)) or letters in ("for", "and", *GREEK.values()))


def _environment(match: re.Match[str]) -> list[str]:
    name = match["environment"]
    if name in _DISPLAYS:
        return []
    if name not in _MATRICES:
        raise InputError(f"the environment {name} cannot be read", match.string, match.start())
    brackets = _MATRICES[name]
    return [*brackets[:1], "{"] if match["edge"] == "begin" else ["}", *brackets[1:]]


def _translated(match: re.Match[str]) -> list[str]:
    match match.lastgroup:
        case "skip":
            return []
        case "series":
            return [series_token(match.group())]
        case "bar":
            return ["\\lvert"]
        case "opener" | "bare":
            return [_FRACTIONS[match[match.lastgroup]]]
        case "words":
            return _words(match)
        case "command":
            token = _COMMANDS.get(match["command"])
            return _refuse(match) if token is None else token.split()
    return [match.group()]


def _words(match: re.Match[str]) -> list[str]:
    """The tokens of `\\mathrm{name}` or `\\text{for all}`. Other prose could carry a condition, and is refused."""
    words = match["words"].split()
    if words in (["for"], ["for", "all"], ["and"], []):
        return words[:1]
    if match.group() == "\\mathrm{i}":
        return ["I"]
    is_name = words[0][0].isalpha() and (match.group().startswith(("\\math", "\\op")) or _is_word(words[0]))
    return words if len(words) == 1 and is_name else _refuse(match)


def _refuse(match: re.Match[str]) -> list[str]:
    raise InputError(f"the command {clipped(match.group())} cannot be read", match.string, match.start())
