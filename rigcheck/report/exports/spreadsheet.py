"""The schedule of points as CSV or as a workbook. A name is never a formula in either."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from rigcheck.common.terminal import plain, storable
from rigcheck.engine.results import Result
from rigcheck.inputs.replacing import OWN_MARK
from rigcheck.report.exports.schedule import Cell, anchor_rows, finding_rows, point_rows
from rigcheck.report.points import load_caveats

if TYPE_CHECKING:
    from openpyxl.worksheet.worksheet import Worksheet

_FORMULA_STARTS = tuple("=+-@＝＋－＠")
_EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_WIDEST = 70


def render_csv(result: Result) -> bytes:
    stream = io.StringIO()
    csv.writer(stream).writerows(map(_quoted, row) for row in point_rows(result))
    # Without the byte order mark, Excel reads UTF-8 in the machine's own code page.
    return stream.getvalue().encode("utf-8-sig", "replace")


def _quoted(cell: Cell) -> Cell:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads it."""
    if not isinstance(cell, str):
        return cell
    text = plain(cell)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def render_xlsx(result: Result, about: Sequence[tuple[str, str]]) -> bytes:
    """The points come first. The other sheets say what the figures are worth."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "rigcheck"
    sheets = {"Points": point_rows(result), "Anchors": anchor_rows(result)}
    for name, rows in (sheets | {"Findings": finding_rows(result)}).items():
        if name == "Points" or rows[1:]:
            _fill(sheet := book.create_sheet(name), rows)
            _head(sheet)
    caveats = [("Note", caveat) for caveat in load_caveats(result)]
    _fill(book.create_sheet("About"), [*about, *caveats])
    book.save(stream := io.BytesIO())
    with zipfile.ZipFile(stream, "a") as archive:
        archive.comment = OWN_MARK
    return stream.getvalue()


def _fill(sheet: "Worksheet", rows: Iterable[Sequence[Cell]]) -> None:
    from openpyxl.utils import get_column_letter

    widths: dict[int, int] = {}
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, Decimal):
                cell = sheet.cell(line, column, float(value))
                cell.number_format = re.sub(r"^0+", "0", re.sub(r"\d", "0", str(abs(value))))
            elif value:
                cell = sheet.cell(line, column, _EXCEL_ESCAPE.sub("_x005F_", storable(value)))
                # openpyxl takes `=1+1` for a formula. The prefix keeps it text if it is edited.
                cell.data_type, cell.number_format, cell.quotePrefix = "s", "@", True
            widths[column] = max(widths.get(column, 0), len(str(value or "")))
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column)].width = min(width + 3, _WIDEST)


def _head(sheet: "Worksheet") -> None:
    from openpyxl.styles import Font

    for cell in sheet[1]:
        cell.font = Font(name="Calibri", size=11, bold=True)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
