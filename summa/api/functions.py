"""The commands as Python functions. They run in the caller's process."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any, TypeAlias, TypeVar

import sympy
from sympy import Basic, Symbol

from summa.api.results import Decomposition, Factorization, Proof, Recurrence, Result, Telescoper, Value
from summa.language.claim import ClaimText
from summa.language.errors import InputError
from summa.language.sympy_bridge import sympy_text, to_sympy
from summa.prover import applicability, decide, differences, normal_forms, notation, saved, telescopers
from summa.prover.answer import Answer, answered
from summa.prover.outcome import Options, Outcome, Paragraph
from summa.prover.sums import answers
from summa.report.answers import answer_paragraphs
from summa.report.transcript import transcript
from summa.tables import run
from summa.tables.entries import Entry
from summa.tables.proofs import read_proof
from summa.tables.text import FileError

Input: TypeAlias = str | Basic | int
Name: TypeAlias = str | Symbol
Kind = TypeVar("Kind", bound=Result)

TIMEOUT = 60.0
_TALKLEVEL = 3


class _Call:
    """Turns the arguments of one call into text, and its results into SymPy with the caller's own symbols."""

    def __init__(self) -> None:
        self._symbols: dict[Symbol, Symbol] = {}

    def text(self, given: Input) -> str:
        if isinstance(given, str):
            return given
        text = sympy_text(given)
        if isinstance(given, Basic):
            self._symbols |= {Symbol(symbol.name): symbol for symbol in given.atoms(Symbol)}
        return text

    def texts(self, given: Input | Iterable[Input]) -> tuple[str, ...]:
        if isinstance(given, str) or not isinstance(given, Iterable):
            return (self.text(given),)
        return tuple(map(self.text, given))

    def sympy(self, value: Any) -> Any:
        if value is None or isinstance(value, int | str):
            return value
        if isinstance(value, tuple):
            return tuple(map(self.sympy, value))
        return to_sympy(value).xreplace(self._symbols)

    def ask(self, kind: type[Kind], question: Callable[[], Answer], timeout: float | None) -> Kind:
        answer = answered(question, _seconds(timeout))
        if answer.error:
            raise answer.error
        given: dict[str, Any] = {f.name: answer.fields[f.name] for f in fields(kind) if f.name in answer.fields}
        initial = given.pop("initial_values", None)
        values = {name: self.sympy(value) for name, value in given.items()}
        if initial is not None:
            values["initial_values"] = {at: self.sympy(x["value"]) for x in initial for at in x["at"].values()}
        paragraphs = answer_paragraphs(answer, _TALKLEVEL)
        return kind(exists=answer.exists, reason=answer.reason, _paragraphs=paragraphs, **values)

    def proof(self, outcome: Outcome) -> Proof:
        if outcome.verdict == "error":
            raise InputError(outcome.reason)
        told = transcript(run.Result(Entry(""), outcome), _TALKLEVEL)
        claim = (Paragraph(1, "Claim", told.claim),) if outcome.claim else ()
        return Proof(
            verdict=outcome.verdict,
            reason=outcome.reason,
            at=outcome.at,
            values=self.sympy(outcome.values),
            holds_from=outcome.holds_from,
            conditions=outcome.conditions,
            saved=outcome.proof,
            _paragraphs=(*claim, *told.steps, Paragraph(1, "", told.conclusion)),
        )


def _seconds(timeout: float | None) -> float | None:
    if timeout is not None and not timeout > 0:
        raise InputError("timeout must be a positive number of seconds, or None")
    return timeout


def prove(
    claim: Input,
    *,
    domain: Input | Iterable[Input] = (),
    where: str | Iterable[str] = (),
    variable: Name | None = None,
    timeout: float | None = TIMEOUT,
) -> Proof:
    """Prove or refute an identity, given as text or as a SymPy `Eq`.

    `domain` names the integer variables, as in "0 <= m <= n"; `where` holds definitions.

    >>> prove("sum(binomial(n,k), k, 0, n) = 2^n").verdict
    'proved'
    """
    call = _Call()
    text = ClaimText(call.text(claim), call.texts(domain), call.texts(where))
    options = Options(_seconds(timeout), None if variable is None else call.text(variable), _TALKLEVEL, keep_proof=True)
    return call.proof(decide.decide(text, options))


def verify(proof: Mapping[str, Any] | str | os.PathLike[str], *, timeout: float | None = TIMEOUT) -> Proof:
    """Check a saved proof, or the one in a file, with the kernel alone.

    >>> verify(prove("sum(k, k, 0, n) = n*(n+1)/2").saved).verdict
    'proved'
    """
    try:
        # Through JSON, so that only what could have been saved is read.
        document = (
            read_proof(os.fspath(proof)) if isinstance(proof, str | os.PathLike) else json.loads(json.dumps(proof))
        )
    except (FileError, TypeError, ValueError) as error:
        raise InputError(str(error)) from None
    return _Call().proof(saved.verify(document, Options(_seconds(timeout), talklevel=_TALKLEVEL)))


