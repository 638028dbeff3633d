"""`rigcheck weigh`. F34 weighs 6 kg/m, and has an EI of 1240.4 kNm²."""

import json

import openpyxl
import pytest

from tests.conftest import ROOT
from tests.rigs import bar, load, plan, spread, truss
from tests.standing_rigs import goalpost

SPAN = bar([3, 3, 2], ({"at": 0, "wll": 250}, {"at": 8, "wll": 250}), load(2, 200), load(7, 40))
"""H1 carries 24 + 150 + 5 = 179 kg, and H2 24 + 50 + 35 = 109 kg."""
RUN = bar(8, (0, 4, 8), spread(0, 8, 94))
"""Two bays under 100 kg/m: 150, 500 and 150 kg. Raising H2 by 10 mm adds 118.5 kg to it."""


@pytest.fixture
def weigh(cli, tmp_path):
    def run(rig, *args, sheet=None, **loads):
        path = tmp_path / "plan.json"
        path.write_text(json.dumps(rig))
        if sheet is not None:
            (tmp_path / "cells.csv").write_text(sheet)
            args = (tmp_path / "cells.csv", *args)
        options = [part for name, kg in loads.items() for part in ("--load", f"{name}={kg}")]
        return cli("weigh", path, *args, *options)

    return run


def column(outcome, key):
    return [support[key] for support in outcome.json["supports"]]


def test_readings_that_agree(weigh):
    outcome = weigh(SPAN, H1=181, H2=108)
    assert (outcome.code, outcome.out.split()[0]) == (0, "AGREES")
    assert "cannot see where loads hang" in outcome.text
    assert "no standing approval" in outcome.text


def test_a_standing_approval_is_named(weigh, cli, tmp_path):
    weigh(SPAN, H1=179, H2=109)
    assert cli("approve", tmp_path / "plan.json", "--by", "Sam").code == 0
    assert weigh(SPAN, "--json", H1=179, H2=109).json["approval"]["by"] == "Sam"
    assert "does not cover" in weigh(SPAN, H1=179, H2=190).text


@pytest.mark.parametrize(("kg", "says"), [(60, "does not have hangs"), (-40, "is missing")])
def test_weight_and_its_place_follow_from_statics(weigh, kg, says):
    loads = {"H1": 179 + kg / 4, "H2": 109 + kg * 3 / 4}
    outcome = weigh(SPAN, "--json", **loads)
    (found,) = outcome.json["unexplained"]
    assert (outcome.code, column(outcome, "trim_mm")) == (1, [0, 0])
    assert (found["kg"], found["at_m"]) == pytest.approx((kg, 6))
    assert f"{says} on T, centred near 6.00 m" in weigh(SPAN, **loads).text


def test_a_load_that_was_moved_is_no_matter_of_levelling(weigh):
    outcome = weigh(SPAN, "--json", H1=129, H2=159)
    assert (outcome.code, outcome.json["unexplained_kg"]) == (1, pytest.approx(0))
    assert [found["kg"] for found in outcome.json["unexplained"]] == pytest.approx([50, -50])


def test_one_hoist_that_is_high(weigh):
    outcome = weigh(RUN, "--json", H1=90.75, H2=618.5, H3=90.75)
    assert (outcome.code, outcome.json["unexplained"]) == (1, [])
    assert column(outcome, "trim_mm") == pytest.approx([0, -10, 0], abs=0.02)
    assert column(outcome, "target_kg") == pytest.approx([150, 500, 150])


def test_trims_that_would_overload_a_hoist_are_not_enough(weigh):
    """100 kg more at H2, which is 10 mm low. Once level it would carry 600 kg."""
    rig = bar(8, (0, {"at": 4, "wll": 550}, 8), spread(0, 8, 94))
    assert "Trimming is not enough" in weigh(rig, H1=209.25, H2=481.5, H3=209.25).text


def test_the_truss_is_checked_at_the_heights_that_were_found(weigh):
    """With H2 slack, 150 kg/m on 8 m is 17.9 kNm, and F34's chords resist 17.1 kNm."""
    outcome = weigh(bar(8, (0, 4, 8), spread(0, 8, 144)), "--json", H1=600, H2=0, H3=600)
    assert outcome.json["outcome"] == "fails"
    assert any("H2 is slack" in note for note in outcome.json["notes"])


