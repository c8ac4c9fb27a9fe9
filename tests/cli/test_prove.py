"""The installed command, as whole processes."""

import json
import os
import pty
import re
import shlex
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

import psutil
import pytest

from summa.cli.prove import prove, verify

SUMMA = [sys.executable, "-m", "summa"]
DOCS = (Path(__file__).parents[2] / "docs/tables.md").read_text()
TRUE = "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"
FALSE = "sum((-1)^k*binomial(n,k), k, 0, n) = 0"
SLOW = "sum(2^k*binomial(n,k)^61, k, 0, n)"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("identities").mkdir()
    Path("identities/t.yaml").write_text(re.search(r"```yaml\n(identities:.*?)```", DOCS, re.DOTALL)[1])


def summa(*args, status=0, python=(), **given):
    done = subprocess.run([SUMMA[0], *python, *SUMMA[1:], *args], capture_output=True, text=True, timeout=60, **given)
    assert done.returncode == status and "Traceback" not in done.stderr, done.stdout + done.stderr
    return done


def records(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def start(*claims):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*SUMMA, "prove", "--json", "-j2", *claims], text=True, start_new_session=True, **pipes)


def imports(done):
    return {line.rpartition("| ")[2].strip() for line in done.stderr.splitlines()}


def test_help_is_light():
    done = summa("--help", python=["-X", "importtime"])
    assert "Examples:" in done.stdout
    assert imports(done) & {"click", "flint", "yaml", "rich", "sympy", "pebble"} == {"click"}


def test_version_and_completion():
    assert re.fullmatch(r"summa \d+\.\d+\.\d+\n", summa("--version").stdout)
    words = {"_SUMMA_COMPLETE": "bash_complete", "COMP_WORDS": "summa prove --tal", "COMP_CWORD": "2"}
    assert summa(env=os.environ | words).stdout == "plain,--talklevel\n"


def test_one_claim_prints_its_proof_plainly_with_few_imports():
    done = summa("prove", TRUE, python=["-X", "importtime"])
    assert done.stdout.startswith(f"Claim. For every integer n >= 0,\n    {TRUE}.\n")
    assert "Certificate" in done.stdout and done.stdout.endswith("\nProved.\n")
    assert imports(done) & {"flint", "yaml", "rich", "sympy", "pebble"} == {"flint"}
    assert "Certificate" not in summa("prove", TRUE, "-t1").stdout


@pytest.mark.parametrize("command", [prove, verify])
def test_the_examples_in_the_help_work(command):
    summa("prove", "identities", "--proof", "proofs") if command is verify else None
    for example in command.epilog.splitlines()[2:]:
        assert summa(*shlex.split(example)[1:]).stdout


def test_every_verdict_as_json_from_standard_input():
    claims = [TRUE, FALSE, "(n-5)/(n-5) = 1", "sum(k, k, 0, n = 1"]
    found = records(summa("prove", "-", "--json", input="\n".join(claims), status=2))
    assert [(r["name"], r["line"]) for r in found] == [(claim, i) for i, claim in enumerate(claims, 1)]
    assert [(r["verdict"], r["at"]) for r in found] == [
        ("proved", None),
        ("refuted", {"n": 0}),
        ("undefined", {"n": 5}),
        ("error", None),
    ]
    assert found[0]["claim"] == {"identity": TRUE, "for": ["n >= 0"], "where": []}
    assert len(found[0]["recurrences"][0]["coefficients"]) == 2
    assert found[0]["certificates"] and found[0]["initial_values"][0] == {"at": {"n": 0}, "value": "1"}
    assert (found[1]["values"], found[1]["holds_from"]) == (["1", "0"], 1)
    assert all(f"`{key}`" in DOCS for key in found[0])


@pytest.mark.parametrize(
    "args, status, message",
    [
        (["-" + FALSE], 1, "holds for n >= 1"),
        ([SLOW, "--timeout", "0.2"], 3, "time limit"),
        (["sum(k, k, 0, n) = n +* 1"], 2, "^"),
        (["identites"], 2, "did you mean identities?"),
        (["identities", "--tag", "none"], 2, "none of the 3 entries"),
        ([TRUE, "--proof", "identities/t.yaml/p.json"], 2, "cannot write"),
    ],
)
def test_exit_statuses(args, status, message):
    done = summa("prove", *args, status=status)
    assert message in " ".join((done.stdout + done.stderr).split())


def test_a_table_with_a_failure_its_report_and_its_proofs():
    Path("identities/u.yaml").write_text(f"- name: ../wrong\n  identity: {FALSE}\n- name: ../right\n  identity: {TRUE}")
    lines = summa("prove", "identities", "--junit", "r.xml", "--proof", "out", status=1).stdout.splitlines()
    assert [line.split()[0] for line in lines[:5]] == ["proved", "proved", "refuted", "refuted", "proved"]
    assert "identities/u.yaml:1: ../wrong: refuted" in lines
    assert ElementTree.parse("r.xml").getroot().get("failures") == "1"
    assert sorted(os.listdir("out")) == ["3.10.json", "chu-vandermonde.json", "right.json"]

    forged = json.loads(Path("out/right.json").read_text())
    forged["claim"]["identity"] += " + 1"
    Path("out/right.json").write_text(json.dumps(forged))
    assert [r["verdict"] == "proved" for r in records(summa("verify", "out", "--json", status=1))] == [
        True,
        True,
        False,
    ]
    Path("out/right.json").write_text("{")
    assert "not valid JSON" in summa("verify", "out/right.json", status=2).stdout


def test_ctrl_c_keeps_what_is_finished_and_leaves_no_process():
    with start(TRUE, SLOW, SLOW, "--junit", "r.xml") as process:
        assert json.loads(process.stdout.readline())["verdict"] == "proved"
        workers = psutil.Process(process.pid).children()
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate(timeout=30) == ("", "summa: interrupted after 1 of 3\n")
    assert process.returncode == 130
    assert workers and not any(worker.is_running() for worker in workers)
    assert ElementTree.parse("r.xml").getroot().get("tests") == "1"


def test_killed_workers_cost_their_claims_and_no_other():
    with start(TRUE, SLOW, SLOW, TRUE) as process:
        process.stdout.readline()
        time.sleep(0.3)
        for worker in psutil.Process(process.pid).children():
            worker.kill()
        rest = [json.loads(line) for line in process.stdout]
    assert [r["verdict"] for r in rest] == ["undecided", "undecided", "proved"]
    assert "worker died" in rest[0]["reason"] and process.returncode == 3


def test_a_closed_pipe_is_quiet():
    with start(TRUE, SLOW) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == ("", 141)


@pytest.mark.parametrize("no_color", ["", "1"])
def test_on_a_terminal_names_stay_text_and_no_color_is_heeded(no_color):
    Path("t.yaml").write_text(f"- {{name: '[red]x[/] :smile:', identity: '{TRUE}'}}\n- n = n")
    screen, terminal = pty.openpty()
    environment = os.environ | {"TERM": "xterm", "NO_COLOR": no_color}
    shown = b""
    with subprocess.Popen([*SUMMA, "prove", "t.yaml"], stdout=terminal, env=environment), suppress(OSError):
        os.close(terminal)
        while chunk := os.read(screen, 4096):
            shown += chunk
    os.close(screen)
    assert b"[red]x[/] :smile:" in shown and b"2/2" in shown
    assert (b"\x1b[32m" in shown) == (not no_color)
