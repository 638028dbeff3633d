"""Seeded plans of every kind that the benchmark makes, judged by the real check alone."""

import copy
import random

import pytest
import yaml

from benchmarks.fix import loads_of, scaled, seeded_plan
from rigcheck.advice.headroom.spare_load import Headroom
from rigcheck.plan.reader import read_plan
from tests.advice.rigs import load, span


def with_load(plan, number, extra):
    plan = copy.deepcopy(plan)
    plan["trusses"][number].setdefault("loads", []).append(extra)
    return plan


def assert_tight(check, grown, amount):
    for share in (0.3, 0.7, 0.99):
        assert check(grown(amount * share), advice=False).passes, share
    assert not check(grown(amount * 1.02), advice=False).passes


def assert_points_tight(check, plan, rng, tries):
    headroom = Headroom(check(plan), clear=False)
    for _ in range(tries):
        number = rng.randrange(len(plan["trusses"]))
        truss = headroom.plan.trusses[number]
        at = round(rng.uniform(0, truss.length_m), 2)
        kg = headroom.at(truss, at).amount

        def grown(kg, number=number, at=at):
            return with_load(plan, number, load(at, kg))

        if kg:
            assert_tight(check, grown, kg)
        else:
            assert not check(grown(0.01), advice=False).passes


@pytest.mark.parametrize("seed", range(10))
def test_99_percent_of_the_headroom_passes_and_102_percent_does_not(seed, catalog, check):
    plan = seeded_plan(seed, catalog, loaded=(0.3, 0.95))
    assert_points_tight(check, plan, random.Random(seed), 3)
    headroom = Headroom(check(plan), clear=False)
    spread_kg = headroom.spread(headroom.plan.trusses[0]).amount
    assert_tight(check, lambda kg: with_load(plan, 0, {"weight": f"{kg} kg/m"}), spread_kg)
    factor = headroom.payload_factor().amount
    assert check(scaled(plan, factor * 0.99), advice=False).passes
    assert not check(scaled(plan, factor * 1.02), advice=False).passes


@pytest.mark.parametrize("seed", range(8))
def test_the_same_where_hoists_go_slack_or_are_out_of_level(seed, check):
    rng = random.Random(seed)
    places = [1.5, round(rng.uniform(3, 5), 1), round(rng.uniform(6, 8), 1), 10.5]
    settings = {"level_tolerance": "2 mm"} if seed % 4 == 0 else {}
    plan = span(load(5.5, 20), pieces=(4, 4, 4), at=places, hoist={"wll": 500}, settings=settings)
    plan["trusses"][0]["product"] = rng.choice(("F34", "F42", "KV4-290"))
    assert_points_tight(check, plan, rng, 3)


@pytest.mark.parametrize("seed", range(10))
def test_what_fix_writes_passes_and_carries_the_same_loads(seed, catalog, cli, saved, tmp_path):
    plan = seeded_plan(200 + seed, catalog)
    style = (None, False, True)[seed % 3]
    source = saved(yaml.safe_dump(plan, sort_keys=False, default_flow_style=style))
    out = tmp_path / "fixed.yaml"
    assert cli("plan", source).code == 1
    answer = cli("fix", source, "-o", out, "--json")
    if seed == 2:  # Its roof points are over their limit, and a third is too when out of level.
        assert (answer.code, out.exists()) == (1, False)
        assert any(each["point_limit_kg"] for each in answer.json["would_work"][0]["supports"])
        return
    checked = cli("plan", out, "--json")
    assert (answer.code, checked.code) == (0, 0)
    warned = [c["message"] for c in checked.json["checks"] if c["status"] == "warn"]
    assert [each["message"] for each in answer.json["fixes"][0]["warnings"]] == warned
    before, after = read_plan(source, catalog), read_plan(out, catalog)
    assert loads_of(after) == loads_of(before)
    assert after.dynamic_factor == before.dynamic_factor
    for old, new in zip(before.trusses, after.trusses, strict=True):
        assert sorted(new.pieces_m or ()) == sorted(old.pieces_m or ())
        assert (new.length_m, new.deflection_limit) == (old.length_m, old.deflection_limit)

    def ratings(plan):
        return {(s.wll_kg, s.point_limit_kg, s.weight) for t in plan.trusses for s in t.supports}

    assert {wll for wll, _, _ in ratings(after)} == {wll for wll, _, _ in ratings(before)}
    assert {most for _, most, _ in ratings(after)} == {most for _, most, _ in ratings(before)}
