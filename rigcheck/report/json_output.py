"""A result as JSON: metric and unrounded. Its keys are a public contract."""

from dataclasses import asdict
from typing import Any

from rigcheck.engine.results import (
    Anchor,
    BaseResult,
    Check,
    LostSupport,
    Result,
    SupportResult,
    TrussResult,
)
from rigcheck.report import wording

FORMAT = 1


def result_json(result: Result) -> dict[str, Any]:
    plan = result.plan
    products = {truss.name: truss.product for truss in plan.trusses}
    data: dict[str, Any] = {
        "format": FORMAT,
        "show": plan.show,
        "venue": plan.venue,
        "title_block": asdict(plan.title_block) | {"notes": list(plan.title_block.notes)},
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "total_kg": result.total_kg,
        "buckling_factor": result.buckling_factor,
        "wind_limit_ms": result.wind_limit_ms,
        "storm_limit_ms": result.storm_limit_ms,
        "supports": [_support(support) | _base(support.base) for support in result.supports],
        "anchors": [_anchor(anchor) for anchor in result.anchors],
        "trusses": [
            _truss(truss)
            | {"revision": products[truss.name].revision, "origin": products[truss.name].origin}
            for truss in result.trusses
        ],
        "checks": [check_json(check) for check in result.checks],
        "hanging_orders": [
            {"trusses": list(order.trusses), "steps": list(order.steps)}
            for order in result.hanging_orders
        ],
        "conditions": [
            {"subject": entry.name, "text": text, "source": entry.source}
            for entry in wording.conditions(plan)
            for text in entry.conditions
        ],
        "schedules": [asdict(summary) for summary in plan.schedules],
        "notes": list(dict.fromkeys((*plan.notes, *result.notes))),
    }
    if result.lost_supports is not None:
        data["lost_supports"] = [_lost(lost) for lost in result.lost_supports]
    return data


def check_json(check: Check) -> dict[str, Any]:
    return {
        "rule": check.rule,
        "subject": check.subject,
        "truss": check.truss,
        "at_m": check.at_m,
        "status": check.status,
        "utilisation": check.utilisation,
        "advisory": check.advisory,
        "message": check.message,
        "source": check.source,
        "hint": check.hint,
        "working": list(check.working),
        "file": check.location.file,
        "line": check.location.line,
    }


def _support(support: SupportResult) -> dict[str, Any]:
    return {
        "name": support.name,
        "truss": support.truss,
        "at_m": support.at_m,
        "type": support.type,
        "position_m": list(support.position),
        "load_kg": support.load_kg,
        "roof_kg": support.roof_kg,
        "roof_dynamic_kg": support.roof_dynamic_kg,
        "slack": support.slack,
        "counterweight_required_kg": support.counterweight_required_kg,
        "limit_kg": support.limit_kg,
        "point_limit_kg": support.point_limit_kg,
        "utilisation": support.utilisation,
        "hung_from": support.hung_from,
        "moment_knm": support.moment_knm,
        "load_range_kg": list(support.load_range_kg) if support.load_range_kg else None,
        "cell_range_kg": list(support.cell_range_kg) if support.cell_range_kg else None,
        "legs": [
            {
                "anchor_m": list(leg.anchor),
                "length_m": leg.length_m,
                "tension_kg": leg.tension_kg,
                "angle_deg": leg.angle_deg,
                "vertical_kg": leg.vertical_kg,
                "horizontal_kg": leg.horizontal_kg,
            }
            for leg in support.legs
        ],
    }


def _base(base: BaseResult | None) -> dict[str, Any]:
    if base is None:
        return {}
    return {
        "floor_kg": base.floor_kg,
        "ballast_kg": base.ballast_kg,
        "ballast_required_kg": base.ballast_required_kg,
        "holds": base.holds,
        "governing_rule": base.rule or None,
        "governing_action": base.action or None,
        "direction_deg": base.direction_deg,
    }


def _anchor(anchor: Anchor) -> dict[str, Any]:
    return {
        "position_m": list(anchor.position),
        "vertical_kg": anchor.vertical_kg,
        "horizontal_kg": anchor.horizontal_kg,
        "limit_kg": anchor.limit_kg,
        "supports": list(anchor.supports),
    }


def _truss(truss: TrussResult) -> dict[str, Any]:
    return {
        "name": truss.name,
        "product": truss.product,
        "length_m": truss.length_m,
        "couplers_m": list(truss.couplers_m),
        "self_weight_kg": truss.self_weight_kg,
        "payload_kg": truss.payload_kg,
        "combination": truss.combination,
        "moment_max_knm": truss.moment_max_knm,
        "shear_max_kn": truss.shear_max_kn,
        "chord_max_kn": truss.chord_max_kn,
        "deflection_max_mm": truss.deflection_max_mm,
    }


def _lost(lost: LostSupport) -> dict[str, Any]:
    return asdict(lost) | {"loads_kg": dict(lost.loads_kg)}
