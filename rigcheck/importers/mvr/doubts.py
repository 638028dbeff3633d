"""Words what an import left out or had to assume, for the plan's `unresolved` list."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from rigcheck.common.units import fixed
from rigcheck.common.words import count, listing
from rigcheck.importers.mvr.fixture_types import FixtureType
from rigcheck.importers.mvr.layout import Layout, LeftOut, Reason
from rigcheck.importers.mvr.ropes import doubts_of_support
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array
from rigcheck.importers.mvr.towers import reaches_floor
from rigcheck.importers.mvr.trusses.axes import Axes
from rigcheck.importers.mvr.trusses.corners import MOST_CROSSINGS

_HEAVY_KG_PER_M = 22.0
"""The heaviest truss in the makers' tables."""
_LONGEST_DROP_M = 4.0
_ENDS_KG = 2.0
"""What a short piece weighs beyond its length's share, for its end frames and couplers."""


class Cause(NamedTuple):
    """Why objects are left out. With no `advice` they bear on nothing, and the plan can pass."""

    label: str
    advice: str = ""


CAUSES: dict[Reason, Cause] = {
    "curved": Cause(
        "curved or odd-shaped truss",
        "rigcheck checks straight truss only. Have it checked separately, and add any load that"
        " it puts on this rig.",
    ),
    "on-left-out-truss": Cause("on curved truss", "Count them in the check of that truss."),
    "loose-block": Cause(
        "corner or short part that joins no two trusses",
        "Add each that is part of the rig as a joint or a load.",
    ),
    "copy": Cause("drawn twice in one place", "Check that only one is rigged."),
    "no-truss": Cause(
        "near no truss",
        "Add each that is flown as a load, or type its truss with `start` and `heading` and import"
        " again with --update.",
    ),
    "loose-hoist": Cause(
        "support that is over no truss",
        "Add each that holds a truss to its `supports`, and each that holds a load to `points`.",
    ),
    "near-truss": Cause(
        "scenery near a truss", "Add each that hangs from the truss or rests on it as a load."
    ),
    "in-air": Cause(
        "scenery in the air",
        "Add each that is flown from this rig as a load, and have the others' rigging checked.",
    ),
    "no-shape": Cause(
        "named, with no shape or weight", "Add each that is a real object on a truss as a load."
    ),
    "secondary": Cause(
        "secondary suspension",
        "It carries nothing while the others hold. Check that this is so, and give `secondary:"
        " true` to each support that it backs up.",
    ),
    "loose-base": Cause("base with no tower on it", "Add each that is flown as a load."),
    "floor": Cause("on the floor"),
    "label": Cause("label or empty group"),
}


def by_cause(layout: Layout) -> dict[Reason, list[LeftOut]]:
    groups = {cause: [out for out in layout.left_out if out.reason == cause] for cause in CAUSES}
    return {cause: group for cause, group in groups.items() if group}


def left_out_lines(layout: Layout) -> list[str]:
    """Every object that is left out, and where it is drawn."""
    lines = []
    for cause, group in by_cause(layout).items():
        lines.append(f"Left out, {CAUSES[cause].label}: {len(group)}")
        for out in group:
            number = f" (no. {out.thing.number})" if out.thing.number else ""
            weight = f", {out.thing.kg:g} kg" if out.thing.kg else ""
            near = out.near if CAUSES[cause].advice else None
            where = f", by {near.name} at {near.under(out.point):.2f} m" if near else ""
            lines.append(f"  {out.thing.label}{number}{weight} at {_point(out.point)}{where}")
    return lines


def doubts(layout: Layout, types: dict[Thing, FixtureType]) -> list[str]:
    found = [*_left_out(layout, types), *_places(layout), *_connections(layout)]
    found += [*_unread(layout), *_pieces(layout), *_lone_points(layout), *_unheld(layout)]
    return list(dict.fromkeys(found))


def _left_out(layout: Layout, types: dict[Thing, FixtureType]) -> Iterator[str]:
    for cause, group in by_cause(layout).items():
        label, advice = CAUSES[cause]
        if advice:
            names = [types[o.thing].name if o.thing in types else o.thing.label for o in group]
            near = dict.fromkeys(out.near.name for out in group if out.near)
            where = f", by {listing(near, 6)}" if near else ""
            yield f"Left out, {label}: {_counted(names)}{where}. {advice}"


def _places(layout: Layout) -> Iterator[str]:
    places: dict[tuple[str, str, str], list[float]] = {}
    for hung in (*layout.supports, *layout.loads):
        for doubt in hung.doubts:
            places.setdefault((hung.thing.label, hung.run.name, doubt), []).append(hung.at)
    for (label, truss, doubt), ats in places.items():
        yield f"{label} on {truss} at {listing(f'{at:.2f}' for at in sorted(ats))} m {doubt}."
    guessed = [r.name for r in layout.measured_runs if not all(p.anchored for p in r.pieces)]
    if layout.origins and guessed:
        yield (
            f"The pieces of {listing(guessed, 6)} have no mesh, so each one's origin is taken as"
            f" its {layout.origins}. Check `start`, and the places of the loads."
        )


