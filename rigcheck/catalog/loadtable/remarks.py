"""The words in and around a table: they stop the import, or become conditions of use."""

from collections.abc import Iterator, Sequence

from rigcheck.catalog.loadtable.columns import Column
from rigcheck.catalog.loadtable.layout import Layout, Text
from rigcheck.catalog.loadtable.options import TableOptions
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.terminal import plain
from rigcheck.inputs.rows import Sheet
from rigcheck.inputs.text import quoted
from rigcheck.products.table_notes import ACCEPTED, NOTED, Topic, limits_in

_SHEET_NAME = 0
"""The line that stands for the name of a workbook's sheet."""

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
    kept, problems = [], []
    for line in dict.fromkeys(_lines(sheet, layout, columns)):
        limits = limits_in(line.text)
        unmet = [each for each in limits if each.topic != "bracing" or not options.bracing]
        if unmet and line.line not in options.accepted_lines:
            first = "Give the loads that apply to your truss"
            first = "Give that spacing as --bracing" if unmet[0].topic == "bracing" else first
            what = "The title" if line.line < top else "This line"
            what = "The sheet's name" if line.line == _SHEET_NAME else what
            problems.append(
                Problem(
                    f"{what} says {quoted(unmet[0].words)}. {_FAULTS[unmet[0].topic]}",
                    Location(sheet.file, line.line or None),
                    f"{first}. If these loads apply as they stand, add --accept-line {line.line}.",
                )
            )
        elif limits or line.line > top:
            kept.append((ACCEPTED if limits else NOTED) + plain(line.text)[:1000])
    if problems:
        raise InputError(problems)
    return list(dict.fromkeys(kept))


def _lines(sheet: Sheet, layout: Layout, columns: Sequence[Column]) -> Iterator[Text]:
    """Of the headings and the columns of notes, only what may limit the loads.

    A column that the user has named means what they say.
    """
    yield from layout.remarks
    texts = [Text(sheet.name, _SHEET_NAME)]
    for column in columns:
        if not column.named:
            heading = Text(column.raw.heading, column.raw.line)
            texts += column.raw.cells if column.role == "unused" else [heading]
    yield from (text for text in texts if limits_in(text.text))
