"""What the prover hands to the layers after it: plain data, which can cross between processes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from summa.language.claim import Claim
from summa.language.tree import Expr

Verdict = Literal["proved", "refuted", "undefined", "undecided", "error"]


class Formula(NamedTuple):
    """An expression, or a chain of relations (`=`, `!=`, `<`, `<=`, `>=`, `>`) between several."""

    sides: tuple[Expr, ...]
    relations: tuple[str, ...] = ()
    display: bool = False
    """On a line of its own."""


class Paragraph(NamedTuple):
    """A step of a transcript. It is shown from talklevel `level` up to talklevel `until`."""

    level: int
    title: str
    """Such as "Certificate" or "Case n = 2t+1"; may be empty."""
    parts: tuple[str | Formula, ...]
    """Prose and formulas, to be joined with nothing between them."""
    numbered: bool = False
    depth: int = 0
    """How many cases it is nested in."""
    until: int = 4


class Recurrence(NamedTuple):
    """`sum_i coefficients[i] * S(variable + i) = inhomogeneous` for `variable >= valid_from`."""

    variable: str
    coefficients: tuple[Expr, ...]
    inhomogeneous: Expr
    valid_from: int | None
    """None where the recurrence holds on a region of several variables."""
    case: str = ""


class InitialValue(NamedTuple):
    at: Mapping[str, int]
    value: Expr


class Options(NamedTuple):
    timeout: float | None = None
    """Seconds. The prover stops by itself between steps; only a worker's limit holds inside FLINT."""
    variable: str | None = None
    """The variable of the recurrence."""
    talklevel: int = 3
    """Paragraphs above this level need not be written. At 0 neither they nor any formulas are."""
    keep_proof: bool = False


@dataclass(frozen=True, slots=True)
class Outcome:
    verdict: Verdict
    claim: Claim | None = None
    """As understood. For a bare sum, the claim that was derived."""
    reason: str = ""
    """One line, except for an `error`, which may go on to show the place with a caret."""
    at: Mapping[str, int] | None = None
    values: tuple[Expr, ...] = ()
    """Of the two sides at `at`, when refuted."""
    holds_from: int | None = None
    """A refuted or undefined claim in one variable is proved from here on."""
    recurrences: tuple[Recurrence, ...] = ()
    certificates: tuple[Expr, ...] = ()
    initial_values: tuple[InitialValue, ...] = ()
    conditions: tuple[str, ...] = ()
    """On the generic parameters."""
    transcript: tuple[Paragraph, ...] = ()
    """What stands between the claim and the verdict."""
    proof: Mapping[str, Any] | None = field(default=None, repr=False)
    """The saved proof, ready for `json.dump`."""
    seconds: float = 0.0
