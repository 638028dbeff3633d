"""Turns the rig that was found in a drawing into the entries of a plan."""

import hashlib
from collections import Counter

from rigcheck.common.words import listing
from rigcheck.importers.draft import Draft, DraftJoint, DraftSupport, DraftTruss, unused_name
from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.doubts import doubts, left_out_lines
from rigcheck.importers.mvr.fixture_types import FixtureType
from rigcheck.importers.mvr.layout import Hung, Layout
from rigcheck.importers.mvr.runs import Run
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import tidy

_LONGEST_NAME = 24


def draft_of(layout: Layout, types: dict[Thing, FixtureType]) -> Draft:
    trusses = {run: outline(run) for run in layout.runs}
    tags = {run.name: outline(run).tags for run in layout.replaced}
    for truss in trusses.values():
        truss.tags = tags.get(truss.name, truss.tags)
    for hung in sorted(layout.loads, key=lambda hung: hung.at):
        trusses[hung.run].loads.setdefault(types[hung.thing].name, []).append(hung.at)
    order = {run: n for n, run in enumerate(layout.runs)}
    supports = sorted(layout.supports, key=lambda hung: (order[hung.run], hung.at))
    for hung, name in zip(supports, _support_names(supports), strict=True):
        trusses[hung.run].supports.append(_support(hung, name))
    draft = Draft(
        trusses=list(trusses.values()),
        joints=_joints(layout),
        unresolved=doubts(layout, types),
        left_out=left_out_lines(layout),
    )
    # A type that only stands on the floor needs no weight.
    flown = [hung.thing for hung in layout.loads]
    flown += [out.thing for out in layout.left_out if out.reason == "no-truss"]
    for kind in sorted({types[thing] for thing in flown}, key=lambda kind: kind.name.casefold()):
        if kind.catalog_kg is None:
            draft.fixtures[kind.name] = kind.drawn_kg
            draft.fixture_notes[kind.name] = _other_names(kind)
    return draft


def outline(run: Run) -> DraftTruss:
    """A truss without what is on it."""
    things = [piece.thing for piece in run.pieces]
    series = {code.upper() for t in things for n in t.names for code in naming.SERIES.findall(n)}
    truss = DraftTruss(
        name=run.name,
        product=run.product,
        drawn_product=run.product,
        start=[tidy(axis) for axis in run.start],
        heading=run.heading,
        rake=run.rake,
        make=" ".join([*sorted(series), f"{run.section:.2f} m"]),
        tags=sorted({_tag(thing) for thing in things if thing.uuid}),
        own=not things,
    )
    if drawn := list(dict.fromkeys(name for thing in things for name in thing.names)):
        truss.notes["product"] = f"drawn as {listing(drawn, 2)}"
    if not run.measured:
        truss.notes["length"] = "the drawing gives none; `start` is the object's origin"
    elif any(piece.may_hide_couplers for piece in run.pieces):
        truss.length = run.length
        truss.notes["length"] = "drawn without its couplers; give `pieces` if you know them"
    else:
        truss.length, truss.pieces = run.length, list(run.lengths)
        if legs := [end for end, leg in zip(("first", "last"), run.legs, strict=True) if leg]:
            truss.notes["pieces"] = f"the {listing(legs)} run to the centre of a corner block"
    return truss


def _tag(thing: Thing) -> str:
    return hashlib.sha256(thing.uuid.encode()).hexdigest()[:6] if thing.uuid else ""


def _other_names(kind: FixtureType) -> str:
    """Drawings often borrow another fixture's GDTF, and with it the wrong weight."""
    names = [name for name in dict.fromkeys(t.name for t in kind.things) if name]
    other = [name for name in names if name.casefold() not in kind.name.casefold()]
    return f"drawn as {listing(other, 3)}" if other else ""


def _support_names(supports: list[Hung]) -> list[str]:
    """The drawing's name if it is short and no other support has it."""
    names = [hung.thing.name for hung in supports]
    uses = Counter(name.casefold() for name in names)
    taken = set(uses)
    return [
        name
        if 0 < len(name) <= _LONGEST_NAME and uses[name.casefold()] == 1
        else unused_name("H" if naming.support_type(hung.thing) == "hoist" else "S", taken)
        for name, hung in zip(names, supports, strict=True)
    ]


def _support(hung: Hung, name: str) -> DraftSupport:
    thing, kind = hung.thing, naming.support_type(hung.thing)
    drawn = [other for other in thing.names if other != name]
    notes = [f"drawn as {listing(drawn[:2])}"] if drawn else []
    if thing.kg and kind == "hoist":
        notes.append("add its chain to the weight")
    return DraftSupport(
        name=name,
        at=hung.at,
        type=kind,
        weight_kg=thing.kg,
        hung_from=(hung.upper.name, hung.upper.under(hung.point)) if hung.upper else None,
        tag=_tag(thing),
        note="; ".join(notes),
    )


def _joints(layout: Layout) -> list[DraftJoint]:
    return [
        DraftJoint(
            name=f"C{number}",
            connects={run.name: run.at(point) for run, point in corner.ends.items()},
            block=corner.block.thing.label if corner.block else "",
            weight_kg=corner.block.thing.kg if corner.block else None,
        )
        for number, corner in enumerate(layout.corners, 1)
    ]
