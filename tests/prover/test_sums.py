"""Closed forms and recurrences, against brute force."""

from fractions import Fraction
from itertools import product

import pytest
import sympy

from summa.language.printer import show
from summa.language.sympy_bridge import to_sympy
from summa.prover.answer import answered
from summa.prover.sums.answers import evaluate, recurrence
from summa.prover.sums.koornwinder import zeilb
from tests import brute

SAMPLE = {name: Fraction(20 + 3 * i, 101 + 2 * i) for i, name in enumerate("abcdqxyz")}


def at(expr, **point):
    found = brute.value(expr, **SAMPLE, **{name: Fraction(value) for name, value in point.items()})
    assert found is not None
    return found


def holds(fields, text, n):
    left = sum(at(c, n=n) * at(text, n=n + i) for i, c in enumerate(fields["coefficients"]))
    return left == at(fields["inhomogeneous"], n=n)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("sum(k^5, k, 1, n)", 0),
        ("sum(binomial(n,k)*x^k/(k+1), k, 0, n)", 0),
        ("sum((-1)^k*binomial(n,k)*binomial(3*k,n), k, 0, n)", 0),
        ("sum(binomial(n-k,k)*2^k, k, 0, n)", 0),
        ("sum((-1)^k*binomial(n,k)^3, k, 0, n)", 0),
        ("sum(binomial(n,k), k, 0, floor(n/2))", 0),
        ("sum((-1)^k*harmonic(k), k, 1, n)", 0),
        ("sum((-1)^k*k*harmonic(k), k, 1, n)", 0),
        ("sum((-1)^k/k^2, k, 1, n)", 0),
        ("sum(k*fibonacci(k)^2, k, 0, n)", 0),
        ("sum(fibonacci(k)*x^k, k, 0, n)", 0),
        ("sum(k*floor(k/3), k, 0, n)", 0),
        ("sum(mod(k,7), k, 0, n)", 0),
        ("sum(binomial(n,2*k), k, 0, n)", 0),
        ("sum(floor(k/2), k, 0, n)", 0),
        ("hyper([-n/2, (1-n)/2], [b+1/2], 1)", 0),
        ("hyper([-n, b, c+1, d+2], [b+1, c, d], 1)", 3),
        ("sum((-1)^k*binomial(n,k)/k^2, k, 1, n)", 0),
        ("sum(binomial(n,k)^2*harmonic(k), k, 0, n)", 0),
        ("sum(1/(n*k+1) - 1/(n*(n-k)+1), k, 0, n)", 0),
        ("sum(binomial(n,k), k, 0, n)^2", 0),
        ("sum(sum(binomial(n,j)*binomial(j,k), k, 0, j), j, 0, n)", 0),
        ("qhyper([q^(-n),a,b], [c,a*b*q^(1-n)/c], q, q)", 0),
        ("sum((-1)^k*q^(k*(k-1)/2)*qbinomial(n-k,k,q), k, 0, floor(n/2))", 0),
        ("sum(1+q^k, k, 0, n)", 0),
    ],
)
def test_closed_forms(text, start):
    fields = evaluate(text).fields
    assert fields["valid_from"] == start
    assert "sum" not in show(fields["value"]) and "hyper" not in show(fields["value"])
    assert all(at(fields["value"], n=n) == at(text, n=n) for n in range(start, 12))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("sum(binomial(n,k)^2, k)", "binomial(2*n,n)"),
        ("sum(binomial(n,k)/(k+1), k, 0, n)", "(2^(n+1) - 1)/(n+1)"),
        ("sum((-1)^k*binomial(n,k), k)", "delta(n)"),
        ("sum(binomial(n-k,k), k, 0, n)", "fibonacci(n+1)"),
        ("sum((-1)^k*binomial(2*n,2*k), k)", "2^n*cos(pi*n/2)"),
        ("sum(binomial(n,k)*sin(k*x), k)", "2^n*cos(x/2)^n*sin(n*x/2)"),
        ("sum(k*fibonacci(k), k, 0, n)", "2 + n*fibonacci(n+2) - fibonacci(n+3)"),
        ("sum(k*fibonacci(k)^2, k, 0, n)", "(5 - (-1)^n*(2*n+1) - 2*lucas(2*n) + 2*n*lucas(2*n+1))/10"),
        ("sum((-1)^k/k, k, 1, n)", "harmonic(floor(n/2)) - harmonic(n)"),
        ("sum(harmonic(k), k, 1, n)", "(n+1)*harmonic(n) - n"),
        ("sum(floor(k/3), k, 0, n)", "floor(n/3)*(2*n - 3*floor(n/3) - 1)/2"),
        ("sum(binomial(n,4*k)*(-1)^k, k)", "(2^n*cos(pi/8)^n*cos(pi*n/8) + 2^n*cos(3*pi/8)^n*cos(3*pi*n/8))/2"),
        ("sum(binomial(n,2*k)*x^k, k)", "((1 - sqrt(x))^n + (sqrt(x) + 1)^n)/2"),
        ("sum((-1)^k*q^(k*(3*k+1)/2)*qbinomial(2*n,n+k,q)^3, k)", "qpochhammer(q,q,3*n)/qpochhammer(q,q,n)^3"),
    ],
)
def test_writing(text, value):
    assert show(evaluate(text).fields["value"]) == value


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(n,3*k)*2^k, k)",
        "sum(binomial(n,3*k)*x^k, k)",
        "sum(binomial(n,3*k+1)*(-x/2)^k, k)",
        "sum(binomial(n,5*k), k)",
        "sum(binomial(n,7*k), k)",
        "sum(binomial(2*n,n+7*k), k)",
        "sum(binomial(n,5*k)*x^(5*k), k)",
        "sum(binomial(n,k)*(-1)^k/(k^2+1), k, 0, n)",
        "sum(binomial(n,k)*(-1)^k/(k^2+a), k, 0, n)",
        "sum(binomial(n,k)*(-1)^k/(k^3+2), k, 0, n)",
    ],
)
def test_algebraic_constants(text):
    value = to_sympy(evaluate(text).fields["value"]).subs(SAMPLE)
    assert all(abs((value.subs("n", n) - at(text, n=n)).evalf(30)) < 1e-20 for n in (0, 1, 2, 5, 8, 15))


