"""What must hold for any plan, tried on seeded random ones."""

import copy
import math
import random

import pytest

from tests import random_rigs
from tests.rigs import loads_kg, of_rule

KG_PER_M = {"F33": 4.5, "F34": 6.0, "F34P": 7.0, "F44": 6.5, "F44P": 7.5}
SEEDS = range(30)


def answer(result):
    """Every figure of a result that must not depend on how the plan is written."""
    figures = {}
    for support in result.supports:
        low, high = support.load_range_kg or (0, 0)
        own = (support.load_kg, support.counterweight_required_kg, low, high)
        figures |= {(support.name, i): value for i, value in enumerate(own)}
    for truss in result.trusses:
        own = (truss.moment_max_knm, truss.shear_max_kn, truss.deflection_max_mm)
        figures |= {(truss.name, i): value for i, value in enumerate(own)}
    for rule in {check.rule for check in result.checks}:
        figures[rule] = max(check.utilisation or 0 for check in of_rule(result, rule))
    return figures


def assert_same(one, other):
    assert one.verdict == other.verdict
    assert answer(one) == pytest.approx(answer(other), rel=1e-5, abs=1e-5)


def place(truss, at):
    x, y, _ = truss.get("start", (0, 0, 0))
    heading, level = (
        math.radians(truss.get("heading", 0)),
        math.cos(math.radians(truss.get("rake", 0))),
    )
    return x + at * level * math.cos(heading), y + at * level * math.sin(heading)


def weights(plan):
    """Each weight in kg, and where it is in plan."""
    trusses = {truss["name"]: truss for truss in plan["trusses"]}
    for truss in trusses.values():
        length = truss.get("length") or sum(truss["pieces"])
        yield KG_PER_M[truss["product"]] * length, *place(truss, length / 2)
        for load in truss["loads"]:
            if "at" in load:
                yield load["weight"], *place(truss, load["at"])
            else:
                kg = float(load["weight"].split()[0]) * (load["to"] - load["from"])
                yield kg, *place(truss, (load["from"] + load["to"]) / 2)
    for joint in plan.get("joints", ()):
        name, at = next(iter(joint["connects"].items()))
        yield joint["weight"], *place(trusses[name], at)


@pytest.mark.parametrize("make", [random_rigs.line, random_rigs.frame])
@pytest.mark.parametrize("seed", SEEDS)
def test_forces_and_moments_balance(check, make, seed):
    plan = make(seed)
    result = check(plan, advice=False)

    def sums(forces):
        return [sum(kg * lever[i] for kg, *xy in forces for lever in [(1, *xy)]) for i in range(3)]

    held = [(support.load_kg, *support.position[:2]) for support in result.supports]
    assert sums(held) == pytest.approx(sums(list(weights(plan))), abs=1e-3)
    assert min(loads_kg(result)) >= 0
    assert result.total_kg == pytest.approx(sums(held)[0])


@pytest.mark.parametrize("seed", SEEDS)
def test_a_mirrored_plan(check, seed):
    plan, mirrored = random_rigs.line(seed), random_rigs.line(seed)
    (truss,) = mirrored["trusses"]
    length = sum(truss["pieces"])
    truss["pieces"].reverse()
    for part in truss["supports"] + truss["loads"]:
        if "at" in part:
            part["at"] = length - part["at"]
        else:
            part["from"], part["to"] = length - part["to"], length - part["from"]
    assert_same(check(plan), check(mirrored))


@pytest.mark.parametrize("make", [random_rigs.line, random_rigs.frame])
@pytest.mark.parametrize("seed", range(12))
def test_a_reordered_plan(check, make, seed):
    plan, shuffled, rng = make(seed), make(seed), random.Random(seed)
    lists = [truss[key] for truss in shuffled["trusses"] for key in ("supports", "loads")]
    for each in (shuffled["trusses"], shuffled.get("joints", []), *lists):
        rng.shuffle(each)
    assert_same(check(plan), check(shuffled))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_same_plan_in_feet_and_pounds(check, seed):
    plan, imperial = random_rigs.line(seed), random_rigs.line(seed) | {"units": "imperial"}
    (truss,) = imperial["trusses"]
    truss["pieces"] = [piece / 0.3048 for piece in truss["pieces"]]
    for part in truss["supports"] + truss["loads"]:
        for key, value in part.items():
            if key in ("at", "from", "to"):
                part[key] = value / 0.3048
            elif key in ("weight", "wll") and isinstance(value, str):
                part[key] = f"{float(value.split()[0]) * 0.3048 / 0.45359237} lb/ft"
            elif key in ("weight", "wll"):
                part[key] = value / 0.45359237
    assert_same(check(plan), check(imperial))


@pytest.mark.parametrize("seed", range(15))
def test_turning_and_moving_a_whole_rig(check, seed):
    plan, rng = random_rigs.frame(seed), random.Random(seed)
    moved, turn = copy.deepcopy(plan), rng.uniform(0, 360)
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    for truss in moved["trusses"]:
        x, y, z = truss["start"]
        truss["start"] = [250 + x * cos - y * sin, -80 + x * sin + y * cos, z + 12]
        truss["heading"] = truss.get("heading", 0) + turn
    assert_same(check(plan), check(moved))


@pytest.mark.parametrize("seed", SEEDS)
def test_real_couplers_are_never_worse_than_the_worst_place(check, seed):
    plan, anywhere = random_rigs.line(seed), random_rigs.line(seed)
    (truss,) = anywhere["trusses"]
    truss["length"] = sum(truss.pop("pieces"))
    real, worst = (answer(check(each, advice=False))["coupler"] for each in (plan, anywhere))
    assert real <= worst + 1e-9


@pytest.mark.parametrize("seed", SEEDS)
def test_leaving_out_advice_never_changes_the_exit_code(check, seed):
    plan = random_rigs.line(seed) | ({"level_tolerance": "15 mm"} if seed % 2 else {})
    for load in plan["trusses"][0]["loads"][:-1]:
        load["weight"] *= 4
    assert check(plan).exit_code == check(plan, advice=False).exit_code
