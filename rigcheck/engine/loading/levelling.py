"""Searches the heights of supports that may each be too high or too low, for the worst of a goal.

A state is given by its `heights`: how far above level the truss is at each support. A goal is a
row of coefficients on those, such as the influence of each support on one support's load.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from rigcheck.analysis.climb import Slope, climb
from rigcheck.analysis.frame import Flags, Floats, Indexes, Unsolved
from rigcheck.analysis.influence import end_forces, forces_in, sums_along
from rigcheck.analysis.solver import Loading, State
from rigcheck.common.progress import counted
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
OVERSHOOT = 1.25
"""A large structure skips what passes with so many times the change that it would get if nothing
went slack. Slack supports all but always soften it."""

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
        is_base = np.array([str(support.type) == "base" for _, support in model.supports])
        self.adjustable: Flags = self.matters & ~is_base
        """Those of them that have a tolerance. A base is packed level, and stands as drawn."""
        self.on_supports: Floats = found * self.matters * self.matters[:, None]
        """In kN for each m, while none is slack. It is symmetric."""
        self.scale: Floats = np.sqrt(np.where(self.matters, found.diagonal(), 1.0))
        self.one_way: Flags = np.array([support.one_way for _, support in model.supports])
        self.forces = forces_in(model.solver)
        self.heaviest: dict[int, Floats] = {}
        """The lifts that were found to load a support most, as shares of the tolerance."""

    @cached_property
    def on_elements(self) -> Floats:
        return end_forces(self.model.solver)

    @cached_property
    def element_sums(self) -> Floats:
        return sums_along(self.model.solver, self.on_elements, self.adjustable.astype(float))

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
        self.influence, self._loading, self.tolerance_m = influence, loading, tolerance_m
        self.reach: Floats = np.where(influence.adjustable, tolerance_m, 0.0)
        self._settled: dict[bytes, Floats] = {}
        self._likely: dict[int, Floats] = {}
        level = self.state(0 * self.reach)
        self.level, self._slack, self._at_level = level._moved, level.slack, level.reactions
        spare = level.reactions > tolerance_m * influence.sums
        self.is_linear = bool((spare | ~influence.one_way).all())
        """Whether no support can go slack, so that the signs of a goal give its worst state."""
        self.is_large = len(self.reach) > ROUGH_WINDOW and not self.is_linear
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

    @cached_property
    def element_changes(self) -> Floats:
        """`linear` of each force, at each element's start, middle and end."""
        return self.tolerance_m * self.influence.element_sums

    def linear(self, goals: Floats) -> Floats:
        """The most that each goal changes, if nothing goes slack."""
        return np.asarray(np.abs(goals) @ self.reach)

    def bound(self, linear: Floats, by_energy: Floats) -> Floats:
        """A proven limit on the change in each of some goals, whatever goes slack.

        `linear` is their most if nothing does, and `by_energy` the most that unit energy allows.
        With S the influence on the supports, lifts u change the heights by a w for which
        w S w <= w S u. So w is within a ball about u / 2, measured in energy.
        """
        if self.is_linear:
            return linear
        return np.asarray(np.where(linear > 1e-9, (linear + by_energy * self._radius) / 2, 0.0))

    def likely(self, goals: Floats) -> Floats:
        """For each goal, a state that loads the support whose lift adds most to it."""
        chiefs, known = goals.argmax(axis=1).tolist(), self.influence.heaviest
        for i in set(chiefs) - self._likely.keys():
            self._likely[i] = self.state(known[i] * self.reach)._moved if i in known else self.level
        return np.array([self._likely[i] for i in chiefs]).reshape(goals.shape)

    def rough(self, goals: Floats) -> Floats:
        """Heights at which each goal is near its highest. They tell where to look closer."""
        if not self.is_large:
            return self.highest(goals)
        return self._climb(goals, self._alone(goals), ROUGH_WINDOW, _ROUGH_PRECISION)

    def highest(self, goals: Floats, enough: Floats | None = None) -> Floats:
        """The heights at which each goal is highest. One that reaches `enough` can go no higher.

        A truss that lifts off a support makes for several peaks. So each goal is climbed from
        "the one that matters most one way, the rest the other", from level, and from its signs.
        """
        if self.is_linear or not len(goals):
            return np.asarray(np.sign(goals) * self.reach)
        precision = _ROUGH_PRECISION if self.is_large else _EXACT
        found, open_ = self._alone(goals), np.arange(len(goals))
        if enough is not None:
            open_ = np.flatnonzero((goals * found).sum(axis=1) < enough)
        if open_.size:
            own = goals[open_]
            starts = found[open_], np.tile(self.level, (len(own), 1)), self._by_signs(own)
            peaks = self._climb(np.tile(own, (3, 1)), np.vstack(starts), ROUGH_WINDOW, precision)
            peaks = peaks.reshape(3, *own.shape)
            best = peaks[(peaks * own).sum(axis=2).argmax(axis=0), np.arange(len(own))]
            found[open_] = self._widened(own, best) if self.is_large else best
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
        """Climbs on in a window, and in wider ones where the truss lifts off near its edge."""
        size, open_ = WINDOW, np.arange(len(goals))
        while open_.size:
            starts, least = heights[open_], -1e-8 * self._loading.size
            for i in np.flatnonzero(
                ((self.forces(starts) < least) & self.influence.one_way).any(1)
            ):
                starts[i] = self.state(starts[i])._moved
            heights[open_] = self._climb(goals[open_], starts, size, _PRECISION)
            if size >= len(self.reach):
                break
            slack = (self.forces(heights[open_]) <= -least) & self.influence.one_way & ~self._slack
            rim = self.influence.window(goals[open_], size)[:, -size // 4 :]
            open_, size = open_[np.take_along_axis(slack, rim, axis=1).any(axis=1)], 2 * size
        return heights

    def heaviest(self, groups: Sequence[tuple[list[int], float]]) -> list[tuple[int, Floats]]:
        """The groups of supports that can carry, or hold down, more than each one's limit in kN.

        Each comes with the state in which it does, and the heaviest are first.
        """
        influence, locked = self.influence, self._loading.locked
        pulls = [
            (i, sense, own, sense * locked[own].sum(), most_kn)
            for i, (own, most_kn) in enumerate(groups)
            for sense in ((1,) if influence.one_way[own].all() else (1, -1))
            if influence.matters[own].any()
        ]
        found = []
        for part in batches(len(pulls)):
            number, senses, owns, *figures = zip(*pulls[part], strict=True)
            base, limit = np.array(figures)
            goals = np.array([influence.on_supports[own].sum(axis=0) for own in owns])
            by_energy = np.sqrt([abs(g[own].sum()) for g, own in zip(goals, owns, strict=True)])
            goals *= np.array(senses)[:, None]
            linear, level = self.linear(goals), base + goals @ self.level
            open_ = np.flatnonzero(level + self.bound(linear, by_energy) > limit)
            if self.is_large:
                open_ = open_[(level + OVERSHOOT * linear > limit)[open_]]
            states = self.rough(goals[open_])
            if self.is_large:
                rough, most = base[open_] + (goals[open_] * states).sum(axis=1), limit[open_]
                close = (rough > WORTH_A_LOOK * most) & ((rough < 1.05 * most) | (most == 0))
                states[close] = self.highest(goals[open_[close]])
            for i, heights in zip(open_, states, strict=True):
                if (kn := base[i] + goals[i] @ heights) > limit[i]:
                    found.append((kn, number[i], heights))
        return [(i, heights) for _, i, heights in sorted(found, key=lambda each: -each[0])]

    def ranges(self, supports: Sequence[int]) -> Floats:
        """The lowest and highest load of each of some supports in kN, as the solver gives them."""
        influence, dust = self.influence, 1e-8 * self._loading.size
        found = np.repeat(self._at_level[list(supports), None], 2, axis=1)
        matters = np.flatnonzero(influence.matters[list(supports)])
        for part in counted("Trying the supports out of level", batches(len(matters))):
            own = np.array(supports)[matters[part]]
            rows, locked = influence.on_supports[own], self._loading.locked[own]
            to_slack = np.where(influence.one_way[own], locked - dust, np.inf)
            enough = np.concatenate([to_slack, np.full(len(own), np.inf)])
            states = self.highest(np.concatenate([-rows, rows]), enough)
            found[matters[part]] = self._loads(states, np.tile(own, 2)).reshape(2, -1).T
            shares = self.raised(states[len(own) :]) / self.tolerance_m
            for i, share in zip(own.tolist(), shares, strict=True):
                influence.heaviest.setdefault(i, share)
        return found

    def _loads(self, states: Floats, supports: Indexes) -> Floats:
        """One support's load in each state. A state that is not at rest as it stands is solved."""
        forces, dust = self.forces(states), 1e-8 * self._loading.size
        one_way, near = self.influence.one_way, self.reach * (1 + 1e-9) + 1e-12
        slack = one_way & (np.abs(forces) <= dust)
        within = (states >= -near) & ((states <= near) | slack) | ~self.influence.matters
        rests = (within & ((forces >= -dust) | ~one_way)).all(axis=1)
        found = np.where(slack, 0.0, forces)[np.arange(len(states)), supports]
        for i in np.flatnonzero(~rests):
            found[i] = self.state(states[i]).reactions[supports[i]]
        return np.asarray(found)


def batches(count: int) -> list[slice]:
    return [slice(first, first + _AT_ONCE) for first in range(0, count, _AT_ONCE)]
