"""Supports and joints that are catalog items. All of this gear is made up."""

import pytest

import rigcheck
from tests.rigs import bar, flagged, load, plan, truss, worst

GEAR = """
hoists:
  - {name: Example hoist, source: An example, wll: {D8: 1 t}, weight: 40 kg, chain_weight: 1 kg/m}
hardware:
  - {name: Example sling, source: An example sling, wll: 200 kg, weight: 1 kg}
  - {name: Example corner, source: An example corner, moment_limit: 5 kNm, weight: 10 kg}
"""


@pytest.fixture(autouse=True)
def _gear(cli, tmp_path):
    (tmp_path / "gear.yaml").write_text(GEAR)
    added = cli("catalog", "add", tmp_path / "gear.yaml")
    assert added.code == 0, added.text


@pytest.mark.parametrize(
    ("more", "status"),
    [
        ({"chain": 10}, None),
        ({}, "warn"),
        ({"point_limit": 900}, "unverified"),
        (
            {"bridle": {"anchors": [[-1, 0, 6], [1, 0, 6]], "apex_height": 2, "wll": 900}},
            "unverified",
        ),
    ],
)
def test_a_hoist_with_no_chain_is_unverified_where_its_weight_counts(more, status):
    result = rigcheck.check(bar(4, ({"at": 0, "item": "Example hoist"} | more, 4)))
    assert flagged(result).get("unknown") == status
    assert result.supports[0].roof_kg == pytest.approx(12 + 40 + more.get("chain", 0))


def test_a_sling_has_no_hoist_class():
    with pytest.raises(rigcheck.InputError, match="is for a hoist"):
        rigcheck.check(bar(4, ({"at": 0, "item": "Example sling", "class": "D8+"}, 4)))


@pytest.mark.parametrize(
    ("settings", "use"), [({}, 1), ({"dynamic_factor": 1.2}, 1.2), ({"over_people": True}, 2)]
)
def test_a_joint_is_held_to_its_items_wll(settings, use):
    """B puts 199 kg on the pin, which weighs 1 kg. The hoist under the pin is not its load."""
    cross = truss(2, (2,), load(0, 193), name="B", start=[2, 0, 0], heading=90)
    joint = {"connects": {"T": 2, "B": 0}, "type": "pinned", "item": "Example sling"}
    result = rigcheck.check(
        plan(truss(4, (0, 2, 4), load(2, 500)), cross, joints=[joint], **settings)
    )
    assert worst(result, "joint").utilisation == pytest.approx(use)


@pytest.mark.parametrize(
    ("more", "source"),
    [({}, "An example corner"), ({"moment_limit": "4 kNm"}, "the plan's moment_limit")],
)
def test_a_corners_rating_names_its_source(more, source):
    halves = truss(3, (0,), name="A"), truss(3, (3,), name="B", start=[3, 0, 0])
    joint = {"connects": {"A": 3, "B": 0}, "item": "Example corner"} | more
    assert worst(rigcheck.check(plan(*halves, joints=[joint])), "joint").source == source


def test_a_drop_at_a_joint_is_not_its_load_either():
    cross = truss(2, (2,), load(0, 193), name="B", start=[2, 0, 0], heading=90)
    drops = [{"at": 0, "type": "rope", "hung_from": {"T": 2}}, {"at": 2, "type": "rope"}]
    below = truss(2, drops, load(0, 300), name="S", start=[2, 0, -1], heading=-90)
    joint = {"connects": {"T": 2, "B": 0}, "type": "pinned", "item": "Example sling"}
    result = rigcheck.check(plan(truss(4, (0, 4)), cross, below, joints=[joint]))
    assert worst(result, "joint").utilisation == pytest.approx(1)
