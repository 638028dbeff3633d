"""Lists of gear in which a weight could be lost."""

import pytest

from rigcheck.products.gear import Fixture, Hardware, Hoist
from tests.catalog.entries import find
from tests.catalog.test_importing import gdtf
from tests.plan.schedule.test_margins import with_comment


@pytest.fixture
def imported(cli, write):
    def run(content, *options):
        return cli("catalog", "import", write("list.csv", content), "--json", *options)

    return run


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Name,Weight (kg),Bracket (kg)\nScreen,40,25\n", "`Bracket (kg)` is not read"),
        ("Name,Gewicht,Bügel\nScreen,40,25\n", "`Bügel` is not read"),
        ("Name,Weight (kg)\n12 x Spot,45\n", "a count of 12"),
        ("Pounds Lane stock\nName,Weight\nSpot,45\n", "has no unit"),
    ],
)
def test_a_figure_in_doubt_stops_the_import(imported, content, says):
    outcome = imported(content)
    assert (outcome.code, says in outcome.json["errors"][0]["message"]) == (2, True)


@pytest.mark.parametrize(
    ("content", "options", "kg"),
    [
        ("Name,kg,Bracket (kg)\nScreen,40,25\n", ["--column", "Bracket=extra"], 65),
        ("Name,kg,Bracket (kg)\nScreen,40,25\n", ["--column", "Bracket (kg)=none"], 40),
        ("Name,kg,Qty,Watts,Price,Shipping weight\nBar of 6,40,8,575,900,55\n", [], 40),
        ("Stock, weights in lb\nName,Weight\nSpot,100\n", [], 45.359237),
    ],
)
def test_a_list_that_leaves_no_doubt(imported, content, options, kg):
    assert [change["weight_kg"] for change in imported(content, *options).json["changes"]] == [kg]


HOISTS = """Name,Maker,WLL (kg),Class,Weight (kg),Chain (kg/m)
Example 1000,Example,1000,D8,52,1.4
Example 250,Example,250,D8+,14,0.4
"""


def test_a_list_of_hoists_serves_a_plan(imported, cli, write):
    assert imported(HOISTS).code == 0
    plan = write(
        "plan.yaml",
        "trusses: [{name: T, product: F34, pieces: [3], supports: "
        "[{at: 0, item: Example 1000, chain: 10}, {at: 3, item: Example 250, chain: 10}]}]",
    )
    supports = cli("plan", plan, "--json").json["supports"]
    assert [s["roof_kg"] - s["load_kg"] for s in supports] == pytest.approx([52 + 14, 14 + 4])
    assert [c["outcome"] for c in imported(HOISTS).json["changes"]] == ["unchanged"] * 2


@pytest.mark.parametrize(
    ("content", "kind", "wll"),
    [
        (
            "Name,WLL (kg),Class\nA,1000,D8\nA,500,BGV D8 plus\n",
            Hoist,
            (("D8", 1000), ("D8+", 500)),
        ),
        ("Name,WLL D8 (kg),WLL D8+ (kg)\nA,1000,500\n", Hoist, (("D8", 1000), ("D8+", 500))),
        ("Bezeichnung;Traglast;Art;Gewicht\nA;0,5 t;Kettenzug;30\n", Hoist, (("", 500),)),
        ("Name,SWL (lb),Chain weight per ft (lb)\nA,2000,1\n", Hoist, (("", 907.18474),)),
        ("Name,Capacity,Weight (kg)\nA,2000,0.6\n", Hardware, 2000),
        ("Name,Category,kg\nA,Shackles,0.6\n", Hardware, None),
        ("Name,WLL (kg),Weight (kg)\nA,,20\nSling,1000,1\n", Fixture, None),
        ("Name,Class,Rating,Weight (kg)\nA,II,IP65,20\n", Fixture, None),
    ],
)
def test_what_a_row_is(db, imported, content, kind, wll):
    outcome = imported(content)
    assert outcome.code == 0, outcome.text
    item = find(db, "A")
    assert (type(item), getattr(item, "wll_kg", None)) == (kind, wll)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Name,WLL,Class\nA,2000,D8\n", "has no unit"),
        ("Name,WLL,Class,kg\nA,1,D8,50\n", "has no unit"),
        ("Name,WLL,Class\nA,1 ton,D8\n", "ambiguous"),
        ("Name,WLL (kg),Class\nA,1000,D8/D8+\n", "several classes"),
        ("Name,WLL (kg),Class\nA,,D8\n", "no WLL"),
        ("Name,WLL (kg),Class\nA,1000,D8\nA,500,D8\n", "given twice"),
        ("Name,WLL (kg),Class,Chain\nA,1000,D8,18\n", "has no unit"),
    ],
)
def test_a_rating_in_doubt_stops_the_import(imported, content, says):
    assert says in imported(content).json["errors"][0]["message"]


def test_a_new_list_changes_a_rating_and_never_a_kind(db, imported):
    imported(HOISTS + "Spot,,,,20,\n")
    imported("Name,WLL (kg),Class\nExample 1000,800,D8\n")
    hoist = find(db, "Example 1000")
    assert (hoist.wll_kg, hoist.weight_kg, hoist.chain_kg_per_m) == ((("D8", 800),), 52, 1.4)
    assert imported("Name,WLL (kg),Class\nSpot,800,D8\n").code == 2


def test_conflicts_need_not_block_a_library(db, cli, write):
    devices = [("Beam", 17), ("Beam", 19), ("Beam", 17), ("Wash", 12), ("Wash", 12)]
    files = [write(f"{n}.gdtf", gdtf(*device)) for n, device in enumerate(devices)]
    files.append(write("list.csv", "Name,kg\nF34,3\n"))
    assert "--skip-conflicts" in cli("catalog", "import", *files).text
    outcome = cli("catalog", "import", *files, "--skip-conflicts", "--json")
    assert (outcome.code, [c["name"] for c in outcome.json["changes"]]) == (0, ["Example Wash"])
    assert [each["name"] for each in outcome.json["skipped"]] == ["Example Beam", "F34"]
    assert "0.gdtf: 17 kg" in cli("catalog", "import", *files[:2], "--skip-conflicts").text
    assert find(db, "Example Beam") is None


@pytest.mark.parametrize(
    ("comment", "code"), [("plus 25 kg bracket", 2), ("add 20% for clamps", 2), ("8 in stock", 0)]
)
def test_a_comment_on_an_item(cli, tmp_path, comment, code):
    rows = [["Name", "Weight (kg)"], ["Screen", 40]]
    (tmp_path / "list.xlsx").write_bytes(with_comment(comment, "B2", rows))
    assert cli("catalog", "import", tmp_path / "list.xlsx").code == code
