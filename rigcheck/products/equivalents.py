"""Turns all six forces at a section into the shear and moment that a load table speaks of.

The formulas are rigcheck's own. Each size is taken at whichever of its bounds is worse.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from rigcheck.products.envelope import envelope_of
from rigcheck.products.sizes import sizes_of, table_strength
from rigcheck.products.truss import Shape, TrussProduct

Floats = NDArray[np.float64]

OPEN_FACE_SHARE = 0.04
"""What a face with no diagonals takes, as a share of the table's highest shear."""

_CHORD_LEVERS: dict[Shape | None, float] = {"triangle": 1 / 3, "tube": 1 / 4}
"""A unit of axial force stresses a chord as a moment of this times the depth does; else a half."""


@dataclass(frozen=True)
class Equivalents:
    """The factors for one truss. It is `exact` if nothing in them is a bound.

    `shapes` are those that it may have. `face_kn` limits a box's top and bottom faces.
    """

    shapes: tuple[Shape, ...]
    slimness: float
    axial_lever_m: float
    depth_m: float
    width_m: float
    face_kn: float | None
    exact: bool

    def moment(self, upright: Floats, sideways: Floats, axial: Floats, torsion: Floats) -> Floats:
        """Sizes of forces go in, here and below."""
        if self.shapes == ("tube",):
            bending = np.sqrt(upright**2 + sideways**2 + torsion**2)
        else:
            across = sideways + torsion if "ladder" in self.shapes else sideways
            bending = upright + across * self.slimness
        return bending + axial * self.axial_lever_m

    def shear(self, upright: Floats, sideways: Floats, torsion: Floats) -> Floats:
        found = np.hypot(upright, sideways)
        if "box" in self.shapes:
            found = np.hypot(upright + torsion / self.width_m, self.face(sideways, torsion))
        if "triangle" in self.shapes:
            found = np.maximum(found, upright + 1.2 * sideways + 2 * torsion / self.width_m)
        return found

    def face(self, sideways: Floats, torsion: Floats) -> Floats:
        return sideways + torsion / self.depth_m


@lru_cache(maxsize=128)
def equivalents_of(product: TrussProduct, stiff: bool = False) -> Equivalents:
    """`stiff` is for the trial in which it is stiff in torsion, as only closed faces make it."""
    known, sizes = table_strength(product), sizes_of(product)
    unknown: tuple[Shape, ...] = ("box", "triangle") if stiff else ("box", "triangle", "ladder")
    shapes = (known.shape,) if known.shape else unknown
    closed = known.braced_faces == 4 or (stiff and known.braced_faces is None)
    share = 1.0 if closed and "ladder" not in shapes else OPEN_FACE_SHARE
    has_faces = "box" in shapes or "ladder" in shapes
    sized = known.shape == "tube" or (known.shape in ("box", "triangle") and bool(known.width_m))
    return Equivalents(
        shapes=shapes,
        slimness=sizes.ladder_slimness if "ladder" in shapes else sizes.slimness,
        axial_lever_m=sizes.depth_m.most * _CHORD_LEVERS.get(known.shape, 1 / 2),
        depth_m=sizes.depth_m.least,
        width_m=sizes.width_m.least,
        face_kn=share * envelope_of(product).shear_kn if has_faces else None,
        exact=sized and bool(known.depth_m),
    )


def axial_kn(product: TrussProduct) -> float:
    """The axial force that the table proves, with no bending or buckling."""
    return envelope_of(product).moment_knm / equivalents_of(product).axial_lever_m
