"""Tipping and counterweights.

Most use 7 m of F34 on supports at 0 and 5 m. About the second, G_out is 12 and G_in 75 kg m, so
D = 13.2 + 1.5 Q_out and S = 67.5.
"""

import re

import pytest

from tests.rigs import bar, boom, box, flagged, load, loads_kg, of_rule, plan, spread, truss, worst


def required(result):
    return [support.counterweight_required_kg for support in result.supports]


def test_a_light_load_needs_nothing(check):
    result = check(boom(18))
    assert result.verdict == "pass"
    assert required(result) == [0, 0]
    assert worst(result, "counterweight").utilisation == pytest.approx(67.2 / 67.5)
    assert worst(result, "tipping").utilisation == pytest.approx(13.2 / 67.5)


def test_just_past_that_the_whole_payload_needs_a_counterweight(check):
    result = check(boom(18.2))
    assert flagged(result) == {"counterweight": "fail"}
    assert required(result) == pytest.approx([1.5 * 18.2 * 2 / 5, 0])
    assert "11 kg at H1" in worst(result, "counterweight").message


def test_a_rig_that_tips_has_no_loads(check):
    result = check(boom(100))
    assert loads_kg(result) == [None, None]
    assert result.trusses[0].moment_max_knm is None
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("at", "kg", "passes"), [(0, 60, True), (0, 59.9, False), (2, 100, True), (2, 99, False)]
)
def test_a_counterweight_counts_in_full_at_its_real_lever(check, at, kg, passes):
    result = check(boom(100, ballast=[load(at, kg)]))
    assert flagged(result) == ({} if passes else {"counterweight": "fail"})
    assert required(result) == pytest.approx([60, 0])


def test_a_counterweight_beyond_the_pivot_overturns(check):
    assert required(check(boom(100, ballast=[load(6, 50)])))[0] == pytest.approx(1.5 * 250 / 5)


def test_a_spread_load_is_cut_at_the_pivot(check):
    result = check(bar(7, (0, 5), spread(4, 7, 100)))
    assert required(result)[0] == pytest.approx((1.5 * 200 - 0.9 * 50) / 5)


def test_inner_loads_can_hold_it_with_a_warning(check):
    result = check(boom(100, load(1, 69, name="Inner")))
    assert flagged(result) == {"hanging-order": "warn"}
    assert required(result) == [0, 0]
    assert result.hanging_orders[0].steps == ("Hang Inner at 1.00 m.", "Hang Tip at 7.00 m.")
    assert required(check(boom(100, load(1, 68))))[0] == pytest.approx((300 - 0.9 * 272) / 5)


@pytest.mark.parametrize(("kg", "expected"), [(42, {"hanging-order": "warn"}), (60, {})])
def test_a_counterweight_that_needs_the_inner_loads_warns(check, kg, expected):
    assert flagged(check(boom(100, load(1, 25), ballast=[load(0, kg)]))) == expected


@pytest.mark.parametrize(("back", "tips"), [(4.4, True), (4.43, False)])
def test_the_back_span_must_be_a_tenth_longer_than_the_arm(check, back, tips):
    assert flagged(check(bar(back + 4, (0, back)))) == ({"tipping": "fail"} if tips else {})


def test_a_bare_truss_that_tips_is_unverified_with_enough_counterweight(check):
    """G_out is 48 and G_in 27 kg m, so it lacks 52.8 - 24.3 = 28.5 kg m at a lever of 3 m."""
    result = check(bar(7, (0, 3), counterweights=[load(0, 9.6)]))
    assert (result.exit_code, flagged(result)["tipping"]) == (3, "unverified")
    assert required(result) == pytest.approx([9.5, 0])
    assert flagged(check(bar(7, (0, 3), counterweights=[load(0, 9.4)])))["tipping"] == "fail"
    assert flagged(check(bar(7, (0, 3), load(0, 200))))["tipping"] == "fail"


def test_heavy_self_weight_adds_to_the_counterweight(check):
    result = check(bar(7, (0, 3), load(7, 10)))
    assert required(result)[0] == pytest.approx((52.8 + 60 - 24.3) / 3)


