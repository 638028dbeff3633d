"""Areas, storms and pushes, and offsets on rigs that are flown."""

import pytest

from tests.rigs import bar, box, flagged, load, loads_kg, worst
from tests.standing_rigs import (
    ballast_kg,
    banner,
    four_towers,
    frame,
    goalpost,
    hang,
    lamp,
    named,
    totem,
)

HEAVY = {"ballast": 5000, "moment_limit": "100 kNm"}
BARE = {"name": "Box", "at": 3, "weight": 27}


def test_outdoors_a_missing_area_is_unverified_and_gives_no_wind_limit(check):
    result = check(totem(3, BARE, wind=10, storm=10, foot=HEAVY))
    assert (flagged(result), result.wind_limit_ms) == ({"wind": "unverified"}, None)
    allowances = {"clamp": 1, "cable": "1 kg/m"}
    rig = totem(3, BARE | {"area": 0}, wind=10, storm=10, foot=HEAVY, allowances=allowances)
    assert check(rig).verdict == "pass"


def test_indoors_a_missing_area_is_estimated_with_a_note(check):
    """0.025 x 27^(2/3) is 0.225 m²."""
    bare, given = (check(totem(3, each, foot={"weight": 0})) for each in (BARE, lamp(3, 27, 0.225)))
    assert ballast_kg(bare) == pytest.approx(ballast_kg(given))
    assert any("Box" in note and "estimated" in note for note in bare.notes)


@pytest.mark.parametrize(
    ("kg", "ballast", "status"), [(30, 0, None), (31, 0, "warn"), (31, 200, None)]
)
def test_a_heavy_load_of_no_area_is_tried_as_a_screen(check, kg, ballast, status):
    rig = totem(3, BARE | {"weight": kg}, foot={"ballast": ballast})
    assert flagged(check(rig)).get("wind") == status


def test_indoors_a_spread_load_of_no_area_warns(check):
    run = {"from": 0, "to": 6, "weight": "5 kg/m"}
    assert flagged(check(goalpost(6, 3, run, foot=HEAVY))) == {"wind": "warn"}


def test_a_panel_above_acts_at_half_its_height(check):
    def needs(side, **more):
        return ballast_kg(check(goalpost(6, 3, banner(1, 5, 2, side, **more), wind=12)))

    assert needs("above") == pytest.approx(needs("below", offset=[0, 0, 1]))
    # 1.2 x 1.8 x 0.09 kN/m² x 8 m², 1 m higher, on two bases with levers of 0.5 m.
    assert needs("above")["T1 base"] - needs("below")["T1 base"] == pytest.approx(158.5, rel=0.01)


def test_with_no_storm_it_must_come_down(check):
    result = check(totem(3, lamp(3, 30), wind=10))
    assert flagged(result) == {"wind": "warn"}
    assert "must come down" in worst(result, "wind").message
    assert result.storm_limit_ms == result.wind_limit_ms


def test_the_storm_finds_the_strike_loads_down(check):
    def rig(*loads, **more):
        return goalpost(6, 3, lamp(2, 30), *loads, **more)

    struck = check(rig(banner(1, 5, 1, strike=True), wind=5, storm=25))
    assert ballast_kg(struck) == pytest.approx(ballast_kg(check(rig(wind=25))))
    assert struck.bases[0].base.action == "storm"
    assert "with the storm toward" in worst(struck, "chord").message


def test_an_unknown_wind_still_gives_the_limit(check):
    known, unknown = (check(totem(3, lamp(3, 30), wind=wind)) for wind in (10, "unknown"))
    assert unknown.verdict == "unverified"
    assert unknown.wind_limit_ms == known.wind_limit_ms > 10


def test_a_plan_that_fails_in_no_wind_has_a_limit_of_0(check):
    tipping = totem(3, lamp(3, 300, offset=[2, 0, 0]), wind=10)
    on_a_coupler = goalpost(6, 3, lamp(3, 30), wind=10, foot=HEAVY)
    named(on_a_coupler, "H12")["pieces"] = [3, 3]
    pushed = totem(3, wind=5, push="2 kN")
    assert [check(rig).wind_limit_ms for rig in (tipping, on_a_coupler, pushed)] == [0, 0, 0]


def test_the_weakest_structure_sets_the_plans_figures(check):
    rigs = [totem(height, lamp(height, 30), wind=8) for height in (2, 5)]
    low, high = map(check, rigs)
    other = rigs[1]["trusses"][0] | {"name": "U", "start": [5, 0, 0]}
    other["supports"] = [other["supports"][0] | {"name": "U base"}]
    both = check(rigs[0] | {"trusses": [*rigs[0]["trusses"], other]})
    assert both.wind_limit_ms == pytest.approx(high.wind_limit_ms)
    assert both.buckling_factor == pytest.approx(high.buckling_factor)
    assert high.wind_limit_ms < low.wind_limit_ms


def test_a_flown_rig_outdoors_is_unverified(check):
    assert flagged(check(bar([3], (0, 3), settings={"site": "outdoor"}))) == {"wind": "unverified"}
    assert check(bar([3], (0, 3), settings={"site": "indoor"})).verdict == "pass"


def test_a_wind_or_a_push_that_is_not_applied_is_said(check):
    assert flagged(check(totem(2, wind=30, site="indoor"))) == {"wind": "warn"}
    assert flagged(check(bar([3], (0, 3), settings={"push": "1 kN"}))) == {"wind": "warn"}
    assert check(bar([3], (0, 3), settings={"wind": "9 m/s"})).verdict == "unverified"


