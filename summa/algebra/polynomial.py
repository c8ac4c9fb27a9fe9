"""Polynomials over the integers in any generators. Operands are moved into a common FLINT ring as needed."""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import Any

from flint import fmpz_mpoly, fmpz_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

from summa.algebra.generators import RELATIONS, Gen, Kind

Gens = tuple[Gen, ...]


@cache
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
        # In one or two generators FLINT multiplies densely, and does best on operands of equal size.
        while len(raws) > 2 and len(gens) <= 2:
            insort(raws, raws.pop(0) * raws.pop(0), key=len)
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

    def __truediv__(self, other: Poly) -> Poly:
        """The quotient by a divisor."""
        gens, left, right = self._with(other)
        return Poly(gens, left / right)

    def divided_by(self, other: Poly) -> Poly | None:
        """The quotient, if it is a polynomial."""
        try:
            return self / other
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

    @staticmethod
    def from_coefficients(parts: Sequence[Poly], gen: Gen) -> Poly:
        """The inverse of `coefficients`, for at least one part."""
        if len(parts) == 1:
            return parts[0]
        half = len(parts) // 2
        low, high = Poly.from_coefficients(parts[:half], gen), Poly.from_coefficients(parts[half:], gen)
        return low + high * Poly.generator(gen) ** half if high else low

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

        def value(parts: list[Poly]) -> Any:
            if len(parts) == 1:
                return parts[0].raw
            half = len(parts) // 2
            low, high = value(parts[:half]), value(parts[half:])
            return (low if bottom is None else low * bottom ** (len(parts) - half)) + high * top**half

        return Poly(gens, value(Poly(gens, self.lifted(gens)).coefficients(gen)))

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


def without_content(polys: Sequence[Poly]) -> tuple[Poly, list[Poly]]:
    """The greatest common divisor of the polynomials, 1 if all are 0, and their quotients by it."""
    places = sorted((i for i, poly in enumerate(polys) if poly), key=lambda i: len(polys[i]))
    content, quotients = Poly.constant(0 if places else 1), list(polys)
    for i in places[:2]:
        content = content.gcd(polys[i])
    # The two shortest most often have no more in common than all have, and a division is cheaper than a gcd.
    while not content.raw.is_one():
        for i in places:
            if (quotient := polys[i].divided_by(content)) is None:
                content = content.gcd(polys[i])
                break
            quotients[i] = quotient
        else:
            return content, quotients
    return content, list(polys)
