"""`--update`: the drawing's changes are taken over, and the user's are kept."""

import json

import pytest

from tests.importers.drawings import Drawing, bar, box

SPOT = "Example Spot"
SUPPORTS = """supports:
      # agreed with the venue
      - {name: SR, at: 0.5, wll: 500 kg}  # beam 4
      - {name: SL, at: 7.5, wll: 0.5 t}"""
SPEAKER = "    loads:\n      - {name: Speaker, at: 5, weight: 40}\n"


def plain_bar(*xs, pieces=(3, 3, 2), start=(0, 0, 6), kg=None, name="Box truss", key=None):
    drawing = Drawing().truss(pieces, start, name, key=key)
    return drawing.fixtures("Spot", kg, *xs, y=start[1], z=start[2] - 0.3)


@pytest.fixture
def show(imported):
    """A plan with spots at 1.5 m and 4 m, as its user filled it in."""
    first = imported(plain_bar(1.5, 4, key="bar"))
    first.edit("product: unknown", "product: F34").edit("Spot: unknown", "Spot: 21")
    line = next(line for line in first.text.splitlines() if "supports: []" in line)
    first.edit(line.strip(), SUPPORTS).edit("    loads:\n", SPEAKER)
    return first.edit("format: 1", "format: 1\nover_people: no")


def places(truss):
    return [support["at"] for support in truss["supports"]]


def test_the_same_drawing_leaves_the_plan_as_it_is(imported, show):
    before = show.text.partition("#|")[0]
    assert imported(plain_bar(1.5, 4), update=True).text.partition("#|")[0] == before


def test_fixtures_follow_the_drawing_and_the_users_work_stays(imported, show, cli):
    new = imported(plain_bar(1.5, 4.5, 7), update=True)
    assert new.loads() == [(1.5, SPOT), (4.5, SPOT), (5, "Speaker"), (7, SPOT)]
    assert (new.truss["product"], new.plan["fixtures"]) == ("F34", {SPOT: 21})
    assert SUPPORTS in new.text
    assert new.summary["changes"] == ["T1: 2 loads added, 1 removed."]
    assert cli("plan", new.path).code == 0


def test_it_works_after_a_script_rewrote_the_plan(imported, show):
    show.rewrite(lambda plan: None)
    new = imported(plain_bar(2), update=True)
    assert (new.loads(), places(new.truss)) == ([(2, SPOT), (5, "Speaker")], [0.5, 7.5])
    assert new.unresolved == ""


def test_a_plan_saved_as_json_can_be_updated(imported, show):
    show.path.write_text(json.dumps(show.plan, indent=1))
    new = imported(plain_bar(2).truss([3], (0, 4, 6)), update=True)
    assert (new.loads("T1"), len(new.trusses)) == ([(2, SPOT), (5, "Speaker")], 2)


def test_a_fixture_that_the_user_added_stays(imported, show):
    show.edit("at: [1.5, 4]", "at: [1.5, 4, 6.5]")
    assert imported(plain_bar(4), update=True).loads() == [(4, SPOT), (5, "Speaker"), (6.5, SPOT)]


def test_a_fixture_that_the_user_moved_stays_moved(imported, show):
    show.edit("at: [1.5, 4]", "at: [1.5, 4.2]")
    new = imported(plain_bar(1.5, 4), update=True)
    assert (new.loads()[1], new.unresolved) == ((4.2, SPOT), "")
    new = imported(plain_bar(1.5, 4.6), update=True)
    assert new.loads()[1:3] == [(4.2, SPOT), (4.6, SPOT)]
    assert "that you had changed too" in new.unresolved


def test_a_fixture_that_both_added_is_there_once(imported, show):
    show.edit("at: [1.5, 4]", "at: [1.5, 4, 7]")
    assert imported(plain_bar(1.5, 4, 7), update=True).loads()[-2:] == [(5, "Speaker"), (7, SPOT)]


def test_a_weight_typed_on_a_load_follows_it_and_a_seat_does_not(imported, show):
    show.edit("at: [1.5, 4]", "at: [1.5, 4], weight: 33, seat: node")
    new = imported(plain_bar().truss([3], (0, 4, 6)).fixtures("Spot", None, 1, y=4), update=True)
    assert new.trusses["T2"]["loads"] == [{"fixture": SPOT, "at": [1], "weight": 33}]
    new = imported(plain_bar(2).truss([3], (0, 4, 6)), update=True)
    assert new.trusses["T1"]["loads"][1] == {"fixture": SPOT, "at": [2], "weight": 33}


