"""Reads what `rigcheck headroom` is asked, and works it out."""

from dataclasses import dataclass

from rigcheck.advice.headroom.limit import Limit
from rigcheck.advice.headroom.spare_load import Headroom, Profile
from rigcheck.common.errors import InputError
from rigcheck.common.units import Display
from rigcheck.engine.results import Result
from rigcheck.inputs.quantity import QuantityError, measure
from rigcheck.inputs.text import quoted
from rigcheck.plan.model import Plan, Truss
from rigcheck.plan.positions import Ruler, Rulers
from rigcheck.products.names import name_key

MOST_EFFORT = 3000
"""Without `--truss`: about 120 plain trusses, or half a minute."""


@dataclass(frozen=True, slots=True)
class AtPlace:
    result: Result
    truss: Truss
    at_m: float
    limit: Limit
    area_m2: float | None = None


@dataclass(frozen=True, slots=True)
class Survey:
    """`left_out` names the trusses of structures too large to go through unasked."""

    result: Result
    profiles: tuple[Profile, ...]
    payload_factor: Limit
    left_out: tuple[str, ...]
    area_m2: float | None = None
    points: tuple[tuple[str, Limit], ...] = ()


def work_out(
    result: Result, name: str | None, place: str | None, area: str | None = None
) -> AtPlace | Survey:
    plan, area_m2 = result.plan, None if area is None else _area_m2(area, result.plan)
    headroom = Headroom(result, area_m2=area_m2)
    rulers = Rulers([_ruler(plan, truss) for truss in plan.trusses])
    trusses, ruler = list(plan.trusses), None if name is None else rulers.find(name)
    points = [p for p in plan.points if name is None or name_key(p.support.name) == name_key(name)]
    if name is not None and points and not ruler:
        trusses = []
    elif name is not None:
        points = []
        if ruler is None:
            message = f"--truss: There is no truss {'or point ' * bool(plan.points)}{quoted(name)}."
            raise InputError.one(message, hint=rulers.suggest(name))
        trusses = [truss for truss in trusses if truss.name == ruler.name]
    if place is not None:
        if not trusses:
            raise InputError.one("--at is a place on a truss.", hint="Leave it out for a point.")
        if len(trusses) > 1:
            hint = f"Name one with --truss. {rulers.suggest('')}".strip()
            raise InputError.one("--at needs to know which truss.", hint=hint)
        try:
            at_m = _ruler(plan, trusses[0]).position(place, "mixed").at_m
        except QuantityError as error:
            raise InputError.one(f"--at: {error.message}", hint=error.hint) from None
        limit = headroom.at(trusses[0], at_m)
        shown_m2 = headroom.area_m2(trusses[0], limit.amount or 0.0)
        return AtPlace(result, trusses[0], at_m, limit, shown_m2)
    chosen = trusses
    if len(trusses) > 1 and result.passes:
        chosen = headroom.affordable(trusses, MOST_EFFORT)
    names = {truss.name for truss in chosen}
    left_out = tuple(truss.name for truss in trusses if truss.name not in names)
    profiles = tuple(headroom.profiles(chosen))
    limits = tuple((point.support.name, headroom.on_point(point)) for point in points)
    return Survey(result, profiles, headroom.payload_factor(), left_out, area_m2, limits)


def _area_m2(text: str, plan: Plan) -> float:
    try:
        cm2 = measure(text, "area", "ft2" if plan.units == "imperial" else "m2", "mixed").value
    except QuantityError as error:
        raise InputError.one(f"--area: {error.message}", hint=error.hint) from None
    if cm2 < 0:
        raise InputError.one("--area cannot be negative.")
    return cm2 / 1e4


def _ruler(plan: Plan, truss: Truss) -> Ruler:
    return Ruler(truss.name, truss.product, truss.length_m, truss.pieces_m, Display(plan.units))
