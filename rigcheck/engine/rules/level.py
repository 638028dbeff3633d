"""The loads that supports cause when they are not quite level."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from rigcheck.common.units import kg_of
from rigcheck.common.words import listing
from rigcheck.engine.load_cases import inspect
from rigcheck.engine.loading.case import Case, LoadedSupport
from rigcheck.engine.loading.levelling import Influence, Search, TooSlow
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.rule import (
    CLEAR,
    About,
    Cases,
    Outcomes,
    Rule,
    on_support,
    on_truss,
)
from rigcheck.engine.searches.level_trusses import OutOfLevel
from rigcheck.engine.subjects import Review
from rigcheck.products.truss import TableStrength

RULE = Rule(
    "level",
    "Every limit again, with the supports out of level, and each support's range of load.",
    """With more than two supports in a line, or three on a frame, the shares depend on their
heights. Each hoist, rope, stand, clamp, fixed end and drop may be anywhere within the tolerance,
high or low, and goes slack as it would. The worst is often with some of them partway.

Supports, roof points and bridles are checked at the ends of each range. Trusses and joints are
cleared by a bound, or else checked in the states that are worst for them. There the tolerance is
factored as self-weight is. While nothing can go slack the worst states are exact. Otherwise they
are searched for, to about 2%.

With `level_tolerance`, a limit that is passed fails. Without it, the tolerance is rigcheck's own
5 mm, and it only warns. The finding says how level the supports must be for the rig to hold.

