"""The whole rig from above, to scale, with each point labelled with its load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rigcheck.plan.model import Point
from rigcheck.report import wording
from rigcheck.report.drawings.canvas import (
    ALARM,
    INK,
    PAPER,
    SOFT,
    WIDTH,
    XY,
    Box,
    Canvas,
    Label,
    between,
)
from rigcheck.report.drawings.placing import label_near
from rigcheck.report.drawings.scales import Symbol, depth_m, draw_key, shade, shade_key, ticks
from rigcheck.report.font import shortened
from rigcheck.report.views import TrussView
from rigcheck.results import SupportResult
from rigcheck.units import Display

RULER = 30
BORDER = 42
TALLEST = 520
LABEL_SIZES = (7.5, 6.5, 5.5, 4.8)
"""Tried in turn until every point has its label close by."""


@dataclass(frozen=True, slots=True)
class _Projection:
    """x to the right and y up the page, with the rig in the middle of `frame`."""

    centre: XY
    per_m: float
    frame: Box

    @classmethod
    def of(cls, points: Sequence[Point]) -> "_Projection":
        xs, ys = [p[0] for p in points], [p[1] for p in points]
        wide, deep = max(max(xs) - min(xs), 2.0), max(ys) - min(ys)
        tallest = TALLEST if len(points) > 40 else 0.6 * TALLEST
        per_m = min((WIDTH - RULER - 2 * BORDER) / wide, tallest / max(deep, 2.0))
        centre = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
        return cls(centre, per_m, Box(RULER, 1, WIDTH - 1, deep * per_m + 2 * BORDER))

    def place(self, point: Sequence[float]) -> XY:
        left, top, right, bottom = self.frame
        return (
            (left + right) / 2 + (point[0] - self.centre[0]) * self.per_m,
            (top + bottom) / 2 - (point[1] - self.centre[1]) * self.per_m,
        )


def draw_plan_view(views: Sequence[TrussView], show: Display) -> tuple[str, int]:
    """The drawing, and how many points were too crowded to label."""
    supports = [support for view in views for support in view.supports]
    ends = [end for view in views for end in (view.found.start, view.found.end)]
    anchors = [leg.anchor for support in supports for leg in support.legs]
    page = _Projection.of([*ends, *anchors, *(support.position for support in supports)])
    sizes = LABEL_SIZES[len(supports) > 60 :]
    for size in sizes:
        canvas = Canvas()
        bottom = _frame(canvas, page, show)
        # The lowest is drawn last: a sub-hung truss is small, and would be lost under its mother.
        for view in sorted(views, key=lambda view: -view.found.start[2]):
            _truss(canvas, page, view)
        for support in supports:
            _point(canvas, page, support)
        unlabelled = _label_points(canvas, page, supports, size, show, size == sizes[-1])
        if not unlabelled:
            break
    for view in views:
        _name(canvas, page, view, size)
    return canvas.svg(0, draw_key(canvas, _key(supports), bottom + 4)), unlabelled


def _frame(canvas: Canvas, page: _Projection, show: Display) -> float:
    """A grid, with the plan's own coordinates along its edges. Gives the bottom edge."""
    left, top, right, bottom = page.frame
    (x_m, y_m), grid = page.centre, "#e6e8ec"
    across, up = (right - left) / 2 / page.per_m, (bottom - top) / 2 / page.per_m
    axis_name = Label([f"x, {show.length_unit}"], 7, titled=True, colour=SOFT)
    canvas.write(axis_name, right, bottom + 2, "end")
    canvas.write(Label([f"y, {show.length_unit}"], 7, True, SOFT), left - 3, top, "end")
    for at_m, text in ticks(x_m - across, x_m + across, page.per_m, show):
        x = page.place((at_m, 0))[0]
        canvas.line((x, top), (x, bottom), colour=grid, weight=0.4)
        canvas.write_if_free(Label([text], 7, colour=SOFT), x, bottom + 2)
    for at_m, text in ticks(y_m - up, y_m + up, page.per_m, show):
        y = page.place((0, at_m))[1]
        canvas.line((left, y), (right, y), colour=grid, weight=0.4)
        if y > top + 5:
            canvas.write_if_free(Label([text], 7, colour=SOFT), left - 3, y - 4.5, "end")
    canvas.rectangle(page.frame, "none", SOFT, 0.5)
    return bottom + 12


