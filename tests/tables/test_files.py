import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from summa.language.claim import ClaimText
from summa.tables import files
from summa.tables.entries import VERDICTS
from summa.tables.fields import ENTRY_KEYS
from summa.tables.files import is_path, read_entries

ROOT = Path(__file__).parents[2]
SCHEMA = json.loads((ROOT / "schema/identities.schema.json").read_text())
TABLE = """\
identities:
  - name: 3.10
    identity: sum(k, k, 0, n) = n*(n+1)/2
    note: Erdélyi
  - name: no
    identity: a(n) = 0
    where: a(n) = n - n
    for: [n >= 1]
    expect: refuted
    tags: [x, y]
"""


@pytest.fixture
def read(tmp_path):
    def read(content, name="t.yaml", warn=pytest.fail):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read_entries(str(tmp_path / name), warn))

    return read


def test_every_scalar_is_text(read):
    first, second = read(TABLE)
    assert (first.name, first.line, first.note, first.expect) == ("3.10", 2, "Erdélyi", "proved")
    assert (second.name, second.line, second.tags, second.expect) == ("no", 5, ("x", "y"), "refuted")
    assert second.text == ClaimText("a(n) = 0", ("n >= 1",), ("a(n) = n - n",))


@pytest.mark.parametrize(
    "saved",
    [
        *(TABLE.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(TABLE.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "  \n")),
        TABLE.replace("  ", "\xa0\xa0"),
        TABLE.replace("name", "Name").replace("identities", "IDENTITIES").replace("refuted", "Refuted"),
        TABLE.replace("identities:", "# a bare list"),
        TABLE.replace("[x, y]", "x, y"),
        TABLE.replace("é", "e\u0301"),
        TABLE + "\x1a",
    ],
    ids=lambda saved: "",
)
def test_files_as_people_save_them(read, saved):
    assert read(saved) == read(TABLE)


def test_a_code_page_is_read_with_a_warning(read):
    warnings = []
    assert read(TABLE.encode("cp1252"), warn=warnings.append) == read(TABLE)
    assert len(warnings) == 1 and "t.yaml:4: not UTF-8" in warnings[0]


@pytest.mark.parametrize(
    "name, content",
    [
        ("t.yaml", "identity: x = x\n---\nidentities:\n- y = y\n---\n"),
        ("t.yaml", "- x = x\n- {identity: y = y}\n"),
        ("t.yaml", "x = x\ny = y\n"),
        ("t.yaml", "```yaml\n- x = x\n- y = y\n```\n"),
        ("t.json", '[{"identity": "x = x"}, "y = y"]'),
        ("t.txt", "# comment\n\nx = x  # why\n  y = y"),
        ("t", "- identity: x = x\n- identity: y = y"),
    ],
)
def test_the_shapes_of_a_file(read, name, content):
    assert [(entry.text.identity, entry.fault) for entry in read(content, name)] == [("x = x", ""), ("y = y", "")]


def test_a_series_and_lists_that_yaml_splits_inside_brackets(read):
    (entry,) = read("upper: [-n, C(a,2)]\nlower: []\nz: 1\nequals: f(n)\nwhere: [f(n) = sum(k, k, 0, n), g = 1]")
    assert entry.text.identity.replace(" ", "") == "hyper([-n,binomial(a,2)],[],1)=f(n)"
    assert entry.text.where == ("f(n) = sum(k, k, 0, n)", "g = 1")


def test_merged_keys_yield_to_an_entrys_own(read):
    first, second = read("- &a {identity: x = x, for: n >= 2}\n- {<<: *a, identity: y = y}")
    assert (first.text.identity, second.text) == ("x = x", ClaimText("y = y", ("n >= 2",)))


