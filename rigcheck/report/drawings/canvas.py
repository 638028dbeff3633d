"""A sheet of SVG that knows where its labels and lines are, so that new labels can avoid them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import Literal, NamedTuple

from rigcheck.report.document import TEXT_WIDTH_PT
from rigcheck.report.font import FAMILY, printable, text_width

XY = tuple[float, float]
Align = Literal["start", "middle", "end"]

WIDTH = TEXT_WIDTH_PT
INK, SOFT, FAINT, PAPER, ALARM = "#14181d", "#4d5560", "#c3c8cf", "#ffffff", "#b3201c"
LABEL_SIZE = 7.5
ASCENT, LINE_HEIGHT = 1.0, 1.3
"""In ems: the font's own line box, with a little to spare."""


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: XY, reach: float) -> "Box":
        return cls(centre[0] - reach, centre[1] - reach, centre[0] + reach, centre[1] + reach)

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


class Occupied:
    """Boxes filed by the cells that they touch, so that a test reads only its neighbours."""

    def __init__(self, cell: float = 24) -> None:
        self._cell = cell
        self._cells: defaultdict[tuple[int, int], list[Box]] = defaultdict(list)

    def _touched(self, box: Box) -> Iterator[tuple[int, int]]:
        left, top, right, bottom = (math.floor(edge / self._cell) for edge in box)
        return ((i, j) for i in range(left, right + 1) for j in range(top, bottom + 1))

    def add(self, box: Box) -> None:
        for cell in self._touched(box):
            self._cells[cell].append(box)

    def add_line(self, start: XY, end: XY, thickness: float = 1.0) -> None:
        for point in along(start, end, max(2.0, thickness / 2)):
            self.add(Box.around(point, thickness / 2 + 0.5))

    def meets(self, box: Box) -> bool:
        near = (self._cells.get(cell, ()) for cell in self._touched(box))
        return any(box.meets(other) for others in near for other in others)


def along(start: XY, end: XY, step: float) -> Iterator[XY]:
    steps = max(1, math.ceil(math.dist(start, end) / step))
    return (between(start, end, n / steps) for n in range(steps + 1))


def between(start: XY, end: XY, part: float) -> XY:
    return start[0] + (end[0] - start[0]) * part, start[1] + (end[1] - start[1]) * part


