"""`add`, `history`, `retire`, `restore` and `export`, on both kinds of database."""

from datetime import UTC, datetime

import pytest

from tests.catalog.entries import (
    EXAMPLES,
    FIXTURES,
    GEAR,
    IMPERIAL_TABLE,
    TRUSS,
    find,
    row_counts,
    spot,
)

AWKWARD = """
fixtures:
  - {name: "NO", weight: 1125 g, source: "010"}
  - {name: "1:30", weight: 70 lb, source: "'); DROP TABLE fixture; --"}
  - {name: "=SUM(A1) 100% [red]", weight: 0.3 kN, source: "null", maker: "~"}
  - {name: "Прожектор 灯", weight: unknown, source: "“quoted”", aliases: ["2,5", "#1"]}
hoists:
  - {name: Plain hoist, wll: 1 t, source: Example}
"""


def test_gear_is_stored_with_its_figures(db, cli):
    outcome = cli("catalog", "add", GEAR)
    assert "4 added" in outcome.text
    assert "The weight of Example scenic sign is unknown" in outcome.text
    hoist = find(db, "example hoist 500")
    assert dict(hoist.wll_kg) == {"D8": 1000, "D8+": 500}
    assert (hoist.weight_kg, hoist.chain_kg_per_m) == (32, 1.1)
    assert find(db, "Example sling").wll_kg == 1000
    assert find(db, "spot-1200").weight_kg == 36


def test_a_change_is_a_new_revision_and_history_says_what_when_who_and_why(db, cli, write):
    began = datetime.now(UTC).replace(microsecond=0)
    cli("catalog", "add", write("a.yaml", spot("36 kg")), "--by", "Ada")
    cli("catalog", "add", write("b.yaml", spot("38 kg")), "--by", "Bo", "--reason", "Weighed")
    first, second = cli("catalog", "history", "spot", "--json").json["revisions"]
    assert (first["by"], second["by"], second["reason"]) == ("Ada", "Bo", "Weighed")
    assert began <= datetime.fromisoformat(second["at"]) <= datetime.now(UTC)
    assert second["differences"] == [{"key": "weight", "before": "36 kg", "after": "38 kg"}]
    assert "by Bo Reason: Weighed weight: 36 kg -> 38 kg" in cli("catalog", "history", "spot").text
    assert cli("catalog", "show", "spot", "--revision", 1, "--json").json["weight_kg"] == 36
    assert "has no revision 3" in cli("catalog", "show", "spot", "--revision", 3).text
    cli("catalog", "restore", "spot", "--revision", 1)
    assert (find(db, "spot").revision, find(db, "spot").weight_kg) == (3, 36)


def test_a_retired_entry_stays_retired_until_it_is_restored(db, cli, write):
    cli("catalog", "add", write("a.yaml", spot()))
    assert cli("catalog", "retire", "spot", "--reason", "Cracked yoke").code == 0
    assert "Spot is retired: Cracked yoke" in cli("catalog", "list").text
    assert "RETIRED: Cracked yoke" in cli("catalog", "show", "spot").text
    assert "Still retired" in cli("catalog", "add", write("b.yaml", spot("38 kg"))).text
    cli("catalog", "restore", "spot")
    assert (find(db, "spot").retired, find(db, "spot").weight_kg) == (None, 38)


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (("retire", "F34", "--reason", " "), "needs a reason"),
        (("retire", "F35", "--reason", "Sold"), "Did you mean"),
        (("retire", "Rigging rules", "--reason", "Sold"), "every plan needs them"),
        (("restore", "F34", "--shipped", "--revision", 1), "not both"),
        (("export", "F34", "F44", "--revision", 1), "exactly one name"),
        (("add", "absent.yaml"), "absent.yaml"),
    ],
)
def test_commands_that_cannot_be_carried_out(args, cause, cli):
    outcome = cli("catalog", *args)
    assert outcome.code == 2
    assert cause in outcome.text


def test_a_dry_run_stores_nothing(db, cli):
    before = row_counts(db)
    assert "4 added. Nothing was stored" in cli("catalog", "add", GEAR, "--dry-run").text
    assert row_counts(db) == before


def test_export_then_import_into_an_empty_database_gives_the_same_export(db_url, cli, write):
    table = ("Own 12", IMPERIAL_TABLE, "--weight", "5 lb/ft", "--source", "Example")
    for args in (
        ("add", GEAR, TRUSS, write("awkward.yaml", AWKWARD)),
        ("import", FIXTURES),
        ("add-table", *table, "--stiffness", "50 in4", "--depth", "10 in"),
        ("derive", EXAMPLES / "derive" / "example-box.yaml", "--add"),
        ("retire", "F33", "--reason", "Sold: all of it"),
        ("retire", "Example wash", "--reason", "Recalled"),
    ):
        outcome = cli("catalog", *args)
        assert outcome.code == 0, outcome.text
    exported = cli("catalog", "export").out
    file = write("export.yaml", exported)

    assert cli("catalog", "import", file, "--db", db_url).code == 0
    assert cli("catalog", "export", "--db", db_url).out == exported
    assert find(db_url, "1:30").source == "'); DROP TABLE fixture; --"
    assert find(db_url, "прожектор 灯").aliases == ("2,5", "#1")

    counts = row_counts(db_url)
    again = cli("catalog", "import", file, "--db", db_url, "--json").json["changes"]
    assert {change["outcome"] for change in again} == {"unchanged"}
    assert row_counts(db_url) == counts


def test_an_export_never_replaces_the_database(cli, tmp_path):
    assert cli("catalog", "export", "-o", tmp_path / "rigcheck.db").code == 2
    assert cli("catalog", "export", "f34", "-o", tmp_path / "f34.yaml").code == 0
    assert "F34 is unchanged" in cli("catalog", "add", tmp_path / "f34.yaml").text


def test_one_name_cannot_stand_for_two_entries(db, cli, write):
    before = row_counts(db)
    for text, cause in (
        (spot(name="f-34"), "under the kind truss"),
        (spot(more="aliases: [F34]"), "it names `F34`"),
        (spot() + spot("38 kg", "SPOT").removeprefix("fixtures:\n"), "is given twice"),
    ):
        outcome = cli("catalog", "add", write("bad.yaml", text))
        assert outcome.code == 2
        assert cause in outcome.text
    assert row_counts(db) == before


@pytest.mark.parametrize(
    ("file", "text", "name"),
    [
        ("stock.csv", "Name,Weight (kg)\nHalf coupler,0.6\n", "Half coupler"),
        ("stock.csv", "Name,Weight (kg)\nAcme Half coupler,0.6\n", "Acme Half coupler"),
        ("more.yaml", spot(name="Half coupler"), "Half coupler"),
        ("more.yaml", spot(more="aliases: [Acme half-coupler]"), "Acme Half coupler"),
    ],
)
def test_only_restore_undoes_a_retirement(db, cli, write, file, text, name):
    gear = "hardware: [{name: Half coupler, maker: Acme, source: Example, wll: 500}]"
    cli("catalog", "add", write("gear.yaml", gear))
    cli("catalog", "retire", "Half coupler", "--reason", "Recalled")
    done = cli("catalog", "import", write(file, text))
    assert (done.code, find(db, name).retired) == (0, "Recalled")
    assert "catalog restore" in done.text
    cli("catalog", "restore", name)
    assert find(db, name).retired is None
