"""Reads load cell readings, from a sheet or from `--load H1=310`."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import UnitSystem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.sheet import Row, Sheet, read_sheet, split_heading
from rigcheck.inputs.text import did_you_mean, either, quoted, read_bytes
from rigcheck.plan.schedule.asides import is_total
from rigcheck.plan.schedule.columns import Column, Header, is_units_row, notation_of, with_unit
from rigcheck.plan.schedule.headings import heading_key, unit_in
from rigcheck.plan.schedule.units import mentions, unit_from
from rigcheck.products.names import name_key

_SUPPORT = re.compile(
    r"(support|hoist|motor|point|(?:hänge|haenge)?punkt|kettenzug|zug|auflager)(?:name|id|no|nr)?"
)
_NAME = re.compile(r"name|bezeichnung|id|label|(?:load)?cell|zelle")
_MEASURED = re.compile(r"measured.*|reading.*|actual.*|messwert|gemessen.*|ist(?:last|wert)?")
_LOAD = re.compile(r"load|weight|force|tension|value|last|gewicht|kraft|wert|kg|lbs?|kn|dan")
_HEADER_WITHIN = 50


class Reading(NamedTuple):
    """`kg` is None for a support that is listed, but was not read."""

    name: str
    kg: float | None
    location: Location


class Readings(NamedTuple):
    """By the name that the plan gives each support."""

    by_name: dict[str, Reading]
    notes: list[str]


def read_readings(
    file: str | None,
    options: Sequence[str],
    names: Sequence[str],
    units: UnitSystem,
    sheet: str | None = None,
) -> Readings:
    """`names` are the plan's supports. Raises `InputError` with all that is wrong."""
    if file is None and not options:
        hint = "Name a CSV or XLSX file of supports and loads, or write --load H1=310 for each."
        raise InputError.one("There are no readings.", hint=hint)
    reader = _Reader(BARE_UNITS[units][1], names)
    listed = list(reader.sheet(read_sheet(read_bytes(file), file, sheet))) if file else []
    listed += reader.options(options)
    found: dict[str, Reading] = {}
    for reading in listed:
        name = reader.support(reading)
        if name and (first := found.setdefault(name, reading)) is not reading:
            message = f"{name} is read twice: it is first read at {first.location}."
            reader.problems.append(Problem(message, reading.location, "Keep one reading of it."))
    if reader.problems:
        raise InputError(reader.problems)
    read = {name: reading for name, reading in found.items() if reading.kg is not None}
    return Readings(read, list(dict.fromkeys(reader.notes)))


class _Reader:
    def __init__(self, unit: str, names: Sequence[str]) -> None:
        self._unit, self._names = unit, names
        self._exact = {name.casefold(): name for name in names}
        self._loose: dict[str, list[str]] = {}
        for name in names:
            self._loose.setdefault(name_key(name), []).append(name)
        self.problems: list[Problem] = []
        self.notes: list[str] = []

    def find(self, name: str) -> str | None:
        alike = self._loose.get(name_key(name), [])
        return self._exact.get(name.casefold()) or (alike[0] if len(alike) == 1 else None)

    def support(self, reading: Reading) -> str | None:
        if (name := self.find(reading.name)) is None:
            hint = f"The plan has {either(map(quoted, self._names), 'and')}."
            if len(self._names) > 8:
                hint = did_you_mean(reading.name, self._names[:500]) or "Check its name."
            message = f"There is no support {quoted(reading.name)} in the plan."
            self.problems.append(Problem(message, reading.location, hint))
        return name

    def options(self, options: Sequence[str]) -> Iterator[Reading]:
        for option in options:
            name, _, text = (part.strip() for part in option.rpartition("="))
            place = Location(f"--load {option}")
            if name and text:
                yield Reading(name, self._kg(text, None, "point", place), place)
            else:
                hint = "Write it like --load H1=310 or --load 'H1=3.04 kN'."
                self.problems.append(Problem("It needs a support and a load.", place, hint))

    def sheet(self, sheet: Sheet) -> Iterator[Reading]:
        header = self._header(sheet)
        name, load = header.columns["name"], header.columns["weight"]
        notation, unit = notation_of(sheet, header), load.unit
        rows = [row for row in header.body if row.cells != header.row.cells]
        remarks = [row for row in rows if len(row.cells) == 1 and not self.find(row.cells[0])]
        if not unit and any(row.cell(load.number)[-1:].isdigit() for row in rows):
            said = mentions(sheet, (*header.title, *remarks))
            unit = unit_from(said, "weight", self._unit, load.heading)
        width = max(len(header.row.cells), load.unit_column or 0, 2)
        for row in rows:
            place, text = sheet.location(row), header.text(row, load)
            if not self.find(row.cell(name.number)) and (row in remarks or is_total(row)):
                self.notes.append(f"Row {row.line} of {sheet.file} is a total or a remark.")
            elif sheet.delimiter == "," and row.cell(width)[:1].isdigit():
                hint = "A comma in a figure may have split it: write 310.5 or 1250."
                self.problems.append(Problem("This row has a cell too many.", place, hint))
            elif text or self.find(row.cell(name.number)):
                kg = self._kg(text, row.cell(load.unit_column) or unit, notation, place)
                yield Reading(row.cell(name.number), kg, place)

    def _header(self, sheet: Sheet) -> Header:
        """A sheet may have none, if it is just names and loads."""
        for index, row in enumerate(sheet.rows[:_HEADER_WITHIN]):
            name, load = _column(sheet, row, _SUPPORT, _NAME), _column(sheet, row, _MEASURED, _LOAD)
            if name and load:
                title, body = sheet.rows[:index], sheet.rows[index + 1 :]
                break
            if self.find(row.cells[0]) and all(len(each.cells) <= 2 for each in sheet.rows[index:]):
                name, load = Column(0, "Support"), Column(1, "Load")
                title, body, row = sheet.rows[:index], sheet.rows[index:], Row(0, ())
                break
        else:
            hint = "Head its columns `Support` and `Load (kg)`."
            raise InputError.one("No row is a header of readings.", Location(sheet.file), hint)
        units = body[0] if body and is_units_row(body[0]) else None
        body = body[1:] if units else body
        load = with_unit(
            load._replace(unit=unit_in(load.heading, "weight")), "weight", row, units, body
        )
        return Header(row, {"name": name, "weight": load}, title, body, frozenset())

    def _kg(self, text: str, unit: str | None, notation: Notation, place: Location) -> float | None:
        if not text:
            return None
        try:
            kg = quantity.weight(text, unit or self._unit, notation).kg
        except QuantityError as error:
            self.problems.append(error.at(place))
            return None
        if not unit and text[-1].isdigit():
            self.notes.append(f"Readings with no unit are taken as {self._unit}.")
        return kg


def _column(sheet: Sheet, row: Row, *choices: re.Pattern[str]) -> Column | None:
    """The column with the surest kind of heading."""
    for pattern in choices:
        found = [
            Column(number, cell)
            for number, cell in enumerate(row.cells)
            if pattern.fullmatch(heading_key(split_heading(cell)[0]))
        ]
        if len(found) > 1:
            both = either((quoted(column.heading) for column in found), "and")
            message = f"The columns {both} could each be meant."
            raise InputError.one(message, sheet.location(row), "Keep one of them.")
        if found:
            return found[0]
    return None
