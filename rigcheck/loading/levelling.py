"""The range of each support's load when every hoist may be too high or too low."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import product

import numpy as np

from rigcheck.analysis.frame import Floats, Unsolved
from rigcheck.analysis.solver import State
from rigcheck.loading.case import Case
from rigcheck.loading.model import Model

EVERY_COMBINATION_UP_TO = 6
"""With more hoists than this, the extremes are searched for."""
MOST_FLIPS = 24
"""The search flips only so many hoists: those with the most influence on the support."""

Pattern = tuple[int, ...]
"""1 for each hoist that is high, and -1 for each that is low."""


@dataclass(frozen=True, slots=True)
class Spread:
    """Each support's lowest and highest force in kN, and the lifts in m that cause them."""

    low: Floats
    high: Floats
    states: tuple[Floats, ...]


def depends_on_level(model: Model) -> bool:
    """Whether any hoist can change the load on a support by its height."""
    solver = model.solver
    return not set(solver.one_way[solver.contact.redundant()].tolist()).isdisjoint(model.hoists)


def spread_of(case: Case, tolerance_m: float) -> Spread:
    trials = _Trials(case, tolerance_m)
    hoists, count = case.model.hoists, len(case.model.supports)
    if len(hoists) <= EVERY_COMBINATION_UP_TO:
        for pattern in product((1, -1), repeat=len(hoists)):
            trials.forces(pattern)
    else:
        influence = case.model.solver.influence(np.array(hoists))
        for support in range(count):
            for sense in (1, -1):
                trials.search(support, sense, influence[:, support])
    level = trials.forces((0,) * len(hoists))
    patterns, forces = list(trials.tried), np.array(list(trials.tried.values()))
    extremes = np.concatenate([forces.argmax(axis=0), forces.argmin(axis=0)])
    changed = (i for i in dict.fromkeys(extremes.tolist()) if not np.allclose(forces[i], level))
    states = tuple(trials.raised(patterns[i]) for i in changed)
    return Spread(forces.min(axis=0), forces.max(axis=0), states)


class _Trials:
    def __init__(self, case: Case, tolerance_m: float) -> None:
        self._model, self._tolerance_m = case.model, tolerance_m
        self._loading = case.loading(case.static_kn)
        self._last: State | None = None
        self.tried: dict[Pattern, Floats] = {}

    def raised(self, pattern: Pattern) -> Floats:
        lifts = np.zeros(len(self._model.supports))
        lifts[self._model.hoists] = pattern
        return lifts * self._tolerance_m

    def forces(self, pattern: Pattern) -> Floats:
        if pattern not in self.tried:
            state = self._loading.settle(self.raised(pattern), self._last)
            if not isinstance(state, State):
                raise Unsolved("a rig at rest tipped when its hoists were out of level")
            self._last, self.tried[pattern] = state, state.reactions
        return self.tried[pattern]

    def search(self, support: int, sense: int, influence: Floats) -> None:
        """Climb from the signs of the linear answer, and from "this one up, all others down".

        The linear answer alone is far off once hoists go slack.
        """
        hoists, can_be_slack = self._model.hoists, self._model.supports[support][1].one_way
        alone = tuple(sense if hoist == support else -sense for hoist in hoists)
        linear = tuple(np.where(influence >= 0, sense, -sense).tolist())
        flips = np.argsort(-np.abs(influence), kind="stable")[:MOST_FLIPS].tolist()
        for start in (alone, linear):
            if self._climb(start, support, sense, flips) == 0 and sense < 0 and can_be_slack:
                return

    def _climb(self, pattern: Pattern, support: int, sense: int, flips: Iterable[int]) -> float:
        best, rising = sense * self.forces(pattern)[support], True
        while rising and (sense > 0 or best != 0):
            rising = False
            for i in flips:
                flipped = (*pattern[:i], -pattern[i], *pattern[i + 1 :])
                load = sense * self.forces(flipped)[support]
                if load > best + 1e-7 * abs(best) + 1e-12:
                    pattern, best, rising = flipped, load, True
        return float(best)
