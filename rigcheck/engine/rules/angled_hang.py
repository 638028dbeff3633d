"""A rope or hoist that is not plumb."""

import math

from rigcheck.analysis.solver import State
from rigcheck.common.units import fixed, kg_of, percent
from rigcheck.common.words import listing
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.pulls import left_over_kn
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, OWN, Outcomes, Rule, on_support, on_truss

RULE = Rule(
    "angled-hang",
    "A rope or hoist that is not plumb: its angle, and whether the truss swings.",
    """A support with an `anchor` carries its vertical share V of the load. At an angle a from
vertical, the rules `support` and `roof-point` take its tension, and the truss takes its level pull:

    tension = V / cos(a)        pull = V tan(a)

The pulls on a truss or frame must balance each other to within 2% of the weight on its supports
(rigcheck's own), or it swings until they do. That is unverified, and the finding gives the force
that is left over. A lone point has nothing to balance its pull. A guy wire on a standing structure
is unverified. An angle of over 60 degrees warns, as the limit for a bridle's leg.""",
)

BALANCE = 0.02
_HINT = "Move the anchors until the pulls balance, or hang it from a bridle."


@RULE.looks_at(LoadedSupport)
def angle(held: LoadedSupport) -> Outcomes:
    if not held.support.anchor:
        return [DOES_NOT_APPLY]
    about, name, degrees = on_support(held), held.support.name, held.legs[0].angle_deg
    limit, share = held.model.plan.rules.bridle_leg_angle_deg, math.tan(math.radians(degrees))
    if held.point and share > BALANCE:
        pull = held.model.show.weight((held.load_kg or 0.0) * share)
        message = f"Nothing holds {name} aside of its anchor, so it swings: {pull} is left over."
        return [RULE.could_not_check(about, message, OWN, "Hang it plumb, or from a bridle.")]
    if not held.point and held.model.structure.standing:
        message = f"{name} pulls aside on a standing structure, and guy wires are not covered."
        return [RULE.could_not_check(about, message, OWN, "Have an engineer check it.")]
    over = degrees > limit.value + 1e-6
    figure = fixed(degrees, 1, "up" if over else "nearest")
    message = f"{name} is {figure} degrees from vertical; the limit for a leg is {limit.value:g}."
    hint = "Use an anchor that is nearer or higher."
    return [RULE.finding("warn" if over else "pass", about, message, limit.source, hint)]


@RULE.looks_at(Case)
def balance(case: Case) -> Outcomes:
    model, static = case.model, case.static
    if not model.pulls or not isinstance(static, State):
        yield DOES_NOT_APPLY
        return
    left_kn = left_over_kn(model.solver, model.pulls, static.reactions)
    for bars in model.structure.assemblies:
        own = [i for i, (bar, _) in enumerate(model.supports) if bar in bars]
        if all(pull.support not in own for pull in model.pulls):
            continue
        kn, weight_kn = float(left_kn[own].sum()), float(static.reactions[own].sum())
        about, names = on_truss(model.trusses[bars[0]]), [model.trusses[b].name for b in bars]
        message = (
            f"The level pulls on {listing(names, 4)} leave {model.show.weight(kg_of(kn))} over, "
            f"{percent(kn / max(weight_kn, 1e-9))} of the weight"
        )
        if kn > BALANCE * weight_kn:
            message += ". It swings until they balance; the figures are for it as drawn."
            yield RULE.could_not_check(about, message, OWN, _HINT)
        else:
            yield RULE.finding("pass", about, f"{message}, so it hangs as drawn.", OWN)
    yield CLEAR
