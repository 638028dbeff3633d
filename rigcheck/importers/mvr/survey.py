"""Finds the rig in a scene."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np

from rigcheck.common.errors import Location
from rigcheck.importers.mvr import corners, naming
from rigcheck.importers.mvr.attach import REACH_M, Attacher
from rigcheck.importers.mvr.axes import Axes
from rigcheck.importers.mvr.layout import Layout, Reason
from rigcheck.importers.mvr.pieces import Piece, pieces_of
from rigcheck.importers.mvr.runs import Run, couplings, merge, unmeasured_run, without_copies
from rigcheck.importers.mvr.scene import Scene, Thing
from rigcheck.inputs.archive import LimitError
from rigcheck.products.names import name_key

MAX_PIECES = 5_000
MAX_TRUSSES = 1_000
_LEFT_OUT: dict[str, Reason] = {"curved": "curved", "ground": "ground", "block": "loose-block"}
_GENERIC = re.compile(
    r"\b(?:truss(?:es)?|traversen?|rig(?:ging)?|group|box|square|straight|piece"
    r"|none|default)\b",
    re.IGNORECASE,
)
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
        if len(pieces) > MAX_PIECES:
            message = f"The drawing has more than the limit of {MAX_PIECES:,} pieces of truss."
            raise LimitError.past(message, Location(file))
    attacher = _build(layout, pieces, hoists, fixtures, file)
    attacher.attach(hoists, fixtures, others)
    joined = attacher.joined | {frozenset((h.run, h.upper)) for h in layout.supports if h.upper}
    layout.crossings = corners.crossings(layout.measured_runs, joined)
    _name_runs(layout, products)
    return layout


def _is_hoist(thing: Thing) -> bool:
    if thing.node == "Fixture":  # as a console exports a hoist that it controls
        return thing.kind == "rigged" and naming.says(naming.HOIST, thing)
    if thing.node != "SceneObject":
        return thing.node == "Support"
    if thing.kind == "light" or (thing.parent and _is_hoist(thing.parent)):
        return False  # the latter is its hook, chain or bag
    other = naming.says(naming.ACCESSORY, thing) or naming.says(naming.FLOWN, thing)
    words = (naming.HOIST, naming.STAND, naming.ROPE) if thing.holds else (naming.HOIST,)
    return any(naming.says(one, thing) for one in words) and not other


def _build(
    layout: Layout, pieces: list[Piece], hoists: list[Thing], fixtures: list[Thing], file: str
) -> Attacher:
    """Settle the trusses and their corners."""
    straight = [piece for piece in pieces if piece.shape == "straight"]
    straight, copies = without_copies(_anchored(layout, straight, hoists + fixtures))
    runs = merge(straight)
    if len(runs) + sum(piece.shape == "unmeasured" for piece in pieces) > MAX_TRUSSES:
        message = f"The drawing has more than the limit of {MAX_TRUSSES:,} separate trusses."
        raise LimitError.past(message, Location(file))
    towers, level = [r for r in runs if r.upright], [r for r in runs if not r.upright]
    axes, points = Axes(level), np.array([thing.origin for thing in hoists]).reshape(-1, 3)
    odd = []
    for piece in pieces:
        if piece.shape == "block" and (corner := corners.at_block(piece, axes, points)):
            layout.corners.append(corner)
        elif piece.shape in _LEFT_OUT:
            odd.append(piece)
    layout.corners += corners.without_blocks(level, layout.corners)
    unmeasured = [unmeasured_run(piece) for piece in pieces if piece.shape == "unmeasured"]
    layout.runs = level + [run for run in unmeasured if not run.upright]
    attacher = Attacher(layout, towers, [piece for piece in odd if piece.shape == "curved"])
    for run in towers + [run for run in unmeasured if run.upright]:
        for piece in run.pieces:
            attacher.leave_out(piece.thing, "tower", piece.centre)
    for piece in odd:
        attacher.leave_out(piece.thing, _LEFT_OUT[piece.shape], piece.centre)
    for piece in copies:
        attacher.leave_out(piece.thing, "copy", piece.centre)
    return attacher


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
