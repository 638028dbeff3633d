"""Tells the objects that the floor or the building carries from those that are in the air."""

from collections.abc import Sequence

import numpy as np

from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array

LOWEST_FLOOR_M = -1.5
"""z = 0 is often the stage, with the hall's floor below it."""
_ON_FLOOR_M = 0.3
_TOUCH_M = 0.15
_HOLLOW_M = 0.5
_HIGHEST_DECK_M = 2.0
_FIXTURE_HEIGHT_M = 0.7
_MOST_COMPARISONS = 200_000_000
"""What is not reached by then counts as in the air."""


class Scenery:
    """`carried` are the things that touch the floor, or touch something that is carried.

    One with a name is carried only by what it rests on or meets: under a rafter, it is flown.
    """

    def __init__(self, things: Sequence[Thing], has_floor: bool) -> None:
        boxes = np.array([thing.box for thing in things]).reshape(-1, 2, 3)
        low, high = boxes[:, 0], boxes[:, 1]
        named = np.array([bool(thing.names) for thing in things], dtype=bool)
        carried = (low[:, 2] <= _ON_FLOOR_M) & (high[:, 2] >= LOWEST_FLOOR_M) & has_floor
        waiting, rest = list(np.flatnonzero(carried)), np.flatnonzero(~carried)
        effort = 0
        while waiting and len(rest) and (effort := effort + len(rest)) < _MOST_COMPARISONS:
            n = int(waiting.pop())
            gaps = np.maximum(low[rest] - high[n], low[n] - high[rest]).max(axis=1)
            near = rest[gaps <= _TOUCH_M]
            near = near[~named[near] | (low[n, 2] <= low[near, 2] + _TOUCH_M)]
            # A hall's box holds all that is in the hall. Deep inside a box, only its mesh counts.
            depths = np.minimum(high[near] - low[n], high[n] - low[near]).min(axis=1)
            deep = depths > _HOLLOW_M + (high[near] - low[near]).min(axis=1)
            deep |= named[near] & (low[near, 2] < high[n, 2] - _HOLLOW_M)
            if deep.any():
                points = things[n].points
                deep[deep] = [not _touches(points, low[m], high[m]) for m in near[deep]]
                effort += len(points) * len(near)
            if len(found := near[~deep]):
                carried[found] = True
                waiting += list(found)
                rest = rest[~carried[rest]]
        self.carried = {thing for thing, is_so in zip(things, carried, strict=True) if is_so}
        is_deck = (high[:, 2] <= _HIGHEST_DECK_M) & ((high - low)[:, :2] >= 0.5).all(axis=1)
        self._decks = boxes[carried & is_deck]

    def is_underfoot(self, point: Array) -> bool:
        """Whether a fixture with this origin could stand on the floor, a stage or a riser."""
        low, high = self._decks[:, 0], self._decks[:, 1]
        over = ((low <= point) & (point <= high))[:, :2].all(axis=1)
        on_deck = over & (np.abs(point[2] - high[:, 2]) <= _FIXTURE_HEIGHT_M)
        return bool(LOWEST_FLOOR_M <= point[2] <= _FIXTURE_HEIGHT_M or on_deck.any())


def _touches(points: Array, low: Array, high: Array) -> bool:
    return bool(((low - _TOUCH_M <= points) & (points <= high + _TOUCH_M)).all(axis=1).any())
