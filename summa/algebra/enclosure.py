"""Arb balls that are certain to hold a value."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from flint import acb, fmpq

from summa.algebra.affine import Rational
from summa.algebra.ratfun import Rat
from summa.language.tree import Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol


def _number(value: Rational) -> Any:
    return acb(fmpq(value.numerator, value.denominator))


def enclosure(value: Rat, samples: Mapping[str, Rational]) -> Any:
    """With the parameters at their sample values. It is not finite if one has none."""
    ball = _number(value.constant)
    for factor, exponent in value.factors.items():
        gens = [_ball(gen.expr, samples) for gen in factor.poly.gens]
        gens = [x if gen.root == 1 else x.root(gen.root) for x, gen in zip(gens, factor.poly.gens, strict=True)]
        total = acb(0)
        for exponents, coefficient in factor.poly.terms():
            monomial = acb(coefficient)
            for x, e in zip(gens, exponents, strict=True):
                monomial *= x**e
            total += monomial
        ball *= total**exponent
    return ball


def _ball(node: Expr, samples: Mapping[str, Rational]) -> Any:
    """An enclosure of what a generator stands for."""
    match node:
        case Number(value):
            return acb(value)
        case Symbol("pi" | "I" as name):
            return acb.pi() if name == "pi" else acb(0, 1)
        case Symbol(name) if name in samples:
            return _number(samples[name])
        case Neg(operand):
            return -_ball(operand, samples)
        case Add(terms):
            return sum((_ball(term, samples) for term in terms), acb(0))
        case Mul((first, *others)):
            return _ball(first, samples) * _ball(Mul(tuple(others)) if others else Number(1), samples)
        case Div(top, bottom):
            return _ball(top, samples) / _ball(bottom, samples)
        case Pow(base, exponent):
            return _ball(base, samples) ** _ball(exponent, samples)
        case Call("sqrt" | "cos" | "sin" as name, (operand,)):
            return getattr(_ball(operand, samples), name)()
    return acb("nan")
