"""Where answers go: through rich on a terminal, and as they are into a pipe."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from summa.prover.outcome import Paragraph
from summa.report.text import Line, paragraph_lines, plain, transcript_lines
from summa.report.transcript import Transcript, printable

if TYPE_CHECKING:
    from rich.console import Console

WIDTH = 100
"""Of prose in a pipe, and at most on a terminal."""


def warn(message: str) -> None:
    print(f"summa: {printable(message)}", file=sys.stderr)


class Output:
    """Standard output in one of the forms "text", "latex" and "markdown". Use it in a `with` block."""

    def __init__(self, form: str = "text", full: bool = False) -> None:
        self.form, self.full = form, full
        self.width = WIDTH
        self._console: Console | None = None
        if sys.stdout.isatty():
            self._console = _console(stderr=False)
            self.width = min(WIDTH, self._console.width)
        self._transcripts = 0

    def __enter__(self) -> Output:
        if self.form == "latex":
            from summa.report.latex import OPENING

            self.write(OPENING)
        return self

    def __exit__(self, *exception: object) -> None:
        if self.form == "latex":
            from summa.report.latex import CLOSING

            self.write(CLOSING)

    def write(self, text: str) -> None:
        if self._console:
            self._console.out(text, end="")
        else:
            print(text, end="", flush=True)

    def record(self, record: object) -> None:
        self.write(json.dumps(record) + "\n")

    def lines(self, lines: Iterable[Line]) -> None:
        if self._console:
            from rich.text import Text

            self._console.print(Text("\n").join(Text.assemble(*line) for line in lines), soft_wrap=True)
        else:
            self.write(plain(lines))

    def paragraphs(self, paragraphs: Sequence[Paragraph]) -> None:
        if self.form == "latex":
            from summa.report.latex import paragraphs_latex

            self.write(paragraphs_latex(paragraphs, self.full))
        elif self.form == "markdown":
            from summa.report.markdown import paragraphs_markdown

            self.write(paragraphs_markdown(paragraphs, self.full))
        else:
            self.lines(paragraph_lines(paragraphs, self.width, self.full))

    def transcript(self, transcript: Transcript) -> None:
        if self.form == "latex":
            from summa.report.latex import transcript_latex

            self.write(transcript_latex(transcript, self.full))
        elif self.form == "markdown":
            from summa.report.markdown import transcript_markdown

            self.write(transcript_markdown(transcript, self.full))
        else:
            gap: list[Line] = [[], []] if self._transcripts else []
            self.lines([*gap, *transcript_lines(transcript, self.width, self.full)])
        self._transcripts += 1

    @contextmanager
    def progress(self, total: int) -> Iterator[Callable[[], None]]:
        """A function that advances a bar, which shows on a terminal unless another program may be writing there."""
        if total < 2 or not (self._console or (sys.stderr.isatty() and os.path.isfile("/dev/stdout"))):
            yield lambda: None
            return
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

        columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
        console = self._console or _console(stderr=True)
        with Progress(*columns, console=console, transient=True, redirect_stdout=False, redirect_stderr=False) as bar:
            task = bar.add_task("", total=total)
            yield lambda: bar.advance(task)


def _console(stderr: bool) -> Console:
    from rich.console import Console

    return Console(stderr=stderr, highlight=False, markup=False, emoji=False)
