"""Divides each truss into spans and arms, by what holds it up in one state.

Trusses joined end to end are one run, and a bay may reach over several of them. A slack support
holds nothing. A joint holds a run if it pushes it up, or if it has a support of its own.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rigcheck.analysis.frame import Spot
from rigcheck.analysis.solver import State
from rigcheck.engine.loading.model import Model
from rigcheck.engine.rig.geometry import dot

_SAME_M = 1e-6


class Hold(NamedTuple):
    """A place where a run is held, `along` the run."""

    along: float
    spot: Spot


class Stretch(NamedTuple):
    """The part of one truss that lies in a bay. `at` on it is `origin + sign x at` on the run."""

    bar: int
    from_m: float
    to_m: float
    origin: float
    sign: float

    def along(self, at_m: float) -> float:
        return self.origin + self.sign * at_m


@dataclass(frozen=True, slots=True)
class Bay:
    """A span has two holds, and an arm one. `single` marks the only span of a plain run."""

    start: float
    end: float
    holds: tuple[Hold, ...]
    stretches: tuple[Stretch, ...]
    single: bool

    @property
    def length_m(self) -> float:
        return self.end - self.start

    @property
    def is_arm(self) -> bool:
        return len(self.holds) == 1


def bays_of(model: Model, state: State, *, propped: bool = True) -> list[list[tuple[Bay, Stretch]]]:
    """For each truss, the bays that it lies in. Unless `propped`, only real supports count."""
    carried: list[list[Spot]] = [[] for _ in model.trusses]
    for (bar, support), slack in zip(model.supports, state.slack.tolist(), strict=True):
        if not slack:
            carried[bar].append(Spot(bar, support.at_m))
    run_of = {bar: run for run in model.structure.runs for bar in run}
    supported = {spot for spots in carried for spot in spots}
    for link in model.solver.frame.links:
        has_support = not supported.isdisjoint(link.spots)
        for run in {run_of[spot.bar] for spot in link.spots}:
            own = [spot for spot in link.spots if spot.bar in run]
            if has_support or (
                propped and sum(map(state.upward_force, own)) > 1e-6 * state.loading.size
            ):
                carried[own[0].bar].append(own[0])
    found: list[list[tuple[Bay, Stretch]]] = [[] for _ in model.trusses]
    for run in model.structure.runs:
        for bay in _divide(model, run, [spot for bar in run for spot in carried[bar]]):
            for stretch in bay.stretches:
                found[stretch.bar].append((bay, stretch))
    return found


def _divide(model: Model, run: tuple[int, ...], spots: list[Spot]) -> Iterator[Bay]:
    lines = [model.structure.lines[model.trusses[bar].name] for bar in run]
    whole = {
        bar: Stretch(
            bar,
            0.0,
            model.trusses[bar].length_m,
            lines[0].position(line.start),
            1.0 if dot(line.axis, lines[0].axis) > 0 else -1.0,
        )
        for bar, line in zip(run, lines, strict=True)
    }
    ends = [stretch.along(at) for stretch in whole.values() for at in (0.0, stretch.to_m)]
    holds: list[Hold] = []
    for hold in sorted(Hold(whole[s.bar].along(s.at), s) for s in spots or [Spot(run[0], 0.0)]):
        if not holds or hold.along - holds[-1].along > _SAME_M:
            holds.append(hold)
    built_in = any(s.type == "fixed" for bar in run for s in model.trusses[bar].supports)
    single = len(holds) == 2 and not built_in
    limits: list[tuple[float, float, tuple[Hold, ...]]] = [
        (min(ends), holds[0].along, (holds[0],)),
        *((a.along, b.along, (a, b)) for a, b in pairwise(holds)),
        (holds[-1].along, max(ends), (holds[-1],)),
    ]
    for start, end, own in limits:
        stretches = []
        for stretch in whole.values():
            low, high = sorted((at - stretch.origin) * stretch.sign for at in (start, end))
            low, high = max(low, 0.0), min(high, stretch.to_m)
            if high - low > _SAME_M:
                stretches.append(stretch._replace(from_m=low, to_m=high))
        if stretches:
            yield Bay(start, end, own, tuple(stretches), single and len(own) == 2)
