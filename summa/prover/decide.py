"""From a claim to its verdict: a quick look, the search for a proof, and a longer look if that fails."""

from __future__ import annotations

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from summa.algebra.limits import Obstacle, OutOfTime, Unsupported, time_left, time_limit
from summa.kernel import Theorem
from summa.kernel.statements import domain
from summa.language import tree
from summa.language.claim import Claim, ClaimText
from summa.language.errors import InputError
from summa.language.reader import read_claim
from summa.prover.counterexample import Inquiry
from summa.prover.narration import narrate
from summa.prover.outcome import Options, Outcome
from summa.prover.proving import Unproved, prove_claim
from summa.search.points import contains, points

PROOF_SHARE = 0.85
"""Of the time limit; the rest is kept for looking for a counterexample."""


def decide(text: ClaimText, options: Options) -> Outcome:
    """The verdict on a claim. Bad input is the verdict `error`."""
    return timed(lambda: _decide(read_claim(text), options), options)


def timed(compute: Callable[[], Outcome], options: Options) -> Outcome:
    """Run a computation under the time limit, with a verdict for each way in which it can stop short."""
    started = time.monotonic()
    try:
        with time_limit(options.timeout):
            outcome = compute()
    except InputError as error:
        outcome = Outcome("error", reason=str(error))
    except Obstacle as obstacle:
        outcome = Outcome("undecided", reason=str(obstacle))
    except OutOfTime:
        outcome = Outcome("undecided", reason=_out_of_time(options))
    return replace(outcome, seconds=time.monotonic() - started)


def _out_of_time(options: Options) -> str:
    return f"the time limit of {options.timeout:g} s was reached" if options.timeout else "time ran out"


def _decide(claim: Claim, options: Options) -> Outcome:
    region = domain(claim)
    if not region.settled():
        raise InputError("no integers meet the conditions of the claim")
    if options.variable is not None and options.variable not in claim.variables:
        known = ", ".join(claim.variables) or "none"
        raise InputError(f"{options.variable} is not an integer variable of the claim (these are: {known})")
    inquiry = Inquiry(claim, options.variable)
    finding, proof, reason, suspects = None, None, "", []
    try:
        with time_limit(time_left() * PROOF_SHARE):
            finding = inquiry.examiner.first(_first_points(inquiry))
            proof = None if finding else _proof(claim, options.variable)
    except OutOfTime:
        reason = _out_of_time(options)
    except Obstacle as obstacle:
        reason, suspects = str(obstacle), obstacle.suspects if isinstance(obstacle, Unproved) else []
    if proof:
        return _proved(*proof, options)
    if finding := finding or inquiry.look_further(suspects):
        return inquiry.verdict(finding)
    return Outcome("undecided", claim, reason + inquiry.coverage())


def _first_points(inquiry: Inquiry) -> list[dict[str, int]]:
    """Most false claims fall at one of these."""
    claim, region = inquiry.claim, inquiry.region
    first = list(islice(points(region), 1 + 2 * len(claim.variables) ** 2))
    if len(claim.variables) == 1 and inquiry.examiner.parameters:
        # Far out, a value that is exact in the parameters costs much more than a sampled one.
        typed = {node.value for side in claim.sides for node in tree.walk(side) if isinstance(node, tree.Number)}
        late = [{claim.variables[0]: value} for value in sorted(typed) if 5 < value < 100]
        first += [point for point in late[:4] if contains(region, point)]
    return first


def _proof(claim: Claim, variable: str | None) -> tuple[Claim, tuple[Theorem, ...]]:
    """The claim, or the best one that can be derived for a bare sum, with its theorems."""
    if len(claim.sides) > 1:
        return claim, prove_claim(claim, variable)
    from summa.prover.derive import derived_claims

    for candidate in derived_claims(claim, variable):
        with suppress(Obstacle):
            return candidate, prove_claim(candidate, variable)
    raise Unsupported("neither a closed form nor a recurrence could be proved")


def _proved(claim: Claim, theorems: tuple[Theorem, ...], options: Options) -> Outcome:
    outcome = narrate(claim, theorems, options)
    if not options.keep_proof:
        return outcome
    from summa.prover.saved import save

    return replace(outcome, proof=save(claim, theorems))
