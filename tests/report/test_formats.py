import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from summa.language.claim import ClaimText
from summa.language.printer import show
from summa.language.reader import read_claim
from summa.language.tree import Number
from summa.prover.outcome import Formula, Outcome, Paragraph
from summa.report import latex
from summa.report.junit import junit
from summa.report.markdown import transcript_markdown
from summa.report.table import Row, summary_lines
from summa.report.text import plain, transcript_lines
from summa.report.transcript import headed, transcript
from summa.tables.entries import Entry
from summa.tables.run import Result

AWKWARD = r"[red]a_b[/] <b>&amp; \input{x} $1$ 5% #^~ **c** `d` Erdélyi α 漢"


def formula(text, display=True):
    sides = read_claim(ClaimText(text)).sides
    return Formula(sides, ("=",) * (len(sides) - 1), display)


def result(*steps, text=None, entry=None, **fields):
    claim = read_claim(text or ClaimText("sum(binomial(n,k), k) = 2^n"))
    return Result(entry or Entry(""), Outcome(**{"verdict": "proved", "claim": claim, "transcript": steps, **fields}))


def as_text(result, talklevel=3, width=100, full=False):
    return plain(transcript_lines(transcript(result, talklevel), width, full))


def polynomial(terms):
    return " + ".join(f"{7 ** (i % 40)}*n^{i}*k" for i in range(2, terms))


def test_the_layout_of_a_proof():
    steps = (
        Paragraph(3, "", ("Let ", formula("x", False), " be a number.")),
        Paragraph(1, "", ("Only in brief.",), until=2),
        Paragraph(2, "Step", ("We have", formula("x = y"), ", and so on for more than one line of prose."), True),
        Paragraph(4, "Search", ("Hidden.",), True),
        Paragraph(3, "End", ("Done.",), True),
    )
    assert as_text(result(*steps), width=40) == (
        "Claim. For every integer n >= 0,\n"
        "    sum(binomial(n,k), k) = 2^n.\n\n"
        "Let x be a number.\n\n"
        "1. Step. We have\n"
        "       x = y,\n"
        "   and so on for more than one line of\n"
        "   prose.\n"
        "2. End. Done.\n\n"
        "Proved.\n"
    )


def test_each_case_counts_from_one():
    steps = [Paragraph(3, "", (), True, depth) for depth in (0, 1, 1, 0, 1)]
    assert [label for label, _ in headed(steps)] == ["1.", "1.", "2.", "2.", "1."]


def test_the_claim_is_repeated_with_its_domain_parameters_and_definitions():
    text = as_text(result(text=ClaimText("a(n) = x*m", ("0 <= m <= n",), ("a(n) = n!",))))
    assert "with 0 <= m <= n and generic x," in text
    assert "where\n    a(n) = factorial(n).\n" in text


def test_a_refutation_shows_both_values_and_where_the_claim_holds():
    text = as_text(
        result(verdict="refuted", reason="they differ", at={"n": 0}, values=(Number(1), Number(2)), holds_from=1)
    )
    assert text.endswith("Refuted: at n = 0, they differ: 1 against 2; the claim holds for n >= 1.\n")


def test_a_long_formula_is_summarised_or_kept_on_one_line():
    long = formula(polynomial(200))
    proof = result(Paragraph(3, "", ("With", long, ".")))
    assert "--full" in as_text(proof) and len(as_text(proof)) < 400
    assert f"\n    {show(long.sides[0])}.\n" in as_text(proof, full=True)


def test_names_stay_text_in_markdown():
    proof = result(Paragraph(3, "", ("So", formula("x = y"), ".")), entry=Entry(AWKWARD, note=f"1. {AWKWARD}."))
    tokens = MarkdownIt().parse(transcript_markdown(transcript(proof, 3), False))
    heading, note = ([(child.type, child.content) for child in t.children] for t in (tokens[1], tokens[4]))
    assert (heading, note) == ([("text", AWKWARD)], [("text", f"1. {AWKWARD}.")])
    assert [token.info for token in tokens if token.type == "fence"] == ["math", "math"]


def test_junit_and_the_summary_give_each_failure_with_its_place():
    rows = [
        Row.of(result(entry=Entry(AWKWARD + "\x1b\0", file="t.yaml", line=line, expect=expect), verdict=verdict))
        for line, verdict, expect in [(1, "refuted", "refuted"), (5, "proved", "refuted"), (9, "error", "proved")]
    ]
    root = ElementTree.fromstring(junit(rows))
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["3", "1", "1"]
    cases = [
        (case.get("name").strip(), case.get("line"), [child.tag for child in case]) for case in root.iter("testcase")
    ]
    assert cases == [(AWKWARD, "1", []), (AWKWARD, "5", ["failure"]), (AWKWARD, "9", ["error"])]
    summary = plain(summary_lines(rows, 4, "claim", 1.0))
    assert summary.startswith(f"\nt.yaml:5: {AWKWARD}: proved, expected refuted\n")
    assert summary.endswith("4 claims in 1.0 s: 1 proved, 1 refuted, 1 error, 1 not finished. 2 failed.\n")


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_pdflatex_sets_awkward_names_and_long_formulas_within_the_page(tmp_path):
    long = polynomial(25)
    formulas = [f"-({long})^2*(n+1)/(({long})*k) = {3**700}", f"sum(({long})*C(n,k), k, 0, n)", f"gamma({long})"]
    steps = [
        Paragraph(3, "Step", ("So ", formula(f, shown), "."), True, 1) for f in formulas for shown in (True, False)
    ]
    proof = result(*steps, entry=Entry(AWKWARD, note=AWKWARD))
    failure = proof._replace(outcome=Outcome("error", reason="unknown\n\n    \\foo{\n    ^"))
    body = "".join(latex.transcript_latex(transcript(each, 3), True) for each in (proof, failure))
    assert body.count(r"\begin{theorem}") == body.count(r"\begin{claim}") == 1
    (tmp_path / "p.tex").write_text(latex.OPENING + body + latex.CLOSING)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "p.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
    assert "Overfull" not in done.stdout
