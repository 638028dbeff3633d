"""Tables in steps, with a row for each cell, or with the truss's own weight."""

import csv

import pytest

from rigcheck.common.errors import InputError
from rigcheck.engine.table import Conditions, allowable_load
from rigcheck.products.columns import columns_of
from rigcheck.products.envelope import span_cells
from tests.catalog.loadtable.builders import PLAIN, loads, reading
from tests.rigs import DATA

LB, FT = 0.45359237, 0.3048
STEPS = [
    tuple(map(int, row))
    for row in list(csv.reader((DATA / "makers/tomcat-md-20.5x20.5-plated.csv").open()))[1:]
]
SPREAD = {
    "udl total lb": lambda foot, last, total: total,
    "udl lb/ft": lambda foot, last, total: total // last,
    "uniform total lb": lambda foot, last, total: total // last * foot,
    "uniform lb/ft": lambda foot, last, total: round(total / foot),
}
"""What repeats within a step may be the total or the load per foot, printed as either."""


def stepped(heading):
    lines = [f"span ft,{heading},centre lb"]
    for foot in range(1, 71):
        last, total, centre = next(step for step in STEPS if step[0] >= foot)
        lines.append(f"{foot},{SPREAD[heading](foot, last, total)},{centre}")
    return "\n".join(lines)


@pytest.mark.parametrize("heading", SPREAD)
def test_a_table_in_steps_has_no_typos_and_keeps_every_load(heading, catalog):
    found = reading(stepped(heading), weight="13.69 kg/m")
    assert not found.flags
    cells = span_cells(found.product)
    assert len(cells) == 140
    for cell in cells[:6] + cells[6::7]:
        row = allowable_load(
            found.product, catalog.rules(), cell.span_m, cell.pattern, Conditions()
        )
        assert row.load_kg == pytest.approx(cell.load_kg, rel=0.005), cell


@pytest.mark.parametrize("foot", [21, 23, 24, 25])
def test_a_slip_within_a_step_is_still_found(foot):
    table = stepped("udl total lb").replace(f"\n{foot},5275,2636", f"\n{foot},5275,26360")
    found = reading(table, weight="13.69 kg/m")
    assert [flag.location.line for flag in found.flags] == [foot + 1]
    assert 2158 < columns_of(found.product).load_kg("centre", foot * FT) / LB < 3343


ROWS = [(span, pattern, kg) for (pattern, span), kg in PLAIN.items()]
NAMES = {"udl": "UDL", "centre": "Centre point", "thirds": "Third points (each)"}
UNITS = {"udl": "kg/m", "centre": "kg", "thirds": "kg"}
STACKED = {
    "a column of units": ("Span (m),Pattern,Load,Unit", "{span},{name},{kg},{unit}"),
    "units in the cells": ("Load case,Span (m),Allowable load", "{name},{span},{kg} {unit}"),
    "units in the names": ("Product,Type,Span m,Value", "X,{name} {unit},{span},{kg}"),
    "rigcheck's own rows": ("span_m,pattern,load_kg", "{span},{pattern},{kg}"),
    "with sags": (
        "span_m,pattern,load,unit,deflection_mm",
        "{span},{pattern},{kg},{unit},{span}0",
    ),
}


def stacked(name):
    heading, row = STACKED[name]
    lines = (
        row.format(span=span, pattern=pattern, name=NAMES[pattern], kg=kg, unit=UNITS[pattern])
        for span, pattern, kg in ROWS
    )
    return "\n".join([heading, *lines])


@pytest.mark.parametrize("name", STACKED)
def test_one_row_for_each_cell(name):
    assert loads(stacked(name)) == pytest.approx(PLAIN)


def test_a_column_of_units_beside_a_deflection_that_has_its_own():
    table = "Deflection (mm),Unit,Load,Pattern,Span (m)\n" + "\n".join(
        ("16,kg/m,500,UDL,4", "13,kg,1000,Centre,4", "64,kg/m,125,UDL,8", "51,kg,500,Centre,8")
    )
    assert loads(table) == pytest.approx(
        {("udl", 4): 500, ("udl", 8): 125, ("centre", 4): 1000, ("centre", 8): 500}
    )


def test_each_row_keeps_its_own_sag():
    cells = span_cells(reading(stacked("with sags")).product)
    assert all(cell.deflection_mm == 10 * cell.span_m for cell in cells)


@pytest.mark.parametrize(
    ("name", "row", "cause"),
    [
        ("a column of units", "4,UDL,400,kg/m", "given twice"),
        ("a column of units", "4,End load,400,kg", "`End load Load kg`, has a meaning"),
        ("a column of units", "12,Cantilever UDL,40,kg/m", "says `cantilever`"),
        ("units in the names", "Y,UDL kg/m,12,40", "several products"),
    ],
)
def test_rows_that_do_not_belong_are_refused(name, row, cause):
    with pytest.raises(InputError, match=cause):
        reading(f"{stacked(name)}\n{row}")


@pytest.mark.parametrize(
    "table",
    [
        "span m,centre kg,Total weight (kg)\n4,1000,25.2\n8,500,50.4",
        "span m,centre kg,Total weight (lb)\n4,1000,55.6\n8,500,111.1",
        "span m,centre kg,Self weight kg/m\n4,1000,6.3\n8,500,6.3",
        "span m,centre kg,Eigengewicht\n4,1000,25.2\n8,500,50.4",
    ],
)
def test_a_column_of_weights_is_held_against_the_option(table):
    assert not reading(table, weight="6.3").flags
    assert "self-weight of 6.3 kg/m" in reading(table, weight="5.9").flags[0].message
    for wrong in ("4.2", "6.3 lb/ft"):
        with pytest.raises(InputError, match=r"self-weight of 6\.3 kg/m"):
            reading(table, weight=wrong)
    assert reading(table, weight="4.2", columns=("3=ignore",)).product.weight_kg_per_m == 4.2


def test_one_pattern_of_a_shared_column_can_be_named():
    table = stacked("rigcheck's own rows").replace("load_kg", "Load (kg)")
    with pytest.raises(InputError, match="per length or a total"):
        reading(table)
    assert loads(table, columns=("3=udl kg/m",)) == pytest.approx(PLAIN)


def test_units_may_differ_from_row_to_row():
    table = stacked("a column of units").replace("1000,kg", "1,t").replace("500,kg/m", "5e2,kg/m")
    assert loads(table) == pytest.approx(PLAIN)
