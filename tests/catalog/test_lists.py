"""Lists of gear in which a weight could be lost."""

import pytest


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
