"""Adds the counterweight or the ballast that the rules ask for."""

from dataclasses import replace

from rigcheck.advice.fix.changes import ballast_kg, swapped, with_trusses
from rigcheck.advice.fix.places import STEP_KG, beside_coupler, couplers_of, rounded
from rigcheck.advice.fix.trials import OF_BALLAST, Trial, Trials, best
from rigcheck.common.errors import NOWHERE
from rigcheck.common.units import UnitSystem, Weight
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.margins import margins
from rigcheck.engine.rig.graph import structures
from rigcheck.plan.model import Plan, PointLoad, Support, Truss

_ROUNDS = 6
"""A weight for one pivot, or one beside its support, can leave a little still to add."""


def ballast_steps(trials: Trials, base: Trial) -> list[Trial]:
    """Ballast changes no other base's need, so one check gives it for all of them."""
    short = {check.subject for check in base.failures if check.rule in OF_BALLAST}
    if trials.spent or not short:
        return []
    needs = {
        s.name: s.base.ballast_required_kg
        for s in evaluate(base.plan, advice=False).supports
        if s.base
    }

    def weighted(support: Support) -> Support:
        if support.name not in short or support.locked or not support.base:
            return support
        kg = rounded(needs[support.name] or 0.0, STEP_KG[base.plan.units], 1)
        return replace(
            support, base=replace(support.base, ballast=Weight(max(kg, ballast_kg(support))))
        )

    free = (
        t for t in base.plan.trusses if not t.locked and any(s.name in short for s in t.supports)
    )
    trial = trials.of(base, *(replace(t, supports=tuple(map(weighted, t.supports))) for t in free))
    return best([trial]) if trial.plan != base.plan else []


def counterweight_steps(trials: Trials, base: Trial) -> list[Trial]:
    if trials.spent or not any(check.rule == "counterweight" for check in base.failures):
        return []
    plan = base.plan
    for _ in range(_ROUNDS):
        if (heavier := _topped_up(plan)) is None:
            break
        plan = heavier
    return [] if plan is base.plan else best([trials.of(base, *plan.trusses)])


def _topped_up(plan: Plan) -> Plan | None:
    """With the shortfall of the worst pivot at its far supports. None if nothing can be added."""
    models = (Model(each, plan) for each in structures(plan))
    found = ((each, m) for each in models for m in margins(Case.as_planned(each)))
    for model, margin in sorted(found, key=lambda each: -each[1].use):
        if margin.use <= 1:
            break
        balance = margin.balance
        far = [model.supports[i] for i in balance.far]
        if far := [(bar, support) for bar, support in far if not model.trusses[bar].locked]:
            kg = (margin.needed - balance.counterweight) / balance.lever_m / len(far)
            for bar, support in far:
                truss = next(t for t in plan.trusses if t.name == model.trusses[bar].name)
                plan = with_trusses(plan, _weighted(truss, support.at_m, kg, plan.units))
            return plan
    return None


def _weighted(truss: Truss, at_m: float, kg: float, units: UnitSystem) -> Truss:
    at_m = _clear_of_couplers(truss, at_m, units)
    added = next((w for w in truss.counterweights if (w.at_m, w.location) == (at_m, NOWHERE)), None)
    total_kg = rounded(kg + ((added.weight.kg or 0.0) if added else 0.0), STEP_KG[units], 1)
    weight = PointLoad(name="Counterweight", at_m=at_m, weight=Weight(total_kg))
    return replace(truss, counterweights=(*swapped(truss.counterweights, added, None), weight))


def _clear_of_couplers(truss: Truss, at_m: float, units: UnitSystem) -> float:
    """Outward, where its lever is longer."""
    clear_m = truss.product.coupler_clearance_m
    for coupler_m in couplers_of(truss):
        if clear_m is not None and abs(at_m - coupler_m) <= clear_m + 1e-9:
            side = 1 if at_m > truss.length_m / 2 else -1
            places = (beside_coupler(coupler_m, clear_m, s, units) for s in (side, -side))
            return next((at for at in places if 0 <= at <= truss.length_m), at_m)
    return at_m
