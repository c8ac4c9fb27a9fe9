"""Polynomials over the integers in any generators. Operands are moved into a common FLINT ring as needed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from flint import fmpz_mpoly, fmpz_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

from summa.algebra.generators import RELATIONS, Gen, Kind

Gens = tuple[Gen, ...]


@lru_cache(maxsize=None)
def _context(count: int) -> Any:
    # FLINT never frees a context, so they go by size and not by the generators' names.
    return fmpz_mpoly_ctx.get(("x", count), "lex")


@lru_cache(maxsize=4096)
def _union(left: Gens, right: Gens) -> Gens:
    return tuple(sorted({*left, *right}, key=lambda gen: gen.rank))


@lru_cache(maxsize=4096)
def _positions(source: Gens, target: Gens) -> dict[int, int]:
    return {i: target.index(gen) for i, gen in enumerate(source) if gen in target}


def union(rings: Iterable[Gens]) -> Gens:
    gens: Gens = ()
    for ring in rings:
        if ring != gens:
            gens = _union(gens, ring)
    return gens


class Poly:
    """`raw` is the FLINT polynomial whose i-th variable is `gens[i]`; `gens` is sorted by rank. Immutable."""

    __slots__ = ("gens", "raw")

    def __init__(self, gens: Gens, raw: Any) -> None:
        self.gens = gens
        self.raw: Any = raw

    @staticmethod
    def constant(value: int, gens: Gens = ()) -> Poly:
        return Poly(gens, _context(len(gens)).constant(value))

    @staticmethod
    def generator(gen: Gen) -> Poly:
        return Poly((gen,), _context(1).gen(0))

    @staticmethod
    def from_terms(gens: Gens, terms: Mapping[tuple[int, ...], Any]) -> Poly:
        return Poly(gens, _context(len(gens)).from_dict(terms))

    @staticmethod
    def product(polys: Sequence[Poly], gens: Gens) -> Poly:
        """The product, in a ring that holds all the factors' generators."""
        raws = sorted((poly.lifted(gens) for poly in polys), key=len)
        # Pairing keeps the operands of equal size, which FLINT's dense methods need.
        while len(raws) > 8 and len(gens) <= 2:
            raws = [raws[i] * raws[i + 1] if i + 1 < len(raws) else raws[i] for i in range(0, len(raws), 2)]
        total = raws[0] if raws else _context(len(gens)).constant(1)
        for raw in raws[1:]:
            total = total * raw
        return Poly(gens, total)

    def __repr__(self) -> str:
        return f"Poly({self.gens}, {self.raw})"

    def __len__(self) -> int:
        return len(self.raw)

    def lifted(self, gens: Gens) -> fmpz_mpoly:
        """`raw` in a ring with more generators, or with fewer if the rest do not occur."""
        if gens == self.gens:
            return self.raw  # type: ignore[no-any-return]
        if not (gens and self.gens):
            return _context(len(gens)).constant(self.raw.leading_coefficient())  # type: ignore[no-any-return]
        return self.raw.project_to_context(_context(len(gens)), _positions(self.gens, gens))  # type: ignore[no-any-return]

    def _with(self, other: Poly | int) -> tuple[Gens, Any, Any]:
        if not isinstance(other, Poly):
            return self.gens, self.raw, other
        gens = self.gens if self.gens == other.gens else _union(self.gens, other.gens)
        return gens, self.lifted(gens), other.lifted(gens)

    def __add__(self, other: Poly | int) -> Poly:
        gens, left, right = self._with(other)
        return Poly(gens, left + right)

    def __sub__(self, other: Poly | int) -> Poly:
        gens, left, right = self._with(other)
        return Poly(gens, left - right)

    def __mul__(self, other: Poly | int) -> Poly:
        gens, left, right = self._with(other)
        return Poly(gens, left * right)

    def __neg__(self) -> Poly:
        return Poly(self.gens, -self.raw)

    def __pow__(self, exponent: int) -> Poly:
        return self if exponent == 1 else Poly(self.gens, self.raw**exponent)

    def divided_by(self, other: Poly) -> Poly | None:
        """The quotient, if it is a polynomial."""
        gens, left, right = self._with(other)
        try:
            return Poly(gens, left / right)
        except DomainError:
            return None

    def __divmod__(self, other: Poly) -> tuple[Poly, Poly]:
        gens, left, right = self._with(other)
        quotient, remainder = divmod(left, right)
        return Poly(gens, quotient), Poly(gens, remainder)

    def gcd(self, other: Poly) -> Poly:
        gens, left, right = self._with(other)
        return Poly(gens, left.gcd(right))

    def resultant(self, other: Poly, gen: Gen) -> Poly:
        gens, left, right = self._with(other)
        return Poly(gens, left.resultant(right, gens.index(gen)))

    def derivative(self, gen: Gen) -> Poly:
        return Poly(self.gens, self.raw.derivative(self.gens.index(gen))) if gen in self.gens else self * 0

    def degree(self, gen: Gen) -> int:
        """The degree in one generator; -1 for the zero polynomial."""
        if gen in self.gens:
            return int(self.raw.degrees()[self.gens.index(gen)])
        return 0 if self else -1

    def terms(self) -> Iterator[tuple[tuple[int, ...], int]]:
        """Exponents and coefficient of each term, the leading one first."""
        for exponents, coefficient in zip(self.raw.monoms(), self.raw.coeffs(), strict=True):
            yield tuple(map(int, exponents)), int(coefficient)

    def trimmed(self) -> Poly:
        """The same polynomial, in the ring of just the generators that occur."""
        gens = tuple([gen for gen, degree in zip(self.gens, self.raw.degrees(), strict=True) if degree > 0])
        return self if len(gens) == len(self.gens) else Poly(gens, self.lifted(gens))

    def coefficients(self, gen: Gen) -> list[Poly]:
        """The coefficients of `gen^0` up to `gen^degree`, in this polynomial's own ring."""
        if gen not in self.gens:
            return [self] if self else []
        x = self.raw.context().gen(self.gens.index(gen))

        def halves(raw: Any, count: int) -> list[Any]:
            if count <= 1 or raw.is_zero():
                return [raw] * count
            high, low = divmod(raw, x ** (count // 2))
            return halves(low, count // 2) + halves(high, count - count // 2)

        return [Poly(self.gens, raw) for raw in halves(self.raw, self.degree(gen) + 1)]

    def grouped(self, gens: Iterable[Gen]) -> dict[tuple[int, ...], Poly]:
        """The nonzero coefficients of the monomials in `gens`, by their exponents."""
        places = [self.gens.index(gen) if gen in self.gens else None for gen in gens]
        groups: dict[tuple[int, ...], dict[tuple[int, ...], int]] = {}
        for exponents, coefficient in self.terms():
            key = tuple(0 if i is None else exponents[i] for i in places)
            rest = tuple(0 if i in places else e for i, e in enumerate(exponents))
            groups.setdefault(key, {})[rest] = coefficient
        return {key: Poly.from_terms(self.gens, terms) for key, terms in groups.items()}

    def substitute(self, gen: Gen, numerator: Poly, denominator: Poly | None = None) -> Poly:
        """`denominator^degree` times the value at `gen = numerator/denominator`."""
        if gen not in self.gens or not self:
            return self
        if denominator is None and numerator.raw.is_constant():
            return Poly(self.gens, self.raw.subs({self.gens.index(gen): numerator.raw.leading_coefficient()}))
        gens = union([self.gens, numerator.gens, () if denominator is None else denominator.gens])
        top, bottom = numerator.lifted(gens), None if denominator is None else denominator.lifted(gens)
        *rest, total = [poly.raw for poly in Poly(gens, self.lifted(gens)).coefficients(gen)]
        scale = bottom
        for coefficient in reversed(rest):
            total = total * top + (coefficient if scale is None else coefficient * scale)
            scale = None if scale is None or bottom is None else scale * bottom
        return Poly(gens, total)

    @property
    def is_algebraic(self) -> bool:
        """Whether the ring holds an algebraic generator."""
        return bool(self.gens) and self.gens[0].kind is Kind.ALGEBRAIC

    def reduced(self) -> Poly:
        """The remainder modulo the relations of the algebraic generators."""
        poly, done = self, 0
        while done < len(poly.gens) and (gen := poly.gens[done]).kind is Kind.ALGEBRAIC:
            if poly.degree(gen) >= RELATIONS[gen].degree(gen):
                poly = divmod(poly, RELATIONS[gen])[1]
            done = poly.gens.index(gen) + 1
        return poly

    def norm(self) -> Poly:
        """The product of all conjugates: it holds no algebraic generator, and vanishes wherever this does."""
        poly = self.trimmed()
        while poly.is_algebraic:
            poly = poly.resultant(RELATIONS[poly.gens[0]], poly.gens[0]).reduced().trimmed()
        return poly
