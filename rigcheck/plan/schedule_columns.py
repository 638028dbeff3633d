"""Finds a schedule's header, and what each of its columns holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rigcheck.errors import InputError, Location, Problem
from rigcheck.inputs.sheet import Row, Sheet, find_header, split_heading
from rigcheck.inputs.text import did_you_mean, either, quoted
from rigcheck.inputs.unit_names import unit_named

HEADINGS = {
    "truss": "truss, truss name, truss id, traverse, traversenname, hanging position,"
    " hang position, lighting position, position name, position, hängeposition",
    "at": "at, distance, distance from start, distance along truss, distance along,"
    " position on truss, abstand, abstand vom anfang, entfernung, distanz, bei, stelle",
    "x": "x location, x, x position, position x, location x, x pos, pos x, x coordinate,"
    " x koordinate",
    "y": "y location, y, y position, position y, location y, y pos, pos y, y coordinate,"
    " y koordinate",
    "z": "z location, z, z position, position z, location z, z pos, pos z, z coordinate,"
    " z koordinate",
    "fixture": "instrument type, fixture type, fixture, instrument, gerätetyp, scheinwerfertyp,"
    " lampentyp, gerät, scheinwerfer, leuchte, lampe, model, modell, type, typ, item, artikel",
    "name": "name, fixture name, bezeichnung, gerätename, description, beschreibung, label",
    "weight": "weight, unit weight, weight each, weight per unit, weight per fixture, wt, mass,"
    " fixture weight, instrument weight, gewicht, einzelgewicht, stückgewicht, gewicht pro stück,"
    " gewicht je stück, gewicht stück, gewicht stk, masse",
    "total_weight": "total weight, weight total, total, gesamtgewicht, gewicht gesamt, gesamt,"
    " summe",
    "qty": "qty, quantity, count, pcs, anzahl, anz, menge, stück, stückzahl, stk",
}
"""What rigcheck reads from a schedule, and the usual headings of each, the surest first."""

NO_COLUMN = "none"

_ONE_ONLY = ("at", "x", "weight", "total_weight", "qty")
_DIMENSIONS = dict.fromkeys(("at", "x", "y", "z"), "length") | dict.fromkeys(
    ("weight", "total_weight"), "weight"
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_PUNCTUATION = re.compile(r"[\s_\-.:/*()\[\]]+")
_LIKE_A_WEIGHT = re.compile(r"weight|gewicht", re.IGNORECASE)
_EXAMPLE = "`columns: {truss: Bar, at: Offset, weight: Load}`"


def _key(heading: str) -> str:
    return _PUNCTUATION.sub("", heading.casefold().translate(_UMLAUTS))


_USUAL = {
    _key(heading): (meaning, rank)
    for meaning, headings in HEADINGS.items()
    for rank, heading in enumerate(headings.split(","))
}


class Column(NamedTuple):
    """`unit` is from its heading; `unit_column` is a neighbour that holds each cell's unit."""

    number: int
    heading: str
    unit: str | None = None
    unit_column: int | None = None


@dataclass(frozen=True)
class ColumnNames:
    """The user's own headings, by what they hold. Those in `optional` need not be in the file."""

    headings: Mapping[str, str] = field(default_factory=dict)
    optional: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Header:
    """A sheet cut at its header: `title` is above it, and `body` below.

    `own` holds the meanings whose columns were found under the user's own headings.
    """

    row: Row
    columns: Mapping[str, Column]
    title: tuple[Row, ...]
    body: tuple[Row, ...]
    own: frozenset[str]

    @property
    def unread(self) -> list[Column]:
        read = {n for column in self.columns.values() for n in (column.number, column.unit_column)}
        cells = enumerate(self.row.cells)
        return [Column(n, cell) for n, cell in cells if cell and n not in read]


def meaning_of(heading: str) -> str | None:
    """What a usual heading, or one of rigcheck's own names for a column, stands for."""
    return _usual(heading)[0] or None


def _usual(heading: str) -> tuple[str, int]:
    words, unit = split_heading(heading)
    meaning, rank = _USUAL.get(_key(heading)) or _USUAL.get(_key(words), ("", 0))
    named = unit_named(unit or heading.strip("()[]"))
    if meaning == "truss" and named and named.dimension == "length":
        return "at", 99  # `Position (m)` is a distance
    if _key(heading) in ("kg", "lb", "lbs"):
        return "weight", 99
    return meaning, rank


def read_header(sheet: Sheet, names: ColumnNames) -> Header | None:
    """None if no row looks like the header of a schedule."""
    own = {_key(part) for h in names.headings.values() for part in (h, split_heading(h)[0])}

    def is_heading(cell: str) -> bool:
        return bool(meaning_of(cell)) or not own.isdisjoint(
            map(_key, (cell, split_heading(cell)[0]))
        )

    index = find_header(sheet, is_heading)
    if index is None:
        return None
    row, body = sheet.rows[index], sheet.rows[index + 1 :]
    columns = _own_columns(row, names, sheet.location(row))
    found = frozenset(columns)
    _add_usual(columns, row, names, sheet.location(row))
    units = body[0] if body and _is_units_row(body[0]) else None
    body = body[1:] if units else body
    for meaning in _DIMENSIONS.keys() & columns.keys():
        columns[meaning] = _with_unit(columns[meaning], _DIMENSIONS[meaning], units, body)
    return Header(row, columns, sheet.rows[:index], body, found)


