"""The axes of many trusses at once, for finding which are near a point."""

from collections.abc import Sequence

import numpy as np

from rigcheck.importers.mvr.space import Array, lengths, nearest_on
from rigcheck.importers.mvr.trusses.runs import Run

REACH_M = 0.85
"""From a truss's outside to a fixture's origin: 1 m from the axis of a 0.3 m truss."""


class Axes:
    """Each method gives one value for each run, as the runs were when this was made."""

    def __init__(self, runs: Sequence[Run]) -> None:
        self.runs = list(runs)
        self.starts: Array = np.array([run.start for run in runs]).reshape(-1, 3)
        self.ends: Array = np.array([run.end for run in runs]).reshape(-1, 3)
        self.halves: Array = np.array([run.section / 2 for run in runs])
        self.spans = self.ends - self.starts

    def nearest(self, point: Array) -> Array:
        return nearest_on(self.starts, self.ends, point)

    def clearance(self, point: Array) -> Array:
        """The distance from the truss's outside."""
        return lengths(self.nearest(point) - point) - self.halves

    def overhang(self, point: Array) -> Array:
        """How far the point is past an end."""
        along: Array = ((point - self.nearest(point)) * self.spans).sum(axis=1)
        return np.abs(along) / lengths(self.spans)

    def plumb(self, point: Array) -> Array:
        """The point of the axis that is nearest as seen from above."""
        flat = self.spans[:, :2]
        squares = np.maximum((flat * flat).sum(axis=1), 1e-18)
        shares = ((point - self.starts)[:, :2] * flat).sum(axis=1) / squares
        found: Array = self.starts + np.clip(shares, 0, 1)[:, None] * self.spans
        return found

    def aside(self, point: Array) -> Array:
        """The distance from the truss's outside as seen from above."""
        return lengths((self.plumb(point) - point)[:, :2]) - self.halves

    def closest(self, distances: Array, within: float) -> Run | None:
        if not self.runs or distances.min() > within:
            return None
        return self.runs[int(distances.argmin())]
