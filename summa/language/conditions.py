"""The grammar of conditions inside an expression, in every notation. Each is read as its indicator."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from summa.language import indicators, names
from summa.language.tree import ONE, ZERO, Call, Expr, Number

if TYPE_CHECKING:
    from summa.language.grammar import Grammar

_RELATIONS = ("=", "!=", "<", "<=", ">", ">=", "≡")
_PARITIES = ("even", "odd")
_CONTINUATIONS = frozenset({*_RELATIONS, *_PARITIES, "is", "and", "or", "∤"})
_TRUTHS = {"True": ONE, "true": ONE, "False": ZERO, "false": ZERO}
_CONNECTIVES = {"And": indicators.conjunction, "Or": indicators.disjunction}
_Predicate = tuple[int, Callable[..., Expr]]
"""The number of arguments, and the indicator as a function of them."""


def _remainder(*, odd: bool) -> _Predicate:
    return 1, lambda n: indicators.parity(n, odd=odd)


def _relation(sign: str) -> _Predicate:
    return 2, lambda left, right: indicators.comparison(left, sign, right)


_PREDICATES: dict[str, _Predicate] = {
    **{name: _remainder(odd=False) for name in ("EvenQ", "evenp", "is_even")},
    **{name: _remainder(odd=True) for name in ("OddQ", "oddp", "is_odd")},
    "Divisible": (2, lambda n, m: indicators.congruence(n, ZERO, m)),
    **dict(zip(("Eq", "Ne", "Lt", "Le", "Gt", "Ge"), map(_relation, _RELATIONS), strict=False)),
}
TESTS = frozenset({*_PREDICATES, *_CONNECTIVES, "Not", "type"})
"""The functions whose value is true or false."""


def begins(grammar: Grammar) -> bool:
    """Whether what lies ahead can only be a condition."""
    return grammar.peek() in ("not", "!") or _is_test(grammar)


def continues(grammar: Grammar, first: Expr, *, square: bool) -> bool:
    """Whether `first` is the beginning of a condition. In round brackets, `(a|b)` may be a Legendre symbol."""
    return grammar.peek() in _CONTINUATIONS or (grammar.peek() == "|" and (square or indicators.is_indicator(first)))


def _is_test(grammar: Grammar) -> bool:
    return grammar.peek() in TESTS and grammar.peek(1) in ("(", "[") and grammar.peek() not in grammar.scope.defined


def condition(grammar: Grammar, first: Expr | None = None, *, numeric: bool = False) -> Expr:
    """A condition, which may begin with an expression that is read already.

    If `numeric`, a number counts as true unless it is 0, as in PARI and Python.
    """
    alternatives = [[_literal(grammar, numeric) if first is None else _statement(grammar, first, numeric)]]
    while True:
        if _accept_or(grammar):
            alternatives.append([])
        elif not grammar.accept("and"):
            return indicators.disjunction(list(map(indicators.conjunction, alternatives)))
        alternatives[-1].append(_literal(grammar, numeric))


def _accept_or(grammar: Grammar) -> bool:
    """`or`, `||`, or SymPy's `|` after a bracket."""
    if _at_double_bar(grammar):
        grammar.at += 2
        return True
    return grammar.accept("or") or (grammar.peek(-1) == ")" and grammar.accept("|"))


def _at_double_bar(grammar: Grammar) -> bool:
    return grammar.text.startswith("||", grammar.starts[grammar.at])


def _literal(grammar: Grammar, numeric: bool) -> Expr:
    at = grammar.at
    if grammar.peek() in _TRUTHS:
        return _TRUTHS[grammar.take()]
    if not begins(grammar):
        return _statement(grammar, grammar.expression(), numeric)
    with grammar.deeper():
        if grammar.accept("not"):
            return indicators.negation(_literal(grammar, numeric))
        if not grammar.accept("!"):
            return _test(grammar)
        # PARI's ! binds tighter than a relation and Mathematica's looser, so only one operand may follow.
        operand = _test(grammar) if _is_test(grammar) else grammar.atom()
    if not (numeric or indicators.is_indicator(operand)) or grammar.peek() in _RELATIONS:
        raise grammar.error("the reach of ! is ambiguous: put the whole condition after it in brackets", at)
    return indicators.negation(_truth(operand))


