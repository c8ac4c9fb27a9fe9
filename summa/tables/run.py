"""Decide the entries of a table, or check saved proofs, in workers."""

from __future__ import annotations

import os
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple

from summa.language.claim import ClaimText
from summa.prover.outcome import Options, Outcome
from summa.tables.entries import Entry
from summa.tables.limits import Limits, Stopped
from summa.tables.pool import run_all
from summa.tables.text import FileError


class Result(NamedTuple):
    entry: Entry
    outcome: Outcome
    stopped: bool = False
    """The worker met a limit or died."""

    @property
    def passed(self) -> bool:
        return self.entry.accepts(self.outcome.verdict)


def prove_entries(entries: Sequence[Entry], options: Options, limits: Limits, jobs: int) -> Generator[Result]:
    # Imported before any fork, so that no worker has to.
    from summa.prover.decide import decide

    return _results(partial(_decide_entry, decide, options), entries, limits, jobs)


def verify_files(files: Sequence[str], options: Options, limits: Limits, jobs: int) -> Generator[Result]:
    from summa.prover.saved import verify

    entries = [Entry(file, file=file) for file in files]
    return _results(partial(_verify_entry, verify, options), entries, limits, jobs)


def _results(
    work: Callable[[Entry], Outcome], entries: Sequence[Entry], limits: Limits, jobs: int
) -> Generator[Result]:
    with closing(run_all(work, entries, limits, jobs)) as tasks:
        for task in tasks:
            if isinstance(task.result, Stopped):
                yield Result(task.item, Outcome("undecided", reason=task.result.reason, seconds=task.seconds), True)
            else:
                yield Result(task.item, task.result)


def _decide_entry(decide: Callable[[ClaimText, Options], Outcome], options: Options, entry: Entry) -> Outcome:
    return Outcome("error", reason=entry.fault) if entry.fault else decide(entry.text, options)


def _verify_entry(verify: Callable[[object, Options], Outcome], options: Options, entry: Entry) -> Outcome:
    from summa.tables.files import missing
    from summa.tables.proofs import read_proof

    if not os.path.exists(entry.name):
        return Outcome("error", reason=missing(entry.name))
    try:
        document = read_proof(entry.name)
    except FileError as error:
        return Outcome("error", reason=str(error))
    # Only the worker's limit applies, so that "undecided" from the kernel always means a step that fails.
    return verify(document, options._replace(timeout=None))
