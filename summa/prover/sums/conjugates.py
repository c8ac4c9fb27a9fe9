"""Conjugate geometric terms, written with Fibonacci and Lucas numbers, cosines and sines, or roots of unity."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from summa.algebra.affine import Affine
from summa.algebra.enclosure import enclosure
from summa.algebra.expressions import affine_expr, expanded_expr, power_expr, rat_expr
from summa.algebra.radicals import root, unity
from summa.algebra.ratfun import Rat
from summa.language import tree
from summa.language.tree import Call, Div, Expr, Mul, Number, Pow, call
from summa.prover.sums.constants import angle_expr, spelled, stand_in, written_length
from summa.search.solving.cyclotomic import HIGHEST_ORDER
from summa.search.solving.operators import is_algebraic
from summa.terms.exponents import Monomial
from summa.terms.form import Form
from summa.terms.gamma import Gamma, rising
from summa.terms.powers import PI
from summa.terms.term import INDEX, Term
from summa.terms.writing.shifts import moved

HIGHEST_MULTIPLE, FARTHEST_SHIFT = 10, 8
SHIFTS = tuple(sorted(range(-FARTHEST_SHIFT // 2, FARTHEST_SHIFT // 2 + 1), key=abs))
SEQUENCES = ("fibonacci", "lucas", "cos", "sin")

Combination = list[tuple[Rat, Expr]]
"""A linear combination of expressions."""


class _Pair(NamedTuple):
    """`a * prod(z^n) + b * prod(w^n)`, with `(z, w)` for each variable `n`."""

    a: Rat
    b: Rat
    bases: dict[str, tuple[Rat, Rat]]


def polished(expr: Expr) -> Expr:
    """With `n*fibonacci(n)` for `fibonacci(n)*n`, which is how a stand-in comes out; and no powers of roots."""

    def is_sequence(factor: Expr) -> bool:
        base = factor.base if isinstance(factor, Pow) else factor
        return isinstance(base, Call) and base.name in SEQUENCES

    match expr := tree.rebuild(expr, polished):
        case Pow(Pow(base, Div(Number(top), Number(bottom))), Number(exponent)):
            return power_expr(base, Fraction(top * exponent, bottom))
    return Mul(tuple(sorted(expr.factors, key=is_sequence))) if isinstance(expr, Mul) else expr


def real_form(form: Form) -> Form:
    """A form that is only good for writing: the named sequences stand in it as parameters."""
    geometric = [term for term in form if _algebraic_bases(term)]
    for first, second in combinations(geometric, 2):
        zs, ws = _algebraic_bases(first), _algebraic_bases(second)
        model, other = _without(first, zs), _without(second, ws)
        if model.key != other.key or zs.keys() != ws.keys():
            continue
        bases = {monomial[0][0]: (zs[monomial], ws[monomial]) for monomial in sorted(zs)}
        pair = _Pair(model.coefficient, other.in_terms_of(model), bases)
        if found := _fibonacci(pair) or _trigonometric(pair):
            scales, sequences = found
            scale = Term.product(Term.power(base, {((name, 1),): 1}) for name, base in scales.items())
            terms = [model.with_coefficient(c * stand_in(expr)) * scale for c, expr in sequences if c]
            return (*real_form(tuple(term for term in form if term is not first and term is not second)), *terms)
    return tuple(_with_plain_bases(_with_plain_gammas(term)) for term in form)


def _algebraic_bases(term: Term) -> dict[Monomial, Rat]:
    return {m: z for m, z in term.powers.items() if len(m) == m[0][1] == 1 and is_algebraic([z])}


def _without(term: Term, bases: dict[Monomial, Rat]) -> Term:
    powers = {monomial: z for monomial, z in term.powers.items() if monomial not in bases}
    return Term(term.coefficient, term.gammas, powers, term.constants, term.sums)


def _with_plain_gammas(term: Term) -> Term:
    """With each gamma function that holds a radical as a Pochhammer symbol, so that conjugates look alike."""
    if is_algebraic([term.coefficient]):
        term = min(term, _canonical(term), key=lambda choice: written_length(choice.coefficient))
    for gamma, exponent in sorted(term.gammas.items(), key=lambda pair: pair[0].label):
        if not (gamma.at.terms and is_algebraic([gamma.offset])) or gamma.base:
            continue
        length, choices = Affine(0, gamma.at.terms), []
        for shift in SHIFTS:
            origin = gamma.moved(Affine(gamma.at.constant + shift))
            symbol = stand_in(call("pochhammer", expanded_expr(origin.argument), affine_expr(length)))
            change = Term(rising(gamma, shift) ** -1, {gamma: -1, origin: 1}) ** exponent
            choices.append((_canonical(_cancelled(term * change, origin)), symbol**exponent))
        rest, symbol = min(choices, key=lambda pair: _moving_length(pair[0].coefficient))
        term = rest * symbol if rest.gammas.keys() < term.gammas.keys() - {gamma} else term
    return term


def _cancelled(term: Term, origin: Gamma) -> Term:
    """With the gamma functions of this one's orbit moved to it."""
    for gamma, exponent in term.gammas.items():
        if gamma.orbit == origin.orbit and gamma != origin:
            term = moved(term, gamma, exponent, int(origin.at.constant - gamma.at.constant))
    return term


def _canonical(term: Term) -> Term:
    return term.with_coefficient(term.coefficient.canonical())


def _moving_length(value: Rat) -> int:
    return written_length(Rat(1, {factor: e for factor, e in value.factors.items() if factor.variables}))


