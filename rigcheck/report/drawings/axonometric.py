"""The whole rig from the front, the right and above, with each truss shaded by utilisation."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise

from rigcheck.engine.results import SupportResult
from rigcheck.plan.model import Point
from rigcheck.report.drawings.canvas import INK, PAPER, SOFT, WIDTH, XY, Box, Canvas, Label, between
from rigcheck.report.drawings.placing import label_near
from rigcheck.report.drawings.projection import plate
from rigcheck.report.drawings.scales import (
    depth_m,
    draw_key,
    shade,
    shade_key,
    truss_shade,
    width_m,
)
from rigcheck.report.drawings.symbols import anchor_symbol
from rigcheck.report.font import shortened
from rigcheck.report.views import TrussView

TURN, TILT = math.radians(30), math.radians(25)
TOWARD_VIEWER = math.sin(TURN) * math.cos(TILT), -math.cos(TURN) * math.cos(TILT), math.sin(TILT)
TALLEST, BORDER = 195, 20
CHAIN_M = 1.0
"""How much of a chain or a stand is drawn. The plan does not give the roof's height."""
MOST_SLICES, MOST_LABELLED = 400, 60

_Stroke = tuple[float, Callable[[], None]]
"""Something to draw, and how near it is. The nearest is drawn last, and hides what is behind."""


def _near(point: Point) -> float:
    return sum(a * b for a, b in zip(point, TOWARD_VIEWER, strict=True))


def _flat(point: Point) -> XY:
    x, y, z = point
    away = y * math.cos(TURN) - x * math.sin(TURN)
    return x * math.cos(TURN) + y * math.sin(TURN), -z * math.cos(TILT) - away * math.sin(TILT)


def _moved(point: Point, *steps: tuple[Point, float]) -> Point:
    x, y, z = (point[n] + sum(way[n] * far for way, far in steps) for n in range(3))
    return x, y, z


def _axes(view: TrussView) -> tuple[Point, Point, Point]:
    """Along a truss, across it, and toward its top face."""
    heading, rake = math.radians(view.planned.heading_deg), math.radians(view.planned.rake_deg)
    cos, sin, level, rise = math.cos(heading), math.sin(heading), math.cos(rake), math.sin(rake)
    return (cos * level, sin * level, rise), (-sin, cos, 0.0), (-cos * rise, -sin * rise, level)


class _Picture:
    def __init__(self, points: Sequence[Point]) -> None:
        self.canvas = Canvas()
        xs, ys = zip(*map(_flat, points), strict=True)
        wide, high = max(max(xs) - min(xs), 1.0), max(max(ys) - min(ys), 1.0)
        self.per_m = min((WIDTH - 5 * BORDER) / wide, TALLEST / high, 55)
        self._origin = (
            WIDTH / 2 - (min(xs) + max(xs)) / 2 * self.per_m,
            BORDER - min(ys) * self.per_m,
        )
        self.frame = Box(0, 0, WIDTH, high * self.per_m + 2 * BORDER)

    def at(self, point: Point) -> XY:
        x, y = _flat(point)
        return self._origin[0] + x * self.per_m, self._origin[1] + y * self.per_m

    def truss(self, view: TrussView, slice_m: float) -> Iterator[_Stroke]:
        """In slices, since a long truss can be in front of one neighbour and behind another."""
        along, across, up = _axes(view)
        wide = max(width_m(view.planned), 2.5 / self.per_m) / 2
        deep = max(depth_m(view.planned), 2.5 / self.per_m) / 2
        # The corner nearest the viewer, between the two that bound the faces in sight.
        a, b = (math.copysign(half, _near(way)) for half, way in ((wide, across), (deep, up)))
        corners = (-a, b), (a, b), (a, -b), (-a, -b)
        length_m, start = view.found.length_m, view.found.start

        def section(at_m: float) -> list[XY]:
            return [self.at(_moved(start, (along, at_m), (across, u), (up, v))) for u, v in corners]

        slices = math.ceil(length_m / slice_m)
        for first, last in pairwise(length_m * n / slices for n in range(slices + 1)):
            draw = partial(self._slice, section(first), section(last), truss_shade(view))
            yield _near(_moved(start, (along, (first + last) / 2))), draw
        front, back = (length_m, 0.0) if _near(along) > 0 else (0.0, length_m)
        cap = partial(
            self.canvas.shape, *section(front), fill=truss_shade(view), edge=INK, weight=0.4
        )
        yield _near(_moved(start, (along, front))), cap
        for at_m in (back, *view.found.couplers_m):
            ring = partial(self.canvas.line, *section(at_m)[:3], weight=0.4)
            yield _near(_moved(start, (along, at_m))) + abs(_near(along)) * slice_m / 2 + 1e-6, ring
        self.canvas.lines.add_line(self.at(start), self.at(view.found.end), 2 * wide * self.per_m)

    def _slice(self, one: Sequence[XY], other: Sequence[XY], fill: str) -> None:
        self.canvas.shape(*one[:3], *other[2::-1], fill=fill, edge=fill, weight=0.3)
        for start, end in zip(one[:3], other, strict=False):
            self.canvas.line(start, end, weight=0.4)

    def panels(self, view: TrussView) -> Iterator[_Stroke]:
        along = _axes(view)[0]
        for load in view.planned.spread_loads:
            if load.panel_m and not view.planned.is_upright:
                rise = (0.0, 0.0, load.panel_m if load.side == "above" else -load.panel_m)
                places = (load.from_m, 0), (load.to_m, 0), (load.to_m, 1), (load.from_m, 1)
                corners = [_moved(view.found.start, (along, at), (rise, z)) for at, z in places]
                outline = map(self.at, [*corners, corners[0]])
                yield -math.inf, partial(self.canvas.line, *outline, colour=SOFT, dash="3 2")

    def support(self, support: SupportResult, ends: Sequence[Point]) -> Iterator[_Stroke]:
        if support.base:
            fill = (
                shade(support.utilisation)
                if support.base.ballast_required_kg is not None
                else PAPER
            )
            corners = [self.at(end) for end in ends]
            yield -math.inf, partial(self.canvas.shape, *corners, fill=fill)
            yield -math.inf, partial(self.canvas.guarded_line, *corners, corners[0])
            return
        if support.truss is None:
            box = Box.around(self.at(support.position), 3.5)
            load = box._replace(top=box.top + 3.5, bottom=box.bottom + 3.5)
            self.canvas.labels.add(load)
            yield math.inf, partial(self.canvas.rectangle, load, shade(support.utilisation), INK)
        for end in ends:
            line = self.at(support.position), self.at(end)
            middle = (_near(support.position) + _near(end)) / 2
            yield middle, partial(self.canvas.guarded_line, *line, weight=0.7)
            if support.legs:
                yield math.inf, partial(anchor_symbol, self.canvas, line[1])
            elif not support.hung_from:
                yield math.inf, partial(self.canvas.circle, line[1], 1.8)

    def compass(self) -> None:
        origin = 12.0, self.frame.bottom - 14
        for name, way in zip("xyz", ((1, 0, 0), (0, 1, 0), (0, 0, 1)), strict=True):
            x, y = _flat(way)
            self.canvas.arrow(origin, (origin[0] + 20 * x, origin[1] + 20 * y), SOFT, 3)
            place = origin[0] + 26 * x, origin[1] + 26 * y - 5
            self.canvas.write(Label([name], 7, colour=SOFT), *place, "middle")


