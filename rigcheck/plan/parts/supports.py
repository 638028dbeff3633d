"""Reads the supports of a truss, with their drops and bridles."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, pairwise

from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.text import either, quoted
from rigcheck.plan import keys
from rigcheck.plan.context import Context, Names
from rigcheck.plan.model import Bridle, Place, Seat, Support, SupportType
from rigcheck.plan.parts.bases import read_base
from rigcheck.plan.parts.loads import seat_of
from rigcheck.plan.parts.ratings import read_rating
from rigcheck.plan.positions import Ruler, Rulers, read_coordinate, read_point

SAME_PLACE_M = 1e-4
SOFTEST_KN_PER_M = 0.1
"""10 kg would stretch it by a metre: a softer figure is a slip of the unit."""

_ONLY_ON: dict[str, tuple[SupportType, ...]] = {
    "hung_from": ("hoist", "rope", "clamp"),
    "bridle": ("hoist", "rope"),
    "anchor": ("hoist", "rope"),
    "class": ("hoist",),
    "chain": ("hoist",),
    "stiffness": ("hoist", "rope", "stand", "clamp", "fixed"),
    **dict.fromkeys(("size", "ballast", "friction", "moment_limit", "held"), ("base",)),
}


def read_supports(
    listed: Value, ruler: Ruler, rulers: Rulers, names: Names, context: Context
) -> list[Support]:
    """Those with no name come back with an empty one, for `with_names`."""
    each = (value.fields(keys.SUPPORT, "a support", keys.SUPPORT_HINTS) for value in listed.items())
    supports = [
        found for one in each if (found := read_support(one, ruler, rulers, names, context))
    ]
    if ruler.length_m and ruler.product:
        _check_apart(supports, ruler, context)
    return supports


def with_names(supports: Sequence[Support], truss: str, names: Names) -> tuple[Support, ...]:
    """Default names count along the truss, so the order of the list does not change them."""
    rank = {at_m: n for n, at_m in enumerate(sorted(support.at_m for support in supports), 1)}

    def named(support: Support) -> Support:
        letter = {"hoist": "H", "base": "B"}.get(support.type, "S")
        return replace(support, name=names.invent(f"{truss} {letter}{rank[support.at_m]}"))

    return tuple(support if support.name else named(support) for support in supports)


def read_support(
    fields: Fields, ruler: Ruler | None, rulers: Rulers, names: Names, context: Context
) -> Support | None:
    """With no `ruler`, it is a point's."""
    name = names.claim(fields["name"]) or ""
    kind = _type(fields)
    what = name or (f"a support of {ruler.name}" if ruler else "a point")
    base_name = name or (f"the base of {ruler.name}" if ruler else what)
    rating = read_rating(fields, kind, what, context)
    hung_from, seat = _drop(fields, ruler, rulers)
    hint = "Say where it is along the truss, like `at: 0.5`."
    position = ruler.read(fields.need("at", hint)) if ruler else None
    support = Support(
        name=name,
        at_m=position.at_m if position else 0.0,
        type=kind,
        wll_kg=rating.wll_kg,
        weight=rating.weight,
        point_limit_kg=context.limit_kg(fields["point_limit"], f"The point limit of {what}"),
        stiffness_kn_per_m=_stiffness(fields["stiffness"]),
        hoist_class=rating.hoist_class,
        secondary=bool(fields["secondary"].boolean()),
        rated_over_people=rating.rated_over_people,
        hung_from=hung_from,
        seat=seat,
        bridle=_bridle(fields["bridle"], what, context) if "bridle" in fields else None,
        anchor=read_point(fields["anchor"]) if "anchor" in fields else None,
        base=read_base(fields, rating.item, base_name, context)
        if ruler and kind == "base"
        else None,
        item=rating.item,
        locked=bool(fields["locked"].boolean()),
        location=fields.location,
    )
    return support if position or not ruler else None


def _type(fields: Fields) -> SupportType:
    kind = fields["type"].choice(keys.SUPPORT_TYPES, keys.SUPPORT_WORDS) or "hoist"
    for key, kinds in _ONLY_ON.items():
        if kind not in kinds and key in fields:
            hint = "Change the support's `type`, or remove this."
            fields[key].refuse(f"is for a {either(kinds)}, and this is a {kind} support.", hint)
    for one, other in combinations(("bridle", "hung_from", "anchor"), 2):
        if one in fields and other in fields:
            hint = "Each says what it hangs from. Keep one of them."
            fields[one].report(f"A support cannot have both `{one}` and `{other}`.", hint)
    return kind


def _stiffness(value: Value) -> float | None:
    kn_per_m = value.measure(quantity.stiffness, None, "positive")
    if kn_per_m is not None and kn_per_m < SOFTEST_KN_PER_M:
        cause = f"must be at least {SOFTEST_KN_PER_M} kN/m, but is {quoted(value.raw)}."
        value.refuse(cause, "Check the figure and its unit.")
    return kn_per_m


def _drop(fields: Fields, ruler: Ruler | None, rulers: Rulers) -> tuple[Place | None, Seat | None]:
    value, seat = fields["hung_from"], fields["seat"].choice(keys.SEATS)
    if not value:
        if seat == "chord":
            cause = "cannot be `chord` here: rigcheck takes a support to be slung at a node."
            fields["seat"].refuse(cause, "Move the support to a node.")
        return None, None
    places = rulers.places(value)
    if places is None:
        return None, None
    if len(places) != 1:
        value.refuse("must name one truss and a position.", "Write it like `{Mother: 3.5}`.")
        return None, None
    place, on_node = places[0]
    if ruler and place.truss == ruler.name:
        value.report(f"{ruler.name} cannot hang from itself.", "Name the truss above it.")
    return place, seat_of(seat, on_node, value)


def _bridle(value: Value, what: str, context: Context) -> Bridle:
    fields = value.fields(keys.BRIDLE, "a bridle")
    hint = "Write them like `anchors: [[-2, 5, 14], [3, 5, 14]]`."
    listed = fields.need("anchors", hint)
    anchors = listed.items()
    if listed and not (2 <= len(anchors) <= 3 and all(anchor.is_list for anchor in anchors)):
        listed.refuse("must list two or three points.", hint)
        anchors = []
    return Bridle(
        anchors=tuple(map(read_point, anchors)),
        apex_height_m=read_coordinate(
            fields.need("apex_height", "Give the z where the legs meet.")
        ),
        wll_kg=context.limit_kg(fields["wll"], f"The WLL of the bridle of {what}"),
        location=fields.location,
    )


def _check_apart(supports: Sequence[Support], ruler: Ruler, context: Context) -> None:
    for one, other in pairwise(sorted(supports, key=lambda support: support.at_m)):
        if other.at_m - one.at_m < SAME_PLACE_M:
            both = f" ({one.name} and {other.name})" if one.name and other.name else ""
            context.reading.report(
                f"Two supports{both} are in one place, at"
                f" {context.display.length(one.at_m)} on {ruler.name}.",
                other.location,
                "How they share the load cannot be known. Give each its own position.",
            )
