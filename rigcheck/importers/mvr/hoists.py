"""Gives each hoist, rope and stand its truss, or the loads that it carries alone."""

from collections.abc import Sequence

import numpy as np

from rigcheck.engine.rig.validate import PLUMB_M
from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.layout import Hung, Layout, LonePoint
from rigcheck.importers.mvr.ropes import bridle_legs, doubts_of_support, slanted_rope
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array, lengths, norm
from rigcheck.importers.mvr.trusses.axes import Axes
from rigcheck.importers.mvr.trusses.runs import Run

_ASIDE_M = 0.3
_OFF_AXIS_M = 0.05
_SAME_SUPPORT_M = 0.02
_PLUMB_M = PLUMB_M - 0.005
"""What a plan allows a drop, less the rounding of its figures."""
_BY_A_TOWER_M = 0.7
_STACK_GAP_M = 0.3
_ON_A_TRUSS_M = 0.35
_CABINET_M = np.array([0.15, 0.15, 0.35])
"""Half the size that a load with no mesh is taken to have."""
_LARGEST_LOAD_M = 30.0


class Hoists:
    """Adds to a layout whose runs, corners and drawn bases are settled."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        runs = layout.measured_runs
        self.axes = Axes([run for run in runs if not run.upright])
        towers = {base.run for base in layout.bases}
        towers |= {run for c in layout.corners if c.type == "sleeve" for run in c.ends}
        towers |= {run for run in runs if abs(run.foot[2]) <= 0.3 < run.top[2]}
        self.towers = Axes([run for run in runs if run.upright and run in towers])
        self.drops = Axes([run for run in runs if run.upright and run not in towers])
        self.held: dict[Run, list[Hung]] = {run: [] for run in runs}

    def place(self, hoists: Sequence[Thing], loads: Sequence[Thing]) -> set[Thing]:
        """Returns those of `loads` that hang from a hoist which holds no truss."""
        lone = []
        for thing in hoists:
            point = thing.holds[0].foot if thing.holds else thing.origin
            if naming.is_secondary(thing):
                self.layout.leave_out(thing, "secondary", point, self.axes)
            elif not (self._on_tower(thing, point) or self._holds_truss(thing, point, 0.0)):
                lone.append(LonePoint(thing, point))
        taken = self._load(
            [one for one in lone if naming.support_type(one.hoist) != "stand"], loads
        )
        for one in lone:
            if one.loads or one.shared:
                one.upper = self._over(one.point, one.point[2])
                self.layout.points.append(one)
            elif not self._holds_truss(one.hoist, one.point, 1.0):
                self.layout.leave_out(one.hoist, "loose-hoist", one.point, self.axes)
        return taken

    def _on_tower(self, thing: Thing, point: Array) -> bool:
        """A tower's own hoist lifts the sleeve. As a support, it would hold it from the roof."""
        towers = self.towers
        lower = point[2] <= np.maximum(towers.starts, towers.ends)[:, 2] + 0.5
        tower = towers.closest(np.where(lower, towers.aside(point), np.inf), _BY_A_TOWER_M)
        is_sleeved = any(c.type == "sleeve" and tower in c.ends for c in self.layout.corners)
        if tower is None or (self._over(point, point[2]) and not is_sleeved):
            return False
        doubt = (
            "is taken as the tower's own hoist, and only its weight counts. Check its WLL, and"
            " that the truss hangs from the top: a chain that returns to the foot doubles the load"
        )
        self.layout.loads.append(Hung(thing, tower, point, doubts=[doubt]))
        return True

    def _holds_truss(self, thing: Thing, point: Array, above_m: float) -> bool:
        """A hoist holds the first truss below it, or failing that one up to `above_m` above."""
        axes, is_stand = self.axes, naming.support_type(thing) == "stand"
        plumb, aside = axes.plumb(point), axes.aside(point)
        drop = (point[2] - plumb[:, 2]) * (-1 if is_stand else 1)
        in_line = (aside <= _ASIDE_M) & (drop >= -axes.halves - max(above_m, _OFF_AXIS_M))
        # Of trusses at one level, as at a corner, it holds the one that it is most nearly over.
        if run := axes.closest(np.where(in_line, np.abs(drop) + 3 * aside, np.inf), 1e6):
            level = plumb[axes.runs.index(run)].copy()
        elif not is_stand and (run := self.drops.closest(self.drops.aside(point), _ASIDE_M)):
            if point[2] < run.top[2] - _ASIDE_M:
                return False
            level = run.top
        else:
            return False
        if any(norm(other.point - level) <= _SAME_SUPPORT_M for other in self.held[run]):
            self.layout.leave_out(thing, "copy", point, axes)
            return True
        hung = Hung(thing, run, level)
        if (off := norm((level - point)[:2])) > run.section / 2 + _OFF_AXIS_M:
            hung.doubts.append(
                f"is drawn {off:.2f} m off the truss's axis. Check that it holds this truss"
            )
        if not is_stand:
            self._hang_up(hung, point)
        hung.doubts[:0] = doubts_of_support(thing, has_bridle=hung.bridle is not None)
        self.held[run].append(hung)
        self.layout.supports.append(hung)
        return True

    def _hang_up(self, hung: Hung, point: Array) -> None:
        """What it hangs from, if that is not the roof straight above it."""
        thing, level, axes = hung.thing, hung.point, self.axes
        highest = max(point[2], thing.box[1][2], *(hold.top[2] for hold in thing.holds))
        if highest < level[2] - hung.run.section:
            hung.doubts.append("is drawn under the truss. If it is a stand, give it `type: stand`")
        rope, legs = slanted_rope(thing), bridle_legs(thing)
        others = np.array([run is not hung.run for run in axes.runs], dtype=bool)
        tops = (hold.top for hold in thing.holds if rope is not None or legs is not None)
        if to_truss := any((axes.clearance(top)[others] <= _ON_A_TRUSS_M).any() for top in tops):
            hung.doubts.append("has a rope that ends at another truss. Add its pull to that truss")
        if rope is not None and rope[2] > 0.01:
            hung.anchor = level + rope  # a plan measures from the axis, and the angle must hold
        elif legs is not None and not to_truss:
            apex = np.array([*level[:2], max(point[2], level[2] + _OFF_AXIS_M)])
            hung.bridle = np.vstack([apex, apex + legs])
        elif upper := self._over(
            point, max(point[2], level[2] + hung.run.section - 0.15), hung.run
        ):
            if norm((axes.plumb(level)[axes.runs.index(upper)] - level)[:2]) <= _PLUMB_M:
                hung.upper = upper
            else:
                hung.doubts.append(
                    "is nearly under another truss. If it hangs from it, add `hung_from`"
                )

    def _over(self, point: Array, z: float, but: Run | None = None) -> Run | None:
        """The lowest truss that is wholly above `z`, over a point."""
        axes = self.axes
        rise = axes.plumb(point)[:, 2] - z
        over = (axes.aside(point) <= _ASIDE_M) & (rise > axes.halves)
        over &= np.array([run is not but for run in axes.runs], dtype=bool)
        return axes.closest(np.where(over, rise, np.inf), 1e6)

    def _load(self, lone: list[LonePoint], things: Sequence[Thing]) -> set[Thing]:
        """Give each hoist the first object below it, with all that hangs on that."""
        things = [thing for thing in things if self._may_hang_alone(thing)] if lone else []
        boxes = np.array([_box(thing) for thing in things]).reshape(-1, 2, 3)
        low, high = boxes[:, 0], boxes[:, 1]
        stack_of: dict[int, int] = {}
        hoists: dict[int, list[LonePoint]] = {}
        for one in lone:
            aside = lengths((np.clip(one.point, low, high) - one.point)[:, :2])
            below = np.flatnonzero((aside <= _ASIDE_M / 2) & (low[:, 2] < one.point[2]))
            nested = [n for n, thing in enumerate(things) if thing.parent is one.hoist]
            for first in {*nested, *map(int, below[np.argsort(-high[below, 2])[:1]])}:
                if first not in stack_of:
                    stack_of |= dict.fromkeys(_stack(first, low, high) - stack_of.keys(), first)
                if one not in hoists.setdefault(stack_of[first], []):
                    hoists[stack_of[first]].append(one)
        for n, first in sorted(stack_of.items()):
            for one in hoists[first]:
                (one.loads if len(hoists[first]) == 1 else one.shared).append(things[n])
        return {things[n] for n in stack_of}

    def _may_hang_alone(self, thing: Thing) -> bool:
        """Not what stands on the floor, is on a truss, or could be a part of the building."""
        low, high = thing.box
        is_gear = naming.is_equipment(thing) or (thing.names and not naming.is_shapeless(thing))
        if (
            not is_gear
            or (-1.5 <= low[2] <= 1.5 and high[2] <= 3)
            or norm(high - low) > _LARGEST_LOAD_M
        ):
            return False
        top = np.array([*thing.centre[:2], high[2]])
        near = (
            axes.clearance(top) <= _ON_A_TRUSS_M for axes in (self.axes, self.towers, self.drops)
        )
        return not any(found.any() for found in near)


def _box(thing: Thing) -> tuple[Array, Array]:
    low, high = thing.box
    return (low, high) if (high - low).any() else (low - _CABINET_M, high + _CABINET_M)


def _stack(first: int, low: Array, high: Array) -> set[int]:
    found, waiting = {first}, [first]
    while waiting:
        n = waiting.pop()
        gaps = np.maximum(low - high[n], low[n] - high).max(axis=1)
        new = set(map(int, np.flatnonzero(gaps <= _STACK_GAP_M))) - found
        found |= new
        waiting += new
    return found
