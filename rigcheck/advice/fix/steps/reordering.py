"""Puts the same pieces in another order, to move the couplers."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from rigcheck.advice.fix.steps.shifting import reseated
from rigcheck.advice.fix.trials import OF_THE_TRUSS, Trial, Trials, best
from rigcheck.analysis.curves import Forces
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.member import Member
from rigcheck.engine.loading.model import Model
from rigcheck.engine.rig.graph import structures
from rigcheck.engine.rules import coupler
from rigcheck.plan.model import Truss
from rigcheck.products.truss import TableStrength

_HELPS = ("coupler", "load-on-coupler", "node", "level")
_BEAM = 300
_TRIED = 3

Order = tuple[float, ...]


def steps(trials: Trials, base: Trial) -> list[Trial]:
    near = [truss for truss in base.failing(OF_THE_TRUSS) if truss.product.near_coupler]
    trusses = {t.name: t for t in (*base.failing(_HELPS), *near) if len(set(t.pieces_m or ())) > 1}
    if not trusses or trials.spent:
        return []
    # The forces do not depend on the order, so one solution ranks every order.
    cases = [Case.as_planned(Model(each, base.plan)) for each in structures(base.plan)]
    reached, found = base, []
    for name, truss in trusses.items():
        planned = next(each for each in trials.part.trusses if each.name == name)
        case = next(each for each in cases if name in each.model.index)
        member = case.members[case.model.index[name]] if case.members else None
        hangers = [hanger.at_m for hanger in case.model.hangers[case.model.index[name]]]
        tried = []
        for order in dict.fromkeys(_orders(planned, member, hangers)):
            rebuilt = reseated(planned, replace(truss, pieces_m=order), trials.typed)
            if rebuilt and order != truss.pieces_m:
                tried.append(trials.of(reached, rebuilt))
        found += tried
        reached = best([reached, *tried])[0]
    return best(found, 2)


def _orders(truss: Truss, member: Member | None, hangers: list[float]) -> Iterator[Order]:
    """The likeliest orders; then those that would do if the loads were shifted as well."""
    product = truss.product
    near_m = product.near_coupler.distance_m if product.near_coupler else None
    clear_m = product.coupler_clearance_m or near_m

    @cache
    def use(at_m: float) -> float:
        if member is None or isinstance(product.strength, TableStrength):
            return 0.0
        sides = [member.curves.section(*side) for side in member.curves.sides(at_m)]
        return float(coupler.use(product.strength, Forces(*np.array(sides).T)).max())

    @cache
    def use_or_loaded(at_m: float) -> float:
        loaded = clear_m is not None and any(abs(at - at_m) <= clear_m + 1e-9 for at in hangers)
        return max(use(at_m), 1.0) + 10 if loaded else use(at_m)

    yield from _ranked(truss.pieces_m or (), use_or_loaded)[:_TRIED]
    yield from _ranked(truss.pieces_m or (), use)[:1]


def _ranked(planned: Order, use: Callable[[float], float]) -> list[Order]:
    """Orders whose couplers are within their limit, with the fewest pieces moved first.

    They are built piece by piece. Starts that use the same pieces end at the same coupler, so only
    the best few of those need to be carried on.
    """

    def rank(start: tuple[Order, float, int]) -> tuple[float, int, float]:
        _, worst, moved = start
        return round(max(worst, 1.0), 9), moved, round(worst, 9)

    stock = Counter(planned)
    starts: list[tuple[Order, float, int]] = [((), 0.0, 0)]
    for number, was in enumerate(planned, 1):
        alike: dict[Order, list[tuple[Order, float, int]]] = {}
        for order, worst, moved in starts:
            for piece in stock - Counter(order):
                longer = (*order, piece)
                here = use(round(sum(longer), 9)) if number < len(planned) else 0.0
                start = longer, max(worst, here), moved + (piece != was)
                alike.setdefault(tuple(sorted(longer)), []).append(start)
        kept = (start for each in alike.values() for start in sorted(each, key=rank)[: _TRIED + 1])
        starts = sorted(kept, key=rank)[: max(_TRIED + 1, _BEAM * 10 // len(planned) // len(stock))]
    return [order for order, _, moved in starts if moved]
