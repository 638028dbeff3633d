"""A GDTF device in one of its modes: where its parts are, from the device's own origin."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from rigcheck.importers.mvr.space import (
    IDENTITY,
    MAX_COORDINATE_M,
    NO_POINTS,
    Array,
    moved,
    thinned,
)
from rigcheck.inputs.gdtf import Gdtf, Geometry, Model

MAX_GEOMETRIES = 5_000
"""References may repeat each other, so a small file can describe any number."""


@dataclass(frozen=True, eq=False)
class Hold:
    """A Support geometry: a rope from `foot` to `top`, or a leg that stands `on_ground`."""

    foot: Array
    top: Array
    on_ground: bool

    def placed(self, matrix: Array) -> "Hold":
        return Hold(moved(self.foot, matrix), moved(self.top, matrix), self.on_ground)


@dataclass(eq=False)
class Build:
    """`main` places its largest model, whose size is `size_m`; for a light, its top geometry.

    `height_m` is how far a light reaches from its origin. `places` holds each geometry's matrix by
    its path, like `truss.far`. `faults` say what could not be read.
    """

    main: Array = field(default_factory=lambda: IDENTITY)
    size_m: tuple[float, float, float] | None = None
    height_m: float | None = None
    points: Array = field(default_factory=lambda: NO_POINTS)
    holds: list[Hold] = field(default_factory=list)
    places: dict[str, Array | None] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)

    def place_of(self, link: str) -> Array | None:
        """The geometry that a link names by its whole path, or by an end that only it has."""
        link = link.casefold()
        if link in self.places:
            return self.places[link]
        found = [place for path, place in self.places.items() if path.endswith(f".{link}")]
        return found[0] if len(found) == 1 else None


def build(device: Gdtf, mode: str, mesh_of: Callable[[Model], Array]) -> Build:
    made = Build()
    parts = list(islice(_parts(device, _tops(device, mode, made)), MAX_GEOMETRIES))
    made.places = {path: matrix for path, _, _, matrix in parts}
    if device.kind == "light":  # its weight acts at its base, whatever its head does
        ends = (
            abs(at[2, 3]) + m.size_m[2] / 2
            for *_, m, at in parts
            if m and m.size_m and at is not None
        )
        made.height_m, parts = max(ends, default=None), parts[:1]
    if len(parts) == MAX_GEOMETRIES:
        made.faults.append(f"its GDTF has {MAX_GEOMETRIES:,} geometries or more")
    models = []
    for _, geometry, model, matrix in parts:
        if matrix is None or geometry.rope_offset_m is None:
            made.faults.append("a Position or RopeOffset in its GDTF cannot be read")
            continue
        if geometry.support:
            hold = Hold(np.zeros(3), np.array(geometry.rope_offset_m), geometry.support == "ground")
            made.holds.append(hold.placed(matrix))
        if model and device.kind != "light":
            models.append((model, matrix))
    if models:
        largest, made.main = max(models, key=lambda each: max(each[0].size_m or (0.0,)))
        made.size_m = largest.size_m
        if len(mesh_of(largest)):
            made.points = thinned(np.vstack([moved(mesh_of(m), at) for m, at in models[:200]]))
    elif parts and parts[0][3] is not None:
        made.main = parts[0][3]
    return made


def _tops(device: Gdtf, mode: str, made: Build) -> list[Geometry]:
    """The mode's top geometry. With no modes, those that are not there only to be repeated."""
    modes = {name.casefold(): top for name, top in device.modes.items()}
    if mode.casefold() not in modes and len(set(modes.values())) > 1 and device.kind != "light":
        made.faults.append("its GDTFMode names none of its GDTF's modes, so the first is taken")
    name = modes.get(mode.casefold(), next(iter(modes.values()), None))
    if named := [top for top in device.geometries if top.name == name]:
        return named[:1]
    repeated, waiting = set(), list(device.geometries)
    while waiting:
        geometry = waiting.pop()
        repeated.add(geometry.repeats or None)
        waiting += geometry.children
    return [top for top in device.geometries if top.name not in repeated]


def _parts(
    device: Gdtf, tops: list[Geometry]
) -> Iterator[tuple[str, Geometry, Model | None, Array | None]]:
    """Each geometry with its path, model and matrix, parents first."""
    by_name = {top.name: top for top in device.geometries if top.name}
    waiting: list[tuple[str, Geometry, Array | None]] = [("", t, IDENTITY) for t in tops[::-1]]
    while waiting:
        above, geometry, parent = waiting.pop()
        path, matrix = (above + geometry.name.casefold())[-500:], None
        if parent is not None and geometry.position is not None:
            matrix = parent @ np.array(geometry.position).reshape(4, 4)
            matrix = matrix if np.abs(matrix).max() <= MAX_COORDINATE_M else None
        content = by_name.get(geometry.repeats, geometry)
        yield path, content, geometry.model or content.model, matrix
        waiting += [
            (f"{path}.", child, matrix) for child in content.children[:MAX_GEOMETRIES][::-1]
        ]
