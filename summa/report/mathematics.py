"""Formulas in LaTeX's mathematics, in one piece or so that they can break across lines."""

from __future__ import annotations

from textwrap import wrap

from summa.language.latex import latex
from summa.language.tree import BINDERS, Add, Call, Div, Expr, List, Mul, Neg, Number, Pow, Symbol, children
from summa.prover.outcome import Formula
from summa.report.transcript import written

_RELATIONS = {"!=": r"\ne", "<=": r"\le", ">=": r"\ge"}
_LINE, _PIECE = 85, 45
"""Rough widths, in digits, of a line and of what is kept in one piece once a formula has to break."""
_STACKED = ("binomial", "qbinomial")


def mathematics(formula: Formula) -> str:
    return written(formula, latex, _relation)


def fits(formula: Formula) -> bool:
    return sum(_width(side) + 2 for side in formula.sides) <= _LINE


def breakable(formula: Formula) -> str:
    """TeX breaks no fraction and nothing between \\left and \\right, so the wide ones are written flat."""
    return written(formula, _broken, _relation)


def _relation(relation: str) -> str:
    return _RELATIONS.get(relation, relation)


def _width(node: Expr) -> int:
    widths = [_width(child) for child in children(node)]
    match node:
        case Number(value):
            return value.bit_length() * 3 // 10 + 1
        case Symbol():
            return 1
        case Div():
            return max(widths) + 1
        case Call(name) if name in _STACKED:
            return max(widths) + 3
        case Call("hyper" | "qhyper"):
            return max(widths[:2]) + sum(widths[2:]) + 8
        case Call(name) if name in BINDERS:
            return widths[0] + max(widths[1:]) + 3
        case Add() | List():
            return sum(widths) + 2 * len(widths) - 1
        case Call():
            return sum(widths) + 2
    return sum(widths)


def _broken(node: Expr) -> str:
    if _width(node) <= _PIECE:
        return latex(node)
    match node:
        case Number(value):
            return "\\allowbreak\n".join(wrap(str(value), 10))
        case Neg(operand):
            return "-" + _term(operand)
        case Add((first, *rest)):
            signed = (f"- {_term(t.operand)}" if isinstance(t, Neg) else f"+ {_term(t)}" for t in rest)
            return "\n".join([_broken(first), *signed])
        case Mul(factors):
            return "\n\\cdot ".join(map(_factor, factors))
        case Div(numerator, denominator) if _width(node) > _LINE:
            return f"{_bracketed(numerator)}\n\\mathbin{{\\big/}} {_bracketed(denominator)}"
        case Pow(base, exponent):
            return f"{_bracketed(base)}^{{{latex(exponent)}}}"
        case Call(name, (body, index, *limits)) if name in BINDERS:
            reach = (
                f"_{{{latex(index)}={latex(limits[0])}}}^{{{latex(limits[1])}}}" if limits else f"_{{{latex(index)}}}"
            )
            return f"\\{'sum' if name == 'sum' else 'prod'}{reach} {_term(body)}"
    return f"\\fit{{{latex(node)}}}"


def _bracketed(node: Expr) -> str:
    return _broken(node) if isinstance(node, Number | Symbol) else f"\\bigl({_broken(node)}\\bigr)"


def _term(node: Expr) -> str:
    return _bracketed(node) if isinstance(node, Add | Neg) else _broken(node)


def _factor(node: Expr) -> str:
    reaches_right = isinstance(node, Call) and node.name in BINDERS
    flat_quotient = isinstance(node, Div) and _width(node) > _LINE
    return _bracketed(node) if reaches_right or flat_quotient else _term(node)
