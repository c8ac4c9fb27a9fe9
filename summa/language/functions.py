"""The canonical functions, and other systems' functions in terms of them.

A rewritten function has the same value as the original at every integer where that has one.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from summa.language.errors import InputError
from summa.language.exponentials import exponential
from summa.language.linear import from_form, linear_form
from summa.language.tree import INFINITY, ONE, ZERO, Add, Call, Div, Expr, List, Mul, Neg, Number, Pow, call

TWO = Number(2)
GOLDEN_RATIO = Div(Add((ONE, call("sqrt", Number(5)))), TWO)
_MANY = range(2, 1000)

CANONICAL: dict[str, tuple[Sequence[int], str, str]] = {
    # name: (numbers of arguments, usage, other names)
    "sum": ((2, 4), "term, k, lo, hi", "Sum add summation suminf"),
    "product": ((4,), "term, k, lo, hi", "Product prod Prod mul"),
    "hyper": ((3,), "[a, ..], [b, ..], z", "hypergeom Hypergeom hypergeometric hgfred HypergeometricPFQ"),
    "qhyper": ((4,), "[a, ..], [b, ..], q, z", "QHypergeometricPFQ qhypergeom"),
    "binomial": ((2,), "n, k", "Binomial binom Binom C choose comb numbcomb"),
    "factorial": ((1,), "n", "Factorial"),
    "gamma": ((1,), "x", "Gamma GAMMA Γ"),
    "pochhammer": ((2,), "a, k", "Pochhammer rf RisingFactorial rising_factorial poch"),
    "catalan": ((1,), "n", "Catalan CatalanNumber catalan_number"),
    "qbinomial": ((3,), "n, k, q", "QBinomial qbinom q_binomial gaussian_binomial"),
    "qpochhammer": ((3,), "a, q, k", "qfac qpoch"),
    "sqrt": ((1,), "x", "Sqrt"),
    "floor": ((1,), "x", "Floor entier"),
    "ceiling": ((1,), "x", "Ceiling ceil"),
    "mod": ((2,), "a, m", "Mod modp"),
    "min": (_MANY, "a, b", "Min"),
    "max": (_MANY, "a, b", "Max"),
    "delta": ((1, 2), "a, b", "KroneckerDelta kron_delta kronecker_delta δ"),
    "harmonic": ((1, 2), "n", "Harmonic HarmonicNumber harmonic_number"),
    "fibonacci": ((1,), "n", "Fibonacci fib Fib"),
    "lucas": ((1,), "n", "Lucas LucasL"),
    "cos": ((1,), "x", "Cos"),
    "sin": ((1,), "x", "Sin"),
}
ALIASES = {alias: name for name, (_, _, others) in CANONICAL.items() for alias in (name, *others.split())}


def minus(left: Expr, right: Expr) -> Expr:
    return Add((left, Neg(right)))


def product_of(factors: Sequence[Expr]) -> Expr:
    return Mul(tuple(factors)) if len(factors) > 1 else factors[0]


def double_factorial(n: Expr) -> Expr:
    """`(2m)!!` is `2^m m!` and `(2m-1)!!` is `2^m (1/2)_m`, for negative `m` too."""
    form = linear_form(n)
    if form is None or any(c.denominator != 1 or (name and c % 2) for name, c in form.items()):
        half = call("ceiling", Div(n, TWO))
        return Mul((Pow(TWO, half), call("pochhammer", minus(ONE, Div(call("mod", n, TWO), TWO)), half)))
    m = from_form({name: (c + c % 2) / 2 for name, c in form.items()})
    return Mul((Pow(TWO, m), call("pochhammer", Div(ONE, TWO), m) if form.get("", 0) % 2 else call("factorial", m)))


def falling_factorial(x: Expr, k: Expr) -> Expr:
    return call("pochhammer", Add((x, Neg(k), ONE)), k)


def multinomial(total: Expr, *parts: Expr) -> Expr:
    """With the total first, as Maple and LaTeX have it."""
    rest = linear_form(minus(total, Add(parts)))
    if rest is None or any(rest.values()):
        raise InputError("ambiguous: write multinomial(a+b+c, a, b, c) with the total first, or Multinomial[a, b, c]")
    return _factorial_quotient(total, parts)


def _factorial_quotient(total: Expr, parts: Sequence[Expr]) -> Expr:
    return Div(call("factorial", total), product_of([call("factorial", part) for part in parts]))


def q_number(n: Expr, q: Expr) -> Expr:
    return Div(minus(ONE, Pow(q, n)), minus(ONE, q))


def q_factorial(n: Expr, q: Expr) -> Expr:
    return Div(call("qpochhammer", q, q, n), Pow(minus(ONE, q), n))


def absolute(x: Expr) -> Expr:
    return call("max", x, Neg(x))


def truncated_quotient(a: Expr, b: Expr) -> Expr:
    """Maple rounds towards 0."""
    return call("max", call("floor", Div(a, b)), call("min", call("ceiling", Div(a, b)), ZERO))


def _series(upper: int, *args: Expr) -> Expr:
    return call("hyper", List(args[:upper]), List(args[upper:-1]), args[-1])


def _q_pochhammer(a: Expr, q: Expr | None = None, k: Expr = INFINITY) -> Expr:
    return call("qpochhammer", a, q or a, k)


_REWRITES: dict[str, tuple[Sequence[int], Callable[..., Expr]]] = {
    "factorial2 Factorial2 doublefactorial double_factorial": ((1,), double_factorial),
    "ff FallingFactorial FactorialPower falling_factorial": ((2,), falling_factorial),
    "fac": ((1, 2), lambda *args: Call("factorial" if len(args) == 1 else "pochhammer", args)),
    "multinomial": (_MANY, multinomial),
    "Multinomial multinomial_coeff": (_MANY, lambda *parts: _factorial_quotient(Add(parts), parts)),
    "Beta beta": ((2,), lambda a, b: Div(Mul((call("gamma", a), call("gamma", b))), call("gamma", Add((a, b))))),
    "tan Tan": ((1,), lambda x: Div(call("sin", x), call("cos", x))),
    "cot Cot": ((1,), lambda x: Div(call("cos", x), call("sin", x))),
    "sec Sec": ((1,), lambda x: Div(ONE, call("cos", x))),
    "csc Csc": ((1,), lambda x: Div(ONE, call("sin", x))),
    "abs Abs": ((1,), absolute),
    "Quotient": ((2,), lambda a, b: call("floor", Div(a, b))),
    "iquo": ((2,), truncated_quotient),
    "irem": ((2,), lambda a, b: minus(a, Mul((b, truncated_quotient(a, b))))),
    "exp Exp": ((1,), exponential),
    "Rational": ((2,), Div),
    "Power pow": ((2,), Pow),
    "Integer": ((1,), lambda n: n),
    "Hypergeometric0F1": ((2,), partial(_series, 0)),
    "Hypergeometric1F1 hyp1f1": ((3,), partial(_series, 1)),
    "Hypergeometric2F1 hyp2f1": ((4,), partial(_series, 2)),
    "QPochhammer": ((1, 2, 3), _q_pochhammer),
    "QFactorial qfactorial q_factorial": ((2,), q_factorial),
    "QBrackets qbrackets": ((2,), q_number),
}
REWRITES = {name: rule for names, rule in _REWRITES.items() for name in names.split()}


def arities(name: str) -> Sequence[int]:
    """The numbers of arguments with which a function is known; none if it is not."""
    return REWRITES[name][0] if name in REWRITES else CANONICAL[ALIASES[name]][0] if name in ALIASES else ()


def apply(name: str, args: Sequence[Expr]) -> Expr:
    """A known function of its arguments, in canonical terms."""
    if len(args) not in (counts := arities(name)):
        wanted = "2 or more" if counts is _MANY else " or ".join(map(str, counts))
        usage = f": {ALIASES[name]}({CANONICAL[ALIASES[name]][1]})" if name in ALIASES else ""
        raise InputError(f"{name} takes {wanted} argument{'s' * (wanted != '1')}, not {len(args)}{usage}")
    return REWRITES[name][1](*args) if name in REWRITES else Call(ALIASES[name], tuple(args))


def suggestion(name: str, defined: Sequence[str]) -> str | None:
    """The known function that was most likely meant."""
    from difflib import get_close_matches

    known = {other.lower(): ALIASES.get(other, other) for other in (*REWRITES, *ALIASES, *defined)}
    close = get_close_matches(name.lower(), known, n=1, cutoff=0.75)
    return known[close[0]] if close else None
