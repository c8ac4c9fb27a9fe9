"""The questions `gosper` and `decompose`."""

from __future__ import annotations

from summa.algebra.expressions import power_expr, quotient_expr, sum_expr
from summa.algebra.factor import Factor
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import ZERO, Div, Expr, Mul, Neg, Symbol, call, number
from summa.prover.answer import Answer, equation, say
from summa.prover.outcome import Paragraph
from summa.prover.typed import Typed, with_summand
from summa.search.differences import Family, families, is_sparse, least_splitting, summation
from summa.search.frame import Frame
from summa.search.newton import blocks
from summa.search.partial_fractions import degree
from summa.search.reduction import reduce_summands
from summa.search.similar import CheckFailed
from summa.search.splitting import QuasiSum, Splitter, Splitting, moving_generators
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.term import INDEX, Term

_CHECKED = "Checked: divided by each of its hypergeometric terms, this is an identity of rational functions."


def _at(name: str, typed: Typed, shift: int = 0) -> Expr:
    return call(name, sum_expr([Symbol(typed.index), number(shift)]))


def _difference(typed: Typed) -> Expr:
    return sum_expr([_at("S", typed, 1), Neg(_at("S", typed))])


def gosper(text: str, index: str = "k", trace: bool = False) -> Answer:
    """An antidifference that is a sum of hypergeometric terms (Gosper, 1978; Koepf, 1995), checked."""
    return with_summand(parse_expression(text), index, lambda typed: _gosper(typed, trace))


def _gosper(typed: Typed, trace: bool) -> Answer:
    if any(term.sums for term in typed.form):
        return _summed(typed, _by_parts(typed), ())
    members, moved, independent = families(typed.form, typed.index)
    steps = tuple(step for member in members for step in _trace(typed, member)) if trace else ()
    results = [(member, summation(*member.stretched)) for member in members]
    failures = [(member, found) for member, found in results if isinstance(found, Factor) or found.remainder]
    if not failures:
        splittings = [(member, found) for member, found in results if isinstance(found, Splitting)]
        return _summed(typed, _summable(typed, splittings, moved), steps)
    for member, found in failures if independent else ():
        if isinstance(found, Factor) or found.is_least:
            return Answer(
                False, f"no hypergeometric antidifference exists: {_why_not(typed, member, found)}", {}, steps
            )
    doubt = "its terms may be similar" if not independent else "the search is not complete for this kind of term"
    return Answer(None, f"no antidifference was found, but {doubt}", {}, steps)


def _why_not(typed: Typed, member: Family, found: Splitting | Factor) -> str:
    if isinstance(found, Factor) and member.fold == 1:
        return f"no difference removes the factor {show(typed.rat(Rat(1, {found: 1})))} of the denominator"
    several = len(typed.form) > 1
    which = f" for {show(typed.term(member.model * member.multiple))}" if several else ""
    return f"Gosper's equation{which} has no polynomial solution"


def _by_parts(typed: Typed) -> Expr:
    """For terms with harmonic numbers, where failure proves nothing."""
    (reduced,) = reduce_summands([typed.form])
    if reduced.remainder:
        raise Unsupported("the term holds a sum, and summation by parts finds no antidifference")
    total = reduced.antidifference
    if forms.normalise((*typed.form, *total, *(-term for term in forms.shift(total, INDEX)))):
        raise CheckFailed
    return typed.named(total)


def _summed(typed: Typed, total: Expr, steps: tuple[Paragraph, ...]) -> Answer:
    value = equation(_at("S", typed), total)
    transcript = (
        *steps,
        say(1, equation(_at("S", typed), total, display=False), until=1),
        say(2, equation(_difference(typed), typed.expr, display=False), " for", value, "."),
        say(4, _CHECKED),
    )
    return Answer(True, fields={"antidifference": total}, transcript=transcript)


def _summable(typed: Typed, splittings: list[tuple[Family, Splitting]], moved: Form) -> Expr:
    typed.allow_shifts(max((member.fold for member, _ in splittings), default=1 + len(moved)))
    terms, series = list(moved), list[Expr]()
    for member, splitting in splittings:
        splitting = splitting.flattened() if member.fold > 1 else splitting
        terms += member.summable_part(splitting)
        if splitting.quasi:
            series.append(_quasi_sum(typed, member.model, splitting.quasi))
    return sum_expr([*series, typed.named(terms)])


