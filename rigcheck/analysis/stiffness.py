"""The direct-stiffness equations of a frame whose restraints all hold both ways.

Each element is a cantilever from its start, whose tip is pushed to where its end node is.
Restraints and pins are constraints, with their forces as unknowns. So is a very short element:
its stiffness would drown its neighbours' in rounding, while its flexibility is merely small.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rigcheck.analysis.elements import Elements, cantilever
from rigcheck.analysis.frame import Floats, Indexes, Spot, Vector, carry
from rigcheck.analysis.linear import factorise
from rigcheck.analysis.mechanisms import Mechanisms
from rigcheck.analysis.mesh import Mesh
from rigcheck.analysis.pivots import independent_rows
from rigcheck.analysis.placed_loads import PlacedLoads

SHORT_ELEMENT = 0.1
# In m/kN. Too stiff to show in a result, yet it lets constraints that repeat each other share.
_ALL_BUT_RIGID = 1e-13


@dataclass(frozen=True, slots=True)
class Applied:
    """A load case on the mesh: see `Mesh.loads`. `droop` is each cantilever's tip motion.

    In a frame with slants, the first three are the downward parts, and `forces` is the whole:
    see `PlacedLoads`.
    """

    at_end: Floats
    per_metre: Floats
    at_start: Floats
    droop: Floats
    nodal: Floats
    forces: Floats | None = None

    @property
    def size(self) -> float:
        return float(np.abs(self.nodal[:, 2]).sum())


class Stiffness:
    """The unknowns are each node's motions, then the force of each constraint."""

    def __init__(self, mesh: Mesh, mechanisms: Mechanisms) -> None:
        self.mesh, self.motions = mesh, mesh.frame.motions
        self._width = len(self.motions)
        self.size = self._free = mesh.nodes * self._width
        self._entries: list[tuple[Indexes, Indexes, Floats]] = []
        self._carry = carry(mesh.station_arm)
        self._add_elements()
        self._add_restraints()
        self._add_footings()
        self._add_pins()
        self._add_sleeves()
        self._hold_loose(mechanisms)
        self._link_actions = [
            (i, mesh.frame.links[action.link])
            for i, action in enumerate(mesh.frame.actions)
            if action.link is not None
        ]
        self._link_rows = self._rows(
            [link.spots[0] for _, link in self._link_actions],
            [link.arms[0] for _, link in self._link_actions],
        )
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        self._matrix, self._evened = (rows, columns, values), self._scale(rows, columns, values)
        self.solve = factorise(rows, columns, values, self._evened)

    def solver_with(self, *blocks: tuple[Indexes, Floats]) -> Callable[[Floats], Floats]:
        """As `solve`, with square blocks added to the stiffness, each among its own unknowns."""
        entries = [self._matrix, *(_entries(places, places, each) for places, each in blocks)]
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        return factorise(rows, columns, values, self._evened)

    @cached_property
    def placed(self) -> PlacedLoads:
        return PlacedLoads(self.mesh, self.elements, self.size)

    def _dofs(self, nodes: Indexes) -> Indexes:
        return nodes[:, None] * self._width + np.arange(self._width)

    def _rows(self, spots: list[Spot], arms: list[Vector] | None = None) -> tuple[Indexes, Floats]:
        """The node of each spot, and the matrix from its motion to the spot's."""
        stations = np.array([self.mesh.station(spot) for spot in spots], dtype=np.intp)
        matrices = self._carry[stations]
        if arms:
            matrices = carry(np.array(arms)) @ matrices
        return self.mesh.station_node[stations], matrices

    def _put(self, rows: Indexes, columns: Indexes, blocks: Floats) -> None:
        self._entries.append(_entries(rows, columns, blocks))

    def _constrain(self, dofs: Indexes, blocks: Floats, compliance: Floats) -> Indexes:
        """Add `blocks` x motion - `compliance` x force = gap, and return the forces' places."""
        count, height, _ = blocks.shape
        places = self.size + np.arange(count * height).reshape(count, height)
        self.size += places.size
        self._put(places, dofs, blocks)
        self._put(dofs, places, blocks.transpose(0, 2, 1))
        self._put(places, places, -compliance - _ALL_BUT_RIGID * np.eye(height))
        return places

    def _add_elements(self) -> None:
        mesh, keep, bars = self.mesh, self.motions, self.mesh.frame.bars
        triads = np.array([(bar.axis, bar.left, bar.up) for bar in bars])
        self.turn = np.zeros((len(mesh.element_bar), 6, 6))
        self.turn[:, :3, :3] = self.turn[:, 3:, 3:] = triads[mesh.element_bar]
        self.sections = np.array([bar.section for bar in bars])[mesh.element_bar]
        self.sin, self.cos = self.turn[:, 0, 2], self.turn[:, 2, 2]

        start, length = mesh.element_station, mesh.element_length
        reach = carry(mesh.station_arm[start] + length[:, None] * self.turn[:, 0, :3])
        ends = [-self.turn @ reach, self.turn @ self._carry[start + 1]]
        strain = np.concatenate([end[:, keep][:, :, keep] for end in ends], axis=2)
        self._nodes = mesh.station_node[start], mesh.station_node[start + 1]
        dofs = np.concatenate([self._dofs(node) for node in self._nodes], axis=1)

        flexibility = cantilever(length, self.sections)[:, keep][:, :, keep]
        short = length < SHORT_ELEMENT
        tip = np.zeros_like(flexibility)
        tip[~short] = np.linalg.inv(flexibility[~short])
        push = strain.transpose(0, 2, 1) @ tip
        self._put(dofs, dofs, push @ strain)
        places = self._constrain(dofs[short], strain[short], flexibility[short])
        self.elements = Elements(
            keep, self.turn, self.sections, dofs, strain, tip, push, short, places
        )

    def _add_restraints(self) -> None:
        restraints, keep = self.mesh.frame.restraints, self.motions
        nodes, own = self._rows([restraint.spot for restraint in restraints])
        above, other = self._rows([r.anchor or r.spot for r in restraints])
        other[[restraint.anchor is None for restraint in restraints]] = 0.0
        self.restraint_places: Indexes = self._constrain(
            np.concatenate([self._dofs(nodes), self._dofs(above)], axis=1),
            np.concatenate([own[:, 2:3, keep], -other[:, 2:3, keep]], axis=2),
            np.array([restraint.compliance for restraint in restraints]).reshape(-1, 1, 1),
        )[:, 0]
        built_in = [i for i, restraint in enumerate(restraints) if restraint.built_in]
        self.built_in_places: dict[int, Indexes] = {}
        """For each built-in restraint, the places of its moments."""
        if built_in:
            others = [motion for motion in keep if motion != 2]
            blocks = own[built_in][:, others][:, :, keep]
            stiff = np.zeros((len(built_in), len(others), len(others)))
            places = self._constrain(self._dofs(nodes[built_in]), blocks, stiff)
            self.built_in_places = dict(zip(built_in, places[:, np.array(others) > 2], strict=True))

    def _add_footings(self) -> None:
        self.footing_places: dict[int, Indexes] = {}
        """For each restraint with a footing, the places of the forces of its `foothold`."""
        for i, restraint in enumerate(self.mesh.frame.restraints):
            if restraint.footing is not None:
                nodes, own = self._rows([restraint.spot])
                blocks = restraint.foothold @ own
                stiff = np.zeros((1, blocks.shape[1], blocks.shape[1]))
                self.footing_places[i] = self._constrain(self._dofs(nodes), blocks, stiff)[0]

    def _add_sleeves(self) -> None:
        self.sleeve_places: list[Indexes] = []
        """For each sleeve, the places of its forces across its bar, and then along it."""
        for sleeve in self.mesh.frame.sleeves:
            spots, arms, holds = self.mesh.frame.sleeve_ends(sleeve)
            nodes, matrices = self._rows(spots, arms)
            blocks = np.concatenate(list(holds @ matrices[:, :3]), axis=1)
            dofs = self._dofs(nodes).reshape(1, -1)
            self.sleeve_places += list(self._constrain(dofs, blocks[None], np.zeros((1, 3, 3))))

    def _add_pins(self) -> None:
        shifts = [motion for motion in self.motions if motion < 3]
        for link in self.mesh.frame.links:
            if link.rigid:
                continue
            nodes, matrices = self._rows(list(link.spots), list(link.arms))
            dofs, blocks = self._dofs(nodes), matrices[:, shifts][:, :, self.motions]
            first = [0] * (len(nodes) - 1)
            self._constrain(
                np.concatenate([dofs[1:], dofs[first]], axis=1),
                np.concatenate([blocks[1:], -blocks[first]], axis=2),
                np.zeros((len(first), len(shifts), len(shifts))),
            )

    def _hold_loose(self, mechanisms: Mechanisms) -> None:
        """Hold one motion for each loose mode. While no load drives it, the hold is idle."""
        spots = [self.mesh.station_spots[station] for station in self.mesh.node_station]
        modes = mechanisms.motion(spots, mechanisms.loose).reshape(self._free, -1)
        held = np.array(independent_rows(modes), dtype=np.intp)
        self._constrain(held[:, None], np.ones((len(held), 1, 1)), np.zeros((len(held), 1, 1)))
        self._rocking = mechanisms.motion(spots, mechanisms.rocking).reshape(self._free, -1)

    def _scale(self, rows: Indexes, columns: Indexes, values: Floats) -> Floats:
        on_diagonal = (rows == columns) & (rows < self._free)
        diagonal = np.bincount(rows[on_diagonal], values[on_diagonal], self._free)
        motion = 1 / np.sqrt(np.where(diagonal > 0, diagonal, self.sections[:, 0].max()))
        typical = np.sort(motion)[len(motion) // 2]  # np.median would import numpy.ma
        return np.concatenate([motion, np.full(self.size - self._free, 1 / typical)])

    def apply(self, factors: Floats) -> Applied:
        """Put each element's loads on its start node, and find how they bend it."""
        mesh = self.mesh
        if mesh.frame.slants:
            placed = self.placed
            forces = placed.forces(factors[:, None])
            downward = mesh.loads(-factors * placed.directions[:, 2])
            droop, nodal = placed.droop(forces)[..., 0], placed.nodal(forces)[..., 0]
            return Applied(*downward, droop, nodal, forces)
        at_end, per_metre, at_start = mesh.loads(factors)
        weights, reach = mesh.samples(at_end, per_metre)
        count, length = len(mesh.element_bar), mesh.element_length
        total, first, second, third = (
            np.bincount(mesh.segment_element, (weights * reach**power).sum(axis=0), count)
            for power in range(4)
        )
        np.add.at(total, np.searchsorted(mesh.element_bar, np.arange(len(at_start))), at_start)
        ei, ea = self.sections[:, 0], self.sections[:, 3]
        droop = np.zeros((count, 6))
        droop[:, 0] = -self.sin * first / ea
        droop[:, 2] = -self.cos * (3 * length * second - third) / (6 * ei)
        droop[:, 4] = self.cos * second / (2 * ei)

        on_node = -total[:, None] * self._carry[mesh.element_station, 2]
        on_node[:, 3:] += (first * self.cos)[:, None] * self.turn[:, 1, :3]
        nodal = np.zeros((mesh.nodes, 6))
        np.add.at(nodal, self._nodes[0], on_node)
        if self._link_actions:
            nodes, matrices = self._link_rows
            link_weights = factors[[i for i, _ in self._link_actions]]
            np.add.at(nodal, nodes, -link_weights[:, None] * matrices[:, 2])
        return Applied(at_end, per_metre, at_start, droop[:, self.motions], nodal)

    def right_side(self, applied: Applied) -> Floats:
        elements = self.elements
        pushes = (elements.push @ applied.droop[:, :, None]).ravel()
        right = np.bincount(elements.dofs.ravel(), pushes, self.size).astype(np.float64)
        right[: self._free] += applied.nodal[:, self.motions].ravel()
        right[elements.short_places] = applied.droop[elements.short]
        return right

    def drive(self, applied: Applied) -> Floats:
        """The work that the loads do in each rocking mode."""
        return np.asarray(applied.nodal[:, self.motions].ravel() @ self._rocking)

    def tip_forces(self, unknowns: Floats, applied: Applied) -> Floats:
        """The six forces on each element's end, in its own axes."""
        return self.elements.tip_forces(unknowns[:, None], applied.droop[:, :, None])[:, :, 0]

    def start_motions(self, unknowns: Floats) -> Floats:
        """The six motions of each element's start, in its own axes."""
        nodes = np.zeros((self.mesh.nodes, 6, 1))
        nodes[:, self.motions, 0] = unknowns[: self._free].reshape(-1, self._width)
        moved = self.turn @ self._carry[self.mesh.element_station] @ nodes[self._nodes[0]]
        return np.asarray(moved[:, :, 0])


def _entries(rows: Indexes, columns: Indexes, blocks: Floats) -> tuple[Indexes, Indexes, Floats]:
    height, width = blocks.shape[1:]
    flat_rows = np.repeat(rows.ravel(), width)
    return flat_rows, np.repeat(columns, height, axis=0).ravel(), blocks.ravel()
