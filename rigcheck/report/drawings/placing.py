"""Puts labels where they cover nothing: in a row beside a truss, or around a point."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from rigcheck.report.drawings.canvas import (
    ALARM,
    INK,
    LABEL_SIZE,
    LINE_HEIGHT,
    SOFT,
    WIDTH,
    XY,
    Align,
    Box,
    Canvas,
    Label,
    along,
)
from rigcheck.report.font import shortened

NAME_WIDTH = 76
UPRIGHT_SIZE = 6.8
GAP = 5
FARTHEST = 150
"""The longest leader from a point to its label."""

Way = tuple[int, int]
"""A direction on the page: right and down."""
ALL_WAYS = ((1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))


@dataclass(frozen=True, slots=True)
class Callout:
    """A name and a figure that belong to a place along a truss."""

    x: float
    name: str
    figure: str
    alarm: bool = False

    def level(self) -> Label:
        name = shortened(self.name, NAME_WIDTH, LABEL_SIZE, bold=True)
        return Label([name, self.figure], titled=True, colour=ALARM if self.alarm else INK)

    def upright(self) -> Label:
        text = f"{shortened(self.name, NAME_WIDTH, UPRIGHT_SIZE)}, {self.figure}"
        return Label([text], UPRIGHT_SIZE, self.alarm, ALARM if self.alarm else INK)


def spread(wanted: Sequence[float], widths: Sequence[float], room: float = WIDTH) -> list[float]:
    """Centres, in order and on the sheet, as near to those wanted as the widths allow.

    Less the widths before it, each centre must not fall below the last. Pooling the neighbours
    that do is the least-squares answer.
    """
    offsets, used = [], 0.0
    for width in widths:
        offsets.append(used + width / 2)
        used += width
    pools: list[tuple[float, int]] = []
    for x, offset in zip(wanted, offsets, strict=True):
        total, size = x - offset, 1
        while pools and pools[-1][0] / pools[-1][1] > total / size:
            earlier, more = pools.pop()
            total, size = total + earlier, size + more
        pools.append((total, size))
    starts = [min(max(t / size, 0.0), room - used) for t, size in pools for _ in range(size)]
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]


def callout_row(canvas: Canvas, callouts: Sequence[Callout], y: float, way: int) -> float:
    """Label places at height `y`, below it (`way` 1) or above (-1). Gives the row's far edge.

    Labels lie level while they can stay near their places, and stand upright when crowded.
    """
    if not callouts:
        return y
    callouts = sorted(callouts, key=lambda callout: callout.x)
    labels = [callout.level() for callout in callouts]
    widths = [label.width + GAP for label in labels]
    wanted = [callout.x for callout in callouts]
    centres = spread(wanted, widths)
    if upright := sum(widths) > WIDTH or _largest_shift(wanted, centres) > 45:
        pitch = UPRIGHT_SIZE * LINE_HEIGHT + 0.2
        callouts = merged(callouts, int(WIDTH / pitch))
        labels = [callout.upright() for callout in callouts]
        wanted = [callout.x for callout in callouts]
        centres = spread(wanted, [pitch] * len(callouts))
    shift = _largest_shift(wanted, centres)
    foot = y + way * (0 if shift < 1 else min(26, 7 + shift / 3))
    for label, x, centre in zip(labels, wanted, centres, strict=True):
        if shift >= 1:
            path = (x, y), (x, y + way), (centre, foot - way * 2), (centre, foot)
            canvas.line(*path, colour=SOFT, weight=0.35)
        if upright:
            canvas.write_upright(label, centre, foot + way * 2, "end" if way > 0 else "start")
        else:
            canvas.write(label, centre, foot if way > 0 else foot - label.height, "middle")
    return foot + way * max(label.width + 2 if upright else label.height for label in labels)


def _largest_shift(wanted: Sequence[float], centres: Sequence[float]) -> float:
    return max(abs(x - centre) for x, centre in zip(wanted, centres, strict=True))


def merged(callouts: Sequence[Callout], most: int, room: float = WIDTH) -> Sequence[Callout]:
    """With more than fit, neighbours share one label that counts them."""
    if len(callouts) <= most:
        return callouts
    row = []
    for _, neighbours in groupby(callouts, lambda callout: int(callout.x / room * most)):
        first, *rest = group = list(neighbours)
        x = sum(callout.x for callout in group) / len(group)
        shared = Callout(x, f"{len(group)} items", "see the rig sheet", any(c.alarm for c in group))
        row.append(shared if rest else first)
    return row


def label_near(
    canvas: Canvas,
    label: Label,
    point: XY,
    within: Box,
    gap: float = 4.0,
    reach: float = 48.0,
    over_lines: bool = False,
    ways: Sequence[Way] = ALL_WAYS,
) -> bool:
    """Write a label at the nearest free place, with a leader if that is far. False if none is.

    With `over_lines`, one that finds no clear place within `reach` may go farther, and cover
    lines. It never covers another label. `ways` are the directions to try, the best first.
    """
    width, height = label.width, label.height
    for tidy in (True, False) if over_lines else (True,):
        rings = _rings(point, gap, reach if tidy else FARTHEST, ways)
        for distance, corner, (across, down) in rings:
            left, top = corner[0] + (across - 1) * width / 2, corner[1] + (down - 1) * height / 2
            box, far = Box(left, top, left + width, top + height), distance > gap + 6
            roomy = box._replace(left=box.left - 0.7, right=box.right + 0.7)
            if not _inside(box, within) or canvas.labels.meets(roomy):
                continue
            if tidy and (
                canvas.lines.meets(roomy) or (far and _crosses(canvas, point, corner, gap))
            ):
                continue
            if far:
                canvas.line(point, corner, colour=SOFT, weight=0.35)
                canvas.lines.add_line(point, corner, 0.35)
            canvas.write(label, corner[0], top, _ALIGNS[across])
            return True
    return False


_ALIGNS: dict[int, Align] = {-1: "end", 0: "middle", 1: "start"}


def _rings(
    point: XY, gap: float, reach: float, ways: Sequence[Way]
) -> Iterator[tuple[float, XY, Way]]:
    for step in range(math.ceil((reach - gap) / 3)):
        distance = gap + 3 * step
        for across, down in ways:
            corner = point[0] + across * distance, point[1] + down * distance
            yield distance, corner, (across, down)


def _inside(box: Box, outer: Box) -> bool:
    across = outer.left <= box.left and box.right <= outer.right
    return across and outer.top <= box.top and box.bottom <= outer.bottom


def _crosses(canvas: Canvas, start: XY, end: XY, gap: float) -> bool:
    path = (point for point in along(start, end, 3) if math.dist(point, start) > gap * 1.5)
    return any(canvas.labels.meets(Box.around(point, 0.1)) for point in path)
