"""A claim: as it was written, and as it was understood."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from summa.language.tree import Expr, free_symbols


class ClaimText(NamedTuple):
    """The `identity`, `for` and `where` of an identity file."""

    identity: str
    domain: tuple[str, ...] = ()
    where: tuple[str, ...] = ()


class Condition(NamedTuple):
    """A chain such as `0 <= m < n`. Each relation is one of `<`, `<=`, `=`, `>=`, `>`."""

    sides: tuple[Expr, ...]
    relations: tuple[str, ...]


class Definition(NamedTuple):
    name: str
    parameters: tuple[str, ...]
    body: Expr


@dataclass(frozen=True, slots=True)
class Claim:
    """All `sides` are equal at each integer point of `variables` that meets the `conditions`.

    A claim with one side is a bare expression, about which something is to be derived.
    """

    sides: tuple[Expr, ...]
    """With every definition expanded."""
    variables: tuple[str, ...]
    conditions: tuple[Condition, ...]
    written: tuple[Expr, ...] = ()
    """The sides before the definitions were expanded; empty if there are none."""
    definitions: tuple[Definition, ...] = ()

    @property
    def parameters(self) -> frozenset[str]:
        """The generic symbols."""
        return frozenset[str]().union(*map(free_symbols, self.sides)).difference(self.variables)
