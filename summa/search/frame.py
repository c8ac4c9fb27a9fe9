"""Polynomial reduction modulo the image of Gosper's operator.

Let `H` be hypergeometric in `k`. Rational multiples `f*H` are written over one multiplier, `f = p*M` with
`p` a polynomial, such that the shift quotient `u(k)/v(k)` of `M*H` has `gcd(u(k), v(k+h)) = 1` for all
`h >= 0` (Gosper, 1978). Then `f*H` is a difference if and only if `p = u(k)*x(k+1) - v(k-1)*x(k)` for a
polynomial `x`. That system is triangular, so `p` has a normal form in a space of small dimension
(Chen, Huang, Kauers and Li, 2015). The q-case is the same with `y = q^k` for `k`.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from flint import fmpz_poly

from summa.algebra.factor import Factor
from summa.algebra.generators import Gen, variable
from summa.algebra.limits import check_length, tick
from summa.algebra.polynomial import Poly, union, without_content
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.orbits import is_fixed, orbit, shifted

Exponents = tuple[int, ...]

HIGHEST_EXCEPTION = 3000
"""An `x` whose image has an exceptionally low degree is not looked for above this degree."""


class Reduction(NamedTuple):
    """`f*H = G(k+1) - G(k) + remainder*H`, with `G = certificate*H`."""

    remainder: Rat
    coordinates: dict[Exponents, Rat]
    """Of the remainder. They are linear in `f`, and all 0 if `f*H` is a difference."""
    certificate: Rat


def gosper_form(ratio: Rat, name: str) -> tuple[Rat, Rat]:
    """`(c, r)` with `ratio = r * c(k+1)/c(k)`, `c` a polynomial, and `r = u/v` meeting Gosper's condition."""
    ratio = ratio.factored()
    orbits: dict[Factor, list[tuple[int, int]]] = {}
    for factor, exponent in ratio.factors.items():
        if not is_fixed(factor, name):
            model, position = orbit(factor, name)
            orbits.setdefault(model, []).append((position, exponent))
    parts = []
    for model, members in orbits.items():
        waiting: list[int] = []
        for position, exponent in sorted(members):
            waiting += [position] * -exponent
            for _ in range(min(exponent, len(waiting))):
                check_length(position - (start := waiting.pop()), "the dispersion")
                parts += [Rat(1, {shifted(model, name, h): 1}) for h in range(start, position)]
    polynomial = Rat.product(parts)
    return polynomial, ratio * polynomial / polynomial.shift(name)


