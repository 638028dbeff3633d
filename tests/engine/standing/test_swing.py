"""The wind adds to the tension of what hangs from a standing frame. 16 m/s is 0.16 kN/m2."""

import math

import pytest

from tests.rigs import flagged, of_rule, worst
from tests.standing_rigs import banner, goalpost, hang, named

FOOT = {"ballast": 3000, "moment_limit": "30 kNm"}
KG_PER_M2 = 160 / 9.81


def hung_banner(wll, **more):
    rig = hang(goalpost(6, 4, foot=FOOT, **more), 1, 4, 1, banner(0, 4, 1))
    for drop in named(rig, "Sub")["supports"]:
        drop["wll"] = wll
    return rig


def test_each_drop_takes_half_the_wind_on_a_banner_and_its_truss(check):
    wind_kg = 2 * (1.8 + 1.2 * 0.24) * KG_PER_M2
    result = check(hung_banner(50, wind=16, storm=16))
    assert flagged(result) == {"swing": "fail"}
    assert worst(result, "swing").utilisation == pytest.approx(math.hypot(14, wind_kg) / 50, 1e-3)
    limit_ms = 16 * math.sqrt(math.sqrt(50**2 - 14**2) / wind_kg)
    assert result.wind_limit_ms == pytest.approx(limit_ms, rel=0.005)


def test_a_point_takes_the_wind_on_its_loads_until_they_are_struck(check):
    array = {"name": "Array", "weight": 100, "area": 3, "strike": True}
    point = {"name": "PA", "hung_from": {"H12": 2}, "wll": 250, "weight": 20, "seat": "node"}
    rig = goalpost(6, 4, foot=FOOT, wind=16, storm=30) | {"points": [point | {"loads": [array]}]}
    (found,) = of_rule(check(rig), "swing")
    assert found.utilisation == pytest.approx(math.hypot(100, 1.3 * 3 * KG_PER_M2) / 250, 1e-3)


def test_nothing_swings_indoors(check):
    assert of_rule(check(hung_banner(50)), "swing") == []
