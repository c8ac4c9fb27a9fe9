"""The definitions of `where`: their heads, and their expansion."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from summa.language.claim import Definition
from summa.language.cursor import Cursor
from summa.language.errors import InputError, clipped
from summa.language.functions import CANONICAL
from summa.language.limits import Budget
from summa.language.scope import symbol_name
from summa.language.tokens import Source, is_name
from summa.language.tree import BINDERS, CONSTANTS, Call, Expr, Symbol, children, rebuild, substitute

_USAGE = "a definition is written a(n) = ..., with distinct symbols as parameters"


class Head(NamedTuple):
    name: str
    parameters: tuple[str, ...]
    body: Source


def split_definition(source: Source) -> Head:
    """Read `a(n) =`, `a[n_] :=`, `a_n =`, `P_n(x) =`, `a := n ->` or `c =`."""
    cursor = Cursor(source)
    if not is_name(cursor.peek()):
        raise cursor.error(_USAGE)
    name = symbol_name(cursor.take())
    parameters = _parameters(cursor) if cursor.accept("_") else []
    if cursor.peek() in ("(", "["):
        parameters += _parameters(cursor)
    if not cursor.accept("=", ":="):
        raise cursor.error(_USAGE)
    if not parameters and "->" in source.tokens:
        parameters = _parameters(cursor)
        cursor.expect("->")
    if name in CONSTANTS or (name in CANONICAL and parameters):
        raise cursor.error(f"{name} is built in: choose another name", 0)
    if len(set(parameters) - CONSTANTS) < len(parameters):
        raise cursor.error(_USAGE, 0)
    body = Source(source.text, source.tokens[cursor.at :], source.starts[cursor.at :], source.tex)
    return Head(name, tuple(parameters), body)


def _parameters(cursor: Cursor) -> list[str]:
    opened, bracketed = cursor.at, cursor.accept("(", "[", "{")
    found: list[str] = []
    while not found or (bracketed and cursor.accept(",")):
        if not is_name(cursor.peek()):
            raise cursor.error(_USAGE)
        found.append(symbol_name(cursor.take()))
        if cursor.accept("_") and cursor.peek().isdigit():
            found[-1] += f"_{cursor.take()}"
    if bracketed:
        cursor.close(opened)
    return found


class Expander:
    """Replaces defined names by their bodies.

    An argument is never captured by an index in the body. A symbol of the body that is not a parameter means what
    it means where the name is used: with `t(k) = binomial(n,k)`, the `n` of `S(n) = sum(t(k), k)` is that of `t`.
    """

    def __init__(self, definitions: Sequence[Definition], characters: int) -> None:
        self._definitions = {definition.name: definition for definition in definitions}
        self._budget = Budget(4 * characters)
        self._bodies: dict[str, Expr] = {}
        for name in self._dependencies_first():
            definition = self._definitions[name]
            self._bodies[name] = self.expand(definition.body, frozenset(definition.parameters))

    def _dependencies_first(self) -> list[str]:
        from graphlib import CycleError, TopologicalSorter

        uses = {name: self._uses(d.body, frozenset(d.parameters)) for name, d in self._definitions.items()}
        try:
            return list(TopologicalSorter({name: sorted(used) for name, used in uses.items()}).static_order())
        except CycleError as error:
            cycle = clipped(" uses ".join(reversed(error.args[1])))
            raise InputError(f"a definition cannot be recursive ({cycle}): state a recurrence as the claim") from None

    def _uses(self, node: Expr, hidden: frozenset[str]) -> set[str]:
        found = {node.name} if isinstance(node, Symbol | Call) and self._is_use(node, hidden) else set()
        for i, child in enumerate(children(node)):
            found |= self._uses(child, _hidden_in(node, i, hidden))
        return found

    def _is_use(self, node: Symbol | Call, hidden: frozenset[str]) -> bool:
        definition = self._definitions.get(node.name)
        if definition is None or len(definition.parameters) != len(children(node)):
            return False
        return isinstance(node, Call) or node.name not in hidden

    def expand(self, tree: Expr, hidden: frozenset[str] = frozenset()) -> Expr:
        """The tree without defined names, checked against the limits. Symbols in `hidden` are left alone."""
        return self._budget.check(self._replace(tree, hidden))

    def _replace(self, node: Expr, hidden: frozenset[str]) -> Expr:
        if isinstance(node, Symbol | Call) and self._is_use(node, hidden):
            values = [self.expand(arg, hidden) for arg in children(node)]
            parameters = self._definitions[node.name].parameters
            body = self._budget.check(self._bodies[node.name])
            return substitute(body, dict(zip(parameters, values, strict=True)))
        scopes = (_hidden_in(node, i, hidden) for i in range(len(children(node))))
        return rebuild(node, lambda child: self._replace(child, next(scopes)))


def _hidden_in(node: Expr, child: int, hidden: frozenset[str]) -> frozenset[str]:
    """The names that are bound in a child of the node."""
    if child < 2 and isinstance(node, Call) and node.name in BINDERS and isinstance(node.args[1], Symbol):
        return hidden | {node.args[1].name}
    return hidden