def _about_sum(
    kind: type[Kind],
    question: Callable[[str, Sequence[str], Sequence[str], str | None], Answer],
    total: Input,
    domain: Input | Iterable[Input],
    where: str | Iterable[str],
    variable: Name | None,
    timeout: float | None,
) -> Kind:
    call = _Call()
    given = call.text(total), call.texts(domain), call.texts(where), None if variable is None else call.text(variable)
    return call.ask(kind, lambda: question(*given), timeout)


def _about_term(kind: type[Kind], question: Callable[..., Answer], timeout: float | None, *given: Input) -> Kind:
    call = _Call()
    texts = call.texts(given)
    return call.ask(kind, lambda: question(*texts), timeout)


def recurrence(
    total: Input,
    *,
    domain: Input | Iterable[Input] = (),
    where: str | Iterable[str] = (),
    variable: Name | None = None,
    timeout: float | None = TIMEOUT,
) -> Recurrence:
    """The proved recurrence of a sum, with its initial values.

    >>> recurrence("sum(binomial(n,k), k, 0, n)").coefficients
    (-2, 1)
    """
    return _about_sum(Recurrence, answers.recurrence, total, domain, where, variable, timeout)


def evaluate(
    total: Input,
    *,
    domain: Input | Iterable[Input] = (),
    where: str | Iterable[str] = (),
    variable: Name | None = None,
    timeout: float | None = TIMEOUT,
) -> Value:
    """The proved closed form of a sum.

    >>> evaluate("sum(binomial(n,k)^2, k)").value
    binomial(2*n, n)
    """
    found = _about_sum(Value, answers.evaluate, total, domain, where, variable, timeout)
    return found if found else replace(found, valid_from=None)


def telescope(term: Input, index: Name = "k", variable: Name = "n", *, timeout: float | None = TIMEOUT) -> Telescoper:
    """The telescoper of least order of a term, and its certificate.

    >>> telescope("binomial(n,k)").coefficients
    (-2, 1)
    """
    return _about_term(Telescoper, telescopers.telescope, timeout, term, index, variable)


def applicable(term: Input, index: Name = "k", variable: Name = "n", *, timeout: float | None = TIMEOUT) -> Result:
    """Whether a term has a telescoper, without a search.

    >>> applicable("1/(n*k+1)").exists
    False
    """
    return _about_term(Result, applicability.applicable, timeout, term, index, variable)


def gosper(term: Input, index: Name = "k", *, timeout: float | None = TIMEOUT) -> Decomposition:
    """A sum `S` of hypergeometric terms with `S(k+1) - S(k) = term`.

    >>> gosper("k*factorial(k)").antidifference
    factorial(k)
    """
    found = _about_term(Decomposition, differences.gosper, timeout, term, index)
    return replace(found, remainder=sympy.S.Zero) if found else found


def decompose(term: Input, index: Name = "k", *, timeout: float | None = TIMEOUT) -> Decomposition:
    """`term = S(k+1) - S(k) + R(k)`, with the least denominator in `R`, and then in `S`.

    >>> decompose("(k^2-100)/(k*(k+1)*(k+100))").remainder
    1/(k + 100)
    """
    return _about_term(Decomposition, differences.decompose, timeout, term, index)


def hyper(total: Input, index: Name = "k", variable: Name = "n", *, timeout: float | None = TIMEOUT) -> Value:
    """A sum in hypergeometric notation. A bare term is summed over all values of the index.

    >>> hyper("sum(binomial(n,k)^3, k)").value
    hyper((-n, -n, -n), (1, 1), -1)
    """
    return _about_term(Value, notation.hyper, timeout, total, index, variable)


def simplify(expression: Input, index: Name = "k", variable: Name = "n", *, timeout: float | None = TIMEOUT) -> Value:
    """The normal form of a gamma expression; a rational function if it is one.

    >>> simplify("binomial(n+1,k+1)/binomial(n,k)").value
    (n + 1)/(k + 1)
    """
    return _about_term(Value, normal_forms.simplify, timeout, expression, index, variable)


def gff(polynomial: Input, index: Name = "k", *, timeout: float | None = TIMEOUT) -> Factorization:
    """The greatest factorial factorization of a polynomial in `k` or in `q^k`, and its dispersion.

    >>> gff("k^4 - k^2").factors
    (k, 1, k + 1)
    """
    return _about_term(Factorization, normal_forms.gff, timeout, polynomial, index)
