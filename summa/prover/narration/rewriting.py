"""The rules that rewrite a goal: a change of index, the elimination of a sum, and taking terms apart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from summa import kernel
from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, sum_expr
from summa.algebra.ratfun import Rat
from summa.kernel import Theorem, hints
from summa.kernel.goals import Goal
from summa.kernel.region import Region
from summa.language.tree import Expr, Symbol, call
from summa.prover.narration import cases
from summa.prover.narration.place import Place, goal_of, has_definite_sums, main_of, side_of
from summa.prover.narration.prose import Part, formula, listed, times
from summa.prover.narration.telescoping import Telescoped, exceptions
from summa.terms.form import Form
from summa.terms.similarity import gathered
from summa.terms.term import INDEX, Term

if TYPE_CHECKING:
    from summa.prover.narration.narrator import Narrator


def reindex(narrator: Narrator, theorem: Theorem, hint: hints.Reindex, place: Place) -> None:
    goal = goal_of(theorem)
    k, image = formula(Symbol(place.index)), affine_expr(Affine.variable(INDEX) * hint.sign + hint.shift, place.names)
    which: list[Part] = ["a sum" if len(hint.members) == 1 else f"{len(hint.members)} of the sums"]
    if len(hint.members) <= 2 and narrator.wants(place, 2):
        terms = [Term(sums={goal.sum_at(member)[1]: 1}) for member in hint.members]
        which = listed(formula(place.write((term,), goal.region)) for term in terms)
    parts: list[Part] = ["Putting ", formula(image), " for ", k, " keeps the value of ", *which, "."]
    if hint.mean:
        parts += [" So its summand may be replaced by the mean of the two forms (Paule's trick)."]
    narrator.say(place, 1, "Symmetrisation" if hint.mean else "Change of index", *parts, numbered=False)


def eliminate(narrator: Narrator, theorem: Theorem, hint: hints.Telescope, place: Place) -> None:
    """A linear relation between sums, by which the last of them is removed from the products that it stands in."""
    assert hint.weights is not None
    step = Telescoped(theorem, hint, place)
    region = step.goal.region
    if narrator.wants(place, 2):

        def g(index: Expr) -> Expr:
            return call(place.letter("gGz"), *map(Symbol, region.variables), index)

        summands = [place.write((total.summand,), region, step.cell) for total in step.sums]
        sums = [place.write((Term(sums={total: 1}),), region) for total in step.sums]
        left, combined = (sum_expr(map(times, hint.weights, exprs)) for exprs in (summands, sums))
        value = _relation(step, hint.weights)
        relation = formula(combined, *([] if value is None else [place.write(*value)]), display=True)
        parts = step.tell_certificate(left, g, None)
        parts += [" Summed, with the boundary terms, this gives", relation, " by those terms alone" * (not value)]
        parts += [". That eliminates ", formula(sums[-1]), " wherever it stands."]
        narrator.say(place, 2, "Elimination", *parts)
    else:
        narrator.say(place, 1, "", "A linear relation between the sums eliminates one of them.")
    exceptions(narrator, side_of(theorem), place, "the value 0" if place.auxiliary else "the claim")
    left_over = [premise for premise in main_of(theorem) if not cases.is_routine(premise)]
    if step.region is not None and left_over and isinstance(left_over[0].step.hint, hints.Telescope):
        narrator.goal(left_over[0], place)
    elif left_over:
        cases.remainder(narrator, left_over, place, region)
    else:
        narrator.say(place, 3, "", "The terms that are left cancel.")


def _relation(step: Telescoped, weights: Sequence[Rat]) -> tuple[Form, Region] | None:
    """The value of the weighted sums, by the same rule on them alone, if it has one form where they were eliminated."""
    if step.region is None:
        return None
    goal = Goal(tuple(Term(w, sums={total: 1}) for w, total in zip(weights, step.sums, strict=True)), step.region)
    members = tuple((position, 0) for position in range(len(weights)))
    tasks = kernel.apply(goal, replace(step.hint, members=members, weights=None)).tasks
    if len(tasks) > 1 or not isinstance(tasks[0], Goal) or tasks[0].region.steps != step.region.steps:
        return None
    return None if has_definite_sums(tasks[0].form) else (gathered(tasks[0].form), step.region)


def separate(narrator: Narrator, theorem: Theorem, place: Place) -> None:
    narrator.say(place, 3, "", "The terms fall into two groups, and each adds up to 0 by itself.")
    cases.remainder(narrator, theorem.premises, place, theorem.step.task.region)
