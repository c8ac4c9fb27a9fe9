"""Find identity files, and read their entries."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator

from summa.language.claim import ClaimText
from summa.tables.entries import Entry
from summa.tables.text import MAX_FILE_BYTES, FileError, decode, read_bytes

TABLE_SUFFIXES = (".yaml", ".yml", ".txt")

_KEY = r"""["']?[\w $]+["']? *:(?!=)"""
_YAML_START = re.compile(rf"---|%YAML|-$|[-\[{{ ]*(?:{_KEY}|[\[{{] *$)|\[\]$")
_COMMENT = re.compile(r"(^|\s)#.*")


def is_path(argument: str) -> bool:
    """Whether an argument is meant as a file or folder, even one that is missing, rather than as a claim."""
    if argument == "-" or os.path.lexists(argument) or argument.lower().endswith((*TABLE_SUFFIXES, ".json", "/")):
        return "=" not in argument or os.path.lexists(argument)
    return bool(argument.strip()) and not re.search(r"[=(\[{^*+!]", argument)


def find_files(path: str, suffixes: tuple[str, ...]) -> list[str]:
    """The path itself, or for a folder the files below it with these endings, in order, hidden ones aside."""
    if not os.path.isdir(path):
        return [path]
    found: list[str] = []

    def unlisted(error: OSError) -> None:
        """A folder that cannot be listed is passed on, so that reading it fails aloud."""
        found.append(error.filename)

    for folder, folders, names in os.walk(path, onerror=unlisted):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        wanted = (name for name in names if name.lower().endswith(suffixes) and not name.startswith("."))
        found += sorted(os.path.join(folder, name) for name in wanted)
    return found


def read_entries(path: str, warn: Callable[[str], None]) -> Iterator[Entry]:
    """The entries of a file, a folder, or standard input for `-`. What cannot be read is an entry with a fault."""
    for file in find_files(path, TABLE_SUFFIXES):
        label = "<stdin>" if file == "-" else file
        try:
            yield from _read_file(file, label, warn)
        except FileError as error:
            yield Entry(label, file=label, line=error.line, fault=str(error))


def missing(path: str) -> str:
    """What to say of a path that does not exist."""
    from difflib import get_close_matches

    folder, name = os.path.split(path.rstrip("/"))
    try:
        close = get_close_matches(name, os.listdir(folder or "."), 1)
    except OSError:
        close = []
    return "no such file or folder" + (f"; did you mean {os.path.join(folder, close[0])}?" if close else "")


def _read_file(file: str, label: str, warn: Callable[[str], None]) -> Iterator[Entry]:
    if file != "-" and not os.path.exists(file):
        raise FileError(missing(file))
    text = decode(read_bytes(file, MAX_FILE_BYTES), lambda line, message: warn(f"{label}:{line}: {message}"))
    first = next((line for _, line in _lines(text)), "")
    declared = file.lower().endswith((".yaml", ".yml", ".json"))
    if _YAML_START.match(first) or (declared and re.match(r"- |[\[{&!?%]", first)):
        return _yaml_entries(text, label)
    return (_plain_entry(line, label, number) for number, line in _lines(text))


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """The numbered lines that hold more than a comment."""
    lines = (_COMMENT.sub("", line).strip() for line in text.split("\n"))
    return ((number, line) for number, line in enumerate(lines, 1) if line)


def _plain_entry(line: str, file: str, number: int) -> Entry:
    fault = "'- ' may be a minus sign or mark a list item: write '-x' or 'x'" if line.startswith("- ") else ""
    return Entry(line, ClaimText(line), file, number, fault=fault)


def _yaml_entries(text: str, file: str) -> Iterator[Entry]:
    from summa.tables.fields import document_entries, faulty
    from summa.tables.nodes import read_documents

    for document in read_documents(text):
        if isinstance(document, FileError):
            yield faulty(document, file)
        elif document.kind == "text" and document.text:
            # YAML folds the lines of bare text into one, which would run several identities together.
            yield faulty(FileError("bare text in a YAML document: begin each identity with '- '", document.line), file)
        else:
            yield from document_entries(document, file)
