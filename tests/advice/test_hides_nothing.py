"""Advice names the warnings that it brings, and writes no plan that only passes on trust."""

import copy
import json
from pathlib import Path

import pytest
import yaml

from rigcheck.advice.headroom.spare_load import Headroom
from tests.advice.rigs import arm, coupler_in_the_middle, load, sagging, span

FILES = Path(__file__).parents[1] / "data" / "faults" / "files"


def fault(name):
    return yaml.safe_load((FILES / f"{name}.yaml").read_text("utf-8"))


def warned(result):
    return {(check.rule, check.subject) for check in result.findings}


def with_extra(plan, extra):
    plan = copy.deepcopy(plan)
    plan["trusses"][0]["loads"].append(extra)
    return plan


@pytest.mark.parametrize(
    ("name", "at", "rule"), [("headroom-level", 4, "level"), ("headroom-arm", 0, "hanging-order")]
)
def test_headroom_names_each_warning_and_gives_the_figure_with_none(cli, check, name, at, rule):
    plan, path = fault(name), FILES / f"{name}.yaml"
    answer = cli("headroom", path, "--at", at, "--json").json
    named = {(each["rule"], each["subject"]) for each in answer["warnings"]}
    assert named == warned(check(with_extra(plan, load(at, answer["extra_kg"]))))
    assert rule in {each for each, _ in named}
    clear_kg = answer["extra_kg_without_warnings"]
    assert not warned(check(with_extra(plan, load(at, clear_kg))))
    assert warned(check(with_extra(plan, load(at, clear_kg * 1.01))))
    text = cli("headroom", path, "--at", at).text
    assert f"`{rule}` on" in text
    assert "With no new warning: " in text


def test_the_bare_truss_holds_so_much_on_its_arm(cli):
    """About H1: 0.9 x 42 kg x 3.5 m = 1.2 x (1.1 x 12 kg x 1 m + 1.5 x P x 2 m) at most."""
    answer = cli("headroom", FILES / "headroom-arm.yaml", "--at", 0, "--json").json
    assert (132.3 / 1.2 - 13.2) / 3 < answer["extra_kg_without_warnings"] <= (132.3 - 13.2) / 3


def test_the_spread_load_and_the_payload_factor_name_theirs(check):
    plan = fault("headroom-level")
    headroom = Headroom(check(plan))
    spread, factor = headroom.spread(headroom.plan.trusses[0]), headroom.payload_factor()

    def spread_out(kg):
        return with_extra(plan, {"weight": f"{kg} kg/m"})

    def grown(by):
        return plan | {"trusses": [plan["trusses"][0] | {"loads": [load([1.5, 6.5], 20 * by)]}]}

    for limit, changed in ((spread, spread_out), (factor, grown)):
        named = {(each.rule, each.subject) for each in limit.warnings}
        assert ("level", "LX H2") in named
        assert named == warned(check(changed(limit.amount)))
        assert not warned(check(changed(limit.clear)))
        assert warned(check(changed(limit.clear * 1.01)))


def test_a_warning_that_is_there_already_counts_only_if_it_gets_worse(check):
    plan = with_extra(fault("headroom-level"), load(4, 440, seat="node"))
    headroom = Headroom(check(plan))
    assert ("level", "LX H2") in warned(headroom.result)
    assert headroom.at(headroom.plan.trusses[0], 4.5).clear == 0
    headroom = Headroom(check(span(hoist={})))
    assert "support" in {rule for rule, _ in warned(headroom.result)}
    assert headroom.at(headroom.plan.trusses[0], 3).clear > 50


def test_the_profile_and_the_report_name_them(cli, tmp_path):
    path = FILES / "headroom-arm.yaml"
    assert "Some of these figures bring a warning, `hanging-order`" in cli("headroom", path).text
    cli("plan", path, "--report", tmp_path / "report.html")
    assert "bring a warning (hanging-order" in (tmp_path / "report.html").read_text("utf-8")


