"""The questions `telescope`, `telescope --check` and `applicable`."""

from __future__ import annotations

import math
from collections.abc import Sequence

from summa.algebra.affine import Affine
from summa.algebra.expressions import sum_expr
from summa.algebra.factor import Factor
from summa.algebra.limits import Undefined, Unsupported
from summa.algebra.ratfun import ZERO, Rat
from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import Div, Expr, Mul, Neg, Symbol, call, free_symbols, number
from summa.prover.answer import Answer, equation, say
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


def _at(name: str, typed: Typed, variable: str, i: int = 0, j: int = 0) -> Expr:
    """`name(n+i,k+j)`."""
    return call(name, sum_expr([Symbol(variable), number(i)]), sum_expr([Symbol(typed.index), number(j)]))


def _periods(typed: Typed, name: str) -> list[tuple[int, Rat]]:
    found = [period(term, name) for term in typed.form]
    if None in found:
        raise NotHypergeometric(typed.names.get(name, name))
    return [pair for pair in found if pair]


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


def _obstruction(typed: Typed, variable: str) -> Factor | None:
    """A factor of the denominator that is not integer-linear and that no difference removes."""
    if not any(improper_factors(term, variable) for term in typed.form):
        return None
    from summa.search.differences import families, lasting_improper_pole

    if any(term.sums for term in typed.form):
        raise Unsupported("cannot tell whether a telescoper exists")
    members, _, independent = families(typed.form, typed.index)
    for member in members:
        if pole := lasting_improper_pole(member, variable):
            if not independent:
                raise Unsupported("cannot tell whether the terms are similar, and so whether a telescoper exists")
            return pole
    return None


def _refusal(typed: Typed, factor: Factor) -> str:
    written = show(typed.rat(Rat(1, {factor: 1}))).removeprefix("-")
    return f"no telescoper exists: the factor {written} of the denominator is not integer-linear"


def applicable(text: str, index: str = "k", variable: str = "n") -> Answer:
    """Whether the term has a telescoper, by the criterion of Abramov and Le (2002) and Abramov (2003)."""
    return with_term(parse_expression(text), index, (variable,), lambda typed: _applicable(typed, variable))


def _applicable(typed: Typed, variable: str) -> Answer:
    try:
        periods = {name: _periods(typed, name) for name in (variable, INDEX)}
    except NotHypergeometric as obstacle:
        return Answer(None, str(obstacle), {"hypergeometric": False})
    plain = not any(term.sums for term in typed.form)
    single = len(typed.form) == 1 and plain and all(pairs[0][0] == 1 for pairs in periods.values())
    quotients = {typed.names.get(v, v): typed.rat(pairs[0][1]) for v, pairs in periods.items()} if single else None
    steps = [say(2, "Let ", equation(whole := _at("F", typed, variable), typed.expr, display=False), ".")]
    if quotients:
        shifts = {variable: _at("F", typed, variable, i=1), typed.index: _at("F", typed, variable, j=1)}
        first, second = (equation(Div(shifts[name], whole), quotients[name]) for name in shifts)
        steps.append(say(2, "It is hypergeometric:", first, ",", second, "."))
    elif typed.form and plain:
        folded = any(fold > 1 for pairs in periods.values() for fold, _ in pairs)
        kind = "hypergeometric terms, not all with the step 1" if folded else "dissimilar hypergeometric terms"
        steps.append(say(2, f"It is made of {kind}."))
    fields = {"hypergeometric": single, "quotients": quotients}
    if factor := _obstruction(typed, variable):
        return Answer(False, _refusal(typed, factor), fields, tuple(steps))
    if any(improper_factors(term, variable) for term in typed.form):
        reason = "the factors of the denominator that are not integer-linear go with a difference"
    else:
        reason = "every factor of the denominator is integer-linear"
    if any(map(_has_several_bases, typed.form)):
        return Answer(None, f"{reason}, but for several bases that does not decide", fields, tuple(steps))
    return Answer(True, reason, fields, (*steps, say(1, f"A telescoper exists: {reason}.")))


def _has_several_bases(term: Term) -> bool:
    """Whether one of the term's q-symbols has an argument that moves with another base."""
    return any(gamma.offset.variables for gamma in term.gammas) or any(b.variables for b in term.powers.values())


def telescope(text: str, index: str = "k", variable: str = "n") -> Answer:
    """The telescoper of least order and its certificate, checked."""
    return with_term(parse_expression(text), index, (variable,), lambda typed: _telescope(typed, variable))


def _telescope(typed: Typed, variable: str) -> Answer:
    folds = _folds(typed, variable)
    if factor := _obstruction(typed, variable):
        return Answer(False, _refusal(typed, factor))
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
    left = [typed.rat(c, [_at("F", typed, variable, i)]) for i, c in enumerate(operator) if c]
    steps = _relation(typed, variable, left, certificate)
    order = len(operator) - 1
    if max(folds.values()) == 1:
        steps.append(say(3, f"No telescoper has an order below {order}." if order else "The term is a difference."))
    steps.append(
        say(3, "Checked: divided by ", _at("F", typed, variable), ", this is an identity of rational functions.")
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


def _relation(typed: Typed, variable: str, left: Sequence[Expr], certificate: Expr) -> list[Paragraph]:
    f, g, r = (_at(name, typed, variable) for name in "FGR")
    relation = equation(sum_expr(left), sum_expr([_at("G", typed, variable, j=1), Neg(g)]))
    opening: tuple[str | Formula, ...] = "With ", equation(f, typed.expr, display=False), ",", relation
    closing = ", where ", equation(g, Mul((r, f)), display=False), " and", equation(r, certificate), "."
    return [say(1, *opening, ".", until=1), say(2, *opening, *closing)]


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

    written = [_times(c, _at("F", typed, variable, i)) for i, c in enumerate(coefficients) if weights[i]]
    steps = _relation(typed, variable, written, certificate)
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
