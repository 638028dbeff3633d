"""Finds the headings and the figures in a sheet, whichever way round the table is printed."""

import re
from dataclasses import dataclass
from itertools import zip_longest

from rigcheck.catalog.loadtable.headings import read_heading
from rigcheck.common.errors import InputError, Location
from rigcheck.inputs.rows import Sheet

MAX_SPANS = 200
MAX_COLUMNS = 60

_HEADER_ROWS = 4
_FIGURE = re.compile(r"""[-+]?[.,]?\d[\d.,'’"” ]*(?:[a-zA-Z#/]{1,6}\.?[\d "]*){0,2}[*†]*""")
_EMPTY = re.compile(r"(?i)[-–—−_/x*. ]*|n[./ ]?[ar]\.?|k\. ?a\.")
_BRACKETED = re.compile(r"(.*\S) ?[(\[][^()\[\]]*[)\]]")
_EXAMPLE = "A table starts like `span (m), UDL (kg/m), centre (kg)`, with a row for each span."


@dataclass(frozen=True, slots=True)
class Text:
    """What one cell holds, and its line in the file."""

    text: str
    line: int

    @property
    def empty(self) -> bool:
        """Blank, or a dash or the like."""
        return bool(_EMPTY.fullmatch(self.text))

    @property
    def figure(self) -> bool:
        first = _first_of_two(self.text)
        return bool(_FIGURE.fullmatch(first)) and read_heading(first).role is None


@dataclass(frozen=True, slots=True)
class RawColumn:
    """`number` counts from 1. Every column has one cell for each span."""

    number: int
    heading: str
    line: int
    cells: tuple[Text, ...]


@dataclass(frozen=True, slots=True)
class Layout:
    """`remarks` are the lines around the table, such as its title and footnotes."""

    columns: tuple[RawColumn, ...]
    remarks: tuple[Text, ...]


Grid = list[list[Text]]


def find_layout(sheet: Sheet) -> Layout:
    place = Location(sheet.file)
    if sum(len(row.cells) for row in sheet.rows) > 2 * MAX_SPANS * MAX_COLUMNS:
        raise _too_large(place)
    grid = [[Text(cell, row.line) for cell in row.cells] for row in sheet.rows]
    grid, remarks = _upright(grid)
    first = next((n for n, row in enumerate(grid) if _is_data(row)), None)
    if first is None:
        raise InputError.one("The file has no rows of spans and loads.", place, _EXAMPLE)
    top = _header_start(grid, first)
    if top == first:
        place = Location(sheet.file, grid[first][0].line)
        raise InputError.one("The table has no headings above its figures.", place, _EXAMPLE)
    header = grid[top:first]
    remarks += map(_joined, grid[:top])
    rows = []
    for row in grid[first:]:
        if _is_data(row) or row[0].figure or sum(cell.figure for cell in row) > 1:
            rows.append(row)
        elif not any(_words(row) == _words(heads) for heads in header):  # repeated on a new page
            remarks.append(_joined(row))
            _refuse_new_headings(row, grid, sheet.file)
    width = max(map(len, header + rows))
    if width > MAX_COLUMNS:
        raise _too_large(place)
    columns = _columns(_padded(header, width), _padded(rows, width))
    spans = (c for c in columns if read_heading(c.heading).role == "span")
    if min((len({cell.text for cell in c.cells}) for c in spans), default=len(rows)) > MAX_SPANS:
        raise _too_large(place)
    return Layout(columns, tuple(remark for remark in remarks if remark.text))


def _refuse_new_headings(row: list[Text], grid: Grid, file: str) -> None:
    """The figures below them would be read under the first headings, in the wrong units."""
    said = [read_heading(word) for word in _words(row)]
    heads = sum(bool(heading.unit or heading.pattern) for heading in said) > 1
    if heads and any(_is_data(later) and later[0].line > row[0].line for later in grid):
        message = "This line starts another table, with headings of its own."
        raise InputError.one(message, Location(file, row[0].line), "Give one table in a file.")


def _too_large(place: Location) -> InputError:
    message = f"A load table has at most {MAX_SPANS} spans and {MAX_COLUMNS} columns."
    return InputError.one(message, place, "Check that it is the right file.")


def _words(row: list[Text]) -> list[str]:
    return [cell.text for cell in row if cell.text]


