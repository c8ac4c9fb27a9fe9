"""The powers in a term, gathered by their bases: `(-1)^(n+k)*2^(n+1)*q^(k*(k-1)/2)`."""

from __future__ import annotations

import math
from collections import Counter, defaultdict

from flint import fmpz

from summa.algebra.expressions import Names, base_powers, expanded_expr, rat_expr
from summa.algebra.generators import Kind
from summa.algebra.ratfun import ONE, Rat
from summa.language.tree import Expr, Pow
from summa.terms.exponents import Monomial, monomial_value
from summa.terms.term import Term
from summa.terms.writing.symbols import size

Exponent = Counter[Monomial]


def exponentials(term: Term, names: Names) -> tuple[Rat, list[Expr], list[Expr]]:
    """What is left of the coefficient, and the powers above and below the line."""
    coefficient, exponents = term.coefficient, _by_base(term)
    odd = {monomial for monomial, e in exponents.pop(-ONE, Counter()).items() if e % 2}
    for factor, e in base_powers(coefficient, names).factors.items():
        if (gen := factor.generator) and gen.kind is Kind.POWER and gen.base and gen.variable:
            exponents[Rat.generator(gen.base)][((gen.variable, 1),)] += e
            coefficient *= Rat(1, {factor: -e})
    powers: list[tuple[Rat, Rat]] = []
    for base, exponent in _merged_numbers(exponents).items():
        matches = odd and odd == {monomial for monomial, e in exponent.items() if e % 2}
        if matches and base.factors and not _is_generator(base) and size(rat_expr(-base)) <= size(rat_expr(base)):
            base, odd = -base, set()
        is_base = _is_generator(base) and base.gens[0].kind is Kind.BASE
        count = _multiplicity(base_powers(coefficient, names) if is_base else coefficient, base)
        coefficient *= base**-count
        powers.append((base, _value(exponent) + count))
    if odd:
        powers.insert(0, (-ONE, _value(Counter(odd))))
    above: list[Expr] = []
    below: list[Expr] = []
    for base, value in [*powers, *term.constants.items()]:
        written = rat_expr(base, names)
        if _is_generator(base) and base.gens[0].root > 1:
            written, value = base.gens[0].expr, value / base.gens[0].root
        falls = all(c < 0 for exponents, c in value.numerator.terms() if any(exponents))
        value = -value if falls else value
        (below if falls else above).append(Pow(written, _exponent_expr(value, names)))
    return coefficient, above, below


def _is_generator(base: Rat) -> bool:
    return len(base.gens) == 1 and base == Rat.generator(base.gens[0])


def _by_base(term: Term) -> defaultdict[Rat, Exponent]:
    """The exponents of -1, of primes and of irreducible polynomials. An algebraic base is kept whole."""
    exponents: defaultdict[Rat, Exponent] = defaultdict(Counter)
    for monomial, base in sorted(term.powers.items(), key=lambda pair: pair[0]):
        if any(factor.poly.is_algebraic for factor in base.factors):
            exponents[base][monomial] += 1
            continue
        exponents[-ONE][monomial] += base.constant < 0
        for number, sign in ((abs(base.constant.numerator), 1), (base.constant.denominator, -1)):
            for prime, e in fmpz(number).factor_smooth(16):
                exponents[Rat(int(prime))][monomial] += int(e) * sign
        for factor in sorted(base.factors, key=lambda factor: factor.label):
            exponents[Rat(1, {factor: 1})][monomial] += base.factors[factor]
    return exponents


def _merged_numbers(exponents: dict[Rat, Exponent]) -> dict[Rat, Exponent]:
    """With `2^(2*n)*3^n` as `12^n`."""
    numbers: dict[frozenset[tuple[Monomial, int]], Rat] = {}
    others = {}
    for base, exponent in exponents.items():
        if not (content := math.gcd(*exponent.values())):
            continue
        if base.factors:
            others[base] = exponent
        else:
            key = frozenset((monomial, e // content) for monomial, e in exponent.items())
            numbers[key] = numbers.get(key, ONE) * base**content
    return {base: Counter(dict(key)) for key, base in numbers.items()} | others


def _multiplicity(coefficient: Rat, base: Rat) -> int:
    """The power of `base` to take out of the coefficient."""
    if base.factors:
        (factor, e), *others = base.factors.items()
        return coefficient.factors.get(factor, 0) if e == 1 and not others and abs(base.constant) == 1 else 0
    for part, sign in ((coefficient.constant.numerator, 1), (coefficient.constant.denominator, -1)):
        count = 0
        while part % base.constant == 0:
            part, count = part // int(base.constant), count + 1
        if count and (abs(part) == 1 or count > 2):
            return count * sign
    return 0


def _value(exponent: Exponent) -> Rat:
    return Rat.sum(monomial_value(monomial) * e for monomial, e in exponent.items())


def _exponent_expr(value: Rat, names: Names) -> Expr:
    expanded = expanded_expr(value, names)
    return expanded if value.affine is not None else min(rat_expr(value, names), expanded, key=size)
