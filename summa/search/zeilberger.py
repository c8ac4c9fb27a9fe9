"""Zeilberger's algorithm by reduction (Zeilberger, 1990; Chen, Huang, Kauers and Li, 2015).

The remainders of `F(n,k), F(n+1,k), ..` lie in a space of bounded dimension, and the first linear relation
between them is the least telescoper. Each remainder is found from the one before.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import count

from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import Rat
from summa.search.applicability import require_telescoper
from summa.search.nullspace import relation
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
    remainders = [[summand] for summand in summands]
    for order in count():
        vectors: list[dict[Hashable, Rat]] = [{} for _ in range(order + 1)]
        for i, column in enumerate(remainders):
            reduced = reduce_summands(column, certify=False)
            remainders[i] = [part.remainder for part in reduced]
            for vector, part in zip(vectors, reduced, strict=True):
                vector.update({(i, place): value for place, value in part.coordinates.items()})
        if (found := relation(vectors)) is not None:
            yield tuple(found)
            return
        yield None
        terms = [term for column in remainders for term in column[0]]
        for term in terms if order == 0 else ():
            require_telescoper(term, name)
        if order >= HIGHEST_MULTIBASIC_ORDER and any(map(_is_multibasic, terms)):
            raise Unsupported("no recurrence of low order was found for a series in several bases")
        remainders = [[*column, forms.shift(column[-1], name)] for column in remainders]


def _is_multibasic(term: Term) -> bool:
    bases = {gamma.base for gamma in term.gammas if INDEX in gamma.variables}
    return len(bases | {gen.base for gen in term.coefficient.gens if gen.variable == INDEX}) > 1


def telescoper(summands: Sequence[Form], name: str) -> Operator:
    return next(operator for operator in telescopers(summands, name) if operator is not None)


def applied(operator: Operator, form: Form, name: str) -> Form:
    return tuple(term * c for i, c in enumerate(operator) if c for term in forms.shift(form, name, i))
