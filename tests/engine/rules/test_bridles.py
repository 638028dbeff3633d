"""Bridles. Each carries one end of a 4 m truss: 12 kg, and the load under it."""

import math

import pytest

from rigcheck.common.errors import InputError
from tests.rigs import bar, flagged, load, of_rule, worst


def bridled(anchors, kg=100, wll=10_000, settings=None, **support):
    bridle = {"anchors": anchors, "apex_height": 2} | ({"wll": wll} if wll else {})
    return bar(
        4,
        ({"at": 0, "bridle": bridle, "wll": 500} | support, {"at": 4, "type": "rope"}),
        load(0, kg - 12),
        settings=settings,
    )


EVEN = [[-3, 0, 6], [3, 0, 6]]
"""Two 3-4-5 legs, each with 5/8 of the load."""


def test_the_textbook_bridle(check):
    """500 lb, with anchors 3 ft across and 4 ft up, and 6 ft across and 3 ft up."""
    rig = bridled([[-3, 0, 6], [6, 0, 5]], settings={"units": "imperial"})
    rig["trusses"][0]["loads"] = [load(0, 500 - 6 * 0.3048 * 2 / 0.45359237)]
    result = check(rig)
    legs = result.supports[0].legs
    assert [leg.length_m / 0.3048 for leg in legs] == pytest.approx([5, 6.708], abs=5e-4)
    assert [leg.tension_kg / 0.45359237 for leg in legs] == pytest.approx([454.5, 304.9], abs=0.05)
    assert legs[1].angle_deg == pytest.approx(63.4, abs=0.05)
    assert [each.message[:5] for each in result.findings] == ["Leg 2"]
    assert result.verdict == "fail"


def test_the_anchors_take_the_hoists_weight_too(check):
    result = check(bridled(EVEN, weight=60))
    for leg in result.supports[0].legs:
        assert (leg.tension_kg, leg.vertical_kg, leg.horizontal_kg) == pytest.approx((100, 80, 60))
    assert result.verdict == "pass"


def test_three_even_legs(check):
    anchors = [
        [3 * math.cos(turn), 3 * math.sin(turn), 6]
        for turn in (0.3, 0.3 + math.tau / 3, 0.3 - math.tau / 3)
    ]
    legs = check(bridled(anchors, 120)).supports[0].legs
    assert [leg.tension_kg for leg in legs] == pytest.approx([50] * 3)


@pytest.mark.parametrize(
    ("settings", "support", "use"),
    [
        ({}, {}, 1),
        ({}, {"weight": 80}, 1.5),
        ({"dynamic_factor": 1.2}, {}, 1.2),
        ({"over_people": True}, {"class": "C1"}, 2),
        ({"over_people": True}, {"class": "C1", "rated_over_people": True}, 1),
    ],
)
def test_a_legs_wll(check, settings, support, use):
    result = check(bridled(EVEN, 160, 100, settings, **support))
    assert worst(result, "bridle").utilisation == pytest.approx(use)
    assert result.exit_code == (use > 1)


def test_legs_with_no_wll_warn(check):
    assert flagged(check(bridled(EVEN, wll=None))) == {"bridle": "warn"}


@pytest.mark.parametrize(("degrees", "failures"), [(60, 0), (60.2, 3)])
def test_the_angle_limits(check, degrees, failures):
    across = math.tan(math.radians(degrees))
    result = check(bridled([[-across, 0, 3], [across, 0, 3]]))
    assert [each.status for each in result.findings] == ["fail"] * failures


def test_a_leg_cannot_push(check):
    result = check(bridled([[1, 0, 8], [3, 0, 8]], point_limit=1000))
    assert [each.message[:24] for each in result.findings] == ["Leg 2 would have to push"]
    assert of_rule(result, "roof-point")[0].utilisation == pytest.approx(
        0.15 * math.hypot(1, 6) / 6
    )


def test_an_apex_off_the_plane_of_two_anchors_is_refused(check):
    with pytest.raises(InputError, match="off the vertical plane"):
        check(bridled([[-3, 1, 6], [3, 1, 6]]))
