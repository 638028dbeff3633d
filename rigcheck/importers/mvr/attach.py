"""Puts fixtures and other flown objects on their trusses, or says why they have none."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from rigcheck.importers.mvr import naming, towers, walls
from rigcheck.importers.mvr.hoists import Hoists
from rigcheck.importers.mvr.layout import Hung, Layout, LeftOut, Reason
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.scenery import Scenery
from rigcheck.importers.mvr.space import Array, lengths, thinned
from rigcheck.importers.mvr.trusses.axes import REACH_M, Axes
from rigcheck.importers.mvr.trusses.pieces import Piece
from rigcheck.importers.mvr.trusses.runs import Run

_BESIDE_M = 0.35
"""From a truss's outside, seen from above. Further out, a load is on an arm of its own."""
_PAST_END_M = 0.05
_HEADROOM_M = 2.5
_LOWEST_TRIM_M = 2.0
_STACK_GAP_M = 0.3
_BUILDING_M = 6.0
_LARGE_M2 = 1.0
"""A plan's stand-in for a missing area is that of compact gear, and too small for more."""


class Attacher:
    """Adds to a layout whose runs, corners and drawn bases are settled."""

    def __init__(self, layout: Layout, curved: list[Piece]) -> None:
        self.layout = layout
        self.axes = Axes(layout.measured_runs)
        self.upright = np.array([run.upright for run in self.axes.runs], dtype=bool)
        self.odd = [thinned(piece.thing.points) for piece in curved if piece.anchored]
        self.odd_boxes = np.array([(p.min(0), p.max(0)) for p in self.odd]).reshape(-1, 2, 3)
        self.run_of = {piece.thing: run for run in self.axes.runs for piece in run.pieces}
        blocks = [corner.block.centre for corner in layout.corners if corner.block]
        self.blocks = np.array(blocks).reshape(-1, 3)
        self.stacked: list[Run] = []
        self.stacked_boxes = np.empty((len(layout.scene.things), 2, 3))
        self.joined = {frozenset(two) for c in layout.corners for two in combinations(c.ends, 2)}
        self.standing: set[Run] = set()
        self.tiles: set[Thing] = set()

    def attach(self, hoists: list[Thing], loads: list[Thing]) -> None:
        layout = self.layout
        alone = Hoists(layout).place(hoists, loads)
        layout.bases += towers.undrawn_bases(layout)
        self.standing = layout.standing()
        loads = [thing for thing in loads if thing not in alone]
        self.tiles = walls.tiles_among(loads)
        loose = self._hang_others([t for t in loads if t.node != "Fixture" or t in self.tiles])
        fixtures = [t for t in loads if t.node == "Fixture" and t not in self.tiles]
        fixtures += [thing for thing in loose if thing.node == "Fixture"]
        loose = [thing for thing in loose if thing.node != "Fixture"]
        # Under a truss that is drawn at about z = 0, nothing shows where the floor is.
        has_floor = any(run.top[2] >= _LOWEST_TRIM_M for run in self.axes.runs)
        scenery = Scenery(loose, has_floor or bool(self.standing) or not self.axes.runs)
        for thing in fixtures:
            self._fixture(thing, scenery)
        for thing in loose:
            self._account_for(thing, thing in scenery.carried)

    def _fixture(self, thing: Thing, scenery: Scenery) -> None:
        point, axes = thing.origin, self.axes
        clearance = axes.clearance(point)
        # A fixture past the end of one truss is more likely on the side of its neighbour.
        gaps = clearance + axes.overhang(point)
        is_underfoot = scenery.is_underfoot(point)
        if is_underfoot:  # an uplight beside a tower is not on it
            gaps[self.upright & (clearance > _BESIDE_M / 2)] = np.inf
        holder = self._holder(thing)
        run = holder or axes.closest(gaps, REACH_M)
        nearest = min(clearance.min(initial=np.inf), REACH_M)
        if not holder and self._clearance_of_left_out(point) < nearest:
            self.leave_out(thing, "on-left-out-truss", point)
        elif run is None:
            stands = is_underfoot and self._is_clear(thing, point)
            self.leave_out(thing, "floor" if stands else "no-truss", point)
        else:
            hung = self._hang(thing, run, point)
            rivals = {axes.runs[n] for n in np.flatnonzero(gaps <= gaps.min() + _PAST_END_M)}
            if not holder and any(frozenset((run, o)) not in self.joined for o in rivals - {run}):
                hung.doubts.append("is as near to another truss. Check which one it is on")

    def _hang_others(self, things: list[Thing]) -> list[Thing]:
        """From the top down, so that a speaker or a screen's tile can hang on the one above.

        Returns those that hang on nothing.
        """
        loose = []
        for thing in sorted(things, key=lambda thing: -thing.box[1][2]):
            run = (
                None if naming.is_shapeless(thing) else self._holder(thing) or self._carrier(thing)
            )
            is_slung = run is None and not naming.is_shapeless(thing)
            if (run := self._slung_from(thing) if is_slung else run) is None:
                loose.append(thing)
                continue
            point = thing.centre
            if not run.upright and abs(run.rake) >= 1:
                point = np.array([*point[:2], self.axes.plumb(point)[self.axes.runs.index(run), 2]])
            hung = self._hang(thing, run, point)
            self.stacked_boxes[len(self.stacked)] = thing.box
            self.stacked.append(run)
            if is_slung:
                hung.doubts.append("is well below the truss, and is hung from it. Check that it is")
            if not run.upright:
                self._spread(hung)
            size = thing.box[1] - thing.box[0]
            area = float(max(size[:2]) * size[2])
            if run in self.standing and not hung.is_sheet and area > _LARGE_M2:
                hung.doubts.append(f"shows up to {area:.1f} m2 to the wind. Give it its `area`")
        return loose

    def _spread(self, hung: Hung) -> None:
        start, end = walls.extent(hung.thing, hung.run)
        hung.is_sheet = hung.thing in self.tiles or walls.is_sheet(hung.thing)
        if not hung.is_sheet and end - start > walls.WIDE_M:
            hung.doubts.append(f"is {end - start:.1f} m wide, and is one load at its centre")
        elif hung.is_sheet and (past := max(-start, end - hung.run.length)) > _BESIDE_M:
            hung.doubts.append(
                f"runs {past:.2f} m past the end of the truss, and all its weight is put on the"
                " part that is under it"
            )

    def _account_for(self, thing: Thing, is_carried: bool) -> None:
        """Say why an object is in no truss's loads. Only what stands, or is a label, is settled."""
        low, high = thing.box
        centre = (low + high) / 2
        if naming.is_label(thing):
            self.leave_out(thing, "label", centre)
        elif naming.is_equipment(thing):
            stands = is_carried and self._is_clear(thing, np.array([*centre[:2], high[2]]))
            self.leave_out(thing, "floor" if stands else "no-truss", centre)
        elif not naming.is_shapeless(thing) and (near := self._may_bear_on(thing, is_carried)):
            self.layout.left_out.append(LeftOut(thing, "near-truss", centre, near))
        elif is_carried:
            self.layout.scenery.append(thing)
        else:
            self.leave_out(thing, "no-shape" if naming.is_shapeless(thing) else "in-air", centre)

    def leave_out(self, thing: Thing, reason: Reason, point: Array) -> None:
        self.layout.leave_out(thing, reason, point, self.axes)

    def _is_clear(self, thing: Thing, top: Array) -> bool:
        """What is called "on the floor" lets the plan pass, so there must be no doubt of it.

        An object at the very origin was never placed, and z = 0 may be the height of the truss.
        """
        axes = self.axes
        if not axes.runs or not (thing.origin.any() or len(thing.points)):
            return False
        headroom = axes.plumb(top)[:, 2] - top[2]
        overhead = headroom[(axes.aside(top) <= _HEADROOM_M) & ~self.upright].min(initial=np.inf)
        highest = np.inf if self.standing else headroom.max()
        return bool(min(overhead, highest) >= _HEADROOM_M)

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
        has_offset = run.upright or run in self.standing
        if past > _PAST_END_M and not (on_block or run.upright):
            hung.doubts.append(
                f"is drawn {past:.2f} m past the end of the truss, and is put at that end"
            )
        beside = self.axes.aside(point)[self.axes.runs.index(run)]
        if past <= _PAST_END_M and beside > _BESIDE_M and not has_offset:
            hung.doubts.append(
                f"is drawn {beside:.2f} m beside the truss, and is put on its axis. On an arm, it"
                " would twist the truss"
            )
        hung.doubts += _doubts_of_load(thing)
        self.layout.loads.append(hung)
        return hung

    def _clearance_of_left_out(self, point: Array) -> float:
        low, high = self.odd_boxes[:, 0] - REACH_M, self.odd_boxes[:, 1] + REACH_M
        near = np.flatnonzero(((low <= point) & (point <= high)).all(axis=1))[:20]
        gaps = [lengths(self.odd[n] - point).min() for n in near]
        return float(min(gaps, default=np.inf))

    def _carrier(self, thing: Thing) -> Run | None:
        """The truss that an object with a name, or a tile, hangs under or sits on."""
        axes, (low, high), is_tile = self.axes, thing.box, thing in self.tiles
        is_gear = naming.is_equipment(thing)
        if not (thing.names or is_gear or is_tile) or (
            _is_building(low, high) and not walls.is_sheet(thing)
        ):
            return None
        top, bottom = (np.array([*thing.centre[:2], z]) for z in (high[2], low[2]))
        gaps = np.minimum(axes.clearance(top), axes.clearance(bottom) + REACH_M - 0.15)
        # What reaches the floor beside a tower stands there, and a wall hangs from above.
        gaps[self.upright & (is_tile or low[2] <= _STACK_GAP_M)] = np.inf
        if is_tile and not is_gear:
            gaps[axes.aside(top) > 0.1] = np.inf
        # A wall stays whole, though a lower truss may pass close by some of its tiles.
        in_a_wall = is_tile and self._hung_above(top, 0.4 if (high - low).any() else 1.35, 0.1)
        return in_a_wall or axes.closest(gaps, REACH_M) or self._hung_above(top, _STACK_GAP_M, 0.25)

    def _hung_above(self, top: Array, gap_m: float, aside_m: float) -> Run | None:
        """The truss of a load whose underside is just over a point."""
        low, high = self.stacked_boxes[: len(self.stacked)].transpose(1, 0, 2)
        aside = np.maximum(low - top, top - high)[:, :2].max(axis=1)
        gaps = low[:, 2] - top[2]
        found = np.flatnonzero((gaps >= -_STACK_GAP_M) & (gaps <= gap_m) & (aside <= aside_m))
        return self.stacked[found[-1]] if len(found) else None

    def _slung_from(self, thing: Thing) -> Run | None:
        """The truss that a screen or a cloth is plumb under, further down than a clamp reaches."""
        if not walls.is_sheet(thing) or thing.box[0][2] <= _STACK_GAP_M:
            return None
        drop = self.axes.plumb(thing.centre)[:, 2] - thing.box[1][2]
        over = (self.axes.aside(thing.centre) <= _BESIDE_M) & (drop > 0) & ~self.upright
        return self.axes.closest(np.where(over, drop, np.inf), _HEADROOM_M)

    def _may_bear_on(self, thing: Thing, is_carried: bool) -> Run | None:
        """A truss that the object comes close to. If it stands, the truss must pass over it."""
        axes, (low, high) = self.axes, thing.box
        if not axes.runs:
            return None
        plumb = np.where(
            self.upright[:, None], axes.nearest(thing.centre), axes.plumb(thing.centre)
        )
        if _is_building(low, high):
            rim = thing.points[:: 1 + len(thing.points) // 50]
            under = np.min([axes.clearance(point) for point in rim], axis=0)
            under[self.upright & is_carried] = np.inf
            return axes.closest(np.where(high[2] <= plumb[:, 2] + 1, under, np.inf), REACH_M)
        aside = lengths((np.clip(plumb, low, high) - plumb)[:, :2]) - axes.halves
        drop = plumb[:, 2] - axes.halves - high[2]
        under = low[2] <= plumb[:, 2] + axes.halves + 0.15
        under &= drop <= (REACH_M if is_carried else 2.0)
        under &= ~(self.upright & is_carried & (high[2] <= 2 * REACH_M))
        return axes.closest(np.where(under, aside, np.inf), 0.0 if is_carried else 0.5)


def hang_on_typed(layout: Layout, typed: list[Run]) -> None:
    """Give trusses that only the plan has the hoists and loads which found no truss.

    Each takes the place of an unmeasured truss of its name.
    """
    names = {run.name for run in typed}
    layout.replaced = [run for run in layout.runs if run.name in names and not run.measured]
    layout.runs = [run for run in layout.runs if run not in layout.replaced] + typed
    if not typed:
        return
    reasons = ("no-truss", "floor", "loose-hoist", "in-air")
    loose = [out for out in layout.left_out if out.reason in reasons]
    layout.left_out = [out for out in layout.left_out if out.reason not in reasons]
    hoists = [out.thing for out in loose if out.reason == "loose-hoist"]
    loads = [out.thing for out in loose if out.reason != "loose-hoist"] + layout.scenery
    layout.scenery = []
    Attacher(layout, []).attach(hoists, loads)


def _doubts_of_load(thing: Thing) -> Iterator[str]:
    is_gear = thing.kind == "light" or any(
        naming.says(words, thing) for words in (naming.FLOWN, naming.ACCESSORY)
    )
    is_a_part = thing.parent is not None and thing.parent.node == "Support"
    if (thing.holds or naming.says(naming.HOIST, thing)) and not (is_gear or is_a_part):
        yield "may be a support, and is taken as a load. If it is one, move it to `supports`"
    symbols = [body.name for body in thing.bodies if body.is_symbol and body.name]
    if len(symbols) > len(set(symbols)):
        yield "repeats a symbol, and is one load. Check that its weight is that of all its parts"


def _is_building(low: Array, high: Array) -> bool:
    return bool(min((high - low)[:2]) > _BUILDING_M)
