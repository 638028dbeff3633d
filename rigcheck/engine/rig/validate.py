"""Finds what cannot be built as the plan draws it."""

import math
from collections.abc import Iterator
from itertools import combinations

from rigcheck.common.errors import Problem
from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.rig.bridle import apex_of, legs_of, off_plane_m
from rigcheck.engine.rig.geometry import IN_LINE_M, Line
from rigcheck.plan.model import Bridle, Place, Plan, Point, Support, Truss

WIDEST_JOINT_M = 0.5
PLUMB_M = 0.05
"""How far off the vertical a drop or a bridle may be drawn (rigcheck's own)."""
_PLACE_HINT = "Check each truss's start, heading and rake."


def geometry_problems(plan: Plan, lines: dict[str, Line]) -> list[Problem]:
    show = Display(plan.units)
    loops = list(_loops(plan))
    problems = [*loops, *_joint_gaps(plan, lines, show), *_shared_points(plan, lines)]
    problems += _sleeves(plan)
    for truss in plan.trusses:
        for support in truss.supports:
            point = lines[truss.name].point(support.at_m)
            if support.hung_from and not loops:
                problems += _drop(support, support.hung_from, point, lines, show)
            if support.bridle:
                problems += _bridle(support, support.bridle, point, show)
            if support.base:
                problems += _base(support, truss, show)
            problems += _anchor(support, point)
    for lone in plan.points:
        support, position = lone.support, lone.position
        if position and support.hung_from:
            problems += _drop(support, support.hung_from, position, lines, show, level=True)
        if position and support.bridle:
            problems += _bridle(support, support.bridle, position, show)
        problems += _anchor(support, position) if position else ()
    return problems


def _anchor(support: Support, point: Point) -> Iterator[Problem]:
    if support.anchor and support.anchor[2] < point[2] + IN_LINE_M:
        hint = "`anchor` is x, y and z in the room, as a truss's `start` is."
        yield Problem(f"The anchor of {support.name} is not above it.", support.location, hint)


def _base(base: Support, truss: Truss, show: Display) -> Iterator[Problem]:
    foot_m = 0.0 if truss.rake_deg > 0 else truss.length_m
    if not truss.is_upright:
        yield Problem(
            f"The base {base.name} is not at the foot of an upright: {truss.name} has a rake of "
            f"{truss.rake_deg:g} degrees.",
            base.location,
            "Give a tower `rake: 90`. Truss that rests on something is on a `stand`.",
        )
    elif abs(base.at_m - foot_m) > IN_LINE_M:
        yield Problem(
            f"The base {base.name} is not at the foot of {truss.name}: it is at "
            f"{show.length(base.at_m)}, and the lower end is at {show.length(foot_m)}.",
            base.location,
            f"Write `at: {'end' if foot_m else 0}`.",
        )
    elif base is not next(each for each in truss.supports if each.base):
        yield Problem(f"{truss.name} has two bases.", base.location, "Keep one of them.")


def _sleeves(plan: Plan) -> Iterator[Problem]:
    upright = {truss.name for truss in plan.trusses if truss.is_upright}
    for joint in plan.joints:
        towers = [end.truss for end in joint.connects if end.truss in upright]
        if joint.type == "sleeve" and len(towers) != 1:
            yield Problem(
                f"The sleeve {joint.name} slides on one tower, but connects "
                f"{listing(towers) if towers else 'no upright truss'}.",
                joint.location,
                "Name the tower, with the sleeve's height on it, and the trusses that it carries.",
            )


def _loops(plan: Plan) -> Iterator[Problem]:
    if not any(support.hung_from for truss in plan.trusses for support in truss.supports):
        return
    import networkx as nx

    hangs: nx.DiGraph[str] = nx.DiGraph()
    for truss in plan.trusses:
        for support in truss.supports:
            if support.hung_from:
                hangs.add_edge(truss.name, support.hung_from.truss, drop=support)
    for names in nx.strongly_connected_components(hangs):
        drops: list[Support] = [hangs.edges[edge]["drop"] for edge in hangs.subgraph(names).edges]
        if drops:
            yield Problem(
                f"hung_from makes a loop: {listing(sorted(names))} would hang from "
                f"{'each other' if len(names) > 1 else 'itself'}.",
                min(drops, key=lambda drop: drop.name).location,
                "Hang the uppermost truss from the roof.",
            )


