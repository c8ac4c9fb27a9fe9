"""The questions `simplify` and `gff`."""

from __future__ import annotations

from contextlib import suppress

from summa.algebra.expressions import rat_expr, sum_expr
from summa.algebra.generators import Kind
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.language import tree
from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import Add, Call, Div, Expr, Mul, Neg, Pow, Symbol, call, number
from summa.prover.answer import Answer, equation, say
from summa.prover.typed import Typed, with_summand, with_term
from summa.search.factorials import dispersion, falling, greatest_factorials
from summa.search.orbits import is_fixed
from summa.search.similar import CheckFailed, Unlike, gather, has_radicals, quotient
from summa.search.splitting import moving_generators
from summa.terms import form as forms
from summa.terms.powers import ask_for_bases
from summa.terms.term import INDEX, UNIT, Term

LONGEST_SHOWN = 8
"""A longer falling factorial is not written out."""


def simplify(text: str, index: str = "k", variable: str = "n") -> Answer:
    """The expression with similar terms added and gamma functions cancelled (Koepf's simpcomb), checked."""
    expr = parse_expression(text)
    value, rational = _simplified(expr, index, variable, outermost=True)
    transcript = say(1, value, until=3), say(4, equation(expr, value), ".")
    return Answer(True, fields={"value": value, "rational": rational}, transcript=transcript)


def _simplified(expr: Expr, index: str, variable: str, outermost: bool = False) -> tuple[Expr, bool | None]:
    """The normal form, and whether it is rational. What has none is simplified part by part."""
    try:
        return with_summand(expr, index, _normal_form, variable)
    except Unsupported:
        with suppress(Unsupported):
            return with_term(expr, tree.fresh_name("k", tree.free_symbols(expr)), (), _normal_form)
        if isinstance(expr, Add | Neg | Mul | Div | Pow):
            value = tree.rebuild(expr, lambda part: _simplified(part, index, variable)[0])
            if value != expr or not outermost:
                return value, None
        if outermost:
            raise
        return expr, None


def _normal_form(typed: Typed) -> tuple[Expr, bool | None]:
    terms, independent = typed.gathered
    rationals = list(map(_rational, terms))
    parts = [
        _shortest(typed, t) if isinstance(r, Unlike) else typed.rat(r) for t, r in zip(terms, rationals, strict=True)
    ]
    if not _reads_as(typed, value := sum_expr(parts), terms):
        raise CheckFailed
    if not any(isinstance(found, Unlike) for found in rationals):
        return value, True
    return value, False if independent and Unlike.SURELY in rationals else None


def _rational(term: Term) -> Rat | Unlike:
    """The algebra takes `exp(I*x)` for one more parameter; a reader does not."""
    found = quotient(term, UNIT)
    if isinstance(found, Rat) and any(gen.kind is Kind.PARAMETER and isinstance(gen.expr, Add) for gen in found.gens):
        return Unlike.SEEMINGLY
    return found


def _reads_as(typed: Typed, expr: Expr, form: forms.Form) -> bool:
    with suppress(Obstacle):
        return not gather((*typed.formal.form(expr), *(-term for term in form))).form
    return False


def _shortest(typed: Typed, term: Term) -> Expr:
    """In the user's own functions, unless other ones make it shorter."""
    from summa.terms.similarity import simplified
    from summa.terms.writing import term_expr

    candidates = [typed.term(term), term_expr(term, typed.names)]
    with suppress(Obstacle):
        candidates.append(term_expr(simplified(term), typed.names))
    candidates.sort(key=lambda expr: (sum(isinstance(node, Call) for node in tree.walk(expr)), len(show(expr))))
    return next((expr for expr in candidates if _reads_as(typed, expr, (term,))), candidates[0])


def gff(text: str, index: str = "k") -> Answer:
    """The greatest factorial factorization (Paule and Strehl) of a polynomial in `k` or in `q^k`, checked."""
    return with_summand(parse_expression(text), index, _gff)


def _gff(typed: Typed) -> Answer:
    k = typed.index
    value = forms.as_rat(typed.form)
    if value is None:
        for term in typed.form:
            for base in term.powers.values():
                ask_for_bases(base)
    value = value and value.canonical()
    if not value or any(e < 0 and not is_fixed(factor, INDEX) for factor, e in value.factors.items()):
        raise InputError(f"give a polynomial in {k} or in q^{k} that is not 0")
    gen, *others = moving_generators(value)
    if others:
        raise InputError(f"give a polynomial in just one of {k} and q^{k}")
    if has_radicals(value, INDEX):
        raise Unsupported("polynomials with algebraic coefficients cannot be factored")
    factors = greatest_factorials(value, gen)
    unit = value / Rat.product(falling(factor, i) for i, factor in enumerate(factors, 1))
    if not all(is_fixed(factor, INDEX) for factor in unit.factors):
        raise CheckFailed
    written = tuple(rat_expr(factor, typed.names) for factor in factors)
    names = {i: f"G{i}" for i, factor in enumerate(factors, 1) if factor != ONE}
    calls = [call(name, sum_expr([Symbol(k), number(-j)])) for i, name in names.items() for j in range(i)]
    shown = equation(typed.expr, typed.rat(unit, calls), display=False), ", with"
    lines = [equation(call(name, Symbol(k)), written[i - 1]) for i, name in names.items()]
    opening = shown if len(factors) <= LONGEST_SHOWN else (f"With Gi({k})*..*Gi({k}-i+1) for the falling factorials,",)
    punctuated = [part for line in lines for part in (line, ",")][:-1]
    transcript = [say(1, *opening, *punctuated, ".")] if lines else []
    transcript.append(say(1, f"The dispersion is {(spread := dispersion(value))}."))
    return Answer(True, "", {"factors": written, "unit": typed.rat(unit), "dispersion": spread}, tuple(transcript))
