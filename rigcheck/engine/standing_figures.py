"""The figures and the notes of structures that stand on the floor, as results give them."""

from collections.abc import Iterator, Sequence

from rigcheck.common.words import listing
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.loaded_support import LoadedSupport, floor_kg
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.loading.standing.weather import lacks_area
from rigcheck.engine.results import BaseResult, Check, blocking
from rigcheck.engine.rules.wind import NOT_KNOWN
from rigcheck.plan.model import PointLoad, SpreadLoad

OF_STRENGTH = frozenset(
    ("chord", "shear", "coupler", "torsion", "joint", "load-table", "node", "buckling")
)
_FEEL_THE_WIND = OF_STRENGTH | {
    "overturning",
    "uplift",
    "sliding",
    "base",
    "level",
    "frame",
    "swing",
}
_SEARCHED = _FEEL_THE_WIND - {"load-table", "level", "frame"}
"""What these leave unverified, the search for a limit sees, so a limit that it finds passes."""


def base_result(case: Case | None, index: int, held: LoadedSupport) -> BaseResult | None:
    support, model = held.support, held.model
    if not support.base:
        return None
    needs = case.needs.get(index, {}) if isinstance(case, StandingCase) else {}
    rule = max(needs, key=lambda each: round(needs[each].kg, 6), default="")
    need = needs.get(rule)
    footing = model.solver.frame.restraints[index].footing or ()
    level_axes = sum(not axis[2] for axis in footing)
    is_known = support.base.size_m is not None and support.weight and support.weight.kg is not None
    return BaseResult(
        size_m=support.base.size_m,
        heading_deg=model.trusses[held.bar].heading_deg,
        weight_kg=support.weight.kg if support.weight else None,
        ballast_kg=support.base.ballast.kg,
        floor_kg=floor_kg(held),
        ballast_required_kg=max(0.0, need.kg - held.own_kg) if need and is_known else None,
        holds="all" if level_axes > 1 else "line" if level_axes else "nothing",
        rule=rule,
        direction_deg=need.way.direction_deg if need else None,
        action=need.way.cause if need else "",
    )


def gust_limit(limits: Sequence[float | None], checks: Sequence[Check]) -> float | None:
    """A plan's, from those of its structures. What no lull would mend leaves it none."""
    known = [limit for limit in limits if limit is not None]
    stops = [check for check in blocking(checks) if check.message != NOT_KNOWN]
    doubts = {check.rule for check in stops if check.status == "unverified"}
    if not known or (doubts and not (min(known) and doubts <= _SEARCHED)):
        return None
    return min(known) if all(check.rule in _FEEL_THE_WIND for check in stops) else 0.0


def standing_notes(model: Model) -> Iterator[str]:
    plan, owners = model.plan, [part.owner for part in model.parts]
    yield "Ballast must be centred on its base and fixed to it, on ground that is firm and level."
    yield "Shear deformation is left out. It would lower the buckling factor by a few percent."
    if plan.site == "outdoor":
        yield (
            "Roofs, wind that lifts, and guy wires are not covered. An outdoor structure may need "
            "an engineer by law."
        )
    else:
        guessed = (p.owner for p in model.parts if lacks_area(p) and isinstance(p.owner, PointLoad))
        if names := listing(dict.fromkeys(load.name for load in guessed), 6):
            yield f"No `area` is given for {names}, so one is estimated from the weight."
    if any(isinstance(owner, SpreadLoad) and owner.panel_m for owner in owners):
        yield "The force on a panel is taken as even along it, and mesh counts as solid."
    if any(joint.type == "sleeve" for joint in model.structure.joints):
        yield (
            "Each sleeve is taken to hang from the top of its tower. A hoist at the foot of a "
            "tower doubles the load on it, which is not covered."
        )
