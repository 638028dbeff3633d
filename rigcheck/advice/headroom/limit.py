"""The most that can be added to a structure, with every smaller amount passing too."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import count, pairwise, takewhile
from typing import Literal, NamedTuple

import numpy as np

from rigcheck.advice.headroom.edges import (
    CLOSE,
    NOTHING,
    Obstacle,
    aimed,
    edge_of,
    failure_among,
    narrowed,
)
from rigcheck.advice.headroom.forecast import Edge, Forecast, Loaded
from rigcheck.advice.warnings import brought, warnings_in
from rigcheck.analysis.solver import State
from rigcheck.engine.evaluate import evaluate
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.results import Check, Result, blocking, governing
from rigcheck.engine.rig.graph import structures
from rigcheck.engine.searches.extras import without_extras
from rigcheck.engine.trial import obstacles
from rigcheck.plan.model import Plan

_CLEAR_CLOSE = 5e-3
"""The figure with no warning is within this share of the true one, and below it."""
_TOO_LITTLE = 5e-5
"""In units of the first amount that is tried: 0.1 kg. Less with no warning is given as none."""
_AROUND = 1 + _CLEAR_CLOSE, 1.15, 1 / 1.15, 2, 1 / 2
"""A warning that starts with a jump gives nothing to aim at. It is sought near the last one."""
_FAR = 1e3
_HALVINGS = 8
_LEVEL_STEPS = 4

Area = Literal["fixed", "grows"] | None
Checked = Callable[[float], Result]
"""The whole check with an amount added."""


@dataclass(frozen=True, slots=True)
class Limit:
    """`amount` is None if no limit in the plan stops it, or if the plan is unverified.

    `stop` is the check that a little more would break, and `warnings` are those that `amount`
    brings. `clear` is the most that brings none, and `first_warning` what a little more brings.
    """

    amount: float | None
    stop: Check | None
    warnings: tuple[Check, ...] = ()
    clear: float | None = None
    first_warning: Check | None = None

    @property
    def governs(self) -> str:
        return self.stop.rule if self.stop else ""


class Addition(NamedTuple):
    """`grown` gives a plan whose weights rise in step with the amount added.

    It must pass with nothing added, and `already` is its result then. `first` is an amount of about
    the size to expect. `loaded` gives the same rig to a `forecast`, which only saves trials.
    What is added to a rig that stands has an `area`, which may grow with its weight.
    """

    grown: Callable[[float], Plan]
    already: Result
    first: float
    forecast: Forecast | None = None
    loaded: Loaded | None = None
    area: Area = None


@without_extras()
def limit_of(addition: Addition, near: Limit | None = None, *, clear: bool = True) -> Limit:
    """`near` is the answer to a like question. Without `clear`, that figure is not looked for."""
    grown, already = addition.grown, addition.already
    checked = cache(lambda amount: evaluate(grown(amount)) if amount else already)
    guess = near.amount if near and near.amount else addition.first / 4
    edge = _foreseen(addition, guess, checked)
    is_linear = bool(edge and _is_linear(addition, edge[0], checked(edge[0])))
    low, stop = edge if edge and is_linear else _searched(addition, edge, guess, checked)
    if not low:
        return Limit(0.0, stop, clear=0.0)
    limit = Limit(low, stop, tuple(brought(already.findings, checked(low).findings)))
    if clear:
        guess = near.clear if near and near.clear else low / 2
        most, first_warning = _clear(addition, limit, guess, checked, is_linear)
        if first_warning and blocking([first_warning]):
            return Limit(most, first_warning, clear=most)
        limit = replace(limit, clear=most, first_warning=first_warning)
    if stop is None:
        return Limit(
            None, None, (), limit.clear if limit.first_warning else None, limit.first_warning
        )
    return limit


def _foreseen(addition: Addition, guess: float, checked: Checked) -> Edge | None:
    """The forecast's limit, if the real check passes it, and finds no more room in that rule."""
    forecast, loaded = addition.forecast, addition.loaded
    for _ in range(2):
        if not (forecast and loaded and (edge := forecast.limit(loaded, guess, CLOSE))):
            break
        guess, stop = edge
        checks = checked(guess).checks
        if not (unforeseen := governing(blocking(checks))):
            same = (
                c.utilisation for c in checks if (c.rule, c.subject) == (stop.rule, stop.subject)
            )
            return edge if max(filter(None, same), default=1.0) > 1 - 10 * CLOSE else None
        forecast.watch(unforeseen)
    return None


def _is_linear(addition: Addition, amount: float, result: Result) -> bool:
    """Whether nothing can go slack on the way, so that what passes at both ends passes between."""
    forecast, loaded = addition.forecast, addition.loaded
    supports = (*addition.already.supports, *result.supports)
    ranges = (each.load_range_kg or (0.0, 0.0) for each in supports)
    may_lift = any(low <= high / 4 for low, high in ranges)
    return bool(forecast and loaded and not may_lift and forecast.is_linear(loaded, amount))


def _searched(
    addition: Addition, edge: Edge | None, guess: float, checked: Checked
) -> tuple[float, Check | None]:
    first = addition.first
    if not addition.already.trusses or addition.already.bases:
        return _by_real_checks(addition, guess, checked)
    if not edge and (at_once := _obstacle(addition, first * NOTHING)):
        return 0.0, at_once
    quick = _Quick(addition.grown, first)
    low, stop = edge or edge_of(quick.obstacle, 0.0, min(guess * 1.3, first), first)
    while stop and (gap := quick.failure_below(low)):
        low, stop = edge_of(quick.obstacle, 0.0, gap, first)
    # The quick trials know only the rules that depend on the load; the real check has them all.
    if low and not checked(low).passes:
        return edge_of(partial(_obstacle, addition), first * NOTHING, low, first)
    return low, stop