def test_a_new_type_is_unknown_until_it_is_filled_in(imported, show, cli):
    new = imported(plain_bar(1.5, 4).fixtures("Wash", None, 7), update=True)
    assert new.plan["fixtures"] == {SPOT: 21, "Example Wash": "unknown"}
    assert cli("plan", new.path).code == 3


@pytest.mark.parametrize(("kg", "doubted"), [(18, False), (30, True)])
def test_the_users_weight_beats_the_gdtfs(imported, show, kg, doubted):
    new = imported(plain_bar(1.5, 4, kg=kg), update=True)
    assert (new.plan["fixtures"], "more than your 21 kg" in new.unresolved) == ({SPOT: 21}, doubted)


def test_a_weight_that_the_user_left_follows_the_gdtf(imported):
    imported(plain_bar(4, kg=20))
    assert imported(plain_bar(4, kg=26), update=True).plan["fixtures"] == {SPOT: "26 kg"}


def test_a_new_truss_downstage_does_not_take_the_old_ones_supports(imported, show):
    new = imported(plain_bar(1.5, 4).truss([3, 3, 2], (0, -4, 6), "Box truss"), update=True)
    old, added = new.trusses["T1"], new.trusses["T2"]
    assert (old["start"], places(old)) == ([0, 0, 6], [0.5, 7.5])
    assert (added["start"], added["product"], added["supports"]) == ([0, -4, 6], "unknown", [])


def test_a_truss_that_the_user_renamed_is_found(imported, show):
    show.edit("name: T1", "name: Front")
    for xs in ((1.5, 4, 7), (7,)):
        new = imported(plain_bar(*xs), update=True)
        assert (new.truss["name"], len(new.loads())) == ("Front", len(xs) + 1)


@pytest.mark.parametrize(
    ("start", "key", "doubted"),
    [((0, 0, 8), None, False), ((0, 3, 6), "bar", False), ((0, 3, 6), None, True)],
    ids=["new trim", "moved", "moved, with new UUIDs"],
)
def test_a_moved_truss_takes_its_supports_along(imported, show, start, key, doubted):
    new = imported(plain_bar(1.5, 4, start=start, key=key), update=True)
    assert (new.truss["start"], places(new.truss)) == (list(start), [0.5, 7.5])
    assert (len(new.loads()), bool(new.unresolved)) == (3, doubted)


def test_a_truss_that_grows_at_its_end(imported, show):
    new = imported(plain_bar(1.5, 4, pieces=(3, 3, 2, 1)), update=True)
    assert (new.truss["pieces"], places(new.truss), new.unresolved) == (
        [3, 3, 2, 1],
        [0.5, 7.5],
        "",
    )


def test_a_truss_that_grows_at_its_start_leaves_all_in_its_place_on_stage(imported, show):
    new = imported(plain_bar(1.5, 4, pieces=(2, 3, 3, 2), start=(-2, 0, 6)), update=True)
    assert places(new.truss) == [2.5, 9.5]
    assert new.loads() == [(3.5, SPOT), (6, SPOT), (7, "Speaker")]
    assert "starts 2.00 m earlier" in new.unresolved


def test_the_users_piece_order_stays_until_the_drawings_changes(imported, show):
    show.edit("pieces: [3, 3, 2]", "pieces: [2, 3, 3]")
    assert imported(plain_bar(4), update=True).truss["pieces"] == [2, 3, 3]
    new = imported(plain_bar(4, pieces=(4, 4)), update=True)
    assert new.truss["pieces"] == [4, 4]
    assert "You had T1 as 2 + 3 + 3 m" in new.unresolved


@pytest.mark.parametrize("name", ["H30V", "F33"])
def test_a_truss_redrawn_as_another_kind_has_its_product_doubted(imported, show, name):
    new = imported(plain_bar(1.5, 4, name=name), update=True)
    assert (new.truss["product"], "Check its product" in new.unresolved) == ("F34", True)


def test_a_product_that_the_user_left_follows_the_drawing_but_not_to_a_look_alike(imported):
    imported(plain_bar(name="F34"))
    new = imported(plain_bar(name="F44"), update=True)
    assert (new.truss["product"], new.unresolved) == ("F44", "")
    assert "now drawn as FD44" in imported(plain_bar(name="FD44"), update=True).unresolved


