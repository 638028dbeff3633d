"""Reads the loads and counterweights of a truss."""

from dataclasses import replace
from typing import TypedDict

from rigcheck.common.units import Weight
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.limits import MAX_LOADS
from rigcheck.inputs.quantity import Notation, QuantityError
from rigcheck.inputs.text import quoted
from rigcheck.plan import keys
from rigcheck.plan.context import Context
from rigcheck.plan.model import Point, PointLoad, Seat, Side, SpreadLoad
from rigcheck.plan.positions import Ruler, figures, read_point
from rigcheck.products.gear import Item

_SHORTEST_SPREAD_M = 1e-6
LONGEST_OFFSET_M = 10.0


class _Exposure(TypedDict):
    area_m2: float | None
    offset_m: Point | None
    strike: bool
    item: Item | None


def read_loads(
    listed: Value, ruler: Ruler, context: Context
) -> tuple[list[PointLoad], list[SpreadLoad]]:
    points: list[PointLoad] = []
    spreads: list[SpreadLoad] = []
    for value in listed.items():
        fields = value.fields(keys.LOAD, "a load", keys.LOAD_HINTS)
        has_ends = "from" in fields or "to" in fields
        if "at" in fields and has_ends:
            hint = "Keep `at` for a point load, or `from` and `to` for a spread one."
            value.report("A load cannot have both `at` and `from` or `to`.", hint)
        elif has_ends or ("at" not in fields and "/" in fields["weight"].raw):
            spreads += _spread_loads(fields, ruler, context)
        else:
            points += _point_loads(fields, "Load", ruler, context)
    return points, spreads


def read_counterweights(listed: Value, ruler: Ruler, context: Context) -> list[PointLoad]:
    each = (
        v.fields(keys.COUNTERWEIGHT, "a counterweight", keys.LOAD_HINTS) for v in listed.items()
    )
    return [load for one in each for load in _point_loads(one, "Counterweight", ruler, context)]


def read_hung_loads(listed: Value, context: Context) -> tuple[PointLoad, ...]:
    """The loads of a point."""
    hints = dict.fromkeys(keys.LOAD, "It is for a load on a truss. Remove it.")
    each = (value.fields(keys.HUNG_LOAD, "a point's load", hints) for value in listed.items())
    return tuple(load for one in each for load in _point_loads(one, "Load", None, context))


def seat_of(stated: Seat | None, on_node: bool, value: Value) -> Seat | None:
    """`node N` as a position promises a node, as `seat: node` does."""
    if on_node and stated == "chord":
        value.report("`seat: chord` contradicts a position on a node.", "Remove one of them.")
    return "node" if on_node else stated


def _point_loads(
    fields: Fields, kind: str, ruler: Ruler | None, context: Context
) -> list[PointLoad]:
    name, known, item = _identity(fields, kind, context)
    weight = fields["weight"].weight() or known
    if item and weight.kg is not None and weight.kg < (known.kg or 0.0) - 0.05:
        typed, listed = (context.display.weight(kg or 0.0) for kg in (weight.kg, known.kg))
        context.notes.append(f"{name} is taken as {typed}; the catalog gives {listed}.")
    seat = fields["seat"].choice(keys.SEATS) if "seat" in fields else None
    locked = "locked" in fields and bool(fields["locked"].boolean())
    exposure = _exposure(fields, name, item, context)
    for key in ("panel", "side"):
        if key in fields:
            hint = "Give a banner or screen `from` and `to`, and any other load an `area`."
            fields[key].refuse("is for spread loads only.", hint)
    if ruler is None:
        context.count_loads(1, fields.owner)
        where = fields.location
        one = PointLoad(
            name=name, at_m=0.0, weight=weight, locked=locked, location=where, **exposure
        )
        return [several(one, _qty(fields))]
    at = fields.need("at", "Say where it is along the truss, like `at: 2.5`.")
    places, qty, loads = figures(at), _qty(fields), []
    if qty == len(places) > 1:
        context.notes.append(f"{name} has `qty` {qty} at each of {qty} places: {qty * qty} in all.")
    context.count_loads(len(places), fields.owner)
    for place in places:
        if position := ruler.read(place):
            load = PointLoad(
                name=name,
                at_m=position.at_m,
                weight=weight,
                seat=seat_of(seat, position.on_node, place),
                locked=locked,
                location=place.location if at.is_list else fields.location,
                **exposure,
            )
            loads.append(several(load, qty))
    return loads


def _qty(fields: Fields) -> int:
    qty = fields["qty"].integer("positive") if "qty" in fields else None
    if qty and qty > MAX_LOADS:
        fields["qty"].refuse(f"cannot be over {MAX_LOADS:,}.")
    return qty or 1


def several(one: PointLoad, qty: int) -> PointLoad:
    """`qty` of a load in one place."""
    if qty == 1:
        return one
    return replace(
        one,
        name=f"{qty} x {one.name}",
        weight=_times(one.weight, qty),
        area_m2=one.area_m2 and one.area_m2 * qty,
        qty=qty,
    )


