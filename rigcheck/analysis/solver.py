"""Solves a frame for any number of load cases, each on its own."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rigcheck.analysis.contact import Contact, Unbounded
from rigcheck.analysis.curves import ForceCurves, Forces, SagCurves
from rigcheck.analysis.frame import Flags, Floats, Frame, Indexes, Spot, Unsolved
from rigcheck.analysis.mechanisms import Mechanisms
from rigcheck.analysis.mesh import Mesh
from rigcheck.analysis.sampled_curves import SampledCurves
from rigcheck.analysis.stiffness import Applied, Stiffness

# Shares of the whole load.
_ROUNDING = 1e-10
_NOTHING = 1e-8
_BALANCE = 1e-5
# A share of the largest force, and how many times that a sum of forces may be out.
_DUST = 1e-13
_DUST_IN_A_SUM = 1000


@dataclass(frozen=True, slots=True)
class Tipping:
    """The load has no state of rest: these bars rise or fall without end."""

    bars: tuple[int, ...]


class Solver:
    """Factorises a frame once."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.mechanisms = Mechanisms(frame)
        self.mesh = Mesh(frame)
        self.stiffness = Stiffness(self.mesh, self.mechanisms)
        self.one_way: Indexes = np.flatnonzero([r.one_way for r in frame.restraints])
        self.grounded: Flags = np.array([r.anchor is None for r in frame.restraints], dtype=bool)
        count = len(frame.restraints)
        self._influence = np.empty((count, count))
        self._known = np.zeros(count, dtype=bool)
        self._rigid_gaps = self.mechanisms.gaps(self.mechanisms.lifting)[self.one_way]
        self.contact = Contact(self._one_way_influence, self._rigid_gaps)

    def load(self, factors: Floats) -> "Loading":
        """Apply a load case: a factor for each of the frame's actions."""
        return Loading(self, self.stiffness.apply(factors))

    def influence(self, restraints: Indexes) -> Floats:
        """For each of `restraints` raised by 1 m, the change in every force, with none slack."""
        if not self._known[restraints].all():
            small = len(self._known) <= 32
            wanted = np.arange(len(self._known)) if small else restraints[~self._known[restraints]]
            for _ in self.lifted(wanted):
                pass
        return self._influence[restraints]

    def lifted(self, restraints: Indexes) -> Iterator[tuple[Indexes, Floats]]:
        """Batches of `restraints`, with a column of the unknowns for each one raised by 1 m."""
        places = self.stiffness.restraint_places
        for batch in np.array_split(restraints, 1 + len(restraints) // 128):
            raised = np.zeros((self.stiffness.size, len(batch)))
            raised[places[batch], np.arange(len(batch))] = 1.0
            unknowns = self.stiffness.solve(raised)
            self._influence[batch], self._known[batch] = -unknowns[places].T, True
            yield batch, unknowns

    def _one_way_influence(self, among_one_way: Indexes) -> Floats:
        rows = self.influence(self.one_way[among_one_way])
        return rows if len(self.one_way) == len(self._known) else rows[:, self.one_way]

    def tipping(self, gaps: Floats) -> Tipping:
        """The bars that move as the one-way restraints open by `gaps`."""
        mode = self.mechanisms.lifting @ np.linalg.lstsq(self._rigid_gaps, gaps)[0]
        return Tipping(self.mechanisms.moving_bars(mode))


class Loading:
    """A load case, solved with every restraint in contact. `locked` holds their upward forces."""

    def __init__(self, solver: Solver, applied: Applied) -> None:
        self.solver, self.applied, self.size = solver, applied, applied.size
        stiffness = solver.stiffness
        self.unknowns = stiffness.solve(stiffness.right_side(applied)[:, None])[:, 0]
        self.locked: Floats = -self.unknowns[stiffness.restraint_places]
        self._total = -float(applied.nodal[:, 2].sum())
        drive = stiffness.drive(applied)
        self._rocks = None
        if np.abs(drive).max(initial=0.0) > _NOTHING * self.size:
            self._rocks = Tipping(solver.mechanisms.moving_bars(solver.mechanisms.rocking @ drive))

    def settle(
        self, raised: Floats | None = None, near: "State | None" = None
    ) -> "State | Tipping":
        """The state of rest, with each restraint `raised` by so many m. `near` speeds it up."""
        if self._rocks:
            return self._rocks
        solver, forces = self.solver, self.locked
        moved = np.zeros(len(forces))
        if raised is not None:
            shifted = np.flatnonzero(raised)
            forces, moved = forces + raised[shifted] @ solver.influence(shifted), raised.copy()
        guess = None if near is None else near.slack[solver.one_way]
        # Two supports that almost touch lock in huge forces when one is raised, and cost digits.
        dust = _DUST * float(np.abs(forces).max(initial=0.0))
        tolerance = max(_ROUNDING * self.size, dust)
        try:
            gaps = solver.contact.gaps(forces[solver.one_way], tolerance, guess)
        except Unbounded as unbounded:
            return solver.tipping(unbounded.gaps)
        if gaps.any():
            opened = solver.one_way[gaps != 0]
            forces = forces + gaps[gaps != 0] @ solver.influence(opened)
            moved[solver.one_way] += gaps
        slack = np.zeros(len(forces), dtype=bool)
        slack[solver.one_way] = forces[solver.one_way] <= _NOTHING * self.size
        forces = np.where(slack, 0.0, forces)
        allowed = _BALANCE * (self.size + 1e-3) + _DUST_IN_A_SUM * dust
        if not abs(forces[solver.grounded].sum() - self._total) <= allowed:
            raise Unsolved("the support loads do not add up to the weight of the rig")
        return State(self, forces, slack, moved)


class State:
    """A frame at rest. What goes on inside its bars is worked out when first asked for."""

    def __init__(self, loading: Loading, reactions: Floats, slack: Flags, moved: Floats) -> None:
        self.loading, self.reactions, self.slack, self.moved = loading, reactions, slack, moved
        """`moved` is how far above its level each restraint's spot is."""
        self._stiffness, self._mesh = loading.solver.stiffness, loading.solver.mesh
        self._forces: dict[int, ForceCurves] = {}

    def forces(self, bar: int) -> ForceCurves:
        if bar not in self._forces:
            self._forces[bar] = self._all_forces.only(self._segments_of(bar))
        return self._forces[bar]

    def sag(self, bar: int) -> SagCurves:
        mesh, part = self._mesh, self._segments_of(bar)
        return SagCurves(mesh.segment_start[part], mesh.segment_length[part], self._sag[:, part])

    def upward_force(self, spot: Spot) -> float:
        """What restraints and links put on a bar at a station."""
        curves, applied = self.forces(spot.bar), self.loading.applied
        sin = self._mesh.frame.bars[spot.bar].axis[2]
        cos = float(np.sqrt(max(0.0, 1 - sin * sin)))
        total = 0.0
        sides = curves.sides(spot.at)
        for segment, offset in sides:
            forces = curves.section(segment, offset)
            carried = float(forces.shear * cos - forces.axial * sin)
            if offset < curves.length[segment] / 2:
                total += carried + (applied.at_start[spot.bar] if len(sides) == 1 else 0.0)
            else:
                total += applied.at_end[self._mesh.first_segment[spot.bar] + segment] - carried
        return float(total)

    def holding_moment(self, restraint: int) -> float:
        """The size of the moment that a built-in restraint holds."""
        return float(np.linalg.norm(self._unknowns[self._stiffness.built_in_places[restraint]]))

    def _segments_of(self, bar: int) -> slice:
        return slice(self._mesh.first_segment[bar], self._mesh.first_segment[bar + 1])

    @cached_property
    def _unknowns(self) -> Floats:
        if not self.moved.any():
            return self.loading.unknowns
        right = np.zeros((self._stiffness.size, 1))
        right[self._stiffness.restraint_places, 0] = self.moved
        return self.loading.unknowns + self._stiffness.solve(right)[:, 0]

    @cached_property
    def _all_forces(self) -> ForceCurves:
        """By statics, from each element's end back to its start."""
        mesh, applied = self._mesh, self.loading.applied
        element, length = mesh.segment_element, mesh.segment_length
        tips = self._stiffness.tip_forces(self._unknowns, applied)
        if applied.forces is not None:
            samples = self._stiffness.placed.inside(applied.forces, tips[:, :, None])
            return SampledCurves.through(mesh.segment_start, length, samples)
        sin, cos = self._stiffness.sin[element], self._stiffness.cos[element]
        fx, fy, fz, mx, my, mz = tips[element].T
        beyond = mesh.sum_to_end(applied.at_end + applied.per_metre * length)
        shear, across = cos * beyond - fz, cos * applied.per_metre
        moment = -my - mesh.sum_to_end((shear - across * length / 2) * length)
        first = Forces(fx - sin * beyond, shear, moment, fy, mz + fy * mesh.sum_to_end(length), mx)
        return ForceCurves(mesh.segment_start, length, first, across, sin * applied.per_metre)

    @cached_property
    def _sag(self) -> Floats:
        """By integrating curvature and stretch from each element's start."""
        mesh, curves, stiffness = self._mesh, self._all_forces, self._stiffness
        element, h = mesh.segment_element, mesh.segment_length
        ei, _, _, ea = stiffness.sections[element].T
        start = stiffness.start_motions(self._unknowns)[element].T
        c = curves.first.moment / (2 * ei)
        d, e = curves.moment_slope / (6 * ei), -curves.load_across / (24 * ei)
        b = mesh.sum_before(h * (2 * c + h * (3 * d + h * 4 * e))) - start[4]
        a = mesh.sum_before(h * (b + h * (c + h * (d + h * e)))) + start[2]
        strain, growth = curves.first.axial / ea, curves.load_along / (2 * ea)
        along = mesh.sum_before(h * (strain + h * growth)) + start[0]
        terms = -stiffness.cos[element] * np.array([a, b, c, d, e])
        terms[:3] -= stiffness.sin[element] * np.array([along, strain, growth])
        return np.asarray(terms)
