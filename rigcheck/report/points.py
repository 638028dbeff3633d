"""Tables of the supports, as plain cells. A column that no support needs is left out."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from rigcheck.common.units import Display, fixed
from rigcheck.common.words import listing
from rigcheck.engine.results import Anchor, Leg, LostSupport, Result, SupportResult
from rigcheck.plan.model import Plan, Point
from rigcheck.report import wording
from rigcheck.report.wording import NO_FIGURE, length_figure, limit_figure, share, weight_figure

APART_M = 2.0
NOT_PLACED = (
    "The plan does not place its trusses: they are drawn side by side, not as in the venue."
)

Row = TypeVar("Row")


class Column(NamedTuple):
    """A heading, the unit of its figures, and a cell for each row. Figures are set flush right."""

    heading: str
    unit: str
    cells: list[str]
    figures: bool = True


def _maker(rows: Sequence[Row]) -> Callable[[str, str, Callable[[Row], str]], Column]:
    return lambda heading, unit, cell: Column(heading, unit, [cell(row) for row in rows])


def _words(heading: str, cells: list[str]) -> Column:
    return Column(heading, "", cells, figures=False)


def if_used(*columns: Column) -> list[Column]:
    return [c for c in columns if any(cell not in ("", NO_FIGURE) for cell in c.cells)]


def load_figure(kg: float | None, limit_kg: float | None, show: Display) -> str:
    return weight_figure(kg, show, wording.rounding_against(kg, limit_kg))


def _range(support: SupportResult, show: Display) -> str:
    low, high = map(show.weight_value, support.load_range_kg or (0.0, 0.0))
    if high - low < 0.05:
        return NO_FIGURE
    return f"{fixed(low, 0, 'down')} to {fixed(high, 0, 'up')}"


def remarks(support: SupportResult, show: Display) -> list[str]:
    """What a support's figures alone do not say."""
    found = []
    if support.slack:
        found.append("carries nothing" if support.type == "stand" else "slack")
    if support.load_kg is not None and support.load_kg < -0.05:
        found.append("holds the truss down")
    if support.counterweight_required_kg > 0:
        needed = show.weight(support.counterweight_required_kg, "up")
        found.append(f"needs {needed} of counterweight, including any in the plan")
    if support.moment_knm and not support.base:
        found.append(f"holds {show.moment(abs(support.moment_knm))}")
    if len(support.legs) == 1 and support.legs[0].tension_kg is not None:
        leg = support.legs[0]
        angle = f"{fixed(leg.angle_deg, 1)} deg off vertical"
        found.append(f"tension {show.weight(leg.tension_kg or 0.0)} at {angle}")
    if support.hung_from:
        found.append(f"hangs from {support.hung_from}")
    return found


def on_roof(support: SupportResult) -> bool:
    """Whether it bears on the building from above: not on the floor, nor on another truss."""
    return support.hung_from is None and support.type not in ("stand", "base")


def is_placed(plan: Plan) -> bool:
    """Whether the plan says where its parts are. If not, its trusses all lie along x from 0."""
    return (
        bool(plan.joints)
        or any(any(t.start) or t.heading_deg or t.is_upright for t in plan.trusses)
        or any(support.bridle or support.anchor for support in plan.supports)
        or any(point.position for point in plan.points)
    )


def side_by_side(result: Result) -> dict[str, float]:
    """How far along y to draw each truss but the first, if the plan places none."""
    rows = () if is_placed(result.plan) else enumerate(result.trusses)
    return {truss.name: n * APART_M for n, truss in rows if n}


def without_place(plan: Plan) -> set[str]:
    """The points for which the plan gives no position, so that none must be shown."""
    return {p.support.name for p in plan.points if not (p.position or p.support.hung_from)}


def placed_supports(result: Result) -> list[SupportResult]:
    nowhere = without_place(result.plan)
    return [support for support in result.supports if support.name not in nowhere]


def hung_or_stood(result: Result) -> list[SupportResult]:
    """Every support but the bases, which have a table of their own."""
    return [support for support in result.supports if not support.base]


def label_loads(support: SupportResult, show: Display) -> list[str]:
    """The lines under a point's name on a drawing."""
    lines = [wording.support_load(support, show)]
    if on_roof(support) and support.roof_kg is not None and support.roof_kg != support.load_kg:
        lines.append(f"roof {show.weight(support.roof_kg)}")
    if support.base and support.base.floor_kg is not None:
        lines.append(f"floor {show.weight(support.base.floor_kg)}")
    return lines


def load_caveats(result: Result) -> Iterator[str]:
    """What the loads leave out, which a venue must not find only in the small print."""
    if any(support.load_kg is None for support in result.supports):
        yield wording.NO_LOAD_MEANS
    if wording.weights_unknown(result.plan):
        yield wording.UNKNOWN_MEANS
    planned = wording.planned_supports(result.plan).values()
    if bare := [s.name for s in planned if s.type == "hoist" and s.weight is None]:
        yield f"Hoist and chain are not counted at {listing(bare, 4)}, as no weight is given."
    roof = [support for support in result.supports if on_roof(support)]
    if free := [support.name for support in roof if support.point_limit_kg is None]:
        which = "any roof point" if len(free) == len(roof) else listing(free, 4)
        yield f"The plan gives no point limit for {which}."


