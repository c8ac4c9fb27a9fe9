import re

import pytest

from summa.tables.entries import Entry
from summa.tables.proofs import proof_names, read_proof, write_atomically
from summa.tables.text import FileError


def test_names_are_plain_and_distinct():
    given = ["3.10", "../../x", "/x", "x", "X", "x-2", "..", "", "α", "y" * 300, "y" * 301, ".hidden", "a\0b"]
    names = list(proof_names(Entry(name, line=line) for line, name in enumerate(given)).values())
    assert names[:2] == ["3.10.json", "x.json"]
    assert len({name.lower() for name in names}) == len(given)
    assert all(re.fullmatch(r"\w[\w.-]{0,90}\.json", name) for name in names)


def test_a_write_follows_no_link_and_a_failed_one_leaves_the_old_file(tmp_path):
    other, path = tmp_path / "other", tmp_path / "proof.json"
    other.write_text("other")
    path.symlink_to(other)
    write_atomically(str(path), "old")
    with pytest.raises(UnicodeEncodeError):
        write_atomically(str(path), "new\ud800")
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"other": "other", "proof.json": "old"}


@pytest.mark.parametrize(
    "content, message",
    [
        (b'{"format": 1,\n', "line 2"),
        (b"\xff\xfe\xfd", "not valid JSON"),
        (b'{"claim": 1, "claim": 2}', "repeated"),
        (b"[" * 201 + b"1" + b"]" * 201, "nested deeper"),
        (b"[" * 10**5, "nested deeper"),
    ],
    ids=lambda value: "",
)
def test_a_proof_that_cannot_be_read(tmp_path, content, message):
    (tmp_path / "p.json").write_bytes(content)
    with pytest.raises(FileError, match=message):
        read_proof(str(tmp_path / "p.json"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_proof_in_any_unicode_encoding(tmp_path, encoding):
    (tmp_path / "p.json").write_text('{"a": [1, {"b": "é"}]}', encoding)
    assert read_proof(str(tmp_path / "p.json")) == {"a": [1, {"b": "é"}]}
