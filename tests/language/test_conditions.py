"""Conditions, conditionals and ranges against the same thing in Python."""

from fractions import Fraction
from itertools import product
from math import floor, prod

import pytest

from summa.language.parser import parse_expression
from summa.language.tree import Add, Call, Div, Mul, Neg, Number, Symbol, children

OPERATIONS = {Add: lambda *xs: sum(xs), Mul: lambda *xs: prod(xs), Neg: lambda x: -x, Div: Fraction}
FUNCTIONS = {"delta": lambda a, b: int(a == b), "mod": lambda a, m: a % m, "min": min, "max": max, "floor": floor}


def value(node, at):
    match node:
        case Number(number):
            return number
        case Symbol(name):
            return at[name]
        case Call("sum" | "product" as kind, (body, Symbol(index), low, high)):
            terms = [value(body, at | {index: i}) for i in range(value(low, at), value(high, at) + 1)]
            return sum(terms) if kind == "sum" else prod(terms)
    function = FUNCTIONS[node.name] if isinstance(node, Call) else OPERATIONS[type(node)]
    return function(*(value(child, at) for child in children(node)))


def three_way(n, k):
    return 5 if n == 0 else k if n < 2 else n + k


def triples(n):
    return [(i, j, n - i - j) for i in range(n + 1) for j in range(n - i + 1)]


CASES = [
    (
        three_way,
        "piecewise(n=0, 5, n<2, k, n+k)",
        "`if`(n=0, 5, ifelse(n<2, k, n+k))",
        "if n=0 then 5 elif n<2 then k else n+k fi",
        "if (n=0) then 5 elseif n<2 then k else n+k end if",
        "Which[n==0, 5, n<2, k, True, n+k]",
        "Piecewise[{{5, n==0}, {k, n<2}}, n+k]",
        "Piecewise((5, Eq(n,0)), (k, Lt(n,2)), (n+k, True))",
        "if(!n, 5, n<2, k, n+k)",
        "5 if not n else k if n<2 else n+k",
        r"\begin{cases} 5, & \text{if } n=0, \\[2pt] k & \text{for $n<2$}; \\ n+k & \text{otherwise.} \\ \end{cases}",
        r"\left\{\begin{array}{ll} 5 & n=0 \\ k & n<2 \\ n+k & n\ge2 \end{array}\right.",
    ),
    (
        lambda n, k: n == 0 or (k > 1 and n % 2 == 1),
        "[n=0 or k>1 and n odd]",
        "(n==0 || k>1 && n%2==1)",
        "if(n==0 || k>1 && n%2, 1)",
        "Boole[n==0 || k>1 && !EvenQ[n]]",
        "Boole[Or[n==0, And[k>1, Not[Divisible[n,2]]]]]",
        "Piecewise((1, Eq(n,0) | ((k>1) & Ne(Mod(n,2),0))), (0, True))",
        "piecewise(n=0 or k>1 and type(n,odd), 1)",
        "piecewise(n=0 or not k<=1 and n::odd, 1)",
        r"[n=0 \lor k>1 \land 2 \nmid n]",
        r"[n=0 \text{ or } k>1 \text{ and $n$ is odd}]",
    ),
    (
        lambda n, k: (n - k) % 3 == 0,
        "[3 | n-k]",
        "[n == k (mod 3)]",
        "[n ≡ k mod 3]",
        "[n mod 3 = k mod 3]",
        "1 - [n != k (mod 3)]",
        r"[n \equiv k \pmod{3}]",
    ),
    (lambda n, k: not (n > 0 or k > 0), "[not (n>0 or k>0)]", "Boole[!(n>0 || k>0)]"),
    (
        lambda n, k: prod(range(1, n + 1, 2)),
        "Product_{j=1..n, j odd} j",
        "prod(j for j in range(1,n+1) if j%2)",
        "prod(j for j in range(1,n+1,2))",
    ),
    (lambda n, k: sum(i * i + 7 * j + m for i, j, m in triples(n)), "Sum_{i+j+m=n} (i*i+7*j+m)"),
    (
        lambda n, k: sum(i * i + 7 * j + m for i, j, m in triples(n + 3) if i > 0 and j > 0 and m > 1),
        r"\sum_{\substack{i+j+m=n+3 \\ i,j\ge1 \\ m>1}} (ii+7j+m)",
    ),
    (lambda n, k: sum(5 * (n - 2 * j) + j for j in range(1, n // 2 + 1)), "Sum_{i+2j=n, j>0} (5*i+j)"),
    (lambda n, k: sum(n - i for i in range(n + 1) if 2 * i <= n), "Sum_{i+j=n, i<=j} j"),
]


@pytest.mark.parametrize(("text", "wanted"), [(text, wanted) for wanted, *texts in CASES for text in texts])
def test_values(text, wanted):
    tree = parse_expression(text)
    for n, k in product(range(-3, 7), repeat=2):
        assert value(tree, {"n": n, "k": k}) == wanted(n, k), (n, k)
