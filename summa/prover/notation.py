"""The question `hyper`: sums as hypergeometric series (Koepf's sumtohyper). The kernel proves each answer."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import NamedTuple

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, sum_expr
from summa.algebra.limits import Obstacle, Unsupported
from summa.kernel.series import series_term
from summa.kernel.values import linear
from summa.language import tree
from summa.language.claim import Claim, ClaimText, Condition
from summa.language.errors import InputError
from summa.language.linear import linear_form
from summa.language.parser import parse_expression
from summa.language.printer import show, show_condition
from summa.language.reader import read_claim
from summa.language.tree import INFINITY, Add, Call, Expr, Mul, Neg, Symbol, call, free_symbols, number
from summa.prover.answer import Answer, Field, equation, say
from summa.prover.evaluation import value_at
from summa.prover.outcome import Formula
from summa.prover.proving import prove_claim
from summa.prover.typed import Typed, checked_names
from summa.search.formal import Formal, formally
from summa.search.series import Expansion, Series, expansions
from summa.search.similar import gather
from summa.terms.writing import term_expr

LATEST_START = 8
"""Of the variable, for an answer to hold from."""
EARLY_START = 2
"""An answer that holds from here on is not given up for a longer one that holds earlier."""


class _Candidate(NamedTuple):
    value: Expr
    obligations: tuple[tuple[Expr, Expr, tuple[Condition, ...]], ...]
    """For a series that does not end: equations between terms, each with its conditions on the index."""


def hyper(text: str, index: str = "k", variable: str = "n") -> Answer:
    checked_names(index, variable)
    expr = parse_expression(text)
    if not any(isinstance(node, Call) and node.name in ("sum", "hyper", "qhyper") for node in tree.walk(expr)):
        if index not in free_symbols(expr):
            raise InputError(f"give a sum, or a term in {index}")
        expr = call("sum", expr, Symbol(index))
    integers = {*read_claim(ClaimText(show(expr))).variables, *(free_symbols(expr) & {variable})}
    variables = tuple(sorted(integers, key=lambda name: (name != variable, name)))
    starts, conditions = [0], list[Condition]()

    def converted(node: Expr) -> Expr:
        if not (isinstance(node, Call) and node.name == "sum"):
            return tree.rebuild(node, converted)
        value, start, needed = _converted(node, variables)
        conditions.extend(condition for condition in needed if condition not in conditions)
        starts.append(start)
        return value

    value = converted(expr)
    bounds = [Formula((Symbol(v), number(0 if i else max(starts))), (">=",)) for i, v in enumerate(variables)]
    bounds += [Formula(condition.sides, condition.relations) for condition in conditions]
    domain = [part for bound in bounds for part in (" and ", bound)][1:]
    transcript = (
        say(1, value, *(" for ", *domain) if max(starts) or conditions else (), until=1),
        say(2, *("For ", *domain, ",") if domain else (), equation(expr, value), "."),
    )
    fields: dict[str, Field] = {
        "value": value,
        "valid_from": max(starts),
        "conditions": tuple(map(show_condition, conditions)),
    }
    reason = "the equation is proved for " + " and ".join(map(show_condition, conditions)) if conditions else ""
    return Answer(True, reason, fields, transcript)


def _converted(total: Call, variables: tuple[str, ...]) -> tuple[Expr, int, tuple[Condition, ...]]:
    """The series, the least value of the first variable from which it is proved, and what else that takes."""
    body, index, *_ = total.args
    assert isinstance(index, Symbol)
    variables = tuple(name for name in variables if name != index.name)
    candidates = formally(
        (total,), index.name, variables, lambda f: list(_candidates(total, Typed(body, f, index.name)))
    )
    for domain in _domains(total, variables):
        late = []
        for candidate in candidates:
            start = _start(total, candidate, variables, domain)
            if start is not None and start > EARLY_START:
                late.append((start, candidate))
            elif start is not None and _is_proved(total, candidate, variables, start, domain):
                return candidate.value, start, domain
        for start, candidate in sorted(late, key=lambda pair: pair[0]):
            if _is_proved(total, candidate, variables, start, domain):
                return candidate.value, start, domain
    raise Unsupported(f"no hypergeometric series could be proved equal to {show(total)}")


def _domains(total: Call, variables: tuple[str, ...]) -> Iterator[tuple[Condition, ...]]:
    """No condition; then that the sum is not empty, since a series always has a first term."""
    yield ()
    limits = total.args[2:]
    linear_limits = all((form := linear_form(x)) is not None and set(form) <= {"", *variables} for x in limits)
    if limits and linear_limits and len(variables) > 1:
        yield (Condition(limits, ("<=",)),)


def _limit(formal: Formal, node: Expr, sign: int) -> Affine | None:
    """A limit as a linear form, which for `floor(n/2)` has a fractional slope."""
    if node in (INFINITY, Neg(INFINITY)):
        return None
    if isinstance(node, Call) and node.name == ("floor" if sign > 0 else "ceiling"):
        (node,) = node.args
    form = linear(formal.value(node), "a limit")
    return form.rounded_down() if sign > 0 else form.rounded_up()


def _candidates(total: Call, typed: Typed) -> Iterator[_Candidate]:
    body, index, *limits = total.args
    low, high = limits or (Neg(INFINITY), INFINITY)
    lower, upper = _limit(typed.formal, low, -1), _limit(typed.formal, high, 1)
    if any(term.sums for term in typed.form):
        raise Unsupported("the summand holds a sum, and so is not hypergeometric")
    if not typed.form:
        yield _Candidate(tree.ZERO, ())
    for expansion in expansions(typed.form, lower, upper, typed.index):
        single = [term_expr(term, typed.names) for term in expansion.terms]
        value = sum_expr([*single, *(_scaled(series, series.call) for series in expansion.series)])
        yield _Candidate(value, () if expansion.ends else _termwise(expansion, body, index, lower))


def _scaled(series: Series, factor: Expr) -> Expr:
    first = term_expr(series.first)
    negative, first = isinstance(first, Neg), first.operand if isinstance(first, Neg) else first
    if isinstance(first, tree.Div) and first.numerator == tree.ONE:
        value: Expr = tree.Div(factor, first.denominator)
    else:
        value = factor if first == tree.ONE else Mul((first, factor))
    return Neg(value) if negative else value


def _termwise(
    expansion: Expansion, body: Expr, index: Expr, lower: Affine | None
) -> tuple[tuple[Expr, Expr, tuple[Condition, ...]], ...]:
    """The series have the sum's terms from their start on, and the terms before that add up as they should."""
    assert isinstance(index, Symbol)
    start = affine_expr(expansion.start)
    moved = tree.substitute(body, {index.name: Add((index, start))})
    terms = sum_expr(_scaled(series, series_term(series.call, index)) for series in expansion.series)
    low = Neg(INFINITY) if lower is None else affine_expr(lower)
    head = call("sum", body, index, low, affine_expr(expansion.start - 1))
    return (
        (moved, terms, (Condition((index, tree.ZERO), (">=",)),)),
        (head, sum_expr(map(term_expr, expansion.terms)), ()),
    )


