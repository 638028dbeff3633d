"""The rig from above as a DXF, full size and in the plan's coordinates, to lay over a venue's."""

import io
import math
import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import count

from ezdxf import units, zoom
from ezdxf.filemanagement import new

from rigcheck.common.terminal import in_order, storable
from rigcheck.common.units import Display
from rigcheck.engine.results import Result, SupportResult, TrussResult
from rigcheck.inputs.replacing import OWN_MARK
from rigcheck.plan.model import Point
from rigcheck.report import points, wording
from rigcheck.report.drawings.canvas import XY, Box, Occupied, between, rectangle
from rigcheck.report.drawings.scales import width_m

LAYERS = {
    "RIG-TRUSS": 7,
    "RIG-TRUSS-NAMES": 8,
    "RIG-COUPLERS": 8,
    "RIG-POINTS": 1,
    "RIG-POINT-LABELS": 7,
    "RIG-DROPS": 30,
    "RIG-BRIDLES": 6,
    "RIG-BASES": 5,
    "RIG-NOTES": 7,
}
"""Each with its colour, as an AutoCAD index."""
TEXT_M = 0.125
"""The height of a capital: 2.5 mm on a plot at 1:50."""
POINT_M = 0.1
NOTE_LETTERS = 100

_LETTER_WIDTH, _LINE_PITCH = 0.85, 5 / 3
"""In text heights. The width is generous, as the reader's CAD program chooses the font."""
_SPECIAL = re.compile(r"[\\{}^]|%(?=[%<])")
_ESCAPES = {"\\": "\\\\", "{": "\\{", "}": "\\}", "^": "^ ", "%": "{%}"}


def render_dxf(result: Result, about: Sequence[tuple[str, str]]) -> bytes:
    plot = _Plot(result)
    for truss, planned in zip(result.trusses, result.plan.trusses, strict=True):
        plot.truss(truss, width_m(planned), planned.heading_deg)
    placed = points.placed_supports(result)
    for support in placed:
        plot.point(support)
    for support in placed:
        lines = [support.name, *points.label_loads(support, plot.show)]
        plot.label(lines, plot.at(support.position, support.truss or support.hung_from))
    for anchor in points.own_anchors(result):
        pull = wording.anchor_pull(anchor.vertical_kg, anchor.horizontal_kg, plot.show)
        lines = [f"Anchor of {', '.join(anchor.supports)}", *pull]
        plot.label(lines, plot.at(anchor.position), "RIG-BRIDLES")
    for truss in result.trusses:
        middle = plot.at(between(truss.start[:2], truss.end[:2], 0.5), truss.name)
        plot.label([f"{truss.name} ({truss.product})"], middle, "RIG-TRUSS-NAMES")
    notes = [f"{label}: {value}" for label, value in about]
    notes += ["Loads are static, with no factor.", *points.load_caveats(result)]
    nowhere = points.without_place(result.plan)
    notes += [
        f"Not drawn, as it has no position: {s.name}, {', '.join(points.label_loads(s, plot.show))}"
        for s in result.supports
        if s.name in nowhere
    ]
    notes += [points.NOT_PLACED] * bool(plot.shifts)
    plot.notes([line for note in notes for line in textwrap.wrap(note, NOTE_LETTERS)])
    return plot.content()


def _literal(text: str) -> str:
    """In MTEXT a backslash, braces, a caret and `%%` start commands, and `%<` a field."""
    return _SPECIAL.sub(lambda found: _ESCAPES[found[0]], in_order(storable(text)))


