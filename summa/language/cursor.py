"""A position in a list of tokens, and the errors that point at one."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

from summa.language.errors import InputError, clipped
from summa.language.tokens import END, Source, nesting_change
from summa.language.tree import Expr

CLOSERS = {"(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉", "|": "|"}
_HINTS = {
    "...": "an ellipsis cannot be read: write a sum or a product",
    "!=": "only equations can be proved; a factorial is written without a space, as in n! = ...",
    "<": "only equations can be proved; conditions go in `for`",
    ":=": "a definition goes in `where`",
    "!": "!n may be a subfactorial or a negation: write a sum, or [n = 0]",
    "choose": "its reach is ambiguous: write binomial(n, k)",
    ".": "a product is written with *",
}
_HINTS |= dict.fromkeys(("<=", ">", ">="), _HINTS["<"])


class Cursor:
    def __init__(self, source: Source) -> None:
        self.text, self.tokens, self.starts = source.text, source.tokens, source.starts
        self.at = 0

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[min(self.at + ahead, len(self.tokens) - 1)]

    def take(self) -> str:
        token = self.tokens[self.at]
        self.at += token != END
        return token

    def accept(self, *tokens: str) -> bool:
        """Step over the next token if it is one of these."""
        found = self.tokens[self.at] in tokens
        self.at += found
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.unexpected(f"'{token}'")

    def close(self, opened: int) -> None:
        """Step over the partner of the bracket at `opened`."""
        if self.peek() == END:
            raise self.error(f"this '{self.tokens[opened]}' is never closed", opened)
        self.expect(CLOSERS[self.tokens[opened]])

    def partner(self, at: int) -> int:
        """Where the bracket at `at` closes; at the last token, if nowhere. Any other token is its own partner."""
        return self._partners.get(at, at)

    def holds(self, opened: int, token: str) -> bool:
        """Whether the brackets that open at `opened` hold this token, outside any inner brackets."""
        return self.find(token, opened + 1, self.partner(opened)) is not None

    def find(self, token: str, start: int, stop: int) -> int | None:
        """The first place of a token from `start` up to `stop`, outside any brackets that open there."""
        while start < stop and self.tokens[start] != token:
            start = self.partner(start) + 1
        return start if start < stop else None

    @cached_property
    def _partners(self) -> dict[int, int]:
        partners, unclosed = {}, []
        for i, change in enumerate(map(nesting_change, self.tokens)):
            if change > 0:
                unclosed.append(i)
            elif change < 0 and unclosed:
                partners[unclosed.pop()] = i
        return partners | dict.fromkeys(unclosed, len(self.tokens) - 2)

    def touches(self) -> bool:
        """Whether the next token follows the last with no space between."""
        return not self.text[self.starts[self.at] - 1].isspace()

    def quote(self, start: int, stop: int | None = None) -> str:
        """The text of a run of tokens, by default up to the next one."""
        return clipped(self.text[self.starts[start] : self.starts[self.at if stop is None else stop]])

    def error(self, cause: str, at: int | None = None) -> InputError:
        return InputError(cause, self.text, self.starts[self.at if at is None else at])

    def ambiguous(self, start: int, first: str, second: str) -> InputError:
        return self.error(f"{self.quote(start)} is ambiguous: write {first} or {second}", start)

    def unexpected(self, wanted: str) -> InputError:
        token = self.peek()
        if token == END:
            return self.error(f"the input ends where {wanted} should follow" if self.at else "the input is empty")
        hint = f" ({_HINTS[token]})" if token in _HINTS else ""
        return self.error(f"expected {wanted}, found '{clipped(token)}'{hint}")

    def placed(self, at: int, build: Callable[..., Expr], *args: Any) -> Expr:
        """The result of `build`, whose errors are given a place."""
        try:
            return build(*args)
        except InputError as error:
            raise self.error(error.cause, at) from None
