"""Brings the size, place and product of a plan's trusses in line with a new drawing."""

from collections.abc import Iterator, Sequence
from typing import Any

from rigcheck.importers.draft import Draft, DraftTruss
from rigcheck.importers.update.matching import Link, same_length, same_lengths
from rigcheck.importers.update.plan_file import PlanFile, text_of
from rigcheck.importers.writer import number
from rigcheck.plan.editing.values import entries, fragment, insert, items_of
from rigcheck.products.names import name_key


def rebase(plan: PlanFile, last: Draft, links: Sequence[Link]) -> None:
    """Put the plan and the last import under today's names, measured from today's starts."""
    moves = {
        one.was.name: (text_of(one.entry.get("name")), one.shift)
        for one in links
        if one.was and one.entry
    }

    def moved(truss: str, at: float) -> tuple[str, float]:
        name, shift = moves.get(truss, (truss, 0.0))
        return name, at + shift

    for joint in last.joints:
        joint.connects = dict(moved(*end) for end in joint.connects.items())
    for point in last.points:
        point.hung_from = point.hung_from and moved(*point.hung_from)
    for one in links:
        if one.was and one.entry:
            for support in one.was.supports:
                support.at += one.shift
                support.hung_from = support.hung_from and moved(*support.hung_from)
            for places in one.was.loads.values():
                places[:] = [at + one.shift for at in places]
            for load in one.was.fitted:
                load.at, load.to = load.at + one.shift, load.to and load.to + one.shift
            if one.shift:
                _shift(plan, one.entry, one.shift)


def _shift(plan: PlanFile, truss: Any, shift: float) -> None:
    def shifted(value: Any) -> Any:
        at = plan.length(value)
        return value if at is None else plan.writer.length(at + shift)

    for part in (p for k in ("supports", "loads", "counterweights") for p in entries(truss, k)):
        for key in ("at", "from", "to"):
            if isinstance(part.get(key), list):
                for n, value in enumerate(items_of(part[key])):
                    part[key][n] = shifted(value)
            elif key in part:
                part[key] = shifted(part[key])
    drops = [support.get("hung_from") for support in plan.supports]
    for ends in (*drops, *(joint.get("connects") for joint in entries(plan.top, "joints"))):
        for name in ends if isinstance(ends, dict) else ():
            if name_key(text_of(name)) == name_key(text_of(truss.get("name"))):
                ends[name] = shifted(ends[name])


def redraw(plan: PlanFile, one: Link, was: DraftTruss, now: DraftTruss) -> Iterator[str]:
    """Take over what changed in the drawing. What did not change stays as the user has it."""
    entry, typed = one.entry, plan.outline(one.entry)
    if not one.sure:
        plan.doubt(
            f"{now.name} is taken to be the truss now drawn at {now.start}. Check that its product,"
            " supports and loads belong there."
        )
    if now.length and not _same_size(was, now) and (now.pieces or not same_length(typed, now)):
        if not (_same_size(typed, was) or _same_size(typed, now) or typed.length is None):
            plan.doubt(
                f"You had {now.name} as {_size(typed)}, and the drawing has changed it to"
                f" {_size(now)}. The drawing's is taken: check which is right."
            )
        _resize(plan, entry, now)
        yield f"{now.name} is now {_size(now)}."
    if now.start and not same_lengths(was.start, now.start):
        entry["start"] = fragment(plan.writer.lengths(now.start))
        yield f"{now.name} now starts at [{', '.join(map(number, now.start))}]."
    for key, old, new in (("heading", was.heading, now.heading), ("rake", was.rake, now.rake)):
        if abs(old - new) > 0.01:
            entry[key] = number(new)
            yield f"The {key} of {now.name} is now {number(new)} degrees."
    _doubt_places(plan, one, was, now)
    yield from _product(plan, entry, typed, was, now)


def _doubt_places(plan: PlanFile, one: Link, was: DraftTruss, now: DraftTruss) -> None:
    if one.shift:
        plan.doubt(
            f"{now.name} starts {abs(one.shift):.2f} m {'earlier' if one.shift > 0 else 'later'}"
            " than it did. Its positions are measured again, so that each part stays where it was"
            " on stage. Check those given as a word or a node, or in a schedule."
        )
    elif abs(was.heading - now.heading) > 90:
        plan.doubt(f"{now.name} now runs the other way. Check the places of what you added to it.")
    elif was.length and now.length and not same_length(was, now) and _has_moved(was, now):
        plan.doubt(f"{now.name} has moved and changed length. Check what you added to it.")


def _has_moved(was: DraftTruss, now: DraftTruss) -> bool:
    return bool(was.start and now.start and not same_lengths(was.start[:2], now.start[:2]))


def _product(
    plan: PlanFile, entry: Any, typed: DraftTruss, was: DraftTruss, now: DraftTruss
) -> Iterator[str]:
    mine, before, drawn = (
        name_key(name or "") for name in (typed.product, was.drawn_product, now.drawn_product)
    )
    opened_again = drawn != "" and drawn == before and name_key(now.product or "") == drawn
    if now.product and ((mine == before and drawn not in ("", mine)) if mine else not opened_again):
        entry["product"] = now.product
        yield f"{now.name} is now {now.product}."
    elif mine and mine != drawn and (drawn != before or was.make not in ("", now.make)):
        plan.doubt(
            f"{now.name} is now {now.notes.get('product', 'drawn differently')}, which may be"
            f" another kind of truss. Check its product, which is still {typed.product}."
        )


def _resize(plan: PlanFile, entry: Any, now: DraftTruss) -> None:
    key, other = ("pieces", "length") if now.pieces else ("length", "pieces")
    size = plan.writer.lengths(now.pieces) if now.pieces else plan.writer.length(now.length)
    insert(entry, key, fragment(size), before=key if key in entry else other)
    entry.pop(other, None)


def _same_size(one: DraftTruss, other: DraftTruss) -> bool:
    return same_length(one, other) and same_lengths(one.pieces, other.pieces)


def _size(truss: DraftTruss) -> str:
    return " + ".join(map(number, truss.pieces or [truss.length or 0.0])) + " m"
