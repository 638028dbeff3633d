"""Reads a rigger's point schedule: a row for each hoist, with its name, size, place and load."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.common.units import KG_PER_LB, UnitSystem
from rigcheck.inputs import quantity
from rigcheck.inputs.limits import MAX_PROBLEMS, MAX_SUPPORTS, too_many
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.sheet import Row, Sheet, split_heading
from rigcheck.inputs.text import quoted
from rigcheck.plan.schedule.asides import is_total, loose_loads
from rigcheck.plan.schedule.columns import (
    Column,
    ColumnNames,
    Header,
    notation_of,
    read_header,
    with_unit,
)
from rigcheck.plan.schedule.doubts import margins_beside
from rigcheck.plan.schedule.headings import heading_key, meaning_of, unit_in
from rigcheck.plan.schedule.model import is_clearly_more
from rigcheck.plan.schedule.units import BareUnits
from rigcheck.plan.schedule.unread import suspects
from rigcheck.plan.schedule.wording import multiplies_rows

T = TypeVar("T")

_HOIST = "(?:hoist|motor|kettenzug|zug)"
_POINT = "(?:(?:rigging|roof|haenge)?(?:point|punkt))"
_HEADINGS = {
    "hoist_weight": rf"{_HOIST}(?:self|own|eigen)?(?:weight|gewicht)|selfweight|eigengewicht",
    "point_limit": rf"(?:{_POINT}|roof|beam)(?:limit|capacity|wll|swl)|zul\w*last",
    "wll": rf"{_HOIST}?(?:size|wll|swl|capacity|rating|groesse|traglast|nennlast)|{_HOIST}type?",
    "load": rf"(?:static|total|calculated|est(?:imated)?|{_POINT}|{_HOIST})?"
    "(?:load|last|weight|gewicht)",
    "point": rf"(?:{_POINT}|{_HOIST})(?:name|id|no|nr|number|nummer|label|#)?",
}
_SIZE = re.compile(
    r"(?P<n>\d+/[1-9]|[½¼]|\d*[.,]?\d+) ?-?(?P<unit>t|tonnes?|tons?|to|kgs?|lbs?)\b",
    re.IGNORECASE,
)
_TOTAL = re.compile(r"(?:grand |sub ?)?totals?:?|summe:?|gesamt:?", re.IGNORECASE)
_CLASS = re.compile(r"\b(?:d8 ?\+|d8\b|c1\b)", re.IGNORECASE)
_SHORT_TON_KG = 2000 * KG_PER_LB
_LEAST_WLL_KG = 20
_WIDEST_M = 500


@dataclass(frozen=True, kw_only=True)
class ListedPoint:
    """A figure that the schedule does not give is None."""

    name: str
    x_m: float
    y_m: float
    z_m: float | None
    load_kg: float | None
    wll_kg: float | None
    hoist_class: str
    weight_kg: float | None
    point_limit_kg: float | None


@dataclass(frozen=True)
class PointSchedule:
    """`doubts` are figures that were not read, and could make a point heavier."""

    points: list[ListedPoint]
    notes: list[str]
    doubts: list[str]


def read_point_schedule(
    sheets: Sequence[Sheet], units: UnitSystem, columns: Mapping[str, str]
) -> PointSchedule | None:
    """None if no sheet is one. Raises `InputError` for one that cannot be read."""
    found = [(sheet, _header(sheet, columns)) for sheet in sheets]
    read = [_Reader(sheet, header, units).schedule() for sheet, header in found if header]
    if not read:
        return None
    whole = PointSchedule(
        [point for each in read for point in each.points],
        [note for each in read for note in each.notes],
        [doubt for each in read for doubt in each.doubts],
    )
    for sheet in (sheet for sheet, header in found if not header):
        if any(loose_loads(sheet.rows)):
            whole.doubts.append(f"Sheet {sheet.name} is not read, and may hold a load.")
    names = [point.name.casefold() for point in whole.points]
    place = Location(sheets[0].file)
    if not names:
        raise InputError.one("The schedule has a header, but no rows.", place)
    if len(names) > MAX_SUPPORTS:
        raise InputError([too_many("points", MAX_SUPPORTS, place)])
    if len(set(names)) < len(names):
        twice = next(p.name for p in whole.points if names.count(p.name.casefold()) > 1)
        hint = "Give each point a name of its own."
        raise InputError.one(f"The point {quoted(twice)} is listed twice.", place, hint)
    return whole


def _header(sheet: Sheet, given: Mapping[str, str]) -> Header | None:
    try:
        header = read_header(sheet, ColumnNames(given))
    except InputError:
        return None  # it is said again when the sheet is read as a schedule of fixtures
    if header is None or not {"x", "y"} <= header.columns.keys():
        return None
    columns = {key: column for key, column in header.columns.items() if key in ("x", "y", "z")}
    own = {"load": "weight", "point": "name"}
    columns |= {meaning: header.columns[key] for meaning, key in own.items() if key in header.own}
    taken = {column.number for column in (*columns.values(), *header.extras, *header.passed)}
    for number, heading in enumerate(header.row.cells):
        if number not in taken and (meaning := _meaning(heading, _cells(header, number))):
            columns.setdefault(meaning, Column(number, heading, unit_in(heading, "weight")))
    used = {column.number for column in columns.values()}
    spare = {key: column for key, column in header.columns.items() if column.number not in used}
    if not _lists_points(header, columns, spare):
        return None
    for meaning in columns.keys() - {"x", "y", "z", "point"}:
        column = columns[meaning]
        columns[meaning] = with_unit(column, "weight", header.row, header.units, header.body)
    return replace(header, columns=({"point": spare["name"]} if "name" in spare else {}) | columns)


def _cells(header: Header, number: int) -> list[str]:
    return [cell for row in header.body if (cell := row.cell(number)) and not is_total(row)]


def _meaning(heading: str, cells: Sequence[str]) -> str:
    """A column of names that are mostly sizes, such as `1T`, gives the hoists' WLLs."""
    words, unit = split_heading(heading)
    key, usual = heading_key(words), meaning_of(heading)
    meaning = next((name for name, keys in _HEADINGS.items() if re.fullmatch(keys, key)), "")
    are_sizes = sum(bool(_SIZE.match(cell)) for cell in cells) * 2 > len(cells)
    if meaning == "point":
        return "wll" if are_sizes or unit not in (None, "#") else meaning
    if usual in ("name", "fixture") and are_sizes:
        return "wll"
    return meaning or ("load" if usual == "weight" else "")


