"""Regions: the integer points of a polyhedron.

Questions about them go to Fourier-Motzkin elimination, with each inequality rounded to the integers.
That errs on one side only: a region that it finds empty is empty.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from summa.algebra.affine import Affine, size
from summa.algebra.limits import Unsupported, tick
from summa.language.tree import fresh_name

Constraints = tuple[Affine, ...]
"""Forms that are all >= 0."""

THIN = 3
"""A region no wider than this is cut into hyperplanes."""

_VALUE = "@"


def _strongest(forms: Iterable[Affine]) -> Constraints | None:
    """Tightened, and without those that a parallel one implies. None if one of them is a negative number."""
    best: dict[object, Affine] = {}
    for form in forms:
        if not form.terms:
            if form.constant < 0:
                return None
        elif (form := form.tightened()).terms not in best or form.constant < best[form.terms].constant:
            best[form.terms] = form
    return tuple(best.values())


@lru_cache(maxsize=16384)
def project(constraints: Constraints, keep: frozenset[str] = frozenset()) -> Constraints | None:
    """Constraints on the variables `keep` that hold on all the region. None if it is seen to be empty."""
    forms = _strongest(constraints)
    while forms and (names := sorted({name for form in forms for name in form.variables} - keep)):
        tick()
        signs = {name: [form.coefficient(name) for form in forms] for name in names}
        name = min(names, key=lambda v: sum(c > 0 for c in signs[v]) * sum(c < 0 for c in signs[v]))
        signed = list(zip(signs[name], forms, strict=True))
        pairs = [low * -b + high * a for a, low in signed if a > 0 for b, high in signed if b < 0]
        forms = _strongest([*(form for c, form in signed if not c), *pairs])
    return forms


@dataclass(frozen=True)
class Region:
    variables: tuple[str, ...]
    constraints: Constraints
    steps: tuple[tuple[str, Affine], ...] = ()
    """The substitutions, in order, that lead from the claim's variables to these."""
    reserved: frozenset[str] = frozenset()
    """Names that a new variable must not have."""

    def express(self, form: Affine) -> Affine:
        """A form in the claim's variables, in terms of this region's."""
        for name, value in self.steps:
            form = form.substitute(name, value)
        return form

    def meet(self, *forms: Affine) -> Region:
        constraints = _strongest((*self.constraints, *forms))
        return replace(self, constraints=(Affine(-1),) if constraints is None else constraints)

    @property
    def is_empty(self) -> bool:
        return project(self.constraints) is None

    def implies(self, form: Affine) -> bool:
        """Whether `form >= 0` is seen to hold on all the region."""
        return project((*self.constraints, form.negation())) is None

    def maximum(self, form: Affine) -> float:
        """An upper bound for a form with integer coefficients: an integer, or infinite."""
        value = Affine.variable(_VALUE)
        shadow = project((*self.constraints, form - value), frozenset({_VALUE}))
        if shadow and abs(int(shadow[0].constant)) > 10**300:
            raise Unsupported("a limit or a critical point beyond 10^300 is not supported")
        return -math.inf if shadow is None else min((int(bound.constant) for bound in shadow), default=math.inf)

    def _substitute(self, name: str, value: Affine) -> Region:
        new = [v for v in value.variables if v not in self.variables]
        variables = tuple(w for v in self.variables for w in (new if v == name else [v]))
        constraints = tuple(form.substitute(name, value) for form in self.constraints)
        return Region(variables, constraints, (*self.steps, (name, value)), self.reserved | {name}).meet()

    def classes(self, name: str, modulus: int) -> list[Region]:
        """A partition by the residue of one variable."""
        if modulus > 1000:
            raise Unsupported(f"too many residue classes: {modulus}")
        new = Affine.variable(fresh_name("tuvwrs", self.reserved.union(self.variables)))
        return [self._substitute(name, new * modulus + residue) for residue in range(modulus)]

    def where_zero(self, form: Affine) -> list[Region]:
        """A partition of the points at which `form` vanishes, into regions of fewer variables."""
        if not form.terms:
            return [] if form.constant else [self]
        if (tight := form.tightened()) != -(-form).tightened():
            return []
        # Of the variables with the least coefficient the last goes, so that m = n leaves n.
        name, slope = min(tight.terms, key=lambda term: (size(term[1]), -self.variables.index(term[0])))
        if slope in (1, -1):
            return [self._substitute(name, tight.without(name) * -slope)]
        other, coefficient = next((v, c) for v, c in tight.terms if c % slope)
        parts = self.classes(other, abs(int(slope)) // math.gcd(int(slope), int(coefficient)))
        return [region for part in parts for region in part.where_zero(tight.substitute(*part.steps[-1]))]

    def settled(self) -> list[Region]:
        """A partition into regions that are not empty or thin, with no redundant constraint."""
        if self.is_empty:
            return []
        kept = list(self.constraints)
        for form in self.constraints if len(self.variables) > 1 else ():
            others = [other for other in kept if other is not form]
            if project((*others, form.negation())) is None:
                kept = others
        region = replace(self, constraints=tuple(kept))
        width, form = min(
            ((region.maximum(form), form) for form in kept), key=lambda p: p[0], default=(math.inf, Affine())
        )
        if width > THIN:
            return [region]
        layers = range(int(max(width, -1)) + 1)
        return [part for j in layers for layer in region.where_zero(form - j) for part in layer.settled()]