def test_product_changes_the_users_only_when_it_names_the_truss(imported, show):
    kept = imported(plain_bar(4), "--product", "F44", update=True)
    assert (kept.truss["product"], kept.unresolved) == ("F34", "")
    assert imported(plain_bar(4), "--product", "T1=F44", update=True).truss["product"] == "F44"


def test_a_truss_that_left_the_drawing_goes_unless_it_holds_the_users_work(imported, show):
    imported(plain_bar(1.5, 4).truss([2], (0, 4, 6)).fixtures("Spot", None, 1, y=4), update=True)
    new = imported(Drawing(), update=True)
    assert (new.truss["name"], new.loads()) == ("T1", [(5, "Speaker")])
    assert "T1 is no longer in the drawing" in new.unresolved


def test_a_truss_that_the_user_deleted_stays_out_until_the_drawing_changes_it(imported):
    show = imported(bar().truss([2], (0, 4, 6))).rewrite(lambda plan: plan["trusses"].pop())
    assert imported(bar().truss([2], (0, 4, 6)), update=True).unresolved == ""
    imported(bar().truss([2], (0, 4, 6)).fixtures("Spot", 20, 1, y=4), update=True)
    assert list(show.trusses) == ["T1"]
    assert "which you took out" in show.unresolved


def test_a_settled_entry_comes_back_only_if_the_drawing_changes_it(imported):
    show = imported(bar().fixtures("Stray", 5, 20))
    show.rewrite(lambda plan: plan.update(unresolved=["Ask the venue"]))
    assert imported(bar().fixtures("Stray", 5, 20), update=True).unresolved == "Ask the venue"
    assert (
        "2 x Example Stray" in imported(bar().fixtures("Stray", 5, 20, 21), update=True).unresolved
    )
    assert imported(bar(), update=True).unresolved == "Ask the venue"


def test_drawn_hoists_keep_their_wll_when_they_move(imported):
    imported(bar().hoists(0.5, 7.5)).edit("wll: unknown", "wll: 500")
    new = imported(bar().hoists(0.5, 4, 7), update=True)
    assert [(s["name"], s["at"], s["wll"]) for s in new.truss["supports"]] == [
        ("H1", 0.5, 500),
        ("H2", 7, 500),
        ("H3", 4, "unknown"),
    ]
    new = imported(bar().hoists(0.5), update=True)
    assert places(new.truss) == [0.5, 7]
    assert "H2 on T1 is no longer drawn" in new.unresolved


def test_a_hoist_drawn_where_the_user_has_one_is_not_doubled(imported, show):
    for _ in range(2):
        new = imported(plain_bar(1.5, 4).hoists(0.5, 7.2), update=True)
        assert places(new.truss) == [0.5, 7.5]
        assert "yours is 0.30 m from it" in new.unresolved


def corner(length, block=True):
    drawing = Drawing().truss([length], (-length - 0.145, 0, 6))
    drawing.truss([2], (0, 0.145 if block else 2, 6), heading=90, key="side")
    return drawing.shape("Truss", "Corner", (0, 0, 6), box((-0.145, 0.145))) if block else drawing


def test_a_joint_keeps_its_weight_and_is_doubted_when_it_is_no_longer_drawn(imported):
    imported(corner(3)).edit("weight: unknown", "weight: 9")
    (joint,) = imported(corner(4), update=True).plan["joints"]
    assert (joint["connects"], joint["weight"]) == ({"T1": 4, "T2": 0}, 9)
    assert "C1 is no longer drawn" in imported(corner(4, block=False), update=True).unresolved


def test_an_untouched_joint_comes_and_goes_with_the_drawing(imported):
    imported(corner(3, block=False))
    assert len(imported(corner(3), update=True).plan["joints"]) == 1
    assert "joints" not in imported(corner(3, block=False), update=True).plan


