"""The special functions of the language, in a scope: each is zero there, undefined, or one regular term.

A `sign` of -1 asks for the reciprocal, which is 0 at a pole.
"""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from flint import fmpq, fmpz

from summa.algebra.affine import Affine, rational, size
from summa.algebra.generators import Gen, Kind, variable
from summa.algebra.limits import MOST_FACTORS, Undefined, Unsupported, check_length, tick
from summa.algebra.radicals import root
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.kernel import values
from summa.kernel.cases import Scope
from summa.kernel.regular import counts_poles, require_nonzero
from summa.kernel.values import Value, add, as_affine, as_rat, from_rat, linear, multiply, subtract
from summa.language.tree import Expr
from summa.terms import powers
from summa.terms.gamma import Gamma, basic, ordinary, rising
from summa.terms.term import INDEX, Sum, Term

SHORT_PRODUCT = 100
"""A Pochhammer symbol with a constant index up to this is a product, whatever the sign of its factors."""


def _symbol(value: Value) -> Gamma:
    return Gamma(ZERO, value) if isinstance(value, Affine) else ordinary(as_rat(value, "an argument").factored())


def as_integer(scope: Scope, value: Value) -> Affine | None:
    """The value as a linear form if it is an integer throughout the scope; None if it is nowhere one."""
    symbol = _symbol(value)
    return symbol.at if not symbol.offset and scope.is_integer(symbol.at) else None


def integer(scope: Scope, value: Value, role: str) -> Affine:
    found = as_integer(scope, value)
    if found is None:
        raise Unsupported(f"{role} is not an integer")
    return found


def _singular(is_pole: bool) -> Value:
    if is_pole:
        raise Undefined("a pole")
    return Affine()


def _wrapped(term: Term) -> Value:
    plain = not (term.coefficient.factors or term.gammas or term.powers or term.constants)
    return Affine(term.coefficient.constant) if plain else (term,)


def gamma(scope: Scope, argument: Value, sign: int = 1) -> Value:
    symbol = _symbol(argument)
    if counts_poles(scope, symbol) and not scope.holds(symbol.at - 1):
        return _singular(sign > 0)
    return _wrapped(Term.gamma(symbol, sign))


def _shifted_factorial(scope: Scope, start: Gamma, length: Affine, sign: int) -> Value:
    """`Gamma(index + length)/Gamma(index)`. Between two poles the product is read backwards."""
    end, scale = start.moved(start.at + length), Term()
    if counts_poles(scope, start):
        first, last = scope.holds(start.at - 1), scope.holds(end.at - 1)
        if first != last:
            return _singular(first == (sign > 0))
        if not first:
            scale = powers.integer_power(-ONE, length)
            if start.base:
                exponent = Rat.from_affine(length) * Rat.from_affine((start.at + end.at - 1) / 2)
                scale *= powers.power(Rat.generator(start.base, start.step), exponent)
            start, end = start.moved(Affine(1) - end.at), start.moved(Affine(1) - start.at)
    return _wrapped(Term.product([scale, Term.gamma(end), Term.gamma(start, -1)]) ** sign)


def _short(length: Affine, start: Value) -> int | None:
    """The index, if the symbol is to be written out as a product."""
    if length.terms:
        return None
    moving = start.terms if isinstance(start, Affine) else any(term.variables for term in start)
    return int(length.constant) if size(length.constant) <= (SHORT_PRODUCT if moving else MOST_FACTORS) else None


def pochhammer(scope: Scope, start: Value, index: Value, sign: int = 1) -> Value:
    length = as_integer(scope, index)
    if length is None:
        return multiply(gamma(scope, add((start, index)), sign), gamma(scope, start, -sign))
    count = _short(length, start)
    if count is None:
        return _shifted_factorial(scope, _symbol(start), length, sign)
    if count < 0:
        start, count, sign = add((start, length)), -count, -sign
    product: Value = Affine(1)
    if isinstance(start, Affine):
        product = _wrapped(Term(rising(Gamma(ZERO, start), count)))
    else:
        for i in range(count):
            product = multiply(product, _plus(start, i))
    return product if sign > 0 else values.invert(scope, product)


@lru_cache(maxsize=4096)
def _plus(value: Value, amount: int) -> Value:
    return add((value, Affine(amount)))


def binomial(scope: Scope, top: Value, bottom: Value) -> Value:
    rest = subtract(top, bottom)
    count = as_integer(scope, bottom)
    if count is None:
        count, rest = as_integer(scope, rest), bottom
    if count is None:
        below = multiply(gamma(scope, _plus(bottom, 1), -1), gamma(scope, _plus(subtract(top, bottom), 1), -1))
        return multiply(gamma(scope, _plus(top, 1)), below)
    if not scope.holds(count):
        return Affine()
    if isinstance(rest, Affine) and not (rest.terms or count.terms) and rest.is_integral and rest.constant >= 0:
        count, rest = sorted((count, rest), key=lambda form: form.constant)  # The shorter product.
    falling = pochhammer(scope, add((rest, Affine(1))), count)
    return falling if values.is_zero(falling) else multiply(falling, gamma(scope, count + 1, -1))


