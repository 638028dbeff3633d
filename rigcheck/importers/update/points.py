"""Brings a plan's lone points, and their loads, in line with a new drawing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from rigcheck.importers.draft import SAME_PLACE_M, DraftPoint
from rigcheck.importers.update.matching import best_pairs
from rigcheck.importers.update.parts import SAME_SUPPORT_M, Parts
from rigcheck.importers.update.plan_file import PlanFile, is_open, text_of
from rigcheck.plan.editing.values import append, entries, fragment, remove, same
from rigcheck.products.names import name_key


def update_points(
    parts: Parts, was: Sequence[DraftPoint], now: Sequence[DraftPoint]
) -> Iterator[str]:
    plan = parts.plan
    listed = entries(plan.top, "points")
    found = _entries(plan, was, listed)
    redrawn = best_pairs(
        (not tagged, gap, i, j)
        for i, old in enumerate(was)
        for j, new in enumerate(now)
        for tagged, gap in [
            (bool(old.tag) and old.tag == new.tag, math.dist(old.position[:2], new.position[:2]))
        ]
        if tagged or gap <= SAME_SUPPORT_M
    )
    for i, old in enumerate(was):
        entry = listed[found[i]] if i in found else None
        if i in redrawn:
            now[redrawn[i]].name = old.name
            yield from _redrawn(parts, entry, old, now[redrawn[i]])
        elif entry is not None:
            what = f"{text_of(entry.get('name')) or old.name} is no longer drawn"
            if same(entry, fragment(plan.writer.point(old))[0]):
                remove(plan.top, "points", entry)
                yield f"{what}, and is removed."
            else:
                plan.doubt(f"{what}. Remove it, unless it will be rigged.")
    own = [entry for j, entry in enumerate(listed) if j not in found.values()]
    fresh = [new for j, new in enumerate(now) if j not in redrawn.values()]
    typed = _entries(plan, fresh, own, by_name=False)
    for i, new in enumerate(fresh):
        if i in typed:
            new.name = text_of(own[typed[i]].get("name")) or new.name
            plan.doubt(
                f"The drawing has a point where you have {new.name}. Check its loads against it."
            )
        else:
            parts.claim(new)
            append(plan.top, "points", fragment(plan.writer.point(new))[0])
            yield f"The point {new.name} is new."


def _entries(
    plan: PlanFile, points: Sequence[DraftPoint], listed: list[Any], by_name: bool = True
) -> dict[int, int]:
    """Which entry each point is: the one with its name, or else the one in its place."""
    places = [(plan.lengths(entry.get("position")) or [])[:2] for entry in listed]
    return best_pairs(
        (not named, i, j)
        for i, point in enumerate(points)
        for j, (entry, place) in enumerate(zip(listed, places, strict=True))
        for named in [by_name and text_of(entry.get("name")) == point.name]
        if named or (len(place) == 2 and math.dist(place, point.position[:2]) <= 10 * SAME_PLACE_M)
    )


def _redrawn(parts: Parts, entry: Any, old: DraftPoint, new: DraftPoint) -> Iterator[str]:
    plan, same_loads = parts.plan, (old.loads, old.shares) == (new.loads, new.shares)
    if entry is None:
        if not same_loads:
            plan.doubt(
                f"The drawing changes {new.name}, which you took out of the plan. It is still left"
                " out: check that this is right."
            )
        return
    written = ("\n".join(plan.writer.point(one)) for one in (old, new))
    yield from parts.follow(entry, ("position", "hung_from", "type", "weight"), *written)
    if same_loads:
        return
    name = text_of(entry.get("name")) or new.name
    followed = [_recount(plan, entry, kind, old, new) for kind in old.loads | new.loads]
    if old.shares != new.shares:
        followed.append(_reshare(plan, entry, old, new))
    yield f"The loads of {name} have changed."
    if not all(followed):
        plan.doubt(
            f"The drawing changes the loads of {name}, and so did you. Check that none is there"
            " twice, is missing or should be gone."
        )


def _recount(plan: PlanFile, entry: Any, kind: str, old: DraftPoint, new: DraftPoint) -> bool:
    """False if the user has changed the count too."""
    before, after = old.loads.get(kind, 0), new.loads.get(kind, 0)
    loads = [
        one
        for one in entries(entry, "loads")
        if name_key(text_of(one.get("fixture"))) == name_key(kind)
    ]
    counts = [plan.qty(load) for load in loads] or [0]
    if before == after or counts == [after]:
        return True
    if counts != [before]:
        return False
    if not after:
        remove(entry, "loads", loads[0])
    elif loads:
        loads[0]["qty"] = str(after)
    else:
        added = plan.writer.point_loads(replace(new, loads={kind: after}, shares=[]))
        append(entry, "loads", fragment(added)[0])
    return True


def _reshare(plan: PlanFile, entry: Any, old: DraftPoint, new: DraftPoint) -> bool:
    """A share that the user worked out is of the old load. It stays, to be looked at."""
    stale = [load for load in entries(entry, "loads") if text_of(load.get("name")) in old.shares]
    unweighed = [load for load in stale if is_open(load.get("weight"))]
    for load in unweighed:
        remove(entry, "loads", load)
    if new.shares:
        append(entry, "loads", fragment(plan.writer.point_loads(replace(new, loads={})))[0])
    return len(unweighed) == len(old.shares)
