"""CSV, tab-separated text, XLSX or Lightwright's XML as rows of text, and the header among them."""

import re
from collections.abc import Callable

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs.delimited import read_delimited
from rigcheck.inputs.lightwright import is_xml, read_lightwright
from rigcheck.inputs.rows import Row, Sheet
from rigcheck.inputs.text import decode, did_you_mean, either, fold, quoted
from rigcheck.inputs.unit_names import unit_named

__all__ = ["Row", "Sheet", "find_header", "read_sheet", "read_sheets", "split_heading"]

_HEADER_WITHIN = 50
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD_BREAK = re.compile(r"[\s_,/-]+")


def read_sheets(data: bytes, name: str) -> tuple[Sheet, ...]:
    """Each sheet that holds something; a text file has one. The content decides, not the name."""
    if data.startswith(b"PK\x03\x04"):
        from rigcheck.inputs.xlsx.workbook import read_workbook

        sheets = read_workbook(data, name)
    elif is_xml(data):
        sheets = (read_lightwright(data, name),)
    else:
        sheets = (read_delimited(decode(data, name), name),)
    filled = tuple(sheet for sheet in sheets if sheet.rows)
    if not filled:
        raise InputError.one("The file is empty.", Location(name), "It needs a header and rows.")
    return filled


def read_sheet(data: bytes, name: str, sheet: str | None = None) -> Sheet:
    """The sheet of that name, or the only one. Of several, none is picked silently."""
    sheets = read_sheets(data, name)
    names = [found.name for found in sheets]
    chosen = [found for found in sheets if sheet is None or fold(found.name) == fold(sheet)]
    if len(chosen) > 1:
        chosen = [found for found in chosen if found.name == sheet] or chosen
    if len(chosen) == 1:
        return chosen[0]
    listed = either(map(quoted, names), "and")
    if chosen:
        hint = "Name the sheet to read, or save it as a file of its own."
        raise InputError.one(f"The workbook has several sheets: {listed}.", Location(name), hint)
    hint = f"It has {listed}." if names[0] else "Only an XLSX file has sheets."
    hint = f"{did_you_mean(sheet or '', names)} {hint}".strip()
    raise InputError.one(
        f"There is no sheet {quoted(sheet or '')} with rows.", Location(name), hint
    )


def find_header(sheet: Sheet, is_heading: Callable[[str], object], least: int = 2) -> int | None:
    """The index of the first row with the most known headings, if it has `least` of them."""
    counts = [
        sum(bool(cell and is_heading(cell)) for cell in row.cells[:500])
        for row in sheet.rows[:_HEADER_WITHIN]
    ]
    return counts.index(max(counts)) if counts and max(counts) >= least else None


def split_heading(heading: str) -> tuple[str, str | None]:
    """The words and the unit of `Weight (kg)`, `Gewicht in kg`, `weight_lb` or `UDL [kg/m]`."""
    heading = heading[:200].replace("（", "(").replace("）", ")").strip(" :*")
    for found in _BRACKETS.finditer(heading):
        unit = re.sub(r"(?i)^in\s+", "", found[1].strip())
        if unit_named(unit):
            return " ".join(heading.replace(found[0], " ").split()), unit
    for gap in _WORD_BREAK.finditer(heading):
        unit = heading[gap.end() :].replace("_", " ")
        if unit_named(unit) and not unit.lower().startswith("in "):
            return re.sub(r"(?i)[\s_]in$", "", heading[: gap.start()]), unit
    return heading, None
