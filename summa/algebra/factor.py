"""The polynomials that rational functions are products of."""

from __future__ import annotations

from functools import cached_property, lru_cache
from weakref import WeakValueDictionary

from summa.algebra.affine import Affine
from summa.algebra.generators import Gen, Kind
from summa.algebra.polynomial import Gens, Poly

Factors = dict["Factor", int]

# Factoring a short polynomial costs less than carrying it about unfactored, unless its degree is absurd.
SHORT, TAME_DEGREE = 3, 2000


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
        _, factors = self.poly.raw.factor()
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
    elif len(raw) <= SHORT and degree <= TAME_DEGREE:
        factors.update(_short(poly.gens, tuple(Poly(poly.gens, raw).terms())))
    else:
        factors[Factor(Poly(poly.gens, raw).trimmed(), False)] = 1
    return content, factors


@lru_cache(maxsize=4096)
def _short(gens: Gens, terms: tuple[tuple[tuple[int, ...], int], ...]) -> Factors:
    return Factor(Poly.from_terms(gens, dict(terms)), False).primes
