"""Reads the sheets of an XLSX file as text, as a person looking at them would."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, pairwise
from typing import Any, NamedTuple

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import limits
from rigcheck.inputs.numbers import Notation, decimal_marks
from rigcheck.inputs.rows import Row, Sheet, trimmed
from rigcheck.inputs.text import tidy
from rigcheck.inputs.unit_names import unit_named
from rigcheck.inputs.xlsx.formulas import worked_out
from rigcheck.inputs.xlsx.margins import margins_of
from rigcheck.inputs.xlsx.number_formats import dress_of

_LAST_ROW = 1_048_576
_ROW_TAG = re.compile(rb"<(?:\w{1,9}:)?row\s[^<>]*>")
_STREAMED_END = re.compile(rb"</(?:\w{1,9}:)?(?:row|si)>")
_HIDDEN = re.compile(rb'\shidden="(?:1|true)"')
_ROW_NUMBER = re.compile(rb'\sr="(\d+)"')
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_FORMULA = re.compile(rb"<(?:\w{1,9}:)?f[\s>/]")
_NO_RESULT = re.compile(
    rb'\sr="([A-Z]+\d+)"[^<>]*>\s*<(?:\w{1,9}:)?f(?:[^<>]*/>|[^<>]*>[^<>]*<[^<>]*>)\s*</(?:\w{1,9}:)?c>'
)
_NOT_CALCULATED = re.compile(rb'fullCalcOnLoad="(?:1|true)"|calc(?:OnSave|Completed)="(?:0|false)"')
_CONDITIONAL = re.compile(
    rb'conditionalFormatting [^<>]*?sqref="([^"]*)"|cfRule [^<>]*?dxfId="(\d{1,6})"'
)
_SAVE_AGAIN = "Open it in a spreadsheet program, and save it as XLSX or CSV."

Grid = dict[int, list[str | float]]


def read_workbook(data: bytes, name: str) -> tuple[Sheet, ...]:
    """Every sheet, hidden or not, with every row, hidden or not."""
    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl warns of features that it skips
            is_stale = _check_archive(data, name)
            return tuple(_sheets(data, name, is_stale))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged part causes
        message = "The file is damaged, or is not an XLSX workbook."
        raise InputError.one(message, Location(name), _SAVE_AGAIN) from error


def _check_archive(data: bytes, name: str) -> bool:
    """Whether the workbook says that its formulas are still to be calculated."""
    is_stale = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > limits.MAX_WORKBOOK_BYTES:
            megabytes = limits.MAX_WORKBOOK_BYTES // limits.MEGABYTE
            raise _too_large(f"unpacks to more than {megabytes} MB", name)
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("Python unpacks other methods without a bound.")
            with archive.open(member) as stream:
                content = stream.read(member.file_size)
            if member.filename.endswith(".xml") and _most_held(content) > limits.MAX_WORKBOOK_TAGS:
                what = f"has a row or a part of more than {limits.MAX_WORKBOOK_TAGS:,} XML tags"
                raise _too_large(what, name)
            if member.filename.endswith("workbook.xml") and _NOT_CALCULATED.search(content):
                is_stale = True
    return is_stale


def _most_held(xml: bytes) -> int:
    """The most tags that openpyxl would hold at once: it lets go only after a row or a string."""
    ends = chain([0], (end.end() for end in _STREAMED_END.finditer(xml)), [len(xml)])
    return max(xml.count(b"<", start, end) for start, end in pairwise(ends))


def _too_large(fault: str, name: str) -> InputError:
    message = f"The workbook {fault}, which is rigcheck's limit."
    return InputError.one(message, Location(name), "Save the sheet that you need as CSV.")


def _sheets(data: bytes, name: str, is_stale: bool) -> Iterator[Sheet]:
    def worksheets(results: bool) -> list[Any]:
        stream = io.BytesIO(data)
        book = openpyxl.load_workbook(stream, read_only=True, data_only=results, keep_links=False)
        return list(book.worksheets)

    with_formulas: list[Any] = []
    budget = _Budget(name)
    for index, worksheet in enumerate(worksheets(results=True)):
        # The streaming reader, which keeps memory small, tells nothing of hidden or merged cells.
        with worksheet._get_source() as source:
            xml = source.read()
        formulas = None
        if _FORMULA.search(xml):
            with_formulas = with_formulas or worksheets(results=False)
            formulas = with_formulas[index]
        grid, saved, values = _grid(worksheet, formulas, budget)
        _undo_placeholders(grid, saved, values, xml, is_stale)
        _mark_conditional_units(grid, worksheet, xml, budget)
        _fill_merged(grid, xml, budget)
        margins = margins_of(worksheet.parent._archive, worksheet._worksheet_path, xml)
        budget.spend(len(margins))
        yield replace(_sheet(grid, _hidden_rows(xml), name, tidy(worksheet.title)), margins=margins)


class _Budget:
    """The cells that one workbook may still have."""

    def __init__(self, name: str) -> None:
        self.location = Location(name)
        self._left = limits.MAX_CELLS

    def spend(self, cells: int) -> None:
        self._left -= cells
        if self._left < 0:
            raise InputError([limits.too_many("cells", limits.MAX_CELLS, self.location)])


class _Formula(NamedTuple):
    """`result` is what was saved with it."""

    line: int
    column: int
    text: str
    result: object


def _grid(
    worksheet: Any, formulas: Any, budget: _Budget
) -> tuple[Grid, list[_Formula], dict[int, list[object]]]:
    """The cells as they are shown; and if there are formulas, those and every stored value."""

    def rows(sheet: Any) -> Iterator[Any]:
        sheet.reset_dimensions()  # the size that a file declares may leave rows out
        yield from sheet.iter_rows()

    grid: Grid = {}
    saved: list[_Formula] = []
    stored: dict[int, list[object]] = {}
    typed_rows = rows(formulas) if formulas else None
    for line, cells in enumerate(rows(worksheet), 1):
        budget.spend(len(cells) or 1)
        values = list(map(_shown, cells))
        if typed_rows and (typed := next(typed_rows)):
            stored[line] = [cell.value for cell in cells]
            for column, (cell, source) in enumerate(zip(cells, typed, strict=True), 1):
                if source.data_type == "f":
                    text = tidy(str(getattr(source.value, "text", source.value)))
                    saved.append(_Formula(line, column, text[: limits.MAX_TEXT], cell.value))
                    if cell.value is None and cell.data_type not in ("s", "str"):
                        values[column - 1] = saved[-1].text
                    grid[line] = values
        if any(isinstance(value, str) and len(value) > limits.MAX_TEXT for value in values):
            raise InputError([limits.too_long(Location(budget.location.file, line))])
        if any(value != "" for value in values):
            grid[line] = values
        if len(grid) > limits.MAX_ROWS or line > _LAST_ROW:
            raise InputError([limits.too_many("rows", limits.MAX_ROWS, budget.location)])
    return grid, saved, stored


def _undo_placeholders(
    grid: Grid, saved: list[_Formula], stored: dict[int, list[object]], xml: bytes, is_stale: bool
) -> None:
    """A formula that was never calculated is shown as it was typed, and so is no figure.

    Programs that write workbooks save 0 or nothing as its result. In a workbook that asks to be
    calculated, any result may be out of date, and counts only if it can be confirmed.
    """
    bare = (
        {coordinate_to_tuple(cell.decode()) for cell in _NO_RESULT.findall(xml)} if saved else set()
    )
    doubted = {(one.line, one.column) for one in saved if is_stale or one.result is None}
    for line, column, text, result in saved:
        if result is None:
            is_sound = not is_stale and (line, column) not in bare
        elif is_stale or result == 0:
            worked = worked_out(text, stored, doubted)
            is_sound = not is_stale and worked is None
            if worked is not None and isinstance(result, int | float):
                is_sound = math.isclose(worked, result, rel_tol=1e-6)
        else:
            continue
        if is_sound:
            doubted.discard((line, column))
        else:
            doubted.add((line, column))
            grid[line][column - 1] = text


def _mark_conditional_units(grid: Grid, worksheet: Any, xml: bytes, budget: _Budget) -> None:
    """A unit that a rule shows on some condition makes the cell no plain figure."""
    ranges = ""
    for cells, style in _CONDITIONAL.findall(xml):
        ranges, unit = cells.decode() or ranges, ""
        with suppress(AttributeError, IndexError, ValueError):
            code = worksheet.parent._differential_styles[int(style)].numFmt.formatCode
            unit = dress_of(code, 1.0).text
        for reference in ranges.split() if unit_named(unit) and unit != "%" else ():
            left, top, right, bottom = range_boundaries(reference)
            budget.spend(len(grid))
            for line, row in grid.items():
                if (top or 1) <= line <= (bottom or _LAST_ROW):
                    for index in range((left or 1) - 1, min(right or len(row), len(row))):
                        if not isinstance(value := row[index], str):
                            row[index] = f"{value:.15g} (in {unit} if a format's condition is met)"


def _shown(cell: Any) -> str | float:
    """A cell's text or number. Its format, such as `0.0 "lb"`, may be all that gives its unit."""
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = tidy(str(value))
        is_figure = isinstance(value, str) and text[-1:].isdigit() and text[:1] in "-0123456789"
        return f"{text} {dress_of(cell.number_format, text).text}".strip() if is_figure else text
    words, scale = dress_of(cell.number_format, value)
    if words == "%":
        return f"{value * scale:.12g}%"
    return f"{_digits(value * scale, guard=True)} {words}" if words else value


