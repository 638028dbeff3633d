"""Reads text whose cells are separated by commas, semicolons, tabs or bars."""

import csv
import io
import re
from collections import Counter
from itertools import chain, islice

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import limits
from rigcheck.inputs.numbers import Notation, decimal_marks
from rigcheck.inputs.rows import Row, Sheet, trimmed
from rigcheck.inputs.text import tidy

_DECLARED = re.compile(r'"?sep=(.)"?[ ,;\t]*\n', re.IGNORECASE)
_QUOTED_CELL = re.compile(r'(?:^|(?<=[,;\t|])) {0,9}"(?:[^"]|"")*"')
_STRAY_TAB = re.compile(r"(?<=[,;])\t|\t(?=[,;])")
_COMMA_IN_NUMBER = re.compile(r"(?<=\d),(?=\d)")
_END = "\0"
"""A last line, which no file holds. It is found inside a cell if a quote is never closed."""


def read_delimited(text: str, name: str) -> Sheet:
    declared = _DECLARED.match(text)
    if declared and declared[1] in ",;\t|":
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = _delimiter(text)
    if text.count(delimiter) > limits.MAX_CELLS:
        raise InputError([limits.too_many("cells", limits.MAX_CELLS, Location(name))])
    rows = _rows(text, delimiter, name)
    marks = decimal_marks({cell for row in rows for cell in row.cells})
    notation: Notation = "point"
    if "," in marks:
        notation = "mixed" if "." in marks else "comma"
    elif delimiter == ";" and not marks:
        notation = "mixed"  # spreadsheets write semicolons where the comma is the decimal mark
    return Sheet(name, tuple(rows), notation, delimiter=delimiter)


def _delimiter(text: str) -> str:
    """Each line votes for the mark that splits it most, so a title cannot outvote the table."""
    votes: Counter[str] = Counter()
    for line in islice(filter(str.strip, io.StringIO(text)), 200):
        bare = _STRAY_TAB.sub("", _QUOTED_CELL.sub("x", line[:2000].strip()))
        counts = {mark: bare.count(mark) for mark in "\t;|"}
        counts[","] = (_COMMA_IN_NUMBER.sub("", bare) if any(counts.values()) else bare).count(",")
        best = max(counts, key=counts.__getitem__)
        votes[best] += counts[best]
    return max(",\t;|", key=votes.__getitem__)


def _rows(text: str, delimiter: str, name: str) -> list[Row]:
    reader = csv.reader(
        chain(io.StringIO(text), [_END]), delimiter=delimiter, skipinitialspace=True
    )
    rows: list[Row] = []
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                break
            if _swallows_rows(cells, delimiter, reader.line_num - line):
                raise _open_quote(Location(name, line))
            if max(map(len, cells), default=0) > limits.MAX_TEXT:
                raise InputError([limits.too_long(Location(name, line))])
            if kept := trimmed([tidy(cell) for cell in cells]):
                rows.append(Row(line, kept, width=len(cells)))
            if len(rows) > limits.MAX_ROWS:
                raise InputError([limits.too_many("rows", limits.MAX_ROWS, Location(name))])
            line = reader.line_num + 1
    except csv.Error:
        message = f"A cell is longer than {limits.MAX_TEXT:,} characters."
        hint = "Look for a quote that is not closed."
        raise InputError.one(message, Location(name, line), hint) from None
    return rows


def _swallows_rows(cells: list[str], delimiter: str, line_breaks: int) -> bool:
    """Whether a stray quote has run on to the end of the file, or to a later row's inch mark."""
    if not line_breaks:
        return False
    inside = max((cell.count(delimiter) for cell in cells if "\n" in cell), default=0)
    return cells[-1].endswith(_END) or inside >= max(2, len(cells) - 1)


def _open_quote(location: Location) -> InputError:
    return InputError.one(
        "A quote that opens a cell on this line is not closed, and would swallow what follows.",
        location,
        "Close the quote, or remove it.",
    )
