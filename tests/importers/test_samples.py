"""Real exports. The counts are those of the files' own XML."""

import pytest


def test_capture_accounts_for_76_fixtures_and_13_truss_nodes(imported, sample, cli):
    show = imported(sample("capture2023_demo_show.mvr"))
    fixtures, truss = show.tally("fixtures"), show.tally("Truss nodes")
    assert (fixtures["read"], fixtures["used"], fixtures["weighed"]) == (76, 58, 0)
    assert fixtures["left_out"] == {"on curved truss": 10, "on the floor": 8}
    assert (truss["read"], truss["left_out"]) == (13, {"curved or odd-shaped truss": 1})
    # The hall's 2,000 rafters and rails are no truss, and DT34 is not F34.
    assert [(t["product"], t["pieces"], abs(t["rake"])) for t in show.plan["trusses"]] == [
        *[("unknown", [3.5, 3.5], 15)] * 4,
        *[("unknown", [2.5, 2.5], 90)] * 2,
    ]
    assert [len(show.loads(name)) for name in show.trusses] == [12] * 4 + [5] * 2
    assert list(show.plan["fixtures"].values()) == ["unknown"] * 3
    assert cli("plan", show.path).code == 2


def test_vectorworks_has_16_fixtures_of_355_kg(cli, sample, tmp_path):
    plan = tmp_path / "show.yaml"
    outcome = cli("import", sample("vectorworks_fixtures_only.mvr"), "-o", plan)
    assert outcome.code == 0
    assert "16 fixtures, 355 kg: 0 in the plan, 16 left out" in outcome.text
    assert "Robe Lighting Robin Spiider: 13.25 kg  # drawn as Robe Spikie" in plan.read_text()
    assert cli("plan", plan).code == 2


def test_the_handwritten_file_has_two_of_each(imported, sample, cli):
    show = imported(sample("handwritten_complete.mvr"))
    assert [show.tally(what)["read"] for what in ("fixtures", "Truss nodes", "supports")] == [2] * 3
    assert [truss["length"] for truss in show.plan["trusses"]] == ["unknown"] * 2
    assert cli("plan", show.path).code == 2


@pytest.mark.parametrize("name", ["handwritten_complete.mvr", "vectorworks_fixtures_only.mvr"])
def test_updating_from_the_same_file_changes_nothing(imported, sample, name):
    before = imported(sample(name)).plan
    show = imported(sample(name), update=True)
    assert show.plan == before
    assert show.summary["changes"] == []
