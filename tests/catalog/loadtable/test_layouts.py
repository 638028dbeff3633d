"""One small table, laid out in the ways that makers print theirs."""

import io

import openpyxl
import pytest

from tests.catalog.loadtable.builders import PLAIN, loads, reading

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
    "totals that only the figures show": (
        "Span (m),UDL (kg),CPL (kg),TPL (kg)\n4,2000,1000,1500\n8,1000,500,750"
    ),
    "each and in full under one heading": (
        ",Uniform load,,,Centre point load,,Third point load,\n"
        "Span,Load,Full load,Central deflection,Load,Central deflection,Point load,Full load\n"
        "m,kg/m,kg,mm,kg,mm,kg,kg\n4,500,2000,14,1000,11,750,1500\n8,125,1000,56,500,45,375,750"
    ),
    "loads counted in the cell": (
        "span m,No. of sections,udl kg/m,centre kg,thirds kg\n"
        "4,2,500,1000,2 x 750\n8,4,125,500,2 x 375"
    ),
    "French": (
        "Portée (m);Charge répartie (kg/m);Flèche (mm);Charge centrale (kg);Charge aux tiers (kg)\n"
        "4;500;14;1000;750\n8;125;56;500;375"
    ),
    "Italian": (
        "Luce m;Carico distribuito kg/m;Freccia mm;Carico in mezzeria kg;Carico ai terzi kg\n"
        "4;500;14;1000;750\n8;125;56;500;375"
    ),
    "Spanish": (
        "Luz m;Carga repartida kg/m;Flecha mm;Carga central kg;Carga en los tercios kg\n"
        "4;500;14;1000;750\n8;125;56;500;375"
    ),
    "Dutch": (
        "Overspanning m;Verdeelde last kg/m;Doorbuiging mm;Puntlast midden kg;Derde punten kg\n"
        "4;500;14;1000;750\n8;125;56;500;375"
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


def test_a_central_deflection_beside_every_load_belongs_to_that_load():
    columns = reading(LAYOUTS["each and in full under one heading"]).columns
    assert [c.pattern for c in columns if c.role == "deflection"] == ["udl", "centre"]
