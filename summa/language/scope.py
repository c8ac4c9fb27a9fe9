"""What the names of a claim stand for. Whether `k(k+1)` is a product depends on the rest of the claim."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from summa.language.tokens import GREEK, Source, is_name

_CONSTANT_SPELLINGS = {"Pi": "pi", "inf": "oo", "infinity": "oo", "Infinity": "oo"}


def symbol_name(token: str) -> str:
    """The canonical name of a symbol: `α` is `alpha`, and `Pi` is `pi`."""
    return GREEK.get(token) or _CONSTANT_SPELLINGS.get(token, token)


class Scope(NamedTuple):
    symbols: frozenset[str]
    """The tokens that stand as a symbol somewhere, with no argument or subscript after them."""
    sequences: frozenset[str]
    """The tokens that somewhere have a subscript that is not a number."""
    defined: Mapping[str, int]
    """The names that `where` defines, with their numbers of parameters."""
    implicit: frozenset[str]
    """The names that occur in the body of a definition without being its parameters."""


def scope_of(sources: Iterable[Source], defined: Mapping[str, int], implicit: Iterable[str] = ()) -> Scope:
    symbols: set[str] = set()
    sequences: set[str] = set()
    for source in sources:
        tokens = source.tokens
        for before, token, after in set(zip(["", *tokens], tokens, tokens[1:], strict=False)):
            alone = after not in ("(", "[", "_") or (source.tex and before == "^")
            if is_name(token) and before != "_" and alone:
                symbols.add(token)
        for i in (i for i, token in enumerate(tokens) if token == "_"):
            script = tokens[i + 2 : i + 4] if tokens[i + 1] == "{" else [tokens[i + 1], "}"]
            if script and is_name(script[0]) and not is_name(tokens[i - 1]):
                symbols.add(script[0])
            if script[1:] != ["}"] or not script[0].isdigit():
                sequences.add(tokens[i - 1])
    return Scope(frozenset(symbols), frozenset(sequences), defined, frozenset(implicit))
