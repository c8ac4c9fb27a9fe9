"""The error for input that cannot be read."""

from __future__ import annotations

_WINDOW = 48
"""How many characters are shown on either side of the place."""


class InputError(ValueError):
    """A one-line `cause`, and if there is a place for it, the `text` and a `position` in that text."""

    def __init__(self, cause: str, text: str | None = None, position: int = 0) -> None:
        super().__init__(cause, text, position)
        self.cause, self.text, self.position = cause, text, position

    def __str__(self) -> str:
        if self.text is None or not self.text.strip():
            return self.cause
        before = self.text[: self.position].rpartition("\n")[2]
        after = self.text[self.position :].partition("\n")[0]
        if len(before) > _WINDOW:
            before = "..." + before[-_WINDOW:]
        if len(after) > _WINDOW:
            after = after[:_WINDOW] + "..."
        # Control characters would move the caret, or act on the terminal.
        line = "".join(character if character.isprintable() else " " for character in before + after)
        return f"{self.cause}\n    {line.rstrip()}\n    {' ' * len(before)}^"


def clipped(text: str) -> str:
    """A piece of the input, made fit for quoting in a one-line cause."""
    text = " ".join(text.split())
    text = text if len(text) <= 40 else f"{text[:18]}...{text[-18:]}"
    return "".join(character if character.isprintable() else ascii(character)[1:-1] for character in text)
