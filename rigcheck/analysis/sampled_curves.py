"""Force curves in which each force is a parabola of its own, for one load case or for many."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rigcheck.analysis.curves import ForceCurves, Forces, Measure, Peaks
from rigcheck.analysis.frame import Floats, Indexes


@dataclass(frozen=True)
class SampledCurves(ForceCurves):
    """Each force is `first` + `slope` x + `bend` x² on each segment.

    With several load cases, each segment is listed once for each case in turn. Whatever seeks the
    worst section then finds the worst case too: `segment % cases` is which.
    """

    slope: Forces
    bend: Forces

    @classmethod
    def through(cls, start: Floats, length: Floats, samples: Floats) -> "SampledCurves":
        """From the forces at each segment's start, middle and end: (6, 3, segments, cases)."""
        start, length = np.repeat([start, length], samples.shape[-1], axis=1)
        first, middle, last = samples.reshape(6, 3, -1).swapaxes(0, 1)
        slope = Forces(*(4 * middle - 3 * first - last) / length)
        bend = Forces(*2 * (first - 2 * middle + last) / length**2)
        return cls(start, length, Forces(*first.copy()), -2 * bend.moment, slope.axial, slope, bend)

    def at(self, offsets: Floats, segments: Indexes | slice | int = slice(None)) -> Forces:
        terms = zip(self.first, self.slope, self.bend, strict=True)
        return Forces(
            *(a[segments] + offsets * (b[segments] + offsets * c[segments]) for a, b, c in terms)
        )

    @cached_property
    def cases(self) -> int:
        return int(self.start.searchsorted(self.start[0], side="right"))

    @property
    def moment_slope(self) -> Floats:
        return self.slope.moment

    def only(self, segments: Indexes | slice) -> "SampledCurves":
        first, slope, bend = (
            Forces(*(force[segments] for force in terms))
            for terms in (self.first, self.slope, self.bend)
        )
        start, length = self.start[segments], self.length[segments]
        return SampledCurves(start, length, first, -2 * bend.moment, slope.axial, slope, bend)

    @cached_property
    def key_offsets(self) -> Floats:
        """Each segment's start, where each of its two moments turns, its middle, and its end."""
        length, slope, bend = self.length, self.slope, self.bend
        upright = _turning(slope.moment, bend.moment, length)
        sideways = _turning(slope.moment_sideways, bend.moment_sideways, length)
        return np.array([0 * length, upright, sideways, length / 2, length])

    @cached_property
    def ceiling(self) -> Forces:
        return Forces(*(np.abs(force).max(axis=0) for force in self.key_forces))

    def highest(self, measure: Measure) -> Peaks:
        return self.peaks(measure, mixed=True)

    def peaks(self, measure: Measure, *, mixed: bool) -> Peaks:
        """A `mixed` measure is all but a parabola too, so it is also tried where that turns."""
        offsets, values = self.key_offsets, measure(self.key_forces)
        if mixed:
            first, middle, last = values[[0, -2, -1]]
            share = _turning(4 * middle - 3 * first - last, 2 * (first - 2 * middle + last), 1.0)
            between = (share * self.length)[None]
            offsets = np.concatenate([offsets, between])
            values = np.concatenate([values, measure(self.at(between))])
        best = values.argmax(axis=0), np.arange(len(self.start))
        return Peaks(values[best], offsets[best])


def _turning(slope: Floats, bend: Floats, length: Floats | float) -> Floats:
    """Where a parabola turns, or else an end."""
    at = np.divide(-slope, 2 * bend, np.zeros(len(slope)), where=np.abs(bend) > 1e-300)
    return np.minimum(np.maximum(at, 0.0), length)