def _ends(support: SupportResult, upper: Point | None) -> list[Point]:
    """Where a support's chain, legs or stand end, or the corners of its base."""
    x, y, z = support.position
    if support.base:
        return plate(support) or [support.position]
    if support.legs:
        return [leg.anchor for leg in support.legs]
    return [upper or (x, y, z + (-CHAIN_M if support.type == "stand" else CHAIN_M))]


def draw_axonometric(views: Sequence[TrussView], supports: Sequence[SupportResult]) -> str:
    uppers = {
        part.name: _moved(view.found.start, (_axes(view)[0], part.at_m))
        for view in views
        for part in view.hung
        if part.kind == "drop"
    }
    ends = {s.name: _ends(s, uppers.get(s.name)) for s in supports}
    places = [end for view in views for end in (view.found.start, view.found.end)]
    places += [at for s in supports for at in (s.position, *ends[s.name])]
    picture = _Picture(places + [top for view in views for top in _panel_reach(view)])
    slice_m = max(0.5, sum(view.found.length_m for view in views) / MOST_SLICES)
    strokes = [s for view in views for s in (*picture.panels(view), *picture.truss(view, slice_m))]
    strokes += [stroke for s in supports for stroke in picture.support(s, ends[s.name])]
    for _, draw in sorted(strokes, key=lambda stroke: stroke[0]):
        draw()
    picture.compass()
    if len(views) + len(ends) <= MOST_LABELLED:
        _names(picture, supports, ends, views)
    key = shade_key(any(view.status == "unverified" for view in views))
    return picture.canvas.svg(0, draw_key(picture.canvas, key, picture.frame.bottom + 2))


def _panel_reach(view: TrussView) -> Iterator[Point]:
    for load in view.planned.spread_loads:
        rise = (load.panel_m or 0.0) * (1 if load.side == "above" else -1)
        yield from ((x, y, z + rise) for x, y, z in (view.found.start, view.found.end))


def _names(
    picture: _Picture,
    supports: Sequence[SupportResult],
    ends: dict[str, list[Point]],
    views: Sequence[TrussView],
) -> None:
    for support in supports:
        plain = not (support.legs or support.hung_from)
        at = max(ends[support.name], key=_near) if plain else support.position
        label = Label([shortened(support.name, 76, 7, bold=True)], 7, titled=True)
        label_near(picture.canvas, label, picture.at(at), picture.frame, 3, 24)
    for view in views:
        middle = between(picture.at(view.found.start), picture.at(view.found.end), 0.5)
        label = Label([shortened(view.found.name, 90, 8)], 8, colour=SOFT)
        label_near(picture.canvas, label, middle, picture.frame, 5, 30)
