"""Exact values of printed formulas at integer points. It shares no code with summa, whose answers it checks."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping

from flint import fmpq, fmpz

POINT = {"n": 47, "k": 19, "a": 211, "b": 101, "c": 131, "d": 167, "e": 307, "f": 353, "x": 5}
"""No benchmark's term has a zero or a pole near it."""

FUNCTIONS: dict[str, Callable[..., int]] = {
    "binomial": math.comb,
    "factorial": math.factorial,
    "gamma": lambda x: math.factorial(x - 1),
    "pochhammer": lambda x, count: math.prod(range(x, x + count)),
}


def value(text: str, **changes: int) -> fmpq:
    """At `POINT`, with these variables changed."""
    tokens = ["", *reversed(re.findall(r"\w+|\S", text.replace("**", "^")))]
    result = _sum(tokens, POINT | changes)
    if tokens != [""]:
        raise ValueError(f"unexpected {tokens[-1]!r} in a formula")
    return result


def _integer(number: fmpq) -> int:
    if number.q != 1:
        raise ValueError(f"{number} is not an integer")
    return int(number.p)


def _sum(tokens: list[str], point: Mapping[str, int]) -> fmpq:
    total = _product(tokens, point)
    while tokens[-1] in ("+", "-"):
        total += (1 if tokens.pop() == "+" else -1) * _product(tokens, point)
    return total


def _product(tokens: list[str], point: Mapping[str, int]) -> fmpq:
    total = _power(tokens, point)
    while tokens[-1] in ("*", "/"):
        total *= _power(tokens, point) if tokens.pop() == "*" else 1 / _power(tokens, point)
    return total


def _power(tokens: list[str], point: Mapping[str, int]) -> fmpq:
    token = tokens.pop()
    if token == "-":
        return -_power(tokens, point)
    if token in FUNCTIONS:
        arguments = []
        while tokens.pop() != ")":
            arguments.append(_integer(_sum(tokens, point)))
        base = fmpq(FUNCTIONS[token](*arguments))
    elif token == "(":
        base = _sum(tokens, point)
        tokens.pop()
    else:
        base = fmpq(point[token] if token in point else fmpz(token))
    if tokens[-1] != "^":
        return base
    tokens.pop()
    return base ** _integer(_power(tokens, point))
