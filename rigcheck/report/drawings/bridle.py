"""A bridle to scale, with each leg's tension and the pull on each anchor."""

import math
from collections.abc import Sequence
from itertools import combinations

from rigcheck.common.units import Display, fixed
from rigcheck.engine.results import Leg, SupportResult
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
from rigcheck.report.drawings.placing import ALL_WAYS, NAME_WIDTH, label_near
from rigcheck.report.drawings.symbols import anchor_symbol
from rigcheck.report.font import shortened

HEIGHT = 205
PLAN_WIDTH = 130
ARROW = 17


def draw_bridle(support: SupportResult, apex_height_m: float, show: Display) -> str:
    """From the side, square on to its two farthest anchors; with three legs, also from above."""
    canvas = Canvas()
    x, y, _ = support.position
    offsets = [(leg.anchor[0] - x, leg.anchor[1] - y) for leg in support.legs]
    split = WIDTH - PLAN_WIDTH if len(offsets) > 2 else WIDTH
    ux, uy = _direction(offsets)
    side = [
        (dx * ux + dy * uy, leg.anchor[2] - apex_height_m)
        for (dx, dy), leg in zip(offsets, support.legs, strict=True)
    ]
    apex, *anchors = _fitted([(0.0, 0.0), *side], Box(95, 45, split - 95, HEIGHT - 45))
    _side(canvas, support, apex, anchors, Box(0, 0, split, HEIGHT), show)
    if split < WIDTH:
        _from_above(canvas, offsets, Box(split, 0, WIDTH, HEIGHT))
    return canvas.svg(0, HEIGHT)


def _direction(offsets: Sequence[XY]) -> XY:
    a, b = max(combinations([(0.0, 0.0), *offsets], 2), key=lambda pair: math.dist(*pair))
    a, b = sorted((a, b))
    length = math.dist(a, b)
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length else (1.0, 0.0)


def _fitted(points: Sequence[XY], box: Box) -> list[XY]:
    """Points with y up, at one scale both ways, in the middle of a box."""
    xs, ys = [p[0] for p in points], [p[1] for p in points]
    wide, high = max(max(xs) - min(xs), 1e-6), max(max(ys) - min(ys), 1e-6)
    scale = min((box.right - box.left) / wide, (box.bottom - box.top) / high)
    left = (box.left + box.right - wide * scale) / 2
    bottom = (box.top + box.bottom + high * scale) / 2
    return [(left + (x - min(xs)) * scale, bottom - (y - min(ys)) * scale) for x, y in points]


def _side(
    canvas: Canvas,
    support: SupportResult,
    apex: XY,
    anchors: Sequence[XY],
    frame: Box,
    show: Display,
) -> None:
    for anchor, leg in zip(anchors, support.legs, strict=True):
        canvas.guarded_line(apex, anchor, weight=1.2, dash="3 2" if _pushes(leg) else "")
        anchor_symbol(canvas, anchor)
        _pull(canvas, anchor, apex)
    hook = apex[0], apex[1] + 20
    canvas.arrow(apex, hook)
    canvas.lines.add_line(apex, hook, 4)
    canvas.circle(apex, 2.6, PAPER)
    name = shortened(support.name, NAME_WIDTH, 7.5, bold=True)
    # An angled hoist's own weight hangs at its anchor, and is no part of the tension.
    kg = support.roof_kg if support.legs[1:] else support.load_kg
    load = wording.NO_LOAD if kg is None else show.weight(kg)
    canvas.write(Label([name, load], titled=True), hook[0], hook[1] + 1, "middle")
    for n, (anchor, leg) in enumerate(zip(anchors, support.legs, strict=True), 1):
        label_near(canvas, _anchor_label(n, leg, show), anchor, frame, 5, over_lines=True)
    for n, (anchor, leg) in enumerate(zip(anchors, support.legs, strict=True), 1):
        label = _leg_label(n, leg, show)
        places = [between(apex, anchor, part) for part in (0.5, 0.65, 0.35)]
        outward = [(1 if anchor[0] >= apex[0] else -1, 1)]
        tries = ((at, ways) for ways in (outward, ALL_WAYS) for at in places)
        if not any(label_near(canvas, label, at, frame, 3, 8, ways=ways) for at, ways in tries):
            label_near(canvas, label, places[0], frame, over_lines=True)


def _pushes(leg: Leg) -> bool:
    return leg.tension_kg is not None and leg.tension_kg < 0


def _pull(canvas: Canvas, anchor: XY, apex: XY) -> None:
    """The two parts of the pull on the building: down, and toward the apex."""
    x, y = anchor
    if abs(apex[0] - x) < ARROW:
        return  # the leg itself is the arrow
    for tip in (x, y + ARROW), (x + math.copysign(ARROW, apex[0] - x), y):
        canvas.arrow(anchor, tip, SOFT)
        canvas.lines.add_line(anchor, tip, 3)


def _anchor_label(n: int, leg: Leg, show: Display) -> Label:
    pull = wording.anchor_pull(leg.vertical_kg, leg.horizontal_kg, show)
    return Label([f"Anchor {n}", *pull], titled=True)


def _leg_label(n: int, leg: Leg, show: Display) -> Label:
    tension = "" if leg.tension_kg is None else f": {show.weight(leg.tension_kg)}"
    lines = [
        f"Leg {n}{' would push' if _pushes(leg) else tension}",
        f"{show.length(leg.length_m)}, {fixed(leg.angle_deg, 1)}°",
    ]
    return Label(lines, titled=True, colour=ALARM if _pushes(leg) else INK)


def _from_above(canvas: Canvas, offsets: Sequence[XY], frame: Box) -> None:
    canvas.write(Label(["From above"], colour=SOFT), (frame.left + frame.right) / 2, 14, "middle")
    inner = Box(frame.left + 18, 45, frame.right - 18, HEIGHT - 45)
    apex, *anchors = _fitted([(0.0, 0.0), *offsets], inner)
    for anchor in anchors:
        canvas.guarded_line(apex, anchor, weight=1.2)
        anchor_symbol(canvas, anchor)
    canvas.circle(apex, 2.6, PAPER)
    for n, anchor in enumerate(anchors, 1):
        label_near(canvas, Label([str(n)], titled=True), anchor, frame, over_lines=True)
