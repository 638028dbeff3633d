"""Everything on a structure that has weight, each as one action for the solver."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Literal, NamedTuple

from rigcheck.analysis.frame import Action
from rigcheck.common.units import Weight
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import NO_WEIGHT, Joint, LonePoint, PointLoad, SpreadLoad, Support, Truss

Kind = Literal["self-weight", "payload", "counterweight", "pull"]


class Part(NamedTuple):
    """`weight` is per metre for a spread action. `arm` is -1 or 1 beyond the first or last hold.

    `point` numbers the point that it hangs on. A pull is the level force of a support that is not
    plumb, which has no weight and follows from the solution.
    """

    action: Action
    weight: Weight
    kind: Kind
    owner: Truss | PointLoad | SpreadLoad | Support | Joint
    arm: int = 0
    point: int | None = None


def parts_of(structure: Structure, index: dict[str, int]) -> list[Part]:
    holds: list[list[float]] = [[s.at_m for s in truss.supports] for truss in structure.trusses]
    parts = []
    for link, joint in enumerate(structure.joints):
        for place in joint.connects:
            holds[index[place.truss]].append(place.at_m)
        if joint.weight.kg:
            bar, at_m = index[joint.connects[0].truss], joint.connects[0].at_m
            parts.append(Part(Action(bar, at_m, at_m, link), joint.weight, "self-weight", joint))
    for bar, truss in enumerate(structure.trusses):
        parts += _on_truss(bar, truss, min(holds[bar], default=0.0), max(holds[bar], default=0.0))
        for support in truss.supports:
            if support.hung_from and support.weight and support.weight.kg:
                above, at_m = index[support.hung_from.truss], support.hung_from.at_m
                parts.append(Part(Action(above, at_m, at_m), support.weight, "payload", support))
            if support.anchor and not structure.standing:
                parts.append(
                    Part(Action(bar, support.at_m, support.at_m), NO_WEIGHT, "pull", support)
                )
    for number, point in enumerate(structure.points):
        if hung := point.support.hung_from:
            bar, at_m = index[hung.truss], hung.at_m
            arm = (at_m > max(holds[bar], default=0.0)) - (at_m < min(holds[bar], default=0.0))
            parts += _of_point(number, point, Action(bar, at_m, at_m), arm)
    return parts


def _of_point(number: int, point: LonePoint, action: Action, arm: int) -> Iterator[Part]:
    support = point.support
    for load in point.loads:
        placed = replace(load, at_m=action.start, seat=support.seat, location=support.location)
        yield Part(action, load.weight, "payload", placed, arm, number)
    if support.weight and support.weight.kg:
        own = PointLoad(
            name=support.name,
            at_m=action.start,
            weight=support.weight,
            seat=support.seat,
            is_allowance=True,
            location=support.location,
        )
        yield Part(action, support.weight, "payload", own, arm)


def _on_truss(bar: int, truss: Truss, first_m: float, last_m: float) -> Iterator[Part]:
    def arm(at_m: float) -> int:
        return (at_m > last_m) - (at_m < first_m)

    own = Weight(truss.product.weight_kg_per_m)
    yield Part(Action(bar, 0.0, truss.length_m), own, "self-weight", truss)
    for load in truss.point_loads:
        yield Part(Action(bar, load.at_m, load.at_m), load.weight, "payload", load, arm(load.at_m))
    for load in truss.counterweights:
        yield Part(
            Action(bar, load.at_m, load.at_m), load.weight, "counterweight", load, arm(load.at_m)
        )
    for run in truss.spread_loads:
        # Cut at the root of each arm, so that the arm's share can be taken off alone.
        cuts = sorted({at for at in (first_m, last_m) if run.from_m + 1e-6 < at < run.to_m - 1e-6})
        for start, end in pairwise((run.from_m, *cuts, run.to_m)):
            action = Action(bar, start, end)
            yield Part(action, run.weight_per_m, "payload", run, arm((start + end) / 2))
