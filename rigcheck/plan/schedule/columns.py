"""Finds a schedule's header, and what each of its columns holds."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.inputs.limits import MAX_COLUMNS, too_many
from rigcheck.inputs.numbers import Notation, decimal_marks
from rigcheck.inputs.sheet import Row, Sheet, find_header, split_heading
from rigcheck.inputs.text import did_you_mean, either, quoted
from rigcheck.inputs.unit_names import Dimension, unit_named
from rigcheck.plan.schedule.headings import (
    DIMENSIONS,
    EXTRA,
    HEADINGS,
    NO_COLUMN,
    heading_key,
    meaning_of,
    ranked_meaning,
    unit_in,
)
from rigcheck.plan.schedule.unread import kind_of

_ONE_ONLY = ("at", "x", "weight", "total_weight", "qty")
_LOOKS_LIKE = {
    "weight": (re.compile(r"weight|gewicht", re.IGNORECASE), "weights"),
    "qty": (
        re.compile(
            r"qty|quantit|anzahl|menge|stückzahl|amount|\b(?:count|(?:number|no\.?|#) of)\b", re.I
        ),
        "quantities",
    ),
}
_UNIT_HEADING = re.compile(r"\b(?:units?|uom|me)\b|einheit", re.IGNORECASE)
_GERMAN_WEIGHT = re.compile(r"gewicht|masse|last|gesamt|summe", re.IGNORECASE)
BLANKS = frozenset(("-", "–", "—", "n/a", "k.a."))
_EXAMPLE = "`columns: {truss: Bar, at: Offset, weight: Load}`"


class Column(NamedTuple):
    """`unit` is from its heading; `unit_column` is a neighbour that holds each cell's unit."""

    number: int
    heading: str
    unit: str | None = None
    unit_column: int | None = None


@dataclass(frozen=True)
class ColumnNames:
    """The user's own headings, by what they hold. Those in `optional` need not be in the file.

    A key that is no meaning is a heading, whose value is `none` or `extra`. Rows that hang on
    points need no places.
    """

    headings: Mapping[str, str] = field(default_factory=dict)
    optional: frozenset[str] = frozenset()
    needs_places: bool = True


@dataclass(frozen=True)
class Header:
    """A sheet cut at its header: `title` is above it, and `body` below.

    `own` holds the keys of `columns` in the plan that were found. `extras` hold weights that add
    to a row's own, and `passed` the columns that the user has said to pass over. `units` is a row
    of them under the header.
    """

    row: Row
    columns: Mapping[str, Column]
    title: tuple[Row, ...]
    body: tuple[Row, ...]
    own: frozenset[str]
    extras: tuple[Column, ...] = ()
    passed: tuple[Column, ...] = ()
    units: Row | None = None

    def cell(self, row: Row, meaning: str) -> str:
        """Nothing if there is no such column, or the cell holds only a dash or the like."""
        column = self.columns.get(meaning)
        return self.text(row, column) if column else ""

    @staticmethod
    def text(row: Row, column: Column) -> str:
        text = row.cells[column.number] if column.number < len(row.cells) else ""
        return "" if len(text) < 5 and text.casefold() in BLANKS else text

    @property
    def unread(self) -> list[Column]:
        """Those with no heading too."""
        taken = (*self.columns.values(), *self.extras, *self.passed)
        read = {n for column in taken for n in (column.number, column.unit_column)}
        width = min(MAX_COLUMNS, max(len(row.cells) for row in (self.row, *self.body)))
        return [Column(n, self.row.cell(n)) for n in range(width) if n not in read]


def read_header(sheet: Sheet, names: ColumnNames) -> Header | None:
    """None if no row looks like the header of a schedule."""
    given = [heading for key, heading in names.headings.items() if key in HEADINGS]
    own = {heading_key(part) for h in given for part in (h, split_heading(h)[0])}

    def is_heading(cell: str) -> bool:
        spellings = (cell, split_heading(cell)[0]) if own else ()
        return bool(meaning_of(cell)) or not own.isdisjoint(map(heading_key, spellings))

    index = find_header(sheet, is_heading)
    if index is None:
        return None
    row, body = sheet.rows[index], sheet.rows[index + 1 :]
    if len(row.cells) > MAX_COLUMNS:
        raise InputError([too_many("columns", MAX_COLUMNS, sheet.location(row))])
    columns = _own_columns(row, names, sheet.location(row))
    found = frozenset(columns)
    _add_usual(columns, row, names, sheet.location(row))
    units = body[0] if body and is_units_row(body[0]) else None
    body = body[1:] if units else body
    for meaning in DIMENSIONS.keys() & columns.keys():
        columns[meaning] = with_unit(columns[meaning], DIMENSIONS[meaning], row, units, body)
    marked = {key: columns.pop(key) for key in sorted(found - HEADINGS.keys())}
    added = [column for key, column in marked.items() if names.headings[key] == EXTRA]
    extras = tuple(with_unit(column, "weight", row, units, body) for column in added)
    passed = tuple(column for column in marked.values() if column not in added)
    return Header(row, columns, sheet.rows[:index], body, found, extras, passed, units)


