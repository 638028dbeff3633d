"""Supports that are out of level."""

import itertools
import math
import random
import re

import numpy as np
import pytest
from scipy.optimize import linprog

from rigcheck.engine.load_cases import broken
from rigcheck.engine.loading.levelling import influence, search
from tests import random_rigs
from tests.rigs import bar, box, case_of, flagged, load, of_rule, plan, spread, truss, worst

EI = 70e6 * 1771.98e-8
PER_10_MM = 6 * EI * 0.01 / 4**3 / 9.81e-3
"""What the middle of three hoists, 4 m apart, gains when it is 10 mm high: 119 kg."""


def three(kg_per_m=44, tolerance=None, middle=None, **more):
    """The middle hoist carries 62.5% when level: 250 kg by default."""
    settings = {"level_tolerance": tolerance} if tolerance else {}
    held = (0, {"at": 4, "weight": 0} | (middle or {}), 8)
    return bar(8, held, spread(0, 8, kg_per_m), settings=settings | more)


def ranges(result):
    return np.array([support.load_range_kg for support in result.supports])


def test_the_middle_of_three_hoists(check):
    assert pytest.approx(119, abs=0.5) == PER_10_MM
    found = ranges(check(three()))
    assert found[1] == pytest.approx([250 - PER_10_MM, 250 + PER_10_MM])
    assert found[0] == pytest.approx([75 - PER_10_MM / 2, 75 + PER_10_MM / 2])


@pytest.mark.parametrize("name", ["A H2", "Leg 2", "The middle"])
def test_a_name_keeps_its_capital_inside_a_sentence(check, name):
    """It carries 250 kg when level, and over its 300 kg at worst."""
    result = check(three(middle={"name": name, "wll": 300}))
    assert f"At worst, {name} carries" in worst(result, "level").message


def test_five_hoists_go_slack_long_before_the_linear_answer(check):
    """At worst its neighbours are slack, and it is the middle of three: 230 kg, not 939."""
    result = check(bar(12, (0, 3, 6, 9, 12), spread(0, 12, 20)))
    assert ranges(result)[2] == pytest.approx([0, 0.625 * 312 + 6 * EI * 0.01 / 6**3 / 9.81e-3])


def test_the_worst_can_be_with_a_hoist_partway(check, catalog):
    """Raising H4 loads H2 until H3 goes slack, and then relieves it.

    At that point the truss is a simple span of 3 L, held up at L by R, and is 2 t higher there
    than at 0 and at 2 L. The textbook deflections give R = 8 E I t / L³ + 11 q L / 6.
    """
    rig = bar(12, (0, 4, 8, 12), spread(0, 12, 44))
    peak = 8 * EI * 0.005 / 4**3 / 9.81e-3 + 11 * 50 * 4 / 6
    assert ranges(check(rig))[1, 1] == pytest.approx(peak)
    case, corners = case_of(catalog, rig), itertools.product((-0.005, 0.005), repeat=4)
    assert max(case.out_of_level(np.array(each)).held[1].load_kg for each in corners) < peak - 2


def test_two_points_have_no_range(check):
    result = check(bar(8, (0, 8), load(2, 100), settings={"level_tolerance": "50 mm"}))
    assert ranges(result) == pytest.approx(np.array([[99, 99], [49, 49]]))
    assert not of_rule(result, "level")


@pytest.mark.parametrize("kind", ["rope", "stand", "clamp"])
def test_every_kind_of_support_has_a_range(check, kind):
    result = check(bar(8, [{"at": at, "type": kind} for at in (0, 4, 8)], spread(0, 8, 44)))
    assert ranges(result)[1] == pytest.approx([250 - PER_10_MM, 250 + PER_10_MM])
    assert f"With each {kind} up to 5 mm" in worst(result, "level").message


def test_a_clamp_holds_down_where_a_rope_goes_slack(check):
    result = check(bar(8, [{"at": at, "type": "clamp"} for at in (0, 4, 8)]))
    assert ranges(result)[1] == pytest.approx([30 - PER_10_MM, 30 + PER_10_MM])


