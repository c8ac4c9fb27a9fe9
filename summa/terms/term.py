"""Terms: products of a rational function, gamma symbols, powers and sums.

Near each integer point a term is a meromorphic function of the integer variables. In it `z^n` is locally
constant, unless `z` is a base: any choice of `log z` would do, and this one respects products.
A term is *regular* at a point if that function is holomorphic there, however the term is written.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeVar

from summa.algebra import generators
from summa.algebra.affine import Affine, Rational, size
from summa.algebra.generators import ROOT_PI, Kind
from summa.algebra.limits import MOST_FACTORS
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.terms.exponents import Monomial
from summa.terms.gamma import Gamma, rising

INDEX = "#"
"""The variable that every `Sum` binds."""

Key = TypeVar("Key")


class Sum(NamedTuple):
    """The sum of `summand` over the integers `lower <= INDEX <= upper`. The limits may have fractional slopes.

    An *indefinite* sum has an integer for its lower limit and an integer-valued upper limit that is at least
    `lower - 1`; its summand holds no variable but the index, and is regular from the lower limit on.
    Only indefinite sums occur inside a summand.
    """

    summand: Term
    lower: Affine
    upper: Affine
    indefinite: bool = False

    @property
    def variables(self) -> frozenset[str]:
        return (self.summand.variables - {INDEX}).union(self.lower.variables, self.upper.variables)

    @property
    def label(self) -> str:
        """A key to sort by that is the same in every run."""
        term = self.summand
        parts = [(gamma.label, e) for gamma, e in term.gammas.items()]
        parts += [(total.label, e) for total, e in term.sums.items()]
        parts += [(f"{monomial}{base.label}", 1) for monomial, base in term.powers.items()]
        parts += [(base.label + exponent.label, 1) for base, exponent in term.constants.items()]
        return f"{self.lower} {self.upper} {term.coefficient.label} {sorted(parts)}"


class Term:
    """`coefficient * prod(gamma^e) * prod(z^monomial) * prod(b^exponent) * prod(sum^e)`. Immutable.

    `powers` maps monomials to canonical bases that vanish nowhere; `constants` maps bases to exponents that
    hold parameters, such as `2^a`.
    """

    __slots__ = ("_key", "_variables", "coefficient", "constants", "gammas", "powers", "sums")

    def __init__(
        self,
        coefficient: Rat = ONE,
        gammas: Mapping[Gamma, int] = {},
        powers: Mapping[Monomial, Rat] = {},
        constants: Mapping[Rat, Rat] = {},
        sums: Mapping[Sum, int] = {},
    ) -> None:
        self.coefficient = coefficient
        self.gammas = gammas
        self.powers = powers
        self.constants = constants
        self.sums = sums
        self._key: tuple[object, ...] | None = None
        self._variables: frozenset[str] | None = None

    @staticmethod
    def gamma(symbol: Gamma, exponent: int = 1) -> Term:
        """A power of a symbol that is not at a pole. Factorials and `gamma(1/2)` are evaluated."""
        at = symbol.at
        if not (at.terms or symbol.base or symbol.offset) and size(at.constant) <= MOST_FACTORS:
            if at.constant.denominator == 1:
                return Term(rising(symbol.moved(Affine(1)), int(at.constant) - 1) ** exponent)
            if at.constant.denominator == 2:
                value = rising(symbol.moved(Affine(at.constant % 1)), int(at.constant // 1))
                return Term((value * Rat.generator(ROOT_PI)) ** exponent)
        return Term(gammas={symbol: exponent})

    @staticmethod
    def power(base: Rat, exponent: Mapping[Monomial, Rational]) -> Term:
        """`base^exponent`, for integer coordinates and a base that vanishes nowhere."""
        coefficient, powers = ONE, {}
        for monomial, multiple in exponent.items():
            if not multiple:
                continue
            value = base ** int(multiple)
            if not monomial:
                coefficient *= value
                continue
            value = value.canonical()
            (name, order), *others = monomial
            if order == 1 and not others:
                for factor, e in value.factors.items():
                    if factor.generator and factor.generator.kind is Kind.BASE:
                        coefficient *= Rat.generator(generators.power(factor.generator, name), e)
                        value *= Rat(1, {factor: -e})
            if value != ONE:
                powers[monomial] = value
        return Term(coefficient, powers=powers)

    @staticmethod
    def product(terms: Iterable[Term]) -> Term:
        coefficients = []
        gammas: dict[Gamma, int] = {}
        powers: dict[Monomial, Rat] = {}
        constants: dict[Rat, Rat] = {}
        sums: dict[Sum, int] = {}
        for term in terms:
            coefficients.append(term.coefficient)
            _count(gammas, term.gammas)
            _count(sums, term.sums)
            for monomial, base in term.powers.items():
                powers[monomial] = (powers[monomial] * base).canonical() if monomial in powers else base
                if powers[monomial] == ONE:
                    del powers[monomial]
            for base, exponent in term.constants.items():
                constants[base] = (constants.get(base, ZERO) + exponent).canonical()
                if not constants[base]:
                    del constants[base]
        return Term(Rat.product(coefficients), gammas, powers, constants, sums)

    def __repr__(self) -> str:
        return f"Term({self.coefficient}, {self.gammas}, {self.powers}, {self.constants}, {self.sums})"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Term)
            and self.coefficient == other.coefficient
            and self.gammas == other.gammas
            and self.key == other.key
        )

    def __hash__(self) -> int:
        return hash((self.coefficient, self.key))

    def __mul__(self, other: Term | Rat | Rational) -> Term:
        return (
            Term.product((self, other)) if isinstance(other, Term) else self.with_coefficient(self.coefficient * other)
        )

    def __neg__(self) -> Term:
        return self * -1

    def __pow__(self, exponent: int) -> Term:
        """A nonzero power; a negative one only of a term without sums."""
        assert exponent > 0 or (exponent < 0 and not self.sums)
        return Term(
            self.coefficient**exponent,
            {gamma: e * exponent for gamma, e in self.gammas.items()},
            {monomial: (base**exponent).canonical() for monomial, base in self.powers.items()},
            {base: e * exponent for base, e in self.constants.items()},
            {total: e * exponent for total, e in self.sums.items()},
        )

    def with_coefficient(self, coefficient: Rat) -> Term:
        term = Term(coefficient, self.gammas, self.powers, self.constants, self.sums)
        term._key = self._key
        return term

    def with_sums(self, sums: Mapping[Sum, int]) -> Term:
        return Term(self.coefficient, self.gammas, self.powers, self.constants, {s: e for s, e in sums.items() if e})

    @property
    def key(self) -> tuple[object, ...]:
        """The same for two terms just if shifting gamma symbols shows their quotient to be rational."""
        if self._key is None:
            orbits: dict[tuple[object, ...], int] = {}
            for gamma, exponent in self.gammas.items():
                _count(orbits, {gamma.orbit: exponent})
            self._key = tuple(frozenset(part.items()) for part in (orbits, self.powers, self.constants, self.sums))
        return self._key

    def in_terms_of(self, other: Term) -> Rat:
        """The coefficient that turns `other`, which has the same key, into this term."""
        if self.gammas == other.gammas:
            return self.coefficient
        gammas = dict(self.gammas)
        _count(gammas, {gamma: -e for gamma, e in other.gammas.items()})
        orbits: dict[object, list[Gamma]] = {}
        for gamma in gammas:
            orbits.setdefault(gamma.orbit, []).append(gamma)
        parts = [self.coefficient]
        for members in orbits.values():
            members.sort(key=lambda gamma: gamma.at.constant)
            exponent = 0
            for low, high in zip(members, members[1:], strict=False):
                if exponent := exponent - gammas[low]:
                    parts.append(rising(low, int(high.at.constant - low.at.constant)) ** exponent)
        return Rat.product(parts)

    @property
    def rat(self) -> Rat | None:
        """The rational function that this term is, if shifting shows it to be one."""
        return None if any(self.key) else self.in_terms_of(UNIT)

    @property
    def variables(self) -> frozenset[str]:
        if self._variables is None:
            self._variables = self.coefficient.variables.union(
                *[gamma.variables for gamma in self.gammas],
                *[base.variables.union(dict(monomial)) for monomial, base in self.powers.items()],
                *[total.variables for total in self.sums],
            )
        return self._variables


UNIT = Term()


def _count(total: dict[Key, int], more: Mapping[Key, int]) -> None:
    for key, exponent in more.items():
        if value := total.get(key, 0) + exponent:
            total[key] = value
        else:
            del total[key]
