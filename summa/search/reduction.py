"""Reduction of summands modulo differences.

A summand is a polynomial in indefinite sums (harmonic numbers, say) with hypergeometric coefficients. Its
monomials are reduced from the heaviest down; summation by parts carries what each leaves to lighter ones.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from summa.algebra.generators import variable
from summa.algebra.limits import Unsupported, check_length
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.search.frame import Frame, Reduction
from summa.search.orbits import dispersion
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import INDEX, Sum, Term

WIDE_DISPERSION = 50
"""Poles that are farther apart are moved directly, since a frame would fill the gap between them."""


class Reduced(NamedTuple):
    """`summand = G(k+1) - G(k) + remainder`, with `G` the antidifference."""

    remainder: Form
    coordinates: dict[Hashable, Rat]
    """Of the remainder; they are linear among the summands that were reduced together."""
    antidifference: Form


def shift_quotient(term: Term, name: str) -> Rat | None:
    """`term(name+1)/term(name)`, with any sums in the term left out, if it is a rational function."""
    plain = term.with_sums({})
    image = restriction.shift(plain, name)
    return image.in_terms_of(plain) / plain.coefficient if image.key == plain.key else None


def weight(term: Term) -> int:
    """It drops when one of the term's sums is replaced by its summand."""
    return sum((1 + weight(total.summand)) * exponent for total, exponent in term.sums.items())


def _aligned(terms: Iterable[Term], models: dict[Hashable, Sum]) -> list[Term]:
    """The terms, with each indefinite sum given the upper limit of the first of its kind that was met."""
    result: list[Term] = []
    for term in terms:
        values = {}
        for total in term.sums:
            model = models.setdefault((total.summand, total.lower, total.upper.terms), total)
            check_length(gap := int(total.upper.constant - model.upper.constant), "a sum")
            if gap:
                indices = [model.upper + i + 1 for i in range(min(gap, 0), max(gap, 0))]
                extra = [restriction.substitute(total.summand, INDEX, i) * (1 if gap > 0 else -1) for i in indices]
                values[total] = (Term(sums={model: 1}), *_aligned(extra, models))
        result += forms.replace_sums(term, values)
    return result


def _unless_constant(frame: Frame, reduction: Reduction) -> Reduction:
    """A constant is no difference of functions of `q^k`, but it is that of a multiple of `k`."""
    if not reduction.remainder or not frame.moving[0].base or not (one := frame.reduce(ONE)).remainder:
        return reduction
    place, value = next(iter(one.coordinates.items()))
    constant = reduction.coordinates.get(place, ZERO) / value
    if reduction.remainder - one.remainder * constant:
        return reduction
    return Reduction(ZERO, {}, reduction.certificate + (Rat.generator(variable(INDEX)) - one.certificate) * constant)


def _direct_antidifference(summand: Form) -> Form | None:
    """Of one term whose poles are far apart, if it has one."""
    poles = (factor for term in summand for factor, e in term.coefficient.factors.items() if e < 0)
    if len(summand) != 1 or summand[0].sums or dispersion(poles, INDEX) <= WIDE_DISPERSION:
        return None
    from summa.search.differences import antidifference

    return antidifference(summand[0])


def reduce_summands(summands: Sequence[Form], certify: bool = True) -> list[Reduced]:
    """Reduce summands in `INDEX` together. Antidifferences are left out unless `certify` is set."""
    if len(summands) == 1 and (direct := _direct_antidifference(summands[0])) is not None:
        return [Reduced((), {}, direct)]
    models: dict[Hashable, Sum] = {}
    pending = [_aligned(summand, models) for summand in summands]
    results = [Reduced((), {}, ()) for _ in summands]
    while terms := [term for column in pending for term in column]:
        model = max(terms, key=weight).with_coefficient(ONE)
        if (ratio := shift_quotient(model, INDEX)) is None:
            raise Unsupported("a summand is not hypergeometric in its index")
        multiples = [Rat.sum(t.in_terms_of(model) for t in column if t.key == model.key) for column in pending]
        pending = [[term for term in column if term.key != model.key] for column in pending]
        frame, sums = Frame(ratio, multiples, INDEX), Term(sums=model.sums)
        growth = forms.collect([*_aligned([restriction.shift(sums, INDEX)], models), -sums])
        for i, multiple in enumerate(multiples):
            if not multiple:
                continue
            reduction = frame.reduce(multiple, certify or bool(growth))
            remainder, coordinates, certificate = _unless_constant(frame, reduction) if ratio == ONE else reduction
            piece = model.with_coefficient(certificate)
            results[i] = Reduced(
                (*results[i].remainder, *([model.with_coefficient(remainder)] if remainder else [])),
                results[i].coordinates | {(model.key, place): value for place, value in coordinates.items()},
                (*results[i].antidifference, *([piece] if certificate else [])),
            )
            if growth and certificate:
                pending[i] += forms.multiply((-restriction.shift(piece.with_sums({}), INDEX),), growth)
    return results
