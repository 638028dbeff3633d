"""The loads that hoists cause when they are not quite level."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rigcheck.loading.case import Case, Held
from rigcheck.loading.levelling import Spread, depends_on_level, spread_of
from rigcheck.results import Check, governing
from rigcheck.rules import joint
from rigcheck.rules.limits import blocking, broken_in_trusses, support_checks
from rigcheck.rules.rule import About, Rule, on_support, on_truss
from rigcheck.units import kg_of
from rigcheck.words import listing

RULE = Rule(
    "level",
    "Each support's range of load, and the truss, when the hoists are out of level.",
    """With more than two hoists in a line, or three on a frame, the shares depend on the hoists'
heights. Every hoist is taken to be high or low by the tolerance, and hoists go slack as they would.

Up to six hoists, every combination is tried. With more, each support's extremes are searched for:
from the signs of the linear answer, and from "this one up, all others down", one hoist at a time
is flipped while the load grows. The 24 hoists with the most influence on it are flipped.

Supports, roof points and bridles are checked at their extremes, and trusses and joints in each
state that gives one. There the tolerance is factored as self-weight is.

With `level_tolerance`, a limit that is passed fails. Without it, the tolerance is rigcheck's own
5 mm, and it only warns. Above 12 hoists in one structure, it runs only with `level_tolerance`.""",
)

MOST_HOISTS_UNASKED = 12
_HINT = "Level the hoists with load cells, use fewer points or longer bays, or leave more margin."


@dataclass(frozen=True, slots=True)
class Levelled:
    """`ranges_kg` has a pair for each support, or is None if they were not worked out.

    `joints_knm` has the largest moment of each rigid joint with no rating, by its name.
    """

    checks: tuple[Check, ...] = ()
    ranges_kg: tuple[tuple[float, float], ...] | None = None
    note: str = ""
    joints_knm: dict[str, float] = field(default_factory=dict)


def check(case: Case, already: Sequence[Check] = ()) -> Levelled:
    """For a case at rest. What is broken `already`, with the hoists level, is not said again."""
    model, plan = case.model, case.model.plan
    stated = plan.level_tolerance_m
    tolerance_m = plan.rules.level_tolerance_m.value if stated is None else stated
    if not tolerance_m or not depends_on_level(model):
        return Levelled(ranges_kg=tuple((h.load_kg or 0.0, h.load_kg or 0.0) for h in case.held))
    names = listing((truss.name for truss in model.trusses), 4)
    advice = (
        f"The loads on the hoists of {names} depend on levelling: monitor them with load cells."
    )
    if not model.stiffness_known:
        message = f"Levelling was not checked for {names}, as a stiffness is unknown."
        hint = "Add the product again with its stiffness."
        about = on_truss(model.trusses[0])
        gap = RULE.finding("unverified" if stated else "warn", about, message, _source(case), hint)
        return Levelled((gap,), note=advice)
    if stated is None and len(model.hoists) > MOST_HOISTS_UNASKED:
        skipped = f"With over {MOST_HOISTS_UNASKED} hoists, `level` runs only if the plan sets"
        return Levelled(note=f"{advice} {skipped} `level_tolerance`, so it was not checked.")
    spread = spread_of(case, tolerance_m)
    ranges = tuple(
        zip(map(kg_of, spread.low.tolist()), map(kg_of, spread.high.tolist()), strict=True)
    )
    known: set[tuple[str, str]] = {(check.subject, check.status) for check in blocking(already)}
    when = f"With each hoist up to {model.show.short_length(tolerance_m)} high or low"
    checks = [
        _support(case, held, span, when)
        for held, span in zip(case.held, ranges, strict=True)
        if (held.support.name, "fail") not in known
    ]
    broken, joints_knm = _in_worst_states(case, spread)
    return Levelled((*checks, *_trusses(case, broken, when, known)), ranges, advice, joints_knm)


def _source(case: Case) -> str:
    plan = case.model.plan
    if plan.level_tolerance_m is None:
        return f"tolerance: {plan.rules.level_tolerance_m.source}"
    return "the plan's level_tolerance"


def _support(case: Case, held: Held, span: tuple[float, float], when: str) -> Check:
    show, level_kg = case.model.show, held.load_kg or 0.0
    extremes = [
        held._replace(
            load_kg=kg,
            dynamic_kg=(held.dynamic_kg or 0.0) + (kg - level_kg) * float(case.dynamic.max()),
        )
        if case.dynamic.max() > 1
        else held._replace(load_kg=kg, dynamic_kg=kg)
        for kg in span
    ]
    low, high = map(show.weight, span)
    message = f"{when}, the load on {held.support.name} is from {low} to {high}."
    worst = governing(check for extreme in extremes for check in support_checks(extreme))
    if worst is None:
        return RULE.finding("pass", on_support(held), message, _source(case))
    return _restated(case, worst, f"{message} At worst, {_lower(worst)}")


def _in_worst_states(case: Case, spread: Spread) -> tuple[dict[str, list[Check]], dict[str, float]]:
    """What is broken, by its subject, and the largest moment of each joint with no rating."""
    unrated = [each for each in case.model.structure.joints if not each.moment_limit_knm]
    broken: dict[str, list[Check]] = {}
    joints_knm: dict[str, float] = {}
    for raised in spread.states:
        state = case.out_of_level(raised)
        for check in broken_in_trusses(state):
            broken.setdefault(check.subject, []).append(check)
        for found in joint.moments(state.members, unrated) if state.members else ():
            joints_knm[found.joint.name] = max(found.knm, joints_knm.get(found.joint.name, 0.0))
    return broken, joints_knm


def _trusses(
    case: Case, found: dict[str, list[Check]], when: str, known: set[tuple[str, str]]
) -> Iterator[Check]:
    for subject, checks in found.items():
        worst = governing(checks)
        if worst and (subject, worst.status) not in known and (subject, "fail") not in known:
            yield _restated(case, worst, f"{when}, {_lower(worst)}")
    for truss in case.model.trusses if case.members else ():
        if truss.name not in found:
            message = f"{when}, {truss.name} stays within its limits."
            yield RULE.finding("pass", on_truss(truss), message, _source(case))


def _lower(check: Check) -> str:
    """A message as the rest of a sentence. A name keeps its capital."""
    first, _, rest = check.message.partition(" ")
    return f"{first.lower()} {rest}" if first in ("The", "A", "Leg", "With") else check.message


def _restated(case: Case, check: Check, message: str) -> Check:
    advisory = case.model.plan.level_tolerance_m is None
    return RULE.finding(
        "warn" if advisory and check.status != "pass" else check.status,
        About(check.subject, check.truss, check.at_m, check.location),
        message,
        f"{check.source}; {_source(case)}",
        _HINT,
        use=check.utilisation,
        working=check.working,
        advisory=advisory,
    )
