"""The clamps and cable that crews add to their fixtures, as loads of their own."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace

from rigcheck.common.errors import NOWHERE, Location
from rigcheck.common.units import Weight
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Value
from rigcheck.inputs.quantity import Notation, Quantity, QuantityError
from rigcheck.inputs.text import quoted
from rigcheck.plan import keys
from rigcheck.plan.model import NO_WEIGHT, LonePoint, PointLoad, SpreadLoad, Truss
from rigcheck.products.gear import Hardware, Hoist, Item

_HINTS = dict.fromkeys(
    ("cable_per_m", "cable_per_metre", "cable_percent"), "Write `cable: 2 kg/m` or `cable: 10%`."
) | {"clamp_per_fixture": "Did you mean `clamp`?"}
_RIGGING = re.compile(
    r"sling|shackle|clamp|coupler|steel|corner|base|plate|cable|chain|rope|hook|pipe|bracket|frame"
    r"|bumper|truss|junction|block|hinge|adapt|spigot|spacer|ballast|weight|trolley|span ?set|wire"
    r"|safety|hoist|motor|winch|mount|hanger|rigging|tube|strap|pulley|trigger|burger|borough|\bway"
    r"|\b(?:bag|pin|arm|stand|eye|ring|link|drop|lift|leg|[cft]\d\d)\b"
    r"|schäkel|schelle|schlinge|seil|kette|kabel|ecke|traverse|platte|haken|rohr",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Allowances:
    """`cable` is a weight per metre, a percentage, or None if it is unknown."""

    clamp: Weight = NO_WEIGHT
    clamp_location: Location = NOWHERE
    cable: Quantity | None = Quantity(0.0, "spread")  # noqa: RUF009 (it is immutable)
    cable_location: Location = NOWHERE


def read_allowances(value: Value, inherited: Allowances) -> Allowances:
    """`inherited`, with what `value` states in its place."""
    fields = value.fields(keys.ALLOWANCES, "the allowances", _HINTS)
    found = inherited
    if clamp := fields["clamp"].weight():
        found = replace(found, clamp=clamp, clamp_location=_line_of(fields["clamp"]))
    if stated := fields["cable"]:
        cable = None if quantity.is_unknown(stated.raw) else stated.read(_cable)
        stated.signed(cable.value if cable else None, "not negative")
        found = replace(found, cable=cable, cable_location=_line_of(stated))
    return found


def _line_of(value: Value) -> Location:
    """With no path, since these loads have no mapping of their own to edit."""
    return replace(value.location, path=())


def _cable(text: str, notation: Notation) -> Quantity:
    found = quantity.parse(text, notation)
    if found.dimension not in ("spread", "percent") and found.value != 0:
        message = f"{quoted(text)} is neither a weight per length nor a percentage."
        raise QuantityError(message, "Write it like 2 kg/m, 1.5 lb/ft or 10%.")
    return found


def with_allowances(
    truss: Truss,
    scheduled: Sequence[PointLoad],
    allowances: Allowances,
    named_as_fixtures: Container[str] = (),
) -> Truss:
    """`truss` with the loads from its schedules, and the clamps and cable for all its fixtures."""
    if not scheduled and allowances == Allowances():
        return truss
    loads = [*truss.point_loads, *scheduled]
    fixtures = [one for one in loads if _is_fixture(one.item, named_as_fixtures)]
    clamps = [_clamp(one, allowances) for one in fixtures if allowances.clamp.kg != 0]
    fixtures_kg = sum(one.weight.kg or 0.0 for one in fixtures)
    return replace(
        truss,
        point_loads=(*loads, *clamps),
        spread_loads=truss.spread_loads + _cable_loads(truss.length_m, fixtures_kg, allowances),
    )


def point_with_allowances(
    point: LonePoint,
    scheduled: Sequence[PointLoad],
    allowances: Allowances,
    named_as_fixtures: Container[str] = (),
) -> LonePoint:
    """The same for a point. It has no length, so only cable by weight is added."""
    loads = [*point.loads, *scheduled]
    fixtures = [one for one in loads if _is_fixture(one.item, named_as_fixtures)]
    added = [_clamp(one, allowances) for one in fixtures if allowances.clamp.kg != 0]
    if allowances.cable is None or allowances.cable.dimension == "percent":
        fixtures_kg = sum(one.weight.kg or 0.0 for one in fixtures)
        added += [
            PointLoad(
                name=cable.name,
                at_m=0.0,
                weight=cable.weight_per_m,
                locked=True,
                is_allowance=True,
                location=cable.location,
            )
            for cable in _cable_loads(1.0, fixtures_kg, allowances)
        ]
    return replace(point, loads=(*loads, *added))


def _is_fixture(item: Item | None, named_as_fixtures: Container[str]) -> bool:
    """A catalog may hold a light from a GDTF file as hardware, which then has no rating.

    If it was given a source of its own, it shows only by how such an entry is made: a name that
    starts with its maker's and is no rigging's, a weight, and nothing more.
    """
    if not isinstance(item, Hardware):
        return not isinstance(item, Hoist)
    is_rated = item.wll_kg or item.moment_limit_knm
    is_named_so = item.maker and item.name.casefold().startswith(item.maker.casefold())
    says_more = item.description or item.reference or item.aliases or item.conditions or item.size_m
    is_like_one = is_named_so and not says_more and not _RIGGING.search(item.name)
    is_from_gdtf = is_like_one or "gdtf" in item.source.casefold()
    return not is_rated and bool(is_from_gdtf or item.name in named_as_fixtures)


def _clamp(fixture: PointLoad, allowances: Allowances) -> PointLoad:
    each = allowances.clamp
    return PointLoad(
        name=f"Clamp for {fixture.name}",
        at_m=fixture.at_m,
        weight=Weight(each.kg and each.kg * fixture.qty, each.is_force),
        seat=fixture.seat,
        strike=fixture.strike,
        is_allowance=True,
        locked=True,
        location=allowances.clamp_location,
    )


def _cable_loads(
    length_m: float, fixtures_kg: float, allowances: Allowances
) -> tuple[SpreadLoad, ...]:
    cable, name = allowances.cable, "Cable allowance"
    if cable is None:
        weight = Weight(None)
    elif cable.dimension == "percent":
        weight = Weight(fixtures_kg * cable.value / 100 / length_m)
        name = f"{name} ({cable.value:g}%)"
    else:
        weight = Weight(cable.value, cable.is_force)
    load = SpreadLoad(
        name=name,
        from_m=0.0,
        to_m=length_m,
        weight_per_m=weight,
        is_allowance=True,
        locked=True,
        location=allowances.cable_location,
    )
    return () if weight.kg == 0 else (load,)
