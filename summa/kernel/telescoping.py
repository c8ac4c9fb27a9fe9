"""The rule that sums `F(k) = G(k+1) - G(k)` over a range, boundary terms and all."""

from __future__ import annotations

from collections.abc import Sequence

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Undefined
from summa.algebra.ratfun import ONE
from summa.kernel.cases import Case, Cell, Scope, cases, cells, just_above, just_below
from summa.kernel.goals import Goal, Rejected, carry, require
from summa.kernel.hints import Telescope
from summa.kernel.region import Region
from summa.kernel.regular import is_indefinite, require_regular
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.gamma import basic, ordinary
from summa.terms.term import INDEX, Sum, Term


def telescope(goal: Goal, hint: Telescope) -> tuple[list[Goal], list[Goal]]:
    """The goals in which the sums have been telescoped, and those for the parts on which they could not be."""
    members = [goal.sum_at(member) for member in hint.members]
    known = {*goal.region.variables, INDEX}
    require(members and min(hint.margins) >= 0, "nothing is telescoped")
    require(all(term.variables <= known for term in hint.antidifference), "the certificate holds an unknown variable")
    require(all(map(_is_well_formed, hint.antidifference)), "the certificate is not a hypergeometric term")
    if hint.weights is None:
        positions = {position for position, _ in hint.members}
        require(len(positions) == len(members), "a term is telescoped twice")
        weights = [term.with_sums({**term.sums, total: term.sums[total] - 1}) for term, total in members]
    else:
        require(len(hint.weights) == len(members) and hint.weights[-1] == ONE, "the last weight is not 1")
        require(
            all(weight.variables <= known - {INDEX} for weight in hint.weights), "a weight holds an unknown variable"
        )
        weights = [Term(weight) for weight in hint.weights]
    summands = [weight * total.summand for weight, (_, total) in zip(weights, members, strict=True)]
    require(all(inner.indefinite for term in summands for inner in term.sums), "a definite sum is inside a summand")
    sums = [
        total._replace(summand=summand, indefinite=False) for summand, (_, total) in zip(summands, members, strict=True)
    ]
    cell = common_range(sums, hint.margins)
    G = hint.antidifference
    _require_difference(summands, G)

    # Carried along as sums, so that the limits and the terms are substituted together.
    at_lower, at_upper = (tuple(Term(sums={Sum(term, *end): 1}) for term in G) for end in ends(cell))
    boundary = (*at_upper, *(-term for term in at_lower), *_left_over(sums, cell))
    if hint.weights is None:
        form = (*(term for i, term in enumerate(goal.form) if i not in positions), *boundary)
    else:
        others = [-weight.with_sums({total: 1}) for weight, (_, total) in zip(weights[:-1], members, strict=False)]
        values = {members[-1][1]: (*boundary, *others)}
        form = tuple(part for term in goal.form for part in forms.replace_sums(term, values))

    def check(case: Case) -> None:
        if goal.region.variables and not case.region.variables:
            raise Rejected("a single point is better evaluated")
        for weight in carry(weights, goal.region, case.region) if hint.weights else ():
            require_regular(case, weight)
        lower, upper = cell
        for name, value in case.region.steps[len(goal.region.steps) :]:
            lower, upper = lower.substitute(name, value), upper.substitute(name, value)
        restricted = carry(G, goal.region, case.region)
        if len(case.region.variables) < len(goal.region.variables):
            # Terms of G may drop out on a hyperplane, and with them conditions that the equation rests on.
            _require_difference(carry(summands, goal.region, case.region), restricted)
        require_summable(case, restricted, (lower.rounded_up(), upper.rounded_down()))

    done, failed = list[Region](), list[Region]()
    for region, result in cases(goal.region, check):
        (failed if isinstance(result, Obstacle) else done).append(region)
    require(done, "the certificate has a pole at the end of the range")
    return Goal(form, goal.region).on(done), goal.on(failed)


def _require_difference(F: Sequence[Term], G: Form) -> None:
    residual = forms.normalise([*F, *G, *(-term for term in forms.shift(G, INDEX))])
    require(not residual, "the certificate does not satisfy its equation")


def _is_well_formed(term: Term) -> bool:
    """Whether its symbols are canonical (so that poles can be read off), its bases not 0 and its sums indefinite."""
    for gamma in term.gammas:
        canonical = basic(gamma.argument, gamma.base, gamma.step) if gamma.base else ordinary(gamma.argument)
        if gamma != canonical or gamma.at.period > 1:
            return False
    if any(base.variables or exponent.variables for base, exponent in term.constants.items()):
        return False
    sums = (
        s.indefinite and _is_well_formed(s.summand) and is_indefinite(s.summand, s.lower, s.upper) for s in term.sums
    )
    return all(term.powers.values()) and all(sums)


def common_range(sums: Sequence[Sum], margins: tuple[int, int]) -> tuple[Affine, Affine]:
    first = sums[0]
    parallel = all(s.lower.terms == first.lower.terms and s.upper.terms == first.upper.terms for s in sums)
    require(parallel, "the limits of the sums are not parallel")
    lower = Affine(max(total.lower.constant for total in sums) + margins[0], first.lower.terms)
    return lower, Affine(min(total.upper.constant for total in sums) - margins[1], first.upper.terms)


def ends(cell: tuple[Affine, Affine]) -> tuple[tuple[Affine, Affine], tuple[Affine, Affine]]:
    """Two ranges of one integer each: the first index of the cell, and the one after its last."""
    lower, upper = cell
    return (lower, just_below(lower + 1)), (just_above(upper), upper + 1)


def _left_over(sums: Sequence[Sum], cell: tuple[Affine, Affine]) -> Form:
    lower, upper = cell
    below = [total._replace(upper=just_below(lower)) for total in sums if total.lower != lower]
    above = [total._replace(lower=just_above(upper)) for total in sums if total.upper != upper]
    return tuple(Term(sums={total: 1}) for total in (*below, *above))


def require_summable(scope: Scope, G: Form, cell: tuple[Affine, Affine]) -> None:
    """Narrow the scope to where the range is not reversed and `G` is regular at both its ends.

    If a single term `G` is regular at the first index, so is `G(k+1) = G(k) + F(k)` at each later one,
    whatever poles it is written with.
    """
    lower, upper = cell
    if not scope.holds(upper - lower + int(lower.is_integral or upper.is_integral)):
        raise Undefined("the range is reversed")
    for end in ends(cell)[: 1 if is_plain(G) else 2]:
        require_regular_at(scope, G, end)


def is_plain(G: Form) -> bool:
    """Whether regularity is all that must be known of `G`: it is one term, with no side conditions on its factors."""
    moving = [x for term in G for x in (*term.powers.values(), *(gamma.offset for gamma in term.gammas)) if x.variables]
    return len(G) <= 1 and not moving and not any(term.sums for term in G)


def require_regular_at(scope: Scope, G: Form, end: tuple[Affine, Affine]) -> None:
    """Each term is regular at the one integer in the range `end`, as a function of the index too."""

    def check(inner: Scope, index: Affine) -> None:
        for term in G:
            require_regular(inner, term, index)

    list(cells(scope, Cell(*end), check))
