"""Exponentials with an imaginary exponent, as `cos(t) + I*sin(t)`. There is no other exponential function."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from collections.abc import Set as AbstractSet

from summa.language.errors import InputError
from summa.language.limits import Budget
from summa.language.tokens import Source
from summa.language.tree import (
    BINDERS,
    ONE,
    Add,
    Call,
    Div,
    Expr,
    Mul,
    Neg,
    Pow,
    Symbol,
    call,
    children,
    free_symbols,
    rebuild,
    substitute,
    walk,
)

_I = Symbol("I")
_MATHEMATICA_OR_SYMPY = re.compile(r"[A-Za-z]\[|\*\*|E\^\([^()]{0,40}(?:\bI [\w(\\]|\w I\b)")


def exponential(exponent: Expr) -> Expr:
    angle = _angle(Budget(0).check(exponent), _I)
    if angle is None:
        raise InputError("an exponential needs an imaginary exponent, as in exp(I*t); for exp(k*x), write z^k")
    return _on_circle(angle)


def _on_circle(angle: Expr) -> Expr:
    return Add((call("cos", angle), Mul((_I, call("sin", angle)))))


def _angle(exponent: Expr, unit: Symbol) -> Expr | None:
    """The `t` of an exponent that is written as `unit*t`."""
    match exponent:
        case Neg(operand) if angle := _angle(operand, unit):
            return Neg(angle)
        case Div(top, bottom) if unit not in walk(bottom) and (angle := _angle(top, unit)):
            return Div(angle, bottom)
        case Add(terms):
            angles = [angle for term in terms if (angle := _angle(term, unit))]
            return Add(tuple(angles)) if len(angles) == len(terms) else None
        case Mul(factors):
            places = [i for i, factor in enumerate(factors) if unit in walk(factor)]
            if len(places) == 1 and (angle := _angle(factors[places[0]], unit)):
                rest = [*factors[: places[0]], *factors[places[0] + 1 :]]
                if angle == Neg(ONE):
                    rest[0] = Neg(rest[0])
                elif angle != ONE:
                    rest.insert(places[0], angle)
                return Mul(tuple(rest)) if len(rest) > 1 else rest[0]
    return ONE if exponent == unit else None


def with_eulers_number(trees: Sequence[Expr], sources: Sequence[Source], taken: AbstractSet[str]) -> Sequence[Expr]:
    """All the trees of an input, with LaTeX's `e` or another system's `E` as Euler's number if it can be nothing else.

    `taken` holds the names that the domain or a definition uses. Canonical text is never changed, so that what summa
    prints about a parameter `E` can be read back.
    """
    for source in sources:
        tex = source.tex or "e^{" in source.text
        letter = "e" if tex else "E"
        if letter in source.tokens and (tex or _MATHEMATICA_OR_SYMPY.search(source.text)):
            trees = _read_as_base(trees, Symbol(letter), taken, tex=tex)
    return trees


def _read_as_base(trees: Sequence[Expr], base: Symbol, taken: AbstractSet[str], *, tex: bool) -> Sequence[Expr]:
    nodes = [node for tree in trees for node in walk(tree)]
    ranges = [part for node in nodes if isinstance(node, Call) and node.name in BINDERS for part in node.args[1:]]
    integers = {"n", *taken}.union(*map(free_symbols, ranges))
    unit = Symbol("i") if tex and _I not in nodes else _I
    angles = [_angle(node.exponent, unit) for node in nodes if isinstance(node, Pow) and node.base == base]
    if not angles or len(angles) < nodes.count(base) or None in angles or {base.name, unit.name} & integers:
        return trees
    if unit != _I:
        # In e^{ik} or binomial(n,i), the i may well be an integer.
        real = all(angle and (Symbol("pi") in walk(angle) or free_symbols(angle) - integers) for angle in angles)
        if not real or any(unit in walk(part) for tree in trees for part in _arguments(tree, base)):
            return trees

    def converted(node: Expr) -> Expr:
        node = rebuild(node, converted)
        return exponential(node.exponent) if isinstance(node, Pow) and node.base == base else node

    budget = Budget(2 * len(nodes))
    return [budget.check(converted(substitute(tree, {unit.name: _I}))) for tree in trees]


def _arguments(node: Expr, base: Symbol) -> Iterator[Expr]:
    """The arguments of functions, and the exponents of anything but `base`."""
    if isinstance(node, Call) and node.name not in BINDERS:
        yield from node.args
        return
    if isinstance(node, Pow) and node.base != base:
        yield node.exponent
    for child in children(node):
        yield from _arguments(child, base)
