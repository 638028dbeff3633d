"""What must hold for any standing structure, on seeded random ones."""

import copy
import math
import random

import pytest

from tests.standing_rigs import ballast_kg, random_rig, with_ballast

SEEDS = range(10)


def ballasted(check, rig, share=1.0):
    needs = ballast_kg(check(rig, advice=False))
    return with_ballast(rig, {name: kg * share for name, kg in needs.items()}), needs


@pytest.mark.parametrize("seed", SEEDS)
def test_the_ballast_asked_for_passes_and_nine_tenths_of_it_does_not(check, seed):
    rig, needs = ballasted(check, random_rig(seed))
    assert check(rig, advice=False).passes
    name = max(needs, key=needs.get)
    assert needs[name] > 0
    short = check(with_ballast(rig, {name: 0.9 * needs[name]}), advice=False)
    assert {each.subject for each in short.checks if each.status == "fail"} == {name}


@pytest.mark.parametrize("share", [1.5, 100], ids=["ballast governs", "strength governs"])
@pytest.mark.parametrize("seed", range(5))
def test_99_percent_of_the_wind_limit_passes_and_103_does_not(check, seed, share):
    rig, _ = ballasted(check, random_rig(seed, outdoors=True), share)
    limit = check(rig).wind_limit_ms
    assert 10 < limit < 100
    codes = [
        check(rig | {"wind": f"{n * limit} m/s"}, advice=False).exit_code for n in (0.99, 1.03)
    ]
    assert codes == [0, 1]


@pytest.mark.parametrize("seed", range(1, 4))
def test_the_same_holds_for_the_storm_limit(check, seed):
    rig, _ = ballasted(check, random_rig(seed, outdoors=True), 1.1)
    for load in (load for truss in rig["trusses"] for load in truss["loads"]):
        load["strike"] = "panel" in load
    result = check(rig)
    limit = result.storm_limit_ms
    assert limit > result.wind_limit_ms
    codes = [
        check(rig | {"storm": f"{n * limit} m/s"}, advice=False).exit_code for n in (0.99, 1.03)
    ]
    assert codes == [0, 1]


@pytest.mark.parametrize("seed", SEEDS)
def test_taking_loads_off_never_calls_for_more_ballast(check, seed):
    rig, rng = random_rig(seed), random.Random(seed)
    whole = ballast_kg(check(rig, advice=False))
    for kept in (0, 0.4, 0.7):
        part = copy.deepcopy(rig)
        part["trusses"] = [t for t in part["trusses"] if t["name"] != "Sub" or rng.random() < kept]
        for truss in part["trusses"]:
            truss["loads"] = [load for load in truss["loads"] if rng.random() < kept]
        for name, kg in ballast_kg(check(part, advice=False)).items():
            assert kg <= whole[name] + max(1, 0.01 * whole[name])


def turned(rig, degrees, shift):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def turn(x, y, z):
        return [x * cos - y * sin, x * sin + y * cos, z]

    found = copy.deepcopy(rig)
    for truss in found["trusses"]:
        truss["start"] = [a + b for a, b in zip(turn(*truss["start"]), shift, strict=True)]
        truss["heading"] = truss.get("heading", 0) + degrees
        for load in truss["loads"]:
            if "offset" in load:
                load["offset"] = turn(*load["offset"])
    return found


def figures(result):
    uses = {}
    for each in reversed(result.checks):
        uses[each.rule, each.subject] = each.utilisation or 0
    loads = {each.name: each.load_kg for each in result.supports}
    limits = {"buckling": result.buckling_factor, "wind": result.wind_limit_ms or 0}
    return uses, loads, ballast_kg(result), limits


@pytest.mark.parametrize("seed", SEEDS)
def test_turning_or_moving_the_whole_rig_changes_nothing(check, seed):
    rig, _ = ballasted(check, random_rig(seed), 1.2)
    before, after = check(rig), check(turned(rig, 37 + 41 * seed, (-12.3, 45.6, 7.8)))
    assert after.verdict == before.verdict
    for one, other in zip(figures(after), figures(before), strict=True):
        assert one == pytest.approx(other, rel=1e-4, abs=1e-4)
