"""Reads a fixture schedule into typed rows. It needs no plan."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from rigcheck.errors import InputError, Location, Problem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.sheet import Row, Sheet, read_sheet, read_sheets, split_heading
from rigcheck.inputs.text import either, fold, quoted
from rigcheck.plan.positions import is_named_position
from rigcheck.plan.schedule_columns import (
    ColumnNames,
    Header,
    check_header,
    no_header,
    read_header,
)
from rigcheck.units import UnitSystem, Weight

T = TypeVar("T")

_TOTAL = re.compile(
    r"\b(?:(?:grand|sub)[ -]?)?totals?(?: weight| load)?\b|\bsum\b"
    r"|\b(?:zwischen|gesamt|end)?summe\b|\b(?:ins)?gesamt(?:gewicht|last)?\b",
    re.IGNORECASE,
)
_BLANKS = ("", "-", "–", "—", "n/a", "k.a.")
_TIMES = re.compile(r"^[x×] ?| ?(?:[x×]|pcs?\.?|stk?\.?|stück)$", re.IGNORECASE)
_TITLE_UNIT = re.compile(r"\bin (kg|lbs?|pounds|mm|cm|m|met(?:re|er)s|ft|feet|inches)\b", re.I)
_TOTAL_TOLERANCE = 1.02


@dataclass(frozen=True, slots=True, kw_only=True)
class ScheduleRow:
    """`qty` fixtures of `weight` each, which is unknown if the row has none, or 0.

    Its place is `at_m` along the truss, a `named_place` such as `centre`, or the stage
    coordinates. `problems` holds what is wrong with it, which matters only if the row is used.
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


@dataclass(frozen=True, slots=True, kw_only=True)
class Schedule:
    """The rows of one sheet. `headings` is what was read from where; `notes` say how."""

    file: str
    sheet: str
    rows: tuple[ScheduleRow, ...]
    headings: dict[str, str]
    own_columns: frozenset[str]
    notes: tuple[str, ...]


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
    skipped = [quoted(found.name) for found in sheets if found.name not in read]
    if skipped:
        note = f"Not read, as no schedule's header was found there: sheet {either(skipped, 'and')}."
        first = replace(first, notes=(*first.notes, note))
    return first, *others