def _lists_points(
    header: Header, columns: Mapping[str, Column], spare: Mapping[str, Column]
) -> bool:
    """It names its points or sizes their hoists, and lists no fixtures."""
    if "fixture" in spare and heading_key(spare["fixture"].heading) not in ("type", "typ"):
        return False
    if "wll" not in columns:
        return "point" in columns and "truss" not in spare
    sizes = columns["wll"]
    is_vague = heading_key(sizes.heading) in ("size", "rating", "groesse", "capacity")
    return "point" in columns or not is_vague or any(map(_SIZE.match, _cells(header, sizes.number)))


class _Reader:
    def __init__(self, sheet: Sheet, header: Header, units: UnitSystem) -> None:
        self._sheet, self._header, self._units = sheet, header, units
        self._problems: list[Problem] = []
        self._notes: list[str] = []
        body = [
            row
            for row in header.body
            if row.cells != header.row.cells and any(map(str.isalnum, "".join(row.cells)))
        ]
        is_point = {
            row: all(header.cell(row, key) for key in ("x", "y", "point"))
            and not _TOTAL.fullmatch(header.cell(row, "point"))
            for row in body
        }
        self._totals = [row for row in body if is_total(row) and not is_point[row]]
        self._remarks = [row for row in body if len(row.cells) == 1 and row not in self._totals]
        aside = {*self._totals, *self._remarks}
        self._rows = [row for row in body if row not in aside]
        weights = [c for key, c in header.columns.items() if key not in ("x", "y", "z", "point")]
        figures = replace(header, extras=(*header.extras, *weights))
        self._notation = notation_of(sheet, figures)
        self._bare = BareUnits(units, 0.0, ()).of(
            sheet, figures, self._rows, self._remarks, self._notation
        )

    def schedule(self) -> PointSchedule:
        points = {row: self._point(row, n) for n, row in enumerate(self._rows, 1)}
        if self._problems:
            raise InputError(self._problems[:MAX_PROBLEMS])
        notes = list(dict.fromkeys([*self._bare.notes, *self._notes]))
        return PointSchedule(list(points.values()), notes, list(self._doubts(points)))

    def _point(self, row: Row, number: int) -> ListedPoint:
        header, columns, place = self._header, self._header.columns, self._sheet.location(row)
        x_m, y_m, z_m = (self._figure(row, columns.get(axis), quantity.length) for axis in "xyz")
        if not header.cell(row, "x") or not header.cell(row, "y"):
            self._problems.append(Problem("This point has no X or no Y.", place, "Fill it in."))
        elif max(abs(x_m or 0), abs(y_m or 0)) > _WIDEST_M:
            hint = "Put the unit of the places in their heading, like `X (mm)`."
            self._problems.append(Problem("This point is too far from the origin.", place, hint))
        if self._sheet.delimiter == "," and len(row.cells) > len(header.row.cells):
            hint = "A comma in a figure may have split a cell: put that cell in quotes."
            self._problems.append(Problem("This row has more cells than the header.", place, hint))
        load_kg = self._kg(row, columns.get("load"))
        extra_kg = sum(self._kg(row, column) or 0.0 for column in header.extras)
        classes = (c.number for c in header.unread if heading_key(c.heading) in ("class", "klasse"))
        named = _CLASS.search(" ".join([header.cell(row, "wll"), *map(row.cell, classes)]))
        return ListedPoint(
            name=header.cell(row, "point") or f"P{number}",
            x_m=x_m or 0.0,
            y_m=y_m or 0.0,
            z_m=z_m,
            load_kg=load_kg and load_kg + extra_kg,
            wll_kg=self._figure(row, columns.get("wll"), self._size),
            hoist_class=named[0].upper().replace(" ", "") if named else "",
            weight_kg=self._kg(row, columns.get("hoist_weight")),
            point_limit_kg=self._kg(row, columns.get("point_limit")),
        )

    def _figure(
        self, row: Row, column: Column | None, parse: Callable[[str, str, Notation], T]
    ) -> T | None:
        if column is None or not (text := self._header.text(row, column)):
            return None
        unit = row.cell(column.unit_column) or column.unit or self._bare.units[column.number]
        try:
            return parse(text, unit, self._notation)
        except QuantityError as error:
            self._problems.append(error.at(self._sheet.location(row), column.heading))
            return None

    def _kg(self, row: Row, column: Column | None) -> float | None:
        """As in any schedule, 0 is a weight that is missing."""
        weight = self._figure(row, column, quantity.weight)
        if weight and weight.kg and weight.kg < 0:
            hint = "Check the figure and its sign."
            self._problems.append(Problem("A weight is negative.", self._sheet.location(row), hint))
        return (weight.kg or None) if weight else None

    def _size(self, text: str, unit: str, notation: Notation) -> float | None:
        """A `ton`, and a `T` among pounds, is taken as the lightest ton that there is."""
        found = _SIZE.match(text)
        if found is None:
            is_figure = not any(map(str.isalpha, text))
            if not is_figure and "ton" not in unit.lower():
                return None  # a model's name
            figure = text
        else:
            figure, unit = found["n"], "t" if found["unit"].lower() == "to" else found["unit"]
        above, _, below = figure.replace("½", "1/2").replace("¼", "1/4").partition("/")
        load = self._header.columns.get("load")
        in_pounds = self._units == "imperial" or (
            load
            and (load.unit or self._bare.units[load.number]).lower().startswith(("lb", "pound"))
        )
        if unit.lower() in ("ton", "tons") or (unit.lower() == "t" and in_pounds):
            self._notes.append(
                "A hoist's ton is taken as 2000 lb. If it is 1000 kg, correct `wll`."
            )
            kg = quantity.number(above, notation) * _SHORT_TON_KG
        else:
            kg = quantity.weight(above, unit, notation).kg or 0.0
        if 0 < (kg := kg / int(below or 1)) < _LEAST_WLL_KG or kg < 0:
            raise QuantityError(
                f"{quoted(text)} is no hoist's size.", "Write it like 1 t or 500 kg."
            )
        return kg or None

    def _doubts(self, points: Mapping[Row, ListedPoint]) -> Iterator[str]:
        sheet, header = self._sheet, self._header
        for number, heading, *_ in header.unread:
            rows = suspects(
                heading, number, list(points), lambda r: [points[r].load_kg or 0], lambda _: 1
            )
            if rows:
                yield (
                    f"The column {quoted(heading)} is not read, and {quoted(rows[0].cell(number))}"
                    f" on row {rows[0].line} could be a count or a weight."
                )
        around = [*header.title, *self._remarks, *margins_beside(sheet, points)]
        load_kg = {row.line: point.load_kg or 0 for row, point in points.items()}
        comments = [row for row in sheet.margins if row.line in load_kg]
        for row in dict.fromkeys(
            (
                *loose_loads(around),
                *(row for row in around if any(map(multiplies_rows, row.cells))),
                *suspects("", 0, comments, lambda r: [load_kg[r.line]], lambda _: 1),
            )
        ):
            what = f"{quoted(row.cells[0])} in" if row in sheet.margins else f"Row {row.line} of"
            yield f"{what} {sheet.file} is not read, and may be a load."
        rows_kg = sum(point.load_kg or math.inf for point in points.values())
        for row in self._totals:
            if is_clearly_more(self._kg(row, header.columns.get("load")) or 0.0, rows_kg):
                yield f"The total on row {row.line} of {sheet.file} is more than its points."
