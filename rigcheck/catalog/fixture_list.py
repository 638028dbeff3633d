"""Reads a spreadsheet that lists fixtures, hoists or hardware."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

from rigcheck.catalog.import_batch import Batch, ImportOptions
from rigcheck.catalog.list_ratings import Ratings, rating_meaning
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.sheet import Row, Sheet, find_header, read_sheet, read_sheets, split_heading
from rigcheck.inputs.text import did_you_mean, fold, quoted
from rigcheck.inputs.unit_names import unit_named
from rigcheck.plan.schedule.asides import loose_loads
from rigcheck.plan.schedule.counts import count_in
from rigcheck.plan.schedule.headings import EXTRA, NO_COLUMN, heading_key, unit_in
from rigcheck.plan.schedule.units import mentions, unit_from
from rigcheck.plan.schedule.unread import suspects
from rigcheck.products.entry import Entry
from rigcheck.products.gear import Fixture, Hoist
from rigcheck.store.files.reader import Located

_HEADINGS = {
    "name": "name fixturename itemname productname modelname model modell "
    "fixture fixturetype instrumenttype instrument item product hoist hoistname "
    "bezeichnung gerät geraet artikel produkt type typ",
    "weight": "weight unitweight weighteach netweight mass wt gewicht einzelgewicht eigengewicht "
    "masse poids",
    "maker": "maker manufacturer make brand hersteller marke",
    "source": "source quelle",
    "description": "description beschreibung",
    "aliases": "aliases alias",
}
"""The headings of each column, folded. Of two that name a column, the earlier one is used."""
_MEANINGS = {
    word: (meaning, rank)
    for meaning, words in _HEADINGS.items()
    for rank, word in enumerate(words.split())
}
_TOTAL = re.compile(r"(?:grand |sub ?)?totals?:?|summe:?|gesamt(?:gewicht)?:?|sum:?", re.IGNORECASE)
_NOT_OF_ONE = re.compile(
    r"total|gesamt|summe|gross|brutto|ship|pack|case|transport|versand|stock|bestand|owned|avail",
    re.IGNORECASE,
)
"""Headings of figures that are not about one item as it hangs."""
_AGREEMENT = 0.05
"""Data sheets round kg and lb separately."""


@dataclass(frozen=True)
class _Columns:
    """`weights` pairs each weight column with the unit in its heading, as `extras` does those
    that add to it."""

    texts: dict[str, int]
    weights: list[tuple[int, str | None]]
    header: Row
    extras: list[tuple[int, str | None]]
    unread: list[int]
    ratings: Ratings

    def text(self, row: Row, meaning: str) -> str:
        return row.cell(self.texts.get(meaning))


def read_fixture_list(data: bytes, file: str, options: ImportOptions, batch: Batch) -> None:
    sheet = _sheet(data, file, options, batch)
    start = find_header(sheet, _is_heading) or 0
    first, *rest = sheet.rows[start:]
    header = first
    if rest and all(
        unit_named(cell.strip("()[]")) for cell in rest[0].cells if cell not in ("", "-")
    ):
        header = _with_units(first, rest.pop(0))
    rows = [row for row in rest if row.cells != first.cells and _has_words(row)]
    columns = _columns(sheet, header, rows, options)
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
    batch.problems += _unread(sheet, columns, weights)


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
    columns: _Columns,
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


def _unread(sheet: Sheet, columns: _Columns, weights: dict[Row, float]) -> Iterator[Problem]:
    """The columns that may hold more of an item's weight. How many are in stock does not matter."""
    for index in columns.unread:
        heading = columns.header.cells[index]
        if _NOT_OF_ONE.search(heading):
            continue
        if rows := suspects(heading, index, list(weights), lambda r: [weights[r]], lambda _: None):
            yield Problem(
                f"The column {quoted(heading)} is not read, and {quoted(rows[0].cell(index))} in it"
                " could be a weight.",
                sheet.location(rows[0]),
                f'Add it to each weight with --column "{heading}=extra", or pass it over with'
                f' --column "{heading}=none".'
                if heading
                else "Give it a heading, or empty it.",
            )


