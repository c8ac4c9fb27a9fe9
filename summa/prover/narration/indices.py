"""What can be seen of a typed subexpression from the ranges of the integer variables and of the indices around it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from summa.algebra.affine import Affine
from summa.algebra.expressions import affine_expr
from summa.algebra.limits import Obstacle
from summa.algebra.ratfun import Rat
from summa.kernel import values
from summa.kernel.cases import Case, NeedsClasses
from summa.kernel.meaning import Setting
from summa.kernel.region import Region
from summa.kernel.statements import meaning_in
from summa.language import tree
from summa.language.tree import Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol, free_symbols
from summa.prover.narration.prose import compact
from summa.terms.exponents import coordinates


@dataclass(frozen=True)
class Index:
    name: str
    lower: Affine | None
    upper: Affine | None

    def __str__(self) -> str:
        lower, upper = ("" if end is None else compact(affine_expr(end)) for end in (self.lower, self.upper))
        return " <= ".join(filter(None, (lower, self.name, upper))) if lower or upper else f"all {self.name}"


@dataclass(frozen=True)
class Indices:
    """Every answer errs on the side of knowing too little."""

    parameters: frozenset[str]
    bases: frozenset[str]
    region: Region
    """Of the integer variables and the indices; it holds every point at which a subexpression is evaluated."""
    bound: tuple[Index, ...] = ()
    _values: dict[Expr, Rat | None] = field(default_factory=dict, init=False)

    def generic(self, node: Expr) -> frozenset[str]:
        return free_symbols(node) & self.parameters

    def rat(self, node: Expr) -> Rat | None:
        """The rational function that the expression is throughout, if it is one."""
        if node not in self._values:
            case, setting = Case(self.region), Setting(frozenset(map(Symbol, self.bases)))
            try:
                value = values.as_rat(meaning_in(case, self.region.variables, setting).value(node), "").canonical()
                self._values[node] = None if case.others else value
            except (Obstacle, NeedsClasses):
                self._values[node] = None
        return self._values[node]

    def linear(self, node: Expr, rounding: str = "") -> Affine | None:
        """A linear form for the expression, or for its argument if it is a call of `rounding`."""
        value = self.rat(node.args[0] if isinstance(node, Call) and node.name == rounding else node)
        return None if value is None else value.affine

    def is_integer(self, node: Expr) -> bool:
        if isinstance(node, Call) and node.name in ("floor", "ceiling"):
            return True
        if (value := self.rat(node)) is None:
            return isinstance(node, Add | Mul | Neg) and all(map(self.is_integer, tree.children(node)))
        if value.affine is not None:
            return value.affine.is_integral
        try:
            return all(not c.factors and c.constant.denominator == 1 for c in coordinates(value).values())
        except Obstacle:
            return False

    def is_nonnegative(self, node: Expr) -> bool:
        return (form := self.linear(node, "floor")) is not None and self.region.implies(form)

    def largest(self, node: Expr, keeping: Expr) -> Affine | None:
        """An upper bound that is free of the indices, but for those in `keeping`."""
        form = self.linear(node, "floor")
        for index in reversed(self.bound):
            if form is not None and (slope := form.coefficient(index.name)) and index.name not in free_symbols(keeping):
                end = index.upper if slope > 0 else index.lower
                form = None if end is None else form.substitute(index.name, end)
        return form

    def ranges(self, names: frozenset[str]) -> str:
        """` for 0 <= k <= n`, if there is an index among the names."""
        found: list[str] = []
        for index in reversed(self.bound):
            if index.name in names:
                names = names.union(*(end.variables for end in (index.lower, index.upper) if end is not None))
                found.insert(0, str(index))
        return f" for {' and '.join(found)}" if found else ""

    def inside(self, body: Expr, name: str, limits: Sequence[Expr], sparse: bool) -> tuple[Indices, Expr]:
        """For the body of a sum or product. A `sparse` range leaves out where a binomial or factorial vanishes."""
        if name in (taken := self.parameters.union(self.region.variables)):
            fresh = tree.fresh_name("jil", taken | free_symbols(body))
            body, name = tree.substitute(body, {name: Symbol(fresh)}), fresh
        k = Affine.variable(name)
        inner = replace(self, region=replace(self.region, variables=(*self.region.variables, name)))
        ends = zip(map(self.linear, limits, ("ceiling", "floor")), (1, -1), strict=False)
        walls = [(k - end) * sign for end, sign in ends if end is not None]
        walls += [wall for wall in inner._support(body, False) if wall is not None] if sparse else []
        lower, upper = (
            next((k - wall / wall.coefficient(name) for wall in walls if wall.coefficient(name) * sign > 0), None)
            for sign in (1, -1)
        )
        return replace(inner, region=inner.region.meet(*walls), bound=(*self.bound, Index(name, lower, upper))), body

    def _support(self, node: Expr, below: bool) -> Iterator[Affine | None]:
        """Forms that are >= 0 at the indices that are not left out."""
        match node:
            case Mul(parts):
                yield from (wall for part in parts for wall in self._support(part, below))
            case Neg(part) | Pow(part, Number()):
                yield from self._support(part, below)
            case Div(top, bottom):
                yield from (*self._support(top, below), *self._support(bottom, not below))
            case Call("binomial" | "qbinomial", (top, bottom, *_)) if not below and self.is_integer(bottom):
                yield self.linear(bottom)
                if self.is_integer(top) and self.is_nonnegative(top):
                    yield self.linear(Add((top, Neg(bottom))))
            case Call("factorial", (x,)) if below and self.is_integer(x):
                yield self.linear(x)
            case Call("qpochhammer", (start, base, length)) if below and start == base:
                yield self.linear(length)
