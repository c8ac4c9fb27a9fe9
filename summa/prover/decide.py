"""From a claim to its verdict: a quick look, the search for a proof, and a longer look if that fails."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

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
from summa.search.points import contains, extent, points

if TYPE_CHECKING:
    from summa.prover.sums.recurrences import Recurrence as Derived

PROOF_SHARE = 0.85
"""Of the time limit; the rest is kept for looking for a counterexample."""

STEPPING = ("binomial", "floor", "ceiling", "mod")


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
        return _proved(proof, claim, options)
    if finding := finding or inquiry.look_further(suspects):
        outcome = inquiry.verdict(finding)
    else:
        outcome = Outcome("undecided", claim, reason + inquiry.coverage())
    from summa.prover.narration.advice import advice

    return replace(outcome, reason=outcome.reason + advice(claim))


def _first_points(inquiry: Inquiry) -> list[dict[str, int]]:
    """Most false claims fall at one of these."""
    claim, region = inquiry.claim, inquiry.region
    first = list(islice(points(region), 1 + 2 * len(claim.variables) ** 2))
    if len(claim.variables) != 1:
        return first
    if claim.parameters:
        # Far out, a value that is exact in the parameters costs much more than a sampled one.
        late = [value for value in _numbers(claim.sides) if 5 < value < 100]
    else:
        # A slope of 100 means as many residue classes in a proof, and often a change at 100.
        nodes = (node for side in claim.sides for node in tree.walk(side))
        stepping = (node for node in nodes if isinstance(node, tree.Call) and node.name in STEPPING)
        late = [value for value in _numbers(stepping) if 20 < value <= 10**4]
    return first + [point for value in late[:4] if contains(region, point := {claim.variables[0]: value})]


def _numbers(exprs: Iterable[tree.Expr]) -> list[int]:
    return sorted({node.value for expr in exprs for node in tree.walk(expr) if isinstance(node, tree.Number)})


class _Proof(NamedTuple):
    claim: Claim
    theorems: tuple[Theorem, ...]
    derived: Derived | None = None
    """The recurrence that the claim states, if it was derived for a bare sum."""


def _proof(claim: Claim, variable: str | None) -> _Proof:
    """Of the claim, or of the best one that can be derived for a bare sum."""
    if len(claim.sides) > 1:
        return _Proof(claim, prove_claim(claim, variable))
    from summa.prover.derive import derived_claims

    for candidate, recurrence in derived_claims(claim, variable):
        with suppress(Obstacle):
            return _Proof(candidate, prove_claim(candidate, variable), recurrence)
    raise Unsupported("neither a closed form nor a recurrence could be proved")


def _proved(proof: _Proof, asked: Claim, options: Options) -> Outcome:
    outcome = narrate(proof.claim, proof.theorems, options)
    if (found := proof.derived) and options.talklevel:
        with suppress(OutOfTime):
            starts = found.initial_values(int(extent(domain(asked), found.name)[0]))
            told = (*outcome.transcript, *found.tell_initial_values(starts, "The recurrence has the initial value"))
            outcome = replace(outcome, recurrences=(found.record(),), initial_values=tuple(starts), transcript=told)
    if not options.keep_proof:
        return outcome
    from summa.prover.saved import save

    return replace(outcome, proof=save(proof.claim, proof.theorems))
