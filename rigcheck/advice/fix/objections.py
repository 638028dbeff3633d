"""Why a changed plan that passes is still not one to write."""

from collections.abc import Iterator
from dataclasses import replace

from rigcheck.common.units import Display
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.results import Check, Result, SupportResult, blocking
from rigcheck.engine.rule import OWN

WITHOUT_WLL = ("fixed", "base")
"""The kinds of support that are not rated by one."""
_SAME_KG = 0.5


def objections(before: Result, after: Result) -> list[Check]:
    """Each as a failure, so that the search works on it as on any other. `before` may hold more."""
    found = (*_over_a_limit(before, after), *_unrated(before, after))
    return [replace(check, status="fail") for check in found]


def out_of_level(result: Result) -> Result:
    """All that `objections` needs of a result that left out warnings, for less than they cost."""
    plan = result.plan
    if plan.level_tolerance_m is not None or _is_determinate(result):
        return result
    if plan.load_cells or any(truss.load_cells for truss in plan.trusses):
        return evaluate(plan)
    stated = evaluate(
        replace(plan, level_tolerance_m=plan.rules.level_tolerance_m.value), advice=False
    )
    warnings = (replace(check, status="warn", advisory=True) for check in blocking(stated.checks))
    return replace(stated, checks=tuple(warnings))


def peak_kg(support: SupportResult) -> float:
    """Its largest static load, up or down, with the supports level or not."""
    return max(abs(kg) for kg in (support.load_kg or 0.0, *(support.load_range_kg or ())))


def _is_determinate(result: Result) -> bool:
    return len(result.supports) < 3 and all(each.type != "fixed" for each in result.supports)


def _over_a_limit(before: Result, after: Result) -> Iterator[Check]:
    """A support that is over a limit, or a rig that the change leaves unchecked for that."""
    supports = {support.name for support in after.supports}
    unchecked = {c.subject for c in before.findings if c.rule == "level" and not c.utilisation}
    for check in after.findings:
        if check.rule == "level" and check.status == "warn":
            is_over = check.subject in supports and (check.utilisation or 0.0) > 1
            if is_over or not (check.utilisation or check.subject in unchecked):
                yield check
        elif check.rule == "roof-point" and check.advisory and "out of level" in check.message:
            yield check  # an anchor that several share


def _unrated(before: Result, after: Result) -> Iterator[Check]:
    show, was = Display(after.plan.units), {support.name: support for support in before.supports}
    for support in after.supports:
        if support.limit_kg is None and support.type not in WITHOUT_WLL:
            old, kg = was.get(support.name), peak_kg(support)
            at_rest = abs(support.load_kg or 0.0) - abs(old.load_kg or 0.0 if old else 0.0)
            more_kg = max(at_rest, kg - (peak_kg(old) if old else 0.0))
            if more_kg > _SAME_KG:
                yield Check(
                    rule="support",
                    status="warn",
                    subject=support.name,
                    truss=support.truss,
                    at_m=support.at_m,
                    message=f"{support.name} has no WLL, and would carry {show.weight(kg, 'up')}.",
                    source=OWN,
                    utilisation=1 + more_kg / max(kg, more_kg),
                )
