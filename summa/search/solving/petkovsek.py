"""All hypergeometric solutions of a recurrence, over the algebraic closure.

A solution is a rational function times a term with the shift quotient `Z * prod(f^g)`, with one `f` from each
orbit of the leading and trailing coefficients (Petkovsek, 1992; in the q-case Abramov, Paule and Petkovsek, 1998).
The exponents `g` are bounded by the growth of valuations, and tied by Fuchs's relation (van Hoeij, 1999).
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import combinations, product

from summa.algebra.factor import Factor
from summa.algebra.limits import Unsupported, tick
from summa.algebra.ratfun import ONE, Rat
from summa.search.sampling import PRIME, sample
from summa.search.solving.operators import Axis, advanced, are_independent, cleared, is_algebraic, tidy, twisted
from summa.search.solving.rational import edge, indicial, logarithm, rational_basis
from summa.search.solving.roots import Coefficients, X, centre, generic_root, irreducible_factors, radical_roots
from summa.search.zeilberger import Operator

Exponents = dict[Factor, int]

HIGHEST_PERIOD = 12
"""Powers up to this of a root of degree above 2 are tried for a simpler one."""

DEPENDENT = "cannot tell whether the radicals in the solutions of the recurrence are independent"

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
    ranges = _split(_local_types(operator, axis), axis)
    if any(len(exponents) > 1 and model.poly.degree(axis.gen) > 1 for model, exponents in ranges.items()):
        found.doubt = "the recurrence has singularities that are not written in radicals"
    if not are_independent(Rat(1, {model: 1}) for model in ranges):
        found.doubt = found.doubt or DEPENDENT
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
            if not are_independent([ratio]):
                found.doubt = found.doubt or DEPENDENT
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


def _split(ranges: dict[Factor, range], axis: Axis) -> dict[Factor, range]:
    """With linear factors for each orbit whose roots need not all have the same exponent, if they can be written."""
    found = dict(ranges)
    for model, exponents in ranges.items():
        if len(exponents) > 1 and model.poly.degree(axis.gen) > 1 and not (axis.gen.base or model.poly.is_algebraic):
            with suppress(Unsupported):
                roots = radical_roots([Rat.from_poly(c) for c in model.poly.coefficients(axis.gen)])
                linear = Rat.product(Rat.generator(axis.gen) - root for root in roots).factored()
                del found[model]
                found.update({factor: exponents for factor in linear.factors if axis.name in factor.variables})
    return found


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
                if len(factor) > 3 and (axis.gen.base or _has_rational_power(factor)):
                    raise Unsupported("a solution of the recurrence is not written on residue classes")
                roots = radical_roots(factor)
            except Unsupported as obstacle:
                yield slope, generic_root(factor), str(obstacle)
                continue
            for root in roots:
                if not axis.gen.base or all(logarithm(root / other, axis) is None for other in seen):
                    seen.append(root)
                    yield slope, root, ""


def _has_rational_power(factor: Coefficients) -> bool:
    """Residue classes then write the powers of a root better than radicals do."""
    root, power = generic_root(factor), ONE
    return any(not is_algebraic([power := tidy(power * root)]) for _ in range(HIGHEST_PERIOD))


def _end(exponents: Exponents, axis: Axis, end: int) -> Rat:
    """The lowest (`end` 0) or highest (-1) coefficient of the product."""
    return Rat.product(Rat.from_poly(model.poly.coefficients(axis.gen)[end]) ** g for model, g in exponents.items())


def _ratios(
    operator: Operator, axis: Axis, slope: int, constant: Rat, by_degree: dict[int, list[Exponents]]
) -> Iterator[Rat]:
    """The shift quotients `constant * n^slope * (1 + s/n + ..)` whose `s` fits an exponent at infinity.

    Algebraic numbers are compared by the means of their conjugates, which lets too many pass, but none too few.
    """
    _, equation = indicial(cleared(twisted(operator, constant * Rat.generator(axis.gen, slope), axis)), axis)
    exponents_at_infinity = [centre(factor) for factor in irreducible_factors(equation)]
    choices, shares = by_degree.get(slope, []), {}
    for model in {model for exponents in choices for model in exponents}:
        *_, second, first = map(Rat.from_poly, model.poly.coefficients(axis.gen))
        share = second / first / axis.step
        shares[model] = centre(irreducible_factors(Rat.generator(X) - share)[0]) if is_algebraic([share]) else share
    # There are exponentially many choices, so samples rule out most: that of an integer is near 0.
    samples, targets = (
        {model: sample(share) for model, share in shares.items()},
        set(map(sample, exponents_at_infinity)),
    )
    for exponents in choices:
        tick()
        estimate = sum(samples[model] * g for model, g in exponents.items()) + FAR
        if all((estimate - target) % PRIME > 2 * FAR for target in targets):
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
