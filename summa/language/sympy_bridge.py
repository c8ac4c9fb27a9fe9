"""Trees to SymPy expressions and back, node by node: no text is ever evaluated."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

import sympy
from sympy.core.function import AppliedUndef

from summa.language import functions
from summa.language.errors import InputError, clipped
from summa.language.limits import MAX_DEPTH, TOO_DEEP, Budget
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.language.tree import (
    CONSTANTS,
    INFINITY,
    ONE,
    Add,
    Call,
    Div,
    Expr,
    List,
    Mul,
    Neg,
    Number,
    Pow,
    Symbol,
    call,
    number,
)

_CONSTANTS = {"pi": sympy.pi, "I": sympy.I, "oo": sympy.oo}
_SYMPY_NAMES = {"pochhammer": "rf", "mod": "Mod", "min": "Min", "max": "Max", "delta": "KroneckerDelta"}
_UNKNOWN_TO_SYMPY = ("qbinomial", "qpochhammer", "qhyper")
_RELATIONS = {"==": "=", "<": "<", "<=": "<=", ">": ">", ">=": ">="}


def to_sympy(expr: Expr) -> Any:
    """The expression in SymPy, whose own rules then hold: it cancels `x/x`, and reads `hi < lo` otherwise.

    Symbols carry no assumptions. The q-functions and the names of `where` become undefined functions.
    """
    match expr:
        case Number(value):
            return sympy.Integer(value)
        case Symbol(name):
            return _CONSTANTS.get(name) or sympy.Symbol(name)
        case Add(terms):
            return sympy.Add(*map(to_sympy, terms))
        case Neg(operand):
            return -to_sympy(operand)
        case Mul(factors):
            return sympy.Mul(*map(to_sympy, factors))
        case Div(top, bottom):
            return to_sympy(top) / to_sympy(bottom)
        case Pow(base, exponent):
            return to_sympy(base) ** to_sympy(exponent)
        case List(items):
            return sympy.Tuple(*map(to_sympy, items))
        case Call(name, args):
            return _function(name, list(map(to_sympy, args)))


def _function(name: str, args: list[Any]) -> Any:
    match name, args:
        case "sum" | "product", [body, index, *limits]:
            return (sympy.Sum if name == "sum" else sympy.Product)(body, (index, *(limits or (-sympy.oo, sympy.oo))))
        case "hyper", _:
            return sympy.hyper(*args, evaluate=False)  # Cancelling parameters would move the end of the series.
        case "delta", [a]:
            args = [a, 0]
        case "harmonic", [n, *_] if n.is_Integer and n < 0:
            return sympy.Integer(0)
    if name in _UNKNOWN_TO_SYMPY or name not in functions.CANONICAL:
        return sympy.Function(name)(*args)
    return getattr(sympy, _SYMPY_NAMES.get(name, name))(*args)


def sympy_text(obj: object) -> str:
    """Canonical text for an expression, an equation, an inequality, or an `And` of inequalities."""
    reader = _Reader()
    texts = []
    for part in sorted(obj.args, key=sympy.default_sort_key) if isinstance(obj, sympy.And) else [obj]:
        if relation := isinstance(part, sympy.Rel) and _RELATIONS.get(part.rel_op):
            texts.append(f"{show(reader.read(part.lhs))} {relation} {show(reader.read(part.rhs))}")
        else:
            texts.append(show(reader.read(part)))
    return ", ".join(texts)


class _Reader:
    def __init__(self) -> None:
        self._nodes = 0
        self._symbols: dict[Any, Symbol] = {}

    def read(self, obj: object) -> Expr:
        tree = self._tree(obj, 0)
        return Budget(self._nodes).check(tree)

    def _tree(self, obj: Any, depth: int) -> Expr:
        self._nodes += 1
        if depth > MAX_DEPTH:
            raise InputError(TOO_DEEP)
        if isinstance(obj, bool | sympy.logic.boolalg.BooleanAtom):
            raise InputError(f"SymPy has already reduced this to {obj}: write Eq(left, right, evaluate=False)")
        if isinstance(obj, float | sympy.Float):
            raise InputError(f"{obj} is a floating-point number: write it exactly, with Rational")
        if isinstance(obj, int | Fraction | sympy.Rational):
            return number(Fraction(int(obj.numerator), int(obj.denominator)))
        if not isinstance(obj, sympy.Basic):
            raise InputError(f"expected a SymPy expression, found {type(obj).__name__}")
        return self._atom(obj) if obj.is_Atom else self._compound(obj, depth + 1)

    def _atom(self, obj: Any) -> Expr:
        if obj.is_Symbol:
            return self._symbols.get(obj) or self._symbol(obj)
        if obj is -sympy.oo:
            return Neg(INFINITY)
        if obj is sympy.GoldenRatio:
            return functions.GOLDEN_RATIO
        if obj in _CONSTANTS.values():
            return Symbol(str(obj))
        raise InputError(f"SymPy's {clipped(str(obj))} has no counterpart in summa's language")

    def _symbol(self, obj: Any) -> Symbol:
        try:
            symbol = parse_expression(obj.name)
        except InputError:
            symbol = ONE
        if not isinstance(symbol, Symbol) or symbol.name in CONSTANTS:
            raise InputError(f"a symbol cannot be named '{clipped(obj.name)}'")
        if symbol in self._symbols.values():
            raise InputError(f"two different symbols are named {clipped(symbol.name)}: do their assumptions differ?")
        return self._symbols.setdefault(obj, symbol)

    def _compound(self, obj: Any, depth: int) -> Expr:
        if obj.is_Add:
            terms = [self._tree(term, depth) for term in obj.as_ordered_terms()]
            return Add(tuple(terms))
        if obj.is_Mul or (obj.is_Pow and obj.exp.is_Rational and obj.exp < 0):
            return self._quotient(obj, depth)
        if obj.is_Pow:
            return _power(self._tree(obj.base, depth), self._tree(obj.exp, depth))
        if isinstance(obj, sympy.Sum | sympy.Product):
            tree = self._tree(obj.function, depth)
            for limits in obj.limits:
                name = type(obj).__name__
                bounds = limits[:1] if name == "Sum" and limits[1:] == (-sympy.oo, sympy.oo) else limits
                tree = functions.apply(name, [tree, *(self._tree(bound, depth) for bound in bounds)])
            return tree
        args, name = [self._tree(arg, depth) for arg in obj.args], type(obj).__name__
        if isinstance(obj, sympy.Tuple):
            return List(tuple(args))
        if isinstance(obj, AppliedUndef) and name not in _UNKNOWN_TO_SYMPY:
            if not (name.isascii() and name.isalnum() and name[0].isalpha()) or name in functions.CANONICAL:
                raise InputError(f"an undefined function cannot be named '{clipped(name)}'")
            return Call(name, tuple(args))
        if not functions.arities(name):
            raise InputError(f"SymPy's {clipped(name)} has no counterpart in summa's language")
        return functions.apply(name, args)

    def _quotient(self, obj: Any, depth: int) -> Expr:
        """A product, with its negative powers below the line and its sign in front."""
        coefficient, top, bottom = Fraction(1), list[Expr](), list[Expr]()
        for factor in obj.as_ordered_factors():
            if factor.is_Rational:
                coefficient *= Fraction(int(factor.p), int(factor.q))
            elif factor.is_Pow and factor.exp.is_Rational and factor.exp < 0:
                bottom.append(_power(self._tree(factor.base, depth), self._tree(-factor.exp, depth)))
            else:
                top.append(self._tree(factor, depth))
        for factors, value in ((top, abs(coefficient.numerator)), (bottom, coefficient.denominator)):
            if value != 1:
                factors.insert(0, Number(value))
        tree = functions.product_of(top or [ONE])
        tree = Div(tree, functions.product_of(bottom)) if bottom else tree
        return Neg(tree) if coefficient < 0 else tree


def _power(base: Expr, exponent: Expr) -> Expr:
    return (
        base if exponent == ONE else call("sqrt", base) if exponent == Div(ONE, functions.TWO) else Pow(base, exponent)
    )
