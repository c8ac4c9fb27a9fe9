"""Forms in the powers of `exp(I*x)`, written with cosines and sines again."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import combinations

from summa.algebra import generators
from summa.algebra.generators import Gen
from summa.algebra.limits import Unsupported
from summa.algebra.radicals import unity
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.language.linear import linear_form
from summa.language.tree import Add, Call, call
from summa.prover.sums.conjugates import real_form
from summa.prover.sums.constants import angle_expr, stand_in
from summa.terms.exponents import monomial_value
from summa.terms.form import Form, collect
from summa.terms.powers import PI
from summa.terms.term import Term

MOST_JOINED = 6
"""Of the factors of a coefficient that are tried for a product with two terms."""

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
        function = stand_in(call("sin" if j % 2 else "cos", angle_expr(angle))) if angle else Rat(1 - j % 2)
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


def _with_binomials(value: Rat) -> Iterator[tuple[Rat, int]]:
    """The factors and their exponents, but with `z^m - 1` whole: it is one sine."""
    rest = dict(value.factors)
    waves = [factor for factor in rest if len(factor.poly) > 1 and all(map(_angle, factor.poly.gens))][:MOST_JOINED]
    for group in (group for count in range(len(waves), 1, -1) for group in combinations(waves, count)):
        whole = Rat(1, dict.fromkeys(group, 1))
        if len({rest.get(factor) for factor in group}) == 1 and group[0] in rest and len(whole.numerator) == 2:
            yield whole, rest[group[0]]
            rest = {factor: e for factor, e in rest.items() if factor not in group}
    yield from ((Rat(1, {factor: 1}), e) for factor, e in rest.items())


def _product(value: Rat) -> list[Wave]:
    """The value as a sum of waves. A denominator that is no wave is multiplied by its conjugate."""
    waves = [(Rat(value.constant), ZERO, 0)]
    for factor, exponent in _with_binomials(value.factored()):
        parts = _waves(factor)
        if polar := _polar(factor):
            parts, exponent = [(polar[0] ** exponent, polar[1] * exponent, polar[2] * exponent)], 1
        elif exponent < 0:
            norm = _real_part([(r * s, x - y, i - j) for r, x, i in parts for s, y, j in parts])
            parts = [(size / norm, -angle, -j) for size, angle, j in parts]
        for _ in range(abs(exponent)):
            waves = [(r * s, x + y, i + j) for r, x, i in waves for s, y, j in parts]
    return waves


def _in_waves(form: Form, is_real: bool) -> Form | None:
    """None if there are no angles, or a base is not one wave."""
    values = [value for term in form for value in (term.coefficient, *term.powers.values())]
    if not any(_angle(gen) for value in values for gen in value.gens):
        return None
    terms: list[Term] = []
    for term in form:
        phase, scales = ZERO, list[Term]()
        for monomial, base in term.powers.items():
            (size, angle, j), *others = _product(base)
            if others:
                return None
            size *= -1 if j % 4 > 1 else 1
            if j % 2:
                sign = 1 if (size := size.canonical()).constant > 0 else -1
                size, angle = size * sign, angle + PI * Fraction(sign, 2)
            phase += angle * monomial_value(monomial)
            scales.append(Term.power(size / base, {monomial: 1}))
        waves = [(r, x + phase, i) for r, x, i in _product(term.coefficient)]
        coefficient = _real_part(waves)
        if not is_real:
            coefficient += _real_part([(r, x, i - 1) for r, x, i in waves]) * unity(Fraction(1, 4))
        terms.append(Term.product([term.with_coefficient(coefficient), *scales]))
    return collect(terms)


def named_form(form: Form, is_real: bool) -> Form:
    """With sines, cosines, Fibonacci and Lucas numbers where they fit. It is only good for writing.

    With `is_real` the imaginary part may be dropped, so the caller must check what it writes.
    """
    with suppress(Unsupported):
        form = form if (waves := _in_waves(form, is_real)) is None else waves
    with suppress(Unsupported):
        form = real_form(form)
    return form
