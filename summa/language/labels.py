"""The `a(n) =` with which the OEIS begins a formula. It names the first side, and is no side itself."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

from summa.language.cursor import Cursor
from summa.language.definitions import Head, split_definition
from summa.language.errors import InputError
from summa.language.tokens import END, Source

_LETTERS = frozenset("abcfgstuvST")
"""Other names, such as `F(n)` or `Bell(n)`, stand for known sequences: to drop one would drop what is claimed."""


def split_label(identity: Source, defined: Collection[str]) -> tuple[Source, Head | None]:
    """The claim without its label. If a later side uses the label, it stays, and is defined as the first side."""
    tokens, starts = identity.tokens, identity.starts
    if tokens[0] not in _LETTERS or tokens[0] in defined or tokens[1] not in ("(", "["):
        return identity, None
    with suppress(InputError):
        head = split_definition(identity)
        body = head.body
        uses = [i for i, token in enumerate(body.tokens) if token == head.name and body.tokens[i + 1] == tokens[1]]
        if not uses:
            return body, None
        cursor = Cursor(body)
        stop = cursor.find("=", 0, uses[0])
        if stop is not None:
            first = Source(body.text, [*body.tokens[:stop], END], body.starts[: stop + 1], body.tex)
            label = len(tokens) - len(body.tokens) - 1
            rest = Source(body.text, tokens[:label] + body.tokens[stop:], starts[:label] + body.starts[stop:], body.tex)
            return rest, Head(head.name, head.parameters, first)
    return identity, None
