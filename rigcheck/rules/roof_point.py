"""What each support puts on the building."""

from collections.abc import Iterator

from rigcheck.loading.case import Held
from rigcheck.results import Check
from rigcheck.rules.bridle import legs
from rigcheck.rules.hoist_weight import is_left_out
from rigcheck.rules.rule import Rule, on_support
from rigcheck.rules.support import against
from rigcheck.units import percent

RULE = Rule(
    "roof-point",
    "The load on each roof point, against its `point_limit`.",
    """    load x dynamic factor + the support's own weight <= point_limit

On a bridle the limit holds for the whole load, and for each leg's tension if that is more. The
building itself is not checked.""",
)


def check(held: Held) -> Iterator[Check]:
    support, most_kg = held.support, held.support.point_limit_kg
    if most_kg is None or held.dynamic_kg is None:
        return
    share = max([1.0, *(leg.share for leg in legs(held))])
    roof_kg = abs(held.dynamic_kg + held.own_kg) * share
    use, load, most = against(held.model.show, roof_kg, most_kg)
    shaken = "" if held.dynamic_kg == held.load_kg else " with the dynamic factor"
    omitted = is_left_out(support)
    times = f" x {share:.3f} in a leg" if share > 1 else ""
    carried = f"{held.load_kg:.1f}"
    if shaken and held.load_kg:
        carried += f" x {held.dynamic_kg / held.load_kg:.3g}"
    elif shaken:
        carried = f"{held.dynamic_kg:.1f}"
    yield RULE.limit(
        use,
        on_support(held),
        f"The point of {support.name} takes {load}{shaken}, {percent(use)} of its limit of {most}"
        f"{', not counting the hoist, which has no `weight`' if omitted else ''}.",
        "the plan's point_limit",
        "Move load away from it, or share it with another point.",
        (
            f"(load + own weight) / limit = ({carried} + {held.own_kg:.1f}){times}"
            f" / {most_kg:.1f} kg = {use:.3f}",
        ),
    )
