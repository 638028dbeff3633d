"""Searches for an order of hanging in which every step passes."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from typing import NamedTuple

import numpy as np

from rigcheck.loading.case import Case
from rigcheck.loading.model import Model
from rigcheck.loading.parts import Part
from rigcheck.plan.model import PointLoad, SpreadLoad
from rigcheck.rules.trial import obstacles
from rigcheck.words import listing

MOST_SINGLE_LOADS = 60
"""With more loads than this, those in one zone of a truss go up together."""
MOST_TRIALS = 400
"""After so many, whatever is left goes up together, which is known to pass."""


class _Lot(NamedTuple):
    """Parts that go up as one. Counterweights rank first, then inner loads, then the arms."""

    rank: int
    words: str
    parts: list[int]


def safe_order(case: Case, excused: set[tuple[str, str]]) -> tuple[str, ...]:
    """Steps in words. `excused` holds each rule and subject that is unverified anyway."""
    waiting = _lots(case.model)
    present = case.present.copy()
    present[[i for lot in waiting for i in lot.parts]] = 0.0
    trials = 0

    def passes(lots: Sequence[_Lot]) -> bool:
        nonlocal trials
        trials += 1
        trial = present.copy()
        trial[[i for lot in lots for i in lot.parts]] = 1.0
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
    loads = {
        i: part
        for i, part in enumerate(model.parts)
        if isinstance(part.owner, PointLoad | SpreadLoad) and part.weight.kg != 0
    }
    falling = np.zeros(len(model.parts), dtype=bool)
    for pivot in model.pivots:
        for i, part in loads.items():
            bar, start, end, _ = part.action
            reach = (0.0, model.trusses[bar].length_m)
            falling[i] |= np.interp((start + end) / 2, reach, pivot.end_levers[bar]) < -1e-6

    def rank(i: int) -> int:
        return 0 if loads[i].kind == "counterweight" else 2 if loads[i].arm or falling[i] else 1

    by_load: dict[object, list[int]] = {}
    for i, part in loads.items():
        # Loads at one place go up as one, as a fixture does with its clamp.
        is_point = isinstance(part.owner, PointLoad)
        by_load.setdefault((part.action, part.kind) if is_point else id(part.owner), []).append(i)
    lots = [
        _Lot(min(map(rank, each)), _words(model, [loads[i] for i in each]), each)
        for each in by_load.values()
    ]
    if len(lots) > MOST_SINGLE_LOADS:
        lots = _by_zone(model, lots)
    return sorted(lots, key=lambda lot: lot.rank)


def _words(model: Model, parts: list[Part]) -> str:
    first, names = parts[0], " with ".join(dict.fromkeys(part.owner.name for part in parts))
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
