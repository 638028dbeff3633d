"""Moves hoists along their truss, by as little as will do."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from rigcheck.advice.fix.changes import BASE_WORK, swapped
from rigcheck.advice.fix.places import STEP_M, support_place
from rigcheck.advice.fix.trials import OF_BALLAST, Trial, Trials, best
from rigcheck.engine.rig.geometry import Line
from rigcheck.plan.model import Support, Truss

APART_M = 1.0
"""No support is put nearer than this to another (rigcheck's own): a few mm of level would decide
which of the two carries the load."""
NOT_BY_SUPPORTS = ("load-on-coupler", "unknown", "retired", "hoist-class", *OF_BALLAST)

_STRIDES_M = (0.25, 0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0, 24.0)
_NEAREST = 4

Slide = tuple[Truss, tuple[tuple[Support, int], ...]]
"""Supports of one truss that move by one distance, each with its direction."""


def can_move(support: Support) -> bool:
    """An anchor, a drop's upper end and a clamp's structure do not move with it."""
    return support.one_way and not (
        support.locked or support.bridle or support.anchor or support.hung_from
    )


def needs_supports(base: Trial) -> bool:
    return any(check.rule not in NOT_BY_SUPPORTS for check in base.failures)


def steps(trials: Trials, base: Trial) -> list[Trial]:
    if not needs_supports(base):
        return []
    found, least_work = [], math.inf
    helping: set[tuple[str, int]] = set()  # a pair is tried only if one of them helps alone
    for truss, legs in _slides(base):
        ways = [(support.name, side) for support, side in legs]
        if len(legs) > 1 and helping.isdisjoint(ways):
            continue
        # Once a slide passes, only a shorter one is worth trying.
        trial = _slid(trials, base, (truss, legs), least_work / len(legs) - BASE_WORK["move"])
        found.append(trial)
        if len(legs) == 1 and trial.excess < base.excess:
            helping.update(ways)
        if trial.passes and not base.changes:
            least_work = min(least_work, trial.rank[2])
    return best(found, 2)


def least_that_does(tried: Callable[[float], Trial], low: float, high: float, step: float) -> Trial:
    """The trial nearest to `low` that is as good as the one at `high`."""
    found = tried(high)
    while abs(high - low) > step / 2:
        middle = (low + high) / 2
        if (trial := tried(middle)).excess <= found.excess + 1e-9:
            high, found = middle, trial
        else:
            low = middle
    return found


def _slides(base: Trial) -> Iterator[Slide]:
    """Each of the supports that are nearest to the worst failure; then in pairs."""
    worst = next(check for check in base.failures if check.rule not in NOT_BY_SUPPORTS)
    origin = Line.of(base.truss(worst.truss)).point(worst.at_m or 0.0) if worst.truss else (0, 0, 0)
    free = [(t, s) for t in base.plan.trusses if not t.locked for s in t.supports if can_move(s)]
    free.sort(key=lambda each: math.dist(Line.of(each[0]).point(each[1].at_m), origin))
    free = free[:_NEAREST]
    for truss, support in free:
        yield from ((truss, ((support, side),)) for side in (1, -1))
    for truss in {truss.name: truss for truss, _ in free}.values():
        own = sorted((s for on, s in free if on is truss), key=lambda s: s.at_m)
        for first, last in (*pairwise(own), *([(own[0], own[-1])] if len(own) > 2 else ())):
            for one, other in ((1, -1), (-1, 1), (1, 1), (-1, -1)):
                yield truss, ((first, one), (last, other))


def _slid(trials: Trials, base: Trial, slide: Slide, most_m: float) -> Trial:
    truss, legs = slide
    units, room_m = trials.part.units, min(_room_m(slide), most_m)
    step_m = STEP_M[units]

    def tried(distance_m: float) -> Trial:
        supports = truss.supports
        for support, side in legs:
            at_m = support_place(truss, support.at_m + side * distance_m, units)
            supports = swapped(supports, support, replace(support, at_m=at_m))
        moved = replace(truss, supports=supports)
        return trials.of(base, moved) if is_spaced(moved, truss) else Trial(base.plan)

    if room_m < step_m / 2:
        return Trial(base.plan)
    seen = {0.0: base.excess}
    for distance_m in (*(stride for stride in _STRIDES_M if stride < room_m), room_m):
        excess = seen[distance_m] = tried(distance_m).excess
        if excess == 0 or excess > min(seen.values()) + 1e-9:
            break
    # The window in which every rule passes may lie between two strides.
    for _ in range(3 if 0 < min(seen.values()) < base.excess else 0):
        at_best = min(seen, key=seen.__getitem__)
        for low, high in pairwise(sorted(seen)):
            if at_best in (low, high) and high - low > step_m and min(seen.values()) > 0:
                seen[(low + high) / 2] = tried((low + high) / 2).excess
    at_best = min(sorted(seen), key=seen.__getitem__)
    if at_best == 0:
        return Trial(base.plan)
    return least_that_does(tried, max(d for d in seen if d < at_best), at_best, step_m)


def _room_m(slide: Slide) -> float:
    truss, legs = slide
    sides = {support.name: side for support, side in legs}
    rooms = []
    for support, side in legs:
        rooms.append(truss.length_m - support.at_m if side > 0 else support.at_m)
        for other in truss.supports:
            gap_m, closing = (other.at_m - support.at_m) * side, 1 - side * sides.get(other.name, 0)
            if gap_m > 0 and closing:
                rooms.append((gap_m - APART_M) / closing)
    return min(rooms)


def is_spaced(truss: Truss, before: Truss) -> bool:
    """Whether every support that is new or has moved keeps its distance from the others."""
    kept = {support.at_m for support in before.supports}
    places = sorted(support.at_m for support in truss.supports)
    return all(
        b - a >= APART_M - 1e-6 or (a != b and a in kept and b in kept) for a, b in pairwise(places)
    )
