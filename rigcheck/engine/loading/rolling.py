"""Finds a frame that stands above the one line that it is held on, and so rolls over.

The solver holds such a roll as a motion that no load drives, which is true only while the frame
is exactly upright.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Spot, merged
from rigcheck.analysis.solver import State
from rigcheck.engine.loading.case import Case

_LEVEL_M = 0.02
"""A centre of gravity this near the line is on it, and supports this near a line are in it."""


class Roll(NamedTuple):
    """Trusses whose centre of gravity is `height_m` above the line that holds them."""

    bars: tuple[int, ...]
    height_m: float


def rolls(case: Case, state: State) -> Iterator[Roll]:
    """Tries each rigid frame, and each whole assembly of them."""
    frame = case.model.solver.frame
    if not frame.links or len(frame.motions) == 3:
        return
    rigid = [[spot.bar for spot in link.spots] for link in frame.links if link.rigid]
    body = merged(len(frame.bars), rigid)
    bodies = (tuple(np.flatnonzero(body == each).tolist()) for each in range(body.max() + 1))
    sleeved = {sleeve.spot.bar for sleeve in frame.sleeves}
    for bars in dict.fromkeys((*bodies, *case.model.structure.assemblies)):
        if (
            len(bars) > 1
            and sleeved.isdisjoint(bars)
            and (height_m := _height_above_line(case, state, bars)) > _LEVEL_M
        ):
            yield Roll(bars, height_m)


def _height_above_line(case: Case, state: State, bars: Sequence[int]) -> float:
    frame, pulls = case.model.solver.frame, dict[Spot, float]()
    for restraint, kn in zip(frame.restraints, state.reactions.tolist(), strict=True):
        if (restraint.built_in or restraint.footing is not None) and restraint.spot.bar in bars:
            return 0.0
        for spot, sign in ((restraint.spot, 1), (restraint.anchor, -1)):
            if spot and spot.bar in bars:
                pulls[spot] = pulls.get(spot, 0.0) + sign * kn
    holds = [r.spot for r, kn in zip(frame.restraints, state.reactions, strict=True) if kn]
    own_links = [all(spot.bar in bars for spot in link.spots) for link in frame.links]
    for link, is_own in zip(frame.links, own_links, strict=True):
        for spot in () if is_own else (spot for spot in link.spots if spot.bar in bars):
            pulls[spot] = state.upward_force(spot)
            holds += [spot] if pulls[spot] > 0 else []
    in_plan = np.array([frame.bars[bar].point(at)[:2] for bar, at in holds if bar in bars])
    if len(in_plan) > 2 and np.linalg.svd(in_plan - in_plan.mean(axis=0))[1][1] > _LEVEL_M:
        return 0.0
    forces = [(frame.bars[bar].point(at)[2], kn) for (bar, at), kn in pulls.items()]
    for (bar, start, end, on), kn in zip(frame.actions, case.static_kn.tolist(), strict=True):
        if bar in bars and (on is None or own_links[on]):
            forces.append((frame.bars[bar].point((start + end) / 2)[2], -kn * (end - start or 1)))
    weight = sum(kn for _, kn in forces if kn > 0)
    datum = forces[0][0]
    return -sum((z - datum) * kn for z, kn in forces) / weight if weight else 0.0
