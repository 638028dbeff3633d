"""Searches for an order of hanging in which every step passes."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from rigcheck.common.words import listing
from rigcheck.engine.loading.balance import balances
from rigcheck.engine.loading.case import Case
from rigcheck.engine.loading.model import Model
from rigcheck.engine.loading.parts import Part
from rigcheck.engine.trial import obstacles
from rigcheck.plan.clamps import names_of
from rigcheck.plan.model import PointLoad, SpreadLoad

MOST_SINGLE_LOADS = 60
"""With more loads than this, those in one zone of a truss go up together."""
MOST_TRIALS = 400
"""After so many, whatever is left goes up together, which is known to pass."""


class _Lot(NamedTuple):
    """Parts that go up as one. Counterweights rank first, then inner loads, then the arms.

    `needs` holds the parts of the trusses that must be up for it to hang from.
    """

    rank: int
    words: str
    parts: list[int]
    needs: frozenset[int] = frozenset()


def safe_order(case: Case, excused: set[tuple[str, str]]) -> tuple[str, ...]:
    """Steps in words. `excused` holds each rule and subject that is unverified anyway."""
    waiting = _lots(case.model)
    present = case.present.copy()
    present[[i for lot in waiting for i in lot.parts]] = 0.0
    trials = 0

    def passes(lots: Sequence[_Lot]) -> bool:
        nonlocal trials
        trial = present.copy()
        trial[[i for lot in lots for i in lot.parts]] = 1.0
        if not trial[[i for lot in lots for i in lot.needs]].all():
            return False
        trials += 1
        found = obstacles(case.with_parts(trial))
        return all(c.status != "fail" and (c.rule, c.subject) in excused for c in found)

    bare_passes, groups = passes(()), []
    while waiting:
        options = islice(_options(waiting), max(0, MOST_TRIALS - trials))
        group = next(filter(passes, options), tuple(waiting))
        present[[i for lot in group for i in lot.parts]] = 1.0
        waiting = [lot for lot in waiting if lot not in group]
        groups.append(group)
    return tuple(_in_words(groups, bare_passes))


def _options(waiting: list[_Lot]) -> Iterator[tuple[_Lot, ...]]:
    """Each lot alone, then pairs, with the arms' first; then all of the arms."""
    yield from combinations(waiting, 1)
    yield from islice(combinations(reversed(waiting), 2), 40)
    arms = tuple(lot for lot in waiting if lot.rank == 2)
    if len(arms) > 2:
        yield arms


def _in_words(groups: list[tuple[_Lot, ...]], bare_passes: bool) -> Iterator[str]:
    singles: list[str] = []
    for number, group in enumerate((*groups, ())):
        opening = number == 0 and not bare_passes
        if len(group) == 1 and not opening and group[0].rank < 2:
            singles.append(group[0].words)
            continue
        if singles:
            yield f"Hang {', then '.join(singles)}."
            singles = []
        names = listing(lot.words for lot in sorted(group, key=lambda lot: lot.parts))
        if opening:
            yield f"Hang {names} before the truss is lifted."
        elif group:
            yield f"Hang {names}{' together' if len(group) > 1 else ''}."


def _lots(model: Model) -> list[_Lot]:
    falling = np.array([bool(part.arm) for part in model.parts])
    for balance in balances(Case.as_planned(model)):
        falling |= balance.falling

    def rank(parts: list[int]) -> int:
        ballast = any(model.parts[i].kind == "counterweight" for i in parts)
        return 0 if ballast else 2 if falling[parts].any() else 1

    by_load: dict[object, list[int]] = {}
    for i, part in enumerate(model.parts):
        if isinstance(part.owner, PointLoad | SpreadLoad) and part.weight.kg != 0:
            # Loads at one place go up as one, as a fixture does with its clamp.
            is_point = isinstance(part.owner, PointLoad)
            by_load.setdefault((part.action, part.kind) if is_point else id(part.owner), []).append(
                i
            )
    lots = [
        _Lot(rank(each), _words(model, [model.parts[i] for i in each]), each)
        for each in by_load.values()
    ]
    if len(lots) > MOST_SINGLE_LOADS:
        lots = _by_zone(model, lots)
    hung = list(_hung_trusses(model))
    for bars, parts in hung:
        names = listing(model.trusses[bar].name for bar in bars)
        lots.append(_Lot(rank(parts), f"the bare {names}", parts))
    for bars, parts in hung:
        below = model.parts_on(model.hanging_below(bars[0]))
        lots = [
            lot._replace(needs=lot.needs.union(parts)) if below[lot.parts].any() else lot
            for lot in lots
        ]
    return sorted(lots, key=lambda lot: lot.rank)


def _hung_trusses(model: Model) -> Iterator[tuple[tuple[int, ...], list[int]]]:
    """Each assembly that hangs from another, with the parts of its own weight and its drops'."""
    for bars in model.structure.assemblies:
        drops = [s for bar in bars for s in model.trusses[bar].supports if s.hung_from]
        if any(s.hung_from and model.index[s.hung_from.truss] not in bars for s in drops):
            own = np.flatnonzero(model.parts_on(bars) & model.is_self_weight).tolist()
            yield bars, own + [i for i, part in enumerate(model.parts) if part.owner in drops]


def _words(model: Model, parts: list[Part]) -> str:
    first, names = parts[0], " with ".join(names_of(part.owner for part in parts))
    if isinstance(first.owner, PointLoad):
        names += f" at {model.show.length(first.action.start)}"
    return f"{names} on {model.trusses[first.action.bar].name}" if model.trusses[1:] else names


def _by_zone(model: Model, lots: list[_Lot]) -> list[_Lot]:
    zones: dict[tuple[int, int], list[int]] = {}
    for lot in lots:
        zones.setdefault((lot.rank, model.parts[lot.parts[0]].action.bar), []).extend(lot.parts)
    names = ("counterweights", "inner loads", "overhanging loads")
    return [
        _Lot(rank, f"all {names[rank]} of {model.trusses[bar].name} at once", parts)
        for (rank, bar), parts in zones.items()
    ]
