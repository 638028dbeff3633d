"""Loads on supports of their own, and ropes that are not plumb."""

import math
from itertools import product

import numpy as np
import pytest

from rigcheck import InputError
from rigcheck.engine.load_cases import broken
from tests.rigs import bar, case_of, flagged, load, plan, spread, truss, worst


def point(kg=600, **more):
    found = {"name": "PA", "position": [-8, 1, 9], "wll": 1000, "weight": 55}
    found |= {"loads": [{"name": "Array", "weight": kg}]} | more
    return {key: value for key, value in found.items() if value is not None}


def alone(*points, **settings):
    return {"points": list(points)} | settings


def test_600_kg_on_a_lone_tonne_hoist(check):
    result = check(alone(point(point_limit=1500)))
    (found,) = result.supports
    assert (result.verdict, result.utilisation, result.total_kg) == ("pass", 0.6, 655)
    assert (found.truss, found.at_m, found.position) == (None, None, (-8, 1, 9))
    assert (found.load_kg, found.roof_kg, result.anchors[0].vertical_kg) == (600, 655, 655)


@pytest.mark.parametrize(
    ("given", "settings", "expected"),
    [
        (point(1001), {}, {"support": "fail"}),
        (point(wll=None), {}, {"support": "warn"}),
        (point("unknown"), {}, {"unknown": "unverified"}),
        (point(loads=None), {}, {"slack": "warn"}),
        (point(point_limit=774), {}, {"dynamic": "warn"}),
        (point(point_limit=776), {}, {}),
        (point(point_limit=774), {"dynamic_factor": 1.2}, {"roof-point": "fail"}),
        (point(point_limit=774, moves=True), {}, {"roof-point": "fail"}),
        (point(point_limit=719, weight=None), {"dynamic_factor": 1}, {"unknown": "warn"}),
        (point(point_limit=721, weight=None), {"dynamic_factor": 1}, {}),
        (point(type="rope"), {"dynamic_factor": 2}, {"dynamic": "warn"}),
        (point(), {"over_people": True}, {"support": "fail", "hoist-class": "unverified"}),
        (point(moves=True, **{"class": "D8+"}), {"over_people": True}, {"hoist-class": "fail"}),
        (point(), {"site": "outdoor"}, {"wind": "unverified"}),
        (point(anchor=[-7, 1, 12]), {}, {"angled-hang": "unverified"}),
        (point(990), {"allowances": {"clamp": 2, "cable": "1%"}}, {"support": "fail"}),
    ],
)
def test_a_point_gets_every_rule_of_a_support(check, given, settings, expected):
    assert flagged(check(alone(given, **settings))) == expected


def test_a_point_on_a_bridle(check):
    """Two 3-4-5 legs, each with 5/8 of 655 kg."""
    bridle = {"anchors": [[-11, 1, 14], [-5, 1, 14]], "apex_height": 10, "wll": 400}
    result = check(alone(point(bridle=bridle), dynamic_factor=1))
    assert worst(result, "bridle").utilisation == pytest.approx(655 * 5 / 8 / 400)


def test_points_share_an_anchor_only_where_they_are_placed(check):
    for position, verdict in (([0, 0, 9], "fail"), (None, "pass")):
        both = (point(name=name, position=position, point_limit=1000) for name in "AB")
        assert check(alone(*both)).verdict == verdict


def test_a_point_under_a_truss_loads_it(check):
    """Only the point's load hangs from a hoist, so only that takes the factor."""
    hung = point(200, position=None, hung_from={"T": 1}, seat="node")
    ropes = [{"at": at, "type": "rope"} for at in (0, 4)]
    result = check(plan(truss([4], ropes), points=[hung], dynamic_factor=1.2))
    assert [each.load_kg for each in result.supports] == pytest.approx([203.25, 75.75, 200])
    moment = 1.5 * (2 * 1.2 + 0.55) * 0.75 + 1.35 * 0.06 * 1.5
    assert result.trusses[0].moment_max_knm == pytest.approx(moment)
    assert (result.verdict, len(result.anchors)) == ("pass", 2)


def test_it_is_a_point_load_there(check):
    hung = point(50, position=None, hung_from={"T": 3})
    assert flagged(check(plan(truss([3, 3], (0, 6)), points=[hung]))) == {"load-on-coupler": "fail"}


def test_and_its_hoists_weight_is_tried(check):
    hung = point(100, position=None, weight=None, hung_from={"T": 2})
    held = [{"at": at, "wll": 100} for at in (0, 4)]
    assert flagged(check(plan(truss([4], held), points=[hung]))) == {"unknown": "warn"}


def test_a_lone_hoist_cannot_be_lost(check):
    (lost,) = check(alone(point()), lose_support=True).lost_supports
    assert (lost.stays_up, lost.verdict) == (False, "fail")


def splayed(left, right, *loads, **more):
    held = [
        {"at": 0, "type": "rope", "anchor": left, "wll": 500},
        {"at": 4, "type": "rope", "anchor": right, "wll": 500},
    ]
    return bar([4], held, *loads, **more)


