"""A plan's meaning as plain data, the same however the plan was spelt.

Fingerprints of this form are stored and printed, so format 1 must never change for a plan that
can be written today. A field that the model gains is added with the value that older plans get
as its `usual`, which leaves their form as it was.
"""

import hashlib
import json
import unicodedata
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields, is_dataclass
from decimal import Context, Decimal
from typing import Any

from rigcheck.plan.model import (
    Bridle,
    Joint,
    Place,
    Plan,
    PointLoad,
    SpreadLoad,
    Support,
    Truss,
    Unknown,
)
from rigcheck.products.entry import Entry
from rigcheck.units import Weight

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
    Bridle: {"anchors": _SET, "apex_height_m": _VALUE, "wll_kg": _VALUE},
    Place: {"truss": _VALUE, "at_m": _VALUE},
    Weight: {"kg": _VALUE, "is_force": _FLAG},
    Unknown: {"message": _VALUE},
}

LEFT_OUT: Mapping[type, frozenset[str]] = {
    Plan: frozenset({"units", "doubts", "schedules", "notes", "files"}),
    Truss: frozenset({"locked", "location"}),
    Support: frozenset({"locked", "location"}),
    PointLoad: frozenset({"locked", "location"}),
    SpreadLoad: frozenset({"locked", "location"}),
    Joint: frozenset({"location"}),
    Bridle: frozenset({"location"}),
    Unknown: frozenset({"location"}),
}
"""Fields that say how a plan was written, is shown or may be fixed, and not what hangs."""

_STEP = Decimal("1e-9")
_ANY_FLOAT = Context(prec=330)


def canonical_form(plan: Plan) -> Form:
    """The plan's meaning. Parts name their catalog entries, which `catalog` then pins."""
    catalog = {
        _text(entry.name): {"revision": entry.revision, "digest": entry_digest(entry)}
        for entry in plan.entries()
    }
    return {"format": FORMAT, **_part(plan), "catalog": catalog}


def with_usual(kind: type, form: Form) -> Form:
    """The form of one part, with the values that were left out put back."""
    return {name: key.usual for name, key in KEYS[kind].items()} | form


def entry_digest(entry: Entry) -> str:
    """A hash of all that a catalog revision states. Two catalogs may number theirs alike."""
    stated = _stated(entry)
    for name in ("revision", "retired"):
        stated.pop(name, None)
    return digest(serialise(stated))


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
    form = {}
    for name, key in KEYS[type(part)].items():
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


def _stated(value: Any) -> Any:
    """Catalog data without its defaults. It is stored, not typed, so it needs no rounding."""
    if is_dataclass(value):
        pairs = ((field, getattr(value, field.name)) for field in fields(value))
        return {f.name: _stated(v) for f, v in pairs if f.default is MISSING or v != f.default}
    if isinstance(value, tuple | list):
        return [_stated(member) for member in value]
    return float(value) if type(value) is int else value
