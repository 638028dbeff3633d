"""The places on the roof, and which supports share each."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from rigcheck.analysis.frame import merged
from rigcheck.engine.rig.bridle import legs_at
from rigcheck.engine.rig.geometry import Line
from rigcheck.plan.model import Plan, Point, Support, Truss

SAME_ANCHOR_M = 0.05
_UP = (0.0, 0.0, 1.0)


class Fixing(NamedTuple):
    """One pull on the roof: `share` of a support's load, toward `direction` from below.

    A `plumb` one is somewhere above `position`, at a height that the plan does not give. A point
    has no `truss`, and is not `placed` if the plan gives no position.
    """

    truss: Truss | None
    support: Support
    position: Point
    direction: Point = _UP
    share: float = 1.0
    plumb: bool = True
    placed: bool = True


def anchors_of(plan: Plan) -> list[list[Fixing]]:
    """The fixings at each anchor, in the plan's order."""
    fixings = []
    for truss in plan.trusses:
        line = Line.of(truss)
        fixings += [f for s in truss.supports for f in _fixings(truss, s, line.point(s.at_m))]
    fixings += [f for point in plan.points for f in _fixings(None, point.support, point.position)]
    shared = []
    cells: dict[tuple[int, int], list[int]] = {}
    for i, fixing in enumerate(fixings):
        x, y = (math.floor(at / SAME_ANCHOR_M / 1.01) for at in fixing.position[:2])
        for cell in product((x - 1, x, x + 1), (y - 1, y, y + 1)):
            for j in cells.get(cell, ()):
                if _is_shared(fixing, fixings[j]):
                    shared.append([j, i])
        cells.setdefault((x, y), []).append(i)
    groups: dict[int, list[Fixing]] = {}
    for label, fixing in zip(merged(len(fixings), shared).tolist(), fixings, strict=True):
        groups.setdefault(label, []).append(fixing)
    return list(groups.values())


def _fixings(truss: Truss | None, support: Support, point: Point | None) -> Iterator[Fixing]:
    if point and (support.bridle or support.anchor):
        for leg in legs_at(support, point):
            yield Fixing(truss, support, leg.anchor, leg.direction, leg.share, plumb=False)
    elif support.type in ("hoist", "rope", "clamp") and not support.hung_from:
        yield Fixing(truss, support, point or (0.0, 0.0, 0.0), placed=point is not None)


def _is_shared(a: Fixing, b: Fixing) -> bool:
    axes = 2 if a.plumb or b.plumb else 3
    if math.dist(a.position[:axes], b.position[:axes]) > SAME_ANCHOR_M + 1e-9:
        return False
    if a.truss and b.truss and a.plumb and b.plumb:
        return not _not_placed(a.truss, b.truss)
    return a.placed and b.placed


def _not_placed(a: Truss, b: Truss) -> bool:
    """Two trusses cannot be in one place: the plan has just not said where they are."""
    return a is not b and (a.start, a.heading_deg) == (b.start, b.heading_deg)


def pull_of(fixings: Sequence[Fixing], loads: Sequence[float]) -> list[float]:
    pairs = list(zip(fixings, loads, strict=True))
    return [sum(f.share * kg * f.direction[axis] for f, kg in pairs) for axis in range(3)]
