"""Why an expression has no value at a point: its innermost term that has none, and the indices there."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import chain

from summa.algebra.limits import Obstacle, Undefined
from summa.kernel.series import series_term
from summa.language import tree
from summa.language.printer import show
from summa.language.tree import BINDERS, INFINITY, ONE, ZERO, Call, Div, Expr, List, Mul, Neg, Pow, Symbol, call, number
from summa.prover.evaluation import value_at
from summa.prover.narration.prose import compact
from summa.terms.form import as_rat

FARTHEST = 300
"""How far along an infinite range the term is looked for."""

Point = Mapping[str, int]


def undefined_term(expr: Expr, point: Point) -> str:
    """One line on an expression that raises `Undefined` at the point."""
    term, indices, node = expr, dict[str, int](), expr
    while (inner := _culprit(node, {**point, **indices})) is not None:
        node, bound = inner
        if bound:
            term, indices = node, indices | bound
    place = ", ".join(f"{name} = {value}" for name, value in indices.items())
    owner = term if indices else _owner(expr, point)
    subject = f"the term {show(owner)} has no value at {place}" if indices else f"{show(owner)} has no value"
    cause = _cause(node, {**point, **indices})
    if cause and not indices and owner == node and isinstance(node, Call) and node.name != "mod":
        return cause
    return f"{subject}: {cause}" if cause else subject


def _fails(node: Expr, point: Point) -> bool:
    try:
        value_at(node, point)
    except Obstacle as obstacle:
        return isinstance(obstacle, Undefined)
    return False


def _owner(expr: Expr, point: Point) -> Expr:
    """The first term of `expr` that has no value."""
    terms = tree.children(expr) if isinstance(expr, tree.Add | Neg) else ()
    return next((_owner(term, point) for term in terms if _fails(term, point)), expr)


def _culprit(node: Expr, point: Point) -> tuple[Expr, dict[str, int]] | None:
    """A smaller expression that has no value either, with the index that this takes, if any."""
    parts: Iterable[Expr]
    match node:
        case Call(name, (body, Symbol(index), *limits)) if name in BINDERS:
            if (limit := next((limit for limit in limits if _fails(limit, point)), None)) is not None:
                return limit, {}
            found = _first_index(body, index, limits, point)
            return None if found is None else (body, {index: found})
        case Call("hyper" | "qhyper", args):
            parts = [item for arg in args for item in (arg.items if isinstance(arg, List) else (arg,))]
            if not any(_fails(part, point) for part in parts):
                term = series_term(node, Symbol(index := tree.fresh_name("kj", tree.free_symbols(node) | set(point))))
                return next(((term, {index: k}) for k in range(FARTHEST) if _fails(term, {**point, index: k})), None)
        case Div(top, Mul(factors)):
            parts = [top, *(Div(ONE, factor) for factor in factors)]
        case Div(top, Pow(base, tree.Number()) as bottom):
            parts = [top, Div(ONE, base), bottom]
        case Div(top, Call("factorial" | "gamma" | "pochhammer" | "qpochhammer", args) as bottom):
            parts = [top, *args, *([] if top == ONE else [Div(ONE, bottom)])]
        case _:
            parts = tree.children(node)
    return next(((part, {}) for part in parts if _fails(part, point)), None)


def _integer(node: Expr, point: Point) -> int | None:
    value = as_rat(value_at(node, point))
    return None if value is None or value.factors else int(value.constant)


def _first_index(body: Expr, index: str, limits: list[Expr], point: Point) -> int | None:
    def fails(term: Expr, *ends: int) -> bool:
        # The factor 0 spares us the addition.
        return _fails(call("sum", Mul((term, ZERO)), Symbol(index), *map(number, ends)), point)

    low, high = (
        None if limit in (INFINITY, Neg(INFINITY)) else _integer(call(rounding, limit), point)
        for limit, rounding in zip(limits or (INFINITY, INFINITY), ("ceiling", "floor"), strict=True)
    )
    if low is None or high is None:
        start = low if low is not None else high or 0
        ahead = range(start, start + FARTHEST) if high is None else ()
        behind = range(start, start - FARTHEST, -1) if low is None else ()
        # As the term of a sum without limits, it is left out where the range leaves it out.
        return next((k for k in chain(ahead, behind) if fails(tree.substitute(body, {index: number(k)}))), None)
    for k in range(low, min(high + 1, low + FARTHEST)):
        if _fails(body, {**point, index: k}):
            return k
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if fails(body, low, middle) else (middle + 1, high)
    return low if _fails(body, {**point, index: low}) else None


def _cause(node: Expr, point: Point) -> str:
    match node:
        case Div(_, bottom) | Pow(bottom, _):
            if bottom == ZERO:
                return "it divides by 0"
            return f"{compact(bottom)} is 0" if not _fails(bottom, point) and not value_at(bottom, point) else ""
        case Call("factorial" | "gamma" | "pochhammer" | "qpochhammer" | "binomial" | "catalan"):
            return f"{show(node)} has a pole"
        case Call("mod", (_, modulus)):
            return f"{compact(modulus)} is 0"
    return ""