def _lone_points(layout: Layout) -> Iterator[str]:
    axes = Axes([run for run in layout.measured_runs if not run.upright])
    for one in layout.points:
        what = f"{one.hoist.label} at {_point(one.point)}"
        yield from (f"{what} {doubt}." for doubt in doubts_of_support(one.hoist))
        for centre in (thing.centre for thing in (*one.loads, *one.shared)):
            over = np.where(axes.plumb(centre)[:, 2] > centre[2], axes.aside(centre), np.inf)
            if (run := axes.closest(over, 0.2)) and run is not one.upper:
                yield f"{what} carries loads that are under {run.name}. Check which they hang from."
        if one.upper:
            yield (
                f"{what} is under {one.upper.name}, and is hung from it. If it goes to the roof,"
                " give it a `position` in place of its `hung_from`."
            )


def _unheld(layout: Layout) -> Iterator[str]:
    """Supports that are typed or proposed go to the roof, which takes no load to a truss above."""
    held = {hung.run for hung in layout.supports} | {base.run for base in layout.bases}
    axes = Axes([run for run in layout.measured_runs if not run.upright])
    crossed = {frozenset(pair[:2]) for pair in layout.crossings}
    for frame in (frame for frame in layout.frames() if not frame & held):
        for run in (run for run in layout.measured_runs if run in frame and run.pieces):
            gaps = np.full(len(axes.runs), np.inf)
            for point in np.linspace(run.start, run.end, 2 + min(int(run.length * 2), 100)):
                rise = axes.plumb(point)[:, 2] - point[2]
                gaps = np.minimum(
                    gaps, np.where((rise > 0.1) & (axes.aside(point) <= 0.3), rise, np.inf)
                )
            gaps[[o in frame or frozenset((run, o)) in crossed for o in axes.runs]] = np.inf
            if upper := axes.closest(gaps, _LONGEST_DROP_M):
                yield (
                    f"{run.name} is under {upper.name}, and has no support drawn. If it hangs from"
                    " that truss, give its supports `hung_from`."
                )
    flown = {run for run in layout.runs if reaches_floor(run)} - layout.standing()
    for run in (run for run in layout.runs if run in flown):
        yield f"{run.name} comes down to the floor, with no base drawn. If it stands, add one."


def _unread(layout: Layout) -> Iterator[str]:
    names: dict[str, list[str]] = {}
    for thing in layout.scene.things:
        for fault in dict.fromkeys(thing.faults):
            names.setdefault(fault, []).append(thing.label)
    for fault, group in names.items():
        yield f"{_counted(group)}: {fault}. Check its size and its place against the drawing."


def _pieces(layout: Layout) -> Iterator[str]:
    for run in layout.measured_runs:
        things = dict.fromkeys(piece.thing for piece in run.pieces)
        drawn_kg = sum(thing.kg or 0.0 for thing in things)
        usual = (p.length * (p.listed_kg_per_m or _HEAVY_KG_PER_M) for p in run.pieces)
        if drawn_kg > 1.2 * sum(usual) + _ENDS_KG * len(things):
            yield (
                f"The GDTF files of {run.name} give it {drawn_kg:g} kg, which is more than such"
                " truss weighs. Check its product, and add whatever is built into it as a load."
            )
        if any(thing.holds for thing in things):
            yield f"The GDTF of {run.name} has supports of its own. Add each that is rigged."
        if any(piece.is_rolled for piece in run.pieces):
            yield (
                f"{run.name} is drawn wider than it is deep, or on a corner. It is checked the"
                " right way up: check that this is how it hangs."
            )


def _connections(layout: Layout) -> Iterator[str]:
    for corner in layout.corners:
        if corner.block is None:
            yield (
                f"{listing(run.name for run in corner.ends)} meet with no corner block drawn, and"
                " are joined rigidly. Check the joint's `type` and weight, or remove it."
            )
    for hung in layout.supports:
        if hung.upper:
            yield (
                f"The support of {hung.run.name} at {hung.at:.2f} m is under {hung.upper.name},"
                " and is hung from it. If it goes to the roof, remove its `hung_from`."
            )
    if len(layout.crossings) > MOST_CROSSINGS:
        yield f"More trusses cross than the {MOST_CROSSINGS} that are listed. Check each crossing."
    for upper, lower, point in layout.crossings[:MOST_CROSSINGS]:
        yield (
            f"{upper.name} at {upper.under(point):.2f} m crosses {lower.name} at"
            f" {lower.under(point):.2f} m. If one bears on the other, add a joint or `hung_from`."
        )


def _counted(names: Sequence[str]) -> str:
    common = Counter(names).most_common()
    parts = [f"{number} x {name}" for name, number in common[:5]]
    rest = sum(number for _, number in common[5:])
    return listing([*parts, count(rest, "other")] if rest else parts)


def _point(point: Array) -> str:
    return f"[{', '.join(fixed(float(axis), 2) for axis in point)}]"
