"""Load-table products on bases."""

import math

import pytest

from tests.rigs import bar, flagged, load, worst
from tests.standing_rigs import (
    ballast_kg,
    four_towers,
    goalpost,
    lamp,
    random_rig,
    totem,
    with_ballast,
)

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


@pytest.mark.parametrize(("ballast", "status"), [(0, "fail"), (200, "unverified"), (700, "pass")])
def test_a_truss_of_unknown_size_tips_only_if_the_smallest_would(ballast, status, check):
    """6 m of S36V is 0.17 to 1.04 m across, and weighs 72 kg. In 0.14 kN/m2, on a base of 1 m:

    1.2 x 0.14 x 1.2 b x 6 x 3 / 0.5 kN is 126 to 770 kg. With the lean, and less the 147 kg of
    truss and plate, a bare plate holds the smallest, but not with a lamp of 1 m2 on top.
    """
    lamps = [lamp(6, 5, area=1)] * (not ballast)
    foot = FOOT | {"ballast": ballast}
    found = worst(check(totem(6, *lamps, product="S36V", wind=15, foot=foot)), "overturning")
    assert found.status == status
    assert ("--depth" in found.hint) == (status == "unverified")


def test_what_fails_at_any_size_stays_a_failure(check):
    """S36V proves 27 kNm, and 3 t in the middle of a pinned 6 m span give 44."""
    pinned = {"type": "pinned", "wll": 9000}
    rig = goalpost(6, 3, lamp(3, 3000), product="S36V", foot=FOOT, joint=pinned)
    for joint in rig["joints"]:
        del joint["moment_limit"]
    assert worst(check(rig), "chord", "H12").status == "fail"


def test_a_truss_of_unknown_size_gets_the_wind_limit_at_which_it_passes(check):
    def blown(ms):
        return check(totem(4, product="S36V", wind=ms, foot=FOOT))

    result = blown(25)
    assert result.verdict == "unverified"
    verdicts = [blown(share * result.wind_limit_ms).verdict for share in (0.99, 1.03)]
    assert verdicts == ["warn", "unverified"]


@pytest.mark.parametrize("seed", [1, 2, 4, 13, 18])
def test_the_ballast_asked_for_passes_whatever_the_stiffness_in_torsion(seed, check):
    rig = random_rig(seed)
    for truss in rig["trusses"]:
        truss["product"] = "H30V"
    asked = ballast_kg(check(rig, advice=False))
    for share, code in ((1.0001, 0), (0.9, 1)):
        weighted = with_ballast(rig, {name: share * kg for name, kg in asked.items()})
        assert check(weighted, advice=False).exit_code == code


@pytest.mark.parametrize(("product", "lever_m"), [("H30V", 2 * 0.239), ("H30D", 0.207)])
def test_the_chord_force_follows_from_the_sizes(product, lever_m, check, catalog):
    kg_m = 200 * 8 / 4 + catalog.truss(product).weight_kg_per_m * 8**2 / 8
    (truss,) = check(bar(8, (0, 8), load(4, 200), product=product)).trusses
    assert truss.chord_max_kn == pytest.approx(kg_m * 9.81e-3 / lever_m)
    assert check(bar(8, (0, 8), product="S36V")).trusses[0].chord_max_kn is None
