"""A plan that is started from a schedule."""

import openpyxl
import pytest

ROWS = """Position,At,Fixture,Weight (kg),Qty
LX 1,1.5,Example Spot,20,2
LX1,4,Example Wash,,1
LX2,2,Example Wash,0,1
Total,,,40,
"""
SUPPORTS = "supports: [{at: 0, wll: 500}, {at: 5, wll: 500}]"


@pytest.fixture
def schedule(tmp_path):
    def write(text=ROWS, name="fixtures.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write


def filled(show):
    return show.edit("length: unknown", "pieces: [3, 2]").edit("supports: []", SUPPORTS)


def test_each_position_is_a_truss_and_each_unweighed_type_an_entry(imported, schedule):
    show = imported(schedule(name="lists/fixtures.csv"))
    assert show.plan["schedule"] == "lists/fixtures.csv"
    assert show.summary["to_fill_in"] == {
        **{kind: ["LX 1", "LX2"] for kind in ("products", "lengths", "supports")},
        "fixture weights": ["Example Wash"],
    }
    rows = show.tally("rows")
    assert (rows["read"], rows["used"], rows["weighed"], rows["kg"]) == (3, 3, 1, 40)


def test_once_filled_in_it_gives_the_loads_of_statics(imported, schedule, cli, catalog):
    show = imported(schedule(), "--product", "F34")
    assert cli("plan", show.path).code == 2
    assert cli("plan", filled(show).path).code == 3
    result = cli("plan", show.edit("Wash: unknown", "Wash: 10").path, "--json")
    half = catalog.truss("F34").weight_kg_per_m * 2.5
    loads = [support["load_kg"] - half for support in result.json["supports"]]
    assert (result.code, loads) == (0, pytest.approx([28 + 2, 12 + 8, 6, 4]))


def test_with_no_output_the_plan_is_written_beside_the_schedule(cli, schedule):
    path = schedule()
    outcome = cli("import", path)
    assert "3 rows, 40 kg and 2 with no weight" in outcome.text
    assert "schedule: fixtures.csv" in path.with_suffix(".yaml").read_text()


def test_a_german_sheet_from_excel(imported, schedule):
    text = "Lichtplan\r\n\r\nTraverse;Abstand;Gerät;Gewicht\r\nBühne;1,5;Beispiel;20,5\r\n"
    show = imported(schedule(text, encoding="cp1252"))
    assert (show.truss["name"], show.tally("rows")["kg"]) == ("Bühne", 20.5)


def test_stage_coordinates_give_a_start_that_must_be_confirmed(imported, schedule, cli):
    text = (
        "Instrument Type\tPosition\tWeight\tX Location\tY Location\n"
        "Example Par\tLX1\t6.35 kg\t-5'0\"\t10'\nExample Par\tLX1\t6.35 kg\t-0'6\"\t10'\n"
        "Example Par\tSide\t6.35 kg\t20'\t5'\nExample Par\tSide\t6.35 kg\t20'\t0'\n"
    )
    show = imported(schedule(text, "export.txt"), "--product", "F34")
    assert show.trusses["LX1"]["start"] == [-1.524, 3.048, 0]
    assert (show.trusses["Side"]["start"], show.trusses["Side"]["heading"]) == ([6.096, 0, 0], 90)
    assert cli("plan", filled(show).path).code == 3


def test_a_row_with_no_position_is_counted_and_stops_the_plan(imported, schedule, cli):
    show = imported(schedule(ROWS + ",1,Example Spot,20,1\n"), "--product", "F34")
    assert show.tally("rows")["left_out"] == {"with no position": 1}
    assert cli("plan", filled(show).path).code == 2


def test_a_row_with_neither_weight_nor_type_is_pointed_out(imported, schedule):
    notes = imported(schedule(ROWS + "LX1,1,,,1\n")).summary["notes"]
    assert "fixtures.csv:6" in notes[-1]


def test_own_headings_and_imperial_units(imported, schedule, cli):
    options = ["--column", "truss=Bar", "--column", "at=Offset", "--column", "weight=Pounds"]
    options += ["--units", "imperial", "--product", "F34"]
    show = imported(schedule("Bar,Offset,Pounds\nA,2.5,100\n"), *options)
    assert show.tally("rows")["kg"] == pytest.approx(45.359237)
    assert cli("plan", filled(show).path, "--json").json["trusses"][0]["length_m"] == 1.524


def test_the_sheets_of_a_workbook_are_trusses(imported, tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name in ("Front", "Back"):
        sheet = book.create_sheet(name)
        for row in (["At", "Name", "Weight"], [1, "Example Spot", 20]):
            sheet.append(row)
    book.save(tmp_path / "show.xlsx")
    assert list(imported(tmp_path / "show.xlsx").trusses) == ["Front", "Back"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('Position,At,Weight\nLX1,1,"1,250 kg"\n', "ambiguous"),
        ("Position,At,Weight\n", "no rows"),
        ("milk,eggs\n1,2\n", "header"),
        ("", "empty"),
    ],
)
def test_a_schedule_that_cannot_be_read_starts_no_plan(cli, schedule, text, words):
    path = schedule(text)
    outcome = cli("import", path)
    assert (outcome.code, words in outcome.text) == (2, True), outcome.text
    assert not path.with_suffix(".yaml").exists()


def test_update_adds_new_positions_and_types_and_heeds_ignore(imported, schedule):
    show = filled(imported(schedule(), "--product", "F34")).edit("Wash: unknown", "Wash: 10")
    show.edit("format: 1", "format: 1\nignore: [Floor]")
    new = imported(schedule(ROWS + "LX3,1,Example Par,,1\nfloor,1,Uplight,,1\n"), update=True)
    assert [len(truss["supports"]) for truss in new.plan["trusses"]] == [2, 2, 0]
    assert new.plan["fixtures"] == {"Example Wash": 10, "Example Par": "unknown"}
    assert (new.plan["schedule"], new.unresolved) == ("fixtures.csv", "")


def test_a_second_schedule_is_added_and_doubted(imported, schedule):
    imported(schedule())
    new = imported(schedule(name="v2.csv"), update=True)
    assert new.plan["schedule"] == ["fixtures.csv", "v2.csv"]
    assert "If it replaces another schedule" in new.unresolved
