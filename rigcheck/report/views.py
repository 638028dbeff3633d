"""Gathers, for each truss, what the plan and the result say about it."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from rigcheck.common.units import Display, Weight
from rigcheck.engine.results import (
    Check,
    Diagrams,
    Result,
    Status,
    SupportResult,
    TrussResult,
    highest_utilisation,
)
from rigcheck.plan.clamps import with_clamps
from rigcheck.plan.model import Plan, PointLoad, SpreadLoad, Truss
from rigcheck.report import wording

UNKNOWN = "unknown"


@dataclass(frozen=True, slots=True)
class Hung:
    """Something at a place on a truss, with its load in words. `to_m` is for a spread load."""

    kind: Literal["support", "load", "spread", "counterweight", "drop", "joint"]
    name: str
    at_m: float
    weight: str
    remark: str = ""
    to_m: float = 0.0


@dataclass(frozen=True, slots=True, kw_only=True)
class TrussView:
    planned: Truss
    found: TrussResult
    supports: Sequence[SupportResult]
    hung: Sequence[Hung]
    checks: Sequence[Check]
    diagrams: Diagrams | None

    @property
    def utilisation(self) -> float | None:
        return highest_utilisation(self.checks)

    @property
    def status(self) -> Status:
        return wording.truss_status(self.found, self.checks)

    @property
    def verdict(self) -> str:
        return wording.truss_verdict(self.found, self.checks)


def truss_views(result: Result, show: Display) -> list[TrussView]:
    planned = {truss.name: truss for truss in result.plan.trusses}
    checks = wording.checks_by_truss(result)
    views = []
    for found in result.trusses:
        truss = planned[found.name]
        hung = [
            *_loads(truss, checks[found.name], show),
            *_drops(result, truss, show),
            *_joints(result.plan, truss, show),
        ]
        view = TrussView(
            planned=truss,
            found=found,
            supports=[support for support in result.supports if support.truss == found.name],
            hung=sorted(hung, key=lambda part: part.at_m),
            checks=checks[found.name],
            diagrams=found.diagrams() if found.diagrams else None,
        )
        views.append(view)
    return views


def _weight(weight: Weight, show: Display) -> str:
    return UNKNOWN if weight.kg is None else show.weight(weight.kg)


def _fixing(load: PointLoad | SpreadLoad, show: Display) -> Iterator[str]:
    if isinstance(load, SpreadLoad) and load.panel_m:
        yield f"panel of {show.length(load.panel_m)} {load.side}"
    for axis, m in zip("xyz", load.offset_m or (), strict=False):
        if m:
            yield f"{show.length(abs(m))} toward {'+' if m > 0 else '-'}{axis}"
    if load.strike:
        yield "comes down in high wind"


def _seat(load: PointLoad, unseated: Container[float | None]) -> str:
    if load.seat == "node" or load.at_m in unseated:
        return "must hang on a node"
    return "between nodes" if load.seat else ""


def hung_loads(
    loads: Sequence[PointLoad], unseated: Container[float | None], show: Display
) -> Iterator[Hung]:
    """Each with its clamp. `unseated` are the places where a load must go on a node."""
    for load, clamp in with_clamps(loads):
        weight, remarks = load.weight, [_seat(load, unseated), *_fixing(load, show)]
        if clamp and clamp.weight.kg is None:
            remarks.append("plus a clamp of unknown weight")
        elif clamp:
            weight = Weight(None if weight.kg is None else weight.kg + (clamp.weight.kg or 0.0))
            remarks.append(f"includes {_weight(clamp.weight, show)} of clamp")
        remark = ", ".join(filter(None, remarks))
        yield Hung("load", load.name, load.at_m, _weight(weight, show), remark)


def _loads(truss: Truss, checks: Sequence[Check], show: Display) -> Iterator[Hung]:
    unseated = {check.at_m for check in checks if check.rule == "node" and check.status != "pass"}
    yield from hung_loads(truss.point_loads, unseated, show)
    for load in truss.counterweights:
        remark = ", ".join(filter(None, ["counterweight", _seat(load, unseated)]))
        yield Hung("counterweight", load.name, load.at_m, _weight(load.weight, show), remark)
    for run in truss.spread_loads:
        per_m, remark = run.weight_per_m.kg, f"spread to {show.length(run.to_m)}"
        if per_m is not None:
            remark += f", {show.weight(per_m * (run.to_m - run.from_m))} in all"
        remark = ", ".join([remark, *_fixing(run, show)])
        each = UNKNOWN if per_m is None else show.spread(per_m)
        yield Hung("spread", run.name, run.from_m, each, remark, run.to_m)


def _drops(result: Result, truss: Truss, show: Display) -> Iterator[Hung]:
    drops = [support for support in result.supports if support.hung_from == truss.name]
    planned = wording.planned_supports(result.plan) if drops else {}
    for drop in drops:
        if upper := planned[drop.name].hung_from:
            weight = wording.NO_LOAD if drop.roof_kg is None else show.weight(drop.roof_kg)
            lower = "a point" if drop.at_m is None else f"{drop.truss} at {show.length(drop.at_m)}"
            yield Hung("drop", drop.name, upper.at_m, weight, f"drop to {lower}")


def _joints(plan: Plan, truss: Truss, show: Display) -> Iterator[Hung]:
    for joint in plan.joints:
        for place in joint.connects:
            if place.truss == truss.name:
                others = ", ".join(other.truss for other in joint.connects if other is not place)
                weight = "" if joint.weight.kg == 0 else _weight(joint.weight, show)
                yield Hung(
                    "joint", joint.name, place.at_m, weight, f"{joint.type} joint to {others}"
                )