def test_the_truss_is_checked_with_the_weight_that_was_found(weigh):
    outcome = weigh(bar([4, 4], (0, 8)), "--json", H1=424, H2=424)
    assert (outcome.json["outcome"], outcome.json["checks"][0]["subject"]) == ("fails", "T")


@pytest.mark.parametrize("loads", [{"H1": 251, "H2": 124}, {"H1": 251}])
def test_a_reading_over_a_wll_fails_though_it_agrees(weigh, loads):
    rig = bar([3, 3, 2], ({"at": 0, "wll": 250}, {"at": 8, "wll": 250}), load(2.5, 327))
    outcome = weigh(rig, "--json", **loads)
    assert (outcome.code, outcome.json["supports"][0]["agrees"]) == (1, True)
    assert outcome.json["checks"][0]["subject"] == "H1"


def test_weight_within_the_tolerance_is_checked_where_it_would_hang(weigh, check):
    """28 kg is 4% on each cell. At midspan it adds 5% to the chords, and half that if spread."""
    rig = bar([3, 2, 3], (0, 8), load(1, 100), load(4, 478), load(7, 100))
    assert 0.95 < check(rig).utilisation < 0.97
    outcome = weigh(rig, "--json", H1=363 + 14, H2=363 + 14)
    assert (column(outcome, "agrees"), outcome.json["outcome"]) == ([True, True], "fails")


def test_a_plan_that_fails_is_not_passed_by_its_cells(weigh):
    rig = bar(4, ({"at": 0, "wll": 110}, 4), load(2, 200))
    assert weigh(rig, H1=109, H2=110).code == 1


def test_with_some_cells_it_says_what_it_cannot_tell(weigh):
    outcome = weigh(RUN, H1=150, H2=500)
    assert (outcome.code, "With no reading of H3" in outcome.text) == (3, True)
    assert "Levelling cannot explain" in weigh(RUN, H1=250, H2=500).text
    assert column(weigh(RUN, "--json", H1=250, H2=500), "trim_mm") == [None] * 3


def test_one_cell_on_the_middle_hoist_gives_its_trim_and_the_other_loads(weigh):
    outcome = weigh(RUN, "--json", H2=618.5)
    assert (outcome.code, column(outcome, "trim_mm")) == (1, pytest.approx([0, -10, 0], abs=0.02))
    assert column(outcome, "inferred_kg") == pytest.approx([90.75, None, 90.75], abs=0.02)
    assert any("and so could weight" in note for note in outcome.json["notes"])


def test_a_hoist_with_no_cell_is_checked_at_the_load_that_statics_gives_it(weigh):
    rig = bar(8, (0, {"at": 4, "wll": 550}, 8), spread(0, 8, 94))
    found = weigh(rig, "--json", H1=90.75, H3=90.75).json
    assert (found["outcome"], found["checks"][0]["subject"]) == ("fails", "H2")


def test_a_cell_that_reads_more_than_the_whole_rig_is_no_matter_of_levelling(weigh):
    """The rig weighs 800 kg, and the cell may be 25 kg out."""
    assert "at least 75 kg is not as the plan has it" in weigh(RUN, H2=900).text


def test_one_cell_of_five_gives_no_other_load(weigh):
    outcome = weigh(bar(16, (0, 4, 8, 12, 16), spread(0, 16, 94)), "--json", H3=450)
    assert column(outcome, "inferred_kg") == [None] * 5
    assert [mm < 0 for mm in column(outcome, "trim_mm") if mm] == [True]
    assert column(outcome, "trim_mm")[2] < 0


@pytest.mark.parametrize("loads", [{"H1": 0, "H2": 800, "H3": 0}, {"H1": 400, "H2": 0, "H3": 400}])
def test_a_slack_hoist_is_trimmed_from_where_it_takes_load(weigh, loads):
    outcome = weigh(RUN, "--json", **loads)
    assert column(outcome, "slack") == [not kg for kg in loads.values()]
    first, middle, last = column(outcome, "trim_mm")
    assert middle - (first + last) / 2 == pytest.approx((500 - loads["H2"]) / 11.85, abs=0.1)
    assert any("until it takes load" in note for note in outcome.json["notes"])


