"""Rows that are drawn to one side of the truss that they name."""

import pytest

from rigcheck.engine.evaluate import evaluate
from tests.rigs import flagged


def rows(*places):
    return "Position,X (m),Y (m),Weight\n" + "".join(f"{place},20\n" for place in places)


@pytest.mark.parametrize(
    ("places", "said"),
    [
        (["LX2,4.3,2", "LX2,9,2"], "5.00 m to one side of LX2"),  # LX2 runs upstage at x = 4
        (["LX2,2.9,2"], "1.10 m to one side of LX2"),
        (["LX1,1,0", "LX1,2,0", "LX1,3,4"], "4.00 m to one side of the other rows on LX1"),
    ],
)
def test_a_row_far_to_one_side(schedule, places, said):
    (doubt,) = schedule.plan(rows(*places)).doubts
    assert said in doubt.message
    assert doubt.location.line == len(places) + 1


@pytest.mark.parametrize(
    "places", [["LX2,4.4,2", "LX2,3.1,3"], ["LX1,1,6", "LX1,2,6.4"]], ids=["near", "never placed"]
)
def test_rows_along_their_truss_are_quiet(schedule, places):
    assert schedule.plan(rows(*places)).doubts == ()


def test_it_is_a_warning(schedule):
    trusses = (
        "trusses: [{name: A, product: F34, pieces: [2, 2], start: [0, 3, 8], supports:"
        " [{at: 0, wll: 500, weight: 30}, {at: 4, wll: 500, weight: 30}]}]\n"
    )
    near, far = (schedule.plan(rows(f"A,1,{y}"), trusses=trusses) for y in (3.3, 6))
    assert flagged(evaluate(near)) == {}
    assert flagged(evaluate(far)) == {"schedule-place": "warn"}
