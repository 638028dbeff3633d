import pytest

from tests.plan.schedule.test_workbooks import workbook

HEADER = "Position,At (m),Name,Weight (kg),Qty\n"
ROWS = "LX1,2,Spot,30,2\nLX2,3,Wash,20,1\nFloor,,Hazer,20,1\n"  # 60 + 20 + 20 kg


def doubts(schedule, content):
    return schedule.plan(content, "ignore: [Floor]\nfixtures: {Par: 50}").doubts


@pytest.mark.parametrize(
    ("row", "stated", "rows"),
    [
        ("Total,,,920,4", "920", "all its rows come to 100"),
        ("Total,,,103,", "103", "all its rows come to 100"),
        ("Total: 920 kg", "920", "all its rows come to 100"),
        (",,Summe,1 t,", "1000", "all its rows come to 100"),
        ("LX1 total,,,90,", "90", "the rows on LX1 come to 60"),
        ("LX2,,Subtotal,50,", "50", "the rows on LX2 come to 20"),
    ],
)
def test_a_total_over_its_rows_is_doubted_at_its_line(schedule, row, stated, rows):
    [doubt] = doubts(schedule, f"{HEADER}{ROWS}{row}\n")
    assert f"total of {stated}" in doubt.message.replace(",", "")
    assert rows in doubt.message
    assert doubt.location.line == 5


@pytest.mark.parametrize(
    "rows",
    [
        "Total,,,100,4",
        "Total,,,102,",
        "Total,,,70,4",  # summed down the column, with no regard to quantities
        "Total,,,220 lb,",
        "Total,,,,4",
        "Total,,,#REF!,",
        "LX1 total,,,60,",
        "LX2,,Total,100,",
        "LX1,3,Par,,1\nTotal,,,150,",
        "LX1,3,Spare,40,0\nTotal,,,140,",
        "Floor,,Mystery,,1\nTotal,,,920,",
    ],
)
def test_a_total_that_its_rows_explain_is_not(schedule, rows):
    assert doubts(schedule, f"{HEADER}{ROWS}{rows}\n") == ()


def test_a_total_in_the_column_of_row_totals(schedule):
    content = "Truss,At,Qty,Weight (lb),Total Weight (lb)\nLX1,2,2,50,100\nTotal,,2,50,{}\n"
    assert doubts(schedule, content.format(100)) == ()
    assert len(doubts(schedule, content.format(200))) == 1


@pytest.mark.parametrize(("kg", "count"), [(20, 0), (80, 0), (50, 1)])
def test_the_last_sheet_may_total_the_whole_workbook(schedule, kg, count):
    header = ["At", "Name", "Weight"]
    book = workbook(
        LX1=[header, [2, "Spot", 60]], LX2=[header, [3, "Wash", 20], [None, "Total", kg]]
    )
    assert len(schedule.plan(book).doubts) == count
