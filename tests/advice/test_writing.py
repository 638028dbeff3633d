"""What `fix -o` writes."""

import json
import os

import pytest
import yaml

from rigcheck.advice.fix import saving
from rigcheck.plan.reader import read_plan
from tests.advice.rigs import arm, sagging

COUPLER = """\
# Tour   2027, für Zoë
trusses:
    -   name: NO      # not a boolean
        product: f34
        pieces: [3, 200 cm, 2.0, 3]

        supports:
        - {at: 0,    wll: 1 t}
        - {at: end,  wll: 1 t}
        loads:
        - {at: "4,8", weight: 420 kg}   # the screen
"""


def plan_text(loads, pieces="[3, 3]", supports="[{at: 0, wll: 900}, {at: end, wll: 900}]", top=""):
    return (
        f"{top}trusses:\n  - name: LX1\n    product: F34\n    pieces: {pieces}\n"
        f"    supports: {supports}\n    loads:\n      - {loads}\n"
    )


@pytest.fixture
def fixed(cli, saved, tmp_path):
    """The bytes that `fix` writes, once `plan` has passed them."""

    def fix(content, name="fixed.yaml"):
        source, out = saved(content), tmp_path / name
        before = source.read_bytes()
        outcome = cli("fix", source, "-o", out)
        assert outcome.code == 0, outcome.text
        assert source.read_bytes() == before
        assert cli("plan", out).code == 0
        assert not list(tmp_path.rglob(".rigcheck-*"))
        return out.read_bytes()

    return fix


