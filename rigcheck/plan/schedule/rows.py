"""Reads a fixture schedule into typed rows. It needs no plan."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from rigcheck.common.errors import Problem
from rigcheck.common.units import UnitSystem, Weight
from rigcheck.common.words import listing
from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.sheet import Row, Sheet, read_sheet, read_sheets
from rigcheck.inputs.text import quoted
from rigcheck.plan.positions import is_named_position
from rigcheck.plan.schedule.asides import (
    A_REMARK,
    A_TOTAL,
    Asides,
    check_skipped,
    check_title,
    is_total,
)
from rigcheck.plan.schedule.cells import join_cells
from rigcheck.plan.schedule.columns import (
    Column,
    ColumnNames,
    Header,
    check_header,
    no_header,
    notation_of,
    read_header,
)
from rigcheck.plan.schedule.counts import PIECES
from rigcheck.plan.schedule.doubts import doubts_of, skipped_loads
from rigcheck.plan.schedule.model import (
    Schedule,
    ScheduleRow,
    StatedTotal,
    is_clearly_more,
    row_numbers,
)
from rigcheck.plan.schedule.units import BareUnits, mentions
from rigcheck.plan.schedule.unread import weights_in

T = TypeVar("T")

_TIMES = re.compile(rf"^[x×] ?| ?(?:[x×]|n[or]\.?|{PIECES})$", re.IGNORECASE)
_SUBTOTAL = re.compile(r"sub[ -]?total|zwischensumme", re.IGNORECASE)
_CUT_WEIGHT = re.compile(r"\d{1,3} ?(?:kgs?|lbs?|t|kn)", re.IGNORECASE)


def read_schedules(
    data: bytes,
    file: str,
    units: UnitSystem = "metric",
    names: ColumnNames | None = None,
    sheet: str | None = None,
    reach_m: float = 0.0,
) -> tuple[Schedule, ...]:
    """One schedule for a text file, and one for each sheet of a workbook that holds one.

    `reach_m` is how far from the origin the rig is known to be.
    """
    names = names or ColumnNames()
    sheets = read_sheets(data, file) if sheet is None else (read_sheet(data, file, sheet),)
    headers = [(found, read_header(found, names)) for found in sheets]
    usable = [(found, header) for found, header in headers if header]
    placed = [(s, h) for s, h in usable if not h.columns.keys().isdisjoint(("truss", "at", "x"))]
    usable = placed or usable
    if not usable:
        raise no_header(sheets[0])
    if len(usable) > 1:
        usable = [(replace(s, file=f"{file}[{s.name}]"), header) for s, header in usable]
    read = {found.name for found, _ in usable}
    skipped = [(found, header) for found, header in headers if found.name not in read]
    covers = [one for found, header in skipped if not header for one in mentions(found, found.rows)]
    bare = BareUnits(units, reach_m, [one for one in covers if one.is_stated])
    first, *others = (_Rows(found, header, names, bare).schedule() for found, header in usable)
    for found, header in skipped:
        check_skipped(found, header, [one for _, one in usable])
    if skipped:
        titles = listing(quoted(found.name) for found, _ in skipped)
        note = f"Not read, as no schedule's header was found there: sheet {titles}."
        doubts = (doubt for found, _ in skipped for doubt in skipped_loads(found))
        first = replace(first, notes=(*first.notes, note), doubts=(*first.doubts, *doubts))
    return first, *others


class _Rows:
    """Reads the rows under one header."""

    def __init__(self, sheet: Sheet, header: Header, names: ColumnNames, bare: BareUnits) -> None:
        check_header(header, names, sheet.location(header.row))
        check_title(sheet, header)
        self._sheet, self._header, self._columns = sheet, header, header.columns
        self._names, self._cell, self._asides = names, header.cell, Asides(header)
        self._notation = notation_of(sheet, header)
        self._read = {column.number for column in (*header.columns.values(), *header.extras)}
        self._narrowest = min((row.width for row in header.body), default=0)
        self._problems: list[Problem] = []
        self._set_aside: dict[str, list[Row]] = {}
        self._loads: list[Row] = []
        for row in header.body:
            reason = self._asides.reason(row)
            (self._set_aside.setdefault(reason, []) if reason else self._loads).append(row)
        self._remarks = self._set_aside.get(A_REMARK, [])
        self._bare = bare.of(sheet, header, self._loads, self._remarks, self._notation)

    def schedule(self) -> Schedule:
        sheet, header = self._sheet, self._header
        loads = {row: self._row(row) for row in self._loads}
        doubts = doubts_of(sheet, header, self._names, self._remarks, loads)
        doubts += join_cells(header, loads)
        return Schedule(
            file=sheet.file,
            sheet=sheet.name,
            rows=tuple(loads.values()),
            headings={meaning: column.heading for meaning, column in self._columns.items()},
            own_columns=header.own,
            notes=tuple(self._notes(list(loads.values()))),
            totals=tuple(self._totals()),
            doubts=tuple(doubts),
            remarks={row.cells[-1]: sheet.location(row) for row in self._remarks},
            guessed_mm=self._bare.guessed_mm,
        )

    def _totals(self) -> Iterator[StatedTotal]:
        for row in filter(is_total, self._header.title):
            if figures := weights_in(" ".join(row.cells)):
                yield StatedTotal(max(figures), "", self._sheet.location(row))
        for row in self._set_aside.get(A_TOTAL, ()):
            if kg := self._stated_kg(row):
                position, is_sub = self._asides.summed(row), any(map(_SUBTOTAL.search, row.cells))
                yield StatedTotal(kg, position or "", self._sheet.location(row), is_sub)

    def _stated_kg(self, row: Row) -> float:
        """The weight in a total's row. It is no load, so one that cannot be read is no error."""
        found = [0.0]
        for meaning in self._columns.keys() & {"weight", "total_weight"}:
            column = self._columns[meaning]
            text = row.cell(column.number) or row.cells[-1].partition(":")[2]
            unit = self._unit(row, column)
            with suppress(QuantityError):
                found.append(quantity.weight(text, unit, self._notation).kg or 0.0)
        return max(found)

    def _notes(self, rows: list[ScheduleRow]) -> list[str]:
        notes = self._bare.notes + [
            f"Not a load, but {why}: {row_numbers([row.line for row in found])}."
            for why, found in self._set_aside.items()
        ]
        if none := [row.location.line for row in rows if not row.qty and not row.is_further_cell]:
            notes.append(f"Ignored for a quantity of 0: {row_numbers(none)}.")
        if cells := [row.location.line for row in rows if row.is_further_cell]:
            notes.append(f"Further cells of a fixture that is counted once: {row_numbers(cells)}.")
        if hidden := [row.line for row in self._header.body if row.hidden]:
            notes.append(f"Hidden in the sheet, and read all the same: {row_numbers(hidden)}.")
        if unread := [quoted(column.heading) for column in self._header.unread if column.heading]:
            notes.append(f"Columns not read: {listing(unread, 8)}.")
        return notes

    def _row(self, row: Row) -> ScheduleRow:
        self._problems = []
        location = self._sheet.location(row)
        self._check_cells(row)
        is_garbled = bool(self._problems)
        name, fixture = self._cell(row, "name"), self._cell(row, "fixture")
        at = self._cell(row, "at")
        named_place = at if is_named_position(at) else ""
        qty = self._qty(row) if "qty" in self._columns else 1
        extra_kg = self._extra_kg(row) if self._header.extras else 0.0
        at_m = None if named_place else self._length(row, "at")
        x_m, y_m, z_m = (None, None, None) if at else (self._length(row, axis) for axis in "xyz")
        return ScheduleRow(
            location=location,
            position=self._cell(row, "truss"),
            name=name or fixture or "Load",
            fixture=fixture or name,
            weight=self._weight_each(row, qty, extra_kg),
            extra_kg=extra_kg,
            qty=qty,
            at_m=at_m,
            named_place=named_place,
            x_m=x_m,
            y_m=y_m,
            z_m=z_m,
            problems=tuple(self._problems),
            is_garbled=is_garbled,
        )

    def _report(self, row: Row, message: str, hint: str) -> None:
        self._problems.append(Problem(message, self._sheet.location(row), hint))

    def _check_cells(self, row: Row) -> None:
        """A stray separator, such as a decimal comma among commas, shifts every cell after it."""
        if self._asides.is_run_together(row):
            self._report(
                row,
                f"{quoted(row.cells[-1])} is all in one cell, and may be a load.",
                "Separate its cells as in the other rows. If it is a remark, move it above the"
                " header.",
            )
        elif self._sheet.delimiter and self._is_shifted(row):
            self._report(
                row,
                "This row has more cells than the header, or a figure that is cut in two.",
                "A separator in a figure or a name may have split a cell: put that cell in quotes.",
            )

    def _is_shifted(self, row: Row) -> bool:
        header, commas = self._header.row, self._sheet.delimiter == ","
        extra = row.cells[len(header.cells) :]
        if row.width > header.width:
            if any(commas or cell[:1].isdigit() for cell in extra):
                return True
            # The shift may have pushed only an empty last cell out.
            if commas and self._narrowest <= header.width and len(row.cells) == len(header.cells):
                return row.cells[-1][:1].isdigit()
        if not commas or "weight" not in self._columns:
            return False
        weight = self._columns["weight"].number
        is_cut = row.cell(weight).isdigit() and _CUT_WEIGHT.fullmatch(row.cell(weight + 1))
        return bool(is_cut) and weight + 1 not in self._read

    def _figure(
        self, row: Row, column: Column | None, parse: Callable[[str, str, Notation], T]
    ) -> T | None:
        if column is None or not (text := self._header.text(row, column)):
            return None
        try:
            return parse(text, self._unit(row, column), self._notation)
        except QuantityError as error:
            self._problems.append(error.at(self._sheet.location(row), column.heading))
            return None

    def _unit(self, row: Row, column: Column) -> str:
        return row.cell(column.unit_column) or column.unit or self._bare.units[column.number]

    def _length(self, row: Row, meaning: str) -> float | None:
        return self._figure(row, self._columns.get(meaning), quantity.length)

    def _weight(self, row: Row, column: Column | None) -> Weight | None:
        weight = self._figure(row, column, quantity.weight)
        if column and weight and weight.kg and weight.kg < 0:
            message = f"The weight {quoted(row.cell(column.number))} is negative."
            self._report(row, message, "Check the figure and its sign.")
            return None
        return weight if weight and weight.kg else None

    def _extra_kg(self, row: Row) -> float:
        for column in self._header.extras:
            if quantity.is_unknown(row.cell(column.number)):
                self._report(row, f"{column.heading}: The weight is unknown.", "Fill it in.")
        weights = (self._weight(row, column) for column in self._header.extras)
        return sum(weight.kg or 0.0 for weight in weights if weight)

    def _weight_each(self, row: Row, qty: int, extra_kg: float) -> Weight:
        each = self._weight(row, self._columns.get("weight"))
        total = self._weight(row, self._columns.get("total_weight"))
        if total is None or total.kg is None:
            return each or Weight(None)
        if each is None or each.kg is None:
            return Weight(total.kg / max(qty, 1), total.is_force)
        if is_clearly_more(total.kg, (each.kg + extra_kg) * qty):
            self._report(
                row,
                f"The row's total, {quoted(self._cell(row, 'total_weight'))}, is more than"
                f" {qty} x {quoted(self._cell(row, 'weight'))}.",
                "Check the quantity. To go by the totals alone, write `columns: {weight: none}`.",
            )
        return each

    def _qty(self, row: Row) -> int:
        text = self._cell(row, "qty")
        if not text:
            return 1
        try:
            qty = quantity.number(_TIMES.sub("", text), self._notation)
        except QuantityError as error:
            self._problems.append(error.at(self._sheet.location(row), self._columns["qty"].heading))
            return 1
        if qty < 0 or not qty.is_integer():
            message = f"The quantity {quoted(text)} is not a whole number of 0 or more."
            self._report(row, message, "Give the number of fixtures at this place.")
            return 1
        return int(qty)
