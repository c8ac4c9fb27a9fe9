"""Conditions as expressions that are 1 where they hold and 0 elsewhere, and the choices made with them."""

from __future__ import annotations

from collections.abc import Sequence

from summa.language.functions import TWO, minus, product_of
from summa.language.tree import ONE, ZERO, Add, Call, Expr, Mul, Neg, Number, call

Branch = tuple[Expr, Expr]
"""An indicator, and the value where it is 1."""


def comparison(left: Expr, relation: str, right: Expr) -> Expr:
    if relation in ("=", "!="):
        holds = call("delta", left, right)
    else:
        holds = call("delta", call("min" if relation in ("<=", ">") else "max", left, right), left)
    return holds if relation in ("=", "<=", ">=") else negation(holds)


def congruence(left: Expr, right: Expr, modulus: Expr) -> Expr:
    return call("delta", call("mod", left if right == ZERO else minus(left, right), modulus), ZERO)


def parity(value: Expr, *, odd: bool) -> Expr:
    return call("delta", call("mod", value, TWO), ONE if odd else ZERO)


def negation(indicator: Expr) -> Expr:
    match indicator:
        case Number(value):
            return Number(1 - value)
        case Add((Number(1), Neg(inner))):
            return inner
    return minus(ONE, indicator)


def conjunction(indicators: Sequence[Expr]) -> Expr:
    return product_of(indicators)


def disjunction(indicators: Sequence[Expr]) -> Expr:
    return negation(conjunction(list(map(negation, indicators)))) if len(indicators) > 1 else indicators[0]


def is_indicator(node: Expr) -> bool:
    """Whether it is built from deltas as the functions above build it."""
    match node:
        case Add((Number(1), Neg(inner))):
            return is_indicator(inner)
        case Mul(factors):
            return all(map(is_indicator, factors))
    return isinstance(node, Call) and node.name == "delta"


def first_of(branches: Sequence[Branch], otherwise: Expr = ZERO) -> Expr:
    """The value of the first branch whose condition holds."""
    for indicator, value in reversed(branches):
        terms = [*_weighted(indicator, value), *_weighted(negation(indicator), otherwise)]
        otherwise = Add(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO
    return otherwise


def _weighted(indicator: Expr, value: Expr) -> list[Expr]:
    if ZERO in (indicator, value):
        return []
    if ONE in (indicator, value):
        return [value if indicator == ONE else indicator]
    # One flat product: an unbounded sum looks for vanishing binomials among the factors of its term.
    return [Mul((indicator, *(value.factors if isinstance(value, Mul) else (value,))))]
