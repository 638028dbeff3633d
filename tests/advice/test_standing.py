"""Headroom and fixes of rigs that stand on the floor."""

import json

import pytest
import yaml

from rigcheck.advice.headroom.spare_load import Headroom
from tests.catalog.entries import EXAMPLES
from tests.standing_rigs import ballast_kg, banner, goalpost, lamp, named, totem, with_ballast


def windy_totem(**foot):
    return totem(3, lamp(3, 30), wind=20, storm=20, foot={"weight": 20} | foot)


@pytest.fixture
def written(cli, saved, tmp_path):
    def fix(plan):
        answer = cli("fix", saved(json.dumps(plan)), "-o", tmp_path / "out.json", "--json")
        assert answer.code == 0, answer.text
        return answer.json["fixes"][0], yaml.safe_load((tmp_path / "out.json").read_text())

    return fix


@pytest.mark.parametrize(
    "plan",
    [
        windy_totem(),
        windy_totem(ballast=10),
        goalpost(6, 4, banner(1, 5, 1), wind=12, storm=12, foot={"moment_limit": "20 kNm"}),
    ],
)
def test_fix_adds_the_least_ballast_that_passes(written, check, plan):
    fix, after = written(plan)
    given = {change["subject"]: change["ballast_kg"] for change in fix["changes"]}
    assert {(c["kind"], c["needs_roof_point"]) for c in fix["changes"]} == {("ballast", False)}
    assert after == with_ballast(plan, given)
    assert check(after).passes
    for name, kg in given.items():
        assert not check(with_ballast(after, {name: kg - 1})).passes


def test_ballast_is_in_whole_pounds_in_a_plan_in_feet(written):
    plan = totem(10, lamp(10, 60, 3), wind=20, foot={"weight": 40, "size": [3, 3]})
    fix, after = written(plan | {"units": "imperial"})
    pounds = after["trusses"][0]["supports"][0]["ballast"]
    assert fix["changes"][0]["message"] == f"Add {pounds:d} lb of ballast to T base."


def test_ballast_goes_with_other_changes_and_no_hoist_is_added(written):
    plan = goalpost(6, 4, lamp(3, 30) | {"seat": None}, banner(1, 5, 1), wind=12)
    header = named(plan, "H12")
    header["pieces"] = [header.pop("length") / 2] * 2
    assert [c["kind"] for c in written(plan)[0]["changes"]] == ["shift", "ballast", "ballast"]


@pytest.mark.parametrize("foot", [{"locked": True}, {"point_limit": 100}])
def test_no_ballast_on_a_locked_base_or_a_floor_that_cannot_take_it(cli, saved, foot):
    assert cli("fix", saved(json.dumps(windy_totem(**foot)))).code == 1


@pytest.mark.parametrize("args", [(), ("--area", "0.1")])
def test_headroom_outdoors_counts_the_wind_on_the_extra_load(cli, saved, check, args):
    plan = windy_totem()
    plan = with_ballast(plan, {name: kg + 150 for name, kg in ballast_kg(check(plan)).items()})
    answer = cli("headroom", saved(json.dumps(plan)), "--at", 2.5, "--json", *args).json
    kg = answer["extra_kg"]

    def loaded(kg):
        extra = lamp(2.5, kg, 0.1 if args else 0.025 * kg ** (2 / 3))
        (tower,) = plan["trusses"]
        return check(plan | {"trusses": [tower | {"loads": [*tower["loads"], extra]}]})

    assert answer["area_m2"] == pytest.approx(0.1 if args else 0.025 * kg ** (2 / 3))
    assert loaded(kg).passes
    assert not loaded(kg * 1.01).passes


def with_extra(plan, truss, load):
    more = (
        t | {"loads": [*t.get("loads", ()), load]} if t["name"] == truss else t
        for t in plan["trusses"]
    )
    return plan | {"trusses": list(more)}


@pytest.mark.parametrize(("kg", "clear"), [(350, True), (358, False), (359.2, False), (365, False)])
def test_a_heavy_load_is_not_offered_where_a_light_one_tips_the_rig(check, kg, clear):
    """Its area grows more slowly than its weight, so the ballast that it needs rises and falls."""
    plan = yaml.safe_load((EXAMPLES / "goalpost.yaml").read_text("utf-8"))
    plan = with_ballast(plan, {"B1": kg, "B2": kg})
    result = check(plan)
    kg = Headroom(result, clear=clear).at(result.plan.trusses[2], 0).amount

    def passes(kg):
        return check(with_extra(plan, "Header", lamp(0, kg, 0.025 * kg ** (2 / 3)))).passes

    assert all(passes(kg * n / 12) for n in range(1, 13))
    assert not passes(kg * 1.01)


def test_nothing_fits_if_the_area_alone_tips_the_rig(cli, saved, check):
    plan = totem(2, wind=12, storm=12, foot={"weight": 5, "size": [2, 2], "moment_limit": "30 kNm"})
    plan = with_ballast(plan, {n: kg + 1 for n, kg in ballast_kg(check(plan)).items()})
    assert check(with_extra(plan, "T", lamp(1, 500, 1))).passes
    assert not check(with_extra(plan, "T", lamp(1, 1, 1))).passes
    assert (
        cli("headroom", saved(json.dumps(plan)), "--at", 1, "--area", 1, "--json").json["extra_kg"]
        == 0
    )


def test_it_says_what_it_takes_the_load_to_be(cli, saved):
    outcome = cli("headroom", saved(json.dumps(totem(1, lamp(1, 10)))), "--at", 1)
    assert outcome.code == 0
    assert "on the truss's axis" in outcome.text
    assert "No WLL" not in outcome.text


@pytest.mark.parametrize("area", ["-1", "2 kg", "unknown", ""])
def test_a_bad_area_is_refused(cli, saved, area):
    outcome = cli("headroom", saved(json.dumps(totem(1))), "--area", area)
    assert (outcome.code, "--area" in outcome.text) == (2, True)
