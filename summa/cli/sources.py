"""The entries that a command line names: claims, files, folders and series."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import click

from summa.cli.options import Refusal
from summa.cli.output import warn
from summa.language.claim import ClaimText
from summa.language.errors import InputError
from summa.language.reader import series_text
from summa.tables.entries import Entry
from summa.tables.files import is_path, read_entries


def gather(
    sources: Sequence[str], series: Mapping[str, str | None], domain: tuple[str, ...], where: tuple[str, ...]
) -> list[Entry]:
    """`domain` is for the entries that have none of their own; `where` comes before their own definitions."""
    entries = list(_entries(sources, series, where))
    if not entries:
        raise Refusal(f"there are no identities in {', '.join(sources)}")
    if not (domain or where):
        return entries
    return [
        replace(entry, text=ClaimText(entry.text.identity, entry.text.domain or domain, where + entry.text.where))
        for entry in entries
    ]


def _entries(sources: Sequence[str], series: Mapping[str, str | None], where: Sequence[str]) -> Iterator[Entry]:
    if any(value is not None for value in series.values()):
        if sources:
            raise click.UsageError("give either a claim or file, or --upper, --lower and --z")
        sources = [_series(series, where)]
    elif not sources:
        raise click.UsageError("give a claim, a file, or --upper, --lower and --z")
    for source in sources:
        if source in ("=", "=="):
            raise click.UsageError("put the whole claim in quotes")
        if re.fullmatch(r"--?[A-Za-z]+", source) and not os.path.exists(source):
            raise click.NoSuchOption(source, ctx=click.get_current_context())
    for source in sources:
        yield from read_entries(source, warn) if is_path(source) else [Entry(source, ClaimText(source))]


def _series(series: Mapping[str, str | None], where: Sequence[str]) -> str:
    upper, lower, z = series["upper"], series["lower"], series["z"]
    if upper is None or z is None:
        raise click.UsageError("a series needs --upper and --z")
    try:
        return series_text([upper], [lower or ""], z, series["equals"], series["base"], where)
    except InputError as error:
        raise Refusal(str(error)) from None
