"""Transcripts, rendered from the theorems that the kernel established."""

from __future__ import annotations

from collections.abc import Sequence

from summa.algebra.limits import OutOfTime, time_left, time_limit
from summa.kernel import Theorem
from summa.language.claim import Claim
from summa.prover.outcome import Options, Outcome, Paragraph

__all__ = ["narrate"]

TIME_SHARE = 0.6
"""Of the time that is left, so that the verdict is out before a worker is stopped."""


def narrate(claim: Claim, theorems: Sequence[Theorem], options: Options) -> Outcome:
    """The outcome of a claim with a theorem for each of its equations. The verdict stands if the telling fails."""
    if not options.talklevel:
        return Outcome("proved", claim)
    from summa.prover.narration.narrator import Narrator

    narrator = Narrator(claim, options.talklevel)
    try:
        with time_limit(time_left() * TIME_SHARE):
            narrator.tell(theorems)
    except Exception as error:
        cause = "time ran out" if isinstance(error, OutOfTime) else f"{type(error).__name__}: {error}"
        note = f"The kernel accepted the whole proof, but the transcript stops here ({cause})."
        narrator.paragraphs.append(Paragraph(1, "", (note,)))
    return narrator.outcome()
