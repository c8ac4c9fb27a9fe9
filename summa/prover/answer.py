"""The answer to a question other than a claim: plain data, which can cross between processes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from summa.algebra.limits import Obstacle, OutOfTime, time_limit
from summa.language.errors import InputError
from summa.language.tree import Expr
from summa.prover.outcome import Formula, Paragraph

Field = Expr | int | str | None | tuple["Field", ...] | Mapping[str, "Field"]


@dataclass(frozen=True, slots=True)
class Answer:
    exists: bool | None
    """False if it is proved that there is none; None if that is undecided, or the input is bad."""
    reason: str = ""
    fields: Mapping[str, Field] = field(default_factory=dict)
    """By their names in JSON."""
    transcript: tuple[Paragraph, ...] = ()
    """All that is printed as text, but for the `reason` of an answer that does not exist."""
    error: InputError | None = None

    @property
    def status(self) -> int:
        """The exit status."""
        return 2 if self.error else {True: 0, False: 1, None: 3}[self.exists]


def answered(question: Callable[[], Answer], timeout: float | None = None) -> Answer:
    """The answer, or one that says what stood in its way."""
    try:
        with time_limit(timeout):
            return question()
    except InputError as error:
        return Answer(None, str(error), error=error)
    except Obstacle as obstacle:
        return Answer(None, str(obstacle))
    except OutOfTime:
        return Answer(None, f"the time limit of {timeout:g} s was reached" if timeout else "the time limit was reached")


def say(level: int, *parts: str | Formula | Expr, title: str = "", until: int = 4) -> Paragraph:
    """A paragraph in which a bare expression is a formula in the line."""
    pieces = tuple(part if isinstance(part, str | Formula) else Formula((part,)) for part in parts)
    return Paragraph(level, title, pieces, until=until)


def equation(*sides: Expr, display: bool = True) -> Formula:
    return Formula(sides, ("=",) * (len(sides) - 1), display)
