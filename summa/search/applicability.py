"""Whether a hypergeometric term has a telescoper, without looking for one.

It has one if and only if, up to a difference, its denominator is integer-linear: Abramov and Le (2002) for
rational functions, Abramov (2003) for all terms, Chen, Hou and Mu (2005) for the q-case.
"""

from __future__ import annotations

from summa.algebra.expressions import rat_expr
from summa.algebra.factor import Factor
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import ONE, Rat
from summa.language.printer import show
from summa.search.frame import Frame
from summa.search.nullspace import relation
from summa.search.orbits import is_integer_linear, orbit
from summa.search.reduction import shift_quotient
from summa.terms.term import INDEX, Term


class NoTelescoper(Unsupported):
    """It is a theorem that there is none."""

    def __init__(self, factor: Factor) -> None:
        self.factor = factor
        written = show(rat_expr(Rat(1, {factor: 1}), {INDEX: "k"}))
        super().__init__(f"no telescoper exists: the factor {written} of the denominator is not integer-linear")


def improper_factors(term: Term, name: str) -> list[Factor]:
    """The factors of the denominator that keep a term from being proper."""
    poles = [
        factor for factor, exponent in term.coefficient.factors.items() if exponent < 0 and INDEX in factor.variables
    ]
    return [factor for factor in poles if not is_integer_linear(factor, name, INDEX)]


def require_telescoper(term: Term, name: str) -> None:
    """Raise `NoTelescoper` if the term, summed over `INDEX`, has no telescoper in `name`."""
    model = term.with_coefficient(ONE)
    ratio = shift_quotient(model, INDEX)
    if ratio is None or shift_quotient(model, name) is None:
        raise Unsupported(f"a summand is not hypergeometric in {'its index' if ratio is None else name}")
    multiple = term.coefficient.cancelled()
    suspects = {orbit(factor, INDEX)[0]: factor for factor in improper_factors(term.with_coefficient(multiple), name)}
    for representative, factor in suspects.items():
        poles = [f for f, e in multiple.factors.items() if e < 0 and f.poly.gens == factor.poly.gens]
        if sum(orbit(pole, INDEX)[0] is representative for pole in poles) == 1:
            raise NoTelescoper(factor)  # A difference has at least two poles in an orbit, or none.
        frame = Frame(ratio, [multiple], INDEX)
        if not frame.is_complete:
            raise Unsupported("cannot tell whether a telescoper exists")
        within = {f: e for f, e in frame.multiplier.factors.items() if f.poly.gens == factor.poly.gens}
        harmless = frame.multiplier / Rat(1, {f: e for f, e in within.items() if orbit(f, INDEX)[0] is representative})
        # The poles go with a difference just if the remainder is that of a term without them.
        (gen,) = frame.moving
        degree = max((multiple / frame.multiplier).numerator.degree(gen), frame.offset) + 1
        others = [harmless * Rat.generator(gen, j) for j in range(degree)]
        if relation([dict(frame.reduce(f, False).coordinates.items()) for f in (*others, multiple)]) is None:
            raise NoTelescoper(factor)
