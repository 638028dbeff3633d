"""Adds hoists like those that the plan already has."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import count, pairwise

import numpy as np

from rigcheck.advice.fix.changes import with_trusses
from rigcheck.advice.fix.places import support_place
from rigcheck.advice.fix.steps.moving import (
    APART_M,
    NOT_BY_SUPPORTS,
    can_move,
    is_spaced,
    needs_supports,
)
from rigcheck.advice.fix.trials import Trial, Trials, best
from rigcheck.plan.context import lowest
from rigcheck.plan.model import Plan, Support, Truss

_MOST_TRUSSES = 4
_MOST_PLACES = 10
_MOST_AT_ONCE = 4


def steps(trials: Trials, base: Trial) -> list[Trial]:
    """One more where it helps most. If that is not enough, several, with the others respaced."""
    stands = any(support.base for support in base.plan.supports)
    if stands or not needs_supports(base):  # a frame that is also tied to the roof is unverified
        return []
    found: list[Trial] = []
    trusses = _trusses(base)
    for number in range(1, _MOST_AT_ONCE + 1):
        if len(base.failing()) > 1 and number < 3:
            found.append(_on_each(trials, base, number))
        for truss in trusses:
            for like in _patterns(trials, truss):
                layouts = _layouts(base, truss, number)
                found += [_tried(trials, base, truss, like, layout) for layout in layouts]
                if any(trial.passes for trial in found):
                    return best(found)
    return best(found, 2)


def unused_names(plan: Plan, kind: str) -> Iterator[str]:
    """`H3`, `H4` and so on for hoists. A default name is `LX1 H2`, so none can be taken later."""
    supports = plan.supports
    taken = {support.name.casefold() for support in supports}
    start = 1 + sum((support.type == "hoist") == (kind == "hoist") for support in supports)
    names = (f"{'H' if kind == 'hoist' else 'S'}{number}" for number in count(start))
    return (name for name in names if name.casefold() not in taken)


def named(planned: Plan, fixed: Plan) -> Plan:
    """Each structure has named its new supports without knowing of the others'."""
    hoists, others = unused_names(planned, "hoist"), unused_names(planned, "rope")
    for before, truss in zip(planned.trusses, fixed.trusses, strict=True):
        kept = len(before.supports)
        if added := sorted(truss.supports[kept:], key=lambda support: support.at_m):
            named = (replace(s, name=next(hoists if s.type == "hoist" else others)) for s in added)
            fixed = with_trusses(fixed, replace(truss, supports=(*truss.supports[:kept], *named)))
    return fixed


def _trusses(base: Trial) -> list[Truss]:
    """Those that fail, and then those that are joined to them."""
    names = [c.truss for c in base.failures if c.truss and c.rule not in NOT_BY_SUPPORTS]
    joined = ([place.truss for place in joint.connects] for joint in base.plan.joints)
    names += [name for each in joined if set(each) & set(names[:1]) for name in each]
    return [t for t in map(base.truss, dict.fromkeys(names)) if not t.locked][:_MOST_TRUSSES]


def _patterns(trials: Trials, truss: Truss) -> list[Support]:
    """The weakest and the strongest support to copy: of this truss if it can be, or else nearby.

    A copy has a WLL and a point limit if its neighbours do, so that it is checked as they are.
    """
    near = [support for each in trials.part.trusses for support in each.supports]
    own = next(each.supports for each in trials.part.trusses if each.name == truss.name)
    everywhere = [support for each in trials.whole.trusses for support in each.supports]
    hoists = [support for support in everywhere if support.type == "hoist"]
    pool = (
        [s for s in own if s.type == "hoist" or (s.one_way and not s.hung_from)]
        or [s for s in near if s.type == "hoist"]
        or [s for s in near if s.type == "rope"]
        or hoists
        or [Support(name="", at_m=0.0)]
    )
    pool = sorted([s for s in pool if s.wll_kg] or pool[:1], key=lambda s: s.wll_kg or 0.0)
    wll_kg = _lowest((s.wll_kg for s in each) for each in (near, hoists, everywhere))
    point_kg = _lowest((s.point_limit_kg for s in each) for each in (near, hoists))
    return [
        replace(
            like,
            wll_kg=like.wll_kg or wll_kg,
            point_limit_kg=like.point_limit_kg or (None if like.type == "stand" else point_kg),
            hung_from=None,
            seat=None,
            bridle=None,
            anchor=None,
            locked=False,
        )
        for like in pool[:1] + [s for s in pool[-1:] if s.wll_kg != pool[0].wll_kg]
    ]


def _lowest(groups: Iterable[Iterable[float | None]]) -> float | None:
    return next(filter(None, (lowest(*limits) for limits in groups)), None)


Layout = tuple[Sequence[float], Sequence[float]]
"""Where the supports of a truss go, in their order, and where new ones go."""


