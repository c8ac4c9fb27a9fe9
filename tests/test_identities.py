"""Every entry of the library gets the verdict that it expects."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

FILES = sorted(Path(__file__).parents[1].glob("identities/*.yaml"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_library(path):
    command = [sys.executable, "-m", "summa", "prove", "--json", "--jobs", "1", "--timeout", "300", str(path)]
    done = subprocess.run(command, capture_output=True, text=True)
    entries = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)["identities"]
    verdicts = [(record["name"], record["verdict"]) for record in map(json.loads, done.stdout.splitlines())]
    assert verdicts == [(entry["name"], entry.get("expect", "proved")) for entry in entries]
    assert done.returncode == 0
