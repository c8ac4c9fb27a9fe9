"""A term as the user typed it, and the way back from forms to expressions in the user's own functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice, product
from typing import NamedTuple, TypeVar

from summa.algebra.affine import Rational
from summa.algebra.expressions import Names, poly_expr, power_expr, quotient_expr, rat_expr, rat_parts, sum_expr
from summa.algebra.factor import Factor
from summa.algebra.generators import Gen
from summa.algebra.limits import Obstacle, Undefined, Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import ONE, Rat
from summa.language.errors import InputError, clipped
from summa.language.parser import parse_expression
from summa.language.tree import (
    CONSTANTS,
    Add,
    Call,
    Div,
    Expr,
    Mul,
    Neg,
    Number,
    Symbol,
    call,
    free_symbols,
    number,
    substitute,
    walk,
)
from summa.search.formal import Formal, formally
from summa.search.similar import Gathered, gather
from summa.terms import form as forms
from summa.terms.term import INDEX, Term

Result = TypeVar("Result")

MOST_SHAPES = 64
MOST_COMBINED = 8
"""More fractions than this are not put over one denominator."""
LONGEST_FACTORED, HIGHEST_FACTORED = 300, 60
"""A polynomial with more terms, or of higher degree, is written out: factoring it would take longest of all."""


class _Shape(NamedTuple):
    """A product of the user's factors, without the rational ones."""

    above: tuple[Expr, ...] = ()
    below: tuple[Expr, ...] = ()


class Typed:
    def __init__(self, expr: Expr, formal: Formal, index: str) -> None:
        self.expr, self.formal, self.index = expr, formal, index
        self.names: Names = {INDEX: index}
        try:
            self.gathered: Gathered = gather(formal.form(expr))
        except Undefined as error:
            raise InputError(f"the expression has no value: {error}") from None
        self.form = self.gathered.form
        self._shifts = [0]

    def at(self, name: str, variable: str, i: int = 0, j: int = 0) -> Expr:
        """`name(n+i,k+j)`."""
        return call(name, *(sum_expr([Symbol(x), number(h)]) for x, h in ((variable, i), (self.index, j))))

    def allow_shifts(self, fold: int) -> None:
        """Let answers hold the user's factors at `k + j`, for `|j| < fold`."""
        self._shifts = sorted(range(1 - fold, fold), key=abs)
        self.__dict__.pop("_models", None)

    def _shapes(self, node: Expr) -> list[_Shape]:
        with suppress(Obstacle):
            if not isinstance(node, Mul | Div | Neg) and forms.as_rat(self.formal.form(node)) is not None:
                return [_Shape(), *([_Shape((node,))] if isinstance(node, Call) else [])]
        found = [_Shape((node,))]
        match node:
            case Add(terms):
                found = [shape for term in terms for shape in self._shapes(term)]
            case Neg(operand):
                found = self._shapes(operand)
            case Mul(factors):
                choices = islice(product(*map(self._shapes, factors)), MOST_SHAPES)
                found = [_Shape(*(sum(side, ()) for side in zip(*choice, strict=True))) for choice in choices]
            case Div(top, bottom):
                pairs = product(self._shapes(top), self._shapes(bottom))
                found = [_Shape(high.above + low.below, high.below + low.above) for high, low in pairs]
        return list(dict.fromkeys(found))[:MOST_SHAPES]

    @cached_property
    def _models(self) -> dict[object, list[tuple[_Shape, Term]]]:
        models: dict[object, list[tuple[_Shape, Term]]] = {}
        for amount, shape in product(self._shifts, dict.fromkeys([_Shape(), *self._shapes(self.expr)])):
            if amount:
                moved = {self.index: sum_expr([Symbol(self.index), number(amount)])}
                shape = _Shape(*(tuple(substitute(factor, moved) for factor in side) for side in shape))
            with suppress(Obstacle):
                if len(form := self.formal.form(quotient_expr(1, *shape))) == 1:
                    models.setdefault(form[0].key, []).append((shape, form[0]))
        return models

    def parts(self, value: Rat) -> tuple[Rational, list[Expr], list[Expr]]:
        """Like `rat_parts`, but large polynomials are not factored."""
        large = {f: e for f, e in value.factors.items() if _is_large(f)}
        rest = Rat(value.constant, {f: e for f, e in value.factors.items() if f not in large})
        constant, above, below = rat_parts(rest, self.names)
        return constant, above + [power_expr(_written_out(f.poly, self.names), e) for f, e in large.items()], below

    def rat(self, value: Rat, above: Sequence[Expr] = (), below: Sequence[Expr] = ()) -> Expr:
        """A rational function times the factors `above`, over those `below`."""
        if not (above or below or any(map(_is_large, value.factors))):
            return rat_expr(value, self.names)
        constant, top, bottom = self.parts(value)
        return quotient_expr(constant, [*top, *above], [*bottom, *below])

    def times(self, term: Term, parts: Callable[[Rat], list[Expr]]) -> Expr:
        """The sum of `parts(r)` times a product of the user's factors, which is `term/r`."""
        for shape, model in self._models.get(term.key, ()):
            total = sum_expr(parts(term.in_terms_of(model) / model.coefficient))
            return quotient_expr(1, [total, *shape.above], shape.below)
        return Mul((sum_expr(parts(ONE)), self._anew(term)))

    def _anew(self, term: Term) -> Expr:
        from summa.terms.writing import term_expr

        return term_expr(term, self.names)

    def term(self, term: Term) -> Expr:
        """As a rational multiple of the product of the user's factors for which that is shortest."""
        multiples: list[tuple[Rat, _Shape]] = []
        for shape, model in self._models.get(term.key, ()):
            with suppress(Unsupported):
                multiples.append(((term.in_terms_of(model) / model.coefficient).cancelled(), shape))
        if not multiples:
            return self._anew(term)
        multiple, shape = min(multiples, key=lambda pair: _weight(pair[0]))
        return self.rat(multiple, *shape)

    def total(self, terms: Iterable[Term]) -> Expr:
        """The sum, with similar terms added if they are few."""
        groups: dict[object, list[Term]] = {}
        for term in terms:
            groups.setdefault(term.key, []).append(term)
        return sum_expr(map(self._similar, groups.values()))

    def named(self, terms: Iterable[Term]) -> Expr:
        """Like `total`, but in sines, cosines, Fibonacci and Lucas numbers if the user typed any, and that checks."""
        from summa.prover.sums.angles import named_form
        from summa.prover.sums.conjugates import SEQUENCES, polished

        plain = self.total(terms := tuple(terms))
        if not any(isinstance(node, Call) and node.name in SEQUENCES for node in walk(self.expr)):
            return plain
        for is_real in (True, False):
            with suppress(Obstacle):
                expr = polished(self.total(named_form(forms.collect(terms), is_real)))
                if self._are_equal(expr := substitute(expr, {INDEX: Symbol(self.index)}), plain):
                    return expr
        return plain

    def _are_equal(self, one: Expr, other: Expr) -> bool:
        """In a setting of their own, as one of them may hold half angles."""
        gap, variables = Add((one, Neg(other))), tuple(set(self.formal.bound) - {self.index})
        return formally((gap,), self.index, variables, lambda formal: not gather(formal.form(gap)).form)

    def _similar(self, group: list[Term]) -> Expr:
        if len(group) <= MOST_COMBINED:
            return sum_expr(map(self.term, forms.collect(group)))
        unit = group[0].with_coefficient(ONE)
        return self.times(unit, lambda scale: [self.rat(term.in_terms_of(unit) * scale) for term in group])


