"""A rig on the floor, in cells and words: its bases, and what the crew does as the wind rises."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rigcheck.common.units import Display, fixed
from rigcheck.common.words import listing
from rigcheck.engine.results import BaseResult, Result, SupportResult
from rigcheck.plan.model import Plan, PointLoad, SpreadLoad
from rigcheck.report.points import Column, if_used, load_figure
from rigcheck.report.wording import NO_FIGURE, limit_figure, piece_figure, share, weight_figure

PER_M_PER_S = {"m/s": 1.0, "km/h": 3.6, "mph": 3600 / 1609.344}
BASES_MEAN = (
    "Load is what the tower puts on its base at rest, and Floor adds the plate and its ballast. "
    "Needs is the least ballast that holds it."
)
GUSTS_MEAN = (
    "Speeds are gusts at the structure, not the mean speed that most forecasts give. "
    "The work takes time: start it early, from the forecast, so that it is done by then."
)


class WindStep(NamedTuple):
    when: str
    gust_ms: float
    action: str


def size(base: BaseResult, show: Display) -> str:
    """Without its unit."""
    return " x ".join(piece_figure(m, show) for m in base.size_m) if base.size_m else NO_FIGURE


def base_columns(supports: Sequence[SupportResult], show: Display) -> list[Column]:
    rows = [(support, support.base) for support in supports if support.base]
    unit = show.weight_unit
    floor = [load_figure(base.floor_kg, s.point_limit_kg, show) for s, base in rows]
    return [
        Column("Base", "", [s.name for s, _ in rows], False),
        Column("Tower", "", [s.truss or "" for s, _ in rows], False),
        Column("Load", unit, [weight_figure(s.load_kg, show) for s, _ in rows]),
        Column("Plate", unit, [weight_figure(base.weight_kg, show) for _, base in rows]),
        Column("Ballast", unit, [weight_figure(base.ballast_kg, show) for _, base in rows]),
        Column("Needs", unit, [weight_figure(b.ballast_required_kg, show, "up") for _, b in rows]),
        Column("Floor", unit, floor),
        *if_used(
            Column("Limit", unit, [limit_figure(s.point_limit_kg, show) for s, _ in rows]),
            Column("Use", "", [share(s.utilisation) for s, _ in rows]),
        ),
    ]


def governed_by(base: BaseResult) -> str:
    """`overturning, wind toward 90 deg`."""
    toward = "" if base.direction_deg is None else f" toward {round(base.direction_deg, 1):g} deg"
    return ", ".join(filter(None, [base.rule, base.action and base.action + toward]))


def buckling(factor: float) -> str:
    return (
        f"The structure would buckle at {fixed(factor, 1, 'down')} times its vertical design load."
    )


def is_short(base: BaseResult) -> bool:
    return (base.ballast_required_kg or 0.0) > (base.ballast_kg or 0.0) + 1e-6


def ballast(base: BaseResult, show: Display) -> str:
    """What the crew loads on a base. Where the plan has too little, what it needs too."""
    if base.ballast_kg is None:
        text = "ballast unknown"
    else:
        text = (
            f"{show.weight(base.ballast_kg, 'up')} of ballast" if base.ballast_kg else "no ballast"
        )
    if base.ballast_required_kg and is_short(base):
        text += f", but NEEDS {show.weight(base.ballast_required_kg, 'up')}"
    return text


def speeds(gust_ms: float) -> dict[str, str]:
    """In each unit that a wind meter may show, rounded down."""
    return {
        unit: fixed(gust_ms * factor, int(unit == "m/s"), "down")
        for unit, factor in PER_M_PER_S.items()
    }


def gust(gust_ms: float) -> str:
    first, *others = (f"{figure} {unit}" for unit, figure in speeds(gust_ms).items())
    return f"{first} ({', '.join(others)})"


def has_wind(result: Result) -> bool:
    return result.plan.site == "outdoor" and bool(result.bases)


def struck(plan: Plan) -> list[str]:
    """The loads that come down for a storm."""
    loads: list[PointLoad | SpreadLoad] = []
    for truss in plan.trusses:
        loads += truss.point_loads + truss.spread_loads
    loads += [load for point in plan.points for load in point.loads]
    return list(dict.fromkeys(load.name for load in loads if load.strike and not load.is_allowance))


def no_wind_plan(result: Result) -> str:
    """Why there is none, or nothing if there is one."""
    complete, stripped = result.wind_limit_ms, result.storm_limit_ms
    if complete is None:
        return "There is none until the whole rig can be judged: see the findings."
    if result.passes and complete:
        return ""
    reach = (
        f"Complete, it takes gusts of up to {gust(complete)}."
        if complete
        else "It fails in still air."
    )
    if stripped and stripped > complete:
        reach += f" With {listing(struck(result.plan), 6)} down, it takes {gust(stripped)}."
    return f"There is none, as the plan does not pass. {reach}"


def wind_basis(result: Result) -> str:
    plan = result.plan
    if plan.wind_ms is None:
        return ""
    text = f"The plan is for use in gusts of up to {gust(plan.wind_ms)}"
    if plan.storm_ms is not None:
        text += f", and for a storm of {gust(plan.storm_ms)}"
    return f"{text}."


def wind_steps(result: Result) -> Iterator[WindStep]:
    complete, stripped = result.wind_limit_ms, result.storm_limit_ms
    if not complete:
        return
    yield WindStep(
        "Up to", complete, "The rig may stand complete. Watch the wind and the forecast."
    )
    if (loads := struck(result.plan)) and stripped and stripped > complete:
        yield WindStep("Before", complete, f"Stop the show, and take down {listing(loads)}.")
        complete = stripped
    yield WindStep("Before", complete, "Take the whole structure down.")
    yield WindStep(
        "Over", complete, "If it is still up, keep everyone clear of where it could fall."
    )


def wind_columns(result: Result) -> list[Column]:
    steps = list(wind_steps(result))
    return [
        Column("Gusts", "", [step.when for step in steps], False),
        *(Column(unit, "", [speeds(step.gust_ms)[unit] for step in steps]) for unit in PER_M_PER_S),
        Column("What to do", "", [step.action for step in steps], False),
    ]
