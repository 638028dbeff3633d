"""An upright truss as it stands, to scale: pieces on the left, and loads on the right."""

from collections.abc import Sequence
from itertools import pairwise

from rigcheck.common.units import Display
from rigcheck.engine.results import SupportResult
from rigcheck.report import standing, wording
from rigcheck.report.drawings.canvas import (
    ALARM,
    INK,
    LABEL_SIZE,
    SOFT,
    WIDTH,
    XY,
    Box,
    Canvas,
    Label,
)
from rigcheck.report.drawings.elevation import draw_body, is_shaded, key_of
from rigcheck.report.drawings.placing import Callout, merged, spread
from rigcheck.report.drawings.scales import depth_m, draw_key, shade, ticks
from rigcheck.report.drawings.symbols import counterweight_symbol, drop_symbol, joint_symbol
from rigcheck.report.font import shortened
from rigcheck.report.views import TrussView

TALLEST, WIDEST = 135.0, 24.0
AXIS_X, RULER_X, PIECES_X, LABELS_X = 170.0, 50.0, 110.0, 250.0
PITCH = 10.5
MOST_LABELS = 40
NAME_WIDTH = 110
PLATE = 3.0


class _Scale:
    """From a place along the truss to a height on the page, whichever end is uppermost."""

    def __init__(self, view: TrussView) -> None:
        truss, labels = view.planned, len(view.hung) + len(view.supports)
        self.room = max(TALLEST, PITCH * min(labels, MOST_LABELS))
        self.per_m = min(self.room / truss.length_m, WIDEST / depth_m(truss))
        self.height = self.per_m * truss.length_m
        self.half = max(depth_m(truss) * self.per_m, 3.0) / 2
        self._rises = truss.rake_deg > 0

    def y(self, at_m: float) -> float:
        return self.height - at_m * self.per_m if self._rises else at_m * self.per_m

    def place(self, at_m: float, across: float) -> XY:
        return AXIS_X - self.half + across, self.y(at_m)


def draw_tower(view: TrussView, show: Display) -> str:
    canvas, scale = Canvas(), _Scale(view)
    callouts = [_support(canvas, view, support, scale, show) for support in view.supports]
    draw_body(canvas, view, scale.place, 2 * scale.half)
    for part in view.hung:
        y, side = scale.y(part.at_m), AXIS_X + scale.half
        if part.kind == "spread":
            ends = (side + 4, y), (side + 4, scale.y(part.to_m))
            canvas.line(*ends, colour=SOFT, weight=2, dash="0.6 1.2")
            y = (y + ends[1][1]) / 2
        elif part.kind == "joint":
            joint_symbol(canvas, (AXIS_X, y))
        elif part.kind == "load":
            canvas.line((side, y), (side + 7, y))
            canvas.arrow((side + 7, y), (side + 7, y + 9))
        else:
            (drop_symbol if part.kind == "drop" else counterweight_symbol)(canvas, (side + 6, y))
        figure = ", ".join(filter(None, [part.weight, part.remark * (part.kind == "joint")]))
        callouts.append(Callout(y, part.name, figure))
    top, bottom = _labels(canvas, callouts, scale)
    _dimensions(canvas, view, scale, show)
    return canvas.svg(
        min(top, -20 if _hangs(view) else -6),
        draw_key(canvas, key_of(view), max(bottom, scale.height + 12) + 4),
    )


def _hangs(view: TrussView) -> bool:
    return any(support.type not in ("base", "stand") for support in view.supports)


def _support(
    canvas: Canvas, view: TrussView, support: SupportResult, scale: _Scale, show: Display
) -> Callout:
    y, fill = scale.y(support.at_m or 0.0), shade(support.utilisation if is_shaded(view) else None)
    figure = wording.support_load(support, show)
    if base := support.base:
        half = min(max((base.size_m or (0, 0))[0] * scale.per_m / 2, scale.half + 8), 52)
        canvas.rectangle(Box(AXIS_X - half, y, AXIS_X + half, y + PLATE), fill, INK)
        canvas.line((AXIS_X - half - 8, y + PLATE), (AXIS_X + half + 8, y + PLATE), weight=1.1)
        for side in (-1, 1) if base.ballast_kg else ():
            left, right = sorted(AXIS_X + side * x for x in (scale.half + 2, half - 1))
            canvas.rectangle(Box(left, y - 6, right, y), SOFT)
        figure += f"; {standing.ballast(base, show)}"
    else:
        end = y + (10 if support.type == "stand" else -16)
        canvas.line((AXIS_X, y), (AXIS_X, end), weight=0.9)
        canvas.circle((AXIS_X, end), 3, fill)
    return Callout(y, support.name, figure, (support.utilisation or 0) > 1)


def _labels(canvas: Canvas, callouts: Sequence[Callout], scale: _Scale) -> tuple[float, float]:
    """Each as near its height as its neighbours allow. Gives their top and bottom."""
    shift = (scale.room - scale.height) / 2 + PITCH / 2
    placed = [Callout(c.x + shift, c.name, c.figure, c.alarm) for c in callouts]
    room = scale.room + PITCH
    row = merged(sorted(placed, key=lambda callout: callout.x), MOST_LABELS, room)
    ys = [y - shift for y in spread([callout.x for callout in row], [PITCH] * len(row), room)]
    for callout, y in zip(row, ys, strict=True):
        at = callout.x - shift
        path = (AXIS_X + scale.half + 12, at), (LABELS_X - 22, at), (LABELS_X - 3, y)
        canvas.line(*path, colour=SOFT, weight=0.35)
        colour = ALARM if callout.alarm else INK
        name = Label(
            [shortened(callout.name, NAME_WIDTH, LABEL_SIZE, True)], titled=True, colour=colour
        )
        box = canvas.write(name, LABELS_X, y - name.height / 2)
        figure = shortened(callout.figure, WIDTH - box.right - 9, LABEL_SIZE)
        canvas.write(Label([figure], colour=colour), box.right + 3, box.top)
    return min(ys, default=0) - PITCH, max(ys, default=0) + PITCH


def _dimensions(canvas: Canvas, view: TrussView, scale: _Scale, show: Display) -> None:
    length_m = view.found.length_m
    canvas.line((RULER_X, 0), (RULER_X, scale.height), colour=SOFT, weight=0.5)
    for at_m, text in [(length_m, show.length(length_m)), *ticks(0, length_m, scale.per_m, show)]:
        y, label = scale.y(at_m), Label([text], 7, colour=SOFT)
        canvas.line((RULER_X - 3, y), (RULER_X, y), colour=SOFT, weight=0.5)
        canvas.write_if_free(label, RULER_X - 5, y - label.height / 2, "end")
    if view.planned.pieces_m is None:
        return
    edges = (0.0, *view.found.couplers_m, length_m)
    canvas.line((PIECES_X, 0), (PIECES_X, scale.height), weight=0.5)
    for at_m in edges:
        canvas.line((PIECES_X - 3, scale.y(at_m)), (PIECES_X + 3, scale.y(at_m)), weight=0.8)
    for start, end in pairwise(edges):
        label = Label([f"{wording.piece_figure(end - start, show)} {show.length_unit}"], 7)
        y = scale.y((start + end) / 2) - label.height / 2
        canvas.write_if_free(label, PIECES_X - 4, y, "end")