def test_400_lb_on_a_steel_4_ft_out_over_10_ft(check):
    anchors = [["-4 ft", 0, "10 ft"], [f"{4 + 4 * 0.3048} m", 0, "10 ft"]]
    result = check(splayed(*anchors, load([0, 4], f"{400 * 0.45359237 - 12} kg")))
    found = result.supports[0]
    (leg,) = found.legs
    pounds = [kg / 0.45359237 for kg in (found.load_kg, leg.tension_kg, leg.horizontal_kg)]
    assert pounds == pytest.approx([400, 430.8, 160], abs=0.05)
    assert worst(result, "support").utilisation == pytest.approx(leg.tension_kg / 500)
    assert result.verdict == "pass"


@pytest.mark.parametrize(("out", "sign"), [(3, 1), (-1, -1)])
def test_the_pulls_stretch_or_squeeze_the_truss(catalog, out, sign):
    case = case_of(catalog, splayed([-out, 0, 4], [4 + out, 0, 4], load(2, 100)))
    axial = case.members[0].curves.key_forces.axial
    assert axial == pytest.approx(sign * (0.75 + 1.35 * 0.12) * abs(out) / 4)


@pytest.mark.parametrize(
    ("left", "right", "words"),
    [
        ([-0.15, 0, 4], [4, 0, 4], None),
        ([-0.17, 0, 4], [4, 0, 4], "leave 2.6 kg over"),
        ([-2, 0, 4], [4, 0, 4], "leave 31 kg over"),
        ([0, 2, 4], [4, 2, 4], "leave 62 kg over"),
        ([0, 2, 4], [4, -2, 4], "leave 62 kg over"),
    ],
)
def test_pulls_that_do_not_balance_swing_it(check, left, right, words):
    """62 kg on each rope. The last pair cancel as forces, and turn the truss."""
    result = check(splayed(left, right, load(2, 100)))
    assert flagged(result) == ({"angled-hang": "unverified"} if words else {})
    assert not words or words in result.findings[0].message


def test_on_a_rake_the_pulls_shift_the_load(check):
    """Equal pulls H at ends 2 m apart in height: V_upper - V_lower = 2 H x 2 / 3.464."""
    run, pull, half = 4 * math.cos(math.radians(30)), 20, 62
    lower, upper = half - pull * 2 / run, half + pull * 2 / run
    anchors = [-5 * pull / lower, 0, 5], [run + 5 * pull / upper, 0, 7]
    result = check(splayed(*anchors, load(2, 100), rake=30))
    assert [each.load_kg for each in result.supports] == pytest.approx([lower, upper], rel=1e-5)
    assert result.verdict == "pass"


def test_a_flat_angle_warns(check):
    assert flagged(check(splayed([-4, 0, 2], [8, 0, 2]))) == {"angled-hang": "warn"}


@pytest.mark.parametrize(
    ("rig", "words"),
    [
        (splayed([0, 0, -1], [4, 0, 4]), "is not above it"),
        (alone(point(type="base")), "must be a hoist"),
        (alone(point(position=None, anchor=[0, 0, 9])), "position"),
        (alone(point(loads=[{"at": 1, "weight": 5}])), "for a load on a truss"),
        (plan(truss(4, (0, 4)), points=[point(hung_from={"T": 1})]), "not vertical"),
        (plan(truss(4, (0, 4)), points=[point(name="H1")]), "H1"),
        ({"points": []}, "trusses"),
    ],
)
def test_what_cannot_be_built_is_refused(check, rig, words):
    with pytest.raises(InputError, match=words):
        check(rig)


@pytest.mark.parametrize(("wll", "expected"), [(113, {}), (111, {"joint": "fail"})])
def test_a_pin_is_rated_by_its_own_wll(check, wll, expected):
    cross = truss([4], (4,), load(2, 200), name="B", start=[1, 0, 0], heading=90)
    pin = {"connects": {"T": 1, "B": 0}, "type": "pinned", "wll": wll}
    assert (
        flagged(check(plan(truss([2], (0, 2)), cross, joints=[pin], dynamic_factor=1))) == expected
    )


def zigzag(kg_per_m, **settings):
    """The outer ropes pull one way across the truss, and the inner ones the other."""
    aside = {0: 1.733, 4: -0.63, 8: -0.63, 12: 1.733}
    ropes = [
        {"at": at, "type": "rope", "wll": 5000, "seat": "node", "anchor": [at, y, 4]}
        for at, y in aside.items()
    ]
    own = {"name": "T", "product": "F34", "length": 12, "supports": ropes}
    return {"trusses": [own | {"loads": [spread(0, 12, kg_per_m)]}]} | settings


@pytest.mark.parametrize("kg_per_m", [60, 79])
def test_the_search_out_of_level_finds_what_the_pulls_break(check, catalog, kg_per_m):
    case = case_of(catalog, zigzag(kg_per_m))
    states = (np.array(heights) for heights in product((-0.01, 0, 0.01), repeat=4))
    breaks = any(broken(case.out_of_level(heights)) for heights in states)
    assert breaks == (kg_per_m > 60)
    assert check(zigzag(kg_per_m, level_tolerance="10 mm")).passes != breaks
