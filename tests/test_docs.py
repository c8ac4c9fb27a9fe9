"""The manual says what summa does."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from summa.language.claim import ClaimText
from summa.prover.decide import decide
from summa.prover.outcome import Options

ROOT = Path(__file__).parents[1]
PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}
BLOCKS = [block for text in PAGES.values() for block in re.findall(r"```console\n(.*?)```", text, re.DOTALL)]
KINDS = re.findall(r"^\| [^|]+ \| `(.*)` \| (proved|undecided) \|$", PAGES[ROOT / "docs/proofs.md"], re.MULTILINE)


@pytest.mark.parametrize("block", BLOCKS, ids=lambda block: block[8:60])
def test_console_examples(block, tmp_path):
    before, *examples = re.split(r"^\$ summa ", block, flags=re.MULTILINE)
    assert examples and not before
    for line, output in (example.split("\n", 1) for example in examples):
        command = [sys.executable, "-m", "summa", *shlex.split(line)]
        assert subprocess.run(command, capture_output=True, text=True, cwd=tmp_path).stdout == output


@pytest.mark.parametrize(("identity", "verdict"), KINDS)
def test_what_is_proved_and_what_is_not(identity, verdict):
    assert decide(ClaimText(identity), Options(talklevel=0)).verdict == verdict


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```|(?<!\[)`[^`\n]*`(?!\])", "", PAGES[page], flags=re.DOTALL)
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", prose):
        target = (page.parent / name).resolve() if name else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", PAGES[target], re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
