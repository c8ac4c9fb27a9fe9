"""The indeterminates of our polynomials, each with what it stands for."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING

from summa.language.tree import Expr, Symbol

if TYPE_CHECKING:
    from summa.algebra.polynomial import Poly


class Kind(IntEnum):
    """In the order of the lexicographic term order. Division by a relation needs algebraic numbers first."""

    ALGEBRAIC = 0
    VARIABLE = 1
    """An integer variable."""
    POWER = 2
    """`q^n`, for a base `q` and an integer variable `n`."""
    PARAMETER = 3
    """Anything generic: `a`, `a^(1/2)`, `q^a`, `exp(I*a)`, `sqrt(pi)`."""
    BASE = 4
    """A parameter that is the base of a q-series."""


@dataclass(frozen=True, eq=False, slots=True, weakref_slot=True)
class Gen:
    """An indeterminate that stands for `expr^(1/root)`, or for `base^variable`. There is one for each `name`.

    Apart from the algebraic ones, the generators of one claim are algebraically independent as functions.
    """

    kind: Kind
    name: str
    expr: Expr
    root: int = 1
    positive: bool = False
    """Positive for positive parameters."""
    variable: str | None = None
    base: Gen | None = None
    level: int = 0
    """An algebraic generator's relation holds only generators of lower level besides itself."""

    def __repr__(self) -> str:
        return self.name

    @property
    def exponent(self) -> Fraction:
        return Fraction(1, self.root)

    @property
    def rank(self) -> tuple[int, int, str]:
        return self.kind, -self.level, self.name


GENERATORS: dict[str, Gen] = {}
RELATIONS: dict[Gen, Poly] = {}
"""For each algebraic generator, a monic polynomial in it that it makes zero."""


def intern(gen: Gen) -> Gen:
    return GENERATORS.setdefault(gen.name, gen)


@cache
def variable(name: str) -> Gen:
    return intern(Gen(Kind.VARIABLE, f"integer {name}", Symbol(name), variable=name))


@cache
def parameter(name: str, root: int = 1, is_base: bool = False) -> Gen:
    kind, label = (Kind.BASE, "base") if is_base else (Kind.PARAMETER, "parameter")
    return intern(Gen(kind, f"{label} {name}" + (f"^(1/{root})" if root > 1 else ""), Symbol(name), root, True))


@cache
def power(base: Gen, name: str) -> Gen:
    return intern(Gen(Kind.POWER, f"{base.name} to the {name}", base.expr, base.root, True, name, base))


ROOT_PI = intern(Gen(Kind.PARAMETER, "pi^(1/2)", Symbol("pi"), 2, True))
