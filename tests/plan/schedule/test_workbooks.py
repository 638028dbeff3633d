import datetime
import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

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


def formatted(number_format, value=32):
    def change(sheet):
        sheet["D2"].number_format = number_format

    return workbook(change, A=[HEADER, [*SPOT[:3], value]])


@pytest.mark.parametrize(
    "number_format",
    [
        '0.0 "kg ea"',
        '0.0" kg/Stk."',
        '"kg "0.0',
        r"0.0\ \k\g",
        "0.0 kg",
        "0.0 [$kg-407]",
        'General" kg"',
        '"ca. "0" kg net"',
        '0 "(kg)"',
        r'_-* #,##0.00\ "kg"_-;\-* #,##0.00\ "kg"_-;_-* "-"??\ "kg"_-;_-@_-',
        '[>=1000]0.0," t";0" kg"',
        '0.000," t"',
    ],
)
def test_a_unit_in_any_number_format(schedule, number_format):
    content = formatted(number_format)
    assert [kg for *_, kg in schedule.loads(content, "units: imperial")] == [32]


def test_a_unit_in_the_format_of_a_text_cell(schedule):
    assert schedule.loads(formatted('@" lb"', "32")) == [("LX1", 2.5, 14.515)]


@pytest.mark.parametrize("number_format", ['0 "stone"', '0 "kg/m"', '0 "x 10 kg"', '0 "tons"'])
def test_a_format_whose_words_are_not_understood(schedule, number_format):
    assert schedule.problem(formatted(number_format)).location.line == 2


def test_a_unit_in_a_conditional_format(schedule):
    def change(sheet):
        style = DifferentialStyle(numFmt=NumberFormat(170, '0 "kg"'))
        sheet.conditional_formatting.add("D2:D9", Rule("expression", formula=["$E$1"], dxf=style))

    assert "condition" in schedule.problem(workbook(change, A=[HEADER, SPOT])).message


def with_formula(cell, asks_to_be_calculated):
    """A workbook whose quantity, in E2, is this XML."""
    source = zipfile.ZipFile(io.BytesIO(workbook(A=[[*HEADER, "Qty"], [*SPOT, 77]])))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in source.namelist():
            xml = source.read(name).decode()
            xml = re.sub('<c r="E2".*?</c>', f'<c r="E2"{cell}</c>', xml)
            flag = f'fullCalcOnLoad="{asks_to_be_calculated:d}"'
            archive.writestr(name, xml.replace('fullCalcOnLoad="1"', flag))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("cell", "asks"),
    [
        ("><f>2*6</f><v>0</v>", True),
        ("><f>2*6</f><v>0</v>", False),
        ("><f>2*6</f><v>1</v>", True),
        ("><f>COUNTA(Other!A:A)</f><v>0</v>", True),
        (' t="str"><f>2*6</f>', False),
        (' t="str"><f>2*6</f><v></v>', True),
    ],
)
def test_a_formula_that_was_never_calculated(schedule, cell, asks):
    assert "never calculated" in schedule.problem(with_formula(cell, asks)).message


@pytest.mark.parametrize(
    ("cell", "asks", "kg"),
    [
        ("><f>SUM(D2:D2)/8-B2+0.5</f><v>2</v>", True, 64),
        ("><f>COUNTA(Other!A:A)</f><v>2</v>", False, 64),
        ("><f>COUNTA(Other!A:A)</f><v>0</v>", False, 0),
        (' t="str"><f>IF(A2="",2,"")</f><v></v>', False, 32),
    ],
)
def test_a_formula_with_a_sound_result(schedule, cell, asks, kg):
    assert schedule.plan(with_formula(cell, asks)).schedules[0].used_kg == kg