@pytest.mark.parametrize(
    "held", [(), (3,), ({"at": 3, "type": "clamp"},), ({"at": 3, "type": "stand"},)]
)
def test_a_truss_on_one_support_or_none_never_passes(check, held):
    result = check(bar(6, held, load(3, 10)))
    assert result.exit_code == 1
    assert re.search(r"\bT\b", result.findings[0].message)


def test_a_clamp_holds_the_truss_down(check):
    result = check(bar(7, ({"at": 0, "type": "clamp"}, 5), load(7, 100)))
    assert result.verdict == "pass"
    assert loads_kg(result)[0] == pytest.approx((75 - 12 - 200) / 5)


def test_a_dynamic_factor_on_everything_tips_nothing(check):
    result = check(boom(100, settings={"dynamic_factor": 1.5}))
    assert required(result) == pytest.approx([60, 0])


def test_a_frame_tips_about_an_edge_of_its_supports(check):
    """Hoists at x = 0 and 5 of 7 m. The cross trusses weigh 24 kg each, and the joints 10."""
    rig = box(7, 4, load(7, 100), joint={"weight": 10})
    for each in rig["trusses"][:2]:
        each["supports"][1]["at"] = 5
    rig["trusses"][1]["loads"] = [load(7, 100)]
    result = check(rig)
    assert required(result) == pytest.approx([60, 0, 60, 0])
    assert "about DS H2 and US H2" in worst(result, "counterweight").message
    tipping = (1.1 * (24 + 44 * 2)) / (0.9 * (150 + 44 * 5))
    assert worst(result, "tipping").utilisation == pytest.approx(tipping)
    for each in rig["trusses"][:2]:
        each["counterweights"] = [load(0, 60)]
    assert check(rig).exit_code == 0


def test_a_frame_that_folds_is_named(check):
    halves = truss(4, (0,), name="Left"), truss(4, (4,), name="Right", start=[4, 0, 0])
    result = check(plan(*halves, joints=[{"connects": {"Left": 4, "Right": 0}, "type": "pinned"}]))
    assert "Left and Right can fold" in worst(result, "tipping").message
    assert (result.verdict, loads_kg(result)) == ("fail", [None, None])


def test_a_frame_on_supports_in_one_line_tips(check):
    arm = truss(2, (), name="Arm", start=[3, 0, 0], heading=90)
    result = check(plan(truss(6, (0, 6)), arm, joints=[{"connects": {"T": 3, "Arm": 0}}]))
    assert flagged(result)["tipping"] == "fail"


def sub_on_the_arm(kind, **more):
    held = [{"at": 0, "type": kind, "hung_from": {"T": 7}}, {"at": 4, "type": "rope"}]
    below = truss(4, held, load(0, 88), name="Sub", start=[7, 0, -1], heading=90)
    stands = [{"at": at, "type": "stand"} for at in (0, 5)]
    return plan(truss(7, stands), below, **more)


def test_a_truss_hung_on_an_arm_is_its_payload(check):
    assert required(check(sub_on_the_arm("rope")))[0] == pytest.approx(1.5 * 100 * 2 / 5)


def test_a_dynamic_factor_on_the_arm_alone_overturns(check):
    result = check(sub_on_the_arm("hoist", dynamic_factor=1.5))
    assert required(result)[0] == pytest.approx(1.5 * 150 * 2 / 5)


def test_a_large_pinned_grid_still_finds_its_counterweight(check):
    """It has too many ways to fold to list. One truss overhangs its last hoist by 2 m."""
    size, trusses, joints = 6, [], []
    for i in range(size):
        held = [{"at": 3 * j} for j in range(size)]
        trusses.append(truss(15, held, name=f"X{i}", start=[0, 3 * i, 0]))
        trusses.append(truss(15, (), name=f"Y{i}", start=[3 * i, 0, 0], heading=90))
        joints += [
            {"connects": {f"X{i}": 3 * j, f"Y{j}": 3 * i}, "type": "pinned"} for j in range(size)
        ]
    assert check(plan(*trusses, joints=joints)).verdict == "pass"
    trusses[0] |= {"length": 19, "loads": [load(19, 2000)]}
    assert flagged(check(plan(*trusses, joints=joints)))["counterweight"] == "fail"


