"""Telescoping: the certificate of a group of sums, and the boundary terms that it leaves."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, rat_expr, sum_expr
from summa.algebra.limits import Obstacle
from summa.algebra.ratfun import ONE
from summa.kernel import Theorem, hints
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.regular import require_regular
from summa.kernel.telescoping import common_range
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

    @cached_property
    def boundary(self) -> Form | None:
        """What the sums add up to, if the rule left one goal, in the same variables, and that is without sums."""
        left = [goal_of(theorem) for theorem in main_of(self.theorem)]
        if len(left) != 1 or left[0].region.steps != self.goal.region.steps:
            return None
        positions = {position for position, _ in self.hint.members}
        rest = [-term for i, term in enumerate(self.goal.form) if i not in positions]
        found = tuple(term * self.sign for term in gathered((*left[0].form, *rest)))
        return None if has_definite_sums(found) else found

    def certificate(self, summand: Form) -> Expr:
        """`G/summand`."""
        if not self.G:
            return ZERO
        if self.is_rational(summand):
            return rat_expr((self.G[0].in_terms_of(summand[0]) / summand[0].coefficient).cancelled(), self.place.names)
        return Div(*(self.place.write(form, self.goal.region, self.cell) for form in (self.G, summand)))

    def antidifference(self) -> Expr:
        return self.place.write(self.G, self.goal.region, (self.cell[0], self.cell[1] + 1))

    def _whole_range(self) -> Cell | None:
        """The union of the ranges, if each summand is regular and 0 on the part of it that is outside its own."""
        if not all(total.lower.is_integral and total.upper.is_integral for total in self.sums) or len(self.G) > 1:
            return None
        lower = min((total.lower for total in self.sums), key=lambda form: form.constant)
        upper = max((total.upper for total in self.sums), key=lambda form: form.constant)
        case = Case(goal_of(main_of(self.theorem)[0]).region)
        for summand, total in zip(self.summands, self.sums, strict=True):
            below = [lower + i for i in range(int((total.lower - lower).constant))]
            for index in (*below, *(upper - i for i in range(int((upper - total.upper).constant)))):
                require_regular(case, summand, index)
                if forms.substitute((summand,), INDEX, index):
                    return None
        return None if case.others else (lower, upper)

    def _ends(self, cell: Cell) -> tuple[Form, Form]:
        lower, upper = (gathered(forms.substitute(self.G, INDEX, at)) for at in (cell[0], cell[1] + 1))
        return lower, upper

    def tell_boundary(self, g: Callable[[Expr], Expr], total: Expr | None) -> list[Part]:
        """`g` writes `G` at an index. `total` is what the sums add up to, where that is known."""
        if self.boundary is not None and total is not None:
            with suppress(Obstacle, NeedsClasses):
                for cell in (self._whole_range(), self.cell):
                    if cell and cell[0].is_integral and cell[1].is_integral:
                        first, last = self._ends(cell)
                        outside = gathered((*self.boundary, *first, *(-term for term in last)))
                        if cell is self.cell or not outside:
                            return self._exact_boundary(g, cell, outside, total)
        lower, upper = self.cell
        after = sum_expr([rounded(upper, "floor"), Number(1)]) if not upper.is_integral else affine_expr(upper + 1)
        parts: list[Part] = ["Summed over ", index_range(self.place.index, lower, upper), ", the right side leaves "]
        parts += [formula(Add((g(after), Neg(g(rounded(lower, "ceiling")))))), "."]
        outside_too = any((total.lower, total.upper) != self.cell for total in self.sums)
        if total is None:
            return [*parts, " The terms of the sums outside this range are added to that." * outside_too]
        opening = " With the terms of the sums outside this range, that makes " if outside_too else " That is "
        return [*parts, opening, formula(total), "."]

    def _exact_boundary(self, g: Callable[[Expr], Expr], cell: Cell, outside: Form, total: Expr) -> list[Part]:
        region = goal_of(main_of(self.theorem)[0]).region
        first, last = (self.place.write(form, region) for form in self._ends(cell))
        at_first, at_last = g(affine_expr(cell[0])), g(affine_expr(cell[1] + 1))
        widened = any(cell[0].constant < s.lower.constant or cell[1].constant > s.upper.constant for s in self.sums)
        parts: list[Part] = ["Each summand is 0 just beyond its own limits. " * widened]
        parts += ["Summed over ", index_range(self.place.index, *cell), ", the right side leaves "]
        difference = Add((at_last, Neg(at_first)))
        if not outside:
            if ZERO in (first, last) or not (is_short(first, cases.LONG_VALUE) and is_short(last, cases.LONG_VALUE)):
                return [*parts, formula(difference, total), "."]
            ends = listed([formula(at_last, last), formula(at_first, first)])
            return [*parts, formula(difference, total), ", as ", *ends, "."]
        written = self.place.write(gathered((*self._ends(cell)[1], *(-term for term in self._ends(cell)[0]))), region)
        rest = self.place.write(outside, region)
        if not (is_short(written, cases.LONG_VALUE) and is_short(rest, cases.LONG_VALUE)):
            return [
                *parts,
                formula(difference),
                ". With the terms of the sums outside this range, that makes ",
                formula(total),
                ".",
            ]
        parts += [formula(difference, written), ". The terms of the sums outside this range add "]
        return [*parts, formula(rest), ", which makes ", formula(total), "."]

    def tell_certificate(
        self, f: Expr, R: Expr, g: Callable[[Expr], Expr], certificate: Expr | None, left: Expr
    ) -> list[Part]:
        """The equation `left = g(k+1) - g(k)`, with `g = R*f` if there is a rational `certificate`."""
        k = Symbol(self.place.index)
        equation = formula(left, Add((g(Add((k, Number(1)))), Neg(g(k)))), display=True)
        if not self.G:
            return ["With ", formula(g(k), ZERO), ",", equation, "."]
        if certificate is None:
            check = (
                "Terms with the same harmonic numbers or inner sums" if any(t.sums for t in self.G) else "Similar terms"
            )
            return [
                "With ",
                formula(g(k), self.antidifference()),
                ",",
                equation,
                f". {check} cancel as rational functions.",
            ]
        explicit = [self.antidifference()] if is_short(certificate, SHORT_CERTIFICATE) else []
        return [
            *("With ", formula(R, certificate), " and ", formula(g(k), Mul((R, f)), *explicit), ",", equation),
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
    step = Telescoped(theorem, hint, place)
    goal, k = step.goal, Symbol(place.index)
    summand = forms.collect(step.summands)
    certificate = step.certificate(summand)
    if not (place.auxiliary or place.lemma):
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
    whole = "" if place.auxiliary else " of the left side minus the right side"
    if len(step.sums) > 1:
        opening = f"The {len(step.sums)} sums{whole} are taken as one. With their factors, the summands add up to "
    else:
        plain = step.summands[0] == step.sums[0].summand
        opening = "The summand is " if plain else "With the sign and factor of its sum, the summand is "
    narrator.say(place, 2, "", opening, written, ".", numbered=False)
    if narrator.wants(place, 4):
        from summa.prover.narration.search import gosper

        narrator.say(place, 4, "Search", *gosper(place, [summand], (ONE,), step.G))
    rational = certificate if step.is_rational(summand) else None
    narrator.say(place, 2, "Certificate", *step.tell_certificate(f, R, g, rational, f))
    if not narrator.wants(place, 3):
        return
    left = main_of(theorem)
    total = None if step.boundary is None else place.write(step.boundary, goal_of(left[0]).region)
    parts = step.tell_boundary(g, total)
    if all(map(cases.is_routine, left)):
        if total != ZERO or len(goal.form) > len(step.sums):
            parts += [" So all the terms cancel" if place.auxiliary else " So the two sides are equal"]
            parts += [*in_cases(left, place), "."]
    narrator.say(place, 3, "Boundary", *parts)
    exceptions(narrator, side_of(theorem), place, "the claim" if not place.auxiliary else "the value 0")
    cases.remainder(narrator, [t for t in left if not cases.is_routine(t)], place, goal.region)


def in_cases(theorems: Sequence[Theorem], place: Place) -> list[Part]:
    """The cases in which the terms of routine goals were seen to cancel, if there are several."""

    def leaves(theorem: Theorem) -> list[Theorem]:
        return [leaf for premise in theorem.premises for leaf in leaves(premise)] if theorem.premises else [theorem]

    found = list({leaf.step.task.region: leaf for theorem in theorems for leaf in leaves(theorem)}.values())
    if len(found) < 2:
        return []
    return [
        ", as is seen case by case (",
        *cases.named(cases.ordered(found, place), place, theorems[0].step.task.region),
        ")",
    ]
