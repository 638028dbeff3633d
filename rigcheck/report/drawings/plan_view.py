"""The whole rig from above, to scale, with each point labelled with its load."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rigcheck.common.units import Display
from rigcheck.engine.results import SupportResult
from rigcheck.plan.model import Point
from rigcheck.report.drawings.canvas import ALARM, INK, PAPER, SOFT, XY, Box, Canvas, Label, between
from rigcheck.report.drawings.placing import ALL_WAYS, label_near
from rigcheck.report.drawings.projection import Projection, plate, spot
from rigcheck.report.drawings.scales import Symbol, depth_m, draw_key, shade_key, ticks, truss_shade
from rigcheck.report.drawings.symbols import anchor_symbol
from rigcheck.report.font import shortened
from rigcheck.report.points import label_loads
from rigcheck.report.views import TrussView

MOST_ON_A_SHEET = 400
LABEL_SIZES = (7.5, 6.5, 5.5)
"""Tried in turn until every point has its label close by."""


class Sheet(NamedTuple):
    """A drawing, and how many of its points were too crowded to label."""

    svg: str
    unlabelled: int


class _Rig(NamedTuple):
    views: Sequence[TrussView]
    supports: Sequence[SupportResult]
    is_placed: bool


def draw_plan_views(
    views: Sequence[TrussView], supports: Sequence[SupportResult], show: Display, is_placed: bool
) -> list[Sheet]:
    """The whole rig and, if that has no room for every label, details at a larger scale."""
    ends = [end for view in views for end in (view.found.start, view.found.end)]
    rig, page = _Rig(views, supports, is_placed), Projection.of([*ends, *_places(supports)])
    if whole := _sheet(page, rig, supports, show):
        return [whole]
    bare = _sheet(page, rig, [], show)
    assert bare
    return [bare, *_details(rig, supports, show)]


def _places(supports: Sequence[SupportResult]) -> list[Point]:
    places = [at for s in supports for at in (s.position, *(leg.anchor for leg in s.legs))]
    return places + [corner for support in supports for corner in plate(support)]


def _details(rig: _Rig, supports: Sequence[SupportResult], show: Display) -> Iterator[Sheet]:
    """Halves the points along their longer side, until each half can be labelled."""
    lines = (sorted({spot(s.position)[n] for s in supports}) for n in (0, 1))
    axis, places = max(enumerate(lines), key=lambda line: line[1][-1] - line[1][0])
    parts = [supports]
    if places[1:]:
        cut = places[len(places) // 2]
        parts = [
            [s for s in supports if (spot(s.position)[axis] < cut) == before]
            for before in (True, False)
        ]
    for part in parts:
        sheet = _sheet(Projection.of(_places(part)), rig, part, show, insist=len(parts) == 1)
        yield from [sheet] if sheet else _details(rig, part, show)


def _sheet(
    page: Projection,
    rig: _Rig,
    labelled: Sequence[SupportResult],
    show: Display,
    insist: bool = False,
) -> Sheet | None:
    """None if a label finds no clear place. With `insist`, labels may cover lines."""
    if len(labelled) > MOST_ON_A_SHEET and not insist:
        return None
    views, seen = rig.views, [s for s in rig.supports if page.shows(s.position)]
    for size in LABEL_SIZES:
        canvas, last_try = Canvas(), insist and size == LABEL_SIZES[-1]
        bottom = _frame(canvas, page, show, rig.is_placed)
        for support in seen:
            _plate(canvas, page, support)
        # The lowest is drawn last: a sub-hung truss is small, and would be lost under its mother.
        for view in sorted(views, key=lambda view: -view.found.start[2]):
            _truss(canvas, page, view)
        for support in seen:
            _point(canvas, page, support)
        unlabelled = _label_points(canvas, page, labelled, size, show, last_try)
        if last_try or not unlabelled:
            for view in views:
                _name(canvas, page, view, size)
            return Sheet(canvas.svg(0, draw_key(canvas, _key(views, seen), bottom + 4)), unlabelled)
    return None


def _frame(canvas: Canvas, page: Projection, show: Display, has_y: bool) -> float:
    """A grid, with the plan's own coordinates along its edges. Gives the bottom edge."""
    left, top, right, bottom = page.frame
    (x_m, y_m), grid = page.centre, "#e6e8ec"
    across, up = (right - left) / 2 / page.per_m, (bottom - top) / 2 / page.per_m
    axis_name = Label([f"x, {show.length_unit}"], 7, titled=True, colour=SOFT)
    canvas.write(axis_name, right, bottom + 2, "end")
    if has_y:
        canvas.write(Label([f"y, {show.length_unit}"], 7, True, SOFT), left - 3, top, "end")
    for at_m, text in ticks(x_m - across, x_m + across, page.per_m, show):
        x = page.place((at_m, 0))[0]
        canvas.line((x, top), (x, bottom), colour=grid, weight=0.4)
        canvas.write_if_free(Label([text], 7, colour=SOFT), x, bottom + 2)
    for at_m, text in ticks(y_m - up, y_m + up, page.per_m, show) if has_y else ():
        y = page.place((0, at_m))[1]
        canvas.line((left, y), (right, y), colour=grid, weight=0.4)
        if y > top + 5:
            canvas.write_if_free(Label([text], 7, colour=SOFT), left - 3, y - 4.5, "end")
    canvas.rectangle(page.frame, "none", SOFT, 0.5)
    return bottom + 12


