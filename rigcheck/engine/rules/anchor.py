"""Supports that share an anchor, against the lowest limit there."""

import math
from collections.abc import Iterator, Sequence

from rigcheck.common.units import Display, percent
from rigcheck.common.words import listing
from rigcheck.engine.loading.loaded_support import trial_kg
from rigcheck.engine.results import Check, Status, SupportResult
from rigcheck.engine.rig.anchors import Fixing, pull_of
from rigcheck.engine.rule import CLEAR, About, Outcomes, against
from rigcheck.engine.rules.roof_point import RULE
from rigcheck.engine.subjects import CheckedPlan
from rigcheck.plan.model import Plan, Support

_SOURCE = "the lowest point_limit at the anchor"
_HINT = "Use another anchor for one of them, or take load off."


@RULE.looks_at(CheckedPlan)
def check(whole: CheckedPlan) -> Outcomes:
    for fixings in whole.anchors:
        yield from _shared(whole, fixings)
    yield CLEAR


def _shared(whole: CheckedPlan, fixings: Sequence[Fixing]) -> Iterator[Check]:
    plan, structures = whole.plan, whole.structures
    limited = [each for each in fixings if each.support.point_limit_kg]
    if len(fixings) < 2 or not limited:
        return
    found = {s.name: (s, i) for i, supports in enumerate(structures) for s in supports}
    results, within = zip(*(found[each.support.name] for each in fixings), strict=True)
    lowest = min(limited, key=lambda each: each.support.point_limit_kg or 0.0)
    support, show = lowest.support, Display(plan.units)
    most_kg = support.point_limit_kg or 0.0
    about = About(
        support.name, found[support.name][0].truss, found[support.name][0].at_m, support.location
    )
    names = listing(dict.fromkeys(each.support.name for each in fixings), 6)

    def finding(loads: list[float], when: str, over: Status) -> Check:
        kg = _tension(fixings, loads)
        use, load, most = against(show, kg, most_kg)
        pulls = ", ".join(f"{f.share * each:.1f}" for f, each in zip(fixings, loads, strict=True))
        ratio = f"{kg:.1f} / {most_kg:.1f} kg = {use:.3f}"
        return RULE.finding(
            over if use > 1 else "pass",
            about,
            f"{names} share an anchor. It takes {load}{when}, {percent(use)} of its limit "
            f"of {most}.",
            _SOURCE,
            _HINT,
            use=use,
            working=(f"The pulls are {pulls} kg", f"resultant / limit = {ratio}"),
            advisory=over == "warn",
        )

    # A rig that tips has failed, and what else hangs there is still checked.
    planned = [each.roof_dynamic_kg or 0.0 for each in results]
    shaken = any(each.roof_dynamic_kg != each.roof_kg for each in results)
    first = finding(planned, " with the dynamic factor" if shaken else "", "fail")
    yield first
    # Within one structure, the supports' worst loads need not come at once.
    stated: Status = "fail" if len(set(within)) == len(within) else "unverified"
    unlevel = [kg + _out_of_level_kg(each) for kg, each in zip(planned, results, strict=True)]
    assumed = [
        kg + _assumed_kg(plan, fixing.support, each, structures[i])
        for kg, fixing, each, i in zip(planned, fixings, results, within, strict=True)
    ]
    part_hung = [
        max(kg, whole.part_hung_kg.get(each.name, 0.0))
        for kg, each in zip(planned, results, strict=True)
    ]
    trials = (
        finding(unlevel, " out of level", stated if plan.level_tolerance_m else "warn"),
        finding(assumed, " if hoists' weights and a dynamic factor are allowed for", "warn"),
        finding(part_hung, " before the loads on the arms are hung", "warn"),
    )
    if first.status == "pass":
        yield from [each for each in trials if each.status != "pass"][:1]


def _tension(fixings: Sequence[Fixing], loads: Sequence[float]) -> float:
    """All together, or one alone if that is more: the others may not be hung yet."""
    alone = (abs(each.share * kg) for each, kg in zip(fixings, loads, strict=True))
    return max(math.hypot(*pull_of(fixings, loads)), *alone)


def _factor(result: SupportResult) -> float:
    added = (result.roof_dynamic_kg or 0.0) - (result.roof_kg or 0.0)
    return 1 + added / result.load_kg if result.load_kg else 1.0


def _out_of_level_kg(result: SupportResult) -> float:
    if result.load_range_kg is None or result.load_kg is None:
        return 0.0
    return (result.load_range_kg[1] - result.load_kg) * _factor(result)


def _assumed_kg(
    plan: Plan, support: Support, result: SupportResult, structure: Sequence[SupportResult]
) -> float:
    """What the rules `dynamic` and `unknown` would add, with every drop's hoist on this support."""
    usual = plan.rules.moving_load_factor.value if support.type == "hoist" else 1.0
    factor = max(plan.dynamic_factor or usual, _factor(result))
    drops = {each.name for each in structure if each.hung_from}
    below = (each for each in plan.supports if each.name in drops)
    hoists = trial_kg(support, plan) + factor * sum(trial_kg(each, plan) for each in below)
    return hoists + (result.load_kg or 0.0) * (factor - _factor(result))
