"""The sheet that the crew hangs one truss from. It stands alone, to be handed out."""

from collections.abc import Iterable, Iterator, Sequence

from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.results import Result, SupportResult
from rigcheck.engine.rules.level import cell_words
from rigcheck.plan.model import Point, Support
from rigcheck.products.gear import Item
from rigcheck.products.nodes import Node
from rigcheck.report import standing, wording
from rigcheck.report.document import Drawing, Facts, Heading, Items, Part, Table
from rigcheck.report.drawings.elevation import draw_elevation
from rigcheck.report.drawings.tower import draw_tower
from rigcheck.report.points import Column, if_used, position_columns, remarks
from rigcheck.report.views import Hung, TrussView, hung_loads

ON_NODE_M = 0.005
"""How near a node a thing must be for the rig sheet to give the node's number."""


def rig_sheet(result: Result, view: TrussView, show: Display, new_page: bool) -> Iterator[Part]:
    yield Heading(f"Rig sheet: {view.planned.name}", new_page=new_page)
    yield Facts([*_facts(result, view, show), *_hanging_order(result, view)])
    yield elevation(view, show)
    if view.supports or view.hung:
        yield _what_hangs_where(view, show)
    name = view.planned.name
    if order := next((o for o in result.hanging_orders if name in o.trusses), None):
        yield Heading("Hanging order (reverse it to take down)", 2)
        yield Items(order.steps, numbered=True)
    if conditions := list(_conditions(result, view, show)):
        yield Heading("Conditions of use", 2)
        yield Items(conditions)


def elevation(view: TrussView, show: Display) -> Drawing:
    about = f"{view.found.name} from the side, with its supports and loads"
    draw = draw_tower if view.planned.is_upright else draw_elevation
    return Drawing(draw(view, show), about)


def _conditions(result: Result, view: TrussView, show: Display) -> Iterator[str]:
    truss = view.planned
    cells = [(s.name, s.cell_range_kg) for s in view.supports if s.cell_range_kg]
    if ranges := "; ".join(f"{name} {cell_words(show, span)}" for name, span in cells):
        yield f"Level the hoists by load cell. Without its hoist, each must read: {ranges}."
    yield from truss.product.conditions
    if standing.has_wind(result):
        yield (
            "Where the maker allows for no wind, rigcheck has checked it as a static load, by its"
            " own rules. Keep to the wind plan."
        )
        for support in truss.supports:
            if support.base and support.base.friction is not None:
                yield f"{support.name} needs a friction of at least {support.base.friction:g}."
    parts = truss.supports + truss.point_loads + truss.spread_loads + truss.counterweights
    yield from _of_items(part.item for part in parts)


def _of_items(items: Iterable[Item | None]) -> Iterator[str]:
    for item in dict.fromkeys(filter(None, items)):
        yield from (f"{item.name}: {condition}" for condition in item.conditions)


def _stop(result: Result) -> tuple[str, str]:
    return result.verdict.upper(), f"{wording.verdict_means(result)} See page one."


def _facts(result: Result, view: TrussView, show: Display) -> Iterator[tuple[str, str]]:
    truss = view.planned
    if not result.passes:
        yield _stop(result)
    elif view.status == "warn":
        yield view.verdict, "Read the findings on page one before you hang this truss."
    if truss.pieces_m is None:
        yield "Truss", f"{show.length(truss.length_m)} of {truss.product.name}"
        yield "Piece order", "Not given. The check takes the couplers to be at the worst places."
    else:
        couplers = listing(_place(at_m, show) for at_m in truss.couplers_m)
        yield "Piece order", f"{wording.pieces(truss, show)} of {truss.product.name}, from 0"
        yield "Couplers at", couplers or "None"
    if truss.bracing_m is not None:
        chords = "Both chords" if truss.braced_chords == "both" else "The top chord"
        yield "Bracing", f"{chords}, held sideways every {show.length(truss.bracing_m)}"
    if truss.rake_deg:
        yield "Angle", wording.rake(truss).capitalize()


