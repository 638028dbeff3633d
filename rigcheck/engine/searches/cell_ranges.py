"""Finds what each load cell may read, for every limit to hold."""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Flags
from rigcheck.common.units import GRAVITY, kg_of
from rigcheck.engine.loading.levelling.by_load import ByLoad, steps_of
from rigcheck.engine.loading.model import Model
from rigcheck.engine.searches.level_trial import LevelTrial, Span

SHARES = 0.1, 0.075, 0.05, 0.03, 0.02
"""Of a hoist's planned load. A cell is not trusted to less than the last (rigcheck's own)."""


class Readings(NamedTuple):
    """Each support's range of load, whether a cell holds it to that, and as `Levelled` has it."""

    ranges_kg: list[Span]
    cells: list[bool]
    joints_knm: dict[str, float]


def cells_of(model: Model) -> Flags:
    stated = [truss.load_cells for truss in model.trusses]
    own = [model.plan.load_cells if each is None else each for each in stated]
    return np.array([own[bar] and support.type == "hoist" for bar, support in model.supports])


def readings(trial: LevelTrial, tolerance_m: float) -> Readings | None:
    """For the widest of `SHARES` at which all holds. Supports with no cell keep `tolerance_m`."""
    influence = trial.influence
    cells = cells_of(trial.case.model) & influence.adjustable
    planned = np.array([held.load_kg or 0.0 for held in trial.case.held])
    if not cells.any() or (influence.one_way & influence.matters & (planned <= 0)).any():
        return None
    if not influence.model.stiffness_known and (influence.adjustable & ~cells).any():
        return None
    tries = (_within(trial, cells, share, tolerance_m) for share in SHARES)
    return next(filter(None, tries), None)


def _within(trial: LevelTrial, cells: Flags, share: float, tolerance_m: float) -> Readings | None:
    influence, model = trial.influence, trial.case.model
    planned = np.array([held.load_kg or 0.0 for held in trial.case.held])
    # A light hoist's band is widened toward the others', though never so far that it goes slack.
    band = np.clip(share * planned[cells].mean() / 2, share * planned, planned / 3)
    steps = steps_of(influence, cells, band * GRAVITY / 1000, tolerance_m)
    change = np.where(cells, band, kg_of(1.0) * np.abs(influence.on_supports @ steps).sum(axis=1))
    if (influence.one_way & (change > planned)).any():
        return None
    ranges = []
    for i, (kg, more) in enumerate(zip(planned.tolist(), change.tolist(), strict=True)):
        high = _highest_kg(trial, i, kg, more) if cells[i] else kg + more
        if trial.breaks(i, (kg - more, high)) or (cells[i] and high < kg * (1 + SHARES[-1]) - 1e-9):
            return None
        ranges.append((kg - more, high))
    joints_knm: dict[str, float] = {}
    bars = range(len(model.trusses))
    for group in trial.trusses(lambda load, factor: ByLoad(influence, load, factor * steps), bars):
        group.search()
        if any(trial.is_news(check) for _, check in group.found.values()):
            return None
        group.add_moments(joints_knm)
    return Readings(ranges, cells.tolist(), joints_knm)


def _highest_kg(trial: LevelTrial, support: int, kg: float, more: float) -> float:
    """The top of a band, or as much of it as the support, its bridle and its roof point allow."""
    tops = np.linspace(kg, kg + more, 1025).tolist()
    if not trial.breaks(support, (kg, tops[-1])):
        return float(tops[-1])
    return float(tops[bisect_left(tops, True, 1, key=lambda x: trial.breaks(support, (kg, x))) - 1])
