"""The formal reading of a term: binomials are quotients of gamma functions, and no cases are told apart.

It agrees with the term's values wherever the term and its neighbours are neither 0 nor undefined.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from summa.algebra.affine import Affine
from summa.algebra.limits import Undefined, Unsupported
from summa.kernel import functions, values
from summa.kernel.cases import NeedsClasses, Scope
from summa.kernel.meaning import Meaning, Setting, with_setting
from summa.kernel.region import Region
from summa.kernel.summation import Nested
from summa.kernel.values import Value, add, as_form, as_rat, multiply, subtract
from summa.language.printer import show
from summa.language.tree import BINDERS, Call, Div, Expr, Mul, Pow, Symbol, free_symbols, walk
from summa.search.similar import gather
from summa.terms import form as forms
from summa.terms import powers
from summa.terms.form import Form
from summa.terms.gamma import basic
from summa.terms.term import INDEX

Result = TypeVar("Result")

_DEFINITE = "a definite sum is not a hypergeometric term; give its summand"
_BY_CASES = "a term that is defined by cases (floor, mod, min, max, delta) is not hypergeometric"


@dataclass(frozen=True)
class _Generic(Scope):
    """Gives one answer about all linear forms that are not constant."""

    variables: tuple[str, ...]
    answer: bool = True
    depth = 1

    def holds(self, form: Affine) -> bool:
        return self.answer if form.terms else form.constant >= 0

    @property
    def region(self) -> Region:
        return Region(self.variables, ()).meet(*map(Affine.variable, self.variables))

    def is_integer(self, form: Affine) -> bool:
        return form.is_integral

    def floor(self, form: Affine) -> Affine:
        if form.period > 1:
            raise Unsupported(_BY_CASES)
        return form.rounded_down()


def _is_negative(form: Affine | None) -> bool:
    """Whether the form is a negative integer once its variables are large."""
    if form is None or not form.is_integral:
        return False
    return all(slope < 0 for _, slope in form.terms) if form.terms else form.constant < 0


@dataclass(frozen=True)
class Formal(Meaning):
    """Formal values. The summation index is `INDEX` in them."""

    _known: dict[int, tuple[Expr, Value]] = field(default_factory=dict)

    def form(self, node: Expr) -> Form:
        form = forms.normalise(as_form(self.value(node)))
        if any(not total.indefinite for term in form for total in term.sums):
            raise Unsupported(_DEFINITE)
        return form

    def value(self, node: Expr) -> Value:
        if id(node) not in self._known:
            self._known[id(node)] = node, self._computed(node)
        return self._known[id(node)][1]

    def _computed(self, node: Expr) -> Value:
        match node:
            case Pow(base, exponent) if self._constant(self.value(exponent)) is None:
                if values.is_zero(self.value(base)) and free_symbols(exponent):
                    raise Unsupported("a power of 0 is not hypergeometric")
                if rational := forms.as_rat(as_form(self.value(base))):
                    return (powers.power(rational, as_rat(self.value(exponent), "an exponent")),)
            case Div(top, bottom) if not isinstance(self.value(top), Affine) and len(self.form(top)) > 1:
                if (quotient := self._exact_quotient(top, bottom)) is not None:
                    return quotient
        return super().value(node)

    def _exact_quotient(self, top: Expr, bottom: Expr) -> Form | None:
        """The quotient of two sums of dissimilar terms, if it is one term."""
        try:
            divisor = gather(self.form(bottom)).form
        except Undefined:
            return None
        for term in self.form(top) if len(divisor) > 1 and not divisor[0].sums else ():
            quotient = (term * divisor[0] ** -1,)
            if not gather((*forms.multiply(quotient, divisor), *(-part for part in self.form(top)))).form:
                return quotient
        return None

    def reciprocal(self, node: Expr) -> Value:
        match node:
            case Call("factorial" | "gamma" | "pochhammer" | "qpochhammer"):
                return super().reciprocal(node)
            case Pow(_, exponent) if (self._constant(self.value(exponent)) or 0) <= 0:
                return self._inverse(self.value(node))
            case Pow() | Mul():
                return super().reciprocal(node)
        return self._inverse(self.value(node))

    def _inverse(self, value: Value) -> Value:
        if isinstance(value, Affine) and not value.terms:
            return values.invert(self.scope, value)
        form = gather(as_form(value)).form
        if len(form) == 1 and not form[0].sums:
            return (form[0] ** -1,)
        return values.invert(self.scope, form)  # It refuses, or asks for another base.

    def _call(self, name: str, args: list[Value], sign: int) -> Value:
        scope, one = self.scope, Affine(1)
        backwards = (
            _Generic(scope.region.variables, answer=False) if "pochhammer" in name or "binomial" in name else scope
        )
        match name, args:
            case "binomial" | "qbinomial", [top, bottom, *base] if _is_negative(values.as_affine(top)):
                count = functions.as_integer(scope, bottom)
                if count is not None and count.terms:
                    start = subtract(top, count - 1)
                    if not base:
                        falling = functions.pochhammer(backwards, start, count)
                        return multiply(falling, functions.gamma(scope, count + 1, -1))
                    falling = functions.qpochhammer(backwards, values.power(scope, base[0], start), base[0], count)
                    return multiply(falling, functions.qpochhammer(scope, base[0], base[0], count, -1))
            case "pochhammer", [start, count] if _among_poles(values.as_affine(start), values.as_affine(count)):
                return functions.pochhammer(backwards, start, count, sign)
            case "qpochhammer", [start, base, count] if _among_poles(_logarithm(start, base), values.as_affine(count)):
                return functions.qpochhammer(backwards, start, base, count, sign)
            case "catalan", [x]:
                return multiply(functions.binomial(scope, add((x, x)), x), self._inverse(add((x, one))))
            case "min" | "max" | "delta", _ if any(term.variables for arg in args for term in as_form(arg)):
                raise Unsupported(_BY_CASES)
        return super()._call(name, args, sign)


def _among_poles(start: Affine | None, count: Affine | None) -> bool:
    """Whether both ends of a Pochhammer symbol are to be taken for poles of the gamma function."""
    if start is None or count is None:
        return False
    end = start + count
    return _is_negative((end if start.terms and not end.terms else start) - 1)


def _logarithm(start: Value, base: Value) -> Affine | None:
    """The `m` with `start = base^m`, for a base that is a positive power of a symbol."""
    a, b = forms.as_rat(as_form(start)), forms.as_rat(as_form(base))
    if not (a and b and b.factors) or b.constant != 1:
        return None
    q, step = functions.base_of(b)
    symbol = basic(a, q, abs(step))
    return symbol.at if step > 0 and symbol.has_poles else None


def _counters(expr: Expr) -> frozenset[str]:
    """The symbols that must be integers for the expression to have a meaning."""
    found: list[Expr] = []
    for node in walk(expr):
        match node:
            case Call("qpochhammer", (_, _, count)) | Call("qbinomial", (_, count, _)):
                found.append(count)
            case Call("harmonic" | "fibonacci" | "lucas", (count, *_)):
                found.append(count)
            case Call(name, (_, Symbol(), *limits)) if name in BINDERS:
                found += limits
    return frozenset().union(*map(free_symbols, found)) & free_symbols(expr)


def formally(
    exprs: tuple[Expr, ...], index: str, variables: tuple[str, ...], use: Callable[[Formal], Result]
) -> Result:
    """Run a computation on some expressions, in which the index and the `variables` are integers."""
    names = sorted({*variables}.union(*map(_counters, exprs)) - {index})
    bound: Mapping[str, Value] = {name: Affine.variable(name) for name in names} | {index: Affine.variable(INDEX)}

    def run(setting: Setting) -> Result:
        return use(Formal(_Generic((*names, INDEX)), bound, setting))

    try:
        return with_setting(exprs, run)
    except Nested:
        raise Unsupported(_DEFINITE) from None
    except NeedsClasses:
        raise Unsupported(f"{show(exprs[0])} is hypergeometric only on residue classes, if at all") from None
