"""Finds the states out of level that are worst for the sections of some trusses."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Flags, Floats, Indexes
from rigcheck.analysis.influence import before_end, largest_by_energy
from rigcheck.common.progress import counted
from rigcheck.engine.loading.levelling.search import OVERSHOOT, WORTH_A_LOOK, Search, batches
from rigcheck.engine.loading.member import Member

_STEP_M = 0.25
_SAME_M = 1e-6
_ELEMENTS_AT_ONCE = 100
_FEW = 4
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

    def top(self, count: int) -> "_Leads":
        return self.only(np.argsort(-self.use, kind="stable")[:count])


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

        if search.is_large:
            doubted &= watch.measure(Forces(*self._sizes(OVERSHOOT * self._linear)), every) > 1

        def still_open(sections: Flags) -> Flags:
            done = np.zeros(watch.subject.max() + 1, dtype=bool)
            done[list(failed)] = True
            return np.asarray(sections & ~done[watch.subject])

        for part in self._parts(doubted) if search.is_large else ():
            yield self._over(watch, self._leads(watch, still_open(part), search.likely, 1.0))
        for part in counted("Trying the trusses out of level", self._parts(still_open(doubted))):
            leads = self._leads(watch, still_open(part), search.rough, WORTH_A_LOOK)
            if search.is_large:
                yield self._over(watch, leads)
            leads = leads.only(still_open(part)[leads.section])
            yield self._over(watch, self._closer(watch, leads, 1.0))

    def extremes(self, bar: int) -> Iterator[Floats]:
        """The states with the most and the least of each force in each element of a truss."""
        for part in self._parts(self.bar == bar):
            yield from self.search.rough(self._goals(part)[1])

    def largest(self, watch: Watch) -> Floats:
        """The highest measure of each subject. In a large structure only the top few are exact."""
        search, found = self.search, np.zeros(watch.subject.max() + 1)
        parts, best = self._parts(watch.subject >= 0), []
        for part in parts:
            leads = self._leads(
                watch, part, search.likely if parts[1:] and search.is_large else search.rough, 0.0
            )
            np.maximum.at(found, watch.subject[leads.section], leads.use)
            leads = leads.only(_best_of_each(leads.section, leads.use))
            best.append(leads.top(_FEW) if search.is_large else leads)
        if search.is_large and best:
            best = [_Leads(*map(np.concatenate, zip(*best, strict=True))).top(_FEW)]
        for leads in best:
            np.maximum.at(found, watch.subject[leads.section], self._closer(watch, leads, 0.0).use)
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

    def _parts(self, sections: Flags) -> list[Flags]:
        """Some sections, split by their elements into as many as are searched at once."""
        elements = np.flatnonzero(np.bincount(self._element[sections]))
        spans = (elements[part] for part in batches(len(elements), _ELEMENTS_AT_ONCE))
        return [sections & (self._element >= own[0]) & (self._element <= own[-1]) for own in spans]

    def _goals(self, sections: Flags) -> tuple[Indexes, Floats]:
        """Those of `_GOALS` that the heights change, in each element of `sections`."""
        own = np.flatnonzero(np.bincount(self._element[sections]))
        which, kind = np.nonzero(self._linear[_GOALS[:, 0], _GOALS[:, 1], own[:, None]] > 1e-6)
        (place, force, sign), element = _GOALS[kind].T, own[which]
        back = before_end(_EACH, self._solver.mesh.element_length[element] * (1 - place / 2))
        weights = sign * back[force, :, np.arange(len(kind))].T
        return element, _mixed(self.search.influence.on_elements, weights, element)

    def _leads(
        self, watch: Watch, doubted: Flags, find: Callable[[Floats], Floats], least: float
    ) -> _Leads:
        """The worst doubted section in each goal's state, and each marked one at its worst."""
        search, (element, goals) = self.search, self._goals(doubted)
        if search.is_large and least and find != search.likely:
            goal, _, _, use = self._in(watch, doubted, element, np.sign(goals) * search.reach)
            kept = np.flatnonzero(np.bincount(goal[use >= least]))
            element, goals = element[kept], goals[kept]
        states = find(goals)
        goal, section, forces, use = self._in(watch, doubted, element, states)
        marked = np.flatnonzero(watch.marked[section])
        best = np.hstack(
            [_best_of_each(goal, use), marked[_best_of_each(section[marked], use[marked])]]
        )
        best = best[use[best] >= least]
        # Leads on one section with forces of the same signs would climb to the same state.
        signs = 2 ** np.arange(6) @ (forces[:, best] > 1e-9)
        best = best[_best_of_each(64 * section[best] + signs, use[best])]
        return _Leads(use[best], section[best], forces.T[best], states[goal[best]])

    def _in(
        self, watch: Watch, doubted: Flags, element: Indexes, states: Floats
    ) -> tuple[Indexes, Indexes, Floats, Floats]:
        """Each state on the doubted sections of its element: which of each, forces and use."""
        at_end = self._at_ends(element, states)
        goal = np.repeat(np.arange(len(element)), np.diff(self._first)[element])
        section = self._first[element][goal] + np.arange(len(goal)) - goal.searchsorted(goal)
        goal, section = goal[doubted[section]], section[doubted[section]]
        forces = self._level[:, section] + before_end(at_end[:, goal], self._to_end[section])
        return goal, section, forces, self._use(watch, forces, section)

    def _closer(self, watch: Watch, leads: _Leads, least: float) -> _Leads:
        """Climbs the mix of forces that the measure grows with, where that may pass `least`."""
        search, influence = self.search, self.search.influence
        (use, section, forces, _), part = leads, np.arange(len(leads.use))
        nudged = (forces.T[:, None] + 1e-6 * _EACH).reshape(6, -1)
        slopes = (self._use(watch, nudged, np.tile(section, 6)).reshape(6, -1) - use) * 1e6
        weights = np.einsum("fs,fes->es", slopes, before_end(_EACH, self._to_end[section]))
        goals = _mixed(influence.on_elements, weights, self._element[section])
        if search.is_large and least:
            linear = self._under(section, OVERSHOOT * np.sign(goals) * search.reach)
            part = part[self._use(watch, linear, section) > least]
        states = search.highest(goals[part])
        more = self._use(watch, self._under(section[part], states), section[part])
        better = more > use[part]
        leads.use[part[better]], leads.heights[part[better]] = more[better], states[better]
        return leads

    def _at_ends(self, element: Indexes, states: Floats) -> Floats:
        """The change of each force at the end of an element, in a state for each."""
        influence, moved = self.search.influence, states - self.search.level
        found = np.zeros((6, len(element)))
        for force in influence.forces:
            found[force] = np.einsum("gn,gn->g", influence.on_elements[force, element], moved)
        return found

    def _under(self, section: Indexes, states: Floats) -> Floats:
        at_end = self._at_ends(self._element[section], states)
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
