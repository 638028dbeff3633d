"""What other rules try on a structure, for a load that hangs on a support of its own."""

from dataclasses import replace

from rigcheck.common.units import Weight
from rigcheck.engine.load_cases import stopping
from rigcheck.engine.loading.loaded_support import LoadedSupport, trial_kg
from rigcheck.engine.results import governing
from rigcheck.engine.rule import CLEAR, DOES_NOT_APPLY, OWN, Outcomes, on_support
from rigcheck.engine.rules import dynamic, wind
from rigcheck.engine.rules.records import UNKNOWN
from rigcheck.engine.trial import in_words


@dynamic.RULE.looks_at(LoadedSupport, only_warns=True)
def trials(held: LoadedSupport) -> Outcomes:
    support, plan = held.support, held.model.plan
    if not held.point or stopping([held]):
        return [DOES_NOT_APPLY]
    usual = plan.rules.moving_load_factor
    factor = plan.dynamic_factor or (usual.value if support.type == "hoist" else 1.0)
    shaken = held._replace(dynamic_kg=max(held.dynamic_kg or 0.0, (held.load_kg or 0.0) * factor))
    if worst := governing(stopping([shaken])):
        message = f"It passes at rest, but with a dynamic factor of {factor:g}, {in_words(worst)}."
        source = "the plan's dynamic_factor" if plan.dynamic_factor else usual.source
        hint = "Lighten it, or use stronger gear."
        return [dynamic.RULE.after_trial(worst, message, source, hint)]
    kg = trial_kg(support, plan)
    heavier = shaken._replace(support=replace(support, weight=Weight(kg)))
    if kg and (worst := governing(stopping([heavier]))):
        weight, source = held.model.show.weight(kg), plan.rules.trial_hoist_weight_kg.source
        message = f"No `weight` is given for {support.name}. At {weight}, {in_words(worst)}."
        hint = "Give the hoist's `weight`, with its chain."
        return [UNKNOWN.after_trial(worst, message, f"the trial weight is {source}", hint)]
    return [CLEAR]


@wind.RULE.looks_at(LoadedSupport)
def outdoors(held: LoadedSupport) -> Outcomes:
    """One that hangs from a truss is judged with that truss."""
    if not held.point or held.support.hung_from or held.model.plan.site != "outdoor":
        return [DOES_NOT_APPLY]
    message = f"rigcheck does not check the wind on a lone point: {held.support.name}."
    return [wind.RULE.could_not_check(on_support(held), message, OWN, "Have an engineer check it.")]
