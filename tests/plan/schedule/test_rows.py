"""No row vanishes."""

import os

import pytest

from rigcheck.plan.reader import read_plan_files

HEADER = "Position,At,Name,Weight,Qty\n"
SPOT = "LX1,2,Spot,32,1\n"


def test_every_row_is_accounted_for(schedule):
    rows = "LX1,4,PAR,4,3\nLX1,5,Spare,9,0\nFloor,,Fog,20,2\n,,Desk,15,\nfloor,x,Fan,,\n"
    plan = schedule.plan(HEADER + SPOT + rows, 'ignore: [Floor, ""]')
    (summary,) = plan.schedules
    assert (summary.rows_read, summary.rows_used, summary.rows_ignored) == (6, 2, 4)
    assert (summary.used_kg, summary.ignored_kg) == (44, 55)
    assert "loads.csv: Ignored for a quantity of 0: row 4." in plan.notes
    assert "loads.csv: No weight is known for 1 of the ignored rows." in plan.notes
    loads = plan.trusses[0].point_loads
    assert [(load.name, load.location.line) for load in loads] == [("Spot", 2), ("3 x PAR", 3)]
    assert loads[0].location.file == str(schedule.folder / "loads.csv")


@pytest.mark.parametrize(
    "row",
    [
        "Total,,,32,1",
        "TOTAL:,2,,32,1",
        ",,Grand total,32,",
        ",Total,,32,",
        "LX1,,Subtotal,32,",
        "LX1 total,,,32,",
        "Summe,,,32,",
        ",,Gesamtgewicht (kg),32,",
        "Total: 32 kg",
        "LX1",
        "Printed 01.02.2026 10:30 - page 1 of 2",
        HEADER.strip(),
    ],
)
def test_a_row_that_is_no_load_is_named_in_a_note(schedule, row):
    plan = schedule.plan(f"{HEADER}{SPOT}{row}\n")
    assert len(plan.trusses[0].point_loads) == plan.schedules[0].rows_read == 1
    assert any("Not a load" in note and "row 3" in note for note in plan.notes)


@pytest.mark.parametrize("name", ["Total Eclipse", "Total", "Sum"])
def test_a_fixture_may_be_called_total(schedule, name):
    assert schedule.loads(f"{HEADER}LX1,2,{name},32,1\n") == [("LX1", 2, 32)]


@pytest.mark.parametrize(
    ("cells", "kg"),
    [
        ("Example Spot,", 32),
        ("example spot,0.00 kg", 32),
        ("Example Spot,35", 35),
        ("PAR 64,-", 4),
        ("Example Wash,", None),
        ("Mystery,0", None),
        ("Mystery,tbc", None),
    ],
)
def test_a_missing_weight_is_looked_up_or_unknown(schedule, cells, kg):
    assert schedule.loads(f"{HEADER}LX1,2,{cells}\n", "fixtures: {PAR64: 4}") == [("LX1", 2, kg)]


