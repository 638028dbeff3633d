"""Graphs along a truss, in line with its elevation: shear, moment, deflection and headroom."""

import math
import re
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from rigcheck.common.units import Display
from rigcheck.engine.results import Diagrams
from rigcheck.report.drawings.canvas import FAINT, INK, SOFT, WIDTH, Canvas, Label
from rigcheck.report.drawings.scales import Axis, round_step
from rigcheck.report.inputs import HeadroomPoint, HeadroomProfile
from rigcheck.report.views import TrussView

HEIGHT = 38
FILL = "#e4e9f0"
NEGLIGIBLE = 1e-3
"""A peak below this part of the graph's range, or below this figure, is not worth a label."""


def draw_diagrams(view: TrussView, found: Diagrams, show: Display) -> str:
    canvas, axis = Canvas(), Axis.of(view.planned)
    graphs: list[tuple[str, str, Sequence[float], Callable[[float], str]]] = [
        ("Shear", "design values", [-v for v in found.shear_kn], lambda v: show.force(-v)),
        ("Bending moment", "design values, sagging drawn down", found.moment_knm, show.moment),
    ]
    # An upright only shortens or stretches, and a graph of that would be read as its sway.
    if found.deflection_mm is not None and not view.planned.is_upright:

        def movement(mm: float) -> str:
            return f"{show.short_length(abs(mm) / 1000)} {'down' if mm > 0 else 'up'}"

        graphs.append(("Deflection", "static, exaggerated", found.deflection_mm, movement))
    y = 0.0
    for title, note, downward, figure in graphs:
        if not any(_shows(figure(peak)) for peak in (min(downward), max(downward))):
            y = _title(canvas, title, "too small to show", y) + 3
            continue
        y = _title(canvas, title, note, y)
        y = _graph(canvas, view, axis, found.at_m, downward, figure, y, show) + 3
    return canvas.svg(0, axis.draw(canvas, y, show))


def _shows(figure: str) -> bool:
    return bool(re.search("[1-9]", figure))


def _title(canvas: Canvas, title: str, note: str, top: float) -> float:
    box = canvas.write(Label([title], 8.5, titled=True), 0, top)
    canvas.write(Label([note], colour=SOFT), box.right + 4, top + 1)
    return box.bottom


def _guides(canvas: Canvas, view: TrussView, axis: Axis, top: float, bottom: float) -> None:
    for support in view.supports:
        x = axis.x(support.at_m or 0.0)
        canvas.line((x, top), (x, bottom), colour=FAINT, weight=0.5, dash="2 2")


def _peak(canvas: Canvas, text: str, x: float, top: float) -> None:
    label = Label([text])
    canvas.write(label, min(max(x, label.width / 2), WIDTH - label.width / 2), top, "middle")


def _graph(
    canvas: Canvas,
    view: TrussView,
    axis: Axis,
    at_m: Sequence[float],
    downward: Sequence[float],
    figure: Callable[[float], str],
    top: float,
    show: Display,
) -> float:
    """One curve, with its highest peak named above it and its lowest below. Gives the bottom."""
    up, down = min(0.0, *downward), max(0.0, *downward)
    least = NEGLIGIBLE * max(down - up, 1.0)
    scale = HEIGHT / (down - up) if down - up > least else 0.0
    top += 12 if -up > least else 3
    zero, bottom = top - up * scale, top + (down - up) * scale
    curve = [(axis.x(at), zero + v * scale) for at, v in zip(at_m, downward, strict=True)]
    ends = (axis.x(0), zero), (axis.x(axis.length_m), zero)
    canvas.shape(ends[0], *curve, ends[1], fill=FILL)
    _guides(canvas, view, axis, top, bottom)
    canvas.line(*ends, colour=SOFT, weight=0.5)
    canvas.line(*curve, colour=INK, weight=0.9)
    for value, label_top in ((up, top - 12), (down, bottom + 2)):
        if abs(value) > least and _shows(figure(value)):
            n = downward.index(value)
            canvas.circle(curve[n], 1.4)
            _peak(canvas, f"{figure(value)} at {show.length(at_m[n])}", curve[n][0], label_top)
    return bottom + (12 if down > least else 3)


