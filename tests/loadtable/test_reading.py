import io

import openpyxl
import pytest

from rigcheck.errors import InputError
from rigcheck.loadtable.headings import read_heading
from tests.loadtable.builders import IMPERIAL, METRIC, loads, reading

LB = 0.45359237
PLAIN = {
    ("udl", 4): 500,
    ("udl", 8): 125,
    ("centre", 4): 1000,
    ("centre", 8): 500,
    ("thirds", 4): 750,
    ("thirds", 8): 375,
}


@pytest.mark.parametrize(
    ("text", "role", "pattern", "unit"),
    [
        ("span_ft", "span", None, "ft"),
        ("Stützweite in m", "span", None, "m"),
        ("L [m]", "span", None, "m"),
        ("Span Length (feet)", "span", None, "feet"),
        ("udl_kg_per_m", "load", "udl", "kg/m"),
        ("udl_kg_m", "load", "udl", "kg/m"),
        ("UDL L/100 (kN/m)", "load", "udl", "kn/m"),
        ("Uniformly Distributed Load lbs/ft", "load", "udl", "lbs/ft"),
        ("UDL per metre (kg)", "load", "udl", "kg/metre"),
        ("Total UDL over span (kg)", "load", "udl", "kg"),
        ("Gleichmäßig verteilte Last [kg/m]", "load", "udl", "kg/m"),
        ("q (kN/m)", "load", "udl", "kn/m"),
        ("CPL kgs", "load", "centre", "kgs"),
        ("Mid-span load (lb)", "load", "centre", "lb"),
        ("Mittige Einzellast in kg", "load", "centre", "kg"),
        ("CentreLoad_kN", "load", "centre", "kn"),
        ("Single load third points, load per point (kg)", "load", "thirds", "kg"),
        ("Einzellast in den Drittelspunkten [kg]", "load", "thirds", "kg"),
        ("3rd Point Load (lbs)", "load", "thirds", "lbs"),
        ("⅓ points kg", "load", "thirds", "kg"),
        ("2 point loads (kg)", "load", "thirds", "kg"),
        ("3 x point load (kg)", "load", "quarters", "kg"),
        ("1/4 point loads (kg)", "load", "quarters", "kg"),
        ("Fünftelspunkte je kg", "load", "fifths", "kg"),
        ("3 point load (kg)", "load", None, "kg"),
        ("udl_defl_in", "deflection", "udl", "in"),
        ('Deflection (")', "deflection", None, '"'),
        ("Durchbiegung in cm", "deflection", None, "cm"),
        ("Self weight (kg/m)", "unused", None, None),
        ("Total weight kg", "unused", None, None),
    ],
)
def test_heading(text, role, pattern, unit):
    said = read_heading(text)
    assert (said.role, said.pattern, said.unit, said.fault) == (role, pattern, unit, "")


