"""Reads what a base has that other supports lack."""

from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.text import quoted
from rigcheck.plan.context import Context, lowest
from rigcheck.plan.model import NO_WEIGHT, Base
from rigcheck.products.gear import Hardware, Item

LARGEST_BASE_M = 20.0
HIGHEST_FRICTION = 1.0

_SIZE_HINT = (
    "Write it like `size: [1, 0.8]`: along the tower's heading, then across it, between the lines "
    "that it would tip about."
)


def read_base(fields: Fields, item: Item | None, what: str, context: Context) -> Base:
    plate = item if isinstance(item, Hardware) else None
    if "weight" not in fields and "item" not in fields:
        fields.owner.report(
            f"No `weight` is given for {what}.",
            "Give the weight of the plate without its ballast, a catalog `item`, or `unknown`.",
        )
    size_m = plate.size_m if plate else None
    if "size" in fields:
        size_m = _size(fields["size"], what, context)
    elif size_m is None and (item or "item" not in fields):
        fields.owner.report(f"No `size` is given for {what}.", _SIZE_HINT)
    limit, limit_knm = fields["moment_limit"], None
    if limit and not context.still_unknown(limit, f"The moment limit of {what}"):
        limit_knm = limit.measure(quantity.moment, None, "positive")
    return Base(
        size_m=size_m,
        ballast=fields["ballast"].weight() or NO_WEIGHT,
        friction=_friction(fields["friction"], what, context),
        moment_limit_knm=lowest(limit_knm, plate.moment_limit_knm if plate else None),
        held=bool(fields["held"].boolean()),
    )


def _size(value: Value, what: str, context: Context) -> tuple[float, float] | None:
    sides = value.items()
    if any(context.still_unknown(side, f"The size of {what}") for side in sides):
        return None
    if len(sides) != 2:
        value.refuse("must give two lengths.", _SIZE_HINT)
        return None
    along, across = (side.length("positive") for side in sides)
    if along is None or across is None:
        return None
    if max(along, across) > LARGEST_BASE_M:
        hint = f"A bare number is in {context.display.length_unit}; add the unit if it is another."
        value.refuse(f"is {context.display.length(max(along, across))}, which is no base.", hint)
    return along, across


def _friction(value: Value, what: str, context: Context) -> float | None:
    if context.still_unknown(value, f"The friction under {what}"):
        return None
    friction = value.number("positive")
    if friction is not None and friction > HIGHEST_FRICTION:
        hint = "Steel on concrete is 0.2, steel on wood 0.4, and a rubber mat 0.6."
        value.refuse(f"cannot be over {HIGHEST_FRICTION:g}, but is {quoted(value.raw)}.", hint)
    return friction