A load table with no stiffness is tried with the most that it could have. If that does not clear
it, if another stiffness is unknown, or if a structure is too large to search, the finding says that
levelling was not checked. That warns, or is unverified with `level_tolerance`.""",
)

_STEPS_MM = (*(n / 10 for n in range(1, 10)), *(n / 2 for n in range(2, 10)), *range(5, 301))
_FEW = 4

Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Levelled:
    """`ranges_kg` has a pair for each support, or is None if they were not worked out.

    `joints_knm` has the largest moment of each rigid joint with no rating, by its name.
    """

    checks: tuple[Check, ...] = ()
    ranges_kg: tuple[Span, ...] | None = None
    note: str = ""
    joints_knm: dict[str, float] = field(default_factory=dict)


@RULE.looks_at(Review, Cases.TRIALS, only_warns=lambda r: not r.case.model.plan.level_tolerance_m)
def check(review: Review) -> Outcomes:
    found = out_of_level(review.case, review.checks, advice=review.advice)
    review.ranges_kg, review.joints_knm = found.ranges_kg, found.joints_knm
    review.notes += filter(None, [found.note])
    return found.checks or [CLEAR]


def out_of_level(case: Case, already: Sequence[Check] = (), *, advice: bool = True) -> Levelled:
    """For a case at rest. What is broken `already`, with the supports level, is not said again.

    Without `advice`, unrated joints and how level the supports must be are left out.
    """
    model, plan = case.model, case.model.plan
    stated = plan.level_tolerance_m
    tolerance_m = plan.rules.level_tolerance_m.value if stated is None else stated
    as_planned = Levelled(ranges_kg=tuple((h.load_kg or 0.0,) * 2 for h in case.held))
    if not tolerance_m or len(model.supports) < 2:
        return as_planned
    try:
        influence = Influence(model)
        if not influence.matters.any():
            return as_planned
        if not model.stiffness_known and not (model.stiff and _is_bounded(model)):
            return _at_stiffest(case, already)
        trial = _Trial(case, influence, already)
        ranges = trial.ranges(tolerance_m, range(len(model.supports)))
    except TooSlow:
        return Levelled((_too_large(model),), note=_note(model))
    return _levelled(trial, tolerance_m, ranges, advice)


def _is_bounded(model: Model) -> bool:
    products = (truss.product for truss in model.trusses)
    return all(p.stiffness.ei_knm2 or isinstance(p.strength, TableStrength) for p in products)


def _at_stiffest(case: Case, already: Sequence[Check]) -> Levelled:
    """A stiffer truss moves more load, so what holds at the upper bound holds."""
    model = case.model
    if _is_bounded(model):
        stiff = Case(Model(model.structure, model.plan, stiff=True), case.present, case.dynamic)
        found = out_of_level(stiff, already, advice=False) if stiff.members else None
        if found and all(check.status == "pass" for check in found.checks):
            return found
    hint = "Add the product again with its stiffness."
    return Levelled((_not_done(model, "a stiffness is unknown", hint),), note=_note(model))


def _levelled(trial: "_Trial", tolerance_m: float, ranges: list[Span], advice: bool) -> Levelled:
    case, model = trial.case, trial.case.model
    when = f"With each {_kind(model)} up to {model.show.short_length(tolerance_m)} high or low"
    checks, causes, joints_knm = [], {}, dict[str, float]()
    for i, (held, span) in enumerate(zip(case.held, ranges, strict=True)):
        worst = _at_extremes(case, held, span)
        if (held.support.name, "fail") not in trial.known:
            checks.append(_support(held, span, worst, when))
        if worst and trial.is_news(worst):
            causes["support", i] = worst.utilisation or 1.0
    states, broken = trial.states(tolerance_m), dict[str, list[Check]]()
    try:
        for bar, truss in enumerate(model.trusses if states else ()):
            found = trial.in_truss(states, bar)
            for each in filter(trial.is_news, found):
                broken.setdefault(each.subject, []).append(each)
                causes["truss", bar] = max(each.utilisation or 1.0, causes.get(("truss", bar), 0))
            if trial.passed(truss.name) and all(each.subject != truss.name for each in found):
                message = f"{when}, {truss.name} stays within its limits."
                checks.append(RULE.finding("pass", on_truss(truss), message, _source(model)))
            for name, knm in states[0].moments_knm(bar).items() if advice else ():
                joints_knm[name] = max(knm, joints_knm.get(name, 0.0))
        finished = True
    except TooSlow:
        finished = False
    for worst in filter(None, map(governing, broken.values())):
        checks.append(_restated(model, worst, f"{when}, {_lower(worst)}"))
    if causes and advice and finished and not trial.known:
        with suppress(TooSlow):
            words = _how_level(model, trial.holds_within(tolerance_m, causes))
            checks = [replace(c, hint=f"{words} {c.hint}") if c.hint else c for c in checks]
    if not finished:
        checks.append(_too_large(model))
    return Levelled(tuple(checks), tuple(ranges), _note(model), joints_knm)


class _Trial:
    """One case, to be tried at any tolerance."""

    def __init__(self, case: Case, influence: Influence, already: Sequence[Check]) -> None:
        self.case, self._influence = case, influence
        self.known = {(check.subject, check.status) for check in blocking(already)}

    def passed(self, subject: str) -> bool:
        return self.known.isdisjoint({(subject, "fail"), (subject, "unverified")})

    def is_news(self, check: Check) -> bool:
        said = {(check.subject, check.status), (check.subject, "fail")}
        return bool(blocking([check])) and self.known.isdisjoint(said)

    def ranges(self, tolerance_m: float, supports: Sequence[int]) -> list[Span]:
        case = self.case
        search = Search(self._influence, case.loading(case.static_kn), tolerance_m)
        return [(kg_of(low), kg_of(high)) for low, high in search.ranges(supports).tolist()]

    def states(self, tolerance_m: float) -> list[OutOfLevel]:
        """A dynamic factor on one part alone can relieve another, so rest is tried too."""
        case = self.case
        cases = [case, case.still()] if case.dynamic.min() != case.dynamic.max() else [case]
        return [OutOfLevel(each, self._influence, tolerance_m) for each in cases if each.members]

    def in_truss(self, states: list[OutOfLevel], bar: int) -> list[Check]:
        model = self.case.model
        if (model.trusses[bar].name, "fail") in self.known and not model.joined[bar]:
            return []
        return [check for each in states for check in each.broken(bar)]

    def holds_within(self, tolerance_m: float, causes: dict[tuple[str, int], float]) -> float:
        """The largest round tolerance at which none of `causes` is left, or 0.

        What holds at one tolerance holds at a smaller one. So the worst few are bisected, and the
        rest are only tried at the answer.
        """
        steps = [mm / 1000 for mm in _STEPS_MM if mm / 1000 < tolerance_m - 1e-9]
        left = sorted(causes, key=causes.__getitem__, reverse=True)
        while left and steps:
            few = left[:_FEW]
            del steps[bisect_left(steps, True, key=lambda m: any(self._broken(m, few))) :]
            left = list(self._broken(steps[-1], left[_FEW:])) if steps else []
        return steps[-1] if steps else 0.0

    def _broken(
        self, tolerance_m: float, causes: list[tuple[str, int]]
    ) -> Iterator[tuple[str, int]]:
        if supports := [i for kind, i in causes if kind == "support"]:
            for i, span in zip(supports, self.ranges(tolerance_m, supports), strict=True):
                worst = _at_extremes(self.case, self.case.held[i], span)
                if worst and self.is_news(worst):
                    yield "support", i
        states = self.states(tolerance_m)
        for kind, bar in causes:
            if kind == "truss" and any(map(self.is_news, self.in_truss(states, bar))):
                yield kind, bar


def _at_extremes(case: Case, held: LoadedSupport, span: Span) -> Check | None:
    level_kg, factor = held.load_kg or 0.0, float(case.dynamic.max())
    extremes = []
    for kg in span:
        shaken = (held.dynamic_kg or 0.0) + (kg - level_kg) * factor if factor > 1 else kg
        extremes.append(held._replace(load_kg=kg, dynamic_kg=max(kg, shaken, key=abs)))
    return governing(check for extreme in extremes for check in inspect([extreme], Cases.EVERY))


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
    kind, within = _kind(model), model.show.short_length(tolerance_m, "down")
    if not tolerance_m:
        return f"The rig does not hold even with each {kind} level to within 0.1 mm."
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
    return f"{first.lower()} {rest}" if first in ("The", "A", "Leg", "With") else check.message


def _restated(model: Model, check: Check, message: str) -> Check:
    advisory = model.plan.level_tolerance_m is None
    return RULE.finding(
        "warn" if advisory and check.status != "pass" else check.status,
        About(check.subject, check.truss, check.at_m, check.location),
        message,
        f"{check.source}; {_source(model)}",
        f"Level the {_kind(model)}s with load cells, use fewer points or longer bays, or leave "
        "more margin.",
        use=check.utilisation,
        working=check.working,
        advisory=advisory,
    )
