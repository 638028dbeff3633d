"""Truss and pipe are known by their shape and by what is along them, whatever they are called."""

import pytest

from tests.importers.drawings import FAULTS, Drawing, bar, box

PIPE = (-0.024, 0.024)


def rod(drawing, name="US", at=(0, 0, 6), length=8, side=(-0.145, 0.145), **turn):
    return drawing.shape("SceneObject", name, at, box((0, length), side, side), **turn)


def test_truss_named_for_its_position(imported):
    show = imported(FAULTS / "files" / "truss-named-for-position.mvr")
    assert (show.truss["name"], show.truss["length"], show.truss["product"]) == (
        "Upstage",
        8,
        "unknown",
    )
    assert ([at for at, _ in show.loads()], show.unresolved) == ([1, 3, 5, 7], "")


@pytest.mark.parametrize(
    "name", ["", "US", "Bridge 2", "LED", "PA Truss", "Motor bar", "Drape track"]
)
@pytest.mark.parametrize("side", [PIPE, (-0.145, 0.145), (-0.26, 0.26)])
def test_any_name_and_any_section(imported, name, side):
    show = imported(rod(Drawing(), name, side=side).fixtures("Spot", 20, 2, 6, z=5.65))
    assert (show.truss["length"], len(show.loads()), show.unresolved) == (8, 2, "")


def test_empty_pieces_and_corners_come_with_the_rest(imported):
    drawing = rod(rod(Drawing(), "", length=3), "", (3, 0, 6), 3).fixtures("Spot", 20, 1)
    drawing.shape("SceneObject", "", (6.145, 0, 6), box((-0.145, 0.145)))
    show = imported(rod(drawing, "", (6.145, 0.145, 6), 2, heading=90))
    assert [truss["pieces"] for truss in show.plan["trusses"]] == [[3, 3], [2]]
    assert (len(show.plan["joints"]), show.unresolved) == (1, "")


def test_hoists_or_a_rigging_layer_show_an_empty_truss(imported):
    assert len(imported(rod(Drawing()).hoists(1, 7)).truss["supports"]) == 2
    assert imported(rod(Drawing()).wrap(1, name="04_RIGGING"), "--force").truss["length"] == 8


@pytest.mark.parametrize("named", ["F34", "Front"])
def test_a_strip_along_a_truss_does_not_take_its_fixtures(imported, named):
    drawing = rod(rod(Drawing(), "Tray", (0, 0, 5.8), side=PIPE), named).fixtures("Spot", 20, 2, 6)
    assert [kind for _, kind in imported(drawing).loads()] == [
        "Example Spot",
        "Tray",
        "Example Spot",
    ]


def test_the_edge_of_a_stage_is_no_truss(imported):
    drawing = rod(bar(), "Edge", (0, -3, 0.15)).fixtures("Footlight", 5, 2, 6, y=-3, z=0.4)
    assert len(imported(drawing).trusses) == 1


def test_a_pipe_under_a_truss_may_hang_from_it(imported):
    drawing = rod(bar(), "Drop", (1, 0, 4), 3, PIPE).fixtures("Wash", 9, 2, 3, z=3.8)
    assert "Drop is under T1" in imported(drawing).unresolved


def test_a_pipe_does_not_take_the_product_of_the_truss(imported):
    drawing = rod(rod(Drawing()), "Side", (0, 4, 6), 4, PIPE).fixtures("Spot", 20, 2)
    show = imported(drawing.fixtures("Spot", 20, 2, y=4), "--product", "F34")
    assert [truss["product"] for truss in show.plan["trusses"]] == ["F34", "unknown"]
    assert "a pipe of 48 mm" in show.text