def _truth(value: Expr) -> Expr:
    return value if indicators.is_indicator(value) else indicators.comparison(value, "!=", ZERO)


def _test(grammar: Grammar) -> Expr:
    """A call of one of `TESTS`."""
    at, name = grammar.at, grammar.take()
    if name in _PREDICATES:
        count, build = _PREDICATES[name]
        if len(args := names.arguments(grammar)) != count:
            raise grammar.error(f"{name} takes {count} argument{'s' * (count > 1)}, not {len(args)}", at)
        return build(*args)
    grammar.take()
    if name == "type":
        value = grammar.expression()
        grammar.expect(",")
        result = _parity(grammar, value)
    elif name == "Not":
        result = indicators.negation(condition(grammar))
    else:
        parts = [condition(grammar)]
        while grammar.accept(","):
            parts.append(condition(grammar))
        result = _CONNECTIVES[name](parts)
    grammar.close(at + 1)
    return result


def _statement(grammar: Grammar, first: Expr, numeric: bool) -> Expr:
    """What is said of the expression `first`."""
    if grammar.peek() in _RELATIONS:
        return _chain(grammar, first)
    if grammar.peek() == grammar.peek(1) == ":":  # Maple: n::even
        grammar.at += 2
        return _parity(grammar, first)
    if grammar.accept("is") or grammar.peek() in _PARITIES:
        return _parity(grammar, first)
    if numeric or indicators.is_indicator(first):
        if grammar.peek() == "|" and not (_at_double_bar(grammar) or indicators.is_indicator(first)):
            raise grammar.error("| is ambiguous here: write || or use mod")
        return _truth(first)
    if not _at_double_bar(grammar) and grammar.peek() in ("|", "∤"):
        divides = grammar.take() == "|"
        multiple = indicators.congruence(grammar.expression(), ZERO, first)
        return multiple if divides else indicators.negation(multiple)
    raise grammar.unexpected("the rest of a condition such as n = 0, k < n or k even")


def _parity(grammar: Grammar, value: Expr) -> Expr:
    if grammar.peek() not in _PARITIES:
        raise grammar.unexpected("'even' or 'odd'")
    return indicators.parity(value, odd=grammar.take() == "odd")


def _chain(grammar: Grammar, first: Expr) -> Expr:
    """`0 <= k < n`, or a congruence."""
    at, sides, relations = grammar.at, [first], []
    while grammar.peek() in _RELATIONS:
        if grammar.peek(-1) == "!" and grammar.peek() == "=" and grammar.touches():
            raise grammar.error("!= is ambiguous without a space: write a != b or a! = b")
        relations.append(grammar.take())
        start = grammar.at
        sides.append(grammar.expression())
    if len(relations) > 1 and not {"!=", "≡"}.isdisjoint(relations):
        raise grammar.error("this chain is ambiguous: join single relations with 'and'", at)
    if relations in (["="], ["!="], ["≡"]):
        right, modulus = _modulus(grammar, first, sides[1], start)
        if modulus:
            congruent = indicators.congruence(first, right, modulus)
            return indicators.negation(congruent) if relations == ["!="] else congruent
        if relations == ["≡"]:
            raise grammar.unexpected("a modulus")
    return indicators.conjunction(list(map(indicators.comparison, sides, relations, sides[1:])))


def _modulus(grammar: Grammar, left: Expr, right: Expr, start: int) -> tuple[Expr, Expr | None]:
    """The right side, which began at `start`, and the modulus if the relation is a congruence."""
    if grammar.accept("\\pmod"):
        return right, grammar.script()
    if grammar.peek() == "(" and grammar.peek(1) == "mod":
        opened = grammar.at
        grammar.at += 2
        modulus = grammar.expression()
        grammar.close(opened)
        return right, modulus
    if isinstance(right, Call) and right.name == "mod" and grammar.find("mod", start, grammar.at) not in (None, start):
        if grammar.tokens[start - 1] == "≡":
            return right.args[0], right.args[1]
        if not (isinstance(left, Number) or (isinstance(left, Call) and left.name == "mod")):
            raise grammar.error("a = b mod m is ambiguous: write a = b (mod m) or a = mod(b, m)", start)
    return right, None
