"""The resistance of one component, with its formula and numbers.

These are the formulas of the shipped products' structural reports, which follow EN 1999-1-1 and
DIN 4113; one that is in none of them says so. Sizes are in mm and strengths in N/mm2.
"""

import math
from dataclasses import dataclass

from rigcheck.catalog.derive.model import Bearing, Material, Pin, Profile, Stated, Tube
from rigcheck.products.buckling import buckling_curve

GAMMA_M1 = 1.10
GAMMA_M2 = 1.25
TIG_FACTOR = 0.8
IMPERFECTION = 0.2
PLATEAU = 0.1
PLASTIC_BETA, ELASTIC_BETA = 13.0, 18.0
"""A tube is fully plastic up to the first slenderness, and buckles locally beyond the second."""

OWN = "rigcheck's own"


@dataclass(frozen=True, slots=True)
class Step:
    """One figure: `formula` in symbols, and `numbers` the same with its values put in."""

    name: str
    formula: str
    numbers: str
    value: float
    unit: str = "kN"


def plain_axial(section: Tube | Profile, material: Material) -> Step:
    area = section.area_mm2
    numbers = f"{area:.1f} x {material.f_o:g} / {GAMMA_M1}"
    return Step("plain section", "A f_o / gM1", numbers, area * material.f_o / GAMMA_M1 / 1e3)


def welded_axial(section: Tube | Profile, f_u_haz: float) -> Step:
    area = section.area_mm2
    return Step(
        "section at a weld",
        "A x 0.8 f_u,haz / gM2",
        f"{area:.1f} x {TIG_FACTOR} x {f_u_haz:g} / {GAMMA_M2}",
        area * TIG_FACTOR * f_u_haz / GAMMA_M2 / 1e3,
    )


def welded_bending(tube: Tube, f_u_haz: float) -> Step:
    radius, wall = tube.mid_radius_mm, tube.wall_mm
    return Step(
        "tube at a weld",
        "pi R^2 t x 0.8 f_u,haz / gM2",
        f"pi x {radius:g}^2 x {wall:g} x {TIG_FACTOR} x {f_u_haz:g} / {GAMMA_M2}",
        math.pi * radius**2 * wall * TIG_FACTOR * f_u_haz / GAMMA_M2 / 1e6,
        "kNm",
    )


def slenderness(tube: Tube, material: Material) -> float:
    """beta = 3 sqrt(D / t). Its limits are for f_o = 250, so a stronger alloy counts as thinner."""
    return 3 * math.sqrt(tube.diameter_mm / tube.wall_mm * max(1.0, material.f_o / 250))


def elastic_modulus_mm3(tube: Tube) -> float:
    return 2 * tube.inertia_mm4 / tube.diameter_mm


def plain_bending(tube: Tube, material: Material) -> Step:
    elastic, plastic = elastic_modulus_mm3(tube), 4 * tube.mid_radius_mm**2 * tube.wall_mm
    beta = slenderness(tube, material)
    share = min(1.0, (ELASTIC_BETA - beta) / (ELASTIC_BETA - PLASTIC_BETA))
    alpha = 1 + share * (plastic / elastic - 1)
    return Step(
        "plain tube",
        "alpha W_el f_o / gM1, alpha = 1 + min(1, (18 - beta) / 5) (W_pl / W_el - 1)",
        f"beta = {beta:.2f}, W_pl = {plastic:.0f}: "
        f"{alpha:.3f} x {elastic:.0f} x {material.f_o:g} / {GAMMA_M1}",
        alpha * elastic * material.f_o / GAMMA_M1 / 1e6,
        "kNm",
    )


def tube_shear(axial: Step) -> Step:
    """A tube's sides, 0.6 of its area, at the shear strength that goes with `axial`."""
    return Step(
        axial.name,
        f"0.6 N / sqrt(3), with N its axial resistance ({OWN})",
        f"0.6 x {axial.value:.2f} / sqrt(3)",
        0.6 * axial.value / math.sqrt(3),
    )


def strut_buckling(section: Tube | Profile, material: Material, length_m: float) -> Step:
    area = section.area_mm2
    gyration = math.sqrt(section.inertia_mm4 / area)
    slender = length_m * 1000 / (math.pi * gyration) * math.sqrt(material.f_o / material.e)
    _, chi = buckling_curve(slender, IMPERFECTION, PLATEAU)
    return Step(
        "buckling",
        "chi A f_o / gM1, lambda = l / (pi i) x sqrt(f_o / E)",
        f"l = {length_m * 1000:.0f}, i = {gyration:.2f}, lambda = {slender:.3f}: "
        f"{chi:.3f} x {area:.1f} x {material.f_o:g} / {GAMMA_M1}",
        chi * area * material.f_o / GAMMA_M1 / 1e3,
    )


def pin_shear(pin: Pin) -> Step:
    return Step(
        pin.name,
        "planes x 0.6 A f_ub / gM2",
        f"{pin.planes} x 0.6 x {pin.area_mm2:.1f} x {pin.f_ub:g} / {GAMMA_M2}",
        pin.planes * 0.6 * pin.area_mm2 * pin.f_ub / GAMMA_M2 / 1e3,
    )


def bearing(part: Bearing) -> Step:
    alpha = min(1.0, part.end_mm / (3 * part.hole_mm))
    k1 = min(2.5, 2.8 * part.edge_mm / part.hole_mm - 1.7)
    return Step(
        part.name,
        "walls x k1 alpha_b f_u d t / gM2, k1 = min(2.5, 2.8 e2 / d0 - 1.7), "
        "alpha_b = min(1, e1 / 3 d0)",
        f"{part.walls} x {k1:.3f} x {alpha:.3f} x {part.f_u:g} x {part.pin_mm:g} "
        f"x {part.thickness_mm:g} / {GAMMA_M2}",
        part.walls * k1 * alpha * part.f_u * part.pin_mm * part.thickness_mm / GAMMA_M2 / 1e3,
    )


def permissible_axial(name: str, section: Tube | Profile, stress: float) -> Step:
    area = section.area_mm2
    return Step(name, "A x permissible stress", f"{area:.1f} x {stress:g}", area * stress / 1e3)


def permissible_bending(name: str, tube: Tube, stress: float) -> Step:
    modulus = elastic_modulus_mm3(tube)
    numbers = f"{modulus:.0f} x {stress:g}"
    return Step(name, f"W_el x permissible stress ({OWN})", numbers, modulus * stress / 1e6, "kNm")


def stated(figure: Stated, unit: str = "kN") -> Step:
    return Step(figure.name, f"stated in {figure.source}", "", figure.value, unit)


def truss_shear(name: str, factor: float, faces: int, diagonal_kn: float, angle_deg: float) -> Step:
    return Step(
        name,
        f"{factor:g} n N_diagonal sin(angle)",
        f"{factor:g} x {faces} x {diagonal_kn:.2f} x sin({angle_deg:g})",
        factor * faces * diagonal_kn * math.sin(math.radians(angle_deg)),
    )


def second_moment(name: str, section: Tube | Profile, offsets_m: list[float]) -> Step:
    """`offsets_m` are the chords' distances from the axis through their centroid."""
    area, own = section.area_mm2 / 1e2, section.inertia_mm4 / 1e4
    squares = sum((offset * 100) ** 2 for offset in offsets_m)
    return Step(
        name,
        "sum I_chord + A_chord sum d^2, in cm",
        f"{len(offsets_m)} x {own:.3f} + {area:.3f} x {squares:.1f}",
        len(offsets_m) * own + area * squares,
        "cm4",
    )
