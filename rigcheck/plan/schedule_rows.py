"""Reads a fixture schedule into typed rows. It needs no plan."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from rigcheck.errors import Location, Problem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.sheet import Row, Sheet, read_sheet, read_sheets
from rigcheck.inputs.text import quoted
from rigcheck.plan.positions import is_named_position
from rigcheck.plan.schedule_asides import A_TOTAL, Asides, check_skipped, check_title
from rigcheck.plan.schedule_columns import (
    ColumnNames,
    Header,
    check_header,
    no_header,
    notation_of,
    read_header,
)
from rigcheck.units import UnitSystem, Weight
from rigcheck.words import listing

T = TypeVar("T")

_TIMES = re.compile(r"^[x×] ?| ?(?:[x×]|pcs?\.?|stk?\.?|stück)$", re.IGNORECASE)
_BARE = re.compile(r"[-+−]?[\d., ]*[1-9][\d., ]*")
_CUT_WEIGHT = re.compile(r"\d{1,3} ?(?:kgs?|lbs?|t|kn)", re.IGNORECASE)


@dataclass(frozen=True, slots=True, kw_only=True)
class ScheduleRow:
    """`qty` fixtures of `weight` each, which is unknown if the row has none, or 0.

    Its place is `at_m` along the truss, a `named_place` such as `centre`, or the stage
    coordinates. `problems` holds what is wrong with it, which matters only if the row is used,
    unless it `is_garbled`: then not even its position can be trusted.
    """

    location: Location
    position: str
    name: str
    fixture: str
    weight: Weight
    qty: int = 1
    at_m: float | None = None
    named_place: str = ""
    x_m: float | None = None
    y_m: float | None = None
    z_m: float | None = None
    problems: tuple[Problem, ...] = ()
    is_garbled: bool = False


class StatedTotal(NamedTuple):
    """What a total's row says that a position weighs or, if it names none, the whole sheet."""

    kg: float
    position: str
    location: Location


@dataclass(frozen=True, slots=True, kw_only=True)
class Schedule:
    """The rows of one sheet. `headings` is what was read from where; `notes` say how."""

    file: str
    sheet: str
    rows: tuple[ScheduleRow, ...]
    headings: dict[str, str]
    own_columns: frozenset[str]
    notes: tuple[str, ...]
    totals: tuple[StatedTotal, ...]


def is_clearly_more(total_kg: float, parts_kg: float) -> bool:
    """Whether a total is over its parts by more than their rounding explains."""
    return total_kg > parts_kg * 1.02 + 0.5


def read_schedules(
    data: bytes,
    file: str,
    units: UnitSystem = "metric",
    names: ColumnNames | None = None,
    sheet: str | None = None,
) -> tuple[Schedule, ...]:
    """One schedule for a text file, and one for each sheet of a workbook that holds one."""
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
    first, *others = (_Rows(found, header, names, units).schedule() for found, header in usable)
    read = {found.name for found, _ in usable}
    skipped = [(found, header) for found, header in headers if found.name not in read]
    for found, header in skipped:
        check_skipped(found, header, [one for _, one in usable])
    if skipped:
        titles = listing(quoted(found.name) for found, _ in skipped)
        note = f"Not read, as no schedule's header was found there: sheet {titles}."
        first = replace(first, notes=(*first.notes, note))
    return first, *others


