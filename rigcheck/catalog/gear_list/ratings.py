"""Reads the ratings in a list of gear, which tell hoists and hardware from fixtures."""

import re
from collections.abc import Callable, Sequence
from typing import Any, Literal

from rigcheck.inputs import quantity
from rigcheck.inputs.quantity import QuantityError
from rigcheck.inputs.sheet import Row, Sheet, split_heading
from rigcheck.inputs.text import quoted
from rigcheck.plan.schedule.columns import BLANKS
from rigcheck.plan.schedule.headings import heading_key, unit_in
from rigcheck.products.gear import Fixture, Hardware, Hoist, Item

Kind = Literal["hoist", "hardware", "fixture"]

HOIST_CLASS = re.compile(r"(?:bgv[ -]?)?\b(d ?8 ?(?:\+|plus)|d ?8\b|c ?1\b)", re.IGNORECASE)
WLL = re.compile(
    r"wll|swl|(?:safe)?workingload(?:limit)?|(?:lifting|load|rated)?capacity|ratedload|rating"
    r"|traglast|tragfaehigkeit|tragkraft|nennlast|hublast"
)
"""A heading's key."""

_HEADINGS = {
    "wll": WLL,
    "class": re.compile(r"(?:hoist|safety)?class|(?:sicherheits)?klasse|standard|norm|bgv"),
    "chain": re.compile(r"chain(?:weight|mass)?|weightofchain|kette(?:ngewicht)?|gewichtkette"),
    "moment": re.compile(r"moment(?:limit)?|grenzmoment"),
    "kind": re.compile(r"kind|category|kategorie|art|type|typ|group|gruppe"),
}
_PER_LENGTH = re.compile(r"\b(?:per|pro|je) (m|met(?:re|er)|ft|foot)\b", re.IGNORECASE)
_KINDS: dict[Kind, re.Pattern[str]] = {
    "hoist": re.compile(
        r"(?:(?:electric )?chain ?)?(?:hoist|motor)s?|chain ?blocks?|\w*kettenz[uü]ge?|motoren",
        re.I,
    ),
    "hardware": re.compile(
        r"hardware|(?:round ?)?slings?|shackles?|clamps?|couplers?|steels?|stands?|corners?|bases?"
        r"|anschlagmittel|schäkel|(?:rund)?schlingen?|schellen?|stative?|ecken?",
        re.IGNORECASE,
    ),
}
_LEAST_BARE_WLL = 20
"""A smaller figure with no unit of its own is likely to be in tonnes."""


def rating_meaning(heading: str) -> str | None:
    """What a column holds. `WLL D8+` is a WLL; `Chain (m)` is a length, and nothing here."""
    words, unit = split_heading(_PER_LENGTH.sub("", HOIST_CLASS.sub("", heading)))
    key = heading_key(words)
    meaning = next((name for name, keys in _HEADINGS.items() if keys.fullmatch(key)), None)
    if meaning == "chain" and unit and quantity.parse("1", unit=unit).dimension == "length":
        return None
    return meaning or ("wll" if not key and HOIST_CLASS.search(heading) else None)