def test_named_places(schedule):
    loads = schedule.loads(f"{HEADER}LX1,centre,A,1\nLX1,node 1,B,2\n")
    assert loads == [("LX1", 4, 1), ("LX1", 0.07, 2)]


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("LX3,2,Spot,32,1", "`ignore: [LX3]`"),
        ("Boom #1,2,Spot,32,1", '`ignore: ["Boom #1"]`'),
        (",2,Spot,32,1", "on no position"),
        (",,,32,", "on no position"),
        ("LX1,,Spot,32,1", "has no place"),
        ("LX1,,Cable total,32,1", "has no place"),
        ("LX1,8.5,Spot,32,1", "past the end of LX1"),
        ("LX1,-1,Spot,32,1", "before the start"),
        ("LX1,2,Spot,-32,1", "negative"),
        ("LX1,2,Spot,NaN,1", "not a finite number"),
        ("LX1,2,Spot,#REF!,1", "not a number"),
        ("LX1,2,Spot,32,1.5", "whole number"),
        ("LX1,2,Spot,32,-1", "whole number"),
        ("LX1,2,Spot,32,many", "not a number"),
        ("LX1,2,Spot,32,5,1", "more cells than the header"),
        ("LX1,2,Spot,32,5,", "more cells than the header"),
        ("LX1;3;Speaker;300;1", "all in one cell"),
        ("LX1\t3\tSpeaker\t300\t1", "all in one cell"),
        ('"LX1,3,Speaker,300,1"', "all in one cell"),
        ("plus 200 kg of PA", "all in one cell"),
    ],
)
def test_a_bad_row_is_an_error_at_its_line(schedule, row, says):
    problem = schedule.problem(f"{HEADER}{SPOT}{row}\n")
    assert says in str(problem)
    assert (os.path.basename(problem.location.file), problem.location.line) == ("loads.csv", 3)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("Truss,At,Weight,Notes\nLX1,2,1,250 kg\n", "cut in two"),
        ("Truss\tAt\tWeight\tQty\nLX1\t2\t32\t\t4\n", "more cells"),
        ("Truss,At,Name,Weight,Notes\nLX1,,Speaker,300,total\n", "has no place"),
        ("Truss,At,Qty,Weight,Total\nLX1,2,1,32,128\n", "is more than 1 x"),
        ("LX1,2,300\nTruss,At,Weight\nLX1,2,3\n", "above the header"),
        ("Truss,X Location,Weight\nLX1,5,3\n", "LX1 starts at x = -4.00 m"),
        ("Truss,X Location,Weight\nLX2,4,3\n", "needs its Y coordinate"),
        ("At,Weight\n2,3\n", "on no position"),
    ],
)
def test_a_load_that_would_be_lost_or_misplaced(schedule, content, says):
    assert says in str(schedule.problem(content))


def test_a_shifted_row_cannot_be_ignored_by_chance(schedule):
    content = "Name,Truss,At,Weight\nSpot,,LX1,2,300\n"
    assert "more cells" in schedule.problem(content, 'ignore: [""]').message


def test_a_truss_of_the_plan_cannot_be_ignored(schedule):
    assert "cannot be ignored" in schedule.problem(HEADER + SPOT * 300, "ignore: [lx1]").message


def test_a_schedule_with_no_rows_keeps_the_plan_unverified(schedule):
    assert "no rows" in schedule.plan(HEADER).unknowns[0].message


def test_several_files_are_found_from_the_plans_folder(schedule):
    (schedule.folder / "sound").mkdir()
    (schedule.folder / "sound" / "pa.txt").write_text("Offset\tWeight\n1\t90\n")
    listed = r"[loads.csv, {file: sound\pa.txt, truss: LX2, columns: {at: Offset}}]"
    assert schedule.loads(HEADER + SPOT, schedule=listed) == [("LX1", 2, 32), ("LX2", 1, 90)]


def test_one_file_may_serve_two_trusses(schedule):
    listed = "[{file: loads.csv, truss: LX1}, {file: loads.csv, truss: LX2}]"
    assert schedule.loads("At,Weight\n2,3\n", schedule=listed) == [("LX1", 2, 3), ("LX2", 2, 3)]


@pytest.mark.parametrize(
    ("listed", "says"),
    [
        ("laods.csv", "Did you mean `loads.csv`?"),
        (".", "is a folder"),
        ("[loads.csv, ./loads.csv]", "listed twice"),
        ("{file: loads.csv, sheet: Lights}", "Only an XLSX file has sheets"),
        ("{sheet: Lights}", "needs `file`"),
    ],
)
def test_a_schedule_that_cannot_be_read(schedule, listed, says):
    assert says in str(schedule.problem(HEADER + SPOT, schedule=listed))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes")
def test_a_pipe_is_not_waited_for(schedule):
    os.mkfifo(schedule.folder / "pipe")
    assert "not an ordinary file" in schedule.problem("", schedule="pipe").message


def test_a_kept_plan_is_read_from_its_kept_schedule(schedule):
    plan = schedule.plan(HEADER + SPOT)
    (schedule.folder / "loads.csv").unlink()
    assert read_plan_files(plan.files, schedule.read.catalog) == plan


def test_a_row_may_hang_on_a_point(schedule):
    top = "points: [{name: PA L, wll: 1000}]"
    plan = schedule.plan("Position,Name,Weight,Qty,Frame\npa-l,Cabinet,56,8,90\n", top)
    assert (plan.points[0].payload_kg, len(plan.doubts)) == (448, 1)
    problem = schedule.problem(f"{HEADER}PA L,,Cabinet,56,8\n", f"{top}\nignore: [PA L]")
    assert "cannot be ignored" in problem.message
