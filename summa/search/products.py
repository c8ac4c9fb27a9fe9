"""Products of definite sums, by the symmetric product of their recurrences.

Up to boundary terms, a sum is a linear form in the coordinates of its summand's remainder. So a product of sums
is a polynomial in them, and the first linear relation between the shifts of that polynomial is a recurrence.
Once the polynomial is 0, the sums that depend on others are eliminated one by one.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import count, product

from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.kernel import hints
from summa.kernel.goals import Goal, sums_of
from summa.search.applicability import require_telescoper
from summa.search.groups import definite, is_thin, margins
from summa.search.nullspace import relation
from summa.search.reduction import reduce_summands
from summa.search.zeilberger import Operator
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.term import Sum, Term

Coordinates = dict[Hashable, Rat]


def _wide(term: Term) -> list[Sum]:
    """The definite sums that are not thin, as often as each is a factor."""
    return [total for total in definite(sums_of(term)) if not is_thin(total) for _ in range(term.sums[total])]


def degree(form: Form) -> int:
    return max((len(_wide(term)) for term in form), default=0)


def _families(form: Form) -> list[list[Sum]]:
    """The sums, grouped as they can be telescoped together."""
    families: dict[Hashable, dict[Sum, None]] = {}
    for total in (total for term in form for total in _wide(term)):
        families.setdefault((total.lower.terms, total.upper.terms, total.summand.key[:3]), {})[total] = None
    return [list(family) for family in families.values()]


def _coordinates(family: Sequence[Sum]) -> list[Coordinates]:
    return [part.coordinates for part in reduce_summands([(total.summand,) for total in family], certify=False)]


def _polynomials(columns: Sequence[Form]) -> list[Coordinates]:
    """The forms as polynomials in common coordinates, without the terms that hold no sum."""
    linear: dict[Sum, Coordinates] = {}
    for i, family in enumerate(_families(tuple(term for form in columns for term in form))):
        for total, coordinates in zip(family, _coordinates(family), strict=True):
            linear[total] = {(i, place): value for place, value in coordinates.items()}
    models: dict[Hashable, Term] = {}
    polynomials: list[Coordinates] = [{} for _ in columns]
    for form, polynomial in zip(columns, polynomials, strict=True):
        for term in form:
            factors = _wide(term)
            rest = term.with_sums({total: e for total, e in term.sums.items() if total not in factors})
            scale = rest.in_terms_of(models.setdefault(rest.key, rest))
            for choice in product(*(linear[total].items() for total in factors)) if factors else ():
                place = rest.key, frozenset(Counter(place for place, _ in choice).items())
                polynomial[place] = polynomial.get(place, ZERO) + Rat.product([scale, *(value for _, value in choice)])
    return [{place: value for place, value in polynomial.items() if value} for polynomial in polynomials]


def cancels(form: Form) -> bool:
    return not _polynomials([form])[0]


def annihilators(form: Form, name: str) -> Iterator[Operator | None]:
    """For the orders 0, 1, ..: None, until an operator in `name` makes the polynomial of the form 0."""
    for family in _families(form):
        for total in family:
            require_telescoper(total.summand, name)
    columns = []
    for order in count():
        columns.append(forms.shift(form, name, order))
        found = relation(_polynomials(columns))
        yield None if found is None else tuple(found)
        if found is not None:
            return


def elimination(goal: Goal) -> hints.Telescope | None:
    """A hint to replace a sum in a product by others of its family, if one depends on the others."""
    members = {total: (i, rank) for i, term in enumerate(goal.form) for rank, total in enumerate(sums_of(term))}
    for family in _families(tuple(term for term in goal.form if len(_wide(term)) > 1)):
        family.sort(key=lambda total: total.upper.constant)
        vectors = _coordinates(family)
        for size in range(1, len(family) + 1):
            if (found := relation(vectors[:size])) is not None:
                used = [(total, c / found[-1]) for total, c in zip(family, found, strict=False) if c]
                sums, weights = zip(*used, strict=True)
                (reduced,) = reduce_summands([forms.collect(total.summand * weight for total, weight in used)])
                G = reduced.antidifference
                chosen = tuple(members[total] for total in sums)
                return hints.Telescope(chosen, G, margins(goal.region, sums, G), (*weights[:-1], ONE))
    return None
