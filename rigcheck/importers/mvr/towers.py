"""Finds the uprights that stand on the floor, and what they stand on."""

from collections.abc import Sequence

import numpy as np

from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.layout import Base, Layout
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.scenery import LOWEST_FLOOR_M
from rigcheck.importers.mvr.space import Array, lengths, norm, tidy
from rigcheck.importers.mvr.trusses.pieces import LARGEST_BASE_M, LARGEST_BLOCK_M
from rigcheck.importers.mvr.trusses.runs import Run

HIGHEST_FOOT_M = 1.5
"""An upright with no base drawn may stand on a stage of this height, which need not be drawn."""
_PLATE_M = 0.15
_LARGEST_PLATE_M = 1.6


def drawn_bases(uprights: Sequence[Run], things: Sequence[Thing]) -> list[Base]:
    """A tall base lifts the tower, so the tower is run on down to the floor that it tips on."""
    things = [thing for thing in things if _may_be_a_base(thing)]
    boxes = np.array([thing.box for thing in things]).reshape(-1, 2, 3)
    low, high = boxes[:, 0] - _PLATE_M, boxes[:, 1] + _PLATE_M
    bases = []
    for run in uprights:
        under = np.flatnonzero(((low <= run.foot) & (run.foot <= high)).all(axis=1))
        found = [things[n] for n in under]
        if found and (thing := max(found, key=lambda thing: naming.says(naming.BASE, thing))):
            if (lift := run.foot[2] - thing.box[0][2]) > _PLATE_M:
                run.run_on_to(run.foot - run.direction * lift / run.direction[2])
            bases.append(Base(run, thing, _rectangle(thing, run)))
    return bases


def undrawn_bases(layout: Layout) -> list[Base]:
    """For each upright with a free foot near the floor, unless hoists hold its frame."""
    held = {hung.run for hung in layout.supports}
    flown = {run for frame in layout.frames() if frame & held for run in frame}
    taken = {base.run for base in layout.bases}
    for corner in layout.corners:
        taken |= {run for run, end in corner.ends.items() if norm(end - run.foot) <= run.section}
    return [Base(run) for run in layout.runs if reaches_floor(run) and run not in flown | taken]


def reaches_floor(run: Run) -> bool:
    is_low = LOWEST_FLOOR_M <= run.foot[2] <= HIGHEST_FOOT_M
    return bool(run.pieces and run.measured and run.upright and is_low and run.top[2] > 0.9)


def _may_be_a_base(thing: Thing) -> bool:
    """By its name, or else as a flat plate of about a base's size."""
    size = thing.box[1] - thing.box[0]
    if naming.says(naming.BASE, thing):
        return bool(max(size[:2]) <= LARGEST_BASE_M * 1.5 and size[2] <= LARGEST_BLOCK_M)
    return bool(0.3 <= min(size[:2]) <= max(size[:2]) <= _LARGEST_PLATE_M and size[2] <= _PLATE_M)


def _rectangle(thing: Thing, tower: Run) -> tuple[float, float] | None:
    """The rectangle about the tower that the base's underside fills, along its heading and across.

    A disc or a cross of outriggers tips about lines well inside its box, and gets none. Of a plate
    that is not centred on the tower, the short side counts twice.
    """
    points = thing.points
    if not len(points):
        return None
    turn = np.radians(tower.heading)
    sides: Array = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]])
    underside = (points[points[:, 2] <= thing.box[0][2] + 0.03] - tower.foot)[:, :2] @ sides.T
    low, high = underside.min(axis=0), underside.max(axis=0)
    corners = np.array([low, high, (low[0], high[1]), (high[0], low[1])])
    rounding = max(float(lengths(underside - corner).min()) for corner in corners)
    along, across = 2 * np.minimum(-low, high)
    if rounding > 0.04 * min(along, across):
        return None
    return tidy(along), tidy(across)
