"""Forms and terms as expression trees, written as a person would.

An expression has its term's value wherever each factor of the term is regular. Given a region, poles and
zeros that cancel there are merged, so that it has that value on as much of the region as shifts allow.
"""

from __future__ import annotations

from summa.algebra import generators
from summa.algebra.affine import Affine
from summa.algebra.expressions import (
    NO_NAMES,
    Names,
    affine_expr,
    power_expr,
    quotient_expr,
    rat_expr,
    rat_parts,
    sum_expr,
)
from summa.algebra.ratfun import Rat
from summa.language.tree import Div, Expr, Mul, Neg, Number, Pow, Symbol, call, fresh_name, substitute, walk
from summa.terms.form import Form
from summa.terms.term import INDEX, Sum, Term
from summa.terms.writing.exponentials import exponentials
from summa.terms.writing.shifts import Nonnegative, absorbed, recombinations
from summa.terms.writing.symbols import Symbols, size

__all__ = ["form_expr", "term_expr"]


def form_expr(form: Form, names: Names = NO_NAMES, region: Nonnegative | None = None) -> Expr:
    """`names` renames integer variables. `region` tells whether a linear form is >= 0 throughout."""
    if len(form) == 1:
        return term_expr(form[0], names, region)
    return sum_expr(_signed_expr(term, names, region) for term in form)


def term_expr(term: Term, names: Names = NO_NAMES, region: Nonnegative | None = None) -> Expr:
    expr = _signed_expr(term, names, region)
    return (isinstance(expr, Neg) and _with_minus(expr.operand)) or expr


def _with_minus(expr: Expr) -> Expr | None:
    """`-expr` as `(-1)^(n+1)*..`, if the expression begins with a power of -1."""
    match expr:
        case Pow(Neg(Number(1)) as base, exponent):
            return Pow(base, sum_expr([exponent, Number(1)]))
        case Mul((first, *rest)) if changed := _with_minus(first):
            return Mul((changed, *rest))
        case Div(top, bottom) if changed := _with_minus(top):
            return Div(changed, bottom)
    return None


def _signed_expr(term: Term, names: Names, region: Nonnegative | None) -> Expr:
    preferred = "jilm" if INDEX in term.variables else None
    sums = [power_expr(_sum(total, names, region, preferred), e) for total, e in term.sums.items()]
    variants = recombinations(absorbed(term, region), region)
    written = [_product(Symbols(variant, term, names, region), sums, names) for variant in variants]
    return written[0] if len(written) == 1 else min(written, key=size)


def _product(symbols: Symbols, sums: list[Expr], names: Names) -> Expr:
    rest = symbols.rest
    coefficient, powers_above, powers_below = exponentials(rest, names)
    if not (symbols.above or symbols.below or powers_above or powers_below or sums):
        return rat_expr(coefficient, names)
    constant, above, below = rat_parts(coefficient, names)
    return quotient_expr(
        constant, [*powers_above, *above, *symbols.above, *sums], [*powers_below, *below, *symbols.below]
    )


def _sum(total: Sum, names: Names, region: Nonnegative | None, preferred: str | None) -> Expr:
    lower, upper = affine_expr(total.lower, names), affine_expr(total.upper, names)
    order = -total.summand.coefficient.exponent_of(index := generators.variable(INDEX))
    is_power = order > 0 and total.summand == Term(Rat.generator(index, -order))
    if is_power and total.lower == Affine(1) and total.upper.is_integral:
        return call("harmonic", upper, *([Number(order)] if order > 1 else []))

    def inside(form: Affine) -> bool:
        least = form.substitute(INDEX, total.lower if form.coefficient(INDEX) > 0 else total.upper)
        return bool(region and region(least)) if least.terms else least.constant >= 0

    body = term_expr(total.summand, {**names, INDEX: INDEX}, inside)
    taken = {node.name for part in (body, lower, upper) for node in walk(part) if isinstance(node, Symbol)}
    name = None if preferred else names.get(INDEX)
    if name is None or name in taken or name == INDEX:
        name = fresh_name(preferred or "kjil", taken | {names.get(INDEX, INDEX)})
    return call("sum", substitute(body, {INDEX: Symbol(name)}), Symbol(name), lower, upper)
