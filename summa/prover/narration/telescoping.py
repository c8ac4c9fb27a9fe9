"""Telescoping: the certificate of a group of sums, and the boundary terms that it leaves."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import product
from math import lcm
from typing import TYPE_CHECKING

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, rat_expr, sum_expr
from summa.algebra.limits import Obstacle
from summa.algebra.ratfun import ONE
from summa.kernel import Theorem, hints
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.goals import carry
from summa.kernel.region import Region
from summa.kernel.regular import require_regular
from summa.kernel.telescoping import common_range, is_plain
from summa.language.tree import ZERO, Add, Div, Expr, Mul, Neg, Number, Symbol, call
from summa.prover.narration import cases
from summa.prover.narration.place import Place, goal_of, has_definite_sums, main_of, side_of
from summa.prover.narration.prose import Part, formula, index_range, is_short, listed, rounded
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.similarity import gathered
from summa.terms.term import INDEX

if TYPE_CHECKING:
    from summa.prover.narration.narrator import Narrator

Cell = tuple[Affine, Affine]

SHORT_CERTIFICATE = 120
"""Nodes. A longer certificate is not written a second time in `g = R*f`."""


class Telescoped:
    """A use of the rule: the summands of its members add up to `G(k+1) - G(k)`."""

    def __init__(self, theorem: Theorem, hint: hints.Telescope, place: Place, sign: int = 1) -> None:
        """With `sign`, the summands, `G` and the boundary terms are all multiplied by it."""
        self.theorem, self.hint, self.place, self.sign = theorem, hint, place, sign
        self.goal = goal_of(theorem)
        members = [self.goal.sum_at(member) for member in hint.members]
        self.sums = [total for _, total in members]
        self.summands = [forms.opened(term, total) * sign for term, total in members]
        self.G = tuple(term * sign for term in hint.antidifference)
        self.cell = common_range(self.sums, hint.margins)
        self.hull = (
            min((total.lower for total in self.sums), key=lambda form: form.constant),
            max((total.upper for total in self.sums), key=lambda form: form.constant),
        )
        left = [task.region for task in theorem.step.main]
        self.region = left[0] if len(left) == 1 and left[0].steps == self.goal.region.steps else None
        """Where the sums were telescoped, if that is one region in the goal's own variables."""

    @cached_property
    def boundary(self) -> Form | None:
        """What the sums add up to on `region`, if that can be said by one form without sums."""
        if self.region is None:
            return None
        positions = {position for position, _ in self.hint.members}
        rest = [-term for i, term in enumerate(self.goal.form) if i not in positions]
        found = tuple(term * self.sign for term in gathered((*goal_of(main_of(self.theorem)[0]).form, *rest)))
        if has_definite_sums(found):
            return () if self._is_natural else None
        return found

    def certificate(self, summand: Form) -> Expr:
        """`G/summand`."""
        if not self.G:
            return ZERO
        if self.is_rational(summand):
            return rat_expr((self.G[0].in_terms_of(summand[0]) / summand[0].coefficient).cancelled(), self.place.names)
        return Div(*(self.place.write(form, self.goal.region, self.cell) for form in (self.G, summand)))

    def antidifference(self) -> Expr:
        return self.place.write(self.G, self.goal.region, (self.cell[0], self.cell[1] + 1))

    def _ends(self, region: Region, cell: Cell) -> tuple[Form, Form]:
        """`G` at the first index of the cell and after its last, on a part of the region where these are linear."""
        G, (lower, upper) = carry(self.G, self.goal.region, region), self._limits(region, cell)
        first, last = (gathered(forms.substitute(G, INDEX, at)) for at in (lower, upper + 1))
        return first, last

    def _limits(self, region: Region, cell: Cell) -> Cell:
        lower, upper = cell
        for step in region.steps[len(self.goal.region.steps) :]:
            lower, upper = lower.substitute(*step), upper.substitute(*step)
        return lower.rounded_up(), upper.rounded_down()

    def _widens(self, region: Region) -> bool:
        """Whether each summand is regular and 0 at the indices of the hull that are outside its own range.

        The equation of the certificate then carries the regularity of a single term `G` over the whole hull.
        """
        case, (lower, upper) = Case(region), self._limits(region, self.hull)
        for summand, total in zip(self.summands, self.sums, strict=True):
            low, high = self._limits(region, (total.lower, total.upper))
            indices = [lower + i for i in range(int((low - lower).constant))]
            indices += [upper - i for i in range(int((upper - high).constant))]
            for term, index in product(carry([summand], self.goal.region, region), indices):
                try:
                    require_regular(case, term, index)
                except (Obstacle, NeedsClasses):
                    return False
                if forms.substitute((term,), INDEX, index):
                    return False
        return is_plain(self.G) and not case.others

    @cached_property
    def _is_natural(self) -> bool:
        """Whether, in each residue class that the limits need, the range widens and `G` is 0 at both its ends."""
        if self.region is None:
            return False
        parts = [self.region]
        for name in self.region.variables:
            if (modulus := lcm(*(limit.coefficient(name).denominator for limit in self.hull))) > 1:
                parts = [part for region in parts for part in region.classes(name, modulus)]
        with suppress(Obstacle):
            return all(self._widens(part) and not any(self._ends(part, self.hull)) for part in parts)
        return False

    def tell_boundary(self, g: Callable[[Expr], Expr], total: Expr | None) -> list[Part]:
        """`g` writes `G` at an index. `total` is what the sums add up to, where that is known."""
        region, integral = self.region, all(limit.is_integral for limit in self.hull)
        uneven = any((s.lower, s.upper) != self.hull for s in self.sums)
        widened = total is not None and region is not None and (self._widens(region) if integral else self._is_natural)
        lower, upper = cell = self.hull if widened else self.cell
        after = affine_expr(upper + 1) if upper.is_integral else sum_expr([rounded(upper, "floor"), Number(1)])
        at_first, at_last = g(rounded(lower, "ceiling")), g(after)
        difference: list[Expr] = [Add((at_last, Neg(at_first)))] if self.G else []
        parts: list[Part] = ["The summands are 0 just beyond their limits. " * (widened and uneven)]
        parts += ["Summed over ", index_range(self.place.index, *cell), ", the right side leaves "]
        exact = None
        if region is not None and integral and self.boundary is not None:
            with suppress(Obstacle):
                first, last = self._ends(region, cell)
                ends = gathered((*last, *(-term for term in first)))
                exact = [self.place.write(form, region) for form in (first, last, ends)]
                exact.append(self.place.write(gathered((*self.boundary, *(-term for term in ends))), region))
        if exact and not all(is_short(expr, cases.LONG_VALUE) for expr in exact):
            exact = None
        if total is not None and (widened or all((s.lower, s.upper) == cell for s in self.sums)):
            parts += [formula(*difference, total)]
            if exact and ZERO not in exact[:2]:
                parts += [", as ", *listed([formula(at_last, exact[1]), formula(at_first, exact[0])])]
            return [*parts, "."]
        parts += [formula(*difference, *exact[2:3]) if exact else formula(*difference or [ZERO]), "."]
        if all((s.lower, s.upper) == cell for s in self.sums):
            return parts
        if total is None:
            return [*parts, " To that come the terms of the sums outside this range."]
        if not exact:
            return [*parts, " With the terms of the sums outside this range, that makes ", formula(total), "."]
        parts += [" The terms of the sums outside this range add ", formula(exact[3])]
        return [*parts, "."] if ZERO in exact[2:] else [*parts, ", which makes ", formula(total), "."]

    def tell_certificate(
        self, left: Expr, g: Callable[[Expr], Expr], rational: tuple[Expr, Expr, Expr] | None
    ) -> list[Part]:
        """The equation `left = g(k+1) - g(k)`. If `g = R*f`, then `rational` holds `f`, `R` and the value of `R`."""
        k = Symbol(self.place.index)
        equation = formula(left, Add((g(Add((k, Number(1)))), Neg(g(k)))), display=True)
        if not self.G:
            return ["None is needed, as", formula(left, ZERO, display=True), "."]
        if rational is None:
            inner = any(term.sums for term in self.G)
            check = "the coefficients of each harmonic number or inner sum" if inner else "similar terms"
            return ["With ", formula(g(k), self.antidifference()), ",", equation, f", as is seen by comparing {check}."]
        f, R, certificate = rational
        explicit = [self.antidifference()] if is_short(certificate, SHORT_CERTIFICATE) else []
        cancelled = "" if explicit else " (a pole of one factor may cancel a zero of the other)"
        return [
            *(
                "With ",
                formula(R, certificate),
                " and ",
                formula(g(k), Mul((R, f)), *explicit),
                cancelled,
                ",",
                equation,
            ),
            *(". Divided by ", formula(f), ", this is an identity of rational functions."),
        ]

    def is_rational(self, summand: Form) -> bool:
        return len(self.G) == len(summand) == 1 and self.G[0].key == summand[0].key


