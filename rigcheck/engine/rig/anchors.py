"""The places on the roof, and which supports share each."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import networkx as nx

from rigcheck.engine.rig.bridle import apex_of, legs_of
from rigcheck.engine.rig.geometry import Line
from rigcheck.plan.model import Plan, Point, Support, Truss

SAME_ANCHOR_M = 0.05
_UP = (0.0, 0.0, 1.0)


class Fixing(NamedTuple):
    """One pull on the roof: `share` of a support's load, toward `direction` from below.

    A `plumb` one is somewhere above `position`, at a height that the plan does not give.
    """

    truss: Truss
    support: Support
    position: Point
    direction: Point = _UP
    share: float = 1.0
    plumb: bool = True


def anchors_of(plan: Plan) -> list[list[Fixing]]:
    """The fixings at each anchor, in the plan's order."""
    fixings = [each for truss in plan.trusses for each in _fixings(truss)]
    shared = nx.utils.UnionFind(range(len(fixings)))
    cells: dict[tuple[int, int], list[int]] = {}
    for i, fixing in enumerate(fixings):
        x, y = (math.floor(at / SAME_ANCHOR_M / 1.01) for at in fixing.position[:2])
        for cell in product((x - 1, x, x + 1), (y - 1, y, y + 1)):
            for j in cells.get(cell, ()):
                if _is_shared(fixing, fixings[j]):
                    shared.union(i, j)
        cells.setdefault((x, y), []).append(i)
    return [[fixings[i] for i in group] for group in sorted(map(sorted, shared.to_sets()))]


def _fixings(truss: Truss) -> Iterator[Fixing]:
    line = Line.of(truss)
    for support in truss.supports:
        point = line.point(support.at_m)
        if bridle := support.bridle:
            for leg in legs_of(bridle, apex_of(bridle, point)) or ():
                yield Fixing(truss, support, leg.anchor, leg.direction, leg.share, plumb=False)
        elif support.type in ("hoist", "rope", "clamp") and not support.hung_from:
            yield Fixing(truss, support, point)


def _is_shared(a: Fixing, b: Fixing) -> bool:
    axes = 2 if a.plumb or b.plumb else 3
    if math.dist(a.position[:axes], b.position[:axes]) > SAME_ANCHOR_M + 1e-9:
        return False
    return not (a.plumb and b.plumb and _not_placed(a.truss, b.truss))


def _not_placed(a: Truss, b: Truss) -> bool:
    """Two trusses cannot be in one place: the plan has just not said where they are."""
    return a is not b and (a.start, a.heading_deg) == (b.start, b.heading_deg)


def pull_of(fixings: Sequence[Fixing], loads: Sequence[float]) -> list[float]:
    pairs = list(zip(fixings, loads, strict=True))
    return [sum(f.share * kg * f.direction[axis] for f, kg in pairs) for axis in range(3)]
