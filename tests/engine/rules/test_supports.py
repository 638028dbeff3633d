"""Supports, roof points, hoist classes and dynamics. A hoist of `hoisted` has 24 + kg / 2."""

import pytest

from tests.rigs import bar, flagged, load, loads_kg, of_rule, plan, truss, worst


def hoisted(kg, settings=None, moves=False, **support):
    held = [{"at": at} | support for at in (0, 8)]
    return bar(8, held, load(4, kg), settings=settings, product="F34", moves=moves)


def test_a_wll_may_be_reached_but_not_passed(check):
    assert worst(check(hoisted(152, wll=100)), "support").utilisation == pytest.approx(1)
    assert check(hoisted(152, wll=100)).verdict == "pass"
    found = worst(check(hoisted(152.02, wll=100)), "support")
    assert found.status == "fail"
    assert "100.1 kg, 101% of its WLL of 100 kg" in found.message


def test_a_clamp_that_holds_down_is_held_to_its_wll(check):
    held = ({"at": 0, "type": "clamp", "wll": 25, "point_limit": 25}, 5)
    result = check(bar(7, held, load(7, 100)))
    assert worst(result, "support").utilisation == pytest.approx(27.4 / 25)
    assert worst(result, "roof-point").utilisation == pytest.approx(27.4 / 25)


def test_a_hoists_weight_goes_to_the_roof_only(check):
    result = check(hoisted(152, weight=32, point_limit=130))
    assert (result.supports[0].load_kg, result.supports[0].roof_kg) == pytest.approx((100, 132))
    assert worst(result, "roof-point").utilisation == pytest.approx(132 / 130)
    assert flagged(result) == {"roof-point": "fail"}
    assert result.total_kg == pytest.approx(264)


def test_hoists_with_no_wll_get_one_warning_a_plan(check):
    trusses = [
        truss(6, (), name=name, supports=[{"at": 0}, {"at": 6, "type": "rope"}]) for name in "AB"
    ]
    assert [(each.rule, each.status) for each in check(plan(*trusses)).findings] == [
        ("support", "warn")
    ]


@pytest.mark.parametrize("kind", ["stand", "clamp"])
def test_so_do_stands_and_clamps(check, kind):
    bare = [{"at": at, "type": kind} for at in (0, 6)]
    assert flagged(check(bar(6, (), supports=bare))) == {"support": "warn"}


def test_a_slack_hoist_warns_and_the_load_is_shared_again(check):
    result = check(bar(9, (0, 8, 9), load(4, 200)))
    assert [support.slack for support in result.supports] == [False, False, True]
    assert loads_kg(result) == pytest.approx([100 + 54 * 3.5 / 8, 100 + 54 * 4.5 / 8, 0])
    assert [each.subject for each in of_rule(result, "slack")] == ["H3"]
    assert flagged(result) == {"slack": "warn"}


def test_a_fixed_support_gives_its_moment(check):
    result = check(bar(2, [{"at": 0, "type": "fixed"}], load(2, 100)))
    assert result.supports[0].moment_knm == pytest.approx(212 * 9.81e-3)


def test_the_dynamic_factor_spares_only_the_hoists_wll(check):
    result = check(hoisted(152, {"dynamic_factor": 1.25}, wll=200, weight=30, point_limit=200))
    assert result.trusses[0].moment_max_knm == pytest.approx(1.25 * (1.5 * 1.52 * 2 + 0.081 * 8))
    assert worst(result, "support").utilisation == pytest.approx(100 / 200)
    assert worst(result, "roof-point").utilisation == pytest.approx(155 / 200)
    assert (result.supports[0].load_kg, result.supports[0].roof_kg) == pytest.approx((100, 130))


def test_it_leaves_alone_what_hangs_from_no_hoist(check):
    result = check(hoisted(152, {"dynamic_factor": 1.25}, type="rope"))
    assert result.trusses[0].moment_max_knm == pytest.approx(1.5 * 1.52 * 2 + 0.081 * 8)


def two_levels(upper, lower, moves=False, **more):
    """The lower truss puts 100 kg on the middle of the upper."""
    held = [{"at": 0, "type": lower, "hung_from": {"T": 4}, "wll": 200}, {"at": 4, "type": "rope"}]
    if lower == "hoist":
        held[0]["class"] = "C1"
    below = truss(4, held, load(0, 88), name="Sub", start=[4, 0, -1], heading=90, moves=moves)
    own = {"type": upper, "point_limit": 200} | ({"class": "D8+"} if upper == "hoist" else {})
    return plan(truss(8, [{"at": at} | own for at in (0, 8)]), below, **more)


