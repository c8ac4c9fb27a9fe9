"""A run over a table: a line for each claim, and a summary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from summa.prover.outcome import Verdict
from summa.report.text import VERDICT_STYLES, Line
from summa.report.transcript import explanation, printable, punctuated, written
from summa.tables.entries import VERDICTS, Entry
from summa.tables.run import Result


class Row(NamedTuple):
    """The little that is kept of a result until the end of the run."""

    entry: Entry
    verdict: Verdict
    reason: str
    seconds: float
    stopped: bool

    @classmethod
    def of(cls, result: Result) -> Row:
        outcome = result.outcome
        parts = punctuated(list(explanation(outcome)), full=False)
        reason = "".join(part if isinstance(part, str) else written(part) for part, _ in parts)
        return cls(result.entry, outcome.verdict, printable(reason), outcome.seconds, result.stopped)

    @property
    def passed(self) -> bool:
        return self.entry.accepts(self.verdict)

    @property
    def style(self) -> str:
        if self.passed:
            return "green"
        return VERDICT_STYLES["undecided" if self.verdict == "undecided" else "error"]

    @property
    def expectation(self) -> str:
        if self.entry.expect in ("proved", self.verdict):
            return "" if self.verdict == "proved" or not self.passed else "as expected"
        return f"expected {self.entry.expect}"


def row_line(row: Row, width: int) -> Line:
    name = _one_line(row.entry.name, width - 20)
    remark = _one_line(row.expectation or row.reason.partition("\n")[0], max(width - 22 - len(name), 20))
    return [
        (f"{row.verdict:<9}", row.style),
        (f"{row.seconds:7.2f} s  ", "dim"),
        (name, ""),
        (remark and f"  {remark}", "dim"),
    ]


def summary_lines(rows: Sequence[Row], total: int, noun: str, seconds: float) -> Iterator[Line]:
    """Each failure with its place and its whole reason, then the counts."""
    failures = [row for row in rows if not row.passed]
    for row in failures:
        entry = row.entry
        yield []
        yield [
            (entry.place and f"{printable(entry.place)}: ", "bold"),
            ("" if entry.name == entry.file else f"{_one_line(entry.name, 200)}: ", ""),
            (row.verdict, row.style),
            (row.expectation and f", {row.expectation}", ""),
        ]
        yield from ([(f"    {line}", "")] for line in row.reason.splitlines())
    counts = Counter(row.verdict for row in rows)
    tally = [f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict]]
    if total > len(rows):
        tally.append(f"{total - len(rows)} not finished")
    yield []
    line = [(f"{total} {noun}{'s' * (total != 1)} in {seconds:.1f} s: {', '.join(tally)}. ", "")]
    if failures:
        yield [*line, (f"{len(failures)} failed.", VERDICT_STYLES["error"])]
    elif total > len(rows):
        yield [*line, ("Interrupted.", VERDICT_STYLES["undecided"])]
    else:
        yield [*line, ("All passed.", VERDICT_STYLES["proved"])]


def _one_line(text: str, width: int) -> str:
    text = " ".join(printable(text).split())
    return text if len(text) <= width else text[: max(width - 3, 10)] + "..."
