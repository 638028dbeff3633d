"""The force through a joint whose hardware has a WLL."""

from rigcheck.analysis.solver import State
from rigcheck.common.units import kg_of, percent
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.member import Solved
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, About, Cases, Outcomes, against
from rigcheck.engine.rules.joint import RULE
from rigcheck.plan.model import Joint
from rigcheck.products.gear import Hardware


@RULE.looks_at(Case, Cases.EVERY)
def check(case: Case) -> Outcomes:
    model, plan = case.model, case.model.plan
    if not isinstance(case.static, State):
        yield DOES_NOT_APPLY
        return
    at_rest = Solved(model, case.static, case.static_kn)
    for joint in model.structure.joints:
        if not (most_kg := joint.limit_kg):
            continue
        item = joint.item if isinstance(joint.item, Hardware) and most_kg != joint.wll_kg else None
        passed = (at_rest.joint_force_kn(model.index[e.truss], e.at_m) for e in joint.connects)
        load_kg = kg_of(max(passed) * float(case.dynamic.max()) + _sideways_kn(case, joint))
        whose = "its WLL"
        if plan.over_people and not (item and item.rated_over_people):
            most_kg *= plan.rules.over_people_wll_factor.value
            whose = "what its WLL allows over people"
        use, load, most = against(model.show, load_kg, most_kg)
        first = joint.connects[0]
        yield RULE.limit(
            use,
            About(joint.name, first.truss, first.at_m, joint.location),
            f"{joint.name} passes {load}, {percent(use)} of {whose}, {most}.",
            item.source if item else "the plan's wll",
            "Put a support at or near the joint, or use stronger hardware.",
            (f"load / WLL = {load_kg:.1f} / {most_kg:.1f} kg = {use:.3f}",),
        )
    yield CLEAR


def _sideways_kn(case: Case, joint: Joint) -> float:
    """What lean and weather add in a standing structure, with their factor taken off again."""
    model, most_kn = case.model, 0.0
    for end in joint.connects if model.structure.standing and case.members else ():
        member = (case.members or [])[model.index[end.truss]]
        more_kn = member.joint_force_kn(end.at_m) - member.solved.joint_force_kn(
            member.bar, end.at_m
        )
        most_kn = max(most_kn, more_kn / model.combinations[member.bar][0].payload)
    return most_kn
