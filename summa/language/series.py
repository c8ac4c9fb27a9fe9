"""The notation of the literature: `2F1(a,b;c;z)`, `2φ1(a,b;c;q,z)`, `(a)_k`, `(a,b;q)_k` and `[n]_q`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from summa.language import functions, names
from summa.language.tree import Expr, List, Symbol, call

if TYPE_CHECKING:
    from summa.language.grammar import Grammar

_ROW_ENDS = (";", "|", "\\atop")


def series(grammar: Grammar) -> Expr:
    """A series whose head, such as `#2F1`, is the next token."""
    at, head = grammar.at, grammar.take()[1:]
    basic = "φ" in head
    upper, lower = map(int, head.split("φ" if basic else "F"))
    opened = grammar.at
    if not grammar.accept("(", "["):
        raise grammar.unexpected("'('")
    rows = _rows(grammar)
    grammar.close(opened)
    flat = [item for row in rows for item in row]
    if len(flat) > 2 and isinstance(flat[0], List) and isinstance(flat[1], List):
        rows = [[*flat[0].items], [*flat[1].items], flat[2:]]
        grammar.claim(flat[0])
        grammar.claim(flat[1])
    elif len(rows) == 1:
        rows = [flat[:upper], flat[upper : upper + lower], flat[upper + lower :]]
    rest = [item for row in rows[2:] for item in row]
    if (len(rows[0]), len(rows[1]), len(rest)) != (upper, lower, 1 + basic):
        last = "the base and the argument" if basic else "the argument"
        raise grammar.error(f"{head} takes {upper} upper parameter(s); {lower} lower; then {last}", at)
    return call("qhyper" if basic else "hyper", List(tuple(rows[0])), List(tuple(rows[1])), *rest)


def _rows(grammar: Grammar) -> list[list[Expr]]:
    """The arguments of a series, row by row. In LaTeX the first two rows may be stacked in braces."""
    rows: list[list[Expr]] = [[]]
    fraction = grammar.accept("\\stack")
    stacked = grammar.tex and grammar.accept("{")
    while True:
        if grammar.peek() == "-" and grammar.peek(1) in (*_ROW_ENDS, "}"):  # A dash stands for an empty row.
            grammar.take()
        elif grammar.peek() not in (*_ROW_ENDS, "}"):
            rows[-1].append(grammar.expression())
        if stacked and grammar.accept("}"):
            stacked, fraction = fraction and grammar.accept("{"), False
            if not stacked and not grammar.accept(",", *_ROW_ENDS):
                raise grammar.unexpected("';'")
            rows.append([])
        elif grammar.accept(*_ROW_ENDS):
            rows.append([])
        elif not grammar.accept(","):
            return rows


def subscripted_bracket(grammar: Grammar, opened: int, items: list[Expr], base: Expr | None) -> Expr:
    """The subscript after brackets that held `items`, and perhaps a `base` after a semicolon."""
    grammar.expect("_")
    index = grammar.script()
    if grammar.tokens[opened] == "[" and len(items) == 1:
        if not (isinstance(index, Symbol) and index.name == "q"):
            raise grammar.error("[x]_k is ambiguous: write pochhammer(x, k) or ff(x, k)", opened)
        if grammar.accept("!"):
            return functions.q_factorial(items[0], index)
        return functions.q_number(items[0], index)
    if grammar.tokens[opened] != "(":
        raise grammar.error("a Pochhammer symbol has round brackets: (a)_k", opened)
    if base is None and Symbol("q") in items:
        raise grammar.ambiguous(opened, "qpochhammer(q, q, k)", "pochhammer(q, k)")
    symbols = [call("qpochhammer", a, base, index) if base else call("pochhammer", a, index) for a in items]
    return functions.product_of([names.admit(grammar, symbol, opened) for symbol in symbols])
