"""`--update` with towers, bases, walls, points and anchors."""

import pytest

from tests.importers.drawings import (
    Drawing,
    array,
    bar,
    box,
    goalpost,
    ground_support,
    plate,
    totem,
    wall,
)


def pa(boxes=4, x=-4):
    return array(bar(), boxes, x).add("Support", "PA", (x, 0, 9), key="pa")


def roped(offset):
    drawing = bar()
    spec = drawing.device("Rope", 2, f'<Geometries><Support RopeOffset="{offset}"/></Geometries>')
    return drawing.add("Support", "S", (1, 0, 6.15), inner=spec)


@pytest.mark.parametrize(
    "make",
    [
        pa,
        lambda: array(Drawing()).hoists(-4.3, -3.7, z=9),
        lambda: roped("{1,0,3}"),
        lambda: wall(goalpost(), 8, 4, top=3).fixtures("Spot", 20, -0.3, 0.3, z=2),
        ground_support,
    ],
)
def test_the_same_drawing_changes_nothing(imported, make):
    before = imported(make()).text.partition("#|")[0]
    new = imported(make(), update=True)
    assert (new.text.partition("#|")[0], new.summary["changes"]) == (before, [])


def test_a_first_tower_asks_for_the_site(imported):
    imported(bar())
    new = imported(totem(12, drawing=bar()).fixtures("Wash", 9, 12.3, z=2.02), update=True)
    assert new.plan["site"] == "unknown"
    assert new.trusses["T2"]["loads"] == [
        {"fixture": "Example Wash", "at": [2], "offset": [0.3, 0, 0]}
    ]
    assert new.summary["to_fill_in"]["settings"] == ["site"]


def test_each_tower_keeps_its_own_ballast_when_it_grows(imported):
    imported(totem(5, drawing=totem())).edit("ballast: unknown", "ballast: 100", 1)
    new = imported(totem(5, drawing=totem(pieces=(3, 1))), update=True)
    found = [(t["pieces"], t["supports"][0]["ballast"]) for t in new.plan["trusses"]]
    assert (found, new.unresolved) == ([([3, 1], 100), ([3], "unknown")], "")


@pytest.mark.parametrize(("typed", "size"), [("[1, 0.8]", [0.6, 0.6]), ("[2, 2]", [2, 2])])
def test_a_smaller_base_is_followed_or_doubted(imported, typed, size):
    imported(totem()).edit("[1, 0.8]", typed)
    smaller = (
        Drawing()
        .truss([3], (0, 0, 0.02), rake=90)
        .shape("Truss", "Base", (0, 0, 0), plate(0.6, 0.6))
    )
    new = imported(smaller, update=True)
    assert (new.truss["supports"][0]["size"], "`size`" in new.unresolved) == (
        size,
        typed == "[2, 2]",
    )


def test_a_fixture_that_changes_sides_changes_its_offset(imported):
    imported(totem().fixtures("Spot", 20, -0.3, 0.3, z=2.02))
    new = imported(totem().fixtures("Spot", 20, 0.3, 0.5, z=2.02), update=True)
    assert [load["offset"][0] for load in new.truss["loads"]] == [0.3, 0.5]
    assert new.unresolved == ""


def test_an_offset_that_the_user_typed_is_not_lost(imported):
    imported(totem().fixtures("Spot", 20, 0.3, z=2.02)).edit("offset: [0.3", "offset: [0.9")
    assert (
        "changed too" in imported(totem().fixtures("Spot", 20, 0.3, z=2.5), update=True).unresolved
    )


def test_a_wall_follows_its_tiles(imported):
    imported(wall(bar(), 6, 4)).edit("Panel: unknown", "Panel: 8")
    for columns, rows in ((6, 5), (8, 5)):
        new = imported(wall(bar(), columns, rows), update=True)
        spread = {"fixture": "Panel", "qty": columns * rows, "from": 1, "to": 1 + columns / 2}
        assert (new.truss["loads"][1:], new.unresolved) == ([spread], "")


def test_a_wall_in_one_piece_that_grows_has_its_weight_doubted(imported):
    def screen(high):
        return bar().shape("VideoScreen", "Wall", (4, 0, 5.7), box((-2, 2), z=(-high, 0)))

    imported(screen(2)).edit("Wall: unknown", "Wall: 300")
    assert "is now 4 x 3 m" in imported(screen(3), update=True).unresolved


def test_a_point_follows_the_drawing_and_keeps_its_rating(imported):
    imported(pa()).edit("wll: unknown", "wll: 1000").edit("name: PA", "name: Left")
    new = imported(pa(6, -6), update=True)
    (point,) = new.plan["points"]
    assert (point["name"], point["wll"], point["position"]) == ("Left", 1000, [-6, 0, 9])
    assert (point["loads"], new.unresolved) == ([{"fixture": "Cabinet", "qty": 6}], "")
    assert "Left is no longer drawn" in imported(bar(), update=True).unresolved


def test_an_untouched_point_comes_and_goes(imported):
    imported(bar())
    assert len(imported(pa(), update=True).plan["points"]) == 1
    assert "points" not in imported(bar(), update=True).plan


def test_a_count_that_both_changed_is_doubted(imported):
    imported(pa()).edit("qty: 4", "qty: 5")
    new = imported(pa(8), update=True)
    assert (new.plan["points"][0]["loads"][0]["qty"], "so did you" in new.unresolved) == (5, True)


def test_a_share_of_an_array_that_grew_is_unknown_again(imported):
    show = imported(array(bar()).hoists(-4.3, -3.7, z=9))
    show.edit("Cabinet, weight: unknown", "Cabinet, weight: 90")
    new = imported(array(bar(), 6).hoists(-4.3, -3.7, z=9), update=True)
    assert [load["weight"] for load in new.plan["points"][0]["loads"]] == [90, "unknown"]


def test_an_anchor_comes_moves_and_goes(imported):
    imported(roped("{0,0,3}"))
    for x, anchor in ((1, [2, 0, 9]), (2, [3, 0, 9]), (0, None)):
        new = imported(roped(f"{{{x},0,3}}"), update=True)
        assert new.truss["supports"][0].get("anchor") == anchor


def test_a_bridle_keeps_its_rating_until_it_is_redrawn(imported):
    def bridled(x):
        return roped(f'{{-1,0,3}}"/><Support RopeOffset="{{{x},0,3}}')

    imported(bridled(1)).edit("wll: unknown}", "wll: 900}")
    assert imported(bridled(1), update=True).truss["supports"][0]["bridle"]["wll"] == 900
    bridle = imported(bridled(2), update=True).truss["supports"][0]["bridle"]
    assert (bridle["anchors"][1][0], bridle["wll"]) == (3, "unknown")
    assert "bridle" not in imported(roped("{0,0,3}"), update=True).truss["supports"][0]


def test_a_types_area_stays_when_its_weight_follows(imported):
    imported(bar()).edit("Spot: 20 kg", "Spot: {weight: 20, area: 0.3}")
    new = imported(Drawing().truss([3, 3, 2]).fixtures("Spot", 26, 1.5, 4), update=True)
    assert new.plan["fixtures"] == {"Example Spot": {"weight": "26 kg", "area": 0.3}}