class Ratings:
    """The columns of one list that hold ratings, among those that are still `free`."""

    def __init__(self, sheet: Sheet, header: Row, free: Sequence[int], rows: Sequence[Row]) -> None:
        self._sheet, self._header = sheet, header
        self._columns: dict[str, list[int]] = {meaning: [] for meaning in _HEADINGS}
        for index in free:
            meaning, cells = rating_meaning(header.cells[index]), [row.cell(index) for row in rows]
            # A list of fixtures has classes and ratings too: of protection, or in watts.
            if meaning == "class" and not any(map(HOIST_CLASS.search, cells)):
                continue
            if heading_key(header.cells[index]) == "rating" and not any(map(_is_weight, cells)):
                continue
            if meaning:
                self._columns[meaning].append(index)
        self.read = {index for indexes in self._columns.values() for index in indexes}
        self.wll_columns = self._columns["wll"]

    def item(self, row: Row, listed: Fixture, bare_unit: Callable[[str], str]) -> Item:
        """`listed` as what the row shows it to be. `bare_unit` is asked for a WLL with none."""
        wlls, classes = self._wlls(row, bare_unit), self._cells(row, "class")
        chain = self._safest(row, "chain", self._chain)
        kinds = (
            kind
            for kind, words in _KINDS.items()
            for _, cell in self._cells(row, "kind")
            if words.fullmatch(cell)
        )
        kind = next(kinds, None)
        has_class = any(name for name, _ in wlls) or any(HOIST_CLASS.search(c) for _, c in classes)
        is_named_so = any(map(_KINDS["hoist"].fullmatch, listed.name.split())) and not any(
            map(_KINDS["hardware"].fullmatch, listed.name.split())
        )
        if kind == "hoist" or (not kind and (has_class or chain or (wlls and is_named_so))):
            if not wlls:
                raise QuantityError("it is a hoist with no WLL.", "Give one, under `WLL (kg)`.")
            return Hoist(**_shared(listed), wll_kg=_classed(wlls, classes), chain_kg_per_m=chain)
        moment = self._safest(row, "moment", self._moment)
        if kind or wlls or moment:
            wll_kg = min((kg for _, kg in wlls), default=None)
            return Hardware(**_shared(listed), wll_kg=wll_kg, moment_limit_knm=moment)
        return listed

    def _cells(self, row: Row, meaning: str) -> list[tuple[str, str]]:
        """The filled ones, each after its heading."""
        pairs = ((self._header.cells[i], row.cell(i)) for i in self._columns[meaning])
        return [
            (heading, cell)
            for heading, cell in pairs
            if cell not in ("", "0")
            and cell.casefold() not in BLANKS
            and not quantity.is_unknown(cell)
        ]

    def _wlls(self, row: Row, bare_unit: Callable[[str], str]) -> list[tuple[str, float]]:
        """Each WLL, after the class in its heading."""
        found = []
        for heading, cell in self._cells(row, "wll"):
            unit = unit_in(HOIST_CLASS.sub("", heading), "weight")
            if not unit and cell[-1].isdigit():
                unit = bare_unit(heading)
                if quantity.number(cell, self._sheet.notation) < _LEAST_BARE_WLL:
                    raise QuantityError(f"its WLL of {cell} has no unit.", "Write it like 1 t.")
            named = HOIST_CLASS.search(heading)
            kg = quantity.weight(cell, unit, self._sheet.notation).kg or 0.0
            found.append((_class_name(named[1]) if named else "", kg))
        return found

    def _safest(self, row: Row, meaning: str, read: Callable[[str, str], float]) -> float | None:
        figures = [read(heading, cell) for heading, cell in self._cells(row, meaning)]
        return (min if meaning == "moment" else max)(figures, default=None)

    def _chain(self, heading: str, cell: str) -> float:
        per = _PER_LENGTH.search(heading)
        unit = split_heading(_PER_LENGTH.sub("", heading))[1]
        unit = f"{unit}/{per[1]}" if unit and per else split_heading(heading)[1]
        return quantity.spread(cell, unit, self._sheet.notation).kg or 0.0

    def _moment(self, heading: str, cell: str) -> float:
        return quantity.moment(cell, split_heading(heading)[1], self._sheet.notation)


def _is_weight(cell: str) -> bool:
    try:
        return quantity.parse(cell).dimension == "weight"
    except QuantityError:
        return False


def _shared(listed: Fixture) -> dict[str, Any]:
    names = ("name", "maker", "description", "aliases", "source", "weight_kg")
    return {name: getattr(listed, name) for name in names}


def _class_name(text: str) -> str:
    return text.upper().replace(" ", "").replace("PLUS", "+")


def _classed(
    wlls: Sequence[tuple[str, float]], cells: Sequence[tuple[str, str]]
) -> tuple[tuple[str, float], ...]:
    """The lowest WLL in each class. A class that rigcheck does not know is left for the catalog."""
    stated = {
        _class_name(name) for _, cell in cells for name in HOIST_CLASS.findall(cell) or [cell]
    }
    if len(stated) > 1 and not all(name for name, _ in wlls):
        raise QuantityError(
            f"it has one WLL for several classes, {quoted(cells[0][1])}.",
            "Give each class a row, or a column such as `WLL D8+ (kg)`.",
        )
    ratings: dict[str, float] = {}
    for name, kg in wlls:
        name = name or next(iter(stated), "")
        ratings[name] = min(kg, ratings.get(name, kg))
    return tuple(ratings.items())
