"""Text in any supported notation to a tree of canonical functions. Nothing is simplified or evaluated."""

from __future__ import annotations

from summa.language.exponentials import with_eulers_number
from summa.language.grammar import Grammar
from summa.language.scope import Scope, scope_of
from summa.language.tokens import Source, tokenize
from summa.language.tree import Expr


def parse_expression(text: str) -> Expr:
    """The tree of one expression. Raises `InputError` if it is malformed, ambiguous or beyond the limits."""
    source = tokenize(text)
    return with_eulers_number([parse_source(source, scope_of([source], {}))], [source], set())[0]


def parse_source(source: Source, scope: Scope) -> Expr:
    """The tree of one expression that is part of a larger input."""
    grammar = grammar_for(source, scope)
    tree = grammar.complete()
    grammar.finish()
    return tree


def grammar_for(source: Source, scope: Scope) -> Grammar:
    if source.tex:
        from summa.language.tex_grammar import TexGrammar

        return TexGrammar(source, scope)
    return Grammar(source, scope)
