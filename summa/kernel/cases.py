"""Case analysis on demand.

A computation asks its `Scope` whether linear forms are >= 0. Where the answer is not the same at every point,
the scope narrows itself to one side and the other side is put by, to be computed again. So each result comes
with a set of points on which every answer given was true, and these sets partition the whole.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple, TypeVar

from summa.algebra.affine import Affine, rational
from summa.algebra.limits import Obstacle, Undefined, Unsupported, tick
from summa.algebra.radicals import NeedsRoot
from summa.kernel.region import Region
from summa.terms.powers import NeedsBase
from summa.terms.term import INDEX

Result = TypeVar("Result")

MOST_CASES = 20_000
SHORT_SUM, SHORT_NUMERIC_SUM = 8, 3000
"""Sums up to these lengths, with and without variables about, are taken term by term."""


class NeedsClasses(Exception):
    """The computation must start again in residue classes in which `form` has integer coefficients."""

    def __init__(self, form: Affine) -> None:
        self.form = form


class Scope(ABC):
    depth = 0
    """How many summation indices are in scope."""

    @abstractmethod
    def holds(self, form: Affine) -> bool:
        """Whether `form >= 0`."""

    @property
    @abstractmethod
    def region(self) -> Region:
        """The points that are in scope now."""

    def is_integer(self, form: Affine) -> bool:
        if form.period > 1:
            raise NeedsClasses(form)
        return form.constant.denominator == 1

    def floor(self, form: Affine) -> Affine:
        self.is_integer(form)
        return form.rounded_down()

    def is_zero(self, form: Affine) -> bool:
        return not (self.holds((-form).negation()) or self.holds(form.negation()))


class Case(Scope):
    """A region of the integer variables."""

    def __init__(self, region: Region) -> None:
        self._region = region
        self.others: list[Region] = []
        self._answers: dict[Affine, bool] = {}

    @property
    def region(self) -> Region:
        return self._region

    def holds(self, form: Affine) -> bool:
        if not form.terms:
            return form.constant >= 0
        if form not in self._answers:
            self._answers[form] = self._decide(form.tightened())
        return self._answers[form]

    def _decide(self, form: Affine) -> bool:
        above, below = self._region.maximum(form), self._region.maximum(form.negation())
        answer = above >= below  # Go on with the larger side: the other is then often a few points.
        if min(above, below) >= 0:
            kept, other = (form, form.negation()) if answer else (form.negation(), form)
            self.others.append(self._region.meet(other))
            self._region = self._region.meet(kept)
        return answer


def cases(region: Region, compute: Callable[[Case], Result]) -> Iterator[tuple[Region, Result | Obstacle]]:
    """A partition of the region, each part with the result on it or with what stopped the computation."""
    pending = region.settled()[::-1]
    for _ in range(MOST_CASES):
        if not pending:
            return
        tick()
        case = Case(start := pending.pop())
        try:
            result: Result | Obstacle = compute(case)
        except NeedsClasses as need:
            name, slope = next(term for term in need.form.terms if term[1].denominator > 1)
            pending += [part for rest in start.classes(name, slope.denominator) for part in rest.settled()][::-1]
            continue
        except (NeedsRoot, NeedsBase):
            raise
        except Obstacle as obstacle:
            result = obstacle
        pending += [part for other in case.others for part in other.settled()][::-1]
        if isinstance(result, Obstacle) and case.others:
            pending += case.region.settled()  # It may go through once a hyperplane is substituted.
        else:
            yield case.region, result
    raise Unsupported(f"more than {MOST_CASES} cases")


class Cell(NamedTuple):
    """The summation indices `scale*j + shift` for the integers `lower <= j <= upper`. None is infinite."""

    lower: Affine | None
    upper: Affine | None
    scale: int = 1
    shift: Affine = Affine()


class Slice(Scope):
    """A range of one summation index over the points of an outer scope. Limits are compared in that scope."""

    def __init__(self, outer: Scope, cell: Cell) -> None:
        self.outer, self.cell = outer, cell
        self.depth = outer.depth + 1
        self.name = INDEX + (str(outer.depth) if outer.depth else "")
        self.others: list[Cell] = []

    @property
    def region(self) -> Region:
        region, index = self.outer.region, Affine.variable(self.name)
        limits = [(index - limit) * sign for limit, sign in ((self.cell.lower, 1), (self.cell.upper, -1)) if limit]
        return replace(region, variables=(*region.variables, self.name)).meet(*limits)

    def holds(self, form: Affine) -> bool:
        if not (slope := form.coefficient(self.name)):
            return self.outer.holds(form)
        if slope < 0:
            return not self.holds(form.negation())
        start = (form.without(self.name) / -slope).rounded_up()
        before = just_below(start)
        if self.cell.lower and self._clears(self.cell.lower - start):
            return True
        if self.cell.upper and self._clears(before - self.cell.upper):
            return False
        high, low = self.cell._replace(lower=start), self.cell._replace(upper=before)
        answer = _width(high) >= _width(low)
        self.cell, other = (high, low) if answer else (low, high)
        self.others.append(other)
        return answer

    def _clears(self, gap: Affine) -> bool:
        """Whether `gap >= 0`. One that is at most 0 is taken not to be: a cell that may be empty spares a case."""
        if gap.terms and (region := self.outer.region).implies(-gap) and not region.implies(gap):
            return False
        return self.outer.holds(gap)


def just_below(lower: Affine) -> Affine:
    """The upper limit that admits just the integers that the rounded lower limit `lower` does not."""
    return lower - rational(1, lower.period)


def just_above(upper: Affine) -> Affine:
    return upper + rational(1, upper.period)


def _width(cell: Cell) -> float:
    if cell.lower and cell.upper and cell.lower.terms == cell.upper.terms:
        return math.floor(cell.upper.constant - cell.lower.constant)
    return math.inf


def cells(
    scope: Scope, whole: Cell, compute: Callable[[Scope, Affine], Result]
) -> Iterator[tuple[Cell | None, Result]]:
    """A partition of a range of summation, each part with `compute(scope, index)` on it.

    A part is a cell, on which the result holds the variable of a `Slice` for `j`, or else None for one index.
    Every cell has `upper >= lower - 1`.
    """
    pending = [whole]
    for _ in range(MOST_CASES):
        if not pending:
            return
        cell = pending.pop()
        lower, upper = cell.lower and cell.lower.rounded_up(), cell.upper and cell.upper.rounded_down()
        cell = cell._replace(lower=lower, upper=upper)
        if lower and upper and (not scope.holds(upper - lower + 1) or scope.region.implies((upper - lower).negation())):
            continue
        short = SHORT_SUM if scope.region.variables else SHORT_NUMERIC_SUM
        if _width(cell) < short and lower and lower.is_integral:
            yield from _points(scope, cell, compute)
            continue
        part = Slice(scope, cell)
        try:
            result = compute(part, Affine.variable(part.name) * cell.scale + cell.shift)
        except NeedsClasses as need:
            if need.form.coefficient(part.name).denominator == 1:
                raise NeedsClasses(need.form.without(part.name)) from None
            pending += _classes(cell, need.form, part.name)
        except (NeedsRoot, NeedsBase):
            raise
        except (Undefined, Unsupported) as obstacle:
            if part.others:
                pending += [*part.others, part.cell]
            elif lower and _width(cell) < SHORT_NUMERIC_SUM:
                yield from _points(scope, cell, compute)
            elif not scope.region.variables and isinstance(obstacle, Undefined):
                # At a point this is a verdict, so it must be seen at an index.
                compute(scope, (lower or upper or Affine()) * cell.scale + cell.shift)
                raise Unsupported("a summand is outside the supported class") from None
            elif not (lower and upper) or scope.holds(upper - lower):
                raise
        else:
            pending += part.others
            yield part.cell, result
    raise Unsupported(f"more than {MOST_CASES} cases")


def _points(scope: Scope, cell: Cell, compute: Callable[[Scope, Affine], Result]) -> Iterator[tuple[None, Result]]:
    assert cell.lower and cell.upper
    first, last = -scope.floor(-cell.lower), scope.floor(cell.upper)
    for i in range(int((last - first).constant) + 1):
        tick()
        yield None, compute(scope, (first + i) * cell.scale + cell.shift)


def _classes(cell: Cell, form: Affine, name: str) -> list[Cell]:
    """The residue classes of the index, counted from an origin that clears the other denominators if one does."""
    slope = form.coefficient(name)
    modulus = slope.denominator
    if modulus > 1000:
        raise Unsupported(f"too many residue classes: {modulus}")
    tried = sorted(range(-modulus, modulus), key=lambda s: (abs(s), -s))
    origin = {v: next((s for s in tried if (slope * s + c).denominator == 1), 0) for v, c in form.without(name).terms}
    starts = [Affine.of(origin, residue) for residue in reversed(range(modulus))]
    return [
        Cell(
            cell.lower and (cell.lower - start) / modulus,
            cell.upper and (cell.upper - start) / modulus,
            cell.scale * modulus,
            start * cell.scale + cell.shift,
        )
        for start in starts
    ]
