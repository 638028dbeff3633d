"""Knows a wall or a cloth, whole or in tiles, and the stretches of truss that it loads evenly."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.layout import Hung
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array, box_corners, lengths, moved
from rigcheck.importers.mvr.trusses.runs import Run

LARGEST_TILE_M = 1.25
WIDE_M = 2.0
"""Up to this width, one load at its centre is on the safe side of the same load spread."""
_SMALL_TILE_M = 0.65
_IN_LINE_M = 0.05


class Stretch(NamedTuple):
    """`qty` objects like `thing`, which is the highest of them, spread along a truss."""

    thing: Thing
    start: float
    end: float
    qty: int
    low: float
    high: float


def is_sheet(thing: Thing) -> bool:
    """Whether it is a screen or a cloth, which hangs by its whole top edge."""
    is_cloth = thing.node != "Fixture" and naming.says(naming.CLOTH, thing)  # not a cyc light
    return is_cloth or thing.node == "VideoScreen" or naming.says(naming.WALL, thing)


def tiles_among(things: Iterable[Thing]) -> set[Thing]:
    """Objects of one type in a close, upright grid, whatever they are called."""
    types: dict[object, list[Thing]] = defaultdict(list)
    for thing in things:
        size = thing.box[1] - thing.box[0]
        if max(size) <= LARGEST_TILE_M and not naming.is_shapeless(thing):
            types[thing.spec or (thing.node, round(float(size[2]), 2))].append(thing)
    return {tile for alike in types.values() if len(alike) >= 4 for tile in _in_a_grid(alike)}


def _in_a_grid(alike: list[Thing]) -> Iterator[Thing]:
    """Two rows of lights, over and under a truss, are no wall: the unnamed need three, close up."""
    centres = np.array([thing.centre for thing in alike])
    order = np.argsort(centres[:, 0])
    xs = centres[order, 0]
    for thing, centre in zip(alike, centres, strict=True):
        pitch, least = (LARGEST_TILE_M, 1) if is_sheet(thing) else (_SMALL_TILE_M, 2)
        first, last = np.searchsorted(xs, centre[0] + np.array([-2, 2]) * pitch)
        offsets = centres[order[first:last][:2000]] - centre
        aside, rise = lengths(offsets[:, :2]), np.abs(offsets[:, 2])
        column = (aside <= _IN_LINE_M) & (rise > 0.15) & (rise <= least * pitch)
        row = (rise <= _IN_LINE_M) & (aside > 0.15) & (aside <= least * pitch)
        if min(column.sum(), row.sum()) >= least:
            yield thing


def extent(thing: Thing, run: Run) -> tuple[float, float]:
    """The positions between which it hangs, which may be past the truss's ends."""
    flat = run.direction[:2]
    points = thing.points
    if not len(points):
        half = np.array(thing.size_m or (0.0, 0.0, 0.0)) / 2
        points = moved(box_corners(-half, half), thing.matrix)
    along = (points - run.start)[:, :2] @ flat / max(float(flat @ flat), 1e-9)
    return float(along.min()), float(along.max())


def stretches(alike: Sequence[Hung]) -> tuple[list[Stretch], list[Hung]]:
    """Sheets of one type on one truss as spread loads, and those too narrow to be one."""
    run = alike[0].run
    columns: list[list[Hung]] = []
    for hung in sorted(alike, key=lambda hung: hung.at):
        if not columns or hung.at - columns[-1][0].at > _IN_LINE_M:
            columns.append([])
        columns[-1].append(hung)
    steps = [after[0].at - before[0].at for before, after in pairwise(columns)]
    pitch = min((step for step in steps if step <= LARGEST_TILE_M), default=0.0)
    found: list[Stretch] = []
    parts: list[list[Hung]] = []
    for count, group in groupby(columns, len):
        last, width = None, 0.0
        for column in group:
            start, end = extent(column[0].thing, run)
            if end - start < _IN_LINE_M:  # it has no mesh, so it fills the grid
                start, end = start - pitch / 2, end + pitch / 2
            heights: Array = np.array([hung.thing.box for hung in column])[..., 2]
            low, high = float(heights.min()), float(heights.max())
            if last and abs(start - last.end) <= 2 * _IN_LINE_M and abs(end - start - width) < 0.02:
                low, high = min(low, last.low), max(high, last.high)
                last = found[-1] = last._replace(end=end, qty=last.qty + count, low=low, high=high)
                parts[-1] += column
            else:
                width = end - start
                last = Stretch(column[0].thing, start, end, count, low, high)
                found.append(last)
                parts.append(list(column))
    inside = [s._replace(start=max(s.start, 0.0), end=min(s.end, run.length)) for s in found]
    is_wide = [stretch.end - stretch.start >= 0.9 for stretch in inside]
    narrow = [hung for part, wide in zip(parts, is_wide, strict=True) if not wide for hung in part]
    return [stretch for stretch, wide in zip(inside, is_wide, strict=True) if wide], narrow
