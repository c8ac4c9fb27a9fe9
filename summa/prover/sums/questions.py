"""A sum about which something is to be derived, and the claims that are made about it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import islice

from summa.algebra.affine import Affine
from summa.algebra.expressions import condition_sides
from summa.algebra.limits import Obstacle, Undefined, Unsupported
from summa.kernel.goals import Goal
from summa.kernel.region import Region, project
from summa.kernel.statements import domain, read
from summa.language.claim import Claim, Condition
from summa.language.errors import InputError
from summa.language.tree import Add, Call, Expr, Neg, free_symbols
from summa.prover.evaluation import value_at
from summa.search.elimination import is_wide
from summa.search.points import extent, points
from summa.terms.similarity import vanishes

SCREENED_POINTS = 14
"""For each variable: where a guess in several variables is tested before a proof is tried."""

LATEST_START = 3
"""How far from the start of its domain a guess in several variables may begin to hold."""


@dataclass(frozen=True)
class Question:
    """An expression on a region. `name` is the variable of its recurrence; None if there are no variables."""

    expr: Expr
    region: Region
    name: str | None

    @staticmethod
    def of(claim: Claim, variable: str | None) -> Question:
        if len(claim.sides) > 1:
            raise InputError("give a sum, not an equation; `summa prove` takes those")
        if variable is not None and variable not in claim.variables:
            known = ", ".join(claim.variables) or "none"
            raise InputError(f"{variable} is not an integer variable of the sum (these are: {known})")
        if not (region := domain(claim)).settled():
            raise InputError("no integers meet the conditions")
        return Question(claim.sides[0], region, variable or next(iter(claim.variables), None))

    @property
    def low(self) -> int:
        """The least value of the variable."""
        if self.name is None:
            return 0
        if not math.isfinite(low := extent(self.region, self.name)[0]):
            raise Unsupported(f"the domain of {self.name} has no lower bound")
        return int(low)

    def starting(self, start: int) -> Question:
        return replace(self, region=self.region.meet(Affine.variable(self.name) - start)) if self.name else self

    def keeping(self, names: Iterable[str]) -> Question:
        """With the other variables as generic parameters."""
        kept = tuple(name for name in self.region.variables if name in set(names))
        shadow = project(self.region.constraints, frozenset(kept)) or ()
        region = Region(kept, shadow, reserved=self.region.reserved.union(self.region.variables))
        return Question(self.expr, region, self.name if self.name in kept else next(iter(kept), None))

    def cases(self, expr: Expr | None = None) -> list[Goal]:
        """The forms of the expression, or of another one, far from the walls; in one variable, for large values."""
        region = self.region
        if len(region.variables) == 1:
            region = replace(region, constraints=()).meet(Affine.variable(region.variables[0]) - self.low)
        goals = []
        for part, form in read(expr or self.expr, region):
            if is_wide(part, len(region.variables)):
                if isinstance(form, Undefined):
                    raise Undefined(f"a term of the sum has no value: {form}")
                if isinstance(form, Obstacle):
                    raise form
                goals += Goal(form, part).on([part])
        if not goals:
            raise Unsupported("the domain is too thin for a recurrence")
        return goals

    def threshold(self, goals: Iterable[Goal]) -> int:
        """From where on the variable lies in the goals' regions, if it is the only one."""
        if len(self.region.variables) != 1:
            return self.low
        axis = Affine.variable(self.region.variables[0])
        return -int(min(goal.region.maximum(-goal.region.express(axis)) for goal in goals))

    def valid_from(self, left: Expr, right: Expr, threshold: int) -> int | None:
        """The least start from which an equation seems to hold. In one variable it is known to from `threshold` on."""
        if self.name is None:
            return 0
        if len(self.region.variables) > 1:
            starts = range(self.low, self.low + LATEST_START + 1)
            return next((start for start in starts if not any(self.starting(start).failures(left, right))), None)
        start = int(min(max(threshold, self.low), extent(self.region, self.name)[1] + 1))
        if not holds_at(left, right, {self.name: start}) and start == threshold:
            return None
        while start > self.low and holds_at(left, right, {self.name: start - 1}):
            start -= 1
        return start

    def failures(self, left: Expr, right: Expr) -> Iterable[Mapping[str, int]]:
        """Those of the region's first points at which an equation is not seen to hold."""
        first = islice(points(self.region), SCREENED_POINTS * len(self.region.variables))
        return (point for point in first if not holds_at(left, right, point))

    def claim(self, left: Expr, right: Expr) -> Claim:
        conditions = []
        parts = self.region.settled()
        for wall in (parts[0] if len(parts) == 1 and not parts[0].steps else self.region).constraints:
            one, relation, other = condition_sides(wall)
            conditions.append(Condition((one, other), (relation,)))
        return Claim((left, right), self.region.variables, tuple(conditions))

    @property
    def names(self) -> frozenset[str]:
        """Those that are in use."""
        return self.region.reserved.union(free_symbols(self.expr), self.region.variables)


def is_sum(node: Expr) -> bool:
    return isinstance(node, Call) and node.name in ("sum", "hyper", "qhyper")


def holds_at(left: Expr, right: Expr, point: Mapping[str, int]) -> bool:
    try:
        return vanishes(value_at(Add((left, Neg(right))), point))
    except Obstacle:
        return False
