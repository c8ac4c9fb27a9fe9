"""The text of a file, however it was saved."""

from __future__ import annotations

import codecs
import re
import sys
import unicodedata
from collections.abc import Callable

MAX_FILE_BYTES = 32 << 20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f]")
_MARKDOWN_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_INVISIBLE = {0xFEFF: None, 0x200B: None, 0xA0: " ", 0x202F: " ", 0x0C: " ", 0x85: " ", 0x2028: " ", 0x2029: " "}


class FileError(Exception):
    """A file, or a part of it, cannot be read."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def read_bytes(path: str, limit: int) -> bytes:
    """The content of a file, or of standard input for `-`."""
    try:
        with open(sys.stdin.fileno() if path == "-" else path, "rb", closefd=path != "-") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise FileError(f"cannot be read: {error.strerror}") from None
    if len(data) > limit:
        raise FileError(f"the file is larger than the limit of {limit >> 20} MB")
    return data


def decode(data: bytes, warn: Callable[[int, str], None]) -> str:
    """Text with `\\n` for line ends. A code page is not marked in a file, so `warn` hears of that guess."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_encoding(data)
    try:
        text = data.decode(encoding, "surrogateescape" if encoding == "utf-8" else "strict")
    except UnicodeDecodeError as error:
        raise FileError(f"the file is not valid {encoding.upper()} at byte {error.start}; save it as UTF-8") from None
    text = re.sub(r"\r+\n|\r", "\n", text.rstrip("\x1a"))
    if control := _CONTROL.search(text):
        message = f"this is not a text file: it holds the control character U+{ord(control[0]):04X}"
        raise FileError(message, line_at(text, control.start()))
    if stray := _STRAY_BYTE.search(text):
        message = f"not UTF-8: read as Windows-1252, which gives {_western(stray)!r} here; save the file as UTF-8"
        warn(line_at(text, stray.start()), message)
        text = _STRAY_BYTE.sub(_western, text)
    return _MARKDOWN_FENCE.sub("", unicodedata.normalize("NFC", text.translate(_INVISIBLE)))


def line_at(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def _unmarked_encoding(data: bytes) -> str:
    """In UTF-16, every other byte of text that is mostly ASCII is zero."""
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if abs(even - odd) > len(data) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _western(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")
