"""Induction: the recurrence, told for the user's own sums where the proof has that shape, and its initial values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, rat_expr, rat_parts, sum_expr

from summa.kernel import Theorem, hints
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.language.tree import ZERO, Call, Expr, List, Mul, Symbol, call
from summa.prover.narration import cases
from summa.prover.narration.place import SERIES, Place, goal_of, has_definite_sums, main_of, side_of
from summa.prover.narration.prose import Part, formula, index_range, is_short, listed, rounded, text, times
from summa.prover.narration.telescoping import Telescoped, exceptions, in_cases
from summa.prover.outcome import Formula, Recurrence
from summa.search.applicability import improper_factors
from summa.search.groups import Group, groups
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.similarity import gathered, vanishes

if TYPE_CHECKING:
    from summa.prover.narration.narrator import Narrator

SIDES = ("left", "right")

LONG_OPERATOR = 200


@dataclass(frozen=True)
class Series:
    """A group of a goal's sums that was telescoped as one. The goal holds `sign` times its `terms`."""

    suffix: str
    sign: int
    terms: Form
    summand: Form
    group: Group
    step: Telescoped


def tell(narrator: Narrator, theorem: Theorem, hint: hints.Induct, place: Place, checked: Sequence[Theorem]) -> None:
    story = _Induction(narrator, theorem, hint, place)
    if story.series:
        story.tell_series()
    else:
        story.tell_difference()
    starts = cases.ordered([*side_of(theorem), *checked], place)
    cases.values(narrator, [start for start in starts if cases.is_point(start)], place, "Initial values")
    if wide := [start for start in starts if not cases.is_point(start)]:
        narrator.say(place, 3, "Initial cases", "The recurrence fixes all the values but these.")
        if narrator.wants(place, 3):
            cases.regions(narrator, wide, place.nested(), story.goal.region, "For")


