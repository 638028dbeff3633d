"""Puts hoists, fixtures and other flown objects on their trusses, or says why they have none."""

import numpy as np

from rigcheck.importers import naming
from rigcheck.importers.axes import Axes
from rigcheck.importers.layout import Hung, Layout, LeftOut, Reason
from rigcheck.importers.pieces import Piece
from rigcheck.importers.runs import Run
from rigcheck.importers.scene import Thing
from rigcheck.importers.space import Array, lengths, norm, thinned
from rigcheck.rig.validate import PLUMB_M

REACH_M = 0.85
"""From a truss's outside to a fixture's origin: 1 m from the axis of a 0.3 m truss."""
HOIST_ASIDE_M = 0.3
FLOOR_M = 1.5
_PAST_END_M = 0.05
_SAME_SUPPORT_M = 0.02
_PLUMB_M = PLUMB_M - 0.005
"""What a plan allows a drop, less the rounding of its figures."""
_HEADROOM_M = 2.5
_WIDE_M = 2.0
_STACK_GAP_M = 0.3
_BUILDING_M = 6.0


class Attacher:
    """Adds to a layout whose runs and corners are settled."""

    def __init__(self, layout: Layout, towers: list[Run], odd: list[Piece]) -> None:
        self.layout = layout
        self.axes = Axes(layout.measured_runs)
        self.towers = Axes(towers)
        self.odd = [thinned(piece.thing.points) for piece in odd if piece.anchored]
        self.odd_boxes = np.array([(p.min(0), p.max(0)) for p in self.odd]).reshape(-1, 2, 3)
        self.run_of = {piece.thing: run for run in self.axes.runs for piece in run.pieces}
        blocks = [corner.block.centre for corner in layout.corners if corner.block]
        self.blocks = np.array(blocks).reshape(-1, 3)
        self.held: dict[Run, list[Hung]] = {run: [] for run in self.axes.runs}
        self.lowest: list[tuple[Hung, float]] = []

    def hoist(self, thing: Thing) -> None:
        """A hoist holds the first truss below it, and hangs from one that is above it."""
        point, axes = thing.origin, self.axes
        plumb, aside = axes.plumb(point), axes.aside(point)
        drop = point[2] - plumb[:, 2]
        in_line = aside <= HOIST_ASIDE_M
        is_stand = naming.support_type(thing) == "stand"
        if is_stand:
            drop = -drop
        # Of trusses at one level, as at a corner, it holds the one that it is most nearly over.
        below = np.where(in_line & (drop >= -axes.halves), drop + 3 * aside, np.inf)
        run = axes.closest(below, 1e6) or axes.closest(np.where(in_line, -drop, np.inf), 1.0)
        if run is None:
            self.leave_out(thing, "loose-hoist", point)
            return
        level = plumb[axes.runs.index(run)].copy()
        if any(norm(other.point - level) <= _SAME_SUPPORT_M for other in self.held[run]):
            self.leave_out(thing, "copy", point)
            return
        hung = Hung(thing, run, level)
        if (off := norm((level - point)[:2])) > run.section / 2 + _PAST_END_M:
            hung.doubt = (
                f"is drawn {off:.2f} m off the truss's axis. Check that it holds this truss"
            )
        if not is_stand:
            over = in_line & (drop < -axes.halves) & (plumb[:, 2] > level[2] + run.section)
            upper = axes.closest(np.where(over, -drop, np.inf), 1e6)
            if upper and norm((plumb[axes.runs.index(upper)] - level)[:2]) <= _PLUMB_M:
                hung.upper = upper
            elif upper:
                hung.doubt = "is nearly under another truss. If it hangs from it, add `hung_from`"
        self.held[run].append(hung)
        self.layout.supports.append(hung)

    def fixture(self, thing: Thing) -> None:
        point = thing.origin
        clearance = self.axes.clearance(point)
        run = self._holder(thing)
        if run is None:
            # A fixture past the end of one truss is more likely on the side of its neighbour.
            run = self.axes.closest(clearance + self.axes.overhang(point), REACH_M)
            if self._clearance_of_left_out(point) < min(clearance.min(initial=np.inf), REACH_M):
                self.leave_out(thing, "on-left-out-truss", point)
                return
        if run is None:
            self.leave_out(thing, self._unhung(thing, point, point), point)
        else:
            self._hang(thing, run, point)

    def others(self, things: list[Thing]) -> None:
        """From the top down, so that a speaker or a screen's tile can hang on the one above."""
        boxes = [(thing, *_box(thing)) for thing in things]
        for thing, low, high in sorted(boxes, key=lambda box: -box[2][2]):
            centre = (low + high) / 2
            top = np.array([centre[0], centre[1], high[2]])
            run = self._holder(thing) or self._carrier(thing, low, high, top)
            if run:
                point = self.axes.plumb(centre)[self.axes.runs.index(run)].copy()
                hung = self._hang(thing, run, centre if abs(run.rake) < 1 else point)
                self.lowest = [*self.lowest[-200:], (hung, float(low[2]))]
                if (width := float((high - low) @ np.abs(run.direction))) > _WIDE_M:
                    hung.doubt = f"is {width:.1f} m wide, and is one load at its centre"
            elif _is_equipment(thing):
                self.leave_out(thing, self._unhung(thing, low, top), centre)
            elif near := self._may_bear_on(thing, low, high):
                self.layout.left_out.append(LeftOut(thing, "near-truss", centre, near))

    def leave_out(self, thing: Thing, reason: Reason, point: Array) -> None:
        near = self.axes.closest(self.axes.aside(point), REACH_M)
        self.layout.left_out.append(LeftOut(thing, reason, point, near))

    def _unhung(self, thing: Thing, low: Array, top: Array) -> Reason:
        """What is called "on the floor" lets the plan pass, so there must be no doubt of it.

        An object at the very origin was never placed, and z = 0 may be the height of the truss.
        """
        axes = self.axes
        if not axes.runs or not thing.origin.any() or not -FLOOR_M <= low[2] <= FLOOR_M:
            return "no-truss"
        headroom = axes.plumb(top)[:, 2] - top[2]
        overhead = headroom[axes.aside(top) <= _HEADROOM_M]
        clear = min(overhead.min(initial=np.inf), headroom.max()) >= _HEADROOM_M
        return "floor" if clear else "no-truss"

    def _holder(self, thing: Thing) -> Run | None:
        """The truss that the drawing itself nests it under."""
        parent = thing.parent
        while parent and parent not in self.run_of:
            parent = parent.parent
        return self.run_of[parent] if parent else None

    def _hang(self, thing: Thing, run: Run, point: Array) -> Hung:
        hung = Hung(thing, run, point)
        past = abs(run.along(point) - hung.at)
        on_block = (lengths(self.blocks - point) <= REACH_M).any()
        if past > _PAST_END_M and not on_block:
            hung.doubt = f"is drawn {past:.2f} m past the end of the truss, and is put at that end"
        self.layout.loads.append(hung)
        return hung

    def _clearance_of_left_out(self, point: Array) -> float:
        low, high = self.odd_boxes[:, 0] - REACH_M, self.odd_boxes[:, 1] + REACH_M
        near = np.flatnonzero(((low <= point) & (point <= high)).all(axis=1))[:20]
        gaps = [lengths(self.odd[n] - point).min() for n in near]
        return float(min([self.towers.clearance(point).min(initial=np.inf), *gaps]))

    def _carrier(self, thing: Thing, low: Array, high: Array, top: Array) -> Run | None:
        """The truss that an object with a name hangs under or sits on."""
        if not (thing.names or _is_equipment(thing)) or _is_building(low, high):
            return None
        bottom = np.array([top[0], top[1], low[2]])
        gaps = np.minimum(self.axes.clearance(top), self.axes.clearance(bottom) + REACH_M - 0.15)
        if run := self.axes.closest(gaps, REACH_M):
            return run
        for hung, level in self.lowest:
            if abs(level - top[2]) <= _STACK_GAP_M and norm((hung.point - top)[:2]) <= 0.5:
                return hung.run
        return None

    def _may_bear_on(self, thing: Thing, low: Array, high: Array) -> Run | None:
        """A truss that the object comes close to, or floats under."""
        axes = self.axes
        if not axes.runs or not (thing.names or len(thing.points)):
            return None
        plumb = axes.plumb((low + high) / 2)
        if _is_building(low, high):
            rim = thing.points[:: 1 + len(thing.points) // 50]
            under = np.min([axes.clearance(point) for point in rim], axis=0)
            return axes.closest(np.where(high[2] <= plumb[:, 2] + 1, under, np.inf), REACH_M)
        aside = lengths((np.clip(plumb, low, high) - plumb)[:, :2]) - axes.halves
        drop = plumb[:, 2] - axes.halves - high[2]
        under = (low[2] <= plumb[:, 2] + axes.halves + 0.15) & (drop >= -2.0)
        flown = (drop <= REACH_M) | (low[2] >= 2 * FLOOR_M)
        return axes.closest(np.where(under & flown, aside, np.inf), 0.5)


def hang_on_typed(layout: Layout, typed: list[Run]) -> None:
    """Give trusses that only the plan has the hoists and loads which found no truss.

    Each takes the place of an unmeasured truss of its name.
    """
    names = {run.name for run in typed}
    layout.replaced = [run for run in layout.runs if run.name in names and not run.measured]
    layout.runs = [run for run in layout.runs if run not in layout.replaced] + typed
    if not typed:
        return
    reasons = ("no-truss", "floor", "loose-hoist")
    loose = [out for out in layout.left_out if out.reason in reasons]
    layout.left_out = [out for out in layout.left_out if out.reason not in reasons]
    attacher = Attacher(layout, [], [])
    others = []
    for out in loose:
        if out.reason == "loose-hoist":
            attacher.hoist(out.thing)
        elif out.thing.node == "Fixture":
            attacher.fixture(out.thing)
        else:
            others.append(out.thing)
    attacher.others(others)


def _box(thing: Thing) -> tuple[Array, Array]:
    points = thing.points
    return (points.min(axis=0), points.max(axis=0)) if len(points) else (thing.origin,) * 2


def _is_building(low: Array, high: Array) -> bool:
    return bool(min((high - low)[:2]) > _BUILDING_M)


def _is_equipment(thing: Thing) -> bool:
    """Whether it is the kind of object that is flown, wherever it is drawn."""
    return thing.node != "SceneObject" or bool(thing.spec) or naming.says(naming.FLOWN, thing)
