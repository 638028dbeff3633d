"""Any schedule gives a result or an input error, and what is read is all accounted for."""

import csv
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rigcheck.common.errors import InputError
from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.model import SourceFile
from rigcheck.plan.reader import read_plan_files
from tests.inputs.strategies import PIECES, damaged, figures, is_finite, seeded
from tests.plan.schedule.test_workbooks import workbook

PLAN = b"""\
schedule: loads
ignore: [Floor]
trusses: [{name: LX1, product: F34, length: 8, supports: [{at: 0}, {at: 8}]}]
"""
ROWS = [
    ["Position", "At (m)", "X", "Instrument Type", "Weight", "Qty", "Total Weight"],
    ["LX1", "2.5", "", "Spot", "32 kg", "2", "64"],
    ["LX1", "", "12'6\"", "PAR", "4", "", ""],
    ["Floor", "", "", "Fog", "20", "1", "20"],
    ["Total", "", "", "", "", "", "88"],
]
MARKS = [*PIECES, ";", "|", '""', "\r", "Total", "sep=;\n", "LX1"]


def as_text(rows, delimiter=","):
    stream = io.StringIO()
    csv.writer(stream, delimiter=delimiter).writerows(rows)
    return stream.getvalue().encode()


def checked(content, catalog):
    """The result, once it is seen to be sound; None for an input error."""
    files = [SourceFile("show.yaml", "", PLAN), SourceFile("loads", "", content)]
    try:
        result = evaluate(read_plan_files(files, catalog))
    except InputError:
        return None
    loads, (summary,) = result.plan.trusses[0].point_loads, result.plan.schedules
    assert summary.rows_read == summary.rows_used + summary.rows_ignored
    assert len(loads) == summary.rows_used
    assert sum(load.weight.kg or 0 for load in loads) == pytest.approx(summary.used_kg)
    assert all(load.weight.kg is None or load.weight.kg > 0 for load in loads)
    assert not (result.passes and any(load.weight.kg is None for load in loads))
    assert is_finite(result)
    return result


def test_the_schedule_that_is_damaged_is_sound(catalog):
    for content in (as_text(ROWS), BOOK):
        assert checked(content, catalog).plan.schedules[0].used_kg == 68


@seeded(300)
@given(st.integers(0, 4), st.integers(0, 6), figures, st.sampled_from(",;\t"))
def test_any_text_in_any_cell(catalog, row, column, text, delimiter):
    rows = [list(cells) for cells in ROWS]
    rows[row][column] = text.replace("\0", "")
    result = checked(as_text(rows, delimiter), catalog)
    assert result is None or result.plan.schedules[0].rows_read >= 3


@seeded(300)
@given(damaged(as_text(ROWS), MARKS))
def test_a_damaged_text_file(catalog, content):
    checked(content, catalog)


BOOK = workbook(Lights=ROWS)
SHEET = "xl/worksheets/sheet1.xml"


@seeded(60)
@given(damaged(zipfile.ZipFile(io.BytesIO(BOOK)).read(SHEET), [*PIECES, "<f>", 'r="0"', "</row>"]))
def test_a_damaged_workbook(catalog, sheet):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(BOOK)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, sheet if name == SHEET else old.read(name))
    checked(stream.getvalue(), catalog)
