"""Finds the states out of level that are worst for the sections of one truss."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.analysis.frame import Flags, Floats, Indexes
from rigcheck.analysis.influence import before_end, largest_by_energy
from rigcheck.engine.loading.case import Member
from rigcheck.engine.loading.levelling import ROUGH_WINDOW, WORTH_A_LOOK, Search

_RIVALS = 0.95
_STEP_M = 0.25
_SAME_M = 1e-6
_MOMENT = Forces._fields.index("moment")
_BENDING = _MOMENT, Forces._fields.index("moment_sideways")


class Suspect(NamedTuple):
    """A state, and a utilisation that the truss does not pass in it."""

    use: float
    heights: Floats


def moment_size(forces: Forces) -> Floats:
    return np.asarray(np.hypot(np.hypot(forces.moment, forces.moment_sideways), forces.torsion))


class Sections:
    """Sections of a level truss at every load, coupler and support, and 0.25 m apart between."""

    def __init__(self, member: Member, search: Search) -> None:
        self._member, self._search, curves = member, search, member.curves
        mesh = member.model.solver.mesh
        steps = np.ceil(curves.length / _STEP_M).astype(np.intp)
        segment = np.repeat(np.arange(len(steps)), steps + 1)
        step_m = (curves.length / steps)[segment]
        offset = (np.arange(len(segment)) - segment.searchsorted(segment)) * step_m
        self.at_m: Floats = curves.start[segment] + offset
        self._level = np.array(curves.at(offset, segment))
        self._bulge = np.abs(curves.load_across[segment]) * step_m**2 / 8
        element = mesh.segment_element[mesh.first_segment[member.bar] + segment]
        self._to_end = mesh.element_start[element] + mesh.element_length[element] - self.at_m
        self._elements = slice(element[0], element[-1] + 1)
        self._element: Indexes = element - element[0]
        self._rows = search.influence.on_elements[:, self._elements]
        self._seen: dict[int, tuple[Floats, Floats]] = {}

    def at(self, places: Sequence[float]) -> Flags:
        return np.asarray((np.abs(self.at_m[:, None] - np.array(places)) < _SAME_M).any(axis=1))

    @property
    def most(self) -> Forces:
        """Sizes that no state takes the forces past, anywhere on the truss."""
        return Forces(*self._ceiling.max(axis=1))

    def suspects(self, measure: Measure, where: Flags, marked: Flags) -> Iterator[list[Suspect]]:
        """States in which `measure` is over 1 at a section: the worst ones first, then the rest.

        The worst sagging and hogging of each element are searched for, as are `marked` sections.
        """
        doubted = where & (measure(Forces(*self._ceiling)) > 1)
        leads = []
        for element, (states, forces) in self._tried(doubted).items():
            own = np.flatnonzero(self._element == element)
            uses = np.where(doubted[own], measure(self._padded(forces, own)), 0.0)
            sags = forces[_MOMENT] > 0
            groups = [sags, ~sags, *(own == i for i in own[marked[own]])]
            worst = {int(np.argmax(uses * group)) for group in groups}
            worst.update(np.ravel_multi_index((range(len(uses)), uses.argmax(axis=1)), uses.shape))
            for state, i in (divmod(int(each), len(own)) for each in sorted(worst)):
                leads.append((float(uses[state, i]), own[i], forces[:, state, i], states[state]))
        top = max((lead[0] for lead in leads), default=0.0)
        first = max(WORTH_A_LOOK, _RIVALS * top)
        for low, high in ((first, np.inf), (WORTH_A_LOOK, first)):
            if batch := [lead for lead in leads if low <= lead[0] < high]:
                _, places, forces, states = map(np.array, zip(*batch, strict=True))
                uses, states = self._closer(measure, places, forces.T, states)
                order = np.argsort(-uses, kind="stable")
                yield [Suspect(float(uses[i]), states[i]) for i in order if uses[i] > 1]

    def extremes(self) -> list[Floats]:
        """The states with the most and the least of each force in each element."""
        tried = self._tried(np.ones(len(self.at_m), dtype=bool))
        return [state for states, _ in tried.values() for state in states]

    def largest_moments(self, places: Mapping[str, float]) -> dict[str, float]:
        """At some named ends of elements, with bending both ways and torsion taken together."""
        leads, wanted = [], self.at(list(places.values()))
        for element, (states, forces) in self._tried(wanted).items():
            own = np.flatnonzero(self._element == element)
            sizes = moment_size(Forces(*forces))
            for i in np.flatnonzero(wanted[own]):
                state = sizes[:, i].argmax()
                leads.append((sizes[state, i], own[i], forces[:, state, i], states[state]))
        if not leads:
            return {}
        sizes, sections, forces, states = map(np.array, zip(*leads, strict=True))
        few = len(self._search.reach) <= ROUGH_WINDOW
        best = np.argsort(-sizes, kind="stable")[: None if few else 2]
        sizes[best] = self._closer(moment_size, sections[best], forces[best].T, states[best], 0)[0]
        return {
            name: float(sizes[np.abs(self.at_m[sections] - at_m) < _SAME_M].max(initial=0.0))
            for name, at_m in places.items()
        }

    @cached_property
    def _ends(self) -> Floats:
        """The influence on each force at each element's start, middle and end."""
        length = self._member.model.solver.mesh.element_length[self._elements, None]
        return np.array([before_end(self._rows, share * length) for share in (1, 0.5, 0)])

    @cached_property
    def _ceiling(self) -> Floats:
        """Sizes that no state takes the forces past. A bound is convex along an element."""
        solver = self._member.model.solver
        by_energy = largest_by_energy(solver)[:, self._elements]
        start, middle, end = self._search.bound(self._ends, by_energy)[:, :, self._element]
        share = 2 * self._to_end / solver.mesh.element_length[self._elements][self._element]
        change = middle + np.abs(share - 1) * (np.where(share > 1, start, end) - middle)
        return np.array(self._padded(np.abs(self._level) + change, np.arange(len(self.at_m))))

    def _padded(self, forces: Floats, sections: Indexes, share: float = 1) -> Forces:
        """With what a spread load may add to the moment before the next section."""
        moment = forces[_MOMENT] + share * np.copysign(self._bulge[sections], forces[_MOMENT])
        return Forces(*forces)._replace(moment=moment)

    def _tried(self, sections: Flags) -> dict[int, tuple[Floats, Floats]]:
        """For each element of `sections`, some hard states, and its sections' forces in them."""
        search, wanted = self._search, dict.fromkeys(self._element[sections].tolist())
        goals = {element: self._goals(element) for element in wanted if element not in self._seen}
        if goals := {element: own for element, own in goals.items() if len(own)}:
            found = search.rough(np.concatenate(list(goals.values())))
            cuts = np.cumsum([len(own) for own in goals.values()])[:-1]
            for element, states in zip(goals, np.split(found, cuts), strict=True):
                own = self._element == element
                at_end = self._rows[:, element] @ (states - search.level).T
                at_end = np.repeat(at_end[:, :, None], own.sum(), axis=2)
                change = before_end(at_end, self._to_end[own])
                self._seen[element] = states, self._level[:, None, own] + change
        return {element: self._seen[element] for element in wanted if element in self._seen}

    def _goals(self, element: int) -> Floats:
        """Each force that the heights change, both ways: bending at each end, and sag midway."""
        start, middle, end = self._ends[:, :, element]
        both = np.concatenate([end, start[list(_BENDING)]])
        goals = np.concatenate([both, -both, middle[[_MOMENT]]])
        return np.asarray(goals[np.abs(goals) @ self._search.reach > 1e-6])

    def _closer(
        self, measure: Measure, sections: Indexes, forces: Floats, states: Floats, pad: float = 1
    ) -> tuple[Floats, Floats]:
        """Searches for the mix of forces that `measure` grows with at each section."""
        uses = measure(self._padded(forces, sections, pad))
        nudges = 1e-6 * np.eye(len(forces))[:, :, None]
        slopes = measure(self._padded(forces[:, None] + nudges, sections, pad)) - uses
        rows = before_end(self._rows[:, self._element[sections]], self._to_end[sections, None])
        found = self._search.highest(np.einsum("fs,fsn->sn", slopes * 1e6, rows))
        forces = self._level[:, sections] + (rows * (found - self._search.level)).sum(axis=2)
        more = measure(self._padded(forces, sections, pad))
        return np.maximum(uses, more), np.where((more > uses)[:, None], found, states)
