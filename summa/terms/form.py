"""Forms: sums of terms. Collecting a form changes its function at no integer point's neighbourhood."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from summa.algebra.affine import Affine
from summa.algebra.limits import MOST_FACTORS, Unsupported, check_length, tick
from summa.algebra.ratfun import Rat
from summa.terms import restriction
from summa.terms.term import INDEX, UNIT, Sum, Term

Form = tuple[Term, ...]

LONGEST_SYMBOLIC = 200
"""A sum of at most this many terms is written out even if they hold variables."""


def collect(terms: Iterable[Term]) -> Form:
    """Add similar terms, and drop those that cancel."""
    groups: dict[object, list[Term]] = {}
    for term in terms:
        if term.coefficient:
            groups.setdefault(term.key, []).append(term)
    collected = []
    for group in groups.values():
        model = group[0] if group[0].key[0] or not group[0].gammas else _without_gammas(group[0])
        total = model.with_coefficient(Rat.sum([term.in_terms_of(model) for term in group]))
        if total.coefficient:
            collected.append(total)
    return tuple(collected)


def _without_gammas(term: Term) -> Term:
    """The model for a group whose gamma symbols cancel: the term without them, unless that takes a long product."""
    constants = [gamma.at.constant for gamma in term.gammas]
    if term.variables and max(constants) - min(constants) > LONGEST_SYMBOLIC:
        return term
    return Term(term.coefficient, {}, term.powers, term.constants, term.sums)


def multiply(left: Form, right: Form) -> Form:
    check_length(len(left) * len(right), "a product of sums of terms")
    tick()
    products = tuple([a * b for a in left for b in right])
    return collect(products) if len(left) > 1 and len(right) > 1 else products


def substitute(form: Iterable[Term], name: str, value: Affine) -> Form:
    images = (restriction.substitute(term, name, value) for term in form)
    return tuple([term for term in images if term.coefficient])


def shift(form: Iterable[Term], name: str, amount: int = 1) -> Form:
    return substitute(form, name, Affine.variable(name) + amount) if amount else tuple(form)


def length(total: Sum) -> int | None:
    """The number of terms, if the limits are integers a fixed distance apart."""
    if total.lower.terms == total.upper.terms and total.lower.is_integral and total.upper.is_integral:
        return max(0, int(total.upper.constant - total.lower.constant) + 1)
    return None


@lru_cache(maxsize=256)
def _written_out(total: Sum) -> Form:
    if (count := length(total)) is None:
        raise Unsupported("a sum of unknown length cannot be written out")
    check_length(count, "a sum")
    terms: list[Term] = []
    for i in range(count):
        tick()
        terms.append(restriction.substitute(total.summand, INDEX, total.lower + i))
    return normalise(terms)


def _is_short(total: Sum) -> bool:
    count = length(total)
    return count is not None and count <= (LONGEST_SYMBOLIC if total.variables else MOST_FACTORS)


def normalise(terms: Iterable[Term]) -> Form:
    """Write out short sums, give indefinite sums that differ by a few terms the same limit, and collect."""
    form = tuple([term for term in terms if term.coefficient])
    while True:
        sums = {total: None for term in form for total in term.sums}
        values = {total: _written_out(total) for total in sums if _is_short(total)} or _aligned(sums)
        if not values:
            return collect(form)
        form = tuple([part for term in form for part in replace_sums(term, values)])


def _aligned(sums: Iterable[Sum]) -> dict[Sum, Form]:
    """Each indefinite sum as the shortest one of its kind, plus the terms that it has more."""
    shortest: dict[object, Sum] = {}
    values: dict[Sum, Form] = {}
    for total in sorted((total for total in sums if total.indefinite), key=lambda total: total.upper.constant):
        model = shortest.setdefault((total.summand, total.lower, total.upper.terms), total)
        if model is not total:
            values[total] = (Term(sums={model: 1}), *_written_out(Sum(total.summand, model.upper + 1, total.upper)))
    return values


def replace_sums(term: Term, values: dict[Sum, Form]) -> Form:
    if not any(total in values for total in term.sums):
        return (term,)
    form: Form = (term.with_sums({total: e for total, e in term.sums.items() if total not in values}),)
    for total, exponent in term.sums.items():
        for _ in range(exponent if total in values else 0):
            form = multiply(form, values[total])
    return form


def opened(term: Term, total: Sum) -> Term:
    """The summand that `total` has once the rest of the term is moved inside it."""
    return term.with_sums({**term.sums, total: term.sums[total] - 1}) * total.summand


def as_rat(form: Form) -> Rat | None:
    """The rational function that a form is, if it is one."""
    form = form if len(form) == 1 and not form[0].sums else normalise(form)
    return (form[0] if form else UNIT * 0).rat if len(form) <= 1 else None