def test_a_sum_of_sines_need_not_be_real():
    value = to_sympy(evaluate("sum(I*sin(k*x), k, 0, n)").fields["value"]).subs({"x": 1, "n": 2})
    assert abs((value - sympy.I * (sympy.sin(1) + sympy.sin(2))).evalf(30)) < 1e-20


def test_fibonacci_numbers_in_several_variables():
    value = evaluate("sum(binomial(n,k)*fibonacci(k+m), k, 0, n)", ["m >= 0, n >= 0"]).fields["value"]
    assert show(value) == "fibonacci(m+2*n)"


def test_a_limit_that_no_condition_names_is_an_integer():
    text = "sum(binomial(k,m), k, 0, n)"
    assert show(evaluate(text, ["m >= 0"]).fields["value"]) == "binomial(n+1,m+1)"
    assert show(recurrence(text, ["m >= 0"]).fields["inhomogeneous"]) == "binomial(n+1,m+1)"


@pytest.mark.parametrize(
    "text",
    [
        "sum(binomial(k,m), k, 0, n)",
        "sum(k, k, m, n)",
        "sum(binomial(n,k)*fibonacci(k+m), k, 0, n)",
        "sum((-1)^k*binomial(n,k)*binomial(k,m), k, 0, n)",
        "sum(qbinomial(m,k,q)*qbinomial(n,k,q)*q^(k^2), k, 0, n)",
    ],
)
def test_several_variables(text):
    value = evaluate(text, ["n >= 0, m >= 0"]).fields["value"]
    assert all(at(value, n=n, m=m) == at(text, n=n, m=m) for n, m in product(range(8), repeat=2))


@pytest.mark.parametrize(
    ("text", "exists"),
    [
        ("sum(binomial(n,k)^3, k, 0, n)", False),
        ("sum(binomial(n,k)^7, k, 0, n)", False),
        ("sum(factorial(k), k, 0, n)", False),
        ("sum((-1)^k*binomial(n,k)*factorial(k), k, 0, n)", False),
        ("sum(1/(1-q^k), k, 1, n)", False),
        ("sum(binomial(n,k)/(k^2+1), k, 0, n)", False),
        ("sum(binomial(n,k)*(-1)^k/(k^3+k+1), k, 0, n)", None),  # It has one, with the roots of a cubic in gammas.
        ("sum(qbinomial(n,k,q), k, 0, n)", False),
        ("sum(binomial(n-2*k,k), k, 0, floor(n/3))", None),  # It has one, in the roots of a cubic.
    ],
)
def test_without_a_closed_form_there_is_the_recurrence(text, exists):
    answer = evaluate(text)
    assert answer.exists is exists
    assert all(holds(answer.fields, text, n) for n in range(8))


def test_a_bounded_domain_has_no_theorem_of_nonexistence():
    assert evaluate("sum(binomial(n,k)^3, k)", ["0 <= n <= 9"]).exists is None


