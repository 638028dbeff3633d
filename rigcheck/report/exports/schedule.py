"""The schedule of points as rows of names and figures, in the plan's units. Headings come first."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from rigcheck.common.units import Display, Rounding, fixed, percent
from rigcheck.engine.results import Anchor, BaseResult, Leg, Result, SupportResult
from rigcheck.report import points, wording
from rigcheck.report.points import on_roof

Cell = str | Decimal | None
"""A Decimal keeps the digits that a figure was rounded to."""
Rows = list[list[Cell]]


def point_rows(result: Result) -> Rows:
    show = Display(result.plan.units)
    legs = max((len(support.legs) for support in result.supports), default=0)
    blank = SupportResult(
        name="", truss="", at_m=0, type="", position=(0, 0, 0), load_kg=None, roof_kg=None
    )
    nowhere = points.without_place(result.plan)
    heading, *rows = (
        _row(s, s.name not in nowhere, result.verdict, legs, show)
        | (_base(s.base, show) if result.bases else {})
        for s in (blank, *result.supports)
    )
    return [list(heading), *(list(row.values()) for row in rows)]


def anchor_rows(result: Result) -> Rows:
    show = Display(result.plan.units)
    return _headed([_anchor(anchor, show) for anchor in result.anchors])


def finding_rows(result: Result) -> Rows:
    show = Display(result.plan.units)
    rows: list[dict[str, Cell]] = [
        {
            "status": check.status,
            "rule": check.rule,
            "where": wording.place(check, show),
            "utilisation_percent": _percent(check.utilisation),
            "finding": wording.sourced(check),
            "what_to_do": check.hint,
        }
        for check in result.findings
    ]
    return _headed(rows)


def _headed(rows: Sequence[dict[str, Cell]]) -> Rows:
    return [list(rows[0]), *(list(row.values()) for row in rows)] if rows else []


def _percent(utilisation: float | None) -> Cell:
    return None if utilisation is None else Decimal(percent(min(utilisation, 99.99))[:-1])


def _figures(
    convert: Callable[[float], float], unit: str, digits: int, rounding: Rounding = "nearest"
) -> Callable[..., dict[str, Cell]]:
    def cells(**values: float | None) -> dict[str, Cell]:
        return {
            f"{name}_{unit}": None
            if value is None
            else Decimal(fixed(convert(value), digits, rounding))
            for name, value in values.items()
        }

    return cells


def _row(
    support: SupportResult, placed: bool, verdict: str, legs: int, show: Display
) -> dict[str, Cell]:
    lengths = _figures(show.length_value, show.length_unit, 3)
    loads = _figures(show.weight_value, show.weight_unit, 1)
    needs = _figures(show.weight_value, show.weight_unit, 1, "up")
    limits = _figures(show.weight_value, show.weight_unit, 1, "down")
    x, y, z = support.position if placed else (None, None, None)
    low, high = support.load_range_kg or (None, None)
    row: dict[str, Cell] = {
        "support": support.name,
        "truss": support.truss,
        "type": support.type,
        "hung_from": support.hung_from,
        **lengths(at=support.at_m, x=x, y=y, z=z),
        **loads(load=support.load_kg, load_low=low, load_high=high),
        **limits(wll=support.limit_kg),
        **loads(roof=support.roof_kg if on_roof(support) else None),
        **loads(roof_dynamic=support.roof_dynamic_kg if on_roof(support) else None),
        **limits(point_limit=support.point_limit_kg),
        "utilisation_percent": _percent(support.utilisation),
        "slack": "yes" if support.slack else "no",
        **needs(counterweight_required=support.counterweight_required_kg),
        "plan_verdict": verdict,
    }
    for n in range(legs):
        leg = support.legs[n] if n < len(support.legs) else None
        row |= {f"leg{n + 1}_{name}": cell for name, cell in _leg(leg, show).items()}
    return row


def _leg(leg: Leg | None, show: Display) -> dict[str, Cell]:
    lengths = _figures(show.length_value, show.length_unit, 3)
    loads = _figures(show.weight_value, show.weight_unit, 1)
    x, y, z = leg.anchor if leg else (None, None, None)
    return {
        **lengths(x=x, y=y, z=z, length=leg and leg.length_m),
        **_figures(float, "deg", 1)(angle=leg and leg.angle_deg),
        **loads(
            tension=leg and leg.tension_kg,
            vertical=leg and leg.vertical_kg,
            horizontal=leg and leg.horizontal_kg,
        ),
    }


def _base(base: BaseResult | None, show: Display) -> dict[str, Cell]:
    loads = _figures(show.weight_value, show.weight_unit, 1)
    needs = _figures(show.weight_value, show.weight_unit, 1, "up")
    return {
        **loads(floor=base and base.floor_kg, ballast=base and base.ballast_kg),
        **needs(ballast_required=base and base.ballast_required_kg),
    }


def _anchor(anchor: Anchor, show: Display) -> dict[str, Cell]:
    x, y, z = anchor.position
    loads = _figures(show.weight_value, show.weight_unit, 1)
    return {
        "supports": ", ".join(anchor.supports),
        **_figures(show.length_value, show.length_unit, 3)(x=x, y=y, z=z),
        **loads(vertical=anchor.vertical_kg, horizontal=anchor.horizontal_kg),
        **_figures(show.weight_value, show.weight_unit, 1, "down")(point_limit=anchor.limit_kg),
    }
