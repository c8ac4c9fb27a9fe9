"""Expressions evaluated term by term in exact fractions: a second route that shares no code with the kernel."""

import math
from fractions import Fraction

from summa.language.parser import parse_expression
from summa.language.tree import Add, Call, Div, Mul, Neg, Number, Pow, Symbol

REACH = 60
"""Where a sum without limits is cut."""


def whole(x):
    if x.denominator != 1:
        raise ValueError(f"{x} is not an integer")
    return int(x)


def shifted_product(factor, count, sign):
    """`factor(0)*..*factor(count-1)` to the power `sign`, continued to negative counts."""
    product = math.prod((factor(i) for i in range(min(count, 0), max(count, 0))), start=Fraction(1))
    return product if (count >= 0) == (sign > 0) else 1 / product


def pochhammer(a, k, sign=1):
    return shifted_product(lambda i: a + i, whole(k), sign)


def qpochhammer(a, q, k, sign=1):
    return shifted_product(lambda i: 1 - a * q**i, whole(k), sign)


def binomial(r, k):
    k = k if k.denominator == 1 else r - k
    return pochhammer(r - k + 1, k) / pochhammer(Fraction(1), k) if whole(k) >= 0 else Fraction(0)


def qbinomial(r, k, q):
    return qpochhammer(q ** whole(r - k + 1), q, k) / qpochhammer(q, q, k) if k >= 0 else Fraction(0)


def fibonacci(n):
    a, b = 0, 1
    for _ in range(abs(whole(n))):
        a, b = (b, a + b) if n > 0 else (b - a, a)
    return Fraction(a)


def series(uppers, lowers, z, q=None):
    def symbol(a, k):
        return pochhammer(a, Fraction(k)) if q is None else qpochhammer(a, q, Fraction(k))

    total = Fraction(0)
    for k in range(REACH):
        top = math.prod(symbol(a, k) for a in uppers)
        if top == 0:
            return total
        twist = 1 if q is None else ((-1) ** k * q ** math.comb(k, 2)) ** (1 + len(lowers) - len(uppers))
        total += top * twist * z**k / math.prod(symbol(b, k) for b in [*lowers, q or Fraction(1)])
    raise ValueError("the series does not terminate")


SYMBOLS = {
    "pochhammer": pochhammer,
    "qpochhammer": qpochhammer,
    "factorial": lambda x, sign=1: pochhammer(Fraction(1), x, sign),
    "gamma": lambda x, sign=1: pochhammer(Fraction(1), x - 1, sign),
}
FUNCTIONS = {
    **SYMBOLS,
    "binomial": binomial,
    "qbinomial": qbinomial,
    "catalan": lambda n: binomial(2 * n, n) / (n + 1),
    "harmonic": lambda n, r=1: sum(Fraction(j) ** -int(r) for j in range(1, whole(n) + 1)),
    "fibonacci": fibonacci,
    "lucas": lambda n: fibonacci(n + 1) + fibonacci(n - 1),
    "floor": math.floor,
    "ceiling": math.ceil,
    "mod": lambda a, m: a % m,
    "min": min,
    "max": max,
    "delta": lambda a, b=0: a == b,
    "hyper": series,
    "qhyper": lambda uppers, lowers, q, z: series(uppers, lowers, z, q),
}


def reciprocal(node, env):
    match node:
        case Mul(factors):
            return math.prod(reciprocal(factor, env) for factor in factors)
        case Pow(base, exponent) if (e := evaluate(exponent, env)) > 0:
            return reciprocal(base, env) ** whole(e)
        case Call(name, args) if name in SYMBOLS:
            return SYMBOLS[name](*(evaluate(arg, env) for arg in args), sign=-1)
    return 1 / evaluate(node, env)


def left_out(node, env, below=False):
    match node:
        case Mul(parts):
            return any(left_out(part, env, below) for part in parts)
        case Div(top, bottom):
            return left_out(top, env, below) or left_out(bottom, env, not below)
        case Neg(operand) | Pow(operand, Number()):
            return left_out(operand, env, below)
        case Call("binomial" | "qbinomial") if not below:
            return evaluate(node, env) == 0
        case Call(name) if below and name in SYMBOLS:
            return reciprocal(node, env) == 0
    return False


def evaluate(node, env):
    """Raises ZeroDivisionError where there is no value, and ValueError where it is not rational."""
    match node:
        case Number(number):
            return Fraction(number)
        case Symbol(name):
            return Fraction(env[name])
        case Neg(operand):
            return -evaluate(operand, env)
        case Add(terms):
            return sum(evaluate(term, env) for term in terms)
        case Mul(factors):
            return math.prod(evaluate(factor, env) for factor in factors)
        case Div(top, bottom):
            return evaluate(top, env) * reciprocal(bottom, env)
        case Pow(base, exponent):
            e = whole(evaluate(exponent, env))
            return evaluate(base, env) ** e if e >= 0 else reciprocal(base, env) ** -e
        case Call("sum", (body, Symbol(index))):
            scopes = [{**env, index: k} for k in range(-REACH, REACH)]
            return Fraction(sum(evaluate(body, scope) for scope in scopes if not left_out(body, scope)))
        case Call("sum" | "product" as name, (body, Symbol(index), lower, upper)):
            indices = range(math.ceil(evaluate(lower, env)), math.floor(evaluate(upper, env)) + 1)
            return Fraction((sum if name == "sum" else math.prod)(evaluate(body, {**env, index: k}) for k in indices))
        case Call(name, args):
            return Fraction(FUNCTIONS[name](*(evaluate(arg, env) for arg in args)))
    return [evaluate(item, env) for item in node.items]


def value(expr, **env):
    """The value of an expression or of its text; None where it has none."""
    try:
        return evaluate(parse_expression(expr) if isinstance(expr, str) else expr, env)
    except ZeroDivisionError:
        return None
