"""Applies every rule to one structure."""

from dataclasses import dataclass, field

from rigcheck.analysis.frame import Unsolved
from rigcheck.common.errors import InputError
from rigcheck.common.garbage_collection import collector_paused
from rigcheck.common.words import listing
from rigcheck.engine.figures import support_results, truss_results
from rigcheck.engine.load_cases import broken_when_still, inspect
from rigcheck.engine.loading.case import Case, LoadedSupport
from rigcheck.engine.loading.model import Model
from rigcheck.engine.margins import required_kg
from rigcheck.engine.results import Check, HangingOrder, SupportResult, TrussResult
from rigcheck.engine.rig.graph import Structure
from rigcheck.engine.subjects import DrawnTruss, Review, Stance
from rigcheck.engine.trial import news
from rigcheck.plan.model import Plan


@dataclass
class StructureResult:
    """All that is known of one structure."""

    checks: list[Check] = field(default_factory=list)
    supports: list[SupportResult] = field(default_factory=list)
    trusses: list[TrussResult] = field(default_factory=list)
    order: HangingOrder | None = None
    rests: bool = False
    notes: list[str] = field(default_factory=list)

    @property
    def fails(self) -> bool:
        return any(check.status == "fail" for check in self.checks)


@collector_paused()
def judge(structure: Structure, plan: Plan, *, advice: bool = True) -> StructureResult:
    """`plan` gives the settings. Without `advice`, the rules that can only warn may be left out."""
    try:
        return _judge(Model(structure, plan), advice)
    except Unsolved as error:
        names = listing((truss.name for truss in structure.trusses), 6)
        hint = "Look for supports or joints that almost touch, and merge them or move them apart."
        message = f"{names} could not be solved accurately: {error}."
        raise InputError.one(message, structure.trusses[0].location, hint) from error


def _judge(model: Model, advice: bool) -> StructureResult:
    case = None if model.structure.unheld else Case.as_planned(model)
    held = case.held if case else [LoadedSupport(model, *s, None, None) for s in model.supports]
    drawn = (DrawnTruss(model, bar) for bar in range(len(model.trusses)))
    found = StructureResult(list(inspect([*drawn, *held, model], advice=advice)))
    required, ranges = {}, None
    if case:
        stance = Stance(case)
        found.checks += inspect([stance], advice=advice)
        found.rests, required = stance.rests, required_kg(stance.margins)
        if not stance.bears_design_load:
            found.notes.append("The strength of a truss that tips is not checked until it stands.")
        if stance.is_balanced:
            review = _reviewed(stance, found.checks, advice)
            found.order, ranges = review.order, review.ranges_kg
            found.notes += review.notes
    found.supports = support_results(case, held, found.checks, required, ranges)
    found.trusses = truss_results(model, case, sag=advice)
    return found


def _reviewed(stance: Stance, checks: list[Check], advice: bool) -> Review:
    """Adds to `checks` all that needs a state of rest."""
    case, review = stance.case, Review(stance, checks, advice)
    checks += inspect([*(case.members or ()), *case.sagging, case], advice=advice)
    checks += news(broken_when_still(case), checks)
    for check in inspect([review], advice=advice):
        checks.append(check)
    return review
