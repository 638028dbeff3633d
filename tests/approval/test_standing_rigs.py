"""Approvals of rigs that stand on the floor."""

from dataclasses import replace
from pathlib import Path

import pytest

from rigcheck.approval import verification
from rigcheck.common.units import Display
from rigcheck.plan.comparing.canonical import canonical_form
from rigcheck.plan.comparing.changes import describe_changes
from rigcheck.plan.reader import read_plan
from rigcheck.store.database import open_database
from tests.approval.stories import approve, as_data, change

EXAMPLES = Path(__file__).parents[2] / "examples"

CHANGES = [
    ("goalpost", "wind: 15 m/s", "wind: 54 km/h", None),
    ("goalpost", "wind: 15 m/s", "wind: 17 m/s", "Plan: wind 15 m/s is now 17 m/s"),
    ("goalpost", "storm: 28 m/s", "", "Plan: storm 28 m/s is no longer set"),
    ("goalpost", "push: 0.5 kN", "push: 0", "Plan: push 0.5 kN is now 0 kN"),
    ("goalpost", "friction: 0.6,", "friction: 0.4,", "Base B1 on SL: friction 0.6 is now 0.4"),
    ("goalpost", "panel: 1,", "panel: 2,", "Banner on Header: panel height 1 m is now 2 m"),
    ("goalpost", "side: below", "side: above", "Banner on Header: side below is now above"),
    ("goalpost", ", strike: true", "", "Banner on Header: strike on is now off"),
    ("totem", "site: indoor", "site: outdoor\nwind: 9 m/s", "Plan: site indoor is now outdoor"),
    ("totem", "ballast: 60", "ballast: 40", "Base B1 on Totem: ballast 60 kg is now 40 kg"),
    ("totem", "ballast: 60, ", "", "Base B1 on Totem: ballast 60 kg is now 0 kg"),
    ("totem", "[1, 1]", "[1, 0.8]", "Base B1 on Totem: size 1 x 1 m is now 1 x 0.8 m"),
    ("totem", "[1, 1]", "[100 cm, 1], held: false", None),
    ("totem", "[1, 1]", "[1, 1], held: true", "Base B1 on Totem: held off is now on"),
    ("totem", "4 kNm", "5 kNm", "Base B1 on Totem: moment limit 4 kNm is now 5 kNm"),
    ("totem", "area: 0.25", "area: 0", "Spot on Totem: area 0.25 m2 is now 0 m2 (at 3 m)"),
    (
        "totem",
        "area: 0.25",
        "area: 0.25, offset: [0.3, 0, 0]",
        "Spot on Totem: offset was not set, and is now (0.3, 0, 0) m (at 3 m)",
    ),
    ("ground-support", "type: sleeve", "type: rigid", "Joint S1: type sleeve is now rigid"),
]


@pytest.mark.parametrize(("name", "old", "new", "words"), CHANGES)
def test_each_key_is_in_the_fingerprint_and_has_its_words(catalog, name, old, new, words):
    text = (EXAMPLES / f"{name}.yaml").read_text()
    assert old in text
    before, after = (
        canonical_form(read_plan(as_data(each), catalog))
        for each in (text, text.replace(old, new, 1))
    )
    assert (before == after) == (words is None)
    assert words is None or words in describe_changes(before, after, Display())


def test_a_goalpost_is_approved_verified_and_written_again(cli, plan, check, tmp_path):
    plan.write_text((EXAMPLES / "goalpost.yaml").read_text())
    approve(cli, plan)
    shown = cli("approvals", "show", 1, "-o", tmp_path / "out", "--report", tmp_path / "out.html")
    assert (shown.code, "the same result" in shown.text) == (0, True)
    assert cli("verify", tmp_path / "out" / "show.yaml").code == 0
    with open_database() as database:
        corrected = verification.verify(database, replace(check(plan), wind_limit_ms=15.1))
    assert (corrected.valid, corrected.changes[0][:20]) == (False, "The wind limit falls")
    change(plan, "ballast: 350", "ballast: 400")
    done = cli("verify", plan)
    assert (done.code, "ballast 350 kg is now 400 kg" in done.text) == (1, True)


def test_a_change_to_a_base_plate_in_the_catalog_voids_it(cli, plan, tmp_path):
    gear = tmp_path / "gear.yaml"
    gear.write_text("hardware: [{name: Plate, source: Example, size: [1, 1], weight: 75}]")
    cli("catalog", "add", gear)
    plan.write_text((EXAMPLES / "totem.yaml").read_text())
    change(plan, "size: [1, 1], weight: 75", "item: Plate")
    approve(cli, plan)
    change(gear, "[1, 1]", "[1, 1.2]")
    assert "Approval 1" in cli("catalog", "add", gear).text
    assert "size 1 x 1 m is now 1 x 1.2 m" in cli("verify", plan).text
