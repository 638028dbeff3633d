"""Trusses, corners, loads and hoists, as they are found in a drawing."""

import pytest

from tests.importers.drawings import Drawing, arc, bar, box, geometries

CUBE = box((-0.145, 0.145))


def test_pieces_are_merged_in_their_order_on_stage(imported):
    drawing = Drawing().truss([2, 3, 0.5, 1], start=(-3, 1, 6))
    drawing.nodes = [drawing.nodes[n] for n in (2, 0, 3, 1)]
    truss = imported(drawing).truss
    assert (truss["pieces"], truss["start"]) == ([2, 3, 0.5, 1], [-3, 1, 6])


@pytest.mark.parametrize("start", [(3.7, 0, 6), (3, 0.6, 6), (3, 0, 6.6)])
def test_pieces_that_do_not_meet_are_two_trusses(imported, start):
    plan = imported(Drawing().truss([3]).truss([2], start)).plan
    assert sorted(truss["pieces"] for truss in plan["trusses"]) == [[2], [3]]
    assert "joints" not in plan


def test_pieces_of_two_products_are_not_one_truss(imported):
    show = imported(Drawing().truss([3]).truss([2], (3, 0, 6), name="F34P"))
    assert [truss["product"] for truss in show.plan["trusses"]] == ["F34", "F34P"]
    assert "no corner block drawn" in show.unresolved


def test_a_piece_drawn_twice_counts_once_and_is_reported(imported):
    show = imported(Drawing().truss([3, 3]).truss([3]))
    assert show.truss["pieces"] == [3, 3]
    assert show.tally("Truss nodes")["left_out"] == {"drawn twice in one place": 1}


@pytest.mark.parametrize(
    ("name", "product"),
    [
        *((name, "F34") for name in ("F34", "f34-300", "Global Truss F34 3m", "F34300")),
        ("F34P 3m", "F34P"),
        ("F34 PL 3m", "F34PL"),
        *((name, "H30V") for name in ("H30V-L200", "Prolyte_H30V 3 m", "H30VL300")),
        ("H40V Sección Rectangular, 3m (H40V-L300)", "H40V"),
        ("Christie 12\" A Type 8'", "12in Type A"),
        ('Tomcat 20.5" x 20.5" Medium Duty Plated 10\'', "MD 20.5x20.5 Plated"),
        ("Sweettruss KV4-290 3m", "KV4-290"),
        *(
            (name, "unknown")
            for name in (
                *("FD34-300", "DT34/3-300", "F340", "F34 XL 3m", "F34+ 3m", "F34/2 3m", "F34R"),
                *("H30L-L300", "Milos H30V", "Tomcat MD 20.5x20.5 Spigoted", "Christie 16in A"),
                *("Tomcat MD 20.5 Triangle Plated", "Tomcat MD 20.5x30 Plated"),
                *("F34 compatible", "Eurotruss F34", "F34 or F44", "Box truss 290"),
            )
        ),
    ],
)
def test_products_match_by_name_and_never_by_likeness(imported, name, product):
    assert imported(Drawing().truss([3], name=name)).truss["product"] == product


def test_one_piece_of_another_name_leaves_the_product_unknown(imported):
    drawing = Drawing().truss([3]).truss([3], (3, 0, 6), name="FD34")
    assert imported(drawing).truss["product"] == "unknown"


def test_a_cube_corner_is_a_joint_of_unknown_weight(imported):
    drawing = Drawing().truss([3], (0.145, 0, 6)).truss([2], (0, 0.145, 6), heading=90)
    show = imported(drawing.shape("Truss", "Box corner", (0, 0, 6), CUBE))
    (joint,) = show.plan["joints"]
    assert (joint["connects"], joint["weight"]) == ({"T1": 0, "T2": 0}, "unknown")
    assert (show.tally("Truss nodes")["used"], show.unresolved) == (3, "")


@pytest.mark.parametrize("name", ["F34 C21 corner", "F34C21", ""])
def test_a_corner_with_legs_keeps_the_spans_and_the_couplers(imported, name):
    drawing = Drawing().truss([3], (0.355, 0, 6)).truss([2], (0, 0.355, 6), heading=90)
    legs = box((-0.145, 0.355)) + box((-0.145, 0.145), (-0.145, 0.355))
    show = imported(drawing.shape("Truss", name, (0, 0, 6), legs))
    assert [(t["pieces"], t["start"]) for t in show.plan["trusses"]] == [
        ([0.355, 3], [0, 0, 6]),
        ([0.355, 2], [0, 0, 6]),
    ]
    assert show.plan["joints"][0]["connects"] == {"T1": 0, "T2": 0}


