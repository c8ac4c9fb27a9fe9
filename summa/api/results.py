"""What the Python functions return. Their formulas are SymPy expressions."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from sympy import Expr

from summa.prover.outcome import Formula, Paragraph, Verdict
from summa.report.markdown import paragraphs_markdown
from summa.report.mathematics import mathematics
from summa.report.text import paragraph_lines, plain

_WIDTH = 100


@dataclass(frozen=True, kw_only=True)
class _Shown:
    _paragraphs: tuple[Paragraph, ...] = field(repr=False, compare=False)

    def __str__(self) -> str:
        """What the command prints."""
        return plain(paragraph_lines(self._paragraphs, _WIDTH, full=False)).rstrip("\n")

    def _repr_markdown_(self) -> str:
        # Jupyter knows dollar signs, and neither of GitHub's forms.
        text = paragraphs_markdown(self._paragraphs, full=False)
        text = re.sub(r"```math\n(.*?)\n```", r"$$\1$$", text, flags=re.DOTALL)
        return re.sub(r"\$`(.*?)`\$", r"$\1$", text, flags=re.DOTALL)

    def _repr_latex_(self) -> str | None:
        """The formulas of the first paragraph that displays any."""
        rows = [[part for part in paragraph.parts if isinstance(part, Formula)] for paragraph in self._paragraphs]
        displayed = [[formula for formula in row if formula.display] for row in rows]
        if not (formulas := next(filter(None, (*displayed, *rows)), None)):
            return None
        return r"$$\begin{gathered}" + r" \\ ".join(map(mathematics, formulas)) + r"\end{gathered}$$"


@dataclass(frozen=True, kw_only=True)
class Proof(_Shown):
    """The verdict on a claim. It is true just if the claim is proved."""

    verdict: Verdict
    reason: str
    at: Mapping[str, int] | None
    """Where a claim is refuted or undefined."""
    values: tuple[Expr, ...]
    """Of the two sides at `at`, when refuted."""
    holds_from: int | None
    conditions: tuple[str, ...]
    """On the generic parameters."""
    saved: Mapping[str, Any] | None = field(repr=False)
    """The proof, for `json.dump` and `verify`."""

    def __bool__(self) -> bool:
        return self.verdict == "proved"


@dataclass(frozen=True, kw_only=True)
class Result(_Shown):
    """The answer to a question. It is true just if `exists` is True, and only then are its other fields set."""

    exists: bool | None
    """False if it is proved that there is none; None if that is undecided."""
    reason: str

    def __bool__(self) -> bool:
        return self.exists is True


@dataclass(frozen=True, kw_only=True)
class Telescoper(Result):
    """`sum_i coefficients[i] * F(n+i,k) = G(n,k+1) - G(n,k)`, with `G = certificate * F`."""

    coefficients: tuple[Expr, ...] = ()
    certificate: Expr | None = None


@dataclass(frozen=True, kw_only=True)
class Recurrence(Result):
    """`sum_i coefficients[i] * S(n+i) = inhomogeneous` for `n >= valid_from`."""

    coefficients: tuple[Expr, ...] = ()
    inhomogeneous: Expr | None = None
    valid_from: int | None = None
    initial_values: Mapping[int, Expr] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Value(Result):
    """An expression that is equal to the one given, for `n >= valid_from` if that is set, under the `conditions`."""

    value: Expr | None = None
    valid_from: int | None = None
    conditions: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Decomposition(Result):
    """`term = antidifference(k+1) - antidifference(k) + remainder(k)`."""

    antidifference: Expr | None = None
    remainder: Expr | None = None


@dataclass(frozen=True, kw_only=True)
class Factorization(Result):
    """The polynomial is `unit` times the product of all `G_i(k)*..*G_i(k-i+1)`, with `G_1` first in `factors`."""

    factors: tuple[Expr, ...] = ()
    unit: Expr | None = None
    dispersion: int | None = None
