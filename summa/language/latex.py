"""Trees to LaTeX. It needs only amsmath, and avoids what Markdown would eat (`\\,` and `\\\\`)."""

from __future__ import annotations

import re

from summa.language.printer import digits
from summa.language.tokens import GREEK
from summa.language.tree import BINDERS, Add, Call, Div, Expr, List, Mul, Neg, Number, Pow, Symbol

_NAMES = {name: f"\\{name}" for name in (*GREEK.values(), "ell")} | {"oo": r"\infty", "I": r"\mathrm{i}"}
_TALL = re.compile(r"\\(?:frac|binom|genfrac|sum|prod)")
_TEMPLATES = {
    ("binomial", 2): r"\binom{{{}}}{{{}}}",
    ("qbinomial", 3): r"\genfrac{{[}}{{]}}{{0pt}}{{}}{{{}}}{{{}}}_{{{}}}",
    ("sqrt", 1): r"\sqrt{{{}}}",
    ("floor", 1): r"\left\lfloor {} \right\rfloor",
    ("ceiling", 1): r"\left\lceil {} \right\rceil",
    ("delta", 1): r"\delta_{{{},0}}",
    ("delta", 2): r"\delta_{{{},{}}}",
    ("harmonic", 1): "H_{{{}}}",
    ("harmonic", 2): "H_{{{}}}^{{({})}}",
    ("fibonacci", 1): "F_{{{}}}",
    ("lucas", 1): "L_{{{}}}",
}
_OPERATORS = {name: f"\\{name}" for name in ("sin", "cos", "min", "max")} | {
    "gamma": r"\Gamma",
    "catalan": r"\mathrm{Catalan}",
}


def latex(expr: Expr) -> str:
    """The expression, for math mode."""
    match expr:
        case Number(value):
            return digits(value)
        case Symbol(name):
            return _name(name)
        case Add(terms):
            first, *rest = map(latex, terms)
            return first + "".join(f" - {term[1:]}" if term.startswith("-") else f" + {term}" for term in rest)
        case Neg(operand):
            text = latex(operand)
            return "-" + (_bracketed(text) if isinstance(operand, Add) or text.startswith("-") else text)
        case Mul():
            return _product(_factors(expr))
        case Div(top, bottom):
            text = latex(top)
            sign = "-" if text.startswith("-") and not isinstance(top, Add) else ""
            return rf"{sign}\frac{{{text[len(sign) :]}}}{{{latex(bottom)}}}"
        case Pow(base, exponent):
            return f"{latex(base) if _takes_exponent(base) else _bracketed(latex(base))}^{{{latex(exponent)}}}"
        case List(items):
            return ", ".join(map(latex, items)) or "-"
        case Call():
            return _call(expr)


def _name(name: str) -> str:
    if name in _NAMES:
        return _NAMES[name]
    if parts := re.fullmatch(r"([A-Za-z]+)(?:_([A-Za-z0-9]+)|([0-9]+))", name):
        return f"{_name(parts[1])}_{{{_name(parts[2] or parts[3])}}}"
    if re.fullmatch("[A-Za-z]|[0-9]+", name):
        return name
    return rf"\mathit{{{re.sub('[^A-Za-z0-9]', '?', name)}}}"


def _bracketed(text: str) -> str:
    return rf"\left({text}\right)" if _TALL.search(text) else f"({text})"


def _takes_exponent(base: Expr) -> bool:
    if isinstance(base, Call):
        return base.name not in BINDERS and (base.name, len(base.args)) != ("harmonic", 2)
    return isinstance(base, Number | Symbol)


def _factors(node: Expr) -> list[Expr]:
    return [inner for factor in node.factors for inner in _factors(factor)] if isinstance(node, Mul) else [node]


def _product(factors: list[Expr]) -> str:
    pieces: list[str] = []
    for i, factor in enumerate(factors):
        text = latex(factor)
        runs_on = i + 1 < len(factors) and _ends_in_sum(factor)
        if isinstance(factor, Add) or runs_on or (i and text.startswith("-")):
            text = _bracketed(text)
        if i:
            before = factors[i - 1]
            mixed = text.startswith(r"\frac") and pieces[-1][-1].isdigit()
            angle = isinstance(before, Call) and before.name in ("sin", "cos")
            pieces.append(r" \cdot " if text[0].isdigit() or mixed or angle else " ")
        pieces.append(text)
    return "".join(pieces)


def _ends_in_sum(node: Expr) -> bool:
    match node:
        case Neg(last) | Mul((*_, last)):
            return _ends_in_sum(last)
    return isinstance(node, Call) and node.name in BINDERS


def _call(node: Call) -> str:
    name, args = node.name, node.args
    parts = list(map(latex, args))
    if template := _TEMPLATES.get((name, len(args))):
        return template.format(*parts)
    match name, parts:
        case "sum" | "product", [body, index, *limits]:
            sign = r"\sum" if name == "sum" else r"\prod"
            bounds = f"_{{{index}={limits[0]}}}^{{{limits[1]}}}" if limits else f"_{{{index}}}"
            return f"{sign}{bounds} {_bracketed(body) if isinstance(args[0], Add) or body[0] == '-' else body}"
        case "factorial", [n]:
            return f"{n if isinstance(args[0], Number | Symbol) else _bracketed(n)}!"
        case "pochhammer", [a, k]:
            return f"{_bracketed(a)}_{{{k}}}"
        case "qpochhammer", [a, q, k]:
            return f"{_bracketed(f'{a}; {q}')}_{{{k}}}"
        case "mod", _:
            a, m = (p if isinstance(x, Number | Symbol) else _bracketed(p) for x, p in zip(args, parts, strict=True))
            return _bracketed(rf"{a} \bmod {m}")
        case "hyper" | "qhyper", [upper, lower, *rest]:
            above, below = (len(row.items) for row in args if isinstance(row, List))
            letter = "F" if name == "hyper" else r"\phi"
            rows = rf"\genfrac{{}}{{}}{{0pt}}{{}}{{{upper}}}{{{lower}}}"
            return rf"{{}}_{{{above}}}{letter}_{{{below}}}\left({rows}; {', '.join(rest)}\right)"
    return (_OPERATORS.get(name) or _name(name)) + _bracketed(", ".join(parts))