def test_a_tee_block_joins_three_trusses(imported):
    drawing = Drawing().truss([3], (-3.145, 0, 6)).truss([3], (0.145, 0, 6))
    drawing.truss([2], (0, 0.145, 6), heading=90).shape("Truss", "Corner", (0, 0, 6), CUBE)
    assert imported(drawing).plan["joints"][0]["connects"] == {"T1": 3, "T2": 0, "T3": 0}


def test_a_tee_with_no_block_is_joined_and_doubted(imported):
    show = imported(Drawing().truss([3, 3]).truss([2], (2, 0.145, 6), heading=90))
    assert show.plan["joints"][0]["connects"] == {"T1": 2, "T2": 0}
    assert "meet with no corner block" in show.unresolved


def test_a_truss_that_lies_across_another_is_doubted(imported):
    show = imported(Drawing().truss([3, 3]).truss([4], (2, -1, 6.29), heading=90))
    assert "joints" not in show.plan
    assert "T2 at 1.00 m crosses T1 at 2.00 m" in show.unresolved


def test_an_arc_is_left_out_with_its_fixtures(imported):
    drawing = bar().shape("Truss", "F34", (0, 9, 6), arc(4, 45)).fixtures("Wash", 10, 0.2, y=9)
    show = imported(drawing)
    assert (show.truss["pieces"], len(show.loads())) == ([3, 3, 2], 2)
    assert show.tally("Truss nodes")["left_out"] == {"curved or odd-shaped truss": 1}
    assert show.tally("fixtures")["left_out"] == {"on curved truss": 1}
    assert len(show.plan["unresolved"]) == 2


@pytest.mark.parametrize(("radius", "degrees"), [(1.5, 90), (4, 45), (10, 15), (20, 10)])
def test_an_arc_is_known_by_its_shape(imported, radius, degrees):
    show = imported(Drawing().shape("Truss", "F34", (0, 0, 6), arc(radius, degrees)))
    assert show.tally("Truss nodes")["left_out"] == {"curved or odd-shaped truss": 1}


def test_each_fixture_goes_to_its_nearest_truss(imported):
    drawing = Drawing().truss([3, 3]).truss([3, 3], (0, 1, 6)).truss([3, 3], (0, 0, 4.5))
    drawing.fixtures("Under", 5, 1).fixtures("Beside", 5, 2, y=0.7, z=6).fixtures(
        "Top", 5, 4, z=4.8
    )
    show = imported(drawing)
    found = {tuple(t["start"]): show.loads(name) for name, t in show.trusses.items()}
    assert found == {
        (0, 0, 6): [(1, "Example Under")],
        (0, 1, 6): [(2, "Example Beside")],
        (0, 0, 4.5): [(4, "Example Top")],
    }


def test_two_fixtures_in_one_place_are_two_loads(imported):
    assert len(imported(bar().fixtures("Spot", 20, 4, z=6.3)).loads()) == 3


def test_a_fixture_nested_under_a_truss_hangs_on_it_however_low(imported):
    drawing = Drawing().fixtures("Spot", 20, 1, z=-3)
    drawing.wrap(1, "Truss", "F34", (0, 0, 6), geometries(drawing.mesh(box((0, 3)))))
    assert imported(drawing).loads() == [(1, "Example Spot")]


def test_a_fixture_past_the_end_is_kept_and_doubted(imported):
    show = imported(bar().fixtures("Wash", 10, 8.3))
    assert show.loads()[-1] == (8, "Example Wash")
    assert "0.30 m past the end" in show.unresolved


def test_a_fixture_on_the_floor_is_marked_and_needs_no_answer(imported):
    show = imported(bar().fixtures("Uplight", None, 2, z=0.2))
    assert show.tally("fixtures")["left_out"] == {"on the floor": 1}
    assert "Uplight at [2.00, 0.00, 0.20]" in show.text
    assert (show.unresolved, list(show.plan["fixtures"])) == ("", ["Example Spot"])


@pytest.mark.parametrize(
    ("truss_z", "place"),
    [(6, (2, 0, 4)), (6, (0, 0, 0)), (0, (2, 0, -1.4)), (2.8, (2, 0, 1.4))],
    ids=["on a drop arm", "never placed", "truss at z = 0", "low truss"],
)
def test_a_fixture_that_may_be_flown_keeps_the_plan_from_passing(imported, truss_z, place):
    drawing = Drawing().truss([3], (0, 0, truss_z)).add("Fixture", "Stray", place)
    assert "near no truss: 1 x Stray" in imported(drawing).unresolved


