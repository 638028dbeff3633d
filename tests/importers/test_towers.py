"""Towers, bases and sleeve blocks, and the fixtures on them."""

import math

import pytest

from tests.importers.drawings import Drawing, bar, box, goalpost, ground_support, plate, totem

BASE = {"name": "B1", "at": 0, "type": "base", "weight": "unknown", "ballast": "unknown"}
DISC = [
    (math.cos(n * math.pi / 12) / 2, math.sin(n * math.pi / 12) / 2, z)
    for n in range(24)
    for z in (0, 0.02)
]
CROSS = plate(2, 0.1, 0.1) + plate(0.1, 2, 0.1)


def test_a_totem(imported):
    show = imported(totem().fixtures("Spot", 30, 0, z=3.3))
    assert (show.truss["rake"], show.truss["pieces"], show.plan["site"]) == (90, [3], "unknown")
    assert show.truss["supports"] == [{**BASE, "size": [1, 0.8]}]
    assert show.truss["loads"] == [{"fixture": "Example Spot", "at": [3], "offset": [0, 0, 0.28]}]
    assert (show.tally("Truss nodes")["used"], show.unresolved) == (2, "")


@pytest.mark.parametrize(
    ("points", "at", "size"),
    [(DISC, 0, "unknown"), (CROSS, 0, "unknown"), (plate(), 0.2, [0.6, 1])],
    ids=["disc", "outriggers", "off centre"],
)
@pytest.mark.parametrize("node", ["Truss", "SceneObject"])
def test_a_bases_size_is_never_more_than_it_tips_about(imported, node, points, at, size):
    drawing = Drawing().truss([3], (0, 0, 0.02), rake=90).shape(node, "Base", (at, 0, 0), points)
    show = imported(drawing)
    assert (show.truss["supports"][0]["size"], show.unresolved) == (size, "")


def test_a_turned_tower_turns_its_base(imported):
    drawing = Drawing().truss([3], (0, 0, 0.02), heading=30, rake=90)
    truss = imported(drawing.shape("Truss", "Base", (0, 0, 0), plate(1, 0.8), heading=30)).truss
    assert (truss["heading"], truss["supports"][0]["size"]) == (30, [1, 0.8])


def test_a_tall_base_adds_to_the_towers_height(imported):
    drawing = Drawing().truss([3], (0, 0, 0.4), rake=90)
    truss = imported(drawing.shape("Truss", "Base", (0, 0, 0), plate(high=0.4))).truss
    assert (truss["start"], truss["pieces"]) == ([0, 0, 0], [0.4, 3])


def test_a_tower_drawn_from_the_top_down_with_no_base(imported):
    truss = imported(Drawing().truss([2, 3], (0, 0, 5), rake=-90)).truss
    assert (truss["rake"], truss["pieces"]) == (90, [3, 2])
    assert truss["supports"] == [{**BASE, "size": "unknown"}]


def test_a_light_on_the_side_acts_beyond_its_clamp(imported):
    drawing = totem()
    more = '<Models><Model Name="M" Length="0.4" Width="0.4" Height="1"/></Models>'
    spec = drawing.device("Spot", 30, f'{more}<Geometries><Beam Model="M"/></Geometries>')
    show = imported(drawing.add("Fixture", at=(0.15, 0, 2.02), inner=spec, rake=90))
    assert show.truss["loads"] == [{"fixture": "Example Spot", "at": [2], "offset": [0.4, 0, 0]}]


def test_an_uplight_beside_a_tower_is_on_the_floor(imported):
    show = imported(totem().fixtures("Uplight", 5, 0.7, z=0.2))
    assert (show.loads(), show.unresolved) == ([], "")


def test_a_goalpost(imported):
    show = imported(goalpost().fixtures("Spot", 20, 3.145, z=2.9))
    assert [(j["connects"], j["type"]) for j in show.plan["joints"]] == [
        ({"T1": 0, "T2": 3}, "rigid"),
        ({"T1": 6, "T3": 3}, "rigid"),
    ]
    assert (show.trusses["T1"]["loads"], show.unresolved) == (
        [{"fixture": "Example Spot", "at": [3]}],
        "",
    )


