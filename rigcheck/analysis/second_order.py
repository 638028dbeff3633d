"""What axial forces do to a frame that has moved: they add to its sway, and in the end buckle it.

A bar with tension N and slope s stores N s² / 2 per metre. With N fixed, that is one more
stiffness, and all else stays linear. An element's slope is a parabola, given by three figures in
each of its two planes: the slope at its start, and the shift and turn of its tip from that line.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.frame import Floats, carry, summed
from rigcheck.analysis.lanczos import highest_eigenvalues
from rigcheck.analysis.stiffness import Stiffness

_POINTS = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


class Stress(NamedTuple):
    """The forces that soften a frame. Tension is positive.

    `axial` is at the start and end of each segment: (2, segments). `tilting` is the sum, on each
    node, of upward force times height over the node, which resists its turning.
    """

    axial: Floats
    tilting: Floats

    def times(self, factor: float) -> "Stress":
        return Stress(self.axial * factor, self.tilting * factor)


class Slopes:
    """The slopes of a frame that has all six motions, from its unknowns."""

    def __init__(self, stiffness: Stiffness) -> None:
        self.stiffness, self.mesh = stiffness, stiffness.mesh
        mesh, strain = self.mesh, stiffness.elements.strain
        start = np.zeros_like(strain)
        start[:, :, :6] = stiffness.turn @ carry(mesh.station_arm[mesh.element_station])
        sideways = start[:, 5], strain[:, 1], strain[:, 5]
        upright = -start[:, 4], strain[:, 2], -strain[:, 4]
        self.figures: Floats = np.array([sideways, upright]).transpose(2, 0, 1, 3)
        """(elements, 2 planes, 3 figures, the element's unknowns)."""
        self.tilts = np.arange(mesh.nodes)[:, None] * 6 + np.array([3, 4])
        shapes = self.shapes(_POINTS)
        products = shapes[..., :, None] * shapes[..., None, :]
        ends = np.array([1 - _POINTS, _POINTS]) * _WEIGHTS
        self._per_kn = np.einsum("eg,gsij,s->sije", ends, products, mesh.segment_length)

    def shapes(self, shares: Floats) -> Floats:
        """The slope that each figure gives, at shares of each segment: (shares, segments, 3)."""
        mesh, element = self.mesh, self.mesh.segment_element
        length = mesh.element_length[element]
        at = mesh.segment_start + shares[:, None] * mesh.segment_length
        x = (at - mesh.element_start[element]) / length
        return np.stack([np.ones_like(x), 6 * x * (1 - x) / length, x * (3 * x - 2)], axis=-1)

    def matrices(self, axial: Floats) -> Floats:
        """The stiffness among each element's three figures: (elements, 3, 3, cases)."""
        each = self._per_kn @ axial.swapaxes(0, 1)[:, None]
        return summed(self.mesh.segment_element, each, len(self.figures))

    def of(self, unknowns: Floats) -> Floats:
        """(elements, 2 planes, 3 figures, cases)."""
        return np.asarray(self.figures @ unknowns[self.stiffness.elements.dofs][:, None])

    def tilting(self, forces: Floats, inside: Floats) -> Floats:
        """For `Stress`: what the ends of elements add, on the arms that join them to their nodes.

        `forces` and `inside` are of one case. Whatever else holds a node acts at its pin, if any.
        """
        mesh, turn = self.mesh, self.stiffness.turn
        pin = np.zeros(mesh.nodes)
        for link in mesh.frame.links:
            for spot, arm in () if link.rigid else zip(link.spots, link.arms, strict=True):
                station = mesh.station(spot)
                pin[mesh.station_node[station]] = mesh.station_arm[station, 2] + arm[2]
        heights = mesh.station_arm[:, 2] - pin[mesh.station_node]
        along = turn[mesh.segment_element]
        upward = inside[0] * along[:, 0, 2] - inside[1] * along[:, 2, 2]
        first = np.searchsorted(mesh.segment_element, np.arange(len(turn)))
        placed = self.stiffness.placed
        tip = upward[0, first] - placed.on_elements(forces[:, 2])
        stations = np.concatenate([mesh.element_station, mesh.element_station + 1])
        moments = np.concatenate([upward[0, first], -tip]) * heights[stations]
        return summed(mesh.station_node[stations], moments, mesh.nodes)

    def buckling_factors(self, axial: Floats, tilting: Floats) -> Floats:
        """The lowest factor on each case at which the frame buckles; infinite if it never does.

        `axial` is (2, segments, cases), and `tilting` (nodes, cases or 1).
        """
        stiffness, matrices = self.stiffness, -self.matrices(axial)
        figures = self.figures.reshape(len(self.figures), 6, -1)

        def softening(unknowns: Floats) -> Floats:
            held = np.einsum("eijc,epjc->epic", matrices, self.of(unknowns))
            forces = figures.swapaxes(1, 2) @ held.reshape(len(held), 6, -1)
            found = summed(stiffness.elements.dofs, forces, stiffness.size)
            found[self.tilts] -= tilting[:, None] * unknowns[self.tilts]
            return found

        highest = highest_eigenvalues(softening, stiffness.solve, (stiffness.size, axial.shape[2]))
        return np.where(highest > 1e-12, 1 / np.maximum(highest, 1e-12), np.inf)


class SecondOrder:
    """A frame under one stress, factorised once for any number of loads. None is first order."""

    def __init__(self, slopes: Slopes, stress: Stress | None) -> None:
        self._slopes, self._stress, self._stiffness = slopes, stress, slopes.stiffness
        self.solve = self._stiffness.solve
        if stress is not None:
            self._matrices = slopes.matrices(stress.axial[..., None])[:, None, :, :, 0]
            blocks = (slopes.figures.swapaxes(2, 3) @ self._matrices @ slopes.figures).sum(axis=1)
            self.solve = self._stiffness.solver_with(
                (self._stiffness.elements.dofs, blocks),
                (slopes.tilts, stress.tilting[:, None, None] * np.eye(2)),
            )

    def respond(self, forces: Floats, gaps: Floats | None = None) -> tuple[Floats, Floats]:
        """The unknowns, and the forces as `PlacedLoads.inside` gives them, for each case.

        `gaps` adds to the right side, as a restraint does that is moved.
        """
        stiffness, placed = self._stiffness, self._stiffness.placed
        right = placed.right_side(forces)
        unknowns = self.solve(right if gaps is None else right + gaps)
        tips = stiffness.elements.tip_forces(unknowns, placed.droop(forces))
        if self._stress is None:
            return unknowns, placed.inside(forces, tips)
        figures = self._slopes.of(unknowns)
        more = self._matrices @ figures
        tips[:, 1:3] += more[:, :, 1]
        tips[:, 4] -= more[:, 1, 2]
        tips[:, 5] += more[:, 0, 2]
        inside = placed.inside(forces, tips)
        mesh = stiffness.mesh
        across, rest = (each @ figures[mesh.segment_element] for each in self._levers)
        moments = rest + (mesh.sum_to_end(rest[:, :, 0]) - rest[:, :, 0])[:, :, None]
        across, moments = across.transpose(1, 2, 0, 3), moments.transpose(1, 2, 0, 3)
        inside[1:5] += across[1], -moments[1], -across[0], -moments[0]
        return unknowns, inside

    @cached_property
    def _levers(self) -> tuple[Floats, Floats]:
        """At each segment's start, middle and end: N x slope, and its sum to the segment's end."""
        assert self._stress is not None
        slopes, (first, last) = self._slopes, self._stress.axial

        def across(shares: Floats) -> Floats:
            axial = first + shares[:, None] * (last - first)
            return np.asarray(slopes.shapes(shares) * axial[:, :, None])

        shares, length = np.array([0.0, 0.5, 1.0]), slopes.mesh.segment_length[:, None]
        rest = [
            np.tensordot(_WEIGHTS, across(share + (1 - share) * _POINTS), 1) * (1 - share) * length
            for share in shares
        ]
        return across(shares).swapaxes(0, 1)[:, None], np.array(rest).swapaxes(0, 1)[:, None]