def test_a_truss_with_no_cells_leaves_too_few(weigh):
    rig = plan(truss(4, (0, 4)), truss(4, (0, 4), name="B", start=[0, 3, 0]), dynamic_factor=1)
    outcome = weigh(rig, H1=12, H2=12)
    assert (outcome.code, "No support of B was read" in outcome.text) == (3, True)


def test_cells_on_the_roof_points_weigh_a_truss_below(weigh):
    drops = [{"at": at, "hung_from": {"T": at + 1}, "weight": 0} for at in (0, 4)]
    lower = truss(4, drops, load(2, 100), name="Low", start=[1, 0, -2])
    outcome = weigh(plan(truss(6, (0, 6)), lower, dynamic_factor=1), "--json", H1=80, H2=80)
    assert (outcome.code, outcome.json["unexplained_kg"]) == (0, pytest.approx(0))


def test_cells_under_the_bases_of_a_goalpost(weigh):
    """Each foot carries 24 kg of tower and 18 kg of header, and has 175 kg of plate and ballast."""
    rig = goalpost(6, 4, foot={"ballast": 100})
    assert weigh(rig, **{"T1 base": 42, "T2 base": 42}).code == 0
    assert weigh(rig, "--at", "roof", **{"T1 base": 217, "T2 base": 217}).code == 0
    outcome = weigh(rig, "--json", **{"T1 base": 117, "T2 base": 67})
    assert (outcome.code, column(outcome, "trim_mm")) == (1, [0, 0])
    assert outcome.json["unexplained_kg"] == pytest.approx(100)
    assert "on H12, centred near 1.50 m" in outcome.json["notes"][1]


def test_fixed_ends_give_a_place_only_if_they_are_level(weigh):
    """A quarter of the way along a built-in span, 27/32 of a load goes to the nearer end."""
    rig = bar(8, ({"at": 0, "type": "fixed"}, {"at": 8, "type": "fixed"}))
    outcome = weigh(rig, H1=24 + 135, H2=24 + 25)
    assert "somewhere on T: if it is level, on T near 2.00 m" in outcome.text


def test_a_lone_point(weigh):
    rig = {"dynamic_factor": 1, "points": [{"name": "PA", "wll": 650, "loads": [{"weight": 600}]}]}
    assert weigh(rig, PA=605).code == 0
    outcome = weigh(rig, "--json", PA=700)
    assert (outcome.json["outcome"], outcome.json["unexplained_kg"]) == ("fails", 100)
    assert "100 kg more than planned hangs on the point PA." in outcome.json["notes"]
    assert weigh(SPAN | {"points": rig["points"]}, H1=179, H2=109).code == 3


def test_a_heavy_point_under_a_truss_is_counted_once(weigh):
    point = {"name": "PA", "wll": 500, "weight": 0, "hung_from": {"T": 1}, "seat": "node"}
    rig = bar(4, (0, 4), settings={"points": [point | {"loads": [{"weight": 100}]}]})
    found = weigh(rig, "--json", PA=200, H1=162, H2=62).json
    assert (found["unexplained_kg"], found["unexplained"]) == (pytest.approx(100), [])


def test_a_cell_in_an_angled_steel_reads_its_tension(weigh):
    """Each steel is 3 m out over a rise of 4 m, so 112 kg pulls 140 kg along it."""
    steels = [{"at": at, "type": "rope", "anchor": [x, 0, 4]} for at, x in ((0, -3), (4, 7))]
    outcome = weigh(bar(4, steels, load(2, 200)), "--json", H1=140, H2=140)
    assert (outcome.code, column(outcome, "planned_kg")) == (0, pytest.approx([140, 140]))
    outcome = weigh(bar(4, steels, load(2, 200)), "--json", H1=190, H2=190)
    assert outcome.json["unexplained_kg"] == pytest.approx(80)


