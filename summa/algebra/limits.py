"""Why a computation stops short: its input is outside the supported class, or time is up."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

MOST_FACTORS = 100_000
"""The longest product or sum that is written out term by term."""


class Obstacle(Exception):
    """No exact result was reached. The message says why, in words for the user."""


class Unsupported(Obstacle):
    """The input lies outside what summa decides."""


class Undefined(Obstacle):
    """A division by zero or a pole."""


class OutOfTime(Exception):
    pass


_deadline: ContextVar[float] = ContextVar("deadline", default=float("inf"))


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """Make `tick` raise after `seconds`. An enclosing limit still holds."""
    token = _deadline.set(min(_deadline.get(), float("inf") if seconds is None else time.monotonic() + seconds))
    try:
        yield
    finally:
        _deadline.reset(token)


def time_left() -> float:
    return _deadline.get() - time.monotonic()


def tick() -> None:
    if time.monotonic() > _deadline.get():
        raise OutOfTime


def check_length(count: int, what: str) -> None:
    if abs(count) > MOST_FACTORS:
        raise Unsupported(f"{what} is too large to write out (the limit is {MOST_FACTORS})")
