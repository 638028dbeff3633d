"""Approvals of lone points and angled hangs."""

import pytest

from rigcheck.common.units import Display
from rigcheck.plan.comparing.canonical import canonical_form
from rigcheck.plan.comparing.changes import describe_changes
from rigcheck.plan.reader import read_plan
from tests.approval.stories import add_fixture, approve, as_data, change

LEFT = """\
  - {name: PA L, position: [-8, 1, 9], wll: 1000, weight: 55, point_limit: 1500,
     loads: [{name: Array, weight: 600}, {name: Sub, weight: 80}]}
"""
RIGHT = "  - {name: PA R, position: [8, 1, 9], wll: 1000, loads: [{name: Fill, weight: 90}]}\n"
POINTS = f"show: Speakers\npoints:\n{LEFT}{RIGHT}"
RIG = f"""{POINTS}trusses:
  - name: LX1
    product: F34
    pieces: [3, 3]
    start: [0, 0, 8]
    supports:
      - {{name: S1, at: 0, type: rope, wll: 500, anchor: [-1, 0, 11]}}
      - {{name: S2, at: 6, type: rope, wll: 500, anchor: [7, 0, 11]}}
"""


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (LEFT + RIGHT, RIGHT + LEFT, []),
        ("weight: 600", "weight: 650", ["Array on PA L: 600 kg is now 650 kg"]),
        ("wll: 1000, weight", "wll: 900, weight", ["Point PA L: WLL 1000 kg is now 900 kg"]),
        ("[8, 1, 9]", "[8, 2, 9]", ["Point PA R: position (8, 1, 9) m is now (8, 2, 9) m"]),
        ("PA R,", "PA R, moves: true,", ["Point PA R: moving off is now on"]),
        ("PA R", "Delay", ['Point PA R: name "PA R" is now "Delay"']),
        (RIGHT, "", ["Point PA R is gone"]),
        ("90}", "90}, {name: Horn, weight: 5}", ["Horn on PA R: 5 kg added"]),
        ("[-1, 0", "[-2, 0", ["Support S1 on LX1: anchor (-1, 0, 11) m is now (-2, 0, 11) m"]),
    ],
)
def test_each_key_is_in_the_fingerprint_and_has_its_words(catalog, old, new, words):
    texts = RIG, RIG.replace(old, new)
    before, after = (canonical_form(read_plan(as_data(text), catalog)) for text in texts)
    assert (before == after, describe_changes(before, after, Display())) == (not words, words)


@pytest.mark.parametrize("text", [POINTS, RIG], ids=["points alone", "with a truss"])
def test_it_is_approved_shown_and_voided_by_its_gear(cli, plan, tmp_path, text):
    add_fixture(cli, tmp_path, 90)
    plan.write_text(text.replace("weight: 90", "item: Example spot"))
    approve(cli, plan)
    shown = cli("approvals", "show", 1, "-o", tmp_path / "out", "--report", tmp_path / "out.html")
    assert "PA L 680 kg 735 kg" in shown.text
    assert cli("verify", tmp_path / "out" / "show.yaml").code == 0
    change(plan, "weight: 80", "weight: 160")
    assert "PA L goes from 680 to 760 kg" in cli("verify", plan).text
    assert "Approval 1" in add_fixture(cli, tmp_path, 95).text
