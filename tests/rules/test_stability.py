"""Tipping, counterweights and hanging order.

Most use 7 m of F34 on supports at 0 and 5 m. About the second, G_out is 12 and G_in 75 kg m, so
D = 13.2 + 1.5 Q_out and S = 67.5.
"""

import copy
import re

import pytest

from tests.rigs import bar, box, flagged, load, loads_kg, of_rule, plan, spread, truss, worst


def boom(tip, *inner, ballast=(), **more):
    return bar(7, (0, 5), load(7, tip, name="Tip"), *inner, counterweights=list(ballast), **more)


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


RELIEVED = bar(
    12, (2, 10), load(0, 200, name="Left"), load(12, 200, name="Right"), load(6, 660, name="Centre")
)


def test_the_arms_relieve_the_span(check):
    result = check(RELIEVED)
    assert result.exit_code == 0
    messages = " ".join(each.message for each in of_rule(result, "hanging-order"))
    assert "Without Left and Right, the coupler check of T is at 145%" in messages
    (order,) = result.hanging_orders
    assert order.steps == (
        "Hang Left at 0.00 m and Right at 12.00 m together.",
        "Hang Centre at 6.00 m.",
    )


def test_an_arm_relieves_the_far_support(check):
    """H1 carries 12.6 + 160 kg, less 6 kg while the tip hangs."""
    result = check(bar(7, ({"at": 0, "wll": 170}, 5), load(7, 15, name="Tip"), load(1, 200)))
    assert flagged(result) == {"hanging-order": "warn"}
    assert result.hanging_orders[0].steps[0] == "Hang Tip at 7.00 m."


@pytest.mark.parametrize(
    "rig",
    [
        RELIEVED,
        boom(100, load(1, 25, name="A"), load(2, 10, name="B"), ballast=[load(0, 42, name="Sand")]),
        bar(12, (3, 9), *(load(at, 60, name=f"L{n}") for n, at in enumerate((0, 1, 5, 11, 12)))),
    ],
)
def test_every_step_of_an_order_passes(check, rig):
    (order,) = check(rig).hanging_orders
    hung = set()
    for step in (part for text in order.steps for part in text.split(", then ")):
        hung |= set(re.findall(r"(\w+) at ", step))
        partial = copy.deepcopy(rig)
        (own,) = partial["trusses"]
        for key in ("loads", "counterweights"):
            own[key] = [each for each in own.get(key, ()) if each["name"] in hung]
        assert check(partial).exit_code == 0, step
    assert own["loads"] == rig["trusses"][0]["loads"]


def test_many_loads_go_up_by_zone(check):
    inner = load([round(0.05 * n, 2) for n in range(1, 71)], 2)
    assert check(boom(100, inner)).hanging_orders[0].steps == (
        "Hang all inner loads of T at once.",
        "Hang all overhanging loads of T at once.",
    )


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
