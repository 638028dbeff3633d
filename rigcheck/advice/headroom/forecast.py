"""Foretells a limit from the one check that sets it, so that the whole check need only prove it.

One factorisation serves every place on a truss. A `Probe` is one rule on one subject, with the
supports at one set of heights. It is the engine's own rule, so where it fails the plan does too.
That no other fails sooner is left to the whole check.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from rigcheck.advice.effort import structure_with
from rigcheck.analysis.frame import Floats
from rigcheck.analysis.solver import State
from rigcheck.common.units import Weight
from rigcheck.engine.load_cases import inspections
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.member import Member
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import Check, blocking
from rigcheck.engine.rule import Cases, Inspection
from rigcheck.engine.rules import level
from rigcheck.engine.subjects import Stance
from rigcheck.plan.model import Plan, PointLoad, SpreadLoad, Truss

_MOST_STATES = 12
_MOST_STEPS = 10
_MOST_PROBES = 8
_ROOMY = 0.9
"""A truss's rule is not run while its quick bound is under this."""
_GROWTH = 0.1
"""How much a utilisation is likely to grow from one place to the next."""

Loaded = Callable[[float], Case]
"""The structure with an amount added."""
Edge = tuple[float, Check]
"""An amount that a check passes, and that check with a little more."""


class Probe(NamedTuple):
    """`state` is 0 with the supports level. `pick` takes the subject from a case."""

    state: int
    pick: Callable[[Case], Any]
    inspection: Inspection[Any]
    subject: str


class Forecast:
    """The structure of one truss, which may be loaded at `places` and from end to end."""

    def __init__(self, part: Plan, truss: Truss, places: Sequence[float], name: str) -> None:
        points = {m: PointLoad(name=name, at_m=m, weight=Weight(1.0)) for m in places}
        run = SpreadLoad(name=name, from_m=0.0, to_m=truss.length_m, weight_per_m=Weight(1.0))
        marked = replace(
            truss,
            point_loads=(*truss.point_loads, *points.values()),
            spread_loads=(*truss.spread_loads, run),
        )
        plan = replace(
            part, trusses=tuple(marked if t.name == truss.name else t for t in part.trusses)
        )
        self._model = model = Model(structure_with(plan, truss.name), plan)
        self._planned = Case.as_planned(model)
        owners = [each.owner for each in model.parts]
        self._at = {m: np.array([o is load for o in owners]) for m, load in points.items()}
        self._run = np.array([owner is run for owner in owners])
        self._there = ~np.any([self._run, *self._at.values()], axis=0)
        loads = {id(load) for t in part.trusses for load in (*t.point_loads, *t.spread_loads)}
        loads |= {id(load) for point in part.points for load in point.loads}
        self._payload = np.array([id(owner) in loads for owner in owners])
        self._watched = {model.index[truss.name]}
        self._last: Probe | None = None
        self._resting = Counter[object]()
        self._states = _heights(model, model.index[truss.name])
        self._raised = lru_cache(4 * _MOST_STATES)(self._out_of_level)
        self._bare = self._planned.with_parts(1.0 * self._there)
        self._at_nothing = cache(lambda probe: _use(self._checks(probe, self._bare)))

    def adding(self, extra: Callable[[float], tuple[float, float]], at_m: float | None) -> Loaded:
        """`extra` gives the kg at the place, and the kg/m from end to end."""
        if at_m is None:
            self._resting.clear()
        place = 0.0 if at_m is None else self._at[at_m]

        def loaded(amount: float) -> Case:
            kg, per_m = extra(amount)
            return self._planned.with_parts(self._there + kg * place + per_m * self._run)

        return cache(loaded)

    def growing(self) -> Loaded:
        self._watched = set(range(len(self._model.trusses)))
        return cache(lambda share: self._planned.with_parts(self._there + share * self._payload))

    def watch(self, check: Check) -> None:
        """Look at everything again, and also at the truss of a check that was not foreseen."""
        self._watched |= {bar for name, bar in self._model.index.items() if name == check.truss}
        self._resting.clear()

    def limit(self, loaded: Loaded, guess: float, close: float) -> Edge | None:
        """Follows the probe that set the last limit, and then any that fails sooner."""
        for _ in range(_MOST_PROBES):
            edge = self._edge(self._last, loaded, guess, close) if self._last else None
            if not edge:
                self._resting.clear()
            guess = edge[0] if edge else guess * 2
            if sooner := self._failing(loaded(guess)):
                self._last = sooner
            elif edge and self._last:
                return guess, replace(edge[1], rule=level.RULE.name) if self._last.state else edge[
                    1
                ]
        return None

    def onsets(
        self, loaded: Loaded, warnings: Sequence[Check], guess: float, close: float
    ) -> list[Edge | None]:
        """Where each kind of warning starts. None for one that is not a limit on a truss."""
        edges = []
        for rule, name in {(c.rule, c.subject if c.utilisation else "") for c in warnings}:
            bar = self._model.index.get(name)
            probes = [
                Probe(0, pick, each, name)
                for pick in (() if bar is None else (_member(bar), _sagging(bar)))
                for each in _inspections(pick(self._bare), Cases.PLANNED)
                if each.rule.name == rule
            ]
            edges.append(self._edge(probes[0], loaded, guess, close) if len(probes) == 1 else None)
        return edges

    def is_linear(self, loaded: Loaded, amount: float) -> bool:
        """Whether no support is slack, with nothing or with so much, at rest or in design."""
        cases = (self._bare, loaded(amount))
        states = (s for c in cases for s in (c.static, *(m.solved.state for m in c.members or ())))
        return all(isinstance(state, State) and not state.slack.any() for state in states)

    def _edge(self, probe: Probe, loaded: Loaded, amount: float, close: float) -> Edge | None:
        """By the secant, which aims just past the limit: it ends on a check that is not passed."""
        before, was = 0.0, self._at_nothing(probe)
        for _ in range(_MOST_STEPS):
            checks = self._checks(probe, loaded(amount))
            if not checks:  # it tips
                amount = (before + amount) / 2
                continue
            if (use := _use(checks)) == was or (use - was) * (amount - before) < 0:
                return None
            root = amount - (use - 1) * (amount - before) / (use - was)
            if use > 1 and amount - root < close * amount / 2:
                return amount * (1 - close * 0.75), max(checks, key=lambda check: _use([check]))
            before, was, amount = (
                amount,
                use,
                min(max(root * (1 + close / 4), amount / 8), 8 * amount),
            )
        return None

    def _failing(self, case: Case) -> Probe | None:
        """The worst. One with the supports level is preferred, as the whole check does."""
        found = [(_use([c]) + 1e-4 * (not p.state), p) for p, c in self._blocking(case)]
        return max(found, key=lambda each: each[0])[1] if found else None

    def _blocking(self, level_case: Case) -> Iterator[tuple[Probe, Check]]:
        """What had much room is not looked at again for the next few places."""
        supports = map(_held, range(len(self._model.supports)))
        picks: list[Callable[[Case], Any]] = [_itself, *map(_member, self._watched), *supports]
        at_level: list[Callable[[Case], Any]] = [Stance, *map(_sagging, self._watched), *picks]
        for state in range(len(self._states) + 1):
            for pick in picks if state else at_level:
                self._resting[state, pick] -= 1
                if self._resting[state, pick] >= 0:
                    continue
                subject, use = pick(self._raised(level_case, state)), 0.0
                for each in _inspections(subject, Cases.EVERY if state else Cases.TRIALS):
                    measure = each.measure(subject)
                    bound = float(measure(subject.curves.largest)) if measure else 1.0
                    checks = [] if bound < _ROOMY or _is_idle(each, subject) else each(subject)
                    use = max(use, _use(checks) if checks or not measure else bound)
                    yield from ((Probe(state, pick, each, c.subject), c) for c in blocking(checks))
                self._resting[state, pick] = int((1 - use) / _GROWTH)

    def _checks(self, probe: Probe, case: Case) -> list[Check]:
        subject = probe.pick(self._raised(case, probe.state))
        found = [] if subject is None else probe.inspection(subject)
        is_limit = [c for c in found if c.subject == probe.subject and c.utilisation is not None]
        return [check for check in is_limit if not check.advisory] or is_limit

    def _out_of_level(self, case: Case, state: int) -> Case:
        return case.out_of_level(self._states[state - 1]) if state else case


