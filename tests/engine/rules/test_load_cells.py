"""Hoists that are levelled by load cell."""

import numpy as np
import pytest

from rigcheck.engine.load_cases import broken
from tests.rigs import bar, case_of, flagged, of_rule, plan, spread, truss, worst


def three(kg_per_m=44, wll=300, cells=True, **more):
    """75, 250 and 75 kg when level, and 369 kg in the middle at 5 mm."""
    settings = {"load_cells": cells} | more
    return bar(8, (0, {"at": 4, "wll": wll}, 8), spread(0, 8, kg_per_m), settings=settings)


def cells(result):
    return [support.cell_range_kg for support in result.supports]


def test_the_warning_becomes_a_range_for_each_cell(check):
    assert flagged(check(three(cells=False))) == {"level": "warn"}
    assert cells(check(three(cells=False))) == [None] * 3
    result = check(three())
    assert result.verdict == "pass"
    assert np.array(cells(result)) == pytest.approx(np.outer([75, 250, 75], [0.9, 1.1]))
    assert "H2 must read 225 kg to 275 kg" in worst(result, "level", "H2").message
    assert result.supports[1].load_range_kg == pytest.approx((225, 275))


def test_a_range_ends_at_the_hoists_limit(check):
    assert 259.9 < cells(check(three(wll=260)))[1][1] <= 260


def test_a_range_ends_at_the_limit_of_the_roof_point(check):
    rig = three(dynamic_factor=1.2)
    rig["trusses"][0]["supports"][1] |= {"point_limit": 350, "weight": 32}
    assert cells(check(rig))[1][1] == pytest.approx((350 - 32) / 1.2, abs=0.05)


def test_the_warning_stays_where_no_cell_reads_closely_enough(check):
    result = check(three(wll=253))
    assert (flagged(result), cells(result)) == ({"level": "warn"}, [None] * 3)
    assert "Load cells do not clear it" in worst(result, "level").hint


def test_a_stated_tolerance_is_still_checked(check):
    assert flagged(check(three(level_tolerance="5 mm"))) == {"level": "fail"}
    assert cells(check(three(level_tolerance="1 mm")))[1] == pytest.approx((225, 275))


def test_an_overload_when_level_still_fails(check):
    assert check(three(wll=240)).verdict == "fail"


@pytest.mark.parametrize(("whole", "own", "status"), [(True, False, "warn"), (False, True, "pass")])
def test_a_truss_overrides_the_plan(check, whole, own, status):
    rig = three(cells=whole)
    rig["trusses"][0]["load_cells"] = own
    assert check(rig).verdict == status


def test_ropes_have_no_cells(check):
    held = [{"at": at, "type": "rope", "wll": 300} for at in (0, 4, 8)]
    result = check(bar(8, held, spread(0, 8, 44), settings={"load_cells": True}))
    assert (flagged(result), cells(result)) == ({"level": "warn"}, [None] * 3)


def test_one_cell_among_ropes_holds_them_too(check):
    """With the middle within 25 kg, statics keeps each end within half of that."""
    rig = three()
    for end in rig["trusses"][0]["supports"][::2]:
        end |= {"type": "rope", "wll": 90}
    result = check(rig)
    assert result.verdict == "pass"
    assert result.supports[0].load_range_kg == pytest.approx((62.5, 87.5))


def test_cells_below_do_not_clear_the_hoists_above(check):
    drops = [{"at": at, "hung_from": {"M": at}, "weight": 0} for at in (1, 4.5, 7)]
    mother = truss(8, (0, {"at": 4, "wll": 330}, 8), name="M", start=[0, 0, 3])
    below = truss(8, drops, spread(0, 8, 44), load_cells=True)
    result = check(plan(mother, below, dynamic_factor=1))
    assert worst(result, "level").subject == "M H2"
    assert flagged(result)["level"] == "warn"


def test_two_points_need_no_range(check):
    result = check(bar(8, (0, 8), settings={"load_cells": True}))
    assert (cells(result), of_rule(result, "level")) == ([None] * 2, [])


def test_no_readings_within_the_ranges_break_a_long_truss(check, catalog):
    """Small errors add up along a truss: every middle hoist light, and those at the ends heavy."""
    at = np.arange(0, 49, 3)
    rig = bar(48, at.tolist(), spread(0, 48, 200), settings={"load_cells": True})
    result, case = check(rig), case_of(catalog, rig)
    planned = np.array([support.load_kg for support in result.supports])
    band = np.array(cells(result))[:, 1] - planned
    assert (band < 0.08 * planned).all()
    lifts = np.linalg.pinv(case.model.solver.influence(np.arange(len(at))), 1e-10)
    for waves in (2, 3, 4):
        change = band * np.sign(np.cos(waves * np.pi * at / 48))
        change -= np.polyval(np.polyfit(at, change, 1), at)
        change /= np.abs(change / band).max()
        state = case.out_of_level(lifts @ change * 9.81e-3)
        assert [held.load_kg for held in state.held] == pytest.approx(planned + change, rel=1e-4)
        assert not broken(state)
