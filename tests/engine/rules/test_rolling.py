"""A frame that is held along one line, with its weight above that line."""

import math

import pytest

from tests.rigs import flagged, load, of_rule, plan, truss


def gable(rake, **support):
    """Two trusses that meet at a ridge, or at a keel, held at their outer ends."""
    span = 12 * math.cos(math.radians(rake))
    halves = [
        truss([3, 3], [{"at": 0} | support], load(4, 36), name=name, rake=rake, **place)
        for name, place in (("A", {}), ("B", {"start": [span, 0, 0], "heading": 180}))
    ]
    return plan(*halves, joints=[{"connects": {"A": 6, "B": 6}, "moment_limit": "10 kNm"}])


@pytest.mark.parametrize("kind", ["hoist", "stand", "clamp"])
def test_a_frame_above_the_line_that_holds_it_rolls_over(check, kind):
    """Half of each side's weight is 1.5 m up, and half 2 m."""
    (found,) = check(gable(30, type=kind)).findings
    assert (found.rule, found.status) == ("tipping", "fail")
    assert "A and B can roll over" in found.message
    assert "1.75 m above" in found.message


def test_it_stands_if_it_hangs_below_is_built_in_or_has_a_hoist_at_its_ridge(check):
    assert check(gable(-30)).verdict == "pass"
    assert check(gable(30, type="fixed")).verdict == "pass"
    rig = gable(30, type="rope")
    rig["trusses"][0]["supports"].append({"at": 6, "type": "rope", "wll": 500})
    assert check(rig).verdict == "pass"


def pinned_gable(rake):
    rig = gable(rake)
    for half, side in zip(list(rig["trusses"]), "LR", strict=True):
        half["supports"], x = [], half.get("start", [0])[0]
        rig["trusses"].append(truss(4, (0, 4), name=side, start=[x, -2, 0], heading=90))
        rig["joints"].append({"connects": {side: 2, half["name"]: 0}, "type": "pinned"})
    return rig


@pytest.mark.parametrize(("rake", "rolls"), [(30, True), (-30, False)])
@pytest.mark.parametrize("order", [1, -1])
def test_a_frame_pinned_between_two_trusses_can_roll_too(check, rake, rolls, order):
    """The pins have no rating."""
    rig = pinned_gable(rake)
    result = check(rig | {"trusses": rig["trusses"][::order]})
    assert flagged(result) == {"joint": "warn"} | ({"tipping": "fail"} if rolls else {})


def test_what_hangs_on_other_trusses_does_not_steady_it(check):
    rig = pinned_gable(30)
    drops = [{"at": at, "type": "rope", "hung_from": {"L": at}} for at in (0, 4)]
    rig["trusses"].append(truss(4, drops, load(2, 200), name="S", start=[0, -2, -5], heading=90))
    assert "1.75 m above" in of_rule(check(rig), "tipping")[0].message


def test_three_supports_in_one_line_are_still_a_line(check):
    rig = gable(30, type="clamp")
    for half in rig["trusses"]:
        x, y, z = half.get("start", [0, 0, 0])
        half["start"] = [x + 7, y + 20, z]
    rig["trusses"][0]["supports"].append({"at": 0.5, "type": "clamp"})
    assert any("roll over" in found.message for found in of_rule(check(rig), "tipping"))


@pytest.mark.parametrize("held_by", ["support", "pin"])
def test_a_third_point_off_the_line_holds_it(check, held_by):
    rig = gable(30, type="clamp")
    foot = truss(2, (), name="Foot", heading=90)
    rig["trusses"].append(foot)
    rig["joints"].append({"connects": {"A": 0, "Foot": 0}, "moment_limit": "10 kNm"})
    if held_by == "support":
        foot["supports"] = [{"at": 2, "type": "clamp"}]
    else:
        rig["trusses"].append(truss(2, (0, 2), name="Beam", start=[-1, 2, 0]))
        rig["joints"].append({"connects": {"Beam": 1, "Foot": 2}, "type": "pinned"})
    assert not any("roll over" in found.message for found in check(rig).checks)
