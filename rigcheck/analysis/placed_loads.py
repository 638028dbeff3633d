"""Loads in any direction and off the axis, for many load cases at once.

Each action is divided into lots: a point load is one, and a spread load has one on each segment.
A set of `forces` gives the whole force on each lot along x, y and z: (lots, 3, cases).
"""

import numpy as np

from rigcheck.analysis.elements import Elements, cantilever
from rigcheck.analysis.frame import DOWN, Floats, Indexes, carry, summed
from rigcheck.analysis.mesh import GAUSS, Mesh


class PlacedLoads:
    """Each lot has its `action`, its `bar`, the `at` of its middle, and its `arm` from there.

    `extent` is its length, or 1 for a point load. `position` is where it acts.
    """

    def __init__(self, mesh: Mesh, elements: Elements, unknowns: int) -> None:
        self._mesh, self._elements, self._unknowns = mesh, elements, unknowns
        frame = mesh.frame
        self.directions = np.tile(DOWN, (len(frame.actions), 1))
        """The direction of each action."""
        arms = np.zeros((len(frame.actions), 3))
        for action, direction, arm in frame.slants:
            self.directions[action], arms[action] = direction, arm
        on_links = {
            i: frame.links[a.link] for i, a in enumerate(frame.actions) if a.link is not None
        }
        for action, link in on_links.items():
            arms[action] += link.arms[0]
        spots = [link.spots[0] for link in on_links.values()]

        points, spreads, starts = mesh.points, mesh.spreads, mesh.starts
        linked = np.array(list(on_links), dtype=np.intp)
        self.action: Indexes = np.concatenate([points[0], spreads[0], starts[0], linked])
        self.arm: Floats = arms[self.action]
        # The lots in segments come first. The others are on nodes, and bend no element.
        self._segment = np.concatenate([points[1], spreads[1]])
        self._within = within = slice(len(self._segment))
        self._is_spread = (np.arange(len(self._segment)) >= points.shape[1]).astype(np.intp)
        self._element = mesh.segment_element[self._segment]
        first = np.searchsorted(mesh.element_bar, starts[1])
        joined = np.array([mesh.station(spot) for spot in spots], dtype=np.intp)
        station = np.concatenate([mesh.element_station[[*self._element, *first]], joined])
        self._node = mesh.station_node[station]

        self.extent, reach = np.ones(len(station)), np.zeros(len(station))
        length = mesh.segment_length[self._segment] * self._is_spread
        self.extent[within] = np.where(self._is_spread, length, 1.0)
        reach[within] = mesh.segment_end[self._segment] - length / 2
        reach[within] -= mesh.element_start[self._element]
        bars, places = np.array(mesh.station_spots)[station].T
        self.bar: Indexes = bars.astype(np.intp)
        self.at: Floats = places + reach
        start, axis = np.array([(bar.start, bar.axis) for bar in frame.bars])[self.bar].swapaxes(
            0, 1
        )
        self.position: Floats = start + self.at[:, None] * axis + self.arm
        lever = mesh.station_arm[station] + reach[:, None] * axis + self.arm
        self._on_node = carry(lever)[:, :3].swapaxes(1, 2)
        on_axis = carry(self.arm[within])[:, :3].swapaxes(1, 2)
        self._on_axis = elements.turn[self._element] @ on_axis
        self._droop = sum(self._bent(reach[within] + side * length) for side in (-GAUSS, GAUSS)) / 2
        self._rows, self._unit = self._on_unknowns()

    def _bent(self, reach: Floats) -> Floats:
        """The motion of an element's tip under a unit force `reach` from its start."""
        rest = np.outer(self._mesh.element_length[self._element] - reach, (1.0, 0.0, 0.0))
        bent = carry(rest) @ cantilever(reach, self._elements.sections[self._element])
        return np.asarray((bent @ self._on_axis)[:, self._elements.motions])

    def _on_unknowns(self) -> tuple[Indexes, Floats]:
        """The equations that each lot enters, and what a unit force on it adds to them."""
        elements, within, element = self._elements, self._within, self._element
        width = len(elements.motions)
        rows = np.zeros((len(self.action), 3 * width), dtype=np.intp)
        unit = np.zeros((*rows.shape, 3))
        rows[within, : 2 * width] = elements.dofs[element]
        unit[within, : 2 * width] = elements.push[element] @ self._droop
        rows[:, :width] = self._node[:, None] * width + np.arange(width)
        unit[:, :width] += self._on_node[:, elements.motions]
        places = np.zeros((len(elements.short), width), dtype=np.intp)
        places[elements.short] = elements.short_places
        rows[within, 2 * width :] = places[element]
        unit[within, 2 * width :] = self._droop * elements.short[element, None, None]
        return rows, unit

    def forces(self, factors: Floats) -> Floats:
        """The forces of actions in their own directions. `factors` has a column for each case."""
        along = self.directions[self.action] * self.extent[:, None]
        return np.asarray(along[:, :, None] * factors[self.action, None, :])

    def droop(self, forces: Floats) -> Floats:
        return summed(self._element, self._droop @ forces[self._within], len(self._elements.dofs))

    def on_elements(self, values: Floats) -> Floats:
        """For each element, the sum of a figure over the lots within it."""
        return summed(self._element, values[self._within], len(self._elements.dofs))

    def on_nodes(self, values: Floats) -> Floats:
        """A figure of each lot, shared between the nodes on either side of it."""
        mesh, within = self._mesh, self._within
        share = np.zeros(len(values))
        share[within] = self.at[within] - mesh.element_start[self._element]
        share[within] /= mesh.element_length[self._element]
        ends = mesh.station_node[mesh.element_station[self._element] + 1]
        shares = np.concatenate([values * (1 - share), (values * share)[within]])
        return summed(np.concatenate([self._node, ends]), shares, mesh.nodes)

    def nodal(self, forces: Floats) -> Floats:
        return summed(self._node, self._on_node @ forces, self._mesh.nodes)

    def right_side(self, forces: Floats) -> Floats:
        return summed(self._rows, self._unit @ forces, self._unknowns)

    def influence(self, solved: Floats) -> Floats:
        """What a unit force on each lot adds to some unknowns: (lots, 3, unknowns).

        The equations are symmetric, so `solved` is the solution for a 1 in each one's place.
        """
        return np.asarray(self._unit.swapaxes(1, 2) @ solved[self._rows])

    def inside(self, forces: Floats, tips: Floats) -> Floats:
        """The `Forces` at the start, middle and end of each segment: (6, 3, segments, cases).

        By statics, from the forces on each element's tip back to its start.
        """
        mesh, count = self._mesh, len(self._mesh.segment_start)
        local = self._on_axis @ forces[self._within]
        both = summed(self._segment + count * self._is_spread, local, 2 * count)
        at_end, spread = both[:count], both[count:]
        length = mesh.segment_length
        start = mesh.segment_start - mesh.element_start[mesh.segment_element]
        loads = _moved(at_end, start + length) + _moved(spread, start + length / 2)
        beyond = mesh.sum_to_end(loads) + _moved(tips, mesh.element_length)[mesh.segment_element]
        found = []
        for share in (0.0, 0.5, 1.0):
            passed = share * _moved(spread, start + share * length / 2)
            found.append(_moved(beyond - passed, -start - share * length))
        fx, fy, fz, mx, my, mz = np.array(found).transpose(2, 0, 1, 3)
        return np.array([fx, -fz, -my, fy, mz, mx])


def _moved(loads: Floats, distance: Floats) -> Floats:
    """Forces and moments, as seen from `distance` further back along their element."""
    found = loads.copy()
    found[:, 4] -= distance[:, None] * loads[:, 2]
    found[:, 5] += distance[:, None] * loads[:, 1]
    return found
