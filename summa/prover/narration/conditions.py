"""The values of generic parameters to avoid.

A claim is an identity of meromorphic functions, so it holds wherever the expressions as typed have a value; the
poles of a certificate do not matter. The list may be a little too long, but it misses no pole.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr, rat_expr, sum_expr
from summa.algebra.limits import Obstacle
from summa.algebra.ratfun import Rat
from summa.kernel import values
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.meaning import BASE_POSITION, Setting, with_setting
from summa.kernel.region import Region
from summa.kernel.statements import domain, meaning_in
from summa.kernel.summation import series_term
from summa.language import tree
from summa.language.claim import Claim
from summa.language.printer import show
from summa.language.tree import BINDERS, ONE, Add, Call, Div, Expr, Mul, Neg, Pow, Symbol, call, free_symbols
from summa.terms.exponents import coordinates

POLES = "not in 0, -1, -2, .."


@dataclass(frozen=True)
class Index:
    name: str
    lower: Affine | None
    upper: Affine | None


@dataclass(frozen=True)
class Avoid:
    """`subject` followed by `predicate`, such as `c` and `not in 0, -1, .., 1-n`."""

    subject: str
    predicate: str


def conditions(claim: Claim) -> tuple[str, ...]:
    parameters = frozenset[str]().union(*map(free_symbols, claim.sides)) - set(claim.variables)
    if not parameters:
        return ()
    scope = _Scope(parameters, domain(claim), claim.sides)
    subjects: dict[str, dict[str, None]] = {}
    for avoid in (avoid for side in claim.sides for avoid in scope.poles(side)):
        subjects.setdefault(avoid.predicate, {})[avoid.subject] = None
    positive = subjects.get("> 0", {})
    bases = subjects.get("not 0 or a root of unity", {})
    subjects["!= 0"] = {subject: None for subject in subjects.get("!= 0", {}) if subject not in positive | bases}
    return tuple(f"{', '.join(names)} {predicate}" for predicate, names in subjects.items() if names)


def _compact(expr: Expr) -> str:
    return show(call("f", expr))[2:-1]


@dataclass(frozen=True)
class _Scope:
    parameters: frozenset[str]
    region: Region
    """Of the integer variables and the indices; it holds every point at which a subexpression is evaluated."""
    sides: tuple[Expr, ...]
    indices: tuple[Index, ...] = ()

    def _generic(self, node: Expr) -> frozenset[str]:
        return free_symbols(node) & self.parameters

    def _rat(self, node: Expr) -> Rat | None:
        def compute(setting: Setting) -> Rat | None:
            case = Case(self.region)
            value = values.as_rat(meaning_in(case, self.region.variables, setting).value(node), "")
            return None if case.others else value

        try:
            return with_setting(self.sides if self._generic(node) else (), compute)
        except (Obstacle, NeedsClasses):
            return None

    def _linear(self, node: Expr) -> Affine | None:
        value = self._rat(node)
        return None if value is None else value.canonical().affine

    def _is_integer(self, node: Expr) -> bool:
        if isinstance(node, Call) and node.name in ("floor", "ceiling"):
            return True
        value = self._rat(node)
        if value is None or any(e < 0 for e in value.factors.values()) or any(g.base for g in value.gens):
            parts = tree.children(node)
            return isinstance(node, Add | Mul | Neg) and all(map(self._is_integer, parts))
        try:
            return all(not c.factors and c.constant.denominator == 1 for c in coordinates(value).values())
        except Obstacle:
            return False

    def _nonnegative(self, node: Expr) -> bool:
        """Whether it is seen to be >= 0 throughout."""
        if isinstance(node, Call) and node.name in ("floor", "ceiling"):
            return self._nonnegative(node.args[0])
        return (form := self._linear(node)) is not None and self.region.implies(form)

    def _avoid(self, subject: Expr, predicate: str, *others: Expr) -> Iterator[Avoid]:
        """The condition, for every value of the indices in it."""
        used = frozenset[str]().union(*map(free_symbols, (subject, *others)))
        ranges: list[str] = []
        for index in reversed(self.indices):
            if index.name in used:
                ends = [end for end in (index.lower, index.upper) if end is not None]
                used = used.union(*(end.variables for end in ends))
                low, high = (end and _compact(affine_expr(end)) for end in (index.lower, index.upper))
                ranges.insert(
                    0,
                    f"{f'{low} <= ' if low else ''}{index.name}{f' <= {high}' if high else ''}"
                    if ends
                    else f"all {index.name}",
                )
        if self._generic(subject):
            yield Avoid(_compact(subject), predicate + (f" for {', '.join(ranges)}" if ranges else ""))

    def _largest(self, length: Expr, start: Expr) -> Affine | None:
        """A bound for a length, free of the indices that the start of the product does not depend on."""
        form = self._linear(length.args[0] if isinstance(length, Call) and length.name == "floor" else length)
        for index in reversed(self.indices):
            if form is not None and (slope := form.coefficient(index.name)) and index.name not in free_symbols(start):
                end = index.upper if slope > 0 else index.lower
                form = None if end is None else form.substitute(index.name, end)
        return form

    def _product_zeros(self, start: Expr, base: Expr | None, length: Expr, sign: int) -> Iterator[Avoid]:
        """Where a factor of a Pochhammer symbol is 0. With `sign` -1, for the negative values of its length."""
        if self._nonnegative(Neg(length) if sign > 0 else length) or not self._generic(start) - self._generic(
            base or ONE
        ):
            return
        count = self._largest(length if sign > 0 else Neg(length), start)
        if count is not None and self.region.implies(-count):
            return

        def value(position: Affine) -> Expr:
            """At which the factor with this position is 0."""
            exponent = -position if sign > 0 else position + 1
            if base is None:
                return affine_expr(exponent)
            if exponent.terms or abs(exponent.constant) > 1:
                return Pow(base, affine_expr(exponent))
            return {0: ONE, 1: base, -1: Div(ONE, base)}[int(exponent.constant)]

        if count is not None and not count.terms and count.constant <= 3:
            entries = [_compact(value(Affine(i))) for i in range(int(count.constant))]
            yield from self._avoid(start, "not in " + ", ".join(entries))
        else:
            last = [] if count is None else [value(count - 1)]
            entries = [_compact(value(Affine(0))), _compact(value(Affine(1))), "..", *map(_compact, last)]
            yield from self._avoid(start, "not in " + ", ".join(entries), *last)

    def poles(self, node: Expr) -> Iterator[Avoid]:
        """Where the expression may have no value."""
        if not self._generic(node):
            return
        match node:
            case Div(top, bottom):
                yield from self.poles(top)
                yield from self._zeros(bottom)
                return
            case Pow(base, exponent) if self._generic(base) and not self._is_integer(exponent):
                yield from self._positive(base)
            case Pow(base, exponent) if not self._nonnegative(exponent):
                yield from self._zeros(base)
            case Call("sqrt", (base,)):
                yield from self._positive(base)
            case Call(name, (body, Symbol(index), *limits)) if name in BINDERS:
                yield from self._inside(body, index, limits, name == "sum")
                return
            case Call("hyper" | "qhyper"):
                yield from self._series(node)
                return
            case Call("factorial" | "gamma" | "binomial" | "catalan" | "pochhammer" | "qpochhammer" | "qbinomial"):
                yield from self._symbol(node, 1)
        for child in tree.children(node):
            yield from self.poles(child)

    def _zeros(self, node: Expr) -> Iterator[Avoid]:
        """Where the reciprocal may have no value."""
        if not self._generic(node):
            return
        match node:
            case Mul(parts):
                for part in parts:
                    yield from self._zeros(part)
                return
            case Neg(part) | Call("sqrt", (part,)) | Div(part, _):
                yield from self._zeros(part)
            case Pow(base, exponent):
                yield from self._zeros(base)
                if self._nonnegative(exponent) and self._is_integer(exponent):
                    return
            case Call("factorial" | "gamma" | "pochhammer" | "qpochhammer", args):
                yield from self._symbol(node, -1)
                yield from (avoid for arg in args for avoid in self.poles(arg))
                return
            case Call("binomial", (top, bottom)) if self._is_integer(bottom):
                last = self._largest(bottom, top)
                ending = [] if last is None else [affine_expr(last - 1)]
                yield from self._avoid(top, "not in " + ", ".join(["0, 1, ..", *map(_compact, ending)]), *ending)
            case Call("qbinomial", (top, bottom, _)) if self._is_integer(top) and self._is_integer(bottom):
                pass
            case _:
                yield from self._nonzero(node)
        yield from self.poles(node)

    def _nonzero(self, node: Expr) -> Iterator[Avoid]:
        """`x != 1` rather than `1-x != 0`."""
        value, names = self._rat(node), self._generic(node)
        gens = [] if value is None else [gen for gen in value.gens if not gen.variable]
        if value is not None and len(gens) == 1 and len(names) == 1 and gens[0].expr == Symbol(min(names)):
            parts = value.numerator.coefficients(gens[0])
            if (
                len(parts) == 2
                and gens[0].root == 1
                and parts[1].raw.is_constant()
                and not any(g.base for g in value.gens)
            ):
                root = rat_expr(-Rat.from_poly(parts[0]) / Rat.from_poly(parts[1]))
                yield from self._avoid(gens[0].expr, f"!= {_compact(root)}", root)
                return
            if gens[0].expr in self._bases() and all(self._is_cyclotomic(f) for f in value.factors):
                return
        yield from self._avoid(node, "!= 0")

    @staticmethod
    def _is_cyclotomic(factor: object) -> bool:
        """Whether it is `q^a` or `q^a +- q^b`, which vanish only at 0 and at roots of unity."""
        poly = factor.poly  # type: ignore[attr-defined]
        return len(poly) <= 2 and all(abs(c) == 1 for _, c in poly.terms()) and all(g.positive for g in poly.gens)

    def _bases(self) -> set[Expr]:
        calls = [node for side in self.sides for node in tree.walk(side) if isinstance(node, Call)]
        bases = [node.args[BASE_POSITION[node.name]] for node in calls if node.name in BASE_POSITION]
        return {Symbol(name) for base in bases for name in free_symbols(base)}

    def _positive(self, base: Expr) -> Iterator[Avoid]:
        yield from (Avoid(name, "> 0") for name in sorted(self._generic(base)))
        yield from self._zeros(base)

    def _symbol(self, node: Call, sign: int) -> Iterator[Avoid]:
        """The poles of a symbol or, with `sign` -1, of its reciprocal."""
        if node.name in BASE_POSITION:
            names = sorted(self._generic(node.args[BASE_POSITION[node.name]]))
            yield from (Avoid(name, "not 0 or a root of unity") for name in names)
        match node.name, node.args:
            case "gamma", (x,) if sign > 0:
                yield from self._avoid(x, POLES)
            case "factorial", (x,) if sign > 0:
                yield from self._avoid(x, "not in -1, -2, ..")
            case "catalan", (x,):
                yield from self._avoid(Mul((tree.Number(2), x)), "not in -1, -2, ..")
            case "binomial", (top, bottom):
                if not (self._is_integer(bottom) or self._is_integer(Add((top, Neg(bottom))))):
                    yield from self._avoid(top, "not in -1, -2, ..")
            case "qbinomial", (top, _, base) if self._generic(top):
                yield from self._positive(base)
            case "pochhammer", (start, length) if self._is_integer(length):
                yield from self._product_zeros(start, None, length, -sign)
            case "pochhammer", (start, length):
                yield from self._avoid(sum_expr([start, length]) if sign > 0 else start, POLES)
            case "qpochhammer", (start, base, length):
                yield from self._product_zeros(start, base, length, -sign)
                if self._generic(start) <= self._generic(base) and not self._is_power(start):
                    yield from self._nonzero(node) if sign < 0 or not self._nonnegative(length) else ()

    def _is_power(self, node: Expr) -> bool:
        """Whether it is plus or minus a power of one base."""
        value = self._rat(node)
        return (
            value is not None
            and abs(value.constant) <= 1
            and value.constant.denominator == 1
            and len(self._generic(node)) <= 1
            and all(f.generator for f in value.factors)
        )

    def _inside(self, body: Expr, name: str, limits: list[Expr], is_sum: bool) -> Iterator[Avoid]:
        if name in (*self.region.variables, *self.parameters):
            fresh = tree.fresh_name("jil", self.parameters.union(self.region.variables, free_symbols(body)))
            body, name = tree.substitute(body, {name: Symbol(fresh)}), fresh
        inner, k = (
            replace(self, region=replace(self.region, variables=(*self.region.variables, name))),
            Affine.variable(name),
        )
        ends = [
            self._linear(limit.args[0] if isinstance(limit, Call) and limit.name == rounding else limit)
            for limit, rounding in zip(limits, ("ceiling", "floor"), strict=False)
        ] or [None, None]
        walls = [(k - end) * sign for end, sign in zip(ends, (1, -1), strict=True) if end is not None]
        if is_sum and (not limits or any(tree.INFINITY in tree.walk(limit) for limit in limits)):
            walls += [wall for wall in inner._support(body, False) if wall is not None]
        lower, upper = (
            next((k - w / w.coefficient(name) for w in walls if w.coefficient(name) * sign > 0), None)
            for sign in (1, -1)
        )
        yield from replace(
            inner, region=inner.region.meet(*walls), indices=(*self.indices, Index(name, lower, upper))
        ).poles(body)

    def _support(self, node: Expr, below: bool) -> Iterator[Affine | None]:
        """Forms that are >= 0 at the indices that an infinite range does not leave out."""
        match node:
            case Mul(parts):
                yield from (wall for part in parts for wall in self._support(part, below))
            case Neg(part) | Pow(part, tree.Number()):
                yield from self._support(part, below)
            case Div(top, bottom):
                yield from (*self._support(top, below), *self._support(bottom, not below))
            case Call("binomial" | "qbinomial", (top, bottom, *_)) if not below and self._is_integer(bottom):
                yield self._linear(bottom)
                if self._is_integer(top) and self._nonnegative(top):
                    yield self._linear(Add((top, Neg(bottom))))
            case Call("factorial", (x,)) if below and self._is_integer(x):
                yield self._linear(x)
            case Call("qpochhammer", (start, base, length)) if below and start == base:
                yield self._linear(length)

    def _series(self, node: Call) -> Iterator[Avoid]:
        uppers, _, *base, _ = node.args
        last: Expr = tree.INFINITY
        for upper in tree.children(uppers):
            exponent = (
                upper if not base else upper.exponent if isinstance(upper, Pow) and upper.base == base[0] else None
            )
            if exponent is not None and self._is_integer(exponent) and self._nonnegative(Neg(exponent)):
                last = Neg(exponent)
                break
        index = tree.fresh_name("kjil", self.parameters.union(self.region.variables))
        yield from self._inside(series_term(node, Symbol(index)), index, [tree.ZERO, last], False)
