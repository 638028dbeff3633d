"""What each column of a list of gear holds, and which of the others may hold a weight."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rigcheck.catalog.gear_list.ratings import Ratings, rating_meaning
from rigcheck.catalog.import_batch import ImportOptions
from rigcheck.common.errors import InputError, Location, Problem
from rigcheck.inputs.sheet import Row, Sheet, split_heading
from rigcheck.inputs.text import did_you_mean, fold, quoted
from rigcheck.inputs.unit_names import unit_named
from rigcheck.plan.schedule.headings import EXTRA, NO_COLUMN, heading_key, unit_in
from rigcheck.plan.schedule.unread import suspects, weights_in
from rigcheck.plan.schedule.wording import adds_a_share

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
_NOT_OF_ONE = re.compile(
    r"total|gesamt|summe|gross|brutto|ship|pack|case|transport|versand|stock|bestand|owned|avail",
    re.IGNORECASE,
)
"""Headings of figures that are not about one item as it hangs."""


@dataclass(frozen=True)
class Columns:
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


def unread_weights(sheet: Sheet, columns: Columns, weights: dict[Row, float]) -> Iterator[Problem]:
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
    own_kg = {row.line: kg for row, kg in weights.items()}
    comments = [
        row
        for row in sheet.margins
        if row.line in own_kg and (weights_in(row.cells[0]) or adds_a_share(row.cells[0]))
    ]
    for row in suspects("", 0, comments, lambda r: [own_kg[r.line]], lambda _: None):
        message = f"The comment {quoted(row.cells[0])} is not read, and could add to a weight."
        yield Problem(message, sheet.location(row), "Put it in the row's weight, or remove it.")


def with_units(header: Row, units: Row) -> Row:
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


def is_heading(cell: str) -> bool:
    return bool(_meaning(cell) or rating_meaning(cell))


def columns_of(sheet: Sheet, header: Row, rows: Sequence[Row], options: ImportOptions) -> Columns:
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
    return Columns(texts, weights, header, extras, unread, ratings)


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
