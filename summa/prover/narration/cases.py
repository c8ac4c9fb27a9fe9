"""Case analyses: runs of points are merged, a trivial case takes a line, and the others are told in turn."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from summa.kernel import Theorem, hints
from summa.kernel.region import Region
from summa.language.tree import ZERO, Expr, Symbol, number, substitute
from summa.prover.narration.place import Place, goal_of
from summa.prover.narration.prose import Part, formula, is_short, listed, point_of, points, text
from summa.prover.outcome import InitialValue

if TYPE_CHECKING:
    from summa.prover.narration.narrator import Narrator

MOST_VALUES, MOST_LINES, MOST_CASES, DEEPEST = 6, 8, 10, 3
"""Below talklevel 4, what goes beyond these is summarised."""

MOST_RECORDED = 64
"""More points than this are an enumeration, and not initial values."""

LONG_VALUE = 150
"""Nodes. Below talklevel 4, a longer expression that nothing depends on is not shown."""


def branches(theorems: Iterable[Theorem]) -> Iterator[Theorem]:
    """The cases, once all that are only cut into further cases have been."""
    for theorem in theorems:
        if isinstance(theorem.step.hint, hints.Layers | hints.Residues):
            yield from branches(theorem.premises)
        else:
            yield theorem


def is_routine(theorem: Theorem) -> bool:
    """Whether the proof is no more than seeing terms cancel, case by case."""
    routine = hints.Vanish | hints.Layers | hints.Residues | hints.Separate
    return isinstance(theorem.step.hint, routine) and all(map(is_routine, theorem.premises))


def is_point(theorem: Theorem) -> bool:
    return not theorem.step.task.region.variables and is_routine(theorem)


def ordered(theorems: Iterable[Theorem], place: Place) -> list[Theorem]:
    def key(theorem: Theorem) -> tuple[object, ...]:
        region = theorem.step.task.region
        return len(region.variables), list(point_of(region, place.variables).values())

    return sorted(branches(theorems), key=key)


def tell(narrator: Narrator, theorems: Sequence[Theorem], place: Place, within: Region) -> None:
    """Goals on regions that partition `within`, or a part of it."""
    found = ordered(theorems, place)
    checked = [theorem for theorem in found if is_point(theorem)]
    others = [theorem for theorem in found if not is_point(theorem)]
    if len(others) == 1 and not is_routine(others[0]):
        if checked:
            where = listed(place.describe(others[0].step.task.region, within))
            narrator.say(place, 1, "", "Suppose first that ", *where, ".", numbered=False)
        narrator.goal(others[0], place, checked)
    elif len(found) == 1 and others:
        _identity(narrator, others[0], place)
    else:
        values(narrator, checked, place, "Single values" if others else "Values")
        regions(narrator, others, place, within, "Case")


def regions(narrator: Narrator, theorems: Sequence[Theorem], place: Place, within: Region, word: str) -> None:
    """A titled paragraph for each of these cases, or one for many."""
    everything = narrator.talklevel == 4
    trivial = [theorem for theorem in theorems if is_routine(theorem)]
    if narrator.wants(place, 2):
        for theorem in trivial if everything or len(trivial) <= MOST_LINES else ():
            title = f"{word} {text(place.describe(theorem.step.task.region, within))}"
            narrator.say(place, 2, title, *_cancelling(narrator, theorem, place), numbered=False)
        if not everything and len(trivial) > MOST_LINES:
            names = named(trivial, place, within)
            narrator.say(place, 2, "Cases without a sum", "The terms cancel for ", *names, ".", numbered=False)
    skipped = []
    for theorem in theorems if narrator.wants(place, 1) else ():
        if is_routine(theorem):
            continue
        if not everything and (narrator.cases_told >= MOST_CASES or place.depth >= DEEPEST):
            skipped.append(theorem)
            continue
        narrator.cases_told += 1
        narrator.say(place, 1, f"{word} {text(place.describe(theorem.step.task.region, within))}", numbered=False)
        narrator.goal(theorem, place.nested())
    if skipped:
        opening = (
            "The same rules prove the case "
            if len(skipped) == 1
            else f"The same rules prove {len(skipped)} more cases: "
        )
        narrator.say(place, 1, "", opening, *named(skipped, place, within), " (see talklevel 4).", numbered=False)


def named(theorems: Sequence[Theorem], place: Place, within: Region) -> list[Part]:
    """The first few of some cases."""
    single = [point_of(t.step.task.region, place.variables) for t in theorems if not t.step.task.region.variables]
    others = [t.step.task.region for t in theorems if t.step.task.region.variables]
    parts = [text(place.describe(region, within)) for region in others[:MOST_LINES]]
    tail = f" and {len(others) - MOST_LINES} more" if len(others) > MOST_LINES else ""
    start = [*points(single, MOST_LINES), "; " * bool(others)] if single and place.variables else []
    return [*start, "; ".join(parts) + tail]


def _shown(narrator: Narrator, value: Expr | None) -> Expr | None:
    return value if value is not None and (narrator.talklevel == 4 or is_short(value, LONG_VALUE)) else None


def _cancelling(narrator: Narrator, theorem: Theorem, place: Place) -> list[Part]:
    if (value := _shown(narrator, place.value(theorem.step.task.region))) is None:
        return ["The terms cancel."]
    return ["Both sides are ", formula(value), "."]


def _identity(narrator: Narrator, theorem: Theorem, place: Place) -> None:
    """A statement that needs neither cases nor a recurrence."""
    if not narrator.wants(place, 3):
        return
    means = "the reflection and multiplication formulas" if goal_of(theorem).form else "their recurrence"
    narrator.say(
        place,
        3,
        "",
        *_cancelling(narrator, theorem, place),
        f" With the gamma functions brought to common arguments by {means}, and any sums to common limits,"
        " this is an identity of rational functions.",
        numbered=False,
    )


def values(narrator: Narrator, theorems: Sequence[Theorem], place: Place, title: str) -> None:
    """Points at which the goal was evaluated."""
    if not theorems or not narrator.wants(place, 1):
        return
    regions = [theorem.step.task.region for theorem in theorems]
    found = [point_of(region, place.variables) for region in regions]
    few = narrator.talklevel == 4 or len(found) <= MOST_VALUES
    exact = [place.value(region) for region in regions] if few and not place.auxiliary else [None] * len(found)
    for point, value in zip(found, exact, strict=True) if place.is_main and len(found) <= MOST_RECORDED else ():
        unevaluated = substitute(place.simplest_first[0], {name: number(at) for name, at in point.items()})
        narrator.initial_values.append(InitialValue(point, value or unevaluated))
    shown = [formula(value) if value and _shown(narrator, value) else "equal" for value in exact]
    parts: list[Part] = []
    if not place.variables:
        parts = ["Evaluated exactly, both sides are ", shown[0], ". "]
    elif len(set(shown)) > 1 or (len(shown) == 1 and shown != ["equal"]):
        for point, result in zip(found, shown, strict=True):
            parts += [*_at(point), ": both sides are ", result, ". "]
    else:
        parts = [*points(found, len(found) if few else 2 * MOST_LINES), ": evaluated exactly, "]
        parts += [formula(Symbol(place.letter("EW")), ZERO)] if place.auxiliary else ["both sides are ", shown[0]]
        parts += [". "]
    narrator.say(place, 2, title, *parts[:-1], ".")


def _at(point: dict[str, int]) -> list[Part]:
    return listed((points([{name: value}], 1) for name, value in point.items()), ", ")


def remainder(narrator: Narrator, theorems: Sequence[Theorem], place: Place, within: Region) -> None:
    """Goals that a step leaves, each after its formula."""
    for theorem in theorems if narrator.wants(place, 3) else ():
        goal = goal_of(theorem)
        where = place.describe(goal.region) if goal.region.variables or goal.region != within else []
        opening: list[Part] = ["For ", *listed(where), " it"] if where else ["It"]
        name = Symbol(place.letter("EW"))
        written = place.write(goal.form, goal.region) if narrator.talklevel == 4 or place.depth < DEEPEST else None
        if written is None or (narrator.talklevel < 4 and narrator.cases_told >= MOST_CASES):
            narrator.say(place, 3, "", *opening, " follows by the same rules that what is left is 0 (see talklevel 4).")
            continue
        narrator.cases_told += 1
        narrator.say(
            place, 3, "What is left", *opening, " remains to show that", formula(name, written, display=True), " is 0."
        )
        narrator.cases([theorem], place.nested(auxiliary=True), goal.region)


def in_cases(theorems: Sequence[Theorem], place: Place) -> list[Part]:
    """The cases in which the terms of routine goals were seen to cancel, if there are several."""

    def leaves(theorem: Theorem) -> list[Theorem]:
        return [leaf for premise in theorem.premises for leaf in leaves(premise)] if theorem.premises else [theorem]

    found = list({leaf.step.task.region: leaf for theorem in theorems for leaf in leaves(theorem)}.values())
    if len(found) < 2:
        return []
    return [
        ", as is seen case by case (",
        *named(ordered(found, place), place, theorems[0].step.task.region),
        ")",
    ]
