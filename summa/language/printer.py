"""Trees to canonical syntax."""

from __future__ import annotations

from summa.language.claim import Condition
from summa.language.tree import BINDERS, Add, Call, Div, Expr, List, Mul, Neg, Number, Pow, Symbol, walk

_SPACED = BINDERS | {"hyper", "qhyper"}


def show(expr: Expr, *, exact: bool = False) -> str:
    """The expression with no more brackets than its meaning needs.

    With `exact`, it has those that make it read back as the very same tree: `a*(b/c)` for `a*b/c`.
    """
    return _text(expr, exact, spaced=True)


def show_condition(condition: Condition, *, exact: bool = False) -> str:
    first, *rest = (_text(side, exact) for side in condition.sides)
    return first + "".join(f" {relation} {side}" for relation, side in zip(condition.relations, rest, strict=True))


def digits(value: int) -> str:
    """`str`, without Python's limit on length."""
    if value.bit_length() < 2000:
        return str(value)
    from flint import fmpz

    return str(fmpz(value))


def _text(node: Expr, exact: bool, spaced: bool = False) -> str:
    match node:
        case Symbol(name):
            return name
        case Number(value):
            return digits(value)
        case Mul((first, *rest)):
            return "*".join([_leading(first, exact, in_product=True), *(_factor(factor, exact) for factor in rest)])
        case Pow(base, exponent):
            return f"{_operand(base, exact or _has_poles(base))}^{_operand(exponent, exact)}"
        case Add(terms):
            return _sum(terms, exact, spaced)
        case Neg(operand):
            return "-" + _factor(operand, exact)
        case Div(top, bottom):
            write = _text if isinstance(bottom, Pow) else _operand
            return f"{_leading(top, exact, in_product=False)}/{write(bottom, exact or _has_poles(bottom))}"
        case Call(name, args):
            parts = [_text(arg, exact) for arg in args]
            roomy = name in _SPACED or any(" " in part for part in parts)
            return f"{name}({(', ' if roomy else ',').join(parts)})"
        case List(items):
            return f"[{', '.join(_text(item, exact) for item in items)}]"
    return "1"  # The empty product.


def _has_poles(node: Expr) -> bool:
    """Whether regrouping this denominator could change which poles count as zeros of its reciprocal."""
    match node:
        case Neg(Mul() as product):
            return any(isinstance(part, Call) for part in walk(product))
        case Mul(factors) if any(isinstance(factor, Div | Mul) for factor in factors):
            return any(isinstance(part, Call) for part in walk(node))
        case Mul(factors):
            return any(map(_has_poles, factors))
    return False


def _sum(terms: tuple[Expr, ...], exact: bool, spaced: bool) -> str:
    """Inside brackets, only a sum whose terms have brackets of their own is spaced."""
    signs, parts = list[bool](), list[str]()
    for term in terms if exact else _flattened(terms):
        if parts and isinstance(term, Neg):
            negative, text = True, _text(term.operand, exact)
            text = f"({text})" if isinstance(term.operand, Add) or text.startswith("-") else text
        else:
            text = _operand(term, exact) if isinstance(term, Add) else _text(term, exact)
            negative = bool(parts) and text.startswith("-")
            if negative:
                negative, text = (False, f"({text})") if exact else (True, text[1:])
        signs.append(negative)
        parts.append(text)
    plus, minus = (" + ", " - ") if spaced or any("(" in part for part in parts) else ("+", "-")
    joined = ((minus if negative else plus) + part for negative, part in zip(signs[1:], parts[1:], strict=True))
    return parts[0] + "".join(joined) if parts else "0"


def _flattened(terms: tuple[Expr, ...]) -> list[Expr]:
    return [inner for term in terms for inner in (_flattened(term.terms) if isinstance(term, Add) else (term,))]


def _leading(node: Expr, exact: bool, in_product: bool) -> str:
    """The left operand of `*` or `/`."""
    bracketed = isinstance(node, Add) or (exact and in_product and isinstance(node, Mul))
    return f"({_text(node, exact)})" if bracketed else _text(node, exact)


def _factor(node: Expr, exact: bool) -> str:
    """The right operand of `*`, or the operand of a sign."""
    text = _text(node, exact)
    bracketed = isinstance(node, Add) or text.startswith("-") or (exact and isinstance(node, Mul | Div))
    return f"({text})" if bracketed else text


def _operand(node: Expr, exact: bool) -> str:
    return _text(node, exact) if isinstance(node, Number | Symbol | Call) else f"({_text(node, exact)})"
