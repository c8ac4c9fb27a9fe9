"""For each rule of the kernel, a false claim or a forged hint that tries it and is stopped."""

from fractions import Fraction

import pytest

from summa import kernel
from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.kernel import hints
from summa.kernel.cases import Case
from summa.kernel.goals import Goal, Rejected, Stuck
from summa.kernel.region import Region
from summa.kernel.telescoping import require_regular_at
from summa.language.claim import ClaimText
from summa.language.parser import parse_expression
from summa.language.reader import read_claim
from summa.prover.proving import prove_statement
from summa.search.points import original, points
from summa.search.tactics import Fails, Tactics
from summa.terms.gamma import Gamma
from summa.terms.term import INDEX, Sum, Term

N, K = Affine.variable("n"), Affine.variable(INDEX)
n, k = Rat.from_affine(N), Rat.from_affine(K)


def statement(identity, *domain):
    (found,) = kernel.statements(read_claim(ClaimText(identity, domain)))
    return found


def goal(identity, *domain):
    """The case of a claim that has the most variables."""
    return max(
        kernel.apply(statement(identity, *domain), hints.Normalise()).tasks, key=lambda t: len(t.region.variables)
    )


def first_points(tasks):
    return [original(task.region, next(points(task.region)), ("n",))["n"] for task in tasks]


def stopped(task, hint):
    """Whether the rule rejects the hint, or leaves a task that cannot be proved."""
    try:
        for part in kernel.apply(task, hint).tasks:
            if isinstance(part, Stuck):
                return True
            Tactics().prove(part) if isinstance(part, Goal) else prove_statement(part)
    except (Obstacle, Fails):
        return True
    return False


def members(task):
    return tuple((i, 0) for i, term in enumerate(task.form) if term.sums)


class TestTheorems:
    def test_only_the_kernel_makes_them(self):
        step = kernel.apply(goal("n = n"), hints.Vanish())
        with pytest.raises(Rejected):
            kernel.Theorem(object(), step, ())
        with pytest.raises(Rejected):
            kernel.Step(object(), goal("n = 0"), hints.Vanish(), (), ())

    def test_every_task_needs_its_own_theorem(self):
        step = kernel.apply(statement("n = 0"), hints.Normalise())
        other = kernel.conclude(kernel.apply(goal("n = n"), hints.Vanish()), [])
        for premises in ([], [other]):
            with pytest.raises(Rejected):
                kernel.conclude(step, premises)


class TestNormalise:
    @pytest.mark.parametrize(
        ("identity", "at"),
        [
            ("(n-50)/(n-50) = 1", 50),
            ("0*factorial(70-n) = 0", 71),
            ("sum(0/(2*k-n-60), k, 0, n) = 0", 60),
            ("0/(n^2-2500) = 0", 50),
            ("0/(a*(n-50)+b*(n-50)) = 0", 50),
            ("0/(q^n-q^50)*qpochhammer(a,q,n) = 0", 50),
            ("0/(sqrt(2)*n-sqrt(5000)) = 0", 50),
            ("0*0^(49-n) = 0", 50),
        ],
    )
    def test_a_late_pole_is_stuck(self, identity, at):
        stuck = [t for t in kernel.apply(statement(identity), hints.Normalise()).tasks if isinstance(t, Stuck)]
        assert min(first_points(stuck)) == at
        with pytest.raises(Rejected):
            kernel.apply(stuck[0], hints.Vanish())

    def test_a_denominator_that_is_not_linear_needs_a_sign(self):
        pell = statement("0/(n^2-61*m^2-1) = 0", "n >= 2", "m >= 1")  # The first zero has n = 1766319049.
        assert all(isinstance(task, Stuck) for task in kernel.apply(pell, hints.Normalise()).tasks)
        assert not stopped(statement("0/(n^2+61*m^2-1) = 0", "n >= 2", "m >= 1"), hints.Normalise())


class TestVanish:
    @pytest.mark.parametrize(
        "identity",
        [
            "2^n = 2^n + 1/10^90",
            "gamma(2*n+2) = 4^n*gamma(n+1)*gamma(n+3/2)/sqrt(pi)",
            "pochhammer(1-a-n,n) = pochhammer(a,n)",
            "gamma(a)*gamma(1-a) = pi/cos(pi*a)",
            "gamma(1/3)*gamma(2/3) = pi/sqrt(3)",
            "sqrt((a-1)^2) = a-1",
            "(a-1)^b*(-1)^b = (1-a)^b",
            "qpochhammer(a,(I*q)^2,2*n) = qpochhammer(a,q^2,2*n)",
            "harmonic(n+1) = harmonic(n)",
            "qpochhammer(a,q,n) = qpochhammer(a*q,q,n)",
        ],
    )
    def test_terms_that_do_not_cancel(self, identity):
        with pytest.raises(Rejected):
            kernel.apply(goal(identity), hints.Vanish())


