"""Titles, footnotes and other words that may limit a table."""

from dataclasses import replace
from pathlib import Path

import pytest

from rigcheck.common.errors import InputError
from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.reader import read_plan
from tests.catalog.loadtable.builders import reading
from tests.plan.schedule.test_workbooks import workbook
from tests.rigs import bar, flagged, with_product

NOTES = Path(__file__).parents[2] / "data" / "table-notes"
TABLE = "span m,centre kg\n4,1000\n8,500"
LIMITING = (
    "All values are ultimate loads",
    "Design values (ULS)",
    "Figures are design loads to EN 1999",
    "Alle Werte sind Bemessungswerte",
    "Charges de rupture",
    "Apply a safety factor of 2",
    "Cantilevers are not permitted",
    "Loads are for a pair of trusses",
    "Ladder (top chord held sideways every metre)",
    "Valid with lateral restraint at 1 m centres",
    "Spans must be supported at each 1 m",
    "Obergurt seitlich gehalten",
    "Unbraced up to 4 m. Longer spans must be braced",
    "Self-weight is not included and must be deducted",
    "Loads include the self-weight of the truss",
    "Self weight has not been taken into account",
    "Reduce by 25% for repeated use",
    "Multiply by 0.85 outdoors",
)
HARMLESS = (
    "Example 290 load table of 2020",
    "Ladder (unbraced)",
    "Without lateral support",
    "The self-weight of the trusses has already been taken into account",
    "Loads include a safety factor of 1.5",
    "To comply with BS 7905-2 or ANSI E1.2 multiply the loads by 0.85",
    "Static loads only. Hang them at nodes",
    "Main chords 50 x 2 mm and braces 20 x 2 mm",
    "Allowable unfactored loads",
)


@pytest.mark.parametrize("layout", ["{line}\n{table}", "{table}\n{line}"], ids=["title", "foot"])
def test_a_title_and_a_footnote_get_the_same_tests(layout):
    for line in LIMITING:
        with pytest.raises(InputError, match="--accept-line"):
            reading(layout.format(line=line, table=TABLE))
    for line in HARMLESS:
        assert reading(layout.format(line=line, table=TABLE)).product


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("span m,centre design load kg\n4,1000\n8,500", "says `design load`"),
        ("span m,centre braced kg\n4,1000\n8,500", "says `braced`"),
        ("span m,centre kg,notes\n4,1000,\n8,500,only if braced", "table.csv:3"),
        (f"{TABLE}\nspan ft,centre lb\n30,900", "another table"),
    ],
)
def test_headings_and_columns_of_notes_are_read_too(table, cause):
    with pytest.raises(InputError, match=cause):
        reading(table)


def test_only_a_stored_limit_that_nobody_accepted_is_unverified(catalog):
    def findings(product):
        read = read_plan(bar(4, (0, 4)), catalog)
        return flagged(evaluate(with_product(read, **vars(product))))

    note = "All values are ultimate loads"
    accepted = reading(f"{TABLE}\n{note}", accepted_lines=(4,), stiffness="2000 kNm2").product
    assert accepted.conditions[-1].endswith(note)
    assert findings(accepted) == {}
    stored = replace(accepted, conditions=(f"The maker's table notes: {note}",))
    assert findings(stored) == {"load-table": "unverified"}


def stops(line, **options):
    cell = '"' + line.replace('"', '""') + '"'
    try:
        reading(f"{TABLE}\n{cell}", **options)
    except InputError as error:
        if "--accept-line 4" not in str(error):
            raise
        return True
    return False


def test_a_line_that_is_not_understood_stops_the_import():
    lines = (NOTES / "limiting.txt").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if not stops(line)] == []
    assert not any(stops(line, accepted_lines=(4,)) for line in lines[:5])


def test_names_and_small_print_do_not():
    lines = (NOTES / "harmless.txt").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if stops(line)] == []


@pytest.mark.parametrize(
    ("line", "met", "too_wide"),
    [
        ("Top chord held sideways every metre", "1 m", "2 m"),
        ("Valid with lateral restraint at 500 mm centres", "0.4 m", "1 m"),
        ("Braced every 10 ft", "3 m", "4 m"),
        ("Obergurt alle 1,5 m seitlich gehalten", "1.5 m", "2 m"),
        ("Ladder 290 mm, braced at 1 m", "40 in", "1.5 m"),
    ],
)
def test_bracing_is_held_against_the_spacing_in_the_line(line, met, too_wide):
    assert not stops(line, bracing=met)
    assert stops(line, bracing=too_wide)


def test_a_workbooks_page_footer_is_a_footnote():
    def book(text):
        def change(sheet):
            sheet.oddFooter.left.text = text

        return workbook(change, Loads=[["span m", "centre kg"], [4, 1000], [8, 500]])

    with pytest.raises(InputError, match="--accept-line 0"):
        reading(book("Ultimate loads"))
    accepted = reading(book("Ultimate loads"), accepted_lines=(0,)).product
    assert accepted.conditions[-1].endswith("Ultimate loads")
    assert not any("Page" in text for text in reading(book("Page &P of &N")).product.conditions)
