"""Induction: the recurrence, told for the user's own sums where the proof has that shape, and its initial values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from summa.kernel import Theorem, hints
from summa.kernel.region import Region
from summa.language.tree import Expr, Symbol
from summa.prover.narration import cases, series
from summa.prover.narration.place import Place, goal_of, has_definite_sums, main_of, side_of
from summa.prover.narration.prose import Part, formula, listed
from summa.prover.narration.recurrence import Operator
from summa.prover.narration.series import SIDES, Series
from summa.prover.narration.telescoping import exceptions
from summa.terms.form import Form
from summa.terms.similarity import gathered, vanishes

if TYPE_CHECKING:
    from summa.prover.narration.narrator import Narrator

Image = tuple[Form, Region]
"""What the operator makes of a series, and where."""


def tell(narrator: Narrator, theorem: Theorem, hint: hints.Induct, place: Place, checked: Sequence[Theorem]) -> None:
    if not narrator.wants(place, 1):
        return
    story = _Induction(narrator, theorem, hint, place)
    if story.series:
        story.tell_series()
    else:
        story.tell_difference()
    starts = cases.ordered([*side_of(theorem), *checked], place)
    cases.values(narrator, [start for start in starts if cases.is_point(start)], place, "Initial values")
    if (wide := [start for start in starts if not cases.is_point(start)]) and narrator.wants(place, 2):
        narrator.say(place, 2, "Initial cases", "The recurrence fixes all the values but these.")
        cases.regions(narrator, wide, place.nested(), story.goal.region, "For")


class _Induction:
    def __init__(self, narrator: Narrator, theorem: Theorem, hint: hints.Induct, place: Place) -> None:
        self.narrator, self.place, self.goal = narrator, place, goal_of(theorem)
        self.operator = Operator(hint, self.goal.region, place)
        self.sides = place.forms(place.sides, self.goal.region)
        self.series = series.find(theorem, self.operator, self.sides)
        self.left = main_of(self.series[-1].step.theorem if self.series else theorem)
        """The goals that remain of the recurrence once the series are telescoped."""

    def tell_series(self) -> None:
        narrator, place, operator, found = self.narrator, self.place, self.operator, self.series
        opening = series.introduce(self.goal, found, operator, briefly=not narrator.wants(place, 2))
        narrator.say(place, 1, "", *opening, numbered=False)
        if narrator.wants(place, 3):
            narrator.say(place, 3, "Applicability", *series.applicability(found, operator))
        self._name_coefficients()
        images = [self._image(each) for each in found]
        for each, image in zip(found, images, strict=True):
            self._telescope(each, image)
        whose = "the recurrence" if len(found) == 1 else "the recurrence for the difference of the sides"
        exceptions(narrator, [premise for each in found for premise in side_of(each.step.theorem)], place, whose)
        known = [(each, image) for each, image in zip(found, images, strict=True) if image is not None]
        self._recurrences(known)
        self._record([image for each, image in known if each.side is not None])
        if len(known) < len(found):
            name = place.letter("DT")
            difference: list[Part] = ["The difference ", formula(operator.at(name)), " of the two sides has "]
            narrator.say(place, 1, "Recurrence", *difference, *operator.equation(name, (), operator.interior), ".")
            self._conclude("The boundary terms in it cancel with the others", explain=True)
            return
        if len(found) == 1:
            opening_words = f"The {SIDES[found[0].side != 1]} side satisfies the same recurrence"
        elif any(each.step.theorem.step.side for each in found):
            opening_words = "So the difference of the sides satisfies the homogeneous recurrence throughout"
        else:
            opening_words = "So both sides satisfy the same recurrence"
        self._conclude(opening_words, explain=any(each.step.boundary is None for each in found))

    def tell_difference(self) -> None:
        """The general case: the goal itself satisfies a homogeneous recurrence."""
        narrator, place, operator = self.narrator, self.place, self.operator
        name = place.letter("EW" if place.auxiliary else "DT")
        if not place.auxiliary:
            opening: list[Part] = ["Let ", formula(operator.at(name)), " be the left side minus the right side"]
            if narrator.wants(place, 3):
                opening += [
                    ":",
                    formula(operator.at(name), place.write(self.goal.form, self.goal.region), display=True),
                ]
            narrator.say(place, 1, "", *opening, ".", numbered=False)
        self._name_coefficients()
        narrator.say(place, 1, "Recurrence", *operator.equation(name, (), operator.interior), ".")
        self._record([])
        self._conclude("Written out, the terms of that recurrence cancel", explain=True)

    def _name_coefficients(self) -> None:
        if self.operator.is_long:
            self.narrator.say(self.place, 1, "Coefficients", *self.operator.definitions())

    def _image(self, each: Series) -> Image | None:
        if len(self.series) == 1 and not has_definite_sums(closed := series.other_terms(self.goal, self.series)):
            # The theorem says that the series equals the closed form, also where it was not telescoped.
            return gathered(self.operator.applied(tuple(term * each.sign for term in closed))), self.operator.interior
        boundary, region = each.step.boundary, each.step.region
        return None if boundary is None or region is None else (boundary, region)

    def _telescope(self, each: Series, image: Image | None) -> None:
        narrator, place, operator, step = self.narrator, self.place, self.operator, each.step
        k, whose = Symbol(place.index), f" for {each.name}" * bool(each.suffix)
        if narrator.wants(place, 4) and operator.step > 0:
            from summa.prover.narration.search import zeilberger

            search = zeilberger(place, each.summand, operator.name, operator.coefficients, step.G)
            narrator.say(place, 4, f"Search{whose}", *search)
        certificate = step.certificate(each.summand)
        if place.is_main:
            narrator.certificates.append(certificate)

        def g(index: Expr) -> Expr:
            return operator.at(place.letter("gGz") + each.suffix, 0, index)

        if narrator.wants(place, 2):
            f, R = (operator.at(name, 0, k) for name in (each.name, place.letter("RQZ") + each.suffix))
            rational = (f, R, certificate) if step.is_rational(each.summand) else None
            narrator.say(
                place, 2, f"Certificate{whose}", *step.tell_certificate(operator.expr(each.name, k), g, rational)
            )
        if narrator.wants(place, 3):
            narrator.say(place, 3, f"Boundary{whose}", *step.tell_boundary(g, image and place.write(*image)))

    def _recurrences(self, known: Sequence[tuple[Series, Image]]) -> None:
        operator = self.operator
        if len(known) > 1 and all(vanishes((*form, *(-term for term in known[0][1][0]))) for _, (form, _) in known):
            # Each series was telescoped on a part of the region of the one before.
            others = listed(formula(operator.at(each.name)) for each, _ in known[1:])
            sentences = [[*operator.equation(known[0][0].name, *known[-1][1]), ", and the same for ", *others]]
        else:
            sentences = [operator.equation(each.name, *image) for each, image in known]
        for sentence in sentences:
            self.narrator.say(self.place, 1, "Recurrence", *sentence, ".")

    def _record(self, images: Sequence[Image]) -> None:
        """The recurrence that both sides satisfy, from what the operator makes of either."""
        closed = [form for form in self.sides or () if not has_definite_sums(form)]
        if self.place.is_main and (images or closed):
            image = images[0] if images else (gathered(self.operator.applied(closed[0])), self.operator.interior)
            self.narrator.recurrences.append(self.operator.record(*image))

    def _conclude(self, opening: str, explain: bool) -> None:
        """That the goal as a whole satisfies the homogeneous recurrence, and where that fixes its values."""
        if not self.narrator.wants(self.place, 3):
            return
        hard = [theorem for theorem in self.left if not cases.is_routine(theorem)]
        how = [", as is shown next"] if hard else cases.in_cases(self.left, self.place) if explain else []
        self.narrator.say(self.place, 3, "", opening, *how, ". ", *self.operator.leading())
        cases.remainder(self.narrator, hard, self.place, self.operator.interior)
