"""An LED wall, whole or in tiles, is a spread load."""

import pytest

from tests.importers.drawings import Drawing, bar, box, goalpost, wall

SCREEN = box((-2, 2), (-0.05, 0.05), (-3, 0))


def spreads(truss):
    return [
        (load.get("qty", 1), load["from"], load["to"]) for load in truss["loads"] if "to" in load
    ]


@pytest.mark.parametrize(
    ("node", "name"),
    [("VideoScreen", ""), ("SceneObject", "LED wall"), ("SceneObject", "Backdrop")],
)
def test_a_wall_in_one_piece(imported, node, name):
    show = imported(bar().shape(node, name, (3.5, 0, 5.7), SCREEN))
    assert (spreads(show.truss), show.unresolved) == ([(1, 1.5, 5.5)], "")
    assert list(show.plan["fixtures"].values()).count("unknown") == 1


@pytest.mark.parametrize(
    ("node", "name"), [("SceneObject", "Panel"), ("SceneObject", ""), ("VideoScreen", "")]
)
def test_a_wall_of_tiles(imported, node, name):
    show = imported(wall(bar(), 10, 6, node=node, name=name))
    assert (spreads(show.truss), len(show.loads()), show.unresolved) == ([(60, 1, 6)], 2, "")


def test_tiles_that_are_patched_as_fixtures(imported):
    drawing = bar()
    show = imported(wall(drawing, 8, 5, node="Fixture", inner=drawing.spec("P3", 9)))
    assert (spreads(show.truss), show.unresolved) == ([(40, 1, 5)], "")
    assert show.tally("fixtures")["used"] == 42


def test_a_stepped_wall_and_a_gap_keep_the_weight_where_it_is(imported):
    drawing = wall(wall(wall(bar(), 4, 6), 3, 3, x=3), 4, 3, x=6)
    assert spreads(imported(drawing).truss) == [(24, 1, 3), (9, 3, 4.5), (12, 6, 8)]


def test_a_wall_on_the_floor_is_no_load(imported):
    show = imported(wall(bar(), 6, 4, top=2))
    assert (spreads(show.truss), show.unresolved) == ([], "")


def test_a_wall_that_is_wider_than_its_truss(imported):
    show = imported(bar().shape("VideoScreen", "Wall", (7, 0, 5.7), SCREEN))
    assert (spreads(show.truss), "1.00 m past the end" in show.unresolved) == ([(1, 5, 8)], True)


def test_walls_of_one_name_and_two_sizes_have_two_weights(imported):
    drawing = Drawing().truss([4, 4]).shape("VideoScreen", "Wall", (2, 0, 5.7), SCREEN)
    drawing.shape("VideoScreen", "Wall", (6, 0, 5.7), box((-1, 1), (-0.05, 0.05), (-1, 0)))
    assert list(imported(drawing).plan["fixtures"]) == ["Wall (2 x 1 m)", "Wall (4 x 3 m)"]


def test_on_a_standing_frame_it_catches_the_wind(imported):
    (load,) = imported(wall(goalpost(), 8, 4, top=3)).trusses["T1"]["loads"]
    assert (load["qty"], load["panel"], load["side"]) == (32, 2, "below")


def test_a_wall_under_a_bumper(imported):
    drawing = bar().shape("SceneObject", "Bumper", (3, 0, 5), box((-2, 2), z=(0, 0.2)))
    show = imported(wall(drawing, 8, 4, top=5))
    assert spreads(show.truss) == [(32, 1, 5)]


def test_a_wall_on_long_slings(imported):
    show = imported(bar().shape("VideoScreen", "Wall", (3.5, 0, 4.4), SCREEN))
    assert (spreads(show.truss), "well below" in show.unresolved) == ([(1, 1.5, 5.5)], True)


def test_one_weight_serves_every_tile(imported, cli):
    """48 tiles of 8 kg about the middle of 48 kg of truss."""
    show = imported(wall(Drawing().truss([4, 4]).hoists(0, 8), 12, 4))
    supports = cli("plan", show.edit("Panel: unknown", "Panel: 8").path, "--json").json["supports"]
    assert [one["load_kg"] for one in supports] == pytest.approx([216, 216], abs=0.1)
