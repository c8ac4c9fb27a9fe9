"""Solutions with harmonic numbers, by reduction of order (d'Alembertian solutions: Abramov and Petkovsek, 1994)."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import combinations_with_replacement

from summa.algebra.affine import Affine
from summa.algebra.generators import variable
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.nullspace import primitive
from summa.search.reduction import reduce_summands
from summa.search.solving.fitting import Recurrent, quotient_of, solutions_of
from summa.search.solving.operators import Axis, dependencies, is_algebraic, twisted
from summa.search.solving.quotients import term_with_quotient
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import INDEX, Sum, Term

HIGHEST_WEIGHT = 4
"""Of the products of harmonic numbers that are tried."""


def is_harmonic(total: Sum) -> bool:
    order = total.summand.coefficient.exponent_of(variable(INDEX))
    return order < 0 and total.lower == Affine(1) and total.summand == Term(Rat.generator(variable(INDEX), order))


def harmonic_form(sequence: Recurrent) -> tuple[Form, Affine]:
    """The sequence as a polynomial in harmonic numbers with hypergeometric coefficients, and from where it is that.

    If `h` solves the homogeneous recurrence, the differences of `S/h` satisfy one of lower order.
    """
    name, operator = sequence.name, sequence.operator
    if len(operator) == 1:
        return tuple(term * operator[0] ** -1 for term in sequence.right), sequence.past(sequence.right).start
    solutions = [(ratio, f) for ratio, f in solutions_of(operator, name).basis if not is_algebraic([ratio, f])]
    if not solutions:
        raise Unsupported("the recurrence has no hypergeometric solution")
    ratio, multiple = solutions[0]
    h = term_with_quotient(ratio, name, sequence.region) * multiple.factored()
    sequence = sequence.past([h, h**-1])
    weights = twisted(
        operator, quotient_of(h, name) * h.coefficient.shift(name) / h.coefficient, Axis(name, variable(name))
    )
    tails = [Rat.sum(weights[i:]) for i in range(1, len(weights))]
    lower = primitive(tails)

    def scaled(x: Affine) -> Form:
        return forms.multiply(sequence.value(x), (restriction.substitute(h, name, x) ** -1,))

    differences, start = harmonic_form(
        sequence._replace(
            operator=tuple(lower),
            right=forms.multiply(sequence.right, (h**-1 * (lower[-1] / tails[-1]),)),
            value=lambda x: forms.normalise([*scaled(x + 1), *(-term for term in scaled(x))]),
        )
    )
    whole = _antidifference(forms.substitute(forms.normalise(differences), name, Affine.variable(INDEX)))
    whole = forms.substitute(whole, INDEX, Affine.variable(name))
    start = sequence._replace(start=start).past([*differences, *whole]).start
    constant = (*scaled(start), *(-term for term in forms.substitute(whole, name, start)))
    return forms.normalise(forms.multiply(forms.normalise([*whole, *constant]), (h,))), start


def _harmonic(order: int, slope: int) -> Term:
    summand = Term(Rat.generator(variable(INDEX), -order))
    return Term(sums={Sum(summand, Affine(1), Affine.variable(INDEX) * slope, indefinite=True): 1})


def _products(weight: int) -> Iterator[Term]:
    """Of harmonic numbers, up to a weight: of the index, and single ones of its multiples."""
    yield Term(Rat.generator(variable(INDEX)))  # In the q-case the index is no rational function.
    for length in range(1, weight + 1):
        for orders in combinations_with_replacement(range(1, weight + 1), length):
            if sum(orders) <= weight:
                yield Term.product(_harmonic(order, 1) for order in orders)
    yield from (_harmonic(order, slope) for slope in (2, 3, 4) for order in range(1, weight + 1))


def _antidifference(summand: Form) -> Form:
    """One that may hold products of harmonic numbers, with constant coefficients."""
    (reduced,) = reduce_summands([summand])
    if not reduced.remainder:
        return reduced.antidifference
    fixed = [term.with_sums({}).with_coefficient(ONE) for term in reduced.remainder]
    constants = {term.key: term for term in fixed if INDEX not in term.variables}.values()
    orders = [-e for term in summand for f, e in term.coefficient.factors.items() if INDEX in f.variables]
    products = [product * c for c in constants for product in _products(max([HIGHEST_WEIGHT, *orders]))]
    differences = [(restriction.shift(product, INDEX), -product) for product in products]
    parts = reduce_summands([*differences, summand])
    places: dict[Hashable, int] = {}
    vectors = [{places.setdefault(place, len(places)): x for place, x in part.coordinates.items()} for part in parts]
    weights = next((w for w in dependencies(vectors) if len(products) in w), None)
    if weights is None:
        raise Unsupported("a sum is not one of harmonic numbers")
    terms = [term * weights.get(i, ZERO) for i, part in enumerate(parts) for term in part.antidifference]
    return forms.normalise([*terms, *(product * -weights.get(i, ZERO) for i, product in enumerate(products))])
