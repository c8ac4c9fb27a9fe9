"""The tables of docs/language.md say what the parser does."""

import re
from pathlib import Path

import pytest

from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.printer import show

PAGE = (Path(__file__).parents[2] / "docs" / "language.md").read_text(encoding="utf-8")


def rows(heading, pattern):
    section = PAGE.split(f"## {heading}\n")[1].split("\n## ")[0]
    found = re.findall(pattern, section, re.MULTILINE)
    assert len(found) == section.count("\n| ") - 1
    return found


@pytest.mark.parametrize("heading", ["Other spellings", "Conditions", "Exponentials"])
def test_spellings(heading):
    for typed, canonical in rows(heading, r"\| `(.*)` \| `(.*)` \|$"):
        assert show(parse_expression(typed)) == canonical


def test_ambiguities():
    for typed in rows("What is refused as ambiguous", r"^\| `(.*?)` \|"):
        with pytest.raises(InputError, match="ambiguous|may be"):
            parse_expression(typed)