def _own_columns(row: Row, names: ColumnNames, place: Location) -> dict[str, Column]:
    columns, problems = {}, []
    for meaning, given in names.headings.items():
        heading = given if meaning in HEADINGS else meaning
        words, unit = split_heading(heading)
        cells = list(enumerate(row.cells))
        found = [(n, cell) for n, cell in cells if heading_key(cell) == heading_key(heading)] or [
            (n, cell)
            for n, cell in cells
            if cell and heading_key(split_heading(cell)[0]) == heading_key(words)
        ]
        if len(found) == 1:
            number, cell = found[0]
            columns[meaning] = Column(
                number, cell, unit_in(cell, meaning if meaning in HEADINGS else "weight") or unit
            )
        elif found:
            message = f"Several columns are headed {quoted(heading)}."
            problems.append(Problem(message, place, "Give each a heading of its own."))
        elif heading.casefold() != NO_COLUMN and meaning not in names.optional:
            hint = did_you_mean(heading, row.cells) or f"The header has {_listed(row)}."
            message = f"There is no column {quoted(heading)}, which `columns` names."
            problems.append(Problem(message, place, hint))
    if problems:
        raise InputError(problems)
    return columns


def _add_usual(columns: dict[str, Column], row: Row, names: ColumnNames, place: Location) -> None:
    taken = {column.number for column in columns.values()}
    candidates: dict[str, list[tuple[int, Column]]] = {}
    for number, cell in enumerate(row.cells):
        meaning, rank = ranked_meaning(cell) if cell and number not in taken else ("", 0)
        if meaning:
            candidates.setdefault(meaning, []).append(
                (rank, Column(number, cell, unit_in(cell, meaning)))
            )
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
        and heading_key(spare[0].heading) == "position"
        and columns.keys().isdisjoint(("at", "x", "y"))
    ):
        columns["at"] = spare[0]


def is_units_row(row: Row) -> bool:
    filled = [cell.strip("()[]") for cell in row.cells if cell]
    return any(map(unit_named, filled)) and all(
        unit_named(cell) or meaning_of(cell) == "qty" or cell == "-" for cell in filled
    )


def with_unit(
    column: Column, dimension: Dimension, header: Row, units: Row | None, body: tuple[Row, ...]
) -> Column:
    """A unit may also stand in a row under the header, or in a column of its own."""
    if units and (below := units.cell(column.number).strip("()[]-")):
        column = column._replace(unit=column.unit or below)
    headed = [n for n, cell in enumerate(header.cells) if _UNIT_HEADING.search(cell)]
    for number in dict.fromkeys([column.number + 1, *headed]):
        cells = {row.cells[number] for row in body if number < len(row.cells)}
        cells = {cell for cell in cells if not cell[-1:].isdigit()}
        if number not in headed:
            # A column of Y and N does not hold newtons, nor one of R, G and B grams.
            cells = {cell for cell in cells if len(cell) > 1 or cell in ("m", "t")}
        if any((unit := unit_named(cell)) and unit.dimension == dimension for cell in cells):
            return column._replace(unit_column=number)
    return column


def notation_of(sheet: Sheet, header: Header) -> Notation:
    """A decimal mark is trusted on the word of the figures, not of a channel such as `1,2`."""
    figures = [column for meaning, column in header.columns.items() if meaning in DIMENSIONS]
    figures += header.extras
    is_german = any(_GERMAN_WEIGHT.search(column.heading) for column in figures)
    may_group = sheet.delimiter == ";" or (sheet.delimiter and is_german)
    if sheet.notation == "mixed" or (sheet.notation == "point" and not may_group):
        return sheet.notation
    marks = decimal_marks({row.cell(column.number) for row in header.body for column in figures})
    return sheet.notation if marks else "mixed"


def check_header(header: Header, names: ColumnNames, place: Location) -> None:
    """Refuse a header that leaves a load's place or weight to be guessed."""
    problems = []
    if names.needs_places and header.columns.keys().isdisjoint(("at", "x", "y")):
        message = f"No column says where each load hangs. The header has {_listed(header.row)}."
        hint = f"Head one `At`, `Distance` or `X Location`, or name it in the plan: {_EXAMPLE}."
        problems.append(Problem(message, place, hint))
    if header.columns.keys().isdisjoint(("weight", "total_weight", "fixture", "name")):
        message = f"No column gives a weight or a fixture. The header has {_listed(header.row)}."
        problems.append(Problem(message, place, f"Head one `Weight`, or name it: {_EXAMPLE}."))
    for meaning, (sign, what) in _LOOKS_LIKE.items():
        is_settled = meaning in names.headings or (meaning == "qty" and "qty" in header.columns)
        for column in () if is_settled else header.unread:
            cells = (
                row.cells[column.number] for row in header.body if column.number < len(row.cells)
            )
            is_named = sign.search(column.heading) and kind_of(column.heading) != "harmless"
            if is_named and any(re.search("[1-9]", cell) for cell in cells):
                message = (
                    f"The column {quoted(column.heading)} seems to hold {what}, and is not read."
                )
                hint = (
                    f"Name the one column that holds the {what}: `columns: {{{meaning}: HEADING}}`."
                    f" If none does, write `{meaning}: none`."
                    if meaning == "qty"
                    else f" {how_to_settle(column.heading)}"
                )
                problems.append(Problem(message, place, hint))
    if problems:
        raise InputError(problems)


def how_to_settle(heading: str) -> str:
    key = (
        heading
        if re.fullmatch(r"\w[\w .()/-]*", heading)
        else json.dumps(heading, ensure_ascii=False)
    )
    return (
        f"To add it to each fixture's weight, write `columns: {{{key}: extra}}` in the plan;"
        f" to pass it over, `columns: {{{key}: none}}`."
    )


def no_header(sheet: Sheet) -> InputError:
    return InputError.one(
        f"No row looks like a schedule's header. The first row has {_listed(sheet.rows[0])}.",
        sheet.location(sheet.rows[0]),
        f"Use headings such as Position, At, Name and Weight, or name your own: {_EXAMPLE}.",
    )


def _listed(row: Row) -> str:
    return either([quoted(cell) for cell in row.cells if cell][:20], "and")
