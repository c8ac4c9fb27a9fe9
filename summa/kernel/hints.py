"""What the search may tell the kernel. There is a rule for each kind of hint, and no hint is trusted."""

from __future__ import annotations

from dataclasses import dataclass

from summa.algebra.affine import Affine
from summa.algebra.ratfun import Rat
from summa.language.tree import Expr
from summa.terms.form import Form

Member = tuple[int, int]
"""A sum in a goal: the position of its term, and its position among that term's sums by their labels."""


@dataclass(frozen=True, eq=False)
class Normalise:
    """Cut a statement's domain into regions, on each of which the difference of its sides is a form."""


@dataclass(frozen=True, eq=False)
class Generalise:
    """Prove a statement for generic values of some integer variables."""

    variables: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Rewrite:
    """Replace the sum at `path` (a side, then a child at each level) by `value`, and prove them equal."""

    path: tuple[int, ...]
    value: Expr


@dataclass(frozen=True, eq=False)
class Limit:
    """The left side, a series cut at `variable >= start`, is the right side plus `tail`, which tends to 0."""

    variable: str
    start: int
    tail: Expr


@dataclass(frozen=True, eq=False)
class Vanish:
    """The terms of the form cancel."""


@dataclass(frozen=True, eq=False)
class Layers:
    """Take each value of `form`, which is bounded on the region, by itself."""

    form: Affine


@dataclass(frozen=True, eq=False)
class Residues:
    variable: str
    modulus: int


@dataclass(frozen=True, eq=False)
class Separate:
    """The terms at these positions add up to 0, and so do the rest."""

    terms: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Reindex:
    """Substitute `sign*k + shift` for the index of some sums, or take the mean of each with its image."""

    members: tuple[Member, ...]
    sign: int
    shift: Affine
    mean: bool = False


@dataclass(frozen=True, eq=False)
class Induct:
    """The form `D` has `sum_i coefficients[i] * D(variable + i*step) = 0`, and is 0 wherever that does not fix it."""

    variable: str
    step: int
    coefficients: tuple[Rat, ...]


@dataclass(frozen=True, eq=False)
class Telescope:
    """The summands of some sums add up to `G(k+1) - G(k)`, with `G` the `antidifference`.

    Without `weights`, each summand is taken with the rest of its term, and those terms are replaced. With them,
    the summands are so weighted, and the last sum, whose weight is 1, is eliminated wherever it stands.
    `margins` counts the indices at each end of the common range that are kept out of the telescope.
    """

    members: tuple[Member, ...]
    antidifference: Form
    margins: tuple[int, int] = (0, 0)
    weights: tuple[Rat, ...] | None = None


StatementHint = Normalise | Generalise | Rewrite | Limit
GoalHint = Vanish | Layers | Residues | Separate | Reindex | Induct | Telescope
Hint = StatementHint | GoalHint
