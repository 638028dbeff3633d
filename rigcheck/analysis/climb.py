"""Finds the heights of the restraints at which a linear goal is highest, for many goals at once.

Where the frame stands w above each restraint's level, the forces are f = locked + S w. With each
restraint up to t high or low, a state is one in which

    w >= -t,   f >= 0 if it is one-way,   and w <= t unless it is slack.

But for the last three words that is a linear programme. So the simplex method climbs it, with one
change: w may pass t while its f is held at zero. It ends on a peak, and never leaves the states.
"""

from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags, Floats, Indexes

_NO_PIVOT = 1e-10
_NEAR = 1e-9
"""A share of the tolerance."""
_MOVES_EACH = 8
_FIRST_RANKS = 16
_GUESSES = 8


class Slope(NamedTuple):
    """S, scaled to ones on its diagonal, and each restraint's t in the same scale."""

    stiffness: Floats
    reach: Floats
    one_way: Flags


def climb(
    slope: Slope, free: Indexes, goals: Floats, heights: Floats, forces: Floats, precision: float
) -> Floats:
    """The heights at the peak above each start. Every array has a row for each goal.

    A goal moves only its `free` restraints, and the other arrays have a column for each of those.
    It stops when no move would add `precision` of its value.
    """
    found, tableau = heights.copy(), _Tableau(slope, free, goals, heights, forces)
    count = free.shape[1]
    for _ in range(_MOVES_EACH * (count + 2)):
        rising = tableau.move(precision)
        if 3 * rising.sum() <= 2 * len(rising):
            found[tableau.goal] = tableau.values[:, :count]
            if not rising.any():
                return found
            tableau.keep(rising)
    found[tableau.goal] = tableau.values[:, :count]
    return found


