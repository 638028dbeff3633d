"""Tipping of the bare truss, and the counterweight that a loaded one needs."""

from collections.abc import Iterator

from rigcheck.analysis.solver import Tipping
from rigcheck.common.units import fixed
from rigcheck.common.words import listing
from rigcheck.engine.loading.balance import Balance
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.margins import Margin, ratio
from rigcheck.engine.results import Check, Status, blocking, worst_first
from rigcheck.engine.rule import (
    CLEAR,
    OWN,
    About,
    Cases,
    Outcomes,
    Rule,
    on_truss,
)
from rigcheck.engine.subjects import Stance

TIPPING = Rule(
    "tipping",
    "Whether the bare truss stays on its supports.",
    """Moments are taken about each pivot: a truss's outermost support, an edge of a frame's
outline of supports, or a fold at pinned joints. There is no pivot where a `clamp` or `fixed`
support holds the truss down. With G the moment of self-weight, beyond the pivot (out) and
behind it (in):

    1.1 G_out <= 0.9 G_in

Otherwise the bare truss tips, which fails. With enough counterweight it is unverified, because
the source of the rule asks for an engineer. A truss on one support always tips. So does a frame
whose supports are in one line, unless it hangs below that line.""",
)

COUNTERWEIGHT = Rule(
    "counterweight",
    "Whether the loaded truss stays on its supports, and the counterweight that it needs.",
    """About each pivot of the rule `tipping`, with Q the moment of payload:

    D = 1.1 G_out + 1.5 Q_out        S = 0.9 G_in

Nothing is needed if D <= S + 0.9 Q_in. Otherwise the counterweights must give a moment of

    max(1.5 Q_out, D - S) - 0.9 Q_in

They count at their full weight and real lever. One that is beyond the pivot counts as Q_out. A
truss that hangs from the one that turns counts as payload. The weight required is that moment
over the lever to the far support, whether or not the plan supplies it; supports that are
equally far share it. If the rig stands only with Q_in, `hanging-order` warns. If it lacks
weight while something behind the pivot has an unknown one, it is unverified.""",
)


def pivot_words(model: Model, balance: Balance) -> tuple[About, str, str]:
    """Where a pivot is, the trusses that turn, and the supports that they turn about."""
    names = listing((model.trusses[bar].name for bar in balance.bars), 12)
    if not balance.about:
        return on_truss(model.trusses[balance.bars[0]]), names, "a joint"
    bar, first = model.supports[balance.about[0]]
    supports = listing((model.supports[i][1].name for i in balance.about), 4)
    return on_truss(model.trusses[bar], first.at_m), names, supports


@TIPPING.looks_at(Stance, Cases.TRIALS)
def check(stance: Stance) -> Outcomes:
    """A structure with no state of rest never passes, so no other rule need say it."""
    found = [*_about_pivots(stance.case.model, stance.margins), *_rolls_over(stance)]
    if not stance.bears_design_load and all(each.status != "fail" for each in found):
        unsure = any(m.use > 1 and m.balance.unknown_in for m in stance.margins)
        if not (unsure and blocking(found)):
            found.append(falls(stance.case))
    return found or [CLEAR]


def _about_pivots(model: Model, found: list[Margin]) -> Iterator[Check]:
    """What can fall either way about one pivot is said once, for the worse way."""
    said = set()
    for each in worst_first(_both_rules(model, found)):
        key = each.rule, each.subject, each.at_m, each.message
        if each.status == "pass" or key not in said:
            said.add(key)
            yield each
    if any(pivot.sampled for pivot in model.pivots):
        message = (
            f"{listing((t.name for t in model.trusses), 4)} can fold in too many ways to try "
            "them all. Only the easiest for each truss end was held to the margins."
        )
        hint = "Make some joints rigid, or support the ends that overhang."
        yield TIPPING.could_not_check(on_truss(model.trusses[0]), message, OWN, hint, mild=True)


def _both_rules(model: Model, found: list[Margin]) -> Iterator[Check]:
    for margin in found:
        yield _tipping(model, margin)
        if margin.payload > 0 and (margin.balance.far or margin.bare_use <= 1):
            yield _counterweight(model, margin)


def falls(case: Case) -> Check:
    """For a structure with no state of rest, which no balance accounts for."""
    model, static = case.model, case.static
    bars = static.bars if isinstance(static, Tipping) else range(len(model.trusses))
    names = listing((model.trusses[bar].name for bar in bars), 12)
    message = f"The loads tip or fold {names}: the supports cannot hold them at rest."
    hint = "Add a support under the part that falls."
    return TIPPING.finding("fail", on_truss(model.trusses[bars[0]]), message, OWN, hint)


