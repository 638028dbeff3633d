"""Every key of the plan format. The reader accepts these, and the JSON Schema is made from them."""

from typing import Literal, NamedTuple, get_args

from rigcheck.common.units import UnitSystem
from rigcheck.plan.model import Code, JointType, Seat, Side, Site, SupportType

FORMAT = 1
LARGEST_DYNAMIC_FACTOR = 10

UNIT_SYSTEMS: tuple[UnitSystem, ...] = get_args(UnitSystem)
CODES: tuple[Code, ...] = get_args(Code)
SUPPORT_TYPES: tuple[SupportType, ...] = get_args(SupportType)
SUPPORT_WORDS: dict[str, SupportType] = {
    **dict.fromkeys(("motor", "chain hoist", "chain motor", "chain block", "kettenzug"), "hoist"),
    **dict.fromkeys(("steel", "wire", "wire rope", "dead hang", "seil"), "rope"),
}
"""What else people call them."""
SEATS: tuple[Seat, ...] = get_args(Seat)
JOINT_TYPES: tuple[JointType, ...] = get_args(JointType)
SITES: tuple[Site, ...] = get_args(Site)
SIDES: tuple[Side, ...] = get_args(Side)
BRACED_CHORDS: tuple[Literal["top", "both"], ...] = ("top", "both")


class Key(NamedTuple):
    """`shape` is the words that the value may be, or the name of a shape in `schema.py`."""

    shape: str | tuple[str, ...]
    help: str
    required: bool = False


_LOCKED = Key("flag", "`rigcheck fix` must leave this as it is.")
_SAG = "The N of a sag limit L/N that fails the plan when it is passed."
_COLUMNS = Key("columns", "The schedule's own heading for each thing that rigcheck reads.")
_IGNORE = Key("texts", 'Schedule positions that are not part of this rig; "" is an empty one.')

PLAN = {
    "format": Key("format", "The version of the plan format."),
    "show": Key("text", "The name of the show."),
    "venue": Key("text", "Where it is rigged."),
    "date": Key("text", "The day or days of the show, for the title block."),
    "client": Key("text", "Who the job is for, for the title block."),
    "company": Key("text", "The rigging company, for the title block."),
    "prepared_by": Key("text", "Who drew up the plan, for the title block."),
    "notes": Key("texts", "Remarks to print under the title block. No check reads them."),
    "units": Key(UNIT_SYSTEMS, "Bare numbers are m and kg, or ft and lb. Output follows it."),
    "code": Key(CODES, "The design code. Default: eurocode."),
    "dynamic_factor": Key("factor", "Multiplies all that hangs from hoists. Unset: static."),
    "deflection_limit": Key("sag_limit", _SAG),
    "over_people": Key("flag", "People will be under the rig."),
    "load_cells": Key("flag", "The hoists are levelled by load cell."),
    "level_tolerance": Key("distance", "How far a support may be out of level, such as `10 mm`."),
    "site": Key((*SITES, "unknown"), "Where the rig is. Needed once anything stands on a base."),
    "wind": Key("gust", "The gust in use, such as `15 m/s`, or a pressure. Needed outdoors."),
    "storm": Key("gust", "The gust that it must stand with its `strike` loads taken down."),
    "push": Key("weight", "A push on each tower, such as `0.5 kN`; 0 if nobody can reach it."),
    "trusses": Key("trusses", "The straight trusses of the rig."),
    "points": Key("points", "Loads that hang on a support of their own, such as a speaker."),
    "joints": Key("joints", "Corners, tees and crosses between trusses."),
    "fixtures": Key("fixtures", "The weight of each fixture type, or its `weight` and `area`."),
    "schedule": Key("schedules", "CSV, tab-separated or XLSX files whose rows are loads."),
    "columns": _COLUMNS,
    "ignore": _IGNORE,
    "allowances": Key("allowances", "Clamp and cable weight, added to every truss."),
    "unresolved": Key("texts", "Things still to be settled. Each keeps the plan unverified."),
    "imported": Key("texts", "What `rigcheck import` last read, for `--update`. No check uses it."),
    "$schema": Key("text", "Where an editor finds the schema of a JSON plan."),
}

