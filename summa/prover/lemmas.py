"""Lemmas for statements that cannot be read as they stand: series that telescope, nested sums, sums as divisors."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice

from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel import hints
from summa.kernel.goals import Statement
from summa.kernel.region import Region
from summa.kernel.statements import enclosing, read
from summa.kernel.summation import Infinite, Nested
from summa.kernel.values import SumBelow
from summa.language import tree
from summa.language.claim import Claim
from summa.language.tree import BINDERS, Call, Div, Expr, List, Number, Pow, Symbol, number
from summa.prover.proving import prove_claim
from summa.prover.sums.questions import Question, is_sum
from summa.prover.sums.series import Diverges, diverges, summed
from summa.prover.sums.values import closed_everywhere
from summa.search.points import points

__all__ = ["Diverges", "lemma_hints", "series_value", "unfolded"]

Path = tuple[int, ...]

TESTED_POINTS = 12
"""At how many points a series is tested for divergence."""


def _sums(node: Expr, path: Path = (), is_inner: bool = False) -> Iterator[tuple[Path, bool]]:
    """The path of each sum, the innermost first, and whether it lies within a sum or product."""
    binds = isinstance(node, Call) and node.name in BINDERS
    for position, child in enumerate(tree.children(node)):
        yield from _sums(child, (*path, position), is_inner or (binds and position == 0))
    if is_sum(node):
        yield path, is_inner


def _is_below(node: Expr, path: Path) -> bool:
    """Whether the path leads into a denominator, or into the base of a power that may be one."""
    if not path:
        return False
    is_divisor = isinstance(node, Pow) and not isinstance(node.exponent, Number) and path[0] == 0
    return is_divisor or (isinstance(node, Div) and path[0] == 1) or _is_below(tree.children(node)[path[0]], path[1:])


def _is_infinite(node: Expr, region: Region) -> bool:
    return any(isinstance(form, Infinite) for _, form in read(node, region))


def _require_no_divergence(node: Expr, point: Mapping[str, int]) -> None:
    series = tree.substitute(node, {name: number(value) for name, value in point.items()})
    with suppress(Unsupported):
        if _is_infinite(series, Region((), ())) and diverges(series):
            raise Diverges(node, point)


def lemma_hints(statement: Statement, obstacle: Obstacle) -> Iterator[hints.Rewrite | hints.Limit]:
    """A hint that rids the statement of one such sum. Raises `Diverges`, or why there is none."""
    sides = List((statement.left, statement.right))
    names = frozenset(node.name for node in tree.walk(sides) if isinstance(node, Symbol))
    for path, is_inner in _sums(sides):
        node, region = enclosing(statement, path)
        if isinstance(obstacle, Infinite) and _is_infinite(node, region):
            for point in () if is_inner else islice(points(region), TESTED_POINTS):
                _require_no_divergence(node, point)
            value, last, start, tail = summed(node, region, names)
            yield hints.Limit(last, start, tail) if path == (0,) else hints.Rewrite(path, value)
            return
        if _is_below(sides, path) if isinstance(obstacle, SumBelow) else is_inner and isinstance(obstacle, Nested):
            try:
                value = closed_everywhere(Question(node, region, next(reversed(region.variables), None)))
            except Obstacle:
                continue
            yield hints.Rewrite(path, value)
            return


def unfolded(expr: Expr, region: Region) -> Expr:
    """The expression with guesses in the place of its infinite sums, and of the inner sums that keep it unread."""
    while obstacles := [form for _, form in read(expr, region) if isinstance(form, Nested | Infinite | SumBelow)]:
        hint = next(lemma_hints(Statement(tree.ZERO, expr, region), obstacles[0]), None)
        if not isinstance(hint, hints.Rewrite):
            raise obstacles[0]
        expr = tree.replaced(expr, hint.path[1:], hint.value)
    return expr


def series_value(node: Expr, point: Mapping[str, int]) -> Expr:
    """The proved value of an infinite sum at an integer point. Raises `Diverges` or another `Obstacle`."""
    _require_no_divergence(node, point)
    series = tree.substitute(node, {name: number(value) for name, value in point.items()})
    value = unfolded(series, Region((), ()))
    prove_claim(Claim((series, value), (), ()))
    return value
