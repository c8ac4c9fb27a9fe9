"""A saved proof stands, and falls once anything in it is falsified."""

import copy
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from summa.language.claim import ClaimText
from summa.prover.decide import decide
from summa.prover.outcome import Options
from summa.prover.saved import verify

OPTIONS = Options(timeout=20, talklevel=0, keep_proof=True)
SAMPLES = sorted(Path(__file__).with_name("format-1").glob("*.json"))
TRUE = "sum(binomial(n,k)/(k+1), k, 0, n) = (2^(n+1) - 1)/(n+1)"


def saved(identity, *domain):
    return json.loads(json.dumps(decide(ClaimText(identity, domain), OPTIONS).proof))


def places(node, path=()):
    yield path
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield from places(node[key], (*path, key))


def changed(document, path, value):
    document = parent = copy.deepcopy(document)
    for key in path[:-1]:
        parent = parent[key]
    parent[path[-1]] = value
    return document


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_proofs_of_format_1_stand(path):
    assert verify(json.loads(path.read_text()), OPTIONS).verdict == "proved"


def test_the_samples_use_every_rule():
    rules = {step["rule"] for path in SAMPLES for step in json.loads(path.read_text())["steps"]}
    assert len(rules) == 11


def test_a_false_claim():
    proof = saved(TRUE)
    assert verify(proof, OPTIONS).verdict == "proved"
    assert verify(changed(proof, ("claim", "identity"), TRUE.replace("- 1", "+ 1")), OPTIONS).verdict == "undecided"


def test_a_wider_domain():
    proof = saved("sum((-1)^k*binomial(n,k), k, 0, n) = 0", "n >= 1")
    assert verify(changed(proof, ("claim", "for"), "n >= 0"), OPTIONS).verdict == "undecided"


def test_a_false_certificate():
    proof = saved(TRUE)
    position = next(i for i, step in enumerate(proof["steps"]) if step["rule"] == "telescope")
    result = verify(changed(proof, ("steps", position, "antidifference", 0, "coefficient", 0), "7"), OPTIONS)
    assert result.verdict == "undecided" and f"step {position + 1} (telescope)" in result.reason


def test_missing_and_surplus_steps():
    proof = saved(TRUE)
    for steps in (proof["steps"][:-1], [], [*proof["steps"], {"rule": "vanish"}]):
        assert verify({**proof, "steps": steps}, OPTIONS).verdict == "undecided"


@pytest.mark.parametrize("document", [None, [], {}, {"format": 2}, {"format": True}, {"format": 1, "claim": {}}])
def test_what_is_no_proof(document):
    assert verify(document, OPTIONS).verdict == "error"


junk = st.one_of(
    st.sampled_from([None, True, -1, 0, 2, 10**30, 1.5, "", "0", "1/0", "-3", "#", "integer m", "vanish", [], {}]),
    st.sampled_from([["0"], [["0"]], ["1", {"#": "1/2"}], {"n": 0}, [[0, 0], [0, 0]]]),
)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.sampled_from(SAMPLES or [None]), st.integers(0, 10**6), junk)
def test_no_damage_proves_a_false_claim_or_crashes(path, choice, value):
    document = json.loads(path.read_text())
    targets = list(places(document["steps"], ("steps",)))
    damaged = changed(document, targets[choice % len(targets)], value)
    assert verify(damaged, OPTIONS).verdict in ("proved", "undecided", "error")
    damaged["claim"]["identity"] += " + 1"
    assert verify(damaged, OPTIONS).verdict != "proved"
