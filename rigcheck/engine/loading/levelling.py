"""Searches the heights of supports that may each be too high or too low, for the worst of a goal.

A state is given by its `heights`: how far above level the truss is at each support. A goal is a
row of coefficients on those, such as the influence of each support on one support's load.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from rigcheck.analysis.climb import Slope, climb
from rigcheck.analysis.frame import Flags, Floats, Indexes, Unsolved
from rigcheck.analysis.influence import end_forces
from rigcheck.analysis.solver import Loading, State
from rigcheck.engine.loading.model import Model

MOST_SUPPORTS = 2500
"""In one structure. The influence of more would not fit in 1 GB."""
MOST_EFFORT = 6e8
"""Goals times the square of the supports that each moves. It is counted, not timed, so that a
plan gets the same verdict on any machine."""
WINDOW = 96
"""A goal moves so many supports around it, and twice as many while the outer quarter has slack."""
ROUGH_WINDOW = 40
WORTH_A_LOOK = 0.75
"""What a rough search takes to this share of its limit gets a close one."""

_PRECISION, _ROUGH_PRECISION, _EXACT = 2e-4, 4e-3, 1e-9
_AT_ONCE = 192
_NO_STIFFNESS_KN_PER_M = 1e-4


class TooSlow(Exception):
    """The search would take more than `MOST_EFFORT`, or there are over `MOST_SUPPORTS`."""


class Influence:
    """What the height of each support does to a structure, under any load."""

    def __init__(self, model: Model) -> None:
        count = len(model.supports)
        if count > MOST_SUPPORTS:
            raise TooSlow
        self.model, self._effort = model, 0.0
        found = model.solver.influence(np.arange(count))
        self.matters: Flags = found.diagonal() > _NO_STIFFNESS_KN_PER_M
        """The supports whose load statics alone does not give."""
        self.on_supports: Floats = found * self.matters * self.matters[:, None]
        """In kN for each m, while none is slack. It is symmetric."""
        self.scale: Floats = np.sqrt(np.where(self.matters, found.diagonal(), 1.0))
        self.one_way: Flags = np.array([support.one_way for _, support in model.supports])

    @cached_property
    def on_elements(self) -> Floats:
        return end_forces(self.model.solver)

    @cached_property
    def scaled(self) -> Floats:
        return np.asarray(self.on_supports / self.scale / self.scale[:, None])

    @cached_property
    def sums(self) -> Floats:
        """The most that each support's load changes for 1 m at every one, while none is slack."""
        return np.asarray(np.abs(self.on_supports).sum(axis=1))

    @cached_property
    def _nearest(self) -> Indexes:
        bars = self.model.solver.frame.bars
        points = np.array([bars[bar].point(s.at_m) for bar, s in self.model.supports])
        apart = sum((along - along[:, None]) ** 2 for along in points.T)
        return np.argsort(np.round(apart, 6), axis=1, kind="stable")

    def window(self, goals: Floats, size: int) -> Indexes:
        """For each goal, the supports nearest to the one with the most influence on it."""
        count = len(self.matters)
        if count <= size:
            return np.tile(np.arange(count), (len(goals), 1))
        return self._nearest[np.abs(goals).argmax(axis=1), :size]

    def spend(self, effort: float) -> None:
        self._effort += effort
        if self._effort > MOST_EFFORT:
            raise TooSlow


