"""Applies every rule to one structure."""

from dataclasses import dataclass, field

from rigcheck.analysis.frame import Unsolved
from rigcheck.common.errors import InputError
from rigcheck.common.garbage_collection import collector_paused
from rigcheck.common.words import listing
from rigcheck.engine.figures import support_results, truss_results
from rigcheck.engine.load_cases import broken, broken_when_still, inspect
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.loaded_support import LoadedSupport, loaded_points
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.standing.case import StandingCase
from rigcheck.engine.loading.standing.footings import is_open, with_bases_held
from rigcheck.engine.loading.standing.weather import Weather
from rigcheck.engine.margins import required_kg
from rigcheck.engine.results import Check, HangingOrder, SupportResult, TrussResult
from rigcheck.engine.rig.graph import Structure
from rigcheck.engine.searches.extras import EXTRAS
from rigcheck.engine.searches.sideways_limits import highest_gust
from rigcheck.engine.standing_figures import OF_STRENGTH, standing_notes
from rigcheck.engine.subjects import DrawnTruss, Review, Stance
from rigcheck.engine.trial import news
from rigcheck.engine.unsized import as_far_as_known, unsized_products, with_best_sizes
from rigcheck.plan.model import Plan


@dataclass
class StructureResult:
    """All that is known of one structure."""

    checks: list[Check] = field(default_factory=list)
    supports: list[SupportResult] = field(default_factory=list)
    trusses: list[TrussResult] = field(default_factory=list)
    order: HangingOrder | None = None
    part_hung_kg: dict[str, float] = field(default_factory=dict)
    rests: bool = False
    notes: list[str] = field(default_factory=list)
    buckling_factor: float | None = None
    wind_limit_ms: float | None = None
    storm_limit_ms: float | None = None

    @property
    def fails(self) -> bool:
        return any(check.status == "fail" for check in self.checks)


@collector_paused()
def judge(structure: Structure, plan: Plan, *, advice: bool = True) -> StructureResult:
    """`plan` gives the settings. Without `advice`, the rules that can only warn may be left out."""
    try:
        model = Model(structure, plan)
        found = StructureResult(rests=True)
        if structure.trusses:
            found = _standing(model, advice) if structure.standing else _judge(model, advice)[0]
    except Unsolved as error:
        names = listing((truss.name for truss in structure.trusses), 6)
        hint = "Look for supports or joints that almost touch, and merge them or move them apart."
        message = f"{names} could not be solved accurately: {error}."
        raise InputError.one(message, structure.trusses[0].location, hint) from error
    points = loaded_points(model)
    checks = list(inspect(points, advice=advice))
    found.checks += checks
    found.supports += support_results(None, points, checks, {}, None)
    return found


def _standing(model: Model, advice: bool) -> StructureResult:
    """An open frame that is too weak on hinges is tried with its bases held."""
    found, case = _judge(model, advice)
    if not isinstance(case, StandingCase):
        return found
    held = None
    if is_open(model.structure, model.solver.frame):
        held = Model(with_bases_held(model.structure), model.plan)
    if held and _is_weak(found.checks):
        other = _judge(held, advice)[0]
        if not _is_weak(other.checks):
            names = listing((each.name for each in other.supports if each.base), 6)
            other.notes.append(
                f"The frame is too weak on hinged bases, so {names} are taken to hold moments, as "
                "with `held: true`. Their ballast is for that."
            )
            found = other
    if found.fails and (unsized := unsized_products(model.structure)):
        best = _standing(Model(with_best_sizes(model.structure), model.plan), advice=False)
        found.checks = list(as_far_as_known(found.checks, best.checks, unsized))
    found.notes += standing_notes(model)
    if advice and model.plan.site == "outdoor" and EXTRAS.get():
        found.wind_limit_ms = found.storm_limit_ms = _gust_limit(case, held, struck=False)
        if case.struck.any():
            found.storm_limit_ms = _gust_limit(case, held, struck=True)
    return found


def _is_weak(checks: list[Check]) -> bool:
    return any(check.status == "fail" and check.rule in OF_STRENGTH for check in checks)


def _gust_limit(case: StandingCase, held: Model | None, *, struck: bool) -> float:
    limit_ms = highest_gust(case, struck=struck)
    if held and isinstance(other := Case.as_planned(held), StandingCase):
        held_ms = highest_gust(other, struck=struck)
        there = case.only_in(Weather(0.99 * held_ms, is_storm=struck))
        if held_ms > limit_ms and _is_weak(broken(there)):
            return held_ms
    return limit_ms


def _judge(model: Model, advice: bool) -> tuple[StructureResult, Case | None]:
    case = None if model.structure.unheld else Case.as_planned(model)
    held = case.held if case else [LoadedSupport(model, *s, None, None) for s in model.supports]
    drawn = (DrawnTruss(model, bar) for bar in range(len(model.trusses)))
    found = StructureResult(list(inspect([*drawn, *held, model], advice=advice)))
    required, review = {}, None
    if case:
        stance = Stance(case)
        found.checks += inspect([stance], advice=advice)
        found.rests, required = stance.rests, required_kg(stance.margins)
        if not stance.bears_design_load:
            found.notes.append("The strength of a truss that tips is not checked until it stands.")
        if stance.is_balanced:
            review = _reviewed(stance, found.checks, advice)
            found.order, found.part_hung_kg = review.order, review.part_hung_kg
            found.notes += review.notes
    figured = case
    if isinstance(case, StandingCase) and review and model.plan.level_tolerance_m:
        figured = case.within(review.ranges_kg)
    found.supports = support_results(figured, held, found.checks, required, review)
    found.trusses = truss_results(model, case, sag=advice and EXTRAS.get())
    if isinstance(case, StandingCase):
        found.buckling_factor = case.buckling_factor()
    return found, case


def _reviewed(stance: Stance, checks: list[Check], advice: bool) -> Review:
    """Adds to `checks` all that needs a state of rest."""
    case, review = stance.case, Review(stance, checks, advice)
    checks += inspect([*(case.members or ()), *case.sagging, case], advice=advice)
    checks += news(broken_when_still(case), checks)
    for check in inspect([review], advice=advice):
        checks.append(check)
    return review
