"""Cuts a frame into elements, which carry the unknowns, and segments, which carry the results.

Elements run between stations: ends, restraints and links. Loads act inside them. Segments run
between stations, loads and marks, so that every result is one polynomial on each.
"""

from bisect import bisect_left
from itertools import pairwise

import numpy as np

from rigcheck.analysis.frame import Floats, Frame, Indexes, Spot, merged

SAME_PLACE = 1e-7
GAUSS = 0.5 / np.sqrt(3.0)


def _distinct(places: list[float]) -> list[float]:
    kept: list[float] = []
    for at in sorted(places):
        if not kept or at - kept[-1] > SAME_PLACE:
            kept.append(at)
    return kept


def _find(places: list[float], at: float) -> int:
    return min(bisect_left(places, at - SAME_PLACE), len(places) - 1)


class Mesh:
    """Arrays over the stations, elements and segments of all bars, bar after bar."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        spots = [restraint.spot for restraint in frame.restraints]
        spots += [restraint.anchor for restraint in frame.restraints if restraint.anchor]
        spots += [spot for link in frame.links for spot in link.spots]
        spots += [spot for each in frame.sleeves for spot in (each.spot, each.guide)]
        places = [[0.0, bar.length, *bar.stations] for bar in frame.bars]
        for bar, at in spots:
            places[bar].append(at)
        self._stations = [_distinct(on_bar) for on_bar in places]
        self._first_station = np.cumsum([0] + [len(on_bar) for on_bar in self._stations]).tolist()
        self._join_stations()
        self._cut_elements()
        self._cut_segments()
        self._place_actions()

    def station(self, spot: Spot) -> int:
        return int(self._first_station[spot.bar]) + _find(self._stations[spot.bar], spot.at)

    def _join_stations(self) -> None:
        """Stations in a rigid link share one node, and each sits on an arm from it."""
        bars = self.frame.bars
        points = np.array(
            [bar.point(at) for bar, on in zip(bars, self._stations, strict=True) for at in on]
        )
        rigid = [[self.station(s) for s in link.spots] for link in self.frame.links if link.rigid]
        self.station_node = merged(len(points), rigid)
        self.nodes = int(self.station_node.max()) + 1
        self.node_station = np.zeros(self.nodes, dtype=np.intp)
        self.node_station[self.station_node] = np.arange(len(points))
        self.station_arm: Floats = points - points[self.node_station][self.station_node]
        self.station_spots = [Spot(i, at) for i, on in enumerate(self._stations) for at in on]

    def _cut_elements(self) -> None:
        spans = [(i, a, b) for i, on in enumerate(self._stations) for a, b in pairwise(on)]
        bars, self.element_start, ends = np.array(spans).T
        self.element_bar: Indexes = bars.astype(np.intp)
        self.element_length: Floats = ends - self.element_start
        self.element_station: Indexes = np.arange(len(spans)) + self.element_bar
        """The station at each element's start. The next one is at its end."""

    def _cut_segments(self) -> None:
        bars = self.frame.bars
        places = [[*on, *bar.marks] for on, bar in zip(self._stations, bars, strict=True)]
        for action in self.frame.actions:
            places[action.bar] += (action.start, action.end)
        self._cuts = [_distinct(on_bar) for on_bar in places]
        self.first_segment: list[int] = np.cumsum([0] + [len(c) - 1 for c in self._cuts]).tolist()
        self.segment_start = np.array([at for cuts in self._cuts for at in cuts[:-1]])
        self.segment_end = np.array([at for cuts in self._cuts for at in cuts[1:]])
        self.segment_length: Floats = self.segment_end - self.segment_start
        firsts = [
            self.first_segment[bar] + _find(self._cuts[bar], at)
            for bar, on in enumerate(self._stations)
            for at in on[:-1]
        ]
        bounds = np.array([*firsts, len(self.segment_start)])
        self.segment_element: Indexes = np.repeat(np.arange(len(firsts)), np.diff(bounds))
        self._element_first = bounds[:-1][self.segment_element]
        self._element_next = bounds[1:][self.segment_element]

    def _place_actions(self) -> None:
        """A point load ends a segment, or else starts its bar. A spread load covers segments."""
        points, starts, spreads = [], [], []
        for i, (bar, start, end, link) in enumerate(self.frame.actions):
            if link is not None:
                continue
            first, cut = self.first_segment[bar], _find(self._cuts[bar], start)
            if start != end:
                spreads += [(i, first + n) for n in range(cut, _find(self._cuts[bar], end))]
            elif cut:
                points.append((i, first + cut - 1))
            else:
                starts.append((i, bar))
        self.points, self.starts, self.spreads = (
            np.array(pairs, dtype=np.intp).reshape(-1, 2).T for pairs in (points, starts, spreads)
        )

    def loads(self, factors: Floats) -> tuple[Floats, Floats, Floats]:
        """The load at each segment's end, per metre along each segment, and at each bar's start."""

        def gather(pairs: Indexes, size: int) -> Floats:
            return np.bincount(pairs[1], factors[pairs[0]], size).astype(np.float64)

        count = len(self.segment_start)
        return (
            gather(self.points, count),
            gather(self.spreads, count),
            gather(self.starts, len(self.frame.bars)),
        )

    def samples(self, at_end: Floats, per_metre: Floats) -> tuple[Floats, Floats]:
        """Three point loads that stand for each segment's, and their distances into the element.

        Two Gauss points integrate a cubic exactly, and no effect of a point load is of a higher
        order in its position.
        """
        start = self.segment_start - self.element_start[self.segment_element]
        half = per_metre * self.segment_length / 2
        shares = np.array([[0.5 - GAUSS], [0.5 + GAUSS], [1.0]])
        return np.array([half, half, at_end]), start + shares * self.segment_length

    def sum_to_end(self, values: Floats) -> Floats:
        """For each segment, the sum over it and the later ones of its element."""
        running = np.zeros((len(values) + 1, *values.shape[1:]))
        np.cumsum(values, axis=0, out=running[1:])
        return np.asarray(running[self._element_next] - running[:-1])

    def sum_before(self, values: Floats) -> Floats:
        """For each segment, the sum over the earlier ones of its element."""
        running = np.concatenate([[0.0], np.cumsum(values)])
        return np.asarray(running[:-1] - running[self._element_first])