def exceptions(narrator: Narrator, theorems: Sequence[Theorem], place: Place, subject: str) -> None:
    """The parts of a region on which the sums were not telescoped."""
    found = cases.ordered(theorems, place)
    if not found or not narrator.wants(place, 3):
        return
    within, routine = place.statement.region, all(map(cases.is_routine, found))
    narrator.say(
        place,
        3,
        "Exceptions",
        *(
            "For ",
            *cases.named(found, place, within),
            " the range is too short, or the certificate has a pole at its end. ",
        ),
        f"There {subject} is checked directly." if routine else f"There {subject} is proved apart.",
    )
    cases.remainder(narrator, [theorem for theorem in found if not cases.is_routine(theorem)], place, within)


def tell(narrator: Narrator, theorem: Theorem, hint: hints.Telescope, place: Place) -> None:
    """Sums that telescope as they stand, without a recurrence."""
    if not narrator.wants(place, 1):
        return
    step = Telescoped(theorem, hint, place)
    goal, k = step.goal, Symbol(place.index)
    summand = forms.collect(step.summands)
    certificate = step.certificate(summand)
    if place.is_main:
        narrator.certificates.append(certificate)
    variables = [Symbol(name) for name in goal.region.variables]
    f, R = (call(place.letter(letters), *variables, k) for letters in ("fFy", "RQZ"))

    def g(index: Expr) -> Expr:
        return call(place.letter("gGz"), *variables, index)

    if not narrator.wants(place, 2):
        narrator.say(
            place, 1, "", "The sum telescopes." if len(step.sums) == 1 else "Taken together, the sums telescope."
        )
        return
    written = formula(f, place.write(summand, goal.region, step.cell))
    terms = tuple(goal.form[position] for position, _ in hint.members)
    opening: list[Part] = ["The summand is "]
    if len(terms) > 1:
        whole = "" if place.auxiliary else " of the left side minus the right side"
        opening = [f"Take {len(terms)} sums{whole} as one. With their factors, the summands add up to "]
    elif step.summands[0] != step.sums[0].summand or sum(bool(term.sums) for term in goal.form) > 1:
        opening = ["The term ", formula(place.write(terms, goal.region)), " is the sum of "]
    narrator.say(place, 2, "", *opening, written, ".", numbered=False)
    if narrator.wants(place, 4):
        from summa.prover.narration.search import gosper

        narrator.say(place, 4, "Search", "At order 0: ", *gosper(place, [summand], (ONE,), step.G))
    rational = (f, R, certificate) if step.is_rational(summand) else None
    narrator.say(place, 2, "Certificate", *step.tell_certificate(f, g, rational))
    if not narrator.wants(place, 3):
        return
    left = main_of(theorem)
    total = None if step.boundary is None else place.write(step.boundary, goal_of(left[0]).region)
    parts = step.tell_boundary(g, total)
    if all(map(cases.is_routine, left)):
        parts += [" So all the terms cancel" if place.auxiliary else " So the two sides are equal"]
        parts += [*(cases.in_cases(left, place) if total is None else ()), "."]
    narrator.say(place, 3, "Boundary", *parts)
    exceptions(narrator, side_of(theorem), place, "the claim" if not place.auxiliary else "the value 0")
    cases.remainder(narrator, [t for t in left if not cases.is_routine(t)], place, goal.region)
