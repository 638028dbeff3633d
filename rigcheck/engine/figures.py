"""The figures of a structure's supports and trusses, as results give them."""

from collections.abc import Mapping, Sequence
from functools import partial
from math import hypot

from rigcheck.analysis.solver import State
from rigcheck.engine.diagrams import diagrams_of
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.loaded_support import LoadedSupport
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import (
    Anchor,
    Check,
    Leg,
    SupportResult,
    TrussResult,
    highest_utilisation,
)
from rigcheck.engine.rig.anchors import Fixing, pull_of
from rigcheck.engine.rules import slack, support
from rigcheck.engine.standing_figures import base_result
from rigcheck.engine.strength.chord_force import largest_kn
from rigcheck.engine.subjects import Review
from rigcheck.plan.model import Truss

_OF_A_SUPPORT = (
    "support",
    "roof-point",
    "bridle",
    "level",
    "overturning",
    "uplift",
    "sliding",
    "base",
    "swing",
)


def _range_kg(held: LoadedSupport, i: int, review: Review | None) -> tuple[float, float] | None:
    if held.point:
        return held.point.payload_kg, held.point.payload_kg
    return review.ranges_kg[i] if review and review.ranges_kg else None


def support_results(
    case: Case | None,
    held: Sequence[LoadedSupport],
    checks: Sequence[Check],
    required_kg: dict[int, float],
    review: Review | None,
) -> list[SupportResult]:
    own: dict[str, list[Check]] = {}
    for check in checks:
        if check.rule in _OF_A_SUPPORT:
            own.setdefault(check.subject, []).append(check)
    found = []
    for i, each in enumerate(held):
        model, planned = each.model, each.support
        truss, at_m = each.place
        roof_kg = None if each.load_kg is None or planned.base else each.load_kg + each.own_kg
        state = case.static if case and planned.type == "fixed" else None
        result = SupportResult(
            name=planned.name,
            truss=truss,
            at_m=at_m,
            type=planned.type,
            position=each.position,
            load_kg=each.load_kg,
            roof_kg=roof_kg,
            roof_dynamic_kg=None if roof_kg is None else (each.dynamic_kg or 0.0) + each.own_kg,
            slack=slack.is_slack(each),
            counterweight_required_kg=required_kg.get(i, 0.0),
            limit_kg=support.limit_kg(planned, model.plan),
            point_limit_kg=planned.point_limit_kg,
            utilisation=highest_utilisation(own.get(planned.name, ())),
            hung_from=planned.hung_from.truss if planned.hung_from else None,
            load_range_kg=_range_kg(each, i, review),
            cell_range_kg=review.cells_kg.get(planned.name) if review else None,
            moment_knm=state.holding_moment(i) if isinstance(state, State) else None,
            legs=_legs(each, each.load_kg if planned.anchor else roof_kg),
            base=base_result(case, i, each),
        )
        found.append(result)
    return found


def _legs(held: LoadedSupport, apex_kg: float | None) -> tuple[Leg, ...]:
    def force(share: float) -> float | None:
        return None if apex_kg is None else share * apex_kg

    return tuple(
        Leg(
            anchor=leg.anchor,
            length_m=leg.length_m,
            angle_deg=leg.angle_deg,
            tension_kg=force(leg.share),
            vertical_kg=force(leg.share * leg.direction[2]),
            horizontal_kg=force(leg.share * hypot(*leg.direction[:2])),
        )
        for leg in held.legs
    )


def anchor_result(fixings: Sequence[Fixing], found: Mapping[str, SupportResult]) -> Anchor:
    loads = [found[each.support.name].roof_kg for each in fixings]
    x, y, z = pull_of(fixings, [kg or 0.0 for kg in loads])
    return Anchor(
        position=min(fixings, key=lambda each: each.plumb).position,
        supports=tuple(dict.fromkeys(each.support.name for each in fixings)),
        vertical_kg=None if None in loads else z,
        horizontal_kg=None if None in loads else hypot(x, y),
        limit_kg=min(filter(None, (each.support.point_limit_kg for each in fixings)), default=None),
    )


def payload_kg(truss: Truss) -> float:
    """The known weight of a truss's loads and counterweights."""
    points = sum(load.weight.kg or 0.0 for load in truss.point_loads + truss.counterweights)
    runs = sum((run.weight_per_m.kg or 0.0) * (run.to_m - run.from_m) for run in truss.spread_loads)
    return points + runs


def truss_results(model: Model, case: Case | None, *, sag: bool) -> list[TrussResult]:
    at_rest = case.sagging if case else []
    members = case.members if case and at_rest else None
    found = []
    for bar, truss in enumerate(model.trusses):
        member = members[bar] if members else None
        sagging = at_rest[bar] if sag and at_rest and model.stiffness_known else None
        line, combination = model.structure.lines[truss.name], model.combinations[bar][1]
        if case and case.dynamic[bar] > 1:
            combination += f", all x {case.dynamic[bar]:g} (dynamic)"
        lowest_m = float(sagging.curves.peaks().values.max()) if sagging else None
        result = TrussResult(
            name=truss.name,
            product=truss.product.name,
            length_m=truss.length_m,
            couplers_m=truss.couplers_m,
            nodes=model.nodes[bar],
            start=line.start,
            end=line.point(truss.length_m),
            self_weight_kg=truss.product.weight_kg_per_m * truss.length_m,
            payload_kg=payload_kg(truss),
            combination=combination,
            moment_max_knm=float(member.curves.largest.moment) if member else None,
            shear_max_kn=float(member.curves.largest.shear) if member else None,
            deflection_max_mm=None if lowest_m is None else max(0.0, lowest_m * 1000),
            chord_max_kn=largest_kn(member) if member else None,
            diagrams=partial(diagrams_of, member, sagging) if member else None,
        )
        found.append(result)
    return found
