"""Headings, units and decimal marks. 50 lb is 22.6796 kg."""

import pytest

CLEAN = "Position,At,Name,Weight\nLX1,2.5,Spot,32.5\nLX2,1,Bühnenlicht,4\n"
LOADS = [("LX1", 2.5, 32.5), ("LX2", 1, 4)]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
FIFTY_POUNDS = [("LX1", 2, 22.6796)]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("cp1252"),
        GERMAN,
        GERMAN.replace("Position;At;Name;Weight", "Traverse;Abstand [m];Gerät;Gewicht in kg"),
        GERMAN.replace(";", "\t"),
        "Autumn tour, v3\nPrinted 01.02.2026\n\n" + CLEAN,
        CLEAN.replace("\n", "\n\n,,,\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("5\n", "5,\n").replace("4\n", "4,\n"),
        CLEAN.upper(),
        CLEAN.lower(),
        CLEAN.replace(",", " ,\u00a0"),
        CLEAN.replace("LX1", "LX 1").replace("LX2", "lx-2"),
        CLEAN.replace("2.5,Spot,32.5", '"2,5","Spot, big","32,5"'),
        CLEAN.replace("2.5,Spot,32.5", "2500 mm,Spot,32.5 kg"),
        CLEAN.replace("Position,At", "Truss,Position"),
        CLEAN.replace("Position,At", "Truss,Position (m)").replace("Weight", "Load (kg)"),
        CLEAN.replace("Weight\n", "Weight\n,m,,kg\n"),
        CLEAN.replace("Weight\n", "Weight,\n").replace("5\n", "5,check this\n"),
    ],
)
def test_however_it_is_written(schedule, content):
    assert schedule.loads(content) == LOADS


@pytest.mark.parametrize(
    ("headings", "cells", "top"),
    [
        ("Weight (lb)", "50", ""),
        ("Weight #", "50", ""),
        ("Weight (kg)", "50 lb", ""),
        ("lbs", "50", ""),
        ("Weight", "50", "units: imperial"),
        ("Weight,Unit", "50,lb", ""),
        ("Weight,", "50,lbs", ""),
        ("Weight,Colour,Weight Unit", "50,red,lb", ""),
        ("Load", "50", "columns: {weight: Load (lb)}"),
        ("Load (lbs each)", "50", "columns: {weight: Load (lbs each)}"),
        ("Payload", "50 lb", "columns: {Payload: weight}"),
        ("Qty,Weight (lb)", "2,25", ""),
        ("Quantity (pcs),Weight (lb)", "2x,25", ""),
        ("Qty,Total Weight (lb)", "2,50", ""),
        ("Qty,Weight (lb),Total Weight (lb)", "2,25,50", ""),
        ("Number of lamps,Weight (lb)", "2,25", "columns: {qty: Number of lamps}"),
        ("Cable count,Weight (lb)", "2,50", "columns: {qty: none}"),
        ("Weight (lb),Safety", "50,N", ""),
    ],
)
def test_where_a_weight_and_its_unit_may_stand(schedule, headings, cells, top):
    assert schedule.loads(f"Truss,At,{headings}\nLX1,2 m,{cells}\n", top) == FIFTY_POUNDS


@pytest.mark.parametrize("flag", ["N", "G"])
def test_a_letter_beside_a_weight_is_not_its_unit(schedule, flag):
    assert schedule.loads(f"Truss,At,Weight,Flag\nLX1,2,50,{flag}\n") == [("LX1", 2, 50)]


def test_an_assumed_unit_is_said(schedule):
    notes = schedule.plan("Truss,At (m),Weight,Colour\nLX1,2,50,red\n", "units: imperial").notes
    assert notes == (
        "loads.csv: `Weight` has figures with no unit, which are read as lb.",
        "loads.csv: Columns not read: `Colour`.",
    )
    assert schedule.plan("Truss,At (m),Weight\nLX1,2,50 kg\n").notes == ()


def test_a_fixture_number_is_not_its_type(schedule):
    assert schedule.loads("Truss,At,Fixture #,Type\nLX1,2,7,Example Spot\n") == [("LX1", 2, 32)]


