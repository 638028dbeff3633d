"""Tells straight pieces, corner blocks and other truss parts apart, by mesh and by name."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np

from rigcheck.importers.mvr import naming
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.space import IDENTITY, Array, frame, norm, principal_axes

Shape = Literal["straight", "block", "curved", "base", "unmeasured"]

USUAL_SECTION_M = 0.3
TUBE_M = 0.1
WIDEST_SECTION_M = 1.6
LARGEST_BLOCK_M = 1.25
LARGEST_BASE_M = 4.0
SPIGOTS_M = 0.12
"""How far a mesh may run past the piece's length, where it includes the connectors."""
_BOW_M = 0.02
_LONGEST_UNNAMED_M, _LONGEST_NAMED_M = 5.05, 6.2


@dataclass(eq=False, kw_only=True)
class Piece:
    """One part of a truss.

    `axes` are its own, the first along it. `size` is its extent on them. A piece with no mesh is
    not `anchored`: its drawing does not say whether its origin is its centre or an end. `named`
    is set if a name gives its length.
    """

    thing: Thing
    shape: Shape
    centre: Array
    axes: Array
    size: Array
    product: str | None = None
    listed_kg_per_m: float | None = None
    anchored: bool = True
    named: bool = False

    @property
    def length(self) -> float:
        return float(self.size[0])

    @property
    def section(self) -> float:
        return float(max(self.size[1:]))

    @property
    def ends(self) -> tuple[Array, Array]:
        half = self.axes[0] * self.length / 2
        return self.centre - half, self.centre + half

    @property
    def may_hide_couplers(self) -> bool:
        """Whether it is so long that it may be several pieces drawn as one."""
        return self.length > (_LONGEST_NAMED_M if self.named else _LONGEST_UNNAMED_M)

    @property
    def is_rolled(self) -> bool:
        """Whether it is drawn on its side or on a corner, where it has another strength."""
        if not self.anchored or self.section <= TUBE_M or abs(self.axes[0, 2]) > 0.9:
            return False
        width, depth = np.ptp(self.thing.points @ frame(self.axes[0])[1:].T, axis=0)
        return bool(width > 1.25 * depth or max(width, depth) > 1.1 * self.section)


def pieces_of(thing: Thing, products: naming.Products) -> list[Piece]:
    """The parts of a thing that is truss, or nothing if it is not."""
    if thing.node != "Truss" and not _may_be_truss(thing, products):
        return []
    whole = piece_of(thing, products)
    return parts_of(whole, products) if thing.node == "Truss" or _is_truss(whole) else []


def parts_of(whole: Piece, products: naming.Products) -> list[Piece]:
    """One object may hold a row of pieces."""
    thing = whole.thing
    if whole.shape == "straight" and 1 < len(thing.bodies) <= 100:
        parts = [piece_of(replace(thing, name="", bodies=[b]), products) for b in thing.bodies]
        if _end_to_end(parts, whole):
            return [replace(p, thing=thing, product=p.product or whole.product) for p in parts]
    return [whole]


def _may_be_truss(thing: Thing, products: naming.Products) -> bool:
    if thing.node != "SceneObject":
        return False
    if thing.kind == "light":
        return False
    if named_as_gear(thing):
        return False
    if thing.kind == "truss":
        return True
    filed = any(naming.TRUSS.search(text) for text in (thing.layer, thing.group, thing.classing))
    return filed or _named_as_truss(thing) or products.of(thing) is not None


def named_as_gear(thing: Thing) -> bool:
    return any(
        naming.says(words, thing) for words in (naming.ACCESSORY, naming.HOIST, naming.FLOWN)
    )


def _named_as_truss(thing: Thing) -> bool:
    meshes = (naming.TRUSS.search(body.name) for body in thing.bodies)
    words = (naming.TRUSS, naming.SERIES, naming.SLEEVE)
    return any(naming.says(one, thing) for one in words) or any(meshes)


def _is_truss(piece: Piece) -> bool:
    """A plain object must have the shape too, the more so if only its layer speaks of truss."""
    thing = piece.thing
    if piece.product or (thing.kind == "truss" and piece.shape == "straight"):
        return True
    if piece.shape == "straight":
        return _named_as_truss(thing) or piece.length >= 3 * piece.section
    return piece.shape != "unmeasured" and _named_as_truss(thing)


def _end_to_end(parts: list[Piece], whole: Piece) -> bool:
    """Whether the meshes of one node are pieces in a row, and not the tubes of one piece."""
    if any(p.shape != "straight" or p.section < 0.9 * whole.section for p in parts):
        return False
    spans = sorted(sorted(float(end @ whole.axes[0]) for end in p.ends) for p in parts)
    return all(abs(after[0] - before[1]) <= SPIGOTS_M for before, after in pairwise(spans))


