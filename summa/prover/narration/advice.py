"""Remarks on a claim that was not proved, where a symbol may have been meant otherwise than it was read."""

from __future__ import annotations

from collections.abc import Iterator

from summa.language.claim import Claim
from summa.language.tree import BINDERS, Call, Expr, Pow, Symbol, free_symbols, walk


def advice(claim: Claim) -> str:
    """The end of a sentence, or nothing."""
    parameters = claim.parameters
    nodes = [node for side in claim.sides for node in walk(side)]
    counters = parameters & frozenset[str]().union(*(free_symbols(x) for node in nodes for x in _counts(node)))
    remarks = []
    if names := ", ".join(sorted(counters)):
        verb = "are" if len(counters) > 1 else "is"
        remarks.append(f"; {names} {verb} read as generic here: name every integer variable in `for`")
    for node in nodes:
        if isinstance(node, Pow) and isinstance(node.base, Symbol) and node.base.name in parameters & {"e", "E", "i"}:
            remarks.append(
                f"; {node.base.name} is read as a parameter" + " (the imaginary unit is I)" * ("i" in parameters)
            )
            break
    return "".join(remarks)


def _counts(node: Expr) -> Iterator[Expr]:
    """The arguments that are most often integers."""
    match node:
        case Call(name, (_, _, *limits)) if name in BINDERS:
            yield from limits
        case Call("binomial" | "qbinomial", (top, bottom, *_)) if not free_symbols(top) >= free_symbols(bottom):
            yield bottom
        case Call("pochhammer" | "qpochhammer", (*_, count)) | Call("fibonacci" | "lucas" | "harmonic", (count, *_)):
            yield count
