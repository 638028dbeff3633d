"""What a plan leaves out, or a source does not cover, is tried or becomes a finding."""

import random

import pytest

from tests.rigs import bar, flagged, load, loose, of_rule, plan, spread, truss, worst

ROPES = [{"at": 0, "type": "rope"}, {"at": 8, "type": "rope"}]


@pytest.mark.parametrize(("factor", "expected"), [(1.7, {}), (1.8, {"dynamic": "warn"})])
def test_a_stated_factor_is_tried_on_ropes(check, factor, expected):
    """4.5 x 8 / 4 + 0.081 x 8 = 9.65 kNm, against 35.71 x 0.48 = 17.14: room for 1.776."""
    rig = bar([3, 2, 3], ROPES, load(4, 300), settings={"dynamic_factor": factor})
    assert flagged(check(rig)) == expected


def test_one_hoist_below_does_not_excuse_the_ropes_above(check):
    drops = [{"at": at, "hung_from": {"T": at + 1}, "weight": 1} for at in (0, 1)]
    below = truss([1], drops, name="B", start=[1, 0, -2])
    result = check(plan(truss([3, 2, 3], ROPES, load(4, 300)), below, dynamic_factor=3))
    assert flagged(result) == {"dynamic": "warn"}


def pinned(kg, kind="pinned"):
    cross = truss([2], (2,), load(1, kg), name="B", start=[1, 0, 0], heading=90)
    joint = {"connects": {"T": 1, "B": 0}, "type": kind}
    return plan(truss([2], (0, 2), product="F44P"), cross, joints=[joint], dynamic_factor=1)


@pytest.mark.parametrize(("kg", "expected"), [(90, {}), (91, {"joint": "warn"})])
def test_an_unrated_pin_warns_above_5_percent_of_the_weaker_truss(check, kg, expected):
    """0.05 x 15.2 = 0.76 kN, of which B's own weight is 0.081: that leaves 90.5 kg."""
    assert flagged(check(pinned(kg))) == expected


def test_making_it_rigid_does_not_hide_the_force(check):
    assert flagged(check(pinned(120, "rigid")))["joint"] == "warn"
    assert "joint" not in flagged(check(pinned(20, "rigid")))


def stacked(limit, aside=0.0, **more):
    """Two trusses of 36 kg, one over the other, each with 100 kg on either hoist."""
    upper = truss([3, 3], [{"at": 0, "weight": 10, "point_limit": limit}, 6], load(2, 123))
    lower = truss(
        [3, 3], [{"at": 0, "weight": 10}, 6], load(2, 123), name="B", start=[0, aside, -2]
    )
    return plan(upper, lower, **({"dynamic_factor": 1} | more))


def test_supports_on_one_anchor_add_up_against_the_lowest_limit(check):
    result = check(stacked(219))
    first = result.anchors[0]
    assert (first.supports, first.limit_kg) == (("H1", "B H1"), 219)
    assert (first.vertical_kg, first.horizontal_kg) == pytest.approx((220, 0))
    assert flagged(result) == {"roof-point": "fail"}
    assert check(stacked(221)).verdict == "pass"
    assert check(stacked(219, aside=0.05)).verdict == "fail"
    assert check(stacked(219, aside=0.06)).verdict == "pass"


def test_a_shared_anchor_is_tried_with_what_the_plan_leaves_out(check):
    for limit, expected in ((259, {"roof-point": "warn"}), (261, {})):
        rig = stacked(limit)
        del rig["dynamic_factor"]
        assert flagged(check(rig)) == expected


def test_trusses_that_are_not_placed_share_no_anchor(check):
    rig = stacked(219)
    del rig["trusses"][1]["start"]
    result = check(rig)
    assert (result.verdict, len(result.anchors)) == ("pass", 4)


def test_bridle_legs_add_up_as_forces(check):
    """Legs at 45 degrees from either side: 2 x 50 kg down, and the sideways pulls cancel."""
    held = [
        {"at": at, "weight": 0, "bridle": {"anchors": anchors, "apex_height": 2, "wll": 500}}
        for at, anchors in ((0, [[2, 0, 4], [-2, 0, 4]]), (4, [[2, 0, 4], [6, 0, 4]]))
    ]
    shared, outer, _ = check(bar([4], held, load(2, 176))).anchors
    assert (shared.vertical_kg, shared.horizontal_kg) == pytest.approx((100, 0))
    assert (outer.vertical_kg, outer.horizontal_kg) == pytest.approx((50, 50))


@pytest.mark.parametrize(("kg", "verdict"), [(1000, "pass"), (1010, "unverified")])
def test_a_supports_whole_load_is_held_to_twice_the_shear(check, kg, verdict):
    """2 x 7.6 kN, less 0.091 kN of truss, is 1007 kg."""
    assert check(bar([3], (0.5, 2.5), load([0.5, 2.5], kg), product="F33")).verdict == verdict


def test_bracing_counts_as_no_closer_than_a_metre(check):
    for bracing in (0.2, 1):
        result = check(bar([3, 3], (0, 6), spread(0, 6, 50), product="F42", bracing=bracing))
        moment = (1.35 * 0.025 + 1.5 * 0.5) * 36 / 8
        assert worst(result, "chord").utilisation == pytest.approx(moment / 0.35 / 27.70, rel=3e-3)