def test_a_plan_that_is_levelled_by_load_holds_only_within_its_ranges(weigh, check):
    rig = bar(8, (0, {"at": 4, "wll": 515}, 8), spread(0, 8, 94), settings={"load_cells": True})
    more = check(rig).supports[1].cell_range_kg[1] + 2 - 500
    assert weigh(rig, H1=150, H2=500, H3=150).code == 0
    outcome = weigh(rig, H1=150 - more / 2, H2=500 + more, H3=150 - more / 2)
    assert (outcome.code, "outside the plan's range" in outcome.text) == (1, True)


def test_cells_at_the_roof_include_the_hoist(weigh):
    rig = bar(4, ({"at": 0, "weight": 40}, {"at": 4, "weight": 50}), load(2, 200))
    assert weigh(rig, "--at", "roof", H1=152, H2=162).code == 0
    assert weigh(rig, H1=152, H2=162).code == 1
    assert "does not give the weight of H1" in weigh(SPAN, "--at", "roof", H1=200).text


@pytest.mark.parametrize(
    "sheet",
    [
        "Support,Load\nH1,179\nH2,109\n",
        "H1,179\nH2,109\n",
        "Monday\n\nHoist,Cell,Planned,Measured\nh 1,7,1,179\nH2,8,1,109\nTotal,,2,288\n",
        "Punkt;Last [kN]\nH1;1,756\nH2;1,0693\n",
        "All readings in lb\nPoint,Reading\nH1,394.6\nH2,240.3\n",
        "Support,Load,Unit\nH1,394.6,lb\nH2,109,kg\n",
        "Support,Load\n,daN\nH1,175.6\nH2,106.93\n",
    ],
)
def test_readings_as_people_save_them(weigh, sheet):
    outcome = weigh(SPAN, "--json", sheet=sheet)
    assert column(outcome, "measured_kg") == pytest.approx([179, 109], abs=0.02)


def test_readings_in_a_workbook(weigh, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Support", "Load (kg)"], ["H1", 179], ["H2", None]):
        book.active.append(row)
    book.save(tmp_path / "cells.xlsx")
    assert column(weigh(SPAN, tmp_path / "cells.xlsx", "--json"), "measured_kg") == [179, None]


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("H7,100", "There is no support `H7`"),
        ("h1,180", "H1 is read twice"),
        ("H2,1 ton", "ambiguous"),
        ('H2,"1,250"', "ambiguous"),
        ("H2,1,250", "a cell too many"),
        ("H2,3 m", "a weight is needed"),
        ("H2,-50", "cannot push"),
    ],
)
def test_a_bad_reading_is_an_error_at_its_line(weigh, row, says):
    outcome = weigh(SPAN, "--json", sheet=f"Support,Load\nH1,179\n{row}\n")
    (error,) = outcome.json["errors"]
    assert (outcome.code, error["line"], says in error["message"]) == (2, 3, True)


@pytest.mark.parametrize(
    ("args", "says"),
    [
        ((), "no readings"),
        (("--load", "310"), "needs a support and a load"),
        (("--load", "H1=1", "--load", "H1=2"), "read twice"),
        (("--load", "H1=1", "--tolerance", "0.05"), "no percentage"),
    ],
)
def test_bad_options(weigh, args, says):
    outcome = weigh(SPAN, *args)
    assert (outcome.code, says in outcome.text) == (2, True)


def test_the_manual_shows_what_is_printed(cli):
    example = ROOT / "examples" / "weigh"
    printed = cli("weigh", example / "plan.yaml", example / "cells.csv").out
    assert printed.partition("\n\nApproval")[0] in (ROOT / "docs" / "load-cells.md").read_text(
        "utf-8"
    )


def test_the_report(weigh, tmp_path):
    rig = bar(8, (0, {"at": 4, "name": "<b>H2"}, 8), spread(0, 8, 94))
    loads = {"H1": 90.75, "<b>H2": 618.5, "H3": 90.75}
    assert weigh(rig, "--report", tmp_path / "cells.html", **loads).code == 1
    page = (tmp_path / "cells.html").read_text("utf-8")
    assert "lower &lt;b&gt;H2 by 10 mm" in page
    assert "cannot see where loads hang" in page


def test_the_tolerance_can_be_set(weigh):
    codes = [weigh(SPAN, "--tolerance", limit, H1=186, H2=109).code for limit in ("5%", "2%")]
    assert codes == [0, 1]
