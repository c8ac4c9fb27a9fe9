"""The examples of docs/toolbox.md, and the exit statuses, as whole processes."""

import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs" / "toolbox.md").read_text(encoding="utf-8")
EXAMPLES = [
    tuple(example.split("\n", 1))
    for block in re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL)
    for example in re.split(r"^\$ summa ", block, flags=re.MULTILINE)[1:]
]


def run(*args):
    return subprocess.run([sys.executable, "-m", "summa", *args], capture_output=True, text=True)


@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=[command for command, _ in EXAMPLES])
def test_example(command, output):
    assert run(*shlex.split(command)).stdout == output


@pytest.mark.parametrize(
    ("term", "status", "exists"), [("-k", 0, True), ("1/k", 1, False), ("k+", 2, None), ("k^k", 3, None)]
)
def test_status_and_json(term, status, exists):
    done = run("gosper", term, "--json")
    record = json.loads(done.stdout)
    assert (done.returncode, record["exists"], list(record)) == (status, exists, ["exists", "antidifference", "reason"])


def test_bad_input_goes_to_standard_error():
    done = run("simplify", "(k")
    assert (done.returncode, done.stdout) == (2, "") and "^" in done.stderr and "Traceback" not in done.stderr


def test_time_limit():
    done = run("telescope", "binomial(n,k)^60", "--timeout", "0.1")
    assert done.returncode == 3 and "time limit" in done.stdout