def test_fixtures_with_no_truss_go_onto_one_that_the_user_types(imported, cli):
    show = imported(Drawing().fixtures("Spot", 20, -2, 2))
    show.edit(
        "trusses: []",
        "trusses:\n- {name: LX1, product: F34, pieces: [3, 3], start: [-3, 0, 6],"
        " supports: [{at: 0, wll: 250}, {at: 6, wll: 250}]}",
    )
    for xs in ((-2, 2), (-2, 1)):
        new = imported(Drawing().fixtures("Spot", 20, *xs), update=True)
        assert new.loads() == [(x + 3, SPOT) for x in xs]
        assert cli("plan", new.path).code == 0


def test_a_length_that_the_user_filled_in_places_the_fixtures(imported):
    drawing = Drawing().add("Truss", "Front", (0, 0, 6)).fixtures("Spot", 20, 4)
    imported(drawing).edit("length: unknown", "length: 6")
    for _ in range(2):
        new = imported(drawing, update=True)
        assert (new.truss["length"], new.loads(), new.unresolved) == (6, [(4, SPOT)], "")


@pytest.mark.parametrize("record", [None, ["damaged"]])
def test_without_a_record_no_load_is_removed(imported, show, record):
    show.rewrite(lambda plan: plan.update(imported=record))
    new = imported(plain_bar(1.5, 7), update=True)
    assert [at for at, _ in new.loads()] == [1.5, 4, 5, 7]
    assert (places(new.truss), new.truss["product"]) == ([0.5, 7.5], "F34")
    assert "2 loads that the drawing does not have" in new.unresolved


def test_a_plan_in_feet_gets_its_new_lengths_with_their_unit(imported, tmp_path):
    (tmp_path / "show.yaml").write_text(
        "Units: Imperial\nTrusses:\n- Name: Front\n  product: F34\n  length: 20\n"
        "  supports: [{at: 1'6\"}, {at: 18}]\n"
    )
    new = imported(plain_bar(1.5, pieces=(3, 3)).wrap(3, name="Front"), update=True)
    (truss,) = new.plan["Trusses"]
    assert (truss["Name"], truss["pieces"], places(truss)) == ("Front", ["3 m"] * 2, ["1'6\"", 18])
    assert truss["loads"] == [{"fixture": SPOT, "at": ["1.5 m"]}]
    assert new.summary["trusses"] == 1


def test_a_list_that_two_trusses_share_is_changed_on_one_only(imported):
    def pair(*xs):
        return plain_bar(*xs).truss([3, 3, 2], (0, 4, 6)).fixtures("Spot", None, 1, 2, y=4)

    def share(plan):
        plan["trusses"][1]["loads"] = plan["trusses"][0]["loads"]

    assert "*id001" in imported(pair(1, 2)).rewrite(share).text
    new = imported(pair(1, 5), update=True)
    assert (new.loads("T1"), new.loads("T2")) == ([(1, SPOT), (5, SPOT)], [(1, SPOT), (2, SPOT)])


def test_a_comment_outlives_the_entry_above_it(imported, show):
    show.edit("at: [1.5, 4]}", "at: [1.5, 4]}\n    # ring Sam about the cable")
    assert "# ring Sam about the cable" in imported(plain_bar(), update=True).text


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("[3, 3, 2]", "[3, 3, 2", "not valid YAML"),
        ("[1.5, 4]", "[1,5, 4]", "decimal comma"),
        ("format: 1", "format: 1\nformat: 1", "repeated"),
        ("trusses:", "tresses:", "not a plan"),
    ],
)
def test_a_plan_that_cannot_be_read_is_left_alone(cli, show, old, new, words):
    before = show.edit(old, new).text
    outcome = cli("import", show.path.with_suffix(".mvr"), "--update", show.path)
    assert (outcome.code, words in outcome.text, show.text) == (2, True, before)


def test_update_with_an_output_leaves_the_old_plan(cli, show, tmp_path):
    before = show.edit("format: 1", "format: 1\nschedule: extra.csv").text
    (tmp_path / "new").mkdir()
    target = tmp_path / "new" / "next.yaml"
    outcome = cli("import", show.path.with_suffix(".mvr"), "--update", show.path, "-o", target)
    assert (outcome.code, show.text) == (0, before)
    assert SUPPORTS in target.read_text()
    assert "schedule: ../extra.csv" in target.read_text()


