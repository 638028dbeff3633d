"""Hoists that are out of level."""

import itertools
import random

import numpy as np
import pytest

from rigcheck.loading import levelling
from tests import random_rigs
from tests.rigs import bar, box, flagged, load, of_rule, spread, worst

EI = 70e6 * 1771.98e-8
PER_10_MM = 6 * EI * 0.01 / 4**3 / 9.81e-3
"""What the middle of three hoists, 4 m apart, gains when it is 10 mm high: 119 kg."""


def three(kg_per_m=44, tolerance=None, middle=None, **more):
    """The middle hoist carries 62.5% when level: 250 kg by default."""
    settings = {"level_tolerance": tolerance} if tolerance else {}
    held = (0, {"at": 4} | (middle or {}), 8)
    return bar(8, held, spread(0, 8, kg_per_m), settings=settings | more)


def ranges(result):
    return np.array([support.load_range_kg for support in result.supports])


def test_the_middle_of_three_hoists(check):
    assert pytest.approx(119, abs=0.5) == PER_10_MM
    found = ranges(check(three()))
    assert found[1] == pytest.approx([250 - PER_10_MM, 250 + PER_10_MM])
    assert found[0] == pytest.approx([75 - PER_10_MM / 2, 75 + PER_10_MM / 2])


def test_five_hoists_go_slack_long_before_the_linear_answer(check):
    """At worst its neighbours are slack, and it is the middle of three: 230 kg, not 939."""
    result = check(bar(12, (0, 3, 6, 9, 12), spread(0, 12, 20)))
    assert ranges(result)[2] == pytest.approx([0, 0.625 * 312 + 6 * EI * 0.01 / 6**3 / 9.81e-3])


def test_two_points_have_no_range(check):
    result = check(bar(8, (0, 8), load(2, 100), settings={"level_tolerance": "50 mm"}))
    assert ranges(result) == pytest.approx(np.array([[99, 99], [49, 49]]))
    assert not of_rule(result, "level")


def test_ropes_are_taken_to_be_level(check):
    result = check(bar(8, [{"at": at, "type": "rope"} for at in (0, 4, 8)]))
    assert not of_rule(result, "level")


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


def test_above_12_hoists_it_runs_only_when_asked(check):
    for count, settings, runs in (
        (12, {}, True),
        (13, {}, False),
        (13, {"level_tolerance": "5 mm"}, True),
    ):
        result = check(bar(3 * (count - 1), range(0, 3 * count, 3), settings=settings))
        assert bool(of_rule(result, "level")) == runs
        assert any("`level_tolerance`" in note for note in result.notes) != runs


def every_combination(length, held, points, tolerance):
    """An independent answer, from the textbook flexibility of a simple span and every slack set."""
    inner, at = np.array(held), np.array([x for x, _ in points])
    kg = np.array([w for _, w in points], dtype=float)

    def bend(x, a):
        near, far = np.minimum(x, a), length - np.maximum(x, a)
        return near * far * (length**2 - near**2 - far**2) / (6 * EI * length) * 9.81e-3

    own = 6 * 9.81e-3 * inner * (length**3 - 2 * length * inner**2 + inner**3) / (24 * EI)
    sag, flex = bend(inner[:, None], at) @ kg + own, bend(inner[:, None], inner)
    rigid = np.array([inner**0, inner])
    totals = [kg.sum() + 6 * length, kg @ at + 3 * length**2]
    found, count = [], len(held)
    for lifts in itertools.product((-tolerance, tolerance), repeat=count):
        for active in (
            list(s) for n in range(2, count + 1) for s in itertools.combinations(range(count), n)
        ):
            matrix = np.block(
                [
                    [flex[np.ix_(active, active)], rigid[:, active].T],
                    [rigid[:, active], np.zeros((2, 2))],
                ]
            )
            *pulls, a, b = np.linalg.solve(matrix, [*(sag + lifts)[active], *totals])
            height = flex[:, active] @ pulls + a + b * inner - sag
            if min(pulls) >= -1e-9 and (height >= np.array(lifts) - 1e-12).all():
                found.append(np.bincount(active, pulls, count))
                break
    return np.array([np.min(found, axis=0), np.max(found, axis=0)]).T


@pytest.mark.parametrize("seed", range(10))
def test_the_range_is_that_of_every_combination(check, seed):
    rng = random.Random(seed)
    held = [0, *sorted(rng.sample(range(1, 15), 1 + seed % 4)), 15]
    points = [(round(rng.uniform(0, 15), 2), rng.randint(20, 200)) for _ in range(5)]
    rig = bar(15, held, *(load(*each) for each in points), settings={"level_tolerance": "8 mm"})
    assert ranges(check(rig)) == pytest.approx(every_combination(15, held, points, 0.008), abs=1e-3)


@pytest.mark.parametrize("seed", range(16))
def test_the_search_for_large_rigs_is_within_2_percent(check, monkeypatch, seed):
    rig = random_rigs.frame(seed) if seed % 2 else random_rigs.line(seed, most_hoists=9)
    rig["level_tolerance"] = "5 mm"
    monkeypatch.setattr(levelling, "EVERY_COMBINATION_UP_TO", 9)
    exact = ranges(check(rig, advice=False))
    monkeypatch.setattr(levelling, "EVERY_COMBINATION_UP_TO", 0)
    assert (abs(ranges(check(rig, advice=False)) - exact) <= 0.02 * exact[:, 1:]).all()


def test_an_unrated_joint_is_told_its_moment_out_of_level(check):
    """On two opposite hoists, each 24 kg side has W L / 2, half in bending and half in torsion."""
    message = worst(check(box(4, 4, level_tolerance="50 mm")), "joint").message
    twist = 1.35 * 0.24 * 4 / 4
    assert f"{twist * 2**0.5:.2f} kNm with the hoists out of level" in message


def test_a_joint_that_levelling_leaves_alone_is_told_nothing_of_it(check):
    assert "out of level" not in worst(check(box(4, 4, level_tolerance=0)), "joint").message


def test_the_moment_out_of_level_is_the_largest_of_any_joint(check):
    found = worst(check(box(6, 4, load(1, 300), level_tolerance="20 mm")), "joint")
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
