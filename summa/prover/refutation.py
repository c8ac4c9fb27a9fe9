"""Looking at a claim point by point. A point can refute it; no number of points proves it."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from flint import fmpz

from summa.algebra.affine import Rational
from summa.algebra.limits import Obstacle, Undefined, Unsupported
from summa.kernel.meaning import BASE_POSITION
from summa.kernel.summation import Infinite
from summa.language import tree
from summa.language.claim import Claim
from summa.language.printer import show
from summa.language.tree import INFINITY, Add, Call, Div, Expr, Number, Pow, free_symbols
from summa.prover.evaluation import is_nonzero, values_at
from summa.search.points import Point
from summa.terms.form import Form, collect


class Finding(NamedTuple):
    """Something amiss at a point: two `sides` whose `values` differ, or one side that is `undefined`."""

    point: Point
    sides: tuple[Expr, ...]
    samples: dict[str, Rational]
    """The parameters that were given values."""
    values: tuple[Form, ...] = ()
    undefined: Undefined | None = None


def _primes(start: int, count: int) -> list[int]:
    return [p for p in range(start, start + 40 * count + 200) if fmpz(p).is_prime()][:count]


class Examiner:
    """Evaluates a claim at points, with rational numbers for as many parameters as keep the values exact."""

    def __init__(self, claim: Claim) -> None:
        self.claim = claim
        self.passed: list[Point] = []
        self._seen: dict[tuple[int, ...], Finding | None] = {}
        nodes = [node for side in claim.sides for node in tree.walk(side)]
        self.parameters = sorted(claim.parameters)
        exponents = [node.exponent for node in nodes if isinstance(node, Pow)]
        fractions = [n.denominator for e in exponents for n in tree.walk(e) if isinstance(n, Div)]
        roots = [2 for node in nodes if isinstance(node, Call) and node.name == "sqrt"]
        self._degree = min(math.lcm(*roots[:1], *(d.value or 1 for d in fractions if isinstance(d, Number))), 12)
        symbolic = frozenset[str]().union(*(self._transcendental(node) for node in nodes))
        calls = [node for node in nodes if isinstance(node, Call) and node.name in BASE_POSITION]
        bases = frozenset[str]().union(*(free_symbols(node.args[BASE_POSITION[node.name]]) for node in calls))
        self._second_start = 10**4 + zlib.crc32(" = ".join(map(show, claim.sides)).encode()) % 2**15
        everything = frozenset(self.parameters)
        self._choices = list(dict.fromkeys([everything - symbolic, everything - symbolic - bases, frozenset[str]()]))

    def _transcendental(self, node: Expr) -> frozenset[str]:
        """The parameters that a number for would make this node an irrational number."""
        match node:
            case Pow(base, exponent) if free_symbols(exponent).intersection(self.parameters):
                return free_symbols(node)
            case Pow(base, Div()) | Call("sqrt", (base,)) if any(isinstance(part, Add) for part in tree.walk(base)):
                return free_symbols(base)
            case Call("qbinomial", (top, bottom, _)) if free_symbols(Add((top, bottom))).intersection(self.parameters):
                return free_symbols(node)
            case Call("cos" | "sin"):
                return free_symbols(node)
        return frozenset()

    def _samples(self, start: int) -> dict[str, Rational]:
        primes = _primes(start, 2 * len(self.parameters))
        return {v: Fraction(primes[i], primes[-1 - i]) ** self._degree for i, v in enumerate(self.parameters)}

    def first(self, points: Iterable[Point]) -> Finding | None:
        return next((finding for point in points if (finding := self.examine(point))), None)

    def examine(self, point: Point) -> Finding | None:
        """What is amiss at the point; None if nothing is seen to be."""
        key = tuple(point[name] for name in self.claim.variables)
        if key not in self._seen:
            self._seen[key] = self._examine(point)
        return self._seen[key]

    def _examine(self, point: Point) -> Finding | None:
        while True:
            try:
                finding = self.compare(point, self._choices[0])
                if finding and finding.samples:
                    # The samples may have hit a pole, or a case, that generic values miss. No claim can foresee these.
                    finding = self.compare(point, self._choices[0], self._second_start)
            except Unsupported as obstacle:
                if len(self._choices) == 1 or isinstance(obstacle, Infinite):
                    return None
                del self._choices[0]
                continue
            if finding is None:
                self.passed.append(point)
            return finding

    def compare(self, point: Point, sampled: frozenset[str] = frozenset(), start: int = 1000) -> Finding | None:
        """What is amiss when the `sampled` parameters have values. Raises `Unsupported` if that cannot be told."""
        samples = self._samples(start)
        used = {name: value for name, value in samples.items() if name in sampled}
        for sides in pairwise(self.claim.sides) if len(self.claim.sides) > 1 else [self.claim.sides]:
            try:
                values = _values(sides, point, used)
            except Undefined as undefined:
                return Finding(point, sides, used, undefined=undefined)
            if len(values) > 1 and is_nonzero(collect([*values[0], *(-term for term in values[1])]), samples):
                return Finding(point, sides, used, tuple(values))
        return None


def _values(sides: tuple[Expr, ...], point: Point, samples: dict[str, Rational]) -> list[Form]:
    try:
        return values_at(sides, {**samples, **point})
    except Infinite:
        return values_at(tuple(_with_series_summed(side, point) for side in sides), {**samples, **point})


def _with_series_summed(node: Expr, point: Point) -> Expr:
    from summa.prover.lemmas import Diverges, series_value

    if not (isinstance(node, Call) and node.name in (*tree.BINDERS, "hyper", "qhyper")):
        return tree.rebuild(node, lambda child: _with_series_summed(child, point))
    try:
        values_at((node,), point)
    except Infinite:
        if node.name.endswith("hyper") or len(node.args) == 2 or INFINITY in tree.walk(Add(node.args[2:])):
            try:
                return Add((series_value(node, point),))
            except Diverges:
                raise
            except Obstacle:
                raise Infinite from None
    return node
