"""What more a passing plan can carry: at a place, along a truss, and in all."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import effort, separate
from rigcheck.advice.headroom.forecast import Forecast
from rigcheck.advice.headroom.limit import Addition, Area, Limit, limit_of
from rigcheck.advice.warnings import brought
from rigcheck.common.cores import shared_out
from rigcheck.common.progress import counted
from rigcheck.common.units import M_PER_FT, Weight
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Result, governing
from rigcheck.engine.rig.graph import structures
from rigcheck.plan.allowances import Allowances, point_with_allowances, with_allowances
from rigcheck.plan.model import LonePoint, Plan, PointLoad, SpreadLoad, Truss

EXTRA = "Extra load"
FEWER_STEPS = 8
"""Along each truss of a rig that stands, or of a large one in a report. A tower has half."""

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

    def __init__(
        self,
        result: Result,
        most_steps: int = 20,
        *,
        clear: bool = True,
        area_m2: float | None = None,
    ) -> None:
        """Without `clear`, the figures that bring no warning are not looked for.

        `area_m2` is what an extra point load shows to the wind, on a rig that stands.
        """
        self._clear, self._area_m2 = clear, area_m2
        self.result, self.plan, self._most_steps = result, result.plan, most_steps
        self._typed = AsWritten(self.plan)
        self._parts = separate(self.plan)
        self._part_of = {truss.name: part for part in self._parts for truss in part.trusses}
        self._already: dict[int, Result] = {}
        self._allowances = cache(self._read_allowances)

    def at(
        self, truss: Truss, at_m: float, near: Limit | None = None, forecast: Forecast | None = None
    ) -> Limit:
        """One more point load in kg. The plan's clamp and cable allowances come on top of it."""
        allowances = self._allowances(truss.name)

        def extra(kg: float) -> Truss:
            load = PointLoad(
                name=EXTRA, at_m=at_m, weight=Weight(kg), area_m2=self.area_m2(truss, kg)
            )
            alone = replace(truss, point_loads=(load,), spread_loads=())
            return with_allowances(alone, (), allowances)

        if _is_on_coupler(truss, at_m):
            return self._on(truss, extra, 2000.0, None)
        return self._on(truss, extra, 2000.0, forecast or self._forecast(truss, [at_m]), at_m, near)

    def spread(self, truss: Truss, forecast: Forecast | None = None) -> Limit:
        def extra(kg: float) -> Truss:
            run = SpreadLoad(
                name=EXTRA,
                from_m=0.0,
                to_m=truss.length_m,
                weight_per_m=Weight(kg),
                area_m2=0.0 if self.stands(truss) else None,
            )
            return replace(truss, point_loads=(), spread_loads=(run,))

        return self._on(truss, extra, 3000.0 / truss.length_m, forecast or self._forecast(truss))

    def on_point(self, point: LonePoint) -> Limit:
        """One more load on a lone point, in kg."""
        if not self.result.passes:
            return self._none_fits()
        part = next(part for part in self._parts if point in part.points)

        def grown(kg: float) -> Plan:
            area_m2 = self.area_m2(part.trusses[0], kg) if part.trusses else None
            extra = PointLoad(name=EXTRA, at_m=0.0, weight=Weight(kg), area_m2=area_m2)
            added = point_with_allowances(
                replace(point, loads=(extra,)), (), self._allowances(None)
            )
            loaded = replace(point, loads=point.loads + added.loads)
            return replace(part, points=tuple(loaded if p == point else p for p in part.points))

        area = self._area(part.trusses[0]) if part.trusses else None
        addition = Addition(grown, self._alone(part), 2000.0, area=area)
        return limit_of(addition, clear=self._clear)

    def profile(self, truss: Truss) -> Profile:
        points, near, places = [], None, self.places(truss)
        forecast = self._forecast(truss, [m for m in places if not _is_on_coupler(truss, m)])
        for at_m in counted(f"Finding the headroom of {truss.name}", places):
            points.append((at_m, limit := self.at(truss, at_m, near, forecast)))
            near = limit if limit.amount else near
        return Profile(truss, tuple(points), self.spread(truss, forecast))

    def profiles(self, trusses: Sequence[Truss]) -> list[Profile]:
        return shared_out(self.profile, trusses)

    def payload_factor(self) -> Limit:
        """What every load can be multiplied by. Counterweights and gear stay as they are."""
        if not self.result.passes:
            return replace(self._none_fits(), amount=None, clear=None)
        growths = [self._growth(p) for p in counted("Finding the payload factor", self._parts)]
        least = min(growths, key=lambda each: math.inf if each.amount is None else each.amount)
        first = min(growths, key=lambda each: math.inf if each.clear is None else each.clear)
        clear = None if first.clear is None else 1 + first.clear
        if least.amount is None:
            return replace(first, clear=clear)
        warnings = least.warnings
        if len(growths) > 1:
            grown = evaluate(_growing(self.plan)(least.amount))
            warnings = tuple(brought(self.result.checks, grown.checks))
        return Limit(1 + least.amount, least.stop, warnings, clear, first.first_warning)

    def stands(self, truss: Truss) -> bool:
        return any(support.base for support in self._part_of[truss.name].supports)

    def area_m2(self, truss: Truss, kg: float) -> float | None:
        """Outdoors a load must have one, so it gets what the check assumes indoors."""
        if self._area_m2 is None and self.plan.site == "outdoor":
            return float(self.plan.rules.assumed_area_factor.value * kg ** (2 / 3))
        return self._area_m2 if self.stands(truss) else None

    def places(self, truss: Truss) -> list[float]:
        """Round steps, the ends, each support, and each coupler with the first place beside it.

        Not a base: what is put there stands on the floor.
        """
        steps = [ft * M_PER_FT for ft in _STEPS_FT] if self.plan.units == "imperial" else _STEPS_M
        most = min(self._most_steps, FEWER_STEPS) if self.stands(truss) else self._most_steps
        is_tower = self.stands(truss) and truss.is_upright
        most = most // 2 if is_tower else most
        step = next(size for size in steps if truss.length_m / size <= most)
        wanted = [support.at_m for support in truss.supports] + [0.0, truss.length_m]
        if (clearance := truss.product.coupler_clearance_m) is not None and not is_tower:
            beside = clearance + _PAST_CLEARANCE_M
            wanted += [at + side for at in truss.couplers_m for side in (0, -beside, beside)]
        wanted += [n * step for n in range(math.ceil(truss.length_m / step))]
        kept: list[float] = []
        for at_m in wanted:
            if 0 <= at_m <= truss.length_m and all(abs(at_m - k) > 0.005 for k in kept):
                kept.append(round(at_m, 9))
        feet = {round(support.at_m, 9) for support in truss.supports if support.base}
        return sorted(set(kept) - feet)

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
        extra: Callable[[float], Truss],
        first: float,
        forecast: Forecast | None,
        at_m: float | None = None,
        near: Limit | None = None,
    ) -> Limit:
        """`extra` gives the truss with only what is added to it."""
        if not self.result.passes:
            return self._none_fits()
        part = self._part_of[truss.name]

        def grown(amount: float) -> Plan:
            more = extra(amount)
            points, runs = (
                truss.point_loads + more.point_loads,
                truss.spread_loads + more.spread_loads,
            )
            loaded = replace(truss, point_loads=points, spread_loads=runs)
            return replace(
                part, trusses=tuple(loaded if t.name == truss.name else t for t in part.trusses)
            )

        def weights(amount: float) -> tuple[float, float]:
            more = extra(amount)
            per_m = sum(run.weight_per_m.kg or 0.0 for run in more.spread_loads)
            return sum(load.weight.kg or 0.0 for load in more.point_loads), per_m

        loaded = forecast.adding(weights, at_m) if forecast else None
        area = self._area(truss) if extra(first).point_loads else None
        addition = Addition(grown, self._alone(part), first, forecast, loaded, area)
        return limit_of(addition, near, clear=self._clear)

    def _area(self, truss: Truss) -> Area:
        return None if not self.stands(truss) else "grows" if self._area_m2 is None else "fixed"

    def _growth(self, part: Plan) -> Limit:
        forecast = self._forecast(part.trusses[0]) if len(structures(part)) == 1 else None
        loaded = forecast.growing() if forecast else None
        return limit_of(Addition(_growing(part), self._alone(part), 4.0, forecast, loaded))

    def _forecast(self, truss: Truss, places: Sequence[float] = ()) -> Forecast | None:
        return (
            Forecast(self._part_of[truss.name], truss, places, EXTRA)
            if self.result.passes and not self.stands(truss)
            else None
        )

    def _read_allowances(self, name: str | None) -> Allowances:
        found = self._typed.allowances(next((t for t in self.plan.trusses if t.name == name), None))
        is_share = not found.cable or found.cable.dimension == "percent"
        return found if is_share else replace(found, cable=Allowances().cable)

    def _none_fits(self) -> Limit:
        amount = 0.0 if self.result.verdict == "fail" else None
        return Limit(amount, governing(self.result.checks), clear=amount)

    def _alone(self, part: Plan) -> Result:
        """Of the part alone, as a finding about the whole plan may name another's support."""
        if len(self._parts) == 1:
            return self.result
        if id(part) not in self._already:
            self._already[id(part)] = evaluate(part)
        return self._already[id(part)]


def _is_on_coupler(truss: Truss, at_m: float) -> bool:
    """A load there may fail at once, or change the load factors for the whole truss."""
    near, clear_m = truss.product.near_coupler, truss.product.coupler_clearance_m
    reach_m = max(near.distance_m if near else -1.0, -1.0 if clear_m is None else clear_m)
    return any(abs(at_m - coupler_m) <= reach_m + 1e-9 for coupler_m in truss.couplers_m)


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
        points = (
            replace(point, loads=tuple(replace(p, weight=more(p.weight)) for p in point.loads))
            for point in part.points
        )
        return replace(part, trusses=tuple(trusses), points=tuple(points))

    return grown
