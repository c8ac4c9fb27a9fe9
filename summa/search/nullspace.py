"""Linear relations between vectors of rational functions.

Whether there is one is seen modulo a prime, at a point. Only then is any exact work done.
"""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress

from summa.algebra.affine import rational
from summa.algebra.limits import tick
from summa.algebra.polynomial import Gens, Poly, union, without_content
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.sampling import PRIME, sample

Vector = Mapping[Hashable, Rat]

MANY_TERMS, MOST_INTERPOLATED = 1000, 3
"""Measured: interpolation can pay for a system with more terms than this, in at most so many generators."""


def common_factor(values: Sequence[Rat]) -> Rat:
    """The greatest common divisor of the nonzero values, as far as their factors show it."""
    values = [value for value in values if value] or [ONE]
    factors = {factor: None for value in values for factor in value.factors}
    least = {factor: min(value.factors.get(factor, 0) for value in values) for factor in factors}
    top = math.gcd(*(value.constant.numerator for value in values))
    bottom = math.lcm(*(value.constant.denominator for value in values))
    return Rat(rational(top, bottom), {factor: exponent for factor, exponent in least.items() if exponent})


def _without(value: Rat, common: Rat) -> Rat:
    """The quotient by a common factor, which need not be factored for it."""
    return value * Rat(rational(1, common.constant), {factor: -e for factor, e in common.factors.items()})


def primitive(values: Sequence[Rat]) -> list[Rat]:
    """The multiple of a vector whose entries are coprime polynomials, the last with a positive constant."""
    values = [value.factored() for value in values]
    common = common_factor(values) * (-1 if values[-1].constant < 0 else 1)
    return [_without(value, common) for value in values]


def _independent_rows(rows: list[list[Rat]]) -> list[list[Rat]]:
    """The first basis of the row space among the rows."""
    basis: list[tuple[int, list[int]]] = []
    chosen = []
    for row in rows:
        residues = list(map(sample, row))
        for place, other in basis:
            residues = [(a * other[place] - b * residues[place]) % PRIME for a, b in zip(residues, other, strict=True)]
        if any(residues):
            basis.append((next(i for i, a in enumerate(residues) if a), residues))
            chosen.append(row)
            if len(chosen) == len(row):
                break
    return chosen


def length(row: Iterable[Rat]) -> int:
    """The number of terms in all the factors."""
    return sum(len(f.poly) * abs(e) for value in row for f, e in value.factors.items())


def relation(vectors: Sequence[Vector]) -> list[Rat] | None:
    """Coprime polynomials `c_i`, the last not 0, with `sum c_i * vectors[i] = 0`; None if there are none.

    A sample decides which equations count, so the caller checks the answer.
    """
    places = dict.fromkeys(place for vector in vectors for place in vector)
    rows = sorted(([vector.get(place, ZERO) for vector in vectors] for place in places), key=length)
    width = len(vectors)
    if not any(factor.poly.is_algebraic for row in rows for value in row for factor in value.factors):
        with suppress(ValueError):
            if len(rows := _independent_rows(rows)) == width:
                return None
    scales = [ONE] * width
    for _ in range(2):
        commons = [common_factor([row[i] for row in rows]) for i in range(width)]
        scales = [scale * common for scale, common in zip(scales, commons, strict=True)]
        rows = [[_without(value, common) for value, common in zip(row, commons, strict=True)] for row in rows]
        rows = [[_without(value, common) for value in row] for row in rows for common in [common_factor(row)]]
    solution = kernel_vector([[value.numerator.reduced() for value in row] for row in rows], width)
    if solution is None:
        return None
    return primitive([Rat.from_poly(poly) / scale for poly, scale in zip(solution, scales, strict=True)])


def kernel_vector(rows: list[list[Poly]], width: int) -> list[Poly] | None:
    """A solution whose last entry is not 0, by interpolation or by elimination; None if there is none."""
    ring = union(poly.gens for row in rows for poly in row)
    rows = [without_content([Poly(ring, poly.lifted(ring)) for poly in row])[1] for row in rows]
    is_large = sum(len(poly) for row in rows for poly in row) > MANY_TERMS and len(rows) == width - 1 > 3
    if is_large and 0 < len(ring) <= MOST_INTERPOLATED and not rows[0][0].is_algebraic:
        from summa.search.interpolation import interpolated_kernel

        with suppress(ZeroDivisionError):
            if solution := interpolated_kernel(rows, ring):
                return solution
    return _eliminated(rows, width, ring)


def _eliminated(rows: list[list[Poly]], width: int, ring: Gens) -> list[Poly] | None:
    pivots: list[tuple[int, list[Poly]]] = []
    while choices := [(len(row[i]), r, i) for r, row in enumerate(rows) for i in range(width - 1) if row[i]]:
        _, r, i = min(choices)
        pivots.append((i, pivot := rows.pop(r)))
        for r, row in enumerate(rows):
            if row[i]:
                tick()
                a, b = without_content([pivot[i], row[i]])[1]
                rows[r] = without_content(
                    [(row[j] * a - pivot[j] * b).reduced() if j != i else a * 0 for j in range(width)]
                )[1]
    if any(row[-1] for row in rows):
        return None
    solution = [Poly.constant(int(i == width - 1), ring) for i in range(width)]
    for i, row in reversed(pivots):
        tick()
        total = sum((x * y for x, y in zip(row, solution, strict=True)), Poly.constant(0, ring)).reduced()
        a, b = without_content([row[i], total])[1]
        solution = [(x * a).reduced() for x in solution]
        solution[i] = -b
    return solution
