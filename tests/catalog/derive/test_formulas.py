"""The check values of the structural reports. They round as they go, so these hold to 0.5%."""

import math
from dataclasses import replace

import pytest

from rigcheck.catalog.derive import formulas
from rigcheck.catalog.derive.model import EN_AW_6082_T6, Bearing, Material, Pin, Profile, Tube


def bearing(f_u, pin, hole, thickness, end, edge):
    part = Bearing(
        name="",
        f_u=f_u,
        pin_mm=pin,
        hole_mm=hole,
        thickness_mm=thickness,
        end_mm=end,
        edge_mm=edge,
        walls=1,
    )
    return formulas.bearing(part)


def pin(area_mm2, f_ub):
    return formulas.pin_shear(Pin(name="", area_mm2=area_mm2, f_ub=f_ub, planes=1))


BBT_DIAGONAL = Profile(1776, 1776 * 22.89**2)
CHECKS = {
    "welded 50x2": (formulas.welded_axial(Tube(50, 2), 185), 35.71),
    "welded 25x3": (formulas.welded_axial(Tube(25, 3), 185), 24.55),
    "welded bending": (formulas.welded_bending(Tube(50, 2), 185), 0.4285),
    "plain bending": (formulas.plain_bending(Tube(50, 2), EN_AW_6082_T6), 0.9448),
    "8.8 pin": (pin(91, 800), 34.85),
    "BBT pin": (pin(math.pi * 35.8**2 / 4, 1000), 482.9),
    "sleeve": (bearing(290, 13, 13, 9, 23, 20), 40.02),
    "BBT fork": (bearing(490, 36, 36, 30, 60, 60), 587.4),
    "BBT wall": (bearing(310, 16, 17, 8, 36.7, 31.75), 57.14),
    "BBT strut": (formulas.strut_buckling(BBT_DIAGONAL, Material(name="", f_o=240), 0.7), 342.5),
    "KV4 diagonal": (formulas.permissible_axial("", Tube(20, 2), 80), 9.04),
    "KV4 chord": (formulas.permissible_axial("", Tube(50, 2), 72), 21.71),
}


@pytest.mark.parametrize("name", CHECKS)
def test_check_value(name):
    step, printed = CHECKS[name]
    assert step.value == pytest.approx(printed, rel=0.005)


def test_a_thick_tube_gets_its_plastic_moment_and_no_more():
    plastic_mm3 = 4 * 22.5**2 * 5
    step = formulas.plain_bending(Tube(50, 5), EN_AW_6082_T6)
    assert step.value == pytest.approx(plastic_mm3 * 250 / 1.1 / 1e6)


def test_a_stronger_alloy_makes_a_wall_more_slender():
    strong = replace(EN_AW_6082_T6, f_o=360)
    assert formulas.slenderness(Tube(50, 2), strong) == pytest.approx(15 * 1.2)
