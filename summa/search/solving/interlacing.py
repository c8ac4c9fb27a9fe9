"""Solutions that are hypergeometric on residue classes alone.

They belong to right factors that are equivalent to `S^m - a(n)`, with `m` at most the order (Hendriks and
Singer, 1999). Then the recurrence in steps of `m` has more hypergeometric solutions than the one in steps of 1.
"""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import reduce
from itertools import combinations
from math import comb

from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import Rat
from summa.search.solving.operators import Axis, Vector, cleared, section
from summa.search.solving.petkovsek import HIGHEST_PERIOD, Solutions, hypergeometric_solutions
from summa.search.solving.rational import logarithm
from summa.search.solving.roots import X, irreducible_factors, polynomial
from summa.search.zeilberger import Operator


class Interlaced(Obstacle):
    """The recurrence has more closed-form solutions on residue classes."""

    def __init__(self, modulus: int) -> None:
        super().__init__("the recurrence has solutions on residue classes that are too fine")
        self.modulus = modulus


def rule_out_interlacing(operator: Operator, name: str, solutions: Solutions) -> None:
    """Raise `Interlaced` or `Unsupported`, unless these solutions span all that have closed forms."""
    for constant in solutions.unwritten:
        for modulus in range(2, HIGHEST_PERIOD + 1):
            if all(len(factor) <= 3 for factor in irreducible_factors(Rat.generator(X) - constant**modulus)):
                raise Interlaced(modulus)
    axis, doubt = Axis.of(operator, name), solutions.doubt
    for modulus in range(2, len(operator) - len(solutions.basis)):
        if not all(_has_room(operator, axis, modulus, sign) for sign in ((1, -1) if axis.gen.base else (1,))):
            continue
        sectioned = section(operator, axis, modulus)
        found = hypergeometric_solutions(sectioned, axis._replace(step=modulus))
        if found.basis and (len(sectioned) < len(operator) or len(found.basis) > len(solutions.basis)):
            raise Interlaced(modulus)
        doubt = doubt or found.doubt
    if doubt:
        raise Unsupported(doubt)


def _edges(operator: Operator, axis: Axis, sign: int) -> Iterator[tuple[Fraction, Vector]]:
    """The slope and the coefficients of each edge of the Newton polygon at infinity (`sign` 1) or 0 (-1)."""
    rows = {i: axis.coefficients(c) for i, c in enumerate(operator) if c}
    degrees = {i: max(sign * j for j in row) for i, row in rows.items()}
    for slope in {Fraction(degrees[i] - degrees[j], j - i) for i, j in combinations(degrees, 2)}:
        top = max(degree + i * slope for i, degree in degrees.items())
        yield slope, {i: rows[i][sign * degree] for i, degree in degrees.items() if degree + i * slope == top}


def _has_room(operator: Operator, axis: Axis, modulus: int, sign: int) -> bool:
    """Whether an edge can hold that of `S^m - a(n)`, which is `X^m - c`; in the q-case, up to powers of `q`."""
    for slope, edge in _edges(operator, axis, sign):
        if max(edge) - min(edge) < modulus or (slope * modulus).denominator > 1:
            continue
        if not axis.gen.base:
            classes = [
                polynomial({i // modulus: c for i, c in edge.items() if i % modulus == j}) for j in range(modulus)
            ]
            common = reduce(Poly.gcd, [part.numerator for part in cleared(classes) if part])
            if sum(map(bool, common.coefficients(X))) > 1:
                return True
            continue
        if slope.denominator > 1:
            return True
        twist = Rat.generator(axis.gen.base, sign * int(slope))
        equation = polynomial({i: c * twist ** comb(i, 2) for i, c in edge.items()})
        factors = [factor for factor in irreducible_factors(equation) if factor[0]]
        if any(len(factor) > 2 for factor in factors):
            return True
        if any(
            logarithm((a * d / (b * c)) ** modulus, axis) is not None for (a, b), (c, d) in combinations(factors, 2)
        ):
            return True
    return False