def rectangle(middle: XY, size: XY, heading_deg: float) -> list[XY]:
    """The corners of a rectangle whose first side runs along the heading."""
    cos, sin = math.cos(math.radians(heading_deg)), math.sin(math.radians(heading_deg))
    halves = [(a * size[0] / 2, b * size[1] / 2) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    return [(middle[0] + u * cos - v * sin, middle[1] + u * sin + v * cos) for u, v in halves]


@dataclass(frozen=True, slots=True)
class Label:
    """Lines of text that stay together. With `titled`, the first is bold."""

    lines: Sequence[str]
    size: float = LABEL_SIZE
    titled: bool = False
    colour: str = INK

    @property
    def width(self) -> float:
        lines = enumerate(map(printable, self.lines))
        widest = max(text_width(line, self.size, self.titled and n == 0) for n, line in lines)
        return widest * 1.01 + 1  # kerning may add a little

    @property
    def height(self) -> float:
        return len(self.lines) * self.size * LINE_HEIGHT

    def box(self, x: float, top: float, align: Align = "start") -> Box:
        width = self.width
        left = x - width * {"start": 0.0, "middle": 0.5, "end": 1.0}[align]
        return Box(left, top, left + width, top + self.height)


def _n(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


def _points(points: Iterable[XY]) -> str:
    return " ".join(f"{_n(x)},{_n(y)}" for x, y in points)


class Canvas:
    """`labels` holds what no label may cover, and `lines` what one should not."""

    def __init__(self) -> None:
        self.labels, self.lines = Occupied(), Occupied()
        self._shapes: list[str] = []
        self._texts: list[str] = []

    def line(self, *points: XY, colour: str = INK, weight: float = 0.6, dash: str = "") -> None:
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self._shapes.append(
            f'<polyline points="{_points(points)}" fill="none" stroke="{colour}" '
            f'stroke-width="{_n(weight)}"{dashes}/>'
        )

    def guarded_line(self, *points: XY, weight: float = 0.6, dash: str = "") -> None:
        """A line that labels keep off where they can."""
        self.line(*points, weight=weight, dash=dash)
        for start, end in pairwise(points):
            self.lines.add_line(start, end, weight)

    def shape(self, *points: XY, fill: str, edge: str = "none", weight: float = 0.6) -> None:
        self._shapes.append(
            f'<polygon points="{_points(points)}" fill="{fill}" stroke="{edge}" '
            f'stroke-width="{_n(weight)}"/>'
        )

    def rectangle(self, box: Box, fill: str, edge: str = "none", weight: float = 0.6) -> None:
        left, top, right, bottom = box
        corners = (left, top), (right, top), (right, bottom), (left, bottom)
        self.shape(*corners, fill=fill, edge=edge, weight=weight)

    def circle(self, centre: XY, radius: float, fill: str = INK, edge: str = INK) -> None:
        self._shapes.append(
            f'<circle cx="{_n(centre[0])}" cy="{_n(centre[1])}" r="{_n(radius)}" fill="{fill}" '
            f'stroke="{edge}" stroke-width="0.7"/>'
        )

    def arrow(self, start: XY, tip: XY, colour: str = INK, head: float = 4.0) -> None:
        neck = between(tip, start, head / math.dist(start, tip))
        dx, dy = (tip[1] - neck[1]) * 0.42, (neck[0] - tip[0]) * 0.42
        self.line(start, neck, colour=colour, weight=0.7)
        self.shape(tip, (neck[0] + dx, neck[1] + dy), (neck[0] - dx, neck[1] - dy), fill=colour)

    def write(self, label: Label, x: float, top: float, align: Align = "start") -> Box:
        for n, line in enumerate(label.lines):
            baseline = top + label.size * (ASCENT + n * LINE_HEIGHT)
            self._text(label, line, n, f'x="{_n(x)}" y="{_n(baseline)}" text-anchor="{align}"')
        box = label.box(x, top, align)
        self.labels.add(box)
        return box

    def write_if_free(self, label: Label, x: float, top: float, align: Align = "middle") -> bool:
        """Write a label that can be done without, unless it would cover another."""
        box = label.box(x, top, align)
        roomy = box._replace(left=box.left - 1.5, right=box.right + 1.5)
        free = box.left >= 0 and box.right <= WIDTH and not self.labels.meets(roomy)
        if free:
            self.write(label, x, top, align)
        return free

    def write_upright(self, label: Label, x: float, y: float, align: Align) -> None:
        """One line, read from below, centred on `x`. It starts or ends at `y`."""
        baseline = x + label.size * (ASCENT - LINE_HEIGHT / 2)
        turn = f'transform="translate({_n(baseline)} {_n(y)}) rotate(-90)"'
        self._text(label, label.lines[0], 0, f'{turn} text-anchor="{align}"')
        top = y - label.width if align == "start" else y
        self.labels.add(Box(x - label.height / 2, top, x + label.height / 2, top + label.width))

    def _text(self, label: Label, line: str, n: int, position: str) -> None:
        weight = ' font-weight="600"' if label.titled and n == 0 else ""
        style = f'font-size="{_n(label.size)}" fill="{label.colour}"{weight}'
        self._texts.append(f"<text {position} {style}>{escape(printable(line))}</text>")

    def svg(self, top: float, bottom: float) -> str:
        """The part of the sheet between two heights."""
        height = _n(bottom - top)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 {_n(top)} {WIDTH} {height}" '
            f'width="{WIDTH}" height="{height}" font-family="{FAMILY}, sans-serif" '
            f'stroke-linejoin="round">{"".join(self._shapes + self._texts)}</svg>'
        )
