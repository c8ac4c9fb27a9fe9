"""What an expression means: its value in a scope, with every subexpression taken as it was typed."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar

from summa.algebra import generators
from summa.algebra.affine import Affine
from summa.algebra.limits import Unsupported
from summa.algebra.radicals import NeedsRoot, unity
from summa.algebra.ratfun import Rat
from summa.kernel import functions, summation, values
from summa.kernel.cases import Scope
from summa.kernel.values import Value, add, from_rat, multiply, negate, subtract
from summa.language.tree import Add, Call, Div, Expr, List, Mul, Neg, Number, Pow, Symbol, free_symbols, walk
from summa.terms.powers import PI, NeedsBase

Result = TypeVar("Result")

BASE_POSITION = {"qpochhammer": 1, "qbinomial": 2, "qhyper": 2}


@dataclass(frozen=True)
class Setting:
    """Which generators stand for the parameters: one for each, so that they are independent."""

    bases: frozenset[Expr] = frozenset()
    roots: Mapping[Expr, int] = field(default_factory=dict)

    def parameter(self, symbol: Symbol) -> Rat:
        degree = self.roots.get(symbol, 1)
        return Rat.generator(generators.parameter(symbol.name, degree, symbol in self.bases), degree)


def with_setting(exprs: tuple[Expr, ...], compute: Callable[[Setting], Result]) -> Result:
    """Run a computation on some expressions, again with a finer setting for as long as it asks for one."""
    calls = [node for expr in exprs for node in walk(expr) if isinstance(node, Call) and node.name in BASE_POSITION]
    setting = Setting(frozenset(Symbol(v) for node in calls for v in free_symbols(node.args[BASE_POSITION[node.name]])))
    while True:
        try:
            return compute(setting)
        except NeedsRoot as need:
            degree = setting.roots.get(need.radicand, 1) * need.degree
            if degree > 1000:
                raise Unsupported(str(need)) from None
            setting = replace(setting, roots={**setting.roots, need.radicand: degree})
        except NeedsBase as need:
            if need.symbol in setting.bases:
                raise Unsupported(str(need)) from None
            setting = replace(setting, bases=setting.bases | {need.symbol})


@dataclass(frozen=True)
class Meaning:
    """The values of expressions in a scope. A name that is not in `bound` is a generic parameter.

    A value is right at every point of the scope as it has been narrowed by then, and its terms are regular there.
    `Undefined` is raised where a subexpression may have no value.
    """

    scope: Scope
    bound: Mapping[str, Value]
    setting: Setting

    def within(self, scope: Scope, bindings: Mapping[str, Value]) -> Meaning:
        return Meaning(scope, {**self.bound, **bindings}, self.setting)

    def value(self, node: Expr) -> Value:
        match node:
            case Symbol(name):
                return self.bound[name] if name in self.bound else self._symbol(node)
            case Number(number):
                return Affine(number)
            case Add(terms):
                return add(map(self.value, terms))
            case Neg(operand):
                return negate(self.value(operand))
            case Mul(factors):
                return self._product(factors, self.value)
            case Div(top, bottom):
                return multiply(self.value(top), self.reciprocal(bottom))
            case Pow(base, exponent):
                by = self.value(exponent)
                if (count := self._constant(by)) is not None and count < 0:
                    return values.natural_power(self.reciprocal(base), -count)
                return values.power(self.scope, self.value(base), by)
            case Call("sum" | "product" | "hyper" | "qhyper"):
                return summation.value(self, node)
            case Call(name, args):
                return self._call(name, [self.value(arg) for arg in args], 1)
            case List():
                raise Unsupported("a list stands outside hyper and qhyper")

    def reciprocal(self, node: Expr) -> Value:
        """`1/node`, in which a factor at a pole gives 0."""
        match node:
            case Mul(factors):
                product: Value = Affine(1)
                for factor in factors:
                    product = multiply(product, self.reciprocal(factor))
                return product
            case Pow(base, exponent) if (count := self._constant(self.value(exponent))) and count > 0:
                return values.natural_power(self.reciprocal(base), count)
            case Call("factorial" | "gamma" | "pochhammer" | "qpochhammer" as name, args):
                return self._call(name, [self.value(arg) for arg in args], -1)
        return values.invert(self.scope, self.value(node))

    @staticmethod
    def _constant(value: Value) -> int | None:
        form = values.as_affine(value)
        return int(form.constant) if form is not None and not form.terms and form.is_integral else None

    def _symbol(self, node: Symbol) -> Value:
        if node.name == "oo":
            raise Unsupported("oo is supported only as a limit of a sum")
        if node.name in ("pi", "I"):
            return from_rat(PI if node.name == "pi" else unity(Fraction(1, 4)))
        return from_rat(self.setting.parameter(node))

    def _product(self, factors: tuple[Expr, ...], value: Callable[[Expr], Value]) -> Value:
        product: Value = Affine(1)
        for factor in factors:
            # Looking at a factor can split the scope, which is of no use once the product is 0.
            if not (values.is_zero(product) and self._is_total(factor)):
                product = multiply(product, value(factor))
        return product

    def _is_total(self, node: Expr) -> bool:
        """Whether it is plain that the expression has a value everywhere."""
        match node:
            case Symbol(name):
                return name != "oo"
            case Pow(base, Number()):
                return self._is_total(base)
            case Pow(Number(size) | Neg(Number(size)), exponent):
                return size > 0 and self._is_total(exponent)
            case Call("binomial", (top, bottom)):
                return self._is_total(top) and self.is_integer(bottom)
            case Call("qbinomial", (top, bottom, Symbol(base))):
                return self._is_total(top) and self.is_integer(bottom) and base not in (*self.bound, "oo", "I")
            case Add(parts) | Mul(parts):
                return all(map(self._is_total, parts))
        return self.is_integer(node)

    def is_integer(self, node: Expr) -> bool:
        """Whether the expression is a polynomial with integer coefficients in integers."""
        match node:
            case Symbol(name):
                return isinstance(value := self.bound.get(name), Affine) and value.is_integral
            case Neg(operand):
                return self.is_integer(operand)
            case Add(parts) | Mul(parts):
                return all(map(self.is_integer, parts))
        return isinstance(node, Number)

    def _call(self, name: str, args: list[Value], sign: int) -> Value:
        scope, one = self.scope, Affine(1)
        match name, args:
            case "binomial", [top, bottom]:
                return functions.binomial(scope, top, bottom)
            case "factorial", [x]:
                return functions.gamma(scope, add((x, one)), sign)
            case "gamma", [x]:
                return functions.gamma(scope, x, sign)
            case "pochhammer", [start, index]:
                return functions.pochhammer(scope, start, index, sign)
            case "qpochhammer", [start, base, index]:
                return functions.qpochhammer(scope, start, base, index, sign)
            case "qbinomial", [top, bottom, base]:
                return functions.qbinomial(scope, top, bottom, base)
            case "catalan", [x]:
                return multiply(functions.binomial(scope, add((x, x)), x), values.invert(scope, add((x, one))))
            case "sqrt", [x]:
                return values.power(scope, x, Affine(Fraction(1, 2)))
            case "floor", [x]:
                return values.floor(scope, x)
            case "ceiling", [x]:
                return negate(values.floor(scope, negate(x)))
            case "mod", [x, modulus]:
                return subtract(x, multiply(modulus, values.floor(scope, multiply(x, values.invert(scope, modulus)))))
            case "min", [_, *_]:
                return functions.least(scope, args)
            case "max", [_, *_]:
                return -functions.least(scope, list(map(negate, args)))
            case "delta", [x, *others] if len(others) <= 1:
                return functions.delta(scope, subtract(x, add(others)))
            case "harmonic", [x, *others] if len(others) <= 1:
                return functions.harmonic(scope, x, others[0] if others else one)
            case "fibonacci", [x]:
                return functions.fibonacci(scope, x)
            case "lucas", [x]:
                return add(functions.fibonacci(scope, add((x, step))) for step in (one, -one))
            case "cos" | "sin", [x]:
                return functions.cosine(x, self.setting.roots, Fraction(name == "sin", 2))
        raise Unsupported(f"{name} with {len(args)} arguments is not supported")
