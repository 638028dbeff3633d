"""A truss from the side, to scale: pieces, couplers, nodes, supports and all that hangs on it."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from rigcheck.common.units import Display
from rigcheck.engine.results import SupportResult, highest_utilisation
from rigcheck.products.truss import BeamStrength
from rigcheck.report import wording
from rigcheck.report.drawings.canvas import ALARM, INK, PAPER, SOFT, XY, Box, Canvas, Label
from rigcheck.report.drawings.placing import Callout, callout_row
from rigcheck.report.drawings.scales import Axis, Symbol, depth_m, draw_key, shade, shade_key
from rigcheck.report.drawings.symbols import counterweight_symbol, drop_symbol, joint_symbol
from rigcheck.report.views import Hung, TrussView

REACH = 17
"""How far the symbol of a support or a load stands out from the truss."""
LANES = 3


def draw_elevation(view: TrussView, show: Display) -> str:
    canvas, axis = Canvas(), Axis.of(view.planned)
    depth = max(depth_m(view.planned) * axis.per_m, 3.0)
    draw_body(canvas, view, lambda at_m, down: (axis.x(at_m), down), depth)
    above = [
        _support(canvas, view, s, axis, depth, show) for s in view.supports if s.type != "stand"
    ]
    below = [
        _support(canvas, view, s, axis, depth, show) for s in view.supports if s.type == "stand"
    ]
    for part in view.hung:
        if part.kind == "joint":
            joint_symbol(canvas, (axis.x(part.at_m), depth / 2))
        elif part.kind != "spread":
            below.append(_load(canvas, part, axis.x(part.at_m), depth))
    runs = [part for part in view.hung if part.kind == "spread"]
    below += _spread_loads(canvas, runs, [callout.x for callout in below], axis, depth)
    top = callout_row(canvas, above, -REACH - 1, -1) if above else -4
    y = callout_row(canvas, below, depth + REACH + 1, 1) if below else depth + 4
    y = _pieces(canvas, view, axis, y + 2, show)
    y = axis.draw(canvas, y + 4, show)
    return canvas.svg(top - 1, draw_key(canvas, key_of(view), y + 4))


def is_shaded(view: TrussView) -> bool:
    """Green on a truss that could not be judged would read as a pass."""
    return view.diagrams is not None and view.status != "unverified"


def draw_body(
    canvas: Canvas, view: TrussView, place: Callable[[float, float], XY], depth: float
) -> None:
    """`place` gives the spot on the page for a place along the truss and a distance across it."""

    def band(
        from_m: float, to_m: float, fill: str, edge: str = "none", weight: float = 0.6
    ) -> None:
        corners = place(from_m, 0), place(to_m, 0), place(to_m, depth), place(from_m, depth)
        canvas.shape(*corners, fill=fill, edge=edge, weight=weight)

    length_m = view.found.length_m
    if (found := view.diagrams) and is_shaded(view):
        steps = zip(pairwise(found.at_m), pairwise(found.utilisation), strict=True)
        for colour, run in groupby(steps, lambda step: shade(max(step[1]))):
            spans = [span for span, _ in run]
            # A peak over the limit may be a single point, and must still be seen.
            band(spans[0][0], max(spans[-1][1], spans[0][0] + length_m / 500), colour)
    nodes = [node.at_m for node in view.found.nodes]
    if not isinstance(view.planned.product.strength, BeamStrength):
        for a, b in pairwise(nodes):
            if not any(a < at < b for at in view.found.couplers_m):
                path = place(a, depth), place((a + b) / 2, 0), place(b, depth)
                canvas.line(*path, colour=SOFT, weight=0.45)
    band(0, length_m, "none", INK, 1.0)
    for node in view.found.nodes:
        canvas.circle(place(node.at_m, depth), min(1.3, depth / 5), INK if node.exact else PAPER)
    for at_m in view.found.couplers_m:
        canvas.line(place(at_m, -2.5), place(at_m, depth + 2.5), weight=2.4)


def _support(
    canvas: Canvas, view: TrussView, support: SupportResult, axis: Axis, depth: float, show: Display
) -> Callout:
    x, fill = axis.x(support.at_m or 0.0), shade(support.utilisation if is_shaded(view) else None)
    if support.type == "stand":
        foot = depth + REACH - 1
        canvas.shape((x, depth), (x + 5, foot), (x - 5, foot), fill=fill, edge=INK)
    else:
        canvas.line((x, 0), (x, -REACH), weight=0.9, dash="1.5 1.5" if support.slack else "")
        if support.type == "hoist":
            canvas.rectangle(Box(x - 3.5, -13, x + 3.5, -5), fill, INK)
        elif support.type == "rope":
            canvas.circle((x, -9), 3, fill)
        else:
            canvas.shape((x, 0), (x + 5, -9), (x - 5, -9), fill=fill, edge=INK)
        if support.type == "fixed":
            canvas.line((x, -9), (x, depth + 5), weight=2.6)
    over = (support.utilisation or 0) > 1
    return Callout(x, support.name, wording.support_load(support, show), over)


def _load(canvas: Canvas, part: Hung, x: float, depth: float) -> Callout:
    end = depth + REACH
    if part.kind == "counterweight":
        canvas.line((x, depth), (x, end - 6))
        counterweight_symbol(canvas, (x, end - 4))
    elif part.kind == "drop":
        canvas.line((x, depth), (x, end - 3), weight=0.9)
        drop_symbol(canvas, (x, end - 3))
    else:
        canvas.arrow((x, depth), (x, end))
    return Callout(x, part.name, part.weight)


def _spread_loads(
    canvas: Canvas, loads: Sequence[Hung], taken: Sequence[float], axis: Axis, depth: float
) -> list[Callout]:
    """Each is a bar under the truss, in the first lane with room for it."""
    ends = [-1.0] * LANES
    callouts: list[Callout] = []
    for load in loads:
        lane = next((n for n, end in enumerate(ends) if end <= load.at_m), LANES - 1)
        ends[lane] = max(ends[lane], load.to_m)
        left, right, y = axis.x(load.at_m), axis.x(load.to_m), depth + 5 + 3 * lane
        canvas.line((left, y), (right, y), colour=SOFT, weight=2, dash="0.6 1.2")
        x = _clear_place(left, right, [*taken, *(callout.x for callout in callouts)])
        canvas.line((x, y), (x, depth + REACH + 1), colour=SOFT, weight=0.35)
        callouts.append(Callout(x, load.name, load.weight))
    return callouts


def _clear_place(left: float, right: float, taken: Sequence[float]) -> float:
    """The middle of the widest gap between the places already taken."""
    edges = sorted([left, right, *(x for x in taken if left < x < right)])
    return sum(max(pairwise(edges), key=lambda gap: round(gap[1] - gap[0]))) / 2


def _pieces(canvas: Canvas, view: TrussView, axis: Axis, top: float, show: Display) -> float:
    """A dimension line with each piece's length, and each coupler's utilisation over its tick."""
    if view.planned.pieces_m is None:
        return top
    y, edges = top + 13, (0.0, *view.found.couplers_m, axis.length_m)
    canvas.line((axis.x(0), y), (axis.x(axis.length_m), y), weight=0.5)
    for at_m in edges:
        canvas.line((axis.x(at_m), y - 3), (axis.x(at_m), y + 3), weight=0.8)
    for start, end in pairwise(edges):
        label = Label([f"{wording.piece_figure(end - start, show)} {show.length_unit}"], 7)
        if label.width < (end - start) * axis.per_m:
            canvas.write_if_free(label, axis.x((start + end) / 2), y + 0.5)
    checks = [c for c in view.checks if c.rule == "coupler" and c.at_m is not None]
    roomy = all((b - a) * axis.per_m > 48 for a, b in pairwise(edges[1:-1]))
    uses = [
        (highest_utilisation(c for c in checks if abs((c.at_m or 0) - at_m) < 1e-6), at_m)
        for at_m in view.found.couplers_m
    ]
    for use, at_m in sorted(((u, at) for u, at in uses if u is not None), reverse=True):
        text = ("coupler " if roomy else "") + wording.share(use)
        label = Label([text], 7, use > 1, ALARM if use > 1 else SOFT)
        canvas.write_if_free(label, axis.x(at_m), top + 1)
    return y + 10


def key_of(view: TrussView) -> list[tuple[Symbol, str]]:
    kinds = {part.kind for part in view.hung}
    exact = {node.exact for node in view.found.nodes}
    symbols: list[tuple[bool, Symbol, str]] = [
        (
            bool(view.found.couplers_m),
            lambda c, at: c.line((at[0], at[1] - 4), (at[0], at[1] + 4), weight=2.4),
            "coupler",
        ),
        (True in exact, lambda c, at: c.circle(at, 1.3), "node"),
        (False in exact, lambda c, at: c.circle(at, 1.3, PAPER), "node, estimated"),
        ("counterweight" in kinds, counterweight_symbol, "counterweight"),
        ("drop" in kinds, drop_symbol, "drop"),
        ("joint" in kinds, joint_symbol, "joint"),
    ]
    shades = shade_key() if is_shaded(view) else []
    return shades + [(symbol, text) for used, symbol, text in symbols if used]
