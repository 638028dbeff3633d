"""A standing structure as a frame that is fine enough to sway, and the forces that act on it."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from rigcheck.analysis.frame import Action, Bar, Flags, Floats, Frame, Indexes, Slant, Spot
from rigcheck.analysis.mesh import Mesh
from rigcheck.analysis.second_order import SecondOrder, Slopes, Stress
from rigcheck.analysis.stiffness import Stiffness
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.standing.weather import DIRECTIONS, Weather, areas_of

ELEMENTS_BETWEEN_JOINTS = 4
"""With so many, the buckling load of a strut is right to 0.8% even if both its ends are fixed."""
_SHORTEST_ELEMENT_M = 0.15
_PRESSURE_STEP_M = 0.5
_SLACK_M_PER_KN = 1e3
_NO_STIFFNESS_KN_PER_M = 1e-5


class FineFrame:
    """The model's frame with its `slack` supports let go, and compressed members divided.

    Its actions are the model's parts, then a push on each tower, then both ends of each support of
    what hangs. Forces are given on the lots of `placed`.
    """

    def __init__(self, model: Model, slack: Flags) -> None:
        self.model, self.rules = model, model.plan.rules
        coarse, standing = model.solver.frame, model.structure.standing
        self.bases = [i for i, (_, support) in enumerate(model.supports) if support.base]
        self.stands: Flags = np.array([bar in standing for bar in range(len(coarse.bars))])
        self.hanging = [i for i, (bar, _) in enumerate(model.supports) if not self.stands[bar]]
        feet = [coarse.restraints[i].spot for i in self.bases]
        self.floor_m = max(coarse.bars[bar].point(at)[2] for bar, at in feet)

        first = model.trusses[feet[0].bar].heading_deg
        self.directions_deg: Floats = (first + np.arange(DIRECTIONS) * 360 / DIRECTIONS) % 360
        angles = np.radians(self.directions_deg)
        self.directions: Floats = np.array([np.cos(angles), np.sin(angles)])

        self.mesh = Mesh(self._frame(coarse, feet, slack))
        self.stiffness = Stiffness(self.mesh, model.solver.mechanisms)
        self.placed, self.slopes = self.stiffness.placed, Slopes(self.stiffness)
        self.first_order = SecondOrder(self.slopes, None)
        self.lot_of: Indexes = np.zeros(len(self.mesh.frame.actions), dtype=np.intp)
        """The lot of each action that is a point load."""
        self.lot_of[self.placed.action] = np.arange(len(self.placed.action))
        self.pushes, self._lower, self.upper = np.split(
            self.lot_of[len(model.parts) :], [len(feet), len(feet) + len(self.hanging)]
        )
        self.hung: Indexes = np.flatnonzero(~self.stands[self.placed.bar])
        self._winds: dict[tuple[bool, bool], Floats] = {}

    def _frame(self, coarse: Frame, feet: list[Spot], slack: Flags) -> Frame:
        pushes = [self._push(coarse.bars[bar], bar, at) for bar, at in feet]
        hanging = [coarse.restraints[i] for i in self.hanging]
        spots = [spot for spot, _ in pushes]
        spots += [each.spot for each in hanging] + [each.anchor or each.spot for each in hanging]
        count = len(coarse.actions)
        above = (Slant(count + i, arm=(0.0, 0.0, rest)) for i, (_, rest) in enumerate(pushes))
        held: list[list[float]] = [[] for _ in coarse.bars]
        for bar, at in self.model.solver.mesh.station_spots:
            held[bar].append(at)
        return replace(
            coarse,
            bars=tuple(
                self._divided(bar, held[i]) if self.stands[i] else bar
                for i, bar in enumerate(coarse.bars)
            ),
            restraints=tuple(
                replace(each, compliance=_SLACK_M_PER_KN) if is_slack else each
                for each, is_slack in zip(coarse.restraints, slack, strict=True)
            ),
            actions=(*coarse.actions, *(Action(bar, at, at) for bar, at in spots)),
            slants=(*coarse.slants, *above),
        )

    def _push(self, tower: Bar, bar: int, foot_m: float) -> tuple[Spot, float]:
        """Where a tower is pushed, and how far that is above the top of a very short one."""
        height_m = self.rules.push_height_m.value
        at_m = min(max(foot_m + height_m / tower.axis[2], 0.0), tower.length)
        return Spot(bar, at_m), height_m - (at_m - foot_m) * tower.axis[2]

    def _divided(self, bar: Bar, held: list[float]) -> Bar:
        stations: list[float] = []
        for start, end in pairwise(held):
            count = max(1, min(ELEMENTS_BETWEEN_JOINTS, int((end - start) / _SHORTEST_ELEMENT_M)))
            stations += (start + (end - start) * n / count for n in range(1, count))
        marks = bar.marks
        if self.model.plan.site != "outdoor" and abs(bar.axis[2]) > 1e-3:
            # The indoor load falls with height, and is taken as even on each segment.
            rules = self.rules
            from_m = rules.indoor_pressure_height_m.value
            to_m = (
                from_m * rules.indoor_pressure_kn_m2.value / rules.indoor_pressure_least_kn_m2.value
            )
            heights = self.floor_m + np.arange(from_m, to_m + 1e-6, _PRESSURE_STEP_M)
            places = ((heights - bar.start[2]) / bar.axis[2]).tolist()
            marks += tuple(at for at in places if 0 < at < bar.length)
        return replace(bar, marks=marks, stations=tuple(stations))

    def on_lots(self, of_parts: Floats) -> Floats:
        """A figure for each part, or for each metre of it, as one for each lot."""
        padded = np.zeros((len(self.lot_of), *of_parts.shape[1:]))
        padded[: len(of_parts)] = of_parts
        return np.asarray((padded[self.placed.action].T * self.placed.extent).T)

    def downward(self, kn: Floats) -> Floats:
        """The forces of the parts' weights: (lots, 3, 1)."""
        return np.multiply.outer(self.on_lots(kn), [[0.0], [0.0], [-1.0]])

    def wind(self, weather: Weather) -> Floats:
        """The level force on each lot, for a scale of 1: (lots, 2, directions)."""
        key = weather.outdoors, weather.large
        if key not in self._winds:
            areas = np.array([areas_of(part, weather, self.rules) for part in self.model.parts])
            areas = self.on_lots(areas) * (1.0 if weather.outdoors else self._indoors()[:, None])
            bars = np.array([(bar.axis[:2], bar.left[:2]) for bar in self.mesh.frame.bars])
            axis, left = bars[self.placed.bar].swapaxes(0, 1)
            sine = np.sqrt(np.maximum(1 - (axis @ self.directions) ** 2, 0.0))
            along, square = (
                areas[:, :1] + areas[:, 1:2] * sine,
                areas[:, 2:] * (left @ self.directions),
            )
            self._winds[key] = along[:, None] * self.directions + square[:, None] * left[:, :, None]
        return self._winds[key]

    def _indoors(self) -> Floats:
        """The pressure on each lot."""
        rules, heights = self.rules, self.placed.position[:, 2] - self.floor_m
        most, up_to_m = rules.indoor_pressure_kn_m2.value, rules.indoor_pressure_height_m.value
        falling = most * up_to_m / np.maximum(heights, up_to_m)
        return np.maximum(falling, rules.indoor_pressure_least_kn_m2.value)

    def sideways(self, level: Floats, *, bending: bool = False) -> Floats:
        """Level forces as a set of forces, with those on what hangs passed up its drops.

        With `bending` they stay on it as well, held by its drops, so that they bend it sideways.
        """
        forces = np.zeros((len(level), 3, level.shape[2]))
        forces[:, :2] = level
        if self.hung.size:
            passed = self.passed_up(level)
            if bending:
                forces[self._lower, :2] -= passed
            forces[self.upper, :2] += passed
            if not bending:
                forces[self.hung] = 0.0
        return forces

    def passed_up(self, level: Floats) -> Floats:
        """What each support of what hangs takes of some level forces."""
        if not self.hung.size:
            return level[:0]
        return np.tensordot(self._shares, level[self.hung], (0, 0))

    def influence(self, solved: Floats) -> Floats:
        """As `PlacedLoads.influence`, with level forces passed up the drops as in `sideways`."""
        found = self.placed.influence(solved)
        if self.hung.size:
            found[self.hung, :2] = 0.0
            found[self.hung, :2] = np.tensordot(self._shares, found[self.upper, :2], 1)
        return found

    def upper_end(self, support: int) -> int | None:
        """The lot at the upper end of a drop."""
        return int(self.upper[self.hanging.index(support)]) if support in self.hanging else None

    @cached_property
    def _shares(self) -> Floats:
        """How much of the weight of each hung lot is in each support of what hangs."""
        places = self.stiffness.restraint_places[self.hanging]
        return np.asarray(
            self.placed.influence(self.stiffness.solve(self.units(places)))[self.hung, 2]
        )

    def units(self, places: Indexes) -> Floats:
        right = np.zeros((self.stiffness.size, len(places)))
        right[places, np.arange(len(places))] = 1.0
        return right

    def reactions(self, base: int) -> Floats:
        """Takes the unknowns to the six forces of a base on its tower: (unknowns, 6)."""
        found = np.zeros((self.stiffness.size, 6))
        found[self.stiffness.footing_places[base]] = -self.mesh.frame.restraints[base].foothold
        found[self.stiffness.restraint_places[base], 2] = -1.0
        return found

    def chain(self, sleeve: int) -> Floats:
        """The same for what holds a sleeve up."""
        frame, found = self.mesh.frame, np.zeros((self.stiffness.size, 6))
        rise = frame.bars[frame.sleeves[sleeve].guide.bar].axis[2]
        found[self.stiffness.sleeve_places[sleeve][2], 2] = -rise
        return found

    def stress(self, forces: Floats, inside: Floats) -> tuple[Stress, Floats]:
        """Of one vertical case to first order, and what loads above the axis add to `tilting`."""
        segments = self.stands[self.mesh.element_bar[self.mesh.segment_element]]
        nodes = np.zeros(self.mesh.nodes, dtype=bool)
        nodes[self.mesh.station_node] = self.stands[[bar for bar, _ in self.mesh.station_spots]]
        tilting = self.slopes.tilting(forces[..., 0], inside[..., 0])
        raised = self.placed.on_nodes(forces[:, 2, 0] * np.maximum(self.placed.arm[:, 2], 0.0))
        return Stress(inside[0, ::2, :, 0] * segments, tilting * nodes), raised * nodes

    def freed(self, unknowns: Floats) -> Floats | None:
        """What letting the feet slide adds to the forces of one first-order case: (6, 3, segments).

        None if the frame then spreads without end.
        """
        places, slides, ways, sizes = self._sliding
        thrust = unknowns[places, 0]
        shares = ways.T @ thrust
        if np.abs(thrust - ways @ shares).max() > 1e-3 * (np.abs(thrust).max() + 1):
            return None
        gaps = -slides @ (ways @ (shares / sizes))[:, None]
        nothing = np.zeros((len(self.placed.action), 3, 1))
        return self.first_order.respond(nothing, gaps)[1][..., 0]

    @cached_property
    def _sliding(self) -> tuple[Indexes, Floats, Floats, Floats]:
        """The feet's level forces, a unit slide of each, and the ways to slide that bend it."""
        places = np.concatenate([self.stiffness.footing_places[i][:2] for i in self.bases])
        slides = self.units(places)
        sizes, ways = np.linalg.eigh(self.stiffness.solve(slides)[places])
        resisted = np.abs(sizes) > _NO_STIFFNESS_KN_PER_M
        return places, slides, ways[:, resisted], sizes[resisted]
