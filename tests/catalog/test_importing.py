"""Fixture lists, GDTF files and the Open Fixture Library."""

import io
import json
import os
import zipfile

import openpyxl
import pytest
from sqlalchemy import event

from benchmarks.crowd import fixture_list
from rigcheck.store.catalog import StoredCatalog
from rigcheck.store.database import open_database
from tests.catalog.entries import FIXTURES, find, row_counts, spot


@pytest.fixture
def imported(cli, write):
    """Imports one file, and gives the weight of each item in it."""

    def weights(name, content, *options):
        outcome = cli("catalog", "import", write(name, content), "--json", *options)
        assert outcome.code == 0, outcome.text
        return {change["name"]: change["weight_kg"] for change in outcome.json["changes"]}

    return weights


def gdtf(name="Beam 7", weight="17.5", geometry="Beam"):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(
            "description.xml",
            f'<GDTF DataVersion="1.2"><FixtureType Name="{name}" Manufacturer="Example">'
            f'<PhysicalDescriptions><Properties><Weight Value="{weight}"/></Properties>'
            f"</PhysicalDescriptions><Geometries><{geometry}/></Geometries></FixtureType></GDTF>",
        )
    return stream.getvalue()


def ofl(name="Par 9", weight=4.2, **more):
    return json.dumps({"name": name, "physical": {"weight": weight}, "modes": [], **more})


def test_a_list_is_imported_once(db, cli):
    assert "3 added" in cli("catalog", "import", FIXTURES).text
    wash = find(db, "Example wash")
    assert (wash.weight_kg, wash.source) == (21.5, "Example data sheet")
    assert find(db, "Example blinder").weight_kg is None
    counts = row_counts(db)
    assert "3 unchanged" in cli("catalog", "import", FIXTURES).text
    assert row_counts(db) == counts


@pytest.mark.parametrize(
    "row", ["Wash,heavy", "Wash,-3", "Wash,3 m", ",3", "Wash,2,5", "Spot,38", "F34,3", "Wash,1e9"]
)
def test_one_bad_row_changes_nothing_and_is_named(row, cli, write):
    before = row_counts(None)
    listed = write("list.csv", f"Name,Weight (kg)\nSpot,36\n{row}\nStrobe,8\n")
    outcome = cli("catalog", "import", listed, "--json")
    assert outcome.code == 2
    assert [(e["file"], e["line"]) for e in outcome.json["errors"]] == [(str(listed), 3)]
    assert row_counts(None) == before


def test_one_bad_file_keeps_out_the_good_ones(db, cli, write):
    before = row_counts(db)
    outcome = cli("catalog", "import", FIXTURES, write("clash.csv", "Name,kg\nF34,3\n"))
    assert outcome.code == 2
    assert row_counts(db) == before


@pytest.mark.parametrize(
    "content",
    [
        "Name,Weight (kg)\nSpöt,21.5\n".encode("utf-8-sig"),
        "Name\tWeight [kg]\r\nSpöt\t21.5\r\n".encode("utf-16"),
        "Inventar 2026\n\nAnzahl;Bezeichnung;Gewicht in kg\n4;Spöt;21,5\n;Summe;86\n",
        "Fixture,Weight\n Spöt ,21.5 kg\n",
        "Name,Weight\n,g\nSpöt,21500\n",
        "Name,Weight（g）\nSpöt,21500\n",
        "Name,Weight (g)\n,[g]\nSpöt,21500\n",
        "Model,weight_lb,weight_kg\nSpöt,47,21.5\n",
        "Name,Qty,Unit weight (kg),Total weight (kg)\nSpöt,4,21.5,86\n",
    ],
)
def test_lists_as_people_save_them(content, imported):
    assert imported("list.csv", content) == {"Spöt": 21.5}


def test_pounds_by_heading_or_by_option(imported):
    assert imported("a.csv", "Name,Weight (lbs)\nA,100\n") == {"A": 45.359237}
    assert imported("b.csv", "Name,Weight\nB,100\n", "--units", "imperial") == {"B": 45.359237}


def test_a_workbook(imported):
    book = openpyxl.Workbook()
    for row in (["Stock"], ["Name", "Weight (kg)"], ["Spot", 36], [575, 7.25], ["Sign", 0]):
        book.active.append(row)
    book.create_sheet("Read me").append(["Counted in May"])
    stream = io.BytesIO()
    book.save(stream)
    assert imported("list.xlsx", stream.getvalue()) == {"Spot": 36, "575": 7.25, "Sign": None}


