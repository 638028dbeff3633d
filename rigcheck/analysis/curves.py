"""Forces and deflections along a bar, as one polynomial on each segment, and their peaks."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Floats, Indexes
from rigcheck.analysis.mesh import SAME_PLACE

_GRID = np.linspace(0.0, 1.0, 17)


class Forces(NamedTuple):
    """The forces at some sections. Tension and sagging are positive."""

    axial: Floats
    shear: Floats
    moment: Floats
    shear_sideways: Floats
    moment_sideways: Floats
    torsion: Floats


Measure = Callable[[Forces], Floats]
"""Gives a figure for each section. Its arrays have a column for each segment."""


class Peaks(NamedTuple):
    """The highest value on each segment, and how far into the segment it is."""

    values: Floats
    offsets: Floats


@dataclass(frozen=True)
class Segments:
    start: Floats
    length: Floats

    @cached_property
    def end(self) -> Floats:
        return self.start + self.length

    @cached_property
    def _bounds(self) -> tuple[list[float], list[float]]:
        """As lists, which are quicker than arrays for one place at a time."""
        return self.start.tolist(), self.end.tolist()

    def between(self, start: float, end: float) -> slice:
        """The segments from one cut to another."""
        starts = self._bounds[0]
        return slice(bisect_left(starts, start - SAME_PLACE), bisect_left(starts, end - SAME_PLACE))

    def sides(self, at: float) -> list[tuple[int, float]]:
        """The segments that touch a position, each with the position's offset in it."""
        starts, ends = self._bounds
        first, last = bisect_left(ends, at - SAME_PLACE), bisect_left(starts, at + SAME_PLACE)
        return [(i, at - starts[i]) for i in range(first, last)]

    def highest_at(
        self, at_start: list[float], at_end: list[float], at: float
    ) -> tuple[float, int]:
        """The higher of a figure on the two sides of a cut, and the segment that has it."""
        starts, ends = self._bounds
        first, last = bisect_left(ends, at - SAME_PLACE), bisect_left(starts, at + SAME_PLACE)
        after = bisect_left(starts, at - SAME_PLACE)
        values = at_end[first:after] + at_start[after:last]
        return max(values), first + values.index(max(values))


