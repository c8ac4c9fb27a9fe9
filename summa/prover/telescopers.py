"""The question `telescope`."""

from __future__ import annotations

import math
from collections.abc import Sequence

from summa.algebra.affine import Affine
from summa.algebra.expressions import sum_expr
from summa.algebra.factor import Factor
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import ZERO, Rat
from summa.language.parser import parse_expression
from summa.language.tree import Div, Expr, Mul, Neg, number
from summa.prover.answer import Answer, equation, say
from summa.prover.applicability import obstruction, refusal
from summa.prover.outcome import Formula, Paragraph
from summa.prover.typed import Typed, with_term
from summa.search.applicability import NoTelescoper, improper_factors
from summa.search.nullspace import primitive
from summa.search.reduction import reduce_summands, shift_quotient
from summa.search.similar import CheckFailed, NotHypergeometric, gather, period, shrunk
from summa.search.zeilberger import Operator, applied, telescoper
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import INDEX, Term

MOST_COMBINED = 40
"""A certificate of more fractions is written as their sum over the term."""


def _folds(typed: Typed, variable: str) -> dict[str, int]:
    """For the index and the variable, a step after which each term has the same gamma symbols again."""
    return {name: math.lcm(*(_step(term, name, typed) for term in typed.form)) for name in (INDEX, variable)}


def _step(term: Term, name: str, typed: Typed) -> int:
    if shift_quotient(term, name) is not None:
        return 1
    if (found := period(term, name)) is None:
        raise NotHypergeometric(typed.names.get(name, name))
    return math.lcm(found[0], *(gamma.at.coefficient(name).denominator for gamma in term.gammas))


def _stretched(form: Form, folds: dict[str, int]) -> Form:
    for name, fold in folds.items():
        form = forms.substitute(form, name, Affine.variable(name) * fold) if fold > 1 else form
    return form


def telescope(text: str, index: str = "k", variable: str = "n") -> Answer:
    """The telescoper of least order and its certificate, checked."""
    return with_term(parse_expression(text), index, (variable,), lambda typed: _telescope(typed, variable))


def _telescope(typed: Typed, variable: str) -> Answer:
    folds = _folds(typed, variable)
    if factor := obstruction(typed, variable):
        return Answer(False, refusal(typed, factor))
    try:
        operator, mate = _pair(typed, variable, folds)
    except NoTelescoper:
        raise Unsupported("cannot tell whether a telescoper exists") from None
    if not operator[-1] or _residual(typed.form, operator, mate, variable):
        raise CheckFailed
    coefficients = tuple(map(typed.rat, operator))
    if len(typed.form) == 1 and len(mate) <= MOST_COMBINED and all(term.key == typed.form[0].key for term in mate):
        (term,) = typed.form
        certificate = typed.rat((Rat.sum(part.in_terms_of(term) for part in mate) / term.coefficient).cancelled())
    else:
        typed.allow_shifts(max(folds.values()))
        certificate = Div(typed.total(mate), typed.expr) if mate else number(0)
    left = [typed.rat(c, [typed.at("F", variable, i)]) for i, c in enumerate(operator) if c]
    steps = tell_relation(typed, variable, left, certificate)
    order = len(operator) - 1
    if max(folds.values()) == 1:
        steps.append(say(3, f"No telescoper has an order below {order}." if order else "The term is a difference."))
    steps.append(
        say(3, "Checked: divided by ", typed.at("F", variable), ", this is an identity of rational functions.")
    )
    if order:
        tried = "order 0" if order == 1 else f"the orders 0 to {order - 1}"
        steps.append(
            say(4, f"Modulo differences, the shifts in {variable} had no relation at {tried}.", title="Search")
        )
    return Answer(True, fields={"coefficients": coefficients, "certificate": certificate}, transcript=tuple(steps))


def _proper_part(typed: Typed, variable: str) -> tuple[Form, Form]:
    """`(S, R)` such that the term is `S(k+1) - S(k) + R`. Only `R` needs a telescoper (Abramov and Le's Z-modified)."""
    if not any(improper_factors(term, variable) for term in typed.form):
        return (), typed.form
    from summa.search.differences import families, least_splitting

    members = families(typed.form, typed.index).members
    pairs = [(member, least_splitting(*member.stretched).flattened()) for member in members]
    summable = tuple(term for member, splitting in pairs for term in member.summable_part(splitting))
    return summable, tuple(member.remainder(splitting) for member, splitting in pairs if splitting.remainder)


def _pair(typed: Typed, variable: str, folds: dict[str, int]) -> tuple[Operator, Form]:
    if max(folds.values()) == 1:
        summable, rest = _proper_part(typed, variable)
        operator = telescoper([rest], variable)
        if any(factor.poly.is_algebraic for coefficient in operator for factor in coefficient.factors):
            operator = tuple(primitive([(coefficient / operator[-1]).canonical() for coefficient in operator]))
        (reduced,) = reduce_summands([applied(operator, rest, variable)])
        return operator, (*applied(operator, summable, variable), *reduced.antidifference)
    from summa.search.differences import families, summation

    fold = folds[variable]
    found = telescoper([_stretched(typed.form, folds)], variable)
    operator = tuple(
        ZERO if i % fold else shrunk(found[i // fold], variable, fold) for i in range(len(found) * fold - fold + 1)
    )
    members, mate, _ = families(applied(operator, typed.form, variable), typed.index)
    for member in members:
        if not isinstance(splitting := summation(*member.stretched), Factor):
            mate += member.summable_part(splitting.flattened())
    return operator, mate


def _residual(form: Form, operator: Operator, mate: Form, variable: str) -> Form:
    differences = [part for term in mate for part in (term, -restriction.shift(term, INDEX))]
    return gather((*forms.collect(applied(operator, form, variable)), *differences)).form


def tell_relation(typed: Typed, variable: str, left: Sequence[Expr], certificate: Expr) -> list[Paragraph]:
    f, g, r = (typed.at(name, variable) for name in "FGR")
    identity = equation(sum_expr(left), sum_expr([typed.at("G", variable, j=1), Neg(g)]))
    opening: tuple[str | Formula, ...] = "With ", equation(f, typed.expr, display=False), ",", identity
    closing = ", where ", equation(g, Mul((r, f)), display=False), " and", equation(r, certificate), "."
    return [say(1, *opening, ".", until=1), say(2, *opening, *closing)]
