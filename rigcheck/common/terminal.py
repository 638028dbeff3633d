"""Writes to a terminal, a pipe or a legacy console. Users' text is never read as markup."""

import os
import re
import sys
import textwrap
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import TextIO

from rigcheck.common.errors import Problem

WIDTH = 80

_STYLES = {"pass": "32", "warn": "33", "unverified": "35", "fail": "1;31", "bold": "1", "dim": "2"}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_NOT_TEXT = re.compile("[\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]")
_UNIT_GAP = re.compile(r"(?<=\d) (?=(?:m|mm|kg|kN|kNm|ft|in|lb|lbf)\b)")

LEFT_TO_RIGHT_MARK = "\u200e"
# The blocks that Unicode keeps for right-to-left scripts, and the right-to-left mark.
_RIGHT_TO_LEFT = (
    "\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
)
_WORD = f"[{_RIGHT_TO_LEFT}][{_RIGHT_TO_LEFT}\u0300-\u036f\u200c\u200d]*"
_NUMBER_IN_NAME = r"[0-9]+(?![.,]?[0-9]|[%°'\"]| (?:[mk][a-zA-Z/]{0,3}|ft|in|lbf?|x|to)\b| \+)"
_CUT = " ?\u2026 ?"  # where a long name was shortened
_GAP = f"(?:{_CUT}|[ '\"./_-]?)"
_RIGHT_TO_LEFT_NAME = re.compile(
    f"\u200e?({_WORD}(?:{_GAP}{_WORD}|(?:{_CUT}|[ _-]?){_NUMBER_IN_NAME})*+)\u200e?"
)


def plain(text: str) -> str:
    """`text` on one line, with nothing in it that a terminal would obey."""
    return _CONTROL.sub(lambda found: " " if found[0].isspace() else "?", text)


def storable(text: str) -> str:
    """`text` on one line, without the characters that XML or UTF-8 cannot hold."""
    return unicodedata.normalize("NFC", _NOT_TEXT.sub("?", plain(text)))


def in_order(text: str) -> str:
    """`text` with a left-to-right mark on each side of every right-to-left name.

    Unmarked, such a name draws the figures and names that follow it into its own direction, and
    a load appears under another column. Marks are used as more programs know them than isolates.
    A number that ends a name stays with it; one with a unit or decimals is a figure.
    """
    if text.isascii():
        return text
    return _RIGHT_TO_LEFT_NAME.sub(f"{LEFT_TO_RIGHT_MARK}\\1{LEFT_TO_RIGHT_MARK}", text)


def width_of(text: str) -> int:
    """The columns that `text` takes up."""
    if text.isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(c) in "WF" for c in text)
    return len(text) + wide - sum(unicodedata.category(c) in ("Mn", "Me", "Cf") for c in text)


def wrap(text: str, indent: str = "", hanging: str | None = None) -> list[str]:
    """`text` as plain lines that fit. A figure stays beside its unit."""
    text = plain(text)
    lines = textwrap.wrap(
        _UNIT_GAP.sub("\0", text),
        max(WIDTH // 2, WIDTH - max(0, width_of(text) - len(text))),
        initial_indent=indent,
        subsequent_indent=indent if hanging is None else hanging,
        break_on_hyphens=False,
    )
    return [line.replace("\0", " ") for line in lines]


def table(
    header: Sequence[str], rows: Iterable[Sequence[str]], right: Collection[int] = ()
) -> list[str]:
    """Aligned lines that fit. Columns in `right` hold figures; the others wrap if they must."""
    cells = [[plain(cell) for cell in row] for row in (header, *rows)]
    widths = [max(width_of(row[i]) for row in cells) for i in range(len(header))]
    texts = [i for i in range(len(header)) if i not in right]
    while texts and sum(widths) + 2 * (len(widths) - 1) > WIDTH:
        widest = max(texts, key=widths.__getitem__)
        if widths[widest] <= 6:
            break
        widths[widest] -= 1
    lines = []
    for row in cells:
        folded = [_fold(cell, width) for cell, width in zip(row, widths, strict=True)]
        for n in range(max(map(len, folded))):
            parts = []
            for i, column in enumerate(folded):
                part = column[n] if n < len(column) else ""
                gap = " " * (widths[i] - width_of(part))
                parts.append(gap + part if i in right else part + gap)
            lines.append("  ".join(parts).rstrip())
    return lines


def _fold(cell: str, width: int) -> list[str]:
    if width_of(cell) <= width:
        return [cell]
    return textwrap.wrap(cell, width if width_of(cell) <= len(cell) else max(1, width // 2))


def styled(text: str, style: str, stream: TextIO | None = None) -> str:
    """`text` in a status's colour, or `bold` or `dim`, where the stream shows colour."""
    shows = (stream or sys.stdout).isatty() and not os.environ.get("NO_COLOR")
    if os.name == "nt":  # a legacy console prints escape codes as they are
        shows = shows and any(key in os.environ for key in ("WT_SESSION", "TERM", "ANSICON"))
    if not shows or os.environ.get("TERM") == "dumb":
        return text
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m"


def print_lines(lines: Iterable[str], stream: TextIO | None = None) -> None:
    """Print lines made by `wrap` or `table`. A letter that the stream lacks becomes `?`."""
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"
    text = "".join(f"{line}\n" for line in lines)
    if LEFT_TO_RIGHT_MARK.encode(encoding, "ignore"):
        text = in_order(text)
    stream.write(text.encode(encoding, "replace").decode(encoding))
    stream.flush()


def say(text: str, stream: TextIO | None = None) -> None:
    print_lines(wrap(text) or [""], stream)


def print_problems(problems: Sequence[Problem]) -> None:
    lines = []
    for problem in problems:
        place = plain(str(problem.location))
        lines.append(f"{styled('ERROR', 'fail', sys.stderr)} {place}".rstrip())
        lines += wrap(problem.message, "      ") + wrap(problem.hint, "      ")
    if len(problems) > 1:
        lines.append(f"{len(problems)} errors.")
    print_lines(lines, sys.stderr)
