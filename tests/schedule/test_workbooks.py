import datetime
import io

import openpyxl
import pytest

HEADER = ["Position", "At", "Name", "Weight"]
SPOT = ["LX1", 2.5, "Spot", 32]


def workbook(change=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    if change:
        change(book.worksheets[0])
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def test_numbers_and_text_under_a_title(schedule):
    rows = [
        ["Tour"],
        [],
        HEADER,
        SPOT,
        ["LX2", "1,5", "PAR", 1.125],
        ["Total", None, None, "=SUM(D4:D5)"],
    ]
    assert schedule.loads(workbook(Lights=rows)) == [("LX1", 2.5, 32), ("LX2", 1.5, 1.125)]
    assert schedule.plan(workbook(Lights=rows)).trusses[0].point_loads[0].location.line == 4


def test_a_unit_in_the_number_format(schedule):
    def in_pounds(sheet):
        sheet["D2"].number_format = '0.0 "lb"'

    assert schedule.loads(workbook(in_pounds, A=[HEADER, SPOT])) == [("LX1", 2.5, 14.515)]


def test_merged_and_hidden_rows_count(schedule):
    def change(sheet):
        sheet.merge_cells("A2:A3")
        sheet.row_dimensions[3].hidden = True

    content = workbook(change, A=[HEADER, SPOT, [None, 4, "PAR", 5]])
    assert schedule.loads(content) == [("LX1", 2.5, 32), ("LX1", 4, 5)]
    assert any("Hidden" in note for note in schedule.plan(content).notes)


def test_a_sheet_for_each_truss(schedule):
    content = workbook(
        Cover=[["Tour", 2026]], LX1=[HEADER[1:], SPOT[1:]], LX2=[["At", "kg"], [1, 5]]
    )
    assert schedule.loads(content) == [("LX1", 2.5, 32), ("LX2", 1, 5)]
    plan = schedule.plan(content)
    assert [summary.file for summary in plan.schedules] == ["loads.csv[LX1]", "loads.csv[LX2]"]
    assert any("Not read" in note and "`Cover`" in note for note in plan.notes)


@pytest.mark.parametrize(
    "rows", [[["LX1", 4, "Speaker", 300]], [["Name", "Weight", "Offset"], ["Speaker", 300, 4]]]
)
def test_a_sheet_of_loads_is_not_passed_over(schedule, rows):
    content = workbook(Lights=[HEADER, SPOT], Sound=rows)
    assert "Sheet `Sound` seems to hold loads" in schedule.problem(content).message
    assert len(schedule.loads(content, schedule="{file: loads.csv, sheet: lights}")) == 1


@pytest.mark.parametrize(
    ("weight", "says"),
    [("=2*16", "formula"), (datetime.date(2026, 5, 2), "is a date"), (True, "not a number")],
)
def test_a_cell_that_holds_no_figure(schedule, weight, says):
    assert says in schedule.problem(workbook(A=[HEADER, [*SPOT[:3], weight]])).message


def test_a_damaged_workbook(schedule):
    assert "damaged" in schedule.problem(workbook(A=[HEADER, SPOT])[:-200]).message
