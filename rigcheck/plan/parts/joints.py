"""Reads the joints between trusses."""

from dataclasses import replace

from rigcheck.common.units import Weight
from rigcheck.inputs import quantity
from rigcheck.inputs.fields import Fields, Value
from rigcheck.inputs.limits import MAX_JOINT_ENDS, too_many
from rigcheck.inputs.text import quoted
from rigcheck.plan import keys
from rigcheck.plan.context import Context, Names, lowest
from rigcheck.plan.model import NO_WEIGHT, Joint, Place
from rigcheck.plan.parts.loads import seat_of
from rigcheck.plan.positions import Rulers
from rigcheck.products.gear import Hardware

_EXAMPLE = "Name each truss and the position on it: `connects: {DS: 0, SL: 0}`."


def read_joints(listed: Value, rulers: Rulers, context: Context) -> tuple[Joint, ...]:
    names = Names("joint")
    each = (value.fields(keys.JOINT, "a joint") for value in listed.items())
    joints = [_joint(fields, rulers, names, context) for fields in each]
    return tuple(joint if joint.name else _named(joint, names) for joint in joints)


def _named(joint: Joint, names: Names) -> Joint:
    return replace(joint, name=names.invent("/".join(sorted(end.truss for end in joint.connects))))


def _joint(fields: Fields, rulers: Rulers, names: Names, context: Context) -> Joint:
    name = names.claim(fields["name"]) or ""
    found = context.item(fields["item"])
    item = found if isinstance(found, Hardware) else None
    if found and not item:
        hint = "A joint's item is hardware, such as a corner block."
        fields["item"].report(f"{quoted(found.name)} is not hardware.", hint)
    limit, limit_knm = fields["moment_limit"], None
    if limit and not context.still_unknown(limit, f"The moment limit of {name or 'a joint'}"):
        limit_knm = limit.measure(quantity.moment, None, "positive")
    ends, on_nodes = _ends(fields.need("connects", _EXAMPLE), rulers)
    kind = fields["type"].choice(keys.JOINT_TYPES) or "rigid"
    seat = fields["seat"].choice(keys.SEATS)
    if kind == "pinned":
        seat = seat_of(seat, on_nodes, fields["connects"])
    elif seat:
        cause = f"is for a pinned joint: a {kind} one is taken to be a corner block."
        fields["seat"].refuse(cause, "Remove it, or add `type: pinned`.")
    return Joint(
        name=name,
        connects=ends,
        type=kind,
        weight=fields["weight"].weight() or (Weight(item.weight_kg) if item else NO_WEIGHT),
        moment_limit_knm=lowest(limit_knm, item.moment_limit_knm if item else None),
        wll_kg=context.limit_kg(fields["wll"], f"The WLL of {name or 'a joint'}"),
        item=item,
        seat=seat,
        location=fields.location,
    )


def _ends(value: Value, rulers: Rulers) -> tuple[tuple[Place, ...], bool]:
    """The places, and whether each that is partway along its truss is given as a node."""
    places = rulers.places(value) if value else None
    ends = tuple(place for place, _ in places or ())
    if places is not None and len({end.truss for end in ends}) < max(2, len(ends)):
        value.refuse("must name at least two different trusses, each once.", _EXAMPLE)
    if len(ends) > MAX_JOINT_ENDS:
        value.reading.add([too_many("trusses at one joint", MAX_JOINT_ENDS, value.location)])
    inner = [
        on_node
        for place, on_node in places or ()
        if (ruler := rulers.find(place.truss)) and 0 < place.at_m < (ruler.length_m or 0)
    ]
    return ends, bool(inner) and all(inner)