class _Tableau:
    """`values` holds heights, then forces. Those in `basic` follow from those in `held`.

    The matrix between them is S less one product of a column and a row for each exchange so far.
    A goal needs few exchanges, so that is less work than keeping the matrix.
    """

    def __init__(
        self, slope: Slope, free: Indexes, goals: Floats, heights: Floats, forces: Floats
    ) -> None:
        many, count = free.shape
        self._stiffness, self.free, self.rates = slope.stiffness, free, goals.copy()
        self.goal = np.arange(many)
        self.values = np.concatenate([heights, forces], axis=1)
        self.reach = slope.reach[free]
        self.lowest = np.concatenate([-self.reach, np.where(slope.one_way[free], 0, -np.inf)], 1)
        self.held = np.tile(np.arange(count), (many, 1))
        self.basic = self.held + count
        self.span = 2 * self.reach
        self.slack = np.zeros((many, count), dtype=bool)
        self.columns, self.rows = np.zeros((2, many, _FIRST_RANKS, count))
        self.rank = np.zeros(many, dtype=np.intp)
        self.gained = np.abs((goals * heights).sum(axis=1))
        self.dust = 1e-12 * (np.abs(goals) * self.reach).sum(axis=1)

    def keep(self, chosen: Flags) -> None:
        for name, array in list(vars(self).items()):
            if not name.startswith("_"):
                setattr(self, name, array[chosen])

    def move(self, precision: float) -> Flags:
        """Takes each goal along its best edge. Says which of them had one."""
        many, count = self.free.shape
        each, values, lowest = np.arange(many), self.values.ravel(), self.lowest.ravel()
        first = each[:, None] * 2 * count
        held, basic = self.held + first, self.basic + first
        above = self.values[:, :count] > self.reach * (1 + _NEAR)
        tops = np.where(above | self.slack, np.inf, self.reach), np.where(above, 0, np.inf)
        highest = np.concatenate(tops, axis=1).ravel()

        room = np.where(self.rates > 0, highest[held] - values[held], values[held] - lowest[held])
        gains = np.abs(self.rates) * np.minimum(room, self.span) * (room > _NEAR * self.span)
        enters = gains.argmax(axis=1)
        rising = gains[each, enters] > precision * self.gained + self.dust
        if not rising.any():
            return np.asarray(rising)
        rate, entering = self.rates[each, enters], self.held[each, enters]
        # A restraint that takes load again holds the frame no higher than its reach.
        loaded = np.flatnonzero(entering >= count)
        highest[held[loaded, enters[loaded]] - count] = self.reach[loaded, entering[loaded] - count]

        column = self._line(enters, self.rows, self.columns)
        change = column * np.sign(rate)[:, None]
        size = np.abs(change)
        spare = np.where(change > 0, highest[basic] - values[basic], values[basic] - lowest[basic])
        spare = np.where(size > _NO_PIVOT, np.maximum(spare, 0), np.inf)
        # Of limits that are met together, the hair makes the one with the largest pivot first.
        hair = 1e-13 * self.span[each, enters][:, None]
        leaves = ((spare + hair) / (size + 1e-300)).argmin(axis=1)
        step = spare[each, leaves] / (size[each, leaves] + 1e-300)
        blocked = step < room[each, enters]
        step = np.minimum(step, room[each, enters])
        rising &= step < np.inf
        step = np.where(rising, step, 0.0)
        values[basic] += change * step[:, None]
        values[held[each, enters]] += np.sign(rate) * step
        self.gained += np.abs(rate) * step
        if (swapped := np.flatnonzero(rising & blocked)).size:
            row = self._line(leaves, self.columns, self.rows)
            self._exchange(swapped, enters[swapped], leaves[swapped], column[swapped], row[swapped])
        return np.asarray(rising)

    def _line(self, place: Indexes, across: Floats, along: Floats) -> Floats:
        """A row or a column of each goal's matrix."""
        each, rank = np.arange(len(place)), int(self.rank.max())
        line = self._stiffness[self.free[each, place][:, None], self.free]
        return np.asarray(line - (across[each, :rank, place][:, None] @ along[:, :rank])[:, 0])

    def _exchange(
        self, goals: Indexes, enters: Indexes, leaves: Indexes, column: Floats, row: Floats
    ) -> None:
        each, count = np.arange(len(goals)), self.free.shape[1]
        pivot = column[each, leaves]
        column[each, leaves] += 1
        row[each, enters] -= 1
        row /= pivot[:, None]
        if self.rank.max() == self.rows.shape[1]:
            self.columns, self.rows = (
                np.concatenate([part, np.zeros_like(part)], 1) for part in (self.columns, self.rows)
            )
        self.columns[goals, self.rank[goals]], self.rows[goals, self.rank[goals]] = column, row
        self.rank[goals] += 1
        self.rates[goals] -= self.rates[goals, enters][:, None] * row
        entering, leaving = self.held[goals, enters], self.basic[goals, leaves]
        self.held[goals, enters], self.basic[goals, leaves] = leaving, entering
        self.span[goals, enters] = 2 * self.reach[goals, leaving % count]
        for variable, slack in ((entering, False), (leaving, True)):
            is_force = variable >= count
            self.slack[goals[is_force], variable[is_force] - count] = slack


def lifted_off(slope: Slope, free: Indexes, forces: Floats, dust: Floats) -> tuple[Floats, Flags]:
    """The gaps that end the pull in `forces`, with a row for each state, and which rows did settle.

    Every wrong restraint is swapped at once. The others hold the frame, so the rows are small.
    """
    stiffness = slope.stiffness[free[:, :, None], free[:, None, :]]
    one_way, same = slope.one_way[free], np.eye(free.shape[1])
    gaps, slack = np.zeros_like(forces), one_way & (forces < -dust)
    open_ = np.flatnonzero(slack.any(axis=1))
    for _ in range(_GUESSES):
        own, matrix = slack[open_], stiffness[open_]
        block = np.where(own[:, :, None] & own[:, None, :], matrix + 1e-13 * same, same)
        found = np.linalg.solve(block, -(forces[open_] * own)[:, :, None])
        gaps[open_], left = found[:, :, 0], forces[open_] + (matrix @ found)[:, :, 0]
        wrong = np.where(own, gaps[open_] < 0, one_way[open_] & (left < -dust[open_]))
        slack[open_] ^= wrong
        if not (open_ := open_[wrong.any(axis=1)]).size:
            break
    # A set of slack restraints that leaves a mechanism gives gaps without end.
    settled = np.abs(gaps).max(axis=1) < 1e4 * slope.reach.max()
    settled[open_] = False
    return gaps, settled
