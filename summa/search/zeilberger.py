"""Zeilberger's algorithm by reduction (Zeilberger, 1990; Chen, Huang, Kauers and Li, 2015).

The remainders of `F(n,k), F(n+1,k), ..` lie in a space of bounded dimension, and the first linear relation
between them is the least telescoper. Each remainder is found from the one before. For several summands, the
telescoper `L` of the first is extended by that of `L` applied to the next, which gives the least common left multiple.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.search.applicability import require_telescoper
from summa.search.nullspace import length, primitive, relation
from summa.search.reduction import reduce_summands
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.term import INDEX, Term

Operator = tuple[Rat, ...]
"""The coefficients of `sum_i c_i(n) S^i`, from `c_0` on."""

HIGHEST_MULTIBASIC_ORDER = 4
"""With several bases, or a base and `k` itself, no theorem says that the search ends."""


def telescopers(summands: Sequence[Form], name: str) -> Iterator[Operator | None]:
    """For the orders 0, 1, ..: None, until the least operator in `name` that telescopes all the summands.

    Raises `NoTelescoper`, after order 0, if there is none.
    """
    rests = [rest for summand in summands if (rest := reduce_summands([summand], certify=False)[0].remainder)]
    if rests:
        yield None
    terms = [term for rest in rests for term in rest]
    for term in terms:
        require_telescoper(term, name)
    if len(rests) > 1:
        # The summands of a true identity tend to share their telescoper, so the cheapest one goes first.
        rests.sort(key=lambda rest: _swell(rest, name))
    operator: Operator = (ONE,)
    for rest in rests:
        column = [applied(operator, rest, name)]
        while True:
            reduced = reduce_summands(column, certify=False)
            if (found := relation([part.coordinates for part in reduced])) is not None:
                break
            if (order := len(operator) + len(column) - 2) > 0:
                yield None
            if order >= HIGHEST_MULTIBASIC_ORDER and any(map(_is_multibasic, terms)):
                raise Unsupported("no recurrence of low order was found for a series in several bases")
            column = [*(part.remainder for part in reduced), forms.shift(reduced[-1].remainder, name)]
        operator = _composed(tuple(found), operator, name)
    yield operator


def _swell(summand: Form, name: str) -> int:
    """The size of the equations at order 1. Those at higher orders grow with it."""
    reduced = reduce_summands([summand, forms.shift(summand, name)], certify=False)
    return sum(length(part.coordinates.values()) for part in reduced)


def _composed(left: Operator, right: Operator, name: str) -> Operator:
    """The product of two primitive operators, made primitive."""
    if len(left) == 1 or len(right) == 1:
        return max(left, right, key=len)
    parts: list[list[Rat]] = [[] for _ in range(len(left) + len(right) - 1)]
    for (i, a), (j, b) in product(enumerate(left), enumerate(right)):
        parts[i + j].append(a * b.shift(name, i))
    return tuple(primitive([Rat.sum(part) for part in parts]))


def _is_multibasic(term: Term) -> bool:
    bases = {gamma.base for gamma in term.gammas if INDEX in gamma.variables}
    return len(bases | {gen.base for gen in term.coefficient.gens if gen.variable == INDEX}) > 1


def telescoper(summands: Sequence[Form], name: str) -> Operator:
    return next(operator for operator in telescopers(summands, name) if operator is not None)


def applied(operator: Operator, form: Form, name: str) -> Form:
    return tuple(term * c for i, c in enumerate(operator) if c for term in forms.shift(form, name, i))
