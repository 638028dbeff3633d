"""What trusses and joints break out of level: a search names the states, and the rules judge."""

from collections.abc import Iterable, Iterator
from functools import partial, reduce

import numpy as np

from rigcheck.analysis.curves import Forces, Measure
from rigcheck.analysis.frame import Floats
from rigcheck.engine.load_cases import broken_in, inspections
from rigcheck.engine.loading.case import Case, Member
from rigcheck.engine.loading.level_sections import Sections, Suspect, moment_size
from rigcheck.engine.loading.levelling import Influence, Search
from rigcheck.engine.results import Check, blocking, governing
from rigcheck.engine.rule import Cases
from rigcheck.engine.rules import bearing, joint, joint_force
from rigcheck.engine.strength.resistance import resistance_of
from rigcheck.plan.model import Joint
from rigcheck.products.gear import Hardware

_CLOSE_ENOUGH = 1.002
_EFFORT_OF_A_CHECK, _EFFORT_OF_A_SEGMENT = 4e4, 50


class OutOfLevel:
    """The trusses of a case that stands, each under its own design load."""

    def __init__(self, case: Case, influence: Influence, tolerance_m: float) -> None:
        self._case, self._influence, self._tolerance_m = case, influence, tolerance_m
        self._members = case.members or []
        self._searches: dict[int, Search] = {}
        self._last: tuple[int, Sections] | None = None

    def broken(self, bar: int) -> list[Check]:
        """The worst that keeps a truss from passing, and each of its joints."""
        member, found = self._members[bar], dict[str, Check]()
        sections, joints = self._sections(bar), member.model.joined[bar]
        if measure := _measure(member):
            marked = sections.at(member.truss.couplers_m)
            everywhere = np.ones_like(marked)
            self._judge(
                bar, member.truss.name, sections.suspects(measure, everywhere, marked), found
            )
        for at_m, each in joints:
            if each.type == "rigid" and each.moment_limit_knm:
                there, use = sections.at([at_m]), partial(_joint_use, each.moment_limit_knm)
                self._judge(bar, each.name, sections.suspects(use, there, there), found)
        if member.truss.name not in found or any(_has_wll(each) for _, each in joints):
            self._try(bar, self._other_states(member, sections), found)
        return list(found.values())

    def moments_knm(self, bar: int) -> dict[str, float]:
        """The largest design moment in a truss at each of its rigid joints that has no rating."""
        joints = self._members[bar].model.joined[bar]
        bare = {j.name: at_m for at_m, j in joints if j.type == "rigid" and not j.moment_limit_knm}
        return self._sections(bar).largest_moments(bare) if bare else {}

    def _factor(self, bar: int) -> float:
        return self._case.model.combinations[bar][0].self_weight

    def _search(self, bar: int) -> Search:
        loading = self._members[bar].solved.state.loading
        if id(loading) not in self._searches:
            reach_m = self._tolerance_m * self._factor(bar)
            self._searches[id(loading)] = Search(self._influence, loading, reach_m)
        return self._searches[id(loading)]

    def _sections(self, bar: int) -> Sections:
        if self._last is None or self._last[0] != bar:
            self._last = bar, Sections(self._members[bar], self._search(bar))
        return self._last[1]

    def _judge(
        self, bar: int, subject: str, batches: Iterable[list[Suspect]], found: dict[str, Check]
    ) -> None:
        """Judges suspects until none is left that could be worse than a failure in hand."""

        def failing() -> float:
            worst = found.get(subject)
            return (worst.utilisation or 0.0) if worst and worst.status == "fail" else 0.0

        for batch in batches:
            self._try(bar, (s.heights for s in batch if s.use > _CLOSE_ENOUGH * failing()), found)
            if failing():
                return

    def _other_states(self, member: Member, sections: Sections) -> Iterator[Floats]:
        """For the limits that no measure of a section's forces stands for."""
        model, bar, search = member.model, member.bar, self._search(member.bar)
        places: dict[float, list[int]] = {}
        for i in range(model.first_support[bar], model.first_support[bar + 1]):
            places.setdefault(model.supports[i][1].at_m, []).append(i)
        if _needs_every_extreme(member, sections.most):
            drops = [[hanger.drop] for hanger in model.hangers[bar] if hanger.drop is not None]
            yield from search.heaviest([*places.values(), *drops], 0.0)
            yield from sections.extremes()
        else:
            bearing_kn = 2 * resistance_of(member.product).shear_kn
            yield from search.heaviest([*places.values()], bearing_kn)[:1]

    def _try(self, bar: int, states: Iterable[Floats], found: dict[str, Check]) -> None:
        model, seen = self._case.model, set()
        joints = [each for _, each in model.joined[bar]]
        names, rated = {j.name for j in joints}, [j for j in joints if j.moment_limit_knm]
        segments = len(model.solver.mesh.segment_start)
        for heights in states:
            raised = self._search(bar).raised(heights) / self._factor(bar)
            if (key := (raised.round(9) + 0.0).tobytes()) in seen:
                continue
            seen.add(key)
            self._influence.spend(_EFFORT_OF_A_CHECK + _EFFORT_OF_A_SEGMENT * segments)
            state = self._case.out_of_level(raised)
            if not (members := state.members):
                continue
            checks = broken_in(members[bar])
            for each in joint.moments(members, rated):
                checks += joint.against_rating(each, model.show)
            if any(map(_has_wll, joints)):
                checks += (check for check in joint_force.check(state) if check.subject in names)
            for check in blocking(checks):
                found[check.subject] = governing([found.get(check.subject, check), check]) or check


def _has_wll(each: Joint) -> bool:
    return isinstance(each.item, Hardware) and bool(each.item.wll_kg)


def _joint_use(limit_knm: float, forces: Forces) -> Floats:
    return moment_size(forces) / limit_knm


def _measure(member: Member) -> Measure | None:
    """The utilisation of a section by every rule that has a measure of it."""
    measures = [m for each in inspections(Member, Cases.EVERY) if (m := each.measure(member))]
    return (lambda forces: reduce(np.maximum, (m(forces) for m in measures))) if measures else None


def _needs_every_extreme(member: Member, most: Forces) -> bool:
    """Whether a rule that has no measure, and that no search of its own serves, may be broken."""
    others = (each for each in inspections(Member, Cases.EVERY) if each is not bearing.check)
    return any(_has_wll(each) for _, each in member.model.joined[member.bar]) or not all(
        each.measure(member) or each.bound(member, most) for each in others
    )
