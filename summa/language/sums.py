"""Sums and products, with their ranges as each system writes them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from summa.language import functions
from summa.language.limits import Budget
from summa.language.scope import symbol_name
from summa.language.tokens import END, is_name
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

PREFIXES = {"∑": "sum", "Sum": "sum", "sum": "sum", "∏": "product"} | dict.fromkeys(
    ("Product", "product", "Prod", "prod"), "product"
)


def sum_call(grammar: Grammar, at: int) -> Expr:
    """The arguments of `sum(..)` or `product(..)`, whose name is at `at`."""
    kind, opened = functions.ALIASES[grammar.tokens[at]], grammar.at
    grammar.take()
    args = [grammar.expression()]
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
        return _bind(grammar, at, kind, body, rest)
    # Mathematica names the outermost range first, SymPy the innermost.
    square = grammar.tokens[opened] == "["
    for bounds in reversed(ranges) if square else ranges:
        grammar.claim(bounds)
        body = (
            _iterate(grammar, at, kind, body, bounds.items)
            if square
            else _bind(grammar, at, kind, body, [*bounds.items])
        )
    return body


def _iterate(grammar: Grammar, at: int, kind: str, body: Expr, bounds: tuple[Expr, ...]) -> Expr:
    """Mathematica's `{k, hi}`, `{k, lo, hi}` and `{k, lo, hi, step}`."""
    match bounds:
        case (index, high):
            return _bind(grammar, at, kind, body, [index, ONE, high])
        case (Symbol(name) as index, low, high, Number(size) as step) if size and low != Neg(INFINITY):
            value = Mul((step, index)) if low == ZERO else Add((low, Mul((step, index))))
            if name in free_symbols(grammar.placed(at, Budget(0).check, low)):
                raise grammar.error(f"the index {name} cannot occur in its own lower limit", at)
            if high != INFINITY:
                high = call("floor", Div(high if low == ZERO else functions.minus(high, low), step))
            grammar.placed(at, Budget(len(grammar.text)).check, body)
            # A definition is expanded later, and the index may occur in it.
            if any(isinstance(part, Symbol | Call) and part.name in grammar.scope.defined for part in walk(body)):
                raise grammar.error("a range with a step cannot be used with a defined name: write it with step 1", at)
            return _bind(grammar, at, kind, substitute(body, {name: value}), [index, ZERO, high])
        case (_, _, _):
            return _bind(grammar, at, kind, body, [*bounds])
    raise grammar.error("a range is {k, hi}, {k, lo, hi}, or {k, lo, hi, step} with a positive whole step", at)


def _bind(grammar: Grammar, at: int, kind: str, body: Expr, bounds: list[Expr]) -> Expr:
    """The sum or product of `body`; `bounds` holds the index and any limits."""
    node = grammar.placed(at, functions.apply, kind, [body, *bounds])
    index, *limits = bounds
    if not isinstance(index, Symbol) or index.name in CONSTANTS:
        raise grammar.error(f"the index of a {kind} must be a symbol: {kind}(term, k, lo, hi)", at)
    for limit, infinity in zip(limits, (Neg(INFINITY), INFINITY), strict=False):
        if isinstance(limit, Symbol | Neg) and _is_infinite(limit):
            if limit != infinity:
                raise grammar.error("only the lower limit can be -oo, and only the upper one oo", at)
            grammar.claim(limit)
    return node


def _is_infinite(limit: Expr) -> bool:
    return (limit.operand if isinstance(limit, Neg) else limit) == INFINITY


def prefix_sum(grammar: Grammar) -> Expr:
    """`Sum_{k=0..n} term` or `\\sum_{k=0}^n term`. The summand is the product that follows."""
    at, kind = grammar.at, PREFIXES[grammar.take()]
    high = grammar.script() if grammar.accept("^") else None
    if grammar.peek() != "{":
        grammar.expect("_")
    if grammar.peek() in ("{", "("):
        opened = grammar.at
        grammar.take()
        bounds = _range(grammar)
        # Sum_{k=0..n, term}. With a summand after the braces, what follows the comma is a condition, and is refused.
        ends = grammar.peek(grammar.partner(opened) - grammar.at + 1) in (END, "=", ")")
        if len(bounds) == 3 and high is None and ends and grammar.accept(","):
            body = grammar.expression()
            grammar.close(opened)
            return _bind(grammar, at, kind, body, bounds)
        grammar.close(opened)
    else:
        bounds = [grammar.script()]
    if high is None and grammar.accept("^"):
        high = grammar.script()
    if (high is None and len(bounds) == 2) or (high is not None and len(bounds) != 2):
        raise grammar.error("a range is written k=lo..hi, lo<=k<=hi, k>=lo or k, or with limits _{k=lo}^{hi}", at)
    node = _bind(grammar, at, kind, grammar.term(), bounds if high is None else [*bounds, high])
    if isinstance(node, Call) and isinstance(index := node.args[1], Symbol):
        grammar.open_sums[index.name] = at
    return node


def _range(grammar: Grammar) -> list[Expr]:
    """The index and limits in the subscript of a sum. For `k=lo` alone, the upper limit is left out."""
    if is_name(grammar.peek()) and grammar.peek(1) == "in" and grammar.peek(2) == "Z":
        grammar.at += 3
        return [Symbol(symbol_name(grammar.peek(-3)))]
    at, sides, relations = grammar.at, [grammar.expression()], []
    while grammar.peek() in ("=", "..", "<", "<=", ">", ">="):
        relations.append(grammar.take())
        sides.append(grammar.expression())
    match relations:
        case [] | ["="] | ["=", ".."]:
            return sides
        case [">=" | ">" as relation]:
            return [sides[0], _inward(sides[1], relation, lower=True), INFINITY]
        case ["<=" | "<" as relation] if isinstance(sides[0], Number):
            return [sides[1], _inward(sides[0], relation, lower=True), INFINITY]
        case ["<=" | "<" as first, "<=" | "<" as second]:
            return [sides[1], _inward(sides[0], first, lower=True), _inward(sides[2], second, lower=False)]
    raise grammar.error("this range is ambiguous or incomplete: write lo<=k<=hi, k=lo..hi or k>=lo", at)


def _inward(limit: Expr, relation: str, *, lower: bool) -> Expr:
    """The limit that a strict or weak inequality puts on an integer index."""
    if relation.endswith("=") or _is_infinite(limit):
        return limit
    if lower and isinstance(limit, Number):
        return Number(limit.value + 1)
    if not _is_whole(limit):
        limit = call("floor" if lower else "ceiling", limit)
    return Add((limit, ONE if lower else Neg(ONE)))


def _is_whole(node: Expr) -> bool:
    """Whether it is an integer wherever its symbols are, as those of a limit must be."""
    match node:
        case Add(parts) | Mul(parts):
            return all(map(_is_whole, parts))
        case Neg(operand):
            return _is_whole(operand)
    return isinstance(node, Number) or (isinstance(node, Symbol) and node.name not in CONSTANTS)
