"""Arithmetic on the values of expressions: linear forms where they are such, and else forms of regular terms."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NoReturn

from summa.algebra.affine import Affine, rational
from summa.algebra.limits import Undefined, Unsupported, check_length
from summa.algebra.radicals import is_positive
from summa.algebra.ratfun import ONE, Rat
from summa.kernel.cases import NeedsClasses, Scope
from summa.kernel.regular import require_nonzero, require_regular
from summa.terms import form as forms
from summa.terms import powers
from summa.terms.exponents import coordinates, monomial_value
from summa.terms.form import Form
from summa.terms.term import Term

Value = Affine | Form


class SumBelow(Unsupported):
    def __init__(self) -> None:
        super().__init__("a sum in a denominator is supported only if its closed form is one term")


def as_form(value: Value) -> Form:
    if not isinstance(value, Affine):
        return value
    return from_rat(Rat.from_affine(value) if value.terms else Rat(value.constant))


def from_rat(value: Rat) -> Form:
    return (Term(value),) if value else ()


def is_zero(value: Value) -> bool:
    """Whether the value is written as 0."""
    return not (value.constant or value.terms) if isinstance(value, Affine) else not value


def as_rat(value: Value, role: str) -> Rat:
    """The value as a rational function. `role` says what it is for, in case it is none."""
    found = forms.as_rat(form := as_form(value))
    if found is None:
        _not_rational(form, role)
    return found


def _not_rational(form: Form, role: str) -> NoReturn:
    """Ask for what might make the form rational, or a single term: residue classes, or another base."""
    bases = [(monomial, base) for term in form for monomial, base in sorted(term.powers.items(), key=lambda p: p[0])]
    for monomial, base in bases:
        powers.ask_for_bases(base)
        if base.constant < 0 if not base.factors else not base.variables and (base**24).canonical() == ONE:
            order = next((m for m in (2, 3, 4, 6, 8, 12, 24) if (base**m).canonical() == ONE), 2)
            raise NeedsClasses(Affine.variable(monomial[0][0]) / order)
    raise Unsupported(f"{role} is outside the supported class")


def as_affine(value: Value) -> Affine | None:
    if isinstance(value, Affine):
        return value
    found = forms.as_rat(value)
    return None if found is None else (found.canonical() if len(found.gens) > len(found.variables) else found).affine


def linear(value: Value, role: str) -> Affine:
    found = as_affine(value)
    if found is None:
        found = as_rat(value, role).affine
    if found is None:
        raise Unsupported(f"{role} is not linear in the integer variables, with rational coefficients")
    return found


def add(values: Iterable[Value]) -> Value:
    affine, terms = Affine(), list[Term]()
    for value in values:
        if isinstance(value, Affine):
            affine += value
        else:
            terms += value
    return forms.collect([*terms, *as_form(affine)]) if terms else affine


def multiply(left: Value, right: Value) -> Value:
    if isinstance(right, Affine) and not right.terms:
        left, right = right, left
    if isinstance(left, Affine) and not left.terms:
        if isinstance(right, Affine):
            return right * left.constant
        return tuple([term * left.constant for term in right]) if left.constant else left
    return forms.multiply(as_form(left), as_form(right))


def negate(value: Value) -> Value:
    return multiply(Affine(-1), value)


def subtract(left: Value, right: Value) -> Value:
    return add((left, negate(right)))


def invert(scope: Scope, value: Value) -> Value:
    if isinstance(value, Affine) and not value.terms and value.constant:
        return Affine(rational(1, value.constant))
    form = as_form(value)
    if len(form) > 1 or any(term.sums for term in form):
        form = forms.normalise(form)
    if not form:
        raise Undefined("division by zero")
    if any(term.sums for term in form):
        raise SumBelow
    if len(form) > 1:
        _not_rational(form, "a denominator that is a sum of dissimilar terms")
    require_regular(scope, inverse := form[0] ** -1)
    return (inverse,)


def natural_power(value: Value, exponent: int) -> Value:
    if isinstance(value, Affine) and not value.terms:
        return Affine((Rat(value.constant) ** exponent).constant)
    if exponent <= 1:
        return value if exponent else Affine(1)
    if len(form := as_form(value)) <= 1:
        return tuple(term**exponent for term in form)
    check_length(exponent, "a power")
    half = natural_power(form, exponent // 2)
    return multiply(multiply(half, half), form if exponent % 2 else Affine(1))


def power(scope: Scope, base: Value, exponent: Value) -> Value:
    """`base^exponent` on the principal branch, with `0^0 = 1`."""
    degree = as_affine(exponent)
    if degree is not None and not degree.terms and degree.is_integral:
        return natural_power(base if degree.constant >= 0 else invert(scope, base), abs(int(degree.constant)))
    form = forms.normalise(as_form(base))
    if not form:
        if not scope.holds(degree := linear(exponent, "the exponent of 0")):
            raise Undefined("division by zero")
        return Affine(int(scope.holds(-degree)))
    if len(form) > 1 or form[0].sums or form[0].constants or form[0].key[0]:
        _not_rational(form, "the base of a power")
    term, by = form[0], as_rat(exponent, "an exponent")
    coefficient = term.in_terms_of(Term(ONE, {}, term.powers))
    require_nonzero(scope, coefficient)
    parts = [powers.power(coefficient, by)]
    whole = (
        all(not c.factors and c.constant.denominator == 1 for c in coordinates(by).values()) if term.powers else True
    )
    for monomial, inner in term.powers.items():
        if not (whole or (inner.constant > 0 and all(map(is_positive, inner.factors)))):
            _not_rational(form, "the base of a power")
        parts.append(powers.power(inner, by * monomial_value(monomial)))
    return signed(Term.product(parts))


def signed(term: Term) -> Form:
    """The term, once no sign such as `(-1)^binomial(k,2)` is left that residue classes would resolve."""
    for monomial, base in sorted(term.powers.items(), key=lambda pair: pair[0]):
        if base.constant < 0 and sum(order for _, order in monomial) > 1:
            raise NeedsClasses(Affine.variable(monomial[0][0]) / 2)
    return (term,)


def floor(scope: Scope, value: Value) -> Value:
    if (form := as_affine(value)) is not None:
        return scope.floor(form)
    argument = as_rat(value, "the argument of floor")
    if any(factor.variables and exponent < 0 for factor, exponent in argument.factors.items()):
        raise Unsupported("floor, ceiling and mod are supported for division by a number only")
    series = coordinates(argument)
    if any(coefficient.canonical().factors for coefficient in series.values()):
        raise Unsupported("the argument of floor, ceiling or mod holds a parameter or an irrational number")
    numbers = {monomial: coefficient.canonical().constant for monomial, coefficient in series.items()}
    for monomial, coefficient in numbers.items():
        if monomial and coefficient.denominator > 1:
            raise NeedsClasses(Affine.variable(monomial[0][0]) / coefficient.denominator)
    return subtract(value, Affine(numbers.get((), 0) % 1))
