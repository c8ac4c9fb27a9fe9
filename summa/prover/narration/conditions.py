"""The values of generic parameters to avoid.

A claim is an identity of meromorphic functions, so it holds wherever the expressions as typed have a value; the
poles of a certificate do not matter. The list may be a little too long, but it misses no pole.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, rat_expr, sum_expr
from summa.algebra.ratfun import Rat
from summa.kernel.meaning import BASE_POSITION
from summa.kernel.series import series_term
from summa.kernel.statements import domain
from summa.language import tree
from summa.language.claim import Claim
from summa.language.tree import BINDERS, INFINITY, ONE, Add, Call, Div, Expr, Mul, Neg, Pow, Symbol, free_symbols
from summa.prover.narration.indices import Indices
from summa.prover.narration.prose import compact

NONZERO, POSITIVE, BASE = "!= 0", "> 0", "is not 0 or a root of unity"


class Avoid(NamedTuple):
    """The `subject` must be as the `predicate` says: `c` and `not in 0, -1, .., 1-n`."""

    subject: str
    predicate: str
    progression: object = None
    """The same for two predicates that list the same values, and whose `length`s differ by a constant."""
    length: float = 0


def conditions(claim: Claim) -> tuple[str, ...]:
    parameters = claim.parameters
    if not parameters:
        return ()
    calls = [node for side in claim.sides for node in tree.walk(side) if isinstance(node, Call)]
    bases = [free_symbols(node.args[BASE_POSITION[node.name]]) for node in calls if node.name in BASE_POSITION]
    scope = Indices(parameters, parameters & frozenset[str]().union(*bases), domain(claim))
    found = [Avoid(name, BASE) for name in sorted(scope.bases)]
    found += [avoid for side in claim.sides for avoid in _poles(scope, side)]
    strongest: dict[object, Avoid] = {}
    for avoid in found:
        key = avoid.subject, avoid.progression or avoid.predicate
        strongest[key] = max(strongest.get(key, avoid), avoid, key=lambda avoid: avoid.length)
    subjects: dict[str, list[str]] = {}
    for subject, predicate, *_ in strongest.values():
        if predicate != NONZERO or not {(subject, POSITIVE), (subject, BASE)} & strongest.keys():
            subjects.setdefault(predicate, []).append(subject)
    grouped = [([name], BASE) for name in subjects.pop(BASE, [])] + [(names, p) for p, names in subjects.items()]
    return tuple(f"{', '.join(names)} {predicate}" for names, predicate in grouped)


def _avoid(scope: Indices, subject: Expr, predicate: str, *mentioned: Expr) -> Iterator[Avoid]:
    """The condition, for every value of the indices in it."""
    if scope.generic(subject):
        names = frozenset[str]().union(*map(free_symbols, (subject, *mentioned)))
        yield Avoid(compact(subject), predicate + scope.ranges(names))


def _progression(
    scope: Indices, subject: Expr, first: int, step: int, count: Expr = INFINITY, base: Expr | None = None
) -> Iterator[Avoid]:
    """The subject is none of the first `count` of `first, first + step, ..`, or of these powers of a base."""
    most = scope.largest(count, subject)
    if most is not None and scope.region.implies(-most):
        return

    def value(position: Affine) -> Expr:
        exponent = position * step + first
        if base is None:
            return affine_expr(exponent)
        short: dict[Affine, Expr] = {Affine(0): ONE, Affine(1): base, Affine(-1): Div(ONE, base)}
        return short.get(exponent) or Pow(base, affine_expr(exponent))

    last = [] if most is None else [value(most - 1)]
    if most is not None and not most.terms and most.constant <= 3:
        entries = [compact(value(Affine(i))) for i in range(int(most.constant))]
    else:
        entries = [compact(value(Affine(0))), compact(value(Affine(1))), "..", *map(compact, last)]
    for avoid in _avoid(scope, subject, "not in " + ", ".join(entries), *last) if entries else ():
        ranges = scope.ranges(free_symbols(subject))
        progression = first, step, base, ranges, most and most.terms
        yield avoid._replace(progression=progression, length=0 if most is None else float(most.constant))


def _poles(scope: Indices, node: Expr) -> Iterator[Avoid]:
    """Where the expression may have no value."""
    if not scope.generic(node):
        return
    match node:
        case Div(top, bottom):
            yield from (*_poles(scope, top), *_zeros(scope, bottom))
            return
        case Call(name, (body, Symbol(index), *limits)) if name in BINDERS:
            sparse = name == "sum" and (not limits or INFINITY in limits or Neg(INFINITY) in limits)
            yield from _poles(*scope.inside(body, index, limits, sparse))
            return
        case Call("hyper" | "qhyper"):
            yield from _series(scope, node)
            return
        case Pow(base, exponent) if scope.generic(base) and not scope.is_integer(exponent):
            yield from _positive(scope, base)
        case Pow(base, exponent) if scope.generic(base) - scope.bases and not scope.is_nonnegative(exponent):
            yield from _zeros(scope, base)
        case Pow(Add() as base, exponent) if not scope.is_nonnegative(exponent):
            yield from _zeros(scope, base)
        case Call("sqrt", (base,)):
            yield from _positive(scope, base)
        case Call("mod", (_, modulus)):
            yield from _zeros(scope, modulus)
        case Call("delta", (x, *others)):
            yield from _nonzero(scope, sum_expr([x, *map(Neg, others)]))
        case Call():
            yield from _symbol(scope, node, 1)
    for child in tree.children(node):
        yield from _poles(scope, child)


def _zeros(scope: Indices, node: Expr) -> Iterator[Avoid]:
    """Where the reciprocal may have no value."""
    if not scope.generic(node):
        return
    match node:
        case Mul(parts):
            yield from (avoid for part in parts for avoid in _zeros(scope, part))
            return
        case Neg(part) | Call("sqrt", (part,)) | Div(part, _):
            yield from _zeros(scope, part)
        case Pow(base, exponent):
            yield from _zeros(scope, base)
            if isinstance(exponent, tree.Number):
                return
        case Call("factorial" | "gamma" | "pochhammer" | "qpochhammer", args):
            yield from _symbol(scope, node, -1)
            yield from (avoid for arg in args for avoid in _poles(scope, arg))
            return
        case Call("binomial", (top, bottom)) if scope.is_integer(bottom):
            yield from _progression(scope, top, 0, 1, bottom)
        case Call("qbinomial", (top, bottom, Symbol())) if scope.is_integer(top) and scope.is_integer(bottom):
            pass
        case _:
            yield from _nonzero(scope, node)
    yield from _poles(scope, node)


def _nonzero(scope: Indices, node: Expr) -> Iterator[Avoid]:
    """`x != 1` rather than `1-x != 0`; nothing for `1-q^n`."""
    value, names = scope.rat(node), scope.generic(node)
    if value and len(names) == 1 and all(gen.variable or gen.expr == Symbol(min(names)) for gen in value.gens):
        poly = value.numerator
        binomial = len(poly) <= 2 and all(abs(c) == 1 for _, c in poly.terms())
        if names <= scope.bases and binomial and all(gen.positive for gen in poly.gens):
            return
        for gen in poly.gens if not any(gen.base for gen in poly.gens) else ():
            parts = poly.coefficients(gen)
            if not gen.variable and len(parts) == 2 and parts[1].raw.is_constant():
                root = rat_expr(-Rat.from_poly(parts[0]) / Rat.from_poly(parts[1]))
                yield from _avoid(scope, gen.expr, f"!= {compact(root)}", root)
                return
    yield from _avoid(scope, node, NONZERO)


def _positive(scope: Indices, base: Expr) -> Iterator[Avoid]:
    yield from (Avoid(name, POSITIVE) for name in sorted(scope.generic(base)))
    yield from _zeros(scope, base)


def _symbol(scope: Indices, node: Call, sign: int) -> Iterator[Avoid]:
    """The poles of a symbol or, with `sign` -1, of its reciprocal."""
    match node.name, node.args:
        case "gamma", (x,) if sign > 0:
            yield from _progression(scope, x, 0, -1)
        case "factorial", (x,) if sign > 0:
            yield from _progression(scope, x, -1, -1)
        case "catalan", (x,):
            yield from _progression(scope, Mul((tree.Number(2), x)), -1, -1)
        case "binomial", (top, bottom) if not (scope.is_integer(bottom) or scope.is_integer(Add((top, Neg(bottom))))):
            yield from _progression(scope, top, -1, -1)
        case "qbinomial", (top, _, base) if scope.generic(top):
            yield from _positive(scope, base)
        case "pochhammer", (start, length) if not scope.is_integer(length):
            yield from _progression(scope, sum_expr([start, length]) if sign > 0 else start, 0, -1)
        case "pochhammer" | "qpochhammer", (start, *base, length):
            # Above the line, it is a negative length that puts factors below it.
            first, step, count = (1, 1, Neg(length)) if sign > 0 else (0, -1, length)
            if scope.is_nonnegative(length if sign > 0 else Neg(length)) or (base and _is_power(scope, start, base[0])):
                return
            if base and not scope.generic(start):
                yield from _avoid(scope, node if sign < 0 else Div(ONE, node), NONZERO)
            yield from _progression(scope, start, first, step, count, *base)


def _is_power(scope: Indices, node: Expr, base: Expr) -> bool:
    """Whether it and the base are both plus or minus a power of one symbol, so that only roots of unity matter."""
    values = scope.rat(node), scope.rat(base)
    units = all(
        v and abs(v.constant) == 1 and all(f.generator and f.generator.positive for f in v.factors) for v in values
    )
    return units and len(scope.generic(Add((node, base)))) == 1


def _series(scope: Indices, node: Call) -> Iterator[Avoid]:
    uppers, _, *base, _ = node.args
    exponents = list(tree.children(uppers))
    if base:
        exponents = [upper.exponent for upper in exponents if isinstance(upper, Pow) and upper.base == base[0]]
    last = next((Neg(e) for e in exponents if scope.is_integer(e) and scope.is_nonnegative(Neg(e))), INFINITY)
    index = tree.fresh_name("kjil", scope.parameters.union(scope.region.variables))
    yield from _poles(*scope.inside(series_term(node, Symbol(index)), index, [tree.ZERO, last], False))
