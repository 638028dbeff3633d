"""`init` and `schema`."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from rigcheck.plan import keys
from rigcheck.plan.schema import plan_schema
from rigcheck.plan.starter import STARTERS
from tests.plan.reading import one_truss
from tests.plan.test_format import SHOW, WHOLE_RIG

ROOT = Path(__file__).resolve().parents[2]
PLANS = {path.name: path.read_text("utf-8") for path in sorted(ROOT.glob("examples/*.yaml"))}
PLANS |= {"format": SHOW, "whole rig": WHOLE_RIG, **STARTERS}
PLANS |= {"odd names": one_truss("loads:", top="show: 2026\nvenue: NO")}
VALIDATOR = Draft7Validator(plan_schema())


@pytest.mark.parametrize("options", [[], ["--imperial"]])
def test_the_starter_passes_with_no_finding(cli, check, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    outcome = cli("init", *options)
    assert (outcome.code, "rigcheck plan show.yaml" in outcome.out) == (0, True)
    result = check("show.yaml")
    assert (result.verdict, result.plan.units) == ("pass", "imperial" if options else "metric")


@pytest.mark.parametrize("name", [name.removesuffix(".yaml") for name in PLANS if ".yaml" in name])
def test_init_starts_from_any_example(cli, tmp_path, name):
    plan = tmp_path / "mine.yaml"
    assert cli("init", plan, "--from", name).code == 0
    assert plan.read_text("utf-8") == PLANS[f"{name}.yaml"]
    assert cli("plan", plan).code == 0


def test_an_example_is_found_however_it_is_named(cli):
    for typed in ("Box grid", "examples/box-grid.yaml"):
        assert cli("init", "-", "--from", typed).out == PLANS["box-grid.yaml"]
    for typed in ("overloaded", "fix/overloaded", "catalog/show"):
        assert "trusses:" in cli("init", "-", "--from", typed).out
    for typed in ("box-gird", "gear", "../catalog/f34", ""):
        done = cli("init", "-", "--from", typed)
        assert (done.code, "The examples are: box-grid," in done.text) == (2, True)
    assert "metres" in cli("init", "-", "--from", "ladder", "--imperial").text


def test_an_examples_schedule_replaces_nothing(cli, tmp_path):
    (tmp_path / "schedule.csv").write_text("my work")
    assert cli("init", tmp_path / "show.yaml", "--from", "schedule").code == 2
    assert (tmp_path / "schedule.csv").read_text() == "my work"
    assert not (tmp_path / "show.yaml").exists()


def test_init_replaces_nothing(cli, tmp_path):
    mine = tmp_path / "mine.yaml"
    mine.write_text("my work")
    outcome = cli("init", mine)
    assert (outcome.code, "exists already" in outcome.text) == (2, True)
    assert mine.read_text() == "my work"


def test_init_into_a_missing_folder(cli, tmp_path):
    outcome = cli("init", tmp_path / "nowhere" / "show.yaml")
    assert (outcome.code, "Cannot write" in outcome.text) == (2, True)


def test_init_can_print_the_plan(cli):
    assert cli("init", "-").out == STARTERS["metric"]


def test_init_redirected_into_its_own_file(tmp_path):
    with open(tmp_path / "show.yaml", "w") as stream:
        subprocess.run(
            [sys.executable, "-m", "rigcheck", "init"], cwd=tmp_path, stdout=stream, check=True
        )
    assert (tmp_path / "show.yaml").read_text() == STARTERS["metric"]


def test_the_schema_is_valid_and_offers_the_catalogs_products(cli):
    schema = cli("schema").json
    Draft7Validator.check_schema(schema)
    assert {"F34", "KV4-290"} <= set(schema["definitions"]["product"]["examples"])


def test_every_shape_of_a_key_is_defined():
    tables = (keys.PLAN, keys.TRUSS, keys.SUPPORT, keys.BRIDLE, keys.LOAD, keys.JOINT)
    tables += (keys.COUNTERWEIGHT, keys.ALLOWANCES, keys.SCHEDULE, keys.POINT)
    shapes = {key.shape for table in tables for key in table.values() if isinstance(key.shape, str)}
    assert shapes == set(plan_schema()["definitions"])


@pytest.mark.parametrize("name", PLANS)
def test_the_schema_accepts(name):
    VALIDATOR.validate(yaml.safe_load(PLANS[name]))


@pytest.mark.parametrize(
    "text",
    [
        "show: Tour",
        "trusses: []",
        one_truss(top="code: din"),
        one_truss(top="dynamic_factor: 0.5"),
        one_truss(size="heading: 0"),
        one_truss(size="length: 0"),
        one_truss("lodas: []"),
        one_truss("start: [0, 8]"),
        one_truss("loads: [{at: 1}]"),
        one_truss("loads: [{at: 1, weight: -5}]"),
        one_truss("loads: [{at: 1, weight: heavy}]"),
        one_truss("supports: [{name: H1}]"),
        one_truss("supports: [{at: 1, wll: 0}]"),
        one_truss("supports: [{at: 1, type: magnet}]"),
        one_truss("supports: [{at: 1, stiffness: 1000}]"),
        one_truss(top="joints: [{connects: {LX1: 0}}]"),
    ],
)
def test_the_schema_and_the_reader_both_refuse(read, text):
    assert not VALIDATOR.is_valid(yaml.safe_load(text))
    assert read.problems(text)


def test_a_plan_with_no_schedule_loads_no_heavy_library():
    code = "import json, sys, rigcheck.plan.reader; print(json.dumps(list(sys.modules)))"
    loaded = json.loads(subprocess.check_output([sys.executable, "-c", code]))
    assert not {"numpy", "networkx", "sqlalchemy", "openpyxl", "csv"} & set(loaded)
