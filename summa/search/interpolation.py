"""The kernel of a matrix of polynomials, by evaluation and interpolation modulo primes.

The work grows with the size of the answer, which is often far below that of the minors. Chance decides when enough
points and primes have been seen, so the caller checks the answer.
"""

from __future__ import annotations

import random
from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any

from flint import fmpz, nmod_mpoly_ctx, nmod_poly

from summa.algebra.limits import tick
from summa.algebra.polynomial import Gens, Poly

Matrix = list[list[Any]]

SMALL_GROWTH, GROWTH, LARGE = 0.5, 1.5, 15_000
"""Measured: exact elimination is the faster if the solution's degree is above the first multiple of the entries';
for a system in several generators that has so many terms, above the second."""
SPARE_BITS = 32
"""A residue that is so much shorter than its modulus is taken to be the integer itself."""


def interpolated_kernel(rows: list[list[Poly]], ring: Gens) -> list[Poly] | None:
    """The coprime solution of `m` equations in `m + 1` unknowns, whose first `m` columns are independent.

    Raises `ZeroDivisionError` if they are not. None if it is too large for this method. All entries are in `ring`.
    """
    # Elimination is in the generator of the highest degree; the others are interpolated.
    order = sorted(range(len(ring)), key=lambda i: -max(poly.degree(ring[i]) for row in rows for poly in row))
    terms = [[{tuple(e[i] for i in order): c for e, c in poly.terms()} for poly in row] for row in rows]
    known: dict[tuple[int, tuple[int, ...]], int] = {}
    modulus = 1
    for prime in _primes():
        context = nmod_mpoly_ctx.get(("x", len(ring)), modulus=prime)
        matrix = [[context.from_dict({e: c % prime for e, c in entry.items()}) for entry in row] for row in terms]
        if not known and not _cancels(matrix):
            return None
        solution = _solve(matrix, len(ring) - 1, random.Random(prime))
        image = {(j, e): int(c) for j, poly in enumerate(solution) for e, c in poly.to_dict().items()}
        unit = modulus * pow(modulus, -1, prime)
        modulus *= prime
        known = {x: (known.get(x, 0) * (1 - unit) + image.get(x, 0) * unit) % modulus for x in known | image}
        if scale := _common_denominator(list(known.values()), modulus):
            break
    entries: list[dict[tuple[int, ...], int]] = [{} for _ in rows[0]]
    for (j, e), residue in known.items():
        entries[j][tuple(e[order.index(i)] for i in range(len(ring)))] = _balanced(residue * scale, modulus)
    return [Poly.from_terms(ring, entry) for entry in entries]


def _cancels(matrix: Matrix) -> bool:
    """Whether, on a line, the solution has a degree that is small beside that of the entries."""
    context, rng = matrix[0][0].context(), random.Random(0)
    point = {i: rng.randrange(context.modulus()) for i in range(1, context.nvars())}
    line = [[entry.subs(point) for entry in row] for row in matrix]
    degree = max(entry.total_degree() for row in line for entry in row)
    growth = GROWTH if point and sum(len(entry) for row in matrix for entry in row) > LARGE else SMALL_GROWTH
    return all(int(entry.total_degree()) <= growth * int(degree) for entry in _eliminate(line, context))


def _primes() -> Iterator[int]:
    return (p for p in range(2**62 - 1, 0, -2) if fmpz(p).is_prime())


def _balanced(residue: int, modulus: int) -> int:
    return (residue + modulus // 2) % modulus - modulus // 2


def _common_denominator(residues: list[int], modulus: int) -> int:
    """Of the fractions with these residues; 0 if the modulus is too small to tell."""
    scale = 1
    for residue in residues:
        if abs(_balanced(residue * scale, modulus)) > modulus >> SPARE_BITS:
            scale *= _denominator(residue * scale % modulus, modulus, lambda quotient: quotient >> SPARE_BITS)
            if not scale:
                return 0
    return scale * all(abs(_balanced(residue * scale, modulus)) <= modulus >> SPARE_BITS for residue in residues)


def _denominator(residue: Any, modulus: Any, is_large: Callable[[Any], object]) -> Any:
    """Rational reconstruction: the cofactor before a large quotient in Euclid's algorithm, or 0 (Monagan, 2004)."""
    before, cofactor = 0, modulus**0
    while residue:
        quotient, remainder = divmod(modulus, residue)
        if is_large(quotient):
            return cofactor
        modulus, residue, before, cofactor = residue, remainder, cofactor, before - quotient * cofactor
    return 0


def _solve(matrix: Matrix, last: int, rng: random.Random) -> list[Any]:
    """For entries in the generators up to `last`: the coprime solution whose last entry is monic."""
    context = matrix[0][0].context()
    if not last:
        return _eliminate(matrix, context)
    prime = context.modulus()
    probe = [rng.randrange(prime) for _ in range(context.nvars())]
    weights = [rng.randrange(prime) for _ in matrix[0]]
    # The images are monic, so they are values of rational functions. One combination shows their denominator.
    x = nmod_poly([0, 1], prime)
    images, combination, nodes = {}, x * 0, x**0
    while not (denominator := _denominator(combination, nodes, lambda quotient: quotient.degree() > 1)):
        t = rng.randrange(prime)
        images[t] = _solve([[entry.subs({last: t}) for entry in row] for row in matrix], last - 1, rng)
        value = sum(weight * int(entry(*probe)) for weight, entry in zip(weights, images[t], strict=True))
        combination += nodes * ((value - combination(t)) / nodes(t))
        nodes *= x - t
    denominator /= denominator.leading_coefficient()
    solution, basis = [context.constant(0)] * len(weights), context.constant(1)
    for t in list(images)[: (combination * denominator % nodes).degree() + 1]:
        scale, unit = int(denominator(t)), basis / basis.subs({last: t})
        solution = [s + (v * scale - s.subs({last: t})) * unit for s, v in zip(solution, images[t], strict=True)]
        basis *= context.gen(last) - t
    return solution


def _eliminate(matrix: Matrix, context: Any) -> list[Any]:
    """The same for entries in the first generator alone."""

    def dense(entry: Any) -> Any:
        coefficients = [0] * (entry.degrees()[0] + 1)
        for exponents, coefficient in zip(entry.monoms(), entry.coeffs(), strict=True):
            coefficients[exponents[0]] = coefficient
        return nmod_poly(coefficients, context.modulus())

    def primitive(row: list[Any]) -> list[Any]:
        content = reduce(nmod_poly.gcd, row)
        return [entry // content for entry in row]

    rows, pivots = [[dense(entry) for entry in row] for row in matrix], []
    while rows:
        tick()
        pivot, *rows = sorted(rows, key=lambda row: not row[0])
        pivots.append(pivot)
        rows = [primitive([a * pivot[0] - b * row[0] for a, b in zip(row[1:], pivot[1:], strict=True)]) for row in rows]
    solution = [pivots[0][0] ** 0]
    for lead, *rest in reversed(pivots):
        lead, total = primitive([lead, sum(a * b for a, b in zip(rest, solution, strict=True))])
        solution = [-total, *(entry * lead for entry in solution)]
    if not solution[-1]:
        raise ZeroDivisionError
    unit, zeros = solution[-1].leading_coefficient() ** -1, (0,) * (context.nvars() - 1)
    return [context.from_dict({(i, *zeros): int(c) for i, c in enumerate((s * unit).coeffs())}) for s in solution]
