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
    "or": "lor vee",
    "not": "lnot neg",
    "≡": "equiv",
    "∤": "nmid",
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
    | {name: name for name in ("sin", "cos", "tan", "cot", "sec", "csc", "min", "max", "exp", "in")}
    | {name: f"\\{name}" for name in ("sqrt", "choose", "over", "atop", "brack", "qbinom", "lvert")}
    | {name: f"\\{name}" for name in ("underline", "overline", "pmod")}
)
_MATRICES = {"matrix": "", "smallmatrix": "", "array": "", "subarray": "", "pmatrix": "()", "bmatrix": "[]"}
_CASES = ("cases", "dcases")
_PROSE = {word: word for word in ("for", "and", "or", "not", "if", "is", "even", "odd", "otherwise", "else", "mod")} | {
    "when": "if",
    "all": "",
}
_DISPLAYS = ("equation", "align", "aligned", "split", "multline", "gather", "gathered", "eqnarray", "displaymath")
_FRACTIONS = {"": "\\stack", ".": "\\stack", "(": "\\binom", "[": "\\qbinom"}
_PIECE = re.compile(r"\$[^$]*\$|[A-Za-z][A-Za-z0-9]*|\S")
_TOKEN = re.compile(
    r"""(?P<skip>[\s~$]+|\\\s|%.*|\\(?:label|tag|hspace)\*?\{[^{}]{0,200}\}|\\(?:left|right)\s?\.)
    |(?P<series>(?:\{\s?\}|\{(?=_))?_\{?\d\d?\}?\s?(?:F|\\phi|\\varphi)_\{?\d\d?\}{0,2}
        (?=(?:\s|\\[!,]|\\left|\\[bB]igg?l?){0,6}[(\[]))
    |(?P<brace>\\left\s?\\\{\s*\\begin\{array\}\{[lcr]{2}\})
    |(?P<substack>\\substack\s?\{)
    |\\(?:text|textrm|mbox)\s?\{(?P<prose>[^{}]{0,200})\}
    |(?P<bar>\\left\s?(?:\||\\vert\b))
    |\\(?P<edge>begin|end)\{(?P<environment>[A-Za-z]{1,30})\*?\}(?:(?<=array\})\{[lcr]{1,30}\})?
    |\\genfrac(?:\{(?P<opener>[(\[.]?)\}\{[)\].]?\}|(?P<bare>[(\[])[)\]])\{0(?:pt|mm)\}\{\d?\}
    |\\(?:operatorname|mathrm|mathit|mathbb)\s?\{(?P<words>[A-Za-z0-9\s]{0,200})\}
    |(?P<newline>\\\\(?:\[[0-9.]{1,6}(?:pt|mm|ex|em)\])?)|\\(?P<command>[A-Za-z]+|.)
    |(?P<letters>[A-Za-z]+)|(?P<number>[0-9]+(?:\.[0-9]+)?)|\.{1,3}|[<>:]=|!!|[^\x00-\x7f]+|.""",
    re.VERBOSE,
)


def tex_tokens(text: str, start: int, stop: int) -> tuple[list[str], list[int]]:
    """The tokens of `text[start:stop]` and their positions. Rows become `{ row \\atop row }`."""
    tokens: list[str] = []
    starts: list[int] = []
    matrices = 0
    stacks: list[bool] = []  # For each open brace, whether it is that of a \substack.
    for match in _TOKEN.finditer(text, start, stop):
        written, position = match.group(), match.start()
        places = None
        if match["edge"] or match["brace"]:
            found = _environment(match)
            matrices += bool(found) * (-1 if match["edge"] == "end" else 1)
        elif match["substack"] or written == "{":
            found = ["{"]
            stacks.append(written != "{")
        elif written == "}":
            found = ["}"]
            del stacks[-1:]
        elif match["newline"]:
            found = ["\\atop"] if matrices or stacks[-1:] == [True] else []
        elif written == "&":
            found = [","] if matrices and tokens[-1:] != [","] else []
        elif match["prose"] is not None:
            found, places = _prose(match)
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
    if match["brace"] or name in _CASES:
        return ["}"] if match["edge"] == "end" else ["\\cases", "{"]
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
    """The tokens of `\\mathrm{name}`."""
    words = match["words"].split()
    if words in (["for", "all"], []):
        return words[:1]
    if match.group() == "\\mathrm{i}":
        return ["I"]
    return words if len(words) == 1 and words[0][0].isalpha() else _refuse(match)


def _prose(match: re.Match[str]) -> tuple[list[str], list[int]]:
    """The tokens of `\\text{if $n$ is even}`. Other prose could carry a condition, and is refused."""
    tokens: list[str] = []
    starts: list[int] = []
    pieces = list(_PIECE.finditer(match.string, *match.span("prose")))
    worded = any(piece.group() in _PROSE for piece in pieces)
    for piece in pieces:
        word = piece.group()
        if len(word) > 1 and word[0] == "$":
            found, places = tex_tokens(match.string, *piece.span())
        else:
            letter = worded and len(word) == 1 and word.isalpha() and word.isascii() and word != "a"
            if not (word in _PROSE or word in ",.;" or letter or (len(pieces) == 1 and _is_word(word))):
                _refuse(match)
            found = _PROSE.get(word, word).split()
            places = [piece.start()] * len(found)
        tokens += found
        starts += places
    return tokens, starts


def _refuse(match: re.Match[str]) -> list[str]:
    raise InputError(f"the command {clipped(match.group())} cannot be read", match.string, match.start())
