"""The schedule of points for a spreadsheet: a row for each support, in the plan's units."""

import csv
import io
from collections.abc import Callable

from rigcheck.common.terminal import plain
from rigcheck.common.units import Display, Rounding, fixed, percent
from rigcheck.engine.results import Leg, Result, SupportResult
from rigcheck.report.points import on_roof

_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def render_csv(result: Result) -> bytes:
    show = Display(result.plan.units)
    legs = max((len(support.legs) for support in result.supports), default=0)
    blank = SupportResult(
        name="", truss="", at_m=0, type="", position=(0, 0, 0), load_kg=None, roof_kg=None
    )
    verdict = result.verdict
    stream = io.StringIO()
    writer = csv.DictWriter(stream, list(_row(blank, verdict, legs, show)))
    writer.writeheader()
    writer.writerows(_row(support, verdict, legs, show) for support in result.supports)
    # Without the byte order mark, Excel reads UTF-8 in the machine's own code page.
    return stream.getvalue().encode("utf-8-sig", "replace")


def _text(value: str) -> str:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe leads it."""
    value = plain(value)
    return f"'{value}" if value.lstrip().startswith(_FORMULA_STARTS) else value


def _figures(
    convert: Callable[[float], float], unit: str, digits: int, rounding: Rounding = "nearest"
) -> Callable[..., dict[str, str]]:
    def cells(**values: float | None) -> dict[str, str]:
        return {
            f"{name}_{unit}": "" if value is None else fixed(convert(value), digits, rounding)
            for name, value in values.items()
        }

    return cells


def _row(support: SupportResult, verdict: str, legs: int, show: Display) -> dict[str, str]:
    lengths = _figures(show.length_value, show.length_unit, 3)
    loads = _figures(show.weight_value, show.weight_unit, 1)
    needs = _figures(show.weight_value, show.weight_unit, 1, "up")
    limits = _figures(show.weight_value, show.weight_unit, 1, "down")
    x, y, z = support.position
    low, high = support.load_range_kg or (None, None)
    use = support.utilisation
    row = {
        "support": _text(support.name),
        "truss": _text(support.truss),
        "type": support.type,
        "hung_from": _text(support.hung_from or ""),
        **lengths(at=support.at_m, x=x, y=y, z=z),
        **loads(load=support.load_kg, load_low=low, load_high=high),
        **limits(wll=support.limit_kg),
        **loads(roof=support.roof_kg if on_roof(support) else None),
        **loads(roof_dynamic=support.roof_dynamic_kg if on_roof(support) else None),
        **limits(point_limit=support.point_limit_kg),
        "utilisation_percent": "" if use is None else percent(min(use, 99.99)).removesuffix("%"),
        "slack": "yes" if support.slack else "no",
        **needs(counterweight_required=support.counterweight_required_kg),
        "plan_verdict": verdict,
    }
    for n in range(legs):
        leg = support.legs[n] if n < len(support.legs) else None
        row |= {f"leg{n + 1}_{name}": cell for name, cell in _leg(leg, show).items()}
    return row


def _leg(leg: Leg | None, show: Display) -> dict[str, str]:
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
