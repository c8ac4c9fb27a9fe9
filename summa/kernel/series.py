"""The meaning of `hyper` and `qhyper`: their term, and the index at which they stop."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING

from summa.algebra.affine import Affine
from summa.algebra.limits import Unsupported
from summa.algebra.radicals import root
from summa.algebra.ratfun import ONE, Rat
from summa.kernel import functions, values
from summa.kernel.cases import Scope
from summa.kernel.regular import counts_poles
from summa.kernel.values import Value, as_rat, from_rat
from summa.language import tree
from summa.language.tree import Call, Div, Expr, List, Mul, Number, Pow, Symbol, call
from summa.terms.gamma import basic, ordinary

if TYPE_CHECKING:
    from summa.kernel.meaning import Meaning

INDEX_NAME = "#index"


def series_term(node: Call, k: Expr, symbols: Mapping[Expr, Expr] = {}) -> Expr:
    """The k-th term. `symbols` gives what stands in the place of the Pochhammer symbols of some parameters."""
    uppers, lowers, *base, z = node.args
    assert isinstance(uppers, List) and isinstance(lowers, List)
    above, below = (
        [symbols.get(a) or call("qpochhammer" if base else "pochhammer", a, *base, k) for a in parameters]
        for parameters in (uppers.items, (*lowers.items, *(base or [tree.ONE])))
    )
    if base and (excess := len(below) - len(above)):
        twist = Mul((Pow(tree.number(-1), k), Pow(base[0], call("binomial", k, Number(2)))))
        above.append(Pow(twist, tree.number(excess)))
    return Div(Mul((*above, Pow(z, k))), Mul(tuple(below)))


def as_sum(meaning: Meaning, node: Call) -> tuple[Meaning, Expr, Affine | None]:
    """The term in `INDEX_NAME`, the meaning of the names in it, and the last index if the series stops.

    The symbols of `a, a + 1/m, .., a + (m-1)/m` are taken together, as `(m*a)_(m*k)/m^(m*k)`, and those of
    `a, a*b, .., a*b^(m-1)` to the base `b^m` as `(a; b)_(m*k)`. For `a = -n/m` that spares us residue classes.
    """
    scope, named, k = meaning.scope, dict[str, Value](), Symbol(INDEX_NAME)

    def name(value: Value) -> Symbol:
        named[key := f"#argument {len(named)}"] = value
        return Symbol(key)

    def evaluated(argument: Expr) -> Expr:
        return tree.rebuild(argument, evaluated) if isinstance(argument, List) else name(meaning.value(argument))

    def value_of(symbol: Expr) -> Value:
        assert isinstance(symbol, Symbol)
        return named[symbol.name]

    series = Call(node.name, tuple(map(evaluated, node.args)))
    uppers, lowers, *bases, _ = series.args
    base = as_rat(value_of(bases[0]), "a base").canonical() if bases else None
    symbols: dict[Expr, Expr] = {}
    ends: list[Value] = []
    for parameters in uppers, lowers:
        for members, b in _progressions({a: value_of(a) for a in tree.children(parameters)}, base):
            m, start = len(members), value_of(members[0])
            start = start if b else values.multiply(Affine(m), start)
            if m > 1:
                index = Mul((Number(m), k))
                symbols.update(dict.fromkeys(members, tree.ONE))
                symbols[members[0]] = (
                    call("qpochhammer", name(start), name(from_rat(b)), index)
                    if b
                    else Div(call("pochhammer", name(start), index), Pow(Number(m), index))
                )
            if parameters is uppers:
                exponent = functions.as_integer(scope, start) if b is None else _logarithm(scope, start, from_rat(b))
                if exponent is not None and scope.holds(-exponent):
                    ends.append(-exponent / m)
    last = functions.least(scope, ends) if ends else None
    return meaning.within(scope, named), series_term(series, k, symbols), last


def _progressions(parameters: Mapping[Expr, Value], base: Rat | None) -> Iterator[tuple[Sequence[Expr], Rat | None]]:
    """A partition of the parameters into such progressions, each with its `b`. Most have `m = 1`."""
    rats = {name: as_rat(value, "a parameter of a series").canonical() for name, value in parameters.items()}
    for first in list(rats):
        if first in rats and (a := rats[first]).variables and 1 < (m := _period(a, base)) <= len(rats):
            b = base and root(base, Fraction(1, m))
            wanted = [a * b**j if b else a + Fraction(j, m) for j in range(m)]
            members = [name for x in wanted for name in [name for name, y in rats.items() if not x - y][:1]]
            if len(members) == m:
                yield members, b
                rats = {name: x for name, x in rats.items() if name not in members}
    yield from (([name], base) for name in rats)


def _period(a: Rat, base: Rat | None) -> int:
    """In how many residue classes the symbol of `a` would have to be read by itself."""
    with suppress(Unsupported):
        if base is None:
            return ordinary(a).at.period
        q, step = functions.base_of(base)
        return basic(a, q, step).at.period if step > 0 and base.constant > 0 else 1
    return 1


def _logarithm(scope: Scope, value: Value, base: Value) -> Affine | None:
    """The integer `m` with `value = base^m`; None if there is none."""
    a, b = as_rat(value, "a parameter of qhyper").canonical(), as_rat(base, "a base").canonical()
    if not a:
        return None
    if not b.factors and not a.variables and abs(b.constant) not in (0, 1):
        sizes = [math.log(abs(x.constant.numerator)) - math.log(x.constant.denominator) for x in (a, b)]
        guess = round(sizes[0] / sizes[1])
        return next((Affine(m) for m in (guess - 1, guess, guess + 1) if a == b**m), None)
    q, step = functions.base_of(b)
    symbol = basic(a, q, abs(step))
    if symbol.offset.variables:
        counts_poles(scope, symbol._replace(offset=symbol.offset**2))
    exponent = symbol.at * (1 if step > 0 else -1)
    if symbol.offset**2 != ONE or not scope.is_integer(exponent):
        return None
    return exponent if as_rat(values.power(scope, base, exponent), "a base").canonical() == a else None
