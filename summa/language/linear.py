"""Linear forms with rational coefficients, read off a tree and written back as one."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

from summa.language.limits import Budget
from summa.language.tree import CONSTANTS, ZERO, Add, Div, Expr, Mul, Neg, Number, Pow, Symbol, number

Form = dict[str, Fraction]
"""The coefficient of each symbol that was typed, even if it is 0. The constant term is under ""."""


def linear_form(node: Expr) -> Form | None:
    """The expression as a linear form, or None if it is not written as one."""
    return _form(Budget(0).check(node))


def _form(node: Expr) -> Form | None:
    match node:
        case Number(value):
            return {"": Fraction(value)}
        case Symbol(name) if name not in CONSTANTS:
            return {name: Fraction(1)}
        case Neg(operand):
            return _product([{"": Fraction(-1)}, _form(operand)])
        case Mul(factors):
            return _product(map(_form, factors))
        case Div(top, bottom) if divisor := _constant(_form(bottom)):
            return _product([_form(top), {"": 1 / divisor}])
        case Pow(base, exponent):
            root, power = _constant(_form(base)), _constant(_form(exponent))
            if root and power is not None and power.denominator == 1:
                return {"": root**power.numerator}
        case Add(terms):
            total: Form = {}
            for form in map(_form, terms):
                if form is None:
                    return None
                for name, coefficient in form.items():
                    total[name] = total.get(name, 0) + coefficient
            return total
    return None


def _constant(form: Form | None) -> Fraction | None:
    return form[""] if form is not None and form.keys() == {""} else None


def _product(forms: Iterable[Form | None]) -> Form | None:
    result: Form = {"": Fraction(1)}
    for form in forms:
        if form is None:
            return None
        if (scale := _constant(form)) is None:
            result, scale = form, _constant(result)
        if scale is None:
            return None
        result = {name: scale * coefficient for name, coefficient in result.items()}
    return result


def shifted(node: Expr, offset: int) -> Expr:
    """`node + offset`, with the constants of a linear form gathered."""
    total = Add((node, number(offset)))
    form = linear_form(total)
    return total if form is None else from_form(form)


def from_form(form: Form) -> Expr:
    """The tree of a linear form, with its constant term last."""
    terms: list[Expr] = []
    for name, coefficient in sorted(form.items(), key=lambda item: not item[0]):
        term = number(abs(coefficient))
        if name:
            term = Symbol(name) if abs(coefficient) == 1 else Mul((term, Symbol(name)))
        if coefficient:
            terms.append(term if coefficient > 0 else Neg(term))
    return Add(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO
