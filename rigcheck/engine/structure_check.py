"""Applies every rule to one structure."""

from dataclasses import dataclass, field

from rigcheck.analysis.frame import Unsolved
from rigcheck.analysis.solver import Tipping
from rigcheck.common.errors import InputError
from rigcheck.common.garbage_collection import collector_paused
from rigcheck.common.words import listing
from rigcheck.engine.figures import support_results, truss_results
from rigcheck.engine.load_cases import blocking, broken_when_still, support_checks, truss_checks
from rigcheck.engine.loading.case import Case, LoadedSupport
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import Check, HangingOrder, SupportResult, TrussResult
from rigcheck.engine.rig.graph import Structure
from rigcheck.engine.rules import (
    bridle,
    deflection,
    dynamic,
    hanging_order,
    hoist_class,
    hoist_weight,
    joint,
    joint_force,
    joint_rating,
    level,
    load_on_coupler,
    near_coupler,
    slack,
    stability,
    stiffness,
    support,
    upright,
)
from rigcheck.engine.rules import scope as coverage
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
    structure, plan, judged = model.structure, model.plan, StructureResult()
    case = None if structure.unheld else Case.as_planned(model)
    held = (
        case.held if case else [LoadedSupport(model, *each, None, None) for each in model.supports]
    )
    checks = judged.checks
    for bar in range(len(model.trusses)):
        checks += (*upright.too_steep(model, bar), *load_on_coupler.check(model, bar))
        checks += (*coverage.rake(model, bar), *coverage.long_pieces(model, bar))
    for each in held:
        checks += (*support_checks(each), *slack.check(each))
        checks += (*hoist_class.check(each), *bridle.geometry(each))
    margins, levelled = [], level.Levelled()
    if case is None:
        checks += support.unheld(model)
    else:
        margins = stability.margins(case)
        if _stands(case, margins, judged):
            _at_rest(case, judged, advice)
            if advice or plan.level_tolerance_m:
                levelled = level.check(case, checks, advice=advice)
            checks += (*levelled.checks, *stiffness.check(case, checks))
            judged.notes += filter(None, [levelled.note])
            if case.members:
                checks += joint_rating.check(case.members, levelled.joints_knm)
            if advice:
                _advise(case, margins, judged)
    required = stability.required_kg(margins)
    judged.supports = support_results(case, held, checks, required, levelled.ranges_kg)
    judged.trusses = truss_results(model, case, sag=advice)
    return judged


def _stands(case: Case, margins: list[stability.Margin], judged: StructureResult) -> bool:
    """Applies the rules of stability. A structure with no state of rest never passes them."""
    model, static = case.model, case.static
    rolls = list(stability.rolls_over(case))
    found = [*stability.check(model, margins), *rolls]
    balanced = not isinstance(static, Tipping)
    judged.rests = balanced and not rolls and all(margin.balance.rests for margin in margins)
    if not balanced or case.members is None:
        unsure = any(m.use > 1 and m.balance.unknown_in for m in margins) and blocking(found)
        if not unsure and all(check.status != "fail" for check in found):
            bars = static.bars if isinstance(static, Tipping) else range(len(model.trusses))
            found.append(stability.falls(model, tuple(bars)))
        judged.notes.append("The strength of a truss that tips is not checked until it stands.")
    judged.checks += found
    return balanced


def _at_rest(case: Case, judged: StructureResult, advice: bool) -> None:
    model = case.model
    for member in case.members or ():
        judged.checks += truss_checks(member)
    for sagging in case.sagging:
        if advice or deflection.stated_limit(sagging):
            judged.checks += deflection.check(sagging)
    if case.members:
        rated = [each for each in model.structure.joints if each.moment_limit_knm]
        for found in joint.moments(case.members, rated):
            judged.checks += joint.check(found, model.show)
    judged.checks += joint_force.check(case)
    known = {(check.rule, check.subject, check.status) for check in judged.checks}
    judged.checks += (
        c for c in broken_when_still(case) if (c.rule, c.subject, c.status) not in known
    )


def _advise(case: Case, margins: list[stability.Margin], judged: StructureResult) -> None:
    if not judged.fails:
        for trial in (dynamic.check, hoist_weight.check, near_coupler.check):
            judged.checks += list(trial(case, judged.checks))
    found, judged.order = hanging_order.check(case, margins, judged.checks)
    judged.checks += found