def test_a_long_piece_is_checked_with_couplers_anywhere(check):
    assert flagged(check(bar([6], (0, 6), load(3, 720)))) == {"coupler": "fail"}
    assert flagged(check(bar([6], (0, 6), load(3, 20)))) == {"coupler": "warn"}
    assert check(bar([5], (0, 5), load(3, 20))).verdict == "pass"
    assert check(bar([9], (0, 9), load(3, 20), product="BBT-800x800")).verdict == "pass"


@pytest.mark.parametrize(("kg", "expected"), [(645, {}), (655, {"coupler": "warn"})])
def test_a_load_by_an_unknown_coupler_is_tried(check, kg, expected):
    """(10.42 - 0.088 x 4.5) / 1.5 = 6.68 kN, or 681 kg, of which 95% is 647 kg."""
    result = check(bar(6, (0, 6), load(3, kg), product="KV4-290"))
    assert {r: s for r, s in flagged(result).items() if r != "chord"} == expected


@pytest.mark.parametrize(
    ("rig", "expected"),
    [
        (bar(6, (0, 6), product="KV4-290", rake=2), "unverified"),
        (bar(6, (0, 6), product="KV4-290"), None),
        (bar(18, (0, 18)), None),
        (bar(18.1, (0, 18.1)), "warn"),
        (bar(6, [{"at": 0, "type": "fixed"}], product="F44P"), None),
        (bar(6.1, [{"at": 0, "type": "fixed"}], product="F44P"), "warn"),
    ],
)
def test_use_beyond_the_source(check, rig, expected):
    assert flagged(check(rig)).get("scope") == expected


def test_a_spread_load_that_is_mostly_on_an_arm_still_needs_the_inner_loads(check):
    rig = bar(7, (0, 5), spread(4.8, 7, 40), load(1, 200))
    assert flagged(check(rig)) == {"hanging-order": "warn"}


def test_an_even_load_bends_the_chords_between_nodes(check):
    """w pitch^2 / 24 on each chord, less the quarter that tables cover."""
    w, own = 1.5 * 10, 1.35 * 0.075
    chord = (w + own) * 9 / 8 / 0.7 / 52.45
    expected = chord**1.3 + w * 0.83**2 / 24 / 0.6163 - 0.25
    result = check(bar([3], (0, 3), spread(0, 3, 1000), product="F44P"))
    assert worst(result, "node").utilisation == pytest.approx(expected, rel=1e-4)


def test_a_cable_is_no_load_between_nodes(check):
    for product in ("F34", "KV4-290"):
        result = check(bar([3, 3], (0, 6), spread(0, 6, 5), spread(1, 2, 5), product=product))
        assert result.verdict == "pass"


PRODUCTS = "F33", "F34", "F34P", "F44", "F44P", "KV4-290"


def grossly_overloaded(result):
    return any((each.utilisation or 0) > 1.5 for each in result.findings)


@pytest.mark.parametrize("seed", range(12))
def test_spreading_a_load_10_mm_further_never_makes_a_gross_overload_pass(check, seed):
    pick = random.Random(seed)
    product, kg, start = pick.choice(PRODUCTS), pick.uniform(700, 1500), pick.uniform(0.2, 0.7)

    def over(extent):
        run = {"from": start, "to": start + extent, "weight": f"{kg:.0f} kg"}
        return check(bar([3], (0, 3), run, product=product))

    assert grossly_overloaded(over(0.5)) or over(0.5).verdict != "pass"
    assert over(0.51).verdict != "pass"
    for extent in (pick.uniform(0.05, 2.2) for _ in range(8)):
        assert not grossly_overloaded(over(extent)) or over(extent + 0.01).verdict != "pass"


@pytest.mark.parametrize("seed", range(12))
def test_more_weight_in_a_span_never_makes_an_overload_pass(check, seed):
    pick = random.Random(seed)
    kind, product = pick.choice(["hoist", "rope", "stand", "clamp"]), pick.choice(PRODUCTS)
    held = [{"at": at, "type": kind, "wll": 1000} for at in (0.5, 4.5, 8.5)]
    at, hang = pick.choice([4.5, pick.uniform(1, 8)]), pick.choice([load, loose])
    gross = False
    for kg in (100 * 1.5**step for step in range(10)):
        result = check(bar([3, 3, 3], held, hang(at, kg), product=product))
        assert not gross or result.verdict != "pass"
        gross |= grossly_overloaded(result)
    assert gross


@pytest.mark.parametrize("kind", ["hoist", "rope", "stand", "clamp"])
def test_one_more_bay_never_makes_an_overload_pass(check, kind):
    """5 mm out of level, bays of 2 m of F44P put well over a tonne on one support."""
    kg_per_m = random.Random(kind).uniform(180, 220)
    for bays in (5, 6, 11, 12, 13, 24, 25):
        held = [{"at": 2 * n, "type": kind, "wll": 500} for n in range(bays + 1)]
        result = check(bar(2 * bays, held, spread(0, 2 * bays, kg_per_m), product="F44P"))
        assert of_rule(result, "level")[0].status != "pass", bays


@pytest.mark.parametrize(("limit", "expected"), [(225, {"roof-point": "warn"}), (227, {})])
def test_a_shared_anchor_is_tried_with_the_arms_unloaded(check, limit, expected):
    """H1 has 100 + 11.25 kg, less the 5 kg that the tip takes off it. The point has 115 kg."""
    held = [{"at": 0, "weight": 0, "point_limit": limit}, 4]
    beside = {"position": [0, 0, -3], "wll": 500, "weight": 0, "loads": [{"weight": 115}]}
    rig = plan(truss([5], held, load(2, 200), load(5, 20)), points=[beside], dynamic_factor=1)
    assert flagged(check(rig)) == expected