class _Rows:
    """Reads the rows under one header."""

    def __init__(self, sheet: Sheet, header: Header, names: ColumnNames, units: UnitSystem) -> None:
        check_header(header, names, sheet.location(header.row))
        self._sheet, self._header, self._columns = sheet, header, header.columns
        self._length_unit, self._weight_unit = BARE_UNITS[units]
        self._positions = {fold(self._cell(row, "truss")) for row in header.body}
        self._assumed: dict[str, str] = {}
        self._problems: list[Problem] = []

    def schedule(self) -> Schedule:
        rows: list[ScheduleRow] = []
        set_aside: dict[str, list[Row]] = {}
        for row in self._header.body:
            if reason := self._not_a_load(row):
                set_aside.setdefault(reason, []).append(row)
            else:
                rows.append(self._row(row))
        self._check_title()
        return Schedule(
            file=self._sheet.file,
            sheet=self._sheet.name,
            rows=tuple(rows),
            headings={meaning: column.heading for meaning, column in self._columns.items()},
            own_columns=self._header.own,
            notes=tuple(self._notes(set_aside)),
        )

    def _notes(self, set_aside: dict[str, list[Row]]) -> list[str]:
        notes = [
            f"{quoted(heading)} has figures with no unit, which are read as {unit}."
            for heading, unit in self._assumed.items()
        ]
        notes += [
            f"Not a load, but {why}: {_row_numbers(rows)}." for why, rows in set_aside.items()
        ]
        if hidden := [row for row in self._header.body if row.hidden]:
            notes.append(f"Hidden in the sheet, and read all the same: {_row_numbers(hidden)}.")
        if unread := [quoted(column.heading) for column in self._header.unread]:
            notes.append(f"Columns not read: {_some(unread)}.")
        return notes

    def _cell(self, row: Row, meaning: str) -> str:
        column = self._columns.get(meaning)
        text = row.cell(column.number) if column else ""
        return "" if text.casefold() in _BLANKS else text

    def _not_a_load(self, row: Row) -> str | None:
        if list(map(fold, row.cells)) == list(map(fold, self._header.row.cells)):
            return "the header again"
        if self._is_total(row):
            return "a total"
        if not any(self._cell(row, meaning) for meaning in self._columns if meaning != "truss"):
            return "a heading or a remark" if sum(map(bool, row.cells)) == 1 else None
        return None

    def _is_total(self, row: Row) -> bool:
        """`Total` or `LX1 total` is; a fixture called `Total Eclipse`, or one with a place, is not."""
        position = self._cell(row, "truss")
        has_place = any(re.search(r"\d", self._cell(row, axis)) for axis in ("at", "x", "y"))
        for cell in row.cells if not has_place else [position]:
            if _TOTAL.search(cell):
                rest = fold(_TOTAL.sub("", split_heading(cell)[0], count=1).strip(" :=*()"))
                if not rest or (rest in self._positions and not has_place):
                    return True
        return False

    def _row(self, row: Row) -> ScheduleRow:
        self._problems = []
        location = self._sheet.location(row)
        if len(row.cells) > len(self._header.row.cells):
            self._check_extra_cells(row)
        name, fixture = self._cell(row, "name"), self._cell(row, "fixture")
        named_place = self._cell(row, "at") if is_named_position(self._cell(row, "at")) else ""
        qty = self._qty(row)
        at_m = None if named_place else self._length(row, "at")
        axes = "xyz" if at_m is None and not named_place else ""
        x_m, y_m, z_m = (self._length(row, axis) if axis in axes else None for axis in "xyz")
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
        )

    def _report(self, row: Row, message: str, hint: str) -> None:
        self._problems.append(Problem(message, self._sheet.location(row), hint))

    def _check_extra_cells(self, row: Row) -> None:
        """A decimal comma in a comma-separated file shifts every cell after it."""
        if self._sheet.delimiter == ",":
            self._report(
                row,
                f"This row has {len(row.cells)} cells, and the header {len(self._header.row.cells)}.",
                "A comma in a figure or a name may have split a cell: put that cell in quotes.",
            )

    def _figure(
        self, row: Row, meaning: str, bare: str, parse: Callable[[str, str, Notation], T]
    ) -> T | None:
        text = self._cell(row, meaning)
        if not text:
            return None
        column = self._columns[meaning]
        unit = row.cell(column.unit_column) or column.unit
        try:
            figure = parse(text, unit or bare, self._sheet.notation)
        except QuantityError as error:
            self._problems.append(error.at(self._sheet.location(row), column.heading))
            return None
        if not unit and text[-1].isdigit() and not re.search("['’′a-z]", text) and text != "0":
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
        if total.kg > each.kg * qty * _TOTAL_TOLERANCE + 0.5:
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
            qty = quantity.number(_TIMES.sub("", text), self._sheet.notation)
        except QuantityError as error:
            self._problems.append(error.at(self._sheet.location(row), self._columns["qty"].heading))
            return 1
        if qty < 0 or not qty.is_integer():
            message = f"The quantity {quoted(text)} is not a whole number of 0 or more."
            self._report(row, message, "Give the number of fixtures at this place.")
            return 1
        return int(qty)

    def _check_title(self) -> None:
        """What stands above the header must be neither a load nor the only word on units."""
        for row in self._header.title:
            place = self._sheet.location(row)
            figures = [self._cell(row, meaning) for meaning in ("at", "x", "weight")]
            if sum(bool(re.match(r"-?\d[^:/-]*$", figure)) for figure in figures) >= 2:
                hint = "Move it under the header, or remove it."
                raise InputError.one(
                    "This row is above the header, but looks like a load.", place, hint
                )
            for stated in _TITLE_UNIT.findall(" ".join(row.cells)):
                self._check_title_unit(stated, place)

    def _check_title_unit(self, stated: str, place: Location) -> None:
        one = quantity.parse("1", unit=stated)
        for heading, unit in self._assumed.items():
            assumed = quantity.parse("1", unit=unit)
            if assumed.dimension == one.dimension and assumed != one:
                raise InputError.one(
                    f"The title says `in {stated}`, but {quoted(heading)} has no unit, and would"
                    f" be read as {unit}.",
                    place,
                    f"Put the unit in the heading, like `{heading} ({stated})`.",
                )


def _row_numbers(rows: Sequence[Row]) -> str:
    return f"row{'s' * (len(rows) > 1)} {_some([str(row.line) for row in rows])}"


def _some(words: Sequence[str], most: int = 8) -> str:
    return either(
        words if len(words) <= most else [*words[:most], f"{len(words) - most} more"], "and"
    )
