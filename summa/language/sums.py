"""Sums and products written as calls, with their ranges as each system writes them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from summa.language import functions, generators, indicators
from summa.language.limits import Budget
from summa.language.tree import (
    CONSTANTS,
    INFINITY,
    ONE,
    ZERO,
    Add,
    Call,
    Div,
    Expr,
    List,
    Mul,
    Neg,
    Number,
    Symbol,
    call,
    free_symbols,
    substitute,
    walk,
)

if TYPE_CHECKING:
    from summa.language.grammar import Grammar


def sum_call(grammar: Grammar, at: int) -> Expr:
    """The arguments of `sum(..)` or `product(..)`, whose name is at `at`."""
    kind, opened = functions.ALIASES[grammar.tokens[at]], grammar.at
    grammar.take()
    listed = grammar.peek() == "[" and grammar.holds(opened + 1, "for")
    grammar.at += listed
    args = [grammar.expression()]
    if listed or grammar.peek() == "for":
        node = generators.generated(grammar, at, kind, args[0])
        if listed:
            grammar.close(opened + 1)
        grammar.close(opened)
        return node
    if grammar.accept("="):  # PARI: sum(k=0, n, term)
        args.append(grammar.expression())
        while grammar.accept(",") or (len(args) == 2 and grammar.accept("..")):
            args.append(grammar.expression())
        if grammar.tokens[at] == "suminf" and len(args) == 3:
            args.insert(2, INFINITY)
        args.insert(0, args.pop())
    else:
        while grammar.accept(","):
            args.append(grammar.expression())
            if len(args) == 2 and grammar.accept("="):  # Maple: sum(term, k=0..n)
                args.append(grammar.expression())
                grammar.expect("..")
                args.append(grammar.expression())
    grammar.close(opened)
    body, *rest = args
    ranges = [item for item in rest if isinstance(item, List)]
    if not ranges or len(ranges) < len(rest):
        return bind(grammar, at, kind, body, rest)
    # Mathematica names the outermost range first, SymPy the innermost.
    square = grammar.tokens[opened] == "["
    for bounds in reversed(ranges) if square else ranges:
        grammar.claim(bounds)
        body = (
            iterate(grammar, at, kind, body, bounds.items) if square else bind(grammar, at, kind, body, [*bounds.items])
        )
    return body


def iterate(grammar: Grammar, at: int, kind: str, body: Expr, bounds: tuple[Expr, ...]) -> Expr:
    """Mathematica's `{k, hi}`, `{k, lo, hi}` and `{k, lo, hi, step}`."""
    match bounds:
        case (index, high):
            return bind(grammar, at, kind, body, [index, ONE, high])
        case (Symbol(name) as index, low, high, Number(size) as step) if size and low != Neg(INFINITY):
            value = Mul((step, index)) if low == ZERO else Add((low, Mul((step, index))))
            if name in free_symbols(grammar.placed(at, Budget(0).check, low)):
                raise grammar.error(f"the index {name} cannot occur in its own lower limit", at)
            if high != INFINITY:
                high = call("floor", Div(high if low == ZERO else functions.minus(high, low), step))
            return bind(grammar, at, kind, reindexed(grammar, at, body, name, value), [index, ZERO, high])
        case (_, _, _):
            return bind(grammar, at, kind, body, [*bounds])
    raise grammar.error("a range is {k, hi}, {k, lo, hi}, or {k, lo, hi, step} with a positive whole step", at)


def bind(grammar: Grammar, at: int, kind: str, body: Expr, bounds: list[Expr]) -> Expr:
    """The sum or product of `body`; `bounds` holds the index and any limits."""
    node = grammar.placed(at, functions.apply, kind, [body, *bounds])
    index, *limits = bounds
    if not isinstance(index, Symbol) or index.name in CONSTANTS:
        raise grammar.error(f"the index of a {kind} must be a symbol: {kind}(term, k, lo, hi)", at)
    for limit, infinity in zip(limits, (Neg(INFINITY), INFINITY), strict=False):
        if isinstance(limit, Symbol | Neg) and is_infinite(limit):
            if limit != infinity:
                raise grammar.error("only the lower limit can be -oo, and only the upper one oo", at)
            grammar.claim(limit)
    return node


def is_infinite(limit: Expr) -> bool:
    return (limit.operand if isinstance(limit, Neg) else limit) == INFINITY


def filtered(kind: str, body: Expr, filters: list[Expr]) -> Expr:
    """The term of a sum or product in which only the indices that meet the conditions count."""
    if not filters:
        return body
    return indicators.first_of([(indicators.conjunction(filters), body)], ZERO if kind == "sum" else ONE)


def reindexed(grammar: Grammar, at: int, body: Expr, index: str, value: Expr) -> Expr:
    """The term with a value in the place of its index."""
    grammar.placed(at, Budget(len(grammar.text)).check, body)
    # A definition is expanded later, too late for an index that occurs in it.
    defined = any(isinstance(part, Symbol | Call) and part.name in grammar.scope.defined for part in walk(body))
    if defined and index in grammar.scope.implicit:
        cause = f"a definition uses {index}, so its range cannot be an equation or have a step: rename the index"
        raise grammar.error(cause, at)
    return substitute(body, {index: value})
