"""A truss on three drops shifts its load between towers when it is out of level."""

import pytest

from rigcheck.engine.loading.model import Model
from tests.rigs import case_of, flagged, worst
from tests.standing_rigs import (
    ballast_kg,
    four_towers,
    hang,
    lamp,
    named,
    settings,
    totem,
    tower,
    with_ballast,
)

RATED = {"moment_limit": "30 kNm"}
HUNG_KG = 6 * 40 + 6 * 6


def gallows(kind="rope", foot=None, **more):
    """Three towers of 4 m, each with an arm of 1 m, carry one truss in still air."""
    trusses, joints, drops = [], [], []
    for n in range(3):
        arm = {"name": f"A{n}", "product": "F34", "length": 1, "start": [3 * n, 0, 4]}
        own = tower(f"T{n}", 4, at=(3 * n, 0, 0), foot=RATED | (foot or {}))
        trusses += [own, arm | {"heading": 90}]
        joints.append({"name": f"C{n}", "connects": {f"T{n}": 4, f"A{n}": 0}} | RATED)
        drop = {"name": f"D{n}", "at": 3 * n, "type": kind, "wll": 1000, "weight": 0}
        drops.append(drop | {"seat": "node", "hung_from": {f"A{n}": 1}})
    sub = {"name": "Sub", "product": "F34", "length": 6, "start": [0, 1, 3], "supports": drops}
    trusses.append(sub | {"loads": [lamp(n + 0.5, 40) for n in range(6)]})
    still = {"wind": 0.01, "storm": 0.01, "dynamic_factor": 1}
    return settings(still | more) | {"trusses": trusses, "joints": joints}


def by_hand_kg(drop_kg):
    """About the edge of a 1 m base of 75 kg, to first order. The arm's weight is over that edge."""
    lean = 1.3 / 50 * (drop_kg * 4 + 6 * 4 + 24 * 2) / 0.5
    return 1.3 * drop_kg * (1 / 0.5 - 1) + lean - 24 - 75


def test_the_middle_tower_may_carry_it_all(check):
    """Sway adds some 4% to the moment."""
    needs_kg = ballast_kg(check(gallows(level_tolerance="40 mm")))["T1 base"]
    assert by_hand_kg(HUNG_KG) < needs_kg < 1.1 * by_hand_kg(HUNG_KG)


def test_the_outer_towers_may_carry_half_each(check):
    needs_kg = ballast_kg(check(gallows(level_tolerance="100 mm")))["T0 base"]
    assert by_hand_kg(HUNG_KG / 2) < needs_kg < 1.1 * by_hand_kg(HUNG_KG / 2)


def test_ballast_for_a_level_truss_warns_or_fails(check):
    """Level, the middle drop has at most 5/8 of the load."""
    foot = {"ballast": 1.1 * by_hand_kg(5 / 8 * HUNG_KG)}
    assert flagged(check(gallows(foot=foot, level_tolerance=0))) == {}
    assert flagged(check(gallows(foot=foot))) == {"level": "warn"}
    stated = check(gallows(foot=foot, level_tolerance="40 mm"))
    assert flagged(stated) == {"overturning": "fail"}
    assert "out of level" in worst(stated, "overturning", "T1 base").message


def test_the_ballast_asked_for_passes(check):
    rig = gallows(level_tolerance="10 mm")
    asked = {name: kg + 0.01 for name, kg in ballast_kg(check(rig)).items()}
    assert flagged(check(with_ballast(rig, asked))) == {}


def test_load_cells_keep_the_shift_small(check):
    foot = {"ballast": 1.1 * by_hand_kg(1.1 * 5 / 8 * HUNG_KG)}
    assert "level" not in flagged(check(gallows("hoist", foot, load_cells=True)))


def test_the_floor_takes_the_shift(check):
    """Tower, arm, plate and ballast are 605 kg, and the middle drop has 5/8 of 276 kg or all."""
    foot = {"ballast": 500, "point_limit": 830}
    assert flagged(check(gallows(foot=foot, level_tolerance=0))) == {}
    assert flagged(check(gallows(foot=foot, level_tolerance="40 mm"))) == {"base": "fail"}


def test_drops_from_one_header_ask_nothing_more(check):
    rig = hang(four_towers(8, 6, 5, wind=15), 1, 6, 1, lamp(2, 100), lamp(4, 100))
    drops = named(rig, "Sub")["supports"]
    drops.append(drops[0] | {"name": "D3", "at": 3, "hung_from": {"H12": 4}})
    level, unlevel = (ballast_kg(check(rig | {"level_tolerance": mm})) for mm in (0, "20 mm"))
    assert unlevel == pytest.approx(level, abs=0.5)


def test_a_lost_hoist_loads_the_other_hoists_most_and_not_a_base(check):
    lost = check(gallows("hoist", {"ballast": 900}), lose_support=True).lost_supports[1]
    assert lost.worst_support in ("D0", "D2")
    assert lost.worst_load_kg == pytest.approx(HUNG_KG / 2)


def test_a_frame_is_still_in_the_wind_when_it_is_tried_at_its_stiffest(catalog):
    """Statics gives what a totem needs, but for its sway. In still air this one needs none."""
    case = case_of(catalog, totem(3, lamp(3, 30), product="H30V", wind=20, storm=20))
    stiff = case.on_model(Model(case.model.structure, case.model.plan, stiff=True))
    assert stiff.ballast_kg()[0][1] == pytest.approx(case.ballast_kg()[0][1], rel=0.01)
    assert stiff.ballast_kg()[0][1] > 0