def _truss(canvas: Canvas, page: _Projection, view: TrussView) -> None:
    start, end = page.place(view.found.start), page.place(view.found.end)
    half = min(max(depth_m(view.planned) * page.per_m, 2.5), 10.0) / 2
    length = math.dist(start, end)
    fill = shade(view.utilisation)
    if length < 0.5:  # an upright
        canvas.rectangle(Box.around(start, half + 1), fill, INK)
        return
    dx, dy = (start[1] - end[1]) / length * half, (end[0] - start[0]) / length * half
    sides = ((start, 1), (end, 1), (end, -1), (start, -1))
    canvas.shape(*((x + s * dx, y + s * dy) for (x, y), s in sides), fill=fill, edge=INK)
    canvas.lines.add_line(start, end, 2 * half)
    for at_m in view.found.couplers_m:
        x, y = between(start, end, at_m / view.found.length_m)
        canvas.line((x + dx, y + dy), (x - dx, y - dy))


def _point(canvas: Canvas, page: _Projection, support: SupportResult) -> None:
    at = page.place(support.position)
    for leg in support.legs:
        anchor = page.place(leg.anchor)
        canvas.guarded_line(at, anchor, dash="3 1.5")
        anchor_symbol(canvas, anchor)
    _symbol(support)[0](canvas, at)
    canvas.labels.add(Box.around(at, 3.2))


def _label_points(
    canvas: Canvas,
    page: _Projection,
    supports: Sequence[SupportResult],
    size: float,
    show: Display,
    last_try: bool,
) -> int:
    unlabelled = 0
    for support in supports:
        name = shortened(support.name, size * 9, size, bold=True)
        colour = ALARM if (support.utilisation or 0) > 1 else INK
        label = Label([name, wording.support_load(support, show)], size, True, colour)
        at = page.place(support.position)
        unlabelled += not label_near(canvas, label, at, page.frame, over_lines=last_try)
        if unlabelled and not last_try:
            break
    return unlabelled


def _name(canvas: Canvas, page: _Projection, view: TrussView, size: float) -> None:
    """A truss's name, beside it or else off an end."""
    start, end = page.place(view.found.start), page.place(view.found.end)
    label = Label([shortened(view.found.name, 90, size + 1)], size + 1, colour=SOFT)
    places = [between(start, end, part) for part in (0.5, 0.4, 0.6, 0.25, 0.75, 0, 1)]
    if len(view.hung) and sum(part.kind == "joint" for part in view.hung) > 3:
        places.reverse()  # inside a grid, a name could be read as the crossing truss's
    if not any(label_near(canvas, label, at, page.frame, 4, reach=10) for at in places):
        label_near(canvas, label, places[0], page.frame)


def anchor_symbol(canvas: Canvas, at: XY) -> None:
    x, y = at
    canvas.shape((x, y + 2.5), (x + 3.2, y - 3), (x - 3.2, y - 3), fill=INK)
    canvas.labels.add(Box.around(at, 3.2))


def _symbol(support: SupportResult) -> tuple[Symbol, str]:
    if support.hung_from:
        return lambda canvas, at: canvas.circle(at, 2.8, PAPER), "drop from a truss"
    if support.type == "stand":
        return lambda canvas, at: canvas.rectangle(Box.around(at, 2.8), INK, PAPER), "stand"
    return lambda canvas, at: canvas.circle(at, 3, INK, PAPER), "point on the building"


def _key(supports: Sequence[SupportResult]) -> list[tuple[Symbol, str]]:
    symbols = {text: symbol for symbol, text in map(_symbol, supports)}
    if any(support.legs for support in supports):
        symbols["bridle anchor"] = anchor_symbol
    return shade_key() + [(symbol, text) for text, symbol in symbols.items()]
