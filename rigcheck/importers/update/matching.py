"""Finds which truss of a new drawing is which truss of a plan."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from rigcheck.importers.draft import SAME_PLACE_M, DraftTruss
from rigcheck.importers.update.plan_file import PlanFile
from rigcheck.products.names import name_key

_INVENTED_NAME = re.compile(r"T\d+")
_IN_LINE_M = 0.1
_PARALLEL = math.cos(math.radians(2))
_SAME_NAME, _SAME_LINE, _SAME_PLAN_VIEW, _SAME_UUIDS, _SAME_SIZE = 8, 4, 2.5, 3, 1


@dataclass(eq=False)
class Link:
    """One truss: its `entry` in the plan, as it `was` last imported, and as it is drawn `now`.

    `entry` is None if the user deleted it, or it is new. `shift` is how much further from its
    start everything on it now is. It is not `sure` if the signs that it is the same truss are
    weak, or disagree.
    """

    entry: Any
    was: DraftTruss | None
    now: DraftTruss | None = None
    shift: float = 0.0
    sure: bool = True


def link(plan: PlanFile, drawn: Sequence[DraftTruss]) -> list[Link]:
    links = _with_record(plan)
    known = [(one, one.was) for one in links if one.was]
    scores = [
        (-score, _apart(was, now), i, j)
        for i, (_, was) in enumerate(known)
        for j, now in enumerate(drawn)
        if (score := _likeness(was, now))
    ]
    pairs = best_pairs(scores)
    drawn_tags = {tag for now in drawn for tag in now.tags}
    for i, j in pairs.items():
        (one, was), now = known[i], drawn[j]
        one.now, one.shift = now, _shift(was, now)
        elsewhere = set(was.tags).isdisjoint(now.tags) and not drawn_tags.isdisjoint(was.tags)
        one.sure = _same_name(was, now) or (_likeness(was, now) > _SAME_SIZE and not elsewhere)
    paired = set(pairs.values())
    return links + [Link(None, None, now) for j, now in enumerate(drawn) if j not in paired]


def best_pairs(candidates: Iterable[tuple[Any, ...]]) -> dict[int, int]:
    """Pairs `(*cost, i, j)` off, the cheapest first, so that no i and no j is used twice."""
    pairs: dict[int, int] = {}
    taken = set()
    for *_, i, j in sorted(candidates):
        if i not in pairs and j not in taken:
            pairs[i] = j
            taken.add(j)
    return pairs


def same_lengths(one: Sequence[float] | None, other: Sequence[float] | None) -> bool:
    if one is None or other is None or len(one) != len(other):
        return one == other
    return all(abs(a - b) <= SAME_PLACE_M for a, b in zip(one, other, strict=True))


def same_length(one: DraftTruss, other: DraftTruss) -> bool:
    return same_lengths([one.length or 0.0], [other.length or 0.0])


def _with_record(plan: PlanFile) -> list[Link]:
    """A truss that the user renamed is known by its place, and one that they moved by its name."""
    typed = [plan.outline(entry) for entry in plan.trusses]
    recorded = plan.record.trusses if plan.record else []
    names = [name_key(was.name) for was in recorded]
    candidates = []
    for i, truss in enumerate(typed):
        key = name_key(truss.name)
        for j, was in enumerate(recorded):
            placed = bool(truss.start) and same_lengths(truss.start, was.start)
            placed = placed and math.dist(truss.direction, was.direction) < 2e-4
            if placed or key == names[j]:
                candidates.append((not placed, key != names[j], i, j))
    pairs = best_pairs(candidates)
    links = []
    for i, (entry, truss) in enumerate(zip(plan.trusses, typed, strict=True)):
        was = recorded[pairs[i]] if i in pairs else truss
        if was.own:  # only what is on it ever came from the drawing
            truss.name, truss.loads, truss.supports = was.name, was.loads, was.supports
            truss.tags, truss.fitted = was.tags, was.fitted
            was = truss
        links.append(Link(entry, was))
    paired = set(pairs.values())
    deleted = [was for j, was in enumerate(recorded) if j not in paired and not was.own]
    return links + [Link(None, was) for was in deleted]


def _same_name(was: DraftTruss, now: DraftTruss) -> bool:
    """T1, T2, ... are counted out anew by each import, and prove nothing."""
    return not _INVENTED_NAME.fullmatch(now.name) and name_key(was.name) == name_key(now.name)


def _likeness(was: DraftTruss, now: DraftTruss) -> float:
    score: float = _SAME_NAME * _same_name(was, now)
    score += _SAME_UUIDS * (not set(was.tags).isdisjoint(now.tags))
    if _is_parallel(was, now):
        score += _SAME_SIZE * (bool(was.length) and same_length(was, now))
        if (along := _along(was, now)) is not None and was.start and now.start:
            rise = was.start[2] - now.start[2] - along * now.direction[2]
            score += _SAME_LINE if abs(rise) <= _IN_LINE_M else _SAME_PLAN_VIEW
    return score


def _is_parallel(was: DraftTruss, now: DraftTruss) -> bool:
    if was.upright or now.upright:
        return was.upright == now.upright
    return math.cos(math.radians(was.heading - now.heading)) >= _PARALLEL


def _along(was: DraftTruss, now: DraftTruss) -> float | None:
    """Where the old start lies on the new truss, if they overlap: level ones, seen from above."""
    if not (was.start and now.start and _is_parallel(was, now)):
        return None
    dx, dy = was.start[0] - now.start[0], was.start[1] - now.start[1]
    x, y, z = now.direction
    if now.upright:
        along = (was.start[2] - now.start[2]) / z
        aside = math.hypot(dx - along * x, dy - along * y)
    else:
        along, aside = (dx * x + dy * y) / (x * x + y * y), (dx * y - dy * x) / math.hypot(x, y)
    overlap = -(was.length or 1.0) + _IN_LINE_M < along < (now.length or 1.0) - _IN_LINE_M
    return along if overlap and abs(aside) <= _IN_LINE_M else None


def _shift(was: DraftTruss, now: DraftTruss) -> float:
    """A truss that moved whole takes its supports along; one that grew leaves them in place."""
    if not (was.length and now.length) or same_length(was, now):
        return 0.0
    along = _along(was, now) or 0.0
    return round(along, 3) if abs(along) > SAME_PLACE_M else 0.0


def _apart(was: DraftTruss, now: DraftTruss) -> float:
    return math.dist(was.start, now.start) if was.start and now.start else math.inf
