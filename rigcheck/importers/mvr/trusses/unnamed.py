"""Finds the truss and pipe that no name gives away: by their shape, and what is along them."""

from collections.abc import Sequence

import numpy as np

from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array, lengths, nearest_on
from rigcheck.importers.mvr.trusses.axes import Axes
from rigcheck.importers.mvr.trusses.pieces import (
    LARGEST_BLOCK_M,
    Piece,
    named_as_gear,
    parts_of,
    piece_of,
)
from rigcheck.importers.mvr.trusses.runs import Run

_THINNEST_M, _THICKEST_M = 0.025, 1.1
_ALONG_M = 0.6
"""From a truss's outside to the origin of a fixture that shows it to be one."""
_SPOKEN_FOR_M = 0.35
"""A fixture this near to a known truss is on it, and shows nothing of a strip or tray beside it."""
_LOW_M = (-1.5, 1.8)
"""Heights at which lights along a bar may as well be footlights along the edge of a stage."""
_END_M = 0.2
_SAME_SECTION = 0.15


def unnamed_pieces(
    things: Sequence[Thing],
    known: Sequence[Piece],
    fixtures: Sequence[Thing],
    hoists: Sequence[Thing],
    products: naming.Products,
) -> list[Piece]:
    """The bars that carry fixtures or hang from hoists, and all of their size that they meet."""
    search = _Search([thing for thing in things if _may_be_a_bar(thing)], products)
    lights, hooks = (np.array([t.origin for t in ts]).reshape(-1, 3) for ts in (fixtures, hoists))
    taken = np.full(len(lights), np.inf)
    drawn = [piece for piece in known if piece.shape == "straight"]
    for piece in drawn:
        taken = np.minimum(taken, _clearance(piece, lights))
    for piece in (piece for piece in known if piece.shape == "curved" and piece.anchored):
        for point in piece.thing.points[::8]:
            taken = np.minimum(taken, lengths(lights - point))
    axes = Axes([Run([piece], *piece.ends, [piece.length]) for piece in drawn])
    hooks = hooks[[not (axes.aside(hook) <= 0.3).any() for hook in hooks]].reshape(-1, 3)
    free = lights[taken > _SPOKEN_FOR_M]
    bars = search.near(free, _ALONG_M) + search.under(hooks) + search.filed_as_rigging()
    bars = [bar for bar in dict.fromkeys(bars) if _is_a_bar(bar)]
    found = []
    # A truss comes before the pipe or the LED strip that runs along it.
    for bar in sorted(bars, key=lambda bar: (named_as_gear(bar.thing), -round(bar.section, 2))):
        gaps = _clearance(bar, lights)
        along = (gaps <= _ALONG_M) & (gaps < taken) & (taken > _SPOKEN_FOR_M)
        along &= (lights[:, 2] < _LOW_M[0]) | (lights[:, 2] > _LOW_M[1]) | _is_filed(bar.thing)
        if named_as_gear(bar.thing) and not naming.says(naming.TRUSS, bar.thing):
            is_truss = along.sum() >= 2
        else:
            is_truss = along.any() or _hangs_from(bar, hooks) or _is_filed_and_clear(bar, drawn)
        if is_truss:
            found.append(bar)
            drawn.append(bar)
            taken = np.minimum(taken, gaps)
    return [part for piece in search.joined_to(found) for part in parts_of(piece, products)]


