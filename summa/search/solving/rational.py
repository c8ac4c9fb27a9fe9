"""Rational solutions of recurrences: a universal denominator, then a bound on the degree (Abramov, 1989, 1995)."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from math import comb

from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.solving.operators import Axis, cleared, dependencies, tidy
from summa.search.solving.roots import X, polynomial, rational_roots

HIGHEST_DEGREE = 400


def _require_small(degree: int) -> None:
    if degree > HIGHEST_DEGREE:
        raise Unsupported(f"solutions of a recurrence are not looked for above the degree {HIGHEST_DEGREE}")


def _norm(value: Rat, axis: Axis) -> Rat:
    """A multiple of a polynomial whose zeros are those of factors without radicals, so that orbits are told apart."""
    moving = {f: e for f, e in value.factors.items() if f.poly.is_algebraic and axis.name in f.variables}
    return (
        value
        * Rat(1, {f: -e for f, e in moving.items()})
        * Rat.product(Rat.from_poly(f.poly.norm()) ** e for f, e in moving.items())
    )


def _denominator(operator: Sequence[Rat], axis: Axis) -> Rat:
    """A solution's first pole in an orbit is a zero of the trailing coefficient, and its last one of the leading."""
    order, trailing = len(operator) - 1, axis.orbits(_norm(operator[0], axis))
    parts = []
    for model, last in axis.orbits(_norm(operator[-1], axis)).items():
        if first := trailing.get(model):
            _require_small(max(last) - order - min(first))
            for j in range(min(first), max(last) - order + 1):
                exponent = min(
                    sum(e for i, e in first.items() if i <= j), sum(e for i, e in last.items() if i >= j + order)
                )
                parts.append(axis.shift(Rat(1, {model: exponent}), j))
    return Rat.product(parts)


def indicial(operator: Sequence[Rat], axis: Axis) -> tuple[int, Rat]:
    """`(b, I)` with `L(n^X) = I(X) * n^(X+b) + ..`, for an ordinary operator without denominators."""
    differences = [
        axis.coefficients(Rat.sum(c * comb(i, j) for i, c in enumerate(operator))) for j in range(len(operator))
    ]
    excess = max(max(c) - j for j, c in enumerate(differences) if c)
    falling = [Rat.product((Rat.generator(X) - i) * axis.step for i in range(j)) for j in range(len(operator))]
    return excess, Rat.sum(c.get(excess + j, ZERO) * falling[j] for j, c in enumerate(differences))


def edge(operator: Sequence[Rat], axis: Axis, sign: int) -> tuple[int, Rat]:
    """The highest degree (`sign` 1) or the lowest (-1), and its coefficients as a polynomial in `X` for the shift."""
    rows = [axis.coefficients(coefficient) for coefficient in operator]
    degree = sign * max(sign * j for row in rows for j in row)
    return degree, polynomial({i: row.get(degree, ZERO) for i, row in enumerate(rows)})


def logarithm(value: Rat, axis: Axis) -> int | None:
    """The degree of the monomials that the shift multiplies by `value`, in the q-case."""
    assert axis.gen.base is not None
    exponent = (value := value.canonical()).exponent_of(axis.gen.base)
    return exponent // axis.step if value == Rat.generator(axis.gen.base, exponent - exponent % axis.step) else None


def _degrees(operator: Sequence[Rat], right: Collection[int], axis: Axis) -> range:
    """Of the monomials in a polynomial solution, given those of the right side. In the q-case they may be negative."""
    if not axis.gen.base:
        excess, equation = indicial(operator, axis)
        roots = [int(x.constant) for x in rational_roots(equation) if not x.factors and x.constant.denominator == 1]
        return range(max([-1, *roots, *(j - excess for j in right)]) + 1)
    ends = []
    for sign in (-1, 1):
        degree, equation = edge(operator, axis, sign)
        found = [j for x in rational_roots(equation) if (j := logarithm(x, axis)) is not None]
        if not (found := found + [j - degree for j in right]):
            return range(0)
        ends.append(sign * max(sign * j for j in found))
    return range(ends[0], ends[1] + 1)


def _solutions(operator: Sequence[Rat], rights: Sequence[Rat], axis: Axis) -> Iterator[tuple[Rat, int | None]]:
    """A basis of the `f` for which `L(f)` is a combination of the right sides, each with the last of those it needs.

    That one has the weight 1.
    """
    size = len(operator)
    denominator = _denominator(cleared([*operator, *rights])[:size], axis)
    row = cleared([*(c / axis.shift(denominator, i) for i, c in enumerate(operator)), *rights])
    operator, targets = row[:size], [axis.coefficients(-right) for right in row[size:]]
    degrees = _degrees(operator, {j for target in targets for j in target}, axis)
    _require_small(len(degrees))
    monomials = [Rat.generator(axis.gen, j) for j in degrees]
    images = [axis.coefficients(Rat.sum(c * axis.shift(x, i) for i, c in enumerate(operator))) for x in monomials]
    for weights in dependencies([*images, *targets]):
        numerator = Rat.sum(x * weights[j] for j, x in enumerate(monomials) if j in weights)
        last = max(weights) - len(monomials)
        yield tidy(numerator / denominator), last if last >= 0 else None


def rational_basis(operator: Sequence[Rat], axis: Axis) -> list[Rat]:
    """A basis of the rational solutions of `L(f) = 0`. The first and last coefficients must not be 0."""
    return [f for f, _ in _solutions(operator, [], axis)]


def rational_solution(operator: Sequence[Rat], right: Rat, axis: Axis, modulo: Sequence[Rat] = ()) -> Rat | None:
    """A rational `f` with `L(f) = right`, up to a combination of the functions `modulo`; None if there is none."""
    return next((f for f, last in _solutions(operator, [*modulo, right], axis) if last == len(modulo)), None)


def are_similar(ratio: Rat, other: Rat, name: str) -> bool:
    """Whether two terms with these shift quotients have a rational quotient, up to a constant."""
    return bool(rational_basis([-ratio / other, ONE], Axis.of([(ratio / other).factored()], name)))
