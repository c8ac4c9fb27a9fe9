"""`zeilb` and `qzeilb`: the calls and the output of Koornwinder's Maple procedures (1993)."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from summa.algebra.affine import Affine
from summa.algebra.expressions import expanded_expr, power_expr, quotient_expr, rat_expr, rat_parts, sum_expr
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.ratfun import Rat
from summa.kernel.region import Region
from summa.kernel.series import series_term
from summa.language import tree
from summa.language.claim import ClaimText
from summa.language.errors import InputError
from summa.language.reader import read_claim, series_text
from summa.language.tree import Call, Expr, Symbol, call, free_symbols, fresh_name, number
from summa.prover.answer import Answer, equation, say
from summa.prover.outcome import Formula
from summa.prover.proving import prove_claim
from summa.prover.sums.answers import first_proved, proof_paragraphs, recurrence_fields
from summa.prover.sums.questions import Question
from summa.prover.sums.recurrences import recurrences
from summa.search.closed_forms import closed_pieces
from summa.search.solving.fitting import quotient_of
from summa.search.solving.quotients import term_with_quotient
from summa.terms import restriction
from summa.terms.gamma import rising
from summa.terms.similarity import simplified
from summa.terms.term import Term
from summa.terms.writing.exponentials import exponentials
from summa.terms.writing.shifts import absorbed

NOTATION = {"pochhammer": "fac", "qpochhammer": "qfac"}


def zeilb(
    upper: Sequence[str],
    lower: Sequence[str],
    z: str,
    order: int,
    base: str | None = None,
    function: str = "f",
    variable: str = "n",
    talklevel: int = 1,
) -> Answer:
    """The series with these parameters, cut at `k = variable`: its recurrence of at most this order.

    For the orders 0 and 1 it is a closed form instead, if one holds from 0 on. With a `base` it is a q-series.
    """
    (series,) = read_claim(ClaimText(series_text(upper, lower, z, None, base))).sides
    assert isinstance(series, Call)
    if function == variable or function in free_symbols(series):
        raise InputError(f"{function} is the name of both the series and a symbol in it")
    names = free_symbols(series) | {variable, function}
    k = Symbol(fresh_name("kj", names))
    region = Region((variable,), (Affine.variable(variable),), reserved=names | {k.name})
    question = Question(call("sum", series_term(series, k), k, tree.ZERO, Symbol(variable)), region, variable)
    candidates = list(recurrences(question)) if len(question.cases()) > 1 else [next(recurrences(question))]
    if (least := min(found.order for found in candidates)) > order:
        raise Unsupported(f"no recurrence of order {order} was found; the least telescoper has the order {least}")
    # Koornwinder prints no proof below the talklevel 3.
    level = talklevel if talklevel > 2 else 1
    with suppress(Obstacle):
        if order <= 1 and (value := _closed_form(question, variable, single=least > 0)):
            claim = question.claim(question.expr, value)
            proof = proof_paragraphs(claim, prove_claim(claim, variable), variable, level)
            shown = say(1, _in_his_notation(value))
            return Answer(True, fields={"value": value, "valid_from": 0}, transcript=(*proof, shown))
    solved = ((found.solved(function), found) for found in candidates if found.order <= order)
    claim, found, theorems = first_proved(solved, variable)
    start = Question.of(replace(claim, sides=claim.sides[:1]), variable).low
    prove_claim(found.claim(), variable)  # The fields may say more than the solved form does.
    bound = Formula((number(start - 1), Symbol(variable)), ("<",))
    shown = say(1, equation(*map(_in_his_notation, claim.written), display=False), ",  ", bound)
    proof = proof_paragraphs(claim, theorems, variable, level)
    return Answer(True, fields=recurrence_fields(found, 0), transcript=(*proof, shown))


def _in_his_notation(expr: Expr) -> Expr:
    expr = tree.rebuild(expr, _in_his_notation)
    return Call(NOTATION.get(expr.name, expr.name), expr.args) if isinstance(expr, Call) else expr


def _closed_form(question: Question, name: str, single: bool) -> Expr | None:
    """In shifted factorials of length `name`, if it seems to hold from 0 on."""
    pieces = [piece for goal in question.cases() for piece in closed_pieces(goal, 0)]
    if len(pieces) != 1 or (single and len(pieces[0].form) != 1):
        return None
    threshold = question.threshold(pieces)
    value = sum_expr(_in_factorials(term, name, threshold, question.region) for term in pieces[0].form)
    return value if question.valid_from(question.expr, value, threshold) == 0 else None


def _in_factorials(term: Term, name: str, at: int, region: Region) -> Expr:
    """The term, which is regular from `at` on, as a rational function times powers and shifted factorials."""
    model = absorbed(term_with_quotient(quotient_of(term, name), name) * term.coefficient, region.implies)
    rest = Term(model.coefficient, {}, model.powers)
    sides: dict[bool, list[Expr]] = {True: [], False: []}
    origins = []
    for gamma, exponent in sorted(model.gammas.items(), key=lambda pair: pair[0].label):
        amount = max(0, 1 - int(gamma.at.constant)) if gamma.has_poles else 0
        rest *= rising(gamma, amount) ** -exponent
        origin = gamma.moved(Affine(gamma.at.constant + amount))
        origins.append(Term.gamma(origin, exponent))
        if gamma.base:
            base = rat_expr(Rat.generator(gamma.base, gamma.step))
            symbol = call("qpochhammer", rat_expr(origin.argument), base, Symbol(name))
        else:
            symbol = call("pochhammer", expanded_expr(origin.argument), Symbol(name))
        sides[exponent > 0].append(power_expr(symbol, abs(exponent)))
    ratio = term.with_coefficient(Rat(1)) * model**-1 * term.coefficient
    constant = simplified(Term.product([restriction.substitute(ratio, name, Affine(at)), *origins])).rat
    if constant is None:
        raise Unsupported("the value is not a quotient of shifted factorials")
    coefficient, powers_above, powers_below = exponentials(rest * constant, {})
    scale, above, below = rat_parts(coefficient)
    return quotient_expr(scale, [*powers_above, *above, *sides[True]], [*powers_below, *below, *sides[False]])
