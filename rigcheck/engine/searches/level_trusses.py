"""What trusses and joints break out of level: a search names the states, and the rules judge."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats, Indexes
from rigcheck.analysis.solver import Loading
from rigcheck.engine.load_cases import broken_in, inspections, stopping
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.combination import Combination
from rigcheck.engine.loading.levelling.search import LARGE, Search
from rigcheck.engine.loading.levelling.sections import Sections, Watch, moment_size
from rigcheck.engine.loading.levelling.supports import Group, overloads
from rigcheck.engine.loading.member import Member
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.rule import Cases
from rigcheck.engine.rules import bearing, joint
from rigcheck.engine.strength.resistance import resistance_of
from rigcheck.plan.model import Joint

_CLOSE_ENOUGH = 1.002
_EFFORT_OF_A_CHECK, _EFFORT_OF_A_SEGMENT = 4e4, 20


Searcher = Callable[[Loading, float], Search]
"""Makes the search of a design load, in which being out of level counts so many times."""


def out_of_level(case: Case, searcher: Searcher, bars: Iterable[int]) -> list["Trusses"]:
    """Some trusses of a case, grouped by their design load. There are none if that tips it."""
    groups: dict[Combination, list[Member]] = {}
    for bar in sorted(bars) if case.members else ():
        groups.setdefault(case.model.combinations[bar][0], []).append((case.members or [])[bar])
    return [Trusses(case, own, searcher, each.self_weight) for each, own in groups.items()]


class Trusses:
    """Trusses under one design load, in which the tolerance counts `factor` times.

    `found` has the worst that keeps each truss or joint from passing, with the truss it is on.
    """

    def __init__(
        self, case: Case, members: Sequence[Member], searcher: Searcher, factor: float
    ) -> None:
        self._case, self._model, self._factor = case, case.model, factor
        self._members = {member.bar: member for member in members}
        self._search = searcher(members[0].solved.state.loading, factor)
        self._sections = Sections(members, self._search)
        self._tried: set[tuple[int, bytes]] = set()
        self._states: dict[bytes, Case] = {}
        self.found: dict[str, tuple[int, Check]] = {}

    def search(self) -> None:
        """Fills `found`, which keeps what it has if the search is `TooSlow`."""
        self._judge(self._strength(), [truss.name for truss in self._model.trusses])
        if rated := self._rigid(rated=True):
            self._judge(self._at_joints(rated), [each.name for each in rated])
        bearing_places, done = [], set[int]()
        for bar, member in self._members.items():
            if self._failing(member.truss.name) and not self._has_hardware(bar):
                continue
            if self._needs_every_extreme(member):
                for heights in self._extremes(bar):
                    self._try(bar, heights)
            elif member.truss.name not in self.found:
                most_kn = 2 * resistance_of(member.product).shear_kn
                bearing_places += [Group(bar, own, most_kn) for own in self._places(bar)]
        if self._model.structure.standing:  # what a drop carries bears on the towers and bases
            drops = [Group(bar, own, 0.0) for bar in self._members for own in self._drops(bar)]
            for bar, heights in overloads(self._search, drops, set()):
                self._try(bar, heights)
        for bar, heights in overloads(self._search, bearing_places, done):
            self._try(bar, heights)
            if self._model.trusses[bar].name in self.found:
                done.add(bar)

    def add_moments(self, joints_knm: dict[str, float]) -> None:
        """Raises each rigid joint that has no rating to its largest design moment here."""
        if bare := self._rigid(rated=False):
            sizes = self._sections.largest(self._at_joints(bare))
            for each, knm in zip(bare, sizes.tolist(), strict=True):
                joints_knm[each.name] = max(knm, joints_knm.get(each.name, 0.0))

    def _rigid(self, *, rated: bool) -> list[Joint]:
        own = {j.name: j for bar in self._members for _, j in self._model.joined[bar]}
        return [j for j in own.values() if j.type == "rigid" and bool(j.moment_limit_knm) == rated]

    def _strength(self) -> Watch:
        """Each truss, by every rule that has a measure of a section."""
        sections, rules = self._sections, inspections(Member, Cases.EVERY)
        measures = {
            bar: [measure for each in rules if (measure := each.measure(member))]
            for bar, member in self._members.items()
        }

        def use(forces: Forces, chosen: Indexes) -> Floats:
            found, bars = np.zeros(len(chosen)), sections.bar[chosen]
            for bar in np.flatnonzero(np.bincount(bars)).tolist():
                own = np.flatnonzero(bars == bar)
                part = Forces(*(force[own] for force in forces))
                found[own] = reduce(np.maximum, (each(part) for each in measures[bar]), found[own])
            return found

        marked = np.zeros(len(sections.bar), dtype=bool)
        for bar, member in self._members.items():
            for at_m in member.truss.couplers_m:
                marked[sections.at(bar, at_m)] = True
        return Watch(sections.bar, use, marked)

    def _at_joints(self, joints: list[Joint]) -> Watch:
        """Each joint's moment, over its rating if it has one."""
        subject = np.full(len(self._sections.bar), -1)
        limits = np.array([each.moment_limit_knm or 1.0 for each in joints])
        for i in np.argsort(-limits, kind="stable").tolist():
            for place in joints[i].connects:
                subject[self._sections.at(self._model.index[place.truss], place.at_m)] = i
        return Watch(subject, lambda f, at: moment_size(f) / limits[subject[at]], subject >= 0)

    def _judge(self, watch: Watch, names: list[str]) -> None:
        """Judges suspects until none is left that could be worse than a failure in hand."""
        failed: set[int] = set()
        for batch in self._sections.suspects(watch, failed):
            for use, subject, bar, heights in batch:
                if use > _CLOSE_ENOUGH * self._failing(names[subject]):
                    self._try(bar, heights)
                if self._failing(names[subject]):
                    failed.add(subject)

    def _failing(self, subject: str) -> float:
        _, worst = self.found.get(subject, (0, None))
        return (worst.utilisation or 1.0) if worst and worst.status == "fail" else 0.0

    def _has_hardware(self, bar: int) -> bool:
        return any(each.limit_kg for _, each in self._model.joined[bar])

    def _needs_every_extreme(self, member: Member) -> bool:
        """Whether a rule that has no measure, and no search of its own, may be broken.

        Any rule may be where supports pull aside, as the search does not see their pulls change.
        """
        if self._model.pulls:
            return True
        most = self._sections.most(member.bar)
        others = (each for each in inspections(Member, Cases.EVERY) if each is not bearing.check)
        return self._has_hardware(member.bar) or not all(
            each.measure(member) or each.bound(member, most) for each in others
        )

    def _places(self, bar: int) -> list[list[int]]:
        """A truss's supports, with those at one place together."""
        model, places = self._model, dict[float, list[int]]()
        for i in range(model.first_support[bar], model.first_support[bar + 1]):
            places.setdefault(model.supports[i][1].at_m, []).append(i)
        return list(places.values())

    def _drops(self, bar: int) -> list[list[int]]:
        return [[hanger.drop] for hanger in self._model.hangers[bar] if hanger.drop is not None]

    def _extremes(self, bar: int) -> Iterator[Floats]:
        pulling = ([pull.support] for pull in self._model.pulls)
        groups = [Group(bar, own, 0.0) for own in (*self._places(bar), *self._drops(bar), *pulling)]
        yield from (heights for _, heights in overloads(self._search, groups, set()))
        yield from self._sections.extremes(bar)

    def _try(self, bar: int, heights: Floats) -> None:
        model, search = self._model, self._search
        # Heights that differ by a tilt of the whole give the same loads, and so the same forces.
        key = np.rint(search.forces(heights[None]) / (100 * search.dust)).astype(np.int64).tobytes()
        if (bar, key) in self._tried:
            return
        self._tried.add((bar, key))
        segments = len(model.solver.mesh.segment_start)
        search.influence.spend(_EFFORT_OF_A_CHECK + _EFFORT_OF_A_SEGMENT * segments)
        state = self._states.get(key) or self._case.out_of_level(
            search.raised(heights) / self._factor
        )
        if len(model.supports) <= LARGE:
            self._states[key] = state
        if not (members := state.members):
            return
        checks, joints = broken_in(members[bar]), [each for _, each in model.joined[bar]]
        if model.structure.standing or self._has_hardware(bar):
            checks += stopping([state])
        else:  # the joints of this truss are all that is left, and a large grid has many more
            for each in joint.moments(members, [j for j in joints if j.moment_limit_knm]):
                checks += joint.against_rating(each, model.show)
        for check in blocking(checks):
            _, before = self.found.get(check.subject, (bar, check))
            if governing([check, before]) is check:
                self.found[check.subject] = bar, check
