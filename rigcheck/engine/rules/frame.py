"""A frame on bases that cannot stand, or that leans on something else as well."""

from rigcheck.common.words import listing
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.offsets import swinging_bars
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.rule import CLEAR, OWN, About, Cases, Outcomes, Rule, on_support, on_truss

RULE = Rule(
    "frame",
    "A frame on bases stands on its own.",
    """With its bases holding all that they can, no part of it may be free to move. A part that
stands on a pin falls over, which fails. One that hangs from a pin, or that can swing aside, is
unverified, since nothing holds it against the wind. A frame that would collapse if its feet slid
apart fails, as an arch with a pin at its crown may.

A sleeve hangs on a chain, which cannot hold it down. It fails if it could lift, by the sums of
`uplift`.

A standing frame that also has a hoist, rope, stand, clamp or fixed end is unverified. Whether such
a support helps depends on the direction, and ties and guy wires are not covered.""",
)


@RULE.looks_at(StandingCase)
def holds_together(case: StandingCase) -> Outcomes:
    model = case.model
    if bars := swinging_bars(model.solver.mechanisms, model.structure):
        first, names = model.trusses[bars[0]], listing((model.trusses[b].name for b in bars), 6)
        hint = "Make the joint rigid, or brace it with another truss."
        if any(_stands_on_a_joint(model, bar) for bar in bars):
            message = f"The frame cannot stand: nothing keeps {names} from falling over."
            yield RULE.finding("fail", on_truss(first), message, OWN, hint)
        else:
            message = f"Nothing keeps {names} from swinging aside."
            yield RULE.could_not_check(on_truss(first), message, OWN, hint)
    if any(sway.spreads for sway in case.sways):
        message = "The frame cannot stand: it pushes its feet apart, and falls if they slide."
        hint = "Make the joints rigid, or tie the towers together with another truss."
        yield RULE.finding("fail", on_support(case.held[case.bases[0]]), message, OWN, hint)
    yield CLEAR


def _stands_on_a_joint(model: Model, bar: int) -> bool:
    truss = model.trusses[bar]
    below = ((at_m - truss.length_m / 2) * truss.rake_deg < 0 for at_m, _ in model.joined[bar])
    return truss.is_upright and any(below)


@RULE.looks_at(StandingCase)
def stands_alone(case: StandingCase) -> Outcomes:
    model = case.model
    others = [(b, s) for b, s in model.supports if b in model.structure.standing and not s.base]
    if others:
        (bar, first), names = others[0], listing((support.name for _, support in others), 6)
        yield RULE.could_not_check(
            About(first.name, model.trusses[bar].name, first.at_m, first.location),
            f"The frame stands on bases, and is also held by {names}. Ties and guy wires are not "
            "covered: rigcheck does not know what they carry as the frame sways.",
            OWN,
            f"If the frame stands without {names}, as it does without a safety rope, leave that "
            "out of the plan, and rig it slack. If not, carry that part on a tower with a `base`, "
            "fly the whole truss, or ask an engineer.",
        )
    yield CLEAR


@RULE.looks_at(StandingCase, Cases.TRIALS)
def sleeves_hang(case: StandingCase) -> Outcomes:
    sleeves = (joint for joint in case.model.structure.joints if joint.type == "sleeve")
    for number, joint in enumerate(sleeves):
        if (need := case.lifting(number)) and need.kg > 1e-6:
            first, lacks = joint.connects[0], case.model.show.weight(need.kg, "up")
            yield RULE.finding(
                "fail",
                About(joint.name, first.truss, first.at_m, joint.location),
                f"{joint.name} can ride up its tower, with {need.way.words}: its chain does not "
                f"hold it down, and it lacks {lacks}.",
                case.model.plan.rules.standing_payload_factor.source,
                f"Move the overhanging load in, or put a counterweight of {lacks} at {joint.name}.",
            )
    yield CLEAR
