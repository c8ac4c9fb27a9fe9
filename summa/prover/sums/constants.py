"""Algebraic numbers in their shortest spelling, and the parameters that stand in for what is only to be written."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache
from itertools import islice

from summa.algebra.expressions import rat_expr
from summa.algebra.generators import RELATIONS, Gen, Kind, intern
from summa.algebra.limits import Unsupported, tick
from summa.algebra.radicals import unity
from summa.algebra.ratfun import ONE, Rat
from summa.language import tree
from summa.language.printer import show
from summa.language.tree import Expr, Mul, Number, Pow, Symbol, call, number
from summa.search.solving.cyclotomic import HIGHEST_ORDER
from summa.search.solving.operators import dependencies
from summa.terms.powers import PI


def stand_in(expr: Expr) -> Rat:
    """A parameter that is written as this expression."""
    return Rat.generator(intern(Gen(Kind.PARAMETER, f"~sequence {show(expr)}", expr)))


def angle_expr(angle: Rat) -> Expr:
    """`n*x/2` and `pi*n/3`: the integer variables come after `pi`, and before other parameters."""

    def ordered(expr: Expr) -> Expr:
        if not isinstance(expr := tree.rebuild(expr, ordered), Mul):
            return expr
        return Mul(tuple(sorted(expr.factors, key=place)))

    def place(factor: Expr) -> tuple[bool, ...]:
        return not isinstance(factor, Number), factor != Symbol("pi"), not angle.variables & tree.free_symbols(factor)

    return ordered(rat_expr(angle))


def written_length(value: Rat) -> int:
    return len(show(rat_expr(value)))


@lru_cache(maxsize=1024)
def spelled(value: Rat) -> Rat:
    """In cosines or in powers of -1, as stand-ins, if that is shorter than in radicals."""
    value = value.canonical()
    if len(radicals := [gen for gen in value.gens if gen.level]) < 2 and all(
        RELATIONS[gen].degree(gen) == 2 and gen.level == 1 for gen in radicals
    ):
        return value
    orders = range(3, HIGHEST_ORDER + 1)
    needed = {gen for gen in radicals if any(gen in _field(order) for order in orders)}
    fitting = islice((order for order in orders if needed <= _field(order)), 2 if needed else 0)
    bases = [basis for order in fitting for basis in _bases(order)]
    spellings = [value, *filter(None, (_in_basis(value, basis) for basis in bases))]
    if set(value.gens) == needed and not any(_is_product(spelling) for spelling in spellings):
        inverse = (value**-1).canonical()
        spellings += [x**-1 for basis in bases if (x := _in_basis(inverse, basis)) and _is_product(x)]
    return min(spellings, key=written_length)


def _is_product(value: Rat) -> bool:
    return all(factor.generator and not factor.generator.level for factor in value.factors)


@cache
def _field(order: int) -> frozenset[Gen]:
    """The radicals that `exp(pi*I/order)` is made of."""
    gens = list(unity(Fraction(1, 2 * order)).gens)
    for gen in gens:
        gens += [lower for lower in RELATIONS[gen].trimmed().gens if lower not in gens]
    return frozenset(gens)


@cache
def _bases(order: int) -> list[list[tuple[Rat, Rat]]]:
    """Lists of numbers that are made of `exp(pi*I/order)`, each with its stand-in."""
    angles = [Fraction(j, order) for j in range(1, order)]
    powers = [(unity(x / 2), stand_in(Pow(number(-1), number(x)))) for x in angles]
    cosines = [
        (((unity(x / 2) + unity(-x / 2)) / 2).canonical(), stand_in(call("cos", angle_expr(PI * x))))
        for x in angles
        if 2 * x < 1
    ]
    singles = [*cosines, *(((value**2).canonical(), name**2) for value, name in cosines), *powers]
    return [[(ONE, ONE), *rest] for rest in (*([single] for single in singles), cosines, powers)]


def _in_basis(value: Rat, basis: Sequence[tuple[Rat, Rat]]) -> Rat | None:
    tick()
    gens = list(dict.fromkeys(gen for x, _ in basis for gen in x.gens))
    places: dict[tuple[int, ...], int] = {}
    vectors = [
        {
            places.setdefault(key, len(places)): Rat.from_poly(part) / Rat.from_poly(x.denominator)
            for key, part in x.numerator.reduced().grouped(gens).items()
        }
        for x in (*(x for x, _ in basis), -value)
    ]
    with suppress(Unsupported):
        if weights := next((w for w in dependencies(vectors) if len(basis) in w), None):
            return Rat.sum(name * weights[j] for j, (_, name) in enumerate(basis) if j in weights)
    return None
