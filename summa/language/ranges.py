"""Sums and products written as a prefix, and the ranges and conditions under the sign."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING

from summa.language import conditions, functions, names, sums
from summa.language.limits import MAX_DEPTH, TOO_DEEP, Budget
from summa.language.linear import from_form, linear_form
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
    Mul,
    Neg,
    Number,
    Pow,
    Symbol,
    call,
    free_symbols,
    walk,
)

if TYPE_CHECKING:
    from summa.language.grammar import Grammar

PREFIXES = {"∑": "sum", "Sum": "sum", "sum": "sum", "∏": "product"} | dict.fromkeys(
    ("Product", "product", "Prod", "prod"), "product"
)
_SEPARATORS = (",", ";", "and", "\\atop")
_LESS = ("<=", "<")


@dataclass(slots=True)
class _Subscript:
    ranges: list[list[Expr]]
    """Each index with its limits, the outermost first. For `k=lo` alone, the upper limit is left out."""
    filters: list[Expr] = field(default_factory=list)
    solved: dict[str, Expr] = field(default_factory=dict)
    """The index that an equation such as `i+j=n` determines, and its value."""
    bottomless: bool = False
    """Whether the first range is `k<=hi`, for which 0 stands in as the lower limit."""

    def indices(self) -> set[str]:
        return {index.name for index, *_ in self.ranges if isinstance(index, Symbol)} | self.solved.keys()


def prefix_sum(grammar: Grammar) -> Expr:
    """`Sum_{k=0..n} term` or `\\sum_{k=0}^n term`. The summand is the product that follows."""
    at, kind = grammar.at, PREFIXES[grammar.take()]
    high = grammar.script() if grammar.accept("^") else None
    if grammar.peek() != "{":
        grammar.expect("_")
    body = None
    if grammar.peek() in ("{", "("):
        subscript, body = _subscript(grammar, may_hold_term=high is None)
    else:
        subscript = _Subscript([[grammar.script()]])
    if high is None and body is None and grammar.accept("^"):
        high = grammar.script()
    if (high is None) == any(len(bounds) == 2 for bounds in subscript.ranges):
        raise grammar.error("a range is written k=lo..hi, lo<=k<=hi, k>=lo or k, or with limits _{k=lo}^{hi}", at)
    subscript.ranges[0] += [high] if high else []
    _check_filters(grammar, at, subscript)
    if body is None:
        outer = grammar.indices
        grammar.indices = outer | subscript.indices()
        body = grammar.term()
        grammar.indices = outer
        grammar.open_sums |= dict.fromkeys(sorted(subscript.indices()), at)
    if subscript.bottomless and not (kind == "sum" and _starts_at_zero(body, subscript.ranges[0][0])):
        raise grammar.error("the lower limit of this range is ambiguous: write 0<=k<=n, 1<=k<=n or -oo<k<=n", at)
    body = sums.filtered(kind, body, subscript.filters)
    for name, value in subscript.solved.items():
        body = sums.reindexed(grammar, at, body, name, value)
    for bounds in reversed(subscript.ranges):
        body = sums.bind(grammar, at, kind, body, bounds)
    return body


def _subscript(grammar: Grammar, *, may_hold_term: bool) -> tuple[_Subscript, Expr | None]:
    """What the brackets ahead hold. That includes the summand in `Sum_{k=0..n, term}`, where none follows them."""
    opened, body = grammar.at, None
    grammar.take()
    stacked = grammar.peek() == "{" and grammar.partner(opened + 1) + 1 == grammar.partner(opened)
    grammar.at += stacked
    subscript = _first_range(grammar)
    ends = grammar.peek(grammar.partner(opened) - grammar.at + 1) in (END, "=", ")")
    if may_hold_term and ends and len(subscript.ranges[0]) == 3 and grammar.accept(","):
        body = grammar.expression()
    while body is None and _separated(grammar):
        _further(grammar, subscript)
    if stacked:
        grammar.close(opened + 1)
    grammar.close(opened)
    return subscript, body


def _separated(grammar: Grammar) -> bool:
    start = grammar.at
    while grammar.accept(*_SEPARATORS):
        pass
    return grammar.at > start


def _chain(grammar: Grammar) -> tuple[list[Expr], list[str]]:
    sides, relations = [grammar.expression()], []
    while grammar.peek() in ("=", "..", "<", "<=", ">", ">="):
        relations.append(grammar.take())
        sides.append(grammar.expression())
    return sides, relations


def _first_range(grammar: Grammar) -> _Subscript:
    if is_name(grammar.peek()) and grammar.peek(1) == "in" and grammar.peek(2) == "Z":
        grammar.at += 3
        return _Subscript([[Symbol(symbol_name(grammar.peek(-3)))]])
    at = grammar.at
    if is_name(grammar.peek()) and grammar.peek(1) in ("even", "odd"):
        return _Subscript([[names.symbol(grammar, at)]], [conditions.condition(grammar)])
    sides, relations = _chain(grammar)
    match relations:
        case ["="] if isinstance(sides[0], Add):
            return _compositions(grammar, at, *sides)
        case [] | ["="] | ["=", ".."]:
            return _Subscript([sides])
        case [">=" | ">" as relation]:
            return _Subscript([[sides[0], _inward(sides[1], relation, lower=True), INFINITY]])
        case ["<=" | "<" as relation] if isinstance(sides[0], Number):
            return _Subscript([[sides[1], _inward(sides[0], relation, lower=True), INFINITY]])
        case ["<=" | "<" as relation]:
            return _Subscript([[sides[0], ZERO, _inward(sides[1], relation, lower=False)]], bottomless=True)
        case ["<=" | "<" as first, "<=" | "<" as second]:
            low, high = _inward(sides[0], first, lower=True), _inward(sides[2], second, lower=False)
            return _Subscript([[sides[1], low, high]])
    raise grammar.error("this range is ambiguous or incomplete: write lo<=k<=hi, k=lo..hi or k>=lo", at)


def _further(grammar: Grammar, subscript: _Subscript) -> None:
    """An item after the first: the range of another index, or a condition."""
    at = stop = grammar.at
    while grammar.tokens[stop] not in (*_SEPARATORS, "}", ")", END):
        stop = grammar.partner(stop) + 1
    item = grammar.tokens[at:stop]
    signs = [i for i, token in enumerate(item) if token in _LESS]
    middle = item[signs[0] + 1] if len(signs) == 2 and signs[1] == signs[0] + 2 else None
    if ".." not in item and (middle is None or symbol_name(middle) in subscript.indices() | grammar.indices):
        subscript.filters.append(conditions.condition(grammar))
        if grammar.find("or", at, grammar.at) is not None and grammar.tokens[at - 1] == "and":
            raise grammar.error("the reach of 'or' is ambiguous: use brackets", at)
        return
    bounds = _first_range(grammar).ranges[0]
    used = frozenset[str]().union(*(free_symbols(part) for other in subscript.ranges for part in other))
    if len(bounds) != 3 or subscript.solved or free_symbols(bounds[0]) & used:
        raise grammar.error("each index has one range, and the outer index comes first", at)
    if len(subscript.ranges) > MAX_DEPTH:
        raise grammar.error(TOO_DEEP, at)
    subscript.ranges.append(bounds)


def _check_filters(grammar: Grammar, at: int, subscript: _Subscript) -> None:
    """A symbol that is new in a condition, as `j` is in `i>=0, j<=i`, may be meant as one more index."""
    known = {*grammar.indices, *grammar.scope.defined, *subscript.indices()}
    budget = Budget(len(grammar.text))
    for indicator in subscript.filters:
        used = free_symbols(grammar.placed(at, budget.check, indicator))
        new = used.difference(known, *(free_symbols(part) for bounds in subscript.ranges for part in bounds))
        # A parity gives no symbol a range.
        if new and not (used != new and all(_is_remainder(part) for part in walk(indicator) if isinstance(part, Call))):
            advice = "give it a range lo..hi, or write the condition as a factor [..]"
            raise grammar.error(f"{min(new)} is ambiguous here, as it may be an index: {advice}", at)


def _is_remainder(node: Call) -> bool:
    """Whether it is a `mod`, or the delta that tests one."""
    first = node.args[0]
    return node.name == "mod" or (node.name == "delta" and isinstance(first, Call) and first.name == "mod")


def _compositions(grammar: Grammar, at: int, parts: Expr, total: Expr) -> _Subscript:
    """`i+2j=n`, over the integers from 0, or from the lower limits that follow."""
    form, whole = linear_form(parts) or {}, linear_form(total)
    weights = {name: int(weight) for name, weight in form.items() if name and weight.denominator == 1 and weight > 0}
    units = [name for name, weight in weights.items() if weight == 1]
    if not 1 < len(weights) == len(form) - (form.get("") == 0) or not units or whole is None or not _is_whole(total):
        raise grammar.error("an equation as a range is written like i+j=n or i+2j=n", at)
    if len(weights) > MAX_DEPTH:
        raise grammar.error(TOO_DEEP, at)
    if clash := sorted(weights.keys() & {"n", *whole, *grammar.indices, *grammar.scope.defined}):
        raise grammar.error(f"this range is ambiguous, as {clash[0]} has a meaning outside it: write k=lo..hi", at)
    lows = dict.fromkeys(weights, 0) | dict(_lower_limits(grammar, weights))
    rest = grammar.tokens[grammar.at : grammar.partner(at - 1)]
    if "-" in rest or "|" in rest:  # In i+j=n, -n<=i the indices are not meant to start at 0.
        raise grammar.error("the lower limits of this range are ambiguous: write k=lo..hi", at)
    subscript = _Subscript([])
    whole[""] = whole.get("", 0) - sum((form[name] * lows[name] for name in weights), Fraction())
    for name in (name for name in weights if name != units[-1]):
        whole[""] += weights[name] * lows[name]
        high = from_form(whole) if weights[name] == 1 else call("floor", Div(from_form(whole), Number(weights[name])))
        subscript.ranges.append([Symbol(name), Number(lows[name]), high])
        whole[name] = -form[name]
    whole[""] += lows[units[-1]]
    subscript.solved[units[-1]] = from_form(whole)
    return subscript


def _lower_limits(grammar: Grammar, indices: dict[str, int]) -> Iterator[tuple[str, int]]:
    """The items such as `i,j>=1` ahead. As limits, unlike conditions, they keep the poles of a term out of the sum."""
    seen: set[str] = set()
    while True:
        start, found = grammar.at, []
        while _separated(grammar) and symbol_name(grammar.peek()) in indices:
            found.append(symbol_name(grammar.take()))
        relation, low = grammar.peek(), grammar.peek(1)
        simple = low.isdigit() and len(low) < 10 and grammar.peek(2) in (*_SEPARATORS, "}", ")")
        if not (found and simple and relation in (">=", ">") and seen.isdisjoint(found)):
            grammar.at = start
            return
        grammar.at += 2
        seen.update(found)
        yield from ((name, int(low) + (relation == ">")) for name in found)


def _starts_at_zero(term: Expr, index: Expr) -> bool:
    """Whether a factor makes the term vanish at every negative index, so that no convention matters."""
    match term:
        case Neg(operand):
            return _starts_at_zero(operand, index)
        case Mul(factors):
            return any(_starts_at_zero(factor, index) for factor in factors)
        case Div(top, bottom):
            below = bottom.factors if isinstance(bottom, Mul) else (bottom,)
            return call("factorial", index) in below or _starts_at_zero(top, index)
        case Pow(base, Number(exponent)):
            return exponent > 0 and _starts_at_zero(base, index)
        case Call("binomial" | "qbinomial", (_, lower, *_)):
            return lower in (index, Mul((functions.TWO, index)))
    return False


def _inward(limit: Expr, relation: str, *, lower: bool) -> Expr:
    """The limit that a strict or weak inequality puts on an integer index."""
    if relation.endswith("=") or sums.is_infinite(limit):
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