class _Plot:
    """Takes metres and writes the plan's unit. It keeps labels off one another and the truss."""

    def __init__(self, result: Result) -> None:
        self.show = Display(result.plan.units)
        self.shifts = points.side_by_side(result)
        self._file = new("R2013", units=units.FT if self.show.imperial else units.M)
        self._file.header["$MEASUREMENT"] = int(not self.show.imperial)
        self._file.styles.add("RIG", font="arial.ttf")
        for name, colour in LAYERS.items():
            self._file.layers.add(name, color=colour)
        self._space = self._file.modelspace()
        self._taken = Occupied(cell=1.0)
        self._corners: list[XY] = []

    def at(self, place: Point | XY, truss: str | None = None) -> XY:
        return place[0], place[1] + self.shifts.get(truss or "", 0.0)

    def _drawn(self, place: XY) -> XY:
        self._corners.append(place)
        return self.show.length_value(place[0]), self.show.length_value(place[1])

    def _line(self, start: XY, end: XY, layer: str) -> None:
        self._space.add_line(self._drawn(start), self._drawn(end), dxfattribs={"layer": layer})

    def _outline(self, middle: XY, size_m: XY, heading: float, layer: str) -> None:
        corners = map(self._drawn, rectangle(middle, size_m, heading))
        self._space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})

    def truss(self, truss: TrussResult, width: float, heading: float) -> None:
        start, end = self.at(truss.start, truss.name), self.at(truss.end, truss.name)
        run = math.dist(start, end)
        self._outline(between(start, end, 0.5), (max(run, width), width), heading, "RIG-TRUSS")
        for step in range((steps := math.ceil(run / TEXT_M) or 1) + 1):
            self._taken.add(Box.around(between(start, end, step / steps), width / 2))
        for at_m in truss.couplers_m if run > width else ():
            ends = rectangle(between(start, end, at_m / truss.length_m), (0, width), heading)
            self._line(ends[0], ends[2], "RIG-COUPLERS")

    def point(self, support: SupportResult) -> None:
        at = self.at(support.position, support.truss or support.hung_from)
        layer = "RIG-DROPS" if support.hung_from else "RIG-POINTS"
        if (base := support.base) and base.size_m:
            self._outline(at, base.size_m, base.heading_deg, "RIG-BASES")
            self._taken.add(Box.around(at, max(base.size_m) / 2))
        self._mark(at, POINT_M, layer)
        for leg in support.legs:
            self._line(at, self.at(leg.anchor), "RIG-BRIDLES")
            self._mark(self.at(leg.anchor), POINT_M / 2, "RIG-BRIDLES")

    def _mark(self, at: XY, radius_m: float, layer: str) -> None:
        radius = self.show.length_value(radius_m)
        self._space.add_circle(self._drawn(at), radius, dxfattribs={"layer": layer})
        self._space.add_point(self._drawn(at), dxfattribs={"layer": layer})
        self._taken.add(Box.around(at, radius_m))

    def label(self, lines: Sequence[str], at: XY, layer: str = "RIG-POINT-LABELS") -> None:
        size = max(map(len, lines)) * _LETTER_WIDTH * TEXT_M, len(lines) * _LINE_PITCH * TEXT_M
        corner, box = next(way for way in _ways_round(at, size) if not self._taken.meets(way[1]))
        if math.dist(at, corner) > 4 * TEXT_M:
            self._line(at, corner, layer)
        self._text(lines, box, layer, flush_right=box.right <= at[0])

    def _text(self, lines: Sequence[str], box: Box, layer: str, flush_right: bool = False) -> None:
        """y runs up the drawing, so the text starts at the box's `bottom`, its highest y."""
        self._taken.add(box)
        self._corners += [(box.left, box.top), (box.right, box.bottom)]
        settings = {
            "layer": layer,
            "style": "RIG",
            "char_height": self.show.length_value(TEXT_M),
            "insert": self._drawn((box.right if flush_right else box.left, box.bottom)),
            "attachment_point": 3 if flush_right else 1,
        }
        self._space.add_mtext("\\P".join(map(_literal, lines)), settings)

    def notes(self, lines: Sequence[str]) -> None:
        left, low = (min((corner[n] for corner in self._corners), default=0.0) for n in (0, 1))
        right = left + max(map(len, lines)) * _LETTER_WIDTH * TEXT_M
        top = low - 4 * TEXT_M
        self._text(
            lines, Box(left, top - len(lines) * _LINE_PITCH * TEXT_M, right, top), "RIG-NOTES"
        )

    def content(self) -> bytes:
        xs, ys = zip(*self._corners, strict=True)
        low, high = self._drawn((min(xs), min(ys))), self._drawn((max(xs), max(ys)))
        self._space.reset_extents((*low, 0), (*high, 0))
        zoom.window(self._space, low, high)
        self._file.write(stream := io.StringIO())
        return b"999\n%b\n" % OWN_MARK + self._file.encode(stream.getvalue())


def _ways_round(at: XY, size: XY) -> Iterator[tuple[XY, Box]]:
    """Places for a label, nearest first: the corner that faces the point, and the whole box."""
    for step in count(1):
        for across, up in (1, 1), (-1, 1), (1, -1), (-1, -1):
            x, y = at[0] + across * min(step, 4) * TEXT_M / 2, at[1] + up * step * TEXT_M / 2
            xs, ys = sorted((x, x + across * size[0])), sorted((y, y + up * size[1]))
            yield (x, y), Box(xs[0], ys[0], xs[1], ys[1])
