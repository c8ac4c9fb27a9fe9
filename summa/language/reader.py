"""Claims: from their text to their meaning, and back."""

from __future__ import annotations

from collections.abc import Sequence

from summa.language.claim import Claim, ClaimText, Condition, Definition
from summa.language.cursor import CLOSERS
from summa.language.definitions import Expander, Head, split_definition
from summa.language.errors import InputError, clipped
from summa.language.exponentials import with_eulers_number
from summa.language.grammar import RELATIONS, Grammar
from summa.language.indicators import is_indicator
from summa.language.labels import split_label
from summa.language.linear import linear_form
from summa.language.parser import grammar_for, parse_source
from summa.language.printer import show, show_condition
from summa.language.scope import Scope, scope_of, symbol_name
from summa.language.tokens import END, Source, nesting_change, tokenize
from summa.language.tree import BINDERS, ZERO, Call, Expr, List, Symbol, call, children, free_symbols, is_iterated, walk


def read_claim(text: ClaimText) -> Claim:
    """The claim that a text makes, with its definitions expanded and its domain explicit."""
    whole = tokenize(text.identity)
    domain = [tokenize(line) for line in text.domain if line.strip()]
    lines = [tokenize(line) for line in text.where if line.strip()]
    heads = list(map(split_definition, lines))
    identity, label = split_label(whole, [head.name for head in heads])
    heads += [label] if label else []
    scope = _scope([whole, *domain, *lines], heads)
    bodies = [parse_source(head.body, scope) for head in heads]
    grammar = grammar_for(identity, scope)
    typed = _sides(grammar)
    if identity is not whole and len(typed) == 1 and not any(map(is_iterated, walk(typed[0]))):
        cause = f"unknown function {whole.tokens[0]}: define it with `where`"
        raise InputError(cause, whole.text, whole.starts[0])

    taken = {name for head in heads for name in (head.name, *head.parameters)}
    taken.update(identity.tokens[grammar.at :], *(source.tokens for source in domain))
    trees = with_eulers_number([*typed, *bodies], [identity, *lines], taken)
    written = tuple(trees[: len(typed)])
    definitions = tuple(
        Definition(head.name, head.parameters, body) for head, body in zip(heads, trees[len(typed) :], strict=True)
    )
    expander = Expander(definitions, len(text.identity) + sum(map(len, text.where))) if definitions else None
    sides = tuple(map(expander.expand, written)) if expander else written
    separated = grammar.accept(",")
    conditions = _conditions(grammar, expander) if grammar.accept("for") or separated else []
    grammar.finish()
    for source in domain:
        conditions += _conditions(grammar_for(source, scope), expander)

    if conditions:
        variables = _ordered({name for c in conditions for side in c.sides for name in free_symbols(side)})
    else:
        variables = _ordered({name for side in sides for name in _in_limits(side) | (free_symbols(side) & {"n"})})
        conditions = [Condition((Symbol(name), ZERO), (">=",)) for name in variables]
    return Claim(sides, variables, tuple(conditions), written if definitions else (), definitions)


def _scope(sources: Sequence[Source], heads: Sequence[Head]) -> Scope:
    """The scope that the definitions share with the other parts of the input."""
    defined: dict[str, int] = {}
    for head in heads:
        if head.name in defined:
            raise InputError(f"{clipped(head.name)} is defined twice", head.body.text, 0)
        defined[head.name] = len(head.parameters)
    implicit = (name for head in heads for name in _names(head.body) - set(head.parameters))
    return scope_of(sources, defined, implicit)


def _names(source: Source) -> set[str]:
    """Every name that a symbol of the text may have."""
    tokens = source.tokens
    subscripted = (
        f"{symbol_name(tokens[i - 1])}_{symbol_name(tokens[i + 1 + (tokens[i + 1] == '{')])}"
        for i, token in enumerate(tokens)
        if token == "_"
    )
    return {*map(symbol_name, set(tokens)), *subscripted}


def _sides(grammar: Grammar) -> tuple[Expr, ...]:
    if grammar.peek() == "Eq" and grammar.peek(1) == "(":
        grammar.at += 2
        left = grammar.complete()
        grammar.expect(",")
        right = grammar.complete()
        grammar.close(1)
        return left, right
    sides = [grammar.complete()]
    while grammar.accept("="):
        sides.append(grammar.complete())
    if len(sides) == 1 and grammar.round_conditions and is_indicator(sides[0]):
        raise grammar.error("this is ambiguous: remove the brackets around a claim", 0)
    return tuple(sides)


