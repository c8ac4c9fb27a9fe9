"""The recurrence of an induction: how it is written, where it holds, and where it does not fix a value."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, rat_expr, rat_parts, sum_expr
from summa.kernel import hints
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.language.tree import ZERO, Expr, List, Mul, call
from summa.prover.narration.cases import MOST_LINES
from summa.prover.narration.place import Place
from summa.prover.narration.prose import Part, formula, irredundant, is_short, listed, text, times
from summa.prover.outcome import Formula, Recurrence
from summa.terms import form as forms
from summa.terms.form import Form

LONG_OPERATOR = 200
"""Nodes. The coefficients of a longer operator get names, so that they are written once."""


class Operator:
    """The operator of an induction on a region, times the `sign` that makes its leading coefficient read well."""

    def __init__(self, hint: hints.Induct, region: Region, place: Place) -> None:
        self.name, self.step, self.order, self.place = hint.variable, hint.step, len(hint.coefficients) - 1, place
        self.sign = -1 if rat_parts(hint.coefficients[-1])[0] < 0 else 1
        self.coefficients = [coefficient * self.sign for coefficient in hint.coefficients]
        self.written = [rat_expr(coefficient) for coefficient in self.coefficients]
        self.is_long = not is_short(List(tuple(self.written)), LONG_OPERATOR)
        self.interior = region.meet(*self._moved(region, self.step * self.order).constraints)
        """Where all its terms lie in the region."""

    def _moved(self, region: Region, shift: int) -> Region:
        """Where the variable plus `shift` is in the region."""
        return replace(region, constraints=tuple(w + w.coefficient(self.name) * shift for w in region.constraints))

    def applied(self, form: Form) -> Form:
        shifts = ((c, forms.shift(form, self.name, i * self.step)) for i, c in enumerate(self.coefficients) if c)
        return tuple(term * c for c, shifted in shifts for term in shifted)

    def at(self, letter: str, shift: int = 0, *index: Expr) -> Expr:
        """`f(n+shift)` or `f(n+shift,k)`."""
        return call(letter, affine_expr(Affine.variable(self.name) + shift), *index)

    def _named(self, i: int) -> Expr:
        return self.at(f"{self.place.letter('cpw')}{i}")

    def expr(self, letter: str, *index: Expr) -> Expr:
        values = [(i, c, self.at(letter, i * self.step, *index)) for i, c in enumerate(self.coefficients) if c]
        return sum_expr(Mul((self._named(i), f)) if self.is_long else times(c, f) for i, c, f in reversed(values))

    def definitions(self) -> list[Part]:
        named = [formula(self._named(i), c, display=True) for i, c in enumerate(self.written) if c != ZERO]
        return ["Let", *listed(named, ","), "."]

    @cached_property
    def _zeros(self) -> list[Region]:
        found = zeros(self.coefficients[-1], self.interior)
        return [part for form in found for layer in self.interior.where_zero(form) for part in layer.settled()]

    def _domain(self, region: Region) -> list[Formula]:
        return self.place.describe(replace(region, steps=()))

    def equation(self, letter: str, inhomogeneous: Form, region: Region) -> list[Part]:
        """With the region on which it holds."""
        if self.order == 1 and self.step > 0 and not (self.is_long or self._zeros):
            # Solved for the value at the variable itself, as Koornwinder writes it.
            before, lead = (c.shift(self.name, -1) for c in self.coefficients)
            region = self._moved(region, -1)
            rest = tuple(term * lead**-1 for term in forms.shift(inhomogeneous, self.name, -1))
            terms = [times(-before / lead, self.at(letter, -1)), self.place.write(rest, region)]
            equation = formula(self.at(letter), sum_expr(terms))
        else:
            equation = formula(self.expr(letter), self.place.write(inhomogeneous, region))
        where = self._domain(region)
        return [equation, " for " * bool(where), *listed(where)]

    def leading(self) -> list[Part]:
        """Where the leading coefficient can vanish."""
        lead = self.written[-1]
        parts: list[Part] = [
            "The leading coefficient ",
        ]
        parts += [formula(lead), " "] if is_short(lead) else []
        if not self.coefficients[-1].variables:
            return []
        if not self._zeros:
            return [*parts, "has no zero for ", *listed(self._domain(self.interior)), "."]
        where = "; ".join(text(self.place.describe(region, self.interior)) for region in self._zeros[:MOST_LINES])
        more = " and some more places" * (len(self._zeros) > MOST_LINES)
        top = formula(affine_expr(Affine.variable(self.name) + self.order * self.step))
        return [*parts, f"can vanish only for {where}{more}; there the value at ", top, " is checked apart."]

    def record(self, inhomogeneous: Form, region: Region) -> Recurrence:
        """Upward in the variable, whichever way the induction goes."""
        shift = self.order if self.step < 0 else 0
        region = self._moved(region, shift)
        walls = irredundant(region.constraints)
        starts = [wall for wall in walls if wall.terms == ((self.name, 1),) and len(region.variables) == 1]
        upward = (rat_expr(c.shift(self.name, shift)) for c in reversed(self.coefficients))
        return Recurrence(
            self.name,
            tuple(upward if shift else self.written),
            self.place.write(forms.shift(inhomogeneous, self.name, shift), region),
            -int(starts[0].constant) if starts else None,
            text(self.place.describe(replace(region, constraints=tuple(w for w in walls if w not in starts)))),
        )
