"""What would work with stronger gear. It is only ever said: a fix raises no limit."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from rigcheck.advice.fix.changes import Change
from rigcheck.advice.fix.objections import WITHOUT_WLL, objections, peak_kg
from rigcheck.advice.fix.places import STEP_KG, hoist_sizes, rounded
from rigcheck.advice.fix.search import cheapest_fix
from rigcheck.advice.fix.trials import Trials, to_mend
from rigcheck.advice.warnings import brought
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Check, Result, SupportResult, blocking
from rigcheck.engine.rules.support import limit_kg
from rigcheck.plan.model import Plan, Support

_AMPLE_KG = 1e6
_ROUNDS, _LARGER = 12, 1.2


@dataclass(frozen=True, slots=True)
class Rating:
    """What one support needs. A figure is None where the plan's will do.

    `size_kg` is the next usual size of hoist.
    """

    support: Support
    wll_kg: float | None
    size_kg: float | None
    point_limit_kg: float | None


@dataclass(frozen=True, slots=True)
class Upgrade:
    """With these ratings and changes, some trusses pass with these warnings."""

    trusses: tuple[str, ...]
    ratings: tuple[Rating, ...]
    changes: tuple[Change, ...]
    warnings: tuple[Check, ...]


def upgrade_of(trials: Trials, *, with_changes: bool) -> Upgrade | None:
    """Higher WLLs if they will do, and else higher point limits too."""
    part = trials.part
    limited = any(s.point_limit_kg for s in part.supports)
    for points in (False, True)[: 1 + limited]:
        ample = _with_supports(part, _ample(points))
        stronger = Trials(ample, trials.whole, trials.typed, trials.products, trials.before)
        fix = stronger.checked(ample)
        if with_changes and part.trusses and not fix.passes:
            fix = cheapest_fix(stronger, fix) or fix
        if fix.passes and (upgrade := _sized(trials, fix.plan, fix.changes)):
            return upgrade
    return None


def _ample(points: bool) -> Callable[[Support], Support]:
    def ample(support: Support) -> Support:
        if support.type in WITHOUT_WLL:
            return support
        point_kg = _AMPLE_KG if points and support.point_limit_kg else support.point_limit_kg
        return replace(support, wll_kg=_AMPLE_KG, point_limit_kg=point_kg)

    return ample


def _sized(trials: Trials, ample: Plan, changes: Sequence[Change]) -> Upgrade | None:
    """The least ratings, once the real check has passed them."""
    planned = {s.name: s for s in trials.part.supports}
    patterns = {s.location: s for s in planned.values()}

    def as_planned(support: Support) -> Support:
        like = planned.get(support.name) or patterns.get(support.location) or support
        limits = (None if kg == _AMPLE_KG else kg for kg in (like.wll_kg, like.point_limit_kg))
        return replace(support, wll_kg=next(limits), point_limit_kg=next(limits))

    plan = _with_supports(ample, as_planned)
    loaded, at_best, margins = evaluate(plan), evaluate(ample), dict[str, float]()
    # A support may carry more in a state that only a warning shows, such as while it is hung.
    for _ in range(_ROUNDS):
        ratings = {each.support.name: each for each in _ratings(loaded, margins)}
        after = evaluate(_with_supports(plan, partial(_rated, ratings)))
        warned = brought(at_best.checks, after.checks)
        short = {c.subject for c in (*blocking(after.checks), *warned)} & ratings.keys()
        if not short:
            break
        margins |= {name: margins.get(name, 1.0) * _LARGER for name in short}
    if not ratings or to_mend(after.checks) or objections(trials.before or after, after):
        return None
    unrated = (
        replace(c, new=replace(c.new, wll_kg=None)) if isinstance(c.new, Support) else c
        for c in changes
    )
    names = tuple(truss.name for truss in plan.trusses) or tuple(ratings)
    return Upgrade(names, tuple(ratings.values()), tuple(unrated), after.findings)


def _rated(ratings: Mapping[str, Rating], support: Support) -> Support:
    if (need := ratings.get(support.name)) is None:
        return support
    point_kg = need.point_limit_kg or support.point_limit_kg
    return replace(support, wll_kg=need.wll_kg or support.wll_kg, point_limit_kg=point_kg)


def _ratings(result: Result, margins: Mapping[str, float]) -> Iterator[Rating]:
    plan, step_kg = result.plan, STEP_KG[result.plan.units]
    supports = {s.name: s for s in plan.supports}
    for found in (each for each in result.supports if each.type not in WITHOUT_WLL):
        support, shaken_kg = supports[found.name], _shaken_kg(found)
        share = limit_kg(replace(support, wll_kg=1.0), plan) or 1.0
        wll_kg = (peak_kg(found) if support.type == "hoist" else shaken_kg) / share
        point_kg = shaken_kg + (found.roof_kg or 0.0) - (found.load_kg or 0.0)
        if support.anchor:
            slant = math.cos(math.radians(found.legs[0].angle_deg))
            wll_kg, point_kg = wll_kg / slant, point_kg / slant
        needs = ((wll_kg, support.wll_kg or -1.0), (point_kg, support.point_limit_kg or math.inf))
        wll, point = (
            rounded(max(kg, step_kg) * margins.get(found.name, 1.0), step_kg, 1)
            if kg > has
            else None
            for kg, has in needs
        )
        sizes = hoist_sizes(plan.units) if support.type == "hoist" else ()
        if wll or point:
            yield Rating(support, wll, next((kg for kg in sizes if wll and kg >= wll), None), point)


def _shaken_kg(found: SupportResult) -> float:
    """Its largest load with the dynamic factor."""
    more_kg = (found.roof_dynamic_kg or found.roof_kg or 0.0) - (found.roof_kg or 0.0)
    return peak_kg(found) * (1 + more_kg / found.load_kg if found.load_kg else 1.0)


def _with_supports(plan: Plan, changed: Callable[[Support], Support]) -> Plan:
    trusses = (replace(t, supports=tuple(map(changed, t.supports))) for t in plan.trusses)
    points = (replace(point, support=changed(point.support)) for point in plan.points)
    return replace(plan, trusses=tuple(trusses), points=tuple(points))
