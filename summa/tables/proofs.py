"""Saved proofs on disk."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import count

from summa.tables.entries import Entry
from summa.tables.text import FileError, read_bytes

MAX_PROOF_BYTES = 256 << 20
MAX_PROOF_DEPTH = 200
_MAX_STEM = 80


def proof_names(entries: Iterable[Entry]) -> dict[Entry, str]:
    """A plain file name for each entry. No two are equal, even where the file system ignores case."""
    names: dict[Entry, str] = {}
    taken: set[str] = set()
    numbers: dict[str, count[int]] = {}
    for entry in entries:
        name = stem = re.sub(r"[^A-Za-z0-9_.]+", "-", entry.name)[:_MAX_STEM].strip("-.") or "claim"
        while name.lower() in taken:
            name = f"{stem}-{next(numbers.setdefault(stem.lower(), count(2)))}"
        taken.add(name.lower())
        names[entry] = f"{name}.json"
    return names


def write_atomically(path: str, content: str) -> None:
    """A reader sees the old file or the new one, never a part. A link at `path` is replaced, not followed."""
    folder = os.path.dirname(path) or "."
    os.makedirs(folder, exist_ok=True)
    draft = os.path.join(folder, f".summa-{os.urandom(8).hex()}.tmp")
    try:
        with open(draft, "x", encoding="utf-8") as file:
            file.write(content)
        os.replace(draft, path)
    finally:
        with suppress(FileNotFoundError):
            os.remove(draft)


def read_proof(path: str) -> object:
    """The JSON value in a file."""
    data = read_bytes(path, MAX_PROOF_BYTES)
    too_deep = FileError(f"the proof is nested deeper than the limit of {MAX_PROOF_DEPTH} levels")
    try:
        document = json.loads(data, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise FileError(f"not valid JSON: {error.msg} at line {error.lineno}, column {error.colno}") from None
    except ValueError as error:
        raise FileError(f"not valid JSON: {error}") from None
    except RecursionError:
        raise too_deep from None
    level = [document]
    for _ in range(MAX_PROOF_DEPTH + 1):
        containers = (item.values() if isinstance(item, dict) else item for item in level if type(item) in (dict, list))
        if not (level := [child for container in containers for child in container]):
            return document
    raise too_deep


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """With two claims in one file, a reader might see one and the kernel check the other."""
    members: dict[str, object] = {}
    for key, value in pairs:
        if key in members:
            raise FileError(f"the key {key[:60]!r} is repeated")
        members[key] = value
    return members
