"""Where a place in the venue falls on a plan view."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from rigcheck.engine.results import SupportResult
from rigcheck.plan.model import Point
from rigcheck.report.drawings.canvas import WIDTH, XY, Box, between, rectangle

RULER = 30
BORDER = 42
TALLEST = 520
LARGEST = 80
"""Points to the metre. A lone totem needs no more."""


def spot(point: Point) -> XY:
    """The same for points that are above one another."""
    return round(point[0], 2), round(point[1], 2)


def plate(support: SupportResult) -> list[Point]:
    """The corners of a base whose size is known."""
    if not (support.base and support.base.size_m):
        return []
    x, y, z = support.position
    return [(*at, z) for at in rectangle((x, y), support.base.size_m, support.base.heading_deg)]


@dataclass(frozen=True, slots=True)
class Projection:
    """x to the right and y up the page, with the rig in the middle of `frame`."""

    centre: XY
    per_m: float
    frame: Box

    @classmethod
    def of(cls, points: Sequence[Point]) -> "Projection":
        xs, ys = [p[0] for p in points], [p[1] for p in points]
        wide, deep = max(max(xs) - min(xs), 2.0), max(ys) - min(ys)
        tallest = TALLEST * (1.0 if len(points) > 40 else 0.6 if len(points) > 16 else 0.35)
        per_m = min((WIDTH - RULER - 2 * BORDER) / wide, tallest / max(deep, 2.0), LARGEST)
        centre = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        # Points above one another need room for a stack of labels.
        stacked = max(Counter(map(spot, points)).values())
        height = max(deep * per_m + 2 * BORDER, min(20 * stacked, TALLEST))
        return cls(centre, per_m, Box(RULER, 1, WIDTH - 1, height))

    def place(self, point: Sequence[float]) -> XY:
        left, top, right, bottom = self.frame
        return (
            (left + right) / 2 + (point[0] - self.centre[0]) * self.per_m,
            (top + bottom) / 2 - (point[1] - self.centre[1]) * self.per_m,
        )

    def shows(self, point: Sequence[float]) -> bool:
        (x, y), (left, top, right, bottom) = self.place(point), self.frame
        return left + 4 <= x <= right - 4 and top + 4 <= y <= bottom - 4

    def clipped(self, start: Point, end: Point) -> tuple[XY, XY] | None:
        """The part of a line that is inside the frame (Liang and Barsky's method)."""
        a, b = self.place(start), self.place(end)
        first, last = 0.0, 1.0
        for n in (0, 1):
            low, high, run = self.frame[n], self.frame[n + 2], b[n] - a[n]
            if run:
                enters, leaves = sorted(((low - a[n]) / run, (high - a[n]) / run))
                first, last = max(first, enters), min(last, leaves)
            elif not low <= a[n] <= high:
                return None
        return (between(a, b, first), between(a, b, last)) if first < last else None
