"""The rule of induction."""

from __future__ import annotations

from summa.algebra.affine import Affine
from summa.algebra.generators import Kind
from summa.kernel.goals import Goal, require
from summa.kernel.hints import Induct
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.terms import form as forms


def induct(goal: Goal, hint: Induct) -> tuple[list[Goal], list[Goal]]:
    """The goals for the recurrence, and those for the points at which it does not fix the value.

    A point `x` is fixed by the `r` points before it if `x - r*step` is in the region, since a region is
    convex, and the leading coefficient does not vanish there. Every line of points has a first one,
    since the region has a wall behind it.
    """
    name, step, coefficients = hint.variable, hint.step, hint.coefficients
    region, order = goal.region, len(coefficients) - 1
    require(name in region.variables and step in (1, -1), "the induction is on no variable of the region")
    require(order > 0 and coefficients[-1], "the leading coefficient of the recurrence is 0")
    for coefficient in coefficients:
        require(coefficient.variables <= set(region.variables), "the recurrence holds an unknown variable")
        poles = [factor for factor, exponent in coefficient.factors.items() if exponent < 0 and factor.variables]
        require(all(f.generator and f.generator.kind is Kind.POWER for f in poles), "the recurrence has a pole")

    def moved(form: Affine, steps: int) -> Affine:
        return form + form.coefficient(name) * step * steps

    walls = [wall for wall in region.constraints if wall.coefficient(name) * step > 0]
    require(walls, "the induction has no start")
    interior = region.meet(*(moved(wall, order) for wall in region.constraints))
    unfixed: list[Region] = []
    rest = region
    for wall in walls:
        depth = int(wall.coefficient(name) * step * order)
        unfixed += [layer for j in range(depth) for layer in rest.where_zero(wall - j)]
        rest = rest.meet(wall - depth)
    for form in zeros(coefficients[-1], interior):
        unfixed += rest.where_zero(moved(form, -order))
    terms = [term * c for i, c in enumerate(coefficients) if c for term in forms.shift(goal.form, name, i * step)]
    return Goal(tuple(terms), region).on([interior]), goal.on(unfixed)
