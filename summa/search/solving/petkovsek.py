"""All hypergeometric solutions of a recurrence, over the algebraic closure.

A solution is a rational function times a term with the shift quotient `Z * prod(f^g)`, with one `f` from each
orbit of the leading and trailing coefficients (Petkovsek, 1992; in the q-case Abramov, Paule and Petkovsek, 1998).
The exponents `g` are bounded by the growth of valuations, and tied by Fuchs's relation (van Hoeij, 1999).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, product

from summa.algebra.factor import Factor
from summa.algebra.limits import Unsupported, tick
from summa.algebra.ratfun import ONE, Rat
from summa.search.sampling import PRIME, sample
from summa.search.solving.operators import Axis, advanced, cleared, is_algebraic, tidy, twisted
from summa.search.solving.rational import edge, indicial, logarithm, rational_basis
from summa.search.solving.roots import Coefficients, generic_root, irreducible_factors, radical_roots, rational_roots
from summa.search.zeilberger import Operator

Exponents = dict[Factor, int]

FAR = 2**50
"""No solution is looked for whose rational part has a higher degree."""


@dataclass
class Solutions:
    basis: list[tuple[Rat, Rat]] = field(default_factory=list)
    """Pairs of a shift quotient and a rational function: a term with that quotient, times that function."""
    unwritten: list[Rat] = field(default_factory=list)
    """The constants `Z` of further solutions, which are generic roots."""
    doubt: str = ""
    """Why there may be other solutions than those of the basis; empty if there are none."""


def hypergeometric_solutions(operator: Operator, axis: Axis) -> Solutions:
    """The operator's coefficients are polynomials, the first and last of which are not 0."""
    found = Solutions()
    if len(operator) == 2:
        return Solutions([((-operator[0] / operator[1]).factored(), ONE)])
    if is_algebraic(operator):
        found.doubt = "the coefficients of the recurrence hold radicals"
    ranges = _local_types(operator, axis)
    if any(len(exponents) > 1 and model.poly.degree(axis.gen) > 1 for model, exponents in ranges.items()):
        found.doubt = "the recurrence has singularities that are not rational"
    by_degree: dict[int, list[Exponents]] = {}
    for choice in product(*ranges.values()):
        tick()
        exponents = {model: g for model, g in zip(ranges, choice, strict=True) if g}
        by_degree.setdefault(sum(model.poly.degree(axis.gen) * g for model, g in exponents.items()), []).append(
            exponents
        )
    for slope, constant, complaint in _constants(operator, axis):
        for ratio in (_basic_ratios if axis.gen.base else _ratios)(operator, axis, slope, constant, by_degree):
            basis = rational_basis(twisted(operator, ratio, axis), axis)
            if basis and complaint:
                found.unwritten.append(constant)
                found.doubt = complaint
            else:
                found.basis += [(ratio, multiple) for multiple in basis]
    return found


def _local_types(operator: Operator, axis: Axis) -> dict[Factor, range]:
    """The exponents that each orbit can have."""
    trailing, leading = axis.orbits(operator[0]), axis.orbits(operator[-1])
    ranges = {}
    for model in {**trailing, **leading}:
        first, last = trailing.get(model, {}), leading.get(model, {})
        low, high = -sum(last.values()), sum(first.values())
        if model.poly.degree(axis.gen) > 1 and not is_algebraic(operator):
            # The exponent lies between the extreme elementary divisors of the transition matrix across the orbit.
            # Their sum is the valuation of its determinant.
            rows = [{i: ONE} for i in range(len(operator) - 1)]
            for offset in range(-max([*first, *last]), 1 - min([*first, *last])):
                rows = [*rows[1:], advanced(operator, rows, axis, offset)]
            least = min(_valuation(value, model) for row in rows for value in row.values())
            low, high = max(low, least), min(high, high + low - (len(rows) - 1) * least)
        ranges[model] = range(low, high + 1)
    return ranges


def _valuation(value: Rat, prime: Factor) -> int:
    total = 0
    for factor, exponent in value.factors.items():
        poly = factor.poly.divided_by(prime.poly)
        while poly is not None:
            poly, total = poly.divided_by(prime.poly), total + exponent
    return total


