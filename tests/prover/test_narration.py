"""Every equation that a transcript shows is evaluated at integer points, with the names as it defines them."""

from fractions import Fraction

import pytest

from summa.algebra.limits import Undefined, time_limit
from summa.kernel.series import series_term
from summa.language import tree
from summa.language.claim import ClaimText
from summa.language.printer import show
from summa.language.reader import read_claim
from summa.language.tree import Add, Call, Neg, Symbol, number, substitute
from summa.prover.evaluation import value_at
from summa.prover.narration import narrate
from summa.prover.narration.narrator import Narrator
from summa.prover.outcome import Formula, Options
from summa.prover.proving import prove_claim
from summa.report.text import paragraph_lines, plain
from summa.terms.similarity import vanishes

SQUARES = "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"
CLAIMS = {
    "inhomogeneous": ("sum(binomial(n,k)/(k+1), k, 0, n) = (2^(n+1) - 1)/(n+1)",),
    "hyper": ("hyper([-n, b], [c], 1) = pochhammer(c-b,n)/pochhammer(c,n)",),
    "basic": ("qhyper([q^(-n), b], [c], q, q) = b^n*qpochhammer(c/b,q,n)/qpochhammer(c,q,n)",),
    "leading zero": ("sum(k^2*binomial(n,k), k, 0, n) = n*(n+1)*2^(n-2)",),
    "terms left over": ("sum(binomial(2*n,j)^2, j, 0, n) = (binomial(4*n,2*n)+binomial(2*n,n)^2)/2",),
    "two sums": ("sum(binomial(n,k)^3, k, 0, n) = sum(binomial(n,k)^2*binomial(2*k,n), k, 0, n)",),
    "fractional limit": ("sum(binomial(n,2*k+1)*5^k, k) = 2^(n-1)*fibonacci(n)",),
    "indefinite": ("sum(k*factorial(k), k, 1, n) = factorial(n+1)-1",),
    "harmonic": ("sum((-1)^k*binomial(n,k)*harmonic(k), k, 0, n) = -1/n", ("n >= 1",)),
    "classes": ("sum((-1)^k*binomial(n,k)^2, k, 0, n) = cos(pi*n/2)*binomial(n,floor(n/2))",),
    "product": ("sum(binomial(n,k), k, 0, n)^2 = sum(binomial(2*n,k), k, 0, 2*n)",),
    "limit": ("sum(1/(k*(k+1)), k, 1, oo) = 1",),
    "minton": ("hyper([-n, b, c+1], [b+1, c], 1) = factorial(n)*(c-b)/(c*pochhammer(b+1,n))", ("n >= 1",)),
    "recurrence": (
        "n^2*a(n) = (7*n^2-7*n+2)*a(n-1) + 8*(n-1)^2*a(n-2)",
        ("n >= 2",),
        ("a(n) = sum(binomial(n,k)^3, k, 0, n)",),
    ),
}


def told(text, talklevel=3):
    claim = read_claim(ClaimText(*text))
    narrator = Narrator(claim, talklevel)
    narrator.tell(prove_claim(claim))
    return narrator.outcome()


def printed(outcome):
    return " ".join(plain(paragraph_lines(outcome.transcript, 1000, True)).split())


def agree(left, right, point):
    """Whether the sides are equal at the point, with other names set to fractions; None if one has no value."""
    names = sorted(tree.free_symbols(Add((left, right))) - point.keys())
    samples = {
        name: Fraction(prime + 4, prime)
        for name, prime in zip(names, (7, 11, 13, 17, 19, 23, 29, 31, 37), strict=False)
    }
    try:
        return vanishes(value_at(Add((left, Neg(right))), {**samples, **point}))
    except Undefined:
        return None


class Reader:
    """Follows a transcript's definitions, and yields its other equations with the names expanded."""

    def __init__(self, claim):
        self.sides, self.defined = claim.sides, {}

    def define(self, head, body):
        self.defined[head.name, len(head.args)] = [arg.name for arg in head.args], body

    def expand(self, node):
        node = tree.rebuild(node, self.expand)
        if isinstance(node, Call) and (key := (node.name, len(node.args))) in self.defined:
            names, body = self.defined[key]
            return substitute(self.expand(body), dict(zip(names, node.args, strict=True)))
        return node

    def define_in_words(self, head, words):
        if "minus" in words or "of the two sides" in words:
            self.define(head, Add((self.sides[0], Neg(self.sides[1]))))
        elif words.startswith(" be the"):
            is_sum = isinstance(self.sides[0], Call) and self.sides[0].name in ("sum", "hyper", "qhyper")
            side = self.sides["right" in words or (" left" not in words and not is_sum)]
            self.define(Call(head.name, head.args[:1]), side)
            if len(head.args) == 2:
                self.define(head, side.args[0] if side.name == "sum" else series_term(side, head.args[1]))

    def equations(self, paragraphs):
        for paragraph in paragraphs:
            parts, defining = paragraph.parts, []
            for before, part, after in zip(("", *parts), parts, (*parts[1:], ""), strict=False):
                if not isinstance(part, Formula) or set(part.relations) - {"="}:
                    continue
                head = part.sides[0]
                named = isinstance(head, Call) and all(isinstance(arg, Symbol) for arg in head.args)
                if len(part.sides) == 1:
                    if named and isinstance(after, str):
                        self.define_in_words(head, after)
                elif named and self.is_definition(paragraph.title, before):
                    self.define(head, part.sides[-1])
                    defining += [part.sides] if len(part.sides) > 2 else []
                elif not isinstance(head, Symbol):
                    defining.append(part.sides)
            if paragraph.title == "Partial sums" or "By the lemma" in str(parts[:1]):
                self.sides = defining[-1]
            for sides in defining:
                if not any(isinstance(node, Call) and node.name in "tTE" for node in tree.walk(sides[0])):
                    yield paragraph, [self.expand(side) for side in sides]

    @staticmethod
    def is_definition(title, before):
        if title.startswith("Search"):
            return True
        if title.startswith(("Certificate", "Elimination")):
            return before in ("With ", " and ")
        return title in ("", "Coefficients") and "comes down" not in str(before)


