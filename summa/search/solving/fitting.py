"""The closed form of the one solution of a recurrence that has given values."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from summa.algebra.affine import Affine
from summa.algebra.limits import Obstacle, Undefined, Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.search.reduction import shift_quotient
from summa.search.solving.interlacing import rule_out_interlacing
from summa.search.solving.operators import Axis, are_independent, dependencies, is_algebraic, tidy, twisted
from summa.search.solving.petkovsek import Solutions, hypergeometric_solutions
from summa.search.solving.quotients import term_with_quotient
from summa.search.solving.rational import are_similar, rational_basis, rational_solution
from summa.search.solving.roots import X
from summa.search.zeilberger import Operator
from summa.terms import form as forms
from summa.terms import restriction
from summa.terms.form import Form
from summa.terms.gamma import step_factor
from summa.terms.similarity import gathered
from summa.terms.term import Term


class Recurrent(NamedTuple):
    """`sum_i operator[i] * S(name + i) = right` on the region from `name = start` on, and `S(x) = value(x)`."""

    name: str
    region: Region
    start: Affine
    operator: Operator
    right: Form
    value: Callable[[Affine], Form]

    def past(self, terms: Iterable[Term]) -> Recurrent:
        """From where on the terms have no poles, and the recurrence can be run both ways."""
        divisors = [self.operator[0], self.operator[-1]]
        for term in terms:
            divisors += [Rat(1, {f: 1}) for f, e in term.coefficient.factors.items() if e < 0]
            divisors += [step_factor(gamma) for gamma in term.gammas if self.name in gamma.variables]
        gaps = [0]
        line = Region((self.name,), (Affine.variable(self.name) - self.start,))
        for factor in Rat(1, {f: 1 for value in divisors for f in value.factored().factors}).factors:
            single = factor.variables == {self.name} and not self.start.terms
            for form in zeros(Rat(1, {factor: 1}), line) if single else [factor.affine or Affine()]:
                if (slope := form.coefficient(self.name)) and not (at := form.substitute(self.name, self.start)).terms:
                    gaps.append(math.floor(-at.constant / slope) + 1 if at.constant % slope == 0 else 0)
        return self._replace(start=self.start + max(gaps))


class NoClosedForm(Obstacle):
    """It is a theorem that the sequence is no linear combination of hypergeometric terms, interlaced or not."""

    sequence: Recurrent
    """With the recurrence that the theorem rests on."""


def hypergeometric_form(sequence: Recurrent) -> tuple[Form, Affine]:
    """The sequence as a sum of hypergeometric terms, and the start from which it is that sum.

    Dissimilar terms are linearly independent. So each term of the right side has a rational multiple for a solution,
    and what is left solves the homogeneous recurrence. Raises `Interlaced`, `NoClosedForm` or `Unsupported`.
    """
    name, operator = sequence.name, sequence.operator
    particular = _particular(sequence)
    solutions = solutions_of(operator, name)
    basis = [term_with_quotient(ratio, name, sequence.region) * multiple for ratio, multiple in solutions.basis]
    sequence = sequence.past([*particular, *basis])
    points = [sequence.start + i for i in range(len(operator) - 1)]
    rest = [(*sequence.value(x), *(-term for term in forms.substitute(particular, name, x))) for x in points]
    fitted, misfits = _fit(basis, name, points, rest)
    if not misfits:
        return gathered((*particular, *fitted)), sequence.start
    rule_out_interlacing(operator, name, solutions)
    if len(operator) > 2 and _may_have_logarithms(operator, name, solutions):
        raise Unsupported("the recurrence may have solutions that hold both the variable and its power")
    if misfits != [True]:
        raise Unsupported("cannot tell whether the constants in the initial values are independent")
    raise NoClosedForm(
        "its initial values fit no combination of the hypergeometric solutions of its recurrence"
        if basis
        else "its recurrence has no hypergeometric solution"
    )


def solutions_of(operator: Operator, name: str) -> Solutions:
    return hypergeometric_solutions(operator, Axis.of(operator[: 0 if len(operator) == 2 else None], name))


def quotient_of(term: Term, name: str) -> Rat:
    ratio = None if term.sums else shift_quotient(term.with_coefficient(ONE), name)
    if ratio is None:
        raise Unsupported("the right side of the recurrence is not a sum of hypergeometric terms")
    return ratio.factored()


def _particular(sequence: Recurrent) -> Form:
    name, right = sequence.name, gathered(sequence.right)
    ratios = [quotient_of(term, name) for term in right]
    found = []
    for i, (term, ratio) in enumerate(zip(right, ratios, strict=True)):
        axis = Axis.of(values := [*sequence.operator, ratio, term.coefficient.factored()], name)
        operator = twisted(sequence.operator, ratio, axis)
        multiple = rational_solution(operator, values[-1], axis)
        if multiple is None:
            similar = any(are_similar(ratio, other, name) for other in ratios[:i] + ratios[i + 1 :])
            if similar or is_algebraic(values) or _may_resonate(operator, values[-1], axis):
                raise Unsupported("no solution of the inhomogeneous recurrence was found")
            raise NoClosedForm("no hypergeometric term solves its recurrence for one term of the right side")
        found.append(term.with_coefficient(multiple))
    return tuple(found)


def _may_resonate(operator: Sequence[Rat], right: Rat, axis: Axis) -> bool:
    """Whether a solution in the q-case may hold `n` itself, as `n + q^n` does. Its leading part has `L(f) = 0`."""
    basis = rational_basis(operator, axis) if axis.gen.base else []
    if not basis or len(operator) > 2:
        return bool(basis)
    return rational_solution(operator, right, axis, [operator[1] * axis.shift(basis[0])]) is not None


def _may_have_logarithms(operator: Operator, name: str, solutions: Solutions) -> bool:
    """Whether, in the q-case, `n` times a solution may be the leading part of another one."""
    axis = Axis.of(operator, name)
    for ratio, f in solutions.basis if axis.gen.base else ():
        local = twisted(operator, ratio, axis)
        derivative = Rat.sum(c * axis.shift(f, i) * i for i, c in enumerate(local))
        if len(rational_basis(local, axis)) > 1 or rational_solution(local, derivative, axis) is not None:
            return True
    return False


def _fit(basis: Sequence[Term], name: str, points: list[Affine], values: list[Form]) -> tuple[Form, list[bool]]:
    """The combination of the basis that has these values; and for each constant that fits none, if that is certain."""
    units = [restriction.substitute(term.with_coefficient(ONE), name, points[0]) for term in basis]
    if not all(unit.coefficient for unit in units):
        raise Undefined("a solution of the recurrence vanishes at the first point")
    basis = [term * unit**-1 for term, unit in zip(basis, units, strict=True)]
    columns = []
    for term in basis:
        column = [restriction.substitute(term, name, x) for x in points]
        rats = [value.rat if value.coefficient else value.coefficient for value in column]
        if None in rats:
            raise Unsupported("the solutions of the recurrence have no rational values")
        columns.append({i: tidy(value) for i, value in enumerate(rats) if value})
    # The powers of X keep the points apart while similar constants are gathered.
    constants = gathered(tuple(term * Rat.generator(X, i) for i, form in enumerate(values) for term in form))
    fitted, misfits = list[Term](), []
    for constant in constants:
        scale = Rat.from_poly(constant.coefficient.denominator)
        parts = constant.coefficient.numerator.reduced().coefficients(X)
        target = {i: tidy(-Rat.from_poly(part) / scale) for i, part in enumerate(parts)}
        weights = next((w for w in dependencies([*columns, target]) if len(basis) in w), None)
        if weights is None:
            entries = [entry for column in (*columns, target) for entry in column.values()]
            misfits.append(not constant.sums and are_independent(entries))
        else:
            fitted += [term * constant.with_coefficient(weights[j]) for j, term in enumerate(basis) if j in weights]
    return tuple(fitted), misfits