class TestPartitions:
    def test_layers_cover_both_ends(self):
        interval = goal("n*(n-20) = 0", "0 <= n <= 20")
        assert first_points(kernel.apply(interval, hints.Layers(N)).tasks) == list(range(21))

    @pytest.mark.parametrize("form", [N, N / 2, Affine.variable("m")])
    def test_layers_must_be_finitely_many_integers(self, form):
        with pytest.raises(Rejected):
            kernel.apply(goal("n = 0", "0 <= n <= 20" if form != N else "n >= 0"), hints.Layers(form))

    def test_no_residue_class_is_left_out(self):
        assert stopped(goal("(-1)^n = 1"), hints.Residues("n", 2))
        assert stopped(goal("n = 0"), hints.Residues("n", 0))

    def test_separate_keeps_the_rest(self):
        assert stopped(goal("2^n = 0"), hints.Separate(()))


class TestReindex:
    CLAIM = "sum(1/(n*k+1), k, 0, n) = sum(1/(n*(n-k)+1), k, 0, n)"

    def test_the_limits_move_with_the_index(self):
        task = goal("sum(1/(n*k+1), k, 0, n) = sum(1/(n*(k+1)+1), k, 0, n)")
        assert stopped(task, hints.Reindex(members(task)[:1], 1, Affine(1)))

    @pytest.mark.parametrize(("sign", "shift"), [(0, N), (2, N), (-1, N / 2), (1, K)])
    def test_it_must_be_a_bijection(self, sign, shift):
        task = goal(self.CLAIM)
        assert not stopped(task, hints.Reindex(members(task)[:1], -1, N))
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Reindex(members(task)[:1], sign, shift))


class TestInduct:
    def test_initial_values_are_asked_for(self):
        step = kernel.apply(goal("2^n = 0"), hints.Induct("n", 1, (Rat(-2), ONE)))
        assert first_points(step.side) == [0]
        assert stopped(step.task, step.hint)

    def test_as_many_as_the_order(self):
        assert stopped(goal("n = 0"), hints.Induct("n", 1, (ONE, Rat(-2), ONE)))

    def test_the_recurrence_is_asked_for(self):
        assert stopped(goal("n = 0"), hints.Induct("n", 1, (-ONE, ONE)))

    def test_zeros_of_the_leading_coefficient_are_asked_for(self):
        step = kernel.apply(goal("binomial(n,45) = 0"), hints.Induct("n", 1, (-n - 1, n - 44)))
        assert sorted(first_points(step.side)) == [0, 45]
        assert stopped(step.task, step.hint)

    @pytest.mark.parametrize(
        "hint",
        [
            hints.Induct("n", 1, (ZERO, ZERO)),
            hints.Induct("n", 1, (ZERO,)),
            hints.Induct("n", 0, (-ONE, ONE)),
            hints.Induct("n", -1, (-ONE, ONE)),
            hints.Induct("m", 1, (-ONE, ONE)),
            hints.Induct("n", 1, (-k, k)),
            hints.Induct("n", 1, (-((n - 3) ** -1), (n - 3) ** -1)),
        ],
    )
    def test_forged_operators(self, hint):
        with pytest.raises(Rejected):
            kernel.apply(goal("1 = 0", "n >= 0"), hint)


