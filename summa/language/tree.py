"""Expression trees. They keep what was typed: `(n-50)/(n-50)` is not 1, since it has no value at 50."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import count


@dataclass(frozen=True, slots=True)
class Number:
    value: int
    """Never negative: -3 is `Neg(Number(3))`."""


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str


@dataclass(frozen=True, slots=True)
class Add:
    terms: tuple[Expr, ...]
    """`a - b` is `Add((a, Neg(b)))`."""


@dataclass(frozen=True, slots=True)
class Neg:
    operand: Expr


@dataclass(frozen=True, slots=True)
class Mul:
    factors: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Div:
    """`a*b/c*d` is `Mul((Div(Mul((a, b)), c), d))`."""

    numerator: Expr
    denominator: Expr


@dataclass(frozen=True, slots=True)
class Pow:
    base: Expr
    exponent: Expr


@dataclass(frozen=True, slots=True)
class Call:
    """A function under its canonical name. `sum` and `product` bind their second argument in their first."""

    name: str
    args: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class List:
    """The parameters of `hyper` or `qhyper`."""

    items: tuple[Expr, ...]


Expr = Number | Symbol | Add | Neg | Mul | Div | Pow | Call | List

CONSTANTS = frozenset({"pi", "I", "oo"})
BINDERS = frozenset({"sum", "product"})
ZERO, ONE, INFINITY = Number(0), Number(1), Symbol("oo")


def number(value: int | Fraction) -> Expr:
    if value < 0:
        return Neg(number(-value))
    top = Number(value.numerator)
    return top if value.denominator == 1 else Div(top, Number(value.denominator))


def call(name: str, *args: Expr) -> Call:
    return Call(name, args)


def children(node: Expr) -> tuple[Expr, ...]:
    match node:
        case Add(parts) | Mul(parts) | Call(_, parts) | List(parts):
            return parts
        case Div(left, right) | Pow(left, right):
            return left, right
        case Neg(operand):
            return (operand,)
    return ()


def rebuild(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The node with `change` applied to each of its children."""
    parts = tuple(map(change, children(node)))
    match node:
        case Add() | Mul() | List():
            return type(node)(parts)
        case Div() | Pow():
            return type(node)(*parts)
        case Neg():
            return Neg(parts[0])
        case Call(name):
            return Call(name, parts)
    return node


def walk(node: Expr) -> Iterator[Expr]:
    """Every subexpression, parents first, from left to right."""
    stack = [node]
    while stack:
        yield (node := stack.pop())
        stack.extend(reversed(children(node)))


def free_symbols(node: Expr) -> frozenset[str]:
    """The names that are neither constants nor bound by a sum or product."""
    match node:
        case Symbol(name):
            return frozenset({name}) - CONSTANTS
        case Call(name, (body, Symbol(index), *limits)) if name in BINDERS:
            return (free_symbols(body) - {index}).union(*map(free_symbols, limits))
    return frozenset().union(*map(free_symbols, children(node)))


def fresh_name(preferred: str, taken: frozenset[str] | set[str]) -> str:
    """The first of the one-letter names in `preferred` that is free, or else a numbered one."""
    free = [name for name in preferred if name not in taken]
    return free[0] if free else next(name for i in count(1) if (name := f"{preferred[0]}{i}") not in taken)


def is_iterated(node: Expr) -> bool:
    """Whether it is a sum, a product or a series."""
    return isinstance(node, Call) and node.name in (*BINDERS, "hyper", "qhyper")


def replaced(node: Expr, path: tuple[int, ...], value: Expr) -> Expr:
    """With `value` at `path`, which gives the position of a child at each level."""
    if not path:
        return value
    positions = iter(range(len(children(node))))
    return rebuild(node, lambda child: replaced(child, path[1:], value) if next(positions) == path[0] else child)


def substitute(node: Expr, values: Mapping[str, Expr]) -> Expr:
    """Replace free symbols, all at once. An index that would capture a symbol is renamed."""
    match node:
        case Symbol(name):
            return values.get(name, node)
        case Call(name, (body, Symbol(index), *limits)) if name in BINDERS:
            used = free_symbols(body)
            inner = {key: value for key, value in values.items() if key != index and key in used}
            incoming = frozenset[str]().union(*map(free_symbols, inner.values()))
            renamed = Symbol(fresh_name("jil", incoming | used) if index in incoming else index)
            body = substitute(body, {**inner, index: renamed})
            return Call(name, (body, renamed, *(substitute(limit, values) for limit in limits)))
    return rebuild(node, lambda child: substitute(child, values))
