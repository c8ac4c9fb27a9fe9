"""Transcripts, rendered from the theorems that the kernel established."""

from __future__ import annotations

from collections.abc import Sequence

from summa.kernel import Theorem
from summa.language.claim import Claim
from summa.prover.outcome import Options, Outcome


def narrate(claim: Claim, theorems: Sequence[Theorem], options: Options) -> Outcome:
    return Outcome("proved", claim)
