"""The unit of a column's bare figures, where only a title, a footnote or their size gives it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from rigcheck.common.errors import InputError, Location
from rigcheck.common.units import UnitSystem
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import BARE_UNITS
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.sheet import Row, Sheet
from rigcheck.inputs.text import quoted
from rigcheck.inputs.unit_names import Dimension, unit_named
from rigcheck.plan.schedule.columns import Header
from rigcheck.plan.schedule.headings import DIMENSIONS

_UNIT = re.compile(
    r"(?<![^\W_])(?:kgs?|kilo(?:s|gramm?e?s?)?|lbs?|lbf|pounds|kn|dan|tonne[sn]|tons|gramm?s?|oz"
    r"|[cm]m|(?:centi|zenti|milli)?met(?:res|ers|ern?)|ft|feet|fu(?:ß|ss)|inch(?:es)?|zoll"
    r"|metri(?:c|sch)|imperial|kips|(?<=\b[ie]n )(?:stones?|pfund|livres|libras|newtons?)"
    r"|(?:(?<=\bin )|(?<=[(\[/])|(?<=: )|(?<=and )|(?<=und )|(?<=, ))(?-i:[mtgN])"
    r"|(?<=[(\[])in(?=[)\]]))(?![^\W_])",
    re.IGNORECASE,
)
_AFTER_FIGURE = re.compile(r"\d ?$")
_STATED = re.compile(
    r"(?:^|\b(?:in|are|weights?|loads?|units?|gewichte?|lasten|einheit(?:en)?|and|und)"
    r"|[(\[:=/,_-]) ?$",
    re.IGNORECASE,
)
_ENDS = re.compile(
    r" ?(?:$|[^\w ]|(?:and|und|each|per|pro|je|unless|only|units?|angegeben)\b)", re.I
)
_OF_SOMETHING_ELSE = re.compile(
    r"height|trim|höhe|cable|kabel|chain|kette|wll|swl|capacit|traglast|total|gesamt", re.I
)
_BARE = re.compile(r"[-+−]?[\d., ]*[1-9][\d., ]*(?:[eE][-+]?\d+)?")
_SYSTEMS = {"metric": ("kg", "m"), "metrisch": ("kg", "m"), "imperial": ("lb", "ft")}
_LEAST_MM = 1000
"""No truss is this many metres long, and no stage this many wide."""
_FINEST_MM = 40


class Mention(NamedTuple):
    """A unit in words around the table. One that `is_stated` is plainly for the table's figures."""

    unit: str
    is_stated: bool
    location: Location


class Assumed(NamedTuple):
    """The unit of bare figures by the number of their column, and notes that say so."""

    units: dict[int, str]
    notes: list[str]
    guessed_mm: bool


class BareUnits(NamedTuple):
    """`said` is what a workbook's other sheets state; `reach_m` how far out the rig may stand."""

    system: UnitSystem
    reach_m: float
    said: Sequence[Mention]

    def of(
        self,
        sheet: Sheet,
        header: Header,
        loads: Sequence[Row],
        remarks: Sequence[Row],
        notation: Notation,
    ) -> Assumed:
        said = [*mentions(sheet, (*header.title, *remarks)), *self.said]
        usual = dict(zip(("length", "weight"), BARE_UNITS[self.system], strict=True))
        figures = [(m, column) for m, column in header.columns.items() if m in DIMENSIONS]
        figures += [("weight", column) for column in header.extras]
        units = {column.number: usual[DIMENSIONS[meaning]] for meaning, column in figures}
        bare = [
            (meaning, column)
            for meaning, column in figures
            if not column.unit
            and any(
                _BARE.fullmatch(r.cell(column.number)) and not r.cell(column.unit_column)
                for r in loads
            )
        ]
        notes, guessed_mm = [], False
        for meaning, (number, heading, *_) in bare:
            unit = unit_from(said, DIMENSIONS[meaning], units[number], heading)
            why = ", as the sheet says" if unit else ""
            if not unit and units[number] == "m" and self.reach_m < _LEAST_MM / 2:
                axes = ("x", "y") if meaning in ("x", "y") else (meaning,)
                together = [column.number for axis, column in bare if axis in axes]
                if _are_millimetres(([row.cell(n) for n in together] for row in loads), notation):
                    unit, why = "mm", ", since they are too large for m"
                    guessed_mm = guessed_mm or meaning != "z"
            units[number] = unit or units[number]
            notes.append(
                f"{quoted(heading)} has figures with no unit, which are read as"
                f" {units[number]}{why}."
            )
        return Assumed(units, notes, guessed_mm)


def mentions(sheet: Sheet, rows: Iterable[Row]) -> list[Mention]:
    """The units in `rows` and the sheet's name and margins, but for those of a figure: `500 kg`.

    A comment may speak for its own cell alone, so it states no column's unit.
    """
    texts = [(cell, row, True) for row in rows for cell in row.cells]
    texts += [(row.cells[0], row, not row.line) for row in (*sheet.margins, Row(0, (sheet.name,)))]
    return [
        Mention(unit, is_stated and is_general, sheet.location(row))
        for text, row, is_general in texts
        for unit, is_stated in _units_in(text[:500])
    ]


def _units_in(text: str) -> Iterator[tuple[str, bool]]:
    for found in _UNIT.finditer(text):
        before, word = text[: found.start()], found[0]
        if _AFTER_FIGURE.search(before):
            continue
        is_stated = bool(_STATED.search(before) and _ENDS.match(text, found.end()))
        clause = re.split(r"[,;.]| and | und ", before)[-1]
        is_stated = is_stated and not _OF_SOMETHING_ELSE.search(clause)
        if word.casefold() in _SYSTEMS:
            yield from ((unit, True) for unit in _SYSTEMS[word.casefold()] if is_stated)
        elif is_stated or word.casefold() != "dan":
            yield re.sub("(?i)metern$", "meter", word), is_stated


def unit_from(
    said: Sequence[Mention], dimension: Dimension, usual: str, heading: str
) -> str | None:
    """The unit that is stated for a column with none. Raises `InputError` if that is in doubt."""
    own = [one for one in said if _dimension(one.unit) == dimension]
    taken = next((one.unit for one in own if one.is_stated), None)
    for one in own:
        if unit_named(one.unit) != unit_named(taken or usual):
            raise InputError.one(
                f"This mentions {one.unit}, but {quoted(heading)} has no unit, and would be read"
                f" as {taken or usual}.",
                one.location,
                f"Put the unit in the heading, like `{heading} ({one.unit})`.",
            )
    return taken


def _dimension(name: str) -> Dimension:
    """Those that rigcheck does not read, tons and ounces, are weights."""
    unit = unit_named(name)
    return unit.dimension if unit else "weight"


def _are_millimetres(places: Iterable[Sequence[str]], notation: Notation) -> bool:
    """Whether places, each of one or two bare figures, are all too large to be in metres."""
    sizes = []
    for cells in places:
        figures = [0.0]
        for cell in cells:
            with suppress(QuantityError):
                figures.append(abs(quantity.number(cell, notation)))
        sizes.append(max(figures))
    return max(sizes, default=0) >= _LEAST_MM and not any(0 < s < _FINEST_MM for s in sizes)
