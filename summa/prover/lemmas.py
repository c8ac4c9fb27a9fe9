"""Lemmas for statements that cannot be read as they stand: infinite sums that telescope, and nested sums."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from summa.algebra.limits import Obstacle, Undefined
from summa.kernel import hints
from summa.kernel.goals import Statement
from summa.kernel.summation import Infinite
from summa.language.printer import show
from summa.language.tree import Expr


class Diverges(Undefined):
    """It is certain that an infinite sum has no limit at the point `at`."""

    def __init__(self, series: Expr, at: Mapping[str, int]) -> None:
        super().__init__(f"{show(series)} diverges")
        self.at = dict(at)


def lemma_hints(statement: Statement, obstacle: Obstacle) -> Iterator[hints.Rewrite | hints.Limit]:
    yield from ()


def series_value(node: Expr, point: Mapping[str, int]) -> Expr:
    raise Infinite
