"""Turns a file into clean text, however it was saved, and compares words loosely."""

import codecs
import difflib
import os
import re
import unicodedata
from collections.abc import Iterable

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs.limits import MAX_FILE_BYTES, MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # first: it starts with UTF-16's mark
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = (
    (b"PK\x03\x04", "a zip archive (such as XLSX, ODS or MVR)"),
    (b"\xd0\xcf\x11\xe0", "an old or password-protected Office file"),
    (b"%PDF-", "a PDF"),
    (b"{\\rtf", "rich text (RTF)"),
    (b"SQLite format 3", "a database"),
)
_ODD_SPACE = re.compile("[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000\x0b\x0c\x85\u2028\u2029]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4,}")
"""Western words have no four accented letters in a row; words in other code pages do."""
_NOT_IN_A_NAME = re.compile(r"[\s_\-\u2010-\u2015]+")
_SAVE_AS_TEXT = "Save it as plain text, in UTF-8."


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_FILE_BYTES) -> bytes:
    """The content of a file of at most `limit` bytes."""
    place = Location(os.fspath(path))
    try:
        with open(path, "rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise InputError.one("There is no such file.", place, _near_file(path)) from None
    except (OSError, ValueError) as error:
        if os.path.isdir(path):
            raise InputError.one("This is a folder.", place, "Name a file in it.") from None
        cause = getattr(error, "strerror", None) or error
        raise InputError.one(f"Cannot read the file: {cause}.", place) from None
    if len(data) > limit:
        message = f"The file is larger than {limit / MEGABYTE:g} MB, which is rigcheck's limit."
        raise InputError.one(message, place, "Check that it is the right file.")
    return data


def _near_file(path: str | os.PathLike[str]) -> str:
    folder, name = os.path.split(path)
    try:
        hint = did_you_mean(name, os.listdir(folder or "."))
    except OSError:
        hint = ""
    return hint or "Check its name and its folder."


def decode(data: bytes, name: str) -> str:
    """Text with plain spaces and `\\n` line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    for start, kind in _OTHER_FORMATS:
        if data.startswith(start):
            raise InputError.one(f"This is {kind}, not a text file.", Location(name), _SAVE_AS_TEXT)
    text = _characters(data, name).rstrip("\0\x1a")
    if "\0" in text:
        raise InputError.one("This is not a text file.", Location(name), _SAVE_AS_TEXT)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return _plain_characters(text)


def _characters(data: bytes, name: str) -> str:
    wide = next((codec for mark, codec in _MARKS if data.startswith(mark)), _unmarked_utf16(data))
    try:
        return data.decode(wide or "utf-8")
    except UnicodeDecodeError:
        if wide:
            message = f"The file is damaged or cut short: it is not valid {wide.upper()}."
            raise InputError.one(message, Location(name), _SAVE_AS_TEXT) from None
    return _legacy(data.removeprefix(codecs.BOM_UTF8), name)


def _legacy(data: bytes, name: str) -> str:
    """Windows-1252, or UTF-8 into which a little of it has been pasted."""
    valid = data.decode("utf-8", "ignore")
    letters, stray = (
        len(valid) - len(data.decode("ascii", "ignore")),
        len(data) - len(valid.encode()),
    )
    if letters > stray:
        text = data.decode("utf-8", "surrogateescape")
        return _STRAY_BYTE.sub(
            lambda b: bytes([ord(b[0]) & 0xFF]).decode("cp1252", "replace"), text
        )
    for run in _NOT_WESTERN.finditer(data):
        if len(set(run[0])) > 2:
            message = "The text here is neither Unicode nor Windows-1252, so it would be garbled."
            line = data.count(b"\n", 0, run.start()) + 1
            raise InputError.one(message, Location(name, line), _SAVE_AS_TEXT)
    return data.decode("cp1252", "replace")


def _unmarked_utf16(data: bytes) -> str | None:
    """Digits and Latin letters leave every other byte of UTF-16 zero."""
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) <= len(head) / 4 or min(even, odd) > len(head) / 20:
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _plain_characters(text: str) -> str:
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", _INVISIBLE.sub("", text)))


def tidy(text: str) -> str:
    """`text` on one line, with single plain spaces and none at its ends."""
    if not text.isascii():
        text = _plain_characters(text.encode("utf-8", "replace").decode())
    return " ".join(text.split())


def fold(text: str) -> str:
    """What is left of a name without its case, spaces, hyphens and underscores."""
    return _NOT_IN_A_NAME.sub("", text.casefold())


def quoted(text: str) -> str:
    """A user's words for a message, cut short if they are long."""
    return f"`{text if len(text) <= 60 else text[:57] + '...'}`"


def either(words: Iterable[str], last: str = "or") -> str:
    """`a, b or c`."""
    *most, final = list(words) or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A hint that names the nearest of `known`, or nothing if none is near."""
    names = {fold(name)[:80]: name for name in known}
    near = difflib.get_close_matches(fold(word)[:80], names, n=1, cutoff=0.6)
    return f"Did you mean {quoted(names[near[0]])}?" if near else ""