LAYOUTS = {
    "units in headings": "span m,udl kg/m,centre kg,thirds each kg\n4,500,1000,750\n8,125,500,375",
    "units in a row": "span,udl,centre,thirds\nm,kg/m,kg,kg\n4,500,1000,750\n8,125,500,375",
    "units in cells": "span,udl,centre,thirds\n4 m,500 kg/m,1 t,750kg\n8 m,125 kg/m,500 kg,375kg",
    "totals": "span m,udl total kg,centre kg,thirds total kg\n4,2000,1000,1500\n8,1000,500,750",
    "kg is a total": "span m,udl kg,centre kg,thirds each kg\n4,2000,1000,750\n8,1000,500,375",
    "forces": (
        "span mm,udl kN/m,centre kN,thirds N\n4000,4.905,9.81,7357.5\n8000,1.22625,4.905,3678.75"
    ),
    "German": (
        "Spannweite [m];Gleichlast [kg/m];Einzellast mittig [kg];Drittelspunkte [kg];Eigengewicht\n"
        "4,0;500,0;1.000;750;24\n8,0;125,0;500;375;48"
    ),
    "title, notes, longest first": (
        "Maker,Type 290\nLoad table,,,\nspan m,udl kg/m,centre kg,thirds kg,fifths kg\n"
        "8,125*,500,375,-\n4,500,1000,750,n/a\n* limited by sag\nSelf-weight,6"
    ),
    "merged headings, two units": (
        "Span,,UDL,,Deflection,,CPL,,Deflection,,TPL,\nm,ft,kg/m,lbs/ft,mm,inch,kg,lbs,mm,inch,kg,lbs\n"
        "4,13.1,500,336,14,0.55,1000,2205,11,0.43,750,1653\n8,26.2,125,84,56,2.2,500,1102,45,1.77,375,827"
    ),
    "a group heading": (
        ",,Point loads,\nSpan,UDL,Centre,Thirds\nm,kg/m,kg,kg\n4,500,1000,750\n8,125,500,375"
    ),
    "two units in a cell": (
        "span m (ft),udl kg/m (lb/ft),centre kg (lb),thirds kg (lb)\n"
        "4 (13.1),500 (336),1000 (2205),750 (1653)\n8 (26.2),125 (84),500 (1102),375 (827)"
    ),
    "spans across": "Loads\nSpan,m,4,8\nUDL,kg/m,500,125\nCentre,kg,1000,500\nThirds,kg,750,375",
    "heading repeated": (
        "span m,udl kg/m,centre kg,thirds kg\n4,500,1000,750\n"
        "span m,udl kg/m,centre kg,thirds kg\n8,125,500,375"
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_loads(name):
    assert loads(LAYOUTS[name]) == pytest.approx(PLAIN)
    assert not reading(LAYOUTS[name]).flags


def test_a_workbook_with_merged_headings():
    book = openpyxl.Workbook()
    for row in (
        ["Span", "UDL", None, "Centre", "Third points"],
        ["m", "kg/m", "mm", "kg", "kg each"],
        [4, 500, 14, 1000, 750],
        [8, 125, 56, 500, 375],
    ):
        book.active.append(row)
    book.active.merge_cells("B1:C1")
    stream = io.BytesIO()
    book.save(stream)
    assert loads(stream.getvalue()) == PLAIN
    assert reading(stream.getvalue()).columns[2].role == "deflection"


def test_pounds_with_thousands_separators():
    found = loads(IMPERIAL)
    assert found["centre", 3.048] == pytest.approx(1500 * LB)
    assert found["udl", 3.048] == pytest.approx(4000 * LB / 3.048)
    assert ("thirds", 15.24) not in found


def test_a_plain_deflection_belongs_to_the_load_before_it():
    sags = [column.pattern for column in reading(METRIC).columns if column.role == "deflection"]
    assert sags == ["udl", "centre"]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("span m,udl\n4,500\n8,125", "Column 2, `udl`, has no unit"),
        ("span,udl kg/m\n4,500\n8,125", "Column 1, `span`, has no unit"),
        ("span m,load kg\n4,500\n8,125", "meaning that rigcheck cannot tell"),
        ("span m,udl kg/m,price\n4,500,1\n8,125,2", "`price`, has a meaning"),
        ("span m,udl kg\n4,500\n8,125", "per length or a total"),
        ("span m,udl kg,centre kg\n4,500,1000\n8,125,500", "per length or a total"),
        ("span m,centre kg,thirds kg\n4,1000,1500\n8,500,750", "each load or their total"),
        ("span m,udl kg/m,centre kg\n4,2000,1000\n8,1000,500", "misnamed"),
        ("span m,centre kg/m\n4,500\n8,125", "does not fit"),
        ("span m,centre kg,udl kg/m,sag mm\n4,1000,500,14\n8,500,125,56", "which load causes"),
        ("span m,cantilever udl kg/m\n4,500\n8,125", "says `cantilever`"),
        ("Ultimate loads\nspan m,udl kg/m\n4,500\n8,125", "title says `ultimate`"),
        ("span m,centre lb\n4,1,000\n8,500", "Column 3 has no heading"),
        ('span m,centre kN\n4,"9,810"\n8,"4,905"', "ambiguous"),
        ("span m,centre kg\n4,1000\n8,5OO", "table.csv:3"),
        ("span m,centre kg\n4,1000\n8,-500", "negative"),
        ("span m,centre kg\n4,1000\n8,5 m", "does not fit"),
        ("span m,centre kg\n4,1000\n4,900", "is repeated"),
        ("span m,centre kg\n4,1000\n60,700\n8,500\n10,400", "out of order"),
        ("span m,centre kg\n4000,1000", "No truss spans"),
        ("span m,span ft,centre kg\n4,13.1,1000\n8,16.2,500", "differ"),
        ("udl kg/m,centre kg\n500,1000", "no column of spans"),
        ("span m,centre kg\n4,-\n8,-", "no column of loads"),
        ("4,500\n8,125", "no headings"),
        ("span m,centre kg", "no rows"),
    ],
)
def test_what_cannot_be_told_is_refused(table, cause):
    with pytest.raises(InputError, match=cause):
        reading(table)


