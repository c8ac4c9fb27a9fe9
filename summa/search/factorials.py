"""The greatest factorial factorization and its q-form (Paule and Strehl, "Symbolic summation: some recent
developments"), read off the irreducible factors."""

from __future__ import annotations

from summa.algebra.generators import Gen
from summa.algebra.ratfun import ONE, Rat
from summa.search.orbits import by_orbit
from summa.terms.term import INDEX


def falling(factor: Rat, length: int) -> Rat:
    """`G(k)*G(k-1)*..*G(k-length+1)`."""
    return Rat.product(factor.shift(INDEX, -j) for j in range(length if factor != ONE else 0))


def greatest_factorials(polynomial: Rat, gen: Gen) -> list[Rat]:
    """The `G_i`, from `G_1` on, of a factored polynomial in `gen`: monic, or for `q^k` with the constant term 1.

    Each run of neighbouring factors that all have at least some multiplicity is one falling factorial.
    """
    found: dict[int, Rat] = {}
    for places in by_orbit(polynomial.factors, INDEX):
        below = 0
        for level in sorted({polynomial.factors[factor] for factor in places.values()}):
            length = 0
            reached = {i for i, factor in places.items() if polynomial.factors[factor] >= level}
            for i in sorted(reached):
                length = length + 1 if i - 1 in reached else 1
                if i + 1 not in reached:
                    scale = Rat.from_poly(places[i].poly.coefficients(gen)[0 if gen.base else -1])
                    found[length] = found.get(length, ONE) * (Rat(1, {places[i]: 1}) / scale) ** (level - below)
            below = level
    return [found.get(length, ONE) for length in range(1, max(found, default=0) + 1)]
