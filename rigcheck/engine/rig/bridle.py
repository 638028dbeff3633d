"""The geometry and statics of a bridle."""

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from rigcheck.engine.rig.geometry import along, dot, minus
from rigcheck.plan.model import Bridle, Point, Support


@dataclass(frozen=True, slots=True)
class BridleLeg:
    """`share` is the leg's tension for each unit of load on the apex."""

    anchor: Point
    length_m: float
    direction: Point
    share: float

    @property
    def angle_deg(self) -> float:
        """From vertical."""
        x, y, z = self.direction
        return math.degrees(math.atan2(math.hypot(x, y), z))


def apex_of(bridle: Bridle, support: Point) -> Point:
    return support[0], support[1], bridle.apex_height_m


def off_plane_m(bridle: Bridle, apex: Point) -> float:
    """How far a two-leg bridle's apex is from the vertical plane through its anchors."""
    (ax, ay, _), (bx, by, _) = (minus(anchor, apex) for anchor in bridle.anchors)
    spread = math.hypot(bx - ax, by - ay)
    return abs(ax * by - ay * bx) / spread if spread > 1e-9 else math.hypot(ax, ay)


def legs_of(bridle: Bridle, apex: Point) -> tuple[BridleLeg, ...] | None:
    """The legs, or None if statics cannot share the load: two in line, or three in one plane."""
    lengths = [math.dist(anchor, apex) for anchor in bridle.anchors]
    directions = [
        along((0.0, 0.0, 0.0), minus(anchor, apex), 1 / length)
        for anchor, length in zip(bridle.anchors, lengths, strict=True)
    ]
    matrix = np.array(directions).T
    if len(directions) == 2:
        x, y, _ = minus(*bridle.anchors)
        matrix = np.array([[x, y, 0], [0, 0, math.hypot(x, y)]]) @ matrix / (math.hypot(x, y) or 1)
    if np.linalg.svd(matrix, compute_uv=False)[-1] < 1e-4:
        return None
    shares = np.linalg.solve(matrix, np.eye(len(matrix))[-1]).tolist()
    return tuple(map(BridleLeg, bridle.anchors, lengths, directions, shares))


def legs_at(support: Support, point: Point) -> tuple[BridleLeg, ...]:
    """The legs of a support that is at `point`: its bridle's, or the one to its anchor."""
    if support.bridle:
        return legs_of(support.bridle, apex_of(support.bridle, point)) or ()
    if not support.anchor:
        return ()
    length_m = math.dist(support.anchor, point)
    direction = along((0.0, 0.0, 0.0), minus(support.anchor, point), 1 / length_m)
    return (BridleLeg(support.anchor, length_m, direction, 1 / direction[2]),)


def included_angle_deg(legs: tuple[BridleLeg, ...]) -> float:
    """The widest angle between any two legs."""
    cosine = min(dot(a.direction, b.direction) for a, b in combinations(legs, 2))
    return math.degrees(math.acos(max(-1.0, min(1.0, cosine))))
