"""Checks a whole plan."""

from rigcheck.engine.figures import anchor_result, payload_kg
from rigcheck.engine.load_cases import inspect
from rigcheck.engine.loading.loaded_support import own_weight_kg
from rigcheck.engine.loss import lost_supports
from rigcheck.engine.memo import Memo
from rigcheck.engine.notes import notes_on
from rigcheck.engine.results import Result, worst_first
from rigcheck.engine.rig.anchors import anchors_of
from rigcheck.engine.standing_figures import gust_limit
from rigcheck.engine.subjects import CheckedPlan
from rigcheck.plan.model import Plan

__all__ = ["Memo", "evaluate"]


def evaluate(
    plan: Plan,
    *,
    lose_support: bool = False,
    advice: bool = True,
    memo: Memo | None = None,
) -> Result:
    """Raises `InputError` if the rig cannot be built as drawn.

    Without `advice`, the rules that can only warn and the trusses' sags may be left out, which
    never changes the exit code.
    """
    judged = (memo or Memo()).judged(plan, advice)
    anchors = anchors_of(plan)
    part_hung_kg = {name: kg for each in judged for name, kg in each.part_hung_kg.items()}
    whole = CheckedPlan(plan, anchors, [each.supports for each in judged], part_hung_kg)
    checks = [*(check for each in judged for check in each.checks), *inspect([whole])]
    supports = {found.name: found for each in judged for found in each.supports}
    trusses = {found.name: found for each in judged for found in each.trusses}
    notes = [*notes_on(plan), *(note for each in judged for note in each.notes)]
    return Result(
        plan=plan,
        supports=tuple(supports[s.name] for s in plan.supports),
        trusses=tuple(trusses[truss.name] for truss in plan.trusses),
        checks=worst_first(checks),
        total_kg=_total_kg(plan),
        anchors=tuple(anchor_result(each, supports) for each in anchors),
        hanging_orders=tuple(each.order for each in judged if each.order),
        notes=tuple(dict.fromkeys(notes)),
        lost_supports=lost_supports(plan) if lose_support else None,
        buckling_factor=min(filter(None, (each.buckling_factor for each in judged)), default=None),
        wind_limit_ms=gust_limit([each.wind_limit_ms for each in judged], checks),
        storm_limit_ms=gust_limit([each.storm_limit_ms for each in judged], checks),
    )


def _total_kg(plan: Plan) -> float:
    trusses = sum(t.product.weight_kg_per_m * t.length_m + payload_kg(t) for t in plan.trusses)
    supports = sum(map(own_weight_kg, plan.supports)) + sum(p.payload_kg for p in plan.points)
    bases = (s.base for s in plan.supports if s.base)
    supports += sum(base.ballast.kg or 0.0 for base in bases)
    return trusses + supports + sum(each.weight.kg or 0.0 for each in plan.joints)