def _rolls_over(stance: Stance) -> Iterator[Check]:
    model = stance.case.model
    for roll in stance.rolls:
        names = listing((model.trusses[bar].name for bar in roll.bars), 12)
        message = (
            f"{names} can roll over: they are held along one line, and their centre of gravity is "
            f"{model.show.length(roll.height_m)} above it."
        )
        hint = "Hang the frame from above its centre of gravity, or add a support off that line."
        yield TIPPING.finding("fail", on_truss(model.trusses[roll.bars[0]]), message, OWN, hint)


def _tipping(model: Model, margin: Margin) -> Check:
    balance, use, rules = margin.balance, margin.bare_use, model.plan.rules
    about, names, pivot = pivot_words(model, balance)
    status: Status = "pass"
    message = f"With no load, there is weight enough behind {pivot} to keep {names} from tipping."
    hint = "Move a support out toward the end, or add one: the back span must outweigh the arm."
    if use > 1:
        names_of = {model.trusses[bar].name for bar in balance.bars}
        pins = (j for j in model.structure.joints if j.type == "pinned")
        folds = any(place.truss in names_of for joint in pins for place in joint.connects)
        verb = "fold or tip" if folds else "tip"
        status, message = "fail", f"Even with no load, {names} can {verb} about {pivot}."
        if not balance.far:
            hint = "Add a support away from that line, under the part that falls."
        elif ratio(margin.needed, balance.counterweight) <= 1:
            status, hint = "unverified", f"Have an engineer check it. {hint}"
            message += " Only the counterweight holds it, which the rule does not cover."
        elif balance.unknown_counterweight:
            status = "unverified"
            message += " The counterweight's weight is unknown."
    shown = use if margin.holding > 1e-9 else None
    outcome = "" if shown is None else f" = {use:.3f}"
    working = (
        f"{rules.overturning_self_weight_factor.value:g} G_out / ({rules.holding_factor.value:g}"
        f" G_in) = {margin.bare:.1f} / {margin.holding:.1f} kg m{outcome}",
    )
    source = rules.holding_factor.source
    return TIPPING.finding(status, about, message, source, hint, use=shown, working=working)


def _counterweight(model: Model, margin: Margin) -> Check:
    balance, show, rules = margin.balance, model.show, model.plan.rules
    about, names, pivot = pivot_words(model, balance)
    message = f"No counterweight is needed to keep {names} from tipping about {pivot}."
    hint = "Move the load in, or add a support under it."
    working = [
        f"D = {rules.overturning_self_weight_factor.value:g} x {balance.g_out:.1f} + "
        f"{rules.overturning_payload_factor.value:g} x {balance.q_out:.1f}"
        f" = {margin.overturning:.1f} kg m",
        f"S + {rules.holding_factor.value:g} Q_in = {margin.holding:.1f} + {margin.inner:.1f} kg m",
    ]
    if margin.unaided_use > 1 and not balance.far:
        message = f"The load tips {names} about {pivot}."
    elif margin.unaided_use > 1:
        far = listing((model.supports[i][1].name for i in balance.far), 4)
        far = f"shared between {far}" if len(balance.far) > 1 else f"at {far}"
        needs, has = margin.needed / balance.lever_m, balance.counterweight / balance.lever_m
        given = (
            f"what counts as {show.weight(has, 'down')} there"
            if has
            else "none known"
            if balance.unknown_counterweight
            else "none"
        )
        message = (
            f"To keep {names} from tipping about {pivot} takes a counterweight of "
            f"{show.weight(needs, 'up')} {far}. The plan has {given}."
        )
        hint = (
            f"Add {show.weight(max(needs - has, 0.0), 'up')} {far}. Or {hint[0].lower()}{hint[1:]}"
        )
        working.append(
            f"(max({margin.payload:.1f}, D - S) - {margin.inner:.1f}) / lever = "
            f"{margin.needed:.1f} kg m / {balance.lever_m:.3f} m = {fixed(needs, 1, 'up')} kg"
        )
    source = rules.overturning_payload_factor.source
    if margin.use > 1 and balance.unknown_in:
        message += " That leaves out what is behind the pivot with an unknown weight."
        hint = "Give those weights."
        return COUNTERWEIGHT.finding(
            "unverified", about, message, source, hint, working=tuple(working)
        )
    return COUNTERWEIGHT.limit(margin.use, about, message, source, hint, tuple(working))