def test_a_vectorworks_export(schedule):
    content = (
        "Instrument Type\tDevice Type\tPosition\tUnit Number\tWeight\tX Location\tY Location"
        "\tZ Location\r\n"
        "Source Four\tLight\tLX 1\t1\t6.35 kg\t-0'6\"\t1'2.173\"\t25'0\"\r\n"
        'Example Spot\tMoving Light\tLX1\t2\t0.00 kg\t10’0”\t0"\t25\'0"\r\n'
        "Mystery\tLight\tLX2\t1\t0.00 kg\t13'0\"\t10'0\"\t25'0\"\r\n"
    )
    # LX1 starts at x = -4 m, and LX2 runs upstage from y = 1 m.
    expected = [("LX1", 3.8476, 6.35), ("LX1", 7.048, 32), ("LX2", 2.048, None)]
    assert schedule.loads(content) == expected
    assert "LX1 starts at x = -4.00 m" in " ".join(schedule.plan(content).notes)


@pytest.mark.parametrize(
    ("pose", "row", "at_m"),
    [
        ("start: [4, 0, 8], heading: 180", "3,,", 1),
        ("heading: 36.8698976", "4,3,", 5),
        ("rake: 36.8698976", "4,0,", 5),
        ("rake: 90", "0,0,5", 5),
    ],
)
def test_stage_coordinates_follow_the_truss(schedule, pose, row, at_m):
    trusses = f"trusses: [{{name: A, product: F34, length: 8, {pose}}}]\n"
    assert schedule.loads(f"Weight,X,Y,Z\n9,{row}\n", trusses=trusses) == [("A", at_m, 9)]


@pytest.mark.parametrize(
    "content",
    [
        'Truss,At,Weight\nLX1,2,"1,250"\n',
        'Truss,At,Weight\nLX1,2,"1,250 kg"\n',
        "Truss;At;Weight\nLX1;2,5;1.250\n",
        "Truss;At;Weight\nLX1;2,5;1,250 kg\n",
        "Truss;At;Weight\nLX1;2;1.250\n",
        "Truss;At;Weight;Address\nLX1;2;1.250;1.01\n",
        "Truss\tAt\tWeight\tChannels\nLX1\t2\t1,250\t1,2\n",
        "Traverse\tAbstand\tGewicht\nLX1\t2\t1.250\n",
    ],
)
def test_a_weight_that_could_be_a_thousand_times_out(schedule, content):
    problem = schedule.problem(content)
    assert ("ambiguous" in problem.message, problem.location.line) == (True, 2)


@pytest.mark.parametrize("row", ["LX1;2,5;1,250", "LX1;2.5;1.250"])
def test_the_other_figures_can_settle_the_decimal_mark(schedule, row):
    assert schedule.loads(f"Truss;At;Weight\n{row}\n") == [("LX1", 2.5, 1.25)]


@pytest.mark.parametrize(
    ("content", "top", "says"),
    [
        ("", "", "empty"),
        ("LX1,2,32\n", "", "No row looks like a schedule's header"),
        ("Truss,Name,Weight\nLX1,Spot,32\n", "", "where each load hangs"),
        ("Truss,At,Load\nLX1,2,32\n", "", "No column gives a weight"),
        ("Truss,At,Weight,Weight\nLX1,2,3,4\n", "", "could each give weight"),
        ("Truss,At,Weight,Clamp weight\nLX1,2,3,4\n", "", "seems to hold weights"),
        ("Truss,At,Weight,Number of lamps\nLX1,2,3,4\n", "", "seems to hold quantities"),
        ("Truss,At,Load (tons)\nLX1,2,1\n", "columns: {weight: Load (tons)}", "ton"),
        ("Truss,At,Weight (m)\nLX1,2,1\n", "", "a weight is needed"),
        ("Truss,At,Payload\nLX1,2,3\n", "columns: {weight: Paylod}", "Did you mean `Payload`?"),
        (CLEAN, "columns: {wieght: Weight each}", "Did you mean `weight`?"),
    ],
)
def test_a_header_that_would_leave_a_guess(schedule, content, top, says):
    assert says in str(schedule.problem(content, top))
