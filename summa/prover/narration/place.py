"""Where in a proof the telling is: the statement in hand, and the names and values of its parts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle
from summa.kernel import Theorem
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.goals import Goal, Statement
from summa.kernel.meaning import Setting, with_setting
from summa.kernel.region import Region
from summa.kernel.statements import meaning_in
from summa.kernel.values import as_form
from summa.language.tree import Call, Expr, Symbol, free_symbols, fresh_name, walk
from summa.prover.narration.prose import describe
from summa.prover.outcome import Formula
from summa.terms.form import Form, normalise
from summa.terms.similarity import gathered
from summa.terms.term import INDEX
from summa.terms.writing import form_expr

SERIES = ("sum", "hyper", "qhyper")

LONGEST_VALUE = 300
"""Monomials. Factoring a longer value can cost more than the proof did."""


def goal_of(theorem: Theorem) -> Goal:
    assert isinstance(theorem.step.task, Goal)
    return theorem.step.task


def main_of(theorem: Theorem) -> tuple[Theorem, ...]:
    return theorem.premises[: len(theorem.step.main)]


def side_of(theorem: Theorem) -> tuple[Theorem, ...]:
    return theorem.premises[len(theorem.step.main) :]


def has_definite_sums(form: Form) -> bool:
    return any(not total.indefinite for term in form for total in term.sums)


def series_in(expr: Expr) -> list[Call]:
    return [node for node in walk(expr) if isinstance(node, Call) and node.name in SERIES]


@dataclass(frozen=True)
class Place:
    statement: Statement
    reserved: frozenset[str]
    """The names that the claim uses."""
    depth: int = 0
    auxiliary: bool = False
    """The goals here are not the difference of the statement's sides, but something that its proof left."""
    lemma: bool = False
    """The statement is not the claim's own."""

    def nested(self, auxiliary: bool = False) -> Place:
        return replace(self, depth=self.depth + 1, auxiliary=self.auxiliary or auxiliary)

    @property
    def is_main(self) -> bool:
        """Whether what is found here is about the claim's own sides."""
        return not (self.auxiliary or self.lemma)

    @property
    def variables(self) -> tuple[str, ...]:
        return self.statement.region.variables

    @property
    def sides(self) -> tuple[Expr, Expr]:
        return self.statement.left, self.statement.right

    @cached_property
    def index(self) -> str:
        """The user's name for the summation index, where there is one that is free."""
        taken = set(self.variables).union(*map(free_symbols, self.sides))
        typed = [node.args[1] for side in self.sides for node in series_in(side) if node.name == "sum"]
        names = [symbol.name for symbol in typed if isinstance(symbol, Symbol) and symbol.name not in taken]
        return names[0] if names else fresh_name("kjil", taken)

    @property
    def names(self) -> dict[str, str]:
        return {INDEX: self.index}

    def letter(self, preferred: str) -> str:
        """A name for something of the proof's own."""
        return fresh_name(preferred, self.reserved | {self.index})

    def describe(self, region: Region, within: Region | None = None) -> list[Formula]:
        return describe(region, self.variables, within)

    def write(self, form: Form, region: Region, cell: tuple[Affine, Affine] | None = None) -> Expr:
        """The form as it is to be shown on a region; a summand, for the indices in `cell`."""
        if cell is not None:
            region = region.meet(Affine.variable(INDEX) - cell[0], cell[1] - Affine.variable(INDEX))
        return form_expr(form, self.names, region.implies)

    def forms(self, exprs: tuple[Expr, ...], region: Region) -> list[Form] | None:
        """The forms of parts of the statement, if each has one form on all the region."""

        def compute(setting: Setting) -> list[Form] | None:
            case = Case(region)
            found = [normalise(as_form(meaning_in(case, self.variables, setting).value(expr))) for expr in exprs]
            return None if case.others else found

        try:
            return None if self.auxiliary else with_setting(self.sides, compute)
        except (Obstacle, NeedsClasses):
            return None

    def value(self, region: Region) -> Expr | None:
        """The value of both sides on a region where they are equal, if it is short and can be had without a sum."""
        for side in self.simplest_first:
            if (found := self.forms((side,), region)) and not has_definite_sums(found[0]):
                length = sum(len(factor.poly) for term in found[0] for factor in term.coefficient.factors)
                return self.write(gathered(found[0]), region) if length <= LONGEST_VALUE else None
        return None

    @property
    def simplest_first(self) -> list[Expr]:
        return sorted((self.statement.right, self.statement.left), key=lambda side: len(series_in(side)))
