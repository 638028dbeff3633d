"""The JSON Schema of a plan, made from the keys that the reader accepts.

It lets an editor complete keys and mark slips. Only the reader knows units, the catalog and where
a truss ends, so a plan that meets the schema may still be refused.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from rigcheck.plan import keys
from rigcheck.plan.schedule.headings import HEADINGS

Schema = dict[str, Any]

_UNKNOWN = r"^\s*(unknown|unbekannt|tbc|tbd|Unknown|Unbekannt|UNKNOWN|TBC|TBD|\?)\s*$"
_UNSIGNED = r"^\s*\+?[.,]?[0-9½¼¾]"


def plan_schema(products: Sequence[str] = ()) -> Schema:
    """`products` are offered for completion. Other names stay valid: catalogs differ."""
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "rigcheck plan",
        **_mapping(keys.PLAN, "trusses", "points"),
        "definitions": _values(products) | _parts(),
    }


def _shape(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _mapping(table: Mapping[str, keys.Key], *one_of: str) -> Schema:
    """With `one_of`, at least one of those keys is needed too."""
    schema: Schema = {
        "type": "object",
        "properties": {name: _property(key) for name, key in table.items()},
        "required": [name for name, key in table.items() if key.required],
        "additionalProperties": False,
    }
    return schema | {"anyOf": [{"required": [name]} for name in one_of]} if one_of else schema


def _property(key: keys.Key) -> Schema:
    if isinstance(key.shape, tuple):
        return {"description": key.help, "enum": list(key.shape)}
    # Draft 7, which editors know best, ignores whatever stands beside a `$ref`.
    return {"description": key.help, "allOf": [_shape(key.shape)]}


def _list(entry: Schema, **more: int) -> Schema:
    return {"type": "array", "items": entry, **more}


def _several(entry: Schema) -> Schema:
    """A list, a single entry in place of one, or nothing."""
    return {"anyOf": [_list(entry), entry, {"type": "null"}]}


def _figure(pattern: str, **bounds: float) -> Schema:
    """A bare number, or text with its unit."""
    return {"type": ["number", "string"], "pattern": pattern, **bounds}


def _values(products: Sequence[str]) -> dict[str, Schema]:
    position = _figure(rf"{_UNSIGNED}|^\s*[A-Za-z]", minimum=0)
    measured = _figure(f"{_UNSIGNED}|{_UNKNOWN}", minimum=0)
    return {
        "format": {"const": keys.FORMAT},
        # An editor takes the name `1` for a number, and may take `NO` for false.
        "text": {"type": ["string", "number", "boolean"]},
        "texts": _several({"type": ["string", "number", "boolean", "object"]}),
        "product": {"type": ["string", "number"], "examples": list(products)},
        "hoist_class": {"type": "string", "examples": ["D8", "D8+", "C1"]},
        "flag": {"enum": [True, False, "yes", "no"]},
        "factor": _figure(_UNSIGNED, minimum=1, maximum=keys.LARGEST_DYNAMIC_FACTOR),
        "sag_limit": _figure("[0-9]", minimum=1) | {"examples": [100, "L/200"]},
        "angle": _figure("[0-9]"),
        "coordinate": _figure("[0-9]"),
        "distance": _figure(_UNSIGNED, minimum=0),
        "size": _figure(_UNSIGNED, exclusiveMinimum=0),
        "sizes": {
            "anyOf": [
                _list(_shape("size"), minItems=1),
                {
                    "type": "string",
                    "pattern": rf"{_UNSIGNED}.*([xX×*+]|, )",
                    "examples": ["4 x 3 m"],
                },
            ]
        },
        "count": {"type": ["integer", "string"], "pattern": r"^\s*[1-9][0-9]*\s*$", "minimum": 1},
        "weight": measured,
        "limit": _figure(f"{_UNSIGNED}|{_UNKNOWN}", exclusiveMinimum=0),
        "with_unit": {"type": "string", "pattern": rf"{_UNSIGNED}.*[A-Za-z]|{_UNKNOWN}"},
        "position": position | {"examples": ["start", "centre", "end", "node 1"]},
        "positions": {"anyOf": [_shape("position"), _list(_shape("position"), minItems=1)]},
        "point": _list(_shape("coordinate"), minItems=3, maxItems=3),
        "gust": _figure(f"{_UNSIGNED}|{_UNKNOWN}", minimum=0, maximum=0)
        | {"examples": ["15 m/s", "54 km/h", "34 mph", "0.2 kN/m2"]},
        "area": measured,
        "height": measured,
        "friction": _figure(f"{_UNSIGNED}|{_UNKNOWN}", exclusiveMinimum=0, maximum=1),
        "base_size": {
            "anyOf": [
                _list(_shape("limit"), minItems=2, maxItems=2),
                {"type": "string", "pattern": _UNKNOWN},
            ]
        },
        "anchors": _list(_shape("point"), minItems=2, maxItems=3),
    }


def _parts() -> dict[str, Schema]:
    places = {"type": "object", "additionalProperties": _shape("position")}
    truss = _mapping(keys.TRUSS, "pieces", "length")
    return {
        "trusses": {"anyOf": [_list(truss, minItems=1), truss]},
        "supports": _several(_mapping(keys.SUPPORT)),
        "loads": _several(_mapping(keys.LOAD, "weight", "item", "fixture")),
        "counterweights": _several(_mapping(keys.COUNTERWEIGHT, "weight", "item")),
        "points": _several(_mapping(keys.POINT)),
        "hung_loads": _several(_mapping(keys.HUNG_LOAD, "weight", "item", "fixture")),
        "joints": _several(_mapping(keys.JOINT)),
        "bridle": _mapping(keys.BRIDLE),
        "allowances": _mapping(keys.ALLOWANCES),
        "place": places | {"minProperties": 1, "maxProperties": 1},
        "places": places | {"minProperties": 2},
        "fixtures": {
            "type": ["object", "null"],
            "additionalProperties": {
                "anyOf": [_shape("weight"), _mapping(keys.FIXTURE), {"type": "null"}]
            },
        },
        "schedules": _several({"anyOf": [{"type": "string"}, _mapping(keys.SCHEDULE)]}),
        "columns": {
            "type": "object",
            "properties": {meaning: _shape("text") for meaning in HEADINGS},
            "additionalProperties": _shape("text"),
        },
    }
