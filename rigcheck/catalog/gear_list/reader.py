"""Makes a catalog entry of each row of a list of gear."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath

from rigcheck.catalog.gear_list.columns import (
    Columns,
    columns_of,
    is_heading,
    unread_weights,
    with_units,
)
from rigcheck.catalog.import_batch import Batch, ImportOptions
from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.sheet import Row, Sheet, find_header, read_sheet, read_sheets
from rigcheck.inputs.text import quoted
from rigcheck.inputs.unit_names import unit_named
from rigcheck.plan.schedule.asides import loose_loads
from rigcheck.plan.schedule.counts import count_in
from rigcheck.plan.schedule.units import mentions, unit_from
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Fixture, Hoist
from rigcheck.store.files.reader import Located

_TOTAL = re.compile(r"(?:grand |sub ?)?totals?:?|summe:?|gesamt(?:gewicht)?:?|sum:?", re.IGNORECASE)
_AGREEMENT = 0.05
"""Data sheets round kg and lb separately."""


def read_gear_list(data: bytes, file: str, options: ImportOptions, batch: Batch) -> None:
    sheet = _sheet(data, file, options, batch)
    start = find_header(sheet, is_heading) or 0
    first, *rest = sheet.rows[start:]
    header = first
    if rest and all(
        unit_named(cell.strip("()[]")) for cell in rest[0].cells if cell not in ("", "-")
    ):
        header = with_units(first, rest.pop(0))
    rows = [row for row in rest if row.cells != first.cells and _has_words(row)]
    columns = columns_of(sheet, header, rows, options)
    if not rows:
        raise InputError.one("The list has a header, but no rows.", Location(file))
    bare_unit = _bare_unit(sheet, sheet.rows[:start], rows, columns, options, batch)
    weights: dict[Row, float] = {}
    items: list[Located] = []

    def wll_unit(heading: str) -> str:
        """A WLL in lb that is taken as kg would more than double."""
        usual = BARE_UNITS[options.units or "metric"][1]
        stated = unit_from(mentions(sheet, sheet.rows[:start]), "weight", usual, heading)
        beside = next((unit for _, unit in columns.weights if unit in ("kg", "lb", "lbs")), None)
        if unit := stated or (usual if options.units else beside):
            return unit
        hint = f"Head it `{heading} (kg)` or `{heading} (lb)`, or give --units."
        raise QuantityError(f"its {heading} has no unit.", hint)

    for row in rows:
        if _is_total(row, columns):
            batch.notes.append(f"Row {row.line} of {file} is a total, and was left out.")
            continue
        try:
            fixture = _fixture(sheet, row, columns, bare_unit, options, batch)
            weights[row] = fixture.weight_kg or 0.0
            items.append(Located(columns.ratings.item(row, fixture, wll_unit), sheet.location(row)))
        except QuantityError as error:
            name = columns.text(row, "name")
            subject = f"Row {row.line}" + (f", {quoted(name)}" if name else "")
            batch.problems.append(error.at(sheet.location(row), subject))
    batch.listed += _classes_joined(items)
    batch.problems += unread_weights(sheet, columns, weights)


def _classes_joined(items: Sequence[Located]) -> list[Located]:
    """A hoist may have a row for each of its classes."""
    joined: list[Located] = []
    first: dict[Entry, int] = {}
    for item, location in items:
        index = (
            first.setdefault(replace(item, wll_kg=()), len(joined))
            if isinstance(item, Hoist)
            else len(joined)
        )
        hoist = joined[index].entry if index < len(joined) else None
        if isinstance(hoist, Hoist) and isinstance(item, Hoist):
            classes = [name for name, _ in hoist.wll_kg + item.wll_kg]
            if all(classes) and len(set(classes)) == len(classes):
                both = replace(hoist, wll_kg=hoist.wll_kg + item.wll_kg)
                joined[index] = joined[index]._replace(entry=both)
                continue
        joined.append(Located(item, location))
    return joined


def _bare_unit(
    sheet: Sheet,
    title: Sequence[Row],
    rows: Sequence[Row],
    columns: Columns,
    options: ImportOptions,
    batch: Batch,
) -> str:
    """A unit in the title comes before `--units`."""
    usual = BARE_UNITS[options.units or "metric"][1]
    for index, unit in columns.weights + columns.extras:
        cells = (row.cell(index) for row in rows)
        if unit is None and any(cell[-1:].isdigit() and cell != "0" for cell in cells):
            said = mentions(sheet, (*title, *(row for row in rows if len(row.cells) == 1)))
            if stated := unit_from(said, "weight", usual, columns.header.cells[index]):
                return stated
            if options.units is None:
                batch.notes.append(
                    f"Weights with no unit in {sheet.file} were read as kg. If they are lb, import"
                    " it again with --units imperial."
                )
            break
    return usual


def _sheet(data: bytes, file: str, options: ImportOptions, batch: Batch) -> Sheet:
    """Of several sheets, the only one that is headed like a list needs no naming."""
    sheets = read_sheets(data, file) if options.sheet is None else ()
    lists = [sheet for sheet in sheets if find_header(sheet, is_heading) is not None]
    if len(lists) != 1:
        return read_sheet(data, file, options.sheet)
    for other in sheets:
        if other is not lists[0] and (row := next(loose_loads(other.rows), None)):
            message = (
                f"Sheet {quoted(other.name)} has no header, but row {row.line} may be an item."
            )
            hint = f"Give it one, or name the sheet to read: --sheet {quoted(lists[0].name)}."
            raise InputError.one(message, Location(file), hint)
    if len(sheets) > 1:
        batch.notes.append(f"Only the sheet {quoted(lists[0].name)} of {file} was read.")
    return lists[0]


def _has_words(row: Row) -> bool:
    """A line of dashes or the like is no item."""
    return any(letter.isalnum() for cell in row.cells for letter in cell)


def _is_total(row: Row, columns: Columns) -> bool:
    return bool(_TOTAL.fullmatch(columns.text(row, "name") or next(filter(None, row.cells))))


def _fixture(
    sheet: Sheet, row: Row, columns: Columns, bare_unit: str, options: ImportOptions, batch: Batch
) -> Fixture:
    if len(row.cells) > len(columns.header.cells):
        hint = "Put a value that holds a comma in quotes, or give the extra column a heading."
        raise QuantityError("it has more cells than the header.", hint)
    if not columns.text(row, "name"):
        raise QuantityError("it has no name.", "Fill it in, or remove the row.")
    if (count := count_in(columns.text(row, "name"))) and count.sure:
        raise QuantityError(
            f"its name holds a count of {count.number}, so its weight may be of one or of all.",
            "List one item under its own name, with the weight of one.",
        )
    kg = _weight(sheet, row, columns.weights, bare_unit)
    extra_kg = sum(_weight(sheet, row, [extra], bare_unit) or 0.0 for extra in columns.extras)
    source = columns.text(row, "source") or options.source
    aliases = map(str.strip, re.split("[;|]", columns.text(row, "aliases")))
    return Fixture(
        name=columns.text(row, "name"),
        maker=columns.text(row, "maker") or options.maker,
        description=columns.text(row, "description"),
        aliases=tuple(filter(None, aliases)),
        source=batch.source(source, f"fixture list {PurePath(sheet.file).name}"),
        weight_kg=kg and kg + extra_kg,
    )


def _weight(
    sheet: Sheet, row: Row, columns: list[tuple[int, str | None]], bare_unit: str
) -> float | None:
    """The heaviest of a row's weights, which must agree. Blank and 0 are unknown."""
    known = []
    for index, unit in columns:
        cell = row.cell(index)
        if cell.casefold() in ("", "-", "–", "n/a"):
            continue
        kg = quantity.weight(cell, unit or bare_unit, sheet.notation).kg
        if kg and kg < 0:
            raise QuantityError(f"{quoted(cell)} is negative.", "Check the figure and its sign.")
        known += [kg] if kg else []
    if known and max(known) - min(known) > max(0.25, _AGREEMENT * max(known)):
        raise QuantityError("its weight columns disagree.", "Correct one, or keep only one.")
    return max(known, default=None)
