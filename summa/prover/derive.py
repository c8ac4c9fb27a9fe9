"""What is to be proved about a bare sum."""

from __future__ import annotations

from collections.abc import Iterator

from summa.language.claim import Claim


def derived_claims(claim: Claim, variable: str | None) -> Iterator[Claim]:
    yield from ()