class _Induction:
    def __init__(self, narrator: Narrator, theorem: Theorem, hint: hints.Induct, place: Place) -> None:
        self.narrator, self.hint, self.place = narrator, hint, place
        self.goal, self.name, self.order = goal_of(theorem), hint.variable, len(hint.coefficients) - 1
        self.sign = -1 if rat_parts(hint.coefficients[-1])[0] < 0 else 1
        self.coefficients = [coefficient * self.sign for coefficient in hint.coefficients]
        self.left = list(main_of(theorem))
        """The goals that remain of the recurrence once the series are telescoped."""
        self.exceptional: list[Theorem] = []
        walls = self.goal.region.constraints
        self.interior = self.goal.region.meet(*(w + w.coefficient(self.name) * hint.step * self.order for w in walls))
        self.side_forms = place.forms(place.sides, self.goal.region)
        self.series = self._series()
        self.written = [rat_expr(coefficient) for coefficient in self.coefficients]
        self.is_long = not is_short(List(tuple(self.written)), LONG_OPERATOR)
        """If so, the coefficients get names."""

    def _applied(self, form: Form) -> Form:
        shifts = [forms.shift(form, self.name, i * self.hint.step) for i in range(self.order + 1)]
        return tuple(term * c for c, shifted in zip(self.coefficients, shifts, strict=True) if c for term in shifted)

    def _series(self) -> list[Series]:
        """The goal's groups of sums, if the proof of the recurrence begins by telescoping each of them whole."""
        goal, left, found, exceptional = self.goal, self.left, list[Series](), list[Theorem]()
        pending = groups(goal)
        numbered = len(pending) > 1
        while pending and len(left) == 1 and left[0].step.task.region.steps == goal.region.steps:
            if not isinstance(hint := left[0].step.hint, hints.Telescope) or hint.weights is not None:
                return []
            members = [goal_of(left[0]).form[position] for position, _ in hint.members]
            for group in pending:
                terms = tuple(goal.form[position] for position, _ in group.members)
                if not forms.collect([*self._applied(terms), *(term * -self.sign for term in members)]):
                    break
            else:
                return []
            pending.remove(group)
            sign = self._sign(group, terms)
            terms, summand = (tuple(term * sign for term in form) for form in (terms, group.summand))
            step = Telescoped(left[0], hint, self.place, sign * self.sign)
            found.append(Series(str(len(found) + 1) * numbered, sign, terms, summand, group, step))
            exceptional += side_of(left[0])
            left = list(main_of(left[0]))
        if pending:
            return []
        self.left, self.exceptional = left, exceptional
        return found

    def _sign(self, group: Group, terms: Form) -> int:
        """-1 for sums that stand on the right side, or seem to."""
        left, right = ({total for term in form for total in term.sums} for form in self.side_forms or ((), ()))
        if left | right >= set(group.sums):
            return 1 if left & set(group.sums) else -1
        return -1 if all(term.coefficient.constant < 0 for term in terms) else 1

    def _at(self, letter: str, shift: int = 0, *index: Expr) -> Expr:
        return call(letter, affine_expr(Affine.variable(self.name) + shift), *index)

    def _coefficient(self, i: int) -> Expr:
        return self._at(f"{self.place.letter('cpw')}{i}")

    def _operator(self, letter: str, *index: Expr) -> Expr:
        values = [self._at(letter, i * self.hint.step, *index) for i in range(self.order + 1)]
        terms = [
            Mul((self._coefficient(i), value)) if self.is_long else times(c, value)
            for i, (c, value) in enumerate(zip(self.coefficients, values, strict=True))
            if c
        ]
        return sum_expr(reversed(terms))

    def _name_coefficients(self) -> None:
        if self.is_long:
            named = [formula(self._coefficient(i), c, display=True) for i, c in enumerate(self.written) if c != ZERO]
            self.narrator.say(self.place, 1, "Coefficients", "Let", *listed(named, ","), ".")

    def _letter(self, letters: str, series: Series) -> str:
        return self.place.letter(letters) + series.suffix

    def _side(self, series: Series) -> int | None:
        """Which side of the statement the series is, if it is one."""
        position = 0 if series.sign > 0 else 1
        same = self.side_forms and not forms.collect([*self.side_forms[position], *(-term for term in series.terms)])
        return position if same else None

    def _closed(self) -> Form:
        """The terms of the goal that are in no series, on the other side of the equation."""
        taken = {position for series in self.series for position, _ in series.group.members}
        return tuple(-term for i, term in enumerate(self.goal.form) if i not in taken)

    def _inhomogeneous(self, series: Series) -> tuple[Form, Region] | None:
        """What the operator makes of a series, and where."""
        if len(self.series) == 1 and not has_definite_sums(closed := self._closed()):
            # The theorem says that the series equals the closed form, also where it was not telescoped.
            return gathered(self._applied(tuple(term * series.sign for term in closed))), self.interior
        boundary = series.step.boundary
        return None if boundary is None else (boundary, goal_of(main_of(series.step.theorem)[0]).region)

    def tell_series(self) -> None:
        narrator, place = self.narrator, self.place
        self._introduce()
        if narrator.wants(place, 3):
            narrator.say(place, 3, "Applicability", *self._applicability())
        if narrator.wants(place, 4):
            from summa.prover.narration.search import zeilberger

            for series in self.series if self.hint.step > 0 else ():
                parts = zeilberger(place, series.summand, self.name, self.coefficients, series.step.G)
                narrator.say(place, 4, "Search", *parts)
        self._name_coefficients()
        results = [self._inhomogeneous(series) for series in self.series]
        for series, result in zip(self.series, results, strict=True):
            self._telescope(series, result)
        whose = "the recurrence" if len(self.series) == 1 else "the recurrence for the difference of the sides"
        exceptions(narrator, self.exceptional, place, whose)
        known = [(self._letter("fFy", s), r) for s, r in zip(self.series, results, strict=True) if r is not None]
        if len(known) > 1 and all(vanishes((*r[0], *(-term for term in known[0][1][0]))) for _, r in known):
            # Each sum was telescoped on a part of the region of the one before.
            self._recurrence(known[0][0], *known[-1][1], others=[name for name, _ in known[1:]])
        else:
            for name, result in known:
                self._recurrence(name, *result)
        self._record(results)
        if None in results:
            D = place.letter("DT")
            opening: list[Part] = ["The boundary terms cancel with the others. So "] * narrator.wants(place, 3)
            opening += ["the" if opening else "The", " difference ", formula(self._at(D)), " of the sides has "]
            self._recurrence(D, (), self.interior, opening)
        if narrator.wants(place, 3):
            self._conclude(None not in results)

    def _introduce(self) -> None:
        """Name the series, and say what is to be proved of them."""
        place, region, k = self.place, self.goal.region, Symbol(self.place.index)
        if not self.narrator.wants(place, 1):
            return
        parts: list[Part] = []
        sides = [self._side(series) for series in self.series]
        for series, side in zip(self.series, sides, strict=True):
            name, sums = self._letter("fFy", series), series.group.sums
            f, total, cell = self._at(name, 0, k), self._at(name), (sums[0].lower, sums[0].upper)
            typed = None if side is None else place.sides[side]
            which = "" if len(self.series) == 1 or side is None else f" on the {SIDES[side]}"
            if typed is not None and not self.narrator.wants(place, 2):
                parts += ["Let ", formula(total), f" be the {SIDES[side or 0]} side. "]
            elif isinstance(typed, Call) and self._is_typed(series, typed):
                noun = "summand" if typed.name == "sum" else f"{k.name}-th term of the series"
                parts += ["Let ", formula(f), f" be the {noun}{which} and ", formula(total), " the sum"]
                same = typed.args[2:] == (rounded(cell[0], "ceiling"), rounded(cell[1], "floor"))
                parts += [". "] if same else [", in effect over ", index_range(place.index, *cell), ". "]
            elif all((s.lower, s.upper) == cell for s in sums):
                whole = formula(total, call("sum", f, k, *map(affine_expr, cell)))
                parts += ["Let " if side is None else f"The {SIDES[side]} side is ", whole, ", with "]
                parts += [formula(f, place.write(series.summand, region, cell)), ". "]
            else:
                parts += ["Let ", formula(total, place.write(series.terms, region)), ". Its summands add up to "]
                parts += [formula(f, place.write(series.summand, region, series.step.cell)), ". "]
        if None in sides:
            left, right = (
                [self._at(self._letter("fFy", s)) for s in self.series if s.sign * sign > 0] for sign in (1, -1)
            )
            closed = self._closed() if left else tuple(-term for term in self._closed())
            left, right = (left, right) if left else (right, left)
            equation = formula(sum_expr(left), sum_expr([*right, place.write(closed, region)]))
            parts += ["What is to be shown is ", equation, ". "]
        self.narrator.say(place, 1, "", *parts, numbered=False)

    def _is_typed(self, series: Series, side: Call) -> bool:
        """Whether the side is a sum in the goal's own variables, all of whose terms are the series' summand."""
        indexed = side.args[1] == Symbol(self.place.index) if side.name == "sum" else side.name in SERIES
        return indexed and len(series.terms) == 1 and not self.goal.region.steps

    def _applicability(self) -> list[Part]:
        k = Symbol(self.place.index)
        names = listed(formula(self._at(self._letter("fFy", series), 0, k)) for series in self.series)
        terms = [term for series in self.series for term in series.summand]
        kind = "q-hypergeometric" if any(gamma.base for term in terms for gamma in term.gammas) else "hypergeometric"
        one = len(self.series) == 1
        if any(term.sums for term in terms):
            return [
                *names,
                f" {'is a polynomial' if one else 'are polynomials'} in harmonic numbers or other indefinite sums, with"
                f" {kind} coefficients. Zeilberger's algorithm applies after summation by parts.",
            ]
        if any(improper_factors(term, self.name) for term in terms):
            return [
                "The summand is not a proper term, but its other poles go with a difference, so a telescoper exists."
            ]
        noun = f" is a proper {kind} term" if one else f" are proper {kind} terms"
        return [*names, f"{noun}, so Zeilberger's algorithm ends."]

    def _telescope(self, series: Series, result: tuple[Form, Region] | None) -> None:
        narrator, place, step, k = self.narrator, self.place, series.step, Symbol(self.place.index)
        if not narrator.wants(place, 1):
            return
        certificate = step.certificate(series.summand)
        if not (place.auxiliary or place.lemma):
            narrator.certificates.append(certificate)
        name = self._letter("fFy", series)
        whose = f" for {name}" if series.suffix else ""

        def g(index: Expr) -> Expr:
            return self._at(self._letter("gGz", series), 0, index)

        if narrator.wants(place, 2):
            f, R = self._at(name, 0, k), self._at(self._letter("RQZ", series), 0, k)
            rational = certificate if step.is_rational(series.summand) else None
            narrator.say(
                place, 2, f"Certificate{whose}", *step.tell_certificate(f, R, g, rational, self._operator(name, k))
            )
        if narrator.wants(place, 3):
            parts = step.tell_boundary(g, None if result is None else place.write(*result))
            narrator.say(place, 3, f"Boundary{whose}", *parts)

    def _zeros(self) -> list[Region]:
        found = zeros(self.coefficients[-1], self.interior)
        return [part for form in found for layer in self.interior.where_zero(form) for part in layer.settled()]

    def _recurrence(
        self, letter: str, inhomogeneous: Form, region: Region, opening: Sequence[Part] = (), others: Sequence[str] = ()
    ) -> None:
        place = self.place
        if not self.narrator.wants(place, 1):
            return
        if self.order == 1 and self.hint.step > 0 and not (self.is_long or self._zeros()):
            # Solved for the value at the variable itself, as Koornwinder writes it.
            before, lead = (c.shift(self.name, -1) for c in self.coefficients)
            walls = tuple(wall - wall.coefficient(self.name) for wall in region.constraints)
            region = Region(region.variables, walls, region.steps)
            rest = tuple(term * lead**-1 for term in forms.shift(inhomogeneous, self.name, -1))
            terms = [times(-before / lead, self._at(letter, -1)), place.write(rest, region)]
            equation = formula(self._at(letter), sum_expr(terms))
        else:
            equation = formula(self._operator(letter), place.write(inhomogeneous, region))
        where = self._domain(region)
        also = [", and the same for ", *listed(formula(self._at(name)) for name in others)] if others else []
        self.narrator.say(place, 1, "Recurrence", *opening, equation, " for " * bool(where), *listed(where), *also, ".")

    def _domain(self, region: Region) -> list[Formula]:
        return self.place.describe(Region(region.variables, _irredundant(region)))

    def _record(self, results: Sequence[tuple[Form, Region] | None]) -> None:
        """The recurrence that both sides satisfy, upward in the variable."""
        if self.place.auxiliary or self.place.lemma or not self.side_forms:
            return
        known = [r for series, r in zip(self.series, results, strict=True) if r and self._side(series) is not None]
        closed = [form for form in self.side_forms if not has_definite_sums(form)]
        if not (known or closed):
            return
        form, region = known[0] if known else (gathered(self._applied(closed[0])), self.interior)
        shift = self.order if self.hint.step < 0 else 0
        region = Region(
            region.variables, tuple(w + w.coefficient(self.name) * shift for w in _irredundant(region)), region.steps
        )
        coefficients = [c.shift(self.name, shift) for c in self.coefficients[:: self.hint.step]]
        starts = [wall for wall in region.constraints if wall.terms == ((self.name, 1),) and len(region.variables) == 1]
        others = Region(region.variables, tuple(w for w in region.constraints if w not in starts), region.steps)
        self.narrator.recurrences.append(
            Recurrence(
                self.name,
                tuple(map(rat_expr, coefficients) if shift else self.written),
                self.place.write(forms.shift(form, self.name, shift), region),
                -int(starts[0].constant) if starts else None,
                text(self.place.describe(others)),
            )
        )

    def _conclude(self, explicit: bool) -> None:
        """That the goal as a whole satisfies the homogeneous recurrence, and where that fixes its values."""
        sides = [self._side(series) for series in self.series]
        routine = all(map(cases.is_routine, self.left))
        if not explicit:
            opening = "That cancellation holds"
        elif len(sides) == 1:
            opening = f"The {SIDES[sides[0] != 1]} side satisfies the same recurrence"
        elif None not in sides:
            opening = "So both sides satisfy the same recurrence"
        else:
            opening = "Put together, both sides satisfy the same recurrence"
        settled = explicit and all(series.step.boundary is not None for series in self.series)
        how = [", as is shown next"] if not routine else [] if settled else in_cases(self.left, self.place)
        self.narrator.say(self.place, 3, "", *([opening, *how, ". "] if explicit or how else []), *self._leading())
        cases.remainder(self.narrator, [t for t in self.left if not cases.is_routine(t)], self.place, self.interior)

    def _leading(self) -> list[Part]:
        lead = self.written[-1]
        parts: list[Part] = ["The leading coefficient ", *([formula(lead), " "] if is_short(lead) else [])]
        if not self.coefficients[-1].variables:
            return [] if not self.coefficients[-1].factors else [*parts, "is not 0."]
        if not (found := self._zeros()):
            return [*parts, "has no zero for ", *listed(self._domain(self.interior)), "."]
        where = "; ".join(text(self.place.describe(region, self.interior)) for region in found[: cases.MOST_LINES])
        more = " and some more places" * (len(found) > cases.MOST_LINES)
        top = formula(affine_expr(Affine.variable(self.name) + self.order * self.hint.step))
        return [*parts, f"can vanish only for {where}{more}; there the value at ", top, " is checked apart."]

    def tell_difference(self) -> None:
        """The general case: the goal itself satisfies a homogeneous recurrence."""
        narrator, place = self.narrator, self.place
        if not narrator.wants(place, 1):
            return
        name = place.letter("EW" if place.auxiliary else "DT")
        if not place.auxiliary:
            shown: list[Part] = []
            if narrator.wants(place, 3):
                shown = [":", formula(self._at(name), place.write(self.goal.form, self.goal.region), display=True)]
            opening = "Let ", formula(self._at(name)), " be the left side minus the right side"
            narrator.say(place, 1, "", *opening, *shown, ".", numbered=False)
        self._name_coefficients()
        self._recurrence(name, (), self.interior)
        if narrator.wants(place, 3):
            routine = all(map(cases.is_routine, self.left))
            opening = (
                ("Put in, the terms of that recurrence cancel", *in_cases(self.left, place), ". ") if routine else ()
            )
            narrator.say(place, 3, "", *opening or ("That recurrence is proved next. ",), *self._leading())
            cases.remainder(narrator, [t for t in self.left if not cases.is_routine(t)], place, self.interior)


def _irredundant(region: Region) -> tuple[Affine, ...]:
    kept = list(region.constraints)
    for wall in region.constraints:
        others = [other for other in kept if other is not wall]
        kept = others if Region(region.variables, tuple(others)).implies(wall) else kept
    return tuple(kept)
