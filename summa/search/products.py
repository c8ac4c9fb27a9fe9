"""Products of definite sums, by the symmetric product of their recurrences.

Up to boundary terms, the shifts of a sum span a space of finite dimension. So a product of sums is a polynomial
in a basis, and the first linear relation between the shifts of that polynomial is a recurrence for it.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import product

from summa.algebra.ratfun import ONE, Rat
from summa.kernel import hints
from summa.kernel.goals import Goal, sums_of
from summa.search.applicability import require_telescoper
from summa.search.groups import definite, is_thin, margins
from summa.search.nullspace import relation
from summa.search.reduction import reduce_summands
from summa.search.zeilberger import Operator
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import Sum, Term

Coordinates = dict[Hashable, Rat]
Linear = dict[int, Rat]
Monomial = tuple[int, ...]


def _wide(term: Term) -> list[Sum]:
    """The definite sums that are not thin, as often as each is a factor."""
    return [total for total in definite(sums_of(term)) if not is_thin(total) for _ in range(term.sums[total])]


def degree(form: Form) -> int:
    return max((len(_wide(term)) for term in form), default=0)


def _highest(form: Form) -> Form:
    most = degree(form)
    return tuple(term for term in form if len(_wide(term)) == most)


def _family(total: Sum) -> Hashable:
    return total.lower.terms, total.upper.terms, total.summand.key[:3]


def _families(form: Form) -> list[list[Sum]]:
    """The sums, grouped as they can be telescoped together, each family from its shortest sum on."""
    families: dict[Hashable, dict[Sum, None]] = {}
    for total in (total for term in form for total in _wide(term)):
        families.setdefault(_family(total), {})[total] = None
    return [sorted(family, key=lambda s: (s.upper - s.lower).constant) for family in families.values()]


def _coordinates(family: Sequence[Sum]) -> list[Coordinates]:
    return [part.coordinates for part in reduce_summands([(total.summand,) for total in family], certify=False)]


class _Basis:
    """Sums that are independent up to boundary terms, and others as linear forms in them."""

    def __init__(self) -> None:
        self.sums: list[Sum] = []
        self._known: dict[Sum, Linear] = {}

    def linear(self, total: Sum) -> Linear:
        if total not in self._known:
            kin = [i for i, other in enumerate(self.sums) if _family(other) == _family(total)]
            found = relation(_coordinates([*(self.sums[i] for i in kin), total]))
            if found is None:
                self.sums.append(total)
                self._known[total] = {len(self.sums) - 1: ONE}
            else:
                self._known[total] = {i: -c / found[-1] for i, c in zip(kin, found, strict=False) if c}
        return self._known[total]


def _expanded(products: Iterable[tuple[Term, Sequence[Sum]]], basis: _Basis) -> list[tuple[Term, Monomial]]:
    """Products of a term and some sums, as a polynomial in the basis."""
    parts: dict[Monomial, list[Term]] = {}
    for term, factors in products:
        for choice in product(*(basis.linear(total).items() for total in factors)):
            monomial = tuple(sorted(i for i, _ in choice))
            parts.setdefault(monomial, []).append(term * Rat.product(value for _, value in choice))
    return [(term, monomial) for monomial, terms in parts.items() for term in forms.collect(terms)]


def _polynomial(form: Form, basis: _Basis) -> list[tuple[Term, Monomial]]:
    """The products of the most sums, as a polynomial in the basis."""
    for family in _families(highest := _highest(form)):
        for total in family:
            basis.linear(total)
    rests = [term.with_sums({s: e for s, e in term.sums.items() if s not in _wide(term)}) for term in highest]
    return _expanded(zip(rests, map(_wide, highest), strict=True), basis)


def annihilators(form: Form, name: str) -> Iterator[Operator | None]:
    """For the orders 0, 1, ..: None, until an operator in `name` makes the products of the most sums cancel."""
    basis, models, vectors = _Basis(), dict[Hashable, Term](), list[Coordinates]()
    polynomial = _polynomial(form, basis)
    for total in basis.sums:
        require_telescoper(total.summand, name)
    while True:
        vectors.append({(t.key, monomial): t.in_terms_of(models.setdefault(t.key, t)) for t, monomial in polynomial})
        if (found := relation(vectors)) is not None:
            yield tuple(found)
            return
        yield None
        moved = [next(iter(restriction.shift(Term(sums={total: 1}), name).sums)) for total in basis.sums]
        images = [(restriction.shift(term, name), [moved[i] for i in monomial]) for term, monomial in polynomial]
        polynomial = _expanded(images, basis)


def elimination(goal: Goal) -> hints.Telescope | None:
    """A hint to replace the last sum of a family by the few before it, if it depends on them."""
    members = {total: (i, rank) for i, term in enumerate(goal.form) for rank, total in enumerate(sums_of(term))}
    for family in _families(_highest(goal.form)):
        windows = [
            family[end - size : end] for size in range(1, len(family) + 1) for end in range(len(family), size - 1, -1)
        ]
        for window in windows:
            if (found := relation(_coordinates(window))) is not None:
                sums, weights = zip(*((s, c / found[-1]) for s, c in zip(window, found, strict=True) if c), strict=True)
                (reduced,) = reduce_summands([forms.collect(s.summand * w for s, w in zip(sums, weights, strict=True))])
                G = reduced.antidifference
                chosen = tuple(members[total] for total in sums)
                return hints.Telescope(chosen, G, margins(goal.region, sums, G), (*weights[:-1], ONE))
    return None