def _heights(model: Model, bar: int) -> list[Floats]:
    """The states that load each support the most and the least, those of one truss first."""
    if not (tolerance_m := model.plan.level_tolerance_m) or not model.stiffness_known:
        return []
    order = sorted(range(len(model.supports)), key=lambda i: model.supports[i][0] != bar)
    rows = model.solver.influence(np.array(order[:_MOST_STATES], dtype=np.intp))
    signs = np.sign(rows.round(3)).astype(int)
    states = dict.fromkeys(tuple(sense * row) for row in signs if row.any() for sense in (1, -1))
    return [np.array(state) * tolerance_m for state in states][:_MOST_STATES]


def _is_idle(each: Inspection[Any], subject: object) -> bool:
    is_clear = isinstance(subject, Member) and each.bound(subject, subject.curves.largest)
    return is_clear or each.only_warns(subject)


def _inspections(subject: object, cases: Cases) -> Sequence[Inspection[Any]]:
    kind: type = type(subject)
    return inspections(kind, cases)


def _use(checks: Sequence[Check]) -> float:
    return max((check.utilisation or 0.0 for check in checks), default=0.0)


def _itself(case: Case) -> Case:
    return case


@cache
def _member(bar: int) -> Callable[[Case], Any]:
    return lambda case: case.members[bar] if case.members else None


@cache
def _sagging(bar: int) -> Callable[[Case], Any]:
    return lambda case: case.sagging[bar] if case.sagging else None


@cache
def _held(number: int) -> Callable[[Case], Any]:
    return lambda case: case.held[number]
