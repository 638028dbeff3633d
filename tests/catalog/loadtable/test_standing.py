"""Load-table products on bases."""

import math

import pytest

from tests.rigs import bar, flagged, load, worst
from tests.standing_rigs import four_towers, goalpost, lamp, totem

FOOT = {"ballast": 400, "moment_limit": "20 kNm"}


@pytest.mark.parametrize("product", ["H30V", "H40V", "H30D"])
def test_light_structures_pass(product, check):
    given = {"product": product, "foot": FOOT}
    for rig in (
        totem(3, lamp(3, 30), **given),
        goalpost(6, 3, lamp(2, 30), lamp(4, 30), **given),
        four_towers(6, 5, 3, lamp(2, 30), **given),
    ):
        assert flagged(check(rig)) == {}


@pytest.mark.parametrize("product", ["S36V", "MD 20.5x20.5 Plated"])
def test_a_box_of_unknown_size_and_faces_takes_only_a_little_sideways(product, check):
    assert flagged(check(totem(3, lamp(3, 30), product=product, foot=FOOT))) == {}
    pushed = totem(3, lamp(3, 30), product=product, foot=FOOT | {"ballast": 900}, push="2 kN")
    assert flagged(check(pushed))["shear"] == "unverified"


def test_a_tower_buckles_at_one_and_a_half_times_its_load(check):
    """A mast of 8 m with EI = 1396.5 kNm2. 0.3 of its own weight counts as at its top."""
    result = check(totem(8, lamp(8, 1000), product="H30V", foot=FOOT))
    euler_kn = math.pi**2 * 1396.5 / 16**2
    factor = euler_kn / (1.5 * 9.81e-3 * (1000 + 0.3 * 6.3 * 8))
    assert result.buckling_factor == pytest.approx(factor, rel=0.005)
    assert "1.5 x the load" in worst(result, "buckling").working[0]


@pytest.mark.parametrize(("product", "status"), [("H30V", "fail"), ("H40R", "unverified")])
def test_only_a_truss_of_known_size_is_known_to_buckle(product, status, check):
    result = check(totem(12, lamp(12, 2000), product=product, foot=FOOT))
    assert worst(result, "buckling").status == status


def test_a_failure_on_bounds_says_so(check):
    result = check(totem(6, lamp(6, 30), product="S36V", wind=15))
    assert result.verdict == "fail"
    assert "--depth" in worst(result, "load-table").hint


@pytest.mark.parametrize(("product", "lever_m"), [("H30V", 2 * 0.239), ("H30D", 0.207)])
def test_the_chord_force_follows_from_the_sizes(product, lever_m, check, catalog):
    kg_m = 200 * 8 / 4 + catalog.truss(product).weight_kg_per_m * 8**2 / 8
    (truss,) = check(bar(8, (0, 8), load(4, 200), product=product)).trusses
    assert truss.chord_max_kn == pytest.approx(kg_m * 9.81e-3 / lever_m)
    assert check(bar(8, (0, 8), product="S36V")).trusses[0].chord_max_kn is None
