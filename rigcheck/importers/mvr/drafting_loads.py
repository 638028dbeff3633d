"""Turns what hangs on a truss into a plan's loads: at a place, off the axis, or spread."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from rigcheck.importers.draft import DraftLoad, DraftTruss
from rigcheck.importers.mvr import walls
from rigcheck.importers.mvr.fixture_types import FixtureType
from rigcheck.importers.mvr.layout import Hung
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array, norm, tidy
from rigcheck.importers.mvr.trusses.runs import Run

_USUAL_HEIGHT_M = 0.7
"""rigcheck's own, for a light whose GDTF has no size: that of a large moving head."""
_ON_AXIS_M = 0.05


def add_loads(
    truss: DraftTruss, loads: Sequence[Hung], types: dict[Thing, FixtureType], stands: bool
) -> None:
    """Only an upright, or a truss in a frame that `stands`, gives offsets and panels."""
    sheets = defaultdict(list)
    points = [hung for hung in loads if not hung.is_sheet]
    for hung in (hung for hung in loads if hung.is_sheet):
        sheets[types[hung.thing].name].append(hung)
    for kind, alike in sheets.items():
        stretches, narrow = walls.stretches(alike)
        truss.fitted += [_spread(kind, one, alike[0].run, stands) for one in stretches]
        points += narrow
    for hung in sorted(points, key=lambda hung: hung.at):
        kind = types[hung.thing].name
        if stands and (offset := _offset(_centre_of_weight(hung) - hung.run.point(hung.at))):
            truss.fitted.append(DraftLoad(kind=kind, at=hung.at, offset=offset))
        else:
            truss.loads.setdefault(kind, []).append(hung.at)


def _spread(kind: str, stretch: walls.Stretch, run: Run, stands: bool) -> DraftLoad:
    load = DraftLoad(kind=kind, at=tidy(stretch.start), to=tidy(stretch.end), qty=stretch.qty)
    if stands:
        centre = np.array([*stretch.thing.centre[:2], (stretch.low + stretch.high) / 2])
        offset = centre - run.point(run.under(centre))
        load.side = "above" if offset[2] > 0 else "below"
        load.offset = _offset(offset)
        if len(stretch.thing.points):
            load.panel = tidy(stretch.high - stretch.low, 2)
    return load


def _centre_of_weight(hung: Hung) -> Array:
    """A fixture's origin is at its clamp, and its body lies along its own -z."""
    thing = hung.thing
    down = -thing.matrix[:3, 2]
    if thing.node != "Fixture" or norm(down) < 1e-9:
        return thing.centre
    axis = hung.run.point(hung.at)
    reach = down / norm(down) * (thing.height_m or _USUAL_HEIGHT_M) / 2
    # One that is drawn as if it reached into the truss is turned by its own rules.
    return thing.origin + reach if reach @ (thing.origin - axis) >= -1e-6 else thing.origin


def _offset(vector: Array) -> list[float] | None:
    """A load below the axis is taken to act on it, which is on the safe side."""
    offset = [tidy(axis, 2) for axis in (*vector[:2], max(vector[2], 0.0))]
    return offset if max(map(abs, offset)) >= _ON_AXIS_M else None