def _conditions(grammar: Grammar, expander: Expander | None) -> list[Condition]:
    """The rest of the text, as a list of linear conditions."""
    conditions = [_condition(grammar, expander)]
    while grammar.accept(",", "and", ";"):
        grammar.accept("and")
        conditions.append(_condition(grammar, expander))
    grammar.finish()
    return conditions


def _condition(grammar: Grammar, expander: Expander | None) -> Condition:
    start, sides, relations = grammar.at, list[Expr](), list[str]()
    while True:
        at, side = grammar.at, grammar.complete()
        sides.append(expander.expand(side) if expander else side)
        if linear_form(sides[-1]) is None:
            raise grammar.error("a condition must be linear, with rational coefficients", at)
        if grammar.peek() not in (*RELATIONS, ".."):
            break
        relations.append(grammar.take())
    if relations == ["=", ".."]:
        sides, relations = [sides[1], sides[0], sides[2]], ["<=", "<="]
    if not relations or ".." in relations or grammar.peek() == "!=":
        raise grammar.error("a condition is written with <, <=, =, >= or >, as in n >= 1 or 0 <= m <= n")
    if not any(map(free_symbols, sides)):
        raise grammar.error("this condition names no variable", start)
    return Condition(tuple(sides), tuple(relations))


def _in_limits(node: Expr) -> frozenset[str]:
    """The free symbols that occur in a limit of a sum or product."""
    match node:
        case Call(name, (body, Symbol(index), *limits)) if name in BINDERS:
            return (_in_limits(body) - {index}).union(*map(free_symbols, limits))
    return frozenset().union(*map(_in_limits, children(node)))


def _ordered(variables: set[str]) -> tuple[str, ...]:
    return tuple(sorted(variables, key=lambda name: (name != "n", name)))


def claim_text(claim: Claim) -> ClaimText:
    """The claim in canonical syntax, with its domain explicit. Reading it gives the same claim."""
    where = []
    for definition in claim.definitions:
        parameters = f"({','.join(definition.parameters)})" if definition.parameters else ""
        where.append(f"{definition.name}{parameters} = {show(definition.body, exact=True)}")
    return ClaimText(
        " = ".join(show(side, exact=True) for side in claim.written or claim.sides),
        tuple(show_condition(condition, exact=True) for condition in claim.conditions),
        tuple(where),
    )


def parse_list(text: str) -> tuple[Expr, ...]:
    """The expressions of `[-n, b]`, `-n, b` or `[]`."""
    source = tokenize(text)
    return _items(grammar_for(source, scope_of([source], {})))


def _items(grammar: Grammar) -> tuple[Expr, ...]:
    bracketed = nesting_change(grammar.peek()) == 1 and grammar.partner(0) == len(grammar.tokens) - 2
    grammar.at += bracketed
    items = []
    if grammar.peek() != (CLOSERS[grammar.tokens[0]] if bracketed else END):
        items.append(grammar.complete())
        while grammar.accept(","):
            items.append(grammar.complete())
    if bracketed:
        grammar.close(0)
    grammar.finish()
    return tuple(items)


def series_text(
    upper: Sequence[str],
    lower: Sequence[str],
    z: str,
    equals: str | None,
    base: str | None,
    where: Sequence[str] = (),
) -> str:
    """The identity for a series given by its parameters; a q-series if it has a `base`.

    An item of `upper` or `lower` may hold several parameters. `where` is needed if a part uses a definition.
    """
    rows = [list(map(tokenize, row)) for row in (upper, lower)]
    arguments = [tokenize(part) for part in (base, z) if part is not None]
    right = [] if equals is None else [tokenize(equals)]
    lines = [tokenize(line) for line in where if line.strip()]
    scope = _scope([*rows[0], *rows[1], *arguments, *right, *lines], list(map(split_definition, lines)))
    lists = [List(tuple(item for source in row for item in _items(grammar_for(source, scope)))) for row in rows]
    left = call("hyper" if base is None else "qhyper", *lists, *(parse_source(part, scope) for part in arguments))
    return " = ".join(show(side, exact=True) for side in [left, *(parse_source(part, scope) for part in right)])