@pytest.mark.parametrize(
    ("upper", "lower", "roof_kg", "drop_kg"),
    [("hoist", "rope", 1.5 * 74, 150), ("rope", "hoist", 24 + 1.5 * 50, 100)],
)
def test_it_follows_the_drops_down(check, upper, lower, roof_kg, drop_kg):
    result = check(two_levels(upper, lower, dynamic_factor=1.5))
    assert worst(result, "roof-point").utilisation == pytest.approx(roof_kg / 200)
    assert worst(result, "support", "Sub H1").utilisation == pytest.approx(drop_kg / 200)


@pytest.mark.parametrize(("stated", "factor"), [(None, 1.2), (1.1, 1.2), (1.4, 1.4)])
def test_a_truss_that_moves_gets_at_least_1_2(check, stated, factor):
    rig = hoisted(152, {"dynamic_factor": stated}, moves=True, point_limit=200)
    if stated is None:
        del rig["dynamic_factor"]
    assert worst(check(rig), "roof-point").utilisation == pytest.approx(factor / 2)


@pytest.mark.parametrize(
    ("kg", "support", "warns"),
    [
        (380, {}, False),
        (400, {}, True),
        (400, {"type": "rope"}, False),
        (152, {"point_limit": 119, "weight": 0}, True),
        (152, {"point_limit": 121, "weight": 0}, False),
        (152, {"wll": 101}, False),
    ],
)
def test_it_warns_if_1_2_would_fail(check, kg, support, warns):
    """The coupler allows 474 kg at rest, and 392 kg with 1.2."""
    rig = hoisted(kg, **support)
    assert check(rig).verdict == "pass"
    del rig["dynamic_factor"]
    result = check(rig)
    assert flagged(result) == ({"dynamic": "warn"} if warns else {})
    assert result.utilisation <= 1


OVER_PEOPLE = {"over_people": True}


@pytest.mark.parametrize(
    ("support", "limit_kg"),
    [
        ({"class": "D8", "secondary": True}, 250),
        ({"class": "D8+"}, 500),
        ({"class": "C1"}, 500),
        ({"type": "rope"}, 250),
        ({"type": "rope", "rated_over_people": True}, 500),
    ],
)
def test_over_people_half_the_wll_counts(check, support, limit_kg):
    result = check(hoisted(152, OVER_PEOPLE, wll=500, **support))
    assert worst(result, "support").utilisation == pytest.approx(100 / limit_kg)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("support", "moves", "status"),
    [
        ({}, False, "unverified"),
        ({"secondary": True}, False, "unverified"),
        ({"class": "D8"}, False, "fail"),
        ({"class": "D8", "secondary": True}, False, "pass"),
        ({"class": "D8", "secondary": True}, True, "fail"),
        ({"class": "D8+"}, False, "pass"),
        ({"class": "D8+"}, True, "fail"),
        ({"class": "C1"}, True, "pass"),
    ],
)
def test_what_each_class_may_do_over_people(check, support, moves, status):
    assert check(hoisted(100, OVER_PEOPLE, moves, **support)).verdict == status
    assert check(hoisted(100, None, moves, **support)).verdict == "pass"


@pytest.mark.parametrize(("lower", "status"), [("rope", "fail"), ("hoist", "pass")])
def test_a_truss_on_ropes_is_moved_by_the_hoists_above(check, lower, status):
    result = check(two_levels("hoist", lower, moves=True, over_people=True))
    assert worst(result, "hoist-class", "H1").status == status


@pytest.mark.parametrize(("kind", "wll"), [("D8", 1000), ("D8+", 500)])
def test_a_tonne_over_people_fails_in_either_class(check, kind, wll):
    held = [{"at": 0, "class": kind, "wll": wll}, {"at": 1, "class": "C1"}]
    result = check(bar(1, held, load(0, 997), settings=OVER_PEOPLE))
    assert worst(result, "support", "H1").utilisation == pytest.approx(2)


@pytest.mark.parametrize(
    "rig",
    [
        bar(8, (0, 8), load(4, "unknown")),
        bar(8, (0, 8), {"from": 0, "to": 8, "weight": "unknown"}),
        bar(8, (0, 8), counterweights=[load(0, "unknown")]),
        hoisted(10, weight="unknown"),
        hoisted(10, {"unresolved": ["Ask about the video wall"]}),
    ],
)
def test_an_unknown_weight_is_unverified(check, rig):
    result = check(rig)
    assert (result.verdict, result.exit_code) == ("unverified", 3)


def test_a_failure_outranks_an_unknown(check):
    assert check(bar(8, (0, 8), load(4, 900), load(2, "unknown"))).exit_code == 1


