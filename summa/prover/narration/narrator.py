"""The walk through a proof: its statements, and the rule that each goal was proved by."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from summa.kernel import Theorem, hints
from summa.kernel.goals import Statement
from summa.kernel.region import Region
from summa.language.claim import Claim
from summa.language.tree import Call, Expr, Symbol, number, walk
from summa.prover.narration import cases, induction, rewriting, telescoping
from summa.prover.narration.place import Place, main_of, side_of
from summa.prover.narration.prose import Part, formula, listed
from summa.prover.outcome import Formula, InitialValue, Outcome, Paragraph, Recurrence

_READINGS = {
    ("fibonacci", "lucas"): "Fibonacci and Lucas numbers are written as powers, by Binet's formula.",
    ("cos", "sin"): "Sines and cosines are written as exponentials, by Euler's formula.",
}


class Narrator:
    """Gathers the paragraphs of one talklevel, and the recurrences, certificates and values that they show."""

    def __init__(self, claim: Claim, talklevel: int) -> None:
        self.claim, self.talklevel = claim, talklevel
        self.paragraphs: list[Paragraph] = []
        self.recurrences: list[Recurrence] = []
        self.certificates: list[Expr] = []
        self.initial_values: list[InitialValue] = []
        self.conditions: tuple[str, ...] = ()
        self.cases_told = 0

    def outcome(self) -> Outcome:
        return Outcome(
            "proved",
            self.claim,
            recurrences=tuple(self.recurrences),
            certificates=tuple(self.certificates),
            initial_values=tuple(self.initial_values),
            conditions=self.conditions,
            transcript=tuple(self.paragraphs),
        )

    def wants(self, place: Place, level: int) -> bool:
        return self.talklevel >= (max(level, 3) if place.auxiliary else level)

    def say(self, place: Place, level: int, title: str, *parts: Part, numbered: bool = True) -> None:
        if self.wants(place, level) and (title or any(parts)):
            numbered = numbered and self.talklevel >= 3
            self.paragraphs.append(Paragraph(level, title, tuple(filter(None, parts)), numbered, place.depth))

    def tell(self, theorems: Sequence[Theorem]) -> None:
        claim = self.claim
        if claim.parameters:
            from summa.prover.narration.conditions import conditions

            self.conditions = conditions(claim)
        nodes = [node for side in (*claim.sides, *claim.written) for node in walk(side)]
        reserved = frozenset(node.name for node in nodes if isinstance(node, Symbol | Call)).union(claim.variables)
        for position, theorem in enumerate(theorems, 1):
            assert isinstance(statement := theorem.step.task, Statement)
            place = Place(statement, reserved)
            for names, reading in _READINGS.items() if position == 1 else ():
                if any(isinstance(node, Call) and node.name in names for node in nodes):
                    self.say(place, 3, "", reading, numbered=False)
            if len(theorems) > 1:
                self.say(place, 1, f"Equation {position}", formula(*place.sides, display=True), ".", numbered=False)
            self.statement(theorem, place.nested() if len(theorems) > 1 else place)
            if self.conditions and position == len(theorems):
                self.say(place, 2, "Conditions", "; ".join(self.conditions), ".", numbered=False)

    def statement(self, theorem: Theorem, place: Place) -> None:
        assert isinstance(statement := theorem.step.task, Statement)
        names = {
            node.name for side in (statement.left, statement.right) for node in walk(side) if isinstance(node, Symbol)
        }
        place = replace(place, statement=statement, reserved=place.reserved | names)
        match theorem.step.hint:
            case hints.Generalise(variables):
                self._generalise(variables, place)
            case hints.Rewrite():
                self._lemma(theorem, place)
            case hints.Limit() as hint:
                self._limit(theorem, hint, place)
            case _:
                self.cases(theorem.premises, place, statement.region)
                return
        self.statement(main_of(theorem)[0], place)

    def cases(self, theorems: Sequence[Theorem], place: Place, within: Region) -> None:
        cases.tell(self, theorems, place, within)

    def goal(self, theorem: Theorem, place: Place, checked: Sequence[Theorem] = ()) -> None:
        """A goal that is not just cut into cases. The points `checked` lie beside its region, and are told with it."""
        match hint := theorem.step.hint:
            case hints.Induct():
                induction.tell(self, theorem, hint, place, checked)
                return
            case hints.Reindex():
                rewriting.reindex(self, theorem, hint, place)
                self.cases([*main_of(theorem), *checked], place, theorem.step.task.region)
                return
            case hints.Telescope(weights=None):
                telescoping.tell(self, theorem, hint, place)
            case hints.Telescope():
                rewriting.eliminate(self, theorem, hint, place)
            case _:
                rewriting.separate(self, theorem, place)
        cases.values(self, checked, place, "Single values")

    def _generalise(self, variables: tuple[str, ...], place: Place) -> None:
        names, several = listed(formula(Symbol(name)) for name in variables), len(variables) > 1
        if not self.wants(place, 3):
            self.say(
                place,
                1,
                "",
                "The proof takes ",
                *names,
                " for generic parameters." if several else " for a generic parameter.",
            )
            return
        self.say(
            place,
            3,
            "Generic values",
            "Both sides have a value on the whole domain, and are continuous in ",
            *names,
            " wherever they have one. So it is enough to prove the claim with ",
            *names,
            " taken for generic parameters." if several else " taken for a generic parameter.",
            numbered=False,
        )

    def _lemma(self, theorem: Theorem, place: Place) -> None:
        (main,), (lemma,) = main_of(theorem), side_of(theorem)
        before, after = lemma.step.task, main.step.task
        assert isinstance(before, Statement) and isinstance(after, Statement)
        inner = replace(place, statement=before, lemma=True)
        where = inner.describe(before.region)
        opening = ["For ", *listed(where), ","] if where else []
        self.say(place, 1, "Lemma", *opening, formula(before.left, before.right, display=True), ".", numbered=False)
        if self.wants(place, 2):
            self.statement(lemma, inner.nested())
        equation = formula(after.left, after.right, display=True)
        self.say(place, 1, "", "By the lemma, it remains to prove", equation, ".", numbered=False)

    def _limit(self, theorem: Theorem, hint: hints.Limit, place: Place) -> None:
        assert isinstance(partial := main_of(theorem)[0].step.task, Statement)
        last = Symbol(hint.variable)
        start = Formula((last, number(hint.start)), (">=",))
        self.say(
            place,
            1,
            "Partial sums",
            *("The term ", formula(hint.tail), " tends to 0 as ", formula(last), " grows. "),
            *("So it is enough to prove that, for ", start, ","),
            formula(partial.left, partial.right, display=True),
            ".",
            numbered=False,
        )
