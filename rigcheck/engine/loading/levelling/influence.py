"""What the height of each support does to a structure, and how much may be spent on searching."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rigcheck.analysis.frame import Flags, Floats, Indexes
from rigcheck.analysis.influence import end_forces, forces_in, sums_along
from rigcheck.engine.loading.model import Model

MOST_SUPPORTS = 2000
"""In one structure. The influence of more would not fit in 1 GB."""
MOST_EFFORT = 5e8
"""Goals times the square of the supports that each moves. It is counted, not timed, so that a
plan gets the same verdict on any machine."""

_SOLVED_ONCE_ABOVE = 40
"""So many supports are sure to matter, and one solve gives their influence on both counts."""
_NO_STIFFNESS_KN_PER_M = 1e-4


class TooSlow(Exception):
    """The search would take more than `MOST_EFFORT`, or there are over `MOST_SUPPORTS`."""


class Influence:
    """It holds under any load."""

    def __init__(self, model: Model) -> None:
        count = len(model.supports)
        if count > MOST_SUPPORTS:
            raise TooSlow
        self.model, self._effort = model, 0.0
        is_base = np.array([support.type == "base" for _, support in model.supports])
        if count - is_base.sum() > _SOLVED_ONCE_ABOVE:
            self.on_elements = end_forces(model.solver)
        found = model.solver.influence(np.arange(count))
        self.matters: Flags = found.diagonal() > _NO_STIFFNESS_KN_PER_M
        """The supports whose load statics alone does not give."""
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
    def _nearest(self) -> NDArray[np.int16]:
        bars = self.model.solver.frame.bars
        points = np.array([bars[bar].point(s.at_m) for bar, s in self.model.supports])
        apart = sum((along - along[:, None]) ** 2 for along in points.T)
        return np.argsort(np.round(apart, 6), axis=1, kind="stable").astype(np.int16)

    def window(self, goals: Floats, size: int) -> Indexes:
        """For each goal, the supports nearest to the one with the most influence on it."""
        count = len(self.matters)
        if count <= size:
            return np.tile(np.arange(count), (len(goals), 1))
        return self._nearest[np.abs(goals).argmax(axis=1), :size].astype(np.intp)

    def spend(self, effort: float) -> None:
        self._effort += effort
        if self._effort > MOST_EFFORT:
            raise TooSlow
