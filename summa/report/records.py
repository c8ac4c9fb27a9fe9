"""Results as JSON objects. Every expression is a string in canonical syntax."""

from __future__ import annotations

from collections.abc import Iterable

from summa.language.claim import Claim
from summa.language.printer import show
from summa.language.reader import claim_text
from summa.prover.outcome import InitialValue, Recurrence
from summa.tables.run import Result


def claim_record(result: Result) -> dict[str, object]:
    """A line of `summa prove --json`. Every key is always there."""
    entry, outcome = result.entry, result.outcome
    return {
        "name": entry.name,
        "verdict": outcome.verdict,
        "at": None if outcome.at is None else dict(outcome.at),
        "reason": outcome.reason or None,
        "seconds": round(outcome.seconds, 4),
        "expect": entry.expect,
        "passed": result.passed,
        "claim": _claim(outcome.claim),
        "values": [show(value) for value in outcome.values],
        "holds_from": outcome.holds_from,
        "recurrences": [recurrence_record(recurrence) for recurrence in outcome.recurrences],
        "certificates": [show(certificate) for certificate in outcome.certificates],
        "initial_values": initial_value_records(outcome.initial_values),
        "conditions": list(outcome.conditions),
        "file": entry.file,
        "line": entry.line,
    }


def proof_record(result: Result) -> dict[str, object]:
    """A line of `summa verify --json`."""
    record = claim_record(result)
    return {key: record[key] for key in ("file", "verdict", "reason", "seconds", "claim", "conditions")}


def recurrence_record(recurrence: Recurrence) -> dict[str, object]:
    return {
        "variable": recurrence.variable,
        "coefficients": [show(coefficient) for coefficient in recurrence.coefficients],
        "inhomogeneous": show(recurrence.inhomogeneous),
        "valid_from": recurrence.valid_from,
        "case": recurrence.case or None,
    }


def initial_value_records(values: Iterable[InitialValue]) -> list[dict[str, object]]:
    return [{"at": dict(initial.at), "value": show(initial.value)} for initial in values]


def _claim(claim: Claim | None) -> dict[str, object] | None:
    if claim is None:
        return None
    text = claim_text(claim)
    return {"identity": text.identity, "for": list(text.domain), "where": list(text.where)}