def _with_plain_bases(term: Term) -> Term:
    """With each algebraic base as one expression, to the power that leaves the shortest coefficient."""
    for monomial, z in _algebraic_bases(term).items():
        base = _as_one(spelled(z))
        choices = []
        for shift in SHIFTS:
            rest = (term.coefficient * z**-shift).canonical()
            choices.append((spelled(rest), shift))
            if not is_algebraic([rest]):
                break
            for radical in (Rat.generator(gen) for gen in z.gens if gen.level):  # As a stand-in it stays below.
                choices.append(((rest * radical).canonical() / stand_in(rat_expr(radical)), shift))
        coefficient, shift = min(choices, key=lambda choice: written_length(choice[0]) + 2 * bool(choice[1]))
        term = _without(term, {monomial: z}).with_coefficient(coefficient * base**shift)
        term *= Term.power(base, {monomial: 1})
    return term


def _as_one(value: Rat) -> Rat:
    top, below = expanded_expr(Rat.from_poly(value.numerator)), rat_expr(Rat.from_poly(value.denominator))
    return stand_in(top if below == tree.ONE else Div(top, below))


def _shortest(choices: Iterator[Combination]) -> Combination:
    """The first with one term and no radical, or else the shortest."""
    seen = []
    for choice in choices:
        choice = [(spelled(c), expr) for c, expr in choice if c]
        if len(choice) == 1 and not any(gen.level or gen.name.startswith("~") for gen in choice[0][0].gens):
            return choice
        seen.append(choice)
    return min(seen, key=lambda choice: written_length(Rat.sum(c * stand_in(expr) for c, expr in choice)))


def _fibonacci(pair: _Pair) -> tuple[dict[str, Rat], Combination] | None:
    """By Binet's formula: the base that is left for each variable, and the sequences."""
    five = root(Rat(5), Fraction(1, 2))
    phi, psi = (five + 1) / 2, (-five + 1) / 2
    scales, slopes = {}, {}
    for name, (z, w) in pair.bases.items():
        multiples = sorted(range(-HIGHEST_MULTIPLE, HIGHEST_MULTIPLE + 1), key=abs) if five.gens[0] in z.gens else []
        if not (slope := next((m for m in multiples if not is_algebraic([(z / phi**m).canonical()])), 0)):
            return None
        scales[name], slopes[name] = (z / phi**slope).canonical(), slope
        if (w - scales[name] * psi**slope).canonical():
            return None
    if _mirrored(index := Affine.of(slopes), scales):
        return _fibonacci(_Pair(pair.b, pair.a, {name: (w, z) for name, (z, w) in pair.bases.items()}))

    def at(function: str, shift: int) -> Expr:
        return call(function, affine_expr(index + shift, {INDEX: INDEX}))

    def choices() -> Iterator[Combination]:
        for shift in sorted(range(-FARTHEST_SHIFT, FARTHEST_SHIFT + 1), key=abs):
            x, y = pair.a * phi**-shift, pair.b * psi**-shift
            f, g = ((x - y) * five / 2).canonical(), ((x + y) / 2).canonical()
            yield [(f, at("fibonacci", shift)), (g, at("lucas", shift))]
            yield [(f - g, at("fibonacci", shift)), (g * 2, at("fibonacci", shift + 1))]
            yield [(f - g * 3, at("fibonacci", shift)), (g * 2, at("fibonacci", shift + 2))]
            yield [(g - f / 5, at("lucas", shift)), (f * 2 / 5, at("lucas", shift + 1))]
            yield [(g - f * 3 / 5, at("lucas", shift)), (f * 2 / 5, at("lucas", shift + 2))]

    return scales, _shortest(choices())


def _mirrored(index: Affine, scales: dict[str, Rat]) -> bool:
    """Whether the opposite index is the plainer one: it has a positive slope, and then leaves fewer signs."""
    slopes = [slope for _, slope in index.terms]
    if min(slopes) * max(slopes) > 0:
        return slopes[0] < 0
    signs = [1 if scales[name].constant < 0 else -1 for name, slope in index.terms if slope % 2]
    return (sum(signs), slopes[0]) > (0, 0)


def _trigonometric(pair: _Pair) -> tuple[dict[str, Rat], Combination] | None:
    """By Euler's formula, for angles that are rational multiples of `pi`."""
    scales, slopes = {}, {}
    for name, (z, w) in pair.bases.items():
        ball = enclosure(Rat(1, {f: e for f, e in z.factors.items() if f.poly.is_algebraic}) * z.constant, {})
        estimate = float(ball.arg() / ball.pi().real) if ball.is_finite() else 0.0
        angle = Fraction(estimate).limit_denominator(HIGHEST_ORDER)
        if angle.denominator == 1 or abs(angle - estimate) > 1e-9 or (w * unity(angle) - z).canonical():
            return None
        size = spelled(z * unity(-angle / 2))
        scales[name], slopes[name] = _as_one(size) if any(len(f.poly) > 1 for f in size.factors) else size, angle
    index, a, b = Affine.of(slopes), pair.a, pair.b
    if index.terms[0][1] < 0:
        index, a, b = -index, b, a
    step = Fraction(index.terms[0][1])

    def choices() -> Iterator[Combination]:
        for shift in sorted(range(-(step.denominator // 2), step.denominator // 2 + 1), key=abs):
            x, y = a * unity(-step * shift / 2), b * unity(step * shift / 2)
            argument = angle_expr(PI * Rat.from_affine(index + step * shift))
            yield [(x + y, call("cos", argument)), ((x - y) * unity(Fraction(1, 4)), call("sin", argument))]

    return scales, _shortest(choices())