def _digits(value: float, guard: bool) -> str:
    """With `guard`, three decimals get a fourth, so that they cannot pass for thousands."""
    text = f"{value:.15g}"
    return f"{text}0" if guard and text[-4:-3] == "." and "e" not in text else text


def _fill_merged(grid: Grid, xml: bytes, budget: _Budget) -> None:
    """A cell that is merged down over several rows holds for each of them."""
    for reference in _MERGED.findall(xml):
        column, top, _, bottom = (edge or 1 for edge in range_boundaries(reference.decode()))
        if len(grid.get(top, ())) < column:
            continue
        budget.spend(max(0, bottom - top))
        for line in range(top + 1, bottom + 1):
            if cells := grid.get(line):
                budget.spend(max(0, column - len(cells)))
                cells += [""] * (column - len(cells))
                cells[column - 1] = grid[top][column - 1]


def _hidden_rows(xml: bytes) -> set[int]:
    numbers = (_ROW_NUMBER.search(tag) for tag in _ROW_TAG.findall(xml) if _HIDDEN.search(tag))
    return {int(number[1]) for number in numbers if number}


def _sheet(grid: Grid, hidden: set[int], file: str, title: str) -> Sheet:
    texts = {cell for cells in grid.values() for cell in cells if isinstance(cell, str)}
    notation: Notation = "mixed" if "," in decimal_marks(texts) else "point"
    guard = notation != "point"
    rows = (
        Row(
            line,
            trimmed([cell if isinstance(cell, str) else _digits(cell, guard) for cell in cells]),
            line in hidden,
        )
        for line, cells in grid.items()
    )
    return Sheet(file, tuple(row for row in rows if row.cells), notation, title)
