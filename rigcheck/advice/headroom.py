"""What more a passing plan can carry: at a place, along a truss, and in all."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from rigcheck.advice.effort import effort, separate
from rigcheck.advice.limit import Limit, limit_of
from rigcheck.advice.typed import Typed
from rigcheck.plan.allowances import Allowances, with_allowances
from rigcheck.plan.model import Plan, PointLoad, SpreadLoad, Truss
from rigcheck.results import Result, governing
from rigcheck.units import M_PER_FT, Weight

EXTRA = "the extra load"

_STEPS_M = (0.1, 0.25, 0.5, 1.0, 2.0, 2.5, 5.0, 10.0, 25.0, 50.0, 200.0)
_STEPS_FT = (0.25, 0.5, 1.0, 2.0, 4.0, 5.0, 10.0, 20.0, 50.0, 100.0, 500.0)
_PAST_CLEARANCE_M = 0.01


@dataclass(frozen=True, slots=True)
class Profile:
    """`points` pairs each place with its limit in kg. `spread` is in kg/m, end to end."""

    truss: Truss
    points: tuple[tuple[float, Limit], ...]
    spread: Limit


class Headroom:
    """Each answer stands alone: it is for one addition to the plan as it is.

    Nothing fits on a plan that fails, and nothing is known of one that is unverified.
    """

    def __init__(self, result: Result, most_steps: int = 20) -> None:
        self.result, self.plan, self._most_steps = result, result.plan, most_steps
        self._typed = Typed(self.plan)
        self._parts = separate(self.plan)
        self._part_of = {truss.name: part for part in self._parts for truss in part.trusses}

    def at(self, truss: Truss, at_m: float, near_kg: float | None = None) -> Limit:
        """One more point load in kg. The plan's clamp and cable allowances come on top of it."""
        allowances = self._typed.allowances(truss)
        if allowances.cable and allowances.cable.dimension != "percent":
            allowances = replace(allowances, cable=Allowances().cable)

        def loaded(kg: float) -> Truss:
            load = PointLoad(name=EXTRA, at_m=at_m, weight=Weight(kg))
            alone = replace(truss, point_loads=(load,), spread_loads=())
            extra = with_allowances(alone, (), allowances)
            return replace(
                truss,
                point_loads=truss.point_loads + extra.point_loads,
                spread_loads=truss.spread_loads + extra.spread_loads,
            )

        return self._on(truss, loaded, 2000.0, near_kg)

    def spread(self, truss: Truss) -> Limit:
        def loaded(kg: float) -> Truss:
            run = SpreadLoad(name=EXTRA, from_m=0.0, to_m=truss.length_m, weight_per_m=Weight(kg))
            return replace(truss, spread_loads=(*truss.spread_loads, run))

        return self._on(truss, loaded, 3000.0 / truss.length_m)

    def profile(self, truss: Truss) -> Profile:
        points, near_kg = [], None
        for at_m in self.places(truss):
            points.append((at_m, limit := self.at(truss, at_m, near_kg)))
            near_kg = limit.amount or near_kg
        return Profile(truss, tuple(points), self.spread(truss))

    def payload_factor(self) -> Limit:
        """What every load can be multiplied by. Counterweights and gear stay as they are."""
        if not self.result.passes:
            return replace(self._none_fits(), amount=None)
        growths = (limit_of(_growing(part), 4.0) for part in self._parts)
        bounded = [growth for growth in growths if growth.amount is not None]
        if not bounded:
            return Limit(None, None)
        least = min(bounded, key=lambda growth: growth.amount or 0.0)
        return replace(least, amount=1 + (least.amount or 0.0))

    def places(self, truss: Truss) -> list[float]:
        """Round steps, the ends, each support, and each coupler with the first place beside it."""
        steps = [ft * M_PER_FT for ft in _STEPS_FT] if self.plan.units == "imperial" else _STEPS_M
        step = next(size for size in steps if truss.length_m / size <= self._most_steps)
        wanted = [support.at_m for support in truss.supports] + [0.0, truss.length_m]
        if (clearance := truss.product.coupler_clearance_m) is not None:
            beside = clearance + _PAST_CLEARANCE_M
            wanted += [at + side for at in truss.couplers_m for side in (0, -beside, beside)]
        wanted += [n * step for n in range(math.ceil(truss.length_m / step))]
        kept: list[float] = []
        for at_m in wanted:
            if 0 <= at_m <= truss.length_m and all(abs(at_m - k) > 0.005 for k in kept):
                kept.append(round(at_m, 9))
        return sorted(kept)

    def affordable(self, trusses: Sequence[Truss], most_effort: float) -> list[Truss]:
        """Those whose profiles fit into so much `effort`, with the smallest structures first."""
        costs = {t.name: effort(self._part_of[t.name]) * len(self.places(t)) for t in trusses}
        chosen = set()
        for part in sorted(self._parts, key=lambda p: sum(costs.get(t.name, 0) for t in p.trusses)):
            most_effort -= sum(costs.get(truss.name, 0) for truss in part.trusses)
            if most_effort >= 0:
                chosen |= {truss.name for truss in part.trusses}
        return [truss for truss in trusses if truss.name in chosen]

    def _on(
        self,
        truss: Truss,
        loaded: Callable[[float], Truss],
        first: float,
        near: float | None = None,
    ) -> Limit:
        if not self.result.passes:
            return self._none_fits()
        part = self._part_of[truss.name]

        def grown(amount: float) -> Plan:
            trusses = (loaded(amount) if t.name == truss.name else t for t in part.trusses)
            return replace(part, trusses=tuple(trusses))

        return limit_of(grown, first, near)

    def _none_fits(self) -> Limit:
        return Limit(0.0 if self.result.verdict == "fail" else None, governing(self.result.checks))


def _growing(part: Plan) -> Callable[[float], Plan]:
    def grown(share: float) -> Plan:
        def more(weight: Weight) -> Weight:
            return replace(weight, kg=(weight.kg or 0.0) * (1 + share))

        trusses = (
            replace(
                truss,
                point_loads=tuple(replace(p, weight=more(p.weight)) for p in truss.point_loads),
                spread_loads=tuple(
                    replace(run, weight_per_m=more(run.weight_per_m)) for run in truss.spread_loads
                ),
            )
            for truss in part.trusses
        )
        return replace(part, trusses=tuple(trusses))

    return grown
