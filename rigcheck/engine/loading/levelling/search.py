"""Searches the heights of supports that may each be too high or too low, for the worst of a goal.

A state is given by its `heights`: how far above level the truss is at each support. A goal is a
row of coefficients on those, such as the influence of each support on one support's load.
"""

from functools import cached_property

import numpy as np

from rigcheck.analysis.climb import Slope, climb, lifted_off
from rigcheck.analysis.frame import Floats, Indexes, Unsolved
from rigcheck.analysis.solver import Loading, State
from rigcheck.engine.loading.levelling.influence import Influence

LARGE = 40
"""With more supports than this, a goal moves only those in a window around it."""
ROUGH_WINDOW, WINDOW = 40, 64
"""The fewest supports in a window."""
WORTH_A_LOOK = 0.75
"""What a rough search takes to this share of its limit gets a close one."""
OVERSHOOT = 1.25
"""A large structure skips what passes with so many times the change that it would get if nothing
went slack. Slack supports all but always soften it."""

_PRECISION, _ROUGH_PRECISION, _EXACT = 0.02, 0.16, 1e-8
"""A climb ends when no move adds this share of the goal, divided by the size of its window."""
_AT_ONCE = 12_000
"""Goals times the supports that each moves: about what a processor's cache holds."""


class Search:
    """The states of one load case, with each support up to `tolerance_m` high or low.

    In a large structure, `care` widens the windows so many times, and climbs on for smaller gains.
    """

    def __init__(
        self, influence: Influence, loading: Loading, tolerance_m: float, care: int = 1
    ) -> None:
        self.influence, self.loading, self.tolerance_m = influence, loading, tolerance_m
        self.reach: Floats = np.where(influence.adjustable, tolerance_m, 0.0)
        self._care = care
        self._settled: dict[bytes, Floats] = {}
        self._likely: dict[int, Floats] = {}
        level = self.state(0 * self.reach)
        self.level, self.at_level, self.dust = level.moved, level.reactions, 1e-8 * loading.size
        spare = level.reactions > tolerance_m * influence.sums
        self.is_linear = bool((spare | ~influence.one_way).all())
        """Whether no support can go slack, so that the signs of a goal give its worst state."""
        self.is_large = len(self.reach) > LARGE and not self.is_linear
        self._radius = tolerance_m * float(np.sqrt(influence.sums.sum()))
        self._slope = Slope(influence.scaled, self.reach * influence.scale, influence.one_way)

    def raised(self, heights: Floats) -> Floats:
        """How far each support is raised in a state. A slack one may be below the truss."""
        return np.asarray(np.clip(heights, -self.reach, self.reach))

    def state(self, heights: Floats) -> State:
        """The solver's own answer for the supports of a state."""
        state = self.loading.settle(self.raised(heights))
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
            self._likely[i] = self.state(known[i] * self.reach).moved if i in known else self.level
        return np.array([self._likely[i] for i in chiefs]).reshape(goals.shape)

    def rough(self, goals: Floats) -> Floats:
        """Heights at which each goal is near its highest. They tell where to look closer."""
        if not self.is_large:
            return self.highest(goals)
        return self._climb(goals, self._alone(goals), self._windows[0], _ROUGH_PRECISION)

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
            peaks = self._climb(
                np.tile(own, (3, 1)), np.vstack(starts), self._windows[0], precision
            )
            peaks = peaks.reshape(3, *own.shape)
            best = peaks[(peaks * own).sum(axis=2).argmax(axis=0), np.arange(len(own))]
            found[open_] = self._refined(own, best) if self.is_large else best
        return found

    def forces(self, heights: Floats, supports: Indexes | None = None) -> Floats:
        """The load on each support, or on a row of `supports`, in each state as it stands."""
        moved, locked = np.flatnonzero(heights.any(axis=0)), self.loading.locked
        if supports is None:
            return locked + heights[:, moved] @ self.influence.on_supports[moved]
        wanted = np.flatnonzero(np.bincount(supports.ravel()))
        found = heights[:, moved] @ self.influence.on_supports[moved][:, wanted]
        return np.asarray(
            locked[supports] + np.take_along_axis(found, wanted.searchsorted(supports), 1)
        )

    def _alone(self, goals: Floats) -> Floats:
        chief = np.abs(goals).argmax(axis=1)[:, None]
        sign = np.sign(np.take_along_axis(goals, chief, axis=1))
        return self._starts(
            np.where(np.arange(len(self.reach)) == chief, sign, -sign), goals, self._settled
        )

    def _by_signs(self, goals: Floats) -> Floats:
        return self._starts(np.sign(goals), goals, {} if self.is_large else self._settled)

    def _starts(self, signs: Floats, around: Floats, known: dict[bytes, Floats]) -> Floats:
        """States with the supports near each goal high or low by `signs`, and the rest level."""
        free = self.influence.window(around, self._windows[0])
        signs = np.take_along_axis(signs, free, axis=1).astype(np.int8)
        keys = [row.tobytes() + own.tobytes() for row, own in zip(signs, free, strict=True)]
        new = list({key: i for i, key in enumerate(keys) if key not in known}.values())
        for part in batches(len(new), max(1, 40 * _AT_ONCE // free.shape[1] ** 2)):
            states = self._settle(free[new[part]], signs[new[part]] * self.reach[free[new[part]]])
            known.update(zip((keys[i] for i in new[part]), states, strict=True))
        return np.array([known[key] for key in keys]).reshape(around.shape)

    def _settle(self, free: Indexes, lifts: Floats) -> Floats:
        """In a large structure, as if all beyond the `free` supports stayed as it is when level."""
        found, at = np.tile(self.level, (len(free), 1)), (np.arange(len(free))[:, None], free)
        found[at], scale = lifts, self.influence.scale[free]
        settled = np.zeros(len(free), dtype=bool)
        if self.is_large:
            forces = self.forces(found, free) / scale
            gaps, settled = lifted_off(self._slope, free, forces, self.dust / scale)
            found[at] += gaps * settled[:, None] / scale
        for i in np.flatnonzero(~settled):
            found[i] = self.state(found[i]).moved
        return found

    def _climb(self, goals: Floats, starts: Floats, size: int, precision: float) -> Floats:
        influence, found = self.influence, starts.copy()
        for part in batches(len(goals), max(8, _AT_ONCE // min(size, len(self.reach)))):
            free = influence.window(goals[part], size)
            influence.spend(free.size * free.shape[1])
            at, scale = (np.arange(len(free))[:, None], free), influence.scale[free]
            heights, forces = starts[part][at] * scale, self.forces(starts[part], free) / scale
            rates = goals[part][at] * influence.matters[free] / scale
            peaks = climb(self._slope, free, rates, heights, forces, precision / free.shape[1])
            found[part][at] = peaks / scale
        return found

    def _refined(self, goals: Floats, heights: Floats) -> Floats:
        """Climbs on in the wider window, once what lay beyond the rough one is at rest too."""
        pulls = (self.forces(heights) < -self.dust) & self.influence.one_way
        for i in np.flatnonzero(pulls.any(axis=1)):
            heights[i] = self.state(heights[i]).moved
        return self._climb(goals, heights, self._care * self._windows[1], _PRECISION / self._care)

    @cached_property
    def _windows(self) -> tuple[int, int]:
        """A stiff, light truss feels a support from afar. So they grow with how many others go
        slack when one support is high, at a few places, the stiffest for their load among them."""
        count = len(self.reach)
        if not self.is_large:
            return count, count
        stiffest = np.argsort(self.at_level / self.influence.scale**2, kind="stable")
        probes = {*stiffest[: count // 4 : count // 12 or 1], *range(count // 6, count, count // 3)}
        alone = (np.where(np.arange(count) == i, self.reach, -self.reach) for i in probes)
        lifted = max(int((self.state(each).slack & (self.at_level > 0)).sum()) for each in alone)
        return max(ROUGH_WINDOW, 4 * lifted), max(WINDOW, 9 * lifted)


def batches(count: int, size: int) -> list[slice]:
    return [slice(first, first + size) for first in range(0, count, size)]