def _edges(operator: Operator, axis: Axis, sign: int) -> dict[int, list[Coefficients]]:
    """By the integer slopes of the Newton polygon at infinity (`sign` 1) or 0 (-1), the factors of the edge."""
    degrees = [(i, sign * max(sign * j for j in axis.coefficients(c))) for i, c in enumerate(operator) if c]
    slopes = {(a - b) // (j - i) for (i, a), (j, b) in combinations(degrees, 2) if (a - b) % (j - i) == 0}
    edges = {}
    for slope in sorted(slopes):
        _, equation = edge(cleared(twisted(operator, Rat.generator(axis.gen, slope), axis)), axis, sign)
        edges[slope] = [factor for factor in irreducible_factors(equation) if factor[0]]
    return edges


def _constants(operator: Operator, axis: Axis) -> Iterator[tuple[int, Rat, str]]:
    """`(v, Z)` for shift quotients near `Z*n^v` at infinity, or `Z*q^(n*v)` at 0; and why `Z` is a generic root."""
    for slope, factors in _edges(operator, axis, -1 if axis.gen.base else 1).items():
        seen: list[Rat] = []
        for factor in factors:
            try:
                roots = radical_roots(factor)
            except Unsupported as obstacle:
                yield slope, generic_root(factor), str(obstacle)
                continue
            for root in roots:
                if not axis.gen.base or all(logarithm(root / other, axis) is None for other in seen):
                    seen.append(root)
                    yield slope, root, ""


def _end(exponents: Exponents, axis: Axis, end: int) -> Rat:
    """The lowest (`end` 0) or highest (-1) coefficient of the product."""
    return Rat.product(Rat.from_poly(model.poly.coefficients(axis.gen)[end]) ** g for model, g in exponents.items())


def _ratios(
    operator: Operator, axis: Axis, slope: int, constant: Rat, by_degree: dict[int, list[Exponents]]
) -> Iterator[Rat]:
    """The shift quotients `constant * n^slope * (1 + s/n + ..)` whose `s` fits an exponent at infinity."""
    _, equation = indicial(cleared(twisted(operator, constant * Rat.generator(axis.gen, slope), axis)), axis)
    exponents_at_infinity = rational_roots(equation)
    choices, shares = by_degree.get(slope, []), {}
    for model in {model for exponents in choices for model in exponents}:
        *_, second, first = map(Rat.from_poly, model.poly.coefficients(axis.gen))
        shares[model] = second / first / axis.step
    # There are exponentially many choices, so samples rule out most: that of an integer is near 0.
    rough = not is_algebraic([*shares.values(), *exponents_at_infinity])
    samples, targets = (
        {model: sample(share) for model, share in shares.items()},
        set(map(sample, exponents_at_infinity)),
    )
    for exponents in choices:
        tick()
        estimate = sum(samples[model] * g for model, g in exponents.items()) + FAR
        if rough and all((estimate - target) % PRIME > 2 * FAR for target in targets):
            continue
        total = Rat.sum(shares[model] * g for model, g in exponents.items())
        gaps = [tidy(total - exponent) for exponent in exponents_at_infinity]
        if any(not gap.factors and gap.constant.denominator == 1 for gap in gaps):
            yield constant * Rat(1, exponents) / _end(exponents, axis, -1)


def _basic_ratios(
    operator: Operator, axis: Axis, slope: int, constant: Rat, by_degree: dict[int, list[Exponents]]
) -> Iterator[Rat]:
    """The shift quotients that are near `constant * q^(n*slope)` at 0, and fit an edge at infinity."""
    for last_slope, factors in _edges(operator, axis, 1).items():
        roots = [-factor[0] / factor[1] for factor in factors if len(factor) == 2]
        for exponents in by_degree.get(last_slope - slope, []) if factors else []:
            tick()
            scale = constant / _end(exponents, axis, 0)
            top = scale * _end(exponents, axis, -1)
            if is_algebraic([top]) or any(logarithm(top / root, axis) is not None for root in roots):
                yield scale * Rat(1, exponents) * Rat.generator(axis.gen, slope)