def _weight(value: Rat) -> tuple[int, int]:
    """Poles in the index come first: at one of them the product has no value."""
    poles = sum(-e for f, e in value.factors.items() if e < 0 and INDEX in f.variables)
    return poles, sum(len(f.poly) * abs(e) for f, e in value.factors.items())


def _is_large(factor: Factor) -> bool:
    count, degree = len(factor.poly), factor.poly.raw.total_degree()
    return not factor.irreducible and (count > LONGEST_FACTORED or (degree > HIGHEST_FACTORED and count > 8))


def _written_out(poly: Poly, names: Names) -> Expr:
    """Like `poly_expr`, in a fraction of its time."""
    powers: dict[tuple[Gen, int], Expr] = {}
    for gen in poly.gens:
        for e in range(1, poly.degree(gen) + 1):
            powers[gen, e] = _power(gen, e, names)
    terms: list[Expr] = []
    for exponents, coefficient in poly.terms():
        factors = [powers[pair] for pair in zip(poly.gens, exponents, strict=True) if pair[1]]
        if abs(coefficient) > 1 or not factors:
            factors.insert(0, Number(abs(coefficient)))
        term = Mul(tuple(factors)) if len(factors) > 1 else factors[0]
        terms.append(Neg(term) if coefficient < 0 else term)
    return Add(tuple(terms))


def _power(gen: Gen, exponent: int, names: Names) -> Expr:
    if gen.base or gen.root > 1 or not isinstance(gen.expr, Symbol):
        return poly_expr(Poly.generator(gen) ** exponent, names)
    return power_expr(Symbol(names.get(gen.expr.name, gen.expr.name)), exponent)


def checked_names(*names: str) -> None:
    """Refuse an index or a variable that is no symbol, and the two being the same."""
    for name in names:
        with suppress(InputError):
            if parse_expression(name) == Symbol(name) and name not in CONSTANTS:
                continue
        raise InputError(f"'{clipped(name)}' cannot be the name of a variable")
    if len(set(names)) < len(names):
        raise InputError(f"the index and the variable of the recurrence are both {names[0]}")


def with_term(
    expr: Expr, index: str, variables: tuple[str, ...], use: Callable[[Typed], Result], others: tuple[Expr, ...] = ()
) -> Result:
    """Run a computation on a term, in which the index and the `variables` are integers. It may read `others` too."""
    checked_names(index, *variables)
    return formally((expr, *others), index, variables, lambda formal: use(Typed(expr, formal, index)))


def with_summand(expr: Expr, index: str, use: Callable[[Typed], Result], variable: str = "n") -> Result:
    """Like `with_term`, but the variable is a parameter where it cannot be read as an integer, as in `gamma(n^2)`."""
    variables = () if variable == index else (variable,)
    started = []

    def run(typed: Typed) -> Result:
        started.append(typed)
        return use(typed)

    try:
        return with_term(expr, index, variables, run)
    except Unsupported:
        if not started and variable in free_symbols(expr):
            with suppress(Unsupported):
                return with_term(expr, index, (), use)
        raise
