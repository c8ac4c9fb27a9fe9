"""`f*H = G(k+1) - G(k) + r*H`, with the least denominator in `r`, and then the least in `G/H`.

The poles of `f` that are shifts of one another are moved to one place, a step at a time (Abramov and Petkovsek,
2002). A stretch on which nothing is left to move is crossed at once, so the time grows with the size of the answer
and not with the dispersion (Zima, "Accelerating indefinite summation: simple classes of summands").
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from summa.algebra.factor import Factor
from summa.algebra.generators import Gen, variable
from summa.algebra.limits import Unsupported, tick
from summa.algebra.ratfun import ZERO, Rat
from summa.search.frame import Frame
from summa.search.newton import NewtonSeries
from summa.search.orbits import is_fixed, orbit, shifted
from summa.search.partial_fractions import degree, principal_part, residue
from summa.search.sampling import PRIME, sample
from summa.search.similar import has_radicals, normal_form
from summa.terms.term import INDEX

MOST_FRACTIONS = 20_000
"""In the summable part, for one orbit of poles."""
HIGHEST_EXPANDED = 50
"""Past this degree, the sum of a polynomial times a generic power is left in the binomial basis."""


class QuasiSum(NamedTuple):
    """`unit*x`, for the polynomial `x` with `base*x(k+1) - x(k) = series`, which is too long to multiply out."""

    series: NewtonSeries
    base: Rat
    unit: Rat


class Splitting(NamedTuple):
    """`G/H` is the sum of the `parts` and of `quasi`."""

    parts: tuple[Rat, ...]
    remainder: Rat
    is_least: bool
    """If so, a remainder that is not 0 proves that `f*H` is not a difference."""
    quasi: QuasiSum | None = None

    def flattened(self) -> Splitting:
        """With `quasi` among the parts."""
        if self.quasi is None:
            return self
        series, base, unit = self.quasi
        return Splitting((*self.parts, series.summed(base) * unit), self.remainder, self.is_least)


def moving_generators(*values: Rat) -> list[Gen]:
    """`k`, `q^k`, or several such."""
    found = {gen: None for value in values for gen in value.gens if gen.variable == INDEX}
    return list(found) or [variable(INDEX)]


def holds(splitting: Splitting, multiple: Rat, ratio: Rat) -> bool:
    """Whether it is a splitting of `multiple*H`, for a term `H` with the shift quotient `ratio`."""
    left = multiple - splitting.remainder - _difference(splitting.parts, ratio)
    if splitting.quasi is None:
        return not left
    series, base, unit = splitting.quasi
    return not (left - series.expanded() * unit or ratio * unit.shift(INDEX) - base * unit)


def _difference(parts: tuple[Rat, ...], ratio: Rat) -> Rat:
    """In this order neighbours cancel, and the partial sums stay small."""
    return Rat.sum(value for part in parts for value in (-part, (part.shift(INDEX) * ratio).cancelled()))


class _Stop(NamedTuple):
    """A place that the poles from one side have been moved to."""

    position: int
    arrived: Rat
    cost: int
    """The degree of the denominator of the parts so far, in multiples of the orbit's."""
    length: int
    """How many parts there are so far."""


