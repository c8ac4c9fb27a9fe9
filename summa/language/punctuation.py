"""Signs whose meaning depends on the brackets around them: quotes, and `!=` without a space."""

from __future__ import annotations

from summa.language.errors import InputError

Placed = list[tuple[str, int]]
"""Tokens, each with its position."""

_OPENERS, _CLOSERS = ("(", "[", "{"), (")", "]", "}")
_EDGES = ("", ",", "=", ";", ":")


def unquoted(tokens: Placed, text: str) -> Placed:
    """Without the quotes that delay evaluation: Maple's pairs, which group, and Maxima's single one in `'sum(..)`."""
    words = ["", *(token for token, _ in tokens), "", ""]
    unpaired: list[int] = []
    open_quotes: list[list[int]] = [[]]
    for i in range(1, len(tokens) + 1):
        if words[i] in _OPENERS:
            open_quotes.append([])
        elif words[i] in _CLOSERS and len(open_quotes) > 1:
            unpaired += open_quotes.pop()
        elif words[i] == "'":
            after_operand = words[i - 1][-1:].isalnum() or words[i - 1] in (*_CLOSERS, "!", "!!")
            if not after_operand or words[i + 1] in ("sum", "product"):
                open_quotes[-1].append(i)
            elif open_quotes[-1]:
                start = open_quotes[-1].pop()
                before = tokens[start - 2][0] if start > 1 else ""
                whole = before in (*_EDGES, *_OPENERS) and words[i + 1] in (*_EDGES, *_CLOSERS)
                words[start], words[i] = ("", "") if whole or i == start + 2 else ("(", ")")
            else:  # A prime, as in f'(x).
                raise InputError("the character ' has no meaning here", text, tokens[i - 1][1])
    for i in (*unpaired, *(i for level in open_quotes for i in level)):
        if not (words[i + 1].isalpha() and words[i + 2] == "("):
            raise InputError("this quote is never closed", text, tokens[i - 1][1])
        words[i] = ""
    return [(word, position) for word, (_, position) in zip(words[1:], tokens, strict=False) if word]


def with_inequalities(tokens: Placed, text: str) -> Placed:
    """With `n!=0` as an inequality inside the conditionals of the systems that never read it as a factorial."""
    result: Placed = []
    inside = [False]
    for token, position in tokens:
        before, start = result[-1] if result else ("", 0)
        if token in _OPENERS:
            pari = before == "if" and text[start] != "`"
            inside.append(inside[-1] or pari or before in ("If", "Boole", "Which", "Piecewise"))
        elif token in _CLOSERS and len(inside) > 1:
            inside.pop()
        if inside[-1] and before == "!" and text.startswith("!=", start) and not text.startswith("!==", start):
            result[-1] = "!=", start
        else:
            result.append((token, position))
    return result