def _joined(row: list[Text]) -> Text:
    return Text(" ".join(cell.text for cell in row if not cell.empty), row[0].line)


def _padded(grid: Grid, width: int) -> Grid:
    return [row + [Text("", row[-1].line)] * (width - len(row)) for row in grid]


def _is_data(row: list[Text]) -> bool:
    figures = sum(cell.figure for cell in row)
    others = sum(not cell.empty for cell in row) - figures
    starts_with_figure = next((cell.figure for cell in row if cell.text), False)
    one_cell = figures > 1 and len(row) > 2 and sum(bool(_pattern(cell)) for cell in row) == 1
    return len(row) > 1 and (figures > max(others, 1) or starts_with_figure or one_cell)


def _pattern(cell: Text) -> str | None:
    """A short name of a pattern, as in a table with one row for each cell."""
    return read_heading(cell.text).pattern if not cell.figure and len(cell.text) < 40 else None


def _upright(grid: Grid) -> tuple[Grid, list[Text]]:
    """Turns a table whose spans run along a row, and sets aside the lines around it."""
    for n, row in enumerate(grid):
        labels = next((k for k, cell in enumerate(row) if cell.figure), 0)
        across = labels and sum(cell.figure for cell in row) > 1
        if across and read_heading(" ".join(_words(row[:labels]))).role == "span":
            body = [rest for rest in grid[n:] if len(rest) > labels]
            around = grid[:n] + [rest for rest in grid[n:] if len(rest) <= labels]
            turned = zip_longest(*_padded(body, max(map(len, body))))
            return [list(cells) for cells in turned if _words(list(cells))], [*map(_joined, around)]
        if _is_data(row):
            break
    return grid, []


def _header_start(grid: Grid, first: int) -> int:
    """A row is part of the header if it names a column or a unit, and is no title."""
    top = first
    while top > max(0, first - _HEADER_ROWS):
        row = grid[top - 1]
        said = [read_heading(word) for word in _words(row)]
        if top < first:
            has_span = any(read_heading(c.text).role == "span" for r in grid[top:first] for c in r)
            known = any(h.pattern or h.role == "span" or h.total is not None for h in said[1:])
            known = known or any(h.pattern for h in said[:1] if not row[0].text)
            if len(row) < 2 or (has_span and not known) or any(cell.figure for cell in row):
                break
        top -= 1
    return top


def _columns(header: Grid, rows: Grid) -> tuple[RawColumn, ...]:
    """A heading that is merged over several columns stands in the first of them only."""
    columns = []
    left: list[str] = []
    for n in range(len(header[0])):
        own = [row[n].text for row in header]
        cells = tuple(row[n] for row in rows)
        if any(own) and _needs_group(own, left):
            blanks = next(k for k, text in enumerate(own) if text)
            own[:blanks] = left[:blanks] or own[:blanks]
        left = own
        heading = " ".join(dict.fromkeys(filter(None, own)))
        if not all(cell.empty for cell in cells) or read_heading(heading).role == "load":
            columns.append(_single(RawColumn(n + 1, heading, header[0][n].line, cells)))
    return tuple(columns)


def _needs_group(own: list[str], left: list[str]) -> bool:
    """Whether a column is one of those under the heading to its left, such as its `Total load`."""
    said = read_heading(" ".join(own))
    blanks = next(k for k, text in enumerate(own) if text)
    under_a_pattern = read_heading(" ".join(left[:blanks])).pattern is not None
    open_load = said.role == "load" and said.pattern is None
    return said.role is None or (under_a_pattern and open_load)


def _first_of_two(text: str) -> str:
    found = _BRACKETED.fullmatch(text)
    return found[1] if found else text


def _single(column: RawColumn) -> RawColumn:
    """Of `420 (625)` under `lb/ft (kg/m)`, keeps the first. Footnote marks go too."""
    heading, cells = column.heading, column.cells
    if all(cell.empty or _BRACKETED.fullmatch(cell.text) for cell in cells):
        shorter = _first_of_two(heading)
        if read_heading(shorter).unit:
            heading = shorter
            cells = tuple(Text(_first_of_two(cell.text), cell.line) for cell in cells)
    cells = tuple(Text(cell.text.rstrip("*† "), cell.line) for cell in cells)
    return RawColumn(column.number, heading, column.line, cells)
