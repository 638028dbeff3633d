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


def test_capture_gets_a_verdict_on_all_but_its_arc(imported, sample, cli, tmp_path):
    """The weights and the plate are made up, and H30V, at 6.3 kg/m, stands in for DT34."""
    plate = "{name: Example plate, weight: 75, size: [1, 1], moment_limit: 8 kNm, source: Example}"
    (gear := tmp_path / "plate.yaml").write_text(f"hardware: [{plate}]")
    assert cli("catalog", "add", gear).code == 0
    show = imported(sample("capture2023_demo_show.mvr"), "--product", "H30V", "--hoists", "500")
    show.edit("size: unknown, weight: unknown", "item: Example plate")
    show.edit("ballast: unknown", "ballast: 400").edit("site: unknown", "site: indoor")

    def weigh_and_accept(plan):
        plan["fixtures"] = dict.fromkeys(plan["fixtures"], 28)
        plan["unresolved"] = [
            text for text in plan["unresolved"] if not text.startswith("Proposed")
        ]

    result = cli("plan", show.rewrite(weigh_and_accept).path, "--json").json
    open_points = [c["message"] for c in result["checks"] if c["status"] in ("fail", "unverified")]
    assert open_points == show.plan["unresolved"]
    assert ["curved" in text for text in open_points] == [True, True]
    loads = [
        [one["load_kg"] for one in result["supports"] if one["truss"] == name]
        for name in show.trusses
    ]
    assert [len(each) for each in loads] == [2] * 4 + [1] * 2
    by_hand = [12 * 28 + 7 * 6.3] * 4 + [5 * 28 + 5 * 6.3] * 2
    assert [sum(each) for each in loads] == pytest.approx(by_hand, abs=0.1)
    assert cli("plan", show.rewrite(lambda plan: plan.pop("unresolved")).path).code == 0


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