def test_only_the_changed_figures_differ_and_each_piece_keeps_its_spelling(fixed):
    old, new = COUPLER.splitlines(), fixed(COUPLER).decode().splitlines()
    assert old[:4] + old[5:] == new[:4] + new[5:]
    assert sorted(new[4].split("[")[1][:-1].split(", ")) == ["2.0", "200 cm", "3", "3"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_line_ends_and_odd_spaces_are_kept(fixed, encoding):
    plain = plan_text("{at: 3.02, weight: 30}", top="# Zoë\u00a0B.\tsays\n")
    text = plain.replace("\n", "\r\n")
    assert fixed(text.encode(encoding)) == text.replace("3.02", "3.06").encode(encoding)


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json_stays_json(fixed, indent):
    plan = sagging(hoist={"wll": 1000, "locked": True})
    supports = [{"at": 0, "wll": 500}, {"at": 5, "wll": 500}]
    plan["trusses"].append(arm()["trusses"][0] | {"name": "Zoë", "supports": supports})
    text = fixed(json.dumps(plan, indent=indent)).decode()
    after = json.loads(text)
    assert after["trusses"][1].pop("counterweights") == [{"at": 0, "weight": 90}]
    assert len(after["trusses"][0]["supports"]) > 2
    del after["trusses"][0]["supports"][2:]
    assert after == plan
    assert indent != "\t" or "\n " not in text


@pytest.mark.parametrize(
    ("top", "pieces", "old", "new"),
    [
        ("", "[3, 3]", "3020 mm", "3060 mm"),
        ("", "[3, 3]", "[1, 3.02, 5]", "[1, 3.06, 5]"),
        ("", "[3, 3]", "centre", "2.94"),
        ("units: imperial\n", "[10, 10]", "10.1", "10.2"),
        ("units: imperial\n", "[10, 10]", "10'1\"", "10'2.4\""),
    ],
)
def test_a_place_is_written_in_the_unit_it_had(fixed, top, pieces, old, new):
    text = plan_text(f"at: {old}\n        weight: 30", pieces, top=top)
    assert fixed(text).decode() == text.replace(f"at: {old}\n", f"at: {new}\n")


def test_a_load_that_goes_to_a_node_leaves_the_list_that_says_chord(fixed):
    text = plan_text("{name: Box, at: [0.4, 2.8], weight: 240, seat: chord}  # pair", "[6]")
    after = fixed(text).decode()
    assert "{name: Box, at: [0.4], weight: 240, seat: chord}  # pair\n" in after
    assert "- {name: Box, at: node 6, weight: 240, seat: node}\n" in after


def test_node_numbers_do_not_drag_things_along_when_the_pieces_change(fixed, catalog, tmp_path):
    supports = "[{at: node 1, wll: 900}, {at: node 22, wll: 900}]"
    text = plan_text("{at: 4.8, weight: 430}", "[3, 2, 2, 3]", supports)
    text += "      - {at: node 9, weight: 1}\n      - {from: node 8, to: 9, weight: 1 kg}\n"
    fixed(text)
    before, after = (
        read_plan(tmp_path / n, catalog).trusses[0] for n in ("plan.yaml", "fixed.yaml")
    )
    assert after.pieces_m != before.pieces_m
    assert [s.at_m for s in after.supports] == [s.at_m for s in before.supports]
    assert after.spread_loads[0].from_m == before.spread_loads[0].from_m
    assert after.point_loads[1].seat == "node"
    assert abs(after.point_loads[1].at_m - before.point_loads[1].at_m) < 0.3


@pytest.mark.parametrize("heavy", [0, 1])
def test_a_truss_that_shares_an_anchor_is_left_as_it_was(fixed, catalog, tmp_path, heavy):
    weights = [420, 20] if heavy == 0 else [20, 420]
    fixed(
        "trusses:\n  - &lx\n    name: LX1\n    product: F34\n    pieces: &p [3, 2, 2, 3]\n"
        f"    supports: [{{at: 0}}, {{at: 10}}]\n    loads: {{at: 4.8, weight: {weights[0]}}}\n"
        f"  - <<: *lx\n    name: LX2\n    loads: {{at: 4.8, weight: {weights[1]}}}\n"
        "  - {<<: *lx, name: LX3, pieces: *p, loads: []}\n"
    )
    trusses = read_plan(tmp_path / "fixed.yaml", catalog).trusses
    assert [t.pieces_m != (3, 2, 2, 3) for t in trusses] == [heavy == 0, heavy == 1, False]


def test_an_added_hoist_is_spelt_like_its_pattern_and_flagged_in_the_file(fixed):
    supports = (
        "\n      - &h {name: SL, at: 0, WLL: 2200 lb, weight: 30, locked: yes}"
        "\n      - {<<: *h, name: SR, at: 12}"
    )
    text = plan_text("{weight: 30 kg/m}", "[4, 4, 4]", supports, "deflection_limit: 400\n")
    added = [line for line in fixed(text).decode().splitlines() if line not in text.splitlines()]
    assert added
    for line in added:
        assert line.endswith(", wll: 2200 lb, weight: 30}  # added: needs a roof point")


SCHEDULE = "Truss,At,Name,Weight (kg)\nLX1,3,Spot,30\n"


def test_a_load_from_a_schedule_stays_and_the_schedule_is_found_from_elsewhere(
    fixed, saved, tmp_path
):
    saved(SCHEDULE, "loads.csv")
    (tmp_path / "out").mkdir()
    text = plan_text("{at: 1, weight: 5}", "[3, 2]", top="schedule: loads.csv\n")
    expected = text.replace("[3, 2]", "[2, 3]").replace("loads.csv", "../loads.csv")
    assert fixed(text, "out/fixed.yaml").decode() == expected


def test_it_says_that_a_schedule_is_in_the_way(cli, saved):
    saved(SCHEDULE, "loads.csv")
    outcome = cli("fix", saved(plan_text("{at: 1, weight: 5}", top="schedule: loads.csv\n")))
    assert outcome.code == 1
    assert "Loads from a schedule can only be moved there" in outcome.text


@pytest.mark.parametrize("name", ["plan.yaml", "./plan.yaml", "loads.csv", "hard", "rigcheck.db"])
def test_no_input_is_overwritten(cli, saved, tmp_path, name):
    saved(SCHEDULE, "loads.csv")
    source = saved(plan_text("{at: 1, weight: 5}", "[3, 2]", top="schedule: loads.csv\n"))
    os.link(source, tmp_path / "hard")
    before = (tmp_path / name).read_bytes()
    outcome = cli("fix", source, "-o", f"{tmp_path}/{name}")
    assert outcome.code == 2
    assert "never replaced" in outcome.text
    assert (tmp_path / name).read_bytes() == before


@pytest.mark.parametrize("name", ["", "missing/out.yaml"])
def test_a_place_that_cannot_be_written_is_an_error(cli, saved, tmp_path, name):
    assert cli("fix", saved(COUPLER), "-o", tmp_path / name).code == 2


def test_a_plan_that_passes_is_copied(fixed):
    text = plan_text("{at: 1, weight: 5}")
    assert fixed(text).decode() == text


def test_a_file_that_reads_back_lighter_is_not_kept(cli, saved, monkeypatch):
    rewritten, out = saving.rewritten, saved("old", "out.yaml")
    monkeypatch.setattr(saving, "rewritten", lambda *a: rewritten(*a).replace(b"420", b"42"))
    assert cli("fix", saved(COUPLER), "-o", out).code == 2
    assert out.read_text() == "old"


@pytest.mark.parametrize("pieces", ["3 + 2 x 2 + 3 m", "[3, 2 x 2 m, 3]"])
def test_pieces_that_are_typed_as_a_sum_are_reordered_as_a_list(fixed, pieces):
    text = fixed(COUPLER.replace("[3, 200 cm, 2.0, 3]", pieces)).decode()
    assert sorted(yaml.safe_load(text)["trusses"][0]["pieces"]) == [2, 2, 3, 3]
