"""The angles of a bridle, and the tension in its legs."""

from rigcheck.common.units import fixed, percent
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.results import Check
from rigcheck.engine.rig.bridle import included_angle_deg
from rigcheck.engine.rule import (
    DOES_NOT_APPLY,
    OWN,
    About,
    Cases,
    Outcomes,
    Rule,
    against,
    on_support,
)
from rigcheck.products.gear import Figure

RULE = Rule(
    "bridle",
    "The angles of each bridle, and the tension in its legs.",
    """The legs' tensions follow from statics at the apex, which carries the support's load
times any dynamic factor, and its own weight. Each is compared with the bridle's `wll`. With
`over_people`, half of that counts unless the support says `rated_over_people: true`: a hoist's
class says nothing of the steels above it.

It fails if a leg would have to push, if a leg is over 60 degrees from vertical, or if two legs
are over 120 degrees apart. Legs with no `wll` get a warning.""",
)

_LOWER = "Lower the apex with longer legs, or use anchors that are closer together."


@RULE.looks_at(LoadedSupport)
def geometry(held: LoadedSupport) -> Outcomes:
    bridle, rules = held.support.bridle, held.model.plan.rules
    if bridle is None:
        yield DOES_NOT_APPLY
        return
    found, about = held.legs, on_support(held)._replace(location=bridle.location)
    for number, leg in enumerate(found, 1):
        if leg.share < -1e-6:
            message = f"Leg {number} would have to push: the apex is not between the anchors."
            hint = "Seen from above, the support must lie between the anchors. Move one of them."
            yield RULE.finding("fail", about, message, "statics", hint)
        what = f"Leg {number} is {{}} degrees from vertical"
        yield _angle(about, what, leg.angle_deg, rules.bridle_leg_angle_deg)
    widest = included_angle_deg(found)
    yield _angle(about, "The legs are {} degrees apart", widest, rules.bridle_included_angle_deg)
    if bridle.wll_kg is None:
        message = "The legs have no WLL, so their tension was not checked."
        yield RULE.could_not_check(
            about, message, OWN, "Give the bridle the `wll` of one leg.", mild=True
        )


def _angle(about: About, what: str, degrees: float, limit: Figure) -> Check:
    over = degrees > limit.value + 1e-6
    figure = fixed(degrees, 1, "up" if over else "nearest")
    message = f"{what.format(figure)}; the limit is {limit.value:g}."
    return RULE.finding("fail" if over else "pass", about, message, limit.source, _LOWER)


@RULE.looks_at(LoadedSupport, Cases.EVERY)
def tension(held: LoadedSupport) -> Outcomes:
    support, plan, bridle = held.support, held.model.plan, held.support.bridle
    if bridle is None or bridle.wll_kg is None or held.dynamic_kg is None:
        yield DOES_NOT_APPLY
        return
    most_kg, source, whose = bridle.wll_kg, "the bridle's wll", "its WLL"
    if plan.over_people and not support.rated_over_people:
        factor = plan.rules.over_people_wll_factor
        most_kg, whose = most_kg * factor.value, "what its WLL allows over people"
        source += f"; {factor.source}"
    apex_kg = held.dynamic_kg + held.own_kg
    shaken = "" if held.dynamic_kg == held.load_kg else " with the dynamic factor"
    for number, leg in enumerate(held.legs, 1):
        if leg.share > 0:
            use, load, most = against(held.model.show, leg.share * apex_kg, most_kg)
            yield RULE.limit(
                use,
                on_support(held)._replace(location=bridle.location),
                f"Leg {number} carries {load}{shaken}, {percent(use)} of {whose}, {most}.",
                source,
                f"Use stronger legs. {_LOWER}",
                (
                    f"share x load / WLL = {leg.share:.4f} x {apex_kg:.1f} / {most_kg:.1f} kg"
                    f" = {use:.3f}",
                ),
            )
