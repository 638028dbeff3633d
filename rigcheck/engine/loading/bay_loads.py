"""The payload in one bay, in the terms of a maker's load table."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from rigcheck.engine.loading.bays import Bay
from rigcheck.engine.loading.member import Solved
from rigcheck.engine.loading.model import point_share
from rigcheck.plan.model import SpreadLoad

MERGED_WITHIN_M = 0.25

_PITCH_M = 0.5
"""Stands in for the distance between nodes, which a load table does not give."""

Point = tuple[float, float]
"""A distance into the bay, and a force in kN."""
Run = tuple[float, float, float]
"""From where to where in the bay, and a force per metre."""


@dataclass(frozen=True)
class BayLoads:
    """Design loads. `patches` are the short ones of `runs` again, as far as they are points."""

    span_m: float
    points: list[Point]
    runs: list[Run]
    patches: list[Point]

    def heaviest(self, count: int) -> list[float]:
        """The heaviest point loads, each with all that is close enough to count as one."""
        rest = np.array(sorted(self.points + self.patches)).reshape(-1, 2)
        found: list[float] = []
        while len(rest) and len(found) < count:
            ends = rest[:, 0].searchsorted(rest[:, 0] + MERGED_WITHIN_M + 1e-9, side="right")
            running = np.concatenate([[0.0], rest[:, 1].cumsum()])
            sums = running[ends] - running[:-1]
            first = int(sums.argmax())
            found.append(float(sums[first]))
            rest = np.delete(rest, slice(first, ends[first]), axis=0)
        return found

    @property
    def even_kn_per_m(self) -> float:
        """The even load with as much weight, and as much moment, as the spread loads."""
        total = sum((end - start) * load for start, end, load in self.runs)
        return max(total / self.span_m, 8 * _peak(self.span_m, [], self.runs) / self.span_m**2)

    @property
    def moment_knm(self) -> float:
        return _peak(self.span_m, self.points, self.runs)


def loads_in(solved: Solved, bay: Bay, proved_kn_per_m: Callable[[float], float]) -> BayLoads:
    """A load exactly on a support is in no bay. A truss that bears on this one is a point load.

    A spread load is no patch up to what is proved for a run of its length.
    """
    model = solved.model
    points: list[Point] = []
    runs: list[Run] = []
    patches: list[Point] = []
    for stretch in bay.stretches:
        hangers = zip(model.hangers[stretch.bar], solved.hanger_kn(stretch.bar), strict=True)
        spots = (s for link in model.solver.frame.links for s in link.spots if s.bar == stretch.bar)
        forces = [(hanger.at_m, kn) for hanger, kn in hangers]
        forces += [(spot.at, -solved.state.upward_force(spot)) for spot in set(spots)]
        for at_m, kn in forces:
            along = stretch.along(at_m)
            is_held = any(abs(along - hold.along) < 1e-6 for hold in bay.holds)
            if kn and not is_held and stretch.from_m - 1e-9 <= at_m <= stretch.to_m + 1e-9:
                points.append((along - bay.start, kn))
        for part, kn in zip(model.parts, solved.kn.tolist(), strict=True):
            bar, start, end, _ = part.action
            start, end = max(start, stretch.from_m), min(end, stretch.to_m)
            if bar == stretch.bar and isinstance(part.owner, SpreadLoad) and end > start and kn:
                low, high = sorted(stretch.along(at) - bay.start for at in (start, end))
                runs.append((low, high, kn))
                share = point_share(part.owner, _PITCH_M)
                if share and kn > proved_kn_per_m(part.owner.to_m - part.owner.from_m):
                    patches.append(((low + high) / 2, share * kn * (high - low)))
    return BayLoads(bay.length_m, _net(points), runs, patches)


def _net(points: list[Point]) -> list[Point]:
    """What pushes down at each place. The two ends of a splice cancel."""
    sums: dict[float, float] = {}
    for at, kn in points:
        sums[round(at, 6)] = sums.get(round(at, 6), 0.0) + kn
    return [(at, kn) for at, kn in sums.items() if kn > 1e-9]


def _peak(span_m: float, points: list[Point], runs: list[Run]) -> float:
    """The highest moment on a simple span: walk from one support until the shear runs out."""
    resultants = points + [((a + b) / 2, (b - a) * load) for a, b, load in runs]
    shear, moment = sum(kn * (1 - at / span_m) for at, kn in resultants), 0.0
    at_points = dict(points)
    cuts = sorted({0.0, span_m, *at_points, *(at for run in runs for at in run[:2])})
    for start, end in pairwise(cuts):
        shear -= at_points.get(start, 0.0)
        if shear <= 0:
            break
        load = sum(kn for a, b, kn in runs if a <= start and end <= b)
        reach = min(end - start, shear / load) if load else end - start
        moment += (shear - load * reach / 2) * reach
        shear -= load * (end - start)
    return moment
