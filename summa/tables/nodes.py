"""YAML as a tree in which every scalar is text, every node knows its line, and repeated keys survive."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

from summa.tables.text import FileError

MAX_DEPTH = 50
MAX_ALIASED_CHARACTERS = 64 << 20
"""Of all that the aliases in a file stand for."""

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_ENTRY_START = re.compile(r"""( *)- +\{? *["']?\w+["']? *:""")


@dataclass(slots=True)
class Node:
    kind: Literal["text", "list", "mapping"]
    line: int
    text: str = ""
    children: list[Node] = field(default_factory=list)
    """Of a mapping: key, value, key, value."""
    size: int = 1
    """In characters, with aliases expanded."""

    def pairs(self) -> Iterator[tuple[Node, Node]]:
        return zip(self.children[0::2], self.children[1::2], strict=True)


def read_documents(text: str) -> list[Node | FileError]:
    """The root of each document. After a syntax error, each list entry is read by itself, to save the others."""
    try:
        return list(_compose(text, 1))
    except yaml.YAMLError as error:
        first_error = _explain(error, text, 1)
    parts: list[Node | FileError] = []
    for line, part in _split_entries(text):
        try:
            parts += list(_compose(part, line))
        except yaml.YAMLError as error:
            parts.append(_explain(error, part, line))
    return parts if any(isinstance(part, FileError) for part in parts) else [first_error, *parts]


def _compose(text: str, first_line: int) -> Iterator[Node]:
    """Built from events: PyYAML's own composer recurses, and overflows the C stack on deep input."""
    unfinished: list[tuple[Node, str | None]] = []
    anchors: dict[str | None, Node] = {}
    aliased = 0
    for event in yaml.parse(text, _LOADER):
        mark: Any = event.start_mark
        line = first_line + mark.line
        anchor = None
        if isinstance(event, yaml.CollectionStartEvent):
            if len(unfinished) == MAX_DEPTH:
                raise FileError(f"the file is nested deeper than the limit of {MAX_DEPTH} levels", line)
            node = Node("list" if isinstance(event, yaml.SequenceStartEvent) else "mapping", line)
            unfinished.append((node, event.anchor))
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            node, anchor = unfinished.pop()
        elif isinstance(event, yaml.ScalarEvent):
            node, anchor = Node("text", line, event.value.strip(" \t\n"), size=len(event.value) + 1), event.anchor
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                problem = f"the alias *{event.anchor} has no anchor before it"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=mark)
            node = anchors[event.anchor]
            if (aliased := aliased + node.size) > MAX_ALIASED_CHARACTERS:
                raise FileError(f"the aliases expand past the limit of {MAX_ALIASED_CHARACTERS >> 20} MB", line)
        else:
            continue
        if anchor:
            anchors[anchor] = node
        if unfinished:
            unfinished[-1][0].children.append(node)
            unfinished[-1][0].size += node.size
        else:
            yield node


def _split_entries(text: str) -> Iterator[tuple[int, str]]:
    """The first line and the text of each item in the list of entries."""
    lines = text.split("\n")
    if first := next(filter(None, map(_ENTRY_START.match, lines)), None):
        starts = [i for i, line in enumerate(lines) if line.startswith(first[1] + "- ")]
        for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
            yield start + 1, "\n".join(lines[start:end]) + "\n"


def _explain(error: yaml.YAMLError, text: str, first_line: int) -> FileError:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return FileError("not valid YAML: " + str(error).partition("\n")[0], first_line)
    lines = text.split("\n")
    # An open quote or bracket is noticed only far below the line that is at fault.
    unclosed = error.context_mark is not None and re.search("quoted|flow|simple key", error.context or "")
    row = min((error.context_mark if unclosed and error.context_mark else error.problem_mark).line, len(lines) - 1)
    if "\t" in lines[row]:
        advice = "indent with spaces, not tabs"
    else:
        advice = "check the indentation, and put a formula that holds \\, : or # or begins with [ or { in single quotes"
    problem = " ".join(filter(None, (error.problem, error.context)))
    return FileError(f"not valid YAML: {problem}; {advice}", first_line + row)
