"""The sheet that the crew hangs one truss from. It has pages of its own, to be handed out."""

from collections.abc import Iterator, Sequence

from rigcheck.common.units import Display
from rigcheck.common.words import listing
from rigcheck.engine.results import Result, SupportResult
from rigcheck.plan.model import Support
from rigcheck.products.nodes import Node
from rigcheck.report import wording
from rigcheck.report.document import Block, Drawing, Facts, Heading, Items, Paragraph, Table
from rigcheck.report.points import Column, if_used, remarks
from rigcheck.report.views import Hung, TrussView

ON_NODE_M = 0.005
"""How near a node a thing must be for the rig sheet to give the node's number."""


def rig_sheet(
    result: Result, view: TrussView, elevation: Drawing, show: Display
) -> Iterator[Block]:
    truss = view.planned
    yield Heading(f"Rig sheet: {truss.name}", new_page=True)
    yield Facts(list(_facts(result, view, show)))
    yield elevation
    if view.supports or view.hung:
        yield _what_hangs_where(view, show)
    yield from _hanging_order(result, view)
    if truss.product.conditions:
        yield Heading(f"Conditions of use of {truss.product.name}", 2)
        yield Items(truss.product.conditions)


def _facts(result: Result, view: TrussView, show: Display) -> Iterator[tuple[str, str]]:
    truss = view.planned
    if not result.passes:
        yield result.verdict.upper(), f"{wording.VERDICT_MEANS[result.verdict]} See page one."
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
        yield "Rake", f"{truss.rake_deg:g}° above level, drawn level here"


def _place(at_m: float, show: Display) -> str:
    return (
        wording.position(at_m, show) if show.imperial else f"{wording.piece_figure(at_m, show)} m"
    )


def _hanging_order(result: Result, view: TrussView) -> Iterator[Block]:
    truss = view.planned
    yield Heading("Hanging order", 2)
    if order := next((o for o in result.hanging_orders if truss.name in o.trusses), None):
        yield Items(order.steps, numbered=True)
        yield Paragraph("Reverse it to take down.")
        return
    # A counterweight on another truss of a frame may be what holds this one.
    alone = not any(part.kind in ("joint", "drop") for part in view.hung) and not any(
        support.hung_from for support in truss.supports
    )
    near = [truss] if alone else result.plan.trusses
    if ballasted := listing(other.name for other in near if other.counterweights):
        yield Paragraph(f"Fit the counterweights on {ballasted} first, and take them off last.")
    elif result.passes:
        yield Paragraph("The checks found no order that must be kept.")
    else:
        yield Paragraph("None is given, as the plan has not passed.")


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
