"""Places trusses in space."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rigcheck.plan.model import UPRIGHT_DEG, Joint, Place, Point, Truss

IN_LINE_M = 0.01
IN_LINE_SINE = math.sin(math.radians(0.2))
"""Typed coordinates are rounded. A kink this small is a straight line, not a very thin frame."""


def minus(a: Point, b: Point) -> Point:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def along(start: Point, direction: Point, distance: float) -> Point:
    (x, y, z), (dx, dy, dz) = start, direction
    return x + distance * dx, y + distance * dy, z + distance * dz


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@dataclass(frozen=True, slots=True)
class Line:
    """A truss's axis, with unit vectors along it and level to its left."""

    start: Point
    axis: Point
    left: Point

    @classmethod
    def of(cls, truss: Truss) -> "Line":
        heading, rake = math.radians(truss.heading_deg), math.radians(truss.rake_deg)
        x, y = math.cos(heading), math.sin(heading)
        axis = x * math.cos(rake), y * math.cos(rake), math.sin(rake)
        # A truss raked past the vertical is still taken to have its top chords uppermost.
        flip = -1.0 if math.cos(rake) < 0 else 1.0
        return cls(truss.start, axis, (-y * flip, x * flip, 0.0))

    @property
    def is_upright(self) -> bool:
        return abs(self.axis[2]) > math.sin(math.radians(UPRIGHT_DEG)) + 1e-9

    def point(self, at_m: float) -> Point:
        return along(self.start, self.axis, at_m)

    def position(self, point: Point) -> float:
        """How far along the line a point is."""
        return dot(minus(point, self.start), self.axis)

    def distance(self, point: Point) -> float:
        return math.dist(point, self.point(self.position(point)))

    def parallel(self, other: "Line") -> bool:
        return 1 - dot(self.axis, other.axis) ** 2 < IN_LINE_SINE**2

    def laid_on(self, other: "Line") -> "Line":
        """This line, moved exactly onto one that it nearly lies on."""
        sign = math.copysign(1.0, dot(self.axis, other.axis))
        zero = (0.0, 0.0, 0.0)
        start = other.point(other.position(self.start))
        return Line(start, along(zero, other.axis, sign), along(zero, other.left, sign))


def end_to_end(a: Place, b: Place, trusses: dict[str, Truss], lines: dict[str, Line]) -> bool:
    """Whether two places in a joint make one straight run of their trusses."""

    def inward(place: Place) -> int:
        length = trusses[place.truss].length_m
        return (place.at_m <= IN_LINE_M) - (place.at_m >= length - IN_LINE_M)

    first, second = lines[a.truss], lines[b.truss]
    return (
        inward(a) * inward(b) * dot(first.axis, second.axis) < 0
        and first.parallel(second)
        and first.distance(second.point(b.at_m)) <= IN_LINE_M
    )


def joint_arms(joint: Joint, lines: dict[str, Line]) -> tuple[Point, ...]:
    """The rigid arms from each of a joint's ends to its centre, or to its pin."""
    axes = [lines[place.truss] for place in joint.connects]
    ends = [line.point(place.at_m) for line, place in zip(axes, joint.connects, strict=True)]
    x, y, z = (sum(values) / len(ends) for values in zip(*ends, strict=True))
    if joint.type == "rigid":
        return tuple(minus((x, y, z), end) for end in ends)
    pin = _pin(axes, (x, y, z))
    towers = [end for line, end in zip(axes, ends, strict=True) if line.is_upright]
    if len(towers) == 1:
        # The tower reaches out to the others' axes, so that they have no reason to roll.
        others = [(line, end) for line, end in zip(axes, ends, strict=True) if not line.is_upright]
        height = sum(end[2] for _, end in others) / len(others)
        pin = _pin([line for line, _ in others], (*towers[0][:2], height))
    arms = []
    for line, end in zip(axes, ends, strict=True):
        arm = minus(pin, end)
        aside = dot(arm, line.left)
        # Rounding must not put a pin beside a truss's axis, where it would roll the truss over.
        arms.append(along(arm, line.left, -aside) if abs(aside) <= IN_LINE_M else arm)
    return tuple(arms)


def _pin(lines: Sequence[Line], centre: Point) -> Point:
    """Where the axes cross in plan, so that the pin twists no truss; else the joint's centre."""
    lefts = np.array([line.left[:2] for line in lines])
    aside = np.array([dot(minus(line.start, centre), line.left) for line in lines])
    dx, dy = np.linalg.lstsq(lefts, aside, rcond=0.01)[0].tolist()
    return (centre[0] + dx, centre[1] + dy, centre[2]) if math.hypot(dx, dy) <= 1 else centre
