"""A plan's meaning as plain data, the same however the plan was spelt.

Fingerprints of this form are stored and printed, so format 1 must never change for a plan that
can be written today. A field that the model gains joins the form by itself, but only where it is
not at its default: older plans keep their form, and no new key can be changed unnoticed.
"""

import hashlib
import json
import unicodedata
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields
from decimal import Context, Decimal
from functools import cache
from typing import Any

from rigcheck.common.units import Weight
from rigcheck.plan.model import (
    Bridle,
    Joint,
    LonePoint,
    Place,
    Plan,
    PointLoad,
    SpreadLoad,
    Support,
    Truss,
    Unknown,
)
from rigcheck.products.entry import Entry
from rigcheck.products.pins import pin_of

FORMAT = 1

Form = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Key:
    """How a field enters the form.

    It is left out when its form equals `usual`. That value is stated here, not taken from the
    model: if a default changes, so does the meaning of a plan that relies on it.
    """

    usual: object = None
    any_order: bool = False
    period: float | None = None


_VALUE = Key()
_FLAG = Key(False)
_SET = Key([], any_order=True)

KEYS: Mapping[type, Mapping[str, Key]] = {
    Plan: {
        "trusses": _SET,
        "rules": _VALUE,
        "joints": _SET,
        "points": _SET,
        "show": Key(""),
        "venue": Key(""),
        "code": Key("eurocode"),
        "dynamic_factor": _VALUE,
        "deflection_limit": _VALUE,
        "over_people": _FLAG,
        "level_tolerance_m": _VALUE,
        "unknowns": _SET,
    },
    Truss: {
        "name": _VALUE,
        "product": _VALUE,
        "length_m": _VALUE,
        "pieces_m": _VALUE,
        "supports": _SET,
        "point_loads": _SET,
        "spread_loads": _SET,
        "counterweights": _SET,
        "deflection_limit": _VALUE,
        "bracing_m": _VALUE,
        "braced_chords": Key("top"),
        "start": Key([0, 0, 0]),
        "heading_deg": Key(0, period=360),
        "rake_deg": Key(0),
        "moves": _FLAG,
    },
    Support: {
        "name": _VALUE,
        "at_m": _VALUE,
        "type": Key("hoist"),
        "wll_kg": _VALUE,
        "weight": _VALUE,
        "point_limit_kg": _VALUE,
        "stiffness_kn_per_m": _VALUE,
        "hoist_class": _VALUE,
        "secondary": _FLAG,
        "rated_over_people": _FLAG,
        "hung_from": _VALUE,
        "seat": _VALUE,
        "bridle": _VALUE,
        "item": _VALUE,
    },
    PointLoad: dict.fromkeys(("name", "at_m", "weight", "seat", "item"), _VALUE),
    SpreadLoad: dict.fromkeys(("name", "from_m", "to_m", "weight_per_m", "item"), _VALUE),
    Joint: {
        "name": _VALUE,
        "connects": _SET,
        "type": Key("rigid"),
        "weight": Key({"kg": 0}),
        "moment_limit_knm": _VALUE,
        "item": _VALUE,
        "seat": _VALUE,
    },
    LonePoint: {"loads": _SET},
    Bridle: {"anchors": _SET, "apex_height_m": _VALUE, "wll_kg": _VALUE},
    Place: {"truss": _VALUE, "at_m": _VALUE},
    Weight: {"kg": _VALUE, "is_force": _FLAG},
    Unknown: {"message": _VALUE},
}

LEFT_OUT: Mapping[type, frozenset[str]] = {
    Plan: frozenset({"units", "title_block", "doubts", "schedules", "notes", "files"}),
    PointLoad: frozenset({"qty", "is_allowance"}),
    SpreadLoad: frozenset({"is_allowance"}),
}
"""With every `location` and `locked`: how a plan was written, is shown or may be fixed."""

_STEP = Decimal("1e-9")
_ANY_FLOAT = Context(prec=330)


def canonical_form(plan: Plan) -> Form:
    """The plan's meaning. Parts name their catalog entries, which `catalog` then pins."""
    catalog = {_text(entry.name): pin_of(entry)._asdict() for entry in plan.entries()}
    return {"format": FORMAT, **_part(plan), "catalog": catalog}


@cache
def keys_of(kind: type) -> Mapping[str, Key]:
    """The keys in `KEYS`, and one for each other field that is not left out."""
    known, left_out = KEYS.get(kind, {}), {"location", "locked", *LEFT_OUT.get(kind, ())}
    later = {
        field.name: _VALUE if field.default is MISSING else Key(_value(field.default))
        for field in fields(kind)
        if field.name not in known and field.name not in left_out
    }
    return {**known, **later}


def with_usual(kind: type, form: Form) -> Form:
    """The form of one part, with the values that were left out put back."""
    return {name: key.usual for name, key in keys_of(kind).items()} | form


def serialise(data: object) -> bytes:
    return json.dumps(data, sort_keys=True, separators=(",", ":")).encode("ascii")


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def number(value: float) -> float:
    """`value` to a nanometre or a microgram.

    Float dust goes first. Else two spellings of a value that lies half way between two steps,
    as a weight in pounds can, might round apart.
    """
    return float(Decimal(f"{value:.14g}").quantize(_STEP, context=_ANY_FLOAT)) + 0.0


def _text(value: str) -> str:
    return " ".join(unicodedata.normalize("NFC", value).split())


def _part(part: object) -> Form:
    kind: type = type(part)
    form = {}
    for name, key in keys_of(kind).items():
        value = _value(getattr(part, name))
        if key.any_order:
            value.sort(key=serialise)
        if key.period:
            value = number(value % key.period)
        if value != key.usual:
            form[name] = value
    return form


def _value(value: object) -> Any:
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return number(value)
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, tuple | list):
        return [_value(member) for member in value]
    if isinstance(value, Entry):
        return _text(value.name)
    return _part(value)
