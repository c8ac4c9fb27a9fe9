"""Python's and Sage's `sum(term for k in range(n+1) if condition)`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from summa.language import conditions, names, sums
from summa.language.linear import shifted
from summa.language.tokens import is_name
from summa.language.tree import ONE, ZERO, Expr, Number

if TYPE_CHECKING:
    from summa.language.grammar import Grammar


def generated(grammar: Grammar, at: int, kind: str, body: Expr) -> Expr:
    """The sum or product of `body` over the clauses ahead, of which the first is the outermost."""
    loops: list[tuple[list[Expr], list[Expr]]] = []
    while grammar.accept("for"):
        if not is_name(grammar.take()):
            raise grammar.error("the name of an index should follow 'for'", grammar.at - 1)
        index = names.symbol(grammar, grammar.at - 1)
        grammar.expect("in")
        bounds, filters = [index, *_iterable(grammar)], []
        while grammar.accept("if"):
            filters.append(conditions.condition(grammar, numeric=True))
        loops.append((bounds, filters))
    for bounds, filters in reversed(loops):
        body = sums.iterate(grammar, at, kind, sums.filtered(kind, body, filters), tuple(bounds))
    return body


def _iterable(grammar: Grammar) -> list[Expr]:
    """The least and the greatest value allowed, and the step unless it is 1."""
    at = grammar.at
    if grammar.accept("(", "["):
        low = grammar.expression()
        grammar.expect("..")
        high = grammar.expression()
        grammar.close(at)
        return [low, high]
    if grammar.accept("range", "srange", "xrange") and grammar.peek() == "(":
        match names.arguments(grammar):
            case [stop]:
                return [ZERO, shifted(stop, -1)]
            case [start, stop]:
                return [start, shifted(stop, -1)]
            case [start, stop, Number(size) as step] if size:
                return [start, shifted(stop, -1), *([] if step == ONE else [step])]
    raise grammar.error("an index runs over range(..) with a positive step, or over (lo..hi)", at)
