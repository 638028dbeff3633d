"""The loads that supports cause when they are not quite level."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.levelling.influence import Influence, TooSlow
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import Check, governing
from rigcheck.engine.rule import (
    CLEAR,
    OWN,
    About,
    Cases,
    Outcomes,
    Rule,
    on_support,
    on_truss,
)
from rigcheck.engine.searches.cell_ranges import Readings, cells_of, readings
from rigcheck.engine.searches.extras import EXTRAS
from rigcheck.engine.searches.level_trial import FINEST_M, Cause, LevelTrial, Span
from rigcheck.engine.subjects import Review
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "level",
    "Every limit again, with the supports out of level, and each support's range of load.",
    """With more than two supports in a line, or three on a frame, the shares depend on their
heights. Each support but a tower's base may be anywhere within the tolerance, high or low, and
goes slack as it would. The worst is often with some of them partway.

Supports, roof points and bridles are checked at the ends of each range. Trusses and joints are
cleared by a bound, or else checked in the states that are worst for them. There the tolerance is
factored as self-weight is. While nothing can go slack the worst states are exact. Otherwise they
are searched for, to about 2%. With over 40 supports, the search of a truss ends at its first
failure, which may not be its worst.

With `level_tolerance`, a limit that is passed fails. Without it, the tolerance is rigcheck's own
5 mm, and it only warns. The finding says how level the supports must be for the rig to hold.