def _own_columns(row: Row, names: ColumnNames, place: Location) -> dict[str, Column]:
    columns, problems = {}, []
    for meaning, heading in names.headings.items():
        words, unit = split_heading(heading)
        cells = list(enumerate(row.cells))
        found = [(n, cell) for n, cell in cells if _key(cell) == _key(heading)] or [
            (n, cell) for n, cell in cells if cell and _key(split_heading(cell)[0]) == _key(words)
        ]
        if len(found) == 1:
            number, cell = found[0]
            columns[meaning] = Column(number, cell, _unit_in(cell) or unit)
        elif found:
            message = f"Several columns are headed {quoted(heading)}."
            problems.append(Problem(message, place, "Give each a heading of its own."))
        elif heading.casefold() != NO_COLUMN and meaning not in names.optional:
            hint = did_you_mean(heading, row.cells) or f"The header has {_listed(row)}."
            message = f"There is no column {quoted(heading)}, which `columns` gives for {meaning}."
            problems.append(Problem(message, place, hint))
    if problems:
        raise InputError(problems)
    return columns


def _unit_in(heading: str) -> str | None:
    return heading if _key(heading) in ("kg", "lb", "lbs") else split_heading(heading)[1]


def _add_usual(columns: dict[str, Column], row: Row, names: ColumnNames, place: Location) -> None:
    taken = {column.number for column in columns.values()}
    candidates: dict[str, list[tuple[int, Column]]] = {}
    for number, cell in enumerate(row.cells):
        meaning, rank = _usual(cell) if cell and number not in taken else ("", 0)
        if meaning:
            candidates.setdefault(meaning, []).append((rank, Column(number, cell, _unit_in(cell))))
    for meaning, ranked in candidates.items():
        if meaning in columns or names.headings.get(meaning, "").casefold() == NO_COLUMN:
            continue
        if len(ranked) > 1 and meaning in _ONE_ONLY:
            both = either((quoted(column.heading) for _, column in ranked), "and")
            hint = f"Say which to read: `columns: {{{meaning}: {ranked[0][1].heading}}}`."
            raise InputError.one(f"The columns {both} could each give {meaning}.", place, hint)
        columns[meaning] = min(ranked)[1]
    # Beside a `Truss` column, `Position` is the place on that truss.
    spare = [c for _, c in candidates.get("truss", ()) if c != columns.get("truss")]
    if (
        spare
        and _key(spare[0].heading) == "position"
        and columns.keys().isdisjoint(("at", "x", "y"))
    ):
        columns["at"] = spare[0]


def _is_units_row(row: Row) -> bool:
    filled = [cell.strip("()[]") for cell in row.cells if cell]
    return any(map(unit_named, filled)) and all(
        unit_named(cell) or meaning_of(cell) == "qty" or cell == "-" for cell in filled
    )


def _with_unit(column: Column, dimension: str, units: Row | None, body: tuple[Row, ...]) -> Column:
    """A unit may also stand in a row under the header, or in the next column."""
    if units and (below := units.cell(column.number).strip("()[]-")):
        column = column._replace(unit=column.unit or below)
    beside = {row.cell(column.number + 1) for row in body} - {""}
    if any((unit := unit_named(cell)) and unit.dimension == dimension for cell in beside):
        return column._replace(unit_column=column.number + 1)
    return column


def check_header(header: Header, names: ColumnNames, place: Location) -> None:
    """Refuse a header that leaves a load's place or weight to be guessed."""
    problems = []
    if header.columns.keys().isdisjoint(("at", "x", "y")):
        message = f"No column says where each load hangs. The header has {_listed(header.row)}."
        hint = f"Head one `At`, `Distance` or `X Location`, or name it in the plan: {_EXAMPLE}."
        problems.append(Problem(message, place, hint))
    if header.columns.keys().isdisjoint(("weight", "total_weight", "fixture", "name")):
        message = f"No column gives a weight or a fixture. The header has {_listed(header.row)}."
        problems.append(Problem(message, place, f"Head one `Weight`, or name it: {_EXAMPLE}."))
    for column in header.unread if "weight" not in names.headings else ():
        has_figures = any(re.search("[1-9]", row.cell(column.number)) for row in header.body)
        if has_figures and _LIKE_A_WEIGHT.search(column.heading):
            message = f"The column {quoted(column.heading)} seems to hold weights, and is not read."
            hint = "Name the one column that gives each row's weight: `columns: {weight: HEADING}`."
            problems.append(Problem(message, place, hint))
    if problems:
        raise InputError(problems)


def no_header(sheet: Sheet) -> InputError:
    return InputError.one(
        f"No row looks like a schedule's header. The first row has {_listed(sheet.rows[0])}.",
        sheet.location(sheet.rows[0]),
        f"Use headings such as Position, At, Name and Weight, or name your own: {_EXAMPLE}.",
    )


def _listed(row: Row) -> str:
    return either([quoted(cell) for cell in row.cells if cell][:20], "and")
