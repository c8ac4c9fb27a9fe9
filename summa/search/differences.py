"""Indefinite summation of forms: dissimilar terms one by one, m-fold terms by Koepf's extension (1995)."""

from __future__ import annotations

from typing import NamedTuple

from summa.algebra.factor import Factor
from summa.algebra.ratfun import ONE, Rat
from summa.search.applicability import lasting_improper_pole
from summa.search.frame import Frame
from summa.search.orbits import is_fixed, orbit
from summa.search.similar import (
    CheckFailed,
    NotHypergeometric,
    Unlike,
    gather,
    has_radicals,
    period,
    quotient,
    shrunk,
    stretched,
)
from summa.search.splitting import Splitter, Splitting, holds, moving_generators
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.term import INDEX, Term

FEW_POLES, WIDEST_GAP = 12, 30
"""With more poles and narrower gaps between them, Gosper's one linear system is quicker than partial fractions."""


class Family(NamedTuple):
    """`multiple*model`, where `model(k+fold)/model(k) = ratio`."""

    model: Term
    multiple: Rat
    fold: int
    ratio: Rat

    @property
    def stretched(self) -> tuple[Rat, Rat]:
        """The multiple and the ratio at `fold*k`, where the step is 1."""
        return stretched(self.multiple, INDEX, self.fold), stretched(self.ratio, INDEX, self.fold)

    def summable_part(self, splitting: Splitting) -> Form:
        """`G(k) + .. + G(k+fold-1)`, whose difference is `G(k+fold) - G(k)`."""
        terms = [self.model * shrunk(part, INDEX, self.fold) for part in splitting.parts]
        return tuple(restriction.shift(term, INDEX, j) for j in range(self.fold) for term in terms)

    def remainder(self, splitting: Splitting) -> Term:
        return self.model * shrunk(splitting.remainder, INDEX, self.fold)


class Families(NamedTuple):
    """The form is `moved(k+1) - moved(k)` plus the members."""

    members: tuple[Family, ...]
    moved: Form
    independent: bool
    """Whether the form is a difference only if each member is one."""


def families(form: Form, index: str) -> Families:
    """Gather the terms, which hold no sums, that are similar to shifts of one another."""
    terms, independent = gather(form)
    members: list[Family] = []
    moved: list[Term] = []
    for term in terms:
        if (found := period(model := term.with_coefficient(ONE), INDEX)) is None:
            raise NotHypergeometric(index)
        fold, ratio = found
        for i, j in [(i, j) for i, member in enumerate(members) if member.fold == fold for j in range(1, fold)]:
            factor = quotient(restriction.shift(term, INDEX, -j), members[i].model)
            if not isinstance(factor, Unlike):
                members[i] = members[i]._replace(multiple=members[i].multiple + factor)
                moved += [restriction.shift(term, INDEX, -h) for h in range(1, j + 1)]
                break
            independent &= factor is Unlike.SURELY
        else:
            members.append(Family(model, term.coefficient, fold, ratio))
    return Families(tuple(member for member in members if member.multiple), tuple(moved), independent)


def _by_gosper(multiple: Rat, ratio: Rat) -> Splitting:
    frame = Frame(ratio, [multiple], INDEX)
    remainder, _, certificate = frame.reduce(multiple)
    is_least = frame.is_complete and not _radicals_may_meet(frame.ratio)
    return Splitting((certificate,) if certificate else (), remainder, is_least)


def _radicals_may_meet(ratio: Rat) -> bool:
    """Whether Gosper's condition may fail unseen: the norms of a zero and of a pole have a shift in common."""

    def orbits(sign: int, algebraic: bool) -> set[Factor]:
        factors = [f for f, e in ratio.factors.items() if e * sign > 0 and (f.poly.is_algebraic or not algebraic)]
        primes = Rat.product(Rat.from_poly(factor.norm) for factor in factors).factored().factors
        return {orbit(prime, INDEX)[0] for prime in primes if not is_fixed(prime, INDEX)}

    return has_radicals(ratio, INDEX) and any(orbits(sign, True) & orbits(-sign, False) for sign in (1, -1))


def _checked(splitting: Splitting, multiple: Rat, ratio: Rat) -> Splitting:
    if not holds(splitting, multiple, ratio):
        raise CheckFailed
    splitting.remainder.require_nonzero()
    return splitting


def least_splitting(multiple: Rat, ratio: Rat) -> Splitting:
    """The splitting of `multiple*H`, for a term `H` with the shift quotient `ratio`, with the least remainder."""
    if len(moving_generators(multiple, ratio)) > 1 or has_radicals(ratio, INDEX):
        found = _by_gosper(multiple, ratio)
        return _checked(found._replace(is_least=not found.remainder), multiple, ratio)
    return _checked(Splitter(multiple, ratio).split(), multiple, ratio)


def is_direct(splitter: Splitter) -> bool:
    """Whether to move the poles, rather than solve Gosper's equation."""
    simple = splitter.is_quasi_rational and splitter.shell == ONE and splitter.pole_count <= FEW_POLES
    return simple or is_sparse(splitter)


def is_sparse(splitter: Splitter) -> bool:
    return splitter.dispersion > splitter.pole_count + WIDEST_GAP


def summation(multiple: Rat, ratio: Rat) -> Splitting | Factor:
    """A checked splitting whose remainder is 0 if that can be; or a pole which shows that it cannot.

    It takes the direct route for rational and quasi-rational terms and where the dispersion is large.
    """
    if len(moving_generators(multiple, ratio)) == 1 and not has_radicals(ratio, INDEX):
        splitter = Splitter(multiple, ratio)
        if is_direct(splitter):
            return splitter.lasting_pole() or _checked(splitter.split(), multiple, ratio)
    return _checked(_by_gosper(multiple, ratio), multiple, ratio)


def improper_pole(member: Family, name: str) -> Factor | None:
    """A pole that is not integer-linear and that no difference removes: there is a telescoper just if there is none."""
    pole = lasting_improper_pole(*member.stretched, name)
    factors = pole and shrunk(Rat(1, {pole: 1}), INDEX, member.fold).factored().factors
    return next((factor for factor in factors or () if not is_fixed(factor, INDEX)), None)


def antidifference(term: Term) -> Form | None:
    """`G` as one term, with `G(k+1) - G(k) = term`; None if none is found. Any sums in it are free of `INDEX`."""
    model = term.with_coefficient(ONE)
    if (found := period(model, INDEX)) is None or found[0] > 1 or any(INDEX in s.variables for s in term.sums):
        return None
    splitting = summation(term.coefficient, found[1])
    if isinstance(splitting, Factor) or splitting.remainder:
        return None
    total = Rat.sum(splitting.flattened().parts)
    return (model * total,) if total else ()
