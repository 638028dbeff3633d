"""Findings on what the plan's files leave in doubt."""

import pytest

from tests.rigs import bar, flagged, worst


@pytest.mark.parametrize(("show", "subject"), [({}, "The plan"), ({"show": "Gala"}, "Gala")])
def test_a_total_over_its_rows_warns_and_adds_no_load(check, tmp_path, show, subject):
    rows = tmp_path / "loads.csv"
    rows.write_text("Position,At (m),Name,Weight (kg)\nT,2,Spot,20\nTotal,,,920\n")
    result = check(bar(4, (0, 4), settings={"schedule": str(rows)} | show))
    assert flagged(result) == {"schedule-total": "warn"}
    assert worst(result, "schedule-total").subject == subject
    assert result.total_kg == pytest.approx(4 * 6 + 20)