def _place(at_m: float, show: Display) -> str:
    return (
        wording.position(at_m, show) if show.imperial else f"{wording.piece_figure(at_m, show)} m"
    )


def _hanging_order(result: Result, view: TrussView) -> Iterator[tuple[str, str]]:
    """In one line, unless the check gave steps."""
    truss, label = view.planned, "Hanging order"
    if any(truss.name in order.trusses for order in result.hanging_orders):
        return
    # A counterweight on another truss of a frame may be what holds this one.
    alone = not any(part.kind in ("joint", "drop") for part in view.hung) and not any(
        support.hung_from for support in truss.supports
    )
    near = [truss] if alone else result.plan.trusses
    if any(support.base and support.base.ballast.kg for support in truss.supports):
        yield label, "Fix the ballast to the middle of the base first, and take it off last."
    elif ballasted := listing(other.name for other in near if other.counterweights):
        yield label, f"Fit the counterweights on {ballasted} first, and take them off last."
    elif result.passes:
        yield label, "The checks found no order that must be kept."
    else:
        yield label, "None is given, as the plan has not passed."


def _what_hangs_where(view: TrussView, show: Display) -> Table:
    planned = {support.name: support for support in view.planned.supports}
    held = [_support_row(support, planned[support.name], show) for support in view.supports]
    rows = sorted([*held, *view.hung], key=lambda row: row.at_m)
    columns = [
        Column("At", show.length_unit, [wording.position(row.at_m, show) for row in rows]),
        *if_used(Column("Node", "", [_node(row, view.found.nodes) for row in rows])),
    ]
    return _table(columns, rows)


def _table(places: Sequence[Column], rows: Sequence[Hung]) -> Table:
    columns = [
        *places,
        Column("What", "", [row.name for row in rows], False),
        Column("Load", "", [row.weight for row in rows]),
        *if_used(Column("Remarks", "", [row.remark for row in rows], False)),
    ]
    return Table(columns, [n for n, row in enumerate(rows) if row.kind == "support"])


def _support_row(found: SupportResult, support: Support, show: Display) -> Hung:
    details = [
        support.type,
        support.item and support.item.name,
        support.hoist_class and f"class {support.hoist_class}",
        wording.rating(support, found, show),
        support.secondary and "with a secondary",
        support.bridle and "on a bridle",
        support.anchor and f"anchored at {_xyz(support.anchor, show)}",
        found.base
        and found.base.size_m
        and f"{standing.size(found.base, show)} {show.length_unit}",
        found.base and standing.ballast(found.base, show),
        *remarks(found, show),
    ]
    remark = ", ".join(detail for detail in details if isinstance(detail, str) and detail)
    return Hung("support", found.name, support.at_m, wording.support_load(found, show), remark)


def _xyz(place: Point, show: Display) -> str:
    figures = (
        f"{axis} {wording.length_figure(m, show)}" for axis, m in zip("xyz", place, strict=True)
    )
    return f"{', '.join(figures)} {show.length_unit}"


def points_sheet(result: Result, show: Display, new_page: bool) -> Iterator[Part]:
    """One sheet for all the loads that hang on supports of their own."""
    found = {support.name: support for support in result.supports}
    rows: list[Hung] = []
    places: list[Point | None] = []
    for point in result.plan.points:
        loads = list(hung_loads(point.loads, (), show))
        rows += [_support_row(found[point.support.name], point.support, show), *loads]
        places += [point.position, *[None] * len(loads)]
    yield Heading("Rig sheet: points", new_page=new_page)
    if not result.passes:
        yield Facts([_stop(result)])
    yield _table(if_used(*position_columns(places, show)), rows)
    items = [point.support.item for point in result.plan.points]
    items += [load.item for point in result.plan.points for load in point.loads]
    if conditions := list(_of_items(items)):
        yield Heading("Conditions of use", 2)
        yield Items(conditions)


def _node(row: Hung, nodes: Sequence[Node]) -> str:
    if row.kind == "spread":
        return ""
    near = (n for n, node in enumerate(nodes, 1) if abs(node.at_m - row.at_m) <= ON_NODE_M)
    return str(next(near, ""))
