"""The exit statuses of the commands that answer one question, as whole processes."""

import json
import subprocess
import sys

import pytest


def run(*args):
    return subprocess.run([sys.executable, "-m", "summa", *args], capture_output=True, text=True)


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


@pytest.mark.parametrize(
    ("line", "status"),
    [("evaluate sum(1/k,k,1,oo)", 1), ("zeilb [-n,b] [c] z 1", 3), ("zeilb [-n,b] [c] z two", 2)],
)
def test_questions_about_sums(line, status):
    done = run(*line.split())
    assert done.returncode == status and "Traceback" not in done.stderr
