"""Pairs of conjugate geometric terms, written with Fibonacci and Lucas numbers or with cosines and sines."""

from __future__ import annotations

from fractions import Fraction
from itertools import permutations

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, expanded_expr, quotient_expr, rat_expr
from summa.algebra.generators import Gen, Kind, intern
from summa.algebra.radicals import root, unity
from summa.algebra.ratfun import Rat
from summa.language.printer import show
from summa.language.tree import ONE, Div, Expr, Symbol, call
from summa.terms.form import Form
from summa.terms.term import Term

HIGHEST_MULTIPLE, FARTHEST_SHIFT = 10, 8
ANGLES = tuple(sorted({Fraction(a, d) for d in (4, 6) for a in range(1, d)}))
"""In units of `pi`: those whose cosines are quadratic."""

Combination = tuple[Rat, list[tuple[Rat, Expr]]]
"""`base^n` times a linear combination of sequences."""


def real_form(form: Form, name: str) -> Form:
    """A form that is only good for writing: the named sequences stand in it as parameters."""
    monomial = ((name, 1),)
    geometric = [t for t in form if (z := t.powers.get(monomial)) and any(gen.level for gen in z.gens)]
    for first, second in permutations(geometric, 2):
        model, other = (t * Term.power(t.powers[monomial], {monomial: -1}) for t in (first, second))
        if model.key != other.key:
            continue
        pair = first.powers[monomial], model.coefficient, second.powers[monomial], other.in_terms_of(model)
        if combination := _fibonacci(name, *pair) or _trigonometric(name, *pair):
            base, sequences = combination
            scale = Term.power(base, {monomial: 1})
            terms = [model.with_coefficient(c.canonical() * stand_in(expr)) * scale for c, expr in sequences if c]
            rest = real_form(tuple(term for term in form if term is not first and term is not second), name)
            return (*rest, *terms)
    return tuple(_with_plain_base(term, name) if term in geometric else term for term in form)


def _with_plain_base(term: Term, name: str) -> Term:
    """With the algebraic base as `(a + b*sqrt(d))/c`, to the power that leaves the shortest coefficient."""
    monomial = ((name, 1),)
    z = term.powers[monomial]
    top = expanded_expr(Rat.from_poly(z.numerator))
    below = rat_expr(Rat.from_poly(z.denominator))
    base = stand_in(top if below == ONE else Div(top, below))
    shifts = sorted(range(-FARTHEST_SHIFT // 2, FARTHEST_SHIFT // 2 + 1), key=abs)
    divisors = [Rat(1), *(Rat.generator(gen) for gen in z.gens if gen.level)]
    choices = [((term.coefficient * z**-s * d).canonical() / _frozen(d), s) for s in shifts for d in divisors]
    coefficient, shift = min(choices, key=_length)
    return term.with_coefficient(coefficient * base**shift) * Term.power(base / z, {monomial: 1})


def _frozen(radical: Rat) -> Rat:
    """So that it stays below the line."""
    return stand_in(rat_expr(radical)) if radical.factors else radical


def _length(choice: tuple[Rat, int]) -> int:
    return len(show(rat_expr(choice[0]))) + 2 * bool(choice[1])


def stand_in(expr: Expr) -> Rat:
    """A parameter that is written as this expression."""
    return Rat.generator(intern(Gen(Kind.PARAMETER, f"~sequence {show(expr)}", expr)))


def _fibonacci(name: str, z: Rat, a: Rat, w: Rat, b: Rat) -> Combination | None:
    """For `a*z^n + b*w^n`, by Binet's formula."""
    five = root(Rat(5), Fraction(1, 2))
    phi, psi = (five + 1) / 2, (-five + 1) / 2
    for multiple in range(1, HIGHEST_MULTIPLE + 1) if z.gens == five.gens else ():
        base = (z / phi**multiple).canonical()
        if base.factors or w - base * psi**multiple:
            continue
        index = Affine.variable(name) * multiple
        for shift in sorted(range(-FARTHEST_SHIFT, FARTHEST_SHIFT + 1), key=abs):
            x, y = a * phi**-shift, b * psi**-shift
            if not x + y:
                return base, [(x * five, call("fibonacci", affine_expr(index + shift)))]
            if not x - y:
                return base, [(x, call("lucas", affine_expr(index + shift)))]
        at = affine_expr(index)
        return base, [((a - b) * five / 2, call("fibonacci", at)), ((a + b) / 2, call("lucas", at))]
    return None


def _trigonometric(name: str, z: Rat, a: Rat, w: Rat, b: Rat) -> Combination | None:
    """For `a*z^n + b*w^n`, by Euler's formula."""
    i = unity(Fraction(1, 4))
    for angle in ANGLES:
        base = (z / unity(angle / 2)).canonical()
        is_positive = base.constant > 0 and all(f.generator and f.generator.positive for f in base.factors)
        if is_positive and not w - base / unity(angle / 2):
            argument = quotient_expr(angle, [Symbol("pi"), Symbol(name)])
            return base, [(a + b, call("cos", argument)), ((a - b) * i, call("sin", argument))]
    return None