def name_columns(supports: Sequence[SupportResult], show: Display) -> list[Column]:
    return [
        _words("Support", [s.name for s in supports]),
        *if_used(
            _words("Truss", [s.truss or NO_FIGURE for s in supports]),
            Column("At", show.length_unit, [length_figure(s.at_m, show) for s in supports]),
        ),
    ]


def position_columns(places: Sequence[Point | None], show: Display) -> list[Column]:
    return [
        Column(
            axis, show.length_unit, [length_figure(place and place[n], show) for place in places]
        )
        for n, axis in enumerate("xyz")
    ]


def remark_columns(supports: Sequence[SupportResult], show: Display) -> list[Column]:
    kinds = ([] if s.type in ("hoist", "rope") else [s.type] for s in supports)
    cells = ["; ".join(kind + remarks(s, show)) for kind, s in zip(kinds, supports, strict=True)]
    return if_used(_words("Remarks", cells))


def load_columns(supports: Sequence[SupportResult], show: Display, roof: bool) -> list[Column]:
    """Loads and limits. With `roof` the roof load is given even where it equals the load."""
    column, unit = _maker(supports), show.weight_unit
    roof = roof or any(s.roof_kg != s.load_kg or s.point_limit_kg for s in supports)

    def roof_load(support: SupportResult) -> str:
        shown = roof and (on_roof(support) or support.point_limit_kg is not None)
        return load_figure(support.roof_kg if shown else None, support.point_limit_kg, show)

    def dynamic_load(support: SupportResult) -> str:
        kg = support.roof_dynamic_kg
        more = kg is not None and abs(kg - (support.roof_kg or 0.0)) >= 0.05
        shown = more and roof_load(support) != NO_FIGURE
        return load_figure(kg if shown else None, support.point_limit_kg, show)

    return [
        column("Load", unit, lambda s: load_figure(s.load_kg, s.limit_kg, show)),
        *if_used(
            column("Levelling", unit, lambda s: _range(s, show)),
            column("WLL", unit, lambda s: limit_figure(s.limit_kg, show)),
            column("Roof", unit, roof_load),
            column("Dynamic", unit, dynamic_load),
            column("Limit", unit, lambda s: limit_figure(s.point_limit_kg, show)),
            column("Use", "", lambda s: share(s.utilisation)),
        ),
    ]


def leg_columns(supports: Sequence[SupportResult], show: Display) -> list[Column]:
    """The legs of every bridle and angled hang, and the pull on each anchor."""
    numbered = [(s.name, n) for s in supports for n in range(1, len(s.legs) + 1)]
    legs: list[Leg] = [leg for support in supports for leg in support.legs]
    column, unit = _maker(legs), show.weight_unit
    return [
        _words("Support", [name for name, _ in numbered]),
        Column("Leg", "", [str(n) for _, n in numbered]),
        column("Length", show.length_unit, lambda leg: length_figure(leg.length_m, show)),
        column("Off vertical", "deg", lambda leg: fixed(leg.angle_deg, 1)),
        column("Tension", unit, lambda leg: weight_figure(leg.tension_kg, show)),
        column("Vertical", unit, lambda leg: weight_figure(leg.vertical_kg, show)),
        column("Horizontal", unit, lambda leg: weight_figure(leg.horizontal_kg, show)),
    ]


def own_anchors(result: Result) -> list[Anchor]:
    """The roof positions that no one row of the schedule gives: shared ones, and those of legs."""
    legged = {support.name for support in result.supports if support.legs}
    return [a for a in result.anchors if a.supports[1:] or legged.intersection(a.supports)]


def anchor_columns(anchors: Sequence[Anchor], show: Display) -> list[Column]:
    column, unit = _maker(anchors), show.weight_unit
    return [
        _words("Anchor of", [", ".join(anchor.supports) for anchor in anchors]),
        *position_columns([anchor.position for anchor in anchors], show),
        column("Vertical", unit, lambda a: load_figure(a.vertical_kg, a.limit_kg, show)),
        column("Horizontal", unit, lambda a: weight_figure(a.horizontal_kg, show)),
        *if_used(column("Limit", unit, lambda a: limit_figure(a.limit_kg, show))),
    ]


def lost_support_columns(losses: Sequence[LostSupport], show: Display) -> list[Column]:
    return [
        _words("Without", [lost.name for lost in losses]),
        _words("Stays up", ["yes" if lost.stays_up else "NO" for lost in losses]),
        _words("Verdict", [lost.verdict.upper() for lost in losses]),
        _words("Most on", [lost.worst_support or NO_FIGURE for lost in losses]),
        _maker(losses)("Load", show.weight_unit, lambda x: weight_figure(x.worst_load_kg, show)),
    ]