def piece_of(thing: Thing, products: naming.Products) -> Piece:
    x, y = thing.matrix[:3, 0], thing.matrix[:3, 1]
    axes = frame(x, y) if norm(x) > 1e-9 else IDENTITY[:3, :3]
    points, stated = thing.points, products.length_of(thing)
    has_mesh = len(points) > 0 and float(np.ptp(points, axis=0).max()) >= 0.02
    piece = _from_mesh(thing, points, axes, stated) if has_mesh else _from_name(thing, axes, stated)
    product = products.of(thing)
    if product:
        piece.product, piece.listed_kg_per_m = product.name, product.weight_kg_per_m
    return piece


def _from_name(thing: Thing, axes: Array, stated: float | None) -> Piece:
    size = np.array([stated or 0.0, USUAL_SECTION_M, USUAL_SECTION_M])
    if thing.size_m:
        size = np.array(thing.size_m)
        if stated and 0 <= size[0] - stated <= SPIGOTS_M:
            size[0] = stated
    size[0] *= norm(thing.matrix[:3, 0])
    shape: Shape = "straight" if size[0] >= 0.05 else "unmeasured"
    if _named_as_block(thing) and size[0] <= LARGEST_BLOCK_M:
        shape, size = "block", np.full(3, 2 * USUAL_SECTION_M)
    elif naming.says(naming.CURVED, thing):
        shape = "curved"
    elif naming.says(naming.BASE, thing) and size[0] <= LARGEST_BLOCK_M:
        shape = "base"
    return Piece(
        thing=thing,
        shape=shape,
        centre=thing.origin,
        axes=axes,
        size=size,
        anchored=False,
        named=True,
    )


def _from_mesh(thing: Thing, points: Array, axes: Array, stated: float | None) -> Piece:
    """Its own x is tried first; then its other axes; then the mesh's, for one drawn in place."""
    boxed = _boxed(thing, "curved", points, axes)
    if max(boxed.size) <= LARGEST_BLOCK_M:
        boxed.shape = "block"
        if _named_as_block(thing):
            return boxed
    wide, narrow, high = *sorted(boxed.size[:2], reverse=True), boxed.size[2]
    if naming.says(naming.BASE, thing) and wide <= min(LARGEST_BASE_M, 3 * narrow) and high <= 1.25:
        return replace(boxed, shape="base")
    longest = int(np.argmax(boxed.size))
    for turned in (axes, np.roll(axes, -longest, axis=0), frame(principal_axes(points)[0])):
        piece = _boxed(thing, "straight", points, turned)
        if stated and -0.005 <= piece.length - stated <= SPIGOTS_M:
            piece.size[0], piece.named = stated, True
        local = points @ turned.T
        if _is_slender(piece) and _is_prism(local) and not _is_bowed(local):
            return piece
    return boxed


def _named_as_block(thing: Thing) -> bool:
    return naming.says(naming.CORNER, thing) or naming.says(naming.SLEEVE, thing)


def _boxed(thing: Thing, shape: Shape, points: Array, axes: Array) -> Piece:
    local = points @ axes.T
    low, high = local.min(axis=0), local.max(axis=0)
    return Piece(
        thing=thing, shape=shape, centre=(low + high) / 2 @ axes, axes=axes, size=high - low
    )


def _is_slender(piece: Piece) -> bool:
    """Whether its box could be that of a straight piece of box, triangle, ladder or tube."""
    narrow, wide = sorted(piece.size[1:])
    if wide > WIDEST_SECTION_M or piece.length < 0.05:
        return False
    if naming.says(naming.CURVED, piece.thing) and wide > 1.03 * narrow:
        return False
    even, ladder = wide <= 1.25 * narrow, 0.02 <= narrow <= 0.1 and wide <= 0.55
    if piece.length > LARGEST_BLOCK_M:
        return bool(piece.length > wide and (wide <= 2.2 * narrow or wide <= 0.8))
    is_cube = abs(piece.length - wide) <= 0.12 * wide
    is_stub = piece.length < wide and wide > 0.55
    return bool((even or ladder) and (piece.named or not (is_cube or is_stub)))


def _is_prism(local: Array) -> bool:
    """Whether both ends fill the section, which those of an arc or a corner do not."""
    along, across = local[:, 0], local[:, 1:]
    reach = np.ptp(along) / 4
    whole = np.ptp(across, axis=0)
    ends = (across[along <= along.min() + reach], across[along >= along.max() - reach])
    return all((np.ptp(end, axis=0) >= 0.8 * whole - 0.01).all() for end in ends)


def _is_bowed(local: Array) -> bool:
    """Whether both edges of its middle lie to one side of its ends, as in a gentle arc."""
    along, across = local[:, 0], local[:, 1:]
    inward = np.minimum(along - along.min(), along.max() - along)
    ends, middle = (
        across[inward <= min(USUAL_SECTION_M, np.ptp(along) / 6)],
        across[inward >= np.ptp(along) / 3],
    )
    if not len(middle):
        return False
    edges = np.array([middle.min(axis=0) - ends.min(axis=0), middle.max(axis=0) - ends.max(axis=0)])
    return bool(((edges > _BOW_M).all(axis=0) | (edges < -_BOW_M).all(axis=0)).any())