def test_four_towers_with_sleeves(imported):
    show = imported(ground_support())
    assert [(j["type"], len(j["connects"])) for j in show.plan["joints"]] == [("sleeve", 3)] * 4
    assert [list(j["connects"].values())[-1] for j in show.plan["joints"]] == [4.98] * 4
    assert (show.tally("Truss nodes")["left_out"], show.unresolved) == ({}, "")


@pytest.mark.parametrize("z", [0.5, 5.6, 6.2])
def test_a_towers_own_hoist_does_not_hang_from_the_roof(imported, z):
    show = imported(ground_support().hoists(0.45, z=z))
    assert {s["type"] for truss in show.plan["trusses"] for s in truss["supports"]} == {"base"}
    assert "tower's own hoist" in show.unresolved


def test_a_head_block_is_a_load(imported):
    show = imported(totem().shape("Truss", "Top section", (0, 0, 3.165), box((-0.145, 0.145))))
    assert (show.loads(), show.unresolved) == ([(3, "Top section")], "")


@pytest.mark.parametrize(("length", "doubted"), [(2, False), (5, True)])
def test_an_upright_under_a_flown_truss_hangs(imported, length, doubted):
    drawing = bar().hoists(0.5, 7.5).truss([length], (6, 0, 5.855), rake=-90)
    show = imported(drawing)
    assert (show.trusses["T2"]["supports"], "site" in show.plan) == ([], False)
    assert show.plan["joints"][0]["connects"] == {"T1": 6, "T2": length}
    assert ("If it stands" in show.unresolved) == doubted


def test_an_upright_on_a_hoist_of_its_own(imported):
    truss = imported(Drawing().truss([3], (0, 0, 3), rake=90).hoists(0, z=7)).truss
    assert [support["at"] for support in truss["supports"]] == [3]


def test_a_truss_that_passes_a_tower_may_be_clamped_to_it(imported):
    assert "crosses" in imported(totem().truss([3], (-1, 0.3, 2))).unresolved


def filled_in(show, ballast):
    show.edit("site: unknown", "site: indoor\npush: 0").edit(
        "ballast: unknown", f"ballast: {ballast}"
    )
    return show.edit("weight: unknown", "weight: 10").path


def test_an_imported_totem_needs_the_ballast_of_the_worked_example(imported, cli):
    """3 m of F34 on 1 x 1 m, with 30 kg of 0.25 m2 on top, needs 23.7 kg indoors."""
    drawing = Drawing().truss([3], (0, 0, 0), rake=90).shape("Truss", "Base", (0, 0, 0), plate())
    show = imported(drawing.fixtures("Spot", 30, 0, z=3))
    assert cli("plan", show.path, "--json").code == 3
    show.edit("Spot: 30 kg", "Spot: {weight: 30, area: 0.25}")
    outcome = cli("plan", filled_in(show, 0), "--json")
    (base,) = outcome.json["supports"]
    assert (outcome.code, base["ballast_required_kg"]) == (1, pytest.approx(13.7, abs=0.3))


@pytest.mark.parametrize(("make", "metres", "blocks"), [(goalpost, 12, 2), (ground_support, 44, 4)])
def test_an_imported_frame_stands_on_its_bases(imported, cli, make, metres, blocks):
    """F34 weighs 6 kg/m, and each block is given 10 kg."""
    show = imported(make())
    assert cli("plan", show.path, "--json").code == 3
    result = cli("plan", filled_in(show, 400), "--json").json
    assert result["verdict"] in ("pass", "warn")
    total = sum(base["load_kg"] for base in result["supports"])
    assert total == pytest.approx(6 * metres + 10 * blocks, abs=0.5)


@pytest.mark.parametrize(("name", "low"), [("Sign", 1), ("Banner", 1), ("", 0)])
def test_a_board_on_a_tower_is_unresolved_for_its_wind(imported, name, low):
    board = box((-1, 1), (0.14, 0.16), (low, 3))
    assert imported(totem().shape("SceneObject", name, (0, 0, 0), board)).unresolved
