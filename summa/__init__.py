"""Complete proofs of hypergeometric, binomial and q-series identities.

The names below load on first use, so that the command line does not wait for SymPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Decomposition",
    "Factorization",
    "InputError",
    "Proof",
    "Recurrence",
    "Result",
    "Telescoper",
    "Value",
    "applicable",
    "decompose",
    "evaluate",
    "gff",
    "gosper",
    "hyper",
    "prove",
    "recurrence",
    "simplify",
    "telescope",
    "verify",
]

if TYPE_CHECKING:
    from summa.api.functions import (
        applicable,
        decompose,
        evaluate,
        gff,
        gosper,
        hyper,
        prove,
        recurrence,
        simplify,
        telescope,
        verify,
    )
    from summa.api.results import Decomposition, Factorization, Proof, Recurrence, Result, Telescoper, Value
    from summa.language.errors import InputError
else:

    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'summa' has no attribute {name!r}")
        return getattr(import_module("summa.api.functions"), name)

    def __dir__():
        return sorted(__all__)
