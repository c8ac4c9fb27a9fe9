"""Limits on input. They lie far above real use, and keep a slip of the finger from exhausting the machine."""

from __future__ import annotations

from fractions import Fraction
from math import ceil, comb, factorial, floor, log10, prod

from summa.language.errors import InputError
from summa.language.tree import Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol, children

MAX_LENGTH = 20_000_000
"""Characters in one expression."""
MAX_NESTING = 60
"""Brackets, signs and exponents inside one another. The parser takes about ten stack frames for each."""
MAX_DEPTH = 100
"""Levels of a tree, so that a recursive walk may take several stack frames for each."""
MAX_GROWTH = 200_000
"""Nodes that definitions and rewritten functions may add to what was typed."""
MAX_ORDER = 100_000
"""A constant exponent, or the constant index of a factorial or one of its kin."""
MAX_DIGITS = 1_000_000
"""Digits of a constant, by estimate."""

TOO_DEEP = f"the expression is more than {MAX_DEPTH} levels deep (each / of a chain a/b/c/... is a level)"
_FOLLOWED = 1000
"""A constant of more digits is not computed here: it counts as beyond `MAX_ORDER`."""
_INDEX = dict.fromkeys(("factorial", "gamma", "catalan", "fibonacci", "lucas", "harmonic"), 0) | {
    "pochhammer": 1,
    "qpochhammer": 2,
}

Places = dict[int, tuple[Expr, str, int]]
"""The text and position at which nodes were typed, by their `id`. Holding the node keeps that `id` its own."""
_Value = int | Fraction
_Size = tuple[float, _Value | None, bool]
"""Digits by estimate (a symbol has one), the value if it was computed, and whether only numbers occur."""


class Budget:
    """Checks trees against the limits, with one allowance of nodes for all of them."""

    def __init__(self, characters: int) -> None:
        self._nodes = 2 * characters + MAX_GROWTH
        self._places: Places = {}

    def check(self, tree: Expr, places: Places | None = None) -> Expr:
        """The tree, if it is within the limits."""
        self._places = places or {}
        self._measure(tree, 1)
        return tree

    def _measure(self, node: Expr, depth: int) -> _Size:
        self._nodes -= 1
        if depth > MAX_DEPTH:
            raise InputError(TOO_DEEP)
        if self._nodes < 0:
            raise InputError(f"written out in full, the input grows by more than {MAX_GROWTH:,} operations")
        if type(node) is Symbol:
            return 1, None, False
        if type(node) is Number:
            return _exactly(node.value)
        parts = [self._measure(child, depth + 1) for child in children(node)]
        if isinstance(node, Pow):
            size = self._power(node, *parts)
        elif isinstance(node, Call):
            size = self._call(node, parts)
        else:
            size = _arithmetic(node, parts)
        if size[0] > MAX_DIGITS:
            raise self._error(node, f"this is too large to expand: the limit is {MAX_DIGITS:,} digits")
        return size

    def _power(self, node: Pow, base: _Size, exponent: _Size) -> _Size:
        (digits, value, constant), power = base, exponent[1]
        if value in (0, 1, -1):
            return (0, value ** (power % 2), True) if value and isinstance(power, int) else (0, None, False)
        self._require_small(node, exponent, "a constant exponent")
        if power is None:
            return digits, None, False
        digits *= float(max(power, -power))
        if value is not None and isinstance(power, int) and digits <= _FOLLOWED:
            return _exactly(Fraction(value) ** power)
        return digits, None, constant

    def _call(self, node: Call, parts: list[_Size]) -> _Size:
        if node.name in _INDEX:
            self._require_small(node, parts[_INDEX[node.name]], f"the constant index of {node.name}")
        match node.name, [value for _, value, _ in parts]:
            case "factorial" | "gamma", [int(n)] if n > 0:
                n -= node.name == "gamma"
                return _exactly(factorial(n)) if n < 400 else (n * log10(n), None, True)
            case "binomial" | "qbinomial", [int() | Fraction() as top, int(bottom), *rest] if bottom >= 0:
                order = min(bottom, max(top - bottom, 0)) if isinstance(top, int) and top >= 0 else bottom
                self._require_small(node, _exactly(order), f"the constant index of {node.name}")
                digits = order * parts[0][0]
                if isinstance(top, int) and top >= 0 and not rest and digits <= _FOLLOWED:
                    return _exactly(comb(top, bottom))
                return digits, None, not rest
            case "floor" | "ceiling", [int() | Fraction() as value]:
                return _exactly(floor(value) if node.name == "floor" else ceil(value))
        return 1, None, False

    def _require_small(self, node: Expr, size: _Size, what: str) -> None:
        digits, value, constant = size
        small = not (constant and digits > _FOLLOWED) if value is None else -MAX_ORDER <= value <= MAX_ORDER
        if not small:
            raise self._error(node, f"{what} may be at most {MAX_ORDER:,}")

    def _error(self, node: Expr, cause: str) -> InputError:
        place = self._places.get(id(node))
        return InputError(cause, *place[1:]) if place else InputError(cause)


def _exactly(value: _Value) -> _Size:
    digits = log10(max(abs(value.numerator), value.denominator))
    return digits, None if digits > _FOLLOWED else value.numerator if value.denominator == 1 else value, True


def _arithmetic(node: Expr, parts: list[_Size]) -> _Size:
    sizes = [part[0] for part in parts]
    digits = max(sizes) if isinstance(node, Add) else sum(sizes)
    if not all(part[2] for part in parts):
        return digits, None, False
    values = [value for _, value, _ in parts if value is not None]
    if len(values) == len(parts) and sum(sizes) <= 10 * _FOLLOWED:
        match node:
            case Add():
                return _exactly(sum(values))
            case Mul():
                return _exactly(prod(values))
            case Neg():
                return _exactly(-values[0])
            case Div() if values[1]:
                return _exactly(Fraction(values[0]) / values[1])
    return digits, None, True
