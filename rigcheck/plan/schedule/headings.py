"""What the heading of a schedule's column means, in English or German."""

import re
from functools import lru_cache

from rigcheck.inputs.sheet import split_heading
from rigcheck.inputs.unit_names import Dimension, unit_named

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
    "qty": "qty, quantity, count, pcs, quantity pcs, qty pcs, anzahl, anz, menge, stück,"
    " stückzahl, stk, anzahl stk, menge stk",
    "unit_number": "unit number, unit #, unit no, unit nr, unit, gerätenummer, geräte nr",
}
"""What rigcheck reads from a schedule, and the usual headings of each, the surest first."""

NO_COLUMN = "none"
EXTRA = "extra"
"""Under `columns`, a heading may be given `none`, to pass it over, or `extra`, to add it."""

DIMENSIONS: dict[str, Dimension] = {
    "at": "length",
    "x": "length",
    "y": "length",
    "z": "length",
    "weight": "weight",
    "total_weight": "weight",
}

_LAST_RANK = 99
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_PUNCTUATION = re.compile(r"[\s_\-.:/*()\[\]]+")
_WORD = re.compile(r"[^\W\d_]+")
_UNREAD_UNITS = frozenset(("ton", "tons", "oz", "ounces", "cwt", "stone", "yd", "yds", "yards"))


def heading_key(heading: str) -> str:
    """What is left of a heading without its case, punctuation and umlauts."""
    return _PUNCTUATION.sub("", heading.casefold().translate(_UMLAUTS))


_USUAL = {
    heading_key(heading): (meaning, rank)
    for meaning, headings in HEADINGS.items()
    for rank, heading in enumerate(headings.split(","))
}


def meaning_of(heading: str) -> str | None:
    """What a usual heading, or one of rigcheck's own names for a column, stands for."""
    return ranked_meaning(heading)[0] or None


@lru_cache(maxsize=1024)
def ranked_meaning(heading: str) -> tuple[str, int]:
    """The meaning, or nothing, and a rank: of two headings with one meaning, the lower is surer."""
    words, unit = split_heading(heading)
    meaning, rank = _USUAL.get(heading_key(heading)) or _USUAL.get(heading_key(words), ("", 0))
    named = unit_named(unit) if unit else None
    if unit == "#" and meaning not in DIMENSIONS:
        # `Fixture #` is a number in the patch; only beside a weight is the sign a pound.
        return meaning if meaning in ("truss", "qty", "unit_number") else "", _LAST_RANK
    if named and named.dimension == "length" and meaning == "truss":
        return "at", _LAST_RANK  # `Position (m)` is a distance
    if named and named.dimension == "weight" and heading_key(words) in ("load", "last"):
        return "weight", _LAST_RANK  # with no unit, `Load` is as likely to be watts
    if heading_key(heading) in ("kg", "lb", "lbs"):
        return "weight", _LAST_RANK
    return meaning, rank


def unit_in(heading: str, meaning: str) -> str | None:
    """The unit anywhere in a heading, as in `lbs each`. One that cannot be read is given too."""
    if unit := split_heading(heading)[1]:
        return unit
    for word in (found[0] for found in _WORD.finditer(heading.casefold())):
        named = unit_named(word) if len(word) > 1 and word != "in" else None
        if word in _UNREAD_UNITS or (named and named.dimension == DIMENSIONS.get(meaning)):
            return word
    return None