def _layouts(base: Trial, truss: Truss, number: int) -> Iterator[Layout]:
    now = [support.at_m for support in truss.supports]
    failing, bays = _worst_first(base, truss)
    if number == 1:
        places = [*failing[:2], *((a + b) / 2 for a, b in bays[:3]), 0.0, truss.length_m]
        places += [a + (b - a) * share for a, b in bays[:2] for share in (1 / 3, 2 / 3, 0.15, 0.85)]
        free = (at for at in places if all(abs(at - other) >= APART_M for other in now))
        yield from ((now, [at]) for at in list(free)[:_MOST_PLACES])
    else:
        yield from ((now, _dividing(bay, number)) for bay in bays[:1])
    spread = equal_shares(base.plan, truss, len(now) + number)
    taken = []
    for support in truss.supports:
        _, nearest = min((abs(at - support.at_m), at) for at in spread)
        spread.remove(nearest)
        taken.append(nearest if can_move(support) else support.at_m)
    yield now, sorted(spread)
    yield taken, sorted(spread)


def _worst_first(base: Trial, truss: Truss) -> tuple[list[float], list[tuple[float, float]]]:
    """The places where a truss fails, and its bays from the worst of those outward."""
    failing = [c.at_m for c in base.failures if c.truss == truss.name and c.at_m is not None]
    worst_m = failing[0] if failing else truss.length_m / 2
    ends = sorted({0.0, *(support.at_m for support in truss.supports), truss.length_m})
    bays = [(a, b) for a, b in pairwise(ends) if b - a >= APART_M]
    bays.sort(key=lambda bay: (max(bay[0] - worst_m, worst_m - bay[1], 0.0), bay[0] - bay[1]))
    return failing, bays


def _dividing(bay: tuple[float, float], number: int) -> list[float]:
    return [bay[0] + (bay[1] - bay[0]) * n / (number + 1) for n in range(1, number + 1)]


def equal_shares(plan: Plan, truss: Truss, number: int) -> list[float]:
    """The centres of so many equally heavy stretches: supports there carry about the same."""
    slices = 200
    places = (np.arange(slices) + 0.5) * truss.length_m / slices
    per_m = np.full(slices, truss.product.weight_kg_per_m + 1e-6)
    for run in truss.spread_loads:
        per_m += (run.weight_per_m.kg or 0.0) * ((places > run.from_m) & (places < run.to_m))
    points = [(p.at_m, p.weight.kg or 0.0) for p in truss.point_loads + truss.counterweights]
    for below in plan.trusses:
        kg = below.product.weight_kg_per_m * below.length_m
        kg += sum(load.weight.kg or 0.0 for load in below.point_loads)
        uppers = (s.hung_from for s in below.supports if s.hung_from)
        points += [(up.at_m, kg / len(below.supports)) for up in uppers if up.truss == truss.name]
    hung = ((p.support.hung_from, p.payload_kg) for p in plan.points)
    points += [(up.at_m, kg) for up, kg in hung if up and up.truss == truss.name]
    weights = per_m * truss.length_m / slices
    for at_m, kg in points:
        weights[min(int(at_m / truss.length_m * slices), slices - 1)] += kg
    shares = (np.arange(number * slices) + 0.5) / (number * slices) * weights.sum()
    centres = places[np.searchsorted(weights.cumsum(), shares)].reshape(number, -1).mean(axis=1)
    for _ in range(4 * number):  # a heavy load draws several to one place
        short = np.maximum(APART_M * 1.2 - np.diff(centres), 0.0) / 2
        centres = np.clip(centres + np.r_[0, short] - np.r_[short, 0], 0.0, truss.length_m)
    return [float(at_m) for at_m in centres]


def _on_each(trials: Trials, base: Trial, number: int) -> Trial:
    """So many in the worst bay of every truss that fails, since in a frame one may not show."""
    plan = base.plan
    for truss in base.failing():
        now = [support.at_m for support in truss.supports]
        for bay in _worst_first(base, truss)[1][:1]:
            held = _held(plan, truss, _patterns(trials, truss)[0], (now, _dividing(bay, number)))
            plan = with_trusses(plan, held) if is_spaced(held, truss) else plan
    return Trial(plan) if plan is base.plan else trials.of(base, *plan.trusses)


def _tried(trials: Trials, base: Trial, truss: Truss, like: Support, layout: Layout) -> Trial:
    held = _held(base.plan, truss, like, layout)
    return trials.of(base, held) if is_spaced(held, truss) else Trial(base.plan)


def _held(plan: Plan, truss: Truss, like: Support, layout: Layout) -> Truss:
    names, place = unused_names(plan, like.type), partial(support_place, truss, units=plan.units)
    pairs = zip(truss.supports, layout[0], strict=True)
    kept = (s if at_m == s.at_m else replace(s, at_m=place(at_m)) for s, at_m in pairs)
    new = (replace(like, name=next(names), at_m=place(at_m)) for at_m in layout[1])
    return replace(truss, supports=(*kept, *new))
