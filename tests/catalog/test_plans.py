"""What is kept in the catalog reaches a plan."""

import pytest

from tests.catalog.entries import EXAMPLES, FIXTURES, GEAR, METRIC_TABLE

SHOW = EXAMPLES / "catalog" / "show.yaml"
TABLE = ("Example 290", METRIC_TABLE, "--weight", "5.8", "--source", "Example table")


@pytest.fixture
def stocked(cli):
    def stock():
        for args in (("add-table", *TABLE), ("add", GEAR), ("import", FIXTURES)):
            assert cli("catalog", *args).code == 0

    return stock


def test_a_plan_takes_weights_and_limits_from_its_items(db, cli, stocked):
    stocked()
    result = cli("plan", SHOW, "--json").json
    assert result["verdict"] == "pass"
    half_kg = (3 * 36 + 4 * 21.5 + 8 * 5.8) / 2
    for support in result["supports"]:
        assert support["load_kg"] == pytest.approx(half_kg)
        assert support["roof_kg"] == pytest.approx(half_kg + 32 + 10 * 1.1)
    used = [check["utilisation"] for check in result["checks"] if check["rule"] == "support"]
    assert used == pytest.approx([half_kg / 500] * 2)


@pytest.mark.parametrize("name", ["Example 290", "Example hoist 500", "Example spot"])
def test_a_plan_that_uses_a_retired_entry_fails_and_gives_the_reason(name, cli, stocked):
    stocked()
    cli("catalog", "retire", name, "--reason", "Cracks found at inspection")
    outcome = cli("plan", SHOW)
    assert outcome.code == 1
    assert "Cracks found at inspection" in outcome.text


def test_an_imported_weight_of_zero_leaves_a_plan_unverified(cli, stocked, write):
    stocked()
    plan = write("show.yaml", SHOW.read_text().replace("Example wash", "Example blinder"))
    assert cli("plan", plan).code == 3


def test_a_derived_product_is_marked_wherever_it_is_used(cli, stocked, write, tmp_path):
    stocked()
    name, mark = "Example box 290", "not from a maker"
    assert mark in cli("catalog", "derive", EXAMPLES / "derive" / "example-box.yaml", "--add").text
    plan = write("show.yaml", SHOW.read_text().replace("Example 290", name))
    report = tmp_path / "report.html"
    for args in (
        ("catalog", "show", name),
        ("table", name, "--spans", "4"),
        ("plan", plan, "--report", report),
        ("plan", plan, "--json"),
    ):
        assert mark in cli(*args).text, args
    assert mark in report.read_text(encoding="utf-8")
    assert mark in cli("catalog", "list", name, "--json").text