def test_two_fixed_ends_shear_the_truss_between_them(check):
    """12 EI d / L³ is twice what the middle of three gains."""
    result = check(bar(4, [{"at": at, "type": "fixed"} for at in (0, 4)]))
    assert ranges(result)[0] == pytest.approx([12 - 2 * PER_10_MM, 12 + 2 * PER_10_MM])


def test_drops_are_out_of_level_too(check):
    """Two like trusses share the 10 mm at the middle drop, so it gains half as much."""
    drops = [{"at": at, "type": "rope", "hung_from": {"M": at}} for at in (0, 4, 8)]
    mother = truss(8, (0, 8), name="M", start=[0, 0, 3])
    result = check(plan(mother, truss(8, drops, spread(0, 8, 44)), dynamic_factor=1))
    assert np.ptp(ranges(result)[3]) == pytest.approx(PER_10_MM)
    assert np.ptp(ranges(result)[0]) == pytest.approx(0)


@pytest.mark.parametrize(("tolerance", "status"), [(None, "warn"), ("5 mm", "fail")])
@pytest.mark.parametrize("limit", ["wll", "point_limit"])
def test_a_limit_passed_fails_only_with_a_stated_tolerance(check, tolerance, status, limit):
    result = check(three(tolerance=tolerance, middle={limit: 300}))
    assert flagged(result) == {"level": status}
    assert worst(result, "level").utilisation == pytest.approx((250 + PER_10_MM) / 300)
    assert (result.utilisation > 1) == (status == "fail")
    assert check(three(tolerance=tolerance, middle={limit: 370})).verdict == "pass"


def test_the_roof_point_takes_the_range_with_the_dynamic_factor(check):
    result = check(three(middle={"point_limit": 400}, dynamic_factor=1.2))
    assert worst(result, "level").utilisation == pytest.approx(1.2 * (250 + PER_10_MM) / 400)


def test_what_fails_anyway_is_not_said_twice(check):
    assert flagged(check(three(tolerance="5 mm", middle={"wll": 200}))) == {"support": "fail"}


def test_the_truss_is_checked_in_the_worst_state(check):
    """With the middle hoist 1.35 x 20 mm high, its moment grows by 3 EI d / L²."""
    assert check(three(250, "0 mm")).verdict == "pass"
    q, lift = 1.5 * 2.5 + 1.35 * 0.06, 3 * EI * 1.35 * 0.02 / 16
    moment, shear = q * 2 + lift, q * 2.5 + lift / 4
    result = check(three(250, "10 mm"))
    assert flagged(result) == {"level": "fail"}
    expected = (moment / 0.48 / 35.71) ** 1.3 + shear * 7 / 4 / 42.85
    assert worst(result, "level", "T").utilisation == pytest.approx(expected)


def test_a_rated_joint_is_checked_in_the_worst_state(check):
    rig = box(4, 4, load(2, 10), joint={"moment_limit": "0.1 kNm"}, level_tolerance="20 mm")
    assert flagged(check(rig)) == {"level": "fail"}


