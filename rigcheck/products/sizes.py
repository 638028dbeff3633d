"""The size and stiffness of a truss that is known by its load table, as far as they can be told.

What the entry does not state lies between bounds that follow from its weight and from the moment
that its table proves. They are rigcheck's own, and are tested on every shipped product.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from rigcheck.common.words import listing
from rigcheck.products.envelope import envelope_of, relied_cells
from rigcheck.products.printed import moment_kgm
from rigcheck.products.truss import TableStrength, TrussProduct

ALLOWABLE_TO_DESIGN = 1.5
"""A design load over the allowable one."""

_E_KN_M2 = 70e6
_DENSITY_KG_M3 = 2700.0
"""Of aluminium. Steel of the same weight and strength is deeper and stiffer."""

_WELDED_KN_M2 = 125e3
_TUBE_KN_M2 = 230e3
"""More than the allowable stress of a welded chord, and of a plain tube at its plastic moment."""

_CHORD_SHARE = 0.8
"""The most of a lattice's weight that is in its chords."""

_STRONGEST_TUBE_KNM = 4.0
_DEPTH_PER_ROOT_KG = 0.05, 0.3
"""A lattice's depth in m lies between these times the root of its weight in kg/m."""

_SLIMMEST = 2.5
"""The most that a box or a triangle is deeper than wide."""

_LADDER_WIDTH_M = 0.012
"""Two 25 mm tubes resist bending sideways as two chords this far apart do."""


class Bounds(NamedTuple):
    least: float
    most: float


@dataclass(frozen=True)
class Sizes:
    """Between chord axes; a tube's depth is its diameter. `slimness` is depth over width, at most.

    The width is that of a box or a triangle, if the truss is one.
    """

    depth_m: Bounds
    width_m: Bounds
    slimness: float
    ei_knm2: Bounds

    @property
    def ladder_slimness(self) -> float:
        return self.depth_m.most / _LADDER_WIDTH_M


def table_strength(product: TrussProduct) -> TableStrength:
    assert isinstance(product.strength, TableStrength), "only a load table has bounded sizes"
    return product.strength


def missing_options(product: TrussProduct) -> list[str]:
    """The options of `catalog add-table` that would put figures in the place of bounds."""
    known = table_strength(product)
    given = {
        "--shape": known.shape,
        "--depth": known.depth_m,
        "--width": known.width_m or known.shape in ("ladder", "tube"),
        "--braced-faces": known.braced_faces or known.shape != "box",
    }
    return [option for option, value in given.items() if not value]


def missing_figures(product: TrussProduct) -> list[str]:
    """The same, of those that decide how it sways and buckles."""
    sizes = [option for option in missing_options(product) if option != "--braced-faces"]
    return sizes + ["--stiffness"] * (product.stiffness.ei_knm2 is None)


def add_sizes(product: TrussProduct) -> str:
    """What to do about a finding that rests on bounds."""
    options = listing(dict.fromkeys(missing_options(product) + missing_figures(product)))
    return (
        f"Add the table of {product.name} with {options}, from the maker, or write those figures "
        "into its `catalog export` and import that."
    )


def design_margin(product: TrussProduct) -> float:
    """What allowable loads, as in a table, must be multiplied by to be design loads. Else 1."""
    if not isinstance(product.strength, TableStrength) and product.basis.payload_factor > 1:
        return 1.0
    return max(1.0, ALLOWABLE_TO_DESIGN / product.basis.payload_factor)