class TestTelescope:
    def test_the_certificate_is_checked(self):
        task = goal("sum(k, k, 0, n) = (n+1)^2/2")
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), (Term(k * k / 2),)))

    def test_boundary_terms_are_kept(self):
        task = goal("sum(2^k, k, 0, n) = 2^(n+1)")
        hint = hints.Telescope(members(task), (Term.power(Rat(2), {((INDEX, 1),): 1}),))
        assert stopped(task, hint)
        assert not stopped(goal("sum(2^k, k, 0, n) = 2^(n+1) - 1"), hint)

    def test_terms_in_the_margins_are_kept(self):
        task = goal("sum(1, k, 0, n) = n - 1", "n >= 2")
        assert stopped(task, hints.Telescope(members(task), (Term(k),), (1, 1)))
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), (Term(k),), (-1, 0)))

    def test_a_reversed_range_is_not_telescoped(self):
        task = goal("sum(1, k, 0, n) = n + 1")
        step = kernel.apply(task, hints.Telescope(members(task), (Term(k),), (3, 3)))
        assert sorted(first_points(step.side))[0] == 0 and first_points(step.main) == [5]

    def test_a_pole_of_the_certificate_is_left_to_prove(self):
        task = goal("sum(1, k, 0, n) = n + 1")
        step = kernel.apply(task, hints.Telescope(members(task), (Term(k + (n - 45) ** -1),)))
        assert first_points(step.side) == [45]

    def test_a_pole_through_the_end_counts_though_it_cancels_along_it(self):
        case = Case(Region(("n",), (N - 45,)))
        require_regular_at(case, (Term((n - 45) / (n + k - 45)),), (Affine(), Affine()))
        assert [next(points(region)) for region in (*case.others, case.region)] == [{"n": 45}, {"n": 46}]

    def test_a_sum_is_not_counted_twice(self):
        task = goal("sum(1, k, 0, n) = 2*n + 2")
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task) * 2, (Term(k * 2),)))

    def test_limits_must_be_parallel(self):
        task = goal("sum(1, k, 0, n) = sum(1, k, 0, 2*n)")
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), ()))

    def test_weights_are_checked(self):
        task = goal("sum(n*k, k, 0, n)^2 = sum(n*k, k, 0, n)*sum(2*n*k, k, 0, n)")
        both = ((1, 0), (1, 1))
        assert {stopped(task, hints.Telescope(both, (), weights=(Rat(w), ONE))) for w in (-1, -2, Fraction(-1, 2))} == {
            True
        }
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(both, (), weights=(ZERO, ZERO)))

    def test_a_disguised_pole_is_refused(self):
        task = goal("sum(1, k, 0, n) = n + 1")
        disguised = Term(gammas={Gamma(Rat(-5), N): 1})
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), (Term(k), disguised)))

    def test_a_sum_in_the_certificate_must_be_indefinite(self):
        task = goal("sum(1, k, 0, n) = n + 1")
        singular = Term(sums={Sum(Term((k - 7) ** -1), Affine(), N, indefinite=True): 1})
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), (Term(k), singular)))

    def test_such_a_sum_has_whole_limits(self):
        task = goal("sum(1, k, n/2, n) = 0")

        def count(upper):
            return Term(sums={Sum(Term(), Affine(1), upper, indefinite=True): 1}) * k

        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), (Term(k), -count(N / 2 + 1), count(N / 2))))

    def test_a_constant_of_the_certificate_holds_no_variable(self):
        task = goal("sum(1, k, 0, n) = n + 1")
        with pytest.raises(Rejected):
            kernel.apply(task, hints.Telescope(members(task), (Term(k), Term(constants={Rat(2): k}))))

    def test_conditions_on_such_sums_hold_on_hyperplanes_too(self):
        task = goal("sum(1, k, 1, m) = 0", "0 <= n <= 4", "m >= 1")

        def count(upper):
            return Term(sums={Sum(Term(), Affine(1), upper, indefinite=True): 1}) * k

        G = (Term(-k), count(N - 3), -count(N - 4), count(-N + 4), -count(-N + 3))
        assert stopped(task, hints.Telescope(members(task), G))


class TestGeneralise:
    @pytest.mark.parametrize(
        "identity",
        [
            "hyper([-n,-m], [-m], z) = (1-z)^n",
            "sum(binomial(n,k)*binomial(m,k)/(m+1-k), k) = binomial(n+m+1,n)/(m+1)",
            "sum((-1)^k*binomial(n,k)/(k-m), k, 0, n) = factorial(n)/pochhammer(-m,n+1)",
            "delta(m,n) = 0",
            "binomial(-1-n,m) = 0",
            "sum(binomial(m,k+1/2), k, 0, n) = 0",
        ],
    )
    def test_what_is_true_for_generic_values_only(self, identity):
        with pytest.raises(Rejected):
            kernel.apply(statement(identity, "n >= 0", "m >= 0"), hints.Generalise(("m",)))

    def test_a_polynomial_identity_specialises(self):
        vandermonde = statement("sum(binomial(n,k)*binomial(m,k), k, 0, n) = binomial(m+n,n)", "n >= 0", "m >= 0")
        assert not stopped(vandermonde, hints.Generalise(("m",)))