class _Rows:
    """Reads the rows under one header."""

    def __init__(self, sheet: Sheet, header: Header, names: ColumnNames, units: UnitSystem) -> None:
        check_header(header, names, sheet.location(header.row))
        self._sheet, self._header, self._columns = sheet, header, header.columns
        self._length_unit, self._weight_unit = BARE_UNITS[units]
        self._cell, self._asides = header.cell, Asides(header)
        self._notation = notation_of(sheet, header)
        self._read = {column.number for column in header.columns.values()}
        self._narrowest = min((row.width for row in header.body), default=0)
        self._assumed: dict[str, str] = {}
        self._problems: list[Problem] = []

    def schedule(self) -> Schedule:
        rows: list[ScheduleRow] = []
        totals: list[StatedTotal] = []
        set_aside: dict[str, list[int]] = {}
        for row in self._header.body:
            if reason := self._asides.reason(row):
                set_aside.setdefault(reason, []).append(row.line)
                if reason == A_TOTAL and (kg := self._stated_kg(row)):
                    position = self._asides.summed(row) or ""
                    totals.append(StatedTotal(kg, position, self._sheet.location(row)))
            else:
                rows.append(self._row(row))
        check_title(self._sheet, self._header, self._assumed)
        return Schedule(
            file=self._sheet.file,
            sheet=self._sheet.name,
            rows=tuple(rows),
            headings={meaning: column.heading for meaning, column in self._columns.items()},
            own_columns=self._header.own,
            notes=tuple(self._notes(rows, set_aside)),
            totals=tuple(totals),
        )

    def _stated_kg(self, row: Row) -> float:
        """The weight in a total's row. It is no load, so one that cannot be read is no error."""
        found = [0.0]
        for meaning in self._columns.keys() & {"weight", "total_weight"}:
            column = self._columns[meaning]
            text = row.cell(column.number) or row.cells[-1].partition(":")[2]
            unit = row.cell(column.unit_column) or column.unit or self._weight_unit
            with suppress(QuantityError):
                found.append(quantity.weight(text, unit, self._notation).kg or 0.0)
        return max(found)

    def _notes(self, rows: list[ScheduleRow], set_aside: dict[str, list[int]]) -> list[str]:
        notes = [
            f"{quoted(heading)} has figures with no unit, which are read as {unit}."
            for heading, unit in self._assumed.items()
        ]
        notes += [
            f"Not a load, but {why}: {_row_numbers(lines)}." for why, lines in set_aside.items()
        ]
        if none := [row.location.line for row in rows if not row.qty]:
            notes.append(f"Ignored for a quantity of 0: {_row_numbers(none)}.")
        if hidden := [row.line for row in self._header.body if row.hidden]:
            notes.append(f"Hidden in the sheet, and read all the same: {_row_numbers(hidden)}.")
        if unread := [quoted(column.heading) for column in self._header.unread]:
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
        qty = self._qty(row)
        at_m = None if named_place else self._length(row, "at")
        x_m, y_m, z_m = (None, None, None) if at else (self._length(row, axis) for axis in "xyz")
        return ScheduleRow(
            location=location,
            position=self._cell(row, "truss"),
            name=name or fixture or "Load",
            fixture=fixture or name,
            weight=self._weight_each(row, qty),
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
        self, row: Row, meaning: str, bare: str, parse: Callable[[str, str, Notation], T]
    ) -> T | None:
        text = self._cell(row, meaning)
        if not text:
            return None
        column = self._columns[meaning]
        unit = row.cell(column.unit_column) or column.unit
        try:
            figure = parse(text, unit or bare, self._notation)
        except QuantityError as error:
            self._problems.append(error.at(self._sheet.location(row), column.heading))
            return None
        if not unit and column.heading not in self._assumed and _BARE.fullmatch(text):
            self._assumed[column.heading] = bare
        return figure

    def _length(self, row: Row, meaning: str) -> float | None:
        return self._figure(row, meaning, self._length_unit, quantity.length)

    def _weight(self, row: Row, meaning: str) -> Weight | None:
        weight = self._figure(row, meaning, self._weight_unit, quantity.weight)
        if weight and weight.kg and weight.kg < 0:
            message = f"The weight {quoted(self._cell(row, meaning))} is negative."
            self._report(row, message, "Check the figure and its sign.")
            return None
        return weight if weight and weight.kg else None

    def _weight_each(self, row: Row, qty: int) -> Weight:
        each, total = self._weight(row, "weight"), self._weight(row, "total_weight")
        if total is None or total.kg is None:
            return each or Weight(None)
        if each is None or each.kg is None:
            return Weight(total.kg / max(qty, 1), total.is_force)
        if is_clearly_more(total.kg, each.kg * qty):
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


def _row_numbers(lines: Sequence[int | None]) -> str:
    return f"row{'s' * (len(lines) > 1)} {listing(map(str, lines), 8)}"