def test_losing_each_hoist(check):
    losses = check(bar(12, (0, 4, 12), load(6, 100)), lose_support=True).lost_supports
    assert [(each.name, each.stays_up) for each in losses] == [
        ("H1", True),
        ("H2", True),
        ("H3", False),
    ]
    assert (losses[0].worst_support, losses[0].worst_load_kg) == ("H2", pytest.approx(172 * 6 / 8))
    assert dict(losses[1].loads_kg) == pytest.approx({"H1": 86, "H3": 86})
    assert (losses[2].verdict, losses[2].worst_load_kg) == ("fail", None)


def test_a_dynamic_factor_on_an_arm_may_not_relieve_the_span(check):
    """H1 takes 12.6 + 160 kg, less 40 for the drop at rest, but less 80 with the factor."""
    held = [{"at": 0, "hung_from": {"T": 7}}, {"at": 4, "type": "rope"}]
    below = truss(4, held, load(0, 88), name="Sub", start=[7, 0, -1], heading=90)
    ropes = [{"at": 0, "type": "rope", "wll": 130}, {"at": 5, "type": "rope"}]
    result = check(plan(truss(7, ropes, load(1, 200)), below, dynamic_factor=2))
    assert worst(result, "support", "H1").utilisation == pytest.approx(132.6 / 130)
    assert result.verdict == "fail"


def test_a_truss_balanced_on_one_hoist_does_not_stay_up(check):
    losses = check(bar(12, (0, 6, 12)), lose_support=True).lost_supports
    assert [each.stays_up for each in losses] == [False, True, False]


@pytest.mark.parametrize(
    ("support", "warns", "noted"),
    [
        ({"point_limit": 139, "wll": 250}, True, True),
        ({"point_limit": 141, "wll": 250}, False, True),
        ({"point_limit": 219, "wll": 1000}, True, True),
        ({"point_limit": 221, "wll": 1000}, False, True),
        ({"point_limit": 110, "weight": 5}, False, False),
        ({"point_limit": 110, "type": "rope"}, False, False),
        ({"wll": 101}, False, False),
        ({"wll": 101, "point_limit": 500}, False, True),
    ],
)
def test_a_hoist_with_no_weight_is_not_silently_taken_as_nothing(check, support, warns, noted):
    result = check(hoisted(152, **support))
    assert flagged(result) == ({"unknown": "warn"} if warns else {})
    assert any("No `weight`" in note for note in result.notes) == noted
    assert any("not counting the hoist" in each.message for each in result.checks) == noted


@pytest.mark.parametrize(("above", "below", "warns"), [(80, 200, True), (200, 101, False)])
def test_so_is_one_that_hangs_from_a_truss(check, above, below, warns):
    rig = two_levels("rope", "hoist", dynamic_factor=1)
    rig["trusses"][0]["supports"][0]["wll"] = above
    rig["trusses"][1]["supports"][0]["wll"] = below
    assert flagged(check(rig)) == ({"unknown": "warn"} if warns else {})


def test_a_fixture_type_of_no_weight_is_unknown(check):
    rig = bar(8, (0, 8), {"fixture": "Spot", "at": 4}, settings={"fixtures": {"Spot": 0}})
    assert check(rig).verdict == "unverified"


def test_the_words_for_holding_down_and_lifting_off(check):
    down = check(bar(7, ({"at": 0, "type": "clamp"}, 5), load(7, 100)))
    assert [" holds down " in worst(down, "support", name).message for name in ("H1", "H2")] == [
        True,
        False,
    ]
    for kind, words in (("stand", "lifts off"), ("rope", "goes slack")):
        result = check(bar(9, (0, 8, {"at": 9, "type": kind}), load(4, 200)))
        assert words in worst(result, "slack").message


def test_the_dynamic_warning_counts_a_stated_tolerance(check):
    """The middle hoist has 250 kg, or 369 kg out of level, and 443 kg with 1.2."""
    held = (0, {"at": 4, "point_limit": 420, "weight": 0}, 8)
    rig = plan(truss(8, held, {"from": 0, "to": 8, "weight": "44 kg/m"}), level_tolerance="5 mm")
    found = worst(check(rig), "dynamic")
    assert "the level check of H2 is at 105%" in found.message


def test_only_the_hoist_whose_point_is_nearly_full_is_asked_for_its_weight(check):
    held = [{"at": at, "point_limit": kg} for at, kg in ((0, 105), (8, 900))]
    result = check(bar(8, held, load(4, 152)))
    assert [each.subject for each in of_rule(result, "unknown")] == ["H1"]


@pytest.mark.parametrize(("show", "subject"), [("Gala", "Gala"), ("", "The plan")])
def test_what_is_unresolved_is_named_after_the_show(check, show, subject):
    result = check(hoisted(10, {"show": show, "unresolved": ["Ask the venue"]}))
    assert worst(result, "unknown").subject == subject
