"""What each support puts on the building."""

from rigcheck.common.units import percent
from rigcheck.engine.loading.loaded_support import LoadedSupport, is_left_out
from rigcheck.engine.rule import DOES_NOT_APPLY, Cases, Outcomes, Rule, against, on_support

RULE = Rule(
    "roof-point",
    "The load on each roof point, against its `point_limit`.",
    """    load x dynamic factor + the support's own weight <= point_limit

On a bridle or at an `anchor`, the limit holds for the whole load, or a leg's tension if more.

Supports and bridle legs within 50 mm of each other share an anchor, whichever trusses they hold.
Their pulls add up, each in its own direction, against the lowest `point_limit` among them. That is
repeated out of level, and with the trials of `dynamic`, `unknown` and `hanging-order`. Trusses with
the same `start` and `heading` have not been placed, and share only their bridles' anchors.
The building itself is not checked.""",
)


@RULE.looks_at(LoadedSupport, Cases.EVERY)
def check(held: LoadedSupport) -> Outcomes:
    support, most_kg = held.support, held.support.point_limit_kg
    if most_kg is None or held.dynamic_kg is None or support.base:
        yield DOES_NOT_APPLY
        return
    share = max([1.0, *(leg.share for leg in held.legs)])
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