def _truss(canvas: Canvas, page: Projection, view: TrussView) -> None:
    seen = page.clipped(view.found.start, view.found.end)
    if seen is None:
        return
    start, end = seen
    half = min(max(depth_m(view.planned) * page.per_m, 2.5), 10.0) / 2
    length = math.dist(start, end)
    fill = truss_shade(view)
    if length < 0.5:  # an upright
        canvas.rectangle(Box.around(start, half + 1), fill, INK)
        canvas.lines.add(Box.around(start, half + 1))
        return
    dx, dy = (start[1] - end[1]) / length * half, (end[0] - start[0]) / length * half
    sides = ((start, 1), (end, 1), (end, -1), (start, -1))
    canvas.shape(*((x + s * dx, y + s * dy) for (x, y), s in sides), fill=fill, edge=INK)
    canvas.lines.add_line(start, end, 2 * half)
    for at_m in view.found.couplers_m:
        at = between(view.found.start[:2], view.found.end[:2], at_m / view.found.length_m)
        if page.shows(at):
            x, y = page.place(at)
            canvas.line((x + dx, y + dy), (x - dx, y - dy))


def _plate(canvas: Canvas, page: Projection, support: SupportResult) -> None:
    if corners := [page.place(corner) for corner in plate(support)]:
        canvas.shape(*corners, fill="#f3f4f6")
        canvas.guarded_line(*corners, corners[0])


def _point(canvas: Canvas, page: Projection, support: SupportResult) -> None:
    at = page.place(support.position)
    for leg in support.legs:
        canvas.guarded_line(*page.clipped(support.position, leg.anchor) or (), dash="3 1.5")
        if page.shows(leg.anchor):
            anchor_symbol(canvas, page.place(leg.anchor))
    _symbol(support)[0](canvas, at)
    canvas.labels.add(Box.around(at, 3.2))


def _label_points(
    canvas: Canvas,
    page: Projection,
    supports: Sequence[SupportResult],
    size: float,
    show: Display,
    last_try: bool,
) -> int:
    stacks: dict[XY, list[SupportResult]] = {}
    for support in supports:
        stacks.setdefault(spot(support.position), []).append(support)
    unlabelled = 0
    for stack in stacks.values():
        label, at = _label(stack, size, show), page.place(stack[0].position)
        if not label_near(canvas, label, at, page.frame, over_lines=last_try):
            unlabelled += len(stack)
            if not last_try:
                break
    return unlabelled


def _label(stack: Sequence[SupportResult], size: float, show: Display) -> Label:
    """Points above one another share a label, with a line each from the top down."""
    entries = []
    for support in sorted(stack, key=lambda support: -support.position[2]):
        name = shortened(support.name, size * 10, size, bold=True)
        entries.append([name, *label_loads(support, show)])
    colour = ALARM if any((support.utilisation or 0) > 1 for support in stack) else INK
    if len(entries) == 1:
        return Label(entries[0], size, True, colour)
    return Label([f"{name}: {', '.join(loads)}" for name, *loads in entries], size, False, colour)


def _name(canvas: Canvas, page: Projection, view: TrussView, size: float) -> None:
    """A truss's name, beside it or off an end."""
    seen = page.clipped(view.found.start, view.found.end)
    if seen is None:
        return
    start, end = seen
    label = Label([shortened(view.found.name, 90, size + 1)], size + 1, colour=SOFT)
    length = math.dist(start, end) or 1.0
    across, down = (round((b - a) / length) for a, b in zip(start, end, strict=True))
    beside = [(between(start, end, part), ALL_WAYS) for part in (0.5, 0.4, 0.6, 0.25, 0.75)]
    in_line = [(start, [(-across, -down)]), (end, [(across, down)])]
    # Inside a grid, a name beside a truss could be read as the crossing truss's.
    in_grid = sum(part.kind == "joint" for part in view.hung) > 3
    for at, ways in [*in_line, *beside] if in_grid else [*beside, *in_line]:
        if label_near(canvas, label, at, page.frame, 4, reach=11, ways=ways):
            return
    label_near(canvas, label, beside[0][0], page.frame)


def _symbol(support: SupportResult) -> tuple[Symbol, str]:
    if support.hung_from:
        return lambda canvas, at: canvas.circle(at, 2.8, PAPER), "drop from a truss"
    if support.type in ("stand", "base"):
        return lambda canvas, at: canvas.rectangle(Box.around(at, 2.8), INK, PAPER), support.type
    return lambda canvas, at: canvas.circle(at, 3, INK, PAPER), "point on the building"


def _key(views: Sequence[TrussView], supports: Sequence[SupportResult]) -> list[tuple[Symbol, str]]:
    symbols = {text: symbol for symbol, text in map(_symbol, supports)}
    if any(support.legs for support in supports):
        symbols["anchor"] = anchor_symbol
    unverified = any(view.status == "unverified" for view in views)
    return shade_key(unverified) * bool(views) + [
        (symbol, text) for text, symbol in symbols.items()
    ]
