"""The words in and around a table: they stop the import, or become conditions of use."""

import re
from collections.abc import Iterator, Sequence

from rigcheck.catalog.loadtable.columns import Column
from rigcheck.catalog.loadtable.layout import Layout, Text
from rigcheck.catalog.loadtable.options import TableOptions, strength
from rigcheck.catalog.loadtable.spacing import stated_spacing_m
from rigcheck.catalog.loadtable.wording import sets_a_condition, unclear_clause
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.terminal import plain
from rigcheck.inputs.rows import Sheet
from rigcheck.inputs.text import quoted
from rigcheck.products.table_notes import ACCEPTED, NOTED, Topic, limits_in

_SHEET_NAME = 0
"""The line that stands for the name of a workbook's sheet, its page headers and text boxes."""
_NOTES = re.compile(r"note|remark|comment|condition|bemerkung|hinweis", re.IGNORECASE)
_ROUNDING = 1.02
"""40 in stands for 1 m."""

_FAULTS: dict[Topic, str] = {
    "kind": "Only the allowable loads of plain single spans can be read.",
    "own weight": "The truss's own weight may be still to come off the loads, and rigcheck reads "
    "them as payload.",
    "bracing": "The loads may hold only for a truss that is braced sideways.",
    "reduction": "The loads may have to be reduced, and rigcheck reads them as printed.",
}


def conditions_in(
    sheet: Sheet, layout: Layout, columns: Sequence[Column], options: TableOptions
) -> list[str]:
    """Refuses a line that may limit the loads, unless the options account for it.

    Those lines and all below the headings stay with the product, and so reach its reports.
    """
    top = min(column.line for column in layout.columns)
    names = f"{options.name} {options.maker} {options.source}"
    bracing_m, kept, problems = strength(options).bracing_m, [], []
    for line, is_prose in dict(_lines(sheet, layout, columns)).items():
        unclear = unclear_clause(line.text, names) if is_prose else None
        fault = _fault(line.text, unclear, bracing_m)
        if fault and line.line not in options.accepted_lines:
            what = "The title" if line.line < top else "This line"
            what = "The sheet's name or margin" if line.line == _SHEET_NAME else what
            hint = f"{fault[1]}. If these loads apply as they stand, add --accept-line {line.line}."
            place = Location(sheet.file, line.line or None)
            problems.append(Problem(f"{what} says {fault[0]}", place, hint))
        elif fault or limits_in(line.text):
            kept.append(ACCEPTED + plain(line.text)[:1000])
        elif line in layout.remarks and (line.line > top or sets_a_condition(line.text)):
            kept.append(NOTED + plain(line.text)[:1000])
    if problems:
        raise InputError(problems)
    return list(dict.fromkeys(kept))


def _fault(text: str, unclear: str | None, bracing_m: float | None) -> tuple[str, str] | None:
    """What a line says that the options do not meet, and what to do."""
    advice = "Give the loads that apply to your truss"
    for topic, words in limits_in(text):
        if topic != "bracing":
            return f"{quoted(words)}. {_FAULTS[topic]}", advice
        stated_m = stated_spacing_m(text)
        if not bracing_m:
            return f"{quoted(words)}. {_FAULTS[topic]}", "Give that spacing as --bracing"
        if stated_m and bracing_m > stated_m * _ROUNDING:
            said = f"that the truss is braced every {stated_m:.3g} m, and --bracing is wider."
            return said, "--bracing is the spacing that the table assumes, not that of your rig"
    if unclear:
        return f"{quoted(unclear)}. rigcheck cannot tell whether that limits the loads.", advice
    return None


def _lines(sheet: Sheet, layout: Layout, columns: Sequence[Column]) -> Iterator[tuple[Text, bool]]:
    """Each line, and whether it is prose. Names and headings are searched for known limits only.

    A column that the user has named means what they say.
    """
    yield Text(sheet.name, _SHEET_NAME), False
    yield from ((Text(row.cells[0], row.line), True) for row in sheet.margins)
    yield from ((remark, True) for remark in layout.remarks)
    for column in columns:
        raw = column.raw
        if not column.named and column.role == "unused":
            yield from ((cell, bool(_NOTES.search(raw.heading))) for cell in raw.cells)
        elif not column.named:
            yield Text(raw.heading, raw.line), sets_a_condition(raw.heading)
