"""A run of `prove` or `verify`: start the workers, report each result as it comes, and sum up."""

from __future__ import annotations

import json
import os
import time
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass

import click

from summa.cli.options import INTERRUPTED, Refusal
from summa.cli.output import Output, warn
from summa.prover.outcome import Options
from summa.report.records import claim_record, proof_record
from summa.report.table import Row, row_line, summary_lines
from summa.report.transcript import transcript
from summa.tables.entries import Entry, exit_status, select
from summa.tables.files import find_files
from summa.tables.limits import Limits
from summa.tables.pool import available_cores
from summa.tables.proofs import proof_names, write_atomically
from summa.tables.run import Result, prove_entries, verify_files


@dataclass
class Run:
    """The options that both commands have. Each method returns the exit status."""

    talklevel: int | None
    form: str
    full: bool
    as_json: bool
    junit: str | None
    jobs: int | None
    timeout: float | None
    memory: int | None

    def __post_init__(self) -> None:
        if self.as_json and self.form != "text":
            raise click.UsageError("give either --json or --format")
        if self.junit:
            _check_writable(self.junit)

    def prove(
        self,
        entries: Sequence[Entry],
        names: Sequence[str],
        tags: Sequence[str],
        shard: tuple[int, int],
        variable: str | None,
        proof: str | None,
    ) -> int:
        chosen = select(entries, names, tags, shard)
        if not chosen:
            raise Refusal(f"--name, --tag and --shard leave none of the {len(entries)} entries")
        paths = _proof_paths(proof, entries, chosen) if proof else {}
        talklevel = self._talklevel(3 if len(chosen) == 1 else 0)
        options = Options(self.timeout, variable, talklevel, keep_proof=bool(proof))

        def save(result: Result) -> None:
            if proof and result.outcome.verdict == "proved" and result.outcome.proof is not None:
                write_atomically(paths[result.entry], json.dumps(result.outcome.proof, indent=1) + "\n")
            elif proof and len(chosen) == 1:
                warn(f"no proof was saved in {proof}")

        results = prove_entries(chosen, options, Limits(self.timeout, self.memory), self.jobs or available_cores())
        rows = self._report(results, len(chosen), "claim", talklevel, claim_record, save)
        return exit_status(row.verdict for row in rows if not row.passed)

    def verify(self, paths: Sequence[str]) -> int:
        files = [file for path in paths for file in find_files(path, (".json",))]
        if not files:
            raise Refusal(f"there are no .json files in {', '.join(paths)}")
        talklevel = self._talklevel(1 if len(files) == 1 else 0)
        limits = Limits(self.timeout, self.memory)
        results = verify_files(files, Options(talklevel=talklevel), limits, self.jobs or available_cores())
        rows = self._report(results, len(files), "proof", talklevel, proof_record, lambda result: None)
        # A proof that the kernel rejects is a failure, not a lack of time.
        failed = (row for row in rows if not row.passed)
        return exit_status(
            "refuted" if row.verdict == "undecided" and not row.stopped else row.verdict for row in failed
        )

    def _talklevel(self, for_text: int) -> int:
        """0 stands for a line a claim."""
        return 1 if self.as_json else self.talklevel or (for_text if self.form == "text" else 3)

    def _report(
        self,
        results: Generator[Result],
        total: int,
        noun: str,
        talklevel: int,
        record: Callable[[Result], object],
        keep: Callable[[Result], None],
    ) -> list[Row]:
        started = time.perf_counter()
        rows: list[Row] = []
        with Output(self.form, self.full) as output:
            try:
                with output.progress(total) as advance, closing(results):
                    for result in results:
                        keep(result)
                        rows.append(Row.of(result))
                        advance()
                        if self.as_json:
                            output.record(record(result))
                        elif talklevel:
                            output.transcript(transcript(result, talklevel))
                        else:
                            output.lines([row_line(rows[-1], output.width)])
            except KeyboardInterrupt:
                warn(f"interrupted after {len(rows)} of {total}")
            finally:
                if self.junit:
                    from summa.report.junit import junit

                    write_atomically(self.junit, junit(rows))
            if self.form != "text":
                for row in (row for row in rows if not row.passed):
                    warn(": ".join(filter(None, (row.entry.place, row.verdict, row.reason))))
            elif total > 1 and not self.as_json:
                output.lines(summary_lines(rows, total, noun, time.perf_counter() - started))
        if len(rows) < total:
            raise click.exceptions.Exit(INTERRUPTED)
        return rows


def _proof_paths(proof: str, entries: Sequence[Entry], chosen: Sequence[Entry]) -> dict[Entry, str]:
    """Names are dealt to all the entries, so that the shards of a table can share a folder."""
    alone = len(chosen) == 1 and (chosen[0].file is None or proof.lower().endswith(".json"))
    if alone and not proof.endswith("/") and not os.path.isdir(proof):
        paths = {chosen[0]: proof}
    else:
        paths = {entry: os.path.join(proof, name) for entry, name in proof_names(entries).items()}
    _check_writable(paths[chosen[0]])
    return paths


def _check_writable(path: str) -> None:
    """Fail before the work is done, not after it."""
    folder = os.path.dirname(os.path.abspath(path))
    while not os.path.lexists(folder):
        folder = os.path.dirname(folder)
    if not os.path.isdir(folder) or not os.access(folder, os.W_OK):
        raise Refusal(f"cannot write {path}: {folder} is not a folder that may be written to")
    if os.path.exists(path) and not os.path.isfile(path):
        raise Refusal(f"cannot write {path}: it is not an ordinary file")
