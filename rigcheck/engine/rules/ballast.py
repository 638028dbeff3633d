"""Each base weighs enough, with its ballast, that it neither tips, lifts nor slides."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rigcheck.common.units import fixed
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.results import Check
from rigcheck.engine.rule import DOES_NOT_APPLY, Cases, Outcomes, Rule, on_support, settled

if TYPE_CHECKING:
    from rigcheck.engine.loading.standing.ballast import Need

OVERTURNING = Rule(
    "overturning",
    "A base that holds a moment is heavy enough not to tip.",
    """Each base must hold its own reactions, in each of 16 directions. With N its upward reaction,
and M its moment about one of its own sides, it must weigh

    M / (half the base's size across that side) - N

That is worked out for each truss, joint and load on its own, to second order under 1.1 x
self-weight + 1.3 x payload, and added up. A weight of the structure counts 1.1 times where it
harms and 1.0 where it helps, and a load 1.3 and 0.9 times. Lean and a push count 1.3 times, and
wind 1.2 times. The factors are those of EN 13814, second-hand; the 0.9 is rigcheck's own.

A load whose sum helps counts as nothing, since it may not be hung yet. So every stage of hanging
is covered, and a screen's weight counts only with its own wind. A spread load is split where it
passes a tower. A truss that hangs is a load, and a counterweight is self-weight.

Drops that are out of level shift load between towers. So all that hangs is also taken as one load,
with each drop anywhere in its range from `level`. That warns under `level`. With a
`level_tolerance` it counts in the ballast needed.

The ballast needed is the largest need of `overturning`, `uplift` and `sliding`, less the base's
own `weight`. It must be centred on the base, and fixed to it.""",
)

UPLIFT = Rule(
    "uplift",
    "Each base is heavy enough not to lift.",
    """With N the upward reaction of the base, it must weigh -N. The parts are added up as for
`overturning`. This is how a frame on hinged bases tips.""",
)

SLIDING = Rule(
    "sliding",
    "Outdoors, each base is heavy enough not to slide or to turn.",
    """With H the level force of the wind on the base, T its twist about the vertical, and r 0.38 of
its shorter side (rigcheck's own), it must weigh

    (H + T / r) / friction - N

The parts are added up as for `overturning`, each in the sense of the total at that base. Without
`friction` it is 0.2, for steel on concrete or soil. Indoors the rule does not apply, since the
load there only stands in for being knocked over (rigcheck's own).""",
)

_WORDS = {
    "overturning": ("tipping", "use a larger base"),
    "uplift": ("lifting", "set the towers further apart"),
    "sliding": ("sliding", "stand it on a rubber mat and give that `friction`"),
}


@OVERTURNING.looks_at(StandingCase, Cases.TRIALS)
def overturning(case: StandingCase) -> Outcomes:
    return _each_base(case, OVERTURNING)


@UPLIFT.looks_at(StandingCase, Cases.TRIALS)
def uplift(case: StandingCase) -> Outcomes:
    return _each_base(case, UPLIFT)


@SLIDING.looks_at(StandingCase, Cases.TRIALS)
def sliding(case: StandingCase) -> Outcomes:
    return _each_base(case, SLIDING)


def _each_base(case: StandingCase, rule: Rule) -> Outcomes:
    """A structure that tips or buckles has no needs, and a base of unknown size is `unknown`."""
    for support, needs in case.needs.items():
        need = needs.get(rule.name)
        yield _against(rule, case.held[support], need) if need else DOES_NOT_APPLY


def _against(rule: Rule, held: LoadedSupport, need: Need) -> Check:
    support, show, rules = held.support, held.model.show, held.model.plan.rules
    assert support.base
    ballast_kg, (failure, remedy) = support.base.ballast.kg or 0.0, _WORDS[rule.name]
    needs_kg = max(0.0, need.kg - held.own_kg)
    use = settled(max(0.0, round(need.kg, 9)) / max(held.own_kg + ballast_kg, 1e-9))
    asks = f"{show.weight(needs_kg, 'up')} of ballast" if needs_kg else "no ballast"
    has = show.weight(ballast_kg, "down" if use > 1 else "up") if ballast_kg else "none"
    message = f"Against {failure}, with {need.way.words}, {support.name} needs {asks}"
    message += f". It has {has}." if needs_kg else "."
    source = rules.standing_payload_factor.source
    if rule is SLIDING and support.base.friction is None:
        message += f" Its friction is taken as {rules.friction.value:g}."
    pushed = f" + push {need.push_kg:.1f}" if need.push_kg else ""
    working = (
        f"weight needed = structure {fixed(need.own_kg, 1)} + loads {need.loads_kg:.1f}{pushed}"
        f" = {fixed(need.kg, 1)} kg",
        f"needed / (base + ballast) = {max(0.0, need.kg):.1f} / ({held.own_kg:.1f} + "
        f"{ballast_kg:.1f}) kg = {use:.3f}",
    )
    weights = support.base.ballast, support.weight
    if use > 1 and any(each is None or each.kg is None for each in weights):
        message += " That leaves out a weight of its own which is unknown."
        return rule.could_not_check(on_support(held), message, source, "Give that weight.")
    hint = f"Add {show.weight(max(0.0, needs_kg - ballast_kg), 'up')} of `ballast`, or {remedy}."
    return rule.limit(use, on_support(held), message, source, hint, working)