`load_cells: true` says that the hoists are levelled by load, not by height. The warning then
becomes a condition: each cell must read within a range, which is 10% either side of the plan
(rigcheck's own), or as much of that as every limit allows. If that is under 2%, the warning stays.
Supports with no cell keep the tolerance, and a stated `level_tolerance` is still checked.

A load table with no stiffness is tried with the most that it could have. If that does not clear
it, if another stiffness is unknown, or if a structure is too large to search, the finding says that
levelling was not checked. That warns, or is unverified with `level_tolerance`.""",
)


_MOST_IN_A_NOTE = 12


@dataclass(frozen=True, slots=True)
class Levelled:
    """`ranges_kg` has a pair for each support, or is None if they were not worked out.

    `joints_knm` has the largest moment of each rigid joint with no rating, by its name, and
    `cells_kg` what each hoist's load cell may read.
    """

    checks: tuple[Check, ...] = ()
    ranges_kg: tuple[Span, ...] | None = None
    note: str = ""
    joints_knm: dict[str, float] = field(default_factory=dict)
    cells_kg: dict[str, Span] = field(default_factory=dict)


@RULE.looks_at(Review, Cases.TRIALS, only_warns=lambda r: not r.case.model.plan.level_tolerance_m)
def check(review: Review) -> Outcomes:
    found = out_of_level(review.case, review.checks, advice=review.advice)
    review.ranges_kg, review.joints_knm = found.ranges_kg, found.joints_knm
    review.cells_kg = found.cells_kg
    review.notes += filter(None, [found.note])
    return found.checks or [CLEAR]


def out_of_level(case: Case, already: Sequence[Check] = (), *, advice: bool = True) -> Levelled:
    """For a case at rest. What is broken `already`, with the supports level, is not said again.

    Without `advice`, it leaves out load cells, unrated joints and how level the rig must be.
    """
    model, plan = case.model, case.model.plan
    stated = plan.level_tolerance_m
    tolerance_m = plan.rules.level_tolerance_m.value if stated is None else stated
    as_planned = Levelled(ranges_kg=tuple((h.load_kg or 0.0,) * 2 for h in case.held))
    has_cells = advice and bool(cells_of(model).any())
    if not (tolerance_m or has_cells) or len(model.supports) < 2:
        return as_planned
    try:
        trial = LevelTrial(case, Influence(model), already)
        if not trial.influence.adjustable.any():
            return as_planned
        read = readings(trial, tolerance_m) if has_cells else None
        if read and not stated:
            return _by_load(trial, read, Levelled())
        found = _by_height(trial, tolerance_m, advice) if tolerance_m else as_planned
    except TooSlow:
        return Levelled((_too_large(model),), note=_note(model))
    return _by_load(trial, read, found) if read else found


def _by_load(trial: LevelTrial, read: Readings, by_height: Levelled) -> Levelled:
    """Adds the condition on each load cell to whatever a stated tolerance gave."""
    model, checks, cells_kg = trial.case.model, list(by_height.checks), {}
    for held, span, has_cell in zip(trial.case.held, read.ranges_kg, read.cells, strict=True):
        if has_cell:
            name, source = held.support.name, f"the plan's load_cells; {OWN}"
            message = f"The load cell of {name} must read {cell_words(model.show, span)}."
            checks.append(RULE.finding("pass", on_support(held), message, source))
            cells_kg[name] = span
    both = zip(read.ranges_kg, by_height.ranges_kg or read.ranges_kg, strict=True)
    ranges = tuple((min(one + other), max(one + other)) for one, other in both)
    joints_knm = {
        name: max(knm, by_height.joints_knm.get(name, 0.0)) for name, knm in read.joints_knm.items()
    }
    cells = "; ".join(f"{name} {cell_words(model.show, span)}" for name, span in cells_kg.items())
    if len(cells_kg) > _MOST_IN_A_NOTE:
        cells = "its range for levelling, among the support loads"
    note = f"{_names(model)} must be levelled by load cell. Without the hoist, each reads: {cells}."
    return Levelled(tuple(checks), ranges, note, joints_knm, cells_kg)


def cell_words(show: Display, span: Span) -> str:
    return f"{show.weight(span[0], 'up')} to {show.weight(span[1], 'down')}"


def _is_bounded(model: Model) -> bool:
    products = (truss.product for truss in model.trusses)
    return all(p.stiffness.ei_knm2 or isinstance(p.strength, TableStrength) for p in products)


def _at_stiffest(case: Case, already: Sequence[Check]) -> Levelled:
    """A stiffer truss moves more load, so what holds at the upper bound holds."""
    model = case.model
    if _is_bounded(model):
        stiff = case.on_model(Model(model.structure, model.plan, stiff=True))
        found = out_of_level(stiff, already, advice=False) if stiff.members else None
        if found and all(check.status == "pass" for check in found.checks):
            return found
    hint = "Add the product again with its stiffness."
    return Levelled((_not_done(model, "a stiffness is unknown", hint),), note=_note(model))


def _by_height(trial: LevelTrial, tolerance_m: float, advice: bool) -> Levelled:
    model = trial.case.model
    if not model.stiffness_known and not (model.stiff and _is_bounded(model)):
        return _at_stiffest(trial.case, trial.already)
    ranges = trial.ranges_kg(tolerance_m, range(len(model.supports)))
    when = f"With each {_kind(model)} up to {model.show.short_length(tolerance_m)} high or low"
    checks, causes = [], dict[Cause, float]()
    for i, (held, span) in enumerate(zip(trial.case.held, ranges, strict=True)):
        worst = trial.at_ends(i, span)
        if (held.support.name, "fail") not in trial.known:
            checks.append(_support(held, span, worst, when))
        if worst and trial.is_news(worst):
            causes[Cause(True, i)] = worst.utilisation or 1.0
    groups = trial.trusses(trial.within(tolerance_m), range(len(model.trusses)))
    joints_knm: dict[str, float] = {}
    try:
        for group in groups:
            group.search()
            if advice:
                group.add_moments(joints_knm)
    except TooSlow:
        checks.append(_too_large(model))
        cleared = False
    else:
        cleared = trial.case.members is not None
    broken: dict[str, list[Check]] = {}
    for bar, found in (each for group in groups for each in group.found.values()):
        if trial.is_news(found):
            broken.setdefault(found.subject, []).append(found)
            cause = Cause(False, bar)
            causes[cause] = max(found.utilisation or 1.0, causes.get(cause, 0.0))
    for worst in filter(None, map(governing, broken.values())):
        checks.append(_restated(model, worst, f"{when}, {_lower(worst)}"))
    doubted = {*broken, *(subject for subject, _ in trial.known)}
    for truss in model.trusses if cleared else ():
        if truss.name not in doubted:
            message = f"{when}, {truss.name} stays within its limits."
            checks.append(RULE.finding("pass", on_truss(truss), message, _source(model)))
    if causes and advice and cleared and not trial.known and EXTRAS.get():
        with suppress(TooSlow):
            words = _how_level(model, trial.holds_within(tolerance_m, causes))
            checks = [replace(c, hint=f"{words} {c.hint}") if c.hint else c for c in checks]
    return Levelled(tuple(checks), tuple(ranges), _note(model), joints_knm)


def _support(held: LoadedSupport, span: Span, worst: Check | None, when: str) -> Check:
    low, high = map(held.model.show.weight, span)
    message = f"{when}, the load on {held.support.name} is from {low} to {high}."
    if worst is None:
        return RULE.finding("pass", on_support(held), message, _source(held.model))
    return _restated(held.model, worst, f"{message} At worst, {_lower(worst)}")


def _kind(model: Model) -> str:
    kinds = {support.type for _, support in model.supports}
    return "support" if len(kinds) > 1 or "fixed" in kinds else kinds.pop()


def _names(model: Model) -> str:
    return listing((truss.name for truss in model.trusses), 4)


def _note(model: Model) -> str:
    words = f"The loads on the {_kind(model)}s of {_names(model)} depend on levelling"
    return f"{words}: monitor them with load cells." if model.hoists else f"{words}."


def _source(model: Model) -> str:
    if model.plan.level_tolerance_m is None:
        return f"tolerance: {model.plan.rules.level_tolerance_m.source}"
    return "the plan's level_tolerance"


def _how_level(model: Model, tolerance_m: float) -> str:
    kind, show = _kind(model), model.show
    if not tolerance_m:
        within = show.short_length(FINEST_M, "up")
        return f"The rig does not hold with each {kind} level to within even {within}."
    within = show.short_length(tolerance_m, "down")
    return f"The rig holds with each {kind} level to within {within}."


def _not_done(model: Model, why: str, hint: str) -> Check:
    message = f"Levelling was not checked for {_names(model)}, as {why}."
    about, stated = on_truss(model.trusses[0]), model.plan.level_tolerance_m
    return RULE.could_not_check(about, message, _source(model), hint, mild=not stated)


def _too_large(model: Model) -> Check:
    why = f"a full search of its {len(model.supports)} supports would take too long"
    return _not_done(model, why, "Check it in parts, or have an engineer check the levelling.")


def _lower(check: Check) -> str:
    """A message as the rest of a sentence. A name keeps its capital."""
    first, _, rest = check.message.partition(" ")
    named = check.message.startswith(f"{check.subject} ")
    plain = first in ("The", "A", "Leg", "With") and not named
    return f"{first.lower()} {rest}" if plain else check.message


def _hint(model: Model) -> str:
    rest = "fewer points or longer bays, or leave more margin."
    if cells_of(model).any():
        why = "its margin is too small, or a support with no cell counts too"
        stated = model.plan.level_tolerance_m
        why = "the plan's `level_tolerance` holds too" if stated else why
        return f"Load cells do not clear it, as {why}. Use {rest}"
    promise = " and say so with `load_cells: true`" if model.hoists else ""
    return f"Level the {_kind(model)}s with load cells{promise}, use {rest}"


def _restated(model: Model, check: Check, message: str) -> Check:
    advisory = model.plan.level_tolerance_m is None
    return RULE.finding(
        "warn" if advisory and check.status != "pass" else check.status,
        About(check.subject, check.truss, check.at_m, check.location),
        message,
        f"{check.source}; {_source(model)}",
        _hint(model),
        use=check.utilisation,
        working=check.working,
        advisory=advisory,
    )
