"""A plan that is started from a rigger's point schedule."""

import pytest

from tests.plan.schedule.test_margins import with_comment
from tests.rigs import DATA

HEADER = "Point,Hoist,X (m),Y (m),Load (kg)"


@pytest.fixture
def points(imported, tmp_path):
    def run(text, *options, **more):
        (tmp_path / "points.csv").write_text(text, "utf-8")
        return imported(tmp_path / "points.csv", *options, **more)

    return run


def test_sizes_under_name_and_bare_millimetres(points, cli):
    show = points((DATA / "faults" / "files" / "point-schedule.csv").read_text())
    assert [(p["name"], p["wll"], p["loads"][0]["weight"]) for p in show.plan["points"]] == [
        ("A1", "1000 kg", "400 kg"),
        ("A2", "1000 kg", "450 kg"),
        ("B1", "500 kg", "150 kg"),
    ]
    supports = cli("plan", show.path, "--json").json["supports"]
    assert [support["utilisation"] for support in supports] == pytest.approx([0.4, 0.45, 0.3])
    places = [point["position"] for point in show.plan["points"]]
    assert places == [[-2, 5, 0], [2, 5, 0], [0, 9, 0]]


@pytest.mark.parametrize(
    ("text", "wll", "load"),
    [
        (f"{HEADER}\nA,500 kg,1,2,400\nTotal,,,,400", "500 kg", "400 kg"),
        (f"{HEADER}\nA,500 kg,1,2,400\nTotal,,1,2,400", "500 kg", "400 kg"),
        (f"{HEADER}\nA,1/2 ton,1,2,400", "453.5924 kg", "400 kg"),
        ("Point,Motor,X (m),Y (m),Load (lb)\nA,1T,1,2,1000", "907.1847 kg", "453.5924 kg"),
        ("Punktliste\nPunkt;Traglast [t];X;Y;Last [kN]\nA;0,5;1,0;2;9,81", "500 kg", "1000 kg"),
        ("Name,WLL (kg),X,Y,Weight\nA,1000,1,2,", "1000 kg", "unknown"),
        ("Point,X,Y,Load\nA,1,2,400", "unknown", "400 kg"),
        ("Truss,Point,Size,X,Y,Load\nLX1,A,1T,1,2,400", "1000 kg", "400 kg"),
    ],
)
def test_as_riggers_write_them(points, text, wll, load):
    show = points(text)
    (point,) = show.plan["points"]
    assert (point["name"], point["position"], point["wll"]) == ("A", [1, 2, 0], wll)
    assert (point["loads"][0]["weight"], show.unresolved) == (load, "")


def test_the_hoist_and_the_roof(points):
    text = f"{HEADER},Hoist weight (kg),Point limit (kg)\nA,1T D8+,1,2,400,55,900"
    (point,) = points(text).plan["points"]
    assert [point[key] for key in ("class", "weight", "point_limit")] == ["D8+", "55 kg", "900 kg"]


@pytest.mark.parametrize(
    ("more", "rows", "says"),
    [
        (",Cable (kg)", ",80", "`Cable (kg)` is not read"),
        (",Qty", ",2", "`Qty` is not read"),
        ("", "\nTotal,,,,900", "more than its points"),
        ("", "\nplus 200 kg of PA", "may be a load"),
        ("", "\nOne side only", "may be a load"),
    ],
)
def test_what_is_not_read_is_unresolved(points, more, rows, says):
    assert says in points(f"{HEADER}{more}\nA,1T,1,2,400{rows}").unresolved


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("a,1T,3,2,400", "listed twice"),
        ("B,1T,,2,400", "no X or no Y"),
        ("B,1T,3,2,-400", "negative"),
        ("B,1T,3,2,1,250", "more cells"),
        ("B,1,3,2,400", "no hoist's size"),
    ],
)
def test_a_row_that_cannot_be_read(cli, tmp_path, row, says):
    (tmp_path / "points.csv").write_text(f"{HEADER}\nA,1T,1,2,400\nC,1T,5,2,400\n{row}\n")
    outcome = cli("import", tmp_path / "points.csv")
    assert (outcome.code, says in outcome.text) == (2, True), outcome.text


def test_fixtures_with_a_column_for_their_hoist_are_no_points(points):
    assert list(points("Position,Fixture,Hoist,X,Y,Weight\nLX1,Spot,H1,1,2,30").trusses) == ["LX1"]


def test_an_update_keeps_what_was_added(points):
    show = points(f"{HEADER}\nA,1T,1,2,400\nB,1T,3,2,400")
    show.edit("- name: A\n", "- name: A\n    point_limit: 900 kg\n")
    new = points(f"{HEADER}\nA,2T,1.5,2,800\nC,1T,5,2,100", update=True)
    first = new.plan["points"][0]
    assert (first["wll"], first["point_limit"], first["position"]) == (
        "2000 kg",
        "900 kg",
        [1.5, 2, 0],
    )
    assert [load["weight"] for load in first["loads"]] == ["800 kg"]
    assert [point["name"] for point in new.plan["points"]] == ["A", "B", "C"]
    assert "no longer lists B" in new.unresolved


def test_lightwrights_exchange_file_starts_a_plan(imported):
    show = imported(DATA / "faults" / "files" / "lightwright.xml")
    assert (show.truss["name"], show.truss["start"], show.tally("rows")["kg"]) == (
        "LX1",
        [1, 0, 0],
        20,
    )


@pytest.mark.parametrize(("comment", "is_open"), [("plus 80 kg bumper", True), ("checked", False)])
def test_a_comment_on_a_point(imported, tmp_path, comment, is_open):
    rows = [HEADER.split(","), ["A", "1T", 1, 2, 400]]
    (tmp_path / "points.xlsx").write_bytes(with_comment(comment, "E2", rows))
    assert (comment in imported(tmp_path / "points.xlsx").unresolved) == is_open
