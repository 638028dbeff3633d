"""Each structure as a plan of its own, and how much work a check of it is."""

from dataclasses import replace

import networkx as nx

from rigcheck.engine.rig.anchors import anchors_of
from rigcheck.engine.rig.graph import Structure, roof_points, structures
from rigcheck.plan.model import Plan

_STANDING = 4
"""Sixteen directions and second-order forces make a check so much more work."""


def separate(plan: Plan) -> list[Plan]:
    """A plan for each structure or point, or for those that share the limit of an anchor.

    Nothing that is done to one can change another's checks.
    """
    found = [*structures(plan), *roof_points(plan)]
    owners = {
        support.name: number
        for number, each in enumerate(found)
        for support in replace(plan, trusses=each.trusses, points=each.points).supports
    }
    tied = nx.utils.UnionFind(range(len(found)))
    for fixings in anchors_of(plan):
        if any(each.support.point_limit_kg for each in fixings):
            tied.union(*(owners[each.support.name] for each in fixings))
    groups = ([found[n] for n in group] for group in sorted(map(sorted, tied.to_sets())))
    return [
        replace(
            plan,
            trusses=tuple(truss for each in group for truss in each.trusses),
            joints=tuple(joint for each in group for joint in each.joints),
            points=tuple(point for each in group for point in each.points),
        )
        for group in groups
    ]


def structure_with(plan: Plan, truss: str) -> Structure:
    return next(each for each in structures(plan) if any(t.name == truss for t in each.trusses))


def effort(plan: Plan) -> float:
    """The work of one check, where a plain truss on two hoists is about 1.

    Searches are bounded by this and never by the clock, so every machine gives the same answer.
    """
    supports = plan.supports
    loads = sum(len(t.point_loads) + len(t.spread_loads) for t in plan.trusses)
    work = 0.2 + 0.6 * len(plan.trusses) + (len(supports) + len(plan.joints)) / 12 + loads / 60
    if any(support.base for support in supports):
        work *= _STANDING
    hoists = sum(support.type == "hoist" for support in supports)
    return work * (1 + hoists / 2) if plan.level_tolerance_m and hoists > 2 else work
