"""Finds the rig in a scene."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np

from rigcheck.common.errors import Location
from rigcheck.importers.mvr import naming, towers
from rigcheck.importers.mvr.attach import Attacher
from rigcheck.importers.mvr.layout import Layout, Reason
from rigcheck.importers.mvr.scene import Scene, Thing
from rigcheck.importers.mvr.space import norm
from rigcheck.importers.mvr.trusses import corners
from rigcheck.importers.mvr.trusses.axes import REACH_M, Axes
from rigcheck.importers.mvr.trusses.pieces import Piece, pieces_of
from rigcheck.importers.mvr.trusses.runs import (
    Run,
    couplings,
    merge,
    unmeasured_run,
    without_copies,
)
from rigcheck.importers.mvr.trusses.unnamed import unnamed_pieces
from rigcheck.inputs.archive import LimitError
from rigcheck.products.names import name_key

MAX_PIECES = 5_000
MAX_TRUSSES = 1_000
_LEFT_OUT: dict[str, Reason] = {"curved": "curved", "base": "loose-base", "block": "loose-block"}
_GENERIC = re.compile(
    r"\b(?:truss(?:es)?|traversen?|rig(?:ging)?|group|box|square|straight|piece"
    r"|none|default)\b",
    re.IGNORECASE,
)
_WIDEST_HOIST_M = 2.5
"""A longer object with such a name is the truss that the hoists are on."""
_ORIGINS = {"start": 0.5, "centre": 0.0}


def survey(scene: Scene, products: naming.Products, file: str) -> Layout:
    layout = Layout(scene)
    pieces: list[Piece] = []
    hoists, fixtures, others = [], [], []
    for thing in scene.things:
        if _is_hoist(thing):
            hoists.append(thing)
        elif thing.node == "Fixture":
            fixtures.append(thing)
        elif parts := pieces_of(thing, products):
            pieces += parts
        else:
            others.append(thing)
        _limit(len(pieces), MAX_PIECES, "pieces of truss", file)
    pieces += unnamed_pieces(others, pieces, fixtures, hoists, products)
    _limit(len(pieces), MAX_PIECES, "pieces of truss", file)
    copies = _find_runs(layout, pieces, hoists + fixtures, file)
    used = {piece.thing for piece in pieces}
    others = [thing for thing in others if thing not in used]
    odd = _join(layout, pieces, hoists, others)
    used = {base.thing for base in layout.bases if base.thing}
    attacher = Attacher(layout, [piece for piece in odd if piece.shape == "curved"])
    for piece in odd:
        if piece.shape == "block" and any(_is_head_of(run, piece) for run in layout.runs):
            others.append(piece.thing)
        elif piece.thing not in used:
            attacher.leave_out(piece.thing, _LEFT_OUT[piece.shape], piece.centre)
    for piece in copies:
        attacher.leave_out(piece.thing, "copy", piece.centre)
    attacher.attach(hoists, [thing for thing in fixtures + others if thing not in used])
    joined = attacher.joined | {frozenset((h.run, h.upper)) for h in layout.supports if h.upper}
    layout.crossings = corners.crossings(layout.measured_runs, joined)
    _name_runs(layout, products)
    return layout


def _limit(count: int, limit: int, what: str, file: str) -> None:
    if count > limit:
        message = f"The drawing has more than the limit of {limit:,} {what}."
        raise LimitError.past(message, Location(file))


def _is_hoist(thing: Thing) -> bool:
    if thing.node == "Fixture":  # as a console exports a hoist that it controls
        return thing.kind == "rigged" and naming.says(naming.HOIST, thing)
    if thing.node != "SceneObject":
        return thing.node == "Support"
    if thing.kind == "light" or (thing.parent and _is_hoist(thing.parent)):
        return False  # the latter is its hook, chain or bag
    other = naming.says(naming.ACCESSORY, thing) or naming.says(naming.FLOWN, thing)
    other |= bool(max((thing.box[1] - thing.box[0])[:2]) > _WIDEST_HOIST_M)
    words = (naming.HOIST, naming.STAND, naming.ROPE) if thing.holds else (naming.HOIST,)
    return any(naming.says(one, thing) for one in words) and not other


def _find_runs(layout: Layout, pieces: list[Piece], hung: list[Thing], file: str) -> list[Piece]:
    """Returns the pieces that are drawn twice."""
    straight = [piece for piece in pieces if piece.shape == "straight"]
    straight, copies = without_copies(_anchored(layout, straight, hung))
    layout.runs = sorted(merge(straight), key=lambda run: run.upright)
    layout.runs += [unmeasured_run(piece) for piece in pieces if piece.shape == "unmeasured"]
    _limit(len(layout.runs), MAX_TRUSSES, "separate trusses", file)
    return copies


def _join(
    layout: Layout, pieces: list[Piece], hoists: list[Thing], others: list[Thing]
) -> list[Piece]:
    """Settle the bases and corners. Returns the parts that are neither straight nor a corner."""
    runs = layout.measured_runs
    odd = [piece for piece in pieces if piece.shape in _LEFT_OUT]
    uprights = [run for run in runs if run.upright]
    layout.bases = towers.drawn_bases(uprights, [piece.thing for piece in odd] + others)
    axes, points = Axes(runs), np.array([thing.origin for thing in hoists]).reshape(-1, 3)
    left = []
    for piece in odd:
        if piece.shape == "block" and (corner := corners.at_block(piece, axes, points)):
            layout.corners.append(corner)
        else:
            left.append(piece)
    layout.corners += corners.without_blocks(runs, layout.corners)
    return left


def _is_head_of(run: Run, block: Piece) -> bool:
    """A block on top of a tower that joins nothing is a load on it."""
    return run.upright and norm(run.top - block.centre) <= max(block.size)


def _anchored(layout: Layout, pieces: list[Piece], hung: list[Thing]) -> list[Piece]:
    """Place the pieces that have no mesh.

    Programs put a piece's origin at its centre or at its start. The reading under which more
    pieces meet, and more fixtures and hoists are on a truss, is taken.
    """
    if all(piece.anchored for piece in pieces):
        return pieces
    readings = {
        origin: [
            p if p.anchored else replace(p, centre=p.centre + p.axes[0] * p.length * share)
            for p in pieces
        ]
        for origin, share in _ORIGINS.items()
    }
    scores = {origin: _fit(placed, hung) for origin, placed in readings.items()}
    best = max(scores, key=scores.__getitem__)
    if len(set(scores.values())) == 1:
        best = layout.origins = "centre" if "capture" in layout.scene.provider.lower() else "start"
    return readings[best]


def _fit(pieces: list[Piece], hung: list[Thing]) -> int:
    axes = Axes(merge(pieces))
    sample = (thing.origin for thing in hung[:2000])
    on_truss = (((axes.aside(p) <= REACH_M) & (axes.overhang(p) <= 0.05)).any() for p in sample)
    return len(couplings(pieces)) + int(sum(on_truss))


def _name_runs(layout: Layout, products: naming.Products) -> None:
    """By the drawing's position, or by a name, group or layer that only this truss has."""
    positions: dict[Run, list[str]] = {run: [] for run in layout.runs}
    for hung in layout.loads:
        positions[hung.run].append(hung.thing.position)
    labels: dict[Run | None, set[str]] = defaultdict(set)
    for out in layout.left_out:
        if out.reason == "label" and not out.thing.is_parent:
            labels[out.near].add(out.thing.name)
    offers = {run: _offers(run, positions[run], labels[run], products) for run in layout.runs}
    uses = Counter(name for names in offers.values() for name in set(map(name_key, names)))
    taken: set[str] = set()
    number = 0
    for run, names in offers.items():
        run.name = next((name for name in names if uses[name_key(name)] == 1), "")
        while not run.name or name_key(run.name) in taken:
            number += 1
            run.name = "" if f"t{number}" in uses else f"T{number}"
        taken.add(name_key(run.name))


def _offers(
    run: Run, positions: list[str], labels: set[str], products: naming.Products
) -> list[str]:
    things = [piece.thing for piece in run.pieces]
    shared = [
        {thing.position for thing in things},
        set(filter(None, positions)),
        {"" if _names_a_type(thing, products) else thing.name for thing in things},
        set(filter(naming.LABEL.fullmatch, labels)),
        {thing.group for thing in things},
        {thing.layer for thing in things},
    ]
    names = [names.pop() for names in shared if len(names) == 1]
    return [name for name in names if len(name) <= 40 and not _is_generic(name)]


def _names_a_type(thing: Thing, products: naming.Products) -> bool:
    name = thing.name
    return bool(products.of(thing) or naming.length_in(name) or naming.SERIES.search(name))


def _is_generic(name: str) -> bool:
    """Whether it says what kind of thing this is, and not which one."""
    return not name_key(_GENERIC.sub("", name)) or "layer" in name.casefold()