def test_an_outrigger_names_the_supports_that_it_rolls_about(check):
    arm = truss(2, (), load(2, 5), name="Arm", start=[3, 0, 0], heading=90)
    result = check(plan(truss(6, (0, 6)), arm, joints=[{"connects": {"T": 3, "Arm": 0}}]))
    assert "Arm can tip about H1 and H2" in worst(result, "tipping").message
    assert not of_rule(result, "counterweight")


@pytest.mark.parametrize(
    ("rig", "code"),
    [
        (boom(100, ballast=[load(0, "unknown")]), 3),
        (boom(100, load(1, "unknown")), 3),
        (boom(100, load(6, "unknown")), 1),
        (bar(7, (0, 3), counterweights=[load(0, "unknown")]), 3),
        (bar(7, (0, 3), load(0, "unknown")), 1),
    ],
)
def test_an_unknown_weight_that_might_hold_it_is_unverified(check, rig, code):
    assert check(rig).exit_code == code


def test_it_says_how_much_more_counterweight(check):
    found = worst(check(boom(100, ballast=[load(2.5, 50)])), "counterweight")
    assert "60 kg at H1. The plan has what counts as 25 kg there" in found.message
    assert found.hint.startswith("Add 35 kg at H1.")
    assert "No counterweight is needed" in worst(check(boom(5)), "counterweight").message


def test_the_counterweight_goes_at_the_farthest_support(check):
    result = check(bar(7, (0, 2, 5), load(7, 100)))
    assert required(result) == pytest.approx([60, 0, 0])
    assert "about H3 " in worst(result, "counterweight").message


def test_a_support_that_falls_with_the_arm_is_no_pivot(check):
    assert "about H2 and Sub H2 " in worst(check(sub_on_the_arm("rope")), "counterweight").message


def test_a_drop_that_rises_with_its_truss_takes_no_counterweight(check):
    """Sub hangs behind H1, where it rises most."""
    drop = [{"at": 0, "type": "rope", "hung_from": {"T": 0}}, {"at": 2, "type": "rope"}]
    below = truss(2, drop, name="Sub", start=[0, 0, -1], heading=90)
    result = check(plan(truss(8, (1, 6), load(8, 200)), below))
    assert required(result) == pytest.approx([(600 - 0.9 * 6 * 6) / 5, 0, 0, 0])


def test_the_warning_names_what_overhangs(check):
    rig = boom(
        100, load(1, 25, name="In"), load(5, 1, name="Pivot"), ballast=[load(0, 45), load(6, 1)]
    )
    assert "tipping. Tip must not hang" in worst(check(rig), "hanging-order").message


def test_a_truss_that_tips_bare_is_still_told_what_its_load_needs(check):
    result = check(bar(7, (0, 3), load(7, 10)))
    assert flagged(result) == {"tipping": "fail", "counterweight": "fail"}


def test_about_a_lone_support_no_counterweight_is_offered(check):
    found = worst(check(bar(7, (2,), load(0, 200))), "counterweight")
    assert found.message == "The load tips T about H1."


@pytest.mark.parametrize(
    ("rig", "stays_up"),
    [
        (bar(8, (4, 8), load([0, 8], 50)), False),
        (bar(7, (0, 5, 7), load(7, 100), counterweights=[load(0, 60)]), True),
    ],
)
def test_what_is_merely_balanced_does_not_stay_up_and_what_is_weighted_does(check, rig, stays_up):
    assert check(rig, lose_support=True).lost_supports[-1].stays_up == stays_up


def test_a_truss_that_can_fall_either_way_gets_one_finding(check):
    """On one central support each half holds the other: 1.1 G against 0.9 G."""
    [found] = check(bar([3], (1.5,))).findings
    assert (found.rule, found.utilisation) == ("tipping", pytest.approx(1.1 / 0.9))
