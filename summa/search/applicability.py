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
    if improper_factors(term, name) and (pole := lasting_improper_pole(term.coefficient, ratio, name)):
        raise NoTelescoper(pole)


def lasting_improper_pole(multiple: Rat, ratio: Rat, name: str) -> Factor | None:
    """A pole of `multiple*H` that is not integer-linear and that no difference removes, for `H` with this `ratio`."""
    from summa.search.splitting import Splitter, moving_generators

    if len(moving_generators(multiple, ratio)) == 1:
        return Splitter(multiple, ratio).lasting_pole(lambda factor: not is_integer_linear(factor, name, INDEX))
    poles = improper_factors(Term(multiple.cancelled()), name)
    orbits = [orbit(pole, INDEX)[0] for pole in poles]
    for pole, model in zip(poles, orbits, strict=True):
        if orbits.count(model) == 1:
            return pole  # A difference has at least two poles in an orbit, or none.
    if poles:
        raise Unsupported("cannot tell whether a telescoper exists")
    return None
