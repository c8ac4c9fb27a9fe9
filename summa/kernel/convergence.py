"""When a hypergeometric term tends to 0, by the ratio test and Gauss's refinement of it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from summa.algebra.affine import Affine, size
from summa.algebra.enclosure import enclosure
from summa.algebra.expressions import rat_expr
from summa.algebra.generators import variable
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.ratfun import ZERO, Rat
from summa.kernel import values
from summa.kernel.cases import Case, Cell, Scope, cases, cells
from summa.kernel.goals import require
from summa.kernel.meaning import Meaning, Setting, with_setting
from summa.kernel.region import Region
from summa.language.printer import show
from summa.language.tree import Expr
from summa.terms import restriction
from summa.terms.form import Form, normalise
from summa.terms.term import INDEX, Term


class Growth(NamedTuple):
    """`t(k+1)/t(k) = base * k^degree * (1 + exponent/k + ..)`, so `t(k) ~ C * k!^degree * base^k * k^exponent`."""

    degree: int
    base: Rat
    exponent: Rat


def growth(term: Term) -> Growth:
    """The growth as the index tends to infinity, the same for all values of the other variables."""
    ratio = None if term.sums else (restriction.shift(term, INDEX) * term**-1).rat
    if ratio is None:
        raise Unsupported("the terms of an infinite sum are not hypergeometric")
    degree, base, exponent = 0, Rat(ratio.constant), ZERO
    for factor, multiple in ratio.factors.items():
        if any(gen.base and gen.variable == INDEX for gen in factor.poly.gens):
            raise Unsupported("whether an infinite q-series converges depends on the size of its base")
        *lower, leading = map(Rat.from_poly, factor.poly.coefficients(variable(INDEX)))
        if leading.variables:
            raise Unsupported("the growth of the terms of an infinite sum depends on an integer variable")
        degree, base = degree + len(lower) * multiple, base * leading**multiple
        exponent += lower[-1] / leading * multiple if lower else ZERO
    return Growth(degree, base.canonical(), exponent.canonical())


def tends_to_zero(scope: Scope, term: Term) -> bool:
    """Whether it does so throughout the scope. Raises `Unsupported`, with the condition, if parameters decide."""
    degree, base, exponent = growth(term)
    if degree:
        return degree < 0
    if base.factors:
        if not base.variables and ((modulus := abs(enclosure(base, {}))) < 1 or modulus > 1):
            return bool(modulus < 1)
        raise Unsupported(f"it converges only under a condition: |{_written(base)}| < 1")
    if size(base.constant) != 1:
        return size(base.constant) < 1
    if exponent.affine is None:
        raise Unsupported(f"it converges only under a condition: Re({_written(exponent)}) < 0")
    return not scope.holds(exponent.affine)


def _written(value: Rat) -> str:
    return show(rat_expr(value))


def at_infinity(expr: Expr, name: str, start: int, region: Region, test: Callable[[Scope, Form], bool]) -> list[bool]:
    """The results of `test` on the expression's forms for large values of `name`, in each case of the region."""

    def compute(case: Case, setting: Setting) -> list[bool]:
        bound = {v: case.region.express(Affine.variable(v)) for v in region.variables}

        def form(scope: Scope, index: Affine) -> Form:
            return normalise(values.as_form(Meaning(scope, {**bound, name: index}, setting).value(expr)))

        parts = list(cells(case, Cell(Affine(start), None), form))
        return [test(case, found) for cell, found in parts if cell and not cell.upper]

    results: list[bool] = []
    for _, found in with_setting((expr,), lambda setting: list(cases(region, lambda case: compute(case, setting)))):
        if isinstance(found, Obstacle):
            raise found
        results += found
    return results


def require_null_sequence(expr: Expr, name: str, start: int, region: Region) -> None:
    results = at_infinity(expr, name, start, region, lambda scope, form: all(tends_to_zero(scope, t) for t in form))
    require(all(results), "the tail does not tend to 0")