def test_no_hoist_is_left_over_its_wll_out_of_level(cli, tmp_path):
    """Each carries half of 7 x 150 kg and of 8 x 7.5 kg of truss."""
    answer = cli("fix", FILES / "fix-hoists.yaml", "-o", tmp_path / "out.yaml", "--json")
    assert (answer.code, answer.json["fixes"], (tmp_path / "out.yaml").exists()) == (1, [], False)
    (upgrade,) = answer.json["would_work"]
    needs = [(each["name"], each["wll_kg"], each["size_kg"]) for each in upgrade["supports"]]
    assert needs == [("LX H1", 555, 1000), ("LX H2", 555, 1000)]


def test_no_stand_without_a_wll_takes_more(fixes):
    """Each carries 900 kg and half of 12 x 7.5 kg of truss."""
    found = fixes(FILES / "fix-stands.yaml")
    assert found
    for fix in found:
        assert [round(support.load_kg) for support in fix.result.supports] == [945, 945]


def test_it_says_what_wll_an_unrated_hoist_would_need(cli, saved, check):
    plan = arm(hoist={"locked": True})
    answer = cli("fix", saved(json.dumps(plan)), "--json")
    assert answer.code == 1
    (upgrade,) = answer.json["would_work"]
    assert [change["kind"] for change in upgrade["changes"]] == ["counterweight"]
    plan["trusses"][0]["counterweights"] = [{"at": 0, "weight": 90}]
    for support, need in zip(plan["trusses"][0]["supports"], upgrade["supports"], strict=True):
        support["wll"] = need["wll_kg"]
    assert check(plan).passes
    assert upgrade["supports"][0]["wll_kg"] > 90  # with the arm bare, H1 carries the counterweight


def test_the_size_allows_for_people_below(cli, saved):
    plan = span(load(3, 300), hoist={"wll": 250, "class": "D8", "secondary": True, "locked": True})
    plan["trusses"][0]["locked"] = True
    text = cli("fix", saved(json.dumps(plan | {"over_people": True, "dynamic_factor": 1}))).text
    assert "H1 needs a WLL of at least 336 kg (a 500 kg hoist)" in text  # 2 x (150 + 18)


def test_old_warnings_are_listed_with_the_fix_and_with_a_copy(cli, saved):
    plan = coupler_in_the_middle(hoist={})
    assert "Still a warning, `support` on H1" in cli("fix", saved(json.dumps(plan))).text
    assert "Warning, `support` on H1" in cli("fix", saved(json.dumps(span(hoist={})))).text


def test_supports_keep_their_names(cli, saved, tmp_path):
    plan = sagging()
    plan["trusses"][0]["supports"] = [{"at": at, "wll": 1000, "locked": True} for at in (0, 12)]
    assert cli("fix", saved(json.dumps(plan)), "-o", tmp_path / "out.json").code == 0
    supports = cli("plan", tmp_path / "out.json", "--json").json["supports"]
    assert {s["name"]: s["at_m"] for s in supports} == {"LX1 H1": 0, "LX1 H2": 12, "H3": 6}


def crossing(kg):
    """Two trusses of 36 kg start under one roof point, which takes half of each and of its load."""
    hoist = {"wll": 500, "weight": 30, "point_limit": 400}
    plan = span(load(3, kg), hoist=hoist, settings={"dynamic_factor": 1})
    supports = [{"at": at} | hoist for at in (0, 6)]
    other = plan["trusses"][0] | {"name": "LX2", "heading": 90, "supports": supports}
    return plan | {"trusses": [*plan["trusses"], other]}


def test_headroom_counts_the_other_truss_on_a_shared_anchor(check):
    headroom = Headroom(check(crossing(200)))
    left_kg = 400 - 2 * (30 + 18 + 100)
    assert headroom.at(headroom.plan.trusses[0], 3).amount == pytest.approx(2 * left_kg, rel=3e-4)
    assert headroom.payload_factor().amount == pytest.approx(1 + left_kg / 200, rel=3e-4)


def test_fix_mends_a_shared_anchor(fixes):
    assert [change.kind for change in fixes(crossing(320))[0].changes] == ["move"]


def test_load_cells_let_a_third_hoist_in(fixes):
    """Three share 1110 kg within 500 kg each, if they are levelled by load."""
    (fix, *_) = fixes(fault("fix-hoists") | {"load_cells": True})
    assert len(fix.result.supports) == 3
    assert all(support.load_range_kg[1] <= 500 + 1e-6 for support in fix.result.supports)
