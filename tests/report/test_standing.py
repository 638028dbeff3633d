"""What the terminal and the papers say of a rig that stands on the floor."""

import csv
import math
from dataclasses import replace

import pytest

from rigcheck.common.terminal import width_of
from rigcheck.report.drawings.scales import shade
from rigcheck.report.standing import wind_columns
from rigcheck.report.text import render_text
from rigcheck.report.write import write_report
from tests import standing_rigs as rigs
from tests.report import plans
from tests.report.test_drawings import corners, drawing, texts
from tests.report.test_papers import pull_list, text_of


def prose(result):
    return " ".join(" ".join(render_text(result)).split())


@pytest.fixture(scope="module")
def goalpost(check):
    return check(plans.goalpost())


@pytest.fixture(scope="module")
def totem(check):
    """Worked by hand: outdoors at 15 m/s, base and ballast together must weigh 39.3 kg."""
    return check(rigs.totem(3, rigs.lamp(3, 30), foot={"weight": 10, "ballast": 20}, wind=15))


def test_the_table_of_bases_gives_floor_load_and_ballast(totem, tmp_path):
    # 18 kg of truss and 30 kg of lamp, on 10 kg of plate and 20 kg of ballast.
    assert "T base T 48.0 10.0 20.0 29." in prose(totem)
    write_report(totem, tmp_path / "points.csv")
    (row,) = csv.DictReader((tmp_path / "points.csv").read_text("utf-8-sig").splitlines())
    assert (row["floor_kg"], row["ballast_kg"], row["roof_kg"]) == ("78.0", "20.0", "")
    assert float(row["ballast_required_kg"]) == pytest.approx(29.3, abs=0.3)


def test_the_crew_is_told_when_the_planned_ballast_is_too_little(totem):
    assert any(what.startswith("20 kg of ballast, but NEEDS 29.") for what in pull_list(totem))
    assert "Do not build this rig" in text_of(totem, "crew")


def test_the_pull_list_has_bases_and_ballast(goalpost):
    found = pull_list(goalpost)
    assert (found["Base plate, 1.5 x 1.5 m, 75 kg"], found["600 kg of ballast"]) == (2, 2)


def test_the_wind_plan_gives_each_step_in_three_units_rounded_down(goalpost):
    columns = wind_columns(replace(goalpost, wind_limit_ms=15.29, storm_limit_ms=30.0))
    rows = list(zip(*(column.cells for column in columns), strict=True))
    assert rows[1] == ("Before", "15.2", "55", "34", "Stop the show, and take down Banner.")
    assert rows[2] == ("Before", "30.0", "108", "67", "Take the whole structure down.")


@pytest.mark.parametrize("reader", [None, "venue", "crew", "engineer"])
def test_every_paper_and_the_terminal_have_the_bases_and_the_wind_plan(goalpost, reader):
    assert goalpost.passes
    for text in text_of(goalpost, reader), prose(goalpost):
        assert all(part in text for part in ("Bases", "Wind plan", "take down Banner", "mph"))
        assert "Nor is wind" not in text
    assert [line for line in render_text(goalpost) if width_of(line) > 80] == []


def test_no_wind_plan_is_given_for_a_rig_that_was_not_judged(check):
    text = prose(check(rigs.totem(3, rigs.lamp(3, 30, area="unknown"), wind=15)))
    assert "There is none until" in text
    assert "may stand" not in text


def test_a_failing_rig_gets_its_highest_gust_but_no_leave_to_stand(totem):
    for text in prose(totem), text_of(totem, "crew"):
        assert "does not pass. Complete, it takes gusts of up to 1" in text
        assert "may stand" not in text


def test_indoors_there_is_no_wind_plan_and_wind_is_not_checked(check):
    text = text_of(check(rigs.totem(3, rigs.lamp(3, 30))), "venue")
    assert "Wind plan" not in text
    assert "Wind, snow" in text


def test_a_tower_is_drawn_upright(totem):
    labels = texts(drawing(totem, "T from the side"))
    assert float(labels["Lamp"].get("y")) < float(labels["T base"].get("y")) - 100
    lines = render_text(totem)
    lamp, base = (next(n for n, x in enumerate(lines) if part in x) for part in ("v Lamp", "[B]"))
    assert lamp < base


def test_the_axonometric_view_is_shaded_and_keeps_uprights_upright(totem, check):
    def red(result):
        shapes = drawing(result, "Axonometric").findall("{*}polygon")[:-7]  # less arrows and key
        return [at for s in shapes if s.get("fill") == shade(math.inf) for at in corners(s)]

    xs, ys = zip(*red(totem), strict=True)
    assert max(ys) - min(ys) > 1.5 * (max(xs) - min(xs))
    assert red(check(plans.box_grid())) == []
    assert drawing(check(plans.span()), "Axonometric") is None


def test_a_tower_has_no_graph_of_sag(totem, goalpost):
    assert ">Bending moment" in text_of(totem)
    assert (text_of(totem).count(">Deflection"), text_of(goalpost).count(">Deflection")) == (0, 1)


def test_a_tower_with_no_pieces_reads_plainly(totem):
    assert "F34, 3.00 m, pieces not given, upright" in prose(totem)