@pytest.mark.parametrize(
    "bad, line, message",
    [
        ("- name: b\n  identiy: x = x", 3, "unknown key 'identiy'; did you mean 'identity'?"),
        ("- identity: x = x\n  Identity: y = y", 3, "repeated from line 2"),
        ("- identity: x = x\n  expect: refutd", 3, "did you mean 'refuted'?"),
        ("- name: b", 2, "needs 'identity'"),
        ("- identity: x = x\n  z: 1", 3, "not both"),
        ("- identity: [x]", 2, "one piece of text"),
        ("- {identity: sum(k, k, 0, n) = 1}", 2, "needs quotes"),
        ('- identity: "\\frac{1}{2} = 1"', 2, "single quotes"),
        ('- identity: "\\sum k = 1"', 2, "not valid YAML"),
        ("- identity: 'x = x", 2, "not valid YAML"),
        ("- identity: x = x\n\tfor: n >= 1", 3, "not tabs"),
        ("- identity: *nowhere", 2, "no anchor"),
        ("- {upper: [1+], z: 1}", 2, "^"),
    ],
)
def test_one_bad_entry_does_not_stop_the_others(read, bad, line, message):
    first, second, third = read(f"- identity: a = a\n{bad}\n- identity: c = c\n")
    assert (first.text.identity, third.text.identity, first.fault, third.fault) == ("a = a", "c = c", "", "")
    assert message in second.fault
    assert (second.line, second.expect) == (line, "proved")


@pytest.mark.parametrize(
    "name, content, message",
    [
        ("t.yaml", "identites:\n- x = x", "did you mean 'identities'?"),
        ("t.yaml", "---\nx = x\n+ y = y", "bare text"),
        ("t.txt", "- x = x", "minus sign"),
        ("t.yaml", b"PK\x03\x04\x14\x00\x00\x00abcdefghijk", "not a text file"),
        ("t.yaml", "x = x".encode("utf-16")[:-1], "not valid UTF-16"),
        ("t.yaml", "meta: " + "[" * 60 + "]" * 60, "nested deeper"),
        ("t.yaml", "meta: " + "[" * 10**5, "nest"),
        ("t.yaml", "a0: &a0 x\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(30)), "aliases"),
    ],
    ids=lambda value: "",
)
def test_a_file_that_is_refused(read, name, content, message):
    (entry,) = read(content, name)
    assert message in entry.fault


def test_the_size_limit(read, monkeypatch):
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 1 << 20)
    assert "larger than the limit of 1 MB" in read("#" * (1 << 20) + "\n")[0].fault


def test_a_folder_is_read_in_order_without_hidden_or_other_files(tmp_path):
    for name in "b.yml", "a.yaml", "sub/c.txt", ".git/d.yaml", ".e.yaml", "README.md":
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("x = x")
    assert [Path(entry.file).name for entry in read_entries(str(tmp_path), pytest.fail)] == ["a.yaml", "b.yml", "c.txt"]
    assert "did you mean" in next(read_entries(str(tmp_path / "a.yml"), pytest.fail)).fault


def test_a_missing_file_is_told_from_a_claim():
    assert all(map(is_path, ["-", "gould.yaml", "tables/gould", "nowhere/", "*.yaml", "copy (2).yaml"]))
    assert not any(map(is_path, ["n/2 = n/2", "sum(k, k, 0, n)", "2^n", "", "x" * 5000 + "=1"]))


def test_the_schema_agrees_with_the_reader():
    properties = SCHEMA["$defs"]["entry"]["properties"]
    assert (tuple(properties), tuple(properties["expect"]["enum"])) == (ENTRY_KEYS, VERDICTS)
    validator = jsonschema.Draft202012Validator(SCHEMA)
    validator.validate(yaml.safe_load(TABLE))
    for path in (ROOT / "identities").glob("*.yaml"):
        validator.validate(yaml.load(path.read_text(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    for bad in {"identiy": "x"}, {"identity": "x", "z": 1}, {"upper": ["-n"]}, {"identity": "x", "expect": "true"}:
        assert not validator.is_valid([bad])