TRUSS = {
    "name": Key("text", "Its name, which no other truss has.", required=True),
    "product": Key("product", "A truss product in the catalog.", required=True),
    "pieces": Key("sizes", "The length of each piece from the start, which fixes the couplers."),
    "length": Key("size", "Its length. Without `pieces`, couplers are taken at the worst places."),
    "supports": Key("supports", "What holds it up."),
    "loads": Key("loads", "What hangs from it."),
    "counterweights": Key("counterweights", "Ballast that holds it down."),
    "allowances": Key("allowances", "Clamp and cable weight, in place of the plan's."),
    "deflection_limit": Key("sag_limit", _SAG),
    "bracing": Key("size", "The spacing of sideways restraints to a ladder truss."),
    "braced_chords": Key(BRACED_CHORDS, "The chords that `bracing` holds. Default: top."),
    "start": Key("point", "Where it starts: x, y and z, with z up. Default: [0, 0, 0]."),
    "heading": Key("angle", "Degrees from +x toward +y."),
    "rake": Key("angle", "Degrees above level. A tower has 90."),
    "moves": Key("flag", "It is moved during the show."),
    "load_cells": Key("flag", "Its hoists are levelled by load cell."),
    "locked": _LOCKED,
}

SUPPORT = {
    "name": Key("text", "Its name, which no other support in the plan has."),
    "at": Key("position", "Where it is, from the start of the truss.", required=True),
    "type": Key((*SUPPORT_TYPES, *SUPPORT_WORDS), "What it is. Default: hoist."),
    "item": Key("text", "A hoist, base or other hardware in the catalog, with its figures."),
    "wll": Key("limit", "The most that it may carry."),
    "weight": Key("weight", "Its own weight: a hoist with its chain, a base without ballast."),
    "chain": Key("distance", "The length of chain in a catalog hoist."),
    "point_limit": Key("limit", "The most that its roof point, or the floor, may carry."),
    "stiffness": Key("with_unit", "Its spring stiffness, such as `10000 kN/m`. Unset: rigid."),
    "class": Key("hoist_class", "The class that the hoist is used in."),
    "secondary": Key("flag", "It has a secondary suspension."),
    "rated_over_people": Key("flag", "Its WLL already holds over people."),
    "hung_from": Key("place", "The truss that it hangs from, and where: {Mother: 3.5}."),
    "seat": Key(SEATS, "Whether a drop hangs on a node of the truss above, or between nodes."),
    "bridle": Key("bridle", "The bridle that it hangs from."),
    "anchor": Key("point", "Where a rope or hoist that is not plumb is fixed: x, y and z."),
    "size": Key("base_size", "A base's size between its tipping lines: along `heading`, across."),
    "ballast": Key("weight", "The weight that is fixed to a base, centred on it."),
    "friction": Key("friction", "Between a base and the ground. Default: 0.2."),
    "moment_limit": Key("with_unit", "The design moment that a base is rated for, as `4 kNm`."),
    "held": Key("flag", "The base holds moments about all three axes, and needs ballast for them."),
    "locked": _LOCKED,
}

BRIDLE = {
    "anchors": Key("anchors", "Two or three roof points, each as [x, y, z].", required=True),
    "apex_height": Key("coordinate", "The z at which the legs meet.", required=True),
    "wll": Key("limit", "The most that one leg may carry."),
}

COUNTERWEIGHT = {
    "name": Key("text", "What it is."),
    "at": Key("positions", "Where it is. A list puts one at each place.", required=True),
    "weight": Key("weight", "The weight of each, or `unknown`."),
    "qty": Key("count", "How many there are at each place. It multiplies the weight and area."),
    "item": Key("text", "An item in the catalog, which gives its weight."),
    "seat": Key(SEATS, "Whether it hangs on a node, or between nodes."),
    "area": Key("area", "The area that the wind meets, from any side, in m² or ft²."),
    "offset": Key("point", "Where it acts, from the truss's axis: x, y and z in the room."),
    "locked": _LOCKED,
}