def test_a_truss_drawn_with_no_length_is_known_again_after_the_user_places_it(imported):
    drawing = Drawing().add("Truss", "", (0, 0, 6), key="bare")
    first = imported(drawing)
    first.edit("length: unknown", "length: 4").edit("start: [0, 0, 6]", "start: [5, 5, 6]")
    for _ in range(2):
        new = imported(drawing, update=True)
        assert [(name, t["length"], t["start"]) for name, t in new.trusses.items()] == [
            ("T1", 4, [5, 5, 6])
        ]
        assert new.tally("Truss nodes")["used"] == 1


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("wll: 500 kg}", "wll: }"),
        ("wll: 500 kg}", "wll: 500 kg, point_limit: }"),
        ("wll: 500 kg}", "wll: 500 kg, weight}"),
        ("at: [1.5, 4]}", "at: [1.5, 4], weight: }"),
        ("over_people: no", "over_people:"),
        ("over_people: no", "dynamic_factor:  # ask the venue"),
        ("over_people: no", "allowances: {clamp: }"),
        ("product: F34", "product: F34\n    moves:"),
        ("Spot: 21", "Spot:"),
    ],
)
def test_an_empty_value_does_not_become_a_pass(imported, show, cli, old, new):
    before = cli("plan", show.edit(old, new).path).code
    assert before in (2, 3)
    for xs in ((1.5, 4), (2, 7)):
        assert cli("plan", imported(plain_bar(*xs), update=True).path).code == before


def test_null_does_not_become_an_empty_value(imported, show, cli):
    show.edit("over_people: no", "over_people: ~\ncode: null")
    assert cli("plan", imported(plain_bar(1.5, 4), update=True).path).code == 0


@pytest.mark.parametrize("blank", ["", "unknown"])
def test_what_the_user_opened_again_is_not_refilled_from_the_same_drawing(imported, blank):
    imported(bar()).edit("Spot: 20 kg", f"Spot: {blank}").edit("product: F34", f"product: {blank}")
    new = imported(bar(), update=True)
    assert (new.plan["fixtures"], new.truss["product"]) == ({SPOT: blank or None}, blank or None)


@pytest.mark.parametrize(("typed", "kept"), [("", None), (", weight: unknown", "unknown")])
def test_a_moved_load_does_not_take_a_lighter_ones_weight(imported, show, typed, kept):
    show.edit("at: [1.5, 4]}", f"at: 4{typed}}}\n      - {{fixture: {SPOT}, at: 1.5, weight: 2}}")
    moved = imported(plain_bar(1.5, 5), update=True).truss["loads"][-1]
    assert (moved["at"], moved.get("weight")) == ([5], kept)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_line_ends_and_spacing_stay(cli, show, encoding):
    line = "venue:   Théâtre   # as typed\r\n"
    show.path.write_bytes((line + show.text.replace("\n", "\r\n")).encode(encoding))
    assert cli("import", show.path.with_suffix(".mvr"), "--update", show.path).code == 0
    assert show.path.read_bytes().startswith(line.encode(encoding))
    assert cli("plan", show.path).code == 0


@pytest.mark.parametrize("wrapped", ["---\n{}...\n", "{}---\n# the end\n", "indented"])
def test_the_record_follows_any_end_of_the_document(imported, show, cli, wrapped):
    text = show.text
    indented = "".join(f"  {line}" for line in text.splitlines(True) if "#|" not in line)
    show.path.write_text(indented if wrapped == "indented" else wrapped.format(text))
    new = imported(plain_bar(2), update=True)
    assert new.loads() == [(2, SPOT), (5, "Speaker")]
    assert "# agreed with the venue" in new.text
    assert cli("plan", new.path).code == 0


def test_a_truss_that_merges_another_is_not_changed_with_it(imported, show):
    show.edit("  - name: T1", "  - &lx\n    name: T1")
    show.edit("\n\n#|", "\n  - {<<: *lx, name: Copy, supports: [], start: [0, 9, 6]}\n\n#|")
    new = imported(plain_bar(2), update=True)
    assert new.loads("T1") == [(2, SPOT), (5, "Speaker")]
    assert new.loads("Copy") == [(1.5, SPOT), (4, SPOT), (5, "Speaker")]


def test_pieces_that_are_typed_as_a_sum_are_the_same_pieces(imported, show):
    show.edit("pieces: [3, 3, 2]", "pieces: 2 x 3 m + 2 m")
    new = imported(plain_bar(1.5, 4, 7), update=True)
    assert (new.truss["pieces"], new.unresolved) == ("2 x 3 m + 2 m", "")
