"""A support's WLL, class and weight, from the plan and from its catalog item."""

import re
from typing import NamedTuple

from rigcheck.common.units import Weight
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.text import either, fold, quoted
from rigcheck.plan.context import Context, lowest
from rigcheck.plan.model import SupportType
from rigcheck.products.gear import Fixture, Hardware, Hoist, Item

_RULE_BOOK = re.compile(r"^(?:bgv|dguv|igvw|sqp2|sqq2)+")


class Rating(NamedTuple):
    wll_kg: float | None
    weight: Weight | None
    hoist_class: str | None
    rated_over_people: bool
    item: Item | None


def read_rating(fields: Fields, kind: SupportType, what: str, context: Context) -> Rating:
    item = context.item(fields["item"])
    wll_kg = context.limit_kg(fields["wll"], f"The WLL of {what}")
    weight = fields["weight"].weight()
    chain_m = fields["chain"].length("not negative")
    hoist_class = _hoist_class(fields["class"], what, context)
    rated = fields["rated_over_people"].boolean()
    _check_item(fields, item, kind)
    if isinstance(item, Hoist):
        hoist_class, listed_kg = _rated_in(item, hoist_class, fields["class"])
        wll_kg, weight = lowest(wll_kg, listed_kg), weight or _with_chain(item, chain_m)
    elif isinstance(item, Hardware):
        if rated is None:  # the item's rating says nothing of a WLL that it does not give
            rated = item.rated_over_people and item.wll_kg is not None
        wll_kg, weight = lowest(wll_kg, item.wll_kg), weight or Weight(item.weight_kg)
    return Rating(wll_kg, weight, hoist_class, bool(rated), item)


def _check_item(fields: Fields, item: Item | None, kind: SupportType) -> None:
    if isinstance(item, Fixture):
        hint = "A support's item is a hoist or hardware. Hang a fixture under `loads`."
        fields["item"].report(f"{quoted(item.name)} is a fixture, not a support.", hint)
    elif isinstance(item, Hoist) and kind != "hoist":
        message = f"{quoted(item.name)} is a hoist, but this support's type is {kind}."
        fields["item"].report(message, "Remove `type`, or name another item.")
    elif isinstance(item, Hardware) and "class" in fields:
        cause = f"is for a hoist, and {quoted(item.name)} is hardware."
        fields["class"].refuse(cause, "Remove it, and give the support its `type`, such as `rope`.")
    elif "chain" in fields and (isinstance(item, Hardware) or "item" not in fields):
        cause = "needs a catalog hoist as `item`, which gives the chain's weight per metre."
        fields["chain"].refuse(cause, "Or remove it, and count the chain in `weight`.")


def _class_key(name: str) -> str:
    return _RULE_BOOK.sub("", fold(name)).replace("plus", "+")


def _hoist_class(value: Value, what: str, context: Context) -> str | None:
    text = value.text()
    if text is None:
        return None
    names = [known.name for known in context.rules.hoist_classes]
    found = next((name for name in names if _class_key(name) == _class_key(text)), None)
    if found is None and not context.still_unknown(value, f"The class of {what}"):
        value.report(f"There is no hoist class {quoted(text)}.", f"Use {either(names)}.")
    return found


def _rated_in(hoist: Hoist, stated: str | None, value: Value) -> tuple[str | None, float | None]:
    """The class that a hoist is used in, and its WLL there. With none stated, the lowest holds."""
    if stated is None:
        only = hoist.wll_kg[0][0] if len(hoist.wll_kg) == 1 else None
        return only or None, lowest(*(kg for _, kg in hoist.wll_kg))
    listed_kg = lowest(*(kg for name, kg in hoist.wll_kg if _class_key(name) == _class_key(stated)))
    if listed_kg is None:
        hint = f"The catalog rates it as {either((name for name, _ in hoist.wll_kg), 'and')}."
        value.report(f"{quoted(hoist.name)} is not rated in class {stated}.", hint)
    return stated, listed_kg


def _with_chain(hoist: Hoist, chain_m: float | None) -> Weight:
    if hoist.weight_kg is None or 0 in (chain_m, hoist.chain_kg_per_m):
        return Weight(hoist.weight_kg)
    if chain_m is None or hoist.chain_kg_per_m is None:
        return Weight(None)
    return Weight(hoist.weight_kg + hoist.chain_kg_per_m * chain_m)
