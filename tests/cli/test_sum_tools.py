"""The examples of docs/sums.md, as whole processes."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/sums.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^\$ summa (.*)\n((?:(?!\$ |```).*\n)*)", PAGE, re.MULTILINE)


def run(line):
    return subprocess.run([sys.executable, "-m", "summa", *shlex.split(line)], capture_output=True, text=True)


@pytest.mark.parametrize(("line", "output"), EXAMPLES)
def test_example(line, output):
    assert run(line).stdout == output


@pytest.mark.parametrize(
    ("line", "status"),
    [("evaluate 'sum(1/k, k, 1, oo)'", 1), ("zeilb [-n,b] [c] z 1", 3), ("zeilb [-n,b] [c] z two", 2)],
)
def test_exit_status(line, status):
    done = run(line)
    assert done.returncode == status and "Traceback" not in done.stderr