@dataclass(frozen=True)
class ForceCurves(Segments):
    """`first` holds the forces at each segment's start. Loads are per metre, across and along."""

    first: Forces
    load_across: Floats
    load_along: Floats

    def at(self, offsets: Floats, segments: Indexes | slice | int = slice(None)) -> Forces:
        axial, shear, moment, sideways, side_moment, torsion = (f[segments] for f in self.first)
        shed = self.load_across[segments] * offsets
        return Forces(
            axial + self.load_along[segments] * offsets,
            shear - shed,
            moment + (shear - shed / 2) * offsets,
            sideways,
            side_moment - sideways * offsets,
            torsion,
        )

    @property
    def cases(self) -> int:
        """How many times each segment is listed: see `SampledCurves`."""
        return 1

    @property
    def moment_slope(self) -> Floats:
        """At each segment's start."""
        return self.first.shear

    def only(self, segments: Indexes | slice) -> "ForceCurves":
        return ForceCurves(
            self.start[segments],
            self.length[segments],
            Forces(*(force[segments] for force in self.first)),
            self.load_across[segments],
            self.load_along[segments],
        )

    def section(self, segment: int, offset: float) -> Forces:
        """The forces at one section, each as a single number."""
        return self.at(np.float64(offset), segment)  # type: ignore[arg-type]

    @cached_property
    def key_offsets(self) -> Floats:
        """Each segment's start, its point of zero shear (or else an end), and its end."""
        loaded = self.load_across != 0
        zero = np.divide(self.first.shear, self.load_across, np.zeros(len(loaded)), where=loaded)
        return np.array([0 * zero, np.minimum(np.maximum(zero, 0), self.length), self.length])

    @cached_property
    def key_forces(self) -> Forces:
        """The forces at `key_offsets`, among which each has its extremes."""
        return self.at(self.key_offsets)

    @cached_property
    def ceiling(self) -> Forces:
        """The largest size of each force on each segment, each at its own place."""
        axial, shear, moment, sideways, side_moment, torsion = map(np.abs, self.key_forces)
        return Forces(
            axial.max(0), shear.max(0), moment.max(0), sideways, side_moment.max(0), torsion
        )

    @cached_property
    def largest(self) -> Forces:
        """The largest size of each force on the whole bar."""
        return Forces(*np.array(self.ceiling).max(axis=1))

    def highest(self, measure: Measure) -> Peaks:
        """Like `peaks`, but exact only for the highest of all. `measure` grows with each force."""
        values = measure(self.key_forces)
        found = Peaks(values.max(axis=0), values.argmax(axis=0).choose(self.key_offsets))
        rivals = np.flatnonzero(measure(self.ceiling) > values.max())
        if rivals.size:
            found.values[rivals], found.offsets[rivals] = self.only(rivals).peaks(
                measure, mixed=True
            )
        return found

    def peaks(self, measure: Measure, *, mixed: bool) -> Peaks:
        """Where `measure` is highest on each segment.

        A measure of one force peaks at a key offset. One that is `mixed` from several may peak
        anywhere, so each side of zero shear is searched on a grid that closes in four times,
        to 1/8000 of its length. The error in a smooth peak's value goes with the square of that.
        """
        offsets, values = self.key_offsets, measure(self.key_forces)
        if mixed:
            low, width = offsets[:2], np.diff(offsets, axis=0)
            tried, found = [offsets], [values]
            for _ in range(4):
                grid = low + _GRID[:, None, None] * width
                measured = measure(self.at(grid))
                step = width * _GRID[1]
                low, width = low + measured[1:-1].argmax(axis=0) * step, 2 * step
                tried.append(grid.reshape(-1, len(self.start)))
                found.append(measured.reshape(-1, len(self.start)))
            offsets, values = np.concatenate(tried), np.concatenate(found)
        best = values.argmax(axis=0), np.arange(len(self.start))
        return Peaks(values[best], offsets[best])


def _quartic(terms: Floats | list[float], x: Floats | float) -> Floats | float:
    a, b, c, d, e = terms
    return a + x * (b + x * (c + x * (d + x * e)))


@dataclass(frozen=True)
class SagCurves(Segments):
    """Downward movement. `terms` has a row for each power of the offset, from 0 to 4."""

    terms: Floats

    def at(self, offsets: Floats, segments: Indexes | slice | int = slice(None)) -> Floats:
        return np.asarray(_quartic(self.terms[:, segments], offsets))

    def value(self, at: float) -> float:
        segment, offset = self.sides(at)[0]
        return float(_quartic(self.terms[:, segment].tolist(), offset))

    def below(self, level: Floats, slope: Floats) -> "SagCurves":
        """The movement below a line on each segment, given at its start."""
        terms = self.terms.copy()
        terms[0] -= level
        terms[1] -= slope
        return SagCurves(self.start, self.length, terms)

    def peaks(self) -> Peaks:
        """The lowest point of each segment: the best of a grid, polished by Newton's method."""
        _, b, c, d, e = self.terms
        grid = _GRID[:, None] * self.length
        values = self.at(grid)
        rough = offsets = _GRID[values.argmax(axis=0)] * self.length
        for _ in range(3):
            slope = b + offsets * (2 * c + offsets * (3 * d + offsets * 4 * e))
            bend = 2 * c + offsets * (6 * d + offsets * 12 * e)
            step = np.divide(slope, bend, np.zeros(len(b)), where=bend < -1e-300)
            offsets = np.minimum(np.maximum(offsets - step, 0), self.length)
        polished, best = self.at(offsets), values.max(axis=0)
        return Peaks(np.maximum(polished, best), np.where(polished > best, offsets, rough))
