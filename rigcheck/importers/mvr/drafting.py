"""Turns the rig that was found in a drawing into the entries of a plan."""

import hashlib
from collections import Counter

from rigcheck.common.words import listing
from rigcheck.importers.draft import (
    Draft,
    DraftJoint,
    DraftPoint,
    DraftSupport,
    DraftTruss,
    Spot,
    unused_name,
)
from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.doubts import doubts, left_out_lines
from rigcheck.importers.mvr.drafting_loads import add_loads
from rigcheck.importers.mvr.fixture_types import FixtureType
from rigcheck.importers.mvr.layout import Base, Hung, Layout, LonePoint
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import Array, tidy
from rigcheck.importers.mvr.trusses.pieces import TUBE_M
from rigcheck.importers.mvr.trusses.runs import Run

_LONGEST_NAME = 24
_LONGEST_SHARE = 80


def draft_of(layout: Layout, types: dict[Thing, FixtureType]) -> Draft:
    trusses = {run: outline(run) for run in layout.runs}
    tags = {run.name: outline(run).tags for run in layout.replaced}
    for truss in trusses.values():
        truss.tags = tags.get(truss.name, truss.tags)
    standing = layout.standing()
    loads: dict[Run, list[Hung]] = {run: [] for run in layout.runs}
    for hung in sorted(layout.loads, key=lambda hung: hung.at):
        loads[hung.run].append(hung)
    for run, truss in trusses.items():
        add_loads(truss, loads[run], types, run.upright or run in standing)
    order = {run: n for n, run in enumerate(layout.runs)}
    supports = sorted(layout.supports, key=lambda hung: (order[hung.run], hung.at))
    lone = sorted(layout.points, key=lambda one: tuple(one.point[[1, 0, 2]].round(1)))
    taken: set[str] = set()
    names = iter(_support_names([h.thing for h in supports] + [one.hoist for one in lone], taken))
    for hung in supports:
        trusses[hung.run].supports.append(_support(hung, next(names)))
    for base in sorted(layout.bases, key=lambda base: order[base.run]):
        trusses[base.run].supports.append(_base(base, unused_name("B", taken)))
    for frame in layout.frames():
        if any(trusses[run].supports for run in frame):
            for run in frame:
                trusses[run].notes["supports"] = "its joints carry it"
    draft = Draft(
        trusses=list(trusses.values()),
        joints=_joints(layout),
        points=[_point(one, next(names), types) for one in lone],
        unresolved=doubts(layout, types),
        left_out=left_out_lines(layout),
    )
    # A type that only stands on the floor needs no weight.
    flown = [hung.thing for hung in layout.loads]
    flown += [thing for one in lone for thing in one.loads]
    flown += [out.thing for out in layout.left_out if out.reason == "no-truss"]
    for kind in sorted({types[thing] for thing in flown}, key=lambda kind: kind.name.casefold()):
        if kind.catalog_kg is None:
            draft.fixtures[kind.name] = kind.drawn_kg
            draft.fixture_notes[kind.name] = _other_names(kind)
        if kind.size:
            draft.sizes[kind.name] = kind.size
    return draft


def outline(run: Run) -> DraftTruss:
    """A truss without what is on it."""
    things = [piece.thing for piece in run.pieces]
    series = {code.upper() for t in things for n in t.names for code in naming.SERIES.findall(n)}
    truss = DraftTruss(
        name=run.name,
        product=run.product,
        drawn_product=run.product,
        start=_figures(run.start),
        heading=run.heading,
        rake=run.rake,
        make=" ".join([*sorted(series), f"{run.section:.2f} m"]),
        tags=sorted({_tag(thing) for thing in things if thing.uuid}),
        own=not things,
    )
    if things and all(piece.anchored for piece in run.pieces):
        truss.is_pipe = run.section <= TUBE_M
    if drawn := list(dict.fromkeys(name for thing in things for name in thing.names)):
        truss.notes["product"] = f"drawn as {listing(drawn, 2)}"
    if truss.is_pipe:
        pipe = f"a pipe of {1000 * run.section:.0f} mm"
        truss.notes["product"] = ", ".join(filter(None, [truss.notes.get("product"), pipe]))
    if not run.measured:
        truss.notes["length"] = "the drawing gives none; `start` is the object's origin"
    elif any(piece.may_hide_couplers for piece in run.pieces):
        truss.length = run.length
        truss.notes["length"] = "drawn without its couplers; give `pieces` if you know them"
    else:
        truss.length, truss.pieces = run.length, list(run.lengths)
        if legs := [end for end, leg in zip(("first", "last"), run.legs, strict=True) if leg]:
            to = (
                "the floor, or the centre of a block"
                if run.upright
                else "the centre of a corner block"
            )
            truss.notes["pieces"] = f"the {listing(legs)} run to {to}"
    return truss


