"""Puts hoists, fixtures and other flown objects on their trusses, or says why they have none."""

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from rigcheck.engine.rig.validate import PLUMB_M
from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.axes import Axes
from rigcheck.importers.mvr.layout import Hung, Layout, LeftOut, Reason
from rigcheck.importers.mvr.pieces import Piece
from rigcheck.importers.mvr.runs import Run
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.scenery import Scenery
from rigcheck.importers.mvr.space import Array, lengths, norm, thinned

REACH_M = 0.85
"""From a truss's outside to a fixture's origin: 1 m from the axis of a 0.3 m truss."""
HOIST_ASIDE_M = 0.3
_BESIDE_M = 0.35
"""From a truss's outside, seen from above. Further out, a load is on an arm of its own."""
_PAST_END_M = 0.05
_SAME_SUPPORT_M = 0.02
_PLUMB_M = PLUMB_M - 0.005
"""What a plan allows a drop, less the rounding of its figures."""
_HEADROOM_M = 2.5
_LOWEST_TRIM_M = 2.0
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
        self.joined = {frozenset(two) for c in layout.corners for two in combinations(c.ends, 2)}

    def attach(self, hoists: list[Thing], fixtures: list[Thing], others: list[Thing]) -> None:
        for thing in hoists:
            self._hoist(thing)
        loose = self._hang_others(others)
        # Under a truss that is drawn at about z = 0, nothing shows where the floor is.
        has_floor = bool(self.axes.starts[:, 2].max(initial=-np.inf) >= _LOWEST_TRIM_M)
        scenery = Scenery(loose, has_floor or not self.axes.runs)
        for thing in fixtures:
            self._fixture(thing, scenery)
        for thing in loose:
            self._account_for(thing, thing in scenery.carried)

    def _hoist(self, thing: Thing) -> None:
        """A hoist holds the first truss below it, and hangs from one that is above it."""
        point, axes = thing.holds[0].foot if thing.holds else thing.origin, self.axes
        if naming.is_secondary(thing):
            self.leave_out(thing, "secondary", point)
            return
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
        hung = Hung(thing, run, level, doubts=list(_doubts_of_support(thing)))
        if not is_stand and max(point[2], thing.box[1][2], *_tops(thing)) < level[2] - run.section:
            hung.doubts.append("is drawn under the truss. If it is a stand, give it `type: stand`")
        if (off := norm((level - point)[:2])) > run.section / 2 + _PAST_END_M:
            hung.doubts.append(
                f"is drawn {off:.2f} m off the truss's axis. Check that it holds this truss"
            )
        if not is_stand:
            over = in_line & (drop < -axes.halves) & (plumb[:, 2] > level[2] + run.section)
            upper = axes.closest(np.where(over, -drop, np.inf), 1e6)
            if upper and norm((plumb[axes.runs.index(upper)] - level)[:2]) <= _PLUMB_M:
                hung.upper = upper
            elif upper:
                hung.doubts.append(
                    "is nearly under another truss. If it hangs from it, add `hung_from`"
                )
        self.held[run].append(hung)
        self.layout.supports.append(hung)

    def _fixture(self, thing: Thing, scenery: Scenery) -> None:
        point, axes = thing.origin, self.axes
        clearance = axes.clearance(point)
        # A fixture past the end of one truss is more likely on the side of its neighbour.
        gaps = clearance + axes.overhang(point)
        holder = self._holder(thing)
        run = holder or axes.closest(gaps, REACH_M)
        nearest = min(clearance.min(initial=np.inf), REACH_M)
        if not holder and self._clearance_of_left_out(point) < nearest:
            self.leave_out(thing, "on-left-out-truss", point)
        elif run is None:
            stands = scenery.is_underfoot(point) and self._is_clear(thing, point)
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
        boxes = [(thing, *thing.box) for thing in things]
        for thing, low, high in sorted(boxes, key=lambda box: -box[2][2]):
            centre = (low + high) / 2
            top = np.array([centre[0], centre[1], high[2]])
            if _is_shapeless(thing):
                loose.append(thing)
            elif run := self._holder(thing) or self._carrier(thing, low, high, top):
                point = self.axes.plumb(centre)[self.axes.runs.index(run)].copy()
                hung = self._hang(thing, run, centre if abs(run.rake) < 1 else point)
                self.lowest = [*self.lowest[-200:], (hung, float(low[2]))]
                if (width := float((high - low) @ np.abs(run.direction))) > _WIDE_M:
                    hung.doubts.append(f"is {width:.1f} m wide, and is one load at its centre")
            else:
                loose.append(thing)
        return loose

    def _account_for(self, thing: Thing, is_carried: bool) -> None:
        """Say why an object is in no truss's loads. Only what stands, or is a label, is settled."""
        low, high = thing.box
        centre = (low + high) / 2
        if _is_shapeless(thing) and _is_label(thing):
            self.leave_out(thing, "label", centre)
        elif _is_equipment(thing):
            stands = is_carried and self._is_clear(thing, np.array([*centre[:2], high[2]]))
            self.leave_out(thing, "floor" if stands else "no-truss", centre)
        elif not _is_shapeless(thing) and (near := self._may_bear_on(thing, is_carried)):
            self.layout.left_out.append(LeftOut(thing, "near-truss", centre, near))
        elif is_carried:
            self.layout.scenery.append(thing)
        else:
            self.leave_out(thing, "no-shape" if _is_shapeless(thing) else "in-air", centre)

    def leave_out(self, thing: Thing, reason: Reason, point: Array) -> None:
        near = self.axes.closest(self.axes.aside(point), REACH_M)
        self.layout.left_out.append(LeftOut(thing, reason, point, near))

    def _is_clear(self, thing: Thing, top: Array) -> bool:
        """What is called "on the floor" lets the plan pass, so there must be no doubt of it.

        An object at the very origin was never placed, and z = 0 may be the height of the truss.
        """
        axes = self.axes
        if not axes.runs or not (thing.origin.any() or len(thing.points)):
            return False
        headroom = axes.plumb(top)[:, 2] - top[2]
        overhead = headroom[axes.aside(top) <= _HEADROOM_M]
        return bool(min(overhead.min(initial=np.inf), headroom.max()) >= _HEADROOM_M)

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
            hung.doubts.append(
                f"is drawn {past:.2f} m past the end of the truss, and is put at that end"
            )
        beside = self.axes.aside(point)[self.axes.runs.index(run)]
        if past <= _PAST_END_M and beside > _BESIDE_M:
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

    def _may_bear_on(self, thing: Thing, is_carried: bool) -> Run | None:
        """A truss that the object comes close to. If it stands, the truss must pass over it."""
        axes, (low, high) = self.axes, thing.box
        if not axes.runs:
            return None
        plumb = axes.plumb((low + high) / 2)
        if _is_building(low, high):
            rim = thing.points[:: 1 + len(thing.points) // 50]
            under = np.min([axes.clearance(point) for point in rim], axis=0)
            return axes.closest(np.where(high[2] <= plumb[:, 2] + 1, under, np.inf), REACH_M)
        aside = lengths((np.clip(plumb, low, high) - plumb)[:, :2]) - axes.halves
        drop = plumb[:, 2] - axes.halves - high[2]
        under = low[2] <= plumb[:, 2] + axes.halves + 0.15
        under &= drop <= (REACH_M if is_carried else 2.0)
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
    fixtures = [thing for thing in loads if thing.node == "Fixture"]
    Attacher(layout, [], []).attach(hoists, fixtures, [t for t in loads if t.node != "Fixture"])


def _tops(thing: Thing) -> list[float]:
    return [float(hold.top[2]) for hold in thing.holds]


def _doubts_of_support(thing: Thing) -> Iterator[str]:
    if not naming.plainly_carries(thing):
        called = f"is drawn as {thing.function or thing.label!r}"
        yield f"{called}, and is taken to carry the truss. Remove it if it does not"
    if len(thing.holds) > 1:
        yield "has several ropes or legs, and is taken as one. Add its `bridle`, or the others"
    elif thing.holds and not thing.holds[0].on_ground:
        rope = thing.holds[0].top - thing.holds[0].foot
        if norm(rope[:2]) > 0.02 * abs(rope[2]) + 0.001:
            angle = math.degrees(math.atan2(norm(rope[:2]), rope[2]))
            yield (
                f"is drawn {angle:.0f} degrees out of plumb, and is taken as plumb. Its tension is"
                " more than its load, and it pulls the truss sideways: have both checked"
            )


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


def _is_shapeless(thing: Thing) -> bool:
    """Whether the drawing gives it no body, and nothing says that it is gear."""
    return not (thing.bodies or _is_equipment(thing) or naming.says(naming.ACCESSORY, thing))


def _is_label(thing: Thing) -> bool:
    """Of a shapeless thing: whether it only marks a place, or only groups others."""
    marks = naming.LABEL.fullmatch(thing.name) or naming.says(naming.TRUSS, thing)
    return bool(marks or thing.is_parent or not thing.name)


def _is_building(low: Array, high: Array) -> bool:
    return bool(min((high - low)[:2]) > _BUILDING_M)


def _is_equipment(thing: Thing) -> bool:
    """Whether it is the kind of object that is flown, wherever it is drawn."""
    return thing.node != "SceneObject" or bool(thing.spec) or naming.says(naming.FLOWN, thing)
