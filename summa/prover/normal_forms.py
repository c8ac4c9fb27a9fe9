"""The questions `simplify` and `gff`."""

from __future__ import annotations

from contextlib import suppress

from summa.algebra.expressions import Names, power_expr, quotient_expr, rat_expr, sum_expr
from summa.algebra.generators import Gen, Kind, intern
from summa.algebra.limits import Obstacle, Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.radicals import NeedsRoot, positive_parts
from summa.algebra.ratfun import ONE, Rat
from summa.language import tree
from summa.language.errors import InputError
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol, call, number
from summa.prover.answer import Answer, equation, say
from summa.prover.sums.conjugates import SEQUENCES
from summa.prover.sums.pieces import times
from summa.prover.typed import Typed, with_summand, with_term
from summa.search.factorials import falling, greatest_factorials
from summa.search.formal import Formal, formally
from summa.search.orbits import dispersion, is_fixed
from summa.search.similar import CheckFailed, Unlike, gather, has_radicals, quotient
from summa.search.splitting import moving_generators
from summa.terms import form as forms
from summa.terms.powers import NeedsBase, ask_for_bases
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
        found: list[tuple[Expr, bool | None]] = []
        with suppress(Unsupported):
            found.append(with_term(expr, tree.fresh_name("k", tree.free_symbols(expr)), (), _normal_form))
        if isinstance(expr, Add | Neg | Mul | Div | Pow):
            by_parts = [] if found else [tree.rebuild(expr, lambda part: _simplified(part, index, variable)[0])]
            with suppress(Obstacle):
                found.append(_cancelled(expr, index, variable))
            named = any(isinstance(node, Call) and node.name in SEQUENCES for node in tree.walk(expr))
            if not found or named or not isinstance(expr, Div):  # Else lowest terms come before brevity.
                found += [(value, None) for value in by_parts if found or value != expr]
        if found:
            return min(found, key=lambda pair: (not pair[1], len(show(pair[0]))))
        if outermost:
            raise
        return expr, None


def _cancelled(expr: Expr, index: str, variable: str) -> tuple[Expr, bool | None]:
    """A quotient of sums of terms, in lowest terms as a rational function of its powers and gamma functions."""

    def run(formal: Formal) -> Expr:
        atoms = _Atoms(formal, {INDEX: index})
        value = atoms.value(expr).factored()
        if (atoms.value(written := atoms.written(value)) - value).canonical():
            raise CheckFailed
        return written

    value = formally((expr,), index, () if variable == index else (variable,), run)
    with suppress(Unsupported):
        return with_summand(value, index, _normal_form, variable)
    return value, None


class _Atoms:
    """Expressions as rational functions, with a parameter for each power, orbit of gamma functions, and sum."""

    def __init__(self, formal: Formal, names: Names) -> None:
        self.formal, self.names = formal, names
        self.atoms: dict[object, tuple[Gen, Term]] = {}

    def value(self, node: Expr) -> Rat:
        try:
            return Rat.sum(map(self._monomial, self.formal.form(node)))
        except (NeedsBase, NeedsRoot):
            raise
        except Unsupported:
            match node:
                case Add(terms):
                    return Rat.sum(map(self.value, terms))
                case Mul(factors):
                    return Rat.product(map(self.value, factors))
                case Neg(operand):
                    return -self.value(operand)
                case Div(top, bottom):
                    return self.value(top) / self.value(bottom)
                case Pow(base, Number(exponent)):
                    return self.value(base) ** exponent
                case Pow(base, Neg(Number(exponent))):
                    return self.value(base) ** -exponent
            raise

    def _monomial(self, term: Term) -> Rat:
        parts = [(Term(gammas={gamma: 1}), e) for gamma, e in term.gammas.items()]
        parts += [(Term(powers={m: part}), e) for m, base in term.powers.items() for part, e in _parts(base)]
        parts += [(Term(sums={total: 1}), e) for total, e in term.sums.items()]
        for base, power in term.constants.items():
            whole = power.constant.numerator
            parts.append((Term(constants={base: power / whole}), whole))
        value = term.coefficient
        for part, exponent in parts:
            fresh = intern(Gen(Kind.PARAMETER, f"~atom {len(self.atoms)}", tree.ONE))
            gen, model = self.atoms.setdefault(part.key, (fresh, part))
            value *= (Rat.generator(gen) * part.in_terms_of(model)) ** exponent
        return value

    def written(self, value: Rat) -> Expr:
        """One term, times powers of sums of terms."""
        from summa.terms.writing import form_expr, term_expr

        single, above, below = Term(Rat(value.constant)), list[Expr](), list[Expr]()
        for factor, exponent in sorted(value.factors.items(), key=lambda pair: pair[0].label):
            if len(form := self._form(factor.poly)) == 1:
                single *= form[0] ** exponent
            else:
                (above if exponent > 0 else below).append(power_expr(form_expr(form, self.names), abs(exponent)))
        return times(quotient_expr(1, above, below), term_expr(single, self.names))

    def _form(self, poly: Poly) -> forms.Form:
        gens, models = [gen for gen, _ in self.atoms.values()], [model for _, model in self.atoms.values()]
        return forms.collect(
            Term.product([Term(Rat.from_poly(part)), *(model**e for model, e in zip(models, key, strict=True) if e)])
            for key, part in poly.grouped(gens).items()
        )


def _parts(base: Rat) -> list[tuple[Rat, int]]:
    """Primes, a sign and irreducible polynomials, with their exponents."""
    return [*positive_parts(Rat(base.constant)), *((Rat(1, {factor: 1}), e) for factor, e in base.factors.items())]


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
    value = min(value, typed.named(terms), key=lambda expr: len(show(expr)))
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
    transcript.append(say(1, f"The dispersion is {(spread := dispersion(value.factors, INDEX))}."))
    return Answer(True, "", {"factors": written, "unit": typed.rat(unit), "dispersion": spread}, tuple(transcript))
