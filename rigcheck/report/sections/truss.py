"""The pages of one truss: drawings, governing checks, and the sheet that the crew hangs from."""

from collections.abc import Iterator, Sequence

from rigcheck.plan.model import Support
from rigcheck.products.nodes import Node
from rigcheck.report import wording
from rigcheck.report.document import Block, Drawing, Facts, Heading, Items, Paragraph, Table
from rigcheck.report.drawings.diagrams import draw_diagrams, draw_headroom
from rigcheck.report.drawings.elevation import draw_elevation
from rigcheck.report.inputs import HeadroomProfile
from rigcheck.report.points import Column, if_used, remarks
from rigcheck.report.sections.findings import governing_checks
from rigcheck.report.views import Hung, TrussView
from rigcheck.results import Result, SupportResult
from rigcheck.units import Display, fixed

ON_NODE_M = 0.005
"""How near a node a thing must be for the rig sheet to give the node's number."""


def pages(
    result: Result, view: TrussView, headroom: HeadroomProfile | None, show: Display
) -> Iterator[Block]:
    name = view.found.name
    yield Heading(f"Truss {name}", new_page=True)
    yield Facts(_facts(view, show))
    yield Drawing(draw_elevation(view, show), f"{name} from the side, with its supports and loads")
    if view.diagrams:
        svg = draw_diagrams(view, view.diagrams, show)
        yield Drawing(svg, f"Diagrams of {name}: {wording.peaks(view.found, show)}")
    else:
        yield Paragraph("There are no diagrams, as this truss could not be solved at rest.")
    if headroom:
        yield from _headroom(view, headroom, show)
    if checks := governing_checks(view.checks, show):
        yield Heading(f"Governing checks of {name}: the worst under each rule", 2)
        yield from checks
    yield from _rig_sheet(result, view, show)


def _facts(view: TrussView, show: Display) -> list[tuple[str, str]]:
    truss, found, product = view.planned, view.found, view.planned.product
    origin = wording.origin(product)
    named = " ".join(filter(None, [product.maker, product.name]))
    size = [show.length(truss.length_m)]
    if truss.rake_deg:
        size.append(f"raked at {fixed(truss.rake_deg, 1)}° (drawn level)")
    if truss.bracing_m is not None:
        size.append(f"braced every {show.length(truss.bracing_m)}")
    if truss.moves:
        size.append("moves in the show")
    own, payload = show.weight(found.self_weight_kg), wording.payload(truss, found, show)
    governs = wording.governs(view.checks, show)
    facts = [
        ("Result", governs and f"{wording.status(view.checks).upper()}, governed by {governs}"),
        ("Product", f"{named} ({'; '.join(filter(None, [product.source, origin]))})"),
        ("Length and weight", f"{', '.join(size)}; own weight {own}, payload {payload}"),
        ("Load combination", found.combination),
    ]
    return [(label, value) for label, value in facts if value]


def _headroom(view: TrussView, profile: HeadroomProfile, show: Display) -> Iterator[Block]:
    svg = draw_headroom(view, profile, show)
    if svg is None:
        return
    caption = "One extra point load at a time, and the rule that stops it."
    if profile.spread_kg_per_m is not None:
        spread = show.spread(profile.spread_kg_per_m, "down")
        rule = f" ({profile.spread_governs})" if profile.spread_governs else ""
        caption += f" Or else {spread} more along the whole truss{rule}."
    yield Heading("Headroom", 2)
    yield Drawing(svg, f"The extra load that fits along {view.found.name}", caption)


def _rig_sheet(result: Result, view: TrussView, show: Display) -> Iterator[Block]:
    truss = view.planned
    yield Heading(f"Rig sheet: {truss.name}")
    if truss.pieces_m is None:
        order = "Not given. The check takes the couplers to be at the worst places."
        yield Facts([("Piece order", order)])
    else:
        couplers = ", ".join(wording.length_figure(at, show) for at in truss.couplers_m)
        yield Facts(
            [
                ("Piece order", f"{wording.pieces(truss, show)} of {truss.product.name}, from 0"),
                ("Couplers", f"{couplers} {show.length_unit}" if couplers else "None"),
            ]
        )
    if view.supports or view.hung:
        yield _what_hangs_where(view, show)
    for hanging in result.hanging_orders:
        if truss.name in hanging.trusses:
            yield Heading("Hanging order (reverse it to take down)", 2)
            yield Items(hanging.steps, numbered=True)
    if truss.product.conditions:
        yield Heading(f"Conditions of use of {truss.product.name}", 2)
        yield Items(truss.product.conditions)


def _what_hangs_where(view: TrussView, show: Display) -> Table:
    planned = {support.name: support for support in view.planned.supports}
    held = [_support_row(support, planned[support.name], show) for support in view.supports]
    rows = sorted([*held, *view.hung], key=lambda row: row.at_m)
    columns = [
        Column("At", show.length_unit, [wording.position(row.at_m, show) for row in rows]),
        *if_used(Column("Node", "", [_node(row, view.found.nodes) for row in rows])),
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
        found.limit_kg and f"WLL {show.weight(found.limit_kg, 'down')}",
        support.secondary and "with a secondary",
        support.bridle and "on a bridle",
        *remarks(found, show),
    ]
    remark = ", ".join(detail for detail in details if isinstance(detail, str) and detail)
    return Hung("support", found.name, found.at_m, wording.support_load(found, show), remark)


def _node(row: Hung, nodes: Sequence[Node]) -> str:
    if row.kind == "spread":
        return ""
    near = (n for n, node in enumerate(nodes, 1) if abs(node.at_m - row.at_m) <= ON_NODE_M)
    return str(next(near, ""))