def _equations(total: Call, candidate: _Candidate) -> tuple[tuple[Expr, Expr, tuple[Condition, ...]], ...]:
    return candidate.obligations or ((total, candidate.value, ()),)


def _start(total: Call, candidate: _Candidate, variables: tuple[str, ...], domain: tuple[Condition, ...]) -> int | None:
    """Where the candidate seems to hold from, by exact values at small points."""

    def agrees(point: dict[str, int]) -> bool:
        for low, high in (condition.sides for condition in domain):
            if any(term.coefficient.constant < 0 for term in value_at(Add((high, Neg(low))), point)):
                return True
        for left, right, conditions in _equations(total, candidate):
            for k in range(3 if conditions else 1):
                at = point | {show(c.sides[0]): k for c in conditions}
                try:
                    if gather(value_at(Add((left, Neg(right))), at)).form:
                        return False
                except Obstacle:
                    return False
        return True

    if not variables:
        return 0 if agrees({}) else None
    first, *others = variables
    for n in reversed(range(LATEST_START + 2)):
        if not all(
            agrees({first: n, **dict(zip(others, rest, strict=True))}) for rest in product((0, 3), repeat=len(others))
        ):
            return n + 1 if n < LATEST_START else None
    return 0


def _is_proved(
    total: Call, candidate: _Candidate, variables: tuple[str, ...], start: int, domain: tuple[Condition, ...]
) -> bool:
    domain += tuple(Condition((Symbol(v), number(0 if i else start)), (">=",)) for i, v in enumerate(variables))
    with suppress(Obstacle):
        for left, right, conditions in _equations(total, candidate):
            names = (*variables, *(show(condition.sides[0]) for condition in conditions))
            prove_claim(Claim((left, right), names, (*domain, *conditions)))
        return True
    return False
