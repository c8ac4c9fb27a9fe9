"""Recurrence operators: their twists and sections, and exact linear algebra over their coefficients."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from typing import NamedTuple

from summa.algebra.factor import Factor
from summa.algebra.generators import RELATIONS, Gen, variable
from summa.algebra.limits import Unsupported, tick
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.nullspace import primitive
from summa.search.orbits import is_fixed, orbit, shifted
from summa.search.zeilberger import Operator

Vector = dict[int, Rat]
Orbits = dict[Factor, dict[int, int]]
"""For each polynomial `f`, the exponent of `f(n + j*step)` by `j`."""


class Axis(NamedTuple):
    """The shift `name -> name + step`, on rational functions of `gen`, which is `n` or `q^n`."""

    name: str
    gen: Gen
    step: int = 1

    @staticmethod
    def of(values: Iterable[Rat], name: str, step: int = 1) -> Axis:
        gen, *others = {gen for value in values for gen in value.gens if gen.variable == name} or {variable(name)}
        if others:
            raise Unsupported("a recurrence that mixes several bases, or a base and its exponent, is not solved")
        return Axis(name, gen, step)

    def shift(self, value: Rat, steps: int = 1) -> Rat:
        return value.shift(self.name, steps * self.step)

    def coefficients(self, polynomial: Rat) -> Vector:
        """The nonzero ones, by the power of `gen`, which may be negative."""
        low = polynomial.exponent_of(self.gen)
        polynomial *= Rat.generator(self.gen, -low)
        moving = Rat(1, {f: e for f, e in polynomial.factors.items() if self.name in f.variables})
        fixed = Rat(polynomial.constant, {f: e for f, e in polynomial.factors.items() if f not in moving.factors})
        parts = moving.numerator.reduced().coefficients(self.gen) if polynomial else []
        return {low + j: Rat.from_poly(part) * fixed for j, part in enumerate(parts) if part}

    def orbits(self, value: Rat) -> Orbits:
        """The factors of a value that the shift moves."""
        found: Orbits = {}
        for factor, exponent in sorted(value.factored().factors.items(), key=lambda pair: pair[0].label):
            if not is_fixed(factor, self.name):
                model, position = orbit(factor, self.name)
                steps, residue = divmod(position, self.step)
                found.setdefault(shifted(model, self.name, residue) if residue else model, {})[steps] = exponent
        return found


def tidy(value: Rat) -> Rat:
    """In lowest terms, and with no radical below the line."""
    return value.canonical() if is_algebraic([value]) else value.cancelled()


def is_algebraic(values: Iterable[Rat]) -> bool:
    return any(factor.poly.is_algebraic for value in values for factor in value.factors)


def are_independent(values: Iterable[Rat]) -> bool:
    """Whether no relation between the radicals in the values can have been missed."""
    radicals = {gen for value in values for gen in value.gens if gen.level}
    relations = [RELATIONS[gen].trimmed() for gen in radicals]
    return all(len(r.gens) == 1 and len(r) == 2 for r in relations) or [gen.level for gen in radicals] == [1]


def cleared(values: Sequence[Rat]) -> list[Rat]:
    """A multiple of the vector that has no denominators."""
    poles: dict[Factor, int] = {}
    for value in values:
        poles.update({f: -e for f, e in value.factors.items() if -e > poles.get(f, 0)})
    return [value * Rat(1, poles) for value in values]


def twisted(operator: Sequence[Rat], ratio: Rat, axis: Axis) -> list[Rat]:
    """The operator `M` with `M(f) = L(f*h)/h`, where `h` has the shift quotient `ratio`."""
    product, result = ONE, []
    for i, coefficient in enumerate(operator):
        result.append(coefficient * product)
        product *= axis.shift(ratio, i)
    return result


def _subtract(left: Mapping[int, Rat], multiple: Rat, right: Mapping[int, Rat]) -> Vector:
    changed = {place: tidy(left.get(place, ZERO) - multiple * value) for place, value in right.items()}
    return {place: value for place, value in {**left, **changed}.items() if value}


def dependencies(vectors: Iterable[Mapping[int, Rat]]) -> Iterator[Vector]:
    """For each vector that depends on the earlier ones, the weights of a vanishing combination; its own is 1.

    Unlike `nullspace.relation` it takes no sample, and vectors with distinct last places cost nothing.
    """
    basis: dict[int, tuple[Vector, Vector]] = {}
    for i, given in enumerate(vectors):
        vector, weights = {place: value for place, value in given.items() if value}, {i: ONE}
        while vector and (place := max(vector)) in basis:
            tick()
            other, its_weights = basis[place]
            multiple = tidy(vector[place] / other[place])
            vector, weights = _subtract(vector, multiple, other), _subtract(weights, multiple, its_weights)
            if place in vector:
                raise Unsupported("cannot tell whether an expression in radicals is zero")
        if vector:
            basis[max(vector)] = vector, weights
        else:
            yield weights


def advanced(operator: Operator, rows: Sequence[Vector], axis: Axis, offset: int) -> Vector:
    """The coordinates of a solution's next value, from those of its values at `n + offset*step` and on."""
    *lower, leading = (axis.shift(coefficient, offset) for coefficient in operator)
    row: Vector = {}
    for coefficient, earlier in zip(lower, rows, strict=True):
        row = _subtract(row, coefficient / leading, earlier)
    return row


def section(operator: Operator, axis: Axis, modulus: int) -> Operator:
    """The least operator in steps of `modulus` that annihilates all solutions of this one."""

    def values() -> Iterator[Vector]:
        rows = [{i: ONE} for i in range(len(operator) - 1)]
        for offset in count():
            if offset % modulus == 0:
                yield rows[0]
            rows = [*rows[1:], advanced(operator, rows, axis, offset)]

    weights = next(dependencies(values()))
    return tuple(primitive([weights.get(i, ZERO) for i in range(max(weights) + 1)]))
