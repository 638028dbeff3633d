"""Finds the states out of level that are worst for the sections of some trusses."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Flags, Floats, Indexes
from rigcheck.analysis.influence import before_end, largest_by_energy
from rigcheck.engine.loading.case import Member
from rigcheck.engine.loading.levelling import OVERSHOOT, WORTH_A_LOOK, Search

_STEP_M = 0.25
_SAME_M = 1e-6
_ELEMENTS_AT_ONCE = 160
_MOST_FOR_ROUGH, _FEW = 100, 4
_MOMENT, _SIDEWAYS = map(Forces._fields.index, ("moment", "moment_sideways"))
_EACH = np.eye(6)[:, :, None]
_START, _MIDDLE, _END = range(3)
_GOALS = np.array(
    [
        *((_END, force, sign) for force in range(6) for sign in (1, -1)),
        *((_START, force, sign) for force in (_MOMENT, _SIDEWAYS) for sign in (1, -1)),
        (_MIDDLE, _MOMENT, 1),
    ]
)
"""What is sought in an element: each force both ways, bending at both ends, and sag midway."""


class Watch(NamedTuple):
    """What each section counts against, or -1, and its utilisation under some forces.

    The worst state of each `marked` section is sought, even if another near it is worse.
    """

    subject: Indexes
    measure: Callable[[Forces, Indexes], Floats]
    marked: Flags


class Suspect(NamedTuple):
    """A state, and a utilisation that the subject does not pass in it."""

    use: float
    subject: int
    bar: int
    heights: Floats


class _Leads(NamedTuple):
    """Sections, each in a state. `forces` has a row for each."""

    use: Floats
    section: Indexes
    forces: Floats
    heights: Floats

    def only(self, chosen: Flags | Indexes) -> "_Leads":
        return _Leads(*(column[chosen] for column in self))  # type: ignore[arg-type]


def moment_size(forces: Forces) -> Floats:
    return np.asarray(np.hypot(np.hypot(forces.moment, forces.moment_sideways), forces.torsion))


def _best_of_each(groups: Indexes, values: Floats) -> Indexes:
    order = np.lexsort((-values, groups))
    return np.asarray(order[np.diff(groups[order], prepend=-1) != 0])


class Sections:
    """Sections of level trusses that share a load case: at every cut, and 0.25 m apart between."""

    def __init__(self, members: Sequence[Member], search: Search) -> None:
        self.search, self._solver = search, members[0].model.solver
        self._linear = search.element_changes
        mesh = self._solver.mesh
        columns = map(np.hstack, zip(*map(self._along, members), strict=True))
        self._element, self._at_m, self._bulge, self._level = columns
        self.bar: Indexes = mesh.element_bar[self._element]
        self._to_end = (mesh.element_start + mesh.element_length)[self._element] - self._at_m
        self._first = self._element.searchsorted(np.arange(len(mesh.element_bar) + 1))

    def _along(self, member: Member) -> tuple[Indexes, Floats, Floats, Floats]:
        curves, mesh = member.curves, self._solver.mesh
        steps = np.ceil(curves.length / _STEP_M).astype(np.intp)
        segment = np.repeat(np.arange(len(steps)), steps + 1)
        step_m = (curves.length / steps)[segment]
        offset = (np.arange(len(segment)) - segment.searchsorted(segment)) * step_m
        first, last = mesh.element_bar.searchsorted([member.bar, member.bar + 1])
        element = mesh.element_start[first:last].searchsorted(curves.start + curves.length / 2)
        bulge = np.abs(curves.load_across[segment]) * step_m**2 / 8
        level = np.array(curves.at(offset, segment))
        return first + element[segment] - 1, curves.start[segment] + offset, bulge, level

    def of(self, bar: int) -> slice:
        return slice(*self.bar.searchsorted([bar, bar + 1]))

    def at(self, bar: int, at_m: float) -> Indexes:
        own = self.of(bar)
        return np.flatnonzero(np.abs(self._at_m[own] - at_m) < _SAME_M) + int(own.start)

    def most(self, bar: int) -> Forces:
        """Sizes that no state takes the forces past, anywhere on a truss."""
        return Forces(*self._ceiling[:, self.of(bar)].max(axis=1))

    def suspects(self, watch: Watch, failed: set[int]) -> Iterator[list[Suspect]]:
        """Batches of states in which a utilisation is over 1, each with the worst first.

        Subjects that have `failed` by then are left out of the next batch.
        """
        search, every = self.search, np.arange(len(self.bar))
        doubted = (watch.subject >= 0) & (watch.measure(Forces(*self._ceiling), every) > 1)

        def still_open() -> Flags:
            done = np.zeros(watch.subject.max() + 1, dtype=bool)
            done[list(failed)] = True
            return np.asarray(doubted & ~done[watch.subject])

        if not doubted.any():
            return
        if search.is_large:
            doubted &= watch.measure(Forces(*self._sizes(OVERSHOOT * self._linear)), every) > 1
            yield self._over(watch, self._leads(watch, doubted, search.likely, 1.0))
        leads = self._leads(watch, still_open(), search.rough, WORTH_A_LOOK)
        if search.is_large:
            yield self._over(watch, leads)
        yield self._over(watch, self._closer(watch, leads.only(still_open()[leads.section]), 1.0))

    def extremes(self, bar: int) -> Iterator[Floats]:
        """The states with the most and the least of each force in each element of a truss."""
        for _, goals in self._goals(self.bar == bar):
            yield from self.search.rough(goals)

    def largest(self, watch: Watch) -> Floats:
        """The highest measure of each subject. In a large structure the top few are exact."""
        search, wanted = self.search, watch.subject >= 0
        few = np.count_nonzero(np.bincount(self._element[wanted])) <= _MOST_FOR_ROUGH
        leads = self._leads(watch, wanted, search.rough if few else search.likely, 0.0)
        leads = leads.only(_best_of_each(leads.section, leads.use))
        best = np.argsort(-leads.use, kind="stable")[: _FEW if search.is_large else None]
        found = np.zeros(watch.subject.max() + 1)
        for each in (leads, self._closer(watch, leads.only(best), 0.0)):
            np.maximum.at(found, watch.subject[each.section], each.use)
        return found

    @cached_property
    def _ceiling(self) -> Floats:
        return self._sizes(self.search.bound(self._linear, largest_by_energy(self._solver)))

    def _sizes(self, changes: Floats) -> Floats:
        """The largest change in a force is convex along an element, so it is under its chords."""
        start, middle, end = changes[:, :, self._element]
        share = 2 * self._to_end / self._solver.mesh.element_length[self._element]
        sizes = np.abs(self._level) + middle
        sizes += np.abs(share - 1) * (np.where(share > 1, start, end) - middle)
        sizes[_MOMENT] += self._bulge
        return np.asarray(sizes)

    def _use(self, watch: Watch, forces: Floats, sections: Indexes) -> Floats:
        """With what a spread load may add to the moment before the next section."""
        bulge = np.copysign(self._bulge[sections] * ~watch.marked[sections], forces[_MOMENT])
        return watch.measure(Forces(*forces)._replace(moment=forces[_MOMENT] + bulge), sections)

    def _goals(self, sections: Flags) -> Iterator[tuple[Indexes, Floats]]:
        """Those of `_GOALS` that the heights change in the elements of `sections`, in batches."""
        elements = np.flatnonzero(np.bincount(self._element[sections]))
        rows, mesh = self.search.influence.on_elements, self._solver.mesh
        for first in range(0, len(elements), _ELEMENTS_AT_ONCE):
            own = elements[first : first + _ELEMENTS_AT_ONCE]
            which, kind = np.nonzero(self._linear[_GOALS[:, 0], _GOALS[:, 1], own[:, None]] > 1e-6)
            (place, force, sign), element = _GOALS[kind].T, own[which]
            weights = before_end(_EACH, mesh.element_length[element] * (1 - place / 2))
            weights = sign * weights[force, :, np.arange(len(kind))].T
            if len(kind):
                yield element, _mixed(rows, weights, element)

    def _leads(
        self, watch: Watch, doubted: Flags, find: Callable[[Floats], Floats], least: float
    ) -> _Leads:
        """The worst doubted section in each goal's state, and each marked one at its worst."""
        count, search = len(self.search.reach), self.search
        found = [_Leads(np.zeros(0), np.zeros(0, np.intp), np.zeros((0, 6)), np.zeros((0, count)))]
        for element, goals in self._goals(doubted):
            kept = np.arange(len(goals))
            if search.is_large and least and find != search.likely:
                goal, _, _, use = self._in(watch, doubted, element, np.sign(goals) * search.reach)
                kept = np.flatnonzero(np.bincount(goal[use >= least]))
            states = find(goals[kept])
            goal, section, forces, use = self._in(watch, doubted, element[kept], states)
            marked = np.flatnonzero(watch.marked[section])
            best = np.zeros(len(use), dtype=bool)
            best[_best_of_each(goal, use)] = True
            best[marked[_best_of_each(section[marked], use[marked])]] = True
            best &= use >= least
            found.append(_Leads(use[best], section[best], forces.T[best], states[goal[best]]))
        leads = _Leads(*map(np.concatenate, zip(*found, strict=True)))
        # Leads on one section with forces of the same signs would climb to the same state.
        signs = (leads.forces > 1e-9).astype(np.intp) @ 2 ** np.arange(6)
        return leads.only(_best_of_each(64 * leads.section + signs, leads.use))

    def _in(
        self, watch: Watch, doubted: Flags, element: Indexes, states: Floats
    ) -> tuple[Indexes, Indexes, Floats, Floats]:
        """Each state on the doubted sections of its element: which of each, forces and use."""
        influence, moved = self.search.influence, states - self.search.level
        at_end = np.zeros((6, len(element)))
        for force in influence.forces:
            at_end[force] = np.einsum("gn,gn->g", influence.on_elements[force, element], moved)
        goal = np.repeat(np.arange(len(element)), np.diff(self._first)[element])
        section = self._first[element][goal] + np.arange(len(goal)) - goal.searchsorted(goal)
        goal, section = goal[doubted[section]], section[doubted[section]]
        forces = self._level[:, section] + before_end(at_end[:, goal], self._to_end[section])
        return goal, section, forces, self._use(watch, forces, section)

    def _closer(self, watch: Watch, leads: _Leads, least: float) -> _Leads:
        """Climbs the mix of forces that the measure grows with, where that may pass `least`."""
        search, influence = self.search, self.search.influence
        for first in range(0, len(leads.use), _ELEMENTS_AT_ONCE):
            part = np.arange(first, min(first + _ELEMENTS_AT_ONCE, len(leads.use)))
            use, section, forces, _ = leads.only(part)
            nudged = (forces.T[:, None] + 1e-6 * _EACH).reshape(6, -1)
            slopes = (self._use(watch, nudged, np.tile(section, 6)).reshape(6, -1) - use) * 1e6
            back = before_end(_EACH, self._to_end[section])
            weights = np.einsum("fs,fes->es", slopes, back)
            goals = _mixed(influence.on_elements, weights, self._element[section])
            if search.is_large and least:
                linear = self._under(section, OVERSHOOT * np.sign(goals) * search.reach)
                kept = self._use(watch, linear, section) > least
                part, section, goals = part[kept], section[kept], goals[kept]
            states = search.highest(goals)
            more = self._use(watch, self._under(section, states), section)
            better = more > leads.use[part]
            leads.use[part[better]], leads.heights[part[better]] = more[better], states[better]
        return leads

    def _under(self, section: Indexes, states: Floats) -> Floats:
        rows = self.search.influence.on_elements[:, self._element[section]]
        at_end = np.einsum("fsn,sn->fs", rows, states - self.search.level)
        return np.asarray(self._level[:, section] + before_end(at_end, self._to_end[section]))

    def _over(self, watch: Watch, leads: _Leads) -> list[Suspect]:
        order = (i for i in np.argsort(-leads.use, kind="stable") if leads.use[i] > 1)
        subjects, bars = watch.subject[leads.section].tolist(), self.bar[leads.section].tolist()
        return [Suspect(float(leads.use[i]), subjects[i], bars[i], leads.heights[i]) for i in order]


def _mixed(rows: Floats, weights: Floats, element: Indexes) -> Floats:
    """Goals that are so much of each force at the end of an element."""
    goals = np.zeros((len(element), rows.shape[2]))
    for force, weight in enumerate(weights):
        own = np.flatnonzero(weight)
        goals[own] += weight[own, None] * rows[force, element[own]]
    return goals
