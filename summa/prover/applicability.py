"""The question `applicable`."""

from __future__ import annotations

from summa.algebra.factor import Factor
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import Rat
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import Div
from summa.prover.answer import Answer, equation, say
from summa.prover.typed import Typed, with_term
from summa.search.applicability import improper_factors
from summa.search.similar import NotHypergeometric, period
from summa.terms.term import INDEX, Term


def _periods(typed: Typed, name: str) -> list[tuple[int, Rat]]:
    found = [period(term, name) for term in typed.form]
    if None in found:
        raise NotHypergeometric(typed.names.get(name, name))
    return [pair for pair in found if pair]


def obstruction(typed: Typed, variable: str) -> Factor | None:
    """A factor of the denominator that is not integer-linear and that no difference removes."""
    if not any(improper_factors(term, variable) for term in typed.form):
        return None
    from summa.search.differences import families, improper_pole

    if any(term.sums for term in typed.form):
        raise Unsupported("cannot tell whether a telescoper exists")
    members, _, independent = families(typed.form, typed.index)
    for member in members:
        if pole := improper_pole(member, variable):
            if not independent:
                raise Unsupported("cannot tell whether the terms are similar, and so whether a telescoper exists")
            return pole
    return None


def refusal(typed: Typed, factor: Factor) -> str:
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
    steps = [say(2, "Let ", equation(whole := typed.at("F", variable), typed.expr, display=False), ".")]
    if quotients:
        shifts = {variable: typed.at("F", variable, i=1), typed.index: typed.at("F", variable, j=1)}
        first, second = (equation(Div(shifts[name], whole), quotients[name]) for name in shifts)
        steps.append(say(2, "It is hypergeometric:", first, ",", second, "."))
    elif typed.form and plain:
        folded = any(fold > 1 for pairs in periods.values() for fold, _ in pairs)
        kind = "hypergeometric terms, not all with the step 1" if folded else "dissimilar hypergeometric terms"
        steps.append(say(2, f"It is made of {kind}."))
    fields = {"hypergeometric": single, "quotients": quotients}
    if factor := obstruction(typed, variable):
        return Answer(False, refusal(typed, factor), fields, tuple(steps))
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
