"""What there is to prove."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from summa.algebra.limits import Obstacle
from summa.kernel.region import Region
from summa.language.tree import Expr
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.term import Sum, Term


class Rejected(Obstacle):
    """A hint does not do what its rule asks."""


@dataclass(frozen=True, eq=False)
class Statement:
    """Both sides have a value at every point of the region, and it is the same."""

    left: Expr
    right: Expr
    region: Region


@dataclass(frozen=True, eq=False)
class Goal:
    """The form is 0 at every point of the region. That its terms are regular there is known."""

    form: Form
    region: Region

    def sum_at(self, member: tuple[int, int]) -> tuple[Term, Sum]:
        position, rank = member
        require(0 <= position < len(self.form) and 0 <= rank < len(self.form[position].sums), "there is no such sum")
        return self.form[position], sums_of(self.form[position])[rank]

    def on(self, regions: Iterable[Region]) -> list[Goal]:
        """The goals on parts of this one's region."""
        parts = [part for region in regions for part in region.settled()]
        return [Goal(forms.normalise(carry(self.form, self.region, part)), part) for part in parts]


@dataclass(frozen=True, eq=False)
class Stuck:
    """A part of a domain on which a statement could not be read. No rule proves it."""

    obstacle: Obstacle
    region: Region


Task = Statement | Goal | Stuck


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


def sums_of(term: Term) -> list[Sum]:
    return sorted(term.sums, key=lambda total: total.label) if len(term.sums) > 1 else list(term.sums)


def carry(form: Iterable[Term], source: Region, part: Region) -> Form:
    """A form in the variables of `source`, in those of a part of it."""
    for name, value in part.steps[len(source.steps) :]:
        form = forms.substitute(form, name, value)
    return tuple(form)
