"""An entry of a table, what it expects, and which entries a run takes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import get_args

from summa.language.claim import ClaimText
from summa.prover.outcome import Verdict

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)


@dataclass(frozen=True, slots=True)
class Entry:
    name: str
    """An entry without a name goes by its identity."""
    text: ClaimText = ClaimText("")
    file: str | None = None
    line: int | None = None
    expect: Verdict = "proved"
    tags: tuple[str, ...] = ()
    source: str = ""
    note: str = ""
    fault: str = ""
    """Why the entry cannot be read, if it cannot."""

    @property
    def place(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line) if part)

    def accepts(self, verdict: Verdict) -> bool:
        return verdict == self.expect or (self.expect, verdict) == ("undecided", "proved")


def exit_status(unexpected: Iterable[Verdict]) -> int:
    """Bad input (2) outranks a decision that was not expected (1), which outranks no decision (3)."""
    verdicts = set(unexpected)
    if "error" in verdicts:
        return 2
    if verdicts - {"undecided"}:
        return 1
    return 3 if verdicts else 0


def select(entries: Iterable[Entry], names: Sequence[str], tags: Sequence[str], shard: tuple[int, int]) -> list[Entry]:
    """The i-th of n shards of the entries that have one of the names (or patterns) and one of the tags.

    An entry that cannot be read always stays, since its name or tag may be the very thing that is misspelt.
    """

    def wanted(entry: Entry) -> bool:
        named = not names or any(entry.name == name or fnmatchcase(entry.name, name) for name in names)
        return bool(entry.fault) or (named and (not tags or not set(tags).isdisjoint(entry.tags)))

    index, count = shard
    return list(filter(wanted, entries))[index - 1 :: count]
