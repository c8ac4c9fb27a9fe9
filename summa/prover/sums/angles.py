"""Real forms in the powers of `exp(I*x)`, written with cosines and sines again."""

from __future__ import annotations

from fractions import Fraction

from summa.algebra import generators
from summa.algebra.affine import Affine
from summa.algebra.expressions import rat_expr
from summa.algebra.generators import Gen
from summa.algebra.limits import Unsupported
from summa.algebra.radicals import unity
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.language.linear import linear_form
from summa.language.tree import Add, Call, call
from summa.prover.sums.conjugates import stand_in
from summa.terms.form import Form, collect
from summa.terms.powers import PI
from summa.terms.term import Term

Wave = tuple[Rat, Rat, int]
"""`(r, angle, j)` for `r * exp(I*angle) * I^j`, with `r` real."""


def _angle(gen: Gen) -> Rat | None:
    """`x`, if the generator is `exp(I*x)`."""
    match gen.expr:
        case Add((Call("cos", (angle,)), _)) if gen.name.startswith("exp("):
            if (form := linear_form(angle)) is None:
                raise Unsupported("an angle is not linear")
            return Rat.sum((Rat.generator(generators.parameter(v)) if v else ONE) * c for v, c in form.items())
    return None


def _waves(value: Rat) -> list[Wave]:
    """The terms of a polynomial."""
    (i,) = unity(Fraction(1, 4)).gens
    poly = value.numerator.reduced()
    angles = {gen: angle for gen in poly.gens if (angle := _angle(gen))}
    return [
        (Rat.from_poly(part), Rat.sum(x * e for x, e in zip(angles.values(), exponents, strict=True)), j)
        for (j, *exponents), part in poly.grouped([i, *angles]).items()
    ]


def _real_part(waves: list[Wave]) -> Rat:
    parts = []
    for size, angle, j in waves:
        angle = angle.canonical()
        if angle.constant < 0:
            angle, j = -angle, -j
        function = stand_in(call("sin" if j % 2 else "cos", rat_expr(angle))) if angle else Rat(1 - j % 2)
        parts.append(size * function * (-1 if j % 4 in (1, 2) else 1))
    return Rat.sum(parts)


def _polar(value: Rat) -> Wave | None:
    """A polynomial as one wave, if it reads the same backwards, up to a sign."""
    waves = _waves(value)
    centre = Rat.sum(angle for _, angle, _ in waves) / len(waves)
    for j in (0, 1):
        if not _real_part([(size, angle - centre, i - j - 1) for size, angle, i in waves]):
            return _real_part([(size, angle - centre, i - j) for size, angle, i in waves]), centre, j
    return None


def _product(value: Rat) -> list[Wave]:
    """The value as a sum of waves. A denominator that is no wave is multiplied by its conjugate."""
    waves = [(Rat(value.constant), ZERO, 0)]
    for factor, exponent in value.factored().factors.items():
        parts = _waves(Rat(1, {factor: 1}))
        if polar := _polar(Rat(1, {factor: 1})):
            parts, exponent = [(polar[0] ** exponent, polar[1] * exponent, polar[2] * exponent)], 1
        elif exponent < 0:
            norm = _real_part([(r * s, x - y, i - j) for r, x, i in parts for s, y, j in parts])
            parts = [(size / norm, -angle, -j) for size, angle, j in parts]
        for _ in range(abs(exponent)):
            waves = [(r * s, x + y, i + j) for r, x, i in waves for s, y, j in parts]
    return waves


def real_part(form: Form, name: str) -> Form | None:
    """For real parameters. It is only good for writing. None if there are no angles, or a base is not one wave."""
    monomial, n = ((name, 1),), Rat.from_affine(Affine.variable(name))
    bases = [term.powers.get(monomial, ONE) for term in form]
    if not any(_angle(gen) for value in (*bases, *(term.coefficient for term in form)) for gen in value.gens):
        return None
    terms: list[Term] = []
    for term, base in zip(form, bases, strict=True):
        (size, angle, j), *others = _product(base)
        if others:
            return None
        size *= -1 if j % 4 > 1 else 1
        if j % 2:
            sign = 1 if (size := size.canonical()).constant > 0 else -1
            size, angle = size * sign, angle + PI * Fraction(sign, 2)
        coefficient = _real_part([(r, x + angle * n, i) for r, x, i in _product(term.coefficient)])
        terms.append(term.with_coefficient(coefficient) * Term.power(size / base, {monomial: 1}))
    return collect(terms)
