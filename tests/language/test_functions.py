"""Rewritten functions against independent definitions."""

import operator
from itertools import product

import pytest
import sympy

from summa.language.parser import parse_expression
from summa.language.sympy_bridge import to_sympy

n, k, q = sympy.symbols("n k q")


def double_factorial(m):
    if m < 0:
        return double_factorial(m + 2) / (m + 2)
    return m * double_factorial(m - 2) if m > 1 else sympy.Integer(1)


CASES = {
    "n!!": lambda n, k: double_factorial(n),
    "(2n)!!": lambda n, k: double_factorial(2 * n),
    "(2n-1)!!": lambda n, k: double_factorial(2 * n - 1),
    "(2(n-k)+3)!!": lambda n, k: double_factorial(2 * (n - k) + 3),
    "(n+2k)!!": lambda n, k: double_factorial(n + 2 * k),
    "7!! + (-3)!!": lambda n, k: 104,
    "ff(n,k)": sympy.ff,
    "Multinomial[n,k,2]": lambda n, k: (
        sympy.binomial(n + k + 2, 2) * sympy.binomial(n + k, k) if min(n, k) >= 0 else None
    ),
    "multinomial(n,k,n-k)": lambda n, k: sympy.binomial(n, k) if n >= 0 else None,
    "Beta[n,k]": lambda n, k: 1 / (k * sympy.binomial(n + k - 1, k)) if min(n, k) > 0 else None,
    "|n-k|": lambda n, k: abs(n - k),
    "n\\3": lambda n, k: n // 3,
    "iquo(n,3) + 10*iquo(k,-2)": lambda n, k: int(n / 3) + 10 * int(k / -2),
    "irem(n,3)": lambda n, k: n - 3 * int(n / 3),
    "tan(n*pi/3)": lambda n, k: sympy.tan(n * sympy.pi / 3),
    "[0 <= k < n]": lambda n, k: int(bool(0 <= k < n)),
    "Sum[j^2, {j, k, n, 2}]": lambda n, k: sum(j * j for j in range(k, n + 1, 2)) if n >= k else None,
    "Sum_{k/2<j<n/2} j": lambda n, k: sum(j for j in range(-9, 9) if k < 2 * j < n) if n > k else None,
} | {
    f"[n {sign} k]": lambda n, k, holds=holds: int(bool(holds(n, k)))
    for sign, holds in {
        "<": operator.lt,
        "<=": operator.le,
        ">": operator.gt,
        ">=": operator.ge,
        "!=": operator.ne,
    }.items()
}


@pytest.mark.parametrize("text", CASES)
def test_values(text):
    expr = to_sympy(parse_expression(text))
    compared = 0
    for point in product(map(sympy.Integer, range(-3, 5)), repeat=2):
        wanted = CASES[text](*point)
        if wanted is not None and sympy.S(wanted).is_finite:
            assert expr.xreplace(dict(zip((n, k), point, strict=True))).doit() == wanted, point
            compared += 1
    assert compared >= 16


def test_q_factorial():
    expr = to_sympy(parse_expression("QFactorial[3, q] - QBrackets[2, q] QBrackets[3, q]"))
    expr = expr.replace(sympy.Function("qpochhammer"), lambda a, q, k: sympy.prod(1 - a * q**i for i in range(k)))
    assert sympy.cancel(expr) == 0
