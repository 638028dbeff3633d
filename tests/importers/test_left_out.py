"""Whatever is in the air and is not in the plan keeps it from passing. What stands does not."""

import math

import pytest

from tests.importers.drawings import Drawing, bar, box, geometries

CRATE = box((-0.5, 0.5), (-0.5, 0.5), (0, 1))
HALL = box((-20, 20), (-20, 20), (0, 14))


@pytest.mark.parametrize("name", ["Moon", ""])
@pytest.mark.parametrize("place", [(4, 0, 2), (4, 3, 5), (15, 9, 8), (4, 0, 9), (4, 0, 0.6)])
def test_scenery_in_the_air(imported, name, place):
    drawing = bar().shape("SceneObject", "Hall", (0, 0, 0), HALL)
    show = imported(drawing.shape("SceneObject", name, place, CRATE))
    assert f"scenery in the air: 1 x {name or 'Unnamed'}" in show.unresolved


def test_a_canopy_as_large_as_a_room(imported):
    canopy = box((-4, 4), (-4, 4), (0, 0.1))
    assert "Canopy" in imported(bar().shape("SceneObject", "Canopy", (4, 0, 3), canopy)).unresolved


def test_what_stands_or_is_part_of_the_building_is_settled(imported):
    drawing = bar()
    for z in (0, 1, 2):
        drawing.shape("SceneObject", "Crate", (4, 0, z), CRATE)
        drawing.shape("SceneObject", "Speaker", (12, 5, z), CRATE)
    drawing.shape("SceneObject", "", (0, 9, 0), box((0, 0.3), z=(0, 10)))
    drawing.shape("SceneObject", "", (0, 9, 10), box((0, 12)))
    assert imported(drawing).unresolved == ""
    drawing.shape("SceneObject", "Chandelier", (6, 9, 8.85), CRATE)
    assert "1 x Chandelier" in imported(drawing, "--force").unresolved


def test_a_fixture_stands_only_on_something(imported):
    drawing = bar().fixtures("Shin", 5, 2, z=1.2)
    assert "1 x Example Shin" in imported(drawing).unresolved
    drawing.shape("SceneObject", "Riser", (2, 0, 0), CRATE)
    assert imported(drawing, "--force").unresolved == ""


def test_an_object_with_a_name_and_no_shape(imported):
    show = imported(bar().add("SceneObject", "Chandelier", (3, 0, 5.5)))
    assert (len(show.loads()), "1 x Chandelier" in show.unresolved) == (2, True)


@pytest.mark.parametrize("body", ['<Geometry3D fileName="gone"/>', '<Symbol symdef="gone"/>'])
def test_an_object_whose_mesh_is_missing_could_be_anywhere(imported, body):
    assert "is missing" in imported(bar().add("SceneObject", inner=geometries(body))).unresolved


def test_a_fixture_midway_between_two_trusses(imported):
    drawing = bar().truss([3], (0, 0.8, 6)).fixtures("Wash", 10, 2, y=0.4)
    assert "as near to another truss" in imported(drawing).unresolved


def test_a_fixture_well_to_one_side(imported):
    assert "0.66 m beside" in imported(bar().fixtures("Wash", 10, 2, y=0.805, z=6)).unresolved


def test_a_hoist_under_its_truss(imported):
    assert "If it is a stand" in imported(bar().hoists(4, z=5.2)).unresolved


def test_several_speakers_drawn_as_one_object(imported):
    drawing = bar()
    cabinet = drawing.symbol("Cabinet", drawing.mesh(CRATE))
    drawing.add("SceneObject", "Array", (6, 0, 4.7), inner=geometries(cabinet, cabinet))
    assert "repeats a symbol" in imported(drawing).unresolved


def test_a_truss_on_its_side_or_on_a_corner(imported):
    flat = box((0, 3), z=(-0.025, 0.025))
    assert (
        "wider than it is deep"
        in imported(Drawing().shape("Truss", "F32", (0, 0, 6), flat)).unresolved
    )
    drawing, s = Drawing(), math.sqrt(0.5)
    rolled = f"<Matrix>{{1,0,0}}{{0,{s},{s}}}{{0,{-s},{s}}}{{0,0,6000}}</Matrix>"
    drawing.nodes.append(
        f'<Truss name="F34">{rolled}{geometries(drawing.mesh(box((0, 3))))}</Truss>'
    )
    assert "on a corner" in imported(drawing, "--force").unresolved
