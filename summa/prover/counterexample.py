"""Help with a claim that fails: its least counterexample, and the point from which it holds."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, OutOfTime, time_left, time_limit
from summa.kernel.statements import domain
from summa.language.claim import Claim, Condition
from summa.language.printer import show
from summa.language.tree import Add, Symbol, number
from summa.prover.outcome import Outcome
from summa.prover.proving import Unproved, prove_claim
from summa.prover.refutation import Examiner, Finding
from summa.search.points import Point, contains, extent, points
from summa.terms.writing import form_expr

FAR = 41
"""How many points of one variable are looked at, from the start and from each suspect, before giving up."""

SHORT_GAP = 150
"""Up to this many points before a counterexample are looked at one by one; more are covered by a proof."""

LOOKING, HELPING, TIDYING = 10.0, 3.0, 0.3
"""The most seconds for finding a counterexample, a point from which the claim holds, and exact values."""

MOST_MISSES = 12
"""After so many counterexamples we stop looking for a point from which the claim holds."""

LONGEST_VALUE = 150
"""Values with more terms than this are shown for sample values of the parameters."""


class Inquiry:
    def __init__(self, claim: Claim, variable: str | None) -> None:
        self.claim, self.variable = claim, variable
        self.region = domain(claim)
        self.examiner = Examiner(claim)

    def _near(self, suspect: Point, count: int) -> Iterator[Point]:
        """The points of the domain from just before a suspect on."""
        walls = [Affine.variable(name) - value + 1 for name, value in suspect.items()]
        return islice(points(self.region.meet(*walls)), count)

    def look_further(self, suspects: list[Point]) -> Finding | None:
        count = FAR * len(self.claim.variables) ** 2 or 1
        suspects = sorted(suspects, key=lambda point: sum(point.values()))[:FAR]
        with suppress(OutOfTime), time_limit(min(time_left() / 2, LOOKING)):
            close = (point for suspect in suspects for point in self._near(suspect, count // 4))
            farther = (point for suspect in suspects for point in self._near(suspect, count))
            return self.examiner.first(chain(close, islice(points(self.region), count), farther))
        return None

    def coverage(self) -> str:
        """How far the claim was checked, as the end of a sentence."""
        passed = self.examiner.passed
        if len(self.claim.variables) != 1:
            return f"; no counterexample at the {len(passed)} points tried" if len(passed) > 1 else ""
        (name,) = self.claim.variables
        run = [p[name] for p in _while_in(points(self.region), passed)]
        return f"; no counterexample for {min(run)} <= {name} <= {max(run)}" if run else ""

    def verdict(self, finding: Finding) -> Outcome:
        holds_from = None
        if len(self.claim.variables) == 1 and math.isfinite(extent(self.region, self.claim.variables[0])[0]):
            finding = self._least(finding)
            with suppress(OutOfTime), time_limit(min(time_left() / 2, HELPING)):
                holds_from = self._holds_from(finding)
        exact = finding
        with suppress(OutOfTime, Obstacle), time_limit(min(time_left() / 2, TIDYING)):
            found = finding.samples and self._is_near(finding.point) and self.examiner.compare(finding.point)
            exact = found if found and _length(found) <= LONGEST_VALUE else finding
        if exact.undefined:
            return Outcome("undefined", self.claim, _why_undefined(exact), exact.point, holds_from=holds_from)
        given = ", ".join(f"{name} = {show(number(value))}" for name, value in exact.samples.items())
        reason = "the sides differ" + (f" (the values are those for {given})" if given else "")
        return Outcome("refuted", self.claim, reason, exact.point, tuple(map(form_expr, exact.values)), holds_from)

    def _is_near(self, point: Point) -> bool:
        """Whether exact values are within reach there: they have a degree of about `2*n` in the parameters."""
        distance, count = sum(map(abs, point.values())), len(self.examiner.parameters)
        return math.comb(2 * distance + count, count) <= 20_000

    def _restricted(self, relation: str, bound: int) -> Claim:
        condition = Condition((Symbol(self.claim.variables[0]), number(bound)), (relation,))
        return replace(self.claim, conditions=(*self.claim.conditions, condition))

    def _least(self, finding: Finding) -> Finding:
        (name,) = self.claim.variables
        start = int(extent(self.region, name)[0])
        with suppress(OutOfTime), time_limit(time_left() / 2):
            while (end := finding.point[name]) - start > SHORT_GAP and len(self.claim.sides) > 1:
                earlier = self._failure(self._restricted("<", end))
                if earlier is True:
                    return finding
                if not earlier:
                    break
                finding = earlier
            return self.examiner.first({name: n} for n in range(start, finding.point[name])) or finding
        return finding

    def _failure(self, claim: Claim) -> Finding | bool:
        """True if a part of the claim is proved; else a point of it that is amiss, if one is found."""
        try:
            return bool(prove_claim(claim, self.variable))
        except Unproved as failure:
            part = Inquiry(claim, self.variable)
            part.examiner = self.examiner
            return part.look_further(failure.suspects) or False

    def _holds_from(self, finding: Finding) -> int | None:
        (name,) = self.claim.variables
        misses = 0
        while len(self.claim.sides) > 1 and misses < MOST_MISSES and self._is_near(finding.point):
            start = finding.point[name] + 1
            following = [point for n in range(start, start + 6) if contains(self.region, point := {name: n})]
            if not following:
                break
            later = self.examiner.first(following) or self._failure(self._restricted(">=", start))
            if isinstance(later, bool):
                return start if later else None
            finding, misses = later, misses + 1
        return None


def _length(finding: Finding) -> int:
    return sum(len(factor.poly) for form in finding.values for term in form for factor in term.coefficient.factors)


def _while_in(candidates: Iterator[Point], known: list[Point]) -> Iterator[Point]:
    for point in candidates:
        if point not in known:
            return
        yield point


def _why_undefined(finding: Finding) -> str:
    from summa.prover.lemmas import Diverges
    from summa.prover.narration.failure import undefined_term

    if not isinstance(finding.undefined, Diverges):
        with suppress(OutOfTime, Obstacle):
            return undefined_term(Add(finding.sides), finding.point)
    return str(finding.undefined)