class Splitter:
    """For `multiple*H`, where `H` has the shift quotient `ratio`, and both hold only one of `k` and `q^k`.

    With the kernel `u/v` of the ratio, `v` times the term is reduced modulo the `u*x(k+1) - v*x(k)`.
    """

    def __init__(self, multiple: Rat, ratio: Rat) -> None:
        (self.gen,) = moving_generators(multiple, ratio)
        self.shell, self.kernel = normal_form(ratio, INDEX)
        self.v = Rat(1, {f: -e for f, e in self.kernel.factors.items() if e < 0 and not is_fixed(f, INDEX)})
        self.u = self.kernel * self.v
        self.is_quasi_rational = INDEX not in self.kernel.variables
        value = multiple * self.shell * self.v
        self.value = (value.canonical() if has_radicals(value, INDEX) else value).cancelled()
        self.orbits: dict[Factor, dict[int, Factor]] = {}
        for factor, exponent in self.value.factors.items():
            if exponent < 0 and not is_fixed(factor, INDEX):
                model, position = orbit(factor, INDEX)
                self.orbits.setdefault(model, {})[position] = factor
        self._parts: dict[Factor, dict[int, Rat]] = {}

    @property
    def pole_count(self) -> int:
        return sum(map(len, self.orbits.values()))

    @property
    def dispersion(self) -> int:
        """The greatest distance that a pole may have to be moved."""
        spans = [[*poles, *self._places(self.kernel, model)] for model, poles in self.orbits.items()]
        return max((max(span) - min(span) for span in spans), default=0)

    def _places(self, value: Rat, model: Factor) -> list[int]:
        places = [orbit(factor, INDEX) for factor in value.factors if not is_fixed(factor, INDEX)]
        return [position for factor, position in places if factor is model]

    def _fractions(self, model: Factor) -> dict[int, Rat]:
        if model not in self._parts:
            poles = self.orbits[model]
            self._parts[model] = {i: principal_part(self.value, poles[i], self.gen) for i in sorted(poles)}
        return self._parts[model]

    def lasting_pole(self, wanted: Callable[[Factor], bool] = lambda _: True) -> Factor | None:
        """One of the wanted poles that no difference removes, if there is one."""
        for model, poles in sorted(self.orbits.items(), key=lambda pair: (len(pair[1]), pair[0].label)):
            if wanted(pole := poles[min(poles, key=abs)]) and self._lasts(model):
                return pole
        return None

    def _lasts(self, model: Factor) -> bool:
        if len(self.orbits[model]) == 1 and not self._places(self.kernel, model):
            return True
        if not self.is_quasi_rational:
            return bool(self._gathered(model)[1])
        fractions = self._fractions(model)
        home = [(fraction.shift(INDEX, -i), -i) for i, fraction in fractions.items()]
        if _is_surely_nonzero(home, self.kernel):
            return True
        carry, at = ZERO, 0
        for fraction, i in home:
            carry, at = (carry and carry * self.kernel ** (at - i)) + fraction, i
        return bool(carry)

    def _sweep(self, model: Factor, stops: list[int], step: int, parts: list[Rat]) -> Iterator[_Stop]:
        """Move the poles past the `stops` in turn. The parts of the antidifference are put in `parts`."""
        fractions, gen = self._fractions(model), self.gen
        position, carry, cost = stops[0], ZERO, 0
        yield _Stop(position, carry, cost, 0)
        for stop in stops[1:]:
            carry += fractions.get(position, ZERO)
            ahead = [i for i in (stop, *self._places(self.kernel, model)) if (i - position) * step >= 0]
            if carry and min(abs(i - position) for i in ahead) > MOST_FRACTIONS:
                return
            while carry and position != stop:
                tick()
                if len(parts) > MOST_FRACTIONS:
                    return
                pole, following = (shifted(model, INDEX, position + i) for i in (0, step))
                if step > 0:
                    x = -principal_part(carry / self.v, pole, gen)
                    carry = -principal_part(self.u * x.shift(INDEX), following, gen)
                else:
                    x = principal_part(carry / self.u, pole, gen).shift(INDEX, -1)
                    carry = principal_part(self.v * x, following, gen)
                parts.append(x)
                position, cost = position + step, cost - x.factors.get(pole if step > 0 else following, 0)
                if position != stop:
                    yield _Stop(position, carry, cost, len(parts))
            position = stop
            yield _Stop(position, carry, cost, len(parts))

    def _gathered(self, model: Factor) -> tuple[list[Rat], Rat]:
        """The parts of the antidifference and the fraction that is left, for the place where the parts are least.

        Two sweeps start from the ends, and the one that has cost less goes on, until neither can beat the best
        meeting. A pole loses order as it passes a factor of `u` upwards or one of `v` downwards.
        """
        fractions = self._fractions(model)
        low = max(self._places(self.u, model), default=-math.inf)
        high = min(self._places(self.v, model), default=math.inf) - 1
        places = {int(min(max(i, low), high)) for i in fractions}
        stops = sorted({*fractions, *places})
        parts: tuple[list[Rat], list[Rat]] = [], []
        sweeps = {
            0: self._sweep(model, [i for i in stops if i <= high], 1, parts[0]),
            1: self._sweep(model, [i for i in reversed(stops) if i >= low], -1, parts[1]),
        }
        seen: tuple[dict[int, _Stop], dict[int, _Stop]] = {}, {}
        costs, least, best = [0, 0], math.inf, None
        while sweeps:
            side = min(sweeps, key=costs.__getitem__)
            if (stop := next(sweeps[side], None)) is None or stop.cost >= least:
                del sweeps[side]
                continue
            seen[side][stop.position], costs[side] = stop, stop.cost
            other = seen[1 - side].get(stop.position) if stop.position in places else None
            if other and stop.cost + other.cost < least:
                least, best = stop.cost + other.cost, stop.position
        if best is None:
            raise Unsupported(f"the summable part would have more than {MOST_FRACTIONS} fractions")
        up, down = seen[0][best], seen[1][best]
        left = up.arrived + fractions.get(best, ZERO) + down.arrived
        return [*parts[0][: up.length], *reversed(parts[1][: down.length])], left

    def split(self) -> Splitting:
        gen, kernel = self.gen, self.kernel
        gathered = [self._gathered(model) for model in sorted(self.orbits, key=lambda model: model.label)]
        parts = [part for some, _ in gathered for part in some]
        rest = (self.value / self.v).cancelled() - _difference(tuple(parts), kernel)
        if any(rest.factors.get(factor, 0) < 0 for factor in self.v.factors):
            parts.append(residue(rest * self.v / self.u, self.v, gen).shift(INDEX, -1))
            rest -= _difference((parts[-1],), kernel)
        poles = [
            pole for _, left in gathered for pole, e in left.factors.items() if e < 0 and not is_fixed(pole, INDEX)
        ]
        proper = Rat.sum(principal_part(rest, pole, gen) for pole in poles)
        polynomial, left, is_least = (rest - proper).cancelled(), ZERO, not has_radicals(kernel, INDEX)
        unit, quasi = self.shell**-1, None
        if polynomial and self.is_quasi_rational and not gen.base:
            if kernel.factors and degree(polynomial, gen) > HIGHEST_EXPANDED:
                quasi = QuasiSum(NewtonSeries.of(polynomial), kernel, unit)
            else:
                parts.append(NewtonSeries.of(polynomial).summed(kernel))
        elif polynomial:
            frame = Frame(kernel, [polynomial], INDEX)
            left, _, certificate = frame.reduce(polynomial)
            parts.append(certificate)
            is_least &= frame.is_complete or not left
        if len(parts) <= self.pole_count:
            parts = [Rat.sum(parts)]  # Over one denominator they are no longer than the term.
        remainder = ((proper + left) * unit).cancelled()
        return Splitting(tuple((part * unit).cancelled() for part in parts if part), remainder, is_least, quasi)


def _is_surely_nonzero(fractions: list[tuple[Rat, int]], base: Rat) -> bool:
    """Whether the sum of the `fraction * base^e` is not zero at a point modulo a prime, however large the `e`."""
    if any(factor.poly.is_algebraic for value, _ in [*fractions, (base, 0)] for factor in value.factors):
        return False
    try:
        return sum(sample(value) * pow(sample(base), e, PRIME) for value, e in fractions) % PRIME != 0
    except ValueError:  # The point is a pole.
        return False
