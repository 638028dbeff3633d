"""Reads a spreadsheet that lists fixtures and their weights."""

import re
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from pathlib import PurePath

from rigcheck.catalogfile.reader import Located
from rigcheck.errors import InputError, Location, Problem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.sheet import Row, Sheet, find_header, read_sheet, read_sheets, split_heading
from rigcheck.inputs.text import fold, quoted
from rigcheck.inputs.unit_names import unit_named
from rigcheck.keeping.batch import Batch, ImportOptions
from rigcheck.products.gear import Fixture

_HEADINGS = {
    "name": "name fixturename itemname productname modelname model modell fixture fixturetype "
    "instrumenttype instrument item product bezeichnung gerät geraet artikel produkt type typ",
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
_AGREEMENT = 0.05
"""Data sheets round kg and lb separately."""


@dataclass(frozen=True)
class _Columns:
    """`weights` pairs each weight column with the unit in its heading."""

    texts: dict[str, int]
    weights: list[tuple[int, str | None]]
    header: Row

    def text(self, row: Row, meaning: str) -> str:
        return row.cell(self.texts.get(meaning))


def read_fixture_list(data: bytes, file: str, options: ImportOptions, batch: Batch) -> None:
    sheet = _sheet(data, file, options, batch)
    first, *rest = sheet.rows[find_header(sheet, _meaning) or 0 :]
    header = first
    if rest and all(unit_named(cell.strip("()[]")) for cell in rest[0].cells if cell):
        header = _with_units(first, rest.pop(0))
    columns = _columns(sheet, header)
    rows = [row for row in rest if row.cells != first.cells]
    if not rows:
        raise InputError.one("The list has a header, but no rows.", Location(file))
    for row in rows:
        if _is_total(row, columns):
            batch.notes.append(f"Row {row.line} of {file} is a total, and was left out.")
            continue
        try:
            fixture = _fixture(sheet, row, columns, options, batch)
            batch.listed.append(Located(fixture, sheet.location(row)))
        except QuantityError as error:
            name = columns.text(row, "name")
            subject = f"Row {row.line}" + (f", {quoted(name)}" if name else "")
            batch.problems.append(error.at(sheet.location(row), subject))
    bare = [row.cell(index) for index, unit in columns.weights if unit is None for row in rows]
    if options.units is None and any(cell[-1:].isdigit() and cell != "0" for cell in bare):
        batch.notes.append(
            f"Weights with no unit in {file} were read as kg. If they are lb, import it again "
            "with --units imperial."
        )


def _sheet(data: bytes, file: str, options: ImportOptions, batch: Batch) -> Sheet:
    """Of several sheets, the only one that is headed like a list needs no naming."""
    sheets = read_sheets(data, file) if options.sheet is None else ()
    lists = [sheet for sheet in sheets if find_header(sheet, _meaning) is not None]
    if len(lists) != 1:
        return read_sheet(data, file, options.sheet)
    if len(sheets) > 1:
        batch.notes.append(f"Only the sheet {quoted(lists[0].name)} of {file} was read.")
    return lists[0]


def _with_units(header: Row, units: Row) -> Row:
    cells = []
    for index, text in enumerate(header.cells):
        unit = units.cell(index).strip("()[]")
        cells.append(text if split_heading(text)[1] == unit else f"{text} {unit}".strip())
    return Row(header.line, tuple(cells))


def _meaning(heading: str) -> tuple[str, int] | None:
    heading = unicodedata.normalize("NFKC", heading)
    unit = unit_named(heading)
    if unit and unit.dimension == "weight" and len(heading) > 1:
        return "weight", 0
    return _MEANINGS.get(fold(split_heading(heading)[0]).rstrip("."))


def _columns(sheet: Sheet, header: Row) -> _Columns:
    found: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for index, heading in enumerate(header.cells):
        if meaning := _meaning(heading):
            found[meaning[0]].append((meaning[1], index))
    if "name" not in found and "description" in found:
        found["name"] = found.pop("description")
    if missing := [meaning for meaning in ("name", "weight") if meaning not in found]:
        hint = "Head its columns `Name` and `Weight (kg)` or `Weight (lb)`; `Maker` is optional."
        place = sheet.location(header)
        raise InputError(Problem(f"The list has no {m} column.", place, hint) for m in missing)
    headings = [
        (index, unicodedata.normalize("NFKC", header.cells[index]))
        for _, index in found.pop("weight")
    ]
    weights = [(i, text if unit_named(text) else split_heading(text)[1]) for i, text in headings]
    return _Columns({meaning: min(ranked)[1] for meaning, ranked in found.items()}, weights, header)


def _is_total(row: Row, columns: _Columns) -> bool:
    return bool(_TOTAL.fullmatch(columns.text(row, "name") or next(filter(None, row.cells))))


def _fixture(
    sheet: Sheet, row: Row, columns: _Columns, options: ImportOptions, batch: Batch
) -> Fixture:
    if len(row.cells) > len(columns.header.cells):
        hint = "Put a value that holds a comma in quotes, or give the extra column a heading."
        raise QuantityError("it has more cells than the header.", hint)
    if not columns.text(row, "name"):
        raise QuantityError("it has no name.", "Fill it in, or remove the row.")
    source = columns.text(row, "source") or options.source
    aliases = map(str.strip, re.split("[;|]", columns.text(row, "aliases")))
    return Fixture(
        name=columns.text(row, "name"),
        maker=columns.text(row, "maker") or options.maker,
        description=columns.text(row, "description"),
        aliases=tuple(filter(None, aliases)),
        source=batch.source(source, f"fixture list {PurePath(sheet.file).name}"),
        weight_kg=_weight(sheet, row, columns, BARE_UNITS[options.units or "metric"][1]),
    )


def _weight(sheet: Sheet, row: Row, columns: _Columns, bare_unit: str) -> float | None:
    """The heaviest of a row's weights, which must agree. Blank and 0 are unknown."""
    known = []
    for index, unit in columns.weights:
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