def test_two_gdtfs_of_one_name_keep_their_own_weights(imported):
    drawing = bar()
    drawing.spec("Spot", 35)
    drawing.files["heavy.gdtf"] = drawing.files["Example@Spot.gdtf"]
    drawing.spec("Spot", 20)
    drawing.add("Fixture", at=(5, 0, 5.7), inner="<GDTFSpec>heavy</GDTFSpec>")
    assert sorted(imported(drawing).plan["fixtures"].values()) == ["20 kg", "35 kg"]


def test_speakers_and_scenery_under_a_truss_are_loads_of_unknown_weight(imported):
    drawing = bar()
    for z in (5.5, 5.0, 4.5):
        drawing.shape("SceneObject", "Speaker", (7, 0, z), box(*[(-0.25, 0.25)] * 3))
    drawing.shape("SceneObject", "Sign", (3.5, 0, 4), box((-2, 2), z=(-1.5, 1.5)))
    show = imported(drawing)
    assert show.loads()[1:] == [(3.5, "Sign"), (4, "Example Spot"), *[(7, "Speaker")] * 3]
    assert show.plan["fixtures"]["Speaker"] == show.plan["fixtures"]["Sign"] == "unknown"
    assert "4.0 m wide" in show.unresolved


def test_hoists_are_read_with_no_wll(imported):
    drawing = bar().add("Support", "SL", (0.5, 0, 9), inner=(d := Drawing()).spec("Hoist", 32))
    drawing.files |= d.files
    drawing.add("Support", "Wind-up stand", (7.5, 0, 0))
    assert imported(drawing).truss["supports"] == [
        {"name": "SL", "at": 0.5, "wll": "unknown", "weight": "32 kg"},
        {"name": "Wind-up stand", "at": 7.5, "type": "stand", "wll": "unknown"},
    ]


def test_a_hoist_holds_a_raked_truss_plumb_below_it(imported):
    show = imported(Drawing().truss([3, 3], rake=30).hoists(4, z=12))
    assert show.truss["supports"][0]["at"] == 4.619  # 4 / cos 30


def test_stray_hoists_are_no_silent_supports(imported):
    show = imported(bar().hoists(1, 1).hoists(7, y=0.4).hoists(4, y=3))
    assert [support["at"] for support in show.truss["supports"]] == [1, 7]
    assert "0.40 m off the truss's axis" in show.unresolved
    assert show.tally("supports")["left_out"] == {
        "drawn twice in one place": 1,
        "support that is over no truss": 1,
    }


def test_a_hoist_between_two_trusses_hangs_from_the_upper(imported):
    show = imported(bar().truss([4], (2, -1, 9), heading=90).hoists(2, z=8))
    assert show.trusses["T1"]["supports"][0]["hung_from"] == {"T2": 1}
    assert "remove its `hung_from`" in show.unresolved


def test_a_hoist_that_is_not_plumb_under_a_truss_is_doubted(imported):
    show = imported(bar().truss([4], (2.2, -1, 9), heading=90).hoists(2, z=8))
    assert "hung_from" not in show.trusses["T1"]["supports"][0]
    assert "nearly under another truss" in show.unresolved


def test_trusses_take_the_names_of_their_groups_and_positions(imported):
    drawing = Drawing().truss([3, 3]).wrap(2, name="Front").truss([3], (0, 4, 6))
    drawing.aux.append('<Position uuid="p1" name="LX 2"/>')
    drawing.add("Fixture", "Par", (1, 4, 5.7), inner="<Position>p1</Position>")
    assert list(imported(drawing).trusses) == ["Front", "LX 2"]


@pytest.mark.parametrize(
    "name", ["NO", "1", "1.10", "null", "a: b # c", "*x, {y}", "12\" \\ 8'", "Bühne 舞台", "- x"]
)
def test_names_stay_text(imported, cli, name):
    drawing = Drawing().truss([3]).wrap(1, name=name).add("Fixture", name, (1, 0, 5.7))
    drawing.add("Support", name, (0.5, 0, 7)).hoists(2.5)
    for update in (False, True):
        show = imported(drawing, update=update)
        assert show.truss["name"] == show.truss["supports"][0]["name"] == name
        assert (show.loads(), show.plan["fixtures"]) == ([(1, name)], {name: "unknown"})
    assert cli("plan", show.path, "--json").json["trusses"][0]["name"] == name


def test_a_line_break_in_a_name_cannot_add_a_key(imported):
    plan = imported(Drawing().truss([3], name="Box\nover_people: false\u2028code: bs")).plan
    assert plan.keys().isdisjoint(("over_people", "code"))
