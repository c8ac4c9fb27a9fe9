"""The polynomials that rational functions are products of."""

from __future__ import annotations

import math
import zlib
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any
from weakref import WeakValueDictionary

from flint import nmod_poly

from summa.algebra.affine import Affine
from summa.algebra.generators import Gen, Kind
from summa.algebra.polynomial import Gens, Poly

Factors = dict["Factor", int]

TAME_DEGREE = 2000
EAGERLY_FACTORED = {2: TAME_DEGREE, 3: 100}
"""By length, the degree up to which factoring a polynomial costs less than carrying it about unfactored."""

FEW_ROOTS = 30
"""Up to this length FLINT factors in about a millisecond, whatever the roots."""
FEW_SUBSETS = 16
"""Below this degree, trying all subsets of the factors of a specialisation is quick."""
PRIME, LARGEST_SLOPE = 2**31 - 1, 2**12
"""A root `a/b` is recovered from its residue if `b` is at most the slope and `2*|a|` times it is below the prime."""


class Factor:
    """A primitive polynomial with a positive leading coefficient, in the ring of the generators it holds.

    Equal irreducible factors are one object. Any other factor is equal only to itself.
    Irreducible means over the rationals, with algebraic generators taken for indeterminates.
    """

    _interned: WeakValueDictionary[tuple[Gens, str], Factor] = WeakValueDictionary()

    def __init__(self, poly: Poly, irreducible: bool) -> None:
        self.poly = poly
        self.irreducible = irreducible
        self.variables = frozenset(gen.variable for gen in poly.gens if gen.variable)

    @staticmethod
    def prime(poly: Poly) -> Factor:
        poly = poly.trimmed()
        key = (poly.gens, str(poly.raw))
        factor = Factor._interned.get(key)
        if factor is None:
            factor = Factor._interned[key] = Factor(poly, True)
        return factor

    def __repr__(self) -> str:
        return repr(self.poly)

    @cached_property
    def label(self) -> tuple[int, str]:
        """A key to sort by that is the same in every run."""
        return len(self.poly), repr(self.poly)

    @cached_property
    def primes(self) -> Factors:
        """The factorization into irreducibles."""
        if self.irreducible:
            return {self: 1}
        linear, rest = _linear_factors(self.poly)
        factors = [*linear, *_flint_factors(rest)]
        polys = [(Poly(self.poly.gens, raw if raw.leading_coefficient() > 0 else -raw), e) for raw, e in factors]
        return {Factor.prime(poly): int(exponent) for poly, exponent in polys}

    @cached_property
    def generator(self) -> Gen | None:
        """The generator that this factor is, if it is one."""
        return self.poly.gens[0] if len(self.poly) == 1 else None

    @cached_property
    def affine(self) -> Affine | None:
        """The linear form in the integer variables that this factor is, if it is one."""
        gens = self.poly.gens
        if any(gen.kind is not Kind.VARIABLE for gen in gens) or self.poly.raw.total_degree() != 1:
            return None
        terms = {gens[e.index(1)].variable if 1 in e else None: c for e, c in self.poly.terms()}
        return Affine.of({name: c for name, c in terms.items() if name}, terms.get(None, 0))

    @cached_property
    def norm(self) -> Poly:
        return self.poly.norm()

    @cached_property
    def witness(self) -> int:
        return witness(self.poly)


def witness(poly: Poly) -> int:
    """The value at one fixed integer point, or 0 if that is too large to compute.

    If a primitive polynomial divides another, then so do their values (Gauss's lemma).
    """
    if not poly.gens or poly.raw.total_degree() > TAME_DEGREE:
        return 0
    return int(poly.raw(*[2**12 + zlib.crc32(gen.name.encode()) % 2**16 for gen in poly.gens]))


def _linear_factors(poly: Poly) -> tuple[list[tuple[Any, int]], Any]:
    """Linear factors of a polynomial in one generator with their exponents, and the cofactor.

    Recurrences abound in these, and each adds a dimension to the lattice that FLINT's factoring reduces.
    Candidates come from the roots modulo a prime; exact division decides.
    """
    rest, found = poly.raw, []
    if len(poly.gens) == 1 and len(rest) > FEW_ROOTS and rest.total_degree() <= TAME_DEGREE:
        x, terms = rest.context().gen(0), dict(poly.terms())
        image = nmod_poly([terms.get((i,), 0) for i in range(rest.total_degree() + 1)], PRIME)
        for root, exponent in sorted((int(root), exponent) for root, exponent in image.roots()):
            # Rational reconstruction: the convergent before the large partial quotient.
            near = Fraction(root, PRIME).limit_denominator(LARGEST_SLOPE)
            linear = x * near.denominator - (root * near.denominator - near.numerator * PRIME)
            quotient, remainder = divmod(rest, linear**exponent)
            if remainder.is_zero():
                rest = quotient
                found.append((linear, exponent))
    return found, rest


def _flint_factors(raw: Any) -> list[tuple[Any, int]]:
    """FLINT's factorization, with the origin moved away if that does not add many terms.

    FLINT lifts the factors that it finds at small integers. There a certificate is a product of many linear
    factors, and trying their subsets takes exponential time.
    """
    degrees, total = [int(d) for d in raw.degrees()], int(raw.total_degree())
    dense = min(math.prod(d + 1 for d in degrees), math.comb(total + len(degrees), len(degrees)))
    if len(degrees) < 2 or max(degrees) < FEW_SUBSETS or dense > 4 * len(raw):
        return list(raw.factor()[1])
    offsets = [(x, 1009 * 3**i) for i, x in enumerate(raw.context().gens())]
    moved = raw.compose(*[x + c for x, c in offsets])
    return [(part.compose(*[x - c for x, c in offsets]), exponent) for part, exponent in moved.factor()[1]]


@lru_cache(maxsize=1024)
def generator_factor(gen: Gen) -> Factor:
    return Factor.prime(Poly.generator(gen))


def decompose(poly: Poly) -> tuple[int, Factors]:
    """The content and the factors of a nonzero polynomial, as far as they come cheaply."""
    raw = poly.raw
    monomial = raw.term_content()
    content = int(monomial.leading_coefficient()) * (1 if raw.leading_coefficient() > 0 else -1)
    factors: Factors = {}
    if not monomial.is_constant():
        exponents = zip(poly.gens, monomial.degrees(), strict=True)
        factors = {generator_factor(gen): int(e) for gen, e in exponents if e}
    if len(raw) == 1:
        return content, factors
    if content != 1 or factors:
        raw = raw / (monomial if content > 0 else -monomial)
    degree = raw.total_degree()
    if degree == 1:
        factors[Factor.prime(Poly(poly.gens, raw))] = 1
    elif degree <= EAGERLY_FACTORED.get(len(raw), 0):
        factors.update(_short(poly.gens, tuple(Poly(poly.gens, raw).terms())))
    else:
        factors[Factor(Poly(poly.gens, raw).trimmed(), False)] = 1
    return content, factors


@lru_cache(maxsize=4096)
def _short(gens: Gens, terms: tuple[tuple[tuple[int, ...], int], ...]) -> Factors:
    return Factor(Poly.from_terms(gens, dict(terms)), False).primes