@pytest.mark.parametrize("text", CLAIMS.values(), ids=CLAIMS)
def test_every_equation_shown_is_true(text):
    outcome, checked = told(text, 4), 0
    for paragraph, sides in Reader(outcome.claim).equations(outcome.transcript):
        for n, k in ((5, 1), (6, 2), (6, 4)):
            point = {"n": n, "N": n, "t": n - 2, "k": k, "j": k}
            results = [agree(side, sides[-1], point) for side in sides[:-1]]
            assert False not in results, (paragraph.title, list(map(show, sides)), point)
            checked += results.count(True)
    assert checked >= 6


@pytest.mark.parametrize(
    "name", ["inhomogeneous", "hyper", "basic", "leading zero", "terms left over", "two sums", "minton"]
)
def test_the_recorded_recurrence_and_values_are_those_of_both_sides(name):
    outcome = told(CLAIMS[name], 1)
    (recurrence,) = outcome.recurrences
    assert outcome.certificates and len(outcome.initial_values) >= len(recurrence.coefficients) - 1
    for side in outcome.claim.sides:
        for n in range(recurrence.valid_from, recurrence.valid_from + 3):
            terms = (
                tree.Mul((c, substitute(side, {"n": number(n + i)}))) for i, c in enumerate(recurrence.coefficients)
            )
            assert agree(Add(tuple(terms)), recurrence.inhomogeneous, {"n": n})
        assert all(agree(side, initial.value, dict(initial.at)) for initial in outcome.initial_values)


def test_the_common_case_reads_like_a_textbook():
    text = printed(told(CLAIMS["inhomogeneous"]))
    assert text.startswith("Let f(n,k) be the summand and f(n) the sum. 1. Applicability.")
    assert "R(n,k)*f(n,k) = -binomial(n+1,k), (n+2)*f(n+1,k) - 2*(n+1)*f(n,k) = g(n,k+1) - g(n,k)." in text
    assert "g(n,n+2) - g(n,0) = 1." in text
    assert text.endswith("6. Initial values. n = 0: both sides are 1.")


@pytest.mark.parametrize(
    ("talklevel", "titles"),
    [
        (1, {"Recurrence"}),
        (2, {"Recurrence", "Certificate", "Initial values"}),
        (3, {"Recurrence", "Certificate", "Initial values", "Applicability", "Boundary"}),
        (4, {"Recurrence", "Certificate", "Initial values", "Applicability", "Boundary", "Search"}),
    ],
)
def test_a_talklevel_writes_what_it_asks_for(talklevel, titles):
    assert {paragraph.title for paragraph in told((SQUARES,), talklevel).transcript} - {""} == titles


def test_cases_are_named_in_the_variables_of_the_claim():
    assert "Case n = 2t+1." in printed(told(CLAIMS["classes"]))
    text = printed(told(("sum((-1)^k*binomial(n,k)*binomial(k,m), k, 0, n) = (-1)^n*delta(n,m)", ("m >= 0", "n >= 0"))))
    assert "m > n" in text


def test_a_run_of_points_takes_a_line():
    text = printed(told(("sum(binomial(n,k), k, 0, 40) = 2^n", ("0 <= n <= 40",))))
    assert text == "1. Values. n = 0, .., 40: evaluated exactly, both sides are equal."


def test_many_cases_are_summarised_below_talklevel_4():
    text = ("sum(mod(n,24)*binomial(n,k), k, 0, n) = mod(n,24)*sum(binomial(n,n-k), k, 0, n) + sum(k-n/2, k, 0, n)",)
    short, whole = (told(text, talklevel).transcript for talklevel in (3, 4))
    assert sum(p.title.startswith("Case") for p in whole) == 24
    assert sum(p.title.startswith("Case") for p in short) <= 10


def test_the_verdict_outlives_the_transcript():
    claim = read_claim(ClaimText(SQUARES))
    theorems = prove_claim(claim)
    with time_limit(-1):
        outcome = narrate(claim, theorems, Options())
    assert outcome.verdict == "proved" and "the transcript stops here" in printed(outcome)
    assert narrate(claim, theorems, Options(talklevel=0)).transcript == ()
