"""Hoists for trusses that have none. F34 weighs 6 kg/m."""

import json

import pytest
import yaml

from rigcheck.advice.fix.proposing import propose_in_text
from tests.advice.rigs import load, span


def bare(*loads, pieces=(4, 4), **more):
    return span(*loads, pieces=pieces, supports=[], **more)


def box(per_m=10):
    sides = {"DS": (0, 0, 0), "US": (0, 5, 0), "SR": (0, 0, 90), "SL": (8, 0, 90)}
    trusses = [
        {"name": name, "product": "F34", "pieces": [5] if heading else [4, 4]}
        | {"start": [x, y, 7], "heading": heading, "loads": [{"weight": f"{per_m} kg/m"}]}
        for name, (x, y, heading) in sides.items()
    ]
    corners = [{"DS": 0, "SR": 0}, {"DS": 8, "SL": 0}, {"US": 0, "SR": 5}, {"US": 8, "SL": 5}]
    return {
        "trusses": trusses,
        "joints": [{"connects": c, "moment_limit": "12 kNm"} for c in corners],
    }


@pytest.fixture
def proposed(cli, saved, tmp_path):
    """What `fix` answers, and the plan that it writes."""

    def run(plan, *args):
        out = tmp_path / "out.yaml"
        answer = cli("fix", saved(yaml.safe_dump(plan)), "-o", out, "--json", *args)
        return answer, yaml.safe_load(out.read_text()) if out.exists() else None

    return run


def hoists(plan):
    return [support for truss in plan["trusses"] for support in truss.get("supports", ())]


@pytest.mark.parametrize(
    ("plan", "number"),
    [
        (bare(load(3, 50)), 2),
        # 24 x 46 = 1104 kg is more than two can carry.
        (bare({"weight": "40 kg/m"}, pieces=(4,) * 6), 3),
        # 26 x 16 = 416 kg would go on fewer, but a rectangle tips on three corners.
        (box(), 4),
    ],
)
def test_the_fewest_are_proposed_and_pass_once_accepted(proposed, check, plan, number):
    answer, written = proposed(plan, "--hoists", 500)
    assert (answer.code, answer.json["fixes"][0]["verdict"]) == (0, "unverified")
    assert [hoist["wll"] for hoist in hoists(written)] == [500] * number
    assert check(written).verdict == "unverified"
    (entry,) = written.pop("unresolved")
    assert entry.startswith("Proposed: H1")
    result = check(written)
    assert result.passes
    assert all(support.load_range_kg[1] <= 500 for support in result.supports)


def test_they_are_like_the_plans_other_hoists_which_stay_as_they_are(proposed):
    plan = span(hoist={"wll": 250, "weight": 20, "class": "D8+"}, pieces=(4,))
    plan["trusses"].append(bare(name="LX2")["trusses"][0])
    _, written = proposed(plan)
    assert written["trusses"][0] == plan["trusses"][0]
    assert [(s["name"], s["wll"], s["class"]) for s in hoists(written)[2:]] == [
        ("H3", 250, "D8+"),
        ("H4", 250, "D8+"),
    ]


def test_a_size_that_will_not_do_is_not_written_and_one_that_would_is_named(proposed):
    answer, written = proposed(bare(load(2, 700, seat="node"), pieces=(4,)), "--hoists", 125)
    assert (answer.code, written) == (1, None)
    assert "WLL 500 kg" in answer.json["would_work"][0]["changes"][0]["message"]


def test_what_hoists_cannot_mend_is_mended_beside_them(proposed):
    answer, _ = proposed(bare(load(4, 30)))
    assert [c["kind"] for c in answer.json["fixes"][0]["changes"]] == ["shift", "add", "add"]


def test_an_unknown_weight_does_not_stop_it_and_is_still_to_settle(proposed):
    answer, written = proposed(bare(load(3, "unknown")) | {"unresolved": ["Ask the venue"]})
    assert (answer.code, len(hoists(written)), len(written["unresolved"])) == (3, 2, 2)
    assert len(answer.json["fixes"][0]["unsettled"]) == 2


def test_the_text_says_how_to_accept_them(cli, saved):
    assert "unverified until you accept them" in cli("fix", saved(json.dumps(bare()))).text


@pytest.mark.parametrize("size", ["", "0", "unknown", "3 m", "-500"])
def test_a_bad_size_is_refused(cli, saved, size):
    outcome = cli("fix", saved(json.dumps(bare())), "--hoists", size)
    assert (outcome.code, "--hoists" in outcome.text) == (2, True)


def test_an_import_gets_them_with_its_gaps_left_open(catalog):
    text = (
        "fixtures: {Spot: unknown}\ntrusses:\n"
        "  - {name: A, product: unknown, pieces: [3, 3], loads: [{fixture: Spot, at: 2}]}\n"
        "  - {name: B, product: F34, length: unknown}\n"
        "  - {name: Tower, product: F34, pieces: [3], rake: 90, start: [9, 9, 0]}\n"
    )
    after, lines = propose_in_text(text, "show.yaml", catalog, 500)
    a, b, tower = yaml.safe_load(after)["trusses"]
    assert (a["product"], len(a["supports"]), b["length"]) == ("unknown", 2, "unknown")
    assert "supports" not in b | tower
    assert lines[0] == "Proposed for A: 2 hoists of 500 kg."
    assert "B: a length is unknown" in lines[1]
    assert "placed as for F34" in lines[2]