def _tag(thing: Thing) -> str:
    return hashlib.sha256(thing.uuid.encode()).hexdigest()[:6] if thing.uuid else ""


def _other_names(kind: FixtureType) -> str:
    """Drawings often borrow another fixture's GDTF, and with it the wrong weight."""
    names = [name for name in dict.fromkeys(t.name for t in kind.things) if name]
    other = [name for name in names if name.casefold() not in kind.name.casefold()]
    return f"drawn as {listing(other, 3)}" if other else ""


def _support_names(things: list[Thing], taken: set[str]) -> list[str]:
    """The drawing's name if it is short and no other support has it."""
    uses = Counter(thing.name.casefold() for thing in things)
    taken.update(uses)
    return [
        thing.name
        if 0 < len(thing.name) <= _LONGEST_NAME and uses[thing.name.casefold()] == 1
        else unused_name("H" if naming.support_type(thing) == "hoist" else "S", taken)
        for thing in things
    ]


def _support(hung: Hung, name: str) -> DraftSupport:
    return DraftSupport(
        name=name,
        at=hung.at,
        type=naming.support_type(hung.thing),
        weight_kg=hung.thing.kg,
        hung_from=_drop(hung.upper, hung.point),
        anchor=None if hung.anchor is None else _figures(hung.anchor),
        bridle=None if hung.bridle is None else list(map(_figures, hung.bridle)),
        tag=_tag(hung.thing),
        note=_support_note(hung.thing, name),
    )


def _point(lone: LonePoint, name: str, types: dict[Thing, FixtureType]) -> DraftPoint:
    shared = Counter(types[thing].name for thing in lone.shared)
    parts = listing(f"{number} x {kind}" for kind, number in sorted(shared.items()))
    return DraftPoint(
        name=name,
        position=_figures(lone.point),
        type=naming.support_type(lone.hoist),
        weight_kg=lone.hoist.kg,
        hung_from=_drop(lone.upper, lone.point),
        loads=dict(sorted(Counter(types[thing].name for thing in lone.loads).items())),
        shares=[f"Share of {parts}"[:_LONGEST_SHARE]] if shared else [],
        tag=_tag(lone.hoist),
        note=_support_note(lone.hoist, name),
    )


def _drop(upper: Run | None, point: Array) -> Spot | None:
    return (upper.name, upper.under(point)) if upper else None


def _support_note(thing: Thing, name: str) -> str:
    drawn = [other for other in thing.names if other != name]
    notes = [f"drawn as {listing(drawn[:2])}"] if drawn else []
    if thing.kg and naming.support_type(thing) == "hoist":
        notes.append("add its chain to the weight")
    return "; ".join(notes)


def _base(base: Base, name: str) -> DraftSupport:
    note = f"drawn as {base.thing.label}" if base.thing else "none is drawn; check that it stands"
    return DraftSupport(
        name=name,
        at=base.run.at(base.run.foot),
        type="base",
        weight_kg=base.thing.kg if base.thing else None,
        size=list(base.size) if base.size else None,
        tag=_tag(base.thing) if base.thing else "",
        note=note,
    )


def _figures(point: Array) -> list[float]:
    return [tidy(axis) for axis in point]


def _joints(layout: Layout) -> list[DraftJoint]:
    return [
        DraftJoint(
            name=f"C{number}",
            connects={run.name: run.at(point) for run, point in corner.ends.items()},
            type=corner.type,
            block=corner.block.thing.label if corner.block else "",
            weight_kg=corner.block.thing.kg if corner.block else None,
        )
        for number, corner in enumerate(layout.corners, 1)
    ]
