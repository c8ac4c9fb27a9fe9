"""A choice between values, as each system writes it. Where no branch applies, the value is 0."""

from __future__ import annotations

from typing import TYPE_CHECKING

from summa.language import conditions
from summa.language.indicators import Branch, first_of
from summa.language.tree import ONE, ZERO, Expr

if TYPE_CHECKING:
    from summa.language.grammar import Grammar

NAMES = frozenset({"Boole", "Iverson", "If", "if", "ifelse", "piecewise", "Which", "Piecewise"})


def conditional(grammar: Grammar, at: int) -> Expr:
    """What follows one of `NAMES`, which is at `at`."""
    name, opened = grammar.tokens[at], grammar.at
    if name == "if" and not (grammar.peek() == "(" and grammar.holds(opened, ",")):
        return _if_then(grammar)
    grammar.take()
    if name in ("Boole", "Iverson"):
        value = conditions.condition(grammar)
    elif name == "Piecewise":
        value = _piecewise(grammar, opened)
    else:
        branches, otherwise = _alternating(grammar, opened, numeric=name == "if")
        if not branches or (name in ("If", "ifelse") and (len(branches) > 1 or otherwise is None)):
            raise grammar.error(f"{name} takes a condition, the value if it holds, and the value otherwise", at)
        value = first_of(branches, otherwise or ZERO)
    grammar.close(opened)
    return value


def _alternating(grammar: Grammar, opened: int, *, numeric: bool) -> tuple[list[Branch], Expr | None]:
    """`condition, value, condition, value, ..`, and perhaps a last value."""
    branches: list[Branch] = []
    while not branches or grammar.accept(","):
        if grammar.find(",", grammar.at, grammar.partner(opened)) is None:
            return branches, grammar.expression()
        indicator = conditions.condition(grammar, numeric=numeric)
        grammar.expect(",")
        branches.append((indicator, grammar.expression()))
    return branches, None


def _piecewise(grammar: Grammar, opened: int) -> Expr:
    """SymPy's `(value, condition), ..` or Mathematica's `{{value, condition}, ..}, otherwise`."""
    if grammar.tokens[opened] == "(":
        return first_of(_pairs(grammar, "("))
    grammar.expect("{")
    branches = _pairs(grammar, "{")
    grammar.close(opened + 1)
    return first_of(branches, grammar.expression() if grammar.accept(",") else ZERO)


def _pairs(grammar: Grammar, opener: str) -> list[Branch]:
    branches: list[Branch] = []
    while not branches or grammar.accept(","):
        opened = grammar.at
        grammar.expect(opener)
        value = grammar.expression()
        grammar.expect(",")
        branches.append((conditions.condition(grammar), value))
        grammar.close(opened)
    return branches


def _if_then(grammar: Grammar) -> Expr:
    """Maple's and Maxima's `if c then a elif d then b else e`."""
    branches: list[Branch] = []
    while not branches or grammar.accept("elif", "elseif"):
        indicator = conditions.condition(grammar)
        grammar.expect("then")
        branches.append((indicator, grammar.expression()))
    grammar.expect("else")
    otherwise = grammar.expression()
    if not grammar.accept("fi") and grammar.accept("end"):
        grammar.accept("if")
    return first_of(branches, otherwise)


def postfix_if(grammar: Grammar, value: Expr) -> Expr:
    """The rest of Python's `value if condition else other`."""
    at = grammar.at
    grammar.expect("if")
    with grammar.deeper():
        indicator = conditions.condition(grammar, numeric=True)
        if not grammar.accept("else"):
            raise grammar.error("this 'if' has no 'else'; a condition on the whole claim goes after 'for'", at)
        return first_of([(indicator, value)], grammar.expression())


def cases(grammar: Grammar) -> Expr:
    """The rows of LaTeX's `cases`. The tokenizer has made a comma of each `&`."""
    opened = grammar.at
    grammar.expect("{")
    branches: list[Branch] = []
    while not branches or (grammar.accept("\\atop") and grammar.peek() != "}"):
        value = grammar.expression()
        if not grammar.accept(",", ";"):
            raise grammar.unexpected("'&' and a condition")
        grammar.accept(",")
        grammar.accept("if", "for")
        branches.append((ONE if grammar.accept("otherwise", "else") else conditions.condition(grammar), value))
        grammar.accept(",", ";", ".")
    grammar.close(opened)
    return first_of(branches)