def _times(weight: Weight, qty: int) -> Weight:
    return Weight(weight.kg and weight.kg * qty, weight.is_force)


def _identity(fields: Fields, kind: str, context: Context) -> tuple[str, Weight, Item | None]:
    """A load's name, the weight that its `item` or `fixture` gives it, and its catalog entry."""
    name = fields["name"].text()
    if "item" in fields:
        if "fixture" in fields:
            fields.owner.report("A load cannot have both `item` and `fixture`.", "Keep one.")
        item = context.item(fields["item"])
        if item is None:
            return name or kind, Weight(None), None
        return name or item.name, Weight(item.weight_kg), item
    if fixture := fields["fixture"].text():
        return name or fixture, *context.fixture(fixture)
    fields.need("weight", "Give its weight, a catalog `item`, or `weight: unknown`.")
    return name or kind, Weight(None), None


def _exposure(fields: Fields, name: str, item: Item | None, context: Context) -> _Exposure:
    if "area" in fields:
        area_m2 = context.area_m2(fields["area"], f"The area of {name}")
    else:
        area_m2, item = context.fixture_area(fields["fixture"].raw, item)
    offset_m = read_point(fields["offset"]) if "offset" in fields else None
    if offset_m and max(map(abs, offset_m)) > LONGEST_OFFSET_M:
        most, unit = context.display.length(LONGEST_OFFSET_M), context.display.length_unit
        hint = f"It is measured from the truss's axis, and a bare number is in {unit}."
        fields["offset"].refuse(f"cannot be over {most}.", hint)
    strike = "strike" in fields and bool(fields["strike"].boolean())
    return {"area_m2": area_m2, "offset_m": offset_m, "strike": strike, "item": item}


def _panel(fields: Fields, name: str, context: Context) -> tuple[float | None, Side | None]:
    side = fields["side"].choice(keys.SIDES)
    if "panel" not in fields:
        if side:
            fields.missing(["panel"], "`side` says where a panel is: give its height as `panel`.")
        return None, None
    if "area" in fields:
        hint = "Keep `panel` for a flat banner or screen, or `area` for anything else."
        fields.owner.report("A load cannot have both `area` and `panel`.", hint)
    if context.still_unknown(fields["panel"], f"The height of {name}"):
        return None, side
    height_m = fields["panel"].length("not negative")
    if height_m:
        fields.need("side", "Say whether the panel is `above` the truss or `below` it.")
    return height_m, side


def _spread_loads(fields: Fields, ruler: Ruler, context: Context) -> list[SpreadLoad]:
    name, total, item = _identity(fields, "Spread load", context)
    if "seat" in fields:
        fields["seat"].refuse("is for point loads only.", "Remove it from this spread load.")
    weight, is_total = fields["weight"].read(_spread_weight) or (total, True)
    fields["weight"].signed(weight.kg, "not negative")
    locked = bool(fields["locked"].boolean())
    exposure = _exposure(fields, name, item, context)
    panel_m, side = _panel(fields, name, context)
    if "panel" in fields:
        exposure["area_m2"] = None
    if (qty := _qty(fields)) > 1:
        name, weight = f"{qty} x {name}", _times(weight, qty)
        exposure["area_m2"] = exposure["area_m2"] and exposure["area_m2"] * qty
    ends = _ends(fields, ruler)
    if ends is None:
        return []
    if is_total and weight.kg is not None:
        weight = Weight(weight.kg / (ends[1] - ends[0]), weight.is_force)
    context.count_loads(1, fields.owner)
    load = SpreadLoad(
        name=name,
        from_m=ends[0],
        to_m=ends[1],
        weight_per_m=weight,
        locked=locked,
        location=fields.location,
        panel_m=panel_m,
        side=side,
        **exposure,
    )
    return [load]


def _spread_weight(text: str, notation: Notation) -> tuple[Weight, bool]:
    """The weight, and whether it is a total."""
    if quantity.is_unknown(text):
        return Weight(None), False
    found = quantity.parse(text, notation)
    if found.dimension == "number":
        raise QuantityError(
            f"{quoted(text)} has no unit, so it could be the total or the weight per length.",
            f"Write `{text} kg/m` or `{text} lb/ft`; or for a total, `{text} kg` or `{text} lb`.",
        )
    if found.dimension == "weight":
        return Weight(found.value, found.is_force), True
    return quantity.spread(text, None, notation), False


def _ends(fields: Fields, ruler: Ruler) -> tuple[float, float] | None:
    if "from" not in fields and "to" not in fields:
        return (0.0, ruler.length_m) if ruler.length_m else None
    hint = "A spread load runs `from` one position `to` a later one."
    first, last = (ruler.read(fields.need(key, hint)) for key in ("from", "to"))
    if first is None or last is None or ruler.length_m is None or ruler.product is None:
        return None
    if last.at_m - first.at_m < _SHORTEST_SPREAD_M:
        fields["to"].refuse("must be further along the truss than `from`.", hint)
        return None
    return first.at_m, last.at_m