def test_with_no_push_stated_it_warns_and_gives_the_push_that_it_holds(check):
    """0.5 kN takes 116 kg, and the truss's 18 kg less its lean helps: (75 + 16.6) / 132.6 x 0.5."""
    result = check(totem(3, lamp(3, 30), push=None))
    assert flagged(result) == {"push": "warn"}
    assert "It holds a push of 0.34 kN" in worst(result, "push").message
    assert [check(totem(3, lamp(3, 30), push=f"{kn} kN")).verdict for kn in (0.34, 0.35)] == [
        "pass",
        "fail",
    ]
    assert check(totem(3, lamp(3, 30), push=None, foot={"ballast": 45})).verdict == "pass"


def test_every_tower_is_pushed_however_many_there_are(check):
    """One far from the first is weak: 1.5 x 1 kN at 1 m nearly all goes to its own foot."""
    row = frame([(3 * n, 0) for n in range(7)], [(n, n + 1) for n in range(1, 7)], 6, foot=HEAVY)
    row |= {"site": "outdoor", "wind": 0}
    named(row, "T7")["supports"][0]["moment_limit"] = "1 kNm"
    assert check(row, advice=False).passes
    found = worst(check(row | {"push": "1 kN"}, advice=False), "base")
    assert (found.status, found.subject) == ("fail", "T7 base")
    assert "a push on T7" in found.message


def test_loads_that_balance_each_other_on_a_tower_must_go_up_together(check):
    pair = (lamp(3, 200, offset=[x, 0, 0], name=name) for x, name in ((1, "Left"), (-1, "Right")))
    result = check(totem(3, *pair, foot={"ballast": 1000, "moment_limit": "2 kNm"}))
    assert flagged(result) == {"hanging-order": "warn"}
    assert "loads that balance each other" in worst(result, "hanging-order").message
    assert "Left with Right" in " ".join(result.hanging_orders[0].steps)


def test_an_offset_on_a_straight_flown_truss_is_unverified(check):
    result = check(bar([4], (0, 4), load(1, 100, offset=[1, 0.3, 0])))
    assert flagged(result) == {"offset": "unverified"}
    assert loads_kg(result) == pytest.approx([62, 62])


def test_a_fixed_end_takes_the_twist_of_an_offset(check):
    result = check(bar([2], [{"at": 0, "type": "fixed"}], load(2, 100, offset=[0, 0.4, 0])))
    assert result.verdict == "pass"
    assert "0.60 kNm of torsion" in worst(result, "torsion").message


def test_an_offset_moves_load_about_a_flown_frame_and_can_tip_it(check):
    """The frame is 4 m deep, and its own 120 kg holds 0.9 x 240 kg m about its edge."""

    def rig(kg, aside):
        return box(6, 4, load(3, kg, offset=[0, aside, 0]), joint={"moment_limit": "20 kNm"})

    assert loads_kg(check(rig(100, 1))) == pytest.approx([67.5, 67.5, 42.5, 42.5])
    assert [check(rig(kg, -1), advice=False).passes for kg in (143, 145)] == [True, False]


def test_a_header_between_sleeves_cannot_hold_a_twist_but_a_box_can(check):
    more = {"joint": {"type": "sleeve"}, "foot": HEAVY}
    aside, under = (lamp(2, 50, offset=each) for each in ([0, 0.4, 0], [0, 0, -0.4]))
    assert flagged(check(goalpost(6, 4, aside, **more))) == {"offset": "unverified"}
    assert check(goalpost(6, 4, under, **more)).verdict == "pass"
    assert check(four_towers(6, 4, 4, aside, **more)).verdict == "pass"


def test_an_upright_that_hangs_is_checked_like_any_truss(check):
    def rig(at, kg=100):
        return bar([3], (at,), load(0, kg), rake=90)

    assert [check(rig(at)).verdict for at in (3, 2.9)] == ["pass", "pass"]
    assert flagged(check(rig(1.5)))["upright"] == "unverified"
    assert flagged(check(rig(3, 10_000)))["chord"] == "fail"


def test_outdoors_a_truss_that_also_hangs_from_the_roof_is_flown(check):
    rig = hang(goalpost(6, 4, wind=5, storm=5, foot=HEAVY), 1, 4, 1)
    assert check(rig).verdict == "pass"
    del named(rig, "Sub")["supports"][1]["hung_from"]
    assert flagged(check(rig)) == {"wind": "unverified"}


def test_what_hangs_must_stay_up_with_the_strike_loads_down(check):
    loads = lamp(3, 30), lamp(0.2, 100, strike=True)
    rig = hang(goalpost(6, 4, wind=5, foot=HEAVY), 2, 2, 1, *loads)
    named(rig, "Sub")["length"] = 3
    result = check(rig)
    assert (result.passes, result.storm_limit_ms) == (True, 0)
    assert flagged(check(rig | {"storm": "5 m/s"}))["wind"] == "fail"


def test_twists_that_cancel_still_call_for_ballast(check):
    def needs(*sides):
        signs = (lamp(1, 1, 1, offset=[0, y, 0]) for y in sides)
        return ballast_kg(check(totem(1, *signs, wind=20, foot={"friction": 0.2})))["T base"]

    assert needs(2, -2) >= needs(2) > 1000