def _obstacle(addition: Addition, amount: float) -> Check | None:
    return governing(blocking(evaluate(addition.grown(amount), advice=False).checks))


def _by_real_checks(
    addition: Addition, guess: float, checked: Checked
) -> tuple[float, Check | None]:
    """A lone point needs no solver. On a rig that stands, areas and sway do not grow evenly."""

    def checks(amount: float) -> list[Check]:
        return [check for check in checked(amount).checks if not check.advisory]

    def obstacle(amount: float) -> Check | None:
        return governing(blocking(checks(amount)))

    first = addition.first
    if addition.area == "fixed" and (at_once := obstacle(first * NOTHING)):
        return 0.0, at_once
    tries = aimed(checks, guess, first * _FAR, CLOSE)
    low, high = narrowed(obstacle, 0.0, math.inf, tries)
    if not low and (at_once := obstacle(first * NOTHING)):
        return 0.0, at_once
    low, stop = edge_of(obstacle, low, high if high < math.inf else 2 * low, first)
    while addition.area == "grows" and (
        gap := failure_among(checks, _lighter(low, first, tries), low)
    ):
        low, high = narrowed(obstacle, 0.0, gap, aimed(checks, gap / 2, gap, CLOSE))
        low, stop = edge_of(obstacle, low, high, first)
    return low, stop


def _lighter(amount: float, first: float, tried: Sequence[float]) -> list[float]:
    """A light load can tip a rig that a heavier one holds down, as it has more area for each kg."""
    steps = takewhile(lambda each: each > first / _FAR, (amount / 2 / 4**n for n in count()))
    return [0.0, *steps, amount, *tried]


def _clear(
    addition: Addition, limit: Limit, guess: float, checked: Checked, is_linear: bool
) -> tuple[float, Check | None]:
    """The most that brings no warning. One can come and go again, as a hoist goes slack."""
    _, already, first, forecast, loaded, _ = addition
    clear, found, edges = limit.amount or 0.0, None, list[Edge | None]()
    if forecast and loaded:
        edges = forecast.onsets(loaded, limit.warnings, guess, _CLEAR_CLOSE)
    soonest = min(filter(None, edges), key=lambda edge: edge[0], default=None)
    if is_linear and all(edges):
        return (min(soonest[0], clear), soonest[1]) if soonest else (clear, None)

    def warning(amount: float) -> Check | None:
        findings = checked(amount).findings
        worse = (*blocking(findings), *brought(already.findings, findings))
        return max(worse, key=lambda check: check.utilisation or 0.0, default=None)

    def of_warning_rules(amount: float) -> list[Check]:
        rules = {check.rule for check in limit.warnings}
        return [check for check in checked(amount).checks if check.rule in rules]

    is_warned = any(check.utilisation for check in warnings_in(already.findings))
    if is_warned and limit.warnings and (at_once := warning(first * _TOO_LITTLE)):
        return 0.0, at_once
    if soonest and soonest[0] < clear and not warning(soonest[0]):
        if is_linear:
            return soonest
        clear, found = soonest
    while high := next((amount for amount in (clear, clear / 2) if warning(amount)), None):
        low, high = narrowed(warning, 0.0, high, aimed(of_warning_rules, guess, high, _CLEAR_CLOSE))
        if high - low > _CLEAR_CLOSE * high:
            low, high = narrowed(warning, low, high, (guess * share for share in _AROUND))
        if not low and (at_once := warning(first * _TOO_LITTLE)):
            return 0.0, at_once
        clear, found = edge_of(warning, low, high, first, _CLEAR_CLOSE, _TOO_LITTLE)
    return clear, found


class _Quick:
    """Trials on one solver, with the parts scaled."""

    def __init__(self, grown: Callable[[float], Plan], first: float) -> None:
        plans = grown(first), grown(2 * first)
        scaled = []
        for pair in zip(*map(structures, plans), strict=True):
            once, twice = map(Model, pair, plans)
            slope = (twice.kg - once.kg) / np.where(once.kg > 0, once.kg, 1.0)
            scaled += [(Case.as_planned(once), slope)] if slope.any() else []
        self._cases = cache(
            lambda amount: [c.with_parts(1 + (amount / first - 1) * slope) for c, slope in scaled]
        )
        supports = max((len(case.model.supports) for case, _ in scaled), default=0)
        self._levelled = bool(plans[0].level_tolerance_m) and supports > 2
        self.obstacle: Obstacle = cache(
            lambda amount: governing(c for case in self._cases(amount) for c in obstacles(case))
        )

    def failure_below(self, amount: float) -> float | None:
        """A smaller amount that fails, if there is one.

        While the same supports carry load, each force is linear in the amount, so a check that
        passes at both ends passes between them. A peak can hide only where a support goes slack
        or takes load again, and halving closes in on those places.
        """
        steps = _LEVEL_STEPS if self._levelled else 1
        amounts = [amount * n / steps for n in range(steps + 1)]
        if failing := next(filter(self.obstacle, amounts[1:-1]), None):
            return failing
        stretches = list(pairwise(amounts))
        for _ in range(_HALVINGS):
            bent = [(a, b) for a, b in stretches if self._slack(a) != self._slack(b)]
            if failing := next(filter(self.obstacle, ((a + b) / 2 for a, b in bent)), None):
                return failing
            stretches = [half for a, b in bent for half in pairwise((a, (a + b) / 2, b))]
        return None

    def _slack(self, amount: float) -> set[tuple[int, bytes]]:
        cases = self._cases(amount)
        states = [case.static for case in cases]
        states += [member.solved.state for case in cases for member in case.members or ()]
        return {(n, s.slack.tobytes()) for n, s in enumerate(states) if isinstance(s, State)}
