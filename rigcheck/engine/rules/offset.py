"""A load off the axis of a truss that nothing holds against rolling."""

from rigcheck.common.words import listing
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.offsets import offsets_of, unheld_offsets
from rigcheck.engine.rule import CLEAR, OWN, Outcomes, Rule, on_truss

RULE = Rule(
    "offset",
    "A load off the axis of a truss that nothing holds against rolling.",
    """A load with an `offset`, or a panel `above`, twists its truss. A rigid frame, a `fixed` end
or a base holds that twist, and it enters every check. A straight truss on hoists or ropes, or
between pins or sleeves, rolls until its slings stop it, and rigcheck does not know how it is slung.
That is unverified, and the figures are for the load on the axis.

In a standing structure, a load that hangs straight below such a truss is taken on its axis.""",
)


@RULE.looks_at(Model)
def check(model: Model) -> Outcomes:
    structure, loose = model.structure, dict[int, list[int]]()
    if not structure.unheld and model.solver.frame.slants:
        arms = offsets_of(model.solver.frame, structure, model.parts)
        for part in unheld_offsets(model.solver.mechanisms, structure, arms):
            loose.setdefault(model.parts[part].action.bar, []).append(part)
    for bar, parts in loose.items():
        first, truss = model.parts[parts[0]], model.trusses[bar]
        names = listing(dict.fromkeys(model.parts[i].owner.name for i in parts), 4)
        yield RULE.could_not_check(
            on_truss(truss, first.action.start, first.owner.location),
            f"Nothing holds {truss.name} against rolling, and it has load off its axis: {names}.",
            OWN,
            "Hang the load on the axis, or hold the truss with a rigid joint to a second one.",
        )
    yield CLEAR