@lru_cache(maxsize=64)
def sizes_of(product: TrussProduct) -> Sizes:
    """With M the allowable moment, A all the metal and s the highest stress, a box has

    b >= 2 M / (s A),   E M b / (2 s) <= EI <= E A b^2 / 4
    """
    known, weight = table_strength(product), product.weight_kg_per_m
    moment = envelope_of(product).moment_knm / product.basis.payload_factor
    area = weight / _DENSITY_KG_M3
    floor, most = (factor * math.sqrt(weight) for factor in _DEPTH_PER_ROOT_KG)
    if known.shape == "tube" or (known.shape is None and moment <= _STRONGEST_TUBE_KNM):
        stress, least = _TUBE_KN_M2, 2 * moment / (_TUBE_KN_M2 * area)
    else:
        stress, least = (
            _WELDED_KN_M2,
            max(floor, 2 * moment / (_WELDED_KN_M2 * _CHORD_SHARE * area)),
        )
    depth = Bounds(known.depth_m or min(least, most), known.depth_m or max(least, most))
    narrowest = known.depth_m / _SLIMMEST if known.depth_m else depth.least
    width = Bounds(known.width_m or narrowest, known.width_m or max(most, depth.most))
    slimness = depth.most / width.least
    softest = _E_KN_M2 * moment * depth.least / (2 * stress)
    stiffest = max(softest, _E_KN_M2 * area * depth.most**2 / 4)
    ei = product.stiffness.ei_knm2
    return Sizes(
        depth,
        width,
        slimness if known.depth_m and known.width_m else min(slimness, _SLIMMEST),
        Bounds(ei or softest, ei or stiffest),
    )


def at_best(product: TrussProduct) -> TrussProduct:
    """As the smallest and stiffest truss that it could be, which wind and sway trouble least."""
    known = product.strength
    if not isinstance(known, TableStrength) or not missing_figures(product):
        return product
    sizes, stiffness = sizes_of(product), product.stiffness
    depth_m = sizes.depth_m.least
    sized = replace(
        known, shape=known.shape or "box", depth_m=depth_m, width_m=known.width_m or depth_m
    )
    iy_cm4 = stiffness.iy_cm4 or sizes.ei_knm2.most / (stiffness.e_mpa * 1e-5)
    return replace(product, strength=sized, stiffness=replace(stiffness, iy_cm4=iy_cm4))


class Stiffnesses(NamedTuple):
    """EI upright and sideways, and GJ, in kNm2."""

    upright: float
    sideways: float
    torsion: float


_GJ_OVER_EI = {
    "closed": Bounds(0.03, 0.25),
    "open": Bounds(0.001, 0.001),
    "either": Bounds(0.001, 0.25),
    "ladder": Bounds(0.007, 0.03),
    "tube": Bounds(0.77, 0.77),
    "unknown": Bounds(0.007, 0.25),
}
"""A box with open faces is given next to none, so that it takes only the twist which it must."""


def _untipped_knm2(product: TrussProduct) -> float:
    """The sideways EI without which its unbraced spans would tip over under their printed loads.

    They tip at M = pi sqrt(EI GJ) / L, and no section has a GJ over 1.55 times its lower EI.
    """
    most_kgm2 = max(moment_kgm(cell) * cell.span_m for cell in relied_cells(product))
    design_knm2 = ALLOWABLE_TO_DESIGN * most_kgm2 * product.basis.newtons_per_kg / 1000
    return design_knm2 / (math.pi * math.sqrt(1.55))


@lru_cache(maxsize=128)
def stand_ins(product: TrussProduct, stiff: bool) -> Stiffnesses:
    """The lowest that the truss could have, or with `stiff` the highest."""
    known, sizes = table_strength(product), sizes_of(product)
    ei = sizes.ei_knm2[stiff]
    kind: str = known.shape or "unknown"
    sideways = Bounds(0.005, 0.03 if kind == "ladder" else 1.0)
    if kind == "unknown" and not known.bracing_m:
        sideways = Bounds(
            max(sideways.least, min(_untipped_knm2(product) / ei, _SLIMMEST**-2)), 1.0
        )
    elif kind == "tube":
        sideways = Bounds(1.0, 1.0)
    elif kind in ("box", "triangle"):
        share = (1.0 if kind == "box" else 0.75) / sizes.slimness**2
        sideways = Bounds(share, share if known.depth_m and known.width_m else max(share, 1.0))
        faces = 4 if kind == "triangle" else known.braced_faces
        kind = "closed" if faces == 4 else "open" if faces else "either"
    return Stiffnesses(ei, ei * sideways[stiff], ei * _GJ_OVER_EI[kind][stiff])
