"""Checks a whole plan."""

from collections.abc import Callable, Iterator

from rigcheck.engine.figures import payload_kg
from rigcheck.engine.loss import lost_supports
from rigcheck.engine.memo import Memo
from rigcheck.loading.case import own_weight_kg
from rigcheck.plan.model import Plan
from rigcheck.results import Result, worst_first
from rigcheck.rules import joint, records, support
from rigcheck.units import Display
from rigcheck.words import listing

__all__ = ["Memo", "evaluate"]


def evaluate(
    plan: Plan,
    *,
    lose_support: bool = False,
    progress: Callable[[int, int], None] | None = None,
    advice: bool = True,
    memo: Memo | None = None,
) -> Result:
    """Raises `InputError` if the rig cannot be built as drawn.

    `progress` hears how many hoists `lose_support` has done, and of how many. Without `advice`,
    the costly rules that can only warn are left out, which never changes the exit code.
    """
    judged = (memo or Memo()).judged(plan, advice)
    checks = [
        *(check for each in judged for check in each.checks),
        *joint.unrated([found for each in judged for found in each.joints], Display(plan.units)),
        *support.unrated(plan),
        *records.unknowns(plan),
        *records.retired(plan),
    ]
    supports = {found.name: found for each in judged for found in each.supports}
    trusses = {found.name: found for each in judged for found in each.trusses}
    notes = [*_notes(plan), *(note for each in judged for note in each.notes)]
    return Result(
        plan=plan,
        supports=tuple(supports[s.name] for truss in plan.trusses for s in truss.supports),
        trusses=tuple(trusses[truss.name] for truss in plan.trusses),
        checks=worst_first(checks),
        total_kg=_total_kg(plan),
        hanging_orders=tuple(each.order for each in judged if each.order),
        notes=tuple(dict.fromkeys(notes)),
        lost_supports=lost_supports(plan, progress) if lose_support else None,
    )


def _total_kg(plan: Plan) -> float:
    trusses = sum(t.product.weight_kg_per_m * t.length_m + payload_kg(t) for t in plan.trusses)
    supports = sum(own_weight_kg(s) for truss in plan.trusses for s in truss.supports)
    return trusses + supports + sum(each.weight.kg or 0.0 for each in plan.joints)


def _notes(plan: Plan) -> Iterator[str]:
    products = {truss.product.name: truss.product for truss in plan.trusses}.values()
    if plan.code == "en13814":
        for product in products:
            if not product.basis.en13814_payload_factor:
                yield (
                    f"The source of {product.name} does not allow the lower payload factor of "
                    f"EN 13814, so it keeps {product.basis.payload_factor:g}."
                )
    hoists = any(s.type == "hoist" for truss in plan.trusses for s in truss.supports)
    moving = [truss.name for truss in plan.trusses if truss.moves]
    least = plan.rules.moving_load_factor
    if moving and (plan.dynamic_factor or 1.0) < least.value:
        yield (
            f"What moves ({listing(moving, 6)}) is checked with a dynamic factor of "
            f"{least.value:g} ({least.source})."
        )
    if (plan.dynamic_factor or 1.0) > 1 and not hoists and not moving:
        yield "Nothing hangs from a hoist, so the dynamic factor changes nothing."
    if loose := [truss.name for truss in plan.trusses if truss.pieces_m is None]:
        yield (
            f"Without `pieces`, the couplers of {listing(loose, 6)} are taken to be at the worst "
            "places. Keep point loads off them."
        )
