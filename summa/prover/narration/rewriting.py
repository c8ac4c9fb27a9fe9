"""The rules that rewrite a goal: a change of index, the elimination of a sum, and taking terms apart."""

from __future__ import annotations

from typing import TYPE_CHECKING

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, sum_expr
from summa.kernel import Theorem, hints
from summa.language.tree import Expr, Symbol, call
from summa.prover.narration import cases
from summa.prover.narration.place import Place, goal_of, main_of, side_of
from summa.prover.narration.prose import Part, formula, index_range, listed, times
from summa.prover.narration.telescoping import Telescoped, exceptions
from summa.terms.term import INDEX, Term

if TYPE_CHECKING:
    from summa.prover.narration.narrator import Narrator


def reindex(narrator: Narrator, theorem: Theorem, hint: hints.Reindex, place: Place) -> None:
    goal = goal_of(theorem)
    k, image = formula(Symbol(place.index)), affine_expr(Affine.variable(INDEX) * hint.sign + hint.shift, place.names)
    sums = [formula(place.write((Term(sums={goal.sum_at(member)[1]: 1}),), goal.region)) for member in hint.members]
    which: list[Part] = listed(sums) if len(sums) <= 2 else [f"{len(sums)} of the sums"]
    parts: list[Part] = ["Putting ", formula(image), " for ", k, " keeps the value of ", *which, "."]
    if hint.mean:
        parts += [" So the summand may be replaced by its mean with that image, which is easier to telescope (Paule)."]
    narrator.say(place, 1, "Symmetrisation" if hint.mean else "Change of index", *parts, numbered=False)


def eliminate(narrator: Narrator, theorem: Theorem, hint: hints.Telescope, place: Place) -> None:
    """A linear relation between sums, by which the last of them is removed from the products that it stands in."""
    assert hint.weights is not None
    step = Telescoped(theorem, hint, place)
    region, k = step.goal.region, Symbol(place.index)
    if narrator.wants(place, 2):
        variables = [Symbol(name) for name in region.variables]

        def g(index: Expr) -> Expr:
            return call(place.letter("gGz"), *variables, index)

        summands = [place.write((total.summand,), region, step.cell) for total in step.sums]
        sums = [place.write((Term(sums={total: 1}),), region) for total in step.sums]
        left, combined = (sum_expr(map(times, hint.weights, exprs)) for exprs in (summands, sums))
        parts = step.tell_certificate(k, k, g, None, left)
        parts += [
            " Summed over ",
            index_range(place.index, *step.cell),
            ", this gives",
            formula(combined, display=True),
        ]
        parts += [" as boundary terms. That eliminates ", formula(sums[-1]), " wherever it stands."]
        narrator.say(place, 2, "Elimination", *parts)
    else:
        narrator.say(place, 1, "", "A linear relation between the sums eliminates one of them.")
    exceptions(narrator, side_of(theorem), place, "the claim")
    left_over = [premise for premise in main_of(theorem) if not cases.is_routine(premise)]
    if len(main_of(theorem)) == 1 and left_over and isinstance(left_over[0].step.hint, hints.Telescope):
        narrator.goal(left_over[0], place)
    elif left_over:
        cases.remainder(narrator, left_over, place, region)
    else:
        narrator.say(place, 3, "", "The terms that are left cancel.")


def separate(narrator: Narrator, theorem: Theorem, place: Place) -> None:
    narrator.say(place, 3, "", "The terms fall into two groups, and each adds up to 0 by itself.")
    cases.remainder(narrator, theorem.premises, place, theorem.step.task.region)
