"""What becomes of the rig, at rest, when each hoist in turn is taken away."""

from dataclasses import replace

from rigcheck.common.progress import counted
from rigcheck.engine.results import SEVERITY, LostSupport, Status, governing
from rigcheck.engine.rig.graph import Structure, structures
from rigcheck.engine.rules import records
from rigcheck.engine.structure_check import judge
from rigcheck.engine.subjects import CheckedPlan
from rigcheck.plan.model import Plan, Support


def lost_supports(plan: Plan) -> tuple[LostSupport, ...]:
    hoists = [
        (structure, support)
        for structure in structures(plan)
        for truss in structure.trusses
        for support in truss.supports
        if support.type == "hoist"
    ]
    found = {}
    for structure, hoist in counted("Taking each hoist away", hoists):
        found[hoist.name] = _without(plan, structure, hoist)
    for point in plan.points:
        if (name := point.support.name) and point.support.type == "hoist":
            reason = f"{name}: Nothing else holds its load."
            found[name] = LostSupport(name=name, stays_up=False, verdict="fail", reason=reason)
    return tuple(found[support.name] for support in plan.supports if support.name in found)


def _without(plan: Plan, structure: Structure, hoist: Support) -> LostSupport:
    trusses = tuple(
        replace(truss, supports=tuple(s for s in truss.supports if s is not hoist))
        for truss in structure.trusses
    )
    rest = replace(
        plan,
        trusses=trusses,
        joints=structure.joints,
        points=structure.points,
        level_tolerance_m=None,
    )
    judged = [judge(each, rest, advice=False) for each in structures(rest)]
    checks = [
        *(check for each in judged for check in each.checks),
        *records.unknowns(CheckedPlan(rest)),
    ]
    supports = [support for each in judged for support in each.supports]
    stays_up = all(each.rests for each in judged)
    loads = tuple((s.name, s.load_kg) for s in supports if s.load_kg is not None and stays_up)
    bases = {support.name for support in supports if support.base}
    name, load_kg = max(
        loads, key=lambda each: (each[0] not in bases, each[1]), default=(None, None)
    )
    statuses: list[Status] = ["pass", *(check.status for check in checks)]
    worst = governing(checks)
    return LostSupport(
        name=hoist.name,
        stays_up=stays_up,
        verdict=max(statuses, key=SEVERITY.__getitem__),
        reason=f"{worst.subject}: {worst.message}" if worst else "",
        worst_support=name,
        worst_load_kg=load_kg,
        loads_kg=loads,
    )