def _quasi_sum(typed: Typed, model: Term, quasi: QuasiSum) -> Expr:
    """By the formula of `summa.search.newton`, block by block."""
    (differences, scale), base, unit = quasi
    w = typed.rat(base / (ONE - base))
    coefficients = [Rat.from_poly(difference) for difference in differences]
    binomials = [call("binomial", Symbol(typed.index), number(i)) for i in range(len(differences))]
    powers = [[], *([power_expr(w, e)] for e in range(1, len(differences)))]
    written = [typed.parts(coefficient) for coefficient in coefficients]

    def times(j: int, factors: list[Expr]) -> Expr:
        constant, above, below = written[j]
        return quotient_expr(constant, [*above, *factors], below)

    terms = [times(i, [binomial] if i else []) for i, binomial in enumerate(binomials)]
    for low, high in blocks(range(len(differences))):
        left = sum_expr(quotient_expr(1, [*powers[high.start - i], *binomials[i : i + 1 if i else 0]]) for i in low)
        if (right := sum_expr(times(j, powers[j - high.start]) for j in high)) != ZERO:
            terms.append(Mul((left, right)))
    return typed.times(model * (unit * scale / (base - 1)), lambda factor: [typed.rat(factor, [sum_expr(terms)])])


def _trace(typed: Typed, member: Family) -> list[Paragraph]:
    """Gosper's steps, in the notation of Koepf's "Summation in Maple"."""
    multiple, ratio = member.stretched
    k = Symbol(typed.index)
    term = equation(_at("a", typed), typed.term(member.model * member.multiple), display=False)
    steps = [say(4, term, ".", title="Term")]
    if member.fold > 1:
        stretch = Mul((number(member.fold), k))
        steps.append(say(4, f"It is {member.fold}-fold hypergeometric, so ", k, " stands for ", stretch, " below."))
    gens = moving_generators(multiple, ratio)
    if len(gens) == 1 and is_sparse(splitter := Splitter(multiple, ratio)):
        words = f"The dispersion is {splitter.dispersion}, so the poles are moved directly, without Gosper's form."
        return [*steps, say(4, words)]
    frame = Frame(ratio, [multiple], INDEX)
    p, q, r = multiple / frame.multiplier, Rat.from_poly(frame.u).shift(INDEX, -1), Rat.from_poly(frame.v)
    quotient = typed.rat((ratio * multiple.shift(INDEX) / multiple).cancelled())
    form = Div(Mul((_at("p", typed, 1), _at("q", typed, 1))), Mul((_at("p", typed), _at("r", typed, 1))))
    named = [equation(_at(name, typed), typed.rat(value)) for name, value in zip("pqr", (p, q, r), strict=True)]
    shown = equation(Div(_at("a", typed, 1), _at("a", typed)), quotient, form)
    steps.append(say(4, shown, ", with", named[0], ",", named[1], ",", named[2], ".", title="Gosper's form"))
    right: list[Expr] = [Mul((_at("q", typed, 1), _at("f", typed))), Neg(Mul((_at("r", typed), _at("f", typed, -1))))]
    words = "No degree bound is known for several bases."
    if len(gens) == 1:
        bound = max(degree(p, gens[0]) - frame.offset, -1 if frame.exceptional is None else frame.exceptional)
        words = f"The degree bound for f, as a polynomial in {show(typed.rat(Rat.generator(gens[0])))}, is {bound}."
    remainder, _, certificate = frame.reduce(multiple)
    f = (certificate / (r * frame.multiplier)).cancelled().shift(INDEX)
    solution = (
        (" There is no solution.",) if remainder else (" The solution is", equation(_at("f", typed), typed.rat(f)), ".")
    )
    key = equation(_at("p", typed), sum_expr(right), display=False)
    return [*steps, say(4, key, f". {words}", *solution, title="Gosper's equation")]


def decompose(text: str, index: str = "k") -> Answer:
    """`term = S(k+1) - S(k) + R(k)` with the least denominator in `R`, and then in `S`, checked."""
    return with_summand(parse_expression(text), index, _decompose)


def _decompose(typed: Typed) -> Answer:
    if any(term.sums for term in typed.form):
        raise Unsupported("a term that holds a sum is not hypergeometric")
    members, moved, independent = families(typed.form, typed.index)
    splittings = [(member, least_splitting(*member.stretched)) for member in members]
    total = _summable(typed, splittings, moved)
    rest = typed.named(member.remainder(splitting) for member, splitting in splittings if splitting.remainder)
    least = rest == ZERO or (independent and all(splitting.is_least for _, splitting in splittings))
    reason = "" if least else "the remainder is not known to be the least"
    parts = equation(_at("S", typed), total), ",", equation(_at("R", typed), rest), "."
    relation = equation(typed.expr, sum_expr([_difference(typed), _at("R", typed)]), display=False)
    transcript = [
        say(1, *parts, until=1),
        say(2, relation, " for", *parts),
        say(
            3 if least else 1, "No remainder has a denominator of lower degree." if least else f"{reason.capitalize()}."
        ),
        say(4, _CHECKED),
    ]
    if rest == ZERO:
        del transcript[2]
    return Answer(True, reason, {"antidifference": total, "remainder": rest}, tuple(transcript))
