"""Reads the points: loads that hang on a support of their own."""

from dataclasses import replace

from rigcheck.inputs.fields import Fields, Value
from rigcheck.plan import keys
from rigcheck.plan.context import Context, Names
from rigcheck.plan.model import LonePoint
from rigcheck.plan.parts.loads import read_hung_loads
from rigcheck.plan.parts.supports import read_support
from rigcheck.plan.positions import Rulers, read_point


def read_points(listed: Value, rulers: Rulers, names: Names, context: Context) -> list[LonePoint]:
    """Those with no name come back with an empty one, for `with_point_names`."""
    each = (value.fields(keys.POINT, "a point", keys.POINT_HINTS) for value in listed.items())
    return [found for fields in each if (found := _point(fields, rulers, names, context))]


def with_point_names(points: list[LonePoint], names: Names) -> list[LonePoint]:
    return [
        each
        if each.support.name
        else replace(each, support=replace(each.support, name=names.invent(f"P{number}")))
        for number, each in enumerate(points, 1)
    ]


def _point(fields: Fields, rulers: Rulers, names: Names, context: Context) -> LonePoint | None:
    support = read_support(fields, None, rulers, names, context)
    if support and support.type in ("fixed", "base"):
        fields["type"].refuse("must be a hoist, rope, stand or clamp here.", "Use a truss.")
    if "bridle" in fields or "anchor" in fields:
        fields.need("position", "Its angles follow from where it is: `position: [x, y, z]`.")
    position = read_point(fields["position"]) if "position" in fields else None
    loads, moves = read_hung_loads(fields["loads"], context), bool(fields["moves"].boolean())
    if support is None:
        return None
    return LonePoint(support=support, position=position, loads=loads, moves=moves)
