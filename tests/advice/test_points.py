"""Advice on lone points, and on hangs that are not plumb."""

import json

import pytest

from rigcheck.cli.watch import changes_between
from tests.advice.rigs import CLEAR, coupler_in_the_middle, load, span
from tests.standing_rigs import lamp, totem


def point(kg, **more):
    own = {"name": "PA", "position": [-8, 1, 9], "wll": 1000, "weight": 55}
    return own | {"loads": [{"name": "Array", "weight": kg}]} | more


def slung(kg, wll=500):
    """Each steel is 3 m out over a rise of 4 m, so its tension is 1.25 times its load."""
    plan = span(load(3, kg, seat="node"), pieces=CLEAR, hoist={"type": "rope", "wll": wll})
    for support, x in zip(plan["trusses"][0]["supports"], (-3, 9), strict=True):
        support["anchor"] = [x, 0, 4]
    return plan


def close(kg):
    return pytest.approx(kg, rel=2e-4)


@pytest.fixture
def run(cli, saved):
    return lambda command, plan, *args: cli(command, saved(json.dumps(plan)), *args)


def test_a_plan_of_points_alone(run):
    plan = {
        "dynamic_factor": 1,
        "points": [point(600), point(100, name="Delay", position=[0, 9, 9])],
    }
    answer = run("headroom", plan, "--json").json
    assert [(p["name"], p["extra_kg"], p["governs"]) for p in answer["points"]] == [
        ("PA", close(400), "support"),
        ("Delay", close(900), "support"),
    ]
    assert answer["payload_factor"] == close(1000 / 600)
    assert len(run("headroom", plan, "--point", "delay", "--json").json["points"]) == 1
    assert run("headroom", plan, "--at", 1).code == 2
    assert "Delay" in run("headroom", plan).text


def test_a_point_that_hangs_from_a_truss_is_stopped_by_that(run):
    hung = point(100, hung_from={"LX1": 3}, seat="node")
    del hung["position"]
    plan = span(pieces=CLEAR, hoist={"wll": 250}) | {"dynamic_factor": 1, "points": [hung]}
    left_kg = (250 - 18) * 2 - 155
    assert run("headroom", plan, "--at", 3, "--json").json["extra_kg"] == close(left_kg)
    answer = run("headroom", plan, "--point", "PA", "--json").json
    assert answer["points"][0]["extra_kg"] == close(left_kg)
    assert answer["payload_factor"] == close(1 + left_kg / 100)


def test_the_allowances_come_on_top(run):
    plan = {"dynamic_factor": 1, "allowances": {"clamp": 2, "cable": "10%"}, "points": [point(600)]}
    (answer,) = run("headroom", plan, "--json").json["points"]
    assert answer["extra_kg"] == close((1000 - 662 - 2) / 1.1)


def test_a_point_shares_its_anchor_with_a_truss(run):
    plan = span(pieces=CLEAR, hoist={"wll": 500, "weight": 30})
    plan |= {"dynamic_factor": 1, "points": [point(300, position=[0, 0, -1], point_limit=500)]}
    left_kg = 500 - 355 - 48
    assert run("headroom", plan, "--at", 3, "--json").json["extra_kg"] == close(2 * left_kg)


def test_an_angled_hang_is_stopped_by_its_tension_or_by_swinging(run):
    assert run("headroom", slung(100, 250), "--at", 3, "--json").json["extra_kg"] == close(264)
    answer = run("headroom", slung(100), "--at", 1.5, "--json").json
    # 0.75 x half the extra load is left over, against 2% of 136 kg and of the extra load.
    assert (answer["extra_kg"], answer["governs"]) == (close(2.72 / 0.355), "angled-hang")


def test_fix_names_the_hoist_that_a_point_needs(run):
    answer = run("fix", {"dynamic_factor": 1, "points": [point(1200)]}, "--json")
    (need,) = answer.json["would_work"][0]["supports"]
    assert (answer.code, need["name"], need["wll_kg"], need["size_kg"]) == (1, "PA", 1200, 2000)


def test_fix_sizes_an_angled_hang_by_its_tension_and_does_not_move_it(run):
    answer = run("fix", slung(300, 200), "--json").json
    assert [need["wll_kg"] for need in answer["would_work"][0]["supports"]] == [210, 210]
    assert "move" not in [change["kind"] for fix in answer["fixes"] for change in fix["changes"]]


def test_a_point_on_a_node_stays_where_it_is_when_the_pieces_change(run, check, tmp_path):
    hung = {"name": "PA", "hung_from": {"LX1": "node 2"}, "wll": 100, "weight": 1}
    plan = coupler_in_the_middle() | {"points": [hung | {"loads": [{"weight": 1}]}]}
    answer = run("fix", plan, "-o", tmp_path / "out.json", "--json")
    assert answer.json["fixes"][0]["changes"][0]["kind"] == "reorder"
    before, after = (
        check(each).plan for each in (plan, json.loads((tmp_path / "out.json").read_text()))
    )
    assert after.points == before.points


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ({"points": [point(600)]}, {"points": [point(700)]}, "PA goes from 600 to 700 kg"),
        (slung(100), span(load(3, 100, seat="node"), pieces=CLEAR), "anchor"),
        (totem(3, lamp(3, 30)), totem(3, lamp(3, 30), foot={"ballast": 50}), "ballast"),
        (totem(3, lamp(3, 30), wind=10), totem(3, lamp(3, 30), wind=12), "wind"),
    ],
)
def test_watching_tells_of_the_change(check, old, new, words):
    text = " ".join(changes_between(check(old), check(new)))
    assert words in text
    assert "Nothing in the rig" not in text
