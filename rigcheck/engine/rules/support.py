"""What each support carries, against its WLL."""

from rigcheck.common.units import percent
from rigcheck.common.words import listing
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.model import Model
from rigcheck.engine.rule import (
    CLEAR,
    DOES_NOT_APPLY,
    OWN,
    About,
    Cases,
    Outcomes,
    Rule,
    against,
    on_support,
    on_truss,
)
from rigcheck.engine.subjects import CheckedPlan
from rigcheck.plan.model import Plan, Support

RULE = Rule(
    "support",
    "The load on each support, against its WLL.",
    """A hoist's WLL is compared with its static load. Any other support is compared with its load
times the dynamic factor, where one applies, whether it holds the truss up or down.

With `over_people`, only half the WLL counts, unless the hoist's class may hold a load over people
on its own (D8+ or C1), or the support says `rated_over_people: true`.

Hoists, ropes, stands and clamps with no `wll` get one warning for the plan. A `fixed` support is
part of the building, which is not checked. A truss that nothing holds fails.""",
)


def limit_kg(support: Support, plan: Plan) -> float | None:
    """The WLL, less what being over people takes off it."""
    if support.wll_kg is None or not plan.over_people or support.rated_over_people:
        return support.wll_kg
    if any(c.name == support.hoist_class and c.holds_alone for c in plan.rules.hoist_classes):
        return support.wll_kg
    return support.wll_kg * plan.rules.over_people_wll_factor.value


@RULE.looks_at(LoadedSupport, Cases.EVERY)
def check(held: LoadedSupport) -> Outcomes:
    support, plan, show = held.support, held.model.plan, held.model.show
    most_kg = limit_kg(support, plan)
    load_kg = held.load_kg if support.type == "hoist" else held.dynamic_kg
    if most_kg is None or load_kg is None or support.wll_kg is None:
        yield DOES_NOT_APPLY  # `unrated` reports it, or `tipping` does
        return
    aslant = f" along its {held.legs[0].angle_deg:.0f} degree slant" if support.anchor else ""
    shaken = "" if load_kg == held.load_kg else " with the dynamic factor"
    load_kg *= held.legs[0].share if support.anchor else 1.0
    use, load, most = against(show, abs(load_kg), most_kg)
    source, limit = support.item.source if support.item else "the plan's wll", f"its WLL of {most}"
    if most_kg != support.wll_kg:
        source += f"; {plan.rules.over_people_wll_factor.source}"
        limit = f"the {most} that its WLL of {show.weight(support.wll_kg)} allows over people"
    verb = "holds down" if load_kg < 0 else "carries"
    yield RULE.limit(
        use,
        on_support(held),
        f"{support.name} {verb} {load}{aslant}{shaken}, {percent(use)} of {limit}.",
        source,
        "Use one with a higher WLL, move load away from it, or add a support beside it.",
        (f"load / WLL = {abs(load_kg):.1f} / {most_kg:.1f} kg = {use:.3f}",),
    )


@RULE.looks_at(CheckedPlan)
def unrated(whole: CheckedPlan) -> Outcomes:
    supports = whole.plan.supports
    if bare := [
        s for s in supports if s.type in ("hoist", "rope", "stand", "clamp") and s.wll_kg is None
    ]:
        yield RULE.could_not_check(
            About(bare[0].name, location=bare[0].location),
            f"No WLL is given for {listing((s.name for s in bare), 6)}, so "
            f"{'its load was' if len(bare) == 1 else 'their loads were'} not checked.",
            OWN,
            "Give each its `wll`, or a catalog `item`.",
            mild=True,
        )
    yield CLEAR


@RULE.looks_at(Model)
def unheld(model: Model) -> Outcomes:
    trusses = [model.trusses[bar] for bar in model.structure.unheld]
    if not trusses:
        yield CLEAR
        return
    message = f"Nothing holds {listing((truss.name for truss in trusses), 12)} up."
    hint = "Add supports, or a joint to a truss that has them."
    yield RULE.finding("fail", on_truss(trusses[0]), message, OWN, hint)
