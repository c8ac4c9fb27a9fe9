"""The question `telescope --check`: Abramov and Le's Z_verify."""

from __future__ import annotations

from summa.algebra.limits import Undefined, Unsupported
from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.tree import Div, Expr, Mul, Neg, free_symbols, number
from summa.prover.answer import Answer, say
from summa.prover.outcome import Formula
from summa.prover.telescopers import tell_relation
from summa.prover.typed import Typed, with_term
from summa.search.similar import gather
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.term import INDEX


def check(text: str, certificate: str, coefficients: str | None, index: str = "k", variable: str = "n") -> Answer:
    """Whether `sum_i c_i F(n+i,k) = G(n,k+1) - G(n,k)` for `G = certificate*F`. By default the `c_i` are -1, 1."""
    from summa.language.reader import parse_list

    ratio, operator = parse_expression(certificate), parse_list("-1, 1" if coefficients is None else coefficients)
    if not operator:
        raise InputError("give at least one coefficient")
    if any(index in free_symbols(coefficient) for coefficient in operator):
        raise InputError(f"the coefficients of a telescoper must be free of {index}")
    return with_term(
        parse_expression(text),
        index,
        (variable,),
        lambda typed: _check(typed, ratio, operator, variable),
        (ratio, *operator),
    )


def _check(typed: Typed, certificate: Expr, coefficients: tuple[Expr, ...], variable: str) -> Answer:
    try:
        weights = [typed.formal.form(coefficient) for coefficient in coefficients]
        above, below = (
            (certificate.numerator, certificate.denominator) if isinstance(certificate, Div) else (None, None)
        )
        mate = typed.formal.form(above if above and below == typed.expr else Mul((certificate, typed.expr)))
    except Undefined:
        raise InputError("the certificate or a coefficient has no value: it divides by zero") from None
    if not any(weights):
        raise InputError("the coefficients are all 0")
    parts = [forms.multiply(weight, forms.shift(typed.form, variable, i)) for i, weight in enumerate(weights)]
    left = tuple(term for part in parts for term in part)

    def residual(mate: Form) -> tuple[Form, bool]:
        return gather((*left, *mate, *(-term for term in forms.shift(mate, INDEX))))

    written = [_times(c, typed.at("F", variable, i)) for i, c in enumerate(coefficients) if weights[i]]
    steps = tell_relation(typed, variable, written, certificate)
    rest, independent = residual(mate)
    if not rest:
        return Answer(True, fields={"residual": number(0)}, transcript=(*steps, say(1, "The relation holds.")))
    for term in rest:
        term.coefficient.require_nonzero()
    if not independent or any(term.sums for term in rest):
        raise Unsupported("the two sides are not seen to be equal")
    reason = "the relation does not hold"
    conventions = {
        "the opposite sign of the certificate": tuple(-term for term in mate),
        f"G({variable},{typed.index}) - G({variable},{typed.index}-1) on the right": forms.shift(mate, INDEX, -1),
    }
    reason += "".join(f"; it does with {words}" for words, other in conventions.items() if not residual(other)[0])
    difference = typed.total(rest)
    shown = say(1, "The left side of the relation exceeds its right side by", Formula((difference,), display=True), ".")
    return Answer(False, reason, {"residual": difference}, (shown,))


def _times(coefficient: Expr, term: Expr) -> Expr:
    if isinstance(coefficient, Neg):
        return Neg(_times(coefficient.operand, term))
    return term if coefficient == number(1) else Mul((coefficient, term))
