"""When an expression is continuous in some variables at every integer point at which it has a value."""

from __future__ import annotations

from summa.language.tree import BINDERS, CONSTANTS, Add, Call, Div, Expr, Mul, Neg, Number, Pow, Symbol, free_symbols


def is_continuous(node: Expr, moving: frozenset[str], integers: frozenset[str]) -> bool:
    """Whether, for fixed `integers`, it is a rational function of the `moving` names and of powers `x^m`.

    So no limit, index or case may depend on them. Neither may the point at which a `hyper` stops, or which
    terms a sum without limits leaves out.
    """
    if not moving & free_symbols(node):
        return True

    def fine(*parts: Expr) -> bool:
        return all(is_continuous(part, moving, integers) for part in parts)

    match node:
        case Symbol():
            return True
        case Add(parts) | Mul(parts):
            return fine(*parts)
        case Div(top, bottom):
            return fine(top, bottom)
        case Neg(operand):
            return fine(operand)
        case Pow(Symbol(name), exponent) if name not in moving | integers | CONSTANTS:
            return fine(exponent)
        case Pow(operand, index) | Call("binomial" | "pochhammer", (operand, index)):
            return fine(operand) and _is_integer(index, integers)
        case Call("qbinomial", (operand, index, Symbol(base))) | Call("qpochhammer", (operand, Symbol(base), index)):
            return fine(operand) and _is_integer(index, integers) and base not in moving | integers | CONSTANTS
        case Call(name, (body, Symbol(index), *limits)) if name in BINDERS and limits:
            fixed = not any(
                moving & free_symbols(limit) or limit in (Symbol("oo"), Neg(Symbol("oo"))) for limit in limits
            )
            return fixed and is_continuous(body, moving - {index}, integers | {index})
    return False


def _is_integer(node: Expr, integers: frozenset[str]) -> bool:
    match node:
        case Symbol(name):
            return name in integers
        case Add(parts) | Mul(parts) | Call("min" | "max" | "binomial", parts):
            return all(_is_integer(part, integers) for part in parts)
        case Neg(operand) | Pow(operand, Number()):
            return _is_integer(operand, integers)
        case Call("floor" | "ceiling"):
            return free_symbols(node) <= integers
    return isinstance(node, Number)