@pytest.mark.parametrize("count", [12, 13, 41, 97])
def test_no_count_of_hoists_is_a_cliff(check, count):
    """Far from the ends, a hoist's range does not depend on how many more there are."""

    def middle(count):
        held = [{"at": 3 * n, "wll": 500} for n in range(count)]
        result = check(bar(3 * (count - 1), held, spread(0, 3 * (count - 1), 80)))
        assert flagged(result) == {"level": "warn"}
        return ranges(result)[count // 2]

    assert middle(count) == pytest.approx(middle(11), rel=0.01)


@pytest.mark.parametrize(("tolerance", "status"), [(None, "warn"), ("5 mm", "unverified")])
@pytest.mark.parametrize(("limit", "value"), [("MOST_SUPPORTS", 4), ("MOST_EFFORT", 10)])
def test_a_search_that_is_not_done_is_a_finding(
    check, monkeypatch, limit, value, tolerance, status
):
    monkeypatch.setattr(influence, limit, value)
    settings = {"level_tolerance": tolerance} if tolerance else {}
    result = check(bar(12, (0, 3, 6, 9, 12), settings=settings))
    assert flagged(result) == {"level": status}
    assert "was not checked" in worst(result, "level").message
    assert result.supports[0].load_range_kg is None


def test_a_bound_needs_no_search(check, monkeypatch):
    monkeypatch.setattr(influence, "MOST_EFFORT", 0)
    assert check(three()).verdict == "pass"


def test_a_window_grows_with_the_hoists_that_a_stiff_truss_lifts_off(check, monkeypatch):
    rig = bar(19, range(20), product="F44P")
    whole = ranges(check(rig))
    for name in ("LARGE", "ROUGH_WINDOW", "WINDOW"):
        monkeypatch.setattr(search, name, 6)
    assert ranges(check(rig)) == pytest.approx(whole, rel=0.02)


def grid(side, kg_per_m, **more):
    """Hoists on rigid crosses, 3 m apart, with a load in a few bays."""
    rng, length, along = random.Random(side), 3 * (side - 1), range(0, 3 * side, 3)

    def loads():
        return spread(0, length, kg_per_m), load(rng.randrange(length) + 0.5, rng.randint(50, 250))

    across = [truss(length, along, *loads(), name=f"X{y}", start=[0, y, 0]) for y in along]
    down = [truss(length, (), *loads(), name=f"Y{x}", start=[x, 0, 0], heading=90) for x in along]
    joints = [{"connects": {f"X{y}": x, f"Y{x}": y}} for x in along for y in along]
    return plan(*across, *down, joints=joints, dynamic_factor=1, **more)


@pytest.mark.parametrize("mm", [2, 4])
def test_the_short_cuts_of_a_large_rig_change_no_finding(check, monkeypatch, mm):
    rig = grid(7, 45, level_tolerance=f"{mm} mm")
    quick = check(rig, advice=False)
    monkeypatch.setattr(search, "LARGE", 49)
    full = check(rig, advice=False)
    assert {(c.subject, c.status) for c in of_rule(quick, "level")} == {
        (c.subject, c.status) for c in of_rule(full, "level")
    }
    assert (abs(ranges(quick) - ranges(full)) <= 0.02 * ranges(full)[:, 1:]).all()


@pytest.mark.parametrize(("wll", "words"), [(300, "2 mm"), (340, "3.5 mm"), (258, "0.3 mm")])
def test_it_says_how_level_the_hoists_must_be(check, wll, words):
    """The middle one has 250 kg, and gains 23.7 kg for each mm that every hoist may be off."""
    assert f"level to within {words}." in worst(check(three(middle={"wll": wll})), "level").hint


def test_it_says_when_no_levelling_is_close_enough(check):
    assert "does not hold" in worst(check(three(middle={"wll": 251})), "level").hint


@pytest.mark.parametrize("wll", [900, 100_000])
def test_the_rig_holds_at_the_tolerance_named_and_not_a_step_above(check, wll):
    def result(mm):
        held = [{"at": 3 * n, "wll": wll} for n in range(9)]
        return check(bar(24, held, spread(0, 24, 230), settings={"level_tolerance": f"{mm} mm"}))

    mm = float(re.search(r"within ([\d.]+) mm", worst(result(40), "level").hint)[1])
    assert (result(mm).verdict, result(mm + 1).verdict) == ("pass", "fail")


def every_slack_set(length, held, points, tolerance):
    """An independent answer: textbook flexibilities, and a linear programme for each slack set."""
    inner, at = np.array(held), np.array([x for x, _ in points])
    kg = np.array([w for _, w in points], dtype=float)

    def bend(x, a):
        near, far = np.minimum(x, a), length - np.maximum(x, a)
        return near * far * (length**2 - near**2 - far**2) / (6 * EI * length) * 9.81e-3

    own = 6 * 9.81e-3 * inner * (length**3 - 2 * length * inner**2 + inner**3) / (24 * EI)
    sag, count = (bend(inner[:, None], at) @ kg + own) / tolerance, len(held)
    rigid = np.array([inner**0, inner])
    heights = np.hstack([bend(inner[:, None], inner) / tolerance, rigid.T])
    totals = [kg.sum() + 6 * length, kg @ at + 3 * length**2]
    found = []
    for taut in map(np.array, itertools.product((False, True), repeat=count)):
        limits = np.vstack([heights[taut], -heights]), np.concatenate([1 + sag[taut], 1 - sag])
        bounds = [(0, None if each else 0) for each in taut] + [(None, None)] * 2
        for goal in np.kron(np.eye(count + 2)[:count][taut], [[1], [-1]]):
            answer = linprog(goal, *limits, np.hstack([rigid, np.zeros((2, 2))]), totals, bounds)
            if not answer.success:
                break
            found.append(answer.x[:count])
    return np.array([np.min(found, axis=0), np.max(found, axis=0)]).T


@pytest.mark.parametrize("seed", range(7))
def test_the_range_is_that_of_every_state(check, seed):
    rng = random.Random(seed)
    held = [0, *sorted(rng.sample(range(1, 15), 1 + seed % 4)), 15]
    points = [(round(rng.uniform(0, 15), 2), rng.randint(20, 200)) for _ in range(5)]
    rig = bar(15, held, *(load(*each) for each in points), settings={"level_tolerance": "8 mm"})
    assert ranges(check(rig)) == pytest.approx(every_slack_set(15, held, points, 0.008), abs=1e-3)


def some_states(case, tolerance_m, seed):
    """Corners of the box of heights, and points inside it."""
    rng, count = np.random.default_rng(seed), len(case.model.supports)
    lifts = np.concatenate([rng.choice([-1, 1], (40, count)), rng.uniform(-2, 2, (20, count))])
    return [case.out_of_level(tolerance_m * each) for each in lifts.clip(-1, 1)]


def any_rig(seed):
    return random_rigs.frame(seed) if seed % 2 else random_rigs.line(seed, most_hoists=9)


@pytest.mark.parametrize("seed", range(16))
def test_no_state_is_outside_the_range(check, catalog, seed):
    rig = any_rig(seed)
    low, high = ranges(check(rig)).T
    for state in some_states(case_of(catalog, rig), 0.005, seed):
        loads = np.array([held.load_kg for held in state.held])
        assert (loads >= low - 0.02 * high - 1e-6).all()
        assert (loads <= 1.02 * high + 1e-6).all()


@pytest.mark.parametrize("seed", range(8))
def test_no_state_is_worse_for_a_truss_than_is_found(check, catalog, seed):
    rig = any_rig(seed) | {"level_tolerance": "40 mm", "dynamic_factor": 2}
    result = check(rig, advice=False)
    for state in some_states(case_of(catalog, rig), 0.04, seed):
        for each in broken(state):
            own = [c for c in result.findings if c.subject == each.subject and c.status != "warn"]
            assert own
            if each.status == "fail" and all(c.rule == "level" for c in own):
                assert own[0].utilisation >= 0.98 * each.utilisation


def test_an_unrated_joint_is_told_its_moment_out_of_level(check):
    """On two opposite hoists, each 48 kg side has W L / 2, half in bending and half in torsion."""
    message = worst(check(box(8, 8, level_tolerance="300 mm")), "joint").message
    twist = 1.35 * 0.48 * 8 / 4
    assert f"{math.ceil(100 * twist * 2**0.5) / 100} kNm with the supports out of level" in message


def test_a_joint_that_levelling_leaves_alone_is_told_nothing_of_it(check):
    assert "out of level" not in worst(check(box(4, 4, level_tolerance=0)), "joint").message


def test_the_moment_out_of_level_is_the_largest_of_any_joint(check):
    found = worst(check(box(6, 4, load(1, 900), level_tolerance="30 mm")), "joint")
    moments = [float(step.split()[-5]) for step in found.working]
    assert max(moments) - min(moments) > 0.02
    assert float(found.message.split("for ")[-1].split()[0]) >= max(moments) - 0.001


def test_the_dynamic_factor_is_on_the_high_end_of_a_lopsided_range(check):
    held = (0, 3, {"at": 6, "point_limit": 400}, 9, 12)
    result = check(bar(12, held, spread(0, 12, 20), settings={"dynamic_factor": 1.2}))
    high = 0.625 * 312 + 6 * EI * 0.01 / 6**3 / 9.81e-3
    assert worst(result, "level", "H3").utilisation == pytest.approx(1.2 * high / 400)


def test_a_truss_that_fails_level_is_not_failed_again_out_of_level(check):
    result = check(three(600, "10 mm"))
    assert flagged(result)["coupler"] == "fail"
    assert not of_rule(result, "level", "T")
