"""Two plans side by side, by the same form that their fingerprints are made from."""

from dataclasses import replace

from rigcheck.common.units import Display
from rigcheck.plan.comparing.canonical import canonical_form
from rigcheck.plan.comparing.changes import describe_changes
from rigcheck.plan.model import Plan


def same_rig(one: Plan, other: Plan) -> bool:
    """Every name, weight, limit, setting and position, however it was spelt."""
    return canonical_form(one) == canonical_form(other)


def edits_between(old: Plan, new: Plan) -> list[str]:
    """A sentence for each difference."""
    before = {truss.name: truss for truss in old.trusses}
    # Leaving out the trusses that are as they were saves most of the time on a large show.
    same = {truss.name for truss in new.trusses if before.get(truss.name) == truss}
    old_form, new_form = (
        canonical_form(replace(plan, trusses=tuple(t for t in plan.trusses if t.name not in same)))
        for plan in (old, new)
    )
    return describe_changes(old_form, new_form, Display(new.units))