def base_of(value: Rat) -> tuple[Gen, int]:
    """`(q, e)` such that the value is `q^e` or `-q^e`."""
    powers.ask_for_bases(value := value.canonical())
    if len(value.factors) == 1 and abs(value.constant) == 1:
        ((factor, exponent),) = value.factors.items()
        if factor.generator and factor.generator.kind is Kind.BASE:
            return factor.generator, exponent
    raise Unsupported("the base of a q-series is not a power of one symbol")


@lru_cache(maxsize=8192)
def _q_factor(start: Rat, base: Rat, i: int) -> Rat:
    return ONE - start * base**i


def qpochhammer(scope: Scope, start: Value, base: Value, index: Value, sign: int = 1) -> Value:
    length = integer(scope, index, "the index of a q-Pochhammer symbol")
    a, b = as_rat(start, "an argument of a q-Pochhammer symbol"), as_rat(base, "a base").canonical()
    count = _short(length, start)
    if count is not None:
        tick()
        if count < 0:
            require_nonzero(scope, b)
        product = from_rat(Rat.product(_q_factor(a, b, i) for i in range(min(count, 0), max(count, 0))))
        return product if (sign > 0) == (count >= 0) else values.invert(scope, product)
    q, step = base_of(b)
    if not a:
        return Affine(1)
    if b.constant < 0:
        square, odd = from_rat(b * b), scope.floor(length / 2)
        evens = qpochhammer(scope, start, square, length - odd, sign)
        return multiply(evens, qpochhammer(scope, from_rat(a * b), square, odd, sign))
    if step < 0:
        a *= powers.integer_power(b, length - 1).coefficient
    return _shifted_factorial(scope, basic(a.factored(), q, abs(step)), length, sign)


def qbinomial(scope: Scope, top: Value, bottom: Value, base: Value) -> Value:
    count = as_integer(scope, bottom)
    if count is None:
        count = integer(scope, subtract(top, bottom), "the index of a q-binomial coefficient")
    if not scope.holds(count):
        return Affine()
    start = values.power(scope, base, subtract(top, count - 1))
    return multiply(qpochhammer(scope, start, base, count), qpochhammer(scope, base, base, count, -1))


def harmonic(scope: Scope, argument: Value, order: Value) -> Value:
    upper, exponent = (integer(scope, value, "an argument of harmonic") for value in (argument, order))
    if exponent.terms:
        raise Unsupported("the order of a harmonic number is not a constant")
    if not scope.holds(upper):
        return Affine()
    if not upper.terms and upper.constant <= MOST_FACTORS:
        total = sum((fmpq(j) ** -int(exponent.constant) for j in range(1, int(upper.constant) + 1)), fmpq())
        return Affine(rational(int(total.p), int(total.q)))
    summand = Term(Rat.generator(variable(INDEX), -int(exponent.constant)))
    return (Term(sums={Sum(summand, Affine(1), upper, indefinite=True): 1}),)


def fibonacci(scope: Scope, argument: Value) -> Value:
    """By Binet's formula."""
    index = integer(scope, argument, "the index of a Fibonacci or Lucas number")
    if not index.terms:
        check_length(n := int(index.constant), "a Fibonacci number")
        return Affine(int(fmpz.fib_ui(fmpz(abs(n)))) * (-1 if n < 0 and n % 2 == 0 else 1))
    five = root(Rat(5), Fraction(1, 2))
    return tuple(powers.integer_power((s + 1) / 2, index) * s**-1 for s in (five, -five))


def cosine(angle: Value, roots: Mapping[Expr, int], lag: Fraction = Fraction(0)) -> Value:
    """`cos(angle - lag*pi)`, by Euler's formula."""
    turned = as_rat(angle, "an angle") - powers.PI * lag
    return add(values.signed(powers.exp_i(turned * sign, roots) * Fraction(1, 2)) for sign in (1, -1))


def delta(scope: Scope, value: Value) -> Value:
    if (form := as_affine(value)) is not None:
        return Affine(int(scope.is_zero(form)))
    require_nonzero(scope, as_rat(value, "the argument of delta"))
    return Affine()


def least(scope: Scope, candidates: list[Value]) -> Affine:
    best, *others = (linear(value, "an argument of min or max") for value in candidates)
    for other in others:
        best = best if scope.holds(other - best) else other
    return best
