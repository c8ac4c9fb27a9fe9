"""Every recurrence that is proved for a random sum agrees with brute force, from its stated start on."""

from fractions import Fraction

import pytest
from hypothesis import HealthCheck, assume, given, settings

from summa.language.parser import parse_expression
from summa.prover.answer import answered
from summa.prover.sums.answers import recurrence
from summa.tables.limits import Limits, Stopped, run_limited
from tests import brute
from tests.sums import basic_factor, ordinary_factor, sums, wild_factor

Q = Fraction(3, 2)


def holds(fields, expr, n):
    def at(node, n):
        return brute.value(node, n=n, q=Q)

    pairs = [(at(c, n), at(expr, n + i)) for i, c in enumerate(fields["coefficients"])]
    return all(None not in pair for pair in pairs) and sum(c * s for c, s in pairs) == at(fields["inhomogeneous"], n)


@pytest.mark.parametrize(("factor", "most"), [(ordinary_factor, 2), (wild_factor, 1), (basic_factor, 1)])
def test_proved_recurrences_hold_from_their_start_and_no_earlier(factor, most):
    @settings(max_examples=50, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
    @given(sums(factor, most=most))
    def check(text):
        answer = run_limited(lambda: answered(lambda: recurrence(text, ["n >= 0"]), timeout=1), Limits(1))
        assert not answer.reason.startswith("internal error")
        assume(not isinstance(answer, Stopped) and answer.exists)
        start, expr = answer.fields["valid_from"], parse_expression(text)
        assert [n for n in range(start, start + 9) if not holds(answer.fields, expr, n)] == []
        assert start == 0 or not holds(answer.fields, expr, start - 1)

    check()