def test_the_user_can_name_columns():
    table = "L,A,B (kg),thirds,Price\n4,500,1000,1500,9\n8,125,500,750,9"
    names = ("L=span m", "2=udl kg/m", "B (kg)=centre", "thirds=total kg", "price=ignore")
    assert loads(table, columns=names) == PLAIN


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"weight": "6"}, "needs its unit, as the table is imperial"),
        ({"weight": "6 kg"}, "weight per length is needed"),
        ({"weight": "0 kg/m"}, "No truss has"),
        ({"depth": "290"}, "No truss has"),
        ({"stiffness": "1470"}, "needs the unit"),
        ({"basis": "hope"}, "limit-state"),
        ({"source": " "}, "needs a source"),
        ({"columns": ("9=ignore",)}, "no column `9`"),
        ({"columns": ("2=banana",)}, "not understood"),
    ],
)
def test_bad_options(options, cause):
    with pytest.raises(InputError, match=cause):
        reading(IMPERIAL, **options)


@pytest.mark.parametrize("typed", ["1470 kNm2", "1470 kNm²", "2100 cm^4", "50.453 in4"])
def test_stiffness_in_any_unit(typed):
    assert reading(METRIC, stiffness=typed).product.stiffness.ei_knm2 == pytest.approx(1470, 1e-4)


def test_a_force_enters_the_basis_as_printed():
    assert loads("span m,centre kN\n4,10", basis="eurocode") == {("centre", 4): 1000}


def test_of_two_columns_that_disagree_the_lower_is_used():
    table = "span m,udl kg/m,udl total kg\n4,500,2000\n8,152,1000"
    assert loads(table)["udl", 8] == 125
    assert [flag.location.line for flag in reading(table).flags] == [3]


def sag_table(own_kg_per_m):
    """Centre loads on EI = 1000 kNm2: P L^3 / 48 EI + 5 g L^4 / 384 EI."""
    rows = [(span, 4800 / span) for span in (4, 8, 12, 16, 20)]
    sags = [(p * s**3 / 48 + 5 * own_kg_per_m * s**4 / 384) * 9.81 / 1000 for s, p in rows]
    lines = [f"{s},{p:.0f},{sag:.1f}" for (s, p), sag in zip(rows, sags, strict=True)]
    return "\n".join(["span m,centre kg,deflection mm", *lines])


@pytest.mark.parametrize("own_kg_per_m", [0, 5.8])
def test_stiffness_follows_from_deflections_with_or_without_self_weight(own_kg_per_m):
    assert reading(sag_table(own_kg_per_m)).product.stiffness.ei_knm2 == pytest.approx(1000, 0.002)


def test_a_slipped_point_in_a_deflection_is_flagged_and_left_out():
    found = reading(sag_table(0).replace("141.3", "1413"))
    assert found.product.stiffness.ei_knm2 == pytest.approx(1000, 0.002)
    assert [flag.location.line for flag in found.flags] == [4]