LOAD = COUNTERWEIGHT | {
    "at": COUNTERWEIGHT["at"]._replace(required=False),
    "from": Key("position", "Where a spread load starts."),
    "to": Key("position", "Where a spread load ends."),
    "weight": Key("weight", "The weight of each, or `unknown`. If spread: `3 kg/m`, or `24 kg`."),
    "fixture": Key("text", "A type under `fixtures` or in the catalog, which gives its weight."),
    "panel": Key("height", "The height of a banner or screen along a spread load."),
    "side": Key(SIDES, "Whether a panel is above the truss or below it."),
    "strike": Key("flag", "It is taken down before a storm."),
}

_OF_A_TRUSS = "at", "stiffness", "size", "ballast", "friction", "moment_limit", "held"
POINT = {name: key for name, key in SUPPORT.items() if name not in _OF_A_TRUSS} | {
    "position": Key("point", "Where its load hangs: x, y and z, with z up."),
    "moves": TRUSS["moves"],
    "loads": Key("hung_loads", "What hangs from it."),
}

_ALONG_A_TRUSS = "at", "from", "to", "seat", "offset", "panel", "side"
HUNG_LOAD = {name: key for name, key in LOAD.items() if name not in _ALONG_A_TRUSS}

FIXTURE = {
    "weight": Key("weight", "The weight of one, or `unknown`."),
    "area": LOAD["area"],
}

JOINT = {
    "name": Key("text", "Its name, which no other joint has."),
    "connects": Key("places", "Each truss, and where on it: {DS: 0, SL: 0}.", required=True),
    "type": Key(
        JOINT_TYPES, "A pin passes forces only; a sleeve slides on a tower. Default: rigid."
    ),
    "weight": Key("weight", "Its own weight."),
    "moment_limit": Key("with_unit", "The design moment that it is rated for, such as `12 kNm`."),
    "wll": Key("limit", "The most force that it may pass, as for a clamp or a pin."),
    "item": Key("text", "Hardware in the catalog, which gives its weight and rating."),
    "seat": Key(SEATS, "Whether a pin partway along a truss is on a node, or between nodes."),
}

ALLOWANCES = {
    "clamp": Key("weight", "Added to each fixture."),
    "cable": Key("weight", "Per length, as `2 kg/m`, or of the fixtures' weight, as `10%`."),
}

SCHEDULE = {
    "file": Key("text", "Its path, from the plan's folder.", required=True),
    "sheet": Key("text", "The one sheet of a workbook to read. Default: all."),
    "truss": Key("text", "The truss for rows that name none."),
    "columns": _COLUMNS,
    "ignore": _IGNORE,
}

_UNDER_A_TRUSS = "It belongs to a truss: indent it under one in `trusses`."
_AT_THE_TOP = "It holds for the whole plan: put it at the top, with no indent."


def _meant(key: str, *typed: str) -> dict[str, str]:
    return dict.fromkeys(typed, f"Did you mean `{key}`?")


PLAN_HINTS = dict.fromkeys(TRUSS, _UNDER_A_TRUSS) | _meant("show", "name", "title")
TRUSS_HINTS = (
    dict.fromkeys(PLAN, _AT_THE_TOP)
    | _meant("supports", "hoists", "motors", "points")
    | _meant("loads", "fixtures")
    | _meant("product", "type", "model")
    | _meant("length", "span")
    | _meant("counterweights", "ballast")
)
SUPPORT_HINTS = _meant("at", "position", "pos", "x") | _meant("wll", "swl", "capacity", "rating")
POINT_HINTS = SUPPORT_HINTS | _meant("position", "at", "pos", "x") | _meant("loads", "load")
LOAD_HINTS = (
    _meant("at", "position", "pos", "x")
    | _meant("weight", "mass", "kg", "load")
    | _meant("qty", "quantity", "count", "number", "anzahl")
)
"""Advice for wrong keys that are not misspellings."""
