"""What more a passing plan can carry: at a place, along a truss, and in all."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from rigcheck.advice.as_written import AsWritten
from rigcheck.advice.effort import effort, separate
from rigcheck.advice.headroom.limit import Limit, limit_of
from rigcheck.advice.warnings import brought
from rigcheck.common.units import M_PER_FT, Weight
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Check, Result, governing
from rigcheck.plan.allowances import Allowances, with_allowances
from rigcheck.plan.model import Plan, PointLoad, SpreadLoad, Truss

EXTRA = "Extra load"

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

    def __init__(self, result: Result, most_steps: int = 20, *, clear: bool = True) -> None:
        """Without `clear`, the figures that bring no warning are not looked for."""
        self._clear = clear
        self.result, self.plan, self._most_steps = result, result.plan, most_steps
        self._typed = AsWritten(self.plan)
        self._parts = separate(self.plan)
        self._part_of = {truss.name: part for part in self._parts for truss in part.trusses}
        self._already: dict[str, tuple[Check, ...]] = {}

    def at(self, truss: Truss, at_m: float, near: Limit | None = None) -> Limit:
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

        return self._on(truss, loaded, 2000.0, near)

    def spread(self, truss: Truss) -> Limit:
        def loaded(kg: float) -> Truss:
            run = SpreadLoad(name=EXTRA, from_m=0.0, to_m=truss.length_m, weight_per_m=Weight(kg))
            return replace(truss, spread_loads=(*truss.spread_loads, run))

        return self._on(truss, loaded, 3000.0 / truss.length_m)

    def profile(self, truss: Truss) -> Profile:
        points, near = [], None
        for at_m in self.places(truss):
            points.append((at_m, limit := self.at(truss, at_m, near)))
            near = limit if limit.amount else near
        return Profile(truss, tuple(points), self.spread(truss))

    def payload_factor(self) -> Limit:
        """What every load can be multiplied by. Counterweights and gear stay as they are."""
        if not self.result.passes:
            return replace(self._none_fits(), amount=None, clear=None)
        growths = [limit_of(_growing(part), self._findings(part), 4.0) for part in self._parts]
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
        near: Limit | None = None,
    ) -> Limit:
        if not self.result.passes:
            return self._none_fits()
        part = self._part_of[truss.name]

        def grown(amount: float) -> Plan:
            trusses = (loaded(amount) if t.name == truss.name else t for t in part.trusses)
            return replace(part, trusses=tuple(trusses))

        return limit_of(grown, self._findings(part), first, near, clear=self._clear)

    def _none_fits(self) -> Limit:
        amount = 0.0 if self.result.verdict == "fail" else None
        return Limit(amount, governing(self.result.checks), clear=amount)

    def _findings(self, part: Plan) -> tuple[Check, ...]:
        """Of the part alone, as a finding about the whole plan may name another's support."""
        if len(self._parts) == 1:
            return self.result.findings
        if (name := part.trusses[0].name) not in self._already:
            self._already[name] = evaluate(part).findings
        return self._already[name]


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
