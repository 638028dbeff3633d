"""The states of a structure whose hoists are levelled by load cell.

Such a hoist may be at any height, while its load is within a band. The other supports keep their
tolerance. Loads add up to the same weight and moments in every state, so what is left of each
pattern of readings after that is taken out is the change that heights alone can make.
"""

from functools import cached_property

import numpy as np

from rigcheck.analysis.frame import Flags, Floats
from rigcheck.analysis.influence import sums_along
from rigcheck.analysis.solver import Loading
from rigcheck.engine.loading.levelling.influence import Influence
from rigcheck.engine.loading.levelling.search import Search

_NO_STIFFNESS = 1e-11
"""A share of the stiffest pattern's."""


def steps_of(influence: Influence, cells: Flags, band_kn: Floats, tolerance_m: float) -> Floats:
    """Columns of heights, such that every state is a sum of them with shares from -1 to 1."""
    stiffness, others = influence.on_supports, influence.adjustable & ~cells
    band = band_kn[cells]
    sizes, patterns = np.linalg.eigh(stiffness[np.ix_(cells, cells)] / band / band[:, None])
    stiff = sizes > _NO_STIFFNESS * sizes.max()
    lifts = (patterns[:, stiff] / sizes[stiff]) @ patterns[:, stiff].T / band[:, None]
    steps = np.zeros_like(stiffness)
    steps[np.ix_(cells, cells)] = lifts
    pulled = stiffness[np.ix_(cells, others)] / band[:, None]
    steps[np.ix_(cells, others)] = -tolerance_m * lifts @ pulled
    steps[others, others] = tolerance_m
    return steps


class ByLoad(Search):
    """It holds only while no support goes slack, so that the signs of a goal give its worst."""

    def __init__(self, influence: Influence, loading: Loading, steps: Floats) -> None:
        super().__init__(influence, loading, 0.0)
        self._steps, self.is_linear, self.is_large = steps, True, False

    @cached_property
    def element_changes(self) -> Floats:
        influence = self.influence
        return sums_along(influence.model.solver, influence.on_elements, self._steps)

    def linear(self, goals: Floats) -> Floats:
        return np.asarray(np.abs(goals @ self._steps).sum(axis=1))

    def raised(self, heights: Floats) -> Floats:
        return heights

    def highest(self, goals: Floats, enough: Floats | None = None) -> Floats:
        return np.asarray(np.sign(goals @ self._steps) @ self._steps.T)
