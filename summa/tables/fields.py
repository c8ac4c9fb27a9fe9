"""The keys of an identity file: from YAML nodes to entries."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from summa.language.claim import ClaimText
from summa.language.errors import InputError
from summa.language.reader import series_text
from summa.prover.outcome import Verdict
from summa.tables.entries import VERDICTS, Entry
from summa.tables.nodes import Node
from summa.tables.text import FileError

SERIES_KEYS = ("upper", "lower", "z", "equals", "base")
ENTRY_KEYS = ("name", "identity", *SERIES_KEYS, "for", "where", "expect", "tags", "source", "note", "meta")
FILE_KEYS = ("identities", "meta")
_MEANT = {"claim": "identity", "formula": "identity", "domain": "for", "id": "name", "title": "name", "comment": "note"}
_NULLS = ("", "~", "null")


def document_entries(root: Node, file: str) -> Iterator[Entry]:
    """The entries of a document: `identities` with a list, a bare list, or one entry."""
    nodes = [root]
    if root.kind == "mapping" and any(get_close_matches(_key(key), ["identities"], 1, 0.8) for key, _ in root.pairs()):
        nodes = []
        for key, value in root.pairs():
            if _key(key) == "identities":
                if nodes:
                    yield faulty(FileError("the key 'identities' is repeated; join the two lists", key.line), file)
                nodes.append(value)
            elif _key(key) not in FILE_KEYS:
                yield faulty(_unknown("key", key, FILE_KEYS), file)
    for node in nodes:
        for item in node.children if node.kind == "list" else [node]:
            if item.kind != "text" or item.text not in _NULLS:
                yield _entry(item, file)


def faulty(error: FileError, file: str, name: str = "") -> Entry:
    return Entry(name or file, file=file, line=error.line, fault=str(error))


def _entry(node: Node, file: str) -> Entry:
    if node.kind == "text":
        return Entry(node.text, ClaimText(node.text), file, node.line)
    if node.kind == "list":
        return faulty(FileError("an entry is an identity, or keys such as 'name:' and 'identity:'", node.line), file)
    try:
        fields = _fields(node)
        identity = _identity(fields, node.line)
        return Entry(
            _text(fields, "name") or identity,
            ClaimText(identity, _formulas(fields, "for"), _formulas(fields, "where")),
            file,
            node.line,
            _expect(fields),
            tuple(tag.strip() for tags in _texts(fields, "tags") for tag in tags.split(",")),
            "; ".join(_texts(fields, "source")),
            " ".join(_texts(fields, "note")),
        )
    except FileError as error:
        return faulty(error, file, next((value.text for key, value in node.pairs() if _key(key) == "name"), ""))


def _key(node: Node) -> str:
    return node.text.lower()


def _fields(node: Node) -> dict[str, Node]:
    own: dict[str, Node] = {}
    merged: dict[str, Node] = {}
    for key, value in node.pairs():
        if key.text == "<<":
            for source in value.children if value.kind == "list" else [value]:
                if source.kind != "mapping" or any(inner.text == "<<" for inner, _ in source.pairs()):
                    raise FileError("'<<' takes the aliases of mappings that have no '<<' of their own", key.line)
                merged = _fields(source) | merged
        elif _key(key) not in ENTRY_KEYS:
            raise _unknown("key", key, ENTRY_KEYS)
        elif _key(key) in own:
            first = own[_key(key)].line
            message = f"the key {key.text!r} is repeated from line {first}; begin a new entry with '- ', or remove one"
            raise FileError(message, key.line)
        else:
            own[_key(key)] = value
    return merged | own


def _unknown(what: str, node: Node, known: Sequence[str]) -> FileError:
    word = _key(node)
    if close := [_MEANT[word]] if _MEANT.get(word) in known else get_close_matches(word, known, 1):
        advice = f"did you mean {close[0]!r}?"
    elif what == "key" and (len(word) == 1 or not word.replace(" ", "").isidentifier()):
        advice = "between { and }, a formula with commas needs quotes"
    else:
        advice = "expected one of " + ", ".join(known)
    return FileError(f"unknown {what} {node.text[:60]!r}; {advice}", node.line)


def _identity(fields: dict[str, Node], line: int) -> str:
    series = [key for key in SERIES_KEYS if key in fields]
    if identity := _text(fields, "identity"):
        if series:
            raise FileError(f"an entry has either 'identity' or {series[0]!r}, not both", fields[series[0]].line)
        if any(escape in identity for escape in "\a\b\f\v\r\x1b"):
            message = "a backslash between double quotes is an escape in YAML; put LaTeX in single quotes"
            raise FileError(message, fields["identity"].line)
        return identity
    if "upper" not in fields or not _text(fields, "z"):
        raise FileError("an entry needs 'identity', or 'upper', 'lower' and 'z'", line)
    upper, lower, where = (_formulas(fields, key) for key in ("upper", "lower", "where"))
    equals, base = (_text(fields, key) or None for key in ("equals", "base"))
    try:
        return series_text(upper, lower, _text(fields, "z"), equals, base, where)
    except InputError as error:
        raise FileError(str(error), line) from None


def _expect(fields: dict[str, Node]) -> Verdict:
    word = _text(fields, "expect").lower() or "proved"
    for verdict in VERDICTS:
        if word == verdict:
            return verdict
    raise _unknown("verdict", fields["expect"], VERDICTS)


def _text(fields: dict[str, Node], key: str) -> str:
    if key in fields and fields[key].kind != "text":
        raise FileError(f"{key!r} takes one piece of text; put it in single quotes", fields[key].line)
    return fields[key].text if key in fields else ""


def _texts(fields: dict[str, Node], key: str) -> list[str]:
    if key not in fields:
        return []
    items = fields[key].children if fields[key].kind == "list" else [fields[key]]
    if any(item.kind != "text" for item in items):
        raise FileError(f"{key!r} takes text or a list of texts; put each in single quotes", fields[key].line)
    return [item.text for item in items if item.text not in _NULLS]


def _formulas(fields: dict[str, Node], key: str) -> tuple[str, ...]:
    """In `[a(n) = sum(x, k)]` YAML splits at every comma, so pieces are joined until their brackets close."""
    formulas: list[str] = []
    depth = 0
    for piece in _texts(fields, key):
        formulas.append(f"{formulas.pop()}, {piece}" if depth > 0 else piece)
        depth += piece.count("(") - piece.count(")")
    return tuple(formulas)