def _sheet(data: bytes, file: str, options: ImportOptions, batch: Batch) -> Sheet:
    """Of several sheets, the only one that is headed like a list needs no naming."""
    sheets = read_sheets(data, file) if options.sheet is None else ()
    lists = [sheet for sheet in sheets if find_header(sheet, _is_heading) is not None]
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


def _with_units(header: Row, units: Row) -> Row:
    cells = []
    for index, text in enumerate(header.cells):
        unit = units.cell(index).strip("()[]-")
        cells.append(text if split_heading(text)[1] == unit else f"{text} {unit}".strip())
    return Row(header.line, tuple(cells))


def _meaning(heading: str) -> tuple[str, int] | None:
    heading = unicodedata.normalize("NFKC", heading)
    unit = unit_named(heading)
    if unit and unit.dimension == "weight" and len(heading) > 1:
        return "weight", 0
    return _MEANINGS.get(fold(split_heading(heading)[0]).rstrip("."))


def _is_heading(cell: str) -> bool:
    return bool(_meaning(cell) or rating_meaning(cell))


def _columns(sheet: Sheet, header: Row, rows: Sequence[Row], options: ImportOptions) -> _Columns:
    marked = _marked(header, options, sheet.location(header))
    found: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for index, heading in enumerate(header.cells):
        if index not in marked and (meaning := _meaning(heading)):
            found[meaning[0]].append((meaning[1], index))
    if "name" not in found and "description" in found:
        found["name"] = found.pop("description")
    taken = {*marked, *(index for _, index in found.get("weight", ()))}
    taken |= {min(ranked)[1] for ranked in found.values()}
    ratings = Ratings(sheet, header, [i for i in range(len(header.cells)) if i not in taken], rows)
    needed = ("name",) if ratings.wll_columns else ("name", "weight")
    if missing := [meaning for meaning in needed if meaning not in found]:
        hint = "Head its columns `Name` and `Weight (kg)` or `Weight (lb)`; `Maker` is optional."
        place = sheet.location(header)
        raise InputError(Problem(f"The list has no {m} column.", place, hint) for m in missing)
    headings = [
        (index, unicodedata.normalize("NFKC", header.cells[index]))
        for _, index in found.pop("weight", ())
    ]
    weights = [(i, text if unit_named(text) else split_heading(text)[1]) for i, text in headings]
    texts = {meaning: min(ranked)[1] for meaning, ranked in found.items()}
    extras = [(i, unit_in(header.cells[i], "weight")) for i, use in marked.items() if use == EXTRA]
    unread = [i for i in range(len(header.cells)) if i not in taken | ratings.read]
    return _Columns(texts, weights, header, extras, unread, ratings)


def _marked(header: Row, options: ImportOptions, place: Location) -> dict[int, str]:
    """The columns that `--column` says to add or to pass over."""
    marked: dict[int, str] = {}
    for option in options.columns:
        heading, _, use = option.rpartition("=")
        if not heading or use.casefold() not in (EXTRA, NO_COLUMN):
            hint = 'Write it like --column "Clamp (kg)=extra" or --column Shelf=none.'
            raise InputError.one(f"--column {quoted(option)} is not understood.", hint=hint)
        found = [
            index
            for index, cell in enumerate(header.cells)
            if heading_key(heading) in (heading_key(cell), heading_key(split_heading(cell)[0]))
        ]
        if not found:
            message = f"There is no column {quoted(heading)}, which --column names."
            raise InputError.one(message, place, did_you_mean(heading, header.cells))
        marked |= dict.fromkeys(found, use.casefold())
    return marked


def _has_words(row: Row) -> bool:
    """A line of dashes or the like is no item."""
    return any(letter.isalnum() for cell in row.cells for letter in cell)


def _is_total(row: Row, columns: _Columns) -> bool:
    return bool(_TOTAL.fullmatch(columns.text(row, "name") or next(filter(None, row.cells))))


def _fixture(
    sheet: Sheet, row: Row, columns: _Columns, bare_unit: str, options: ImportOptions, batch: Batch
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