class Frame:
    """Reduction of the given rational multiples of a term whose shift quotient in `name` is `ratio`."""

    def __init__(self, ratio: Rat, multiples: Sequence[Rat], name: str) -> None:
        self.name = name
        poles: dict[Factor, int] = {}
        for multiple in multiples:
            poles.update({f: e for f, e in multiple.factors.items() if name in f.variables and e < poles.get(f, 0)})
        multiplier = Rat(1, poles)
        hidden, ratio = gosper_form(ratio * multiplier.shift(name) / multiplier, name)
        self.multiplier = multiplier / hidden
        ring = union(value.gens for value in (ratio, self.multiplier, *multiples))
        self.moving = [gen for gen in ring if gen.variable == name] or [variable(name)]
        for gen in self.moving:
            if gen.base:
                # Admit the negative powers of q^k that x may need.
                lowest = self._balancing_power(ratio, gen, 0) if len(self.moving) == 1 else -1
                self.multiplier *= Rat.generator(gen, min(lowest or 0, 0))
                ratio *= Rat.generator(gen.base, min(lowest or 0, 0))
        self.ratio = ratio
        below = Rat(1, {f: -e for f, e in ratio.factors.items() if e < 0 and name in f.variables})
        balance = ratio * below / below.shift(name, -1)
        self.mate = below.shift(name, -1) * self._clearing(ratio * below, below.shift(name, -1))
        """`G = mate * x * multiplier * H`."""
        u, v = (balance * self.mate).numerator.reduced(), self.mate.numerator.reduced()
        bases = tuple(gen.base for gen in self.moving if gen.base)
        self.ring = union([ring, u.gens, v.gens, *((gen,) for gen in (*self.moving, *bases))])
        self.u, self.v = (Poly(self.ring, poly.lifted(self.ring)) for poly in (u, v))
        self._multiples = multiples

    @staticmethod
    def _clearing(*values: Rat) -> Rat:
        """The least multiplier that makes polynomials of the values."""
        scale = ONE
        for value in values:
            value *= scale
            scale *= Rat(value.constant.denominator, {f: -e for f, e in value.factors.items() if e < 0})
        return scale

    def _balancing_power(self, ratio: Rat, gen: Gen, end: int) -> int | None:
        """The `j` at which the lowest (`end` 0) or highest (-1) terms of `u*q^j*y^j` and `v(k-1)*y^j` cancel."""
        assert gen.base is not None
        quotient, degree = Rat(ratio.constant), 0
        for factor, exponent in ratio.factors.items():
            image = Rat(1, {factor: 1})
            image = image.shift(self.name, -1) if exponent < 0 else image
            coefficients = image.numerator.coefficients(gen)
            if not coefficients[end]:
                return None
            quotient *= (Rat.from_poly(coefficients[end]) / Rat.from_poly(image.denominator)) ** exponent
            degree += (len(coefficients) - 1) * exponent * end
        j = -(quotient := quotient.canonical()).exponent_of(gen.base)
        return j if not degree and quotient == Rat.generator(gen.base, -j) else None

    def _monomial(self, exponents: Exponents) -> Poly:
        powers = dict(zip(self.moving, exponents, strict=True))
        return Poly.from_terms(self.ring, {tuple(powers.get(gen, 0) for gen in self.ring): 1})

    def _image(self, exponents: Exponents) -> Poly:
        image = self.u
        for gen, exponent in zip(self.moving, exponents, strict=True):
            x = Poly.generator(gen)
            image *= (x * Poly.generator(gen.base) if gen.base else x + 1) ** exponent
        return image - self.v * self._monomial(exponents)

    @cached_property
    def offset(self) -> int:
        """The image of `k^j` has the degree `j + offset`, for all `j` but the exceptional one."""
        (gen,) = self.moving
        degree = max(self.u.degree(gen), self.v.degree(gen))
        return degree - (not gen.base and (self.u - self.v).degree(gen) < degree)

    @cached_property
    def exceptional(self) -> int | None:
        """The `j >= 0` for which the image of `k^j` has a lower degree."""
        (gen,) = self.moving
        j = None
        if gen.base:
            j = self._balancing_power(self.ratio, gen, -1)
        elif self.offset < self.u.degree(gen) == self.v.degree(gen):
            gap = (self.v - self.u).coefficients(gen)[self.offset :] if self.offset >= 0 else []
            root = (Rat.from_poly(gap[0]) / Rat.from_poly(self.u.coefficients(gen)[-1])).canonical() if gap else ZERO
            j = None if root.factors or root.constant.denominator > 1 else int(root.constant)
        return j if j is not None and j >= 0 else None

    @property
    def is_complete(self) -> bool:
        """Whether a nonzero remainder proves that there is no antidifference, radicals aside."""
        return len(self.moving) == 1 and (self.exceptional or 0) <= HIGHEST_EXCEPTION

    def split(self, poly: Poly) -> dict[Exponents, Poly]:
        """The nonzero coefficients of the monomials in the moving generators."""
        parts: dict[Exponents, Poly] = {(): poly} if poly else {}
        for gen in self.moving:
            parts = {(*key, j): c for key, part in parts.items() for j, c in enumerate(part.coefficients(gen)) if c}
        return parts

    def _triangular(self, state: _State) -> None:
        """Clear each coefficient that is the leading one of an image, from the top down."""
        if len(self.moving) > 1 or state.poly.degree(gen := self.moving[0]) < max(self.offset, 0):
            return
        p, ring = [part.raw for part in state.poly.coefficients(gen)], self.ring
        zero: Any = Poly.constant(0, ring).raw
        u, minus_v = self._columns
        # The coefficients of x(k) and x(k+1). Those of the image are formed one at a time, when they are needed.
        x, ahead = [zero] * (len(p) - self.offset), [zero] * (len(p) - self.offset)
        scale = zero + 1

        def residual(degree: int) -> Poly:
            total = p[degree] * scale
            for column, known in (u, ahead), (minus_v, x):
                for i, part in column.items():
                    if 0 <= degree - i < len(known) and known[degree - i]:
                        total = total - part * known[degree - i]
            return Poly(ring, total).reduced()

        kept = set(range(max(self.offset, 0)))
        for degree in reversed(range(len(kept), len(p))):
            tick()
            j = degree - self.offset
            steps = {j: Poly.generator(gen.base).lifted(ring) ** j} if gen.base else _binomials(j)
            pivot = minus_v.get(self.offset, zero) + sum(u[i] * steps.get(degree - i, 0) for i in u)
            if not pivot:
                kept.add(degree)
            elif lead := residual(degree).raw:
                common = pivot.gcd(lead) * (1 if pivot.leading_coefficient() > 0 else -1)
                if not (pivot := pivot / common).is_one():
                    x, ahead = ([part and part * pivot for part in known] for known in (x, ahead))
                    scale, state.scale = scale * pivot, state.scale * Rat.from_poly(Poly(ring, pivot)).factored()
                x[j] = lead / common
                for i, step in steps.items():
                    ahead[i] = ahead[i] + x[j] * step
        parts = [residual(degree) if degree in kept else Poly(ring, zero) for degree in range(max(kept, default=0) + 1)]
        state.poly = Poly.from_coefficients(parts, gen)
        if state.x is not None:
            state.x = state.x * Poly(ring, scale) + Poly.from_coefficients([Poly(ring, part) for part in x], gen)

    @cached_property
    def _columns(self) -> list[dict[int, Any]]:
        """The nonzero coefficients of `u` and `-v`."""
        return [{j: part.raw for (j,), part in self.split(poly).items()} for poly in (self.u, -self.v)]

    @cached_property
    def _relations(self) -> list[tuple[Exponents, Poly, Poly, Poly]]:
        """An echelon basis of the images that the triangular part does not cover: place, pivot, image, `x`."""
        if len(self.moving) == 1:
            box: list[Exponents] = [(self.exceptional,)] if self.exceptional is not None and self.is_complete else []
        else:
            # No degree bound is known for several bases; this one serves the series in the literature.
            polys = [(multiple / self.multiplier).numerator for multiple in self._multiples]
            tops = [max(p.degree(g) for p in polys) - min(self.u.degree(g), self.v.degree(g)) for g in self.moving]
            box = list(product(*(range(max(top, 0) + 2) for top in tops)))
        relations: list[tuple[Exponents, Poly, Poly, Poly]] = []
        for exponents in box:
            state = _State(self._image(exponents), -self._monomial(exponents))
            self._triangular(state)
            self._echelon(state, relations)
            if (parts := self.split(state.poly)) and state.x is not None:
                relations.append((max(parts), parts[max(parts)], state.poly, -state.x))
        return relations

    def _echelon(self, state: _State, relations: list[tuple[Exponents, Poly, Poly, Poly]]) -> None:
        for place, pivot, image, x in relations:
            if lead := self.split(state.poly).get(place):
                state.eliminate(lead, pivot, image, x)

    def reduce(self, multiple: Rat, certify: bool = True) -> Reduction:
        """Reduce one of the frame's multiples, or any other that is a polynomial times its multiplier."""
        fixed, moving = self._separated(multiple / self.multiplier)
        zero = self.u * 0
        state = _State((zero + moving.numerator).reduced(), zero if certify else None)
        self._triangular(state)
        if state.poly:
            self._echelon(state, self._relations)
        scale = fixed / state.scale
        certificate = Rat.from_poly(state.x) * scale * self.mate * self.multiplier if state.x else ZERO
        if not state.poly:
            return Reduction(ZERO, {}, certificate)
        # Most of the content is made of former pivots, and dividing by those is cheaper than the gcd.
        scale, moving = self._separated((Rat.from_poly(state.poly) * scale).cancelled())
        parts = self.split(poly := moving.numerator.reduced())
        content, quotients = without_content(list(parts.values()))
        scale *= Rat.from_poly(content).factored()
        coordinates = {key: Rat.from_poly(part) * scale for key, part in zip(parts, quotients, strict=True)}
        return Reduction(Rat.from_poly(poly / content) * scale * self.multiplier, coordinates, certificate)

    def _separated(self, value: Rat) -> tuple[Rat, Rat]:
        """The factors that are free of the variable, and the others."""
        fixed = {f: e for f, e in value.factors.items() if self.name not in f.variables}
        return Rat(value.constant, fixed), Rat(1, {f: e for f, e in value.factors.items() if f not in fixed})


def _binomials(j: int) -> dict[int, Any]:
    """The coefficients of `(k+1)^j`."""
    return dict(enumerate((fmpz_poly([1, 1]) ** j).coeffs()))


class _State:
    """`scale * p = image(x) + poly`, for the polynomial `p` that is being reduced."""

    def __init__(self, poly: Poly, x: Poly | None) -> None:
        self.poly, self.x, self.scale = poly, x, ONE

    def eliminate(self, lead: Poly, pivot: Poly, image: Poly, x: Poly) -> None:
        """Subtract the multiple of `image`, the image of `x`, that clears `lead`."""
        tick()
        lead, pivot = without_content([lead, pivot])[1]
        if not pivot.raw.is_one():
            self.poly, self.scale = self.poly * pivot, self.scale * Rat.from_poly(pivot).factored()
            self.x = self.x and self.x * pivot
        self.poly = (self.poly - image * lead).reduced()
        if self.x is not None:
            self.x = self.x + x * lead