class _Search:
    """A hall has thousands of objects, so only those in the right place have their shape read."""

    def __init__(self, things: list[Thing], products: naming.Products) -> None:
        self.things, self.products = things, products
        boxes = np.array([thing.box for thing in things]).reshape(-1, 2, 3)
        self.low, self.high = boxes[:, 0], boxes[:, 1]
        self.read: dict[int, Piece] = {}

    def near(self, points: Array, reach: float) -> list[Piece]:
        return self._within(points, np.full(3, reach), np.full(3, reach))

    def under(self, points: Array) -> list[Piece]:
        return self._within(points, np.full(3, _END_M), np.array([_END_M, _END_M, np.inf]))

    def filed_as_rigging(self) -> list[Piece]:
        return [self._piece(n) for n, thing in enumerate(self.things) if _is_filed(thing)]

    def joined_to(self, seeds: list[Piece]) -> list[Piece]:
        """The seeds, with the empty pieces, corner blocks and towers of the same structures."""
        found = {piece: piece.section for piece in seeds}
        waiting = list(seeds)
        while waiting:
            piece = waiting.pop()
            is_block, section = piece.shape == "block", found[piece]
            tips = np.array([piece.centre] if is_block else piece.ends)
            reach = _END_M + (max(piece.size) if is_block else section) / 2
            for other in self.near(tips, reach):
                if other not in found and _continues(other, tips, reach, section):
                    found[other] = section
                    waiting.append(other)
        return list(found)

    def _within(self, points: Array, below: Array, above: Array) -> list[Piece]:
        low, high = self.low - below, self.high + above
        hit = np.zeros(len(self.things), dtype=bool)
        for point in points if len(hit) else ():
            hit |= ((low <= point) & (point <= high)).all(axis=1)
        return [self._piece(int(n)) for n in np.flatnonzero(hit)]

    def _piece(self, n: int) -> Piece:
        if n not in self.read:
            self.read[n] = piece_of(self.things[n], self.products)
        return self.read[n]


def _may_be_a_bar(thing: Thing) -> bool:
    """One with a weight of its own is a load, and would lose it as truss."""
    is_plain = thing.node == "SceneObject" and not thing.kg and thing.kind != "light"
    return is_plain and any(len(body.local_points) for body in thing.bodies)


def _is_a_bar(piece: Piece) -> bool:
    narrow, wide = sorted(piece.size[1:])
    is_slender = piece.length >= max(3 * wide, 0.5) and narrow >= _THINNEST_M
    return bool(piece.shape == "straight" and is_slender and wide <= min(_THICKEST_M, 12 * narrow))


def _is_filed(thing: Thing) -> bool:
    return any(map(naming.RIGGING.search, (thing.layer, thing.group, thing.classing)))


def _is_filed_and_clear(bar: Piece, drawn: list[Piece]) -> bool:
    """A rigging layer holds chains and slings too, which are upright, and what is on the truss."""
    if not _is_filed(bar.thing) or abs(bar.axes[0, 2]) > 0.5:
        return False
    return all(_clearance(other, bar.centre[None])[0] > _SPOKEN_FOR_M for other in drawn)


def _clearance(piece: Piece, points: Array) -> Array:
    """From its outside, with any distance past an end counted again."""
    offsets = points - nearest_on(*piece.ends, points)
    past: Array = np.abs(offsets @ piece.axes[0])
    return lengths(offsets) - piece.section / 2 + past


def _hangs_from(bar: Piece, hooks: Array) -> bool:
    """Whether two hoists are over it. One may be over a speaker's column, or its own chain."""
    start, end = (np.array([*tip[:2], 0.0]) for tip in bar.ends)
    flat = hooks[hooks[:, 2] >= bar.centre[2] - bar.section] * (1, 1, 0)
    over = lengths(flat - nearest_on(start, end, flat)) <= bar.section / 2 + _END_M
    return bool(over.sum() >= 2 and abs(bar.axes[0, 2]) < 0.9)


def _continues(other: Piece, tips: Array, reach: float, section: float) -> bool:
    if named_as_gear(other.thing):
        return False
    if other.shape == "block":
        return bool(0.9 * section <= min(other.size) and max(other.size) <= LARGEST_BLOCK_M)
    meets = lengths(tips - nearest_on(*other.ends, tips)).min() <= reach + other.section / 2
    alike = abs(other.section - section) <= _SAME_SECTION * section
    return bool(other.shape == "straight" and meets and alike)
