"""Lone points and angled hangs, in the terminal and in every kind of report."""

import csv

import ezdxf
import pytest

from rigcheck.report.write import write_report
from tests.report import plans
from tests.report.test_drawings import drawing, texts
from tests.report.test_papers import pull_list, text_of
from tests.report.test_standing import prose


@pytest.fixture(scope="module")
def lone(check):
    return check(plans.lone_points())


@pytest.fixture(scope="module")
def angled(check):
    return check(plans.points_and_angles())


@pytest.mark.parametrize("name", ["r.pdf", "r.html", "r.csv", "r.xlsx", "r.dxf"])
def test_a_plan_with_no_truss_and_no_position_gets_every_report(check, tmp_path, name):
    write_report(check({"points": plans.lone_points()["points"][1:]}), tmp_path / name)
    assert (tmp_path / name).stat().st_size


def test_a_point_has_its_load_and_its_loads_and_no_truss(lone):
    assert "PA L 600.0 1000 655.0 1500 60%" in prose(lone)
    assert "PA L: Array 600 kg." in prose(lone)
    assert "None" not in prose(lone)
    assert all(part in text_of(lone, "crew") for part in ("Rig sheet: points", "Array", "-8.00"))
    assert pull_list(lone) == {"Hoist, WLL 1000 kg": 1, "Hoist, WLL 250 kg": 1}


def test_a_point_with_no_position_is_never_shown_at_the_origin(lone, tmp_path):
    assert {"PA L", "Ball"} & set(texts(drawing(lone, "Plan view"))) == {"PA L"}
    assert "no position for Ball" in text_of(lone, "venue")
    write_report(lone, tmp_path / "r.csv")
    rows = csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines())
    assert [(r["truss"], r["at_m"], r["x_m"]) for r in rows] == [("", "", "-8.000"), ("", "", "")]
    write_report(lone, tmp_path / "r.dxf")
    plot = ezdxf.readfile(tmp_path / "r.dxf").modelspace()
    assert [tuple(circle.dxf.center) for circle in plot.query("CIRCLE")] == [(-8, 1, 0)]
    assert "no position: Ball, 40 kg" in plot.query("MTEXT")[-1].plain_text()


def test_an_angled_hang_gives_its_tension_to_every_reader(angled):
    # Each steel holds half of 36 + 64 + 100 kg, and leans 2 m in 5: 100 x sqrt(29) / 5.
    for text in prose(angled), *(text_of(angled, r) for r in ("venue", "crew", "engineer")):
        assert "tension 107.7 kg at 21.8 deg off vertical" in text
    assert "40 kg horizontal" in texts(drawing(angled, "angled hang of S1"))
    assert pull_list(angled)["Rope or steel, WLL 1000 kg, to reach 5.39 m"] == 2


def test_a_point_that_hangs_from_a_truss_is_on_its_sheet(angled):
    assert "Sign" in texts(drawing(angled, "LX1 from the side"))
    assert "plus Sign below" in prose(angled)


def test_a_points_unknown_weight_is_said(check):
    text = prose(
        check({"points": [{"wll": 500, "loads": [{"name": "Prop", "weight": "unknown"}]}]})
    )
    assert "plus unknown weights" in text


def test_a_points_clamp_goes_with_its_fixture_and_its_cable_stands_alone(check):
    result = check(plans.lone_points() | {"allowances": {"clamp": 2, "cable": "10%"}})
    assert "PA L: Array 602 kg and Cable allowance (10%) 60 kg." in prose(result)
