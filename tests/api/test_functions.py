import dataclasses
import doctest
import json
import subprocess
import sys
from pathlib import Path

import pytest
import sympy

import summa
from summa.api import functions

n, k = sympy.symbols("n k", integer=True)


def test_the_page_s_examples():
    failed, tried = doctest.testfile(str(Path(__file__).parents[2] / "docs" / "python.md"), module_relative=False)
    assert tried and not failed


def test_the_docstrings_examples():
    failed, tried = doctest.testmod(functions)
    assert tried and not failed


def test_the_command_line_loads_neither_the_interface_nor_sympy():
    program = "import sys, summa.cli.main; print([name for name in ('summa.api', 'sympy') if name in sys.modules])"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "[]\n"


def test_public_names():
    assert all(callable(getattr(summa, name)) for name in summa.__all__)
    assert not hasattr(summa, "transcript")


def test_answers_hold_the_caller_s_symbols():
    term = k * sympy.binomial(n, k) * (-1) ** k
    total = summa.gosper(term, k).antidifference
    assert total.free_symbols == {n, k}
    assert (total.subs(k, k + 1) - total - term).subs({n: 7, k: 3}) == 0


def test_results_are_frozen_and_true_only_if_they_exist():
    found = summa.gosper("1/k")
    assert (bool(found), found.exists, found.antidifference) == (False, False, None)
    assert not summa.prove("n = 1") and not summa.gosper("k^k")
    with pytest.raises(dataclasses.FrozenInstanceError):
        found.exists = True


def test_a_saved_proof_is_checked(tmp_path):
    saved = summa.prove(sympy.Eq(sympy.Sum(k, (k, 1, n)), n * (n + 1) / 2), domain=n >= 1).saved
    (path := tmp_path / "proof.json").write_text(json.dumps(saved))
    assert summa.verify(path)
    assert not summa.verify({**saved, "claim": {**saved["claim"], "identity": "sum(k, k, 1, n) = n^2"}})


@pytest.mark.parametrize(
    "call",
    [
        lambda: summa.prove("1/2n = 1"),
        lambda: summa.verify({"format": 1}),
        lambda: summa.verify("no such file"),
        lambda: summa.gosper(0.5 * k),
        lambda: summa.gosper(None),
        lambda: summa.gosper("k", k + 1),
        lambda: summa.gosper("k", timeout=-1),
        lambda: summa.evaluate("sum("),
    ],
)
def test_bad_input(call):
    with pytest.raises(summa.InputError):
        call()


def test_jupyter():
    found = summa.telescope("binomial(n,k)")
    assert r"\binom{n}{k}" in found._repr_markdown_() and "$$" in found._repr_markdown_()
    assert "`" not in found._repr_markdown_()
    assert found._repr_latex_().startswith(r"$$\begin{gathered}")


def test_a_series_comes_with_its_conditions():
    assert summa.hyper("sum(binomial(n,k)*binomial(k,m), k, m, n)").conditions == ("m <= n",)