def _joint_gaps(plan: Plan, lines: dict[str, Line], show: Display) -> Iterator[Problem]:
    for joint in plan.joints:
        gap, first, second = max(
            (
                math.dist(lines[a.truss].point(a.at_m), lines[b.truss].point(b.at_m)),
                a.truss,
                b.truss,
            )
            for a, b in combinations(joint.connects, 2)
        )
        if gap > WIDEST_JOINT_M + 1e-6:
            yield Problem(
                f"Joint {joint.name} has a gap of {show.length(gap)} between {first} and {second}; "
                f"a joint can bridge {show.length(WIDEST_JOINT_M)}.",
                joint.location,
                _PLACE_HINT,
            )


def _shared_points(plan: Plan, lines: dict[str, Line]) -> Iterator[Problem]:
    """Two supports on one rigid corner: nothing says how they would share its load."""
    supports = {(t.name, round(s.at_m, 6)): s for t in plan.trusses for s in t.supports}
    for joint in plan.joints:
        held = [
            (support, lines[place.truss].point(place.at_m))
            for place in joint.connects
            if (support := supports.get((place.truss, round(place.at_m, 6))))
            and not (support.stiffness_kn_per_m or support.hung_from)
        ]
        for (first, a), (second, b) in combinations(held, 2):
            if math.dist(a[:2], b[:2]) < 5e-4 and abs(a[2] - b[2]) < 5e-4:
                yield Problem(
                    f"{first.name} and {second.name} are in one place, at joint {joint.name}.",
                    second.location,
                    "List a corner's support on one of its trusses only.",
                )


def _drop(
    support: Support,
    above: Place,
    point: Point,
    lines: dict[str, Line],
    show: Display,
    level: bool = False,
) -> Iterator[Problem]:
    """With `level`, it may be drawn at the height of the truss above."""
    top = lines[above.truss].point(above.at_m)
    aside, height = math.dist(top[:2], point[:2]), top[2] - point[2]
    where = f"{above.truss} at {show.length(above.at_m)}"
    if aside > PLUMB_M + 1e-9:
        message = (
            f"Drop {support.name} is not vertical: {where} is {show.length(aside)} to one side."
        )
        yield Problem(message, support.location, _PLACE_HINT)
    elif height <= (-1e-6 if level else 1e-6):
        fault = f"{show.length(-height)} below it" if height < -1e-6 else "at the same height"
        message = f"Drop {support.name} must hang down, not go upward or level: {where} is {fault}."
        yield Problem(message, support.location, _PLACE_HINT)


def _bridle(support: Support, bridle: Bridle, point: Point, show: Display) -> Iterator[Problem]:
    apex = apex_of(bridle, point)
    if apex[2] < point[2] - 1e-9:
        fault = f"has its apex {show.length(point[2] - apex[2])} below the truss"
        hint = "apex_height is a z coordinate, as in the truss's start."
    elif any(anchor[2] <= apex[2] + 1e-9 for anchor in bridle.anchors):
        fault, hint = "has an anchor that is not above its apex", "Lower apex_height."
    elif len(bridle.anchors) == 2 and (aside := off_plane_m(bridle, apex)) > PLUMB_M + 1e-9:
        fault = f"has its apex {show.length(aside)} off the vertical plane through its anchors"
        hint = "Two legs would swing the truss aside. Move the support, or add a third leg."
    elif legs_of(bridle, apex) is None:
        fault = "has legs that lie in one line, or three in one plane, so their shares are unknown"
        hint = "Move an anchor, or leave one out."
    else:
        return
    yield Problem(f"The bridle of {support.name} {fault}.", support.location, hint)