def draw_headroom(view: TrussView, profile: HeadroomProfile, show: Display) -> str | None:
    """The extra load that fits at each place, and what stops it. None if none is known."""
    known = [point for point in profile.points if _is_known(point)]
    if not known:
        return None
    canvas, axis = Canvas(), Axis.of(view.planned)
    least, most = min(known, key=_extra), max(known, key=_extra)
    top, zero = 13.0, 13.0 + (1.6 * HEIGHT if _extra(most) > 0 else 0)
    scale = (zero - top) / (_extra(most) or 1.0)
    for is_known, run in groupby(profile.points, _is_known):
        if is_known:
            dots = [(axis.x(point.at_m), zero - _extra(point) * scale) for point in run]
            # A slope between two figures could promise more than fits, so the lower one holds.
            steps = [(x, max(a[1], b[1])) for a, b in pairwise(dots) for x in (a[0], b[0])]
            canvas.shape((dots[0][0], zero), *steps, (dots[-1][0], zero), fill=FILL)
            canvas.line(dots[0], *steps, dots[-1], weight=0.9)
            for dot in dots:
                canvas.circle(dot, 0.7)
    _guides(canvas, view, axis, top, zero)
    canvas.line((axis.x(0), zero), (axis.x(axis.length_m), zero), colour=SOFT, weight=0.5)
    for word, point, label_top in (("most", most, 1.0), ("least", least, zero + 2)):
        x = axis.x(point.at_m)
        canvas.circle((x, zero - _extra(point) * scale), 1.4)
        text = f"{word}: {show.weight(_extra(point), 'down')} at {show.length(point.at_m)}"
        _peak(canvas, text, x, label_top)
    _weight_scale(canvas, axis, _extra(most), zero, scale, show)
    y = _limits(canvas, known, axis, zero + 16)
    return canvas.svg(0, axis.draw(canvas, y + 3, show))


def _weight_scale(
    canvas: Canvas, axis: Axis, most_kg: float, zero: float, per_kg: float, show: Display
) -> None:
    """Level lines at round weights, to read the profile between its peaks."""
    if most_kg <= 0:
        return
    most = show.weight_value(most_kg)
    step = round_step(most / 4)
    for n in range(1, int(most / step) + 1):
        y = zero - n * step / show.weight_value(1.0) * per_kg
        canvas.line((axis.x(0), y), (axis.x(axis.length_m), y), colour=FAINT, weight=0.4)
        label = Label([f"{n * step:g}"], 6.5, colour=SOFT)
        canvas.write_if_free(label, axis.x(0) - 2, y - label.height / 2, "end")


def _is_known(point: HeadroomPoint) -> bool:
    return point.extra_kg is not None and math.isfinite(point.extra_kg)


def _extra(point: HeadroomPoint) -> float:
    return point.extra_kg or 0.0


def _limits(canvas: Canvas, points: Sequence[HeadroomPoint], axis: Axis, y: float) -> float:
    """A bracket under each stretch that one rule governs, named where there is room."""
    runs = [(rule, [axis.x(p.at_m) for p in run]) for rule, run in groupby(points, _rule)]
    for rule, xs in sorted(runs, key=lambda run: run[1][0] - run[1][-1]):
        bracket = (xs[0], y - 2), (xs[0], y), (xs[-1], y), (xs[-1], y - 2)
        canvas.line(*bracket, colour=SOFT, weight=0.5)
        label = Label([rule], 7, colour=SOFT)
        if rule and label.width < xs[-1] - xs[0] + 12:
            canvas.write_if_free(label, (xs[0] + xs[-1]) / 2, y + 0.5)
    return y + 10


def _rule(point: HeadroomPoint) -> str:
    return point.governs