class TestRewrite:
    NESTED = "sum(sum((-1)^j*binomial(k,j), j, 0, k), k, 0, n) = {}"

    def test_the_lemma_covers_the_whole_range(self):
        assert stopped(statement(self.NESTED.format(0)), hints.Rewrite((0, 0), parse_expression("0")))
        assert not stopped(statement(self.NESTED.format(1)), hints.Rewrite((0, 0), parse_expression("delta(k)")))

    def test_the_value_has_no_conventions_of_its_own(self):
        claim = statement("sum(sum(binomial(n,k), j, 1, 1)/(k+1), k) = (2^(n+1)-1)/(n+1)")  # Undefined at k = -1.
        assert stopped(claim, hints.Rewrite((0, 0, 0), parse_expression("binomial(n,k)")))

    @pytest.mark.parametrize("path", [(1,), (0, 1), (0, 9), ()])
    def test_only_sums_are_rewritten(self, path):
        with pytest.raises(Rejected):
            kernel.apply(statement(self.NESTED.format(1)), hints.Rewrite(path, parse_expression("0")))

    def test_an_index_may_not_hide_a_variable(self):
        with pytest.raises(Rejected):
            kernel.apply(statement("sum(sum(1, j, 1, n), n, -5, -1) = n"), hints.Rewrite((0, 0), parse_expression("n")))


class TestLimit:
    @pytest.mark.parametrize(
        ("identity", "tail"),
        [
            ("sum(2^k, k, 0, oo) = -1", "2^(N+1)"),
            ("sum((-1)^k, k, 0, oo) = 1/2", "(-1)^N/2"),
            ("sum(x^k, k, 0, oo) = 1/(1-x)", "-x^(N+1)/(1-x)"),
            ("sum(1/((k+1)*(k+2)), k, 0, oo) = 0", "(N+1)/(N+2)"),
            ("sum(1/2^k, k, 0, oo) = 3", "-1/2^N"),
            ("sum(binomial(k+n-4,k), k, 0, oo) = 0", "binomial(N+n-3,N)"),
            ("sum(1/2^k, k, 0, 5) = 2", "-1/2^N"),
            ("sum(fibonacci(k), k, 0, oo) = -1", "fibonacci(N+2)"),
            ("sum(((3+4*I)/5)^k, k, 0, oo) = 5/(2-4*I)", "-5/(2-4*I)*((3+4*I)/5)^(N+1)"),
        ],
    )
    def test_the_tail_must_be_right_and_vanish(self, identity, tail):
        assert stopped(statement(identity), hints.Limit("N", 0, parse_expression(tail)))

    def test_a_geometric_series(self):
        series, tail = statement("sum(1/2^k, k, 0, oo) = 2"), parse_expression("-1/2^N")
        assert not stopped(series, hints.Limit("N", 0, tail))
        assert stopped(series, hints.Limit("k", 0, tail))

    def test_the_last_index_has_a_proper_name(self):
        assert stopped(statement("sum(1, k, 0, oo) = 0"), hints.Limit("@", 20, parse_expression("0")))

    def test_a_zeroth_power_leaves_no_term_out(self):
        series, hint = "sum(binomial(n,k)^0/2^k, k, 0, oo) = 2", hints.Limit("N", 0, parse_expression("-1/2^N"))
        assert not stopped(statement(series), hint)
        assert stopped(statement(series.replace("= 2", "= 2 - 1/2^n")), hints.Normalise())


@pytest.mark.parametrize(
    "identity",
    [
        "product(k^2+1, k, 1, n) = product(k^2-2*k+2, k, 1, n)",
        "product(2*k^2+1, k, 0, n) = product(k^2+1/2, k, 0, n)",
        "sum(k^2, k, 1, n)/sum(k, k, 1, n) = (2*n+1)/3",
        "product(k^2+2*sqrt(2)*k+2, k, 1, n) = pochhammer(1+sqrt(2)+I/2,n)*pochhammer(1+sqrt(2)-I/2,n)",
        "product(2+(-1)^k, k, 1, n) = 3^ceiling(n/2)",
        "product(n*k, k, 1, n) = n^n*factorial(n) - delta(n)",
    ],
)
def test_false_products_and_quotients(identity):
    with pytest.raises(Obstacle):
        prove_statement(statement(identity))


@pytest.mark.parametrize(
    "identity",
    [
        "hyper([-n/2,(1-n)/2], [1/2], 1) = 2^(n-1)",
        "hyper([-n/2,(1-n)/2], [-n], -4) = fibonacci(n)",
        "hyper([-n/2,(3-n)/2], [1/2], 1) = hyper([-n/2,(1-n)/2], [1/2], 1)",
        "hyper([-4], [-n/2,(1-n)/2], 1) = hyper([-4], [-n/2,(1-n)/2], 1)",
        "qhyper([q^(-n),q^(1-n)], [0], q^2, q^2) = 1",
    ],
)
def test_false_series_whose_parameters_are_taken_together(identity):
    with pytest.raises(Obstacle):
        prove_statement(statement(identity))