def test_an_unknown_weight_does_not_erase_a_known_one(cli, write, imported):
    cli("catalog", "add", write("spot.yaml", spot("36 kg")))
    assert imported("list.csv", "Name,kg\nSpot,0\n") == {"Spot": 36}
    assert find(None, "Spot").revision == 1


def test_two_makers_with_one_name_are_told_apart(imported):
    found = imported("list.csv", "Maker,Name,kg\nAcme,Par 64,3\nZenith,Par 64,5\n")
    assert found == {"Acme Par 64": 3, "Zenith Par 64": 5}
    assert find(None, "Par 64") is None


def test_gdtf(imported):
    assert imported("a.gdtf", gdtf()) == {"Example Beam 7": 17.5}
    assert imported("b.gdtf", gdtf("Beam 8", "0.000000")) == {"Example Beam 8": None}
    assert find(None, "beam 7").source == "GDTF file a.gdtf"


@pytest.mark.parametrize(
    ("name", "geometry", "kind"),
    [
        ("Spot", "Beam", "Fixture"),
        ("Motor spot", "Beam/><Support", "Fixture"),
        ("Speaker", "Support", "Fixture"),
        ("Projector", 'Structure StructureType="Detail"', "Fixture"),
        ("Chain hoist", "Support", "Hardware"),
    ],
)
def test_only_a_gdtf_that_holds_things_up_is_hardware(imported, name, geometry, kind):
    imported("a.gdtf", gdtf(name, geometry=geometry))
    assert type(find(None, f"Example {name}")).__name__ == kind


@pytest.mark.parametrize(("other", "code"), [("17.5", 0), ("0", 0), ("19", 2)])
def test_two_copies_of_one_gdtf_count_once(cli, write, other, code):
    files = write("a.gdtf", gdtf(weight=other)), write("b.gdtf", gdtf())
    assert cli("catalog", "import", *files).code == code
    assert getattr(find(None, "Beam 7"), "weight_kg", None) == (None if code else 17.5)


def test_a_gdtf_truss_proves_no_load(cli, write):
    outcome = cli("catalog", "import", write("t.gdtf", gdtf(geometry="Structure")))
    assert outcome.code == 2
    assert "is a truss, and was left out" in outcome.text


def test_open_fixture_library(imported):
    assert imported("a.json", ofl(manufacturerKey="acme-light")) == {"Acme Light Par 9": 4.2}
    assert imported("b.json", ofl("Par 10", 0)) == {"Par 10": None}
    modes = [{"name": "With head"}, {"name": "With lens", "physical": {"weight": 5.125}}]
    assert imported("c.json", ofl("Par 11", modes=modes)) == {"Par 11": 5.125}


def test_a_copy_of_the_library_names_makers_by_folder(cli, write):
    index = write("ofl/manufacturers.json", json.dumps({"acme": {"name": "ACME Ltd"}}))
    write("ofl/acme/par-9.json", ofl())
    write("ofl/acme/old.json", json.dumps({"name": "Old", "redirectTo": "acme/par-9"}))
    changes = cli("catalog", "import", index.parent, "--json").json["changes"]
    assert [(change["name"], change["maker"]) for change in changes] == [
        ("ACME Ltd Par 9", "ACME Ltd")
    ]


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.gdtf", b"not a zip"),
        ("a.xlsx", b"PK\x03\x04 cut short"),
        ("a.json", ofl()[:-5]),
        ("a.json", ofl(weight=-1)),
        ("a.csv", "Name,Colour\nSpot,black\n"),
        ("a.csv", ""),
        ("a.mvr", b"PK"),
    ],
)
def test_a_file_that_cannot_be_read_is_named(name, content, cli, write):
    outcome = cli("catalog", "import", write(name, content))
    assert outcome.code == 2
    assert name in outcome.text


def test_ten_thousand_items_add_no_work_to_what_a_plan_looks_up(cli, write):
    def steps():
        """SQLite's own count of the instructions that it runs."""
        counted = []
        with open_database(os.environ["RIGCHECK_DB"]) as database:

            @event.listens_for(database.engine, "checkout")
            def count(driver, *_):
                driver.set_progress_handler(lambda: counted.append(1), 1)

            catalog = StoredCatalog(database)
            assert catalog.truss("f34")
            assert catalog.item("example wash")
            assert catalog.rules()
        return len(counted)

    cli("catalog", "import", FIXTURES)
    small = steps()
    big = fixture_list(write("big.csv", ""), 10_000)
    assert "10000 added" in cli("catalog", "import", big).text
    assert steps() < 1.1 * small