@pytest.mark.parametrize(
    ("text", "order", "start"),
    [
        ("sum(binomial(n,k)^2*binomial(n+k,k)^2, k, 0, n)", 2, 0),
        ("sum(1/binomial(n,k), k, 0, n)", 1, 0),
        ("sum(binomial(n,k)^2, k, 0, floor(n/3))", 1, 0),
        ("sum(k*factorial(k), k, 0, n)", 0, 0),
        ("hyper([-n,b,c+1], [b+1,c], 1)", 1, 1),
        ("sum(qbinomial(k,1,q), k, 0, n)", 0, 0),
        ("sum(binomial(k,5*(n-2*k)), k, 0, n)", 11, 0),
        ("sum(binomial(-n-2,n-k-2)/factorial(n+k), k, 0, 0)", 0, 0),
        ("hyper([-n/2,(1-n)/2], [b], z)", 2, 0),
        ("sum(binomial(floor(n/2),k)^3, k, 0, n)", 4, 0),
        ("qhyper([q^(-n),b], [c], q, z)", 2, 0),
        ("sum((-1)^k*q^(k*(5*k+1)/2)*qbinomial(2*n,n+2*k,q), k, -n, n)", 2, 0),
    ],
)
def test_recurrences(text, order, start):
    fields = recurrence(text).fields
    assert (len(fields["coefficients"]) - 1, fields["valid_from"]) == (order, start)
    assert [holds(fields, text, n) for n in range(max(start - 1, 0), 9)] == [False] * bool(start) + [True] * (9 - start)
    assert len(fields["initial_values"]) >= start + order
    assert all(at(known["value"]) == at(text, **known["at"]) for known in fields["initial_values"])


def test_a_zero_of_the_leading_coefficient_adds_an_initial_value():
    fields = recurrence("sum(binomial(n,k)*binomial(k,3), k, 0, n)").fields
    assert {"n": 3} in [known["at"] for known in fields["initial_values"]]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(("n = n",), "not an equation"), (("sum(k, k, 0, n)", (), (), "m"), "m is not an integer variable")],
)
def test_bad_input(arguments, message):
    answer = answered(lambda: evaluate(*arguments))
    assert answer.status == 2 and message in answer.reason


JACKSON = "a^2,q*a,-q*a,b,c,d,a^4*q^(n+1)/b/c/d,q^(-n)", "a,-a,a^2*q/b,a^2*q/c,a^2*q/d,b*c*d*a^(-2)*q^(-n),a^2*q^(n+1)"


def qfacs(*arguments):
    return "(" + "*".join(f"qpochhammer(a^2*q/({x}),q,n)" for x in arguments) + ")"


@pytest.mark.parametrize(
    ("upper", "lower", "base", "z", "order", "value"),
    [
        ("-n,b", "c", None, "1", 1, "pochhammer(-b+c,n)/pochhammer(c,n)"),
        ("b", "", None, "1", 0, "(b+n)*pochhammer(b,n)/(pochhammer(1,n)*b)"),
        ("q^(-n),b", "c", "q", "q", 1, "qpochhammer(c/b,q,n)*(1/b)^(-n)/qpochhammer(c,q,n)"),
        ("b", "", "q", "q", 0, "(-q+b*q^(n+1))*qpochhammer(b,q,n)/(qpochhammer(q,q,n)*q*(b-1))"),
        (*JACKSON, "q", "q", 1, qfacs("d*c", "b*c", "d*b", "1") + "/" + qfacs("b*c*d", "c", "d", "b")),
    ],
)
def test_koornwinders_closed_forms(upper, lower, base, z, order, value):
    found = zeilb([f"[{upper}]"], [f"[{lower}]"], z, order, base).fields["value"]
    assert all(at(found, n=n) == at(value, n=n) for n in range(6))


@pytest.mark.parametrize(
    ("upper", "lower", "base", "z", "coefficients"),
    [
        ("-n,b,c+1", "b+1,c", None, "1", ["n/(b+n)"]),
        ("-n,b", "c", None, "z", ["-(z*n+z*b-c+2-2*n-z)/(n-1+c)", "(z-1)*(n-1)/(n-1+c)"]),
        ("-n,n+3,-y", "2,z", None, "1", ["(z+2*y)*(2*n+1)/((n+2)*(n+z-1))", "(n-1)*(n-z+2)/((n+2)*(n+z-1))"]),
        ("-n,n+3,y+z", "2,z", None, "1", ["-(z+2*y)*(2*n+1)/((n+2)*(n+z-1))", "(n-1)*(n-z+2)/((n+2)*(n+z-1))"]),
        ("q^(-n),b,q*c", "q*b,c", "q", "q", ["(q^n-1)*b/(b*q^n-1)"]),
        (
            "q^(-n),b",
            "c",
            "q",
            "z",
            [
                "-(z*q^2-q^2*q^n-c*q*q^n+q^(2*n)*q*c-q^n*z*b*q+q^(2*n)*c)/(q*q^n*(q-q^n*c))",
                "(q-q^n)*(z*b*q-q^n*c)/(q*q^n*(q-q^n*c))",
            ],
        ),
    ],
)
def test_koornwinders_recurrences(upper, lower, base, z, coefficients):
    order = len(coefficients)
    answer = zeilb([upper], [lower], z, order, base)
    *earlier, leading = answer.fields["coefficients"]
    for n in range(2, 6):
        assert [-at(c, n=n - order) / at(leading, n=n - order) for c in reversed(earlier)] == [
            at(c, n=n) for c in coefficients
        ]
    assert [show(side) for side in answer.transcript[-1].parts[-1].sides] == ["1", "n"]


def test_an_order_that_is_too_low():
    answer = answered(lambda: zeilb(["-n,b"], ["c"], "z", 1))
    assert answer.exists is None and "order 2" in answer.reason
