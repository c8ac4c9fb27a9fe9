"""The meaning of `sum`, `product`, `hyper` and `qhyper`: their range, cut into cells on which the body is regular."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING

from summa.algebra import generators
from summa.algebra.affine import Affine
from summa.algebra.generators import Gen
from summa.algebra.limits import Undefined, Unsupported
from summa.algebra.radicals import root
from summa.algebra.ratfun import Rat, base_power
from summa.kernel import functions, series, values
from summa.kernel.cases import Cell, Scope, Slice, cells
from summa.kernel.regular import is_indefinite
from summa.kernel.values import Value, as_form, as_rat, from_rat, multiply
from summa.language import tree
from summa.language.tree import INFINITY, Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol
from summa.terms import powers, restriction
from summa.terms.exponents import monomial_value
from summa.terms.term import INDEX, Sum, Term

if TYPE_CHECKING:
    from summa.kernel.meaning import Meaning


class Infinite(Unsupported):
    """A sum with infinitely many terms."""

    def __init__(self) -> None:
        super().__init__("a sum has infinitely many terms; of such series only those that telescope are supported")


class Nested(Unsupported):
    def __init__(self) -> None:
        super().__init__("a double sum is supported only if its inner sum is indefinite or has a closed form")


def value(meaning: Meaning, node: Call) -> Value:
    if node.name in ("hyper", "qhyper"):
        inner, term, last = series.as_sum(meaning, node)
        if last is None:
            raise Infinite
        return _sum(inner, term, series.INDEX_NAME, Cell(Affine(), last))
    body, index, *limits = node.args
    assert isinstance(index, Symbol)
    low, high = limits or (Neg(INFINITY), INFINITY)
    cell = Cell(
        None if low == Neg(INFINITY) else -_upper_limit(meaning, Neg(low)),
        None if high == INFINITY else _upper_limit(meaning, high),
    )
    return (_sum if node.name == "sum" else _product)(meaning, body, index.name, cell)


def _upper_limit(meaning: Meaning, node: Expr, sign: int = 1) -> Affine:
    """A form with the same floor as `sign*node`. It keeps a fractional slope, to spare us residue classes."""
    match node:
        case Neg(operand):
            return _upper_limit(meaning, operand, -sign)
        case Add(terms) if len(rest := [term for term in terms if not meaning.is_integer(term)]) == 1:
            whole = values.add(meaning.value(term) for term in terms if term is not rest[0])
            return _upper_limit(meaning, rest[0], sign) + values.linear(whole, "a limit") * sign
        case Call("floor" | "ceiling" as name, (operand,)):
            form = values.linear(meaning.value(operand), "a limit") * sign
            if (name == "floor") == (sign > 0):
                return form
            return form.rounded_up() + 1 - Affine(1) / form.period
    return values.linear(meaning.value(node), "a limit") * sign


def _support(node: Expr, below: bool = False) -> Iterator[tuple[Expr, bool]]:
    """The binomials above the line and the factorials below it, whose zeros an infinite range leaves out."""
    match node:
        case Neg(operand) | Pow(operand, Number()) if node != Pow(operand, tree.ZERO):
            yield from _support(operand, below)
        case Mul(factors):
            for factor in factors:
                yield from _support(factor, below)
        case Div(top, bottom):
            yield from _support(top, below)
            yield from _support(bottom, not below)
        case Call("binomial" | "qbinomial") if not below:
            yield node, False
        case Call("factorial" | "gamma" | "pochhammer" | "qpochhammer") if below:
            yield node, True


def _sum(meaning: Meaning, body: Expr, index: str, whole: Cell) -> Value:
    support = [] if whole.lower and whole.upper else list(_support(body))

    def summand(scope: Scope, at: Affine) -> Value:
        inner = meaning.within(scope, {index: at})
        for node, below in support:
            with suppress(Undefined):  # The body raises it again, unless another factor leaves the index out.
                if values.is_zero(inner.reciprocal(node) if below else inner.value(node)):
                    return Affine()
        return inner.value(body)

    parts: list[Value] = []
    # All cells first: a term without a value outranks an infinite range.
    for cell, result in list(cells(meaning.scope, whole, summand)):
        if cell is None:
            parts.append(result)
        elif not values.is_zero(result):
            parts.append(tuple(_sum_of_term(meaning.scope, term, cell) for term in as_form(result)))
    return values.add(parts)


def _sum_of_term(scope: Scope, summand: Term, cell: Cell) -> Term:
    if not (cell.lower and cell.upper):
        raise Infinite
    name = Slice(scope, cell).name
    if any(not total.indefinite for total in summand.sums) or (scope.depth and not summand.variables <= {name}):
        raise Nested
    summand = summand.with_coefficient(summand.coefficient.factored())
    if name != INDEX:
        summand = restriction.substitute(summand, name, Affine.variable(INDEX))
    indefinite = is_indefinite(summand, cell.lower, cell.upper) and scope.holds(cell.upper - cell.lower + 1)
    if scope.depth and not indefinite:
        raise Nested
    return Term(sums={Sum(summand, cell.lower, cell.upper, indefinite): 1})


def _product(meaning: Meaning, body: Expr, index: str, whole: Cell) -> Value:
    scope = meaning.scope
    if not (whole.lower and whole.upper):
        raise Unsupported("infinite products are not supported")

    def factor(inner: Scope, at: Affine) -> Value:
        form = as_form(found := meaning.within(inner, {index: at}).value(body))
        is_plain = len(form) <= 1 and not any(term.gammas or term.sums or term.constants for term in form)
        return found if is_plain or inner is scope else from_rat(as_rat(found, "the body of a product"))

    product: Value = Affine(1)
    for cell, result in cells(scope, whole, factor):
        if cell is not None:
            assert cell.lower and cell.upper
            first = -scope.floor(-cell.lower)
            count = scope.floor(cell.upper) - first + 1
            name = Slice(scope, cell).name
            # A body that holds other variables is known to be regular only where the range is not empty.
            fewest = int(any(term.variables - {name} for term in as_form(result)))
            result = _product_of_term(scope, result, name, first, count) if scope.holds(count - fewest) else Affine(1)
        product = multiply(product, result)
    return product


def _product_of_term(scope: Scope, body: Value, name: str, first: Affine, count: Affine) -> Value:
    """The product over `count` indices from `first` of a regular term with factors of degree at most 2, or powers."""
    form = as_form(body)
    if not form:
        return values.power(scope, body, count)
    (term,) = form
    triangle = Rat.from_affine(count) * Rat.from_affine(first + (count - 1) / 2)
    product: Value = Affine(1)
    fixed = Rat(term.coefficient.constant)
    for monomial, base in term.powers.items():
        if name in base.variables or (name in dict(monomial) and monomial != ((name, 1),)):
            raise Unsupported("the body of a product is outside the supported class")
        degree = triangle if name in dict(monomial) else monomial_value(monomial) * Rat.from_affine(count)
        product = multiply(product, values.signed(powers.power(base, degree)))
    for factor, exponent in sorted(_binomials(term.coefficient.factored(), name), key=lambda pair: pair[0].label):
        gens = [gen for gen in factor.gens if gen.variable == name]
        if not gens:
            fixed *= factor**exponent
            continue
        part, scale = _factor_product(scope, factor, gens, first, count, triangle)
        fixed *= scale**exponent
        product = multiply(product, values.power(scope, part, Affine(exponent)))
    return multiply(product, values.power(scope, from_rat(fixed), count))


def _binomials(value: Rat, name: str) -> Iterator[tuple[Rat, int]]:
    """The factors, with those that multiply to a polynomial of two terms in `q^k` multiplied out."""
    for sign in (1, -1):
        factors = {f: e * sign for f, e in value.factors.items() if e * sign > 0}
        basic_part = {
            f: e
            for f, e in factors.items()
            if not f.generator and any(g.base and g.variable == name for g in f.poly.gens)
        }
        if basic_part and len(Rat(1, basic_part).numerator) == 2:
            factors = {f: e for f, e in factors.items() if f not in basic_part}
            yield Rat(1, basic_part), sign
        yield from ((Rat(1, {f: 1}), e * sign) for f, e in factors.items())


def _factor_product(
    scope: Scope, factor: Rat, gens: list[Gen], first: Affine, count: Affine, triangle: Rat
) -> tuple[Value, Rat]:
    """`(P, c)` such that the product of one factor over the range is `P * c^count`."""
    gen, *others = gens
    low, *middle, high = [Rat.from_poly(part) for part in factor.numerator.coefficients(gen)]
    if len(middle) == 1 and not (others or gen.base or factor.variables - {gen.variable}):
        gap = root(middle[0] ** 2 - low * high * 4, Fraction(1, 2))
        starts = [(middle[0] + gap * sign) / (high * 2) + Rat.from_affine(first) for sign in (1, -1)]
        return multiply(*(functions.pochhammer(scope, from_rat(start), count) for start in starts)), high
    if others or any(middle) or (middle and not gen.base):
        raise Unsupported("a factor in the body of a product is neither linear nor quadratic in its index")
    if not gen.base:
        start = low / high + Rat.from_affine(first)
        if high.variables:
            raise Unsupported("a factor in the body of a product is not linear in the integer variables")
        return functions.pochhammer(scope, from_rat(start), count), high
    degree = len(middle) + 1
    base = Rat.generator(gen.base, degree)
    if not low:
        return (powers.power(base, triangle),), high
    if any(f.variables and not (f.generator and f.generator.kind is generators.Kind.POWER) for f in low.factors):
        raise Unsupported("a factor in the body of a product is not linear in the powers of its base")
    start = -high / low * base_power(gen.base, first * degree)
    return functions.qpochhammer(scope, from_rat(start), from_rat(base), count), low