class Search:
    """The states of one load case, with each support up to `tolerance_m` high or low."""

    def __init__(self, influence: Influence, loading: Loading, tolerance_m: float) -> None:
        self.influence, self._loading = influence, loading
        self.reach: Floats = np.where(influence.matters, tolerance_m, 0.0)
        self._settled: dict[bytes, Floats] = {}
        level = self.state(0 * self.reach)
        self.level, self._slack = level._moved, level.slack
        spare = level.reactions > tolerance_m * influence.sums
        self.is_linear = bool((spare | ~influence.one_way).all())
        """Whether no support can go slack, so that the signs of a goal give its worst state."""
        self._radius = tolerance_m * float(np.sqrt(influence.sums.sum()))
        self._slope = Slope(influence.scaled, self.reach * influence.scale, influence.one_way)

    def raised(self, heights: Floats) -> Floats:
        """How far each support is raised in a state. A slack one may be below the truss."""
        return np.asarray(np.clip(heights, -self.reach, self.reach))

    def state(self, heights: Floats) -> State:
        """The solver's own answer for the supports of a state."""
        state = self._loading.settle(self.raised(heights))
        if not isinstance(state, State):
            raise Unsolved("a rig at rest tipped when its supports were out of level")
        return state

    def bound(self, goals: Floats, by_energy: Floats) -> Floats:
        """A proven limit on each goal's change, given the most that unit energy can make it.

        With S the influence on the supports, lifts u change the heights by a w for which
        w S w <= w S u, whatever goes slack. So w is within a ball about u / 2, in energy.
        """
        linear = np.abs(goals) @ self.reach
        if self.is_linear:
            return np.asarray(linear)
        return np.asarray(np.where(linear > 1e-9, (linear + by_energy * self._radius) / 2, 0.0))

    def rough(self, goals: Floats) -> Floats:
        """Heights at which each goal is near its highest. They tell where to look closer."""
        if self.is_linear or len(self.reach) <= ROUGH_WINDOW:
            return self.highest(goals)
        return self._climb(goals, self._alone(goals), ROUGH_WINDOW, _ROUGH_PRECISION)

    def highest(self, goals: Floats, enough: Floats | None = None) -> Floats:
        """The heights at which each goal is highest. One that reaches `enough` can go no higher.

        A truss that lifts off a support makes for several peaks. So each goal is climbed from
        level, from "the one that matters most one way, the rest the other", and from its own signs.
        """
        if self.is_linear:
            return np.asarray(np.sign(goals) * self.reach)
        precision = _EXACT if len(self.reach) <= ROUGH_WINDOW else _PRECISION
        found, open_ = np.tile(self.level, (len(goals), 1)), np.arange(len(goals))
        if enough is not None and precision != _EXACT:
            found = self._climb(goals, found, ROUGH_WINDOW, precision)
            open_ = np.flatnonzero((goals * found).sum(axis=1) < enough)
        if open_.size:
            own = goals[open_]
            starts = np.concatenate([found[open_], self._alone(own), self._by_signs(own)])
            peaks = self._climb(np.tile(own, (3, 1)), starts, WINDOW, precision)
            peaks = peaks.reshape(3, *own.shape)
            best = peaks[(peaks * own).sum(axis=2).argmax(axis=0), np.arange(len(own))]
            found[open_] = self._widened(own, best)
        return found

    def forces(self, heights: Floats) -> Floats:
        """The load on each support in each state, were none beyond a window slack."""
        moved = np.flatnonzero(heights.any(axis=0))
        return self._loading.locked + heights[:, moved] @ self.influence.on_supports[moved]

    def _alone(self, goals: Floats) -> Floats:
        chief = np.abs(goals).argmax(axis=1)[:, None]
        sign = np.sign(np.take_along_axis(goals, chief, axis=1))
        return self._starts(np.where(np.arange(len(self.reach)) == chief, sign, -sign), goals)

    def _by_signs(self, goals: Floats) -> Floats:
        return self._starts(np.sign(goals), goals)

    def _starts(self, signs: Floats, around: Floats) -> Floats:
        near = np.zeros(signs.shape, dtype=bool)
        np.put_along_axis(near, self.influence.window(around, ROUGH_WINDOW), True, axis=1)
        found = np.where(near, signs * self.reach, 0.0)
        for i, raised in enumerate(found):
            key = np.sign(raised).astype(np.int8).tobytes()
            if key not in self._settled:
                self._settled[key] = self.state(raised)._moved
            found[i] = self._settled[key]
        return found

    def _climb(self, goals: Floats, starts: Floats, size: int, precision: float) -> Floats:
        influence, found = self.influence, starts.copy()
        for part in batches(len(goals)):
            free = influence.window(goals[part], size)
            influence.spend(free.size * free.shape[1])
            at, scale = (np.arange(len(free))[:, None], free), influence.scale[free]
            heights, forces = starts[part][at] * scale, self.forces(starts[part])[at] / scale
            rates = goals[part][at] * influence.matters[free] / scale
            found[part][at] = climb(self._slope, free, rates, heights, forces, precision) / scale
        return found

    def _widened(self, goals: Floats, heights: Floats) -> Floats:
        """Climbs on in wider windows, where the truss lifts off supports near a window's edge."""
        size, open_ = WINDOW, np.arange(len(goals))
        while size < len(self.reach):
            slack = self.forces(heights[open_]) <= 1e-8 * self._loading.size
            slack &= self.influence.one_way & ~self._slack
            rim = self.influence.window(goals[open_], size)[:, -size // 4 :]
            open_ = open_[np.take_along_axis(slack, rim, axis=1).any(axis=1)]
            if not open_.size:
                break
            size *= 2
            starts = np.array([self.state(each)._moved for each in heights[open_]])
            heights[open_] = self._climb(goals[open_], starts, size, _PRECISION)
        return heights

    def heaviest(self, groups: Sequence[Sequence[int]], over_kn: float) -> list[Floats]:
        """The state in which each group of supports carries or holds down the most.

        Only the groups that can pass `over_kn` are given, the heaviest first.
        """
        influence, locked = self.influence, self._loading.locked
        pulls = [
            (sense * influence.on_supports[own].sum(axis=0), sense * locked[own].sum(), own)
            for own in map(list, groups)
            for sense in ((1,) if influence.one_way[own].all() else (1, -1))
            if influence.matters[own].any()
        ]
        if not pulls:
            return []
        goals, base = (np.array([pull[i] for pull in pulls]) for i in (0, 1))
        by_energy = np.sqrt([abs(goal[own].sum()) for goal, _, own in pulls])
        open_ = base + goals @ self.level + self.bound(goals, by_energy) > over_kn
        goals, base = goals[open_], base[open_]
        if len(self.reach) > ROUGH_WINDOW:
            open_ = base + (goals * self.rough(goals)).sum(axis=1) > WORTH_A_LOOK * over_kn
            goals, base = goals[open_], base[open_]
        states = self.highest(goals)
        found = base + (goals * states).sum(axis=1)
        return [states[i] for i in np.argsort(-found) if found[i] > over_kn]

    def ranges(self, supports: Sequence[int]) -> Floats:
        """The lowest and highest load of each of some supports in kN, as the solver gives them."""
        found = np.zeros((len(supports), 2))
        for part in batches(len(supports)):
            own = np.array(supports[part])
            rows, dust = self.influence.on_supports[own], 1e-8 * self._loading.size
            to_slack = np.where(
                self.influence.one_way[own], self._loading.locked[own] - dust, np.inf
            )
            enough = np.concatenate([to_slack, np.full(len(own), np.inf)])
            states = self.highest(np.concatenate([-rows, rows]), enough)
            loads = [self.state(h).reactions[i] for h, i in zip(states, [*own, *own], strict=True)]
            found[part] = np.reshape(loads, (2, -1)).T
        return found


def batches(count: int) -> Iterator[slice]:
    return (slice(first, first + _AT_ONCE) for first in range(0, count, _AT_ONCE))
